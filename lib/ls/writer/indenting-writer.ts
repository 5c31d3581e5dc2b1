import { kName, kValue } from '../../dom/internals';
import { isWhiteSpace } from '../../xml/characters';
import type { XmlName } from '../../xml/xml-name';
import { MarkupWriter, type WriterOptions } from './markup-writer';
import type { WrittenAttribute } from './written-attribute';

/** Deeper lines are indented no further, or a deep tree would need text of quadratic size. */
const DEEPEST_INDENT = 100;

/**
 * Puts each child on a line of its own, in place of the white space that was there. It leaves an element alone under
 * `xml:space="preserve"` and from its first real text on. A caller that can look ahead says so sooner.
 */
export class IndentingWriter extends MarkupWriter {
  /** The depth of the outermost open element that is left alone. */
  private keptFrom = Infinity;
  /** White space that is dropped if markup follows it, and written if text does. */
  private held = '';
  private hasLines = false;
  private readonly lineStarts: string[] = [];

  constructor(
    private readonly indent: string,
    options?: WriterOptions,
  ) {
    super(options);
  }

  get isIndenting(): boolean {
    return this.depth < this.keptFrom;
  }

  /** Leaves the rest of the current element as it comes. */
  keepLayout(): void {
    this.keptFrom = Math.min(this.keptFrom, this.depth);
    if (this.held !== '') super.text(this.held);
    this.held = '';
  }

  override startElement(name: XmlName, attributes: readonly WrittenAttribute[]): void {
    this.startLine();
    super.startElement(name, attributes);
    this.hasLines = false;
    if (attributes.some(preservesSpace)) this.keepLayout();
  }

  override endElement(emptyForm?: '<a></a>' | '<a />'): void {
    // White space with nothing beside it is the element's value.
    if (!this.hasLines) this.keepLayout();
    if (this.isIndenting) this.add(this.lineStart(this.depth - 1));
    if (this.keptFrom === this.depth) this.keptFrom = Infinity;
    this.held = '';
    this.hasLines = true;
    super.endElement(emptyForm);
  }

  override text(data: string): void {
    if (this.isIndenting && isWhiteSpace(data)) {
      this.held += data;
    } else {
      this.keepLayout();
      super.text(data);
    }
  }

  override cdata(data: string): boolean {
    this.keepLayout();
    return super.cdata(data);
  }

  override entityReference(name: string): void {
    this.keepLayout();
    super.entityReference(name);
  }

  override raw(markup: string): void {
    this.startLine();
    super.raw(markup);
  }

  protected override literal(markup: string): void {
    this.startLine();
    super.literal(markup);
  }

  private startLine(): void {
    if (this.isIndenting && (this.hasLines || this.depth > 0)) this.add(this.lineStart(this.depth));
    this.held = '';
    this.hasLines = true;
  }

  private lineStart(depth: number): string {
    const level = Math.min(depth, DEEPEST_INDENT);
    return (this.lineStarts[level] ??= `\n${this.indent.repeat(level)}`);
  }
}

export function preservesSpace(attribute: WrittenAttribute): boolean {
  return attribute[kName].qualifiedName === 'xml:space' && attribute[kValue] === 'preserve';
}
