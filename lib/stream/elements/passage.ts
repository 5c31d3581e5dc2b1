import { NO_BYTES } from '../../xml/encoding/decoders';
import { type Encoder, encoderFor } from '../../xml/encoding/encoders';
import { EntityDecoder } from '../../xml/encoding/entity-decoder';
import type { Chunk } from '../source';

const BYTE_ORDER_MARK = '\uFEFF';

/** The input as it came, with the byte order mark and the line ends that the scanner's offsets leave out. */
export class Passage {
  /** The first that the input has shown. */
  lineEnd: string | null = null;
  private decoder: EntityDecoder | null = null;
  private cachedEncoder: Encoder | null = null;
  private text = '';
  private offset = 0;

  constructor(private readonly encoding: string | null) {}

  /** Null for input that came as strings. */
  get encoder(): Encoder | null {
    const name = this.decoder?.encoding;
    if (!name) return null;
    this.cachedEncoder ??= encoderFor(name);
    if (this.cachedEncoder === null)
      throw new RangeError(`The encoding ${name} can be read, but not written`);
    return this.cachedEncoder;
  }

  /** Null ends the input. */
  add(piece: Chunk | null): void {
    if (typeof piece === 'string') {
      this.text += piece;
    } else if (piece === null) {
      this.text += this.decoder?.decode(NO_BYTES, true) ?? '';
    } else {
      this.text += (this.decoder ??= new EntityDecoder(this.encoding)).decode(new Uint8Array(piece), false);
    }
  }

  /** The text from the end of the last call up to one of the scanner's offsets. */
  takeUpTo(offset: number, xml11: boolean): string {
    if (offset === this.offset) return '';
    const isFirst = this.offset === 0;
    const text = isFirst && this.decoder?.droppedUtf8Mark ? BYTE_ORDER_MARK + this.text : this.text;
    let end = offset - this.offset + (isFirst && text.startsWith(BYTE_ORDER_MARK) ? 1 : 0);
    for (let at = text.indexOf('\r'); at >= 0 && at < end; at = text.indexOf('\r', at + 1)) {
      if (text[at + 1] === '\n' || (xml11 && text[at + 1] === '\x85')) end++;
    }
    const taken = text.slice(0, end);
    this.lineEnd ??= /\r\n?|\n/.exec(taken)?.[0] ?? null;
    this.text = text.slice(end);
    this.offset = offset;
    return taken;
  }
}
