// https://www.w3.org/TR/DOM-Level-3-XPath/xpath.html#NamespaceNodes
import { attributesOf } from '../../../dom/attribute-list';
import type { Element } from '../../../dom/element';
import { kName, kValue } from '../../../dom/internals';
import { enclosingElementOf } from '../../../dom/tree';
import { XML_NAMESPACE } from '../../../xml/namespaces';
import { XPathNamespace } from './namespace-node';
import { isNamespaceDeclaration } from './tree';

/** By prefix, which is '' for the default namespace. */
type Bindings = ReadonlyMap<string, string>;

const BUILT_IN: Bindings = new Map([['xml', XML_NAMESPACE]]);

/** Makes each element's namespace nodes once in an evaluation, so that they have an identity. */
export class NamespaceScopes {
  private readonly bindings = new Map<Element, Bindings>();
  private readonly nodes = new Map<Element, XPathNamespace[]>();

  /** In document order, which for them is that of their prefixes. */
  nodesOf(element: Element): readonly XPathNamespace[] {
    let nodes = this.nodes.get(element);
    if (nodes === undefined) {
      const bindings = this.bindingsOf(element);
      nodes = [...bindings.keys()]
        .sort()
        .map((prefix) => new XPathNamespace(element, prefix, bindings.get(prefix)!));
      this.nodes.set(element, nodes);
    }
    return nodes;
  }

  private bindingsOf(element: Element): Bindings {
    const unknown: Element[] = [];
    let known: Element | null = element;
    for (; known !== null && !this.bindings.has(known); known = enclosingElementOf(known))
      unknown.push(known);
    let bindings = known === null ? BUILT_IN : this.bindings.get(known)!;
    for (const inner of unknown.reverse()) this.bindings.set(inner, (bindings = extend(bindings, inner)));
    return bindings;
  }
}

function extend(outer: Bindings, element: Element): Bindings {
  let own: Map<string, string> | undefined;
  for (const [prefix, uri] of bindingsMadeBy(element)) {
    if (((own ?? outer).get(prefix) ?? '') === uri) continue;
    own ??= new Map(outer);
    if (uri === '') own.delete(prefix);
    else own.set(prefix, uri);
  }
  return own ?? outer;
}

/** A name binds its prefix even where the tree has no declaration for it. The later binding wins. */
function* bindingsMadeBy(element: Element): Generator<[prefix: string, uri: string]> {
  for (const { [kName]: name, [kValue]: value } of attributesOf(element)) {
    if (isNamespaceDeclaration(name)) yield [name.qualifiedName.slice('xmlns:'.length), value];
    else if (name.prefix !== null && name.namespaceURI !== null) yield [name.prefix, name.namespaceURI];
  }
  const { prefix, namespaceURI, namespaceAware } = element[kName];
  if (namespaceAware) yield [prefix ?? '', namespaceURI ?? ''];
}
