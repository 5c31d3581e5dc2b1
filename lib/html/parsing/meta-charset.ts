// https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding
import { decodeWithReplacement } from '../../xml/encoding/decoders';
import { webEncodingName } from '../../xml/encoding/labels';

/**
 * A browser scans 1,024 bytes, and starts again if it later parses a `meta` element. Scanning further comes to
 * the same without the second parse.
 */
const BYTES_TO_SCAN = [1024, 256 * 1024];

const TEXT_ELEMENTS = new Set(['script', 'style', 'title', 'textarea']);

/** The encoding that the page names for itself. */
export function declaredEncoding(bytes: Uint8Array): string | null {
  let text = '';
  for (const length of BYTES_TO_SCAN) {
    text = decodeWithReplacement(bytes.subarray(0, length), 'windows-1252').toLowerCase();
    const encoding = new Prescan(text, length > BYTES_TO_SCAN[0]).run();
    if (encoding !== null) return encoding;
  }
  return usable(/^<\?xml[^>]*?encoding\s*=\s*(["'])([^\s"'>]*)\1/.exec(text)?.[2]);
}

class Prescan {
  private position = 0;

  constructor(
    private readonly text: string,
    /** What looks like a tag inside a script is no element, so only the standard's first scan heeds it. */
    private readonly skipsTextElements: boolean,
  ) {}

  run(): string | null {
    for (let start; (start = this.take(/<(?:!--|meta(?=[\t\n\f\r /])|\/?[a-z][^\t\n\f\r >]*|[!/?])/g));) {
      const name = start[0].slice(1);
      if (name === '!--') {
        this.position -= 2;
        this.skipPast('-->');
      } else if (name.length === 1 && '!/?'.includes(name)) {
        this.skipPast('>');
      } else {
        const attributes = this.readAttributes();
        const encoding = name === 'meta' && attributes !== null ? encodingOfMeta(attributes) : null;
        if (encoding !== null) return encoding;
        if (this.skipsTextElements && TEXT_ELEMENTS.has(name)) this.skipPast(`</${name}`);
      }
    }
    return null;
  }

  /** Null if the text ends first. */
  private readAttributes(): Map<string, string> | null {
    const attributes = new Map<string, string>();
    for (this.take(/[\t\n\f\r /]*/y); this.position < this.text.length; this.take(/[\t\n\f\r /]*/y)) {
      if (this.text[this.position] === '>') return attributes;
      const name = this.take(/[^][^\t\n\f\r />=]*/y)![0];
      const value = this.take(/[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*))/y);
      if (!attributes.has(name)) attributes.set(name, value?.[1] ?? value?.[2] ?? value?.[3] ?? '');
    }
    return null;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match !== null) this.position = pattern.lastIndex;
    return match;
  }

  private skipPast(terminator: string): void {
    const index = this.text.indexOf(terminator, this.position);
    this.position = index < 0 ? this.text.length : index + terminator.length;
  }
}

function encodingOfMeta(attributes: ReadonlyMap<string, string>): string | null {
  if (attributes.has('charset')) return usable(attributes.get('charset'));
  if (attributes.get('http-equiv') !== 'content-type') return null;
  const match = /charset[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r ;]*))/.exec(
    attributes.get('content') ?? '',
  );
  return usable(match?.[1] ?? match?.[2] ?? match?.[3]);
}

/** Bytes that could be scanned as ASCII are not UTF-16, whatever they say. */
function usable(label: string | undefined): string | null {
  if (label?.trim() === 'x-user-defined') return 'windows-1252';
  const name = label === undefined ? null : webEncodingName(label);
  return name?.startsWith('UTF-16') ? 'UTF-8' : name;
}
