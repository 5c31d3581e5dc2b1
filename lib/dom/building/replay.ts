import type { EntityDeclaration } from '../../xml/declarations';
import type { ScannedAttribute, XmlSink } from '../../xml/sink';
import type { Attr } from '../attr';
import { attributesOf } from '../attribute-list';
import { declarationOf } from '../attribute-types';
import type { Document } from '../document';
import type { DocumentType } from '../document-type';
import type { Element } from '../element';
import { SPECIFIED } from '../flags';
import { kDtd, kFlags, kName, kNextSibling, kNodeName, kOrigin, kOwnerNode, kValue } from '../internals';
import type { NodeImpl } from '../node';
import * as type from '../node-type';
import { documentOf, firstChildOf, typeOf } from '../tree';

/**
 * Tells a sink of a tree as the scanner would of its text. Namespace declarations are those that the tree has.
 * In place of an offset each event has a number, which `nodeAt` turns back into the node.
 */
export class Replay {
  /** The nodes of the events so far. An element's attributes follow it. */
  private readonly nodes: NodeImpl[] = [];
  private readonly open: number[] = [];

  constructor(private readonly sink: XmlSink) {}

  nodeAt(offset: number): NodeImpl {
    return this.nodes[offset];
  }

  run(root: NodeImpl): void {
    for (let node = root; ; node = node[kNextSibling]!) {
      for (this.enter(node); firstChildOf(node) !== null; this.enter(node)) node = firstChildOf(node)!;
      for (this.leave(node); node !== root && node[kNextSibling] === null; this.leave(node))
        node = node[kOwnerNode];
      if (node === root) return;
    }
  }

  private enter(node: NodeImpl): void {
    const { sink } = this;
    const offset = this.nodes.push(node) - 1;
    const data = node[kValue]!;
    switch (typeOf(node)) {
      case type.ELEMENT_NODE: {
        const attributes = attributesOf(node as Element).map((attribute) => this.scanned(attribute));
        this.open.push(offset);
        return sink.startElement(node[kName]!, attributes, attributes.length, offset);
      }
      case type.TEXT_NODE:
        return data === '' ? undefined : sink.text(data, 0, data.length, offset);
      case type.CDATA_SECTION_NODE:
        return sink.cdata(data, 0, data.length, offset);
      case type.COMMENT_NODE:
        return sink.comment(data, 0, data.length, offset);
      case type.PROCESSING_INSTRUCTION_NODE:
        return sink.processingInstruction(node[kNodeName](), data, offset);
      case type.DOCUMENT_TYPE_NODE:
        return sink.doctype((node as DocumentType)[kDtd], offset);
      case type.ENTITY_REFERENCE_NODE: {
        const entity = expandedEntityOf(node);
        return entity ? sink.startEntity(entity, offset) : sink.skippedEntity(node[kNodeName](), offset);
      }
      case type.DOCUMENT_NODE: {
        const { declaration } = (node as Document)[kOrigin];
        if (declaration !== null) sink.xmlDeclaration(declaration);
      }
    }
  }

  private leave(node: NodeImpl): void {
    if (typeOf(node) === type.ELEMENT_NODE) return this.sink.endElement(node[kName]!, this.open.pop()!);
    const entity = typeOf(node) === type.ENTITY_REFERENCE_NODE && expandedEntityOf(node);
    if (entity) this.sink.endEntity(entity);
  }

  private scanned(attribute: Attr): ScannedAttribute {
    return {
      name: attribute[kName],
      source: attribute[kValue],
      start: 0,
      end: attribute[kValue].length,
      offset: this.nodes.push(attribute) - 1,
      specified: (attribute[kFlags] & SPECIFIED) !== 0,
      declaration: declarationOf(attribute) ?? null,
      parts: null,
    };
  }
}

/** The entity of a reference, if it is declared and has been read. */
function expandedEntityOf(reference: NodeImpl): EntityDeclaration | null {
  const entity = documentOf(reference)[kDtd]?.entities.get(reference[kNodeName]());
  return entity !== undefined && (entity.value !== null || entity.loaded !== null) ? entity : null;
}
