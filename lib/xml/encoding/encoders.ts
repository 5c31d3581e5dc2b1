import { encodingName, isMultiByteLegacy } from './labels';
import { singleByteTable, UNASSIGNED } from './single-byte';
import { describeCharacter } from '../parse-error';

export interface Encoder {
  /** The name to declare. */
  readonly name: string;
  /** True if it has every character. */
  readonly unicode: boolean;
  /** Whether the output must begin with U+FEFF, which `encode` does not add. */
  readonly needsByteOrderMark: boolean;
  canEncode(codePoint: number): boolean;
  /** Throws a RangeError at a character that the encoding lacks. */
  encode(text: string): Uint8Array;
}

const legacyEncoders = new Map<string, Encoder>();

/** Null if the encoding is unknown or can only be read. Plain UTF-16 and UTF-32 are big-endian. */
export function encoderFor(label: string): Encoder | null {
  const name = encodingName(label);
  if (name === null || name === 'ISO-2022-JP') return null;
  if (name.startsWith('UTF')) return unicodeEncoder(name);
  if (!legacyEncoders.has(name)) legacyEncoders.set(name, legacyEncoder(name));
  return legacyEncoders.get(name)!;
}

function unicodeEncoder(name: string): Encoder {
  const littleEndian = name.endsWith('LE');
  const encode = name === 'UTF-8' ? encodeUtf8 : name.startsWith('UTF-16') ? encodeUtf16 : encodeUtf32;
  return {
    name,
    unicode: true,
    needsByteOrderMark: name === 'UTF-16' || name === 'UTF-32',
    canEncode: () => true,
    encode: (text) => encode(text, littleEndian),
  };
}

function encodeUtf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

function encodeUtf32(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 4));
  let length = 0;
  for (const character of text) {
    view.setUint32(length, character.codePointAt(0)!, littleEndian);
    length += 4;
  }
  return new Uint8Array(view.buffer, 0, length);
}

function legacyEncoder(name: string): Encoder {
  const codes = isMultiByteLegacy(name) ? multiByteCodes(name) : singleByteCodes(name);
  const canEncode = (codePoint: number): boolean => codePoint === 0 || codes[codePoint] > 0;
  const encode = (text: string): Uint8Array => {
    const bytes = new Uint8Array(text.length * 2);
    let length = 0;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (!canEncode(unit)) throw new RangeError(`${name} has no ${describeCharacter(text.codePointAt(i)!)}`);
      if (codes[unit] > 0xff) bytes[length++] = codes[unit] >> 8;
      bytes[length++] = codes[unit];
    }
    return bytes.slice(0, length);
  };
  return { name, unicode: false, needsByteOrderMark: false, canEncode, encode };
}

function singleByteCodes(name: string): Uint16Array {
  const codes = new Uint16Array(0x10000);
  singleByteTable(name).forEach((unit, byte) => (codes[unit] = byte));
  codes[UNASSIGNED] = 0;
  return codes;
}

/** The platform only decodes, so the codes of one and two bytes are found by trying them all. */
function multiByteCodes(name: string): Uint16Array {
  const codes = new Uint16Array(0x10000);
  const decoder = new TextDecoder(name);
  const learn = (code: number, ...bytes: number[]): void => {
    const text = decoder.decode(Uint8Array.from(bytes));
    if (text.length === 1) codes[text.charCodeAt(0)] ||= code;
  };
  for (let byte = 1; byte <= 0xff; byte++) learn(byte, byte);
  for (let lead = 0x81; lead < 0xff; lead++) {
    for (let trail = 0x40; trail < 0xff; trail++) learn((lead << 8) | trail, lead, trail);
  }
  codes[UNASSIGNED] = 0;
  return codes;
}
