export const enum Code {
  /** What `codeAt` gives past the end. */
  End = -1,
  Tab = 0x09,
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Exclamation = 0x21,
  Quote = 0x22,
  Hash = 0x23,
  Percent = 0x25,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  Slash = 0x2f,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
}

const { charCodeAt, indexOf } = String.prototype;

/**
 * V8 has many kinds of string, and a `text.charCodeAt` or `text.length` that has met more than four of them,
 * or has once read past the end, stays slow for good. So the method is called directly, and the caller
 * keeps the length.
 */
export function codeAt(text: string, index: number, length: number): number {
  return index < length ? charCodeAt.call(text, index) : Code.End;
}

/** Where `sought` next stands, or `length`. */
export function find(text: string, sought: string, from: number, length: number): number {
  const index = indexOf.call(text, sought, from);
  return index < 0 ? length : index;
}

export function isSpace(code: number): boolean {
  return (
    code <= Code.Space &&
    (code === Code.Space || code === Code.LineFeed || code === Code.Tab || code === Code.CarriageReturn)
  );
}

export function isQuote(code: number): boolean {
  return code === Code.Quote || code === Code.Apostrophe;
}

const ASCII_NAME_PARTS = new Uint8Array(0x80)
  .fill(1, 0x2d, 0x2f) // - .
  .fill(1, 0x30, 0x3b) // 0-9 :
  .fill(1, 0x41, 0x5b) // A-Z
  .fill(1, 0x5f, 0x60) // _
  .fill(1, 0x61, 0x7b); // a-z

/** https://www.w3.org/TR/xml/#NT-NameChar, for text whose surrogates are known to be paired. */
export function isNamePart(code: number): boolean {
  return code < 0x80 ? code >= 0 && ASCII_NAME_PARTS[code] === 1 : isWideNamePart(code);
}

function isWideNamePart(code: number): boolean {
  if (code < 0x2000) return code >= 0xc0 ? code !== 0xd7 && code !== 0xf7 && code !== 0x37e : code === 0xb7;
  if (code < 0x2070) return code === 0x200c || code === 0x200d || code === 0x203f || code === 0x2040;
  if (code <= 0x3000) return code <= 0x218f || (code >= 0x2c00 && code <= 0x2fef);
  if (code < 0xe000) return code <= 0xdb7f || code >= 0xdc00;
  return (code >= 0xf900 && code <= 0xfdcf) || (code >= 0xfdf0 && code <= 0xfffd);
}

/** https://www.w3.org/TR/xml/#NT-NameStartChar */
export function isNameStart(code: number): boolean {
  if (code < 0xc0) return code >= 0x3a && code !== 0xb7 && isNamePart(code);
  return isWideNamePart(code) && !(code >= 0x300 && code <= 0x36f) && code !== 0x203f && code !== 0x2040;
}
