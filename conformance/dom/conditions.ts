// The description language's conditions and the assertions made of them. `undefined` satisfies none,
// or else a member that the implementation lacks would pass.
import { Described, Mismatch } from '../suite';
import type { Step } from './description';
import type { Environment } from './environment';
import { severities } from './idl';
import type { Settings } from './implementations';
import type { Scope, Value } from './scope';
import { Collection } from './utility-types';

/** A step, with what it takes to evaluate it. */
export interface Context extends Step {
  scope: Scope;
  environment: Environment;
  /** The value of the operand in an attribute. */
  operand(attribute: string): Value;
}

export function contextOf(step: Step, scope: Scope, environment: Environment): Context {
  return { ...step, scope, environment, operand: (attribute) => scope.evaluate(step.attributes[attribute]) };
}

const mapStrings = (value: Value, change: (text: string) => string): Value => {
  if (Array.isArray(value)) return value.map((member) => mapStrings(member, change));
  return typeof value === 'string' ? change(value) : value;
};

/** The two sides of a comparison, after `bitmask` and `ignoreCase`. */
function comparands({ attributes, operand, environment }: Context): [actual: Value, expected: Value] {
  const [actual, expected] = [operand('actual'), operand('expected')];
  if (attributes.bitmask && typeof actual === 'number') {
    return [actual & operand('bitmask'), expected & operand('bitmask')];
  }
  const followsHtml = attributes.ignoreCase === 'auto' && environment.contentType === 'text/html';
  if (attributes.ignoreCase === 'true' || (followsHtml && attributes.context === 'attribute')) {
    const lower = (text: string) => text.toLowerCase();
    return [mapStrings(actual, lower), mapStrings(expected, lower)];
  }
  const upper = (name: string) => (name.startsWith('#') ? name : name.toUpperCase());
  return [actual, followsHtml ? mapStrings(expected, upper) : expected];
}

function areEqual(actual: Value, expected: Value): boolean {
  if (!Array.isArray(actual) || !Array.isArray(expected)) return actual !== undefined && actual === expected;
  const isUnordered = actual instanceof Collection || expected instanceof Collection;
  const [left, right] = isUnordered ? [actual.toSorted(), expected.toSorted()] : [actual, expected];
  return left.length === right.length && left.every((member, index) => areEqual(member, right[index]));
}

function areUnequal(actual: Value, expected: Value): boolean {
  return actual !== undefined && !areEqual(actual, expected);
}

function isInstanceOf(value: Value, type: string): boolean {
  for (let link = value; link != null; link = Object.getPrototypeOf(link)) {
    if (link[Symbol.toStringTag] === type || link.constructor?.name === type) return true;
  }
  return false;
}

const conditions: Partial<Record<string, (context: Context) => boolean>> = {
  and: (context) => context.children.every((child) => holds(child, context)),
  or: (context) => context.children.some((child) => holds(child, context)),
  not: (context) => !holds(context.children[0], context),
  equals: (context) => areEqual(...comparands(context)),
  notEquals: (context) => areUnequal(...comparands(context)),
  same: ({ operand }) => areEqual(operand('actual'), operand('expected')),
  less: ({ operand }) => operand('actual') < operand('expected'),
  greater: ({ operand }) => operand('actual') > operand('expected'),
  isNull: ({ operand }) => operand('obj') === null,
  notNull: ({ operand }) => operand('obj') != null,
  isTrue: ({ operand }) => operand('value') === true,
  isFalse: ({ operand }) => operand('value') === false,
  contains: ({ operand }) => operand('obj').includes(operand('str')),
  contentType: ({ attributes, environment }) => environment.contentType === attributes.type,
  implementationAttribute: ({ attributes, operand, environment }) =>
    environment.settings[attributes.name as keyof Settings] === operand('value'),
  hasFeature: ({ attributes, operand, environment }) =>
    (attributes.obj ? operand('obj') : environment.implementation.domImplementation()).hasFeature(
      operand('feature'),
      attributes.version ? operand('version') : null,
    ),
};

export function holds(condition: Step, { scope, environment }: Context): boolean {
  const test = conditions[condition.name];
  if (!test) throw new Error(`The runner does not know the condition ${condition.name}`);
  return test(contextOf(condition, scope, environment));
}

export function failure({ name, attributes }: Step, expected: Value, actual: Value): Mismatch {
  return new Mismatch(`${name} ${attributes.id ?? ''}`.trim(), expected, actual);
}

function check(context: Context, isMet: boolean, expected: Value, actual: Value): void {
  if (!isMet) throw failure(context, expected, actual);
}

const assertValue = (expected: Value) => (context: Context) => {
  const actual = context.attributes.actual ? context.operand('actual') : holds(context.children[0], context);
  check(context, actual === expected, expected, actual);
};

/** The parts of a URI that `assertURIEquals` can name. */
function partsOf(uri: string): Record<string, Value> {
  const [, scheme, path, query, fragment] = /^(?:([^:/?#]+):)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(uri)!;
  const file = path.slice(path.lastIndexOf('/') + 1);
  const host = /^\/\/([^/]*)/.exec(path)?.[1];
  return {
    scheme,
    host,
    path,
    file,
    name: file.replace(/\.[^.]*$/, ''),
    query,
    fragment,
    isAbsolute: path.startsWith('/'),
  };
}

export const assertions: Record<string, (context: Context) => void> = {
  assertTrue: assertValue(true),
  assertFalse: assertValue(false),
  assertNull: assertValue(null),
  assertNotNull(context) {
    const actual = context.operand('actual');
    check(context, actual != null, new Described('a value'), actual);
  },
  assertEquals(context) {
    const [actual, expected] = comparands(context);
    check(context, areEqual(actual, expected), expected, actual);
  },
  assertNotEquals(context) {
    const [actual, expected] = comparands(context);
    check(context, areUnequal(actual, expected), new Described('another value'), actual);
  },
  assertSame: (context) => assertions.assertEquals(context),
  assertSize(context) {
    const [{ length }, size] = [context.operand('collection'), context.operand('size')];
    check(context, length === size, size, length);
  },
  assertInstanceOf(context) {
    const [actual, { type }] = [context.operand('obj'), context.attributes];
    check(context, isInstanceOf(actual, type), new Described(`an instance of ${type}`), actual);
  },
  assertURIEquals(context) {
    const uri = context.operand('actual');
    check(context, typeof uri === 'string', new Described('a URI'), uri);
    for (const [part, actual] of Object.entries(partsOf(uri))) {
      if (!(part in context.attributes)) continue;
      const expected = context.operand(part);
      check(context, actual === expected, { [part]: expected }, uri);
    }
  },
  assertLowerSeverity(context) {
    const { severity } = context.attributes;
    const error = context
      .operand('obj')
      .allErrors.find((each: Value) => each.severity >= severities[severity]);
    check(context, !error, new Described(`no error of ${severity} or above`), error?.message);
  },
  fail: (context) => check(context, false, new Described('not to get here'), new Described('got here')),
};
