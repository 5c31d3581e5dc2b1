import { declaredPrefix } from '../../dom/namespace-bindings';
import type { SaxHandler } from './handler';
import { prefixOf } from './names';
import { SaxSink } from './sax-sink';
import { Replay } from '../../dom/building/replay';
import { kName, kValue } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { isAttr, isNode, toNode } from '../../dom/tree';
import { BOOLEAN, checkOptions } from '../../ls/arguments';
import { namespaceDeclaration, NamespaceFixup } from '../../ls/writer/namespace-fixup';
import { type WrittenAttribute, writtenAttribute } from '../../ls/writer/written-attribute';
import { ForwardingSink } from '../../validation/forwarding-sink';
import { XMLNS_NAMESPACE } from '../../xml/namespaces';
import type { ScannedAttribute } from '../../xml/sink';
import { XmlName } from '../../xml/xml-name';
import { bindingsAround, scannedAttribute } from '../attributes';

function isPlain({ name: { namespaceAware, namespaceURI, localName } }: ScannedAttribute): boolean {
  return namespaceAware && namespaceURI === null && localName !== 'xmlns' && !localName.includes(':');
}

/** Gives each start tag the declarations and names that it would have if it were written out and parsed. */
class WithMappings extends ForwardingSink {
  /** The bindings of the ancestors that are not replayed. */
  inherited = new Map<string, string>();
  private readonly fixup = new NamespaceFixup();
  private readonly open: XmlName[] = [];

  override startElement(
    name: XmlName,
    given: readonly ScannedAttribute[],
    _count: number,
    offset: number,
  ): void {
    if (this.open.length > 0 && this.isSettled(name) && given.every(isPlain)) {
      this.fixup.openPlain();
      this.open.push(name);
      return super.startElement(name, given, given.length, offset);
    }
    const originals = new Map(given.map((each) => [writtenAttribute(each.name, each.source), each]));
    const tag = this.fixup.open(name, [...this.inheritedBy(given), ...originals.keys()]);
    const attributes = tag.attributes.map((each) => ({
      ...(originals.get(each) ?? scannedAttribute(each[kName], each[kValue])),
      name: this.asParsed(each[kName], true),
    }));
    this.open.push(this.asParsed(tag.name, false));
    super.startElement(this.open.at(-1)!, attributes, attributes.length, offset);
  }

  override endElement(_name: XmlName, offset: number): void {
    this.fixup.close();
    super.endElement(this.open.pop()!, offset);
  }

  private isSettled({ namespaceAware, namespaceURI, prefix, localName }: XmlName): boolean {
    return namespaceAware && namespaceURI === this.fixup.uriOf(prefix ?? '') && !localName.includes(':');
  }

  private inheritedBy(attributes: readonly ScannedAttribute[]): WrittenAttribute[] {
    if (this.open.length > 0) return [];
    const own = new Set(attributes.map(({ name }) => declaredPrefix(name)));
    return [...this.inherited]
      .filter(([prefix, uri]) => uri !== '' && !own.has(prefix))
      .map(([prefix, uri]) => namespaceDeclaration(prefix, uri));
  }

  /** `createElement` and `setAttribute` make names without a namespace, even from `p:a` or `xmlns`. */
  private asParsed(name: XmlName, isAttribute: boolean): XmlName {
    if (name.namespaceURI !== null) return name;
    const { qualifiedName } = name;
    const prefix = prefixOf(qualifiedName);
    if (prefix !== null) {
      const uri = this.fixup.uriOf(prefix);
      if (uri === null) return new XmlName(null, null, qualifiedName, false);
      return new XmlName(uri, prefix, qualifiedName.slice(prefix.length + 1));
    }
    const uri = isAttribute ? (qualifiedName === 'xmlns' ? XMLNS_NAMESPACE : null) : this.fixup.uriOf('');
    return uri === null && name.namespaceAware ? name : new XmlName(uri, null, qualifiedName);
  }
}

/** Reports nodes to a handler, without the start and end of a document. */
export function replayNodes(
  nodes: readonly NodeImpl[],
  handler: SaxHandler,
  namespacePrefixes: boolean,
): void {
  const sink = new WithMappings(new SaxSink(handler, namespacePrefixes));
  for (const node of nodes) {
    sink.inherited = bindingsAround(node);
    if (isAttr(node)) handler.characters?.(node.value);
    else new Replay(sink).run(node);
  }
}

/**
 * Reports a node, or each of a list, as SAX events between `startDocument` and `endDocument`. Every namespace
 * gets its prefix mapping, also where the tree has no declaration for it or has that on an ancestor.
 */
export function replaySax(
  nodes: NodeImpl | Iterable<NodeImpl>,
  handler: SaxHandler,
  options: { readonly namespacePrefixes?: boolean } = {},
): void {
  checkOptions(options, { namespacePrefixes: BOOLEAN }, 'replaySax');
  const list = !isNode(nodes) && Symbol.iterator in Object(nodes) ? [...nodes] : [nodes];
  const checked = list.map((node) => toNode(node, 'replaySax'));
  handler.startDocument?.();
  replayNodes(checked, handler, options.namespacePrefixes === true);
  handler.endDocument?.();
}
