import { cloneChildren } from './clone';
import type { EntityReference } from './entity-reference';
import { kFirstChild, kOwnerDocument, kTarget, kUnlink } from './internals';

/** Gives a reference the content of its entity as its document declares it, or none. */
export function expandReference(reference: EntityReference): void {
  while (reference[kFirstChild] !== null) reference[kUnlink](reference[kFirstChild]);
  const entity = reference[kOwnerDocument].doctype?.entities.getNamedItem(reference[kTarget]);
  if (entity) cloneChildren(entity, reference);
}
