import type { ChildNodeMixin } from './mixins';
import { NodeImpl } from './node';

/**
 * A node that can have siblings. It has the two sibling links, and the first child's previous link points to
 * the last child.
 */
export abstract class ChildNode extends NodeImpl {}

/** A node that is the child of another, as the public API shows it. */
export type Child = ChildNode & ChildNodeMixin;
