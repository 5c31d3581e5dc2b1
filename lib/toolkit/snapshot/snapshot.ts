import type { Document } from '../../dom/document';
import { kDtd, kElementFactory, kOrigin } from '../../dom/internals';
import { isDocument, isNode } from '../../dom/tree';
import { wrongType } from '../../dom/web-idl';
import { checkOptions, FUNCTION, isBytes } from '../../ls/arguments';
import { emptyDocumentFor, type TreeOptions } from '../../ls/parsing/tree-options';
import { XmlName } from '../../xml/xml-name';
import { buildNodes } from './build-nodes';
import { pack, unpack } from './container';
import { describeDocument, readDescription, restoreDocument, writeDescription } from './description';
import { restoreDtd } from './doctype';
import { fillStore } from './fill-store';
import { NodeReader } from './node-reader';
import { NodeWriter } from './node-writer';
import { StoredPositions } from './positions';
import { StringTable } from './strings';

/** `elementFactory` is as for `parseXml`. A document with the HTML classes keeps those. */
export type OpenSnapshotOptions = Pick<TreeOptions, 'elementFactory'>;

/** A whole document as bytes, which this and every later tridom opens. They have a buffer of their own, to transfer. */
export function toSnapshot(document: Document): Uint8Array {
  if (!isNode(document) || !isDocument(document)) wrongType(document, 'a Document', 'toSnapshot');
  const { bytes, strings, positions, names, nodeCount, sourceUri } = new NodeWriter(document);
  return pack({
    description: writeDescription({
      document: describeDocument(document),
      doctype: document[kDtd],
      nodeCount,
      sourceUri,
      names,
      strings: strings.listed,
    }),
    ...strings.finish(),
    nodes: bytes.finish(),
    positions: positions.bytes.finish(),
  });
}

/** The document in a snapshot, or a SnapshotError. The bytes are not needed afterwards. */
export function openSnapshot(bytes: Uint8Array, options: OpenSnapshotOptions = {}): Document {
  if (!isBytes(bytes)) wrongType(bytes, 'a Uint8Array', 'openSnapshot');
  checkOptions(options, { elementFactory: FUNCTION }, 'openSnapshot');
  const sections = unpack(bytes);
  const description = readDescription(sections.description);
  const document = restoreDocument(description.document);
  if (options.elementFactory) document[kElementFactory] ??= emptyDocumentFor(options)[kElementFactory];
  const opening = {
    document,
    dtd: description.doctype && restoreDtd(description.doctype),
    names: description.names.map(
      (name) => new XmlName(name.namespaceURI, name.prefix, name.localName, name.namespaceAware),
    ),
    strings: new StringTable(sections, description.strings),
    nodeCount: description.nodeCount,
  };

  const positionCount =
    (document[kElementFactory] === null ? fillStore(sections.nodes, opening) : null) ??
    buildNodes(new NodeReader(sections.nodes, description, opening.strings), opening);
  document[kOrigin].locator = new StoredPositions(sections.positions, positionCount, description.sourceUri);
  return document;
}
