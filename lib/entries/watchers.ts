// Ranges, traversal and observers. The root exports them, and the bundle loads them when one is first used.
import './index';
import { provide } from '../dom/features';
import { Range } from '../dom/range/range';
import { NodeIterator } from '../dom/traversal/node-iterator';
import { TreeWalker } from '../dom/traversal/tree-walker';
import { View } from '../dom/traversal/view';
import { include } from '../dom/web-idl';
import { RangeMarkupMixin } from '../html/markup/members';

export * from '../dom/observers/interfaces';
export * from '../dom/range/interfaces';
export * from '../dom/traversal/interfaces';

include(Range, RangeMarkupMixin);
provide('Range', Range);
provide('traversal', { NodeIterator, TreeWalker, View });
