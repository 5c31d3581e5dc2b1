// An input holds the sections of a snapshot. They are packed anew, so that no checksum stops a mutation.
import { pack, type Sections, unpack } from '../../../lib/toolkit/snapshot/container';
import { byteMutations } from '../mutations';
import { attempt, readSeeds, type Target } from '../target';

const { DOMException, parseXml, serialize } = require('tridom');
const { parseHtml } = require('tridom/html');
const { descendants, openSnapshot, SnapshotError, toSnapshot } = require('tridom/toolkit');

/** No byte has this value. */
const SEPARATOR = '\u0100';

const texts = [...readSeeds('xml'), readSeeds('dtd')[0]];
const snapshots = [
  ...texts.map((xml) => parseXml(xml)),
  ...texts.map((xml) => parseXml(xml, { rules: 'w3c', entityReferences: true })),
  parseHtml('<!doctype html><p id=a>é<template><b>x</b></template><div><template shadowrootmode=open><slot>'),
].map((document) => unpack(toSnapshot(document)));

function sectionsOf(input: string): Sections {
  const parts = input.split(SEPARATOR);
  const entries = Object.keys(snapshots[0]).map((name, at) => [name, Buffer.from(parts[at] ?? '', 'latin1')]);
  return Object.fromEntries(entries);
}

export default {
  seeds: snapshots.map((sections) =>
    Object.values(sections)
      .map((bytes) => Buffer.from(bytes).toString('latin1'))
      .join(SEPARATOR),
  ),
  mutations: byteMutations,
  count: 2000,

  check(input, random) {
    const options = random.pick([{}, { elementFactory: () => null }]);
    const document = attempt(() => openSnapshot(pack(sectionsOf(input)), options), SnapshotError);
    if (document instanceof Error) return false;
    attempt(() => serialize(document), DOMException);
    for (const node of descendants(document)) void [node.textContent, node.lineNumber, node.baseURI];
    for (const entity of document.doctype?.entities ?? []) void entity.textContent;
    document.getElementById('p1');
    openSnapshot(toSnapshot(document.cloneNode(true)));
    return true;
  },
} satisfies Target;
