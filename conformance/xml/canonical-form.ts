import type { SaxAttribute, SaxHandler } from '../../lib/entries/stream';

const NAMED_REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Writes the form in which the XML suite gives its outputs: the second of its `sun/cxml.html`. */
export class CanonicalForm implements SaxHandler {
  text = '';
  private escaped = /[&<>"\t\n\r]/g;
  private doctypeName = '';
  private readonly notations: string[] = [];

  declaration(version: string): void {
    if (version !== '1.1') return;
    this.text += '<?xml version="1.1"?>';
    this.escaped = /[&<>"\p{Cc}]/gu;
  }

  startDTD(name: string): void {
    this.doctypeName = name;
  }

  notationDecl(name: string, publicId: string | null, systemId: string | null): void {
    const identifiers = [publicId, systemId].filter((id) => id !== null).map((id) => `'${id}'`);
    this.notations.push(
      `<!NOTATION ${name} ${publicId === null ? 'SYSTEM' : 'PUBLIC'} ${identifiers.join(' ')}>\n`,
    );
  }

  endDTD(): void {
    if (this.notations.length > 0)
      this.text += `<!DOCTYPE ${this.doctypeName} [\n${this.notations.sort().join('')}]>\n`;
  }

  startElement(_uri: string, _localName: string, qName: string, attributes: SaxAttribute[]): void {
    attributes.sort((a, b) => (a.qName < b.qName ? -1 : 1));
    this.text += `<${qName}${attributes.map((each) => ` ${each.qName}="${this.escape(each.value)}"`).join('')}>`;
  }

  endElement(_uri: string, _localName: string, qName: string): void {
    this.text += `</${qName}>`;
  }

  characters(text: string): void {
    this.text += this.escape(text);
  }

  ignorableWhitespace(text: string): void {
    this.characters(text);
  }

  processingInstruction(target: string, data: string): void {
    this.text += `<?${target} ${data}?>`;
  }

  private escape(text: string): string {
    return text.replace(this.escaped, (found) => NAMED_REFERENCES[found] ?? `&#${found.charCodeAt(0)};`);
  }
}
