// https://www.w3.org/TR/xml/#NT-document and https://www.w3.org/TR/xml/#NT-content
import { AttributeValueReader } from './attribute-value';
import { Code, codeAt, find } from './code-units';
import type { Cursor } from './cursor';
import { readDoctype } from './doctype';
import { Entities } from './entities';
import { COMMENT_OPENER, readProcessingInstruction, skipComment } from './misc';
import { OpenElements } from './open-elements';
import { References } from './references';
import { StartTag } from './start-tag';
import type { TextInput } from './text-input';
import type { TokenBoundary } from './token-boundary';
import { atXmlDeclaration, readXmlDeclaration } from './xml-declaration';
import { isWhiteSpace } from '../characters';
import type { XmlSink } from '../sink';

const CDATA_OPENER = '<![CDATA[';
/** Text up to this long waits for its end, so that it is one event however the chunks fall. */
export const LONG_TEXT = 1 << 20;

/** The grammar of a document or fragment. Each turn of its loop reads one token and sends one event. */
export class DocumentScanner {
  paused = false;
  readonly elements = new OpenElements();
  readonly entities: Entities;
  private readonly references: References;
  private readonly values: AttributeValueReader;
  private readonly tag: StartTag;
  private readonly isFragment: boolean;
  private begun = false;
  private rootSeen = false;
  /** The sink paused between the two events of an empty-element tag. */
  private owesEndElement = false;
  /** How many of the open elements the current entity may not close. */
  private floor = 0;
  private readonly outerFloors: number[] = [];

  constructor(
    public sink: XmlSink,
    private readonly cursor: Cursor,
    private readonly input: TextInput,
    private readonly boundary: TokenBoundary,
  ) {
    const { fragment } = cursor.options;
    this.entities = new Entities(cursor);
    this.references = new References(cursor, this.entities);
    this.values = new AttributeValueReader(cursor, this.references, this.entities);
    this.tag = new StartTag(cursor, this.values, this.references, this.entities);
    this.isFragment = fragment !== undefined;
    if (fragment !== undefined) {
      this.entities.xml11 = fragment.version === '1.1';
      this.references.dtd = fragment.dtd ?? null;
      this.references.declarationsMayBeExternal =
        fragment.replacementText === true || fragment.dtd?.complete === false;
      this.begun = !fragment.allowDeclaration;
    }
  }

  /** Reads until it is paused or needs more input. In that case `boundary` knows what it is waiting for. */
  run(): void {
    const { cursor } = this;
    if (!this.begun && !this.begin()) return;
    if (this.owesEndElement) {
      this.owesEndElement = false;
      this.closeElement(this.elements.current.offset);
    }
    while (!this.paused) {
      const { text, pos, length } = cursor;
      const code = codeAt(text, pos, length);
      if (code === Code.LessThan) {
        const next = codeAt(text, pos + 1, length);
        const isTag = next !== Code.Exclamation && next !== Code.Question;
        if (cursor.partial && (!isTag || pos === cursor.lastMarkup) && !this.boundary.isWhole(text, pos))
          return;
        if (next === Code.Slash) this.readEndTag();
        else if (isTag) this.readStartTag();
        else this.readOtherMarkup();
      } else if (code === Code.End) {
        if (cursor.entity === null) return this.boundary.await();
        this.leaveEntity();
      } else if (this.elements.depth === 0 && !this.isFragment) {
        this.readSpaceOutsideRoot();
      } else if (!this.readCharacterData()) {
        return this.boundary.await('<');
      }
    }
  }

  /** Checks what can only be missed at the end of the input. */
  finish(): void {
    const cursor: Cursor = this.cursor;
    if (this.elements.depth > 0) {
      cursor.fail('unclosed-element', `The input ends inside ${this.describeCurrentElement()}`);
    }
    if (!this.rootSeen && !this.isFragment) {
      const what = cursor.offsetOf(cursor.pos) === 0 ? 'is empty' : 'has no root element';
      cursor.fail('missing-root', `The document ${what}`);
    }
    cursor.tags.release();
  }

  private begin(): boolean {
    const { cursor } = this;
    const start = cursor.pos;
    if (cursor.options.allowSpaceBeforeDeclaration) cursor.skipSpace();
    if (
      cursor.partial &&
      cursor.peek() === Code.LessThan &&
      !this.boundary.isWhole(cursor.text, cursor.pos)
    ) {
      return false;
    }
    this.begun = true;
    if (!atXmlDeclaration(cursor)) {
      cursor.pos = start;
      return true;
    }
    const declaration = readXmlDeclaration(cursor, this.input, this.isFragment ? 'fragment' : 'document');
    if (!this.isFragment) {
      this.entities.xml11 = declaration.version === '1.1';
      this.references.standalone = declaration.standalone === true;
      this.sink.xmlDeclaration(declaration);
    }
    return true;
  }

  private readStartTag(): void {
    const { cursor, tag, elements } = this;
    const start = cursor.pos;
    const offset = cursor.offsetOf(start);
    const raw = tag.read(elements.depth);
    if (elements.depth === 0) this.noteRoot(start);
    if (elements.depth >= cursor.limits.maxDepth)
      cursor.exceeded('maxDepth', 'The nesting of elements', start);
    elements.push(raw, tag.name, offset);
    this.sink.startElement(tag.name, tag.attributes, tag.count, offset);
    if (!tag.empty) return;
    if (this.paused) this.owesEndElement = true;
    else this.closeElement(offset);
  }

  private noteRoot(start: number): void {
    if (this.rootSeen && !this.isFragment) {
      const reason = `A document has one root element, and <${this.tag.name.qualifiedName}> would be a second`;
      this.cursor.fail('content-outside-root', reason, start);
    }
    this.rootSeen = true;
  }

  private readEndTag(): void {
    const { cursor, elements } = this;
    const { tags, pos: start } = cursor;
    if (elements.depth === this.floor) this.mismatchedEndTag();
    const { raw } = elements.current;
    const nameStart = tags.indexOfTag(start) + 2;
    if (!raw.standsAt(tags.units, nameStart)) this.mismatchedEndTag();
    cursor.pos = start + 2 + raw.length;
    if (tags.units[nameStart + raw.length] === Code.GreaterThan) {
      cursor.pos++;
    } else {
      cursor.skipSpace();
      cursor.expect('>', `to end the tag </${raw.text}>`);
    }
    this.closeElement(cursor.offsetOf(start));
  }

  /** The element stays open during the event, so that the sink can still locate its start tag. */
  private closeElement(offset: number): void {
    const { elements } = this;
    this.sink.endElement(elements.current.name, offset);
    this.tag.scope.endElement(--elements.depth);
  }

  private mismatchedEndTag(): never {
    const cursor: Cursor = this.cursor;
    const start = cursor.pos;
    cursor.pos += '</'.length;
    const tag = `</${cursor.readName('an element name after "</"')}>`;
    if (cursor.peek() === Code.End) cursor.unclosed('an end tag', start);
    if (this.elements.depth === 0) cursor.fail('mismatched-tag', `${tag} has no element to close`, start);
    if (this.elements.depth === this.floor) {
      cursor.fail('unbalanced-entity', `${tag} cannot close an element that began outside the entity`, start);
    }
    cursor.fail('mismatched-tag', `${tag} does not close ${this.describeCurrentElement()}`, start);
  }

  private describeCurrentElement(): string {
    const { raw, offset, position } = this.elements.current;
    if (this.cursor.entity !== null) return `<${raw.text}>`;
    const { line, column } = position ?? this.cursor.lines.locate(offset);
    return `<${raw.text}>, opened at ${line}:${column}`;
  }

  private readOtherMarkup(): void {
    const cursor: Cursor = this.cursor;
    const { text, pos: start } = cursor;
    const offset = cursor.offsetOf(start);
    if (cursor.peek(1) === Code.Question) {
      const { target, data } = readProcessingInstruction(cursor);
      this.sink.processingInstruction(target, data, offset);
    } else if (cursor.lookingAt(COMMENT_OPENER)) {
      this.sink.comment(text, start + COMMENT_OPENER.length, skipComment(cursor), offset);
    } else if (cursor.skip(CDATA_OPENER)) {
      if (this.elements.depth === 0 && !this.isFragment) {
        cursor.fail('content-outside-root', 'A CDATA section cannot stand outside the root element', start);
      }
      this.sink.cdata(text, cursor.pos, cursor.skipPast(']]>', 'a CDATA section', start), offset);
    } else if (cursor.lookingAt('<!DOCTYPE')) {
      this.checkDoctypeAllowed();
      this.sink.doctype(readDoctype(cursor, this.references, this.entities, this.values), offset);
    } else {
      const rest = text.slice(start, start + CDATA_OPENER.length);
      if ([COMMENT_OPENER, CDATA_OPENER, '<!DOCTYPE'].some((opener) => opener.startsWith(rest))) {
        cursor.unclosed('markup', start);
      }
      cursor.fail('syntax', '"<!" must begin "<!--", "<![CDATA[" or "<!DOCTYPE", in capitals');
    }
  }

  private checkDoctypeAllowed(): void {
    const cursor: Cursor = this.cursor;
    if (cursor.options.disallowDoctype) {
      cursor.fail('doctype-not-allowed', 'This parser is set to refuse a document type declaration');
    }
    if (this.rootSeen || this.isFragment || this.references.dtd !== null) {
      cursor.fail(
        'misplaced-markup',
        'A document type declaration may stand only once, before the root element',
      );
    }
  }

  private readSpaceOutsideRoot(): void {
    const cursor: Cursor = this.cursor;
    const start = cursor.pos;
    if (!cursor.skipSpace()) {
      const reason = this.rootSeen
        ? 'Text cannot follow the root element'
        : 'Text cannot come before the root element; is the input XML?';
      cursor.fail('content-outside-root', reason);
    }
    if (cursor.options.prologWhiteSpace && !this.rootSeen) {
      this.sink.text(cursor.text, start, cursor.pos, cursor.offsetOf(start));
    }
  }

  /** Returns false if it has to wait for more. */
  private readCharacterData(): boolean {
    const { cursor } = this;
    const { text, pos: start, length } = cursor;
    if (cursor.textEnd <= start) {
      cursor.textEnd = find(text, '<', start, length);
      if (cursor.textEnd === length && cursor.partial) cursor.textEnd = endOfSettledText(text, start);
      if (cursor.textEnd === start) return false;
    }
    const end = cursor.textEnd;
    if (cursor.nextAmpersand < end || cursor.nextCdataEnd < end) {
      this.readTextWithReferences(end);
    } else {
      cursor.pos = end;
      this.sink.text(text, start, end, cursor.offsetOf(start));
    }
    return true;
  }

  private readTextWithReferences(end: number): void {
    const { cursor } = this;
    const { text, pos: start } = cursor;
    const offset = cursor.offsetOf(start);
    let decoded = '';
    let runStart = start;
    while (this.skipPlainText(end)) {
      const runEnd = cursor.pos;
      const replacement = this.references.readText();
      if (replacement === null) break;
      decoded += text.slice(runStart, runEnd) + replacement;
      runStart = cursor.pos;
    }
    if (cursor.pos === start) return this.readEntityReference();
    if (runStart === start) return this.sink.text(text, start, cursor.pos, offset);
    decoded += text.slice(runStart, cursor.pos);
    if (cursor.options.onValidityError !== undefined && isWhiteSpace(decoded)) {
      this.checkReferenceAllowed('children', 'A character reference', start);
    }
    this.sink.text(decoded, 0, decoded.length, offset);
  }

  /** Moves to the next ampersand or to `end`, and says whether it was an ampersand. */
  private skipPlainText(end: number): boolean {
    const { cursor } = this;
    const { text, pos, length } = cursor;
    if (cursor.nextAmpersand < pos) cursor.nextAmpersand = find(text, '&', pos, length);
    if (cursor.nextCdataEnd < pos) cursor.nextCdataEnd = find(text, ']]>', pos, length);
    cursor.pos = Math.min(cursor.nextAmpersand, end);
    if (cursor.nextCdataEnd < cursor.pos) {
      cursor.fail('cdata-end-in-text', 'Text cannot contain "]]>"; write ]]&gt;', cursor.nextCdataEnd);
    }
    return cursor.pos < end;
  }

  private readEntityReference(): void {
    const { cursor, references } = this;
    const offset = cursor.offsetOf(cursor.pos);
    const name = references.readName();
    const entity = references.enter(name, false);
    if (entity === null) return this.sink.skippedEntity(name, offset);
    if (cursor.pos === cursor.length) this.checkReferenceAllowed('EMPTY', `The reference &${name};`, 0);
    this.outerFloors.push(this.floor);
    this.floor = this.elements.depth;
    this.sink.startEntity(entity, offset);
  }

  private leaveEntity(): void {
    const { cursor } = this;
    const { declaration } = cursor.entity!;
    if (this.elements.depth > this.floor) {
      cursor.fail('unbalanced-entity', `The entity ends inside ${this.describeCurrentElement()}`);
    }
    this.floor = this.outerFloors.pop()!;
    this.entities.leave();
    this.sink.endEntity(declaration);
  }

  /** To a sink these look like plain white space, or like nothing. https://www.w3.org/TR/xml/#elementvalid */
  private checkReferenceAllowed(forbiddenIn: 'children' | 'EMPTY', what: string, index: number): void {
    if (this.elements.depth === 0) return;
    const name = this.elements.current.raw.text;
    if (this.references.dtd?.elements.get(name)?.content.kind !== forbiddenIn) return;
    const content = forbiddenIn === 'EMPTY' ? 'must be empty' : 'may hold only elements';
    this.cursor.invalid('reference-in-content', `${what} cannot stand in <${name}>, which ${content}`, index);
  }
}

/** How much of an unfinished text can be sent on: nothing that more input could make a reference or "]]>". */
function endOfSettledText(text: string, start: number): number {
  if (text.length - start < LONG_TEXT) return start;
  const ampersand = text.lastIndexOf('&');
  if (ampersand >= start && !text.includes(';', ampersand)) return ampersand;
  return text.length - (text.endsWith(']]') ? 2 : text.endsWith(']') ? 1 : 0);
}
