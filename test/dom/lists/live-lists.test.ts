import { expect } from 'chai';
import fc from 'fast-check';
import { parseXml } from '../../../lib/entries/index';
import { applyEdit, documents, editScripts } from '../random-edits';
import { descendants, elementsUnder, expectSameNodes, linkedChildren, namesOf, parseRoot } from '../support';

describe('live lists', () => {
  it('agree with the tree after every edit', () => {
    const property = fc.property(documents, editScripts, (xml, script) => {
      const document = parseXml(xml);
      const root = document.documentElement;
      const checks = [root, ...elementsUnder(root).slice(0, 3)].flatMap((element) => [
        [element.childNodes, () => linkedChildren(element)],
        [element.children, () => linkedChildren(element).filter(({ nodeType }) => nodeType === 1)],
        [element.attributes, () => element.getAttributeNames().map((name) => element.getAttributeNode(name))],
        [
          element.getElementsByTagName('b'),
          () => elementsUnder(element).filter(({ tagName }) => tagName === 'b'),
        ],
        [
          element.getElementsByClassName('b'),
          () => elementsUnder(element).filter(({ className }) => className === 'b'),
        ],
      ]);
      const all = document.getElementsByTagName('*');
      for (const edit of script) {
        applyEdit(root, edit);
        for (const [list, expected] of checks) expectSameNodes(list, expected());
        const first = elementsUnder(document).find(({ id }) => id === 'a') ?? null;
        expectSameNodes([document.getElementById('a'), all.namedItem('a')], [first, first]);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });

  it('stay right when long lists are edited anywhere and read anywhere', () => {
    const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(), fc.integer({ min: -20, max: 20 }), fc.nat(9)), {
      maxLength: 60,
      size: 'max',
    });
    const property = fc.property(steps, (script) => {
      const root = parseRoot(`<r>${'<a/>'.repeat(200)}</r>`);
      const lists = [root.childNodes, root.getElementsByTagName('a')];
      const model = linkedChildren(root);
      let place = 0;
      for (const [inserts, far, near, mode] of script) {
        place = Math.abs(mode < 3 ? far : place + near) % model.length;
        if (inserts)
          model.splice(place, 0, root.insertBefore(root.ownerDocument.createElement('a'), model[place]));
        else model.splice(place, 1)[0].remove();
        const probe = Math.abs(place - near) % model.length;
        for (const list of lists) {
          expectSameNodes([list[probe], list.item(model.length)], [model[probe], null]);
          if (mode === 9)
            expectSameNodes([...list, ...Array.prototype.slice.call(list)], [...model, ...model]);
        }
      }
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });

  it('give the first of many elements with one ID, wherever they come and go', () => {
    const steps = fc.array(fc.tuple(fc.nat(2), fc.nat(), fc.nat(), fc.boolean()), {
      maxLength: 40,
      size: 'max',
    });
    const property = fc.property(steps, (script) => {
      const root = parseRoot(`<r>${'<a id="x"/>'.repeat(8)}${'<b/>'.repeat(200)}</r>`);
      const nodes = linkedChildren(root).slice(0, 10);
      for (const [action, which, where, reads] of script) {
        const node = nodes[which % nodes.length];
        if (action === 0) node.remove();
        else if (action === 1) node.id = node.id ? '' : 'x';
        else root.insertBefore(node, root.childNodes[where % nodes.length]);
        const first = linkedChildren(root).find(({ id }) => id === 'x') ?? null;
        if (reads) expectSameNodes([root.ownerDocument.getElementById('x')], [first]);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 100 });
  });

  it('follow a subtree to another document and back', () => {
    const [root, other] = [parseRoot('<r><a><b><c/></b></a></r>'), parseRoot('<o/>')];
    const [a, b] = elementsUnder(root);
    const [outer, inner] = [root, b].map((element) => element.getElementsByTagName('*'));
    expect([outer.length, inner.length]).to.eql([3, 1]);
    other.append(a);
    b.append(other.ownerDocument.createElement('d'));
    expect([namesOf(outer), namesOf(inner)]).to.eql([[], ['c', 'd']]);
    b.firstChild.remove();
    root.append(a);
    expect([namesOf(outer), namesOf(inner)]).to.eql([['a', 'b', 'd'], ['d']]);
  });

  it('follow an attribute that is renamed', () => {
    const document = parseXml('<r><a x="k"/></r>');
    const list = document.getElementsByClassName('k');
    expect(list.length).to.equal(0);
    document.renameNode(document.documentElement.firstChild.attributes[0], null, 'class');
    expect(list.length).to.equal(1);
  });

  it('keep many attributes in order and findable', () => {
    const element = parseRoot('<r/>');
    const { attributes } = element;
    const names = Array.from({ length: 200 }, (_, index) => `a${index}`);
    for (const name of names) element.setAttribute(name, name);
    while (names.length > 0) {
      const [removed] = names.splice(names.length % 3 === 0 ? 0 : names.length >> 1, 1);
      element.removeAttributeNS(null, removed);
      expect(element.hasAttribute(removed)).to.equal(false);
      expect(namesOf(attributes)).to.eql(names);
      expect(names.map((name) => element.getAttribute(name))).to.eql(names);
    }
  });

  it('have the indexed and named properties of Web IDL', () => {
    const { children } = parseRoot('<r><a id="x"/><b id="item"/></r>');
    expect(Object.getOwnPropertyNames(children)).to.eql(['0', '1', 'x']);
    expect([children.x.tagName, typeof children.item, children[2], 1 in children]).to.eql([
      'a',
      'function',
      undefined,
      true,
    ]);
    expect(Reflect.set(children, 0, null)).to.equal(false);
    const { attributes } = parseRoot('<r a="1" length="2"/>');
    expect([attributes.a.value, attributes.length, attributes.b, attributes[2]]).to.eql([
      '1',
      2,
      undefined,
      undefined,
    ]);
  });
});

describe('compareDocumentPosition', () => {
  it('follows tree order, before and after the tree has been numbered', () => {
    const property = fc.property(documents, editScripts, (xml, script) => {
      const root = parseRoot(xml);
      for (const edit of script.slice(0, 3)) {
        applyEdit(root, edit);
        const nodes = [root, ...descendants(root)]
          .flatMap((node) => [node, ...(node.attributes ?? [])])
          .slice(0, 30);
        const holds = (outer, inner) => outer.contains(inner.ownerElement ?? inner);
        const expected = (node, other, order) => {
          if (order === 0) return 0;
          const siblings = node.ownerElement && node.ownerElement === other.ownerElement ? 32 : 0;
          return siblings | (order < 0 ? (holds(node, other) ? 20 : 4) : holds(other, node) ? 10 : 2);
        };
        expect(nodes.map((node) => nodes.map((other) => node.compareDocumentPosition(other)))).to.eql(
          nodes.map((node, i) => nodes.map((other, j) => expected(node, other, i - j))),
        );
      }
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });

  it('follows an attribute to another element of a numbered tree', () => {
    const root = parseRoot('<r><a x="1"/><b/><c/></r>');
    const [a, b, c] = root.childNodes;
    const attribute = a.attributes[0];
    for (let round = 0; round < 200; round++) expect(b.compareDocumentPosition(attribute)).to.equal(2);
    c.setAttributeNode(a.removeAttributeNode(attribute));
    expect(b.compareDocumentPosition(attribute)).to.equal(4);
  });

  it('follows a numbered tree that was edited in another document', () => {
    const root = parseRoot('<r><a/><b/></r>');
    const document = root.ownerDocument;
    const [a, b] = root.childNodes;
    root.remove();
    for (let round = 0; round < 200; round++) expect(a.compareDocumentPosition(b)).to.equal(4);
    parseXml('<o/>').adoptNode(root).append(a);
    document.adoptNode(root);
    expect(a.compareDocumentPosition(b)).to.equal(2);
  });

  it('gives disconnected nodes a lasting order', () => {
    const [a, b] = [parseRoot('<a/>'), parseRoot('<b/>')];
    const positions = [a.compareDocumentPosition(b), b.compareDocumentPosition(a)];
    expect(positions).to.have.members([35, 37]);
    expect(a.compareDocumentPosition(b)).to.equal(positions[0]);
  });
});
