// What the command needs to know of a file's bytes beside the document in them.
import { type ParseError, parseXml } from '../entries/index';

interface Signature {
  readonly encoding: string;
  readonly mark: readonly number[];
  /** How `<` is written, for a file without the mark. */
  readonly lessThan: readonly number[];
}

/** https://www.w3.org/TR/xml/#sec-guessing */
const signatures: readonly Signature[] = [
  { encoding: 'UTF-32LE', mark: [0xff, 0xfe, 0, 0], lessThan: [0x3c, 0, 0, 0] },
  { encoding: 'UTF-32BE', mark: [0, 0, 0xfe, 0xff], lessThan: [0, 0, 0, 0x3c] },
  { encoding: 'UTF-16LE', mark: [0xff, 0xfe], lessThan: [0x3c, 0] },
  { encoding: 'UTF-16BE', mark: [0xfe, 0xff], lessThan: [0, 0x3c] },
  { encoding: 'UTF-8', mark: [0xef, 0xbb, 0xbf], lessThan: [0xef, 0xbb, 0xbf] },
];

const startsWith = (bytes: Uint8Array, start: readonly number[]): boolean =>
  start.every((byte, at) => bytes[at] === byte);

export function isKnownEncoding(encoding: string): boolean {
  try {
    parseXml(Buffer.from('<a/>'), { encoding });
    return true;
  } catch (error) {
    return (error as ParseError).code !== 'unsupported-encoding';
  }
}

/** Empty if there is none. */
export function byteOrderMarkOf(bytes: Uint8Array): Uint8Array {
  return Uint8Array.from(signatures.find(({ mark }) => startsWith(bytes, mark))?.mark ?? []);
}

export function guessEncoding(bytes: Uint8Array): string {
  const signature = signatures.find(
    ({ mark, lessThan }) => startsWith(bytes, mark) || startsWith(bytes, lessThan),
  );
  const head = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
  return signature?.encoding ?? /^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head)?.[1] ?? 'UTF-8';
}

/** The first line end in a file. */
export function lineEndOf(bytes: Buffer): string {
  const encoding = guessEncoding(bytes);
  const width = Number(/^UTF-(16|32)[LB]E$/.exec(encoding)?.[1] ?? 8) / 8;
  const unitAt = (at: number): number =>
    at + width > bytes.length ? 0 : bytes[encoding.endsWith('LE') ? 'readUIntLE' : 'readUIntBE'](at, width);
  for (let at = 0; at < bytes.length; at += width) {
    if (unitAt(at) === 0x0a) break;
    if (unitAt(at) === 0x0d) return unitAt(at + width) === 0x0a ? '\r\n' : '\r';
  }
  return '\n';
}

/** For a file that is known to be well-formed, in any encoding. */
export function hasDeclaration(bytes: Buffer): boolean {
  const start = byteOrderMarkOf(bytes).length;
  return /^<\?xml\s/.test(bytes.toString('latin1', start, start + 24).replaceAll('\0', ''));
}
