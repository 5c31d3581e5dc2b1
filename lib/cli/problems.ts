import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getSystemErrorMap } from 'node:util';
import { DOMException, LSException, ParseError } from '../entries/index';
import { ValueError } from '../entries/toolkit';
import { Excerpts } from './excerpts';
import { Input } from './input';
import { type Paint, printable } from './terminal';

/** Something wrong with a file, as `--json` prints it. */
export interface Problem {
  readonly file: string;
  readonly line: number | null;
  readonly column: number | null;
  readonly code: string;
  readonly message: string;
  /** The line and, under it, a caret. */
  excerpt: string;
}

/** What parsers and validators say of a fault. */
export interface Fault {
  readonly code: string;
  readonly message: string;
  readonly reason?: string;
  readonly line?: number | null;
  readonly column?: number | null;
  readonly systemId?: string | null;
  readonly excerpt?: string;
}

const ENCODING_FAULTS = ['invalid-bytes', 'encoding-mismatch', 'unsupported-encoding'];

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && ('syscall' in error || isTooLarge(error));
}

function isTooLarge({ code, message }: NodeJS.ErrnoException): boolean {
  return (
    /^ERR_(STRING_TOO_LONG|FS_FILE_TOO_LARGE)$/.test(String(code)) || message === 'Invalid string length'
  );
}

export function describeSystemError(error: NodeJS.ErrnoException): string {
  if (isTooLarge(error)) return 'too large to hold in memory; only check and validate read as a stream';
  if (error.code === 'EISDIR') return 'this is a folder, not a file';
  return getSystemErrorMap().get(error.errno!)?.[1] ?? error.message;
}

/** Null for an error that is no fault of the document. */
export function faultsIn(error: unknown): readonly Fault[] | null {
  if (error instanceof ParseError) return (error as { errors?: Fault[] }).errors ?? [error];
  if (error instanceof ValueError) {
    const { reason, path, line, column, systemId } = error;
    return [{ code: 'invalid-value', message: `${reason} (${path})`, line, column, systemId }];
  }
  const isRefusal = error instanceof DOMException || error instanceof LSException;
  return isRefusal ? [{ code: 'cannot-write', message: error.message }] : null;
}

export function toProblem(input: Input, fault: Fault): Problem {
  const { code, line = null, column = null, systemId, excerpt = '' } = fault;
  let message = (fault.reason ?? fault.message).replace('the "encoding" option', '--encoding');
  if (ENCODING_FAULTS.includes(code) && !message.includes('--encoding'))
    message += '; --encoding overrides it';
  const archive = line === 1 && column! <= 3 ? archiveKindOf(input) : undefined;
  if (archive !== undefined)
    return {
      file: input.name,
      line: null,
      column: null,
      code: 'compressed',
      message: `this is ${archive}, not XML; unpack it first`,
      excerpt: '',
    };
  const file = !systemId || systemId === input.url ? input.name : nameOf(systemId);
  return { file, line, column, code, message, excerpt };
}

/** Such as `.svgz` and `.docx`. */
function archiveKindOf(input: Input): string | undefined {
  const [start = []] = input.reread();
  if (start[0] === 0x1f && start[1] === 0x8b) return 'a gzip file';
  return start[0] === 0x50 && start[1] === 0x4b && start[2] === 3 ? 'a zip archive' : undefined;
}

function nameOf(url: string): string {
  if (!url.startsWith('file:')) return url;
  const path = relative('.', fileURLToPath(url));
  return path.startsWith('..') && !isAbsolute(path) ? fileURLToPath(url) : path;
}

/** Quotes the lines for which the parser gave no excerpt. A problem may lie in a DTD or a schema. */
export function addExcerpts(input: Input, problems: readonly Problem[]): void {
  const lacking = problems.filter(({ line, excerpt }) => line && excerpt === '');
  lacking.sort((a, b) => a.line! - b.line! || a.column! - b.column!);
  for (const file of new Set(lacking.map((problem) => problem.file))) {
    const excerpts = new Excerpts(file === input.name ? input : new Input(file, { roots: [] }));
    try {
      for (const problem of lacking) {
        if (problem.file === file) problem.excerpt = excerpts.at(problem.line!, problem.column!);
      }
    } catch (error) {
      if (!isSystemError(error)) throw error;
    } finally {
      excerpts.close();
    }
  }
}

export function formatProblem({ file, line, column, message, excerpt }: Problem, paint: Paint): string {
  const heading = `${paint('bold', line ? `${file}:${line}:${column}:` : `${file}:`)} ${paint('red', printable(message))}\n`;
  const [text, caret] = excerpt.split('\n');
  if (text.trim() === '') return heading;
  // East Asian characters take two cells, and combining marks none.
  const before = text
    .slice(0, caret.length - 1)
    .replace(/\p{M}/gu, '')
    .replace(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g, '  ');
  return `${heading}  ${text}\n  ${' '.repeat(before.length)}${paint('green', '^')}\n`;
}
