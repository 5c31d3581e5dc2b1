import { expect } from 'chai';
import { expectError, page } from '../elements/support';

describe('getComputedStyle', () => {
  for (const [what, markup, property, value] of [
    ['a default display', '<li id=x>', 'display', 'list-item'],
    ['the hidden attribute', '<p id=x hidden>', 'display', 'none'],
    ['inherited visibility', '<p style="visibility:hidden"><b id=x>', 'visibility', 'hidden'],
    ['no inherited display', '<p style="display:none"><b id=x>', 'display', 'inline'],
    ['specificity before order', '<style>#x{top:1px} p{top:2px}</style><p id=x>', 'top', '1px'],
    ['order among equals', '<style>p{top:1px}</style><style>p{inset:2px}</style><p id=x>', 'top', '2px'],
    [
      'an important rule over the attribute',
      '<style>p{top:1px!important}</style><p id=x style="top:2px">',
      'top',
      '1px',
    ],
    ['a plain rule over a layer', '<style>p{top:1px} @layer a{#x{top:2px}}</style><p id=x>', 'top', '1px'],
    [
      'media',
      '<style>@media (min-width:40em){p{top:1px}} @media print{p{top:2px}}</style><p id=x>',
      'top',
      '1px',
    ],
    ['no rule with a bad selector', '<style>p{top:1px} p,:nope{top:2px}</style><p id=x>', 'top', '1px'],
    ['the current color', '<p style="color:teal"><b id=x>', 'borderTopColor', 'rgb(0, 128, 128)'],
    [
      'a variable in a shorthand',
      '<p style="--a:2px"><b id=x style="margin:0 var(--a)">',
      'marginLeft',
      '2px',
    ],
    ['the fallback for a cycle', '<p id=x style="--a:var(--b);--b:var(--a);top:var(--a,1px)">', 'top', '1px'],
    [
      'host rules',
      '<p id=x><template shadowrootmode=open><style>:host(p){top:1px}</style></template>',
      'top',
      '1px',
    ],
  ]) {
    it(`takes ${what}`, () => {
      const { window, $ } = page(markup);
      expect(window.getComputedStyle($('#x'))[property]).to.equal(value);
    });
  }

  it('is live and read-only', () => {
    const { window, $ } = page('<style></style><input type=checkbox>');
    const style = window.getComputedStyle($('input'));
    $('style').textContent = ':checked { opacity: .5 }';
    expect(style.opacity).to.equal('1');
    $('input').click();
    expect(style.opacity).to.equal('0.5');
    $('style').sheet.cssRules[0].style.opacity = 0;
    expect(style.opacity).to.equal('0');
    $('style').disabled = true;
    expect(style.opacity).to.equal('1');
    expectError(() => (style.opacity = '1'), 'NoModificationAllowedError');
  });

  it('inherits through a very deep tree', () => {
    const { window, document } = page();
    const leaf = document.createElement('b');
    let top = leaf;
    for (let depth = 0; depth < 20_000; depth++)
      top = document.createElement('b').appendChild(top).parentNode;
    top.style.visibility = 'hidden';
    expect(window.getComputedStyle(leaf).visibility).to.equal('hidden');
  });
});

describe('a style sheet', () => {
  it('lists and edits its rules', () => {
    const { document } = page('<style>@import "a;b"; a{top:0} @media print{b{top:0}}</style>');
    const [sheet] = document.styleSheets;
    sheet.deleteRule(1);
    sheet.insertRule('i{}', 2);
    expect([...sheet.cssRules].map((rule) => [rule.type, rule.cssText])).to.eql([
      [3, '@import "a;b";'],
      [4, '@media print {\n  b { top: 0px; }\n}'],
      [1, 'i { }'],
    ]);
    expectError(() => sheet.insertRule('a{} b{}'), 'SyntaxError');
    expectError(() => sheet.deleteRule(3), 'IndexSizeError');
  });

  it('drops rules that are nested too deep', () => {
    const { window, $ } = page(`<style>${'@media all{'.repeat(5000)}p{top:1px}</style><p>`);
    expect(window.getComputedStyle($('p')).top).to.equal('auto');
  });
});
