import type { Attr } from '../dom/attr';
import { attributesOf } from '../dom/attribute-list';
import type { Comment } from '../dom/comment';
import type { Document } from '../dom/document';
import type { DocumentType } from '../dom/document-type';
import type { Element } from '../dom/element';
import type { EntityReference } from '../dom/entity-reference';
import type { NodeImpl } from '../dom/node';
import * as type from '../dom/node-type';
import type { ProcessingInstruction } from '../dom/processing-instruction';
import type { CDATASection, Text } from '../dom/text';
import { isAttr, isElement, toNode, typeOf } from '../dom/tree';
import { wrongType } from '../dom/web-idl';
import { Walk } from './walk';

/** Return `SKIP` to pass over what is in the node, or `STOP` to end the visit. Any other result is ignored. */
export interface Visitor {
  document?(node: Document): unknown;
  doctype?(node: DocumentType): unknown;
  element?(node: Element): unknown;
  /** Is called after the element's content, or at once if that was skipped. */
  leaveElement?(node: Element): unknown;
  attribute?(node: Attr): unknown;
  /** Is also given the CDATA sections, if there is no `cdata`. */
  text?(node: Text): unknown;
  cdata?(node: CDATASection): unknown;
  comment?(node: Comment): unknown;
  processingInstruction?(node: ProcessingInstruction): unknown;
  entityReference?(node: EntityReference): unknown;
}

/** Tells `visit` to pass over a node's attributes and children. */
export const SKIP: unique symbol = Symbol('skip');
/** Tells `visit` to end. */
export const STOP: unique symbol = Symbol('stop');

const methodNames: Readonly<Record<number, keyof Visitor | undefined>> = {
  [type.DOCUMENT_NODE]: 'document',
  [type.DOCUMENT_TYPE_NODE]: 'doctype',
  [type.ELEMENT_NODE]: 'element',
  [type.ATTRIBUTE_NODE]: 'attribute',
  [type.TEXT_NODE]: 'text',
  [type.CDATA_SECTION_NODE]: 'cdata',
  [type.COMMENT_NODE]: 'comment',
  [type.PROCESSING_INSTRUCTION_NODE]: 'processingInstruction',
  [type.ENTITY_REFERENCE_NODE]: 'entityReference',
};

/** Calls the visitor for a node and all in it, in document order. It may remove or replace the node that it is given. */
export function visit(root: NodeImpl, visitor: Visitor): void {
  const walk = new Walk(toNode(root, 'visit'));
  if (typeof visitor !== 'object' || visitor === null) wrongType(visitor, 'an object with methods', 'visit');
  let verdict: unknown;
  do {
    const { node } = walk;
    if (!walk.isLeaving) verdict = enter(node, visitor);
    else verdict = isElement(node) && visitor.leaveElement?.(node);
  } while (verdict !== STOP && walk.step(verdict !== SKIP && !isAttr(walk.node)));
}

function enter(node: NodeImpl, visitor: Visitor): unknown {
  const name = methodNames[typeOf(node)];
  const verdict = name && visitor[name === 'cdata' && !visitor.cdata ? 'text' : name]?.(node as never);
  if (verdict === SKIP || verdict === STOP || !visitor.attribute || !isElement(node)) return verdict;
  return [...attributesOf(node)].some((attribute) => visitor.attribute!(attribute) === STOP) && STOP;
}
