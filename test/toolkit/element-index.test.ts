import { expect } from 'chai';
import fc from 'fast-check';
import { parseXml } from '../../lib/entries/index';
import { indexElements, inheritedAttribute } from '../../lib/entries/toolkit';
import { anyDocument, seeded } from './documents';

const edits = [
  (element, _other, n) => element.setAttribute('k', String(n % 3)),
  (element) => element.removeAttribute('k'),
  (element) => element.remove(),
  (element) => element.append('x'),
  (element) => element.firstChild?.appendData?.('y'),
  (element, other) => other.contains(element) || element.prepend(other),
  (element, other) => element.append(other.cloneNode(true)),
  (element) => element.ownerDocument.renameNode(element, null, 'z'),
  (element) => parseXml('<other/>').adoptNode(element),
];

const byAttribute = (element) => element.getAttribute('k');
const byContent = (element) => [element.nodeName, element.textContent];
const byAncestors = (element) => inheritedAttribute(element, 'k');

describe('indexElements', () => {
  it('agrees with a search after any edits', () => {
    const step = fc.tuple(fc.constantFrom(...edits), fc.nat(), fc.nat(), fc.boolean());
    const property = fc.property(
      anyDocument,
      fc.array(step, { minLength: 10, maxLength: 25 }),
      (document, steps) => {
        const root = document.documentElement;
        const everyElement = () => [root, ...root.querySelectorAll('*')];
        const known = everyElement();
        const indexes = new Map([
          [byAttribute, indexElements(root, 'k')],
          [byContent, indexElements(root, byContent, { local: true })],
          [byAncestors, indexElements(root, byAncestors)],
        ]);
        for (const [edit, a, b, isAsked] of steps) {
          edit(known[a % known.length], known[b % known.length], b);
          for (const [keyOf, index] of isAsked ? indexes : []) {
            const keysOf = (element) => [keyOf(element) ?? []].flat();
            const keys = new Set(everyElement().flatMap(keysOf));
            expect(new Set(index.keys())).to.eql(keys);
            expect(index.size).to.equal(keys.size);
            for (const key of keys) {
              const found = everyElement().filter((it) => keysOf(it).includes(key));
              expect(index.get(key)).to.equal(found[0]);
              expect(index.getAll(key)).to.have.ordered.members(found);
            }
          }
        }
      },
    );
    fc.assert(property, { ...seeded, numRuns: 60 });
  });

  it('knows the first element of a key while many come and go', () => {
    const steps = fc.array(fc.tuple(fc.nat(7), fc.constantFrom('x', 'y')), { minLength: 40, maxLength: 60 });
    const property = fc.property(steps, (steps) => {
      const root = parseXml(`<a>${'<b/>'.repeat(8)}</a>`).documentElement;
      const index = indexElements(root, 'k');
      for (const [at, key] of steps) {
        root.children[at].setAttribute('k', key);
        expect(index.get('x')).to.equal(root.querySelector('[k=x]'));
      }
      expect(index.getAll('y')).to.have.ordered.members([...root.querySelectorAll('[k=y]')]);
    });
    fc.assert(property, { ...seeded, numRuns: 30 });
  });

  it('asks for a local key only around an edit', () => {
    const document = parseXml(`<a>${'<b/>'.repeat(500)}</a>`);
    let calls = 0;
    const index = indexElements(document, (element) => (calls++, element.getAttribute('k')), { local: true });
    expect(index.get('1')).to.equal(null);
    calls = 0;
    document.documentElement.lastChild.setAttribute('k', '1');
    expect(index.get('1')).to.equal(document.documentElement.lastChild);
    expect(calls).to.equal(2);
  });

  it('recovers from a key function that threw', () => {
    const document = parseXml('<a k="{"/>');
    const index = indexElements(document, (element) => JSON.parse(element.getAttribute('k')));
    expect(() => index.size).to.throw(SyntaxError);
    document.documentElement.setAttribute('k', '7');
    expect(index.has(7)).to.equal(true);
  });
});
