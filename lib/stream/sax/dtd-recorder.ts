import { fail } from '../../dom/dom-exception';
import { commentFault, type Fault, instructionFault } from '../../ls/writer/faults';
import type { Dtd } from '../../xml/declarations';
import { Scanner } from '../../xml/scanner';
import { ignoringSink } from '../../xml/sink';

const characterReference = (character: string): string => `&#${character.charCodeAt(0)};`;
const NOT_LITERAL_IN_ATTRIBUTE = /[\x01-\x1F"&<\x7F-\x9F\u2028]/g;
/** A reference to a general entity may stay: it is left alone until the entity is used. */
const NOT_LITERAL_IN_ENTITY = /[\x01-\x08\x0B-\x1F"%\x7F-\x9F\u2028]|&(?![A-Za-z_][\w.-]*;)/g;

function refuse(fault: Fault | null): void {
  if (fault !== null) fail('InvalidStateError', fault.message);
}

function quoted(identifier: string): string {
  if (!identifier.includes('"')) return `"${identifier}"`;
  if (!identifier.includes("'")) return `'${identifier}'`;
  fail('InvalidStateError', `The identifier ${identifier} cannot be written, as it has both kinds of quote`);
}

function externalId(publicId: string | null, systemId: string | null): string {
  const system = systemId == null ? '' : ` ${quoted(systemId)}`;
  if (publicId != null) return ` PUBLIC ${quoted(publicId)}${system}`;
  return system && ` SYSTEM${system}`;
}

const entityOpener = (name: string): string => `<!ENTITY ${name.replace(/^%/, '% ')}`;

/**
 * Collects the events of a DTD as markup. The scanner then reads that markup, so that declarations from any
 * source are checked and understood as a parsed document's are.
 */
export class DtdRecorder {
  /** Takes the place of the recorded internal subset when the DTD is written. */
  subsetAsWritten: string | null = null;
  private readonly internal: string[] = [];
  private readonly external: string[] = [];
  private current = this.internal;
  private hasExternalSubset = false;

  constructor(
    private readonly name: string,
    private readonly publicId: string | null,
    private readonly systemId: string | null,
  ) {}

  element(name: string, model: string): void {
    this.add(`<!ELEMENT ${name} ${model}>`);
  }

  attribute(
    elementName: string,
    name: string,
    type: string,
    mode: string | null,
    value: string | null,
  ): void {
    const literal = value == null ? null : `"${value.replace(NOT_LITERAL_IN_ATTRIBUTE, characterReference)}"`;
    this.add(`<!ATTLIST ${[elementName, name, type, mode, literal].filter(Boolean).join(' ')}>`);
  }

  internalEntity(name: string, value: string): void {
    this.add(`${entityOpener(name)} "${value.replace(NOT_LITERAL_IN_ENTITY, characterReference)}">`);
  }

  externalEntity(name: string, publicId: string | null, systemId: string, notationName?: string): void {
    const notation = notationName === undefined ? '' : ` NDATA ${notationName}`;
    this.add(`${entityOpener(name)}${externalId(publicId, systemId)}${notation}>`);
  }

  notation(name: string, publicId: string | null, systemId: string | null): void {
    this.add(`<!NOTATION ${name}${externalId(publicId, systemId)}>`);
  }

  comment(text: string): void {
    refuse(commentFault(text, 'well-formed'));
    this.add(`<!--${text}-->`);
  }

  processingInstruction(target: string, data: string): void {
    refuse(instructionFault(target, data, 'well-formed'));
    this.add(`<?${target}${data && ` ${data}`}?>`);
  }

  /** The declarations of a parameter entity are recorded in its place. */
  startEntity(name: string): void {
    if (name !== '[dtd]') return;
    this.current = this.external;
    this.hasExternalSubset = true;
  }

  skippedEntity(name: string): void {
    if (name.startsWith('%')) this.add(`${name};`);
  }

  toDtd(version: string): Dtd {
    const recorded = this.internal.length === 0 ? '' : ` [\n${this.internal.join('')}]`;
    const doctype = `<!DOCTYPE ${this.name}${externalId(this.publicId, this.systemId)}${recorded}>`;
    const dtd = scanDoctype(doctype, version, (systemId) =>
      this.hasExternalSubset && systemId === this.systemId ? this.external.join('') : null,
    );
    dtd.internalSubset = this.subsetAsWritten ?? dtd.internalSubset;
    return dtd;
  }

  private add(markup: string): void {
    this.current.push(`${markup}\n`);
  }
}

/** Reads text that must be one document type declaration and nothing more. */
export function scanDoctype(
  doctype: string,
  version: string,
  resolve: (systemId: string) => string | null = () => null,
): Dtd {
  const text = `<?xml version="${version}"?>${doctype}`;
  let result: Dtd | null = null;
  const scanner = new Scanner(
    {
      ...ignoringSink,
      doctype(dtd) {
        result = dtd;
        scanner.pause();
      },
    },
    {
      namespaces: false,
      resolveEntity({ systemId }) {
        const input = resolve(systemId);
        return input === null ? null : { input };
      },
    },
  );
  scanner.end(text);
  const { line, column } = scanner.endOfInput();
  const reached = scanner.locate(scanner.offset);
  if (reached.line !== line || reached.column !== column) {
    scanner.fail('syntax', 'The document type declaration ends too early', scanner.offset);
  }
  return result!;
}
