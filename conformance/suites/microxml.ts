// James Clark's MicroXML tests. Each source must give its data model, or else be refused.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ParseError } from '../../lib/entries/index';
import { type MicroElement, parseMicroXml, serializeMicroXml, toMicroJson } from '../../lib/entries/microxml';
import { Described, expectEqual, Mismatch, type Suite } from '../suite';

interface Case {
  readonly id: string;
  readonly source: string;
  readonly result?: MicroElement;
}

const modelOf = (source: string) => toMicroJson(parseMicroXml(source));

function expectModel(source: string, model: MicroElement): void {
  expectEqual(modelOf(source), model);
  expectEqual(modelOf(serializeMicroXml(model)), model, 'wrong result once written and read again');
}

function expectRefusal(source: string): void {
  try {
    parseMicroXml(source);
  } catch (error) {
    if (error instanceof ParseError) return;
    throw error;
  }
  throw new Mismatch('wrong verdict', new Described('a ParseError'), new Described('a document'));
}

const suite: Suite = {
  title: 'MicroXML tests',
  data: {
    folder: 'microxml',
    repository: 'jclark/microxml-js',
    commit: '39b0c0c72eaa955bf10b7b210efbbac25a62c2d4',
    path: '',
  },
  tests({ folder }) {
    const cases: Case[] = JSON.parse(readFileSync(join(folder, 'tests.json'), 'utf8'));
    return cases.map(({ id, source, result }) => ({
      module: result === undefined ? 'refused' : 'accepted',
      name: id,
      run: () => (result === undefined ? expectRefusal(source) : expectModel(source, result)),
    }));
  },
};

export default suite;
