import { describeCharacter } from '../../xml/parse-error';
import { badContent, characterFault, type Fault, literalFault, type Strictness } from './faults';

export interface EscapeOptions {
  /** Default: 'well-formed'. */
  readonly strictness?: Strictness;
  readonly xml11?: boolean;
  /** Which characters the output can hold, if not all. The others become references. */
  readonly canEncode?: ((codePoint: number) => boolean) | null;
  /** Around attribute values. Default: '"'. */
  readonly quote?: '"' | "'";
}

export const isAscii = (codePoint: number): boolean => codePoint < 0x80;

// Each class lists what may stand as it is. The narrow ones serve XML 1.1 and the encodings that lack characters.
const TEXT = /[^\t\n -%'-;=?-\uD7FF\uE000-\uFFFD]/g;
const VALUE = /[^ !#-%'-;=?-\uD7FF\uE000-\uFFFD]/g;
const NARROW_TEXT = /[^\t\n -%'-;=?-[\]-}]/g;
const NARROW_VALUE = /[^ !#-%(-;=?-[\]-}]/g;
const SUSPECTS_IN_CDATA = /\]\]>|[^\t\n -[\]-}]/gu;
const UNUSUAL = /[^\t\n\r -[\]-}]/gu;

/** Writes character data so that it reads back as it was. */
export class Escaper {
  private readonly xml11: boolean;
  private readonly isStrict: boolean;
  private readonly canEncode: ((codePoint: number) => boolean) | null;
  private readonly quote: string;
  private readonly suspectsInText: RegExp;
  private readonly suspectsInValue: RegExp;

  constructor(
    options: EscapeOptions,
    private readonly report: (fault: Fault | null) => void,
  ) {
    this.xml11 = options.xml11 ?? false;
    this.isStrict = options.strictness !== 'no-injection';
    this.canEncode = options.canEncode ?? null;
    this.quote = options.quote ?? '"';
    const isNarrow = this.xml11 || this.canEncode !== null;
    this.suspectsInText = isNarrow ? NARROW_TEXT : TEXT;
    this.suspectsInValue = isNarrow || this.quote === "'" ? NARROW_VALUE : VALUE;
  }

  text(data: string): string {
    return this.escape(data, this.suspectsInText);
  }

  attributeValue(value: string): string {
    return this.escape(value, this.suspectsInValue);
  }

  /** What goes between `<![CDATA[` and `]]>`, which ends the section and begins another where it must. */
  cdata(data: string): string {
    this.checkCharacters(data);
    return data.replace(SUSPECTS_IN_CDATA, (found) => {
      if (found === ']]>') return ']]]]><![CDATA[>';
      return this.needsReference(found) ? `]]>${referenceTo(found)}<![CDATA[` : found;
    });
  }

  /** For a literal of a DTD, where only references to characters are wanted. */
  encodable(text: string): string {
    return text.replace(UNUSUAL, (found) =>
      this.canEncode?.(found.codePointAt(0)!) === false ? referenceTo(found) : found,
    );
  }

  /** For names, comments and the like, where there are no references. */
  checkLiteral(text: string): void {
    if (this.isStrict) this.report(literalFault(text, this.xml11));
    const { canEncode } = this;
    const lacking = canEncode && text.match(UNUSUAL)?.find((found) => !canEncode(found.codePointAt(0)!));
    if (!lacking) return;
    const character = describeCharacter(lacking.codePointAt(0)!);
    this.report(badContent(`The output encoding lacks ${character}, and no reference can stand for it here`));
  }

  private checkCharacters(data: string): void {
    if (this.isStrict) this.report(characterFault(data, this.xml11));
  }

  private escape(data: string, suspects: RegExp): string {
    suspects.lastIndex = 0;
    return suspects.test(data) ? this.replaceSuspects(data, suspects) : data;
  }

  /** The first suspect has just been found. */
  private replaceSuspects(data: string, suspects: RegExp): string {
    let escaped = '';
    let start = 0;
    let isChecked = false;
    do {
      const index = suspects.lastIndex - 1;
      const found = String.fromCodePoint(data.codePointAt(index)!);
      const end = index + found.length;
      let replacement = this.entityFor(found);
      if (replacement === null) {
        if (!isChecked) this.checkCharacters(data);
        isChecked = true;
        replacement = this.needsReference(found) ? referenceTo(found) : found;
      }
      escaped = escaped + data.slice(start, index) + replacement;
      suspects.lastIndex = start = end;
    } while (suspects.test(data));
    return escaped + data.slice(start);
  }

  /** Quotes, tabs and line feeds are suspects in values only. */
  private entityFor(character: string): string | null {
    switch (character) {
      case '&':
        return '&amp;';
      case '<':
        return '&lt;';
      case '>':
        return '&gt;';
      case '"':
        return this.quote === character ? '&quot;' : character;
      case "'":
        return this.quote === character ? '&apos;' : character;
      case '\t':
      case '\n':
        return referenceTo(character);
      default:
        return null;
    }
  }

  private needsReference(character: string): boolean {
    const code = character.codePointAt(0)!;
    // A parser would take these for line ends, or wants them as references.
    if (code === 0x0d || (this.xml11 && (code < 0x20 || (code >= 0x7f && code < 0xa0) || code === 0x2028)))
      return true;
    return this.canEncode !== null && !this.canEncode(code);
  }
}

function referenceTo(character: string): string {
  return `&#${character.codePointAt(0)};`;
}
