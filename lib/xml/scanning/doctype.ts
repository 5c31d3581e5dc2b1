// https://www.w3.org/TR/xml/#NT-doctypedecl
import type { AttributeValueReader } from './attribute-value';
import { Code } from './code-units';
import type { Cursor, OpenEntity } from './cursor';
import { DtdCursor } from './dtd-cursor';
import type { Entities } from './entities';
import { MarkupDeclarations, NO_EXTERNAL_ID, readExternalId } from './markup-declarations';
import { COMMENT_OPENER, readProcessingInstruction, skipComment } from './misc';
import type { References } from './references';
import { Dtd } from '../declarations';

const EXTERNAL_SUBSET = '[dtd]';
const SECTION_MARKS = /<!\[|\]\]>/g;

/** Reads a document type declaration with both its subsets. */
export function readDoctype(
  cursor: Cursor,
  references: References,
  entities: Entities,
  values: AttributeValueReader,
): Dtd {
  const source = new DtdCursor(cursor, references, entities);
  const start = cursor.pos;
  cursor.pos += '<!DOCTYPE'.length;
  source.requireSpace('after <!DOCTYPE');
  const name = cursor.readName('the name of the root element');
  const { publicId, systemId } = (cursor.skipSpace() && readExternalId(source)) || NO_EXTERNAL_ID;
  const dtd = (references.dtd = new Dtd(name, publicId, systemId));
  const subsets = new SubsetReader(source, new MarkupDeclarations(source, values, dtd), dtd);
  references.declarationsMayBeExternal = systemId !== null;
  references.inDtd = true;
  cursor.skipSpace();
  if (cursor.skip('[')) subsets.readInternal();
  cursor.skipSpace();
  cursor.expect('>', 'to end the document type declaration');
  if (systemId !== null) subsets.readExternal(start);
  references.inDtd = false;
  return dtd;
}

interface OpenSection {
  readonly opening: OpenEntity | null;
  readonly enclosing: OpenEntity | null;
}

class SubsetReader {
  private readonly cursor: Cursor;
  private readonly sections: OpenSection[] = [];

  constructor(
    private readonly source: DtdCursor,
    private readonly declarations: MarkupDeclarations,
    private readonly dtd: Dtd,
  ) {
    this.cursor = source.cursor;
  }

  readInternal(): void {
    const { cursor } = this;
    const start = cursor.pos;
    for (cursor.skipSpace(); cursor.entity !== null || !cursor.skip(']'); cursor.skipSpace()) {
      if (cursor.entity === null && cursor.peek() === Code.End) cursor.unclosed('the DTD', start - 1);
      this.readMarkup();
    }
    this.dtd.internalSubset = cursor.text.slice(start, cursor.pos - 1);
  }

  readExternal(doctypeStart: number): void {
    const { cursor, dtd } = this;
    const subset = {
      name: EXTERNAL_SUBSET,
      publicId: dtd.publicId,
      systemId: dtd.systemId,
      value: null,
      notationName: null,
      loaded: null,
      position: cursor.positionOf(doctypeStart),
      external: false,
    };
    const entered = this.source.entities.enter(subset, 'the external DTD', doctypeStart);
    dtd.markup.push({ kind: entered ? 'startEntity' : 'skippedEntity', name: EXTERNAL_SUBSET });
    dtd.complete &&= entered;
    while (cursor.entity !== null) {
      cursor.skipSpace();
      this.readMarkup();
    }
  }

  private readMarkup(): void {
    const { cursor, source, dtd } = this;
    const start = cursor.pos;
    if (cursor.peek() === Code.End) {
      if (!source.leaveInlineEntity()) this.leaveEntity();
    } else if (cursor.peek() === Code.Percent) {
      const name = source.readReference();
      dtd.markup.push({
        kind: source.enter(name, start) ? 'startEntity' : 'skippedEntity',
        name: `%${name}`,
      });
    } else if (cursor.lookingAt(COMMENT_OPENER)) {
      const data = cursor.text.slice(start + COMMENT_OPENER.length, skipComment(cursor));
      dtd.markup.push({ kind: 'comment', data });
    } else if (cursor.lookingAt('<?')) {
      dtd.markup.push({ kind: 'processingInstruction', ...readProcessingInstruction(cursor) });
    } else if (cursor.lookingAt('<![')) {
      this.openSection();
    } else if (this.inOwnSection() && cursor.skip(']]>')) {
      source.checkNesting(this.sections.pop()!.opening, 'A conditional section');
    } else {
      this.declarations.read();
    }
  }

  private leaveEntity(): void {
    if (this.inOwnSection()) this.cursor.unexpected('"]]>" to close the conditional section');
    const { name } = this.cursor.entity!.declaration;
    this.dtd.markup.push({ kind: 'endEntity', name: name === EXTERNAL_SUBSET ? name : `%${name}` });
    this.source.entities.leave();
  }

  /** Whether a conditional section is open that this entity has to close. */
  private inOwnSection(): boolean {
    return this.sections.at(-1)?.enclosing === this.source.enclosingEntity();
  }

  /** https://www.w3.org/TR/xml/#sec-condition-sect */
  private openSection(): void {
    const { cursor, source } = this;
    const section = { opening: cursor.entity, enclosing: source.enclosingEntity() };
    if (!cursor.entity?.external) {
      cursor.fail('misplaced-markup', 'The internal subset cannot hold a conditional or CDATA section');
    }
    cursor.pos += '<!['.length;
    source.skipSpace();
    const included = cursor.skip('INCLUDE');
    if (!included && !cursor.skip('IGNORE')) cursor.unexpected('INCLUDE or IGNORE');
    source.skipSpace();
    cursor.expect('[', 'to open the conditional section');
    source.checkNesting(section.opening, 'A conditional section');
    if (included) this.sections.push(section);
    else this.skipIgnoredSection();
  }

  private skipIgnoredSection(): void {
    const { cursor } = this;
    for (let depth = 1; depth > 0;) {
      SECTION_MARKS.lastIndex = cursor.pos;
      const mark = SECTION_MARKS.exec(cursor.text);
      cursor.pos = mark === null ? cursor.length : SECTION_MARKS.lastIndex;
      if (mark !== null) depth += mark[0] === ']]>' ? -1 : 1;
      else if (!this.source.leaveInlineEntity()) cursor.unexpected('"]]>" to close the ignored section');
    }
  }
}
