/** Stands in a table for a byte that means nothing. */
export const UNASSIGNED = 0xfffd;

// Node 20 decodes these 32 bytes of windows-1252 as if it were Latin-1.
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const tables = new Map<string, Uint16Array>();

/** The character for each byte of a single-byte encoding. */
export function singleByteTable(name: string): Uint16Array {
  let table = tables.get(name);
  if (table === undefined) tables.set(name, (table = buildTable(name)));
  return table;
}

function buildTable(name: string): Uint16Array {
  const table = Uint16Array.from({ length: 256 }, (_, byte) => byte);
  const assign = (first: number, characters: string): void => {
    for (let i = 0; i < characters.length; i++) table[first + i] = characters.charCodeAt(i);
  };
  if (name === 'US-ASCII') {
    table.fill(UNASSIGNED, 0x80);
  } else if (name === 'windows-1252') {
    assign(0x80, WINDOWS_1252_FROM_0X80);
  } else if (name !== 'ISO-8859-1') {
    const first = name.startsWith('ISO-8859') ? 0xa0 : 0x80;
    assign(first, new TextDecoder(name).decode(Uint8Array.from(table.subarray(first))));
  }
  return table;
}
