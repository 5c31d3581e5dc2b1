import {
  type Attr,
  type Document,
  EntityReference,
  type LSSerializer,
  type Node,
  parseXml,
} from '../../entries/index';
import { replaceFile } from '../../entries/load-and-save';
import { select } from '../../entries/xpath';
import { type Command, refuseTogether, wholeNumber } from '../command';
import { byteOrderMarkOf, guessEncoding, hasDeclaration, lineEndOf } from '../encodings';
import { readBytes } from '../reading';
import { TROUBLE, UsageError } from '../status';

export const format: Command = {
  name: 'format',
  summary: 'indent XML',
  details:
    'Mixed content, xml:space="preserve", entity references and the DTD are left as they are.\n' +
    'The result has the encoding, the byte order mark and the line ends of the file.',
  options: {
    write: { short: 'w', help: 'replace each file, whole or not at all' },
    check: { help: 'only name the files that would change, and exit with 1 if there are any' },
    indent: { value: 'N|tab', help: 'the indentation of one level (default: 2)' },
  },
  examples: ['orders.xml', '--write --indent 4 *.xml', '--check *.xml'],
  run(call) {
    refuseTogether(call, 'write', 'check');
    const indent = call.value('indent') === 'tab' ? '\t' : (wholeNumber(call, 'indent', [1, 16]) ?? 2);
    const stream = call.has('write') ? call.inputs.find((input) => input.path === null) : undefined;
    if (stream) throw new UsageError('--write needs a file, and cannot replace standard input');

    return call.report.forEach(call.inputs, async (input, findings) => {
      if (call.has('write') && input.size === null) {
        findings.error({ code: 'not-a-file', message: '--write replaces only a regular file' }, TROUBLE);
        return null;
      }
      const original = await readBytes(call, input);
      // These rules tell a default from a written attribute, and keep the entity references in values.
      const document = parseXml(original, { ...input.readOptions(), rules: 'w3c', entityReferences: true });
      const serializer = serializerFor(document, original, indent);
      const formatted = encodeLike(original, document, serializer, input.encoding);
      const changed = !formatted.equals(original);
      if (call.has('write') && changed) replaceFile(input.path!, formatted);

      if (call.has('write') || call.has('check')) {
        const verdict = call.has('write') ? 'formatted' : 'not formatted';
        const text = (): string => (changed ? `${input.name}: ${verdict}\n` : '');
        return { text, json: () => ({ changed }), fails: changed && call.has('check') };
      }
      return {
        text: () => (process.stdout.isTTY ? textOf(document, serializer) : formatted),
        json: () => ({ changed, output: textOf(document, serializer) }),
      };
    });
  },
};

function serializerFor(document: Document, original: Buffer, indent: number | string): LSSerializer {
  // A default is not written, so it would not keep the writer from indenting.
  if (document.doctype !== null) {
    for (const space of select<Attr>('//@xml:space[. = "preserve"]', document)) {
      if (!space.specified && !isInEntity(space)) space.value = 'preserve';
    }
  }
  const serializer = document.implementation.createLSSerializer();
  serializer.domConfig.setParameter('format-pretty-print', true);
  serializer.domConfig.setParameter('normalize-characters', false);
  serializer.domConfig.setParameter('xml-declaration', hasDeclaration(original));
  serializer.indent = indent;
  serializer.newLine = lineEndOf(original);
  return serializer;
}

function textOf(document: Document, serializer: LSSerializer): string {
  let text = '';
  serializer.write(document, { encoding: 'UTF-8', characterStream: { write: (part) => (text += part) } });
  return text;
}

function encodeLike(original: Buffer, document: Document, serializer: LSSerializer, forced?: string): Buffer {
  const actual = document.inputEncoding ?? 'UTF-8';
  const encoding = (forced ? null : document.xmlEncoding) ?? actual.replace(/[BL]E$/, '');
  const parts: Uint8Array[] = [];
  serializer.write(document, { encoding, byteStream: { write: (part) => parts.push(part) } });
  const bytes = Buffer.concat(parts);
  // Plain UTF-16 and UTF-32 are written big-endian.
  const written = guessEncoding(bytes);
  if (written.endsWith('BE') && guessEncoding(original).endsWith('LE'))
    bytes[written === 'UTF-32BE' ? 'swap32' : 'swap16']();
  return Buffer.concat([byteOrderMarkOf(original), bytes.subarray(byteOrderMarkOf(bytes).length)]);
}

function isInEntity(attribute: Attr): boolean {
  let node: Node | null = attribute.ownerElement;
  while (node !== null && !(node instanceof EntityReference)) node = node.parentNode;
  return node !== null;
}
