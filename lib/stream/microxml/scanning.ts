// MicroXML is read by the XML scanner. A sink behind it refuses what only XML allows.
import { ForwardingSink } from '../../validation/forwarding-sink';
import type { Dtd } from '../../xml/declarations';
import { ParseError } from '../../xml/parse-error';
import type { Scanner, ScanOptions } from '../../xml/scanner';
import type { ScannedAttribute, XmlSink } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';
import {
  attributeNameFault,
  DOCTYPE_FAULT,
  type Fault,
  FORBIDDEN_CHARACTER,
  INSTRUCTION_FAULT,
  nameFault,
  textFault,
} from './syntax';

export const microScanOptions: ScanOptions = { keepValueWhiteSpace: true, recover };

/** XML's advice for these two slips is to declare something, which MicroXML cannot do. */
function recover(slip: ParseError): void {
  // The sink will refuse the colon.
  if (slip.code === 'unbound-prefix') return;
  if (slip.code !== 'undeclared-entity') throw slip;
  const reason = `${slip.reason}: MicroXML has only &amp; &lt; &gt; &quot; and &apos;, so write a reference like &#xA0;`;
  throw new ParseError(slip.code, reason, slip, slip.excerpt);
}

const SUSPECTS_IN_CONTENT = new RegExp(`>|&#\\w+;|${FORBIDDEN_CHARACTER}`, 'gu');
const SUSPECTS_IN_COMMENTS = new RegExp(FORBIDDEN_CHARACTER, 'gu');

function faultOfSuspect(suspect: string): Fault | null {
  if (suspect === '>')
    return { code: 'unescaped-greater-than', reason: 'MicroXML, unlike XML, needs ">" written as &gt;' };
  if (!suspect.startsWith('&')) return textFault(suspect);
  const codePoint = Number(`0${suspect.slice('&#'.length, -1)}`);
  const fault = textFault(String.fromCodePoint(codePoint));
  if (fault !== null)
    return { code: 'invalid-character-reference', reason: `${fault.reason}, even as ${suspect}` };
  if (suspect.startsWith('&#x')) return null;
  const reason = `MicroXML, unlike XML, has no decimal references; write ${hexReference(codePoint)} for ${suspect}`;
  return { code: 'decimal-reference', reason };
}

export function hexReference(codePoint: number): string {
  return `&#x${codePoint.toString(16).toUpperCase()};`;
}

export class MicroXmlSink extends ForwardingSink {
  constructor(
    next: XmlSink,
    private readonly scanner: Scanner,
  ) {
    super(next);
  }

  override xmlDeclaration(): void {
    this.scanner.fail('declaration-not-allowed', 'MicroXML has no XML declaration; leave it out', 0);
  }

  override doctype(_dtd: Dtd, offset: number): void {
    this.refuse(DOCTYPE_FAULT, offset);
  }

  override processingInstruction(_target: string, _data: string, offset: number): void {
    this.refuse(INSTRUCTION_FAULT, offset);
  }

  override cdata(_source: string, _start: number, _end: number, offset: number): void {
    this.scanner.fail(
      'cdata-not-allowed',
      'MicroXML has no CDATA sections, although XML does; escape the text',
      offset,
    );
  }

  override startElement(
    name: XmlName,
    attributes: readonly ScannedAttribute[],
    count: number,
    offset: number,
  ): void {
    this.refuse(nameFault(name.qualifiedName), offset + '<'.length);
    for (let i = 0; i < count; i++)
      this.refuse(attributeNameFault(attributes[i].name.qualifiedName), attributes[i].offset);
    if (count > 0)
      this.search(this.scanner.markupFrom(offset).slice(0, -'>'.length), SUSPECTS_IN_CONTENT, offset);
    super.startElement(name, attributes, count, offset);
  }

  override text(source: string, start: number, end: number, offset: number): void {
    this.search(this.scanner.markupFrom(offset), SUSPECTS_IN_CONTENT, offset);
    super.text(source, start, end, offset);
  }

  override comment(source: string, start: number, end: number, offset: number): void {
    this.search(this.scanner.markupFrom(offset), SUSPECTS_IN_COMMENTS, offset);
    super.comment(source, start, end, offset);
  }

  private search(markup: string, suspects: RegExp, offset: number): void {
    suspects.lastIndex = 0;
    for (let match; (match = suspects.exec(markup)) !== null;)
      this.refuse(faultOfSuspect(match[0]), offset + match.index);
  }

  private refuse(fault: Fault | null, offset: number): void {
    if (fault !== null) this.scanner.fail(fault.code, fault.reason, offset);
  }
}
