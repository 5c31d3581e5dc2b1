// Finds elements by an attribute's value without a walk, for radio groups, labels and named controls.
import { attributeValue } from '../../dom/attribute-list';
import type { ChildNode } from '../../dom/child-node';
import { forEachElementNamed } from '../../dom/deferred/named-elements';
import type { Element } from '../../dom/element';
import { kFirstChild } from '../../dom/internals';
import { type TreeIndex, TreeIndexes } from '../../dom/lists/tree-indexes';
import type { NodeImpl } from '../../dom/node';
import { documentOf, isElement } from '../../dom/tree';
import { htmlNameOf } from './queries';

/** The HTML elements under `root` with this name (or any, for `*`) and this value of the attribute, in no order. */
export function elementsWith<Found extends Element>(
  root: NodeImpl,
  localName: string,
  attribute: string,
  value: string,
): Found[] {
  if (root[kFirstChild] === null) return [];
  const create = (): AttributeIndex => new AttributeIndex(root, localName, attribute);
  const index = TreeIndexes.of(documentOf(root)).get(root, `${localName}[${attribute}]`, create);
  return [...(index.byValue.get(value) ?? [])] as Found[];
}

class AttributeIndex implements TreeIndex {
  readonly byValue = new Map<string, Set<Element>>();
  private readonly values = new Map<Element, string>();

  constructor(
    private readonly root: NodeImpl,
    private readonly localName: string,
    private readonly attribute: string,
  ) {}

  build(): number {
    return forEachElementNamed(this.root, null, (element) => this.add(element));
  }

  inserted(node: ChildNode): number {
    if (isElement(node)) this.add(node);
    return 1 + forEachElementNamed(node, null, (element) => this.add(element));
  }

  removing(node: ChildNode): number {
    if (isElement(node)) this.drop(node);
    return 1 + forEachElementNamed(node, null, (element) => this.drop(element));
  }

  changed(element: Element): number {
    this.drop(element);
    this.add(element);
    return 1;
  }

  private add(element: Element): void {
    const isWanted = this.localName === '*' || htmlNameOf(element) === this.localName;
    const value = isWanted ? attributeValue(element, this.attribute) : null;
    if (value === null) return;
    this.values.set(element, value);
    this.byValue.set(value, (this.byValue.get(value) ?? new Set<Element>()).add(element));
  }

  private drop(element: Element): void {
    const value = this.values.get(element);
    if (value === undefined) return;
    this.values.delete(element);
    const bearers = this.byValue.get(value)!;
    bearers.delete(element);
    if (bearers.size === 0) this.byValue.delete(value);
  }
}
