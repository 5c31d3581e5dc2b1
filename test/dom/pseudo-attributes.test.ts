import { expect } from 'chai';
import { parseXml } from '../../lib/entries/index';
import { expectError } from './support';

const instruction = (data) => parseXml(`<?a ${data}?><r/>`).firstChild;

describe('the attributes of a processing instruction', () => {
  it('are read from its data', () => {
    const pi = instruction(`href = 'a&amp;&#x62;&#99;.xsl'\ntype="text/xsl" `);
    expect([pi.getAttributeNames(), pi.getAttribute('href'), pi.getAttribute('HREF')]).to.eql([
      ['href', 'type'],
      'a&bc.xsl',
      null,
    ]);
    pi.data = 'b="c"';
    expect(pi.getAttributeNames()).to.eql(['b']);
  });

  it('are none where the data has a fault', () => {
    for (const data of [
      'a=b',
      'a="1"b="2"',
      'a="1" a="2"',
      'a="<"',
      'a="&"',
      'a="&nbsp;"',
      'a="&#0;"',
      '1="a"',
      'a="1" b',
    ]) {
      expect(instruction(data).hasAttributes(), data).to.equal(false);
    }
  });

  it('are written to its data, escaped', () => {
    const pi = instruction(`a='1' b='2'`);
    pi.setAttribute('a', '"?><&');
    pi.removeAttribute('b');
    expect([pi.toggleAttribute('$'), pi.hasAttribute('$'), pi.data]).to.eql([
      true,
      true,
      'a="&quot;?&gt;&lt;&amp;" $=""',
    ]);
    expectError(() => pi.setAttribute('a b', ''), 'InvalidCharacterError');
  });
});
