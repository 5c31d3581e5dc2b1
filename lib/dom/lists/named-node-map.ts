import type { Attr } from '../attr';
import { attributeByName, attributeByNamespace } from '../attribute-list';
import { describe } from '../describe';
import { fail } from '../dom-exception';
import type { Element } from '../element';
import { kNodeName, kOwnerNode, kRules, kOwnerDocument } from '../internals';
import { removeExistingAttribute, setAttributeNode, toAttr } from '../mutation/attributes';
import { ensureAdoptable, ensureWritable } from '../mutation/validity';
import type { NodeImpl } from '../node';
import { isAttr, isNode } from '../tree';
import { defineInterface, illegalConstructor, inheritDirectly, toDomString, toNamespace } from '../web-idl';
import { IndexedList, indexFromKey, ownItemsOf } from './indexed-list';
import { blankList } from './own-items';

/** An element's attributes, or a doctype's entities or notations. https://dom.spec.whatwg.org/#interface-namednodemap */
export class NamedNodeMap<Item extends NodeImpl = Attr> extends IndexedList<Item> {
  /** The element, or the read-only nodes by name. */
  declare [kOwnerNode]: Element | ReadonlyMap<string, Item>;

  /** @internal Maps are made by `createMap`. */
  constructor() {
    super();
    illegalConstructor();
  }

  getNamedItem(qualifiedName: string): Item | null {
    const owner = this[kOwnerNode];
    const name = toDomString(qualifiedName);
    return isNode(owner) ? (attributeByName(owner, name) as Item | null) : (owner.get(name) ?? null);
  }

  /** Entities and notations have no local names, so this never finds one. */
  getNamedItemNS(namespace: string | null, localName: string): Item | null {
    const owner = this[kOwnerNode];
    if (!isNode(owner)) return null;
    return attributeByNamespace(owner, toNamespace(namespace), toDomString(localName)) as Item | null;
  }

  setNamedItem(attr: Item): Item | null {
    return set(elementOf(this), attr, 'name') as Item | null;
  }

  setNamedItemNS(attr: Item): Item | null {
    return set(elementOf(this), attr, 'namespace') as Item | null;
  }

  removeNamedItem(qualifiedName: string): Item {
    return remove(elementOf(this), this.getNamedItem(qualifiedName), qualifiedName);
  }

  removeNamedItemNS(namespace: string | null, localName: string): Item {
    return remove(elementOf(this), this.getNamedItemNS(namespace, localName), localName);
  }
}
inheritDirectly(NamedNodeMap, null);
defineInterface(NamedNodeMap, 'NamedNodeMap');

// Named properties, as in `attributes.id`. A Proxy behind the prototype is reached only by a read that has found
// nothing else, so it costs other reads nothing.
const namedProperties: ProxyHandler<object> = {
  get(target, key, map) {
    if (key in target || typeof key !== 'string' || !Object.hasOwn(map, kOwnerNode))
      return Reflect.get(target, key, map);
    const item = indexFromKey(key) < 0 ? map.getNamedItem(key) : null;
    return item?.nodeName === key ? item : undefined;
  },
};
Object.setPrototypeOf(NamedNodeMap.prototype, new Proxy({}, namedProperties));

export function createMap<Item extends NodeImpl>(
  owner: Element | ReadonlyMap<string, Item>,
  nodes: readonly Item[],
): NamedNodeMap<Item> {
  const map = blankList<NamedNodeMap<Item>>(nodes.length);
  map[kOwnerNode] = owner;
  for (let i = 0; i < nodes.length; i++) ownItemsOf(map)[i] = nodes[i];
  return Object.setPrototypeOf(map, NamedNodeMap.prototype);
}

export function createFixedMap<Item extends NodeImpl>(nodes: readonly Item[]): NamedNodeMap<Item> {
  return createMap(new Map(nodes.map((node) => [node[kNodeName](), node])), nodes);
}

function elementOf<Item extends NodeImpl>(map: NamedNodeMap<Item>): Element {
  const owner = map[kOwnerNode];
  return isNode(owner) ? owner : fail('NoModificationAllowedError', 'Entities and notations are read-only');
}

function set(element: Element, node: NodeImpl, matchBy: 'name' | 'namespace'): NodeImpl | null {
  // Level 3 takes any Node here, and has its own errors for one that is not an attribute.
  if (isNode(node) && !isAttr(node) && element[kOwnerDocument][kRules].attributesAreSubtrees) {
    ensureWritable(element);
    ensureAdoptable(node, element[kOwnerDocument]);
    fail('HierarchyRequestError', `Cannot put ${describe(node)} among attributes`);
  }
  return setAttributeNode(element, toAttr(node, 'setNamedItem'), matchBy);
}

function remove<Item extends NodeImpl>(element: Element, node: Item | null, name: string): Item {
  removeExistingAttribute(element, node as Attr | null, name);
  return node!;
}
