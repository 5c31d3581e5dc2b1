/** Bounds on what a page may ask of the HTML parser. `Infinity` lifts one. */
export interface HtmlLimits {
  /** How many elements may be open at once. Default: 10,000. */
  readonly maxDepth?: number;
  /** How many attributes one tag may have. Default: 250,000. */
  readonly maxAttributes?: number;
  /**
   * How many more elements and attributes the parser may make than it has read characters. It reopens unclosed
   * formatting tags in every later block, so a small page can ask for very many. Default: 100,000.
   */
  readonly maxExtraNodes?: number;
  /**
   * How many open elements the parser may look through, beyond 20 for each character read. A stray tag makes it
   * search all that are open. Default: 20,000,000.
   */
  readonly maxExtraSteps?: number;
}

/** @internal */
export const DEFAULT_HTML_LIMITS: Required<HtmlLimits> = {
  maxDepth: 10_000,
  maxAttributes: 250_000,
  maxExtraNodes: 100_000,
  maxExtraSteps: 20_000_000,
};
