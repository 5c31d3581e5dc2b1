import { expect } from 'chai';
import { parseXml } from '../../../lib/entries';
import { expectError, page } from './support';

describe('an HTML document', () => {
  it('reflects the colors of its body, and is hidden without a window', () => {
    const { document } = page();
    Object.assign(document, { fgColor: 'red', vlinkColor: null });
    expect([document.body.outerHTML, document.fgColor, document.bgColor]).to.eql([
      '<body text="red" vlink=""></body>',
      'red',
      '',
    ]);
    expect([document.visibilityState, document.implementation.createHTMLDocument().visibilityState]).to.eql([
      'visible',
      'hidden',
    ]);
  });

  it('makes and reads its title', () => {
    const { document } = page();
    document.title = ' a  <b> ';
    expect([document.title, document.head.innerHTML]).to.eql(['a <b>', '<title> a  &lt;b&gt; </title>']);
    expect(parseXml('<svg xmlns="http://www.w3.org/2000/svg"><title>t</title></svg>').title).to.equal('t');
  });

  it('takes only a body or a frameset as its body', () => {
    const { document } = page('old');
    expectError(() => (document.body = document.createElement('p')), 'HierarchyRequestError');
    document.body = document.createElement('frameset');
    expect(document.documentElement.innerHTML).to.equal('<head></head><frameset></frameset>');
  });

  it('has live collections', () => {
    const { document, $ } = page('<a name=n></a><svg name=n></svg>');
    const lists = [document.links, document.anchors, document.getElementsByName('n')];
    expect(lists.map((list) => list.length)).to.eql([0, 1, 1]);
    Object.assign($('a'), { href: '', name: 'm' });
    expect(lists.map((list) => list.length)).to.eql([1, 1, 0]);
  });

  it('keeps its own cookies', () => {
    const { document } = page();
    for (const cookie of ['a=1', ' b = x=y; path=/', 'c=3', 'a=2', 'c=; max-age=0', 'd=4; HttpOnly'])
      document.cookie = cookie;
    expect([document.cookie, page().document.cookie]).to.eql(['a=2; b=x=y', '']);
  });

  it('is replaced by what is written, piece by piece', () => {
    const { document, $ } = page('old');
    document.write('<p>one');
    const paragraph = $('p');
    expect(document.body.innerHTML).to.equal('<p>one</p>');
    document.write(' &am', 'p; <b cl');
    document.writeln('ass=x>two');
    document.close();
    expect([paragraph.innerHTML, document.compatMode]).to.eql([
      'one &amp; <b class="x">two\n</b>',
      'BackCompat',
    ]);
    expectError(() => parseXml('<a/>').write(''), 'InvalidStateError');
  });
});
