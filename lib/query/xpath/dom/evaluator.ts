// https://www.w3.org/TR/DOM-Level-3-XPath/xpath.html#XPathEvaluator and https://dom.spec.whatwg.org/#xpath
import { Document } from '../../../dom/document';
import { fail } from '../../../dom/dom-exception';
import { features } from '../../../dom/features';
import type { NodeImpl } from '../../../dom/node';
import { type RuleSet, whatwgRules } from '../../../dom/rules';
import { documentOf, isNode, rulesOf, toNode } from '../../../dom/tree';
import {
  defineInterface,
  illegalConstructor,
  include,
  requireArguments,
  toDomString,
  toNullableString,
  wrongType,
} from '../../../dom/web-idl';
import { XML_NAMESPACE } from '../../../xml/namespaces';
import { toContextNode } from '../model/context-node';
import { exceptionUnder } from './exceptions';
import type { CompiledForDom, ResultForm } from './feature';
import { XPathResult } from './result';

/** Gives the namespace of each prefix in an expression. */
export type XPathNSResolver =
  | { lookupNamespaceURI(prefix: string): string | null | undefined }
  | ((prefix: string) => string | null | undefined);

/** By result type. */
const FORMS: readonly ResultForm[] = [
  'value',
  'number',
  'string',
  'boolean',
  'nodes',
  'nodes',
  'nodes',
  'nodes',
  'first',
  'first',
];

/** A parsed expression with its prefixes resolved. */
export class XPathExpression {
  readonly #evaluator: object;
  readonly #compiled: CompiledForDom;

  /** @internal */
  constructor(evaluator: object, source: string, resolver: XPathNSResolver | null) {
    if (evaluator === undefined) illegalConstructor();
    if (resolver !== null && Object(resolver) !== resolver)
      wrongType(resolver, 'a function or an object', 'A resolver');
    this.#evaluator = evaluator;
    try {
      this.#compiled = features.compileXPath(source, (prefix) => resolve(resolver, prefix));
    } catch (error) {
      throw exceptionUnder(rulesOfEvaluator(evaluator), error);
    }
  }

  /** An earlier result is never reused. */
  evaluate(contextNode: NodeImpl, type: number | null = 0, _result: XPathResult | null = null): XPathResult {
    const node = checkContext(this.#evaluator, contextNode);
    const resultType = type! & 0xffff;
    const form = FORMS[resultType] ?? fail('NotSupportedError', `${resultType} is not a type of XPathResult`);
    try {
      return new XPathResult(resultType, this.#compiled(node, form), documentOf(node));
    } catch (error) {
      throw exceptionUnder(rulesOfEvaluator(this.#evaluator), error);
    }
  }
}
defineInterface(XPathExpression, 'XPathExpression');

/** Every document has these methods too. One made with `new` follows the `whatwg` rules. */
export class XPathEvaluator {
  createExpression(expression: string, resolver: XPathNSResolver | null = null): XPathExpression {
    requireArguments(arguments.length, 1, 'createExpression');
    return new XPathExpression(this, toDomString(expression), resolver);
  }

  /** Resolves the prefixes in scope at a node. Under `whatwg` rules this is the node itself. */
  createNSResolver(node: NodeImpl): { lookupNamespaceURI(prefix: string | null): string | null } {
    toNode(node, 'createNSResolver');
    if (!rulesOfEvaluator(this).followsLevel3XPath) return node;
    return {
      lookupNamespaceURI: (prefix) => (prefix === 'xml' ? XML_NAMESPACE : node.lookupNamespaceURI(prefix)),
    };
  }

  evaluate(
    expression: string,
    contextNode: NodeImpl,
    resolver: XPathNSResolver | null = null,
    type: number | null = 0,
    result: XPathResult | null = null,
  ): XPathResult {
    checkContext(this, contextNode);
    return new XPathExpression(this, toDomString(expression), resolver).evaluate(contextNode, type, result);
  }
}
defineInterface(XPathEvaluator, 'XPathEvaluator');

declare module '../../../dom/document' {
  interface Document extends XPathEvaluator {}
}

include(Document, XPathEvaluator);

function rulesOfEvaluator(evaluator: object): RuleSet {
  return isNode(evaluator) ? rulesOf(evaluator) : whatwgRules;
}

function checkContext(evaluator: object, contextNode: unknown): NodeImpl {
  const node = toContextNode(contextNode, 'evaluate');
  if (rulesOfEvaluator(evaluator).followsLevel3XPath && documentOf(node) !== evaluator) {
    fail('WrongDocumentError', 'The context node belongs to another document');
  }
  return node;
}

function resolve(resolver: XPathNSResolver | null, prefix: string): string | null {
  return toNullableString(
    typeof resolver === 'function' ? resolver(prefix) : resolver?.lookupNamespaceURI(prefix),
  );
}
