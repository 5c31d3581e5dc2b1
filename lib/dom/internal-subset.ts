import { fail } from './dom-exception';

/** A comment, an instruction, a declaration, or what stands between them. https://www.w3.org/TR/xml/#NT-intSubset */
const PIECE = /<!--[^]*?-->|<\?[^]*?\?>|<![A-Z][^"'<>\]]*(?:(?:"[^"]*"|'[^']*')[^"'<>\]]*)*>|[^"'<>\]]+/gy;

/** A subset that a caller gives is written as it is, so it must end where its doctype does. */
export function checkInternalSubset(subset: string): void {
  const rest = subset.replace(PIECE, '');
  if (rest === '') return;
  const place = `${JSON.stringify(rest.slice(0, 20))} at offset ${subset.length - rest.length}`;
  fail(
    'InvalidCharacterError',
    `An internal subset holds whole declarations only, but this one has ${place}`,
  );
}
