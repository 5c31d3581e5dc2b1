// The interfaces that the elements bring to a window. Every value exported here is one.
export { HTMLElement, HTMLUnknownElement } from './html-element';
export { MathMLElement } from './mathml';
export { SVGElement } from './svg';
export { HTMLTemplateElement } from './template';
