import type { Document, Node } from '../../entries/index';
import { diff as differencesBetween, type Difference } from '../../entries/toolkit';
import type { Command } from '../command';
import { readDocument, syntaxOptions } from '../reading';
import { type Paint, printable } from '../terminal';

const colours = { added: 'green', removed: 'red', changed: 'yellow' } as const;

export const diff: Command = {
  name: 'diff',
  summary: 'list the differences between two documents, as trees',
  details:
    'The order of attributes, quotes, encodings, CDATA sections and entity references make no difference.',
  files: ['A', 'B'],
  options: {
    'ignore-space': { short: 'w', help: 'pass over indentation, and the amount of white space in text' },
    'ignore-comments': { help: 'pass over comments' },
    'ignore-prefixes': { help: 'compare names by their namespaces alone' },
    ...syntaxOptions,
  },
  examples: ['old.xml new.xml', '--ignore-space --ignore-comments old.xml - < new.xml'],
  run(call) {
    const options = {
      ignoreWhiteSpace: call.has('ignore-space'),
      ignoreComments: call.has('ignore-comments'),
      ignorePrefixes: call.has('ignore-prefixes'),
    };
    const files = call.inputs.map(({ name }) => name);
    const documents: Document[] = [];
    return call.report.forEach(call.inputs, async (input, findings) => {
      if (documents.push(await readDocument(call, input, findings)) < 2) return null;
      const differences = differencesBetween(documents[0], documents[1], options);
      const paint = call.report.terminal.paintOutput;
      return {
        fails: differences.length > 0,
        text: () => differences.map((difference) => lineFor(difference, files, paint)).join(''),
        json: () => ({
          differences: differences.map(({ left, right, ...rest }) => ({
            ...rest,
            left: left && placeOf(left, files[0]),
            right: right && placeOf(right, files[1]),
          })),
        }),
      };
    });
  },
};

function placeOf(node: Node, file: string): object {
  return { file, line: node.lineNumber ?? null, column: node.columnNumber ?? null, value: node.nodeValue };
}

function lineFor({ kind, path, left, right, message }: Difference, files: string[], paint: Paint): string {
  const { lineNumber, columnNumber } = (left ?? right)!;
  const place = `${files[left === null ? 1 : 0]}:${lineNumber ? `${lineNumber}:${columnNumber}:` : ''}`;
  return `${paint('bold', place)} ${printable(path)}: ${paint(colours[kind], printable(message))}\n`;
}
