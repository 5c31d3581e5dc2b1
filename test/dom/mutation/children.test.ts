import { expect } from 'chai';
import { parseXml } from '../../../lib/entries/index';
import { expectError, outline, parseRoot } from '../support';

describe('editing children', () => {
  const edits = {
    append: [(root, a) => root.append(a, 'x'), 'r(b() c() a() "x")'],
    prepend: [(root, a, b, c) => root.prepend(c, a), 'r(c() a() b())'],
    before: [(root, a, b, c) => b.before(c, b, a), 'r(c() b() a())'],
    after: [(root, a, b) => a.after('x', b, a), 'r("x" b() a() c())'],
    replaceWith: [(root, a, b, c) => b.replaceWith(c, 'x'), 'r(a() c() "x")'],
    'replaceWith, naming itself': [(root, a, b) => b.replaceWith(b, a), 'r(b() a() c())'],
    replaceChildren: [(root, a, b) => root.replaceChildren(b, null), 'r(b() "null")'],
    'replaceChild by its next sibling': [(root, a, b) => root.replaceChild(b, a), 'r(b() c())'],
    'insertBefore itself': [(root, a, b) => root.insertBefore(b, b), 'r(a() b() c())'],
    moveBefore: [(root, a, b) => a.moveBefore(b, null), 'r(a(b()) c())'],
    insertAdjacentText: [(root, a) => a.insertAdjacentText('afterEnd', 'x'), 'r(a() "x" b() c())'],
    textContent: [(root) => (root.textContent = '<x>'), 'r("<x>")'],
  };
  for (const [name, [edit, expected]] of Object.entries(edits)) {
    it(`by ${name}`, () => {
      const root = parseRoot('<r><a/><b/><c/></r>');
      edit(root, ...root.childNodes);
      expect(outline(root)).to.equal(expected);
    });
  }

  const failures = {
    'an ancestor among several nodes': (document, a, b) => a.append(b, document.documentElement),
    'a second root among several nodes': (document, a) => document.append(document.createComment(''), a),
    'text in a document': (document, a) => document.replaceChildren(a, 'text'),
    'a move to another tree': (document, a) => document.createElement('x').moveBefore(a, null),
  };
  for (const [name, edit] of Object.entries(failures)) {
    it(`refuses ${name}, and moves nothing`, () => {
      const document = parseXml('<r><a/><b/></r>');
      expectError(() => edit(document, ...document.documentElement.childNodes), 'HierarchyRequestError');
      expect(outline(document)).to.equal('#document(r(a() b()))');
    });
  }

  it('names the nodes and the argument at fault', () => {
    const root = parseRoot('<r><a/></r>');
    expect(() => root.firstChild.removeChild(root)).to.throw('Cannot find <r> among the children of <a>');
    expect(() => root.appendChild('text')).to.throw(TypeError, 'appendChild needs a Node, but got String');
  });

  it('merges and drops text when normalising', () => {
    const root = parseRoot('<r>a<b/></r>');
    root.prepend('');
    root.lastChild.before('b', '', 'c');
    root.lastChild.append('');
    root.normalize();
    expect(outline(root)).to.equal('r("abc" b())');
  });

  it('renames in place, and swaps the defaults', () => {
    const xml = '<!DOCTYPE a [<!ATTLIST a x CDATA "1"><!ATTLIST b y CDATA "2">]><a z="3">t</a>';
    const root = parseRoot(xml, { rules: 'w3c' });
    expect(root.ownerDocument.renameNode(root, null, 'b')).to.equal(root);
    expect(outline(root)).to.equal('b z=3 y=2("t")');
  });
});

describe('insertBefore without its second argument', () => {
  it('appends in an XML document, as xmldom does', () => {
    const root = parseRoot('<r><a/><b/></r>');
    root.insertBefore(root.firstChild);
    expect(outline(root)).to.equal('r(b() a())');
  });
});
