// https://www.w3.org/TR/xmlschema-1/#cAttribute_Declarations and #cElement_Declarations
import type { PrefixResolver } from '../../datatypes/primitives';
import type { Derivation, SimpleType } from '../../datatypes/simple-type';
import type { Value } from '../../datatypes/value';
import type { TypeDefinition } from './complex-type';
import type { IdentityConstraint } from './identity-constraint';
import type { ComponentName } from './names';
import type { Wildcard } from './wildcard';

/** A default or fixed value. */
export interface ValueConstraint {
  readonly fixed: boolean;
  /** As the schema writes it, with the prefixes in scope there. */
  readonly text: string;
  readonly resolvePrefix: PrefixResolver;
  readonly value: Value;
}

export interface AttributeDeclaration extends ComponentName {
  readonly type: SimpleType;
  readonly valueConstraint: ValueConstraint | null;
}

export interface AttributeUse {
  readonly declaration: AttributeDeclaration;
  readonly required: boolean;
  /** Its own, or else the declaration's. */
  readonly valueConstraint: ValueConstraint | null;
}

/** The attributes of a complex type or an attribute group. */
export interface AttributeSet {
  readonly uses: ReadonlyMap<string, AttributeUse>;
  readonly wildcard: Wildcard | null;
}

/** Declarations and types refer to each other in circles, so the writable fields are filled in late. */
export interface ElementDeclaration extends ComponentName {
  readonly kind: 'element';
  readonly nillable: boolean;
  readonly abstract: boolean;
  readonly block: readonly Derivation[];
  readonly final: readonly Derivation[];
  /** Of its substitution group. */
  readonly head: ElementDeclaration | null;
  readonly identityConstraints: readonly IdentityConstraint[];
  type: TypeDefinition;
  valueConstraint: ValueConstraint | null;
  /** The other elements that may stand in its place, by key. */
  substitutes: Map<string, ElementDeclaration> | null;
}

/** Whether a value that `inherited` fixes, if it fixes one, is fixed by `own` as well. */
export function keepsFixedValue(own: ValueConstraint | null, inherited: ValueConstraint | null): boolean {
  return !inherited?.fixed || (own !== null && own.fixed && own.value.key === inherited.value.key);
}
