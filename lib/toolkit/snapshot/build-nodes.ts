// The general way to open a snapshot: it makes every node at once.
import { Attr } from '../../dom/attr';
import { becomeParent } from '../../dom/attribute-children';
import { attachAttribute } from '../../dom/attribute-list';
import { setEntityUri } from '../../dom/base-uri';
import type { ChildNode } from '../../dom/child-node';
import { Comment } from '../../dom/comment';
import type { Document } from '../../dom/document';
import { DocumentFragment } from '../../dom/document-fragment';
import { DocumentType } from '../../dom/document-type';
import type { Element } from '../../dom/element';
import { EntityReference } from '../../dom/entity-reference';
import { ID, IGNORABLE_WS, READONLY, SPECIFIED } from '../../dom/flags';
import { kCreateElement, kFlags, kIndexes, kLink, kOwnerDocument, kSource } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import type { ParentNode } from '../../dom/parent-node';
import { ProcessingInstruction } from '../../dom/processing-instruction';
import { attachShadowRoot, canHostShadowRoot, shadowRootOf } from '../../dom/shadow/shadow-root';
import { CDATASection, Text } from '../../dom/text';
import { customStateOf } from '../../html/custom-elements/state';
import type { Dtd } from '../../xml/declarations';
import type { XmlName } from '../../xml/xml-name';
import { damaged } from './error';
import type { NodeReader } from './node-reader';
import type { StringTable } from './strings';
import * as tag from './tags';
import { isIgnorableBy } from './white-space';

/** An empty document, and what its nodes refer to. */
export interface Opening {
  readonly document: Document;
  readonly dtd: Dtd | null;
  readonly names: readonly XmlName[];
  readonly strings: StringTable;
  readonly nodeCount: number;
}

/** Returns how many of the nodes have a position. */
export function buildNodes(reader: NodeReader, opening: Opening): number {
  const { document, dtd } = opening;
  const parents: ParentNode[] = [document];
  while (reader.hasNext) {
    const kind = reader.next();
    if (kind === tag.END) {
      parents.pop();
      continue;
    }
    const { marks } = reader;
    const node = addNode(kind, parents[parents.length - 1], reader, opening);
    if (reader.source >= 0) node[kSource] = reader.source;
    if (isIgnorableBy(dtd, node) !== ((marks & tag.AGAINST_DTD) !== 0)) node[kFlags] |= IGNORABLE_WS;
    if (marks & tag.READ_ONLY) node[kFlags] |= READONLY;
    if (marks & tag.IS_ID) node[kFlags] |= ID;
    if (marks & tag.HAS_ENTITY_URI) setEntityUri(node, reader.entityUri);
    if (tag.opens(kind, marks)) parents.push(node as ParentNode);
  }
  document[kIndexes]?.dropAll();
  return reader.positionCount;
}

function addNode(kind: number, parent: ParentNode, reader: NodeReader, opening: Opening): NodeImpl {
  if (kind === tag.TEMPLATE_CONTENTS) return contentsOf(parent as Element);
  if (kind === tag.SHADOW_ROOT) return addShadowRoot(parent as Element, reader.settings);
  // A template's contents have a document of their own.
  const document = parent[kOwnerDocument];
  if (kind !== tag.ATTRIBUTE) {
    const child = makeChild(kind, document, reader, opening);
    parent[kLink](child, null);
    return child;
  }
  const attribute = new Attr(opening.names[reader.name], opening.strings.get(reader.string), document);
  attachAttribute(parent as Element, attribute);
  if (reader.isDefault) attribute[kFlags] &= ~SPECIFIED;
  if (reader.marks & tag.HAS_CHILDREN) becomeParent(attribute);
  return attribute;
}

function makeChild(
  kind: number,
  document: Document,
  reader: NodeReader,
  { dtd, names, strings }: Opening,
): ChildNode {
  switch (kind) {
    case tag.ELEMENT: {
      const element = document[kCreateElement](names[reader.name]);
      if (reader.marks & tag.HAS_IS_VALUE) customStateOf(element).isValue = reader.isValue;
      return element;
    }
    case tag.TEXT:
      return new Text(strings.get(reader.string), document);
    case tag.CDATA:
      return new CDATASection(strings.get(reader.string), document);
    case tag.COMMENT:
      return new Comment(strings.get(reader.string), document);
    case tag.INSTRUCTION:
      return new ProcessingInstruction(reader.target, strings.get(reader.string), document);
    case tag.ENTITY_REFERENCE:
      return new EntityReference(strings.get(reader.string), document);
    default:
      return new DocumentType(dtd!, document);
  }
}

/** As in a clone, a document without the HTML classes has no place for the contents but among the children. */
function contentsOf(template: Element): ParentNode {
  const { content } = template as { content?: unknown };
  return content instanceof DocumentFragment ? content : template;
}

function addShadowRoot(host: Element, bits: number): DocumentFragment {
  if (!canHostShadowRoot(host) || shadowRootOf(host) !== null)
    damaged('an element has a shadow root that it cannot have');
  const isSet = (name: (typeof tag.SHADOW_SETTINGS)[number]): boolean =>
    ((bits >> tag.SHADOW_SETTINGS.indexOf(name)) & 1) !== 0;
  return attachShadowRoot(host, {
    mode: isSet('closed') ? 'closed' : 'open',
    slotAssignment: isSet('manual') ? 'manual' : 'named',
    delegatesFocus: isSet('delegatesFocus'),
    clonable: isSet('clonable'),
    serializable: isSet('serializable'),
    declarative: isSet('declarative'),
  });
}
