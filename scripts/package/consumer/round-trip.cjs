const assert = require('node:assert/strict');
const { mkdtempSync, readFileSync, writeFileSync } = require('node:fs');
const { join, resolve } = require('node:path');
const { pathToFileURL } = require('node:url');
const { DOMImplementationRegistry, fileResolver, serialize } = require('tridom');
const { exercise } = require('./exercise.cjs');

exercise();

const folder = resolve(mkdtempSync('files é '));
const path = join(folder, 'note.xml');
writeFileSync(path, '<!DOCTYPE note SYSTEM "note.dtd"><note>&who;</note>');
writeFileSync(join(folder, 'note.dtd'), '<!ENTITY who "Zoë">');

const parser = DOMImplementationRegistry.getDOMImplementation('LS').createLSParser(1, null);
parser.domConfig.setParameter('resource-resolver', fileResolver({ roots: [folder] }));
const note = parser.parseURI(pathToFileURL(path).href).documentElement;
note.textContent += ' & co';
writeFileSync(path, serialize(note));
assert.equal(readFileSync(path, 'utf8'), '<note>Zoë &amp; co</note>');
