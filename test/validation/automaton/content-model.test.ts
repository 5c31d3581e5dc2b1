import { expect } from 'chai';
import fc from 'fast-check';
import { findAmbiguity } from '../../../lib/validation/automaton/ambiguity';
import { ContentModel } from '../../../lib/validation/automaton/content-model';

const term = (name, min = 1, max = 1) => ({ kind: 'term', term: name, min, max });
const group =
  (kind) =>
  (particles, min = 1, max = 1) => ({ kind, particles, min, max });
const [sequence, choice, all] = ['sequence', 'choice', 'all'].map(group);

const compile = (particle) => new ContentModel(particle, (name, input) => name === '*' || name === input);
const accepts = (particle, input) => compile(particle).run(input)?.canEnd ?? false;
const ambiguity = (particle) =>
  findAmbiguity(compile(particle), {
    inputsOf: (name) => (name === '*' ? null : [name]),
    wildcardsOverlap: () => true,
  });

/** The offsets at which a match that starts at one of `starts` can end, straight from the definition. */
function ends(particle, input, starts) {
  const once = (from) => {
    if (particle.kind === 'term') return from.filter((at) => input[at] === particle.term).map((at) => at + 1);
    if (particle.kind === 'choice') return particle.particles.flatMap((child) => ends(child, input, from));
    return particle.particles.reduce((at, child) => ends(child, input, at), from);
  };
  const found = new Set();
  for (let count = 0; count <= Math.min(particle.max, particle.min + input.length); count++) {
    if (count >= particle.min) starts.forEach((at) => found.add(at));
    starts = [...new Set(once(starts))];
  }
  return [...found];
}

const bounds = fc
  .tuple(fc.nat(3), fc.constantFrom(0, 0, 1, 2, Infinity))
  .map(([min, more]) => [min, Math.max(1, min + more)]);
const particles = (depth) => {
  const leaf = fc.tuple(fc.constantFrom('a', 'b'), bounds).map(([name, range]) => term(name, ...range));
  if (depth === 0) return leaf;
  const children = fc.array(particles(depth - 1), { minLength: 1, maxLength: 2 });
  const groups = fc.tuple(fc.constantFrom(sequence, choice), children, bounds);
  return fc.oneof(
    leaf,
    groups.map(([make, members, range]) => make(members, ...range)),
  );
};

describe('ContentModel', () => {
  it('accepts exactly what the definition does', () => {
    const inputs = fc.array(fc.constantFrom('a', 'a', 'a', 'b'), { maxLength: 14 });
    fc.assert(
      fc.property(particles(3), inputs, (particle, input) => {
        expect(accepts(particle, input)).to.equal(ends(particle, input, [0]).includes(input.length));
      }),
      { seed: 7, numRuns: 3000 },
    );
  });

  it('says what may come next', () => {
    const model = compile(sequence([term('a'), term('b', 0, 2), choice([term('c'), term('d')])]));
    expect(model.run('a').expected()).to.deep.equal(['b', 'c', 'd']);
    expect(model.run('abb').expected()).to.deep.equal(['c', 'd']);
    expect(model.run('ac').expected()).to.deep.equal([]);
    expect(model.terms).to.deep.equal(['a', 'b', 'c', 'd']);
  });

  it('takes the members of an all group in any order, once each', () => {
    const particle = all([term('a'), term('b', 0), term('c')], 0);
    const valid = ['', 'ca', 'bca', 'a', 'aca', 'b'].filter((input) => accepts(particle, input));
    expect(valid).to.deep.equal(['', 'ca', 'bca']);
  });

  it('matches nothing with an empty choice', () => {
    expect(accepts(choice([]), '')).to.equal(false);
    expect(accepts(choice([], 0), '')).to.equal(true);
  });

  it('counts large and nested occurrences', () => {
    const nested = sequence([term('a', 2, 3)], 2000, 3000);
    const verdicts = [3999, 4000, 9000, 9001].map((length) => accepts(nested, 'a'.repeat(length)));
    expect(verdicts).to.deep.equal([false, true, true, false]);
    expect(accepts(sequence([term('a', 1, 1e9)], 1, 1e9), 'a'.repeat(5000))).to.equal(true);
  });
});

describe('findAmbiguity', () => {
  it('finds terms that compete', () => {
    expect(ambiguity(sequence([term('a', 0), term('a')]))).to.deep.equal(['a', 'a']);
    expect(ambiguity(choice([term('a'), term('*')]))).to.deep.equal(['a', '*']);
    expect(ambiguity(all([term('a'), term('a')]))).to.deep.equal(['a', 'a']);
    expect(ambiguity(sequence([term('a'), term('b'), term('a', 0)], 2, 2))).to.deep.equal(['a', 'a']);
  });

  it('lets an exact count settle the matter', () => {
    expect(ambiguity(sequence([term('a', 2, 2), term('a')]))).to.equal(null);
    expect(ambiguity(sequence([choice([term('a', 2, 3), term('b')], 2, 2), term('b')]))).to.equal(null);
    expect(ambiguity(sequence([choice([term('a', 1, 2), term('b')], 2, 2), term('b')]))).to.not.equal(null);
  });

  it('allows one term to be reached in two ways', () => {
    expect(ambiguity(sequence([term('a', 1, 2)], 1, 2))).to.equal(null);
  });
});
