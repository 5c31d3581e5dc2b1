// The data of a processing instruction, seen as attributes. https://dom.spec.whatwg.org/#concept-pi-attribute-map
import { isName } from '../xml/characters';
import { kValue } from './internals';
import { setData } from './mutation/data';
import { whatwgNames } from './names';
import { ProcessingInstruction } from './processing-instruction';
import { rareDataOf } from './rare-data';
import { include, requireArguments, toDomString } from './web-idl';

type Attributes = Map<string, string>;

declare module './rare-data' {
  interface RareData {
    /** Good for as long as the data is the same. It is kept since not every name can be read back. */
    pseudoAttributes?: { data: string; map: Attributes };
  }
}

const PSEUDO_ATTRIBUTE =
  /(?:^[ \t\r\n]*|[ \t\r\n]+)([^ \t\r\n=]+)[ \t\r\n]*=[ \t\r\n]*(?:"([^"<]*)"|'([^'<]*)')/gy;
const REFERENCE = /&(?:#\d+;|#x[\da-fA-F]+;|[a-z]+;)?/g;
const XML_CHARACTER = /^[\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]$/u;
const references: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

export abstract class PseudoAttributesMixin {
  hasAttributes(): boolean {
    return attributesOf(this).size > 0;
  }

  getAttributeNames(): string[] {
    return [...attributesOf(this).keys()];
  }

  getAttribute(name: string): string | null {
    requireArguments(arguments.length, 1, 'getAttribute');
    return attributesOf(this).get(toDomString(name)) ?? null;
  }

  hasAttribute(name: string): boolean {
    requireArguments(arguments.length, 1, 'hasAttribute');
    return attributesOf(this).has(toDomString(name));
  }

  setAttribute(name: string, value: string): void {
    requireArguments(arguments.length, 2, 'setAttribute');
    write(this, checkedName(name), toDomString(value));
  }

  removeAttribute(name: string): void {
    requireArguments(arguments.length, 1, 'removeAttribute');
    write(this, toDomString(name), null);
  }

  toggleAttribute(name: string, force: boolean | undefined = undefined): boolean {
    requireArguments(arguments.length, 1, 'toggleAttribute');
    const key = checkedName(name);
    const isPresent = attributesOf(this).has(key);
    const isWanted = force === undefined ? !isPresent : Boolean(force);
    if (isWanted !== isPresent) write(this, key, isWanted ? '' : null);
    return isWanted;
  }
}

declare module './processing-instruction' {
  interface ProcessingInstruction extends PseudoAttributesMixin {}
}

include(ProcessingInstruction, PseudoAttributesMixin);

function checkedName(name: unknown): string {
  return whatwgNames.attribute.get(null, toDomString(name)).localName;
}

function attributesOf(mixin: object): Attributes {
  const instruction = mixin as ProcessingInstruction;
  const data = instruction[kValue];
  const rareData = rareDataOf(instruction);
  if (rareData.pseudoAttributes?.data !== data)
    rareData.pseudoAttributes = { data, map: parse(data) ?? new Map() };
  return rareData.pseudoAttributes.map;
}

/** Null removes the attribute. */
function write(mixin: object, name: string, value: string | null): void {
  const instruction = mixin as ProcessingInstruction;
  const map = new Map(attributesOf(instruction));
  if (value === null) map.delete(name);
  else map.set(name, value);
  const data = Array.from(
    map,
    ([key, text]) => `${key}="${text.replace(/[&<>"]/g, (it) => references[it])}"`,
  ).join(' ');
  rareDataOf(instruction).pseudoAttributes = { data, map };
  setData(instruction, data);
}

/** Null for any fault. https://www.w3.org/TR/xml-stylesheet/#pseudo-attributes */
function parse(data: string): Attributes | null {
  const map: Attributes = new Map();
  let end = 0;
  for (const [whole, name, doubleQuoted, singleQuoted] of data.matchAll(PSEUDO_ATTRIBUTE)) {
    const text = doubleQuoted ?? singleQuoted;
    if (!isName(name) || map.has(name) || text.match(REFERENCE)?.some((it) => characterFor(it) === ''))
      return null;
    map.set(name, text.replace(REFERENCE, characterFor));
    end += whole.length;
  }
  return /[^ \t\r\n]/.test(data.slice(end)) ? null : map;
}

/** Empty if the reference is not valid. */
function characterFor(reference: string): string {
  if (reference[1] !== '#') return Object.keys(references).find((it) => references[it] === reference) ?? '';
  const codePoint = Number(`0${reference.slice(2, -1)}`);
  const character = codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '';
  return XML_CHARACTER.test(character) ? character : '';
}
