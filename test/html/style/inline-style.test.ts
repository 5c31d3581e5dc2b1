import { expect } from 'chai';
import fc from 'fast-check';
import { page } from '../elements/support';

const { window, document } = page();

function styled(text = '') {
  const element = document.createElement('p');
  element.setAttribute('style', text);
  return element;
}

describe('style', () => {
  it('keeps in step with its attribute', () => {
    const p = styled('COLOR : red;top:1px ! important');
    const { style } = p;
    expect([[...style], style[1], style.getPropertyPriority('top')]).to.eql([
      ['color', 'top'],
      'top',
      'important',
    ]);
    Object.assign(style, { color: '', cssFloat: 'left', 'z-index': 2, WebkitLineClamp: 3 });
    style.setProperty('--myVar', '{a:b}');
    expect(p.getAttribute('style')).to.equal(
      'top: 1px !important; float: left; z-index: 2; -webkit-line-clamp: 3; --myVar: {a:b};',
    );
    p.removeAttribute('style');
    expect(style.length).to.equal(0);
    p.style = 'left:0';
    expect([style.removeProperty('left'), p.outerHTML]).to.eql(['0px', '<p style=""></p>']);
  });

  it('leaves the attribute alone when nothing changes', () => {
    const p = styled('top:1px');
    Object.assign(p.style, { top: '1px', left: '', width: 10, color: 'undefined', display: 'nope' });
    expect(p.getAttribute('style')).to.equal('top:1px');
  });

  for (const [given, written] of [
    ['color:#F008', 'color: rgba(255, 0, 0, 0.533);'],
    ['color:hsl(200 50% 40% / .5)', 'color: rgba(51, 119, 153, 0.5);'],
    ['color:red;color:nope', 'color: red;'],
    ['margin:0 1PX 0', 'margin: 0px 1px;'],
    ['margin:1px;margin-top:2px', 'margin: 2px 1px 1px;'],
    ['top:1px!important;top:2px', 'top: 1px !important;'],
    ['z-index:2147483647', 'z-index: 2147483647;'],
    ['flex:1', 'flex: 1 1 0%;'],
    ['background:url(a;b.png)', 'background: url("a;b.png");'],
    ["content:';';/* x */top:.50em", 'content: ";"; top: 0.5em;'],
    ['-moz-future:a( 1,2 )', '-moz-future: a(1, 2);'],
  ]) {
    it(`writes ${given} as ${written}`, () => expect(styled(given).style.cssText).to.equal(written));
  }

  it('reads longhands from shorthands, and the reverse', () => {
    const { style } = styled(
      'border:1px solid red; font:italic 12px/2 a, b; overflow-x:auto; overflow-y:auto',
    );
    expect([
      style.borderTopWidth,
      style.borderColor,
      style.lineHeight,
      style.fontFamily,
      style.overflow,
    ]).to.eql(['1px', 'red', '2', 'a, b', 'auto']);
    style.borderLeftColor = 'blue';
    expect([style.border, style.borderColor]).to.eql(['', 'red red red blue']);
  });

  it('gives each longhand the value that was last set for it', () => {
    const sides = ['top', 'right', 'bottom', 'left'];
    const step = fc.tuple(
      fc.constantFrom('', ...sides),
      fc.constantFrom('', '1px', '2px'),
      fc.constantFrom('', 'important'),
    );
    const property = fc.property(fc.array(step), (steps) => {
      const p = styled();
      const model = { top: '', right: '', bottom: '', left: '' };
      for (const [side, value, priority] of steps) {
        p.style.setProperty(side ? `margin-${side}` : 'margin', value, priority);
        for (const each of side ? [side] : sides) model[each] = value;
      }
      for (const { style } of [p, p.cloneNode()]) {
        expect(sides.map((side) => style.getPropertyValue(`margin-${side}`))).to.eql(Object.values(model));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('lets no value reach beyond its declaration', () => {
    const piece = fc.constantFrom(...';!:(){}"\'\\/* \n,a', 'url(', '/*', '*/', 'top:1px', 'important');
    const property = fc.property(fc.array(piece), fc.constantFrom('content', '--x'), (pieces, name) => {
      const p = styled();
      p.style.setProperty(name, pieces.join(''));
      p.style.left = '2px';
      const { style } = p.cloneNode();
      expect([style.top, style.left, style.getPropertyPriority(name)]).to.eql(['', '2px', '']);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe('CSS', () => {
  it('escapes identifiers, and tells what a style would take', () => {
    const { escape, supports } = window.CSS;
    expect(['1a', '-', '-2', 'a b.é\n'].map(escape)).to.eql(['\\31 a', '\\-', '-\\32 ', 'a\\ b\\.é\\a ']);
    expect([supports('(display: grid)'), supports('color', 'nope'), supports('nope', '1')]).to.eql([
      true,
      false,
      false,
    ]);
  });

  it('keeps the attribute in step as properties are added, changed and removed', () => {
    const element = document.createElement('p');
    const steps = [
      ['--a', '1'],
      ['--b', '2'],
      ['--a', '3'],
      ['--c', '4'],
      ['--b', ''],
      ['--d', '5'],
    ];
    for (const [property, value] of steps) element.style.setProperty(property, value);
    expect(element.getAttribute('style')).to.equal('--a: 3; --c: 4; --d: 5;');
  });
});
