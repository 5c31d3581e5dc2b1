// https://html.spec.whatwg.org/multipage/dom.html#elements-in-the-dom
import type { Document, ElementFactory } from '../../dom/document';
import { Element } from '../../dom/element';
import { provide } from '../../dom/features';
import { kRules } from '../../dom/internals';
import { isValidCustomElementName } from '../../dom/shadow/host-names';
import { splitOnWhiteSpace } from '../../dom/web-idl';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../xml/namespaces';
import type { XmlName } from '../../xml/xml-name';
import * as classes from './classes';

declare module '../../dom/features' {
  interface Features {
    /** For the documents that elements make themselves. */
    builtInElements: ElementFactory;
  }
}

type HtmlClass = typeof classes.HTMLElement;

const specialized = {
  a: classes.HTMLAnchorElement,
  area: classes.HTMLAreaElement,
  audio: classes.HTMLAudioElement,
  base: classes.HTMLBaseElement,
  blockquote: classes.HTMLQuoteElement,
  body: classes.HTMLBodyElement,
  br: classes.HTMLBRElement,
  button: classes.HTMLButtonElement,
  canvas: classes.HTMLCanvasElement,
  caption: classes.HTMLTableCaptionElement,
  col: classes.HTMLTableColElement,
  colgroup: classes.HTMLTableColElement,
  data: classes.HTMLDataElement,
  datalist: classes.HTMLDataListElement,
  del: classes.HTMLModElement,
  details: classes.HTMLDetailsElement,
  dialog: classes.HTMLDialogElement,
  dir: classes.HTMLDirectoryElement,
  div: classes.HTMLDivElement,
  dl: classes.HTMLDListElement,
  embed: classes.HTMLEmbedElement,
  fieldset: classes.HTMLFieldSetElement,
  font: classes.HTMLFontElement,
  form: classes.HTMLFormElement,
  frame: classes.HTMLFrameElement,
  frameset: classes.HTMLFrameSetElement,
  h1: classes.HTMLHeadingElement,
  h2: classes.HTMLHeadingElement,
  h3: classes.HTMLHeadingElement,
  h4: classes.HTMLHeadingElement,
  h5: classes.HTMLHeadingElement,
  h6: classes.HTMLHeadingElement,
  head: classes.HTMLHeadElement,
  hr: classes.HTMLHRElement,
  html: classes.HTMLHtmlElement,
  iframe: classes.HTMLIFrameElement,
  img: classes.HTMLImageElement,
  input: classes.HTMLInputElement,
  ins: classes.HTMLModElement,
  label: classes.HTMLLabelElement,
  legend: classes.HTMLLegendElement,
  li: classes.HTMLLIElement,
  link: classes.HTMLLinkElement,
  listing: classes.HTMLPreElement,
  map: classes.HTMLMapElement,
  marquee: classes.HTMLMarqueeElement,
  menu: classes.HTMLMenuElement,
  meta: classes.HTMLMetaElement,
  meter: classes.HTMLMeterElement,
  object: classes.HTMLObjectElement,
  ol: classes.HTMLOListElement,
  optgroup: classes.HTMLOptGroupElement,
  option: classes.HTMLOptionElement,
  output: classes.HTMLOutputElement,
  p: classes.HTMLParagraphElement,
  param: classes.HTMLParamElement,
  picture: classes.HTMLPictureElement,
  pre: classes.HTMLPreElement,
  progress: classes.HTMLProgressElement,
  q: classes.HTMLQuoteElement,
  script: classes.HTMLScriptElement,
  select: classes.HTMLSelectElement,
  slot: classes.HTMLSlotElement,
  source: classes.HTMLSourceElement,
  span: classes.HTMLSpanElement,
  style: classes.HTMLStyleElement,
  table: classes.HTMLTableElement,
  tbody: classes.HTMLTableSectionElement,
  td: classes.HTMLTableCellElement,
  template: classes.HTMLTemplateElement,
  textarea: classes.HTMLTextAreaElement,
  tfoot: classes.HTMLTableSectionElement,
  th: classes.HTMLTableCellElement,
  thead: classes.HTMLTableSectionElement,
  time: classes.HTMLTimeElement,
  title: classes.HTMLTitleElement,
  tr: classes.HTMLTableRowElement,
  track: classes.HTMLTrackElement,
  ul: classes.HTMLUListElement,
  video: classes.HTMLVideoElement,
  xmp: classes.HTMLPreElement,
};

const unspecialized =
  splitOnWhiteSpace(`abbr acronym address article aside b basefont bdi bdo big center cite code dd
  dfn dt em figcaption figure footer header hgroup i kbd main mark nav nobr noembed noframes noscript plaintext rb rp
  rt rtc ruby s samp search section small strike strong sub summary sup tt u var wbr`);

const htmlClasses = new Map<string, HtmlClass>(Object.entries(specialized));
for (const localName of unspecialized) htmlClasses.set(localName, classes.HTMLElement);

const level2Classes = new Map<string, HtmlClass>([
  ['applet', classes.HTMLAppletElement],
  ['basefont', classes.HTMLBaseFontElement],
  ['isindex', classes.HTMLIsIndexElement],
]);

const svgGraphics = new Set(
  splitOnWhiteSpace(
    'a circle defs ellipse foreignObject g image line path polygon polyline rect switch symbol text textPath tspan use',
  ),
);

export function htmlClassFor(localName: string): HtmlClass {
  return (
    htmlClasses.get(localName) ??
    (isValidCustomElementName(localName) ? classes.HTMLElement : classes.HTMLUnknownElement)
  );
}

function svgClassFor(localName: string): typeof classes.SVGElement {
  if (localName === 'svg') return classes.SVGSVGElement;
  return svgGraphics.has(localName) ? classes.SVGGraphicsElement : classes.SVGElement;
}

/** The element factory of a document that has the HTML, SVG and MathML classes. */
export function createElement(name: XmlName, document: Document): Element {
  switch (name.namespaceURI) {
    case HTML_NAMESPACE: {
      const obsolete = document[kRules].followsLevel2Html ? level2Classes.get(name.localName) : undefined;
      return new (obsolete ?? htmlClassFor(name.localName))(name, document);
    }
    case SVG_NAMESPACE:
      return new (svgClassFor(name.localName))(name, document);
    case MATHML_NAMESPACE:
      return new classes.MathMLElement(name, document);
    default:
      return new Element(name, document);
  }
}

provide('builtInElements', createElement);
