// `textContent` and `nodeValue`. https://dom.spec.whatwg.org/#dom-node-textcontent
import { IGNORABLE_WS, SYNC_CHILDREN } from './flags';
import { kFirstChild, kFlags, kOwnerDocument, kRules, kStore, kValue } from './internals';
import { changeAttribute } from './mutation/attributes';
import { replaceAll } from './mutation/children';
import { setData } from './mutation/data';
import type { NodeImpl } from './node';
import { NOTATION_NODE } from './node-type';
import type { ParentNode } from './parent-node';
import * as tree from './tree';

function hasTextContent(node: NodeImpl): boolean {
  return !tree.isDocument(node) && !tree.isDoctype(node) && tree.typeOf(node) !== NOTATION_NODE;
}

export function textContentOf(node: NodeImpl): string | null {
  if (node[kValue] !== null || !hasTextContent(node)) return node[kValue];
  return descendantTextOf(node, (node as ParentNode)[kOwnerDocument][kRules].omitsIgnorableWhiteSpace);
}

/** Reads deferred content straight from the store. */
export function descendantTextOf(root: NodeImpl, omitIgnorable = false): string {
  const omitted = omitIgnorable ? IGNORABLE_WS : 0;
  let text = '';
  for (
    let node: NodeImpl | null = root;
    node !== null;
    node = node[kFirstChild] ?? tree.followingSubtree(node, root)
  ) {
    if (tree.isText(node)) {
      if (!(node[kFlags] & omitted)) text += node[kValue];
    } else if (node[kFlags] & SYNC_CHILDREN) {
      if (tree.isElement(node) && !omitIgnorable) text += node[kOwnerDocument][kStore]!.textOf(node);
      else tree.firstChildOf(node);
    }
  }
  return text;
}

export function setNodeValue(node: NodeImpl, value: string): void {
  if (tree.isCharacterData(node)) setData(node, value);
  else if (tree.isAttr(node)) changeAttribute(node, value);
}

export function setTextContent(node: NodeImpl, text: string): void {
  if (node[kValue] !== null || !hasTextContent(node)) return setNodeValue(node, text);
  const parent = node as ParentNode;
  replaceAll(parent, text === '' ? null : parent[kOwnerDocument].createTextNode(text));
}
