import assert from 'node:assert';
import { assertSameOutcome } from '../documents';
import { markupMutations, textMutations } from '../mutations';
import { attempt, chunksOf, readSeeds, type Target } from '../target';

const { ParseError, parseXml } = require('tridom');
const micro = require('tridom/microxml');
const { DocumentBuilder } = require('tridom/stream');

export default {
  seeds: readSeeds('microxml'),
  mutations: [...textMutations, ...markupMutations],
  count: 2000,

  check(input, random) {
    const document = attempt(() => micro.parseMicroXml(input), ParseError);
    const streamed = attempt(() => {
      const builder = new DocumentBuilder({ ignoreComments: true });
      const parser = new micro.MicroXmlParser(builder);
      for (const chunk of chunksOf(input, random)) parser.write(chunk);
      parser.end();
      return builder.document;
    }, ParseError);
    assertSameOutcome(document, streamed);
    if (document instanceof Error) return false;

    // MicroXML is a subset of XML.
    parseXml(input);
    const written = micro.serializeMicroXml(micro.toMicroJson(document));
    assert(micro.parseMicroXml(written).isEqualNode(document), 'The written text does not read back');
    return true;
  },
} satisfies Target;
