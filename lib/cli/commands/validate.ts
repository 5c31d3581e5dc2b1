import type { ParseError } from '../../entries/index';
import { loadSchema, type Schema } from '../../entries/schema';
import { type SaxAttribute, SaxParser } from '../../entries/stream';
import { type Call, type Command, refuseTogether, wholeNumber } from '../command';
import { Input } from '../input';
import { readBytes, streamInto, warnOfUnread } from '../reading';
import type { Findings } from '../report';
import { TROUBLE } from '../status';

const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
const USUAL_MAX_ERRORS = 100;
const ENOUGH = Symbol('enough errors');

export const validate: Command = {
  name: 'validate',
  summary: 'validate files against an XML Schema or their DTD',
  details:
    'With neither option it follows xsi:schemaLocation on the root, or else the doctype.\n' +
    'It may read from the folders of the file and of the schemas, and reads the file as a stream.',
  options: {
    schema: { short: 's', value: 'XSD', repeats: true, help: 'validate against this schema' },
    dtd: { help: 'validate against the DTD that the doctype holds or names' },
    'max-errors': { value: 'N', help: `stop after so many errors in a file (default: ${USUAL_MAX_ERRORS})` },
  },
  examples: ['orders.xml --schema orders.xsd', 'book.xml --dtd --root ../dtds', '*.xml --json'],
  async run(call) {
    refuseTogether(call, 'schema', 'dtd');
    const maxErrors = wholeNumber(call, 'max-errors', [1, Infinity]) ?? USUAL_MAX_ERRORS;
    const given = call.has('schema') ? await readSchema(call) : null;
    if (call.has('schema') && given === null) return;

    await call.report.forEach(call.inputs, async (input, findings) => {
      const options = input.readOptions(input.folder);
      const grammar = given ? 'schema' : call.has('dtd') ? 'dtd' : await grammarNamedBy(input);
      if (grammar === null) {
        const message = 'names neither a schema nor a DTD; give --schema XSD, or use "tridom check"';
        findings.error({ code: 'no-grammar', message }, TROUBLE);
        return null;
      }
      const schema = grammar === 'dtd' ? null : (given ?? loadSchema([], { resolver: options.resolver }));
      const onValidityError = (error: ParseError): void => {
        if (findings.errors.length === maxErrors) throw ENOUGH;
        findings.error(error);
      };
      try {
        await streamInto(
          new SaxParser({}, { ...options, schema, validate: !schema, onValidityError }),
          call,
          input,
        );
      } catch (thrown) {
        if (thrown !== ENOUGH) throw thrown;
        findings.warn(`there are more errors than ${maxErrors}; --max-errors shows them`);
      } finally {
        warnOfUnread(input, findings, given === null);
      }
      return { text: () => (findings.errors.length === 0 ? `${input.name}: valid\n` : ''), json: () => ({}) };
    });
  },
};

/** Null, once the faults are reported, if it cannot be used. */
async function readSchema(call: Call): Promise<Schema | null> {
  const { report } = call;
  const parts = call.values('schema').map((name) => new Input(name, { roots: call.values('root') }));
  const sources: { input: Uint8Array; systemId: string | null }[] = [];
  let schema = null as Schema | null;
  const load = (last: Input, findings: Findings): void => {
    const { resolver } = last.readOptions(...parts.map((part) => part.folder));
    try {
      schema = loadSchema(sources, { resolver });
    } finally {
      warnOfUnread(last, findings, true);
    }
  };
  await report.forEach(parts, async (part, findings) => {
    sources.push({ input: await readBytes(call, part), systemId: part.url });
    if (sources.length === parts.length) load(part, findings);
    return null;
  });
  // Status 1 would say that the documents are at fault.
  if (schema === null) report.status = TROUBLE;
  return schema;
}

/** Reads as far as the root's start tag. */
async function grammarNamedBy(input: Input): Promise<'schema' | 'dtd' | null> {
  let grammar: 'schema' | 'dtd' | null = null;
  const parser = new SaxParser(
    {
      startDTD: () => void (grammar = 'dtd'),
      startElement(_uri, _localName, _name, attributes) {
        if (attributes.some(isSchemaHint)) grammar = 'schema';
        throw ENOUGH;
      },
    },
    input.readOptions(input.folder),
  );
  try {
    for await (const chunk of input.chunks()) parser.write(chunk);
    parser.end();
  } catch (thrown) {
    if (thrown !== ENOUGH) throw thrown;
  }
  return grammar;
}

function isSchemaHint({ uri, localName }: SaxAttribute): boolean {
  return (
    uri === XSI_NAMESPACE && (localName === 'schemaLocation' || localName === 'noNamespaceSchemaLocation')
  );
}
