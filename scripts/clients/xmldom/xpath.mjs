import assert from 'node:assert/strict';
import { DOMParser } from '@xmldom/xmldom';
import xpath from 'xpath';

const document = new DOMParser().parseFromString(
  '<shelf xmlns="urn:books" xmlns:p="urn:prices"><book id="a" p:eur="12">Emma</book><!--gap-->' +
    '<book id="b" p:eur="30"><![CDATA[Kim & co]]></book><?sort by="id"?></shelf>',
  'text/xml',
);
const select = (expression) => xpath.useNamespaces({ b: 'urn:books', p: 'urn:prices' })(expression, document);
const values = (expression) => select(expression).map((node) => node.nodeValue);

assert.deepEqual(values('//b:book[@p:eur > 20]/text()'), ['Kim & co']);
assert.deepEqual(values('//@p:eur | //comment() | //@id'), ['a', '12', 'gap', 'b', '30']);
assert.equal(select('sum(//@p:eur)'), 42);
assert.equal(select('string(//processing-instruction("sort"))'), 'by="id"');
assert.equal(select('name(//b:book[2]/preceding::*[1])'), 'book');
assert.equal(
  String(select('//b:book')[0]).replace(/ xmlns(:p)?="[^"]*"/g, ''),
  '<book id="a" p:eur="12">Emma</book>',
);

// The package hands its own namespace nodes to compareDocumentPosition.
assert.deepEqual(values('/*/namespace::* | //@id').sort(), [
  'a',
  'b',
  'http://www.w3.org/XML/1998/namespace',
  'urn:books',
  'urn:prices',
]);
