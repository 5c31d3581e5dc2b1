// An attribute's passage between holding a plain string and having children.
import type { Attr } from './attr';
import { HAS_STRING, REACTS } from './flags';
import { kFlags, kOwnerDocument, kUnlinkAll } from './internals';
import { documentOf } from './tree';

export function holdsString(attribute: Attr): boolean {
  return (attribute[kFlags] & HAS_STRING) !== 0;
}

/** The children that follow must come to the same text as the value. */
export function becomeParent(attribute: Attr): void {
  attribute[kOwnerDocument] = documentOf(attribute);
  attribute[kFlags] = (attribute[kFlags] & ~HAS_STRING) | REACTS;
}

export function becomeString(attribute: Attr): void {
  attribute[kUnlinkAll]();
  attribute[kFlags] = (attribute[kFlags] & ~REACTS) | HAS_STRING;
}
