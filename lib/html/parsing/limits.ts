import { overrideLimits } from '../../xml/limits';

/** Bounds on what a page may ask of the HTML parser. `Infinity` lifts one. */
export interface HtmlLimits {
  /** How many elements may be open at once. Default: 10,000. */
  readonly maxDepth?: number;
  /** How many attributes one tag may have. Default: 250,000. */
  readonly maxAttributes?: number;
  /**
   * How many elements and attributes the parser may make in all. It reopens unclosed formatting tags in every
   * later block, so a small page can ask for very many. Default: 100,000 plus the length of the text.
   */
  readonly maxNodes?: number;
}

export function resolveHtmlLimits(given: HtmlLimits | undefined, length: number): Required<HtmlLimits> {
  const defaults = { maxDepth: 10_000, maxAttributes: 250_000, maxNodes: 100_000 + length };
  return given == null ? defaults : overrideLimits(defaults, given);
}
