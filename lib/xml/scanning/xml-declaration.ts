// https://www.w3.org/TR/xml/#NT-XMLDecl and https://www.w3.org/TR/xml/#NT-TextDecl
import { isNamePart } from './code-units';
import type { Cursor } from './cursor';
import type { TextInput } from './text-input';
import type { XmlDeclaration } from '../sink';

const PSEUDO_ATTRIBUTES = {
  version: { pattern: /^1\.[0-9]+$/, expected: '"1.0" or "1.1"' },
  encoding: { pattern: /^[A-Za-z][\w.-]*$/, expected: 'a name such as "UTF-8"' },
  standalone: { pattern: /^(yes|no)$/, expected: '"yes" or "no"' },
};

export function atXmlDeclaration(cursor: Cursor): boolean {
  return cursor.lookingAt('<?xml') && !isNamePart(cursor.peek('<?xml'.length));
}

/** An external entity has a text declaration, and a fragment may have either kind. */
export function readXmlDeclaration(
  cursor: Cursor,
  input: TextInput,
  of: 'document' | 'entity' | 'fragment',
): XmlDeclaration {
  const start = cursor.pos;
  cursor.pos += '<?xml'.length;
  const version = readPseudoAttribute(cursor, 'version', of === 'document');
  const encoding = readPseudoAttribute(cursor, 'encoding', of === 'entity' || version === null);
  const standalone = of === 'entity' ? null : readPseudoAttribute(cursor, 'standalone', false);
  cursor.skipSpace();
  if (!cursor.skip('?>')) {
    const order = of === 'entity' ? 'version and encoding' : 'version, encoding and standalone';
    cursor.unexpected(`"?>" to end the declaration, which takes only ${order}, in that order`);
  }
  const contradiction = encoding === null ? null : input.decoder?.contradiction(encoding);
  if (contradiction) cursor.fail('encoding-mismatch', contradiction, start);
  return {
    version: version ?? '1.0',
    encoding,
    standalone: standalone === null ? null : standalone === 'yes',
    text: cursor.text.slice(start, cursor.pos),
  };
}

function readPseudoAttribute(
  cursor: Cursor,
  name: keyof typeof PSEUDO_ATTRIBUTES,
  required: boolean,
): string | null {
  const before = cursor.pos;
  const spaced = cursor.skipSpace();
  if (!cursor.lookingAt(name)) {
    if (required) cursor.fail('invalid-declaration', `The declaration must give its ${name} here`);
    cursor.pos = before;
    return null;
  }
  if (!spaced) cursor.unexpected(`a space before "${name}"`);
  cursor.pos += name.length;
  cursor.skipSpace();
  cursor.expect('=', 'in the declaration');
  cursor.skipSpace();
  const start = cursor.pos;
  const quote = cursor.text[start];
  if (!cursor.skip('"') && !cursor.skip("'")) cursor.unexpected(`the ${name} in quotes`);
  const value = cursor.text.slice(start + 1, (cursor.pos = cursor.endOfName(start + 1)));
  const { pattern, expected } = PSEUDO_ATTRIBUTES[name];
  if (!pattern.test(value) || !cursor.skip(quote)) {
    cursor.fail('invalid-declaration', `The declaration's ${name} must be ${expected}`, start);
  }
  return value;
}
