// There is no layout: every box is empty, and lies at the origin. https://drafts.csswg.org/cssom-view/
import { Element } from '../../dom/element';
import { Range } from '../../dom/range/range';
import { rareDataIfAny, rareDataOf } from '../../dom/rare-data';
import { defineInterface, include } from '../../dom/web-idl';
import { HTMLElement } from './html-element';
import { defineFixed } from './reflection';

/** https://drafts.fxtf.org/geometry/#DOMRect */
export class DOMRect {
  static fromRect({ x, y, width, height }: Partial<DOMRect> = {}): DOMRect {
    return new DOMRect(x, y, width, height);
  }

  constructor(
    public x = 0,
    public y = 0,
    public width = 0,
    public height = 0,
  ) {}

  get top(): number {
    return Math.min(this.y, this.y + this.height);
  }

  get right(): number {
    return Math.max(this.x, this.x + this.width);
  }

  get bottom(): number {
    return Math.max(this.y, this.y + this.height);
  }

  get left(): number {
    return Math.min(this.x, this.x + this.width);
  }

  toJSON(): object {
    const { x, y, width, height, top, right, bottom, left } = this;
    return { x, y, width, height, top, right, bottom, left };
  }
}
defineInterface(DOMRect, 'DOMRect');

const asElement = (mixin: object): Element => mixin as Element;

/** For elements and ranges. */
export abstract class Boxes {
  getBoundingClientRect(): DOMRect {
    return new DOMRect();
  }

  getClientRects(): DOMRect[] {
    return [];
  }
}

/** A scroll position can be set and read back. */
export abstract class Scrolling {
  get scrollLeft(): number {
    return rareDataIfAny(asElement(this))?.scrollLeft ?? 0;
  }

  set scrollLeft(offset: number) {
    rareDataOf(asElement(this)).scrollLeft = Number(offset) || 0;
  }

  get scrollTop(): number {
    return rareDataIfAny(asElement(this))?.scrollTop ?? 0;
  }

  set scrollTop(offset: number) {
    rareDataOf(asElement(this)).scrollTop = Number(offset) || 0;
  }

  scroll(..._where: unknown[]): void {}
  scrollBy(..._distance: unknown[]): void {}
  scrollIntoView(_options?: boolean | object): void {}
  scrollTo(..._where: unknown[]): void {}
}

/** No pointer is ever active. https://w3c.github.io/pointerevents/#extensions-to-the-element-interface */
export abstract class PointerCapture {
  hasPointerCapture(_pointerId: number): boolean {
    return false;
  }

  releasePointerCapture(_pointerId: number): void {}
  setPointerCapture(_pointerId: number): void {}
}

const sizes = {
  clientHeight: 0,
  clientLeft: 0,
  clientTop: 0,
  clientWidth: 0,
  scrollHeight: 0,
  scrollWidth: 0,
};
const offsets = { offsetHeight: 0, offsetLeft: 0, offsetParent: null, offsetTop: 0, offsetWidth: 0 };

declare module '../../dom/rare-data' {
  interface RareData {
    scrollLeft?: number;
    scrollTop?: number;
  }
}
declare module '../../dom/element' {
  interface Element extends Boxes, PointerCapture, Scrolling, Readonly<typeof sizes> {}
}
declare module '../../dom/range/range' {
  interface Range extends Boxes {}
}
declare module './html-element' {
  interface HTMLElement extends Readonly<typeof offsets> {}
}

include(Element, Boxes, PointerCapture, Scrolling);
include(Range, Boxes);
defineFixed(Element, sizes);
defineFixed(HTMLElement, offsets);
