import { expect } from 'chai';
import fc from 'fast-check';
import { applyEdit, documents, editScripts } from '../random-edits';
import { descendants, expectError, expectSameNodes, linkedChildren, outline, parseRoot } from '../support';

const types = [
  'DOMNodeInserted',
  'DOMNodeRemoved',
  'DOMNodeInsertedIntoDocument',
  'DOMNodeRemovedFromDocument',
  'DOMAttrModified',
  'DOMCharacterDataModified',
  'DOMElementNameChanged',
  'DOMAttributeNameChanged',
  'DOMSubtreeModified',
];

function heardDuring(edit, rules = 'w3c') {
  const root = parseRoot('<r a="1"><b>text</b></r>', { rules });
  const heard = [];
  const listener = ({ type, target, relatedNode, attrChange, prevValue, newValue, prevNodeName }) =>
    heard.push(
      [type.slice(3), target.nodeName, relatedNode?.nodeName, attrChange, prevValue, newValue, prevNodeName]
        .filter(Boolean)
        .join(' '),
    );
  for (const type of types) root.ownerDocument.addEventListener(type, listener, true);
  edit(root, root.ownerDocument);
  return heard;
}

describe('mutation events', () => {
  it('tell of insertions', () => {
    expect(heardDuring((root) => root.appendChild(root.firstChild.cloneNode(true)))).to.deep.equal([
      'NodeInserted b r',
      'NodeInsertedIntoDocument b',
      'NodeInsertedIntoDocument #text',
      'SubtreeModified r',
    ]);
  });

  it('tell of removals, by a range too, while the node is in place', () => {
    const expected = [
      'NodeRemoved b r',
      'NodeRemovedFromDocument b',
      'NodeRemovedFromDocument #text',
      'SubtreeModified r',
    ];
    expect(heardDuring((root) => root.removeChild(root.firstChild))).to.deep.equal(expected);
    const byRange = (root, document) => {
      const range = document.createRange();
      range.selectNodeContents(root);
      range.deleteContents();
    };
    expect(heardDuring(byRange)).to.deep.equal(expected);
  });

  it('tell of attributes, data and names', () => {
    const heard = heardDuring((root, document) => {
      root.setAttribute('a', '2');
      root.removeAttribute('a');
      root.setAttribute('c', '3');
      root.firstChild.firstChild.appendData('!');
      document.renameNode(root.firstChild, null, 'n');
    });
    expect(heard.filter((line) => !line.startsWith('Subtree'))).to.deep.equal([
      'AttrModified r a 1 1 2',
      'AttrModified r a 3 2',
      'AttrModified r c 2 3',
      'CharacterDataModified #text text text!',
      'ElementNameChanged n b',
    ]);
  });

  it('are not fired under whatwg rules', () => {
    expect(heardDuring((root) => root.firstChild.remove(), 'whatwg')).to.deep.equal([]);
  });

  it('have a removal checked again after its listeners', () => {
    const root = parseRoot('<r><a/><b/></r>', { rules: 'w3c' });
    const [a, b] = root.childNodes;
    a.addEventListener('DOMNodeRemoved', () => b.appendChild(a));
    expectError(() => root.removeChild(a), 'NotFoundError');
    expect(outline(root)).to.equal('r(b(a()))');
  });

  it('announce each removal once, whichever call makes it', () => {
    const removed = (edit) => heardDuring(edit).filter((line) => line.startsWith('NodeRemoved '));
    const withText = (edit) => (root) => {
      root.append('', 'x', '', 'y');
      edit(root);
    };
    expect(removed((root) => root.firstChild.replaceWith('x', 'y'))).to.eql(['NodeRemoved b r']);
    expect(removed((root) => root.replaceChildren(root.firstChild, 'y'))).to.eql(['NodeRemoved b r']);
    expect(removed(withText((root) => root.normalize()))).to.have.length(3);
    expect(removed(withText((root) => root.lastChild.replaceWholeText('z')))).to.have.length(3);
  });

  it("announce that a fragment's children leave it, which adopting it does not make them do", () => {
    const root = parseRoot('<r><a/><b/></r>', { rules: 'w3c' });
    const fragment = root.ownerDocument.createDocumentFragment();
    fragment.append(...root.childNodes);
    const heard = [];
    fragment.addEventListener('DOMNodeRemoved', ({ target }) => heard.push(target.nodeName));
    root.append(root.ownerDocument.adoptNode(fragment));
    expect(heard).to.eql(['a', 'b']);
  });

  it('cannot make a cycle of the nodes that replace all children', () => {
    for (const more of [[], ['text']]) {
      const root = parseRoot('<r><a><old/></a><b/></r>', { rules: 'w3c' });
      const [a, b] = root.childNodes;
      a.firstChild.addEventListener('DOMNodeRemoved', () => b.appendChild(a));
      expectError(() => a.replaceChildren(b, ...more), 'HierarchyRequestError');
      expect(outline(root)).to.equal('r(b(a(old())))');
    }
  });

  it('leave the tree and its ranges sound, whatever their listeners edit', () => {
    const property = fc.property(documents, editScripts, editScripts, (xml, script, replies) => {
      const root = parseRoot(xml, { rules: 'w3c' });
      const nodes = descendants(root);
      const range = root.ownerDocument.createRange();
      range.setEnd(root.lastChild.firstChild, 2);
      range.setStart(root.firstChild, 0);
      const pending = [...replies];
      const failures = [];
      const reply = () => {
        try {
          if (pending.length > 0) applyEdit(root, pending.pop(), nodes);
        } catch (error) {
          failures.push(error);
        }
      };
      for (const type of types) root.addEventListener(type, reply, true);
      for (const edit of script) applyEdit(root, edit, nodes);
      range.extractContents();

      expect(failures).to.deep.equal([]);
      for (const node of [root, ...nodes]) {
        const children = linkedChildren(node);
        expectSameNodes(node.childNodes, children);
        expectSameNodes(
          children.map((child) => child.parentNode),
          children.map(() => node),
        );
        expectSameNodes(
          children.map((child) => child.previousSibling),
          [null, ...children].slice(0, -1),
        );
      }
      expect(range.collapsed).to.equal(true);
    });
    fc.assert(property, { seed: 5, numRuns: Number(process.env.ORACLE_RUNS ?? 100) });
  });
});
