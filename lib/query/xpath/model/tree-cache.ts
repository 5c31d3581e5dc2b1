import type { Document } from '../../../dom/document';
import { kTreeChanges, kValueChanges } from '../../../dom/internals';
import type { NodeImpl } from '../../../dom/node';
import { documentOf } from '../../../dom/tree';

/** Keeps something for each node until the next edit of its document. */
export class TreeCache<Item> {
  private readonly documents = new WeakMap<Document, { changes: number; items: WeakMap<NodeImpl, Item> }>();

  get(node: NodeImpl, create: () => Item): Item {
    const document = documentOf(node);
    const changes = document[kTreeChanges] + document[kValueChanges];
    let entry = this.documents.get(document);
    if (entry?.changes !== changes) this.documents.set(document, (entry = { changes, items: new WeakMap() }));
    if (!entry.items.has(node)) entry.items.set(node, create());
    return entry.items.get(node)!;
  }
}
