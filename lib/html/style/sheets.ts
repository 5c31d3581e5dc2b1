// The sheets of style elements. Linked sheets are never loaded.
import { attributeValue } from '../../dom/attribute-list';
import type { Element } from '../../dom/element';
import { kItemSource, kName } from '../../dom/internals';
import { IndexedList, type ItemSource } from '../../dom/lists/indexed-list';
import { withLiveProperties } from '../../dom/lists/live-proxy';
import { LiveSearch, type Search } from '../../dom/lists/search-result';
import type { NodeImpl } from '../../dom/node';
import { rareDataOf } from '../../dom/rare-data';
import { defineInterface, illegalConstructor, inheritDirectly } from '../../dom/web-idl';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../xml/namespaces';
import type { XmlName } from '../../xml/xml-name';
import { membersOf } from '../elements/lists';
import { childTextOf } from '../elements/queries';
import { CSSStyleSheet, kChildRules, kSheetOwner } from './rules';
import { tokenize } from './syntax';

declare module '../../dom/rare-data' {
  interface RareData {
    parsedSheet?: { readonly text: string; readonly sheet: CSSStyleSheet };
    styleSheets?: StyleSheetList;
  }
}

function isStyleName({ localName, namespaceURI }: XmlName): boolean {
  return localName === 'style' && (namespaceURI === HTML_NAMESPACE || namespaceURI === SVG_NAMESPACE);
}

const styleElements: Search = {
  key: 'style sheets',
  acceptsName: isStyleName,
  matches: (element) =>
    isStyleName(element[kName]) && /^(?:text\/css)?$/i.test(attributeValue(element, 'type') ?? ''),
};

/** The text is parsed when the sheet is first asked for, and again once it has changed. */
export function sheetOf(element: Element): CSSStyleSheet | null {
  if (!element.isConnected || !styleElements.matches(element)) return null;
  const data = rareDataOf(element);
  const text = childTextOf(element);
  if (data.parsedSheet?.text !== text) {
    const sheet = new CSSStyleSheet();
    sheet[kChildRules].replace(tokenize(text));
    sheet[kSheetOwner] = element;
    data.parsedSheet = { text, sheet };
  }
  return data.parsedSheet.sheet;
}

/** `root` is a document or a shadow root. */
export function sheetsOf(root: NodeImpl): CSSStyleSheet[] {
  return membersOf(new LiveSearch(root, styleElements)).flatMap((element) => sheetOf(element) ?? []);
}

/** https://drafts.csswg.org/cssom/#the-stylesheetlist-interface */
export class StyleSheetList extends IndexedList<CSSStyleSheet> {
  /** @internal */
  constructor(source: ItemSource<CSSStyleSheet>) {
    super();
    this[kItemSource] = source ?? illegalConstructor();
  }
}
inheritDirectly(StyleSheetList, null);
defineInterface(StyleSheetList, 'StyleSheetList');

export function styleSheetListOf(root: NodeImpl): StyleSheetList {
  const owners = new LiveSearch(root, styleElements);
  const source: ItemSource<CSSStyleSheet> = {
    get length() {
      return root.isConnected ? owners.length : 0;
    },
    item: (index) => (index < owners.length ? sheetOf(owners.item(index)!) : null),
  };
  return (rareDataOf(root).styleSheets ??= withLiveProperties(new StyleSheetList(source)));
}
