import { cloneChildren } from './clone';
import type { EntityReference } from './entity-reference';
import { kOwnerDocument, kTarget, kUnlinkAll } from './internals';

/** Gives a reference the content of its entity as its document declares it, or none. */
export function expandReference(reference: EntityReference): void {
  reference[kUnlinkAll]();
  const entity = reference[kOwnerDocument].doctype?.entities.getNamedItem(reference[kTarget]);
  if (entity) cloneChildren(entity, reference);
}
