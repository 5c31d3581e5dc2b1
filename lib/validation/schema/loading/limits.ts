import { DEFAULT_LIMITS, type Limits, overrideLimits } from '../../../xml/limits';

/** Bounds on what a schema may ask of the loader, beside those on the XML of its documents. */
export interface SchemaLimits extends Limits {
  /** How many documents one schema may be made of. Default: 10,000. */
  readonly maxSchemaDocuments?: number;
  /**
   * How many particles, attribute uses, substitutes, union members and characters of patterns a schema may have
   * in all. What a type inherits or takes from a group counts again. Default: 500,000.
   */
  readonly maxSchemaSize?: number;
}

/** How deep a schema's elements may nest, and how long a chain of definitions may be. The stack sets it. */
export const MAX_NESTING = 500;

export interface ResolvedLimits {
  readonly xml: Limits;
  readonly maxSchemaDocuments: number;
  readonly maxSchemaSize: number;
}

/** @internal */
export const DEFAULT_SCHEMA_LIMITS = { maxSchemaDocuments: 10_000, maxSchemaSize: 500_000 };

export function resolveSchemaLimits(given: SchemaLimits = {}): ResolvedLimits {
  const all = overrideLimits({ ...DEFAULT_LIMITS, ...DEFAULT_SCHEMA_LIMITS }, given);
  // The scanner must see which of its limits were left out, as one of them then grows with the input.
  const xml = Object.fromEntries(
    Object.entries(given).filter(([name]) => Object.hasOwn(DEFAULT_LIMITS, name)),
  );
  return { xml, maxSchemaDocuments: all.maxSchemaDocuments, maxSchemaSize: all.maxSchemaSize };
}
