import { expect } from 'chai';
import { Range, RangeException, StaticRange } from '../../../lib/entries/index';
import { expectError, outline, parseRoot } from '../support';

function between(startNode, startOffset, endNode = startNode, endOffset = startOffset) {
  const range = startNode.ownerDocument.createRange();
  range.setStart(startNode, startOffset);
  range.setEnd(endNode, endOffset);
  return range;
}

const show = (range) =>
  `${range.startContainer.nodeName} ${range.startOffset}, ${range.endContainer.nodeName} ${range.endOffset}`;

describe('Range', () => {
  it('cuts the elements that it lies partly in', () => {
    const root = parseRoot('<r><a>12</a>3<b>45</b></r>');
    const range = between(root.firstChild.firstChild, 1, root.lastChild.firstChild, 1);
    expect(String(range)).to.equal('234');
    expect(outline(range.extractContents())).to.equal('#document-fragment(a("2") "3" b("4"))');
    expect([outline(root), show(range)]).to.deep.equal(['r(a("1") b("5"))', 'r 1, r 1']);
  });

  it('stays on its text through splitting and normalizing', () => {
    const root = parseRoot('<r>abcdef</r>');
    const range = between(root.firstChild, 1, root.firstChild, 5);
    root.firstChild.splitText(3).insertData(1, '-');
    expect(String(range)).to.equal('bcd-e');
    const seam = between(root, 1, root, 2);
    root.normalize();
    expect(show(seam)).to.equal('#text 3, r 1');
    expect(show(range)).to.equal('#text 1, #text 6');
  });

  it('counts offsets among many children, whatever is edited', () => {
    const root = parseRoot(`<r>${'<i/>'.repeat(200)}</r>`);
    let offsets = [0, 33, 34, 150, 100, 199, 200];
    const ranges = offsets.map((offset) => between(root, offset));
    for (const index of [120, 0, 33, 180, 60]) {
      root.childNodes[index].remove();
      offsets = offsets.map((offset) => (offset > index ? offset - 1 : offset));
      expect(ranges.map((range) => range.startOffset)).to.deep.equal(offsets);
    }
    expectError(() => between(root, 196), 'IndexSizeError');
  });

  it('is independent of its clone', () => {
    const root = parseRoot('<r>text</r>');
    const range = between(root.firstChild, 2);
    const copy = range.cloneRange();
    range.selectNode(root);
    root.firstChild.insertData(0, '>');
    expect([show(range), show(copy)]).to.deep.equal(['#document 0, #document 1', '#text 3, #text 3']);
  });

  it('is constructed outside any document, and moves to the tree that it is given', () => {
    const root = parseRoot('<r><a/></r>');
    const range = new Range();
    range.setEnd(root, 1);
    root.prepend('x');
    expect(show(range)).to.equal('r 2, r 2');
  });

  it('extracts from 50,000 levels down', () => {
    const root = parseRoot(`<r>${'<d>'.repeat(50_000)}ab${'</d>'.repeat(50_000)}</r>`);
    let text = root;
    while (text.firstChild) text = text.firstChild;
    expect(between(text, 1, root, 1).extractContents().textContent).to.equal('b');
    expect(root.textContent).to.equal('a');
  });

  it('takes nothing out if part of it is read-only', () => {
    const root = parseRoot('<!DOCTYPE r [<!ENTITY e "entity">]><r>text&e;</r>', { entityReferences: true });
    const range = between(root, 0, root.lastChild.firstChild, 3);
    expectError(() => range.deleteContents(), 'NoModificationAllowedError');
    expect(root.textContent).to.equal('textentity');
    expect(range.cloneContents().textContent).to.equal('textent');
  });

  describe('under w3c rules', () => {
    const parse = () =>
      parseRoot('<!DOCTYPE r [<!ENTITY e "x">]><r a="value"><b>text</b></r>', { rules: 'w3c' });
    const expectCode = (action, code) => expect(action).to.throw(RangeException).with.property('code', code);

    it('has the exceptions of Level 2', () => {
      const root = parse();
      const document = root.ownerDocument;
      const range = between(root, 0, root.firstChild.firstChild, 1);
      expectCode(() => range.surroundContents(document.createElement('s')), 1);
      expectCode(() => range.selectNode(document), 2);
      expectCode(() => range.setStart(document.doctype.entities[0].firstChild, 0), 2);
      expectCode(() => range.insertNode(document.createAttribute('c')), 2);
      expectError(() => range.setStart(parse(), 0), 'WrongDocumentError');
      range.detach();
      for (const use of [() => range.collapsed, () => range.selectNode(root), () => range.detach()])
        expectError(use, 'InvalidStateError');
    });

    it('checks a wrapper before it takes the contents out', () => {
      const root = parse();
      expectError(
        () => between(root, 0, root, 1).surroundContents(root.ownerDocument.createComment('')),
        'HierarchyRequestError',
      );
      expect(root.textContent).to.equal('text');
    });

    it('surrounds the root, but makes no second one', () => {
      const document = parseRoot('<!--c--><r/>', { rules: 'w3c' }).ownerDocument;
      const range = document.createRange();
      range.selectNode(document.firstChild);
      expectError(() => range.surroundContents(document.createElement('s')), 'HierarchyRequestError');
      range.selectNodeContents(document);
      range.surroundContents(document.createElement('s'));
      expect(String(document)).to.equal('<s><!--c--><r/></s>');
    });

    it('edits the children of an attribute', () => {
      const root = parse();
      const text = root.getAttributeNode('a').firstChild;
      between(text, 1, text, 4).deleteContents();
      expect(root.getAttribute('a')).to.equal('ve');
    });
  });
});

describe('StaticRange', () => {
  it('keeps what it was given', () => {
    const root = parseRoot('<r a=""><b/></r>');
    const init = { startContainer: root, startOffset: 9, endContainer: root.firstChild, endOffset: 0 };
    const range = new StaticRange(init);
    root.firstChild.remove();
    expect([show(range), range.collapsed]).to.deep.equal(['r 9, b 0', false]);
    expectError(() => new StaticRange({ ...init, endContainer: root.attributes[0] }), 'InvalidNodeTypeError');
    expect(() => new StaticRange({ ...init, endOffset: undefined })).to.throw(TypeError, 'endOffset');
  });
});
