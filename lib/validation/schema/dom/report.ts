import type { Document } from '../../../dom/document';
import { DOMImplementation } from '../../../dom/dom-implementation';
import type { SchemaProblem } from '../loading/schema-error';

/** An edited tree, and so a message about it, can hold characters that XML cannot. */
const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/**
 * Makes an XML report of the result of `validate`, or of a SchemaError:
 * `<report valid="false"><error code="…" line="…" column="…" path="…">message</error></report>`.
 */
export function toXmlReport({
  errors,
}: {
  readonly errors: readonly (SchemaProblem & { readonly path?: string })[];
}): Document {
  const document = new DOMImplementation().createDocument(null, 'report', null);
  const report = document.documentElement!;
  report.setAttribute('valid', String(errors.length === 0));
  for (const { code, systemId, line, column, path, message } of errors) {
    const error = report.appendChild(document.createElementNS(null, 'error'));
    for (const [name, value] of Object.entries({ code, systemId, line, column, path })) {
      if (value) error.setAttribute(name, String(value).replace(NOT_XML, '\uFFFD'));
    }
    error.textContent = message.replace(NOT_XML, '\uFFFD');
  }
  return document;
}
