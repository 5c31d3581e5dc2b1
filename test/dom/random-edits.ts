import fc from 'fast-check';
import { descendants } from './support';

const names = ['a', 'b', 'c'];
const pick = (items, number) => items[number % items.length];

/** Each takes an element, any node and a number. */
const edits = [
  (element, node) => element.appendChild(node),
  (element, node) => element.before(node),
  (element, node) => element.prepend(node, 'text'),
  (element, node) => element.replaceWith(node),
  (element, node) => element.moveBefore(node, element.firstChild),
  (element, node) => node.remove(),
  (element, node, n) => node.after(element.ownerDocument.createElement(pick(names, n))),
  (element, node) => element.append(node.cloneNode(true)),
  (element, node, n) => element.setAttribute('id', pick(names, n)),
  (element, node, n) => element.setAttribute('class', pick(names, n)),
  (element, node, n) => element.toggleAttribute(pick(['id', 'class'], n)),
  (element, node, n) => element.ownerDocument.renameNode(element, null, pick(names, n)),
  (element, node, n) => (node.textContent = pick(names, n)),
  (element, node) => node.splitText?.(0),
  (element) => element.normalize(),
  (element, node) =>
    element.append(element.ownerDocument.adoptNode(element.ownerDocument.cloneNode().adoptNode(node))),
];

const { content } = fc.letrec((tie) => ({
  content: fc.array(tie('node'), { maxLength: 4 }).map((nodes) => nodes.join('')),
  node: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constantFrom('x', '\n ', '&amp;', '&e;', '<![CDATA[y]]>', '<!--z-->', '<?p d?>'),
    tie('element'),
    tie('element'),
  ),
  element: fc
    .tuple(fc.constantFrom(...names), fc.constantFrom('', ' id="a"', ' class="b" id="&#99;"'), tie('content'))
    .map(([name, attributes, inside]) => `<${name}${attributes}>${inside}</${name}>`),
}));

export const documents = content.map(
  (inside) =>
    '<!DOCTYPE r [<!ENTITY e "1<b/>2"><!ELEMENT a (b)*><!ATTLIST c d CDATA "e" id ID #IMPLIED>]>' +
    `<r><a/>${inside}<b>text</b></r>`,
);

export const editScripts = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat()), {
  maxLength: 25,
  size: 'max',
});

/** Returns the name of the DOM error, if the edit is refused. */
export function applyEdit(root, [edit, element, node, number], candidates = descendants(root)) {
  if (candidates.length === 0) return null;
  const elements = candidates.filter(({ nodeType }) => nodeType === 1);
  try {
    pick(edits, edit)(pick(elements, element) ?? root, pick(candidates, node), number);
    return null;
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    return error.name;
  }
}
