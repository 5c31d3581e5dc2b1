// XML names encodings as IANA does. The web's Encoding Standard, which TextDecoder follows, reads some of
// those names as a Windows code page, so they are settled here first.
const IANA_LABELS: readonly (readonly [name: string, labels: RegExp])[] = [
  ['UTF-8', /^utf-?8$/],
  ['UTF-16', /^(utf-?16|(iso-10646-)?ucs-2|(cs)?unicode)$/],
  ['UTF-32', /^(utf-?32|(iso-10646-)?ucs-4)$/],
  ['UTF-32LE', /^utf-?32le$/],
  ['UTF-32BE', /^utf-?32be$/],
  ['US-ASCII', /^((us-|cs)?ascii|ansi_x3\.4-19(68|86)|iso646-us|iso-ir-6|us|(ibm|cp)367)$/],
  ['ISO-8859-1', /^(iso[-_]?8859[-_]?1(:1987)?|(csiso)?latin-?1|l1|iso-ir-100|(ibm|cp)819)$/],
  ['ISO-8859-9', /^(iso[-_]?8859[-_]?9(:1989)?|(csiso)?latin-?5|l5|iso-ir-148)$/],
  ['ISO-8859-11', /^(iso[-_]?8859[-_]?11|tis-620)$/],
];

/** The usual name of the encoding that a label means in XML, or null if it is not supported. */
export function encodingName(label: string): string | null {
  const key = label.trim().toLowerCase();
  return IANA_LABELS.find(([, labels]) => labels.test(key))?.[0] ?? webEncodingName(key);
}

/** The same for HTML, where ISO-8859-1 and US-ASCII mean windows-1252. */
export function webEncodingName(label: string): string | null {
  try {
    const { encoding } = new TextDecoder(label);
    if (encoding === 'shift_jis') return 'Shift_JIS';
    if (encoding === 'big5') return 'Big5';
    return /^(windows|mac|x-|gb18030)/.test(encoding) ? encoding : encoding.toUpperCase();
  } catch {
    return null;
  }
}

export function isMultiByteLegacy(name: string): boolean {
  return /^(Shift_JIS|EUC-|ISO-2022|Big5|GBK|gb18030)/.test(name);
}
