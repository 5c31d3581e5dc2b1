// Executes a test's description: its declarations, its control flow and its calls to the DOM.
import { Described, Mismatch, Skip } from '../suite';
import { assertions, contextOf, failure, holds, type Context } from './conditions';
import type { Step } from './description';
import { Environment, type EnvironmentOptions } from './environment';
import { callbackParameters, exceptionCodes, methodParameters } from './idl';
import type { Settings } from './implementations';
import { Scope, type Value } from './scope';
import { initialValues, Output } from './utility-types';

/** Thrown by `return`, to leave a callback or the test. */
class Return {
  constructor(readonly value: Value) {}
}

export function runDescription(test: Step, options: EnvironmentOptions): void {
  const environment = new Environment(options);
  try {
    runBody(contextOf(test, new Scope(), environment));
  } catch (error) {
    throw environment.callbackFailures[0] ?? error;
  } finally {
    environment.dispose();
  }
  if (environment.callbackFailures.length > 0) throw environment.callbackFailures[0];
}

/** Runs a test or a callback, and gives what it returns. */
function runBody(body: Context): Value {
  try {
    return runAll(body.children, body);
  } catch (thrown) {
    if (thrown instanceof Return) return thrown.value;
    throw thrown;
  }
}

function runAll(steps: Step[], { scope, environment }: Context): void {
  for (const step of steps) {
    const context = contextOf(step, scope, environment);
    const result = (statements[step.name] ?? useMember)(context);
    if (step.attributes.var) scope.assign(step.attributes.var, result);
  }
}

/** Runs steps, and gives the exception that the implementation threw, if it threw one. */
function exceptionFrom(steps: Step[], context: Context): Value {
  try {
    return runAll(steps, context);
  } catch (thrown) {
    if (thrown instanceof Return || thrown instanceof Mismatch || thrown instanceof Skip) throw thrown;
    return thrown;
  }
}

const noException = new Described('no exception');

function assertException(context: Context): void {
  const [{ name, children }] = context.children;
  const exception = exceptionFrom(children, context);
  if (!exception || exception.code !== exceptionCodes[name]) {
    throw failure(context, new Described(`${name} (${exceptionCodes[name]})`), exception ?? noException);
  }
}

const methodsThatReadFiles = new Set([
  'parse',
  'parseURI',
  'parseWithContext',
  'normalizeDocument',
  'write',
  'writeToString',
  'writeToURI',
]);

/** Calls a method of the DOM, or reads or writes an attribute. */
function useMember({ name, attributes, operand, environment }: Context): Value {
  const target = attributes.obj ? operand('obj') : environment.implementation.domImplementation();
  if (target == null) throw new Mismatch(`${attributes.obj}.${name}`, new Described('an object'), target);

  const parameters = methodParameters.get(name);
  if (!parameters) return 'value' in attributes ? (target[name] = operand('value')) : target[name];

  if (typeof target[name] !== 'function') {
    throw new Mismatch(`${attributes.obj}.${name}`, new Described('a method'), target[name]);
  }
  const call = () => target[name](...parameters.filter((parameter) => parameter in attributes).map(operand));
  return methodsThatReadFiles.has(name) ? environment.withFileAccess(target.domConfig, call) : call();
}

function initialValueOf(variable: Context): Value {
  const { attributes, children, scope, operand } = variable;
  if (attributes.isNull === 'true') return null;
  if ('value' in attributes) {
    return attributes.type === 'LSInputStream' ? Buffer.from(operand('value'), 'hex') : operand('value');
  }
  if (children.some((child) => child.name !== 'member')) return createCallbackObject(variable);
  return initialValues[attributes.type]?.(children.map((member) => scope.evaluate(member.text))) ?? null;
}

function createCallbackObject({ children, scope, environment }: Context): object {
  const fields = new Scope(scope);
  const toFunction =
    (body: Step) =>
    (...values: Value[]) => {
      const locals = new Scope(fields);
      callbackParameters[body.name]?.forEach((names, index) => {
        for (const name of names) locals.declare(name, values[index]);
      });
      try {
        return runBody(contextOf(body, locals, environment));
      } catch (error) {
        environment.callbackFailures.push(error);
        throw error;
      }
    };

  const object: Record<string, Value> = {};
  for (const member of children) {
    const getter = member.children.find((child) => child.name === 'get');
    if (member.name === 'var') statements.var!(contextOf(member, fields, environment));
    else if (getter) Object.defineProperty(object, member.name, { get: toFunction(getter) });
    else object[member.name] = toFunction(member);
  }
  return object;
}

/** Every step that is not a member of the DOM. What one returns goes to its `var`. */
const statements: Partial<Record<string, (context: Context) => Value>> = {
  ...assertions,
  assertDOMException: assertException,
  assertEventException: assertException,
  assertLSException: assertException,
  assertXPathException: assertException,
  assertImplementationException(context) {
    const exception = exceptionFrom(context.children, context);
    if (!exception || typeof exception.code === 'number') {
      throw failure(context, new Described("an error that is not the DOM's"), exception ?? noException);
    }
  },

  var: (context) => context.scope.declare(context.attributes.name, initialValueOf(context)),
  assign({ operand }) {
    const value = operand('value');
    return value instanceof Output ? value.toInput() : value;
  },
  increment: ({ operand }) => operand('var') + operand('value'),
  decrement: ({ operand }) => operand('var') - operand('value'),
  plus: ({ operand }) => operand('op1') + operand('op2'),
  append: ({ operand }) => operand('collection').push(operand('item')),
  substring: ({ attributes, operand }) =>
    operand('obj').substring(operand('beginIndex'), attributes.endIndex && operand('endIndex')),
  contains: (context) =>
    context.attributes.interface === 'DOMString' ? holds(context, context) : useMember(context),
  comment() {},

  if(context) {
    const [condition, ...steps] = context.children;
    const otherwise = steps.at(-1)?.name === 'else' ? steps.pop()!.children : [];
    runAll(holds(condition, context) ? steps : otherwise, context);
  },
  while(context) {
    const [condition, ...steps] = context.children;
    while (holds(condition, context)) runAll(steps, context);
  },
  'for-each'(context) {
    const collection = context.operand('collection');
    if (collection == null) throw failure(context, new Described('a collection'), collection);
    for (let index = 0; index < collection.length; index++) {
      const member = Array.isArray(collection) ? collection[index] : collection.item(index);
      context.scope.assign(context.attributes.member, member);
      runAll(context.children, context);
    }
  },
  try(context) {
    const exception = exceptionFrom(context.children.slice(0, -1), context);
    if (!exception) return;
    const handlers = context.children.at(-1)!.children;
    const handler = handlers.find(({ attributes }) => exceptionCodes[attributes.code] === exception.code);
    if (!handler) throw exception;
    runAll(handler.children, context);
  },
  return({ attributes, operand }) {
    throw new Return(attributes.value && operand('value'));
  },

  implementationAttribute: ({ attributes, operand, environment }) =>
    environment.requireSetting(attributes.name as keyof Settings, operand('value')),
  hasFeature(context) {
    const { var: variable, feature, version = '' } = context.attributes;
    const isPresent = holds(context, context);
    if (!variable && !isPresent) throw new Skip(`needs the feature ${feature} ${version}`.trim());
    return isPresent;
  },
  implementation: (context) =>
    context.attributes.obj ? useMember(context) : context.environment.implementation.domImplementation(),
  'DOMImplementationRegistry.newInstance': ({ environment }) => environment.implementation.registry(),
  createXPathEvaluator: ({ operand }) => operand('document'),
  load: ({ attributes, environment }) => environment.load(attributes.href),
  getResourceURI: ({ attributes, operand, environment }) =>
    environment.resourceUri(operand('href'), attributes.contentType, attributes.scheme),
  createTempURI: ({ attributes, environment }) => environment.temporaryUri(attributes.scheme),
};
