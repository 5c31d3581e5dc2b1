// https://www.w3.org/TR/xmlschema-2/#dc-defn
import { XSD_NAMESPACE } from '../../xml/namespaces';
import { compileFacets, type FacetCheck, type Facets } from './facets';
import { type PrefixResolver, type Primitive, STRING } from './primitives';
import { Invalid, listChoices, Value } from './value';
import { normalizeWhiteSpace, splitList } from './white-space';

export type Derivation = 'extension' | 'restriction' | 'list' | 'union' | 'substitution';

/** What a type changes of its base. */
export type SimpleTypeProperties = Partial<
  Pick<
    SimpleType,
    | 'name'
    | 'namespace'
    | 'final'
    | 'variety'
    | 'primitive'
    | 'itemType'
    | 'memberTypes'
    | 'facets'
    | 'lexicalRule'
    | 'role'
  >
>;

const NO_PREFIXES: PrefixResolver = () => null;

export class SimpleType {
  readonly kind = 'simple';
  /** Null for an anonymous type. */
  readonly name: string | null;
  readonly namespace: string | null;
  readonly final: readonly Derivation[];
  readonly variety: 'atomic' | 'list' | 'union';
  /** Meaningful for an atomic type. */
  readonly primitive: Primitive;
  readonly itemType: SimpleType | null;
  readonly memberTypes: readonly SimpleType[];
  readonly facets: Readonly<Facets>;
  /** Stands for the pattern of a built-in type, and is quicker. */
  readonly lexicalRule: ((text: string) => boolean) | null;
  /** The meaning that an atomic value has in its document. */
  readonly role: 'ID' | 'IDREF' | 'ENTITY' | null;
  /** Whether a value, or an item of one, can have a role. */
  readonly hasRole: boolean;
  /** Whether every text is valid and has no role, so that a validator need not look. */
  readonly acceptsAnything: boolean;
  private readonly checks: readonly FacetCheck[];

  /** Only anySimpleType has no base. */
  constructor(
    readonly base: SimpleType | null,
    own: SimpleTypeProperties,
  ) {
    this.name = own.name ?? null;
    this.namespace = own.namespace ?? null;
    this.final = own.final ?? [];
    this.variety = own.variety ?? base?.variety ?? 'atomic';
    this.primitive = own.primitive ?? base?.primitive ?? STRING;
    this.itemType = own.itemType ?? base?.itemType ?? null;
    this.memberTypes = own.memberTypes ?? base?.memberTypes ?? [];
    this.facets = own.facets ?? base?.facets ?? { whiteSpace: 'preserve' };
    this.lexicalRule = own.lexicalRule ?? base?.lexicalRule ?? null;
    this.role = own.role ?? base?.role ?? null;
    this.hasRole = this.role !== null || [this.itemType, ...this.memberTypes].some((type) => type?.hasRole);
    this.checks = compileFacets(this);
    this.acceptsAnything =
      this.variety === 'atomic' && this.primitive === STRING && !this.lexicalRule && this.checks.length === 0;
  }

  /** The nearest built-in type among this one and its bases. */
  get builtIn(): SimpleType {
    return this.namespace === XSD_NAMESPACE && this.name !== null ? this : this.base!.builtIn;
  }

  /** Normalises white space, then checks the text against the type and all its facets. */
  parse(text: string, resolvePrefix = NO_PREFIXES): Value | Invalid {
    const normalized = normalizeWhiteSpace(text, this.facets.whiteSpace);
    const value =
      this.variety === 'atomic'
        ? this.parseAtom(normalized, resolvePrefix)
        : this.variety === 'list'
          ? this.parseList(normalized, resolvePrefix)
          : this.parseUnion(normalized, resolvePrefix);
    if (value instanceof Invalid) return value;
    for (const check of this.checks) {
      const invalid = check(value);
      if (invalid !== null) return invalid;
    }
    return value;
  }

  private parseAtom(text: string, resolvePrefix: PrefixResolver): Value | Invalid {
    const data = this.lexicalRule?.(text) === false ? undefined : this.primitive.parse(text, resolvePrefix);
    return data === undefined ? this.malformed(text) : new Value(this, text, data);
  }

  private malformed(text: string): Invalid {
    const { hint } = this.primitive;
    const explain = (): string => `is not a valid ${this.builtIn.name}${hint ? ` (${hint})` : ''}`;
    return new Invalid('cvc-datatype-valid.1.2.1', text, explain);
  }

  private parseList(text: string, resolvePrefix: PrefixResolver): Value | Invalid {
    const items: Value[] = [];
    for (const token of splitList(text)) {
      const item = this.itemType!.parse(token, resolvePrefix);
      if (item instanceof Invalid) return item;
      items.push(item);
    }
    return new Value(this, text, items);
  }

  private parseUnion(text: string, resolvePrefix: PrefixResolver): Value | Invalid {
    for (const member of this.memberTypes) {
      const value = member.parse(text, resolvePrefix);
      if (value instanceof Value) return value;
    }
    return new Invalid('cvc-datatype-valid.1.2.3', text, () => `is not a valid ${this.describe()}`);
  }

  private describe(): string {
    if (this.variety === 'union') return listChoices(this.memberTypes.map((member) => member.describe()));
    if (this.name !== null) return this.name;
    if (this.itemType !== null) return `list of ${this.itemType.describe()}`;
    const choices = this.facets.enumeration?.map(({ text }) => text);
    return choices ? `choice (${listChoices(choices)})` : `restricted ${this.base!.describe()}`;
  }
}
