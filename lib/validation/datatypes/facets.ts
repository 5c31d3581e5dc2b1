// https://www.w3.org/TR/xmlschema-2/#rf-facets
import { fractionDigitsOf, totalDigitsOf } from './decimal';
import type { Pattern } from './pattern';
import type { SimpleType } from './simple-type';
import { Invalid, listChoices, quote, type Value } from './value';
import type { WhiteSpace } from './white-space';

export const LENGTH_FACETS = ['length', 'minLength', 'maxLength'] as const;
export const DIGIT_FACETS = ['totalDigits', 'fractionDigits'] as const;
export const BOUND_FACETS = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive'] as const;
export const FACET_NAMES = [
  ...LENGTH_FACETS,
  ...DIGIT_FACETS,
  ...BOUND_FACETS,
  'whiteSpace',
  'pattern',
  'enumeration',
] as const;

export type CountFacet = (typeof LENGTH_FACETS | typeof DIGIT_FACETS)[number];
export type BoundFacet = (typeof BOUND_FACETS)[number];
export type FacetName = (typeof FACET_NAMES)[number];

/** All the facets in force for a type, inherited ones included. */
export interface Facets extends Partial<Record<CountFacet, number>>, Partial<Record<BoundFacet, Value>> {
  whiteSpace: WhiteSpace;
  /** A value must match one pattern from each step of the derivation. */
  pattern?: readonly (readonly Pattern[])[];
  enumeration?: readonly Value[];
  /** Those that a derived type may not change. */
  fixed?: readonly FacetName[];
}

/** Null for a value that passes. */
export type FacetCheck = (value: Value) => Invalid | null;

/** Whether a facet allows a value, given the sign of their difference, and that in words. */
const RELATIONS: Record<CountFacet | BoundFacet, readonly [(order: number) => boolean, string]> = {
  length: [(order) => !order, 'exactly'],
  minLength: [(order) => !(order < 0), 'at least'],
  maxLength: [(order) => !(order > 0), 'at most'],
  totalDigits: [(order) => order <= 0, 'at most'],
  fractionDigits: [(order) => order <= 0, 'at most'],
  minInclusive: [(order) => order >= 0, 'at least'],
  minExclusive: [(order) => order > 0, 'greater than'],
  maxInclusive: [(order) => order <= 0, 'at most'],
  maxExclusive: [(order) => order < 0, 'less than'],
};

export function compileFacets(type: SimpleType): FacetCheck[] {
  const { facets } = type;
  const present = (name: FacetName): boolean => facets[name] !== undefined;
  const counts = [...LENGTH_FACETS, ...DIGIT_FACETS].filter(present);
  return [
    ...(facets.pattern ?? []).map(patternCheck),
    ...(facets.enumeration === undefined ? [] : [enumerationCheck(type, facets.enumeration)]),
    // That an integer has no fraction follows from its lexical rule.
    ...counts.flatMap((name) =>
      name === 'fractionDigits' && type.lexicalRule ? [] : countCheck(type, name),
    ),
    ...BOUND_FACETS.filter(present).map((name) => boundCheck(type, name)),
  ];
}

function failure(facet: FacetName, value: Value, explain: () => string): Invalid {
  return new Invalid(`cvc-${facet}-valid`, value.text, explain);
}

function patternCheck(patterns: readonly Pattern[]): FacetCheck {
  const explain = (): string =>
    `does not match the pattern ${listChoices(patterns.map(({ source }) => source))}`;
  return (value) => {
    let undecided: Pattern | null = null;
    for (const pattern of patterns) {
      const matches = pattern.matches(value.text);
      if (matches) return null;
      if (matches === null) undecided = pattern;
    }
    return undecided === null ? failure('pattern', value, explain) : tooAmbiguous(value, undecided);
  };
}

function tooAmbiguous({ text }: Value, { source }: Pattern): Invalid {
  const explain = (): string =>
    `takes too many steps to check against the ambiguous pattern ${quote(source)}`;
  return new Invalid('limit-exceeded', text, explain);
}

function enumerationCheck({ variety, primitive }: SimpleType, choices: readonly Value[]): FacetCheck {
  const keyOf = (value: Value): string => (variety === 'atomic' ? primitive.key(value.data) : value.key);
  const keys = new Set(choices.map(keyOf));
  const explain = (): string => `is not allowed; expected ${listChoices(choices, ({ text }) => quote(text))}`;
  return (value) => (keys.has(keyOf(value)) ? null : failure('enumeration', value, explain));
}

function countCheck(type: SimpleType, facet: CountFacet): FacetCheck {
  const limit = type.facets[facet]!;
  const [allows, relation] = RELATIONS[facet];
  const [measure, unit] = measureFor(type, facet);
  const fail = (value: Value, count: number): Invalid =>
    failure(
      facet,
      value,
      () => `has ${count} ${unit}${count === 1 ? '' : 's'}; expected ${relation} ${limit}`,
    );
  return (value) => {
    const count = measure(value.data as never);
    return allows(count - limit) ? null : fail(value, count);
  };
}

function measureFor(
  { variety, primitive }: SimpleType,
  facet: CountFacet,
): [(data: never) => number, string] {
  if (facet === 'totalDigits') return [totalDigitsOf, 'digit'];
  if (facet === 'fractionDigits') return [fractionDigitsOf, 'decimal place'];
  if (variety === 'list') return [(items: Value[]) => items.length, 'item'];
  return [primitive.length!, primitive.name.endsWith('Binary') ? 'byte' : 'character'];
}

function boundCheck({ facets, primitive }: SimpleType, facet: BoundFacet): FacetCheck {
  const bound = facets[facet]!;
  const [allows, relation] = RELATIONS[facet];
  const explain = (): string => `must be ${relation} ${bound.text}`;
  return (value) =>
    allows(primitive.compare!(value.data, bound.data)) ? null : failure(facet, value, explain);
}
