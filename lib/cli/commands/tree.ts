import {
  CDATASection,
  Comment,
  DocumentType,
  Element,
  type Node,
  ProcessingInstruction,
  Text,
} from '../../entries/index';
import { type Command, wholeNumber } from '../command';
import { readDocument, syntaxOptions } from '../reading';
import { counted, type Paint, printable } from '../terminal';

const USUAL_DEPTH = 100;
const LONGEST_TEXT = 60;

export const tree: Command = {
  name: 'tree',
  summary: 'draw the nodes of a document as an outline',
  details: 'Text that is only white space is left out, and long text is cut short.',
  options: {
    depth: { short: 'd', value: 'N', help: `show so many levels (default: ${USUAL_DEPTH})` },
    ...syntaxOptions,
  },
  examples: ['orders.xml', '--depth 3 index.html'],
  run(call) {
    const depth = wholeNumber(call, 'depth', [1, 1000]) ?? USUAL_DEPTH;
    return call.report.forEach(call.inputs, async (input, findings) => {
      const document = await readDocument(call, input, findings);
      return {
        text() {
          const paint = call.report.terminal.paintOutput;
          const lines = [paint('bold', input.name)];
          draw(document, '', depth, { lines, paint });
          return `${lines.join('\n')}\n`;
        },
        json: () => ({ children: childrenOf(document).map((child) => describe(child, depth - 1)) }),
      };
    });
  },
};

function childrenOf(node: Node): Node[] {
  const parent =
    node instanceof Element && 'content' in node && node.localName === 'template'
      ? (node.content as Node)
      : node;
  return [...parent.childNodes].filter((child) => !(child instanceof Text) || /[^ \t\r\n]/.test(child.data));
}

/** The recursion is bounded by `--depth`. */
function draw(parent: Node, margin: string, levels: number, page: { lines: string[]; paint: Paint }): void {
  const { lines, paint } = page;
  const children = childrenOf(parent);
  for (const child of children) {
    const isLast = child === children.at(-1);
    const hidden = levels === 1 ? childrenOf(child).length : 0;
    const more = hidden > 0 ? paint('dim', ` (${counted(hidden, 'node')} inside)`) : '';
    lines.push(paint('dim', margin + (isLast ? '└─ ' : '├─ ')) + labelOf(child, paint) + more);
    if (levels > 1) draw(child, margin + (isLast ? '   ' : '│  '), levels - 1, page);
  }
}

function labelOf(node: Node, paint: Paint): string {
  if (node instanceof Element) {
    const attributes = [...node.attributes].map(
      ({ name, value }) => ` ${printable(name)}=${paint('green', quoted(value))}`,
    );
    return paint('cyan', printable(nameOf(node))) + attributes.join('');
  }
  if (node instanceof Text)
    return (node instanceof CDATASection ? paint('dim', 'CDATA ') : '') + quoted(node.data.trim());
  if (node instanceof Comment) return paint('dim', `<!-- ${shortened(node.data.trim())} -->`);
  if (node instanceof ProcessingInstruction)
    return paint('dim', `<?${node.target} ${shortened(node.data)}?>`);
  return paint(
    'dim',
    printable(node instanceof DocumentType ? `<!DOCTYPE ${node.name}>` : `&${node.nodeName};`),
  );
}

/** Unlike `nodeName`, it is not in upper case in HTML. */
function nameOf(node: Node): string {
  return node instanceof Element && node.prefix === null ? node.localName : node.nodeName;
}

function shortened(text: string): string {
  const line = printable(text.slice(0, LONGEST_TEXT * 10).replace(/\s+/g, ' '));
  return line.length > LONGEST_TEXT ? `${line.slice(0, LONGEST_TEXT).replace(/\p{Cs}$/u, '')}…` : line;
}

const quoted = (text: string): string => JSON.stringify(shortened(text));

function describe(node: Node, levels: number): object {
  const common = { nodeType: node.nodeType, name: nameOf(node), line: node.lineNumber ?? null };
  if (!(node instanceof Element)) return { ...common, value: node.nodeValue };
  return {
    ...common,
    namespace: node.namespaceURI,
    attributes: Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value])),
    children: levels > 0 ? childrenOf(node).map((child) => describe(child, levels - 1)) : undefined,
  };
}
