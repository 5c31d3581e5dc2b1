// https://www.w3.org/TR/DOM-Level-3-Core/namespaces-algorithms.html#normalizeDocumentAlgo
import { kName, kValue } from '../../dom/internals';
import { declaredPrefix } from '../../dom/namespace-bindings';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../xml/namespaces';
import { NamespaceScope } from '../../xml/scanning/namespace-scope';
import { XmlName } from '../../xml/xml-name';
import { kParts, type WrittenAttribute, writtenAttribute } from './written-attribute';

const DEFAULT_DECLARATION = new XmlName(XMLNS_NAMESPACE, null, 'xmlns');

export function namespaceDeclaration(prefix: string, uri: string): WrittenAttribute {
  return writtenAttribute(
    prefix === '' ? DEFAULT_DECLARATION : new XmlName(XMLNS_NAMESPACE, 'xmlns', prefix),
    uri,
  );
}

export interface StartTag {
  readonly name: XmlName;
  readonly attributes: readonly WrittenAttribute[];
}

/** Made by each element that declares something. */
interface Frame {
  readonly depth: number;
  readonly outer: Frame | null;
  readonly stamp: number;
  /**
   * The default namespace comes from `setAttribute('xmlns', …)`. Whoever builds a tree that way means the elements
   * without a namespace to take it on, so they get no `xmlns=""`.
   */
  defaultIsInformal: boolean;
}

let lastStamp = 0;

/** Completes start tags so that every name in them reads back in its own namespace. */
export class NamespaceFixup {
  private readonly uris = new NamespaceScope();
  /** The same table the other way round: the prefix last bound to each URI. */
  private readonly prefixes = new NamespaceScope();
  private frame: Frame = { depth: 0, outer: null, stamp: ++lastStamp, defaultIsInformal: false };
  private depth = 0;
  private generated = 0;

  /** `bindings` are in scope from the start. The default namespace has the prefix ''. */
  constructor(
    bindings: Iterable<readonly [prefix: string, uri: string]> = [],
    private readonly prefixStem = 'ns',
  ) {
    for (const [prefix, uri] of bindings) this.bind(prefix, uri);
  }

  /** Identifies the bindings as they now are, among those of all instances. */
  get stamp(): number {
    return this.frame.stamp;
  }

  uriOf(prefix: string): string | null {
    return this.uris.uriOf(prefix);
  }

  /** Whether the name of an element, or of an attribute with a prefix, needs no declaration here. */
  isInScope(name: XmlName): boolean {
    if (name.namespaceURI === this.uriOf(name.prefix ?? '')) return true;
    if (name.namespaceURI !== null) return false;
    return !name.namespaceAware || this.frame.defaultIsInformal || name.localName.includes(':');
  }

  /** Enters an element that declares nothing, and whose names are all in scope. */
  openPlain(): void {
    this.depth++;
  }

  /**
   * Enters an element. In the tag that it returns, missing declarations are added, one that contradicts the
   * element's name is corrected, and an attribute whose prefix is taken or absent has another.
   */
  open(elementName: XmlName, given: readonly WrittenAttribute[]): StartTag {
    this.depth++;
    /** The prefixes whose meaning this tag relies on. */
    const taken = new Set<string>();
    for (const { [kName]: name, [kValue]: uri } of given) {
      const prefix = declaredPrefix(name);
      if (prefix === null) continue;
      this.bind(prefix, uri, name.namespaceURI === null);
      taken.add(prefix);
    }

    const name = withReservedPrefix(elementName);
    const attributes: WrittenAttribute[] = [];
    const prefix = name.prefix ?? '';
    if (!this.isInScope(name)) {
      this.bind(prefix, name.namespaceURI ?? '');
      if (!taken.has(prefix)) attributes.push(namespaceDeclaration(prefix, name.namespaceURI ?? ''));
    }
    taken.add(prefix);

    const declared = new Set<string>();
    for (const attribute of given) {
      const itsPrefix = declaredPrefix(attribute[kName]);
      if (itsPrefix === null) {
        this.addOrdinary(attribute, attributes, taken);
      } else if (!declared.has(itsPrefix)) {
        declared.add(itsPrefix);
        const uri = this.uriOf(itsPrefix) ?? '';
        attributes.push(uri === attribute[kValue] ? attribute : writtenAttribute(attribute[kName], uri));
      }
    }
    return { name, attributes };
  }

  close(): void {
    if (this.frame.depth === this.depth) {
      this.uris.endElement(this.depth);
      this.prefixes.endElement(this.depth);
      this.frame = this.frame.outer!;
    }
    this.depth--;
  }

  private addOrdinary(attribute: WrittenAttribute, attributes: WrittenAttribute[], taken: Set<string>): void {
    const { namespaceURI: uri, prefix, localName } = attribute[kName];
    if (uri === null) return void attributes.push(attribute);
    let chosen = prefix !== null && this.uriOf(prefix) === uri ? prefix : this.prefixOf(uri);
    if (chosen === null) {
      // A prefix that is bound further out stays so, since text and values may use it.
      chosen =
        prefix !== null && !taken.has(prefix) && this.uriOf(prefix) === null ? prefix : this.generatePrefix();
      this.bind(chosen, uri);
      attributes.push(namespaceDeclaration(chosen, uri));
    }
    attributes.push(
      chosen === prefix
        ? attribute
        : writtenAttribute(new XmlName(uri, chosen, localName), attribute[kValue], attribute[kParts]),
    );
  }

  private prefixOf(uri: string): string | null {
    if (uri === XML_NAMESPACE) return 'xml';
    const prefix = this.prefixes.uriOf(uri);
    return prefix !== null && this.uriOf(prefix) === uri ? prefix : null;
  }

  private generatePrefix(): string {
    let prefix: string;
    do prefix = this.prefixStem + ++this.generated;
    while (this.uriOf(prefix) !== null);
    return prefix;
  }

  private bind(prefix: string, uri: string, isInformal = false): void {
    const { depth, frame } = this;
    if (frame.depth !== depth) this.frame = { ...frame, depth, outer: frame, stamp: ++lastStamp };
    this.uris.bind(prefix, uri, depth);
    if (prefix === '') this.frame.defaultIsInformal = isInformal;
    else this.prefixes.bind(uri, prefix, depth);
  }
}

/** No other prefix may be bound to the XML namespace, nor may the default. */
function withReservedPrefix(name: XmlName): XmlName {
  const isWrong = name.namespaceURI === XML_NAMESPACE && name.prefix !== 'xml';
  return isWrong ? new XmlName(XML_NAMESPACE, 'xml', name.localName) : name;
}
