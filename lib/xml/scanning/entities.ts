import type { Cursor } from './cursor';
import { TextInput } from './text-input';
import { atXmlDeclaration, readXmlDeclaration } from './xml-declaration';
import type { EntityDeclaration } from '../declarations';
import { LineIndex } from '../line-index';
import { resolveUri } from '../uri';

/** Added to the length of each expansion, so that a flood of empty ones is stopped as well. */
const COST_OF_A_USE = 20;
/** Added for each tag or attribute, whose node takes far more memory than its characters. */
const COST_OF_MARKUP = 20;
/** Unless the caller fixes the limit, it grows with the input, so that a long stream may use entities freely. */
const EXPANSION_PER_INPUT_CHARACTER = 5;

/** An external entity as it was read, with its text declaration, so that positions are those of its file. */
interface ExternalText {
  readonly text: string;
  readonly contentStart: number;
  readonly lines: LineIndex;
}

function costOf(text: string): number {
  return text.length + COST_OF_MARKUP * (occurrences(text, '<') + occurrences(text, '='));
}

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** Moves the cursor into entities and out again, reading external ones and keeping expansion in bounds. */
export class Entities {
  xml11 = false;
  /** What has been charged so far. */
  expanded = 0;
  private externalInput = 0;
  private open: Set<EntityDeclaration> | null = null;
  /** Null for an entity that the resolver did not supply. */
  private externalTexts: Map<EntityDeclaration, ExternalText | null> | null = null;

  constructor(private readonly cursor: Cursor) {}

  /** Returns false for an external entity that could not be had. */
  enter(entity: EntityDeclaration, label: string, referenceStart: number): boolean {
    const cursor: Cursor = this.cursor;
    this.open ??= new Set();
    if (this.open.has(entity)) cursor.fail('recursive-entity', `${label} refers to itself`, referenceStart);
    if (this.open.size >= cursor.limits.maxEntityDepth) {
      cursor.exceeded('maxEntityDepth', 'The nesting of entities', referenceStart);
    }
    if (entity.value !== null) {
      this.charge(costOf(entity.value), referenceStart);
      cursor.enter(entity, label, entity.value, null, referenceStart);
    } else if (!this.enterExternal(entity, label, referenceStart)) {
      const message = `Cannot validate without ${label} ("${entity.systemId}"), which no resolver supplied`;
      cursor.invalid('unread-entity', message, referenceStart);
      return false;
    }
    this.open.add(entity);
    return true;
  }

  leave(): void {
    this.open!.delete(this.cursor.entity!.declaration);
    this.cursor.leave();
  }

  /** Counts text that the DTD adds to the document. */
  charge(length: number, index: number): void {
    const { cursor } = this;
    this.expanded += length + COST_OF_A_USE;
    let allowed = cursor.limits.maxEntityExpansion;
    if (this.expanded <= allowed) return;
    if (cursor.options.limits?.maxEntityExpansion === undefined) {
      allowed += EXPANSION_PER_INPUT_CHARACTER * (cursor.offsetOf(index) + this.externalInput);
    }
    if (this.expanded > allowed) {
      const what = 'The text added by entity expansion and attribute defaults';
      cursor.exceeded('maxEntityExpansion', what, index, allowed);
    }
  }

  private enterExternal(entity: EntityDeclaration, label: string, referenceStart: number): boolean {
    this.externalTexts ??= new Map();
    if (!this.externalTexts.has(entity)) {
      if (entity.loaded === null) return this.load(entity, label, referenceStart);
      const { text, uri } = entity.loaded;
      this.externalTexts.set(entity, { text, contentStart: 0, lines: new LineIndex(text, uri) });
    }
    const external = this.externalTexts.get(entity);
    if (!external) return false;
    this.charge(costOf(external.text), referenceStart);
    this.cursor.enter(entity, label, external.text, external.lines, referenceStart);
    this.cursor.pos = external.contentStart;
    return true;
  }

  private load(entity: EntityDeclaration, label: string, referenceStart: number): boolean {
    const cursor: Cursor = this.cursor;
    const systemId = entity.systemId!;
    const baseURI = entity.position.systemId;
    const resolved = cursor.options.resolveEntity?.({ publicId: entity.publicId, systemId, baseURI });
    if (!resolved) {
      this.externalTexts!.set(entity, null);
      return false;
    }
    const uri = resolved.uri ?? resolveUri(systemId, baseURI);
    const input = new TextInput(resolved.encoding ?? null, this.xml11);
    const text = input.read(resolved.input, true);
    const lines = new LineIndex(text, uri);
    cursor.enter(entity, label, text, lines, referenceStart);
    if (input.fault !== null) cursor.fail(input.fault.code, input.fault.reason, text.length);
    const declaration = atXmlDeclaration(cursor) ? readXmlDeclaration(cursor, input, 'entity') : null;
    if (declaration?.version === '1.1' && !this.xml11) {
      cursor.fail('invalid-declaration', 'An XML 1.0 document cannot use an XML 1.1 entity', 0);
    }
    this.externalInput += text.length;
    this.externalTexts!.set(entity, { text, contentStart: cursor.pos, lines });
    entity.loaded = {
      text: text.slice(cursor.pos),
      uri,
      inputEncoding: input.decoder?.encoding ?? null,
      xmlEncoding: declaration?.encoding ?? null,
      xmlVersion: declaration?.text.includes('version') ? declaration.version : null,
    };
    return true;
  }
}
