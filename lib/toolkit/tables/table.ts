import type { NodeImpl } from '../../dom/node';
import type { XPathOptions, XPathSorting } from '../../query/xpath/options';
import { compile } from '../../query/xpath/query';
import { isWhiteSpace } from '../../xml/characters';
import { convertAt, type Converter, converterFor, type Datatype, type ValueOf } from '../datatypes';
import { type CsvOptions, writeCsv } from './csv';

/** An expression that is evaluated at each row, alone for a string or with a datatype. */
export type Column = string | readonly [expression: string, type: Datatype];

type CellOf<Given> = Given extends readonly [string, infer Type] ? ValueOf<Type> : string;

/** A row of a table with these columns. A cell is null where its expression finds nothing. */
export type RowOf<Columns> = {
  -readonly [Name in keyof Columns]: CellOf<Columns[Name]> | null;
};

/** Rows of typed cells. */
export class Table<Row> {
  readonly columns: readonly string[];
  readonly rows: Row[];
  readonly #converters: readonly Converter<unknown>[];

  /** @internal */
  constructor(columns: readonly string[], converters: readonly Converter<unknown>[], rows: Row[]) {
    this.columns = columns;
    this.rows = rows;
    this.#converters = converters;
  }

  /** The rows as they are now. A cell that a spreadsheet would run as a formula gets an apostrophe before it. */
  toCsv(options: CsvOptions = {}): string {
    const cellsOf = (row: Row): string[] =>
      this.columns.map((name, at) => {
        const value = row[name as keyof Row];
        return value == null ? '' : this.#converters[at].format(value);
      });
    return writeCsv(this.columns, this.rows.map(cellsOf), options);
  }
}

/**
 * A row for each node that `rows` selects. A cell that does not fit its datatype throws a ValueError.
 * A Map keeps the order of columns named such as "2024", which an object would put first.
 */
export function extractTable<const Columns extends Readonly<Record<string, Column>>>(
  node: NodeImpl,
  rows: string,
  columns: Columns | ReadonlyMap<string, Column>,
  options: XPathOptions & XPathSorting = {},
): Table<RowOf<Columns>> {
  const self = compile('.');
  const entries: [string, Column][] = Symbol.iterator in columns ? [...columns] : Object.entries(columns);
  const readers = entries.map(([name, column]) => {
    const [expression, type] = typeof column === 'string' ? ([column, 'string'] as const) : column;
    const [xpath, converter] = [compile(expression, options), converterFor(type)];
    const read = (row: NodeImpl): unknown => {
      const found = xpath.evaluate(row);
      const isNodes = Array.isArray(found);
      if (isNodes ? found.length === 0 : Number.isNaN(found)) return null;
      const text = isNodes
        ? self.evaluateString(found[0])
        : typeof found === 'string'
          ? found
          : xpath.evaluateString(row);
      if (type !== 'string' && isWhiteSpace(text)) return null;
      return convertAt(isNodes ? found[0] : row, () => converter.parse(text));
    };
    return { name, converter, read };
  });
  const rowAt = (row: NodeImpl): RowOf<Columns> =>
    Object.fromEntries(readers.map(({ name, read }) => [name, read(row)])) as RowOf<Columns>;
  return new Table(
    readers.map(({ name }) => name),
    readers.map(({ converter }) => converter),
    compile(rows, options).select(node, options).map(rowAt),
  );
}
