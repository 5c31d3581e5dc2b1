import { Element } from '../../dom/element';
import * as reflect from './reflection';

/** https://svgwg.org/svg2-draft/types.html#InterfaceSVGElement */
export class SVGElement extends Element {}
reflect.defineElement(SVGElement, 'SVGElement');
