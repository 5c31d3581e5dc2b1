import type { NodeImpl } from '../../dom/node';
import { wrongType } from '../../dom/web-idl';
import { toString } from '../../query/xpath/model/values';
import type { XPathFocus, XPathOptions, XPathSorting } from '../../query/xpath/options';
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
  const readers = entriesOf(columns).map(([name, column]) => readerFor(name, column, options));
  const nodes = compile(rows, options).select(node, options);
  const rowAt = (node: NodeImpl, index: number): RowOf<Columns> => {
    const focus = { node, position: index + 1, size: nodes.length };
    return Object.fromEntries(readers.map(({ name, read }) => [name, read(focus)])) as RowOf<Columns>;
  };
  return new Table(
    readers.map(({ name }) => name),
    readers.map(({ converter }) => converter),
    nodes.map(rowAt),
  );
}

function entriesOf(
  columns: Readonly<Record<string, Column>> | ReadonlyMap<string, Column>,
): [string, Column][] {
  if (typeof columns !== 'object' || columns === null || Array.isArray(columns))
    wrongType(columns, 'an object or a Map of columns by name', 'extractTable');
  return Symbol.iterator in columns ? [...columns] : Object.entries(columns);
}

interface ColumnReader {
  readonly name: string;
  readonly converter: Converter<unknown>;
  read(row: XPathFocus): unknown;
}

function readerFor(name: string, column: Column, options: XPathOptions): ColumnReader {
  if (typeof column !== 'string' && !Array.isArray(column))
    wrongType(column, 'an expression, or an array of one and a datatype', `The column "${name}"`);
  const [expression, type] = typeof column === 'string' ? ([column, 'string'] as const) : column;
  const [xpath, converter] = [compile(expression, options), converterFor(type)];
  const read = (row: XPathFocus): unknown => {
    const found = xpath.evaluateAt(row);
    const isNodes = typeof found === 'object';
    if (isNodes ? found.length === 0 : Number.isNaN(found)) return null;
    const text = toString(found);
    if (type !== 'string' && isWhiteSpace(text)) return null;
    return convertAt(isNodes ? found[0] : row.node, () => converter.parse(text));
  };
  return { name, converter, read };
}
