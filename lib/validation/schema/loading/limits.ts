import { type Limits, resolveLimits } from '../../../xml/limits';

/** Bounds on what a schema may ask of the loader, beside those on the XML of its documents. */
export interface SchemaLimits extends Limits {
  /** How many documents one schema may be made of. Default: 10,000. */
  readonly maxSchemaDocuments?: number;
  /**
   * How many particles, attribute uses, substitutes and union members a schema may have in all, where each
   * counts again for every type that inherits it or refers to its group. Default: 500,000.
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

export function resolveSchemaLimits(limits: SchemaLimits = {}): ResolvedLimits {
  const { maxSchemaDocuments = 10_000, maxSchemaSize = 500_000, ...xml } = limits;
  for (const [name, value] of Object.entries({ maxSchemaDocuments, maxSchemaSize })) {
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new TypeError(`limits.${name} must be a number from 0 to Infinity, not ${String(value)}`);
    }
  }
  return { xml: resolveLimits(xml), maxSchemaDocuments, maxSchemaSize };
}
