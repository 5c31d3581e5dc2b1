import * as tridom from 'tridom';
import { DOMParser, parseXml, serialize, XMLSerializer } from 'tridom/dom-types';
import { select, select1 } from 'xpath';

const parsed: Document = parseXml('<a><b/></a>');
const found = select1('//b', new DOMParser().parseFromString('<a><b/></a>', 'text/xml'));

export const all = select('//b', parsed.documentElement);
export const texts = typeof found === 'object' &&
  found && [serialize(found), new XMLSerializer().serializeToString(found)];
export const version: string | null = tridom.parseXml('<a/>').xmlVersion;

// @ts-expect-error These are lib.dom's types, and not `any`.
parsed.normalizeDocument();
