// https://www.w3.org/TR/xml/#NT-contentspec
import type { OpenEntity } from './cursor';
import type { DtdCursor } from './dtd-cursor';
import type { ContentParticle, ContentSpec, Occurrence } from '../declarations';

interface OpenGroup {
  readonly opening: OpenEntity | null;
  readonly particles: ContentParticle[];
  separator: string | null;
}

export function readContentSpec(source: DtdCursor): ContentSpec {
  const { cursor } = source;
  if (cursor.skip('EMPTY')) return { kind: 'EMPTY' };
  if (cursor.skip('ANY')) return { kind: 'ANY' };
  const opening = cursor.entity;
  if (!cursor.skip('(')) cursor.unexpected('EMPTY, ANY or a content model in parentheses');
  source.skipSpace();
  if (cursor.skip('#PCDATA')) return { kind: 'mixed', names: readMixedNames(source, opening) };
  return { kind: 'children', particle: readGroup(source, opening) };
}

function readMixedNames(source: DtdCursor, opening: OpenEntity | null): string[] {
  const { cursor } = source;
  const names: string[] = [];
  for (source.skipSpace(); cursor.skip('|'); source.skipSpace()) {
    source.skipSpace();
    countParticle(source);
    names.push(cursor.readName('an element name'));
  }
  if (!cursor.skip(')')) cursor.unexpected('"|" or ")" in mixed content');
  source.checkNesting(opening, 'A group');
  if (!cursor.skip('*') && names.length > 0) cursor.unexpected('"*" after mixed content that names elements');
  return names;
}

function readGroup(source: DtdCursor, opening: OpenEntity | null): ContentParticle {
  const { cursor } = source;
  const groups: OpenGroup[] = [{ opening, particles: [], separator: null }];
  for (;;) {
    for (source.skipSpace(); cursor.skip('('); source.skipSpace()) {
      countParticle(source);
      groups.push({ opening: cursor.entity, particles: [], separator: null });
      if (groups.length > cursor.limits.maxContentModelDepth) {
        cursor.exceeded('maxContentModelDepth', 'The nesting of this content model');
      }
    }
    countParticle(source);
    const name = cursor.readName('an element name or "("');
    let particle: ContentParticle = { kind: 'name', name, occurrence: readOccurrence(source) };
    for (source.skipSpace(); cursor.skip(')'); source.skipSpace()) {
      const group = groups.pop()!;
      source.checkNesting(group.opening, 'A group');
      group.particles.push(particle);
      const kind = group.separator === '|' ? 'choice' : 'sequence';
      particle = { kind, particles: group.particles, occurrence: readOccurrence(source) };
      if (groups.length === 0) return particle;
    }
    const group = groups.at(-1)!;
    group.particles.push(particle);
    const allowed = group.separator === null ? [',', '|'] : [group.separator];
    group.separator =
      allowed.find((separator) => cursor.skip(separator)) ??
      cursor.unexpected(`"${allowed.join('", "')}" or ")" in the content model`);
  }
}

function countParticle(source: DtdCursor): void {
  if (++source.particles <= source.cursor.limits.maxContentParticles) return;
  source.cursor.exceeded('maxContentParticles', "The number of names and groups in the DTD's content models");
}

function readOccurrence({ cursor }: DtdCursor): Occurrence {
  return (['?', '*', '+'] as const).find((mark) => cursor.skip(mark)) ?? '';
}
