import { html } from 'parse5';
import { asciiLowerCase } from '../../dom/web-idl';
import { intern } from '../../xml/strings';

/** The name of a tag or an attribute. */
export interface TokenName {
  readonly asWritten: string;
  readonly lowerCase: string;
  readonly tagID: html.TAG_ID;
}

const SIZE = 2048;
const LONGEST_KEPT = 64;

/** Each place holds the last name that hashed to it, so the table cannot grow. */
const table = new Array<TokenName | null>(SIZE).fill(null);

export function extendHash(hash: number, code: number): number {
  return (Math.imul(hash, 31) + code) | 0;
}

/** Finds a name that has been seen before without cutting it out of the text. */
export function nameAt(text: string, start: number, end: number, hash: number): TokenName {
  const place = (hash ^ (hash >>> 11)) & (SIZE - 1);
  const known = table[place];
  if (known !== null && standsAt(known.asWritten, text, start, end)) return known;
  const asWritten = intern(text.slice(start, end));
  const lowerCase = intern(asciiLowerCase(asWritten));
  const name = { asWritten, lowerCase, tagID: html.getTagID(lowerCase) };
  if (end - start <= LONGEST_KEPT) table[place] = name;
  return name;
}

function standsAt(name: string, text: string, start: number, end: number): boolean {
  if (name.length !== end - start) return false;
  for (let i = start; i < end; i++) if (text.charCodeAt(i) !== name.charCodeAt(i - start)) return false;
  return true;
}
