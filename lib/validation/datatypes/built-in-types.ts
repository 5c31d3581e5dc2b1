// https://www.w3.org/TR/xmlschema-2/#built-in-datatypes
import { isName, isNcName, isNmtoken } from '../../xml/characters';
import { XSD_NAMESPACE } from '../../xml/namespaces';
import type { Facets } from './facets';
import { PRIMITIVES, STRING } from './primitives';
import { SimpleType, type SimpleTypeProperties } from './simple-type';
import { Value } from './value';

const COLLAPSED: Facets = { whiteSpace: 'collapse', fixed: ['whiteSpace'] };

const types = new Map<string, SimpleType>();

/** By local name. */
export const BUILT_IN_TYPES: ReadonlyMap<string, SimpleType> = types;

/** The built-in type of a name that is known to have one. */
export function builtInType(name: string): SimpleType {
  return types.get(name)!;
}

export const ANY_SIMPLE_TYPE = new SimpleType(null, { name: 'anySimpleType', namespace: XSD_NAMESPACE });
types.set('anySimpleType', ANY_SIMPLE_TYPE);

export function listOf(itemType: SimpleType, own: SimpleTypeProperties = {}): SimpleType {
  return new SimpleType(ANY_SIMPLE_TYPE, { ...own, variety: 'list', itemType, facets: COLLAPSED });
}

export function unionOf(memberTypes: readonly SimpleType[], own: SimpleTypeProperties = {}): SimpleType {
  return new SimpleType(ANY_SIMPLE_TYPE, { ...own, variety: 'union', memberTypes });
}

function define(name: string, base: string | SimpleType, own: SimpleTypeProperties): void {
  const baseType = typeof base === 'string' ? builtInType(base) : base;
  types.set(name, new SimpleType(baseType, { ...own, name, namespace: XSD_NAMESPACE }));
}

function defineInteger(name: string, base: string, min: bigint | null, max: bigint | null): void {
  const bound = (limit: bigint | null): Value | undefined =>
    limit === null ? undefined : new Value(builtInType(base), String(limit), String(limit));
  define(name, base, {
    facets: { ...builtInType(base).facets, minInclusive: bound(min), maxInclusive: bound(max) },
  });
}

function isLanguage(text: string): boolean {
  return text.split('-').every((part, index) => (index ? /^[a-z\d]{1,8}$/i : /^[a-z]{1,8}$/i).test(part));
}

for (const primitive of PRIMITIVES) {
  define(primitive.name, ANY_SIMPLE_TYPE, primitive === STRING ? {} : { primitive, facets: COLLAPSED });
}

define('normalizedString', 'string', { facets: { whiteSpace: 'replace' } });
define('token', 'normalizedString', { facets: { whiteSpace: 'collapse' } });
define('language', 'token', { lexicalRule: isLanguage });
define('NMTOKEN', 'token', { lexicalRule: isNmtoken });
define('Name', 'token', { lexicalRule: isName });
define('NCName', 'Name', { lexicalRule: isNcName });
for (const role of ['ID', 'IDREF', 'ENTITY'] as const) define(role, 'NCName', { role });
for (const [name, item] of Object.entries({ NMTOKENS: 'NMTOKEN', IDREFS: 'IDREF', ENTITIES: 'ENTITY' })) {
  define(name, listOf(builtInType(item), { namespace: XSD_NAMESPACE }), {
    facets: { ...COLLAPSED, minLength: 1 },
  });
}

define('integer', 'decimal', {
  lexicalRule: (text) => !text.includes('.'),
  facets: { ...COLLAPSED, fractionDigits: 0, fixed: ['whiteSpace', 'fractionDigits'] },
});
defineInteger('nonPositiveInteger', 'integer', null, 0n);
defineInteger('negativeInteger', 'nonPositiveInteger', null, -1n);
defineInteger('long', 'integer', -(2n ** 63n), 2n ** 63n - 1n);
defineInteger('int', 'long', -(2n ** 31n), 2n ** 31n - 1n);
defineInteger('short', 'int', -32768n, 32767n);
defineInteger('byte', 'short', -128n, 127n);
defineInteger('nonNegativeInteger', 'integer', 0n, null);
defineInteger('positiveInteger', 'nonNegativeInteger', 1n, null);
defineInteger('unsignedLong', 'nonNegativeInteger', 0n, 2n ** 64n - 1n);
defineInteger('unsignedInt', 'unsignedLong', 0n, 2n ** 32n - 1n);
defineInteger('unsignedShort', 'unsignedInt', 0n, 65535n);
defineInteger('unsignedByte', 'unsignedShort', 0n, 255n);
