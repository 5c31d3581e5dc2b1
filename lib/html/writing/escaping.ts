// https://html.spec.whatwg.org/multipage/parsing.html#escapingString

export type Escape = (text: string) => string;

const references: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00A0': '&nbsp;',
  '\r': '&#13;',
};

function escaping(special: RegExp): Escape {
  const everySpecial = new RegExp(special, 'g');
  const referenceTo = (character: string): string => references[character];
  return (text) => (special.test(text) ? text.replace(everySpecial, referenceTo) : text);
}

export const escapeText = escaping(/[&<>\u00A0]/);
export const escapeValue = escaping(/[&<>\u00A0"]/);

// A parser would read a raw carriage return as a line feed.
export const escapeTextExactly = escaping(/[&<>\u00A0\r]/);
export const escapeValueExactly = escaping(/[&<>\u00A0"\r]/);
