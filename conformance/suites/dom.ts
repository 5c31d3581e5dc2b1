import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { readDescription } from '../dom/description';
import { loadImplementation } from '../dom/implementations';
import { runDescription } from '../dom/interpreter';
import { implementationNames, type Suite } from '../suite';

const modules = [
  'level1/core',
  'level1/html',
  'level2/core',
  'level2/events',
  'level2/html',
  'level3/core',
  'level3/events',
  'level3/ls',
  'level3/validation',
  'level3/xpath',
];

export default {
  title: 'W3C DOM Conformance Test Suites',
  data: {
    folder: 'domts',
    repository: 'tenderlove/dom-test-suite',
    commit: 'c28bfab0e66a8b9125e690dd2e6c08c8e367553e',
    path: 'tests',
  },
  implementations: implementationNames,

  *tests({ folder, implementation: implementationName }) {
    const implementation = loadImplementation(implementationName);
    for (const module of modules) {
      const isHtml = module.endsWith('/html');
      const members = readDescription(join(folder, module, 'alltests.xml')).children;
      // level1/html lists one test that the suite does not have.
      const paths = members.map(({ attributes }) => join(folder, module, attributes.href)).filter(existsSync);
      for (const path of paths) {
        const fixtures = [
          join(dirname(path), 'files'),
          ...(isHtml ? [join(folder, 'level1/html/files')] : []),
        ];
        yield {
          module,
          name: basename(path, '.xml'),
          run: () => runDescription(readDescription(path), { implementation, fixtures, isHtml }),
        };
      }
    }
  },
} satisfies Suite;
