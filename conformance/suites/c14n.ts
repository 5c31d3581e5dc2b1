// The examples of Canonical XML 1.0 and of Exclusive XML Canonicalization, as libxml2 collects them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectEqual, type Suite } from '../suite';

interface Case {
  id: string;
  exclusive: boolean;
  comments: boolean;
  input: string;
  /** An XML file whose root holds an XPath expression, and declares its prefixes. */
  subset?: string;
  inclusivePrefixes?: string[];
  /** Null where the output is empty. */
  expected: string | null;
}

function check(
  folder: string,
  { exclusive, comments, inclusivePrefixes, input, subset, expected }: Case,
): void {
  const { canonicalize, fileResolver, parseXml } = require('tridom');
  const load = (file: string) =>
    parseXml(readFileSync(join(folder, file)), {
      systemId: join(folder, file),
      resolver: fileResolver({ roots: [folder] }),
    });
  const document = load(input);
  const query = subset && load(subset).documentElement;
  const nodes = query && require('tridom/xpath').select(query.textContent, document, { namespaces: query });
  expectEqual(
    canonicalize(document, { exclusive, comments, inclusivePrefixes, nodes }),
    expected === null ? '' : readFileSync(join(folder, expected), 'utf8'),
  );
}

export default {
  title: 'Canonical XML 1.0 and Exclusive XML Canonicalization',
  data: { folder: 'c14n', repository: 'GNOME/libxml2', commit: 'c8eaf2236ff16667970f96f3f01e119c99d38ab2' },

  tests({ folder }) {
    const cases: Case[] = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
    return cases.map((testCase) => {
      const [module, name] = testCase.id.split('/');
      return { module, name, run: () => check(folder, testCase) };
    });
  },
} satisfies Suite;
