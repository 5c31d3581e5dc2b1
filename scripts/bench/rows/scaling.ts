// Each common operation at one size and at ten times that. Quadratic work would cost a hundred times more.
import { repeat } from '../documents';
import { describeCensus, readDom } from '../libraries';
import type { Job, Measure, Row, RowGroup, Untyped } from '../row';

/** Room for caches and the collector, which make a large job cost more than ten small ones. */
const maxGrowth = { time: 40, memory: 13 };

type Prepare = (size: number, tridom: Untyped) => Job;

function scaling(
  name: string,
  title: string,
  size: number,
  prepare: Prepare,
  measure: Measure = 'time',
): Row {
  const cell = (count: number) => [count.toLocaleString('en'), () => prepare(count, require('tridom'))];
  const cells = Object.fromEntries([cell(size), cell(size * 10)]);
  return { name, title, measure, cells, maxGrowth: maxGrowth[measure === 'time' ? 'time' : 'memory'] };
}

const shapes = {
  wide: (size: number) => `<r>${repeat(size, (index) => `<i n="${index}">t</i>`)}</r>`,
  deep: (size: number) => `${'<d>'.repeat(size)}t${'</d>'.repeat(size)}`,
  attributes: (size: number) => `<r${repeat(size, (index) => ` a${index}="v"`)}/>`,
  namespaces: (size: number) =>
    `<r${repeat(size, (index) => ` xmlns:p${index}="u${index}" p${index}:a="v"`)}/>`,
  references: (size: number) => `<!DOCTYPE r [<!ENTITY e "entity">]><r>${'&e;&amp;&#65;'.repeat(size)}</r>`,
  text: (size: number) => `<r>${'a line of text\r\n'.repeat(size)}</r>`,
};

const roundTrip =
  (shape: keyof typeof shapes): Prepare =>
  (size, { parseXml, serialize }) => {
    const bytes = Buffer.from(shapes[shape](size));
    return {
      run() {
        const document = parseXml(bytes);
        return { document, census: readDom(document), written: Buffer.byteLength(serialize(document)) };
      },
      check: ({ census }) => describeCensus(census),
    };
  };

/** A job on the root of a new, fully read tree. */
const onTree =
  (shape: keyof typeof shapes, run: (root: Untyped) => number): Prepare =>
  (size, { parseXml }) => {
    const text = shapes[shape](size);
    return {
      setUp() {
        const document = parseXml(text);
        readDom(document);
        return document.documentElement;
      },
      run,
      check: String,
    };
  };

function editWhileIndexing(root: Untyped): number {
  const items = root.getElementsByTagName('i');
  for (let index = 0; index < items.length; index++) {
    items[index].setAttribute('seen', 'yes');
    items[index].textContent = 'new';
  }
  return items.length;
}

function drain(list: Untyped): number {
  let removed = 0;
  for (; list.length > 0; removed++) list[0].remove();
  return removed;
}

function appendWhileCounting(root: Untyped): number {
  const { childNodes, ownerDocument } = root;
  for (const goal = childNodes.length * 2; childNodes.length < goal;) {
    root.insertBefore(ownerDocument.createElement('n'), childNodes[childNodes.length - 1]);
  }
  return childNodes.length;
}

function sortByPosition(root: Untyped): number {
  const nodes = Array.from<Untyped>(root.getElementsByTagName('*'));
  const shuffled = nodes.map((_, index) => nodes[(index * 7919) % nodes.length]);
  shuffled.sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  return shuffled.filter((node, index) => node === nodes[index]).length;
}

function mergeTexts(root: Untyped): number {
  for (let item; (item = root.firstChild).nodeType === 1; item.remove()) root.appendChild(item.firstChild);
  root.normalize();
  return root.firstChild.length;
}

function setAndRemoveAttributes(root: Untyped): number {
  const names = root.getAttributeNames();
  for (const name of names) root.setAttribute(`${name}b`, root.getAttribute(name));
  for (const name of names.reverse()) root.removeAttribute(`${name}b`);
  return root.attributes.length;
}

const cloneAndCompare = (root: Untyped) => Number(root.cloneNode(true).isEqualNode(root));

const buildDeep: Prepare = (size, { parseXml, serialize }) => ({
  run() {
    const document = parseXml('<d/>');
    let leaf = document.documentElement;
    for (let depth = 1; depth < size; depth++) leaf = leaf.appendChild(document.createElement('d'));
    const root = document.documentElement;
    return [cloneAndCompare(root), root.getElementsByTagName('d').length, serialize(root).length].join();
  },
  check: String,
});

const makeAndDrop: Prepare = (size, { parseXml, serialize }) => ({
  run() {
    for (let index = 0; index < size; index++) {
      const document = parseXml(`<r${index} xmlns="u${index}"><i a${index}="v"/></r${index}>`);
      document.documentElement.appendChild(document.createElement(`e${index}`));
      serialize(document);
    }
    return size;
  },
  check: String,
});

// A small size that fits the scanner's name table or the heap's young generation would compare two different paths.
export default (() => [
  scaling('wide', 'parse, read and write: siblings', 10_000, roundTrip('wide')),
  scaling('wide-memory', 'memory: siblings', 10_000, roundTrip('wide'), 'memory'),
  scaling('deep', 'parse, read and write: levels', 200, roundTrip('deep')),
  scaling('attributes', 'parse, read and write: attributes', 20_000, roundTrip('attributes')),
  scaling('namespaces', 'parse, read and write: namespaces', 5000, roundTrip('namespaces')),
  scaling('references', 'parse, read and write: references', 5000, roundTrip('references')),
  scaling('text', 'parse, read and write: lines of one text', 50_000, roundTrip('text')),
  scaling('text-memory', 'memory: lines of one text', 50_000, roundTrip('text'), 'memory'),
  scaling('built-deep', 'build, clone, compare, search and write: levels', 100_000, buildDeep),
  scaling('edit-in-search', 'edit each member of a live search', 2000, onTree('wide', editWhileIndexing)),
  scaling(
    'drain-children',
    'remove childNodes[0] until none is left',
    2000,
    onTree('wide', (root) => drain(root.childNodes)),
  ),
  scaling(
    'drain-search',
    'remove the first of a live search until none is left',
    2000,
    onTree('wide', (root) => drain(root.getElementsByTagName('i'))),
  ),
  scaling('insert', 'insert while reading childNodes', 2000, onTree('wide', appendWhileCounting)),
  scaling(
    'edit-attributes',
    'set and remove attributes of one element',
    1000,
    onTree('attributes', setAndRemoveAttributes),
  ),
  scaling('sort', 'sort siblings by document position', 2000, onTree('wide', sortByPosition)),
  scaling('sort-deep', 'sort levels by document position', 200, onTree('deep', sortByPosition)),
  scaling('clone', 'clone and compare siblings', 50_000, onTree('wide', cloneAndCompare)),
  scaling('compare-attributes', 'clone and compare attributes', 1000, onTree('attributes', cloneAndCompare)),
  scaling('normalize', 'normalize adjacent texts', 50_000, onTree('wide', mergeTexts)),
  {
    ...scaling('dropped', 'memory left by documents made and dropped', 10_000, makeAndDrop, 'memory'),
    maxGrowth: 2,
  },
]) satisfies RowGroup;
