// Traversal's part of the root entry point.
export { NodeFilter } from './node-filter';
export { NodeIterator } from './node-iterator';
export { TreeWalker } from './tree-walker';
