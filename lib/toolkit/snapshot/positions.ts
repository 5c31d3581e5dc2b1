import type { SourcePosition } from '../../xml/declarations';
import type { Locator } from '../../xml/line-index';
import { ByteReader, ByteWriter, LARGEST_NUMBER } from './bytes';
import { damaged } from './error';

const isStorable = (count: number): boolean =>
  Number.isInteger(count) && count >= 0 && count <= LARGEST_NUMBER >> 1;

export class PositionWriter {
  readonly bytes = new ByteWriter();
  private line = 0;

  /** False for what a client has assigned that is no position. */
  add({ line, column }: SourcePosition): boolean {
    if (!isStorable(line) || !isStorable(column)) return false;
    const step = line - this.line;
    this.bytes.number(step < 0 ? -step * 2 - 1 : step * 2);
    this.bytes.number(column);
    this.line = line;
    return true;
  }
}

/** Locates nodes by their number among those that have a position. Few documents are asked, so it decodes late. */
export class StoredPositions implements Locator {
  private readonly bytes: Uint8Array;
  /** Lines and columns in turn. */
  private numbers: Int32Array | null = null;

  constructor(
    section: Uint8Array,
    private readonly count: number,
    private readonly systemId: string | null,
  ) {
    if (section.length < count * 2) damaged('it lacks some positions');
    this.bytes = section.slice();
  }

  locate(index: number): SourcePosition {
    this.numbers ??= this.decode();
    return { line: this.numbers[index * 2], column: this.numbers[index * 2 + 1], systemId: this.systemId };
  }

  private decode(): Int32Array {
    const numbers = new Int32Array(this.count * 2);
    const reader = new ByteReader(this.bytes);
    try {
      for (let at = 0, line = 0; at < numbers.length; at += 2) {
        const step = reader.number();
        numbers[at] = line += step & 1 ? ~(step >> 1) : step >> 1;
        numbers[at + 1] = reader.number();
      }
    } catch {
      // Reading a tree never fails. Only a forged checksum leads here, and the remaining nodes are at line 0.
    }
    return numbers;
  }
}
