// https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSParser-parseWithContext
import { describe } from '../../dom/describe';
import type { Document } from '../../dom/document';
import { fail } from '../../dom/dom-exception';
import { kFirstChild, kNextSibling, kOrigin, kValue } from '../../dom/internals';
import { insert, preInsert, remove, replaceAll, replaceChild } from '../../dom/mutation/children';
import { batch } from '../../dom/mutation/reactions';
import { ensureWritable } from '../../dom/mutation/validity';
import { bindingsIn } from '../../dom/namespace-bindings';
import type { NodeImpl } from '../../dom/node';
import { childrenOf, documentOf, isDocument, isElement, isFragment, isText, parentOf } from '../../dom/tree';
import { isWhiteSpace } from '../../xml/characters';
import { describeValue } from '../arguments';
import { LSParser } from '../constants';
import type { LSInput } from '../resources';
import type { Load } from './load';

/** The tree is changed only once the whole input has been read. */
export function loadInContext(
  load: Load,
  input: LSInput,
  context: NodeImpl,
  action: number,
): NodeImpl | null {
  if (!Object.values<number>(LSParser).includes(action)) {
    fail('NotSupportedError', `${describeValue(action)} is none of LSParser's ACTION_ constants`);
  }
  const replacesChildren = action === LSParser.ACTION_REPLACE_CHILDREN;
  const parent =
    replacesChildren || action === LSParser.ACTION_APPEND_AS_CHILDREN ? context : parentOf(context);
  if (parent !== null) ensureWritable(parent);
  if (parent === null || !(isElement(parent) || isFragment(parent) || isDocument(parent))) {
    fail(
      'HierarchyRequestError',
      `Cannot put content ${parent === context ? 'into' : 'beside'} ${describe(context)}`,
    );
  }
  if (replacesChildren && isDocument(parent)) return reload(load, input, parent);

  const fragment = load.fragment(input, documentOf(parent), bindingsIn(parent));
  if (fragment === null) return null;
  if (isDocument(parent))
    childrenOf(fragment)
      .filter((child) => isText(child) && isWhiteSpace(child[kValue]))
      .forEach(remove);
  const first = fragment[kFirstChild];
  if (replacesChildren) replaceAll(parent, fragment);
  else if (action === LSParser.ACTION_REPLACE) replaceChild(parent, fragment, context);
  else if (action === LSParser.ACTION_INSERT_BEFORE) preInsert(parent, fragment, context);
  else preInsert(parent, fragment, parent === context ? null : context[kNextSibling]);
  return first;
}

/** A whole document takes the place of a document's children, and of what that knew of its source. */
function reload(load: Load, input: LSInput, document: Document): NodeImpl | null {
  const loaded = load.document(input).next().value as Document | null;
  if (loaded === null) return null;
  batch(() => {
    replaceAll(document, null);
    Object.assign(document[kOrigin], loaded[kOrigin]);
    for (const child of childrenOf(loaded)) insert(document, child, null);
  });
  return document[kFirstChild];
}
