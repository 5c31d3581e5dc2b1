// Real documents must come back from each way of writing them as an equal tree.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Document } from '../../lib/entries/index';
import { expectEqual, type Suite } from '../suite';

const writers: Record<string, (document: Document) => string | Uint8Array> = {
  serialize: (document) => require('tridom').serialize(document),
  toString: (document) => document.toString(),
  'LSSerializer in Latin-1'(document) {
    const chunks: Uint8Array[] = [];
    const serializer = document.implementation.createLSSerializer();
    serializer.domConfig.setParameter('normalize-characters', false);
    serializer.write(document, { byteStream: { write: (bytes) => chunks.push(bytes) }, encoding: 'latin1' });
    return Buffer.concat(chunks);
  },
};

function roundTrip(path: string): void {
  const { parseXml } = require('tridom');
  const document = parseXml(readFileSync(path));
  // The first writer meets a tree that is still deferred, and the comparison then reads all of it.
  for (const [name, write] of Object.entries(writers)) {
    expectEqual(parseXml(write(document)).isEqualNode(document), true, `${name} changed the tree`);
  }
  const { DocumentBuilder, replaySax } = require('tridom/stream');
  const builder = new DocumentBuilder();
  replaySax(document, builder);
  expectEqual(builder.document.isEqualNode(document), true, 'SAX events changed the tree');
}

export default {
  title: 'Round trips of real documents',
  data: { folder: 'corpus', origin: "any XML files, such as those of Debian's khronos-api and libgtk-3-dev" },

  tests: ({ folder }) =>
    readdirSync(folder)
      .filter((name) => !/\.(md|html)$/.test(name))
      .map((name) => ({ module: 'round-trip', name, run: () => roundTrip(join(folder, name)) })),
} satisfies Suite;
