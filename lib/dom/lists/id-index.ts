import type { Attr } from '../attr';
import { attributesOf } from '../attribute-list';
import { hasIdType } from '../attribute-types';
import type { ChildNode } from '../child-node';
import { forEachElementNamed } from '../deferred/named-elements';
import { byDocumentOrder } from '../document-position';
import type { Element } from '../element';
import { ID } from '../flags';
import { kFlags, kName, kValue } from '../internals';
import type { NodeImpl } from '../node';
import { documentOf, isElement } from '../tree';
import { type TreeIndex, TreeIndexes } from './tree-indexes';

function isNamedId(attribute: Attr): boolean {
  const name = attribute[kName];
  return (name.localName === 'id' && name.namespaceURI === null) || (attribute[kFlags] & ID) !== 0;
}

/** What counts as an ID: its type, as in Level 3; the name `id`, as in the DOM Standard; or either. */
const idTests = {
  typed: hasIdType,
  named: isNamedId,
  either: (attribute: Attr): boolean => isNamedId(attribute) || hasIdType(attribute),
};

/** The first descendant of `root` with this ID. */
export function elementWithId(root: NodeImpl, id: string, kind: keyof typeof idTests): Element | null {
  const index = TreeIndexes.of(documentOf(root)).get(root, kind, () => new IdIndex(root, idTests[kind]));
  return index.first(id);
}

interface Bearers {
  readonly all: Set<Element>;
  /** Null where an edit may have changed which is first. */
  first: Element | null;
}

class IdIndex implements TreeIndex {
  private readonly bearers = new Map<string, Bearers>();
  private readonly idsByElement = new Map<Element, string[]>();

  constructor(
    private readonly root: NodeImpl,
    private readonly isId: (attribute: Attr) => boolean,
  ) {}

  first(id: string): Element | null {
    const bearers = this.bearers.get(id);
    if (bearers === undefined) return null;
    return (bearers.first ??= [...bearers.all].reduce((a, b) => (byDocumentOrder(a, b) < 0 ? a : b)));
  }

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
    return 1 + attributesOf(element).length;
  }

  private add(element: Element): void {
    for (const attribute of attributesOf(element)) {
      const id = attribute[kValue];
      if (id === '' || !this.isId(attribute)) continue;
      this.idsByElement.set(element, [...(this.idsByElement.get(element) ?? []), id]);
      const all = this.bearers.get(id)?.all.add(element);
      this.bearers.set(
        id,
        all === undefined ? { all: new Set([element]), first: element } : { all, first: null },
      );
    }
  }

  private drop(element: Element): void {
    for (const id of new Set(this.idsByElement.get(element))) {
      const bearers = this.bearers.get(id)!;
      bearers.all.delete(element);
      if (bearers.all.size === 0) this.bearers.delete(id);
      else if (bearers.first === element) bearers.first = null;
    }
    this.idsByElement.delete(element);
  }
}
