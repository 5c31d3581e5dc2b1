import type { Derivation } from '../../datatypes/simple-type';
import { ANY_TYPE, type TypeDefinition } from './complex-type';
import type { ElementDeclaration } from './declarations';

/** Null for anyType. */
export function baseOf(type: TypeDefinition): TypeDefinition | null {
  return type.base ?? (type === ANY_TYPE ? null : ANY_TYPE);
}

/** Lists and unions count as restrictions of anySimpleType. */
export function methodOf(type: TypeDefinition): 'extension' | 'restriction' {
  return type.kind === 'complex' ? type.derivation : 'restriction';
}

/** https://www.w3.org/TR/xmlschema-1/#cos-ct-derived-ok and #cos-st-derived-ok */
export function isDerived(
  type: TypeDefinition,
  ancestor: TypeDefinition,
  blocked: readonly Derivation[] = [],
): boolean {
  for (let step: TypeDefinition | null = type; step !== ancestor; step = baseOf(step)) {
    if (step === null) {
      return (
        ancestor.kind === 'simple' && ancestor.memberTypes.some((member) => isDerived(type, member, blocked))
      );
    }
    if (blocked.includes(methodOf(step))) return false;
  }
  return true;
}

/** The derivations that may not lead from an element's declared type to the one that xsi:type names. */
export function blockedDerivations({ block, type }: ElementDeclaration): readonly Derivation[] {
  return type.kind === 'complex' ? [...block, ...type.block] : block;
}

/** The heads in whose place an element may stand. https://www.w3.org/TR/xmlschema-1/#cos-equiv-derived-ok-rec */
export function substitutableHeads(member: ElementDeclaration): ElementDeclaration[] {
  const heads: ElementDeclaration[] = [];
  for (let { head } = member; head !== null; head = head.head) {
    if (head.block.includes('substitution')) continue;
    const blocked = new Set(head.block);
    for (let step: TypeDefinition | null = member.type; step !== null && step !== head.type;) {
      step = baseOf(step);
      if (step?.kind === 'complex') for (const method of step.block) blocked.add(method);
    }
    if (isDerived(member.type, head.type, [...blocked])) heads.push(head);
  }
  return heads;
}
