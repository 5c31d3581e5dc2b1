import assert from 'node:assert/strict';
import Docxtemplater from 'docxtemplater';
import PizZip from 'pizzip';
import { createDocx, paragraph, readPart, run } from './support/docx.cjs';
import { requireOriginal } from './support/original.cjs';

const template = createDocx(paragraph(run('Dear {name}:')) + paragraph(run('{#items} {.};{/items}')));

function fill(Templater) {
  const document = new Templater(new PizZip(template));
  document.render({ name: 'Q & <A>', items: ['tea', 'jam'] });
  return document;
}

const [filled, original] = [Docxtemplater, requireOriginal('docxtemplater')].map(fill);
assert.equal(filled.getFullText(), 'Dear Q & <A>: tea; jam;');

// It parses and writes these parts through the DOM. Only the white space around the root may differ.
const partOf = (document, path) => readPart(document.toBuffer(), path).replace(/(?<=\?>)\s+/, '');
for (const path of ['[Content_Types].xml', '_rels/.rels', 'word/document.xml']) {
  assert.equal(partOf(filled, path), partOf(original, path));
}
