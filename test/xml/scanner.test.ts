import { expect } from 'chai';
import { Scanner } from '../../lib/xml/scanner';
import { ignoringSink } from '../../lib/xml/sink';
import { eventsOf, faultOf } from './support';

const XMLNS = '{http://www.w3.org/2000/xmlns/}';
const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

describe('Scanner', () => {
  it('normalises line ends and attribute values', () => {
    expect(eventsOf('<a b="1\r\n2\t&#9;">x\r\ny\rz&#13;</a>')).to.deep.equal([
      '<a b=1 2 \t>',
      'x\ny\nz\r',
      '</a>',
    ]);
    expect(eventsOf('<?xml version="1.1"?><a>\r\x85\u2028&#1;</a>')[2]).to.equal('\n\n\x01');
  });

  it('scopes namespaces', () => {
    const events = eventsOf('<a xmlns="u"><a xmlns="" xmlns:p="v" p:b="" b=""/><a/></a>');
    expect(events[1]).to.equal(`<a ${XMLNS}xmlns= ${XMLNS}xmlns:p=v {v}p:b= b=>`);
    expect(events[3]).to.equal('<{u}a>');
  });

  it('keeps outer bindings while many prefixes come and go', () => {
    const events = eventsOf(`<r xmlns:p="u">${repeat(500, (i) => `<a xmlns:q${i}="v"/>`)}<p:b/></r>`);
    expect(events.at(-3)).to.equal('<{u}p:b>');
  });

  it('tells apart more names than its table holds', () => {
    const events = eventsOf(`<r>${repeat(10_000, (i) => `<n${i}></n${i}>`)}</r>`);
    expect(events.slice(1, -1).join('')).to.equal(repeat(10_000, (i) => `<n${i}></n${i}>`));
  });

  it('takes __proto__ and constructor for ordinary names', () => {
    const xml = '<!DOCTYPE a [<!ENTITY __proto__ "x">]><__proto__ constructor="&__proto__;"/>';
    expect(eventsOf(xml)[1]).to.equal('<__proto__ constructor=x>');
    expect(faultOf('<a>&constructor;</a>').code).to.equal('undeclared-entity');
  });

  it('applies defaults, types and entities from the DTD', () => {
    const dtd = '<!DOCTYPE a [<!ENTITY e "<b/>t"><!ATTLIST a c NMTOKENS #IMPLIED xmlns CDATA "u">]>';
    expect(eventsOf(`${dtd}<a c=" x  y ">&e;</a>`).join('|')).to.equal(
      `doctype a|<{u}a c=x y ${XMLNS}xmlns=u>|&e(|<{u}b>|</b>|t|)|</a>`,
    );
  });

  it('skips what no resolver supplies', () => {
    const xml = '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e SYSTEM "e.xml">]><a>&e;&f;</a>';
    expect(eventsOf(xml).slice(2, 4)).to.deep.equal(['skipped e', 'skipped f']);
  });

  it('places a fault of an external entity in its own file', () => {
    const fault = faultOf('<!DOCTYPE a [<!ENTITY e SYSTEM "e.xml">]><a>&e;</a>', {
      systemId: 'file:///data/a.xml',
      resolveEntity: () => ({ input: '\n <b c>' }),
    });
    expect(fault).to.include({ systemId: 'file:///data/e.xml', line: 2, column: 5 });
  });

  it('goes on after the slips that the caller accepts', () => {
    const codes = [];
    const events = eventsOf('<a b=c d>&x; & </a>', { recover: (slip) => codes.push(slip.code) });
    expect(events).to.deep.equal(['<a b=c d=d>', '&x; & ', '</a>']);
    expect(codes).to.have.length(4);
  });

  it('goes on after an unbound prefix or a missing space, if the caller accepts them', () => {
    expect(eventsOf('<p:a b="1"c="2"/>', { recover() {} })[0]).to.equal('<p:a b=1 c=2>');
  });

  it('keeps carriage returns when asked to', () => {
    expect(eventsOf('<a\r\n>x\r\n</a>', { keepLineEnds: true })[1]).to.equal('x\r\n');
  });

  describe('errors', () => {
    it('gives the cause, the place and an excerpt', () => {
      const fault = faultOf('<a>\n <b></c>\n</a>');
      expect(fault.message).to.equal('</c> does not close <b>, opened at 2:2 (line 2, column 5)');
      expect(fault.excerpt).to.equal(' <b></c>\n    ^');
    });

    const faults = [
      ['', 'missing-root', 1],
      ['{"a":1}', 'content-outside-root', 1],
      ['<a/><b/>', 'content-outside-root', 5],
      ['<a>', 'unclosed-element', 4],
      ['<a></ab>', 'mismatched-tag', 4],
      ['<a b="1" b="2"/>', 'duplicate-attribute', 10],
      ['<a xmlns:p="u" xmlns:q="u" p:b="" q:b=""/>', 'duplicate-attribute', 35],
      ['<a b="<"/>', 'less-than-in-attribute', 7],
      ['<a b=""c=""/>', 'missing-space', 8],
      ['<a b=c/>', 'unquoted-attribute-value', 6],
      ['<a>R&D</a>', 'bare-ampersand', 5],
      ['<a>]]></a>', 'cdata-end-in-text', 4],
      ['<a>&#0;</a>', 'invalid-character-reference', 4],
      [`<a>${'x'.repeat(40)}\x01</a>`, 'invalid-character', 44],
      ['<a>😀\uD800</a>', 'invalid-character', 6],
      ['<p:a/>', 'unbound-prefix', 2],
      ['<h×2/>', 'invalid-name', 3],
      ['<p a×b=""/>', 'invalid-name', 5],
      ['<1/>', 'invalid-name', 2],
      [' <?xml version="1.0"?><a/>', 'reserved-target', 2],
      ['<a><!-- -- --></a>', 'invalid-comment', 9],
      ['<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', 'recursive-entity', 36],
    ];
    for (const [xml, code, column] of faults) {
      it(`finds ${code} in ${JSON.stringify(xml)}`, () => {
        expect(faultOf(xml)).to.include({ code, line: 1, column });
      });
    }
  });

  describe('limits', () => {
    const atThree = {
      maxDepth: '<a><a><a/></a></a>',
      maxAttributes: '<a b="" c="" d=""/>',
      maxEntityDepth: '<!DOCTYPE a [<!ENTITY e "&f;"><!ENTITY f "&g;"><!ENTITY g "">]><a>&e;</a>',
      maxContentModelDepth: '<!DOCTYPE a [<!ELEMENT a (((b)))>]><a/>',
    };
    for (const [limit, xml] of Object.entries(atThree)) {
      it(`stops just past ${limit}`, () => {
        eventsOf(xml, { limits: { [limit]: 3 } });
        expect(faultOf(xml, { limits: { [limit]: 2 } }).message).to.include(`limits.${limit}`);
      });
    }

    it('stops entities that multiply', () => {
      const entities = repeat(12, (i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
      const fault = faultOf(`<!DOCTYPE a [<!ENTITY e0 "">${entities}]><a b="&e12;"/>`);
      expect(fault.message).to.include('limits.maxEntityExpansion');
    });

    it('stops a token of a stream that never ends', () => {
      const scanner = new Scanner(ignoringSink, { limits: { maxTokenLength: 20 } });
      scanner.write('<a><!--');
      expect(() => scanner.write('x'.repeat(30))).to.throw('limits.maxTokenLength');
    });

    it('refuses a limit that does not exist', () => {
      expect(() => eventsOf('<a/>', { limits: { depth: 1 } })).to.throw(TypeError, 'maxDepth');
    });
  });
});
