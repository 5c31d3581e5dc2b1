// https://www.w3.org/TR/xml/#sec-guessing
import { concatBytes, createDecoder, type Decoder } from './decoders';
import { encodingName } from './labels';
import type { ParseErrorCode } from '../parse-error';

/** What stopped the input. Its position is the end of the text that was given before it. */
export interface InputFault {
  readonly code: ParseErrorCode;
  readonly reason: string;
}

/** How far into an entity its declaration is looked for. */
export const DECLARATION_REACH = 0x4000;

const GREATER_THAN = 0x3e;
const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)["']/;
const OVERRIDE_HINT = 'name the true encoding in the XML declaration or with the "encoding" option';

const SIGNATURES: readonly (readonly [name: string, bytes: readonly number[]])[] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-16BE', [0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-32BE', [0, 0, 0, 0x3c]],
  ['UTF-32LE', [0x3c, 0, 0, 0]],
  ['UTF-16BE', [0, 0x3c]],
  ['UTF-16LE', [0x3c, 0]],
  ['EBCDIC', [0x4c, 0x6f, 0xa7, 0x94]],
];

function encodingBySignature(head: Uint8Array): string | null {
  if (head[0] === 0x3c && head[1] !== 0) return null;
  return SIGNATURES.find(([, bytes]) => bytes.every((byte, i) => head[i] === byte))?.[0] ?? null;
}

function declaredLabel(head: Uint8Array): string | null {
  let text = '';
  const end = Math.min(head.length, DECLARATION_REACH);
  for (let i = 0; i < end && head[i] !== GREATER_THAN; i++) text += String.fromCharCode(head[i]);
  return DECLARED_ENCODING.exec(text)?.[1] ?? null;
}

const isWide = (name: string): boolean => /^UTF-(16|32)/.test(name);

/** Works out the encoding of a document or external entity from its first bytes, and decodes it. */
export class EntityDecoder {
  encoding: string | null = null;
  fault: InputFault | null = null;
  /** Dropped before decoding, as the one wide character would double the size of a string of Latin letters. */
  droppedUtf8Mark = false;
  private decoder: Decoder | null = null;
  private readonly head: Uint8Array[] = [];
  private headLength = 0;

  constructor(private readonly override: string | null) {}

  decode(chunk: Uint8Array, last: boolean): string {
    let bytes = chunk;
    if (this.decoder === null) {
      this.headLength += chunk.length;
      if (!last && this.headLength < DECLARATION_REACH && !chunk.includes(GREATER_THAN)) {
        this.head.push(new Uint8Array(chunk));
        return '';
      }
      if (this.head.length > 0) bytes = concatBytes([...this.head.splice(0), chunk]);
      this.encoding = this.detect(bytes);
      if (this.encoding === null) return '';
      this.decoder = createDecoder(this.encoding);
      this.droppedUtf8Mark = this.encoding === 'UTF-8' && encodingBySignature(bytes) === 'UTF-8';
      if (this.droppedUtf8Mark) bytes = bytes.subarray(3);
    }
    const text = this.decoder.decode(bytes, last);
    if (this.decoder.failed) {
      const reason = `The bytes here are not valid ${this.encoding}; ${OVERRIDE_HINT}`;
      this.fault = { code: 'invalid-bytes', reason };
    }
    return text;
  }

  /** Why the declaration cannot be right about the encoding, if it cannot. */
  contradiction(label: string): string | null {
    const actual = this.encoding!;
    if (this.override !== null || label === actual) return null;
    const declared = encodingName(label);
    if (declared === actual || declared === actual.replace(/[BL]E$/, '')) return null;
    return `The declaration says ${label}, but the first bytes are those of ${actual}; ${OVERRIDE_HINT}`;
  }

  private detect(head: Uint8Array): string | null {
    const signed = encodingBySignature(head);
    if (this.override !== null) {
      const name = this.supported(this.override);
      if (name !== 'UTF-16' && name !== 'UTF-32') return name;
      return signed?.startsWith(name) ? signed : `${name}BE`;
    }
    if (signed !== null) return this.supported(signed);
    const name = this.supported(declaredLabel(head) ?? 'UTF-8');
    // A declaration that could be read byte by byte is not in a wide encoding, whatever it says.
    return name !== null && name !== 'UTF-8' && isWide(name) ? 'UTF-8' : name;
  }

  private supported(label: string): string | null {
    const name = label === 'UTF-8' ? label : encodingName(label);
    if (name === null) {
      this.fault = { code: 'unsupported-encoding', reason: `The encoding "${label}" is not supported` };
    }
    return name;
  }
}
