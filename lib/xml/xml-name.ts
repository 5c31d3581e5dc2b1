/**
 * The name of an element or attribute. Nodes of one name share one object where that is easy, which
 * makes them small; equal names need not be the same object.
 */
export class XmlName {
  readonly qualifiedName: string;
  /** Scratch space for whoever numbers names, as the deferred store does. Check it before trusting it. */
  slot = 0;
  /** The writer keeps the markup for this name here. */
  spelling: object | null = null;
  private cachedUpperCase: string | null = null;

  constructor(
    readonly namespaceURI: string | null,
    readonly prefix: string | null,
    readonly localName: string,
    /** False for a DOM Level 1 name, whose `localName` is the whole name, colons and all. */
    readonly namespaceAware = true,
  ) {
    this.qualifiedName = prefix === null ? localName : [prefix, localName].join(':');
  }

  /** The qualified name in ASCII upper case, as HTML documents show it. */
  get upperCase(): string {
    return (this.cachedUpperCase ??= this.qualifiedName.replace(/[a-z]+/g, (run) => run.toUpperCase()));
  }
}
