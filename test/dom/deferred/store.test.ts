import { expect } from 'chai';
import fc from 'fast-check';
import { TreeBuilder } from '../../../lib/dom/building/tree-builder';
import { SYNC_CHILDREN } from '../../../lib/dom/flags';
import { kFlags, kOrigin, kStore } from '../../../lib/dom/internals';
import { ruleSetNamed } from '../../../lib/dom/rules';
import { Document, parseXml } from '../../../lib/entries/index';
import { Scanner } from '../../../lib/xml/scanner';
import { applyEdit, documents, editScripts } from '../random-edits';
import { bothRules, descendants, linkedChildren, outline } from '../support';

function build(xml, rules) {
  const document = new Document(ruleSetNamed(rules));
  const scanner = new Scanner(new TreeBuilder(document));
  scanner.end(xml);
  document[kOrigin].locator = scanner.locator();
  return document;
}

/** The children along one path, so that an edit meets nodes whose content is still deferred. */
function alongPath(root, number) {
  const children = linkedChildren(root);
  return children.length === 0
    ? []
    : [...children, ...alongPath(children[number % children.length], number >> 2)];
}

const details = (node) => [node.lineNumber, node.columnNumber, node.isElementContentWhitespace];

describe('the deferred store', () => {
  it('gives a tree that behaves like a built one under random edits', () => {
    const property = fc.property(
      documents,
      editScripts,
      fc.constantFrom(...bothRules),
      (xml, script, rules) => {
        const [deferred, built] = [parseXml(xml, { rules }), build(xml, rules)].map(
          ({ documentElement: root }) => ({
            text: root.textContent,
            errors: script.map((edit) => applyEdit(root, edit, alongPath(root, edit[3]))),
            found: Array.from(root.getElementsByTagName('c'), outline),
            outline: outline(root),
            details: descendants(root).map(details),
          }),
        );
        expect(deferred).to.eql(built);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('makes only the way to what a search by name finds', () => {
    const root = parseXml('<r><a><b/></a><c><d><x/></d></c></r>').documentElement;
    expect([root.getElementsByTagName('x').length, root.firstChild.textContent]).to.eql([1, '']);
    expect(linkedChildren(root).map((child) => (child[kFlags] & SYNC_CHILDREN) !== 0)).to.eql([true, false]);
  });

  it('is released once every node has been made', () => {
    const document = parseXml('<r><a b="c">text</a></r>');
    expect(document[kStore]).not.to.equal(null);
    outline(document);
    expect(document[kStore]).to.equal(null);
  });

  it('shares nothing with a later parse or with the bytes it was given', () => {
    const bytes = Buffer.from('<r><a>first</a></r>');
    const document = parseXml(bytes);
    bytes.fill(0);
    parseXml('<other>second<x/><y/></other>');
    expect(outline(document)).to.equal('#document(r(a("first")))');
  });
});
