// https://www.w3.org/TR/DOM-Level-3-Core/core.html#TypeInfo
import { TypeInfo } from '../../../dom/type-info';
import type { SimpleType } from '../../datatypes/simple-type';
import { simpleContentOf, type TypeDefinition } from '../components/complex-type';
import type { AttributeUse, ElementDeclaration } from '../components/declarations';
import { baseOf, methodOf } from '../components/derivation';

/** No declared type can have this name. */
const ANONYMOUS = '#anonymous';

/** Keeps the components out of sight of those who print or copy a node's type. */
const assessments = new WeakMap<TypeInfo, Assessment>();
const cache = new WeakMap<object, Map<TypeDefinition, TypeInfo>>();

/** What a node was validated against. */
export interface Assessment {
  readonly type: TypeDefinition;
  /** Null for an element that has a type by xsi:type alone. */
  readonly declaration: ElementDeclaration | AttributeUse | null;
}

class SchemaTypeInfo extends TypeInfo {
  override isDerivedFrom(typeNamespace: string | null, typeName: string, derivationMethod: number): boolean {
    const isOther = ({ namespace, name }: TypeDefinition): boolean =>
      name !== null && name === typeName && namespace === (typeNamespace || null);
    return ancestorsOf(assessments.get(this)!.type, derivationMethod >>> 0).some(isOther);
  }
}

/** Nodes of one declaration and type share one object. */
export function typeInfoFor(type: TypeDefinition, declaration: Assessment['declaration'] = null): TypeInfo {
  let byType = cache.get(declaration ?? type);
  if (byType === undefined) cache.set(declaration ?? type, (byType = new Map()));
  let info = byType.get(type);
  if (info === undefined) {
    byType.set(type, (info = new SchemaTypeInfo(type.namespace, type.name ?? ANONYMOUS)));
    assessments.set(info, { type, declaration });
  }
  return info;
}

/** Null for a type that does not come from a schema. */
export function assessmentOf(info: TypeInfo): Assessment | null {
  return assessments.get(info) ?? null;
}

/** The types from which one derives by any of the methods in a mask, or by any mixture of them for 0. */
function ancestorsOf(type: TypeDefinition, methods: number): TypeDefinition[] {
  if (methods === 0) return allAncestorsOf(type);
  const restricted = restrictionsOf(type);
  const text = simpleContentOf(type);
  const ancestors = methods & TypeInfo.DERIVATION_RESTRICTION ? [...restricted] : [];
  if (methods & TypeInfo.DERIVATION_EXTENSION) {
    for (let base = baseOf(restricted.at(-1)!); base !== null; base = baseOf(base)) ancestors.push(base);
  }
  const members = methods & TypeInfo.DERIVATION_UNION && text ? membersOf(text) : [];
  const items = methods & TypeInfo.DERIVATION_LIST && text?.itemType ? [text.itemType] : [];
  return [...ancestors, ...[...members, ...items].flatMap(restrictionsOf)];
}

/** A type and its bases, as far as the first that is an extension. */
function restrictionsOf(type: TypeDefinition): TypeDefinition[] {
  const chain: TypeDefinition[] = [];
  for (
    let step: TypeDefinition | null = type;
    step !== null;
    step = methodOf(step) === 'extension' ? null : baseOf(step)
  ) {
    chain.push(step);
  }
  return chain;
}

function membersOf(type: SimpleType): SimpleType[] {
  return type.memberTypes.flatMap((member) => [member, ...membersOf(member)]);
}

function allAncestorsOf(type: TypeDefinition): TypeDefinition[] {
  const ancestors = new Set([type]);
  for (const step of ancestors) {
    const parts = step.kind === 'simple' ? [step.itemType, ...step.memberTypes] : [];
    for (const next of [baseOf(step), ...parts]) if (next !== null) ancestors.add(next);
  }
  return [...ancestors];
}
