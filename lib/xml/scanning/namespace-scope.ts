// https://www.w3.org/TR/xml-names/
import type { RawName } from './name-table';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../namespaces';
import { XmlName } from '../xml-name';

/** Shared by all scans, as the names that remember a stamp are. */
let lastStamp = 0;

interface Shadowed {
  readonly depth: number;
  readonly prefix: string;
  readonly uri: string;
  readonly stamp: number;
  readonly outer: Shadowed | null;
}

/** Why a prefix ('' for the default) cannot be bound to a URI, if it cannot. */
export function bindingFault(prefix: string, uri: string, xml11: boolean): string | null {
  if (prefix === 'xmlns') return 'The prefix "xmlns" cannot be declared';
  if (uri === XMLNS_NAMESPACE) return `The namespace ${uri} cannot be declared`;
  if ((prefix === 'xml') !== (uri === XML_NAMESPACE)) {
    return `The prefix "xml" and the namespace ${XML_NAMESPACE} can be bound only to each other`;
  }
  if (uri === '' && prefix !== '' && !xml11) return `The prefix "${prefix}" cannot be undeclared in XML 1.0`;
  return null;
}

/** The namespace bindings in scope. The default namespace has the prefix '', and '' is no namespace. */
export class NamespaceScope {
  private uris: Map<string, string>;
  /** How many prefixes have gone out of scope since `uris` was last tidied. */
  private unbound = 0;
  private shadowed: Shadowed | null = null;
  /** Identifies the bindings as they now are. */
  private stamp = ++lastStamp;

  constructor(bindings?: Iterable<readonly [string, string]>) {
    this.uris = new Map(bindings).set('xml', XML_NAMESPACE).set('xmlns', XMLNS_NAMESPACE);
  }

  /** Binds a prefix until the element at `depth` ends. */
  bind(prefix: string, uri: string, depth: number): void {
    const former = this.uris.get(prefix) ?? '';
    if (former === uri) return;
    this.shadowed = { depth, prefix, uri: former, stamp: this.stamp, outer: this.shadowed };
    this.uris.set(prefix, uri);
    this.stamp = ++lastStamp;
  }

  endElement(depth: number): void {
    while (this.shadowed !== null && this.shadowed.depth === depth) {
      const { prefix, uri, stamp, outer } = this.shadowed;
      this.uris.set(prefix, uri);
      if (uri === '') this.unbound++;
      this.stamp = stamp;
      this.shadowed = outer;
    }
    if (this.unbound > 64 && this.unbound > this.uris.size / 2) this.dropUnbound();
  }

  /** Done in bulk, since deleting one key of a large Map and adding it again takes linear time. */
  private dropUnbound(): void {
    const bound = new Map<string, string>();
    for (const [prefix, uri] of this.uris) if (uri !== '') bound.set(prefix, uri);
    this.uris = bound;
    this.unbound = 0;
  }

  uriOf(prefix: string): string | null {
    return this.uris.get(prefix) || null;
  }

  /** What the name of an element or of a prefixed attribute means; null if it is unbound or no QName. */
  resolve(raw: RawName): XmlName | null {
    return raw.resolvedUnder === this.stamp ? raw.resolved : this.resolveAfresh(raw);
  }

  private resolveAfresh(raw: RawName): XmlName | null {
    const uri = this.uriOf(raw.prefix ?? '');
    if (!raw.isQName || (uri === null && raw.prefix !== null)) return null;
    if (raw.resolved === null || raw.resolved.namespaceURI !== uri) {
      const former = raw.formerlyResolved;
      raw.formerlyResolved = raw.resolved;
      raw.resolved = former?.namespaceURI === uri ? former : new XmlName(uri, raw.prefix, raw.localName);
    }
    raw.resolvedUnder = this.stamp;
    return raw.resolved;
  }
}
