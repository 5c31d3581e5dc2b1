import assert from 'node:assert/strict';
import { openPage, settle } from './support/page.mjs';

const { document, getSelection } = openPage(
  '<style>.ProseMirror { white-space: pre-wrap }</style><main></main><article><h2>Tea</h2><div>is <span style="font-weight: 700">hot</span></div></article>',
);
const { DOMParser } = await import('prosemirror-model');
const { schema } = await import('prosemirror-schema-basic');
const { EditorState, TextSelection } = await import('prosemirror-state');
const { EditorView } = await import('prosemirror-view');

const doc = DOMParser.fromSchema(schema).parse(document.querySelector('article'));
const view = new EditorView(document.querySelector('main'), { state: EditorState.create({ doc }) });
assert.equal(view.dom.innerHTML, '<h2>Tea</h2><p>is <strong>hot</strong></p>');

view.focus();
view.dispatch(view.state.tr.insertText('Green ', 1));
view.dispatch(view.state.tr.setSelection(TextSelection.create(view.state.doc, 6, 1)));
assert.equal(String(getSelection()), 'Green');
assert.equal(getSelection().direction, 'backward');

// The editor reads a change that is made to its nodes, as it does when a user types.
view.dom.querySelector('strong').firstChild.appendData('ter');
await settle();
assert.equal(view.state.doc.toString(), 'doc(heading("Green Tea"), paragraph("is ", strong("hotter")))');
view.destroy();
