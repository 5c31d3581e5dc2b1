import type { Element } from '../../dom/element';
import { kOrigin } from '../../dom/internals';
import { shapeContent } from '../../ls/parsing/tree-options';
import { NamespaceScope } from '../../xml/scanning/namespace-scope';
import type { ScannedAttribute } from '../../xml/sink';
import { copyOf } from '../../xml/strings';
import type { XmlName } from '../../xml/xml-name';
import { boundPrefix, valueOf } from '../attributes';
import { openScanner } from '../options';
import { type NodeReadOptions, StreamBuilder } from '../stream-builder';
import { EventQueue, type QueuedEvent, type XmlEventType } from './event-queue';

/** One attribute of a start tag. */
export interface XmlReaderAttribute {
  readonly name: string;
  readonly namespaceURI: string | null;
  readonly prefix: string | null;
  readonly localName: string;
  readonly value: string;
}

/** Work that yields whenever it needs the next event, and so serves both readers. */
export type Reading<Result> = Generator<void, Result, void>;

/** What a pull reader knows of the event that it stands at. */
export abstract class XmlReaderBase {
  /** @internal */
  protected readonly queue: EventQueue;
  /** @internal */
  protected closed = false;
  /** @internal Is thrown once the events before it have been taken. */
  protected failure: { readonly error: unknown } | null = null;
  private event: QueuedEvent | null = null;
  private openElements = 0;
  private readonly scope = new NamespaceScope();
  private builder: StreamBuilder | null = null;

  /** @internal */
  constructor(private readonly options: NodeReadOptions) {
    this.queue = new EventQueue((sink) => openScanner(shapeContent(sink, options), options));
  }

  /** Null before the first event and after the last. */
  get type(): XmlEventType | null {
    return this.event?.type ?? null;
  }

  /** The qualified name of an element, the target of an instruction, the name of a doctype or entity; else ''. */
  get name(): string {
    return this.elementName?.qualifiedName ?? copyOf((this.event?.name as string | undefined) ?? '');
  }

  /** '' unless the event is the start or end of an element. */
  get localName(): string {
    return this.elementName?.localName ?? '';
  }

  get prefix(): string | null {
    return this.elementName?.prefix ?? null;
  }

  get namespaceURI(): string | null {
    return this.elementName?.namespaceURI ?? null;
  }

  /** Those of a start tag, with its namespace declarations and the DTD's defaults. */
  get attributes(): XmlReaderAttribute[] {
    return (this.event?.attributes ?? []).map((attribute) => {
      const { qualifiedName, namespaceURI, prefix, localName } = attribute.name;
      return { name: qualifiedName, namespaceURI, prefix, localName, value: valueOf(attribute) };
    });
  }

  /** The data of text, a CDATA section, a comment or an instruction, or a doctype's internal subset; else ''. */
  get text(): string {
    return copyOf(this.event?.text ?? '');
  }

  /** How many elements are around the event. The root's own start and end have depth 0. */
  get depth(): number {
    return this.openElements - (this.elementName === null ? 0 : 1);
  }

  /** Where the event's markup starts, counted from 1. It is 0 where there is no event. */
  get line(): number {
    return this.event?.lines.locate(this.event.offset).line ?? 0;
  }

  get column(): number {
    return this.event?.lines.locate(this.event.offset).column ?? 0;
  }

  getAttribute(qualifiedName: string): string | null {
    return this.valueWhere(({ name }) => name.qualifiedName === qualifiedName);
  }

  getAttributeNS(namespaceURI: string | null, localName: string): string | null {
    const uri = namespaceURI || null;
    return this.valueWhere(({ name }) => name.localName === localName && name.namespaceURI === uri);
  }

  /** What a prefix means here. Null or '' asks for the default namespace. */
  lookupNamespaceURI(prefix: string | null): string | null {
    return this.scope.uriOf(prefix ?? '');
  }

  /** @internal */
  protected get needsInput(): boolean {
    return this.queue.isEmpty && !this.closed && this.failure === null && !this.queue.scanner.done;
  }

  /** @internal Moves to the next event, once no more input is needed. */
  protected advance(): XmlEventType | null {
    if (this.event?.type === 'endElement') this.scope.endElement(--this.openElements);
    this.event = this.queue.isEmpty ? null : this.queue.take();
    if (this.event === null && this.failure !== null) throw this.failure.error;
    if (this.event?.type === 'startElement') this.enter(this.event.attributes);
    return this.type;
  }

  /** @internal */
  protected *skipping(): Reading<void> {
    const depth = this.depthOfElement('skip');
    while (this.isWithin(depth)) yield;
  }

  /** @internal */
  protected *readingText(): Reading<string> {
    let text = '';
    for (const depth = this.depthOfElement('readText'); this.isWithin(depth); yield) {
      if (this.type === 'text' || this.type === 'cdata') text += this.text;
    }
    return text;
  }

  /** @internal */
  protected *readingElement(): Reading<Element> {
    const depth = this.depthOfElement('readElement');
    const builder = (this.builder ??= this.createBuilder());
    const holder = (builder.parent = builder.document.createDocumentFragment());
    for (; this.isWithin(depth); yield) build(builder, this.event!);
    builder.endElement();
    return holder.removeChild(holder.firstChild as Element);
  }

  private get elementName(): XmlName | null {
    return typeof this.event?.name === 'object' ? this.event.name : null;
  }

  private valueWhere(test: (attribute: ScannedAttribute) => boolean): string | null {
    const attribute = this.event?.attributes.find(test);
    return attribute === undefined ? null : valueOf(attribute);
  }

  private enter(attributes: readonly ScannedAttribute[]): void {
    for (const attribute of attributes) {
      const prefix = boundPrefix(attribute);
      if (prefix !== null) this.scope.bind(prefix, valueOf(attribute), this.openElements);
    }
    this.openElements++;
  }

  private depthOfElement(method: string): number {
    if (this.type === 'startElement') return this.depth;
    throw new Error(`${method}() needs the reader at a startElement event, not at ${this.type ?? 'none'}`);
  }

  /** Whether the end of the element at `depth` is still to come. */
  private isWithin(depth: number): boolean {
    if (this.event === null) throw new Error('The reader was closed in the middle of an element');
    return this.type !== 'endElement' || this.depth > depth;
  }

  private createBuilder(): StreamBuilder {
    const builder = new StreamBuilder(this.options, (offset) => this.event!.lines.locate(offset));
    const { dtd, version } = this.queue;
    if (dtd !== null) builder.doctype(dtd, this.event!.offset);
    builder.document[kOrigin].xmlVersion = version;
    return builder;
  }
}

function build(builder: StreamBuilder, { type, name, attributes, text, offset }: QueuedEvent): void {
  switch (type) {
    case 'startElement':
      return builder.startElement(name as XmlName, attributes, attributes.length, offset);
    case 'endElement':
      return builder.endElement();
    case 'processingInstruction':
      return builder.processingInstruction(name as string, text, offset);
    case 'entityReference':
      return builder.skippedEntity(name as string, offset);
    case 'text':
    case 'cdata':
    case 'comment':
      return builder[type](text, 0, text.length, offset);
  }
}
