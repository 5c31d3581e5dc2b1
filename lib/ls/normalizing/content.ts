// The passes that take kinds of node out of a tree.
import { setEntityUri } from '../../dom/base-uri';
import { hasElementContent, markIfWhiteSpace } from '../../dom/building/element-content';
import type { Document } from '../../dom/document';
import { IGNORABLE_WS } from '../../dom/flags';
import { kDtd, kFirstChild, kFlags, kName, kNextSibling, kNodeName, kValue } from '../../dom/internals';
import { insert, remove, replace } from '../../dom/mutation/children';
import { setData } from '../../dom/mutation/data';
import type { NodeImpl } from '../../dom/node';
import * as type from '../../dom/node-type';
import { CDATASection, Text } from '../../dom/text';
import {
  childrenOf,
  documentOf,
  enclosingElementOf,
  isAttr,
  isWritable,
  parentOf,
  typeOf,
} from '../../dom/tree';
import type { ErrorReporter, Problem } from '../configuration/error-reporter';
import { isExpanded } from '../writer/documents';
import { nodesIn, unlock } from './nodes';

function writableNodesOf(root: NodeImpl, nodeType: number): NodeImpl[] {
  return nodesIn(root).filter((node) => typeOf(node) === nodeType && isWritable(node));
}

/** Replaces each reference by its content. One to an entity that was not read stays. */
export function expandReferences(root: NodeImpl): void {
  for (const node of nodesIn(root)) {
    if (isAttr(node) && node[kFirstChild] !== null) childrenOf(node).flatMap(nodesIn).forEach(expand);
    else expand(node);
  }
}

function expand(node: NodeImpl): void {
  const parent = parentOf(node);
  if (typeOf(node) !== type.ENTITY_REFERENCE_NODE || parent === null || !isExpanded(node)) return;
  const uri = documentOf(node)[kDtd]?.entities.get(node[kNodeName]())?.loaded?.uri;
  for (const child of childrenOf(node)) {
    unlock(child);
    insert(parent, child, node);
    if (uri != null) setEntityUri(child, uri);
  }
  remove(node);
}

export function removeComments(root: NodeImpl): void {
  writableNodesOf(root, type.COMMENT_NODE).forEach(remove);
}

export function turnCdataIntoText(root: NodeImpl): void {
  for (const section of writableNodesOf(root, type.CDATA_SECTION_NODE)) {
    replace(parentOf(section)!, new Text(section[kValue]!, documentOf(root)), section);
  }
}

export function splitCdata(root: NodeImpl, reporter: ErrorReporter): void {
  for (const section of writableNodesOf(root, type.CDATA_SECTION_NODE) as CDATASection[]) {
    const [first, ...others] = section[kValue].split(/(?<=\]\])(?=>)/);
    const parent = parentOf(section);
    if (others.length === 0 || parent === null) continue;
    const next = section[kNextSibling];
    setData(section, first);
    for (const data of others) insert(parent, new CDATASection(data, documentOf(root)), next);
    reporter.warn(cdataSplit(section));
  }
}

export function cdataSplit(node: NodeImpl): Problem {
  return { type: 'cdata-sections-splitted', message: 'A CDATA section had to be split', node };
}

/** Finds again which text is white space in element content, as edits may have changed that. */
export function markWhiteSpaceByDtd(document: Document): void {
  const dtd = document[kDtd];
  if (dtd === null) return;
  for (const text of nodesIn(document).filter((node) => typeOf(node) === type.TEXT_NODE)) {
    const name = enclosingElementOf(text)?.[kName];
    if (name === undefined || !dtd.elements.has(name.qualifiedName)) continue;
    text[kFlags] &= ~IGNORABLE_WS;
    if (hasElementContent(dtd, name)) markIfWhiteSpace(text as Text);
  }
}

export function removeElementContentWhiteSpace(root: NodeImpl): void {
  writableNodesOf(root, type.TEXT_NODE)
    .filter((text) => text[kFlags] & IGNORABLE_WS)
    .forEach(remove);
}
