import type { NodeImpl } from '../node';

export const FILTER_ACCEPT = 1;
export const FILTER_REJECT = 2;
export const FILTER_SKIP = 3;
export const SHOW_ALL = 0xffffffff;

const constants = {
  FILTER_ACCEPT,
  FILTER_REJECT,
  FILTER_SKIP,
  SHOW_ALL,
  SHOW_ELEMENT: 0x1,
  SHOW_ATTRIBUTE: 0x2,
  SHOW_TEXT: 0x4,
  SHOW_CDATA_SECTION: 0x8,
  SHOW_ENTITY_REFERENCE: 0x10,
  SHOW_ENTITY: 0x20,
  SHOW_PROCESSING_INSTRUCTION: 0x40,
  SHOW_COMMENT: 0x80,
  SHOW_DOCUMENT: 0x100,
  SHOW_DOCUMENT_TYPE: 0x200,
  SHOW_DOCUMENT_FRAGMENT: 0x400,
  SHOW_NOTATION: 0x800,
} as const;

/** Answers with one of the `FILTER_` constants. */
export type NodeFilter = ((node: NodeImpl) => number) | { acceptNode(node: NodeImpl): number };

/** https://dom.spec.whatwg.org/#interface-nodefilter */
export const NodeFilter: typeof constants = Object.assign((): never => {
  throw new TypeError('NodeFilter only holds constants');
}, constants);
Object.defineProperty(NodeFilter, 'name', { value: 'NodeFilter' });
