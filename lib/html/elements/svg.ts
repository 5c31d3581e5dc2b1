// SVG elements without their geometry. https://svgwg.org/svg2-draft/types.html#DOMInterfacesForSVGElements
import { attributeValue } from '../../dom/attribute-list';
import type { Document } from '../../dom/document';
import { Element } from '../../dom/element';
import { elementWithId } from '../../dom/lists/id-index';
import { setAttributeValue } from '../../dom/mutation/attributes';
import { enclosingElementOf } from '../../dom/tree';
import { defineInterface, illegalConstructor, toDomString } from '../../dom/web-idl';
import { XmlName } from '../../xml/xml-name';
import { type CommonMembers, includeCommonMembers } from './common-members';
import { sameObject } from './lists';

const kElement = Symbol('element');

/** The `className` of an SVG element. */
export class SVGAnimatedString {
  readonly [kElement]: Element;

  /** @internal */
  constructor(element: Element) {
    this[kElement] = element ?? illegalConstructor();
  }

  get baseVal(): string {
    return attributeValue(this[kElement], 'class') ?? '';
  }

  set baseVal(value: string) {
    setAttributeValue(this[kElement], 'class', toDomString(value));
  }

  get animVal(): string {
    return this.baseVal;
  }
}
defineInterface(SVGAnimatedString, 'SVGAnimatedString');

export class SVGElement extends Element {
  /** @internal */
  constructor(name: XmlName, document: Document) {
    if (!(name instanceof XmlName)) illegalConstructor();
    super(name, document);
  }

  /** An SVGAnimatedString, though typed as Element has it. */
  override get className(): string {
    return sameObject(this, 'className', () => new SVGAnimatedString(this)) as never;
  }

  /** Browsers have no setter, but frameworks assign to any property that they find. */
  override set className(value: string) {
    super.className = value;
  }

  get ownerSVGElement(): SVGSVGElement | null {
    let ancestor = enclosingElementOf(this);
    while (ancestor !== null && !(ancestor instanceof SVGSVGElement)) ancestor = enclosingElementOf(ancestor);
    return ancestor;
  }

  get viewportElement(): SVGElement | null {
    return this.ownerSVGElement;
  }
}
export interface SVGElement extends CommonMembers {}
includeCommonMembers(SVGElement);
defineInterface(SVGElement, 'SVGElement');

/** Stands for every element that draws, such as `path`, `g` and `text`. */
export class SVGGraphicsElement extends SVGElement {}
defineInterface(SVGGraphicsElement, 'SVGGraphicsElement');

export class SVGSVGElement extends SVGGraphicsElement {
  getElementById(id: string): Element | null {
    return elementWithId(this, toDomString(id), 'named');
  }
}
defineInterface(SVGSVGElement, 'SVGSVGElement');
