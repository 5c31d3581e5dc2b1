// https://html.spec.whatwg.org/multipage/parsing.html#escapingString

export type Escape = (text: string) => string;

const references = new Array<string>(0xa1).fill('');
Object.assign(references, {
  0x0d: '&#13;',
  0x22: '&quot;',
  0x26: '&amp;',
  0x3c: '&lt;',
  0x3e: '&gt;',
  0xa0: '&nbsp;',
});

/** Up to this length, a loop has finished before a regular expression has begun. */
const LONGEST_TO_SCAN = 24;

function escaping(characters: string): Escape {
  const special = new RegExp(`[${characters}]`);
  const isSpecial = Uint8Array.from(references, (_, code) =>
    Number(characters.includes(String.fromCharCode(code))),
  );
  return (text) => {
    let position = text.length > LONGEST_TO_SCAN ? text.search(special) : 0;
    if (position < 0) return text;
    let escaped = '';
    let copied = 0;
    for (; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code > 0xa0 || isSpecial[code] === 0) continue;
      escaped += text.slice(copied, position) + references[code];
      copied = position + 1;
    }
    return copied === 0 ? text : escaped + text.slice(copied);
  };
}

export const escapeText = escaping('&<>\u00A0');
export const escapeValue = escaping('&<>\u00A0"');

// A parser would read a raw carriage return as a line feed.
export const escapeTextExactly = escaping('&<>\u00A0\r');
export const escapeValueExactly = escaping('&<>\u00A0"\r');
