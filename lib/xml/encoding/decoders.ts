import { isMultiByteLegacy } from './labels';
import { singleByteTable, UNASSIGNED } from './single-byte';

/** Decodes a stream of bytes, cut anywhere. It keeps no reference to a chunk, and leaves a byte order mark in. */
export interface Decoder {
  /** Set at the first bytes that are not valid in the encoding. `decode` has then given the text before them. */
  readonly failed: boolean;
  decode(bytes: Uint8Array, last: boolean): string;
}

type PlatformDecoder = InstanceType<typeof TextDecoder>;

export const NO_BYTES: Uint8Array = new Uint8Array(0);
const STRICT = { fatal: true, ignoreBOM: true };
const STREAM = { stream: true };

/** `name` comes from `encodingName` or `webEncodingName`. */
export function createDecoder(name: string): Decoder {
  if (name === 'UTF-8') return new Utf8Decoder();
  if (name.startsWith('UTF-16')) return new Utf16Decoder(name !== 'UTF-16LE');
  if (name.startsWith('UTF-32')) return new Utf32Decoder(name !== 'UTF-32LE');
  return isMultiByteLegacy(name) ? new MultiByteDecoder(name) : new SingleByteDecoder(name);
}

/** Decodes as HTML does, with U+FFFD for bytes that are not valid. */
export function decodeWithReplacement(bytes: Uint8Array, name: string): string {
  if (name.startsWith('UTF') || isMultiByteLegacy(name)) return new TextDecoder(name).decode(bytes);
  return stringOf(translate(bytes, singleByteTable(name)));
}

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let length = 0;
  for (const chunk of chunks) {
    whole.set(chunk, length);
    length += chunk.length;
  }
  return whole;
}

function attempt(decoder: PlatformDecoder, bytes: Uint8Array, options?: { stream: boolean }): string | null {
  try {
    return decoder.decode(bytes, options);
  } catch (error) {
    if ((error as Error).name === 'TypeError') return null;
    throw error;
  }
}

function translate(bytes: Uint8Array, table: Uint16Array): Uint16Array {
  const units = new Uint16Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) units[i] = table[bytes[i]];
  return units;
}

function stringOf(codePoints: Uint16Array | Uint32Array): string {
  const convert = codePoints instanceof Uint16Array ? String.fromCharCode : String.fromCodePoint;
  const pieces: string[] = [];
  for (let i = 0; i < codePoints.length; i += 8192) {
    pieces.push(Reflect.apply(convert, null, codePoints.subarray(i, i + 8192)));
  }
  return pieces.join('');
}

/** Holds back a character that a chunk cuts in two, so that each piece can be decoded on its own. */
abstract class UnicodeDecoder implements Decoder {
  failed = false;
  private carried = NO_BYTES;

  decode(chunk: Uint8Array, last: boolean): string {
    const bytes = this.carried.length === 0 ? chunk : concatBytes([this.carried, chunk]);
    const end = last ? bytes.length : this.endOfWholeCharacters(bytes);
    if (end === bytes.length) {
      this.carried = NO_BYTES;
      return this.convert(bytes);
    }
    this.carried = Uint8Array.from(bytes.subarray(end));
    return this.convert(bytes.subarray(0, end));
  }

  protected abstract endOfWholeCharacters(bytes: Uint8Array): number;
  protected abstract convert(bytes: Uint8Array): string;

  /** TextDecoder does not say where it failed, so this bisects. */
  protected textBeforeFault(bytes: Uint8Array, label: string): string {
    this.failed = true;
    const pieces: string[] = [];
    let rest = bytes;
    for (let step = bytes.length; step > 0; step >>>= 1) {
      // A step of less than four bytes could fall short of one character.
      const piece = rest.subarray(0, step + 3);
      const end = this.endOfWholeCharacters(piece);
      const text = attempt(new TextDecoder(label, STRICT), piece.subarray(0, end));
      if (text === null) continue;
      pieces.push(text);
      rest = rest.subarray(end);
    }
    const decoder = new TextDecoder(label, STRICT);
    for (let i = 0; i < rest.length; i++) {
      const text = attempt(decoder, rest.subarray(i, i + 1), STREAM);
      if (text === null) break;
      pieces.push(text);
    }
    return pieces.join('');
  }
}

const LONG_INPUT = 0x1000;
let utf8: PlatformDecoder | undefined;

class Utf8Decoder extends UnicodeDecoder {
  protected endOfWholeCharacters(bytes: Uint8Array): number {
    const { length } = bytes;
    for (let back = 1; back <= 3 && back <= length; back++) {
      const byte = bytes[length - back];
      if (byte < 0x80) break;
      if (byte >= 0xc0) return back < Math.clz32(~byte << 24) ? length - back : length;
    }
    return length;
  }

  protected convert(bytes: Uint8Array): string {
    const wide = bytes.length >= LONG_INPUT && exceedsLatin1(bytes) ? transcoded(bytes) : null;
    if (wide !== null) return wide;
    utf8 ??= new TextDecoder('utf-8', STRICT);
    return attempt(utf8, bytes) ?? this.textBeforeFault(bytes, 'utf-8');
  }
}

/** Looks at the start only: a wrong guess costs nothing but time. */
function exceedsLatin1(utf8Bytes: Uint8Array): boolean {
  const end = Math.min(utf8Bytes.length >>> 4, 0x20000);
  for (let i = 0; i < end; i++) if (utf8Bytes[i] >= 0xc4) return true;
  return false;
}

interface Transcoder {
  isUtf8(bytes: Uint8Array): boolean;
  transcode(bytes: Uint8Array, from: 'utf8', to: 'utf16le'): { toString(encoding: 'utf16le'): string };
}

/**
 * Where Node offers it, this is several times as fast as TextDecoder on wide text. It always spends two bytes
 * on a character, so it does not suit the rest.
 */
function transcoded(utf8Bytes: Uint8Array): string | null {
  const node: Partial<Transcoder> | undefined = globalThis.process?.getBuiltinModule?.('buffer');
  if (!node?.transcode || !node.isUtf8?.(utf8Bytes)) return null;
  return node.transcode(utf8Bytes, 'utf8', 'utf16le').toString('utf16le');
}

class Utf16Decoder extends UnicodeDecoder {
  private readonly decoder: PlatformDecoder;

  constructor(private readonly bigEndian: boolean) {
    super();
    this.decoder = new TextDecoder(bigEndian ? 'utf-16be' : 'utf-16le', STRICT);
  }

  protected endOfWholeCharacters(bytes: Uint8Array): number {
    const end = bytes.length - (bytes.length % 2);
    const endsInHighSurrogate = end > 0 && (bytes[end - (this.bigEndian ? 2 : 1)] & 0xfc) === 0xd8;
    return endsInHighSurrogate ? end - 2 : end;
  }

  protected convert(bytes: Uint8Array): string {
    return attempt(this.decoder, bytes) ?? this.textBeforeFault(bytes, this.decoder.encoding);
  }
}

class Utf32Decoder extends UnicodeDecoder {
  constructor(private readonly bigEndian: boolean) {
    super();
  }

  protected endOfWholeCharacters(bytes: Uint8Array): number {
    return bytes.length - (bytes.length % 4);
  }

  protected convert(bytes: Uint8Array): string {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const codePoints = new Uint32Array(bytes.length >>> 2);
    let count = 0;
    while (count < codePoints.length) {
      const codePoint = view.getUint32(count * 4, !this.bigEndian);
      if (codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint <= 0xdfff)) break;
      codePoints[count++] = codePoint;
    }
    this.failed = count * 4 < bytes.length;
    return stringOf(codePoints.subarray(0, count));
  }
}

class SingleByteDecoder implements Decoder {
  failed = false;
  private readonly table: Uint16Array;

  constructor(name: string) {
    this.table = singleByteTable(name);
  }

  decode(bytes: Uint8Array): string {
    const units = translate(bytes, this.table);
    const fault = units.indexOf(UNASSIGNED);
    this.failed = fault >= 0;
    return stringOf(this.failed ? units.subarray(0, fault) : units);
  }
}

/** These encodings have state, so a second decoder keeps pace to show where the strict one gave up. */
class MultiByteDecoder implements Decoder {
  failed = false;
  private readonly strict: PlatformDecoder;
  private readonly lenient: PlatformDecoder;

  constructor(name: string) {
    this.strict = new TextDecoder(name, STRICT);
    this.lenient = new TextDecoder(name);
  }

  decode(bytes: Uint8Array, last: boolean): string {
    const options = { stream: !last };
    // Node's lenient decoder throws as well, when a short chunk ends a long run of bad bytes.
    const text = attempt(this.lenient, bytes, options) ?? '';
    // Some of ICU's decoders put U+001A for bad bytes. No XML has that character.
    this.failed = attempt(this.strict, bytes, options) === null || text.includes('\x1A');
    return this.failed ? text.replace(/[\uFFFD\x1A][^]*/, '') : text;
  }
}
