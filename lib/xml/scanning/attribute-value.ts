// https://www.w3.org/TR/xml/#AVNormalize
import { Code, codeAt, isSpace } from './code-units';
import type { Cursor } from './cursor';
import type { Entities } from './entities';
import type { References } from './references';
import type { ValuePart } from '../sink';

/** Whether a character does not simply stand for itself in an attribute value. */
export function endsPlainValue(code: number, quote: number): boolean {
  if (code > Code.LessThan) return false;
  return code === quote || code < Code.Space || code === Code.Ampersand || code === Code.LessThan;
}

/** The further normalisation of every type but CDATA. */
export function collapseSpaces(value: string): string {
  return value.includes(' ') ? value.replace(/ +/g, ' ').replace(/^ | $/g, '') : value;
}

/** Reads a quoted value, expanding its references and turning its white space into spaces. */
export class AttributeValueReader {
  /** Of the last value read. */
  parts: ValuePart[] | null = null;

  constructor(
    private readonly cursor: Cursor,
    private readonly references: References,
    private readonly entities: Entities,
  ) {}

  read(): string {
    const cursor: Cursor = this.cursor;
    const quote = cursor.peek();
    const opening = cursor.pos++;
    let value = '';
    this.parts = null;
    for (;;) {
      const run = this.readRun(quote);
      value += run;
      if (cursor.peek() === Code.End) cursor.unclosed('an attribute value', opening);
      if (cursor.peek() === quote) {
        if (run !== '') this.parts?.push(run);
        cursor.pos++;
        return value;
      }
      const entityName = this.references.readName();
      this.parts ??= [];
      if (run !== '') this.parts.push(run);
      this.parts.push({ entityName });
      value += this.expand(entityName);
    }
  }

  private expand(entityName: string): string {
    const { cursor, references } = this;
    const home = cursor.entity;
    let value = '';
    references.enter(entityName, true);
    while (cursor.entity !== home) {
      value += this.readRun(Code.End);
      if (cursor.peek() === Code.End) this.entities.leave();
      else references.enter(references.readName(), true);
    }
    return value;
  }

  /** Reads up to the quote, the end of the text, or a reference to an entity of the DTD. */
  private readRun(quote: number): string {
    const cursor: Cursor = this.cursor;
    const { text, length } = cursor;
    let run = '';
    for (;;) {
      const start = cursor.pos;
      let end = start;
      while (!endsPlainValue(codeAt(text, end, length), quote)) end++;
      cursor.pos = end;
      run += text.slice(start, cursor.pos);
      const code = cursor.peek();
      if (code === quote || code === Code.End) return run;
      if (code === Code.LessThan) {
        const reason = 'An attribute value cannot contain "<"; write &lt; or close the quotes';
        cursor.fail('less-than-in-attribute', reason);
      }
      if (code === Code.Ampersand) {
        const replacement = this.references.readText();
        if (replacement === null) return run;
        run += replacement;
      } else {
        // An entity of XML 1.1 may hold other control characters.
        run += isSpace(code) && !cursor.options.keepValueWhiteSpace ? ' ' : text[cursor.pos];
        cursor.pos++;
      }
    }
  }
}
