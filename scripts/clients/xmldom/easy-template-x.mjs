import assert from 'node:assert/strict';
import { TemplateHandler } from 'easy-template-x';
import { createDocx, paragraph, readPart, run } from './support/docx.cjs';
import { requireOriginal } from './support/original.cjs';

const template = createDocx(
  paragraph(run('Dear {name}')) + paragraph(run('{site}')) + paragraph(run('{pause}')),
);
const data = {
  name: 'Q & A',
  site: { _type: 'link', text: 'our site', target: 'https://example.org/?a&b' },
  // The library parses this, and its own markup for links, with the prefix undeclared.
  pause: { _type: 'rawXml', xml: '<w:br w:type="page"/>' },
};
const fill = async (Handler) => readPart(await new Handler().process(template, data), 'word/document.xml');

const filled = await fill(TemplateHandler);
assert.match(filled, /Q &amp; A.*<w:hyperlink.*our site.*<w:br w:type="page"\/>/s);
assert.equal(filled, await fill(requireOriginal('easy-template-x').TemplateHandler));
