import { expect } from 'chai';
import fc from 'fast-check';
import { Pattern, PatternSyntaxError } from '../../../lib/validation/datatypes/pattern';

describe('Pattern', () => {
  const cases = [
    ['^a$', ['^a$'], ['a']],
    ['[a-z-[aeiou]]+', ['xyz'], ['axe', '']],
    ['\\i\\c*', ['_a-1', 'é:b'], ['1a']],
    ['\\d{2,3}', ['12', '١٢٣'], ['1', '1234']],
    ['\\p{IsGreek}\\P{Lu}', ['Ωa'], ['ΩA', 'aa']],
    ['.', ['😀'], ['\n', '']],
    ['[^\\s\\-]|', ['a', ''], [' ', '-']],
  ];
  for (const [source, matching, others] of cases) {
    it(`matches ${source} against the whole value`, () => {
      const pattern = new Pattern(source);
      expect([...matching, ...others].filter((text) => pattern.matches(text))).to.eql(matching);
    });
  }

  it('refuses what only other dialects allow', () => {
    for (const source of [
      'a*?',
      '(?:a)',
      '\\b',
      '(a)\\1',
      '[]',
      '[z-a]',
      'a{2,1}',
      '(a',
      '\\p{Foo}',
      '('.repeat(9999),
    ]) {
      expect(() => new Pattern(source), source).to.throw(PatternSyntaxError);
    }
  });

  it('agrees with RegExp where the dialects meet', () => {
    const { expression } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('a', 'b', '[ab]', '[^a]'),
        tie('expression').map((inner) => `(${inner})`),
      ),
      piece: fc
        .tuple(tie('atom'), fc.constantFrom('', '?', '*', '+', '{2}', '{1,3}'))
        .map((parts) => parts.join('')),
      branch: fc.array(tie('piece'), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join('')),
      expression: fc
        .array(tie('branch'), { minLength: 1, maxLength: 2 })
        .map((branches) => branches.join('|')),
    }));
    const texts = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 5 });
    const agrees = (source, text) =>
      new Pattern(source).matches(text) === new RegExp(`^(${source})$`).test(text);
    fc.assert(fc.property(expression, texts, agrees), { seed: 1, numRuns: 500 });
  });

  it('follows many counts at once', () => {
    const start = Array.from({ length: 2000 }, (_, index) => 'ab'[(index ** 2 % 1009) % 2]).join('');
    const pattern = new Pattern('.*a.{200}');
    expect(['a', 'b'].map((letter) => pattern.matches(start + letter + start.slice(-200)))).to.eql([
      true,
      false,
    ]);
  });

  it('takes a run of optional pieces in linear steps', () => {
    const pattern = new Pattern(`${'a?'.repeat(3000)}b`);
    expect([pattern.matches('aaaaab'), pattern.matches('aaaaa')]).to.eql([true, false]);
  });

  it('decides a long value that would make a backtracking matcher run for ever', () => {
    const pattern = new Pattern('([a-z]+ ?)*');
    expect([pattern.matches('a'.repeat(100_000)), pattern.matches(`${'a'.repeat(100_000)}!`)]).to.eql([
      true,
      false,
    ]);
  });
});
