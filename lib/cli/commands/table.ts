import type { Node } from '../../entries/index';
import {
  childElements,
  type Column,
  type CsvOptions,
  type Datatype,
  extractTable,
} from '../../entries/toolkit';
import { select, selectOne } from '../../entries/xpath';
import { assignments, type Call, type Command } from '../command';
import { readDocument, syntaxOptions } from '../reading';
import { UsageError } from '../status';
import { explainNothing, xpathOptions, xpathOptionsFor } from '../xpath-options';

const TYPES = ['string', 'token', 'boolean', 'integer', 'bigint', 'decimal', 'double', 'date', 'dateTime'];
const MOST_COLUMNS = 1000;
const delimiters = new Map<string, CsvOptions['delimiter']>([
  [',', ','],
  [';', ';'],
  ['|', '|'],
  ['tab', '\t'],
]);

export const table: Command = {
  name: 'table',
  summary: 'print CSV with a row for each node that an XPath finds',
  details:
    'Without --column, the columns are the attributes of the rows and their children that hold only text.\n' +
    `A TYPE is one of ${TYPES.join(', ')}.\n` +
    'A cell that a spreadsheet would run as a formula gets an apostrophe before it.',
  subject: 'XPATH',
  options: {
    column: {
      short: 'c',
      value: 'NAME[:TYPE]=XPATH',
      repeats: true,
      help: 'a column, evaluated at each row',
    },
    delimiter: { value: 'SIGN', help: 'one of , ; | and tab (default: ,)' },
    'no-header': { help: 'leave out the line with the names' },
    bom: { help: 'begin with a byte order mark, by which Excel knows UTF-8' },
    ...xpathOptions,
    ...syntaxOptions,
  },
  examples: [
    '//item orders.xml',
    '//item -c order=../@id -c sku=@sku -c count:integer=count *.xml',
    '//item orders.xml --json',
  ],
  run(call) {
    const delimiter = delimiters.get(call.value('delimiter') ?? ',');
    if (delimiter === undefined) throw new UsageError('--delimiter takes one of , ; | and tab');
    const given = call.has('column') ? givenColumns(call) : null;
    if (given === null && call.inputs.length > 1)
      throw new UsageError('one table of several files needs --column');
    let isFirst = true;

    return call.report.forEach(call.inputs, async (input, findings) => {
      const document = await readDocument(call, input, findings);
      const options = xpathOptionsFor(call, document);
      const columns = given ?? usualColumns(select(call.subject, document, options));
      const found = extractTable(document, call.subject, columns, options);
      if (found.rows.length === 0) {
        explainNothing(
          call,
          document,
          findings,
          (other) => selectOne(call.subject, document, other) !== null,
        );
      }
      return {
        json: () => ({ rows: found.rows }),
        text() {
          if (found.columns.length === 0) return '';
          const csv = found.toCsv({ delimiter, newLine: '\n', header: isFirst && !call.has('no-header') });
          const mark = isFirst && call.has('bom') ? '\uFEFF' : '';
          isFirst = false;
          return mark + csv;
        },
      };
    });
  },
};

function givenColumns(call: Call): Map<string, Column> {
  const columns = new Map<string, Column>();
  for (const [heading, expression] of assignments(call, 'column', 'NAME=XPATH or NAME:TYPE=XPATH')) {
    const [, name = heading, type = 'string'] = /^(.+):([^:]*)$/.exec(heading) ?? [];
    if (!TYPES.includes(type)) throw new UsageError(`"${type}" is no type; there are ${TYPES.join(', ')}`);
    if (columns.has(name)) throw new UsageError(`--column is given twice for "${name}"`);
    columns.set(name, [expression, type as Datatype]);
  }
  return columns;
}

/** A second child of one name gets a column of its own, as `name[2]`. */
function usualColumns(rows: readonly Node[]): Map<string, Column> {
  const attributes = new Set<string>();
  const content = new Map<string, Column>();
  for (const row of rows) {
    for (const { nodeName } of select('@*', row)) attributes.add(nodeName);
    const counts = new Map<string, number>();
    for (const child of childElements(row)) {
      const name = child.prefix === null ? child.localName : child.nodeName;
      const count = counts.set(name, (counts.get(name) ?? 0) + 1).get(name)!;
      if (child.firstElementChild !== null) continue;
      content.set(count === 1 ? name : `${name}[${count}]`, `*[name()=${literal(name)}][${count}]`);
    }
    if (counts.size === 0 && row.textContent?.trim()) content.set('text()', '.');
    if (attributes.size + content.size > MOST_COLUMNS) {
      throw new UsageError(`the rows have over ${MOST_COLUMNS} fields; choose some with --column`);
    }
  }
  // A spreadsheet would take a heading such as "@id" for a formula.
  const ofAttributes = [...attributes].map((name): [string, Column] => [
    content.has(name) ? `${name} (attribute)` : name,
    `@*[name()=${literal(name)}]`,
  ]);
  return new Map([...ofAttributes, ...content]);
}

/** HTML lets a name hold quotation marks, and XPath has no escapes. */
function literal(text: string): string {
  return text.includes("'") ? `concat('${text.replaceAll("'", `',"'",'`)}')` : `'${text}'`;
}
