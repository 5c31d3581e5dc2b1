import { Document } from '../../dom/document';
import { ruleSetNamed, type RuleSetName } from '../../dom/rules';
import { defineInterface } from '../../dom/web-idl';
import { ForwardingSink } from '../../validation/forwarding-sink';
import type { Limits } from '../../xml/limits';
import { ParseError } from '../../xml/parse-error';
import type { XmlDeclaration } from '../../xml/sink';
import { describeValue, hasByteOrderMark, isInput } from '../arguments';
import { parseInto, type ParsePlan } from '../parsing/parse';
import { type ContentType, readContentType } from './content-type';
import { MIME_TYPE, NAMESPACE } from './conventions';
import { FaultReporter, type HandlerOptions } from './error-handlers';
import { parseHtml } from './parse-html';

/** All but `rules` and `normalizeLineEndings` apply to XML only. */
export interface DOMParserOptions extends HandlerOptions {
  /** Default: 'whatwg'. */
  rules?: RuleSetName;
  /** Prefixes that need no declaration, and their namespaces. The default namespace has the prefix ''. */
  xmlns?: Readonly<Record<string, string | null | undefined>>;
  /** Is applied to a string before it is parsed, in place of XML's own rule for line ends. */
  normalizeLineEndings?: (source: string) => string;
  /** Makes nodes of the XML declaration (an instruction named `xml`) and of the white space before the root. */
  prologNodes?: boolean;
  /** Refuse a document that has a doctype. */
  disallowDoctype?: boolean;
  limits?: Limits;
}

/** The parser for code written for @xmldom/xmldom. It builds the standard tree, and throws a ParseError. */
export class DOMParser {
  /** Stands in for each option that a parser was not given, also in parsers that exist already. */
  static defaultOptions: DOMParserOptions = {};

  readonly #options: DOMParserOptions;

  constructor(options?: DOMParserOptions | null) {
    this.#options = options ?? {};
    const internal = ['domBuilder', 'domHandler'].find((name) => Reflect.get(this.#options, name));
    if (internal) throw new TypeError(`There is no option "${internal}"; for SAX events see tridom/stream`);
  }

  /** Parses XML, unless the type is `text/html`. Bytes are decoded by the type's charset, if it has one. */
  parseFromString(source: string | Uint8Array, mimeType?: string | null): Document {
    const type = readContentType(mimeType);
    const options = withDefaults(this.#options);
    const reporter = new FaultReporter(options);
    try {
      if (!isInput(source))
        throw new ParseError(`The source is not a string or bytes, but ${describeValue(source)}`);
      const normalize = typeof source === 'string' ? options.normalizeLineEndings : undefined;
      const input = normalize ? normalize(source as string) : source;
      if (type.essence === MIME_TYPE.HTML)
        return parseHtml(input, { rules: options.rules, encoding: type.charset });

      const document = new Document(ruleSetNamed(options.rules), type.essence);
      return parseInto(document, input, planFor(source, type, options, reporter));
    } catch (thrown) {
      reporter.reportFatal(thrown);
      throw thrown;
    }
  }
}
defineInterface(DOMParser, 'DOMParser');

function withDefaults(given: DOMParserOptions): DOMParserOptions {
  const options: Record<string, unknown> = { ...DOMParser.defaultOptions };
  // The two handlers are one setting.
  if (given.errorHandler) options.onError = undefined;
  for (const name in given) options[name] = Reflect.get(given, name) ?? options[name];
  return options;
}

function planFor(
  source: string | Uint8Array,
  { essence, charset }: ContentType,
  options: DOMParserOptions,
  reporter: FaultReporter,
): ParsePlan {
  const isString = typeof source === 'string';
  return {
    systemId: reporter.locator.systemId,
    encoding: isString || hasByteOrderMark(source) ? null : charset,
    limits: options.limits,
    disallowDoctype: options.disallowDoctype,
    bindings: bindingsFor(essence, options.xmlns),
    recover: reporter.recover,
    namedEntity: essence === MIME_TYPE.XML_XHTML_APPLICATION ? htmlEntity : undefined,
    allowSpaceBeforeDeclaration: true,
    keepLineEnds: isString && Boolean(options.normalizeLineEndings),
    prologWhiteSpace: options.prologNodes,
    through: options.prologNodes ? (builder) => new DeclarationAsInstruction(builder) : undefined,
  };
}

const impliedNamespaces = new Map<string, string>([
  [MIME_TYPE.XML_XHTML_APPLICATION, NAMESPACE.HTML],
  [MIME_TYPE.XML_SVG_IMAGE, NAMESPACE.SVG],
]);

function bindingsFor(essence: string, xmlns: DOMParserOptions['xmlns']): [string, string][] {
  const bindings = Object.entries({ ...xmlns, '': impliedNamespaces.get(essence) ?? xmlns?.[''] });
  return bindings.filter((binding): binding is [string, string] => Boolean(binding[1]));
}

function htmlEntity(name: string): string | null {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loads on first use
  const { decodeHTMLStrict } = require('entities/decode') as { decodeHTMLStrict(text: string): string };
  const reference = `&${name};`;
  const text = decodeHTMLStrict(reference);
  return text === reference ? null : text;
}

class DeclarationAsInstruction extends ForwardingSink {
  override xmlDeclaration(declaration: XmlDeclaration): void {
    // Only the instruction is written back, so that removing it removes the declaration.
    super.xmlDeclaration({ ...declaration, text: '' });
    this.processingInstruction('xml', declaration.text.slice('<?xml'.length, -'?>'.length).trimStart(), 0);
  }
}
