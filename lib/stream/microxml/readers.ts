// The tree, pull and push readers of XML, each set to read MicroXML.
import type { Document } from '../../dom/document';
import type { RuleSetName } from '../../dom/rules';
import { BOOLEAN, checkOptions, describeValue, isInput, type OptionRules, STRING } from '../../ls/arguments';
import { parseInto } from '../../ls/parsing/parse';
import { emptyDocumentFor, shapeContent } from '../../ls/parsing/tree-options';
import { Scanner, type ScanOptions } from '../../xml/scanner';
import type { XmlSink } from '../../xml/sink';
import {
  type AsyncOptions,
  asyncOptionRules,
  kOpenScanner,
  type ReadOptions,
  readOptionRules,
} from '../options';
import { AsyncXmlReader, XmlReader } from '../pull/readers';
import type { SaxHandler } from '../sax/handler';
import { SaxParser } from '../sax/parser';
import type { Source, SyncSource } from '../source';
import { microScanOptions, MicroXmlSink } from './scanning';

export interface MicroXmlOptions extends Pick<ReadOptions, 'systemId' | 'encoding' | 'limits'> {
  /** The rule set of the nodes that are made. Default: 'whatwg'. */
  readonly rules?: RuleSetName;
  /** Comments are no part of the data model, and are left out unless this is set. */
  readonly keepComments?: boolean;
}

const { systemId, encoding, limits } = readOptionRules;
const optionRules: OptionRules<MicroXmlOptions> = {
  systemId,
  encoding,
  limits,
  rules: STRING,
  keepComments: BOOLEAN,
};

/** Parses a MicroXML document, or throws a ParseError. */
export function parseMicroXml(input: string | Uint8Array, options: MicroXmlOptions = {}): Document {
  if (!isInput(input))
    throw new TypeError(`parseMicroXml needs a string or a Uint8Array, but got ${describeValue(input)}`);
  checkOptions(options, optionRules, 'parseMicroXml');
  return parseInto(emptyDocumentFor(options), input, {
    ...microScanOptions,
    systemId: options.systemId?.toString(),
    encoding: options.encoding,
    limits: options.limits,
    through: (builder, scanner) =>
      new MicroXmlSink(shapeContent(builder, { ignoreComments: !options.keepComments }), scanner),
  });
}

const dialect = {
  [kOpenScanner](sink: XmlSink, options: ScanOptions): Scanner {
    const scanner = new Scanner(sink, { ...options, ...microScanOptions, resolveEntity: null });
    scanner.sink = new MicroXmlSink(sink, scanner);
    return scanner;
  },
};

function forPullReader({ keepComments, ...options }: MicroXmlOptions & AsyncOptions): object {
  return { ...options, ...dialect, ignoreComments: !keepComments };
}

/** Reads MicroXML one event at a time. */
export class MicroXmlReader extends XmlReader {
  constructor(source: SyncSource, options: MicroXmlOptions = {}) {
    checkOptions(options, optionRules, 'MicroXmlReader');
    super(source, forPullReader(options));
  }
}

/** A `MicroXmlReader` for any source, streams included. */
export class AsyncMicroXmlReader extends AsyncXmlReader {
  constructor(source: Source, options: MicroXmlOptions & AsyncOptions = {}) {
    checkOptions(options, { ...optionRules, ...asyncOptionRules }, 'AsyncMicroXmlReader');
    super(source, forPullReader(options));
  }
}

/** Is given MicroXML in chunks, and calls a SAX2 handler for what it finds in them. */
export class MicroXmlParser extends SaxParser {
  constructor(handler: SaxHandler, options: Omit<MicroXmlOptions, 'rules' | 'keepComments'> = {}) {
    checkOptions(options, { systemId, encoding, limits }, 'MicroXmlParser');
    super(handler, { ...options, ...dialect });
  }
}
