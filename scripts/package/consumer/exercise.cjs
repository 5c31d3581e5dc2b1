// Uses the root entry and the features that it loads on first use, with nothing of Node's.
const { DOMParser, XMLSerializer, parseXml, serialize } = require('tridom');

function expect(actual, expected) {
  if (actual !== expected) throw new Error(`Expected ${expected}, but got ${actual}`);
}

exports.exercise = () => {
  const latin1 = Uint8Array.from('<?xml version="1.0" encoding="ISO-8859-1"?><a><b>\xe9</b></a>', (unit) =>
    unit.charCodeAt(0),
  );
  const document = parseXml(latin1);
  document.querySelector('a > b').setAttribute('c', '<');
  expect(serialize(document.documentElement), '<a><b c="&lt;">é</b></a>');
  expect(document.evaluate('string(//@c)', document, null, 2, null).stringValue, '<');

  expect(document.createRange().createContextualFragment('<d/>').firstChild.localName, 'd');
  expect(document.createTreeWalker(document) instanceof require('tridom').TreeWalker, true);

  const parser = new DOMParser();
  expect(parser.parseFromString('<p>a<p>b', 'text/html').body.innerHTML, '<p>a</p><p>b</p>');
  expect(
    new XMLSerializer().serializeToString(parser.parseFromString('<p>&euro;</p>', 'application/xhtml+xml')),
    '<p xmlns="http://www.w3.org/1999/xhtml">€</p>',
  );
};
