// What must hold for any XML, whichever target made it.
import assert from 'node:assert';
import type { Document } from '../../lib/entries/index';
import type { Random } from './random';
import { attempt, chunksOf } from './target';

const { canonicalize, DOMException, ParseError, parseXml, serialize } = require('tridom');
const { DocumentBuilder, parseSax } = require('tridom/stream');

/** Two ways of reading one input must give equal trees, or the same error. */
export function assertSameOutcome(first: Document | Error, second: Document | Error): void {
  const describe = (outcome: Document | Error) => (outcome instanceof Error ? outcome.message : 'a tree');
  assert.equal(describe(second), describe(first));
  if (first instanceof Error) return;
  assert.equal(String((second as Document).documentElement), String(first.documentElement));
}

/** Reads the input whole and in chunks. Null if both refuse it. */
export function parseBothWays(input: string | Uint8Array, random: Random, options = {}): Document | null {
  const whole = attempt(() => parseXml(input, options), ParseError);
  const builder = new DocumentBuilder();
  const saxOptions = { ...options, namespacePrefixes: true };
  const streamed = attempt(() => parseSax(chunksOf(input, random), builder, saxOptions), ParseError);
  assertSameOutcome(whole, streamed instanceof Error ? streamed : builder.document);
  return whole instanceof Error ? null : whole;
}

/** A parsed tree can be written, and reads back as it was. */
export function assertRoundTrip(document: Document, options = {}): void {
  const written = serialize(document);
  assert.equal(serialize(parseXml(written, options)), written, 'The written text does not read back');
  assert(document.cloneNode(true).isEqualNode(document), 'The clone differs');
  assert.equal(serialize(document), written, 'Reading the tree changed how it is written');
  attempt(() => canonicalize(document), DOMException);
}
