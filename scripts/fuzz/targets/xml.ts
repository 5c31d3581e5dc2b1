import assert from 'node:assert';
import { assertRoundTrip, parseBothWays } from '../documents';
import { markupMutations, textMutations } from '../mutations';
import { attempt, chunksOf, readSeeds, type Target } from '../target';

const { DOMException, DOMParser, ParseError, parseXml } = require('tridom');
const { modifyElements } = require('tridom/stream');

const treeOptions = [
  { rules: 'w3c', entityReferences: true },
  { namespaces: false },
  { mergeText: true, ignoreComments: true },
];

export default {
  seeds: readSeeds('xml'),
  mutations: [...textMutations, ...textMutations, ...markupMutations],
  count: 1200,

  async check(input, random) {
    const options = random.pick(treeOptions);
    const variant = attempt(() => parseXml(input, options), ParseError);
    // The writer may refuse names that clash once their prefixes are resolved.
    const refusals = 'namespaces' in options ? [DOMException] : [];
    if (!(variant instanceof Error)) attempt(() => assertRoundTrip(variant, options), ...refusals);
    attempt(() => String(new DOMParser({ onError() {} }).parseFromString(input, 'text/xml')), ParseError);

    const document = parseBothWays(input, random);
    if (document === null) return false;
    assertRoundTrip(document);
    let passed = '';
    for await (const chunk of modifyElements(chunksOf(input, random), '/*/*', () => {})) passed += chunk;
    assert.equal(passed, input, 'modifyElements changed what it should pass on');
    return true;
  },
} satisfies Target;
