import assert from 'node:assert/strict';
import mammoth from 'mammoth';
import { createDocx, heading, paragraph, run } from './support/docx.cjs';

const cell = (text) => `<w:tc>${paragraph(run(text))}</w:tc>`;
const buffer = createDocx(
  heading('Minutes') +
    paragraph(run('Fish &amp; '), run('chips', '<w:b/>')) +
    `<w:tbl><w:tr>${cell('é')}${cell('2')}</w:tr></w:tbl>`,
);
assert.deepEqual(
  { ...(await mammoth.convertToHtml({ buffer })) },
  {
    value:
      '<h1>Minutes</h1><p>Fish &amp; <strong>chips</strong></p><table><tr><td><p>é</p></td><td><p>2</p></td></tr></table>',
    messages: [],
  },
);

await assert.rejects(
  mammoth.convertToHtml({ buffer: createDocx(paragraph(run('&unknown;'))) }),
  /entity not found/,
);
