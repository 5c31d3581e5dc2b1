// The header of a snapshot and the sections after it. docs/snapshot-format.md defines the format.
import { xxh32 } from './checksum';
import { damaged, SnapshotError } from './error';

const MAGIC = [0x89, 0x54, 0x44, 0x53, 0x0d, 0x0a, 0x1a, 0x0a];
const VERSION = 1;
const SECTION_NAMES = ['description', 'lengths', 'ascii', 'nodes', 'positions'] as const;

const VERSION_AT = 8;
const CHECKSUM_AT = 12;
const SIZES_AT = 16;
const HEADER_SIZE = SIZES_AT + SECTION_NAMES.length * 4;

export type Sections = Readonly<Record<(typeof SECTION_NAMES)[number], Uint8Array>>;

export function pack(sections: Sections): Uint8Array {
  const parts = SECTION_NAMES.map((name) => sections[name]);
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, HEADER_SIZE));
  const header = new DataView(bytes.buffer);
  bytes.set(MAGIC);
  header.setUint32(VERSION_AT, VERSION, true);
  let end = HEADER_SIZE;
  for (const [index, part] of parts.entries()) {
    header.setUint32(SIZES_AT + index * 4, part.length, true);
    bytes.set(part, end);
    end += part.length;
  }
  header.setUint32(CHECKSUM_AT, xxh32(bytes.subarray(SIZES_AT)), true);
  return bytes;
}

/** The sections are views of the bytes. */
export function unpack(given: Uint8Array): Sections {
  // A Buffer's methods differ from those of a plain array.
  const bytes = new Uint8Array(given.buffer, given.byteOffset, given.length);
  if (!MAGIC.every((byte, at) => bytes[at] === byte)) {
    throw new SnapshotError('not-a-snapshot', 'These bytes are no tridom snapshot, or were changed as text');
  }
  if (bytes.length < SIZES_AT) damaged('it ends within its header');
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = header.getUint32(VERSION_AT, true);
  if (version > VERSION) {
    const message = `The snapshot has format version ${version}, and this tridom opens up to ${VERSION}; upgrade it, or parse the document again`;
    throw new SnapshotError('newer-version', message);
  }
  if (version === 0) damaged('its version is 0');
  if (bytes.length < HEADER_SIZE) damaged('it ends within its header');

  let end = HEADER_SIZE;
  const sections = SECTION_NAMES.map((name, index) => [
    name,
    bytes.subarray(end, (end += header.getUint32(SIZES_AT + index * 4, true))),
  ]);
  if (end !== bytes.length) damaged(`it has ${bytes.length} bytes, and its header says ${end}`);
  if (xxh32(bytes.subarray(SIZES_AT)) !== header.getUint32(CHECKSUM_AT, true))
    damaged('its checksum does not match');
  return Object.fromEntries(sections);
}
