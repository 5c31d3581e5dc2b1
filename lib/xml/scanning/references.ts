// https://www.w3.org/TR/xml/#sec-references
import { Code, codeAt, isNameStart } from './code-units';
import type { Cursor } from './cursor';
import type { Entities } from './entities';
import type { Dtd, EntityDeclaration } from '../declarations';

const CHARACTER_REFERENCE = /&#(?:[0-9]+|x[0-9a-fA-F]+);/y;
const BARE_AMPERSAND = 'This "&" does not start a reference such as &name; and must be written as &amp;';

function predefinedText(name: string): string | null {
  switch (name) {
    case 'amp':
      return '&';
    case 'lt':
      return '<';
    case 'gt':
      return '>';
    case 'quot':
      return '"';
    case 'apos':
      return "'";
    default:
      return null;
  }
}

function isReferable(codePoint: number, xml11: boolean): boolean {
  if (codePoint < 0x20)
    return xml11 ? codePoint > 0 : codePoint === 9 || codePoint === 10 || codePoint === 13;
  if (codePoint < 0x10000) return codePoint < 0xd800 || (codePoint >= 0xe000 && codePoint <= 0xfffd);
  return codePoint <= 0x10ffff;
}

/** Reads references to characters and general entities. Each method starts at the ampersand. */
export class References {
  dtd: Dtd | null = null;
  standalone = false;
  /** There is an external subset or a parameter entity, so an undeclared entity is only a validity error. */
  declarationsMayBeExternal = false;
  /** The DTD is being read. */
  inDtd = false;

  constructor(
    private readonly cursor: Cursor,
    private readonly entities: Entities,
  ) {}

  /** The text that a reference stands for. At a reference to an entity of the DTD it gives null, and stays. */
  readText(): string | null {
    const { cursor } = this;
    const start = cursor.pos;
    if (cursor.peek(1) === Code.Hash) return this.readCharacter();
    const name = this.peekName();
    if (name === null) {
      cursor.slip('bare-ampersand', BARE_AMPERSAND, cursor.pos++);
      return '&';
    }
    const text = predefinedText(name) ?? this.textIfUndeclared(name);
    if (text !== null) cursor.pos = start + name.length + 2;
    return text;
  }

  readCharacter(): string {
    const cursor: Cursor = this.cursor;
    const { text, pos: start } = cursor;
    CHARACTER_REFERENCE.lastIndex = start;
    if (!CHARACTER_REFERENCE.test(text)) {
      cursor.fail('invalid-character-reference', 'A character reference is written like &#233; or &#xE9;');
    }
    const end = CHARACTER_REFERENCE.lastIndex;
    // With a zero before it, either form is a JavaScript number.
    const codePoint = Number(`0${text.slice(start + 2, end - 1)}`);
    if (!isReferable(codePoint, this.entities.xml11)) {
      const version = this.entities.xml11 ? '1.1' : '1.0';
      const reason = `${text.slice(start, end)} is not a character that XML ${version} allows`;
      cursor.fail('invalid-character-reference', reason);
    }
    cursor.pos = end;
    return String.fromCodePoint(codePoint);
  }

  readName(): string {
    const name = this.peekName() ?? this.cursor.fail('bare-ampersand', BARE_AMPERSAND);
    this.cursor.pos += name.length + 2;
    return name;
  }

  /** Enters the entity whose name was just read. Gives null if it has to be skipped. */
  enter(name: string, inAttribute: boolean): EntityDeclaration | null {
    const cursor: Cursor = this.cursor;
    const label = `&${name};`;
    const start = cursor.pos - label.length;
    const entity = this.dtd?.entities.get(name);
    if (entity === undefined) {
      cursor.invalid('undeclared-entity', `The entity ${label} is not declared`, start);
      return null;
    }
    const refuse = (why: string): never =>
      cursor.fail('forbidden-entity-reference', `${label} ${why}`, start);
    if (entity.notationName !== null) refuse('is an unparsed entity, which only an attribute may name');
    if (inAttribute && entity.value === null) refuse('is external, so an attribute value cannot refer to it');
    if (entity.external && this.mustBeDeclared()) {
      refuse('is declared outside the internal subset, but the document says it is standalone');
    }
    return this.entities.enter(entity, label, start) ? entity : null;
  }

  private peekName(): string | null {
    const { cursor } = this;
    const end = cursor.endOfName(cursor.pos + 1);
    const whole = isNameStart(cursor.peek(1)) && codeAt(cursor.text, end, cursor.length) === Code.Semicolon;
    return whole ? cursor.text.slice(cursor.pos + 1, end) : null;
  }

  private textIfUndeclared(name: string): string | null {
    const { cursor } = this;
    if (this.dtd?.entities.has(name)) return null;
    const text = cursor.options.namedEntity?.(name) ?? null;
    if (text !== null || !this.mustBeDeclared()) return text;
    cursor.slip('undeclared-entity', `The entity &${name}; is not declared`, cursor.pos);
    return `&${name};`;
  }

  /** https://www.w3.org/TR/xml/#wf-entdeclared */
  private mustBeDeclared(): boolean {
    if (!this.declarationsMayBeExternal) return true;
    if (!this.standalone || !this.inDtd) return this.standalone;
    let outermost = this.cursor.entity;
    while (outermost?.outer) outermost = outermost.outer;
    return outermost === null || outermost.label.startsWith('&');
  }
}
