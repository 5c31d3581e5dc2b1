// https://www.w3.org/TR/xmlschema-1/#Schemas
import { XSD_NAMESPACE, XSI_NAMESPACE } from '../../../xml/namespaces';
import type { GroupParticle } from '../../automaton/particle';
import { BUILT_IN_TYPES, builtInType, listOf } from '../../datatypes/built-in-types';
import { nameKey } from '../../datatypes/primitives';
import { ANY_TYPE, type Term, type TypeDefinition } from './complex-type';
import type { AttributeDeclaration, AttributeSet, ElementDeclaration } from './declarations';
import type { IdentityConstraint } from './identity-constraint';
import { type ComponentName, componentName } from './names';

/** What each symbol space holds. */
export interface Components {
  type: TypeDefinition;
  element: ElementDeclaration;
  attribute: AttributeDeclaration;
  group: GroupParticle<Term>;
  attributeGroup: AttributeSet;
  notation: ComponentName;
  identityConstraint: IdentityConstraint;
}

export type SymbolSpace = keyof Components;

/** The named components of a schema. It may add to another, as when a document's hints bring in more. */
export class Grammar {
  readonly namespaces: Set<string | null>;
  private readonly spaces: { [Space in SymbolSpace]: Map<string, Components[Space]> };

  constructor(base?: Grammar) {
    const inherited = base?.spaces;
    this.namespaces = new Set(base?.namespaces);
    this.spaces = {
      type: new Map(inherited?.type),
      element: new Map(inherited?.element),
      attribute: new Map(inherited?.attribute),
      group: new Map(inherited?.group),
      attributeGroup: new Map(inherited?.attributeGroup),
      notation: new Map(inherited?.notation),
      identityConstraint: new Map(inherited?.identityConstraint),
    };
  }

  /** The components of one kind, by key. */
  all<Space extends SymbolSpace>(space: Space): Map<string, Components[Space]> {
    return this.spaces[space];
  }

  find<Space extends SymbolSpace>(space: Space, key: string): Components[Space] | null {
    return this.spaces[space].get(key) ?? null;
  }
}

/** What every schema has without saying so. */
export const BUILT_IN_GRAMMAR = new Grammar();

for (const type of [ANY_TYPE, ...BUILT_IN_TYPES.values()]) {
  BUILT_IN_GRAMMAR.all('type').set(nameKey(XSD_NAMESPACE, type.name!), type);
}
for (const [localName, type] of Object.entries({
  type: builtInType('QName'),
  nil: builtInType('boolean'),
  schemaLocation: listOf(builtInType('anyURI')),
  noNamespaceSchemaLocation: builtInType('anyURI'),
})) {
  const name = componentName(XSI_NAMESPACE, localName);
  BUILT_IN_GRAMMAR.all('attribute').set(name.key, { ...name, type, valueConstraint: null });
}
