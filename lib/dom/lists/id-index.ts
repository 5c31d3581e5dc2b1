import type { Attr } from '../attr';
import { attributesOf } from '../attribute-list';
import { hasIdType } from '../attribute-types';
import type { Element } from '../element';
import { ID } from '../flags';
import { kFlags, kName, kValue } from '../internals';
import type { NodeImpl } from '../node';
import { bearersOf, type KeysOf, NO_KEYS } from './key-index';

function isNamedId(attribute: Attr): boolean {
  const name = attribute[kName];
  return (name.localName === 'id' && name.namespaceURI === null) || (attribute[kFlags] & ID) !== 0;
}

function valuesWhere(isId: (attribute: Attr) => boolean): KeysOf {
  return (element) => {
    let ids = NO_KEYS;
    for (const attribute of attributesOf(element)) {
      if (attribute[kValue] !== '' && isId(attribute)) ids = [...ids, attribute[kValue]];
    }
    return ids;
  };
}

/** What counts as an ID: its type, as in Level 3; the name `id`, as in the DOM Standard; or either. */
const idsOf = {
  typed: valuesWhere(hasIdType),
  named: valuesWhere(isNamedId),
  either: valuesWhere((attribute) => isNamedId(attribute) || hasIdType(attribute)),
};

/** The first descendant of `root` with this ID. */
export function elementWithId(root: NodeImpl, id: string, kind: keyof typeof idsOf): Element | null {
  return bearersOf(root, id, kind, idsOf[kind])?.first ?? null;
}
