import { isValidMimeType, MIME_TYPE } from './conventions';

export interface ContentType {
  readonly essence: string;
  readonly charset?: string;
}

/** Anything that is no MIME type at all means XML: code for xmldom 0.8 passes nothing, `'xml'` or an encoding. */
export function readContentType(text: string | null | undefined): ContentType {
  if (text != null && isValidMimeType(text)) return { essence: text };
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loads on first use
  const type = text ? (require('whatwg-mimetype') as typeof import('whatwg-mimetype')).parse(text) : null;
  if (type === null) return { essence: MIME_TYPE.XML_APPLICATION };
  if (!type.isXML() && !type.isHTML()) {
    throw new TypeError(`The mimeType "${text}" is not valid: DOMParser reads XML types and text/html`);
  }
  return { essence: type.essence, charset: type.parameters.get('charset') };
}
