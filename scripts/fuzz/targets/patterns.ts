import { escapeXml } from '../../support/text';
import { textMutations } from '../mutations';
import { attempt, readSeeds, type Target } from '../target';

const { ParseError } = require('tridom');
const { loadSchema } = require('tridom/schema');

const schemaWith = (pattern: string) => `<schema xmlns="http://www.w3.org/2001/XMLSchema">
  <element name="r"><simpleType><restriction base="string">
    <pattern value="${escapeXml(pattern)}"/>
  </restriction></simpleType></element>
</schema>`;

const ALPHABETS = ['a', 'ab', 'abc ', '019-', 'aZé𐀀\n.@'].map((letters) => [...letters]);

export default {
  seeds: readSeeds('patterns'),
  mutations: textMutations,
  count: 2000,

  check(input, random) {
    const schema = attempt(() => loadSchema(schemaWith(input)), ParseError);
    if (schema instanceof Error) return false;
    for (const alphabet of ALPHABETS) {
      const text = Array.from({ length: random.size(1000) - 1 }, () => random.pick(alphabet)).join('');
      schema.validate(`<r>${text}</r>`);
    }
    return true;
  },
} satisfies Target;
