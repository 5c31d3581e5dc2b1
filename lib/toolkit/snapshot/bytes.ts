// Numbers below 2^31 are written as unsigned LEB128: seven bits a byte, the lowest first.
import { createDecoder } from '../../xml/encoding/decoders';
import { damaged } from './error';

export const LARGEST_NUMBER = 2 ** 31 - 1;

export class ByteWriter {
  private bytes = new Uint8Array(1024);
  private length = 0;

  byte(value: number): void {
    if (this.length === this.bytes.length) {
      const grown = new Uint8Array(this.length * 2);
      grown.set(this.bytes);
      this.bytes = grown;
    }
    this.bytes[this.length++] = value;
  }

  number(value: number): void {
    for (; value > 0x7f; value >>>= 7) this.byte(value | 0x80);
    this.byte(value);
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}

export class ByteReader {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get isDone(): boolean {
    return this.at === this.bytes.length;
  }

  byte(): number {
    return this.at < this.bytes.length ? this.bytes[this.at++] : damaged('a section ends too soon');
  }

  number(): number {
    const first = this.byte();
    if (first < 0x80) return first;
    let value = first & 0x7f;
    for (let shift = 7; ; shift += 7) {
      const byte = this.byte();
      if (shift === 28 && byte > 7) damaged('a number is too large');
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }
}

export function decodeUtf8(bytes: Uint8Array): string {
  const decoder = createDecoder('UTF-8');
  const text = decoder.decode(bytes, true);
  return decoder.failed ? damaged('its text is not UTF-8') : text;
}
