// White space where the DTD allows only elements. https://www.w3.org/TR/xml/#dt-elemcontent
import { isWhiteSpace } from '../../xml/characters';
import type { Dtd } from '../../xml/declarations';
import type { XmlName } from '../../xml/xml-name';
import { IGNORABLE_WS } from '../flags';
import { kFlags, kValue } from '../internals';
import type { Text } from '../text';

export function hasElementContent(dtd: Dtd, name: XmlName): boolean {
  return dtd.elements.get(name.qualifiedName)?.content.kind === 'children';
}

/** For text that stands in element content. */
export function markIfWhiteSpace(text: Text): void {
  if (isWhiteSpace(text[kValue])) text[kFlags] |= IGNORABLE_WS;
}
