import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DOMImplementationRegistry } from '../../lib/entries/index';

export const implementation = DOMImplementationRegistry.getDOMImplementation('XML 3.0 LS 3.0');

export function configure(owner, parameters = {}) {
  for (const [name, value] of Object.entries(parameters)) owner.domConfig.setParameter(name, value);
  return owner;
}

export const parserWith = (parameters?, mode = 1) =>
  configure(implementation.createLSParser(mode, null), parameters);

export const serializerWith = (parameters?) =>
  configure(implementation.createLSSerializer(), { 'xml-declaration': false, ...parameters });

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** Gives each test a new folder with these files, and returns a function from a name to its path. */
export function useFolder(files = {}) {
  let folder;
  beforeEach(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'tridom é #1 ')));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
  });
  afterEach(() => rmSync(folder, { recursive: true }));
  return (name = '') => join(folder, name);
}
