// The constants and small helpers that @xmldom/xmldom exports.
import { HTML_NAMESPACE, SVG_NAMESPACE, XML_NAMESPACE, XMLNS_NAMESPACE } from '../../xml/namespaces';

type ValueOf<Table> = Table[keyof Table];

/** The content types that a browser's `DOMParser` takes. */
export const MIME_TYPE = Object.freeze({
  HTML: 'text/html',
  XML_APPLICATION: 'application/xml',
  XML_TEXT: 'text/xml',
  XML_XHTML_APPLICATION: 'application/xhtml+xml',
  XML_SVG_IMAGE: 'image/svg+xml',
});
export type MIME_TYPE = ValueOf<typeof MIME_TYPE>;

/** The namespaces that the DOM itself knows. */
export const NAMESPACE = Object.freeze({
  HTML: HTML_NAMESPACE,
  SVG: SVG_NAMESPACE,
  XML: XML_NAMESPACE,
  XMLNS: XMLNS_NAMESPACE,
});
export type NAMESPACE = ValueOf<typeof NAMESPACE>;

/** Whether the type is one of `MIME_TYPE`, to the letter. */
export function isValidMimeType(mimeType: string): mimeType is MIME_TYPE {
  return Object.values<string>(MIME_TYPE).includes(mimeType);
}

/** Whether the type is `text/html`, to the letter. */
export function isHTMLMimeType(mimeType: string): mimeType is typeof MIME_TYPE.HTML {
  return mimeType === MIME_TYPE.HTML;
}

/** Whether elements parsed under this type are HTML's unless they say otherwise. */
export function hasDefaultHTMLNamespace(
  mimeType: string,
): mimeType is typeof MIME_TYPE.HTML | typeof MIME_TYPE.XML_XHTML_APPLICATION {
  return isHTMLMimeType(mimeType) || mimeType === MIME_TYPE.XML_XHTML_APPLICATION;
}

/** Copies the own properties of `source` to `target`, and returns `target`. */
export function assign<Target, Source>(target: Target, source: Source): Target & Source {
  if (target === null || typeof target !== 'object') throw new TypeError('The target is not an object');
  return Object.assign(target, source);
}

/**
 * Turns CR LF, CR, U+0085, U+2028 and U+2029 into LF, as xmldom does by default. XML 1.0 turns only the
 * first two, so `DOMParser` applies this only where it is given as the option of the same name.
 */
export function normalizeLineEndings(input: string): string {
  return input.replace(/\r[\n\x85]?|[\x85\u2028\u2029]/g, '\n');
}
