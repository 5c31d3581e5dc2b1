// https://www.w3.org/TR/xmlschema-2/#charcter-classes
import { isName, isNmtoken, isWhiteSpace } from '../../xml/characters';
import { UNICODE_BLOCKS } from './unicode-blocks';

export type CharacterClass = (codePoint: number) => boolean;

const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

export function range(first: number, last: number): CharacterClass {
  return (codePoint) => codePoint >= first && codePoint <= last;
}

export function complement(members: CharacterClass): CharacterClass {
  return (codePoint) => !members(codePoint);
}

export function union(classes: readonly CharacterClass[]): CharacterClass {
  return (codePoint) => classes.some((members) => members(codePoint));
}

function passing(test: (character: string) => boolean): CharacterClass {
  return (codePoint) => test(String.fromCodePoint(codePoint));
}

/** What `\p{name}` stands for, if anything. */
export function propertyClass(name: string): CharacterClass | null {
  if (CATEGORY.test(name)) {
    const category = new RegExp(`\\p{${name}}`, 'u');
    return passing((character) => category.test(character));
  }
  const block = name.slice(2);
  if (!name.startsWith('Is') || !Object.hasOwn(UNICODE_BLOCKS, block)) return null;
  const bounds = UNICODE_BLOCKS[block];
  return union(bounds.flatMap((first, index) => (index % 2 === 0 ? range(first, bounds[index + 1]) : [])));
}

export const WILDCARD = passing((character) => character !== '\n' && character !== '\r');

/** By the letter after the backslash; its capital stands for the complement. */
export const MULTI_CHARACTER_ESCAPES = new Map([
  ['s', passing(isWhiteSpace)],
  ['i', passing(isName)],
  ['c', passing(isNmtoken)],
  ['d', passing((character) => /\p{Nd}/u.test(character))],
  ['w', passing((character) => !/[\p{P}\p{Z}\p{C}]/u.test(character))],
]);
