import { Document } from '../document';
import { fail } from '../dom-exception';
import { features } from '../features';
import { kRules } from '../internals';
import type { NodeImpl } from '../node';
import { include } from '../web-idl';
import type { NodeFilter } from './node-filter';
import type { NodeIterator } from './node-iterator';
import type { TreeWalker } from './tree-walker';
import type { View } from './view';

/** `expandEntityReferences` counts under `w3c` rules only. */
type ViewArguments = [whatToShow?: number, filter?: NodeFilter | null, expandEntityReferences?: boolean];

export class DocumentTraversal {
  createNodeIterator(this: Document, root: NodeImpl, ...rest: ViewArguments): NodeIterator {
    return new features.traversal.NodeIterator(viewOf(this, 'createNodeIterator', root, rest));
  }

  createTreeWalker(this: Document, root: NodeImpl, ...rest: ViewArguments): TreeWalker {
    return new features.traversal.TreeWalker(viewOf(this, 'createTreeWalker', root, rest));
  }
}

function viewOf(document: Document, method: string, root: NodeImpl, rest: ViewArguments): View {
  const rules = document[kRules];
  if (root === null && rules.hasLevel2Exceptions)
    fail('NotSupportedError', `${method} needs a root, but got null`);
  return new features.traversal.View(rules, method, root, ...rest);
}

declare module '../features' {
  interface Features {
    traversal: { NodeIterator: typeof NodeIterator; TreeWalker: typeof TreeWalker; View: typeof View };
  }
}

declare module '../document' {
  interface Document extends DocumentTraversal {}
}
include(Document, DocumentTraversal);
