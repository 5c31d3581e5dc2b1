// Deriving a simple type by facets, with the constraints on each. https://www.w3.org/TR/xmlschema-2/#rf-facets
import { builtInType } from './built-in-types';
import {
  BOUND_FACETS,
  type BoundFacet,
  type CountFacet,
  DIGIT_FACETS,
  type FacetName,
  type Facets,
  LENGTH_FACETS,
} from './facets';
import { Pattern, PatternSyntaxError } from './pattern';
import { DECIMAL, type PrefixResolver } from './primitives';
import type { SimpleType } from './simple-type';
import { Invalid, quote, type Value } from './value';
import { normalizeWhiteSpace, WHITE_SPACE_MODES, type WhiteSpace } from './white-space';

/** A facet as a schema writes it. */
export interface FacetSource {
  readonly name: FacetName;
  readonly value: string;
  readonly fixed: boolean;
  readonly resolvePrefix: PrefixResolver;
  report(code: string, message: string): void;
}

type OrderedFacet = CountFacet | BoundFacet;

/** Pairs in which the first may not exceed the second, nor equal it where the pair is strict. */
const ORDERED_PAIRS: readonly (readonly [OrderedFacet, OrderedFacet, code: string, strict?: boolean])[] = [
  ['minLength', 'maxLength', 'minLength-less-than-equal-to-maxLength'],
  ['minLength', 'length', 'length-minLength-maxLength'],
  ['length', 'maxLength', 'length-minLength-maxLength'],
  ['fractionDigits', 'totalDigits', 'fractionDigits-totalDigits'],
  ['minInclusive', 'maxInclusive', 'minInclusive-less-than-equal-to-maxInclusive'],
  ['minExclusive', 'maxExclusive', 'minExclusive-less-than-equal-to-maxExclusive'],
  ['minInclusive', 'maxExclusive', 'minInclusive-less-than-maxExclusive', true],
  ['minExclusive', 'maxInclusive', 'minExclusive-less-than-maxInclusive', true],
];

/** The facets of a restriction of `base`. One that breaks a rule is reported to its source. */
export function restrictFacets(base: SimpleType, sources: readonly FacetSource[]): Facets {
  const restriction = new Restriction(base);
  for (const source of sources) restriction.add(source);
  return restriction.finish();
}

function applicableFacets({ variety, primitive }: SimpleType): FacetName[] {
  if (variety === 'union') return ['pattern', 'enumeration'];
  if (primitive.name === 'boolean') return ['pattern', 'whiteSpace'];
  const sizes = variety === 'list' || primitive.length ? LENGTH_FACETS : BOUND_FACETS;
  return ['pattern', 'enumeration', 'whiteSpace', ...sizes, ...(primitive === DECIMAL ? DIGIT_FACETS : [])];
}

function isBound(name: FacetName): name is BoundFacet {
  return name.endsWith('clusive');
}

function show(facet: number | Value): string | number {
  return typeof facet === 'number' ? facet : facet.text;
}

class Restriction {
  private readonly facets: Facets;
  private readonly given = new Map<FacetName, FacetSource>();
  private readonly patterns: Pattern[] = [];
  private readonly enumeration: Value[] = [];

  constructor(private readonly base: SimpleType) {
    this.facets = { ...base.facets };
  }

  add(source: FacetSource): void {
    const { name } = source;
    if (!applicableFacets(this.base).includes(name)) {
      const kind = this.base.variety === 'atomic' ? this.base.builtIn.name : `a ${this.base.variety}`;
      source.report('cos-applicable-facets', `The ${name} facet does not apply to ${kind}`);
    } else if (name === 'pattern') {
      this.addPattern(source);
    } else if (name === 'enumeration') {
      const value = this.parse(this.base, source);
      if (value !== null) this.enumeration.push(value);
    } else if (this.given.has(name)) {
      source.report('src-single-facet-value', `The ${name} facet is given twice`);
    } else {
      this.given.set(name, source);
      if (name === 'whiteSpace') this.setWhiteSpace(source);
      else if (isBound(name)) this.setBound(name, source);
      else this.setCount(name, source);
      if (source.fixed) this.facets.fixed = [...(this.facets.fixed ?? []), name];
    }
  }

  finish(): Facets {
    const { facets } = this;
    if (this.patterns.length > 0) facets.pattern = [...(facets.pattern ?? []), this.patterns];
    if (this.enumeration.length > 0) facets.enumeration = this.enumeration;
    this.checkCombinations();
    this.checkOrder();
    return facets;
  }

  private addPattern(source: FacetSource): void {
    try {
      this.patterns.push(new Pattern(source.value));
    } catch (error) {
      if (!(error instanceof PatternSyntaxError)) throw error;
      source.report('invalid-regex', `The pattern ${source.value} is not valid: ${error.message}`);
    }
  }

  private setWhiteSpace(source: FacetSource): void {
    const mode = normalizeWhiteSpace(source.value, 'collapse') as WhiteSpace;
    const inherited = this.base.facets.whiteSpace;
    const change = WHITE_SPACE_MODES.indexOf(mode) - WHITE_SPACE_MODES.indexOf(inherited);
    this.checkChange(source, inherited, change, change >= 0);
    this.facets.whiteSpace = mode;
  }

  private setCount(name: CountFacet, source: FacetSource): void {
    const value = this.parse(
      builtInType(name === 'totalDigits' ? 'positiveInteger' : 'nonNegativeInteger'),
      source,
    );
    if (value === null) return;
    const count = Number(value.data);
    const inherited = this.base.facets[name];
    if (inherited !== undefined) {
      const change = count - inherited;
      const narrows = name === 'minLength' ? change > 0 : name !== 'length' && change < 0;
      this.checkChange(source, inherited, change, narrows);
    }
    this.facets[name] = count;
  }

  private setBound(name: BoundFacet, source: FacetSource): void {
    const inherited = this.base.facets[name];
    // An exclusive bound may be repeated, although it is not a value of the base type.
    const data = this.base.primitive.parse(
      normalizeWhiteSpace(source.value, 'collapse'),
      source.resolvePrefix,
    );
    if (inherited && data !== undefined && this.base.primitive.compare!(data, inherited.data) === 0) return;

    const value = this.parse(this.base, source);
    if (value === null) return;
    if (inherited !== undefined) this.checkChange(source, inherited.text, 1, true);
    this.facets[name] = value;
  }

  private checkChange(
    source: FacetSource,
    inherited: string | number,
    change: number,
    narrows: boolean,
  ): void {
    const { name, value } = source;
    if (change === 0) return;
    if (this.base.facets.fixed?.includes(name)) {
      source.report(`${name}-valid-restriction`, `The base type fixes ${name} at ${inherited}`);
    } else if (!narrows) {
      const message = `The ${name} ${quote(value)} does not restrict the base type's, which is ${inherited}`;
      source.report(`${name}-valid-restriction`, message);
    }
  }

  private checkCombinations(): void {
    const { given, facets, base } = this;
    for (const side of ['min', 'max'] as const) {
      if (given.has(`${side}Inclusive`)) {
        const message = `${side}Inclusive and ${side}Exclusive cannot both be given`;
        given.get(`${side}Exclusive`)?.report(`${side}Inclusive-${side}Exclusive`, message);
      }
      const limit = `${side}Length` as const;
      if (facets.length !== undefined && facets[limit] !== base.facets[limit]) {
        given.get(limit)!.report('length-minLength-maxLength', `${limit} cannot be set where length is`);
      }
    }
  }

  private checkOrder(): void {
    for (const [lowName, highName, code, strict] of ORDERED_PAIRS) {
      const [low, high] = [this.facets[lowName], this.facets[highName]];
      const source = this.given.get(lowName) ?? this.given.get(highName);
      if (low === undefined || high === undefined || source === undefined) continue;
      const order =
        typeof low === 'number'
          ? low - (high as number)
          : this.base.primitive.compare!(low.data, (high as Value).data);
      if (order > 0 || (strict && order === 0)) {
        const relation = strict ? 'less than' : 'at most';
        source.report(code, `The ${lowName} ${show(low)} must be ${relation} the ${highName} ${show(high)}`);
      }
    }
  }

  private parse(type: SimpleType, source: FacetSource): Value | null {
    const value = type.parse(source.value, source.resolvePrefix);
    if (!(value instanceof Invalid)) return value;
    source.report(`${source.name}-valid-restriction`, `In the ${source.name} facet, ${value.message}`);
    return null;
  }
}
