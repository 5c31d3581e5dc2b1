// A tree as comparison sees it: entity references are seen through, and text and CDATA side by side are one text.
import { attributesOf } from '../../dom/attribute-list';
import type { DocumentType } from '../../dom/document-type';
import { HOSTS } from '../../dom/flags';
import { kDtd, kFlags, kName, kNodeName, kValue } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { COMMENT_NODE, ENTITY_REFERENCE_NODE, TEXT_NODE } from '../../dom/node-type';
import { rareDataIfAny } from '../../dom/rare-data';
import {
  documentOf,
  firstChildOf,
  isAttr,
  isDoctype,
  isElement,
  isText,
  toNode,
  typeOf,
} from '../../dom/tree';
import { BOOLEAN, checkOptions } from '../../ls/arguments';
import { normalizeWhiteSpace } from '../../validation/datatypes/white-space';
import { XMLNS_NAMESPACE } from '../../xml/namespaces';
import { Walk } from '../walk';

export interface CompareOptions {
  /** In text, drop the white space at both ends and take any other run of it for one space. */
  readonly ignoreWhiteSpace?: boolean;
  readonly ignoreComments?: boolean;
  /** Compare names by namespace and local name alone, and pass over namespace declarations. */
  readonly ignorePrefixes?: boolean;
}

/** @internal */
export interface Item {
  /** For a run of text, its first node. */
  readonly node: NodeImpl;
  readonly type: number;
  /** The local name and the namespace. Items of one type and name may be two states of one node. */
  readonly name: string;
  readonly prefix: string;
  readonly value: string;
  /** Sorted by name. */
  readonly attributes: readonly Item[];
}

const optionRules = { ignoreWhiteSpace: BOOLEAN, ignoreComments: BOOLEAN, ignorePrefixes: BOOLEAN };

export const compareStrings = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** @internal */
export function rootItem(node: NodeImpl, options: CompareOptions, caller: string): Item {
  checkOptions(options, optionRules, caller);
  return itemOf(toNode(node, caller), options);
}

/** @internal */
export function childItemsOf({ node }: Item, options: CompareOptions): Item[] {
  if (isAttr(node)) return [];
  const parent = (node[kFlags] & HOSTS && rareDataIfAny(node)?.templateContents) || node;
  const items: Item[] = [];
  let first: NodeImpl | null = null;
  let text = '';
  const endText = (): void => {
    const item = first && itemOf(first, options, text);
    if (item?.value) items.push(item);
    [first, text] = [null, ''];
  };
  const isExpansion = (child: NodeImpl): boolean =>
    typeOf(child) === ENTITY_REFERENCE_NODE && (firstChildOf(child) !== null || isDeclaredEmpty(child));
  for (const walk = new Walk(parent); walk.step(walk.node === parent || isExpansion(walk.node));) {
    const child = walk.node;
    if (walk.isLeaving || isExpansion(child) || (options.ignoreComments && typeOf(child) === COMMENT_NODE))
      continue;
    if (isText(child)) {
      if (text === '') first = child;
      text += child[kValue];
    } else {
      endText();
      items.push(itemOf(child, options));
    }
  }
  endText();
  return items;
}

function isDeclaredEmpty(reference: NodeImpl): boolean {
  return documentOf(reference)[kDtd]?.entities.get(reference[kNodeName]())?.value === '';
}

function itemOf(node: NodeImpl, options: CompareOptions, text = node[kValue] ?? ''): Item {
  const name = node[kName];
  const data = isDoctype(node) ? declarationsOf(node) : text;
  const collapses = options.ignoreWhiteSpace && (isText(node) || isDoctype(node));
  const attributes = (isElement(node) ? attributesOf(node) : [])
    .filter((attribute) => !options.ignorePrefixes || attribute[kName].namespaceURI !== XMLNS_NAMESPACE)
    .map((attribute) => itemOf(attribute, options));
  return {
    node,
    type: isText(node) ? TEXT_NODE : typeOf(node),
    name: name ? `${name.localName} ${name.namespaceURI ?? ''}` : isText(node) ? '' : node[kNodeName](),
    prefix: options.ignorePrefixes ? '' : (name?.prefix ?? ''),
    value: collapses ? normalizeWhiteSpace(data, 'collapse') : data,
    attributes: attributes.sort((a, b) => compareStrings(a.name, b.name)),
  };
}

function declarationsOf({ [kDtd]: { publicId, systemId, internalSubset } }: DocumentType): string {
  const parts = [
    publicId && `PUBLIC ${publicId}`,
    systemId && `SYSTEM ${systemId}`,
    internalSubset && `[${internalSubset}]`,
  ];
  return parts.filter(Boolean).join(' ');
}
