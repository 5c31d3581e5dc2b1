import { Element } from '../../dom/element';
import * as reflect from './reflection';

/** https://w3c.github.io/mathml-core/#dom-mathmlelement */
export class MathMLElement extends Element {}
reflect.defineElement(MathMLElement, 'MathMLElement');
