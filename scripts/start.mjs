// `npm start` loads, edits and writes the sample. With arguments it is the `tridom` command.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

function showSample() {
  const { parseXml, serialize } = require('tridom');
  const document = parseXml(readFileSync(new URL('sample/library.xml', import.meta.url)), { validate: true });
  console.log(`Loaded scripts/sample/library.xml: ${document.querySelectorAll('book').length} books, valid.`);

  document.getElementById('b1').setAttribute('status', 'lent');
  const book = document.documentElement.appendChild(document.createElement('book'));
  book.setAttribute('id', 'b3');
  book.appendChild(document.createElement('title')).append('Frankenstein');
  book.appendChild(document.createElement('year')).append('1818');
  console.log('Lent the first and added a third:\n');

  console.log(serialize(document, { indent: 2 }).trimEnd());
  console.log('\nTry your own file with `npm start -- FILE`, or see `npm start -- --help`.');
}

if (process.argv.length === 2) {
  showSample();
} else {
  // npm runs a script in the package's folder, but a relative path means the folder that the user is in.
  process.chdir(process.env.INIT_CWD ?? '.');
  require('../dist/cli.js');
}
