// An input is a document and then, each after a line of "----", its external subset and an external entity.
import assert from 'node:assert';
import { assertRoundTrip, parseBothWays } from '../documents';
import { markupMutations, textMutations } from '../mutations';
import { attempt, chunksOf, readSeeds, type Target } from '../target';

const { parseXml, ValidityError } = require('tridom');
const { parseSax } = require('tridom/stream');

export default {
  seeds: readSeeds('dtd'),
  mutations: [...textMutations, ...markupMutations],
  count: 1000,

  check(input, random) {
    const [xml, subset = null, entity = null] = input.split('\n----\n');
    const resolver = (_type: string, _namespace: string, _publicId: string, systemId: string) =>
      systemId.endsWith('.dtd') ? subset : entity;
    const document = parseBothWays(xml, random, { resolver });
    if (document === null) return false;
    assertRoundTrip(document, { resolver });

    const options = { resolver, validate: true };
    const isValid = !(attempt(() => parseXml(xml, options), ValidityError) instanceof Error);
    let errors = 0;
    parseSax(chunksOf(xml, random), {}, { ...options, onValidityError: () => errors++ });
    assert.equal(errors === 0, isValid, 'The stream and the parser disagree on validity');

    const kept = parseXml(xml, { resolver, rules: 'w3c', entityReferences: true });
    for (const { textContent } of kept.doctype?.entities ?? []) assert.equal(typeof textContent, 'string');
    kept.domConfig.setParameter('validate', true);
    kept.normalizeDocument();
    return true;
  },
} satisfies Target;
