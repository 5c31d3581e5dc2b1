import { expect } from 'chai';
import { parseXml, serialize } from '../../../lib/entries/index';
import { serializeAsBrowser } from '../../../lib/ls/serialize';
import { parseRoot } from '../../dom/support';
import { thrownBy } from '../support';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

function edited(xml, edit, options?) {
  const document = parseXml(xml, options);
  edit(document.documentElement, document);
  return document;
}

describe('serialize', () => {
  it('gives back text that is in its own form', () => {
    for (const xml of [
      '<a b="&lt;&amp;&gt;&quot;\'&#9;&#10;&#13;">&lt;&amp;]]&gt;"\'\t\n&#13;é😀<c/><![CDATA[<&]]></a>',
      '<?xml version="1.0" encoding="UTF-8" standalone="no"?><!--c--><!DOCTYPE a PUBLIC "p" \'"\' [<!ENTITY e "">]><a/><?p?>',
      '<?xml version="1.1" encoding="UTF-8"?><a xmlns:p="urn:p">&#1;&#133;&#8232;<b xmlns:p=""/></a>',
      '<__proto__ xmlns:constructor="urn:c" constructor:a="" xml:lang="en"><b xmlns:constructor="urn:c"/></__proto__>',
    ]) {
      expect(serialize(parseXml(xml))).to.equal(xml);
    }
  });

  it('declares UTF-8, when asked or when the document had a declaration', () => {
    const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
    const document = parseXml(Buffer.from('<?xml version="1.0" encoding="latin1"?><a>é</a>', 'latin1'));
    expect(serialize(document)).to.equal(`${declaration}<a>é</a>`);
    expect(serialize(document, { declaration: false })).to.equal('<a>é</a>');
    expect(serialize(parseRoot('<a/>'), { declaration: true })).to.equal(`${declaration}<a/>`);
  });

  it('keeps text as text in a CDATA section', () => {
    const root = parseRoot('<a><![CDATA[]]></a>');
    root.firstChild.data = 'x]]>y\rz';
    expect(serialize(root)).to.equal('<a><![CDATA[x]]]]><![CDATA[>y]]>&#13;<![CDATA[z]]></a>');
  });

  it('takes another quote, and ASCII only', () => {
    const document = parseXml('<!DOCTYPE a [<!ENTITY e "é">]><a b="\'&quot;é">😀</a>');
    expect(serialize(document, { quote: "'", asciiOnly: true })).to.equal(
      `<!DOCTYPE a [<!ENTITY e "&#233;">]><a b='&apos;"&#233;'>&#128512;</a>`,
    );
    for (const xml of ['<é/>', '<a é=""/>', '<a><!--é--></a>', '<!DOCTYPE a [<!ENTITY e SYSTEM "é">]><a/>']) {
      expect(() => serialize(parseXml(xml), { asciiOnly: true }), xml).to.throw('encoding lacks "é"');
    }
  });

  it('checks its arguments', () => {
    expect(() => serialize('<a/>')).to.throw(TypeError, 'a Node');
    for (const options of [{ indent: -1 }, { indent: '<b/>' }, { quote: '`' }, { pretty: true }]) {
      expect(() => serialize(parseXml('<a/>'), options)).to.throw(TypeError, Object.keys(options)[0]);
    }
  });

  it('writes a reference only where the output declares its entity', () => {
    const xml = '<!DOCTYPE a [<!ENTITY e "<b/>"><!ENTITY t "x">]><a c="1&t;">&e;</a>';
    const document = parseXml(xml, { entityReferences: true, rules: 'w3c' });
    expect(serialize(document)).to.equal(xml);
    expect(serialize(document.documentElement)).to.equal('<a c="1x"><b/></a>');
    const unread = parseXml('<!DOCTYPE a SYSTEM "a.dtd"><a>&nbsp;</a>');
    expect(serialize(unread)).to.contain('&nbsp;');
    expect(() => serialize(unread.documentElement)).to.throw('"nbsp" has no known content');
  });

  it('writes a tree 100,000 deep', () => {
    const xml = `${'<a>'.repeat(99_999)}<a/>${'</a>'.repeat(99_999)}`;
    const document = parseXml(xml);
    expect(serialize(document) === xml).to.equal(true);
    expect(serialize(document.cloneNode(true)) === xml).to.equal(true);
  });

  describe('fixes up namespaces', () => {
    const cases = {
      '<a xmlns="urn:a"><b xmlns=""/></a>': ['<a xmlns="urn:a"/>', (a, d) => a.append(d.createElement('b'))],
      '<a><p:b xmlns:p="urn:p"/></a>': ['<a/>', (a, d) => a.append(d.createElementNS('urn:p', 'p:b'))],
      '<a xmlns:ns1="urn:p" ns1:b=""/>': ['<a/>', (a) => a.setAttributeNS('urn:p', 'b', '')],
      '<a xmlns:q="urn:p" q:b=""/>': ['<a xmlns:q="urn:p"/>', (a) => a.setAttributeNS('urn:p', 'p:b', '')],
      '<p:a xmlns:p="urn:a" xmlns:ns1="urn:b" ns1:b=""/>': [
        '<p:a xmlns:p="urn:a"/>',
        (a) => a.setAttributeNS('urn:b', 'p:b', ''),
      ],
      '<a xmlns="urn:a"/>': ['<a xmlns="urn:a"/>', (a) => a.setAttributeNS(XMLNS, 'xmlns', 'urn:other')],
      '<a xml:lang=""/>': [
        '<a/>',
        (a) => a.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'lang', ''),
      ],
      '<a xmlns="urn:a"><b/></a>': ['<a><b/></a>', (a) => a.setAttribute('xmlns', 'urn:a')],
      '<a xmlns:p="urn:p" p:b=""/>': ['<a xmlns:p="urn:p"/>', (a) => a.setAttribute('p:b', '')],
    };
    for (const [expected, [xml, edit]] of Object.entries(cases)) {
      it(expected, () => expect(serialize(edited(xml, edit))).to.equal(expected));
    }

    it('of a subtree out of its context', () => {
      const root = parseRoot(
        '<a xmlns="urn:a" xmlns:p="urn:p" xmlns:unused="urn:u"><b p:c=""><p:d/></b></a>',
      );
      expect(serialize(root.firstChild)).to.equal('<b xmlns="urn:a" xmlns:p="urn:p" p:c=""><p:d/></b>');
    });
  });

  describe('indents', () => {
    const cases = {
      '<!--c--><a><b><c/></b>\n\n<?p?></a>': '<!--c-->\n<a>\n\t<b>\n\t\t<c/>\n\t</b>\n\t<?p?>\n</a>',
      '<a><p><b><i/></b> text</p><q> </q></a>': '<a>\n\t<p><b><i/></b> text</p>\n\t<q> </q>\n</a>',
      '<a><p xml:space="preserve"><b/> </p><c/></a>':
        '<a>\n\t<p xml:space="preserve"><b/> </p>\n\t<c/>\n</a>',
      '<a><b/><![CDATA[ ]]></a>': '<a><b/><![CDATA[ ]]></a>',
    };
    for (const [xml, expected] of Object.entries(cases)) {
      it(JSON.stringify(xml), () => expect(serialize(parseXml(xml), { indent: '\t' })).to.equal(expected));
    }

    it('nothing under an ancestor that preserves space', () => {
      const root = parseRoot('<a xml:space="preserve"><b><c/></b></a>');
      expect(serialize(root.firstChild, { indent: 2 })).to.equal('<b><c/></b>');
    });
  });
});

describe('what XML cannot hold', () => {
  /** The edit, part of the message, and whether a browser's writer refuses it too. */
  const cases = [
    [(a) => a.append('\x01'), 'U+0001 here (in /a)', false],
    [(a) => a.setAttribute('b', '\ud800'), 'U+D800', false],
    [(a, d) => a.append(d.createComment('--')), '"--"', false],
    [(a, d) => a.append(d.createComment('-')), 'end with "-"', false],
    [(a, d) => a.append(d.createComment('--><b/><!--')), '"-->"', true],
    [(a, d) => (a.appendChild(d.createProcessingInstruction('p', '')).data = '?><b/>'), '"?>"', true],
    [(a, d) => a.append(d.createProcessingInstruction('XML', '')), 'reserved', false],
    [(a) => a.setAttribute('@click', ''), '"@click" is not a legal', false],
    [(a) => a.setAttribute('b"', ''), 'not a legal', true],
    [(a, d) => a.append(d.createElementNS('urn:p', '!--:b')), 'not a legal', true],
    [(a) => a.setAttribute('p:b', ''), 'prefix of "p:b" is not declared', false],
    [(a) => a.setAttributeNS(XMLNS, 'xmlns:p', ''), 'cannot be undeclared', false],
    [
      (a) => (
        a.setAttributeNS('urn:p', 'q:b', ''),
        a.setAttribute('xmlns:p', 'urn:p'),
        a.setAttribute('p:b', '')
      ),
      'two attributes',
      false,
    ],
    [(a, d) => a.before(d.implementation.createDocumentType('a', '', `"'`)), 'both kinds of quote', true],
    [(a) => a.remove(), 'no root element', false],
  ];
  for (const [edit, message, isInjection] of cases) {
    it(`${edit}`, () => {
      const document = edited('<a/>', edit);
      const error = thrownBy(() => serialize(document));
      expect(error.name).to.equal('InvalidStateError');
      expect(error.message).to.contain(message);
      if (isInjection) expect(() => serializeAsBrowser(document)).to.throw(message);
      else expect(() => serializeAsBrowser(document)).not.to.throw();
    });
  }
});

describe("a browser's writer", () => {
  it('writes the declaration as it came, and empty XHTML elements as HTML reads them', () => {
    const start = `<?xml version='1.0'  encoding='latin1' ?><p xmlns="http://www.w3.org/1999/xhtml">`;
    expect(serializeAsBrowser(parseXml(`${start}<br a=""/><i a=""/></p>`))).to.equal(
      `${start}<br a="" /><i a=""></i></p>`,
    );
  });

  it('lets the caller drop and replace nodes', () => {
    const root = parseRoot('<a b="1" c="2" d="3"><e/><f><g/></f><h/></a>');
    const choices = { c: null, d: ' raw=""', e: parseRoot('<x><y/></x>'), f: '&raw;' };
    const choose = (node) => (node.nodeName in choices ? choices[node.nodeName] : node);
    expect(serializeAsBrowser(root, { choose })).to.equal('<a b="1" raw=""><x><y/></x>&raw;<h/></a>');
  });
});
