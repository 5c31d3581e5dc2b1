// https://www.w3.org/TR/xmlschema-2/#rf-whiteSpace

/** From the weakest to the strongest. */
export const WHITE_SPACE_MODES = ['preserve', 'replace', 'collapse'] as const;
export type WhiteSpace = (typeof WHITE_SPACE_MODES)[number];

export function normalizeWhiteSpace(text: string, mode: WhiteSpace): string {
  if (mode === 'preserve') return text;
  if (mode === 'replace') return text.replace(/[\t\n\r]/g, ' ');
  return isCollapsed(text) ? text : text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
}

function isCollapsed(text: string): boolean {
  let previous = 0x20;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || (code === 0x20 && previous === 0x20)) return false;
    previous = code;
  }
  return previous !== 0x20;
}

export function splitList(collapsed: string): string[] {
  return collapsed === '' ? [] : collapsed.split(' ');
}
