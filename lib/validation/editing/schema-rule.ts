// What a schema allows in one element. https://www.w3.org/TR/xmlschema-1/#cvc-elt
import { attributesOf } from '../../dom/attribute-list';
import type { Element } from '../../dom/element';
import { kName, kValue } from '../../dom/internals';
import { locateNamespace } from '../../dom/namespace-lookup';
import type { NodeImpl } from '../../dom/node';
import { XML_NAMESPACE, XSI_NAMESPACE } from '../../xml/namespaces';
import type { XmlName } from '../../xml/xml-name';
import { builtInType } from '../datatypes/built-in-types';
import { canonicalText } from '../datatypes/canonical';
import { nameKey, type PrefixResolver, QNAME } from '../datatypes/primitives';
import type { SimpleType } from '../datatypes/simple-type';
import { Invalid, quote } from '../datatypes/value';
import { isFixedValue } from '../schema/assessment/values';
import {
  ANY_TYPE,
  declarationsOf,
  simpleContentOf,
  type Term,
  type TypeDefinition,
} from '../schema/components/complex-type';
import type { AttributeUse, ElementDeclaration, ValueConstraint } from '../schema/components/declarations';
import { blockedDerivations, isDerived } from '../schema/components/derivation';
import type { Grammar } from '../schema/components/grammar';
import { type ComponentName, keyOf, namespaceOfKey } from '../schema/components/names';
import type { Wildcard } from '../schema/components/wildcard';
import { ElementEditVAL } from './constants';
import type { AttributeRule, Candidate, ElementRule, Fault, State, ValueRule } from './guide';

const XSI_TYPE = nameKey(XSI_NAMESPACE, 'type');
const XSI_NIL = nameKey(XSI_NAMESPACE, 'nil');

const contentTypes = {
  empty: ElementEditVAL.VAL_EMPTY_CONTENTTYPE,
  simple: ElementEditVAL.VAL_SIMPLE_CONTENTTYPE,
  mixed: ElementEditVAL.VAL_MIXED_CONTENTTYPE,
  'element-only': ElementEditVAL.VAL_ELEMENTS_CONTENTTYPE,
};

const ANY_ATTRIBUTE: AttributeRule = {
  isRequired: false,
  defaultValue: null,
  enumeratedValues: null,
  check: () => null,
};

export class SchemaElementRule implements ElementRule {
  private constructor(
    private readonly declaration: ElementDeclaration | null,
    private readonly type: TypeDefinition,
    private readonly isNil: boolean,
    /** Null inside a wildcard that skips its content. */
    private readonly grammar: Grammar | null,
  ) {}

  /** Null unless a declaration or `xsi:type` gives the element a type, or it need not have one. */
  static of(
    element: Element,
    declaration: ElementDeclaration | null,
    grammar: Grammar,
    isLax = false,
  ): ElementRule | null {
    let rule = new SchemaElementRule(declaration, declaration?.type ?? ANY_TYPE, false, grammar);
    for (const attribute of attributesOf(element))
      rule = rule.withAttribute(attribute[kName], attribute[kValue], element);
    return declaration?.abstract || (declaration === null && rule.type === ANY_TYPE && !isLax) ? null : rule;
  }

  get contentType(): number {
    return contentTypes[
      this.isNil ? 'empty' : this.type.kind === 'simple' ? 'simple' : this.type.content.kind
    ];
  }

  get start(): State | null {
    return (!this.isNil && this.type.kind === 'complex' && this.type.model?.start) || null;
  }

  get value(): ValueRule | null {
    const constraint = this.declaration?.valueConstraint ?? null;
    const type = simpleContentOf(this.type) ?? (constraint && builtInType('string'));
    return this.isNil || type === null ? null : valueRule(type, constraint);
  }

  allowedChildren(): Candidate[] {
    return this.terms.flatMap(candidatesOf);
  }

  candidatesAt(state: State): Candidate[] {
    return (state.expected() as Term[]).flatMap(candidatesOf);
  }

  childRule(key: string, child: Element): ElementRule | null {
    const { type, grammar } = this;
    if (grammar === null) return this;
    const local = type.kind === 'complex' ? type.childDeclaration(key) : null;
    if (local !== null) return SchemaElementRule.of(child, local, grammar);
    const wildcard = this.terms.find(
      (term): term is Wildcard => term.kind === 'wildcard' && term.allows(namespaceOfKey(key)),
    );
    if (wildcard?.process === 'skip') return new SchemaElementRule(null, ANY_TYPE, false, null);
    return SchemaElementRule.of(child, grammar.find('element', key), grammar, wildcard?.process === 'lax');
  }

  allowedAttributes(): Candidate[] {
    const wildcard = this.type.kind === 'complex' ? this.type.attributes.wildcard : null;
    return [
      ...this.uses.map(({ declaration }) => candidateOf(declaration)),
      ...(wildcard ? candidatesOf(wildcard) : []),
    ];
  }

  requiredAttributes(): Candidate[] {
    return this.uses.filter(({ required }) => required).map(({ declaration }) => candidateOf(declaration));
  }

  attributeRule(name: XmlName, element: Element): AttributeRule | null {
    if (this.grammar === null || /^xmlns(:|$)/.test(name.qualifiedName)) return ANY_ATTRIBUTE;
    const key = savedKeyOf(name, element, 'attribute');
    if (key === XSI_TYPE) return { ...ANY_ATTRIBUTE, check: (value, scope) => this.typeFault(value, scope) };
    if (key === XSI_NIL && this.declaration?.nillable === false) return null;

    const { uses, wildcard } =
      this.type.kind === 'complex' ? this.type.attributes : { uses: null, wildcard: null };
    const use = uses?.get(key);
    if (use !== undefined)
      return { ...valueRule(use.declaration.type, use.valueConstraint), isRequired: use.required };
    const namespace = namespaceOfKey(key);
    const process = wildcard?.allows(namespace)
      ? wildcard.process
      : namespace === XSI_NAMESPACE
        ? 'strict'
        : null;
    const global = process === 'lax' || process === 'strict' ? this.grammar.find('attribute', key) : null;
    if (global !== null) return { ...valueRule(global.type, global.valueConstraint), isRequired: false };
    return process === 'lax' || process === 'skip' ? ANY_ATTRIBUTE : null;
  }

  withAttribute(name: XmlName, value: string | null, element: Element): SchemaElementRule {
    const { declaration, type, isNil, grammar } = this;
    const key = grammar && savedKeyOf(name, element, 'attribute');
    if (key === XSI_NIL) {
      return new SchemaElementRule(
        declaration,
        type,
        declaration?.nillable === true && /^\s*(true|1)\s*$/.test(value ?? ''),
        grammar,
      );
    }
    if (key !== XSI_TYPE) return this;
    const named = value === null ? null : this.typeNamed(value, element);
    return new SchemaElementRule(declaration, named ?? declaration?.type ?? ANY_TYPE, isNil, grammar);
  }

  private get terms(): Term[] {
    return (!this.isNil && this.type.kind === 'complex' && this.type.model?.terms) || [];
  }

  private get uses(): AttributeUse[] {
    return this.type.kind === 'complex' ? [...this.type.attributes.uses.values()] : [];
  }

  private typeNamed(text: string, scope: Element): TypeDefinition | null {
    const name = QNAME.parse(text.trim(), prefixesAt(scope));
    return name === undefined ? null : this.grammar!.find('type', QNAME.key(name));
  }

  private typeFault(text: string, scope: Element): Fault {
    const type = this.typeNamed(text, scope);
    if (type === null) return `there is no type ${quote(text)}`;
    const { declaration } = this;
    const mayReplace =
      declaration === null || isDerived(type, declaration.type, blockedDerivations(declaration));
    return mayReplace && !(type.kind === 'complex' && type.abstract)
      ? null
      : `the type ${quote(text)} cannot replace the declared one`;
  }
}

function prefixesAt(scope: NodeImpl): PrefixResolver {
  return (prefix) => (prefix === 'xml' ? XML_NAMESPACE : locateNamespace(scope, prefix || null));
}

/** A name made without a namespace means what it will mean once it is saved and read again. */
export function savedKeyOf(name: XmlName, scope: NodeImpl, kind: 'element' | 'attribute'): string {
  const colon = name.namespaceURI === null ? name.localName.indexOf(':') : -1;
  if (colon < 0 && (name.namespaceAware || kind === 'attribute')) return keyOf(name);
  const namespace = prefixesAt(scope)(name.localName.slice(0, Math.max(colon, 0)));
  return namespace === null ? name.localName : nameKey(namespace, name.localName.slice(colon + 1));
}

export function candidateOf({ namespace, name, key }: ComponentName): Candidate {
  return { namespaceURI: namespace, name, key };
}

/** https://www.w3.org/TR/DOM-Level-3-Val/validation.html#VAL-Interfaces-ElementEditVAL */
function candidatesOf(term: Term): Candidate[] {
  if (term.kind === 'element')
    return declarationsOf(term)
      .filter(({ abstract }) => !abstract)
      .map(candidateOf);
  const { negated, namespaces } = term;
  if (!negated)
    return namespaces.map((namespaceURI) => ({ namespaceURI, name: null, key: nameKey(namespaceURI, '*') }));
  const name = namespaces.length === 0 ? '##any' : '##other';
  return [
    { namespaceURI: namespaces.find((excluded) => excluded !== null) ?? null, name, key: nameKey(name, '*') },
  ];
}

function valueRule(type: SimpleType, constraint: ValueConstraint | null): ValueRule {
  return {
    defaultValue: constraint && canonicalText(constraint.value),
    enumeratedValues: enumerationOf(type),
    check(text, scope) {
      const value = type.parse(text, prefixesAt(scope));
      if (value instanceof Invalid) return value.message;
      return constraint?.fixed && !isFixedValue(value, type, constraint)
        ? `the value is fixed at ${quote(constraint.text)}`
        : null;
    },
  };
}

/** A union has one if all its members have. */
function enumerationOf(type: SimpleType): string[] | null {
  if (type.facets.enumeration !== undefined) return type.facets.enumeration.map(canonicalText);
  const members = type.memberTypes.map(enumerationOf);
  return type.variety === 'union' && members.every((values) => values !== null) ? members.flat() : null;
}
