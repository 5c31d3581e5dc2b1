import type { Document } from '../../entries/index';
import { visit } from '../../entries/toolkit';
import type { Command } from '../command';
import { isHtml, parseDocument, readBytes, syntaxOptions } from '../reading';
import { counted, printable, sizeOf } from '../terminal';

const MOST_NAMES = 8;

export const info: Command = {
  name: 'info',
  summary: 'sum up a document: its encoding, size, namespaces and commonest elements',
  options: syntaxOptions,
  examples: ['orders.xml', '*.xml --json'],
  run: (call) =>
    call.report.forEach(call.inputs, async (input, findings) => {
      const readsHtml = isHtml(call, input);
      const bytes = await readBytes(call, input);
      const document = await parseDocument(bytes, input, findings, readsHtml);
      const summary = {
        syntax: readsHtml ? 'HTML' : `XML ${document.xmlVersion}`,
        encoding: document.inputEncoding,
        bytes: bytes.length,
        doctype: document.doctype?.name ?? null,
        ...census(document),
      };
      const lines = [
        `${input.name}: ${readsHtml ? '' : 'well-formed '}${summary.syntax}, ${summary.encoding}, ${sizeOf(bytes.length)}`,
        `  root        <${summary.names[0].name}>${summary.doctype === null ? '' : ', with a doctype'}`,
        `  content     ${counted(summary.elements, 'element')}, ${counted(summary.attributes, 'attribute')}, ${counted(summary.depth, 'level')}`,
        `  namespaces  ${summary.namespaces.slice(0, MOST_NAMES).join(', ') || 'none'}`,
        `  commonest   ${commonest(summary.names)}`,
      ];
      return { text: () => `${lines.map(printable).join('\n')}\n`, json: () => summary };
    }),
};

interface Census {
  elements: number;
  attributes: number;
  depth: number;
  namespaces: string[];
  /** In the order in which they first stand. */
  names: { name: string; count: number }[];
}

function census(document: Document): Census {
  const totals = { elements: 0, attributes: 0, depth: 0 };
  const counts = new Map<string, number>();
  const namespaces = new Set<string>();
  let level = 0;
  visit(document, {
    element(element) {
      const name = element.prefix === null ? element.localName : element.nodeName;
      counts.set(name, (counts.get(name) ?? 0) + 1);
      if (element.namespaceURI !== null) namespaces.add(element.namespaceURI);
      totals.elements++;
      totals.depth = Math.max(totals.depth, ++level);
    },
    attribute: () => totals.attributes++,
    leaveElement: () => level--,
  });
  return {
    ...totals,
    namespaces: [...namespaces],
    names: [...counts].map(([name, count]) => ({ name, count })),
  };
}

function commonest(names: Census['names']): string {
  const first = names.toSorted((a, b) => b.count - a.count).slice(0, MOST_NAMES);
  return first.map(({ name, count }) => `${name} (${count.toLocaleString('en')})`).join(', ');
}
