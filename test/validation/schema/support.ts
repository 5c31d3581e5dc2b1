import { loadSchema, SchemaError } from '../../../lib/entries/schema';

export const XSD = 'http://www.w3.org/2001/XMLSchema';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export const xsd = (body, attributes = '') =>
  `<xs:schema xmlns:xs="${XSD}" ${attributes}>${body}</xs:schema>`;

/** The declaration of an element `r` with an anonymous complex type. */
export const root = (content, constraints = '') =>
  `<xs:element name="r"><xs:complexType>${content}</xs:complexType>${constraints}</xs:element>`;

/** Serves texts by their system identifiers, and lists what it was asked for. */
export function resolverOf(files) {
  const requests = [];
  return {
    requests,
    resolveResource(_type, _namespace, _publicId, systemId, baseURI) {
      const uri = systemId && new URL(systemId, baseURI ?? 'test:/').href;
      requests.push(uri);
      const stringData = files[uri?.replace('test:/', '')];
      return stringData === undefined ? null : { stringData, systemId: uri };
    },
  };
}

export function schemaErrors(source, options?) {
  try {
    loadSchema(source, options);
    return [];
  } catch (error) {
    if (error instanceof SchemaError) return error.errors;
    throw error;
  }
}

/** Each error of a document as its code and path. */
export function checker(body, attributes = '') {
  const schema = loadSchema(xsd(body, attributes));
  return (input) => schema.validate(input).errors.map(({ code, path }) => `${code} ${path}`);
}
