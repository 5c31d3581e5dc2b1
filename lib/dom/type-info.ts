import type { Attr } from './attr';
import { declarationOf } from './attribute-types';
import type { Element } from './element';
import { isAttr } from './tree';
import { defineInterface, illegalConstructor } from './web-idl';

const derivationMethods = {
  DERIVATION_RESTRICTION: 1,
  DERIVATION_EXTENSION: 2,
  DERIVATION_UNION: 4,
  DERIVATION_LIST: 8,
} as const;

/** The type of an element or attribute. https://www.w3.org/TR/DOM-Level-3-Core/core.html#TypeInfo */
export class TypeInfo {
  declare static readonly DERIVATION_RESTRICTION: 1;
  declare static readonly DERIVATION_EXTENSION: 2;
  declare static readonly DERIVATION_UNION: 4;
  declare static readonly DERIVATION_LIST: 8;

  /** @internal */
  constructor(typeNamespace: string | null, typeName: string | null) {
    if (typeName === undefined) illegalConstructor();
    this.typeNamespace = typeNamespace;
    this.typeName = typeName;
  }

  readonly typeNamespace: string | null;
  readonly typeName: string | null;

  /** A DTD's types derive from nothing. */
  isDerivedFrom(_typeNamespace: string | null, _typeName: string, _derivationMethod: number): boolean {
    return false;
  }
}
defineInterface(TypeInfo, 'TypeInfo', derivationMethods);

const DTD_TYPE_NAMESPACE = 'http://www.w3.org/TR/REC-xml';

const untyped = new TypeInfo(null, null);
const assignedTypes = new WeakMap<Element | Attr, TypeInfo>();

/** Records the type that schema validation found. Null forgets it. */
export function setTypeInfo(node: Element | Attr, type: TypeInfo | null): void {
  if (type === null) assignedTypes.delete(node);
  else assignedTypes.set(node, type);
}

export function typeInfoOf(node: Element | Attr): TypeInfo {
  const declared = isAttr(node) ? declarationOf(node)?.type : undefined;
  return (
    assignedTypes.get(node) ?? (declared === undefined ? untyped : new TypeInfo(DTD_TYPE_NAMESPACE, declared))
  );
}
