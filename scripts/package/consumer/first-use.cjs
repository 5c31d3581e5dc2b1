// Parsing and writing XML loads no other entry, and none of the libraries behind HTML and selectors.
const assert = require('node:assert/strict');
const { DOMParser } = require('tridom');

const heavy = /[\\/](parse5|css-select|entities)[\\/]|dist[\\/](html|xpath|schema|watchers)\.js$/;
const loaded = () => Object.keys(require.cache).filter((path) => heavy.test(path));

assert.equal(String(new DOMParser().parseFromString('<a/>', 'text/xml')), '<a/>');
assert.deepEqual(loaded(), []);

new DOMParser().parseFromString('<p>', 'text/html');
assert.notDeepEqual(loaded(), []);
