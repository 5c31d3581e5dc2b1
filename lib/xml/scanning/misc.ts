// Comments and processing instructions, which read alike in content and in a DTD.
import type { Cursor } from './cursor';

export const COMMENT_OPENER = '<!--';

/** Moves past a comment, and returns the index at which its data ends. */
export function skipComment(cursor: Cursor): number {
  const start = cursor.pos;
  cursor.pos += COMMENT_OPENER.length;
  const end = cursor.skipPast('--', 'a comment', start);
  if (cursor.pos === cursor.length) cursor.unclosed('a comment', start);
  if (!cursor.skip('>')) cursor.fail('invalid-comment', 'A comment cannot contain "--"', end);
  return end;
}

export function readProcessingInstruction(cursor: Cursor): { target: string; data: string } {
  const start = cursor.pos;
  cursor.pos += '<?'.length;
  const target = cursor.readNameWithoutColon('the target of a processing instruction');
  if (target.length === 3 && target.toLowerCase() === 'xml') {
    const reason =
      target === 'xml'
        ? 'The XML declaration must come first, with nothing before it, not even white space'
        : `The target "${target}" is reserved; the XML declaration is written "<?xml"`;
    cursor.fail('reserved-target', reason, start);
  }
  if (!cursor.skipSpace() && !cursor.lookingAt('?>')) cursor.unexpected(`a space or "?>" after <?${target}`);
  const dataStart = cursor.pos;
  const end = cursor.skipPast('?>', 'a processing instruction', start);
  return { target, data: cursor.text.slice(dataStart, end) };
}
