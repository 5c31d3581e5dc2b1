/** Bounds on what a document may ask of the parser. `Infinity` lifts one. */
export interface Limits {
  /** How deep elements may nest. Default: 100,000. */
  readonly maxDepth?: number;
  /** How many attributes one tag may have. Default: 250,000. */
  readonly maxAttributes?: number;
  /** How long the name of a namespace may be. Each name in it may be written out with it. Default: 2,000. */
  readonly maxNamespaceLength?: number;
  /** How deep entity references may nest. Default: 100. */
  readonly maxEntityDepth?: number;
  /**
   * How many characters entities and attribute defaults may add in all. Each use, and each "<" or "=" in an
   * entity, counts as 20 more. Default: 5,000,000 plus five times the input read so far.
   */
  readonly maxEntityExpansion?: number;
  /** How deep the groups of a DTD's content model may nest. Default: 250. */
  readonly maxContentModelDepth?: number;
  /** How many names and groups the content models of a DTD may have in all. Default: 300,000. */
  readonly maxContentParticles?: number;
  /** How many characters of one unfinished tag, comment, CDATA section or DTD a stream may hold. Default: 50,000,000. */
  readonly maxTokenLength?: number;
}

export const DEFAULT_LIMITS: Required<Limits> = {
  maxDepth: 100_000,
  maxAttributes: 250_000,
  maxNamespaceLength: 2000,
  maxEntityDepth: 100,
  maxEntityExpansion: 5_000_000,
  maxContentModelDepth: 250,
  maxContentParticles: 300_000,
  maxTokenLength: 50_000_000,
};

export function resolveLimits(given: Limits | undefined): Required<Limits> {
  return given == null ? DEFAULT_LIMITS : overrideLimits(DEFAULT_LIMITS, given);
}

export function overrideLimits<Name extends string>(
  defaults: Record<Name, number>,
  given: Partial<Record<Name, number>>,
): Record<Name, number> {
  const limits = { ...defaults };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name)) {
      throw new TypeError(`There is no limit "${name}"; the limits are ${Object.keys(limits).join(', ')}`);
    }
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new TypeError(`limits.${name} must be a number from 0 to Infinity, not ${String(value)}`);
    }
    limits[name as Name] = value;
  }
  return limits;
}
