// The names and characters of MicroXML, and why others are refused. https://dvcs.w3.org/hg/microxml/raw-file/tip/spec/microxml.html
import { isName } from '../../xml/characters';
import { describeCharacter } from '../../xml/parse-error';

/** Controls but for tab and line feed, lone surrogates and noncharacters. As a class for the `u` flag. */
export const FORBIDDEN_CHARACTER =
  '[\\0-\\x08\\x0B-\\x1F\\x7F-\\x9F\\p{Surrogate}\\p{Noncharacter_Code_Point}]';
const forbiddenCharacter = new RegExp(FORBIDDEN_CHARACTER, 'u');

export interface Fault {
  readonly code: string;
  readonly reason: string;
}

/** Whether a string can be the name of an element. */
export function isMicroXmlName(name: string): boolean {
  return typeof name === 'string' && nameFault(name) === null;
}

/** Whether a string can be the name of an attribute: any name but `xmlns`. */
export function isMicroXmlAttributeName(name: string): boolean {
  return typeof name === 'string' && attributeNameFault(name) === null;
}

/** Whether a string can be text or an attribute's value, once it is escaped. */
export function isMicroXmlText(text: string): boolean {
  return typeof text === 'string' && textFault(text) === null;
}

export function nameFault(name: string): Fault | null {
  if (!isName(name)) return { code: 'invalid-name', reason: `${JSON.stringify(name)} is not a name` };
  if (!name.includes(':')) return textFault(name);
  return {
    code: 'colon-in-name',
    reason: `MicroXML has no namespaces, so the name "${name}" cannot have a colon`,
  };
}

export function attributeNameFault(name: string): Fault | null {
  if (name !== 'xmlns') return nameFault(name);
  return {
    code: 'xmlns-attribute',
    reason: 'MicroXML has no namespaces, so no attribute can be named "xmlns"',
  };
}

export function textFault(text: string): Fault | null {
  const codePoint = forbiddenCharacter.exec(text)?.[0].codePointAt(0);
  if (codePoint === undefined) return null;
  const kind =
    codePoint < 0xa0 ? 'control character' : codePoint < 0xe000 ? 'lone surrogate' : 'noncharacter';
  return {
    code: 'invalid-character',
    reason: `MicroXML does not allow the ${kind} ${describeCharacter(codePoint)}`,
  };
}

export const DOCTYPE_FAULT: Fault = {
  code: 'doctype-not-allowed',
  reason: 'MicroXML has no document type declaration, although XML does',
};

export const INSTRUCTION_FAULT: Fault = {
  code: 'instruction-not-allowed',
  reason: 'MicroXML has no processing instructions, although XML does',
};
