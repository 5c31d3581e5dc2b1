// Sinks that leave something out on the way to a builder.
import { hasElementContent } from '../../dom/building/element-content';
import { ForwardingSink } from '../../validation/forwarding-sink';
import { isWhiteSpace } from '../../xml/characters';
import type { Dtd, EntityDeclaration } from '../../xml/declarations';
import type { ScannedAttribute, XmlSink } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';

export class WithoutComments extends ForwardingSink {
  override comment(): void {}
}

export class CdataAsText extends ForwardingSink {
  override cdata(source: string, start: number, end: number, offset: number): void {
    if (start < end) this.text(source, start, end, offset);
  }
}

/** Drops each run of text that is only white space. A run may come in pieces, so its start is held back. */
export class WithoutWhiteSpace extends ForwardingSink {
  private dtd: Dtd | null = null;
  /** For the outside and for each open element, whether its white space goes. */
  private readonly drops: boolean[];
  private held = '';
  private heldOffset = 0;
  private runIsKept = false;

  constructor(
    next: XmlSink,
    private readonly where: 'everywhere' | 'in-element-content',
    private readonly keepsReferences = false,
  ) {
    super(next);
    this.drops = [where === 'everywhere'];
  }

  override doctype(dtd: Dtd, offset: number): void {
    this.dtd = dtd;
    super.doctype(dtd, offset);
  }

  override startElement(
    name: XmlName,
    attributes: readonly ScannedAttribute[],
    count: number,
    offset: number,
  ): void {
    this.endRun();
    this.drops.push(this.dropsIn(name, attributes, count));
    super.startElement(name, attributes, count, offset);
  }

  override endElement(name: XmlName, offset: number): void {
    this.endRun();
    this.drops.pop();
    super.endElement(name, offset);
  }

  override text(source: string, start: number, end: number, offset: number): void {
    if (!this.runIsKept && this.drops.at(-1) && isWhiteSpace(source.slice(start, end))) {
      if (this.held === '') this.heldOffset = offset;
      this.held += source.slice(start, end);
    } else {
      this.keepRun();
      super.text(source, start, end, offset);
    }
  }

  override cdata(source: string, start: number, end: number, offset: number): void {
    this.endRun();
    super.cdata(source, start, end, offset);
  }

  override comment(source: string, start: number, end: number, offset: number): void {
    this.endRun();
    super.comment(source, start, end, offset);
  }

  override processingInstruction(target: string, data: string, offset: number): void {
    this.endRun();
    super.processingInstruction(target, data, offset);
  }

  override startEntity(entity: EntityDeclaration, offset: number): void {
    if (this.keepsReferences) this.endRun();
    super.startEntity(entity, offset);
  }

  override endEntity(entity: EntityDeclaration): void {
    if (this.keepsReferences) this.endRun();
    super.endEntity(entity);
  }

  override skippedEntity(name: string, offset: number): void {
    this.endRun();
    super.skippedEntity(name, offset);
  }

  private dropsIn(name: XmlName, attributes: readonly ScannedAttribute[], count: number): boolean {
    if (this.where === 'in-element-content') return this.dtd !== null && hasElementContent(this.dtd, name);
    for (let i = 0; i < count; i++) {
      const { name, source, start, end } = attributes[i];
      if (name.qualifiedName === 'xml:space') return source.slice(start, end) !== 'preserve';
    }
    return this.drops.at(-1)!;
  }

  private keepRun(): void {
    if (this.held !== '') super.text(this.held, 0, this.held.length, this.heldOffset);
    this.held = '';
    this.runIsKept = true;
  }

  private endRun(): void {
    this.held = '';
    this.runIsKept = false;
  }
}
