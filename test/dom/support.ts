import { expect } from 'chai';
import { parseXml } from '../../lib/entries/index';

export const bothRules = ['w3c', 'whatwg'];

export const parseRoot = (xml, options) => parseXml(xml, options).documentElement;

export const namesOf = (nodes) => Array.from(nodes, (node) => node.nodeName);

export function expectError(action, name) {
  expect(action).to.throw().with.property('name', name);
}

/** By the sibling links alone, so that lists can be checked against it. */
export function linkedChildren(parent) {
  const children = [];
  for (let child = parent.firstChild; child !== null; child = child.nextSibling) children.push(child);
  return children;
}

export const descendants = (node) => linkedChildren(node).flatMap((child) => [child, ...descendants(child)]);

export const elementsUnder = (node) => descendants(node).filter(({ nodeType }) => nodeType === 1);

/** A subtree in a compact notation that does not depend on the writer. */
export function outline(node) {
  const attributes = Array.from(node.attributes ?? [], ({ name, value }) => ` ${name}=${value}`).join('');
  if (node.nodeValue !== null) return `${node.nodeType === 3 ? '' : node.nodeName}"${node.nodeValue}"`;
  return `${node.nodeName}${attributes}(${linkedChildren(node).map(outline).join(' ')})`;
}

/** chai would compare nodes member by member. */
export function expectSameNodes(actual, expected) {
  expect(actual.length).to.equal(expected.length);
  expected.forEach((node, index) => expect(actual[index] === node, `item ${index}`).to.equal(true));
}
