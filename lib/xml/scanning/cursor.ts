import { codeAt, isNamePart, isNameStart, isQuote, isSpace } from './code-units';
import { TagBuffer } from './tag-buffer';
import type { EntityDeclaration, SourcePosition } from '../declarations';
import { type Limits, resolveLimits } from '../limits';
import { LineIndex } from '../line-index';
import { describeCharacter, ParseError, type ParseErrorCode } from '../parse-error';
import type { ScannerValidityCode, ScanOptions } from '../scan-options';

/** An entity whose text is being read, and where to go on once it ends. */
export interface OpenEntity {
  readonly declaration: EntityDeclaration;
  /** As messages call it: `&name;` or `%name;`. */
  readonly label: string;
  /** Null for an internal entity, whose faults are shown at the reference. */
  readonly lines: LineIndex | null;
  readonly outer: OpenEntity | null;
  readonly depth: number;
  /** Whether this entity or one around it is external. */
  readonly external: boolean;
  readonly referenceStart: number;
  readonly resume: Pick<Cursor, 'text' | 'pos' | 'partial' | 'textEnd' | 'nextAmpersand' | 'nextCdataEnd'>;
}

/**
 * The place that the scanner has reached: in a window on the document, or in an entity that was entered from
 * it. It reads the smallest pieces of the grammar, and makes every error.
 */
export class Cursor {
  text = '';
  length = 0;
  pos = 0;
  /** More of this text is still to come. */
  partial = false;
  /** The last "<" of a partial window. A tag cannot hold one, so any tag that starts before it is whole. */
  lastMarkup = -1;
  // What the last searches of this text found, kept so that no stretch is searched twice.
  textEnd = -1;
  nextAmpersand = -1;
  nextCdataEnd = -1;

  readonly tags = new TagBuffer();
  entity: OpenEntity | null = null;
  lines: LineIndex;
  readonly limits: Required<Limits>;
  readonly namespaces: boolean;
  /** The offset at which the window starts. */
  private base = 0;
  private outermostReference = 0;

  constructor(readonly options: ScanOptions) {
    this.limits = resolveLimits(options.limits);
    this.namespaces = options.namespaces !== false;
    this.lines = new LineIndex('', options.systemId ?? null);
  }

  /** Drops what has been read, and adds chunks to the rest. */
  slide(chunks: readonly string[], partial: boolean): void {
    const { line, column, systemId } = this.lines.locate((this.base += this.pos));
    const rest = this.text.slice(this.pos);
    const text = rest === '' && chunks.length === 1 ? chunks[0] : [rest].concat(chunks).join('');
    this.lines = new LineIndex(text, systemId, this.base, line, column);
    this.lastMarkup = partial ? text.lastIndexOf('<') : -1;
    this.show(text, 0, partial);
  }

  enter(
    declaration: EntityDeclaration,
    label: string,
    text: string,
    lines: LineIndex | null,
    referenceStart: number,
  ): void {
    const { entity: outer, pos, partial, textEnd, nextAmpersand, nextCdataEnd } = this;
    this.outermostReference = this.offsetOf(referenceStart);
    this.entity = {
      declaration,
      label,
      lines,
      outer,
      depth: (outer?.depth ?? 0) + 1,
      external: lines !== null || outer?.external === true,
      referenceStart,
      resume: { text: this.text, pos, partial, textEnd, nextAmpersand, nextCdataEnd },
    };
    this.show(text, 0, false);
  }

  leave(): void {
    const { outer, resume } = this.entity!;
    this.entity = outer;
    this.show(resume.text, resume.pos, resume.partial);
    this.textEnd = resume.textEnd;
    this.nextAmpersand = resume.nextAmpersand;
    this.nextCdataEnd = resume.nextCdataEnd;
  }

  private show(text: string, pos: number, partial: boolean): void {
    this.text = text;
    this.length = text.length;
    this.pos = pos;
    this.partial = partial;
    this.textEnd = this.nextAmpersand = this.nextCdataEnd = -1;
    this.tags.reset(text, this.length);
  }

  /** The offset that a sink is given for an index in the current text. */
  offsetOf(index: number): number {
    return this.entity === null ? this.base + index : this.outermostReference;
  }

  peek(ahead = 0): number {
    return codeAt(this.text, this.pos + ahead, this.length);
  }

  lookingAt(literal: string): boolean {
    return this.text.startsWith(literal, this.pos);
  }

  skip(literal: string): boolean {
    const found = this.lookingAt(literal);
    if (found) this.pos += literal.length;
    return found;
  }

  expect(literal: string, purpose: string): void {
    if (!this.skip(literal)) this.unexpected(`"${literal}" ${purpose}`);
  }

  skipSpace(): boolean {
    const start = this.pos;
    while (isSpace(this.peek())) this.pos++;
    return this.pos > start;
  }

  /** Where the name characters that start at an index end. */
  endOfName(index: number): number {
    let end = index;
    while (isNamePart(codeAt(this.text, end, this.length))) end++;
    return end;
  }

  readName(what: string): string {
    if (!isNameStart(this.peek())) this.expectedName(what);
    return this.readNmtoken(what);
  }

  /** https://www.w3.org/TR/xml-names/#Conformance */
  readNameWithoutColon(what: string): string {
    const start = this.pos;
    const name = this.readName(what);
    if (this.namespaces && name.includes(':')) {
      this.fail('invalid-name', `"${name}" cannot be ${what}, as it has a colon`, start);
    }
    return name;
  }

  readNmtoken(what: string): string {
    const start = this.pos;
    this.pos = this.endOfName(start);
    if (this.pos === start) this.unexpected(what);
    return this.text.slice(start, this.pos);
  }

  readQuoted(what: string): string {
    if (!isQuote(this.peek())) this.unexpected(`${what} in quotes`);
    const start = this.pos++;
    return this.text.slice(start + 1, this.skipPast(this.text[start], what, start));
  }

  /** Moves past the next `closer`, and returns the index at which that starts. */
  skipPast(closer: string, what: string, opening: number): number {
    const end = this.text.indexOf(closer, this.pos);
    if (end < 0) this.unclosed(what, opening);
    this.pos = end + closer.length;
    return end;
  }

  expectedName(what: string): never {
    if (!isNamePart(this.peek())) this.unexpected(what);
    this.fail('invalid-name', `Expected ${what}, but a name cannot start with ${this.describeNext()}`);
  }

  unexpected(expected: string): never {
    if (this.pos >= this.length) this.fail('unexpected-end', `Expected ${expected}, but ${this.ending()}`);
    this.fail('syntax', `Expected ${expected}, but found ${this.describeNext()}`);
  }

  unclosed(what: string, opening: number): never {
    this.fail('unexpected-end', `This opens ${what}, but ${this.ending()} before it is closed`, opening);
  }

  exceeded(limit: keyof Limits, what: string, index = this.pos, value = this.limits[limit]): never {
    const reason = `${what} exceeds the limit of ${value}; the option limits.${limit} raises it`;
    this.fail('limit-exceeded', reason, index);
  }

  fail(code: ParseErrorCode, reason: string, index = this.pos): never {
    throw this.error(code, reason, index);
  }

  /** A fault that the caller may choose to live with. */
  slip(code: ParseErrorCode, reason: string, index: number): void {
    if (this.options.recover === undefined) this.fail(code, reason, index);
    this.options.recover(this.error(code, reason, index));
  }

  invalid(code: ScannerValidityCode, message: string, index = this.pos): void {
    this.options.onValidityError?.(code, message, this.positionOf(index));
  }

  positionOf(index: number): SourcePosition {
    const [lines, offset] = this.placeOf(index);
    return lines.locate(offset);
  }

  private error(code: ParseErrorCode, reason: string, index: number): ParseError {
    const [lines, offset] = this.placeOf(index);
    const within = this.entity?.lines === null ? `, in the text of ${this.entity.label}` : '';
    return new ParseError(code, reason + within, lines.locate(offset), lines.excerpt(offset));
  }

  /** The nearest place that a reader can find in a file. */
  private placeOf(index: number): [lines: LineIndex, offset: number] {
    let at = index;
    for (let entity = this.entity; entity !== null; entity = entity.outer) {
      if (entity.lines !== null) return [entity.lines, at];
      at = entity.referenceStart;
    }
    return [this.lines, this.base + at];
  }

  private describeNext(): string {
    return describeCharacter(this.text.codePointAt(this.pos)!);
  }

  private ending(): string {
    return this.entity === null ? 'the input ends' : 'the entity ends';
  }
}
