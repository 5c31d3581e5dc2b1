import type { RawName } from './name-table';
import type { SourcePosition } from '../declarations';
import type { Locator } from '../line-index';
import type { XmlName } from '../xml-name';

export interface OpenElement {
  raw: RawName;
  name: XmlName;
  offset: number;
  /** Known once the window has moved past the start tag. */
  position: SourcePosition | null;
}

/** The elements whose end tags are still to come. Their records are reused. */
export class OpenElements {
  depth = 0;
  private readonly stack: OpenElement[] = [];

  get current(): OpenElement {
    return this.stack[this.depth - 1];
  }

  push(raw: RawName, name: XmlName, offset: number): void {
    if (this.depth === this.stack.length) this.stack.push({ raw, name, offset, position: null });
    const element = this.stack[this.depth++];
    element.raw = raw;
    element.name = name;
    element.offset = offset;
    element.position = null;
  }

  /** Works out where they start, before the text that tells is dropped. */
  pinPositions(lines: Locator): void {
    for (let i = this.depth - 1; i >= 0 && this.stack[i].position === null; i--) {
      this.stack[i].position = lines.locate(this.stack[i].offset);
    }
  }

  pinnedPosition(offset: number): SourcePosition | null {
    let low = 0;
    let high = this.depth - 1;
    while (low <= high) {
      const middle = (low + high) >>> 1;
      const element = this.stack[middle];
      if (element.offset === offset) return element.position;
      if (element.offset < offset) low = middle + 1;
      else high = middle - 1;
    }
    return null;
  }
}
