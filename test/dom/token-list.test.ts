import { expect } from 'chai';
import fc from 'fast-check';
import { parseXml } from '../../lib/entries';
import { expectError } from './support';

const element = (attributes = '') => parseXml(`<a ${attributes}/>`).documentElement;

describe('classList', () => {
  it('is a live, indexed set of the tokens in the attribute', () => {
    const a = element('class=" b a  b"');
    const list = a.classList;
    expect([[...list], list[1], list[2], String(list)]).to.eql([['b', 'a'], 'a', undefined, ' b a  b']);
    a.className = 'c';
    expect([list.length, list.contains('c'), a.classList === list]).to.eql([1, true, true]);
    a.classList = 'd e';
    expect(Object.keys(list)).to.eql(['0', '1']);
  });

  it('adds no attribute for nothing, and leaves it alone when a toggle changes nothing', () => {
    const [bare, spaced] = [element(), element('class="a  a"')];
    bare.classList.remove('a');
    expect(bare.hasAttribute('class')).to.equal(false);
    expect([spaced.classList.toggle('a', true), spaced.className]).to.eql([true, 'a  a']);
  });

  it('replaces in the place of whichever token comes first', () => {
    const a = element('class="a b c"');
    expect([a.classList.replace('c', 'a'), a.classList.replace('x', 'y'), a.className]).to.eql([
      true,
      false,
      'a b',
    ]);
  });

  it('checks every token before it changes anything', () => {
    const a = element();
    expectError(() => a.classList.add('a', ''), 'SyntaxError');
    expectError(() => a.classList.add('a', 'b c'), 'InvalidCharacterError');
    expectError(() => a.classList.replace(' ', ''), 'SyntaxError');
    expect(() => a.classList.supports('a')).to.throw(TypeError);
    expect(a.hasAttribute('class')).to.equal(false);
  });

  it('behaves as a Set does', () => {
    const step = fc.tuple(fc.constantFrom('add', 'remove', 'toggle'), fc.constantFrom('a', 'b', '__proto__'));
    const property = fc.property(fc.array(step), (steps) => {
      const [a, model] = [element(), new Set()];
      for (const [method, token] of steps) {
        a.classList[method](token);
        model[method === 'add' || (method === 'toggle' && !model.has(token)) ? 'add' : 'delete'](token);
      }
      expect(a.className).to.equal([...model].join(' '));
    });
    fc.assert(property, { seed: 1 });
  });
});
