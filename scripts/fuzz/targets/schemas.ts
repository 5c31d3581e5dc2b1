// An input is a document and then, each after a line of "----", its schema and one that this may bring in.
import assert from 'node:assert';
import { markupMutations } from '../mutations';
import { attempt, readSeeds, type Target } from '../target';

const { DOMException, ParseError, parseXml } = require('tridom');
const { getTypedValue, loadSchema, setTypedValue } = require('tridom/schema');

const codesOf = ({ errors }: { errors: { code: string }[] }) => errors.map(({ code }) => code);

export default {
  seeds: readSeeds('schemas'),
  mutations: markupMutations,
  count: 1000,

  check(input) {
    const [xml, main = '', other = null] = input.split('\n----\n');
    const resolver = () => other && { stringData: other, systemId: 'urn:other' };
    const schema = attempt(() => loadSchema(main, { resolver }), ParseError);
    if (schema instanceof Error) return false;
    const ofText = codesOf(schema.validate(xml));
    const document = attempt(() => parseXml(xml), ParseError);
    if (document instanceof Error) return true;

    assert.deepEqual(codesOf(schema.annotate(document)), ofText, 'The tree and its text have other errors');
    for (const element of document.getElementsByTagName('*')) {
      for (const node of [element, ...element.attributes]) {
        attempt(() => setTypedValue(node, getTypedValue(node)), DOMException);
      }
    }
    return true;
  },
} satisfies Target;
