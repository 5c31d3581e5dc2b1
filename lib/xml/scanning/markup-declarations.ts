// https://www.w3.org/TR/xml/#NT-markupdecl
import { type AttributeValueReader, collapseSpaces } from './attribute-value';
import { Code, isQuote } from './code-units';
import { readContentSpec } from './content-model';
import type { Cursor } from './cursor';
import type { DtdCursor } from './dtd-cursor';
import type { AttributeDeclaration, AttributeType, Dtd, SourcePosition } from '../declarations';
import { describeCharacter } from '../parse-error';

const KEYWORD_TYPES = ['CDATA', 'ID', 'IDREF', 'IDREFS', 'ENTITY', 'ENTITIES', 'NMTOKEN', 'NMTOKENS'];
const NOT_IN_PUBLIC_ID = /[^-'()+,./:=?;!*#@$%\w \r\n]/u;
const ENTITY_VALUE_RUN = /[^"'%&]*/y;

interface Origin {
  readonly position: SourcePosition;
  readonly external: boolean;
}

export interface ExternalId {
  readonly publicId: string | null;
  readonly systemId: string | null;
}

export const NO_EXTERNAL_ID: ExternalId = { publicId: null, systemId: null };

/** Gives null if there is no SYSTEM or PUBLIC. Only a notation may leave out the system identifier. */
export function readExternalId(source: DtdCursor, systemIdOptional = false): ExternalId | null {
  const { cursor } = source;
  let publicId: string | null = null;
  if (cursor.skip('PUBLIC')) {
    source.requireSpace('after PUBLIC');
    publicId = readPublicId(cursor);
    const spaced = source.skipSpace();
    if (systemIdOptional && !isQuote(cursor.peek())) return { publicId, systemId: null };
    if (!spaced) cursor.unexpected('a space and a system identifier after the public identifier');
  } else if (cursor.skip('SYSTEM')) {
    source.requireSpace('after SYSTEM');
  } else {
    return null;
  }
  return { publicId, systemId: cursor.readQuoted('a system identifier') };
}

function readPublicId(cursor: Cursor): string {
  const start = cursor.pos + 1;
  const literal = cursor.readQuoted('a public identifier');
  const fault = literal.search(NOT_IN_PUBLIC_ID);
  if (fault >= 0) {
    const character = describeCharacter(literal.codePointAt(fault)!);
    cursor.fail('syntax', `A public identifier cannot contain ${character}`, start + fault);
  }
  return literal.replace(/\s+/g, ' ').trim();
}

/** Reads the four kinds of declaration into a Dtd. */
export class MarkupDeclarations {
  private readonly cursor: Cursor;

  constructor(
    private readonly source: DtdCursor,
    private readonly values: AttributeValueReader,
    private readonly dtd: Dtd,
  ) {
    this.cursor = source.cursor;
  }

  read(): void {
    const { cursor, source } = this;
    const opening = cursor.entity;
    const origin = { position: cursor.positionOf(cursor.pos), external: opening !== null };
    if (this.skipKeyword('<!ELEMENT')) this.readElement(origin);
    else if (this.skipKeyword('<!ATTLIST')) this.readAttributeList(origin);
    else if (this.skipKeyword('<!ENTITY')) this.readEntity(origin);
    else if (this.skipKeyword('<!NOTATION')) this.readNotation(origin);
    else cursor.unexpected('<!ELEMENT, <!ATTLIST, <!ENTITY, <!NOTATION, a comment or the end of the DTD');
    source.skipSpace();
    cursor.expect('>', 'to end the declaration');
    source.checkNesting(opening, 'A declaration');
  }

  private skipKeyword(keyword: string): boolean {
    const found = this.cursor.skip(keyword);
    if (found) this.source.requireSpace(`after ${keyword}`);
    return found;
  }

  private readElement(origin: Origin): void {
    const { cursor, source, dtd } = this;
    const name = cursor.readName('an element name');
    source.requireSpace(`after "${name}"`);
    const declaration = { name, content: readContentSpec(source), ...origin };
    if (dtd.elements.has(name)) {
      const message = `The element <${name}> is declared twice`;
      cursor.options.onValidityError?.('duplicate-element-declaration', message, origin.position);
    } else {
      dtd.elements.set(name, declaration);
      dtd.markup.push({ kind: 'element', declaration });
    }
  }

  private readAttributeList(origin: Origin): void {
    const { cursor, source, dtd } = this;
    const elementName = cursor.readName('an element name');
    while (source.skipSpace() && cursor.peek() !== Code.GreaterThan) {
      const name = cursor.readName('an attribute name or ">"');
      source.requireSpace(`after "${name}"`);
      const { type, values } = this.readAttributeType();
      source.requireSpace(`and a default after the type of "${name}"`);
      const declaration = { name, elementName, type, values, ...this.readDefault(type), ...origin };
      const list = dtd.attributes.get(elementName) ?? new Map<string, AttributeDeclaration>();
      if (!source.trustsDeclarations || list.has(name)) continue;
      dtd.attributes.set(elementName, list.set(name, declaration));
      dtd.markup.push({ kind: 'attribute', declaration });
    }
  }

  private readAttributeType(): Pick<AttributeDeclaration, 'type' | 'values'> {
    const { cursor } = this;
    if (cursor.lookingAt('(')) {
      return { type: 'ENUMERATION', values: this.readChoices(() => cursor.readNmtoken('a name token')) };
    }
    if (this.skipKeyword('NOTATION')) {
      return { type: 'NOTATION', values: this.readChoices(() => cursor.readName('a notation name')) };
    }
    const start = cursor.pos;
    const keyword = cursor.readName('an attribute type');
    if (!KEYWORD_TYPES.includes(keyword)) {
      const reason = `"${keyword}" is no attribute type; use ${KEYWORD_TYPES.join(', ')}, NOTATION or a list`;
      cursor.fail('syntax', reason, start);
    }
    return { type: keyword as AttributeType, values: [] };
  }

  private readChoices(readChoice: () => string): string[] {
    const { cursor, source } = this;
    const choices: string[] = [];
    cursor.expect('(', 'to open the list of values');
    do {
      source.skipSpace();
      choices.push(readChoice());
      source.skipSpace();
    } while (cursor.skip('|'));
    cursor.expect(')', 'or "|" in the list of values');
    return choices;
  }

  private readDefault(type: AttributeType): Pick<AttributeDeclaration, 'mode' | 'defaultValue'> {
    const { cursor } = this;
    if (cursor.skip('#REQUIRED')) return { mode: '#REQUIRED', defaultValue: null };
    if (cursor.skip('#IMPLIED')) return { mode: '#IMPLIED', defaultValue: null };
    const mode = this.skipKeyword('#FIXED') ? '#FIXED' : null;
    if (!isQuote(cursor.peek())) {
      cursor.unexpected(`${mode === null ? '#REQUIRED, #IMPLIED, #FIXED or ' : ''}a value in quotes`);
    }
    const value = this.values.read();
    return { mode, defaultValue: type === 'CDATA' ? value : collapseSpaces(value) };
  }

  private readEntity(origin: Origin): void {
    const { cursor, source, dtd } = this;
    const parameter = this.skipKeyword('%');
    const name = cursor.readNameWithoutColon('an entity name');
    source.requireSpace(`after "${name}"`);
    const id = readExternalId(source);
    const value = id === null ? this.readEntityValue() : null;
    const unparsed = id !== null && !parameter && source.skipSpace() && this.skipKeyword('NDATA');
    const notationName = unparsed ? cursor.readName('a notation name') : null;
    const declaration = { name, ...(id ?? NO_EXTERNAL_ID), value, notationName, loaded: null, ...origin };
    const declared = parameter ? dtd.parameterEntities : dtd.entities;
    if (!source.trustsDeclarations || declared.has(name)) return;
    declared.set(name, declaration);
    dtd.markup.push({ kind: parameter ? 'parameterEntity' : 'entity', declaration });
  }

  /** https://www.w3.org/TR/xml/#intern-replacement */
  private readEntityValue(): string {
    const cursor: Cursor = this.cursor;
    const { references, entities } = this.source;
    const quote = cursor.peek();
    if (!isQuote(quote)) cursor.unexpected('a value in quotes, SYSTEM or PUBLIC');
    const home = cursor.entity;
    const opening = cursor.pos++;
    let value = '';
    for (;;) {
      ENTITY_VALUE_RUN.lastIndex = cursor.pos;
      value += ENTITY_VALUE_RUN.exec(cursor.text)![0];
      cursor.pos = ENTITY_VALUE_RUN.lastIndex;
      const code = cursor.peek();
      if (code === Code.Percent) {
        this.source.enterWithinDeclaration();
      } else if (code === Code.Ampersand) {
        value += cursor.peek(1) === Code.Hash ? references.readCharacter() : `&${references.readName()};`;
      } else if (code === Code.End) {
        if (cursor.entity === home) cursor.unclosed('an entity value', opening);
        entities.leave();
      } else {
        cursor.pos++;
        if (code === quote && cursor.entity === home) return value;
        value += String.fromCharCode(code);
      }
    }
  }

  private readNotation(origin: Origin): void {
    const { cursor, source, dtd } = this;
    const name = cursor.readNameWithoutColon('a notation name');
    source.requireSpace(`after "${name}"`);
    const id = readExternalId(source, true) ?? cursor.unexpected('SYSTEM or PUBLIC');
    const declaration = { name, ...id, ...origin };
    if (dtd.notations.has(name)) {
      const message = `The notation "${name}" is declared twice`;
      cursor.options.onValidityError?.('duplicate-notation-declaration', message, origin.position);
    } else {
      dtd.notations.set(name, declaration);
      dtd.markup.push({ kind: 'notation', declaration });
    }
  }
}
