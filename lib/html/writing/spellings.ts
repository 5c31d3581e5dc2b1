// How each name is written, worked out once.
import {
  HTML_NAMESPACE,
  MATHML_NAMESPACE,
  SVG_NAMESPACE,
  XLINK_NAMESPACE,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from '../../xml/namespaces';
import type { XmlName } from '../../xml/xml-name';

export const ORDINARY = 0;
export const VOID = 1;
/** Its text is not escaped. */
export const RAW_TEXT = 2;
/** Raw text only where scripts run. */
export const NOSCRIPT = 3;
export const TEMPLATE = 4;
/** The parser drops a line feed after its start tag. */
export const DROPS_LINE_FEED = 5;

const kinds = new Map<string, number>(
  Object.entries({
    [VOID]:
      'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
    [RAW_TEXT]: 'style script xmp iframe noembed noframes plaintext',
    [NOSCRIPT]: 'noscript',
    [TEMPLATE]: 'template',
    [DROPS_LINE_FEED]: 'pre textarea listing',
  }).flatMap(([kind, names]) => names.split(' ').map((name) => [name, Number(kind)] as const)),
);

const attributePrefixes = new Map([
  [XML_NAMESPACE, 'xml:'],
  [XMLNS_NAMESPACE, 'xmlns:'],
  [XLINK_NAMESPACE, 'xlink:'],
]);

/** https://html.spec.whatwg.org/multipage/parsing.html#serialising-html-fragments */
export class Spelling {
  readonly kind: number;
  readonly tagName: string;
  /** For an element without attributes. */
  readonly startTag: string;
  readonly startTagOpening: string;
  readonly endTag: string;
  /** Up to the opening quote. */
  readonly firstAttribute: string;
  /** From the closing quote of the attribute before. */
  readonly laterAttribute: string;

  constructor(readonly name: XmlName) {
    const { namespaceURI, localName, qualifiedName } = name;
    const isNative = [HTML_NAMESPACE, SVG_NAMESPACE, MATHML_NAMESPACE].includes(namespaceURI!);
    const prefix = qualifiedName === 'xmlns' ? undefined : attributePrefixes.get(namespaceURI!);
    const attributeName = prefix === undefined ? qualifiedName : prefix + localName;
    this.kind = namespaceURI === HTML_NAMESPACE ? (kinds.get(localName) ?? ORDINARY) : ORDINARY;
    this.tagName = isNative ? localName : qualifiedName;
    this.startTag = flat('<', this.tagName, '>');
    this.startTagOpening = flat('<', this.tagName);
    this.endTag = flat('</', this.tagName, '>');
    this.firstAttribute = flat(' ', attributeName, '="');
    this.laterAttribute = flat('" ', attributeName, '="');
  }
}

/** `+` would make a tree of pieces, to be walked again for every page. */
function flat(...pieces: string[]): string {
  return pieces.join('');
}

const CAPACITY = 4096;
const spellings: Spelling[] = [];
const slots = new Map<XmlName, number>();

export function spellingOf(name: XmlName): Spelling {
  const { slot } = name;
  return slot < spellings.length && spellings[slot].name === name ? spellings[slot] : findSpelling(name);
}

function findSpelling(name: XmlName): Spelling {
  if (!slots.has(name)) {
    if (slots.size === CAPACITY) {
      slots.clear();
      spellings.length = 0;
    }
    slots.set(name, spellings.push(new Spelling(name)) - 1);
  }
  return spellings[(name.slot = slots.get(name)!)];
}
