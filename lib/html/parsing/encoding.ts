// https://html.spec.whatwg.org/multipage/parsing.html#determining-the-character-encoding
import MIMEType from 'whatwg-mimetype';
import { wrongType } from '../../dom/web-idl';
import { decodeWithReplacement } from '../../xml/encoding/decoders';
import { webEncodingName } from '../../xml/encoding/labels';
import { declaredEncoding } from './meta-charset';

interface EncodingHints {
  readonly contentType?: string | null;
  readonly encoding?: string | null;
}

const BYTE_ORDER_MARK = '\uFEFF';

/** The text of a page without its byte order mark. A string has no encoding. */
export function decodeHtml(
  input: string | Uint8Array,
  hints: EncodingHints,
): { text: string; encoding: string | null } {
  if (typeof input === 'string') return { text: withoutMark(input), encoding: null };
  if (!ArrayBuffer.isView(input)) wrongType(input, 'a string or a Uint8Array', 'The HTML parser');
  const bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  const encoding = markedEncoding(bytes) ?? hintedEncoding(hints) ?? declaredEncoding(bytes) ?? guess(bytes);
  return { text: withoutMark(decodeWithReplacement(bytes, encoding)), encoding };
}

function withoutMark(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

function markedEncoding([first, second, third]: Uint8Array): string | null {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'UTF-8';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  return first === 0xff && second === 0xfe ? 'UTF-16LE' : null;
}

function hintedEncoding({ encoding, contentType }: EncodingHints): string | null {
  if (encoding != null) {
    const name = webEncodingName(encoding);
    if (name === null) throw new TypeError(`The option "encoding" names no known encoding: "${encoding}"`);
    return name;
  }
  const charset = MIMEType.parse(contentType ?? '')?.parameters.get('charset');
  return charset === undefined ? null : webEncodingName(charset);
}

/** The standard allows detection. Other encodings hardly ever give valid UTF-8 by chance. */
function guess(bytes: Uint8Array): string {
  if (bytes[0] === 0x3c && bytes[1] === 0) return 'UTF-16LE';
  if (bytes[0] === 0 && bytes[1] === 0x3c) return 'UTF-16BE';
  try {
    const isAscii = new TextDecoder('utf-8', { fatal: true }).decode(bytes).length === bytes.length;
    return isAscii ? 'windows-1252' : 'UTF-8';
  } catch {
    return 'windows-1252';
  }
}
