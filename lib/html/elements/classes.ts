// Every class of element.
export {
  HTMLCanvasElement,
  HTMLFrameElement,
  HTMLIFrameElement,
  HTMLImageElement,
  HTMLObjectElement,
} from './embedded';
export { HTMLFormElement } from './forms/form';
export { HTMLInputElement } from './forms/input';
export { HTMLLabelElement } from './forms/label';
export * from './forms/option';
export { HTMLSelectElement } from './forms/select';
export * from './forms/simple-controls';
export { HTMLTextAreaElement } from './forms/textarea';
export { HTMLElement, HTMLUnknownElement } from './html-element';
export { HTMLDetailsElement, HTMLDialogElement } from './interactive';
export { HTMLAnchorElement, HTMLAreaElement, HTMLMapElement } from './links';
export { MathMLElement } from './mathml';
export * from './media';
export * from './metadata';
export * from './plain-elements';
export { SVGElement, SVGGraphicsElement, SVGSVGElement } from './svg';
export * from './tables';
export { HTMLTemplateElement } from './template';
