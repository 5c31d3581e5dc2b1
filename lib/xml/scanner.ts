import type { Dtd, EntityDeclaration, SourcePosition } from './declarations';
import { DEFAULT_LIMITS } from './limits';
import { LineIndex, type Locator } from './line-index';
import { ParseError, type ParseErrorCode } from './parse-error';
import type { ScanOptions } from './scan-options';
import { Cursor } from './scanning/cursor';
import { DocumentScanner, LONG_TEXT } from './scanning/document-scanner';
import { TextInput } from './scanning/text-input';
import { TokenBoundary } from './scanning/token-boundary';
import type { XmlSink } from './sink';

export type { ScanOptions };

/**
 * Reads XML from chunks that may be cut anywhere, and tells a sink what it finds. After it has thrown, for a
 * fault of the input or from the sink, every further call throws the same.
 */
export class Scanner implements Locator {
  private readonly cursor: Cursor;
  private readonly input: TextInput;
  private readonly boundary = new TokenBoundary();
  private readonly grammar: DocumentScanner;
  /** Text that is not yet in the cursor's window. */
  private held: string[] = [];
  private heldLength = 0;
  /** How many of the held chunks the boundary has seen. */
  private watched = 0;
  private state: 'waiting' | 'reading' | 'reading-last' | 'done' = 'waiting';
  private ended = false;
  private running = false;
  private failure: { readonly error: unknown } | null = null;

  constructor(sink: XmlSink, options: ScanOptions = {}) {
    const { encoding, fragment, keepLineEnds } = options;
    this.cursor = new Cursor(options);
    const xml11 = fragment === undefined ? null : fragment.version === '1.1';
    this.input = new TextInput(encoding ?? null, xml11, keepLineEnds);
    this.grammar = new DocumentScanner(sink, this.cursor, this.input, this.boundary);
  }

  /** May be replaced between events. */
  get sink(): XmlSink {
    return this.grammar.sink;
  }

  set sink(sink: XmlSink) {
    this.grammar.sink = sink;
  }

  /** Null for input that came as strings. */
  get inputEncoding(): string | null {
    return this.input.decoder?.encoding ?? null;
  }

  get paused(): boolean {
    return this.grammar.paused;
  }

  /** The whole input has been read, and was well-formed. */
  get done(): boolean {
    return this.state === 'done';
  }

  /** How much of `limits.maxEntityExpansion` has been used. */
  get expansion(): number {
    return this.grammar.entities.expanded;
  }

  /** How far it has read: during an event or a pause, to the end of that event's markup. */
  get offset(): number {
    return this.cursor.offsetOf(this.cursor.pos);
  }

  /** The current event as it was written, given its offset. It is not for events inside an entity. */
  markupFrom(offset: number): string {
    const { text, pos } = this.cursor;
    return text.slice(pos - (this.offset - offset), pos);
  }

  write(chunk: string | Uint8Array): void {
    this.accept(chunk, false);
  }

  /** Given the whole input at once, it passes one and the same `source` wherever text stands as written. */
  end(chunk: string | Uint8Array = ''): void {
    this.accept(chunk, true);
  }

  /** Sends no event after the current one until `resume`. Input that comes meanwhile is held. */
  pause(): void {
    this.grammar.paused = true;
  }

  resume(): void {
    this.grammar.paused = false;
    this.advance();
  }

  /** In a stream, this knows the offsets of the current event and of the start tags of open elements. */
  locate(offset: number): SourcePosition {
    const { lines } = this.cursor;
    return (offset < lines.base && this.grammar.elements.pinnedPosition(offset)) || lines.locate(offset);
  }

  /** Lasts, and keeps only text alive. It knows the current event's offsets, and all others if the input came whole. */
  locator(): Locator {
    return this.cursor.lines;
  }

  /** Where the input that has come so far ends. */
  endOfInput(): SourcePosition {
    const { lines, length } = this.cursor;
    const { line, column, systemId } = lines.locate(lines.base + length);
    return new LineIndex(this.held.join(''), systemId, 0, line, column).locate(this.heldLength);
  }

  /** Lets a sink refuse the document. */
  fail(code: ParseErrorCode, reason: string, offset: number): never {
    throw new ParseError(code, reason, this.locate(offset), this.cursor.lines.excerpt(offset));
  }

  private accept(chunk: string | Uint8Array, last: boolean): void {
    if (this.failure !== null) throw this.failure.error;
    if (this.ended) throw new Error('The input has already ended');
    if (this.input.fault === null) {
      const verbatim = this.cursor.options.fragment?.replacementText && typeof chunk === 'string';
      const text = verbatim ? chunk : this.input.read(chunk, last);
      if (text !== '') this.held.push(text);
      this.heldLength += text.length;
    }
    this.ended = last;
    this.advance();
  }

  private advance(): void {
    if (this.failure !== null) throw this.failure.error;
    if (this.running) return;
    this.running = true;
    try {
      while (!this.paused && !this.done && (this.state !== 'waiting' || this.refill())) this.readWindow();
    } catch (error) {
      this.failure = { error };
      throw error;
    } finally {
      this.running = false;
    }
  }

  private readWindow(): void {
    const { cursor, grammar, input } = this;
    grammar.run();
    if (grammar.paused) return;
    if (this.state === 'reading') {
      this.state = 'waiting';
      return;
    }
    if (input.fault !== null) cursor.fail(input.fault.code, input.fault.reason, cursor.length);
    grammar.finish();
    this.state = 'done';
  }

  /** Moves the held text into the window, if that would let the grammar get further. */
  private refill(): boolean {
    const { cursor } = this;
    const faulty = this.input.fault !== null;
    const last = this.ended || faulty;
    if (!last && !this.tokenHasArrived()) return false;
    this.grammar.elements.pinPositions(cursor.lines);
    cursor.slide(this.held, faulty || !last);
    this.held = [];
    this.heldLength = this.watched = 0;
    this.state = last ? 'reading-last' : 'reading';
    return true;
  }

  private tokenHasArrived(): boolean {
    const { cursor, held } = this;
    while (this.watched < held.length) {
      if (this.boundary.arrivesIn(held[this.watched++])) return true;
    }
    const unread = cursor.length - cursor.pos;
    // Long text goes on in pieces. Waiting for as much again as is left over keeps the copying linear.
    if (this.boundary.awaitsEndOfText && this.heldLength >= Math.max(LONG_TEXT, unread)) return true;
    if (unread + this.heldLength > cursor.limits.maxTokenLength) {
      cursor.exceeded('maxTokenLength', 'The length of the unfinished markup or text that starts here');
    }
    return false;
  }
}

/** The Entity nodes of a DTD share one allowance, or a small DTD could declare the most many times over. */
const expansionOfEntities = new WeakMap<Dtd, number>();

/**
 * Sends the content of a parsed entity to a sink, as for the children of an Entity node. An external entity
 * that was never read has none. It throws if the content is not well-formed, which the document may be all the
 * same, as long as it does not refer to the entity.
 */
export function scanEntity(
  entity: EntityDeclaration,
  dtd: Dtd,
  sink: XmlSink,
  options: Pick<ScanOptions, 'namespaces' | 'bindings'> & {
    readonly version?: string | null;
  } = {},
): void {
  const systemId = entity.loaded?.uri ?? entity.position.systemId;
  const fragment = { dtd, version: options.version, replacementText: true };
  const used = expansionOfEntities.get(dtd) ?? 0;
  const limits = { maxEntityExpansion: Math.max(DEFAULT_LIMITS.maxEntityExpansion - used, 0) };
  const scanner = new Scanner(sink, { ...options, systemId, fragment, limits });
  try {
    scanner.end(entity.value ?? entity.loaded?.text ?? '');
  } finally {
    expansionOfEntities.set(dtd, used + scanner.expansion);
  }
}
