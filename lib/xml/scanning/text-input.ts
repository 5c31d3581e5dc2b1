import { NO_BYTES } from '../encoding/decoders';
import { DECLARATION_REACH, EntityDecoder, type InputFault } from '../encoding/entity-decoder';
import { describeCharacter } from '../parse-error';

// https://www.w3.org/TR/xml/#charsets and https://www.w3.org/TR/xml11/#charsets. With the `u` flag, only a
// surrogate that stands alone matches.
const ILLEGAL_IN_1_0 = /[\0-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/gu;
const ILLEGAL_IN_1_1 = /[\0-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uD800-\uDFFF\uFFFE\uFFFF]/u;
/** Passes over the common characters. Written out 16 times, the class runs three times as fast. */
const PLAINLY_LEGAL = new RegExp(`(?:${'[\\t\\n\\r -\\uD7FF]'.repeat(16)})*`, 'y');
const DECLARES_1_1 = /^\s*<\?xml\s+version\s*=\s*["']1\.1["']/;

/**
 * Turns the chunks of one entity into text that the grammar can trust: decoded, without a byte order mark,
 * with line ends normalised and every character legal. The text stops short of the first fault.
 */
export class TextInput {
  fault: InputFault | null = null;
  decoder: EntityDecoder | null = null;
  private begun = false;
  /** The start of the input until its version is known; later, a last character that needs the next one. */
  private carried = '';

  constructor(
    private readonly encoding: string | null,
    /** Null if the input's own declaration decides. */
    private xml11: boolean | null,
    private readonly keepLineEnds = false,
  ) {}

  read(chunk: string | Uint8Array, last: boolean): string {
    const decoded = this.decode(chunk, last);
    const final = last || this.fault !== null;
    let text = this.carried + decoded;
    this.carried = '';
    if (!final) {
      if (!this.begun && text.length < DECLARATION_REACH && !decoded.includes('>')) {
        this.carried = text;
        return '';
      }
      const unit = text.charCodeAt(text.length - 1);
      if (unit === 0x0d || (unit >= 0xd800 && unit <= 0xdbff)) {
        this.carried = text.slice(-1);
        text = text.slice(0, -1);
      }
    }
    if (!this.begun) return this.legalPart(this.begin(text));
    return this.legalPart(this.keepLineEnds ? text : normalizeLineEnds(text, this.xml11!));
  }

  private decode(chunk: string | Uint8Array, last: boolean): string {
    if (typeof chunk !== 'string') return this.decodeBytes(asBytes(chunk), last);
    if (this.decoder === null || (chunk === '' && !last)) return chunk;
    const rest = this.decodeBytes(NO_BYTES, true);
    return this.fault === null ? rest + chunk : rest;
  }

  private decodeBytes(bytes: Uint8Array, last: boolean): string {
    this.decoder ??= new EntityDecoder(this.encoding);
    const text = this.decoder.decode(bytes, last);
    this.fault = this.decoder.fault;
    return text;
  }

  private begin(head: string): string {
    this.begun = true;
    const text = head.startsWith('\uFEFF') && !this.decoder?.droppedUtf8Mark ? head.slice(1) : head;
    this.xml11 ??= DECLARES_1_1.test(text);
    if (this.keepLineEnds) return text;
    if (!this.xml11) return normalizeLineEnds(text, false);
    // The line ends that XML 1.1 adds do not count inside the declaration.
    const split = /^<\?xml\s/.test(text) ? text.indexOf('>') + 1 : 0;
    return normalizeLineEnds(text.slice(0, split), false) + normalizeLineEnds(text.slice(split), true);
  }

  private legalPart(text: string): string {
    const index = this.xml11 ? text.search(ILLEGAL_IN_1_1) : firstIllegalIn10(text);
    if (index < 0) return text;
    const unit = text.charCodeAt(index);
    this.fault = { code: 'invalid-character', reason: whyIllegal(unit, this.xml11!) };
    return text.slice(0, index);
  }
}

function firstIllegalIn10(text: string): number {
  PLAINLY_LEGAL.lastIndex = 0;
  PLAINLY_LEGAL.test(text);
  ILLEGAL_IN_1_0.lastIndex = PLAINLY_LEGAL.lastIndex;
  return ILLEGAL_IN_1_0.exec(text)?.index ?? -1;
}

function whyIllegal(unit: number, xml11: boolean): string {
  const character = `The character ${describeCharacter(unit)}`;
  if (unit === 0) return `${character} is not allowed in XML; is the input binary, or UTF-16 read as UTF-8?`;
  if (xml11 && unit < 0xa0) return `${character} must be written as &#${unit}; in XML 1.1`;
  return `${character} is not allowed in XML ${xml11 ? '1.1' : '1.0'}`;
}

/** https://www.w3.org/TR/xml11/#sec-line-ends */
function normalizeLineEnds(text: string, xml11: boolean): string {
  if (xml11) return text.replace(/\r[\n\x85]?|[\x85\u2028]/g, '\n');
  // Two searches for plain strings are quicker than one for a pattern.
  return text.includes('\r') ? text.replace(/\r\n/g, '\n').replace(/\r/g, '\n') : text;
}

/** Not `instanceof`, which fails for an array from another realm, as under Jest. */
function asBytes(chunk: unknown): Uint8Array {
  const kind = Object.prototype.toString.call(chunk).slice(8, -1);
  if (kind === 'Uint8Array') return chunk as Uint8Array;
  if (kind === 'ArrayBuffer') return new Uint8Array(chunk as ArrayBuffer);
  throw new TypeError(`XML input must be a string or a Uint8Array, not ${kind}`);
}
