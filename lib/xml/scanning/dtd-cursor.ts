import { Code, isNameStart } from './code-units';
import type { Cursor, OpenEntity } from './cursor';
import type { Entities } from './entities';
import type { References } from './references';

/** Moves through a DTD, where a parameter entity may stand wherever white space may. */
export class DtdCursor {
  /** How many names and groups the content models have had so far. */
  particles = 0;
  /**
   * False after a parameter entity that was not read: it could have overridden the entity and attribute
   * declarations that follow. https://www.w3.org/TR/xml/#proc-types
   */
  trustsDeclarations = true;
  /** The entities that began inside a declaration, which alone may end inside one. */
  private readonly inline = new Set<OpenEntity | null>();

  constructor(
    readonly cursor: Cursor,
    readonly references: References,
    readonly entities: Entities,
  ) {}

  /** Skips white space within a declaration. Each end of a parameter entity counts as a space. */
  skipSpace(): boolean {
    const { cursor } = this;
    for (let skipped = false; ; skipped = true) {
      const spaced = cursor.skipSpace();
      if (cursor.peek() === Code.Percent && isNameStart(cursor.peek(1))) {
        if (this.enterWithinDeclaration()) this.inline.add(cursor.entity);
      } else if (!this.leaveInlineEntity()) {
        return skipped || spaced;
      }
    }
  }

  requireSpace(where: string): void {
    if (!this.skipSpace()) this.cursor.unexpected(`a space ${where}`);
  }

  leaveInlineEntity(): boolean {
    const ends = this.cursor.peek() === Code.End && this.inline.delete(this.cursor.entity);
    if (ends) this.entities.leave();
    return ends;
  }

  /** The innermost entity that has to hold whole declarations. */
  enclosingEntity(): OpenEntity | null {
    let { entity } = this.cursor;
    while (this.inline.has(entity)) entity = entity!.outer;
    return entity;
  }

  /** https://www.w3.org/TR/xml/#wfc-PEinInternalSubset */
  enterWithinDeclaration(): boolean {
    const { cursor } = this;
    const start = cursor.pos;
    const name = this.readReference();
    if (!cursor.entity?.external) {
      const reason = `In the internal subset, %${name}; may stand only between declarations`;
      cursor.fail('forbidden-entity-reference', reason, start);
    }
    return this.enter(name, start);
  }

  readReference(): string {
    const { cursor } = this;
    cursor.pos++;
    const name = cursor.readName('the name of a parameter entity after "%"');
    cursor.expect(';', `after %${name}`);
    return name;
  }

  enter(name: string, start: number): boolean {
    const { cursor, references } = this;
    const dtd = references.dtd!;
    const entity = dtd.parameterEntities.get(name);
    references.declarationsMayBeExternal = true;
    if (entity === undefined) {
      const message = `The parameter entity %${name}; is not declared`;
      if (references.standalone && cursor.entity === null) cursor.fail('undeclared-entity', message, start);
      cursor.invalid('undeclared-entity', message, start);
      return false;
    }
    if (this.entities.enter(entity, `%${name};`, start)) return true;
    dtd.complete = false;
    this.trustsDeclarations = references.standalone;
    return false;
  }

  /** Checks that what began in the entity `opening` is still in it. */
  checkNesting(opening: OpenEntity | null, what: string): void {
    if (this.cursor.entity === opening) return;
    this.cursor.invalid('improper-entity-nesting', `${what} must begin and end in the same parameter entity`);
  }
}
