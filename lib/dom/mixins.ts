// The members that several interfaces share. https://dom.spec.whatwg.org/#interface-parentnode
import type { Element } from './element';
import { kNextSibling } from './internals';
import type { HTMLCollection } from './lists/html-collection';
import { elementWithId } from './lists/id-index';
import { childElements, elementsByClassName, elementsByTagName, elementsByTagNameNS } from './lists/searches';
import { preRemove } from './mutation/children';
import { moveBefore } from './mutation/move';
import { insertNodes, replaceAllWithNodes, replaceWithNodes } from './mutation/node-lists';
import type { NodeImpl } from './node';
import type { ParentNode } from './parent-node';
import {
  elementBackFrom,
  elementFrom,
  firstChildOf,
  lastChildOf,
  parentOf,
  previousSiblingOf,
  rulesOf,
  toNode,
} from './tree';
import { requireArguments, toDomString, toNamespace } from './web-idl';

/** A mixin's `this`, as the node that includes it. */
const asNode = (mixin: object): ParentNode => mixin as ParentNode;

/** For Document, DocumentFragment and Element. */
export abstract class ParentNodeMixin {
  /** @internal */
  static readonly unscopables = ['append', 'prepend', 'replaceChildren'];

  get children(): HTMLCollection {
    return childElements(asNode(this));
  }

  get firstElementChild(): Element | null {
    return elementFrom(firstChildOf(asNode(this)));
  }

  get lastElementChild(): Element | null {
    return elementBackFrom(lastChildOf(asNode(this)));
  }

  get childElementCount(): number {
    return childElements(asNode(this)).length;
  }

  prepend(...nodes: (NodeImpl | string)[]): void {
    insertNodes(asNode(this), nodes, firstChildOf(asNode(this)));
  }

  append(...nodes: (NodeImpl | string)[]): void {
    insertNodes(asNode(this), nodes, null);
  }

  replaceChildren(...nodes: (NodeImpl | string)[]): void {
    replaceAllWithNodes(asNode(this), nodes);
  }

  moveBefore(node: NodeImpl, child: NodeImpl | null): void {
    requireArguments(arguments.length, 2, 'moveBefore');
    moveBefore(asNode(this), toNode(node, 'moveBefore'), child == null ? null : toNode(child, 'moveBefore'));
  }
}

/** For every kind of node that can be a child. */
export abstract class ChildNodeMixin {
  /** @internal */
  static readonly unscopables = ['after', 'before', 'remove', 'replaceWith'];

  before(...nodes: (NodeImpl | string)[]): void {
    const parent = parentOf(asNode(this));
    if (parent !== null) insertNodes(parent, nodes, asNode(this));
  }

  after(...nodes: (NodeImpl | string)[]): void {
    const parent = parentOf(asNode(this));
    if (parent !== null) insertNodes(parent, nodes, asNode(this)[kNextSibling]);
  }

  replaceWith(...nodes: (NodeImpl | string)[]): void {
    const parent = parentOf(asNode(this));
    if (parent !== null) replaceWithNodes(parent, nodes, asNode(this));
  }

  remove(): void {
    const parent = parentOf(asNode(this));
    if (parent !== null) preRemove(parent, asNode(this));
  }
}

/** For Element and CharacterData. */
export abstract class ElementSiblingsMixin {
  get previousElementSibling(): Element | null {
    return elementBackFrom(previousSiblingOf(asNode(this)));
  }

  get nextElementSibling(): Element | null {
    return elementFrom(asNode(this)[kNextSibling]);
  }
}

/** For Document and Element. Under `w3c` rules the searches by tag name give a NodeList. */
export abstract class ElementSearchMixin {
  getElementsByTagName(qualifiedName: string): HTMLCollection {
    requireArguments(arguments.length, 1, 'getElementsByTagName');
    return elementsByTagName(asNode(this), toDomString(qualifiedName));
  }

  getElementsByTagNameNS(namespace: string | null, localName: string): HTMLCollection {
    requireArguments(arguments.length, 2, 'getElementsByTagNameNS');
    return elementsByTagNameNS(asNode(this), toNamespace(namespace), toDomString(localName));
  }

  getElementsByClassName(classNames: string): HTMLCollection {
    requireArguments(arguments.length, 1, 'getElementsByClassName');
    return elementsByClassName(asNode(this), toDomString(classNames));
  }
}

/** For Document and DocumentFragment. */
export abstract class NonElementParentNodeMixin {
  getElementById(elementId: string): Element | null {
    requireArguments(arguments.length, 1, 'getElementById');
    const root = asNode(this);
    return elementWithId(root, toDomString(elementId), rulesOf(root).idsAreTyped ? 'typed' : 'named');
  }
}

/** For the nodes that have neither a namespace nor attributes. */
export abstract class UnnamedNodeMixin {
  get namespaceURI(): null | undefined {
    return rulesOf(asNode(this)).absentMember;
  }

  get prefix(): null | undefined {
    return rulesOf(asNode(this)).absentMember;
  }

  /** Level 3: setting a prefix that is defined to be null has no effect. */
  set prefix(_ignored: unknown) {}

  get localName(): null | undefined {
    return rulesOf(asNode(this)).absentMember;
  }

  get attributes(): null | undefined {
    return rulesOf(asNode(this)).absentMember;
  }
}
