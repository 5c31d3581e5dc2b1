// The tree-construction and encoding tests of html5lib. https://github.com/html5lib/html5lib-tests
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHtml } from '../../lib/entries/html';
import { parseFragment } from '../../lib/html/parsing/parse';
import { expectEqual, type Suite, type Test } from '../suite';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it reads whatever kind of node it finds
type AnyNode = any;

const namespaces: Record<string, string> = {
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
  xlink: 'http://www.w3.org/1999/xlink',
  xml: 'http://www.w3.org/XML/1998/namespace',
  xmlns: 'http://www.w3.org/2000/xmlns/',
};

/** Each case of each file in a folder, as its sections by heading. */
function* casesIn(folder: string, encoding: BufferEncoding): Generator<[string, Map<string, string>]> {
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.dat'))) {
    const cases = `\n\n${readFileSync(join(folder, file), encoding).replace(/\n+$/, '')}`.split(
      /\n+(?=#data\n)/,
    );
    for (const [index, text] of cases.slice(1).entries()) {
      const parts = `\n${text}`.split(
        /\n#(data|(?:new-)?errors|document(?:-fragment)?|script-o(?:n|ff)|encoding)(?=\n|$)/,
      );
      const sections = new Map<string, string>();
      for (let i = 1; i < parts.length; i += 2) sections.set(parts[i], parts[i + 1].slice(1));
      yield [`${file} ${index + 1}`, sections];
    }
  }
}

function nameOf({ namespaceURI, localName }: AnyNode): string {
  const designator = Object.keys(namespaces).find((key) => namespaces[key] === namespaceURI);
  return designator === undefined ? localName : `${designator} ${localName}`;
}

function linesOf(node: AnyNode): string[] {
  if (node.nodeType === node.TEXT_NODE) return [`"${node.data}"`];
  if (node.nodeType === node.COMMENT_NODE) return [`<!-- ${node.data} -->`];
  if (node.nodeType === node.DOCUMENT_TYPE_NODE) {
    const ids = node.publicId || node.systemId ? ` "${node.publicId}" "${node.systemId}"` : '';
    return [`<!DOCTYPE ${node.name}${ids}>`];
  }
  const attributes = [...node.attributes]
    .sort((one, other) => (nameOf(one) < nameOf(other) ? -1 : 1))
    .map((attribute) => `${nameOf(attribute)}="${attribute.value}"`);
  const content = nameOf(node) === 'template' ? ['content', ...indent(childLinesOf(node.content))] : [];
  return [`<${nameOf(node)}>`, ...indent([...attributes, ...content, ...childLinesOf(node)])];
}

const childLinesOf = (node: AnyNode): string[] => [...node.childNodes].flatMap(linesOf);
const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function parse(markup: string, context: string | undefined, scripting: boolean): AnyNode {
  if (context === undefined) return parseHtml(markup, { scripting });
  const document = parseHtml('<!DOCTYPE html>', { scripting });
  const [name, designator] = context.split(' ').reverse();
  return parseFragment(
    markup,
    designator ? document.createElementNS(namespaces[designator], name) : document.createElement(name),
  );
}

function treeTest([name, sections]: [string, Map<string, string>]): Test {
  const modes = [false, true].filter((scripting) => !sections.has(scripting ? 'script-off' : 'script-on'));
  const run = (): void => {
    for (const scripting of modes) {
      const lines = childLinesOf(parse(sections.get('data')!, sections.get('document-fragment'), scripting));
      expectEqual(
        lines.map((line) => `| ${line}`).join('\n'),
        sections.get('document'),
        sections.get('data'),
      );
    }
  };
  return { module: 'tree-construction', name, run };
}

function encodingTest([name, sections]: [string, Map<string, string>]): Test {
  const run = (): void => {
    const { characterSet } = parseHtml(Buffer.from(sections.get('data')!, 'latin1'));
    expectEqual(characterSet.toLowerCase(), sections.get('encoding')!.toLowerCase());
  };
  return { module: 'encoding', name, run };
}

export default {
  title: 'html5lib',
  data: {
    folder: 'html5lib',
    repository: 'html5lib/html5lib-tests',
    commit: '9329e64694e7835d0dcff9811e22856ef6ad16f9',
    path: '',
  },
  tests: ({ folder }) => [
    ...Array.from(casesIn(join(folder, 'tree-construction'), 'utf8'), treeTest),
    ...Array.from(casesIn(join(folder, 'encoding'), 'latin1'), encodingTest),
  ],
} satisfies Suite;
