// Which values an attribute's declaration allows. https://www.w3.org/TR/xml/#sec-attribute-types
import { isName, isNmtoken } from '../../xml/characters';
import type { AttributeDeclaration, Dtd } from '../../xml/declarations';
import { collapseSpaces } from '../../xml/scanning/attribute-value';
import { listChoices, quote } from '../datatypes/value';

const NAME_TYPES = new Set(['ID', 'IDREF', 'IDREFS', 'ENTITY', 'ENTITIES', 'NOTATION']);

/** A value that was assigned is judged as it would be once saved and parsed again. */
export function normalizeValue({ type }: AttributeDeclaration, value: string): string {
  return type === 'CDATA' ? value : collapseSpaces(value);
}

/** Null if a normalised value has the form of its type; otherwise what was expected. */
export function expectedForm({ type, values }: AttributeDeclaration, value: string): string | null {
  switch (type) {
    case 'CDATA':
      return null;
    case 'NOTATION':
    case 'ENUMERATION':
      return isAmong(values, value) ? null : listChoices(values, quote);
    case 'NMTOKEN':
      return isNmtoken(value) ? null : 'one name token';
    case 'NMTOKENS':
      return value.split(' ').every(isNmtoken) ? null : 'name tokens separated by spaces';
    case 'IDREFS':
    case 'ENTITIES':
      return value.split(' ').every(isName) ? null : 'XML names separated by spaces';
    default:
      return isName(value) ? null : 'one XML name';
  }
}

/** Like `expectedForm`, with all else that can be judged without the rest of the document. */
export function expectedValue(
  declaration: AttributeDeclaration,
  value: string,
  dtd: Dtd,
  namespaceAware: boolean,
): string | null {
  const { type, mode, defaultValue } = declaration;
  if (mode === '#FIXED' && value !== defaultValue) return `its fixed value, ${quote(defaultValue!)}`;
  const form = expectedForm(declaration, value);
  if (form !== null) return form;
  // https://www.w3.org/TR/xml-names/#Conformance
  if (namespaceAware && NAME_TYPES.has(type) && value.includes(':')) return 'a name without a colon';
  if (type !== 'ENTITY' && type !== 'ENTITIES') return null;
  const stranger = value.split(' ').find((name) => dtd.entities.get(name)?.notationName == null);
  return stranger === undefined ? null : `an unparsed entity, and the DTD declares none named "${stranger}"`;
}

const MOST_TO_SCAN = 16;
const longLists = new WeakMap<readonly string[], Set<string>>();

function isAmong(values: readonly string[], value: string): boolean {
  if (values.length <= MOST_TO_SCAN) return values.includes(value);
  if (!longLists.has(values)) longLists.set(values, new Set(values));
  return longLists.get(values)!.has(value);
}
