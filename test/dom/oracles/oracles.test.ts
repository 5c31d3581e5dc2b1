// Seeded random operations, played on tridom and on another DOM. Set ORACLE_RUNS for a longer search.
import { expect } from 'chai';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import * as slimdom from 'slimdom';
import { MutationObserver, parseXml } from '../../../lib/entries/index';
import { descendants } from '../support';
import { edits, pick, rangeCalls, traversalCalls, World } from './world';

const tridom = { parse: parseXml, MutationObserver };
const scripts = fc.array(fc.tuple(...Array.from({ length: 5 }, () => fc.noBias(fc.nat()))), {
  minLength: 40,
  maxLength: 40,
});
const settings = { seed: 3, numRuns: Number(process.env.ORACLE_RUNS ?? 40), endOnFailure: true };

/** `departs` tells the steps at which the oracle is known to leave the standard. They are not played. */
function compare(oracle, calls, facets, departs) {
  const hasTraversal = facets.includes('iterators');
  const property = fc.property(scripts, (script) => {
    const worlds = [tridom, oracle].map((dom) => new World(dom, hasTraversal));
    for (const step of script) {
      const name = pick(Object.keys(calls), step[0]);
      if (departs(name, worlds[0].operands(step), worlds[0])) continue;
      const [ours, theirs] = worlds.map((world) => world.play(calls[name], step));
      for (const facet of facets) expect(ours[facet], `${facet} after ${name}`).to.deep.equal(theirs[facet]);
    }
  });
  fc.assert(property, settings);
}

describe('random operations', () => {
  it('give the trees, errors, ranges and records that slimdom gives', () => {
    const oracle = { parse: slimdom.parseXmlDocument, MutationObserver: slimdom.MutationObserver };
    compare(
      oracle,
      { ...edits, ...rangeCalls },
      ['outcome', 'nodes', 'ranges', 'records'],
      (name, { node, other, child, range }, { ranges }) => {
        switch (name) {
          // It names the new node as its own previous sibling. We name the real one.
          case 'replaceChild':
            return child?.previousSibling === other;
          case 'replaceWith':
            return node.previousSibling === other;
          // It leaves ranges behind in empty text, and miscounts the offsets of those in a parent.
          case 'normalize': {
            const holders = ranges.flatMap((each) => [each.startContainer, each.endContainer]);
            const isRisky = (text) =>
              text.data === '' || (text.nextSibling?.nodeType === 3 && holders.includes(text.parentNode));
            return descendants(node).some((each) => each.nodeType === 3 && isRisky(each));
          }
          // It lets text be inserted into itself.
          case 'surroundContents':
            return range.startContainer === node;
          default:
            return false;
        }
      },
    );
  });

  describe('beside jsdom', () => {
    let oracle;
    before(() => {
      const { DOMParser, MutationObserver } = new JSDOM('').window;
      oracle = { parse: (xml) => new DOMParser().parseFromString(xml, 'application/xml'), MutationObserver };
    });

    it('give the same ranges', () => {
      // Its insertion moves the start of a range that only ends in the parent.
      const departs = (name) => name === 'insertNode' || name === 'surroundContents';
      compare(oracle, rangeCalls, ['outcome', 'nodes', 'ranges'], departs);
    });

    it('give the same iterators and walkers', () => {
      const calls = { ...edits, ...traversalCalls };
      compare(
        oracle,
        calls,
        ['outcome', 'nodes', 'iterators', 'walkers'],
        (name, { node, other }, { iterators }) => {
          // It normalizes a text node's siblings.
          if (name === 'normalize') return node.nodeType === 3;
          // It moves an iterator out of a root that leaves with its ancestor, and loses one whose root is adopted.
          const holdsRoot = (moved) =>
            iterators.some(({ root }) => root !== root.ownerDocument && moved.contains(root));
          return name in edits && (holdsRoot(node) || holdsRoot(other));
        },
      );
    });
  });
});
