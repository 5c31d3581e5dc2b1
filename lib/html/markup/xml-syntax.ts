// https://w3c.github.io/DOM-Parsing/#dfn-xml-serialization and
// https://html.spec.whatwg.org/multipage/xhtml.html#parsing-xhtml-fragments
import serializeXml from 'w3c-xmlserializer';
import { attributesOf } from '../../dom/attribute-list';
import { TreeBuilder } from '../../dom/building/tree-builder';
import { DocumentFragment } from '../../dom/document-fragment';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { kLink, kName, kOrigin, kOwnerDocument, kUnlink, kValue } from '../../dom/internals';
import { adopt } from '../../dom/mutation/adoption';
import type { NodeImpl } from '../../dom/node';
import type { ParentNode } from '../../dom/parent-node';
import { w3cRules } from '../../dom/rules';
import { NO_SOURCE } from '../../dom/source-position';
import { childrenOf, enclosingElementOf, rulesOf } from '../../dom/tree';
import { serializeAsBrowser } from '../../ls/serialize';
import { XMLNS_NAMESPACE } from '../../xml/namespaces';
import { ParseError } from '../../xml/parse-error';
import { Scanner } from '../../xml/scanner';
import { contentHolderOf, type Syntax } from './syntax';

export const xmlSyntax: Syntax = {
  parseFragment,
  writeChildren: (parent) =>
    childrenOf(contentHolderOf(parent))
      .map((child) => writeXml(child, true))
      .join(''),
  writeElement: (element) => writeXml(element, true),
};

export function writeXml(node: NodeImpl, requireWellFormed: boolean): string {
  // The library knows only today's nodes: no entity references, no Level 1 names, no template without content.
  if (rulesOf(node) === w3cRules) return serializeAsBrowser(node, { requireWellFormed });
  try {
    return serializeXml(node, { requireWellFormed });
  } catch (error) {
    if (error instanceof TypeError) return serializeAsBrowser(node, { requireWellFormed });
    // The library recurses, and so does the engine over one of its patterns.
    const reason =
      error instanceof RangeError
        ? 'The tree is too deep or too large for this serializer: use serialize() from "tridom"'
        : (error as Error).message;
    fail('InvalidStateError', reason);
  }
}

/** Puts the children of a template into its content, as the HTML Standard asks of an XML parser. */
export class TemplateAwareBuilder extends TreeBuilder {
  override endElement(): void {
    const element = this.parent;
    const holder: ParentNode = contentHolderOf(element);
    for (const child of holder === element ? [] : childrenOf(element)) {
      element[kUnlink](child);
      adopt(child, holder[kOwnerDocument]);
      holder[kLink](child, null);
    }
    super.endElement();
  }
}

function parseFragment(markup: string, context: Element): DocumentFragment {
  const document = context[kOwnerDocument];
  const fragment = new DocumentFragment(document);
  const builder = new TemplateAwareBuilder(fragment, { sourceAt: () => NO_SOURCE });
  try {
    const options = { bindings: bindingsAt(context), fragment: { version: document[kOrigin].xmlVersion } };
    new Scanner(builder, options).end(markup);
  } catch (error) {
    if (error instanceof ParseError)
      fail('SyntaxError', `The markup is not well-formed XML: ${error.message}`);
    throw error;
  }
  return fragment;
}

/** The prefixes that `lookupNamespaceURI` finds from an element. */
function bindingsAt(context: Element): [string, string][] {
  const bindings = new Map<string, string>();
  const bind = (prefix: string, uri: string): unknown => bindings.has(prefix) || bindings.set(prefix, uri);
  for (let element: Element | null = context; element !== null; element = enclosingElementOf(element)) {
    const { prefix, namespaceURI } = element[kName];
    if (namespaceURI !== null) bind(prefix ?? '', namespaceURI);
    for (const { [kName]: name, [kValue]: uri } of attributesOf(element)) {
      if (name.namespaceURI === XMLNS_NAMESPACE) bind(name.prefix === null ? '' : name.localName, uri);
    }
  }
  return [...bindings].filter(([, uri]) => uri !== '');
}
