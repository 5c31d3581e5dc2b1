import type { NodeImpl } from '../../dom/node';
import { documentOf, toNode } from '../../dom/tree';
import { kOrigin } from '../../dom/internals';
import { defineInterface, toNullableString, wrongType } from '../../dom/web-idl';
import { type Encoder, encoderFor } from '../../xml/encoding/encoders';
import { checkOptions } from '../arguments';
import { DOMConfiguration, settingsOf } from '../configuration/dom-configuration';
import { serializerDefaults } from '../configuration/parameters';
import type { LSSerializerFilter } from '../constants';
import { replaceFileUrl, toUrl } from '../files/file-urls';
import { checkFilter } from '../filters';
import { formatOptionRules, type FormatOptions } from '../serialize';
import { Save } from './save';

/** Where XML goes. The first of the two streams and `systemId` that is set is the one written to. */
export interface LSOutput {
  characterStream?: { write(text: string): unknown } | null;
  byteStream?: { write(bytes: Uint8Array): unknown } | null;
  /** A `file:` URL or a path. */
  systemId?: string | null;
  /** By default that in which the document was read, or else UTF-8. */
  encoding?: string | null;
}

const kNewLine = Symbol('newLine');

/**
 * https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSSerializer
 *
 * Nothing is written unless all of the node can be.
 */
export class LSSerializer {
  readonly domConfig = new DOMConfiguration(serializerDefaults);
  filter: LSSerializerFilter | null = null;
  /** One level of indentation under `format-pretty-print`, as for `serialize`. Not in the standard. */
  indent: number | string = 2;
  [kNewLine] = '\n';

  /** Null gives back the default, a line feed. */
  get newLine(): string {
    return this[kNewLine];
  }

  set newLine(newLine: string | null) {
    this[kNewLine] = toNullableString(newLine) ?? '\n';
  }

  /** The declaration says UTF-16, as the standard has it for strings. */
  writeToString(node: NodeImpl): string {
    return begin(this).textOf(toNode(node, 'writeToString'), encoderFor('UTF-16')!);
  }

  write(node: NodeImpl, destination: LSOutput): boolean {
    const root = toNode(node, 'write');
    if (typeof destination !== 'object' || destination === null)
      wrongType(destination, 'an LSOutput', 'write');
    const { characterStream, byteStream, systemId } = destination;
    const save: Save = begin(this);
    if (!characterStream && !byteStream && !systemId) {
      const message = 'The LSOutput has no characterStream, byteStream or systemId';
      save.reporter.fatal({ type: 'no-output-specified', message });
    }
    const encoder = chooseEncoder(root, destination, save);
    const text = save.textOf(root, encoder);
    save.reporter.attempt('unwritable-output', () => {
      if (characterStream) return characterStream.write(text);
      const bytes = encoder.encode(encoder.needsByteOrderMark ? `\uFEFF${text}` : text);
      return byteStream ? byteStream.write(bytes) : replaceFileUrl(toUrl(systemId!), bytes);
    });
    return true;
  }

  /** Writes to a `file:` URL or a path. The file is replaced whole or not at all. */
  writeToURI(node: NodeImpl, uri: string | URL): boolean {
    if (typeof uri !== 'string' && !(uri instanceof URL)) wrongType(uri, 'a URL or a path', 'writeToURI');
    return this.write(node, { systemId: String(uri) });
  }
}
defineInterface(LSSerializer, 'LSSerializer');

function begin(serializer: LSSerializer): Save {
  checkFilter(serializer.filter);
  const { filter, newLine, indent } = serializer;
  checkOptions<FormatOptions>({ indent }, formatOptionRules, 'LSSerializer');
  return new Save(settingsOf(serializer.domConfig), filter ?? null, newLine, indent);
}

function chooseEncoder(node: NodeImpl, { encoding }: LSOutput, { settings, reporter }: Save): Encoder {
  if (encoding) {
    const message = `Cannot write the encoding "${encoding}"`;
    return encoderFor(encoding) ?? reporter.fatal({ type: 'unsupported-encoding', message });
  }
  const { inputEncoding, declaration } = documentOf(node)[kOrigin];
  const inherited = settings['canonical-form'] ? null : (inputEncoding ?? declaration?.encoding);
  // A parser names the byte order that it found, but such a file was declared as UTF-16 and had a mark.
  return encoderFor(inherited?.replace(/[BL]E$/i, '') ?? 'UTF-8') ?? encoderFor('UTF-8')!;
}
