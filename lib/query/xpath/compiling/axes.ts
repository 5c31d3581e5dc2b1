// Each axis as a walk in its own direction. https://www.w3.org/TR/xpath-10/#axes
import { attributesOf } from '../../../dom/attribute-list';
import { ATTACHED } from '../../../dom/flags';
import { kFlags, kValue } from '../../../dom/internals';
import type { NodeImpl } from '../../../dom/node';
import * as dom from '../../../dom/tree';
import type { Visitor, Walk } from '../context';
import { firstChildOf, lastChildOf, nextSiblingOf, parentOf, previousSiblingOf } from '../model/tree';
import type { Axis } from '../syntax/expression';

export function isReverse(axis: Axis): boolean {
  return axis.startsWith('ancestor') || axis.startsWith('preceding');
}

/** The loops are alike, but each has its own so that the engine can inline its links. */
export const axisWalks: Readonly<Record<Axis, (accepts: Visitor) => Walk>> = {
  self: (accepts) => (node, context, visit) => accepts(node, context) && visit(node, context),

  parent: (accepts) => (node, context, visit) => {
    const parent = parentOf(node);
    return parent !== null && accepts(parent, context) && visit(parent, context);
  },

  ancestor: (accepts) => (node, context, visit) => {
    for (let next = parentOf(node); next !== null; next = parentOf(next)) {
      if (accepts(next, context) && visit(next, context)) return true;
    }
    return false;
  },

  'ancestor-or-self': (accepts) => withSelf(accepts, axisWalks.ancestor(accepts)),

  child: (accepts) => (node, context, visit) => {
    for (let next = firstChildOf(node); next !== null; next = nextSiblingOf(next)) {
      if (accepts(next, context) && visit(next, context)) return true;
    }
    return false;
  },

  descendant: (accepts) => (node, context, visit) => {
    if (node[kValue] !== null) return false;
    for (let next = dom.firstChildOf(node); next !== null; next = dom.following(next, node)) {
      if (accepts(next, context) && visit(next, context)) return true;
    }
    return false;
  },

  'descendant-or-self': (accepts) => withSelf(accepts, axisWalks.descendant(accepts)),

  'following-sibling': (accepts) => (node, context, visit) => {
    for (let next = nextSiblingOf(node); next !== null; next = nextSiblingOf(next)) {
      if (accepts(next, context) && visit(next, context)) return true;
    }
    return false;
  },

  'preceding-sibling': (accepts) => (node, context, visit) => {
    for (let next = previousSiblingOf(node); next !== null; next = previousSiblingOf(next)) {
      if (accepts(next, context) && visit(next, context)) return true;
    }
    return false;
  },

  following: (accepts) => (node, context, visit) => {
    const element = node[kFlags] & ATTACHED ? parentOf(node) : null;
    let next = element === null ? dom.followingSubtree(node, null) : dom.following(element, null);
    for (; next !== null; next = dom.following(next, null)) {
      if (accepts(next, context) && visit(next, context)) return true;
    }
    return false;
  },

  preceding: (accepts) => (node, context, visit) => {
    for (let above: NodeImpl | null = node; above !== null; above = dom.containerOf(above)) {
      const parent = dom.parentOf(above);
      for (let next = dom.preceding(above, null); next !== parent; next = dom.preceding(next!, null)) {
        if (accepts(next!, context) && visit(next!, context)) return true;
      }
    }
    return false;
  },

  attribute: (accepts) => (node, context, visit) => {
    if (!dom.isElement(node)) return false;
    const attributes = attributesOf(node);
    for (let i = 0; i < attributes.length; i++) {
      if (accepts(attributes[i], context) && visit(attributes[i], context)) return true;
    }
    return false;
  },

  namespace: (accepts) => (node, context, visit) =>
    dom.isElement(node) &&
    context.namespaces
      .nodesOf(node)
      .some((namespace) => accepts(namespace, context) && visit(namespace, context)),
};

export function withSelf(accepts: Visitor, walk: Walk): Walk {
  return (node, context, visit) =>
    (accepts(node, context) && visit(node, context)) || walk(node, context, visit);
}

export function childrenFromLast(accepts: Visitor): Walk {
  return (node, context, visit) => {
    for (let next = lastChildOf(node); next !== null; next = previousSiblingOf(next)) {
      if (accepts(next, context) && visit(next, context)) return true;
    }
    return false;
  };
}
