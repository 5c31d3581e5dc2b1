import { fail } from '../../dom/dom-exception';
import { kName, kValue } from '../../dom/internals';
import type { ValuePart } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';
import { type EscapeOptions, Escaper } from './escaper';
import {
  commentFault,
  type Fault,
  instructionFault,
  nameFault,
  namespaceFault,
  qualifiedNameFault,
  type Strictness,
} from './faults';
import { NamespaceFixup, type StartTag } from './namespace-fixup';
import { type Doctype, doctypeFault, doctypeMarkup } from './prolog';
import { type Spelling, spellingOf } from './spelling';
import { kParts, type WrittenAttribute } from './written-attribute';

export interface WriterOptions extends EscapeOptions {
  /** Prefixes and their namespaces that are in scope where the output will stand. */
  readonly bindings?: Iterable<readonly [prefix: string, uri: string]>;
  /** False writes names and declarations as they are, without fix-up. Default: true. */
  readonly namespaces?: boolean;
  /** Hears of what XML cannot hold, in place of an InvalidStateError. If it returns, the output is of no use. */
  readonly onFault?: (fault: Fault) => void;
}

/** How many pieces are joined at a time. Their links then die young, which spares the garbage collector. */
const PIECES_PER_CHUNK = 512;
/** How many of the open elements a message names. */
const LONGEST_PATH = 8;

/**
 * Turns events into XML text. Each piece of markup is checked and names are fixed up; the order of the events, one
 * root element for instance, is the caller's to get right.
 */
export class MarkupWriter {
  readonly namespaces: NamespaceFixup;
  protected readonly open: Spelling[] = [];
  private readonly strictness: Strictness;
  private readonly quote: string;
  private readonly escaper: Escaper;
  private finished = '';
  private chunk = '';
  private pieces = 0;
  /** What the last start tag lacks, until it is known whether the element is empty. */
  private tagEnd = '';

  constructor(private readonly options: WriterOptions = {}) {
    this.namespaces = new NamespaceFixup(options.bindings);
    this.strictness = options.strictness ?? 'well-formed';
    this.quote = options.quote ?? '"';
    this.escaper = new Escaper(options, (fault) => this.report(fault));
  }

  get depth(): number {
    return this.open.length;
  }

  /** The text written since the last call. */
  take(): string {
    const text = this.finished + this.chunk;
    this.finished = this.chunk = '';
    return text;
  }

  /** Markup that the caller vouches for, such as the XML declaration. */
  raw(markup: string): void {
    this.add(markup);
  }

  doctype(doctype: Doctype): void {
    this.report(doctypeFault(doctype, this.strictness));
    this.literal(doctypeMarkup(doctype, this.escaper, this.strictness));
  }

  startElement(name: XmlName, attributes: readonly WrittenAttribute[]): void {
    const spelling = spellingOf(name);
    if (!this.isOrdinary(spelling, attributes)) return this.startUnusualElement(name, attributes);
    this.namespaces.openPlain();
    this.open.push(spelling);
    // Each piece goes straight onto the chunk: to join short ones first would copy them.
    let chunk = this.chunk + this.tagEnd + spelling.startTag;
    for (let i = 0; i < attributes.length; i++) {
      const attribute = attributes[i];
      const { firstAttribute, laterAttribute } = attribute[kName].spelling as Spelling;
      chunk += i === 0 ? firstAttribute : laterAttribute;
      chunk += this.escaper.attributeValue(attribute[kValue]);
    }
    this.chunk = chunk;
    this.tagEnd = attributes.length === 0 ? '>' : '">';
  }

  /** Adds to the start tag that was written last markup that the caller vouches for. */
  rawInTag(markup: string): void {
    this.chunk += this.tagEnd.slice(0, -1) + markup;
    this.tagEnd = '>';
  }

  /** An element without content is written as `<a/>`, unless another form is asked for. */
  endElement(emptyForm?: '<a></a>' | '<a />'): void {
    const { endTag } = this.open.pop()!;
    const { tagEnd } = this;
    this.namespaces.close();
    if (tagEnd === '') this.chunk += endTag;
    else if (emptyForm === undefined) this.chunk += tagEnd === '>' ? '/>' : '"/>';
    else this.chunk += emptyForm === '<a />' ? `${tagEnd.slice(0, -1)} />` : tagEnd + endTag;
    this.tagEnd = '';
    this.count();
  }

  text(data: string): void {
    this.add(this.escaper.text(data));
  }

  /** Returns whether the section had to be split. */
  cdata(data: string): boolean {
    const content = this.escaper.cdata(data);
    this.add(`<![CDATA[${content}]]>`);
    return content !== data;
  }

  comment(data: string): void {
    this.report(commentFault(data, this.strictness));
    this.literal(`<!--${data}-->`);
  }

  processingInstruction(target: string, data: string): void {
    this.report(instructionFault(target, data, this.strictness));
    this.literal(
      data === '' && this.strictness === 'well-formed' ? `<?${target}?>` : `<?${target} ${data}?>`,
    );
  }

  entityReference(name: string): void {
    this.add(this.reference(name));
  }

  /** An attribute outside any tag, as ` name="value"`. */
  attribute(attribute: WrittenAttribute): void {
    this.add(this.attributeMarkup(attribute));
  }

  /** Throws, or tells `onFault`. It does nothing for null. */
  report(fault: Fault | null): void {
    if (fault === null) return;
    const path = this.open.slice(-LONGEST_PATH).map(({ name }) => name.qualifiedName);
    const place = `${this.open.length > LONGEST_PATH ? '…' : ''}/${path.join('/')}`;
    const message = path.length === 0 ? fault.message : `${fault.message} (in ${place})`;
    if (this.options.onFault === undefined) fail('InvalidStateError', message);
    this.options.onFault({ type: fault.type, message });
  }

  /** Markup in which no reference can stand for a character. */
  protected literal(markup: string): void {
    this.escaper.checkLiteral(markup);
    this.add(markup);
  }

  protected add(markup: string): void {
    this.chunk = (this.tagEnd === '' ? this.chunk : this.chunk + this.tagEnd) + markup;
    this.tagEnd = '';
    this.count();
  }

  private count(): void {
    if (++this.pieces < PIECES_PER_CHUNK) return;
    // Reading a character makes V8 join the pieces.
    this.chunk.charCodeAt(0);
    this.finished += this.chunk;
    this.chunk = '';
    this.pieces = 0;
  }

  /** Whether the tag can be written from its spellings, with no check and no fix-up. */
  private isOrdinary(spelling: Spelling, attributes: readonly WrittenAttribute[]): boolean {
    if (!this.isInScope(spelling) || (this.quote !== '"' && attributes.length > 0)) return false;
    let previous: XmlName | null = null;
    for (let i = 0; i < attributes.length; i++) {
      const name = attributes[i][kName];
      const itsSpelling = spellingOf(name);
      if (attributes[i][kParts] !== undefined) return false;
      if (itsSpelling.isPlainAttribute) continue;
      if (name.prefix === null || !this.isInScope(itsSpelling)) return false;
      if (previous !== null && hasNamesake(attributes, i)) return false;
      previous = name;
    }
    return true;
  }

  private isInScope(spelling: Spelling): boolean {
    const { stamp } = this.namespaces;
    if (spelling.inScopeUnder === stamp) return true;
    if (!spelling.isOrdinary || !this.namespaces.isInScope(spelling.name)) return false;
    spelling.inScopeUnder = stamp;
    return true;
  }

  private startUnusualElement(name: XmlName, attributes: readonly WrittenAttribute[]): void {
    const fixesUp = this.options.namespaces ?? true;
    let tag: StartTag = { name, attributes };
    if (fixesUp) tag = this.namespaces.open(name, attributes);
    else this.namespaces.openPlain();
    const spelling = spellingOf(tag.name);
    this.open.push(spelling);
    this.checkName(tag.name);
    this.add(tag.attributes.reduce((markup, each) => markup + this.attributeMarkup(each), spelling.startTag));
    this.tagEnd = '>';
    if (fixesUp && this.strictness === 'well-formed') {
      this.report(namespaceFault(tag, this.namespaces, this.options.xml11 ?? false));
    }
  }

  private attributeMarkup({ [kName]: name, [kValue]: value, [kParts]: parts }: WrittenAttribute): string {
    this.checkName(name);
    const markupOf = (part: ValuePart): string =>
      typeof part === 'string' ? this.escaper.attributeValue(part) : this.reference(part.entityName);
    return ` ${name.qualifiedName}=${this.quote}${parts?.map(markupOf).join('') ?? markupOf(value)}${this.quote}`;
  }

  private checkName(name: XmlName): void {
    if (spellingOf(name).isOrdinary) return;
    this.report(qualifiedNameFault(name, this.strictness));
    this.escaper.checkLiteral(name.qualifiedName);
  }

  private reference(name: string): string {
    this.report(nameFault(name, this.strictness));
    this.escaper.checkLiteral(name);
    return `&${name};`;
  }
}

const MOST_TO_COMPARE = 32;

/** Whether an earlier attribute may have the same namespace and local name. */
function hasNamesake(attributes: readonly WrittenAttribute[], index: number): boolean {
  if (index > MOST_TO_COMPARE) return true;
  const { localName, namespaceURI } = attributes[index][kName];
  for (let i = 0; i < index; i++) {
    const other = attributes[i][kName];
    if (other.localName === localName && other.namespaceURI === namespaceURI) return true;
  }
  return false;
}
