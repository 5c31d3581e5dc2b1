// https://www.rfc-editor.org/rfc/rfc4180
import { BOOLEAN, checkOptions, type OptionRules } from '../../ls/arguments';

export interface CsvOptions {
  /** Default: ','. */
  readonly delimiter?: ',' | ';' | '\t' | '|';
  /** Default: '\r\n'. */
  readonly newLine?: '\r\n' | '\n';
  /** Whether the first line names the columns. Default: true. */
  readonly header?: boolean;
}

const optionRules: OptionRules<CsvOptions> = {
  delimiter: ['a comma, a semicolon, a tab or a bar', (value) => /^[,;\t|]$/.test(String(value))],
  newLine: ['"\\r\\n" or "\\n"', (value) => value === '\r\n' || value === '\n'],
  header: BOOLEAN,
};

/** Spreadsheets also take the full-width signs, and some drop leading white space first. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function writeCsv(columns: readonly string[], rows: readonly string[][], options: CsvOptions): string {
  checkOptions(options, optionRules, 'toCsv');
  const lines = (options.header ?? true) ? [columns, ...rows] : rows;
  // Readers pass over an empty line, so a lone empty cell is quoted.
  const lineOf = (cells: readonly string[]): string =>
    cells.map(quoted).join(options.delimiter ?? ',') || '""';
  return lines.map((cells) => lineOf(cells) + (options.newLine ?? '\r\n')).join('');
}

/** Every usual delimiter calls for quotes, since a spreadsheet may split at another than ours. */
function quoted(cell: string): string {
  const text = FORMULA_START.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell;
  return /[",;|\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
