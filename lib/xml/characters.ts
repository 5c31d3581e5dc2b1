// The character classes of XML 1.0 (fifth edition), whose names are those of XML 1.1.
// https://www.w3.org/TR/xml/#sec-common-syn

const NC_NAME_START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const NC_NAME_PART = `\\u0300-\\u036F${NC_NAME_START}.0-9\\xB7\\u203F\\u2040\\-`;
const NC_NAME = `[${NC_NAME_START}][${NC_NAME_PART}]*`;

function matcher(pattern: string): (text: string) => boolean {
  const expression = new RegExp(`^(?:${pattern})$`, 'u');
  return (text) => expression.test(text);
}

export const isName = matcher(`[:${NC_NAME_START}][${NC_NAME_PART}:]*`);
export const isNcName = matcher(NC_NAME);
export const isQName = matcher(`${NC_NAME}(?::${NC_NAME})?`);
export const isNmtoken = matcher(`[${NC_NAME_PART}:]+`);

export function isWhiteSpace(text: string): boolean {
  return !/[^ \t\n\r]/.test(text);
}
