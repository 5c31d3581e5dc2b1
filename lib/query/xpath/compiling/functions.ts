// https://www.w3.org/TR/xpath-10/#corelib
import { attributeNamed } from '../../../dom/attribute-list';
import { kIsHtml, kName, kNodeName, kValue } from '../../../dom/internals';
import { elementWithId } from '../../../dom/lists/id-index';
import type { NodeImpl } from '../../../dom/node';
import { PROCESSING_INSTRUCTION_NODE } from '../../../dom/node-type';
import { documentOf, isElement, typeOf } from '../../../dom/tree';
import { asciiLowerCase } from '../../../dom/web-idl';
import { type Context, type Evaluator, findFirst } from '../context';
import { toNodeSet } from '../model/order';
import * as strings from '../model/strings';
import { parentOf, stringValueOf } from '../model/tree';
import { type NodeSet, stringToNumber, toString, type Value } from '../model/values';
import type { Expression } from '../syntax/expression';
import type { StaticType } from './analysis';
import type { Compiler } from './compiler';

export interface CoreFunction {
  readonly returns: StaticType;
  readonly arity: readonly [least: number, most: number];
  compile(operands: readonly Expression[], compiler: Compiler): Evaluator;
}

const CONTEXT_NODE: Expression = { kind: 'path', start: 'context', steps: [], index: 0 };

function define(
  returns: StaticType,
  least: number,
  most: number,
  compile: CoreFunction['compile'],
): CoreFunction {
  return { returns, arity: [least, most], compile };
}

function ofContext(returns: StaticType, evaluate: Evaluator): CoreFunction {
  return define(returns, 0, 0, () => evaluate);
}

function ofFirstNode(read: (node: NodeImpl) => string): CoreFunction {
  return define('string', 0, 1, ([operand = CONTEXT_NODE], compiler) => {
    if (operand === CONTEXT_NODE) return read;
    const walk = compiler.walk(operand);
    return (node, context) => {
      const first = findFirst(walk, node, context);
      return first === null ? '' : read(first);
    };
  });
}

function totalOf(term: (node: NodeImpl) => number): CoreFunction {
  return define('number', 1, 1, ([operand], compiler) => {
    const walk = compiler.walk(operand, 'any order');
    return (node, context) => {
      let total = 0;
      walk(node, context, (found) => {
        total += term(found);
        return false;
      });
      return total;
    };
  });
}

function ofString(returns: StaticType, apply: (text: string) => Value): CoreFunction {
  return define(returns, 0, 1, ([operand = CONTEXT_NODE], compiler) => {
    const text = compiler.string(operand);
    return (node, context) => apply(text(node, context));
  });
}

function ofTwoStrings(returns: StaticType, apply: (text: string, other: string) => Value): CoreFunction {
  return define(returns, 2, 2, (operands, compiler) => {
    const [text, other] = operands.map((operand) => compiler.string(operand));
    return (node, context) => apply(text(node, context), other(node, context));
  });
}

function ofNumber(apply: (number: number) => number): CoreFunction {
  return define('number', 1, 1, ([operand], compiler) => {
    const number = compiler.number(operand);
    return (node, context) => apply(number(node, context));
  });
}

const definitions: Record<string, CoreFunction> = {
  last: ofContext('number', (_node, context) => context.size),
  position: ofContext('number', (_node, context) => context.position),
  count: totalOf(() => 1),
  id: define('node-set', 1, 1, ([operand], compiler) => {
    const ids = compiler.value(operand);
    return (node, context) => elementsWithIds(ids(node, context), node, context);
  }),
  'local-name': ofFirstNode((node) => node[kName]?.localName ?? targetOf(node)),
  'namespace-uri': ofFirstNode((node) => node[kName]?.namespaceURI ?? ''),
  name: ofFirstNode((node) => node[kName]?.qualifiedName ?? targetOf(node)),

  string: define('string', 0, 1, ([operand = CONTEXT_NODE], compiler) => compiler.string(operand)),
  concat: define('string', 2, Infinity, (operands, compiler) => {
    const parts = operands.map((operand) => compiler.string(operand));
    return (node, context) => parts.reduce((text, part) => text + part(node, context), '');
  }),
  'starts-with': ofTwoStrings('boolean', (text, start) => text.startsWith(start)),
  contains: ofTwoStrings('boolean', (text, part) => text.includes(part)),
  'substring-before': ofTwoStrings('string', strings.substringBefore),
  'substring-after': ofTwoStrings('string', strings.substringAfter),
  substring: define('string', 2, 3, ([subject, ...bounds], compiler) => {
    const text = compiler.string(subject);
    const [start, length] = bounds.map((operand) => compiler.number(operand));
    return (node, context) =>
      strings.substring(text(node, context), start(node, context), length?.(node, context));
  }),
  'string-length': ofString('number', strings.stringLength),
  'normalize-space': ofString('string', strings.normalizeSpace),
  translate: define('string', 3, 3, (operands, compiler) => {
    const [text, from, to] = operands.map((operand) => compiler.string(operand));
    const translate = strings.createTranslate();
    return (node, context) => translate(text(node, context), from(node, context), to(node, context));
  }),

  boolean: define('boolean', 1, 1, ([operand], compiler) => compiler.boolean(operand)),
  not: define('boolean', 1, 1, ([operand], compiler) => {
    const holds = compiler.boolean(operand);
    return (node, context) => !holds(node, context);
  }),
  true: ofContext('boolean', () => true),
  false: ofContext('boolean', () => false),
  lang: define('boolean', 1, 1, ([operand], compiler) => {
    const language = compiler.string(operand);
    return (node, context) => isInLanguage(node, language(node, context));
  }),

  number: define('number', 0, 1, ([operand = CONTEXT_NODE], compiler) => compiler.number(operand)),
  sum: totalOf((node) => stringToNumber(stringValueOf(node))),
  floor: ofNumber(Math.floor),
  ceiling: ofNumber(Math.ceil),
  round: ofNumber(Math.round),
};

export const coreFunctions: ReadonlyMap<string, CoreFunction> = new Map(Object.entries(definitions));

function targetOf(node: NodeImpl): string {
  return typeOf(node) === PROCESSING_INSTRUCTION_NODE ? node[kNodeName]() : '';
}

function elementsWithIds(value: Value, node: NodeImpl, context: Context): NodeSet {
  const root = context.rootOf(node);
  const kind = context.findsIdsByName || documentOf(node)[kIsHtml] ? 'either' : 'typed';
  const ids = (typeof value === 'object' ? value.map(stringValueOf) : [toString(value)]).flatMap(
    strings.tokensOf,
  );
  return toNodeSet(
    ids.flatMap((id) => elementWithId(root, id, kind) ?? []),
    context.orderAround(node),
  );
}

function isInLanguage(node: NodeImpl, language: string): boolean {
  for (let scope: NodeImpl | null = node; scope !== null; scope = parentOf(scope)) {
    const attribute = isElement(scope) ? attributeNamed(scope, 'xml:lang') : null;
    if (attribute !== null)
      return asciiLowerCase(`${attribute[kValue]}-`).startsWith(asciiLowerCase(`${language}-`));
  }
  return false;
}
