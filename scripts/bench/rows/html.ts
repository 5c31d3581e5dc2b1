// Server-side rendering: HTML documents, a request's worth of building, and selectors.
import { importPeer, peers, requirePeer } from '../../support/peers';
import { htmlInputs, type Input, repeat } from '../documents';
import { readDom } from '../libraries';
import { cellsOf, type Job, type Row, type RowGroup, type Untyped } from '../row';

/** Each gives the document of a new window. */
type Open = (html: string) => Untyped;

const libraries: Record<string, () => Open | Promise<Open>> = {
  tridom() {
    const { createWindow } = require('tridom/html');
    return (html) => createWindow(html).document;
  },
  linkedom() {
    const { parseHTML } = requirePeer(peers.linkedom);
    return (html) => parseHTML(html).document;
  },
  domino() {
    const { createWindow } = requirePeer('domino@2.1.8');
    return (html) => createWindow(html).document;
  },
  async 'happy-dom'() {
    const { Window } = await importPeer('happy-dom@21.0.4');
    const settings = {
      disableCSSFileLoading: true,
      disableJavaScriptFileLoading: true,
      disableIframePageLoading: true,
    };
    return (html) => {
      const { document } = new Window({ settings });
      document.write(html);
      return document;
    };
  },
  jsdom() {
    const { JSDOM } = requirePeer(peers.jsdom);
    return (html) => new JSDOM(html).window.document;
  },
};

/** Not every library follows HTML's rules for white space and implied tags, so only links are compared. */
const countLinks = (document: Untyped) => `${document.querySelectorAll('a[href]').length} links`;

/** V8 joins the pieces of a string only when it is used, which is part of writing it. */
function joined(text: string): string {
  Buffer.byteLength(text);
  return text;
}

function readJob(open: Open, text: () => string): Job {
  return {
    run() {
      const document = open(text());
      readDom(document);
      return document;
    },
    check: countLinks,
  };
}

function writeJob(open: Open, input: Input): Job<string> {
  const document = open(input.text());
  return { run: () => joined(document.documentElement.outerHTML), check: (text) => countLinks(open(text)) };
}

/** A table of 200 rows, each of nine nodes and three attributes. */
function requestJob(open: Open): Job<string> {
  return {
    run() {
      const document = open('<!DOCTYPE html><html><head><title>Orders</title></head><body></body></html>');
      const add = (parent: Untyped, name: string) => parent.appendChild(document.createElement(name));
      const addText = (parent: Untyped, text: string) => parent.appendChild(document.createTextNode(text));
      const body = add(add(document.body, 'table'), 'tbody');
      for (let index = 0; index < 200; index++) {
        const row = add(body, 'tr');
        row.setAttribute('class', index % 2 ? 'odd' : 'even');
        row.setAttribute('data-id', String(index));
        addText(add(row, 'td'), `Order ${index}`);
        addText(row, ' ');
        const link = add(add(row, 'td'), 'a');
        link.setAttribute('href', `/orders/${index}`);
        addText(link, 'Smith & Sons');
        addText(add(row, 'td'), `${index}.95`);
      }
      return joined(document.documentElement.outerHTML);
    },
    check: (text) => `${text.split('<td>').length - 1} cells`,
  };
}

const selectors = [
  'a[href^="#"]',
  'div > p',
  'section a',
  'li:first-child code',
  '.type',
  'h2, h3',
  '#absent',
];

function selectJob(open: Open, input: Input): Job<number[]> {
  const document = open(input.text());
  return {
    run: () =>
      selectors.map((selector) => {
        document.body.removeChild(document.body.appendChild(document.createElement('span')));
        return document.querySelectorAll(selector).length;
      }),
    check: String,
  };
}

function scaling(
  name: string,
  title: string,
  size: number,
  prepare: (size: number, html: Untyped) => Job,
): Row {
  const cell = (count: number) => [count.toLocaleString('en'), () => prepare(count, require('tridom/html'))];
  return {
    name: `scaling-${name}`,
    title,
    cells: Object.fromEntries([cell(size), cell(size * 10)]),
    maxGrowth: 40,
  };
}

const roundTrip =
  (page: (size: number) => string) =>
  (size: number, { parseHtml, renderToString }: Untyped): Job => {
    const text = page(size);
    return { run: () => joined(renderToString(parseHtml(text))).length, check: String };
  };

const searching =
  (page: (size: number) => string, selector: string) =>
  (size: number, { parseHtml }: Untyped): Job => {
    const document = parseHtml(page(size));
    return { run: () => document.querySelectorAll(selector).length, check: String };
  };

function dropWindows(count: number, { createWindow }: Untyped): Job {
  return {
    async run() {
      for (let index = 0; index < count; index++) {
        const window = createWindow('<x-card><p>text</p></x-card>');
        window.customElements.define('x-card', class extends window.HTMLElement {});
        window.document.querySelector('p').attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>';
        window.setInterval(() => {}, 1000);
        window.close();
        if (index % 100 === 0) await new Promise(setImmediate);
      }
      // The same megabyte at both sizes, so that the ratio is not one of two figures near zero.
      return new Uint8Array(1 << 20);
    },
    check: ({ length }) => length,
  };
}

const deepPage = (size: number) => '<div>'.repeat(size);
const widePage = (size: number) => '<p>text</p>'.repeat(size);

const scalingRows: Row[] = [
  scaling('wide', 'parse and render sibling elements', 5000, roundTrip(widePage)),
  scaling('deep', 'parse and render nested elements', 900, roundTrip(deepPage)),
  scaling(
    'attributes',
    'parse and render attributes of one tag',
    5000,
    roundTrip((size) => `<p${repeat(size, (index) => ` a${index}`)}>`),
  ),
  scaling(
    'siblings',
    'select by siblings',
    2000,
    searching(widePage, 'b ~ p, p:nth-last-of-type(2n), p:has(~ b)'),
  ),
  scaling(
    'ancestors',
    'select by ancestors',
    900,
    searching(deepPage, 'b div div div, div:has(div b), :lang(fr)'),
  ),
  {
    ...scaling('dropped', 'memory left by windows made and dropped', 1000, dropWindows),
    measure: 'memory',
    maxGrowth: 2,
  },
];

export default ((context) => {
  const cells = (prepare: (open: Open) => Job) => cellsOf(libraries, prepare);
  const rowsOf = (input: Input): Row[] => [
    {
      name: 'read',
      title: 'parse HTML, then read every node',
      cells: cells((open) => {
        const text = input.text();
        return readJob(open, () => text);
      }),
    },
    {
      name: 'memory',
      title: 'memory after that read',
      measure: 'memory',
      cells: cells((open) => readJob(open, input.text)),
    },
    { name: 'write', title: 'write HTML', cells: cells((open) => writeJob(open, input)) },
    {
      name: 'select',
      title: 'seven selectors, each after an edit',
      cells: cells((open) => selectJob(open, input)),
    },
  ];
  return [
    ...htmlInputs(context).flatMap((input) => rowsOf(input).map((row) => ({ ...row, input: input.name }))),
    {
      name: 'request',
      title: 'a request: new window, build 1,800 nodes, write them',
      cells: cells(requestJob),
    },
    ...scalingRows,
  ];
}) satisfies RowGroup;
