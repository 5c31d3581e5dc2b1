import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Schema } from '../../lib/entries/schema';
import { Described, Mismatch, type Suite } from '../suite';

interface Group {
  id: string;
  schemas: string[];
  schemaValid: boolean;
  instances: { path: string; valid: boolean }[];
}

/** Each contributor's tests have a folder, such as `msData`. */
const moduleOf = (group: Group) => group.schemas[0].replace(/Data\/.*/, '');

function expectVerdict(valid: boolean, errors: readonly { code: string; message: string }[]): void {
  if (valid === (errors.length === 0)) return;
  const actual = valid ? `${errors[0].code}: ${errors[0].message}` : 'valid';
  throw new Mismatch('wrong verdict', new Described(valid ? 'valid' : 'invalid'), new Described(actual));
}

export default {
  title: 'W3C XML Schema Test Suite',
  data: { folder: 'xsts', repository: 'w3c/xsdtests', commit: 'cbd5cadce72d12bfb27d47a53b7e829683edcf2b' },

  *tests({ folder }) {
    const { fileResolver } = require('tridom');
    const { loadSchema, SchemaError } = require('tridom/schema');
    const resolver = fileResolver({ roots: [folder] });
    const urlOf = (path: string) => pathToFileURL(join(folder, path));

    // A group's tests run one after another, so only its schema is kept.
    let last: { group: Group; schema: Schema } | undefined;
    function schemaOf(group: Group): Schema {
      if (last?.group !== group) last = { group, schema: loadSchema(group.schemas.map(urlOf), { resolver }) };
      return last.schema;
    }

    function errorsIn(group: Group) {
      try {
        schemaOf(group);
        return [];
      } catch (error) {
        if (error instanceof SchemaError) return error.errors;
        throw error;
      }
    }

    for (const group of JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')) as Group[]) {
      const module = moduleOf(group);
      yield { module, name: group.id, run: () => expectVerdict(group.schemaValid, errorsIn(group)) };
      for (const [index, { path, valid }] of group.instances.entries()) {
        const run = () => expectVerdict(valid, schemaOf(group).validate(urlOf(path)).errors);
        yield { module, name: `${group.id}/${index + 1}`, run };
      }
    }
  },
} satisfies Suite;
