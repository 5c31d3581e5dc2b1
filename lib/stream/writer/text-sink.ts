import type { Outlet } from './outlet';
import { fail } from '../../dom/dom-exception';
import { kNodeName } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { createWriter, type FormatOptions } from '../../ls/serialize';
import { isExpanded } from '../../ls/writer/documents';
import { Escaper } from '../../ls/writer/escaper';
import type { MarkupWriter } from '../../ls/writer/markup-writer';
import { doctypeMarkup, xmlDeclaration } from '../../ls/writer/prolog';
import { TreeWriter } from '../../ls/writer/tree-writer';
import { writtenAttribute } from '../../ls/writer/written-attribute';
import type { Dtd } from '../../xml/declarations';
import type { Encoder } from '../../xml/encoding/encoders';
import type { ScannedAttribute, XmlDeclaration, XmlSink } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';
import { scanDoctype } from '../sax/dtd-recorder';

const CHUNK_LENGTH = 0x4000;

/** Writes events as text to an outlet. Markup that turns out wrong never leaves, and nothing does after it. */
export class TextSink implements XmlSink {
  private writer: MarkupWriter | null = null;
  private declaration: XmlDeclaration | null = null;
  /** As a reader of the output will find it. */
  private dtd: Dtd | null = null;
  /** It has an external subset or uses a parameter entity, so it need not declare every entity. */
  private dtdIsOpen = false;
  private buffered = '';
  private failure: { readonly error: unknown } | null = null;

  constructor(
    private readonly outlet: Outlet,
    private readonly options: FormatOptions & { readonly declaration?: boolean },
    private readonly encoder: Encoder | null,
  ) {}

  uriOf(prefix: string): string | null {
    return this.begun().namespaces.uriOf(prefix);
  }

  flush(): void {
    const { buffered, encoder } = this;
    if (this.failure !== null) throw this.failure.error;
    this.buffered = '';
    if (buffered !== '') this.outlet.write(encoder?.encode(buffered) ?? buffered);
  }

  tree(element: NodeImpl): void {
    this.write((writer) => {
      const keepsReference = (reference: NodeImpl): boolean => {
        if (!isExpanded(reference)) this.checkReference(reference[kNodeName]());
        return !isExpanded(reference);
      };
      new TreeWriter(writer, { keepsReference }).write(element);
    });
  }

  xmlDeclaration(declaration: XmlDeclaration): void {
    if (this.options.declaration !== false) this.declaration = declaration;
  }

  doctype(dtd: Dtd): void {
    this.write((writer) => {
      writer.doctype(dtd);
      const markup = doctypeMarkup(dtd, new Escaper({}, () => {}));
      this.dtd = scanDoctype(markup, this.declaration?.version ?? '1.0');
      this.dtdIsOpen = this.dtd.markup.some(({ kind }) => kind === 'startEntity' || kind === 'skippedEntity');
    });
  }

  startElement(name: XmlName, attributes: readonly ScannedAttribute[]): void {
    const written = attributes.map(({ name, source }) => writtenAttribute(name, source));
    this.write((writer) => writer.startElement(name, written));
  }

  endElement(): void {
    this.write((writer) => writer.endElement());
  }

  text(text: string): void {
    this.write((writer) => writer.text(text));
  }

  cdata(text: string): void {
    this.write((writer) => writer.cdata(text));
  }

  comment(text: string): void {
    this.write((writer) => writer.comment(text));
  }

  processingInstruction(target: string, data: string): void {
    this.write((writer) => writer.processingInstruction(target, data));
  }

  startEntity(): void {}

  endEntity(): void {}

  skippedEntity(name: string): void {
    this.checkReference(name);
    this.write((writer) => writer.entityReference(name));
  }

  private write(action: (writer: MarkupWriter) => void): void {
    if (this.failure !== null) throw this.failure.error;
    const writer = this.begun();
    try {
      action(writer);
    } catch (error) {
      this.failure = { error };
      throw error;
    }
    this.buffered += writer.take();
    if (this.buffered.length >= CHUNK_LENGTH) this.flush();
  }

  /** The version decides how text is escaped, so the writer is made once no declaration can come. */
  private begun(): MarkupWriter {
    if (this.writer !== null) return this.writer;
    const { encoder, options } = this;
    const { version = '1.0', standalone = null } = this.declaration ?? {};
    const encoding = encoder?.name ?? 'UTF-8';
    const lacksCharacters = encoder !== null && !encoder.unicode && !options.asciiOnly;
    const narrowing = lacksCharacters ? { canEncode: encoder.canEncode } : {};
    this.writer = createWriter(options, { xml11: version === '1.1', ...narrowing });
    if (encoder?.needsByteOrderMark) this.buffered = '\uFEFF';
    if (options.declaration || this.declaration !== null || encoding !== 'UTF-8') {
      this.writer.raw(xmlDeclaration(version, encoding, standalone, options.quote ?? '"'));
    }
    return this.writer;
  }

  /** https://www.w3.org/TR/xml/#wf-entdeclared */
  private checkReference(name: string): void {
    const { dtd } = this;
    const entity = dtd?.entities.get(name);
    const mayBeDeclaredOutside = this.dtdIsOpen && !this.declaration?.standalone;
    if (entity === undefined ? mayBeDeclaredOutside : entity.value === null && entity.notationName === null)
      return;
    fail('InvalidStateError', `&${name}; cannot be written, as it is no external entity of the doctype`);
  }
}
