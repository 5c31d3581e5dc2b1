import { CharacterData } from './character-data';
import { defaultDocument } from './default-document';
import type { Document } from './document';
import { IGNORABLE_WS, NODE_TYPE } from './flags';
import { kCopy, kFlags, kNodeName, kValue } from './internals';
import { splitText } from './mutation/data';
import { CDATA_SECTION_NODE, TEXT_NODE } from './node-type';
import {
  defineInterface,
  illegalConstructor,
  nullToEmptyString,
  requireArguments,
  toDomString,
  toUnsignedLong,
} from './web-idl';
import { replaceWholeText, wholeTextOf } from './whole-text';

/** https://dom.spec.whatwg.org/#interface-text */
export class Text extends CharacterData {
  constructor(data?: string);
  /** @internal */
  constructor(data: string, document: Document);
  constructor(data = '', document = defaultDocument()) {
    super(TEXT_NODE, toDomString(data), document);
  }

  [kNodeName](): string {
    return '#text';
  }

  [kCopy](document: Document): Text {
    const copy = new Text(this[kValue], document);
    copy[kFlags] |= this[kFlags] & IGNORABLE_WS;
    return copy;
  }

  get wholeText(): string {
    return wholeTextOf(this);
  }

  /** Whether the DTD or schema allows only elements here. It is found out by parsing or by validating. */
  get isElementContentWhitespace(): boolean {
    return (this[kFlags] & IGNORABLE_WS) !== 0;
  }

  splitText(offset: number): this {
    requireArguments(arguments.length, 1, 'splitText');
    return splitText(this, toUnsignedLong(offset)) as this;
  }

  replaceWholeText(content: string): Text | null {
    return replaceWholeText(this, nullToEmptyString(content));
  }
}
defineInterface(Text, 'Text');

/** https://dom.spec.whatwg.org/#interface-cdatasection */
export class CDATASection extends Text {
  /** @internal */
  constructor(data: string, document: Document) {
    super(data, document ?? illegalConstructor());
    this[kFlags] = (this[kFlags] & ~NODE_TYPE) | CDATA_SECTION_NODE;
  }

  override [kNodeName](): string {
    return '#cdata-section';
  }

  override [kCopy](document: Document): CDATASection {
    return new CDATASection(this[kValue], document);
  }
}
defineInterface(CDATASection, 'CDATASection');
