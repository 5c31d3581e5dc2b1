// One run of an LSParser.
import MIMEType from 'whatwg-mimetype';
import { TreeBuilder } from '../../dom/building/tree-builder';
import { XMLDocument, type Document } from '../../dom/document';
import type { DocumentFragment } from '../../dom/document-fragment';
import { kDtd, kOrigin } from '../../dom/internals';
import { normalize } from '../../dom/mutation/normalize';
import type { NodeImpl } from '../../dom/node';
import { w3cRules } from '../../dom/rules';
import type { SourcePosition } from '../../xml/declarations';
import { ParseError } from '../../xml/parse-error';
import type { ResolvedEntity } from '../../xml/scan-options';
import { Scanner } from '../../xml/scanner';
import { hasByteOrderMark } from '../arguments';
import { ErrorReporter } from '../configuration/error-reporter';
import { LSException } from '../configuration/errors';
import type { ParserSettings } from '../configuration/parameters';
import { schemaLanguage, toProblem, validate } from '../configuration/validation';
import type { LSParserFilter } from '../constants';
import { removeElementContentWhiteSpace } from '../normalizing/content';
import { removeDeclarations } from '../normalizing/namespaces';
import { applyCharacterSettings, makeCanonical } from '../normalizing/normalize-document';
import { type LSInput, readInput, toResolveEntity } from '../resources';
import { WithoutWhiteSpace } from './content-sinks';
import { FilteringBuilder, INTERRUPTION } from './filtering-builder';
import { BaseUriWatch, Pacer } from './load-sinks';
import { DocumentParse, type ParsePlan, withDtdValidation } from './parse';
import { shapeContent } from './tree-options';

/** Load and Save's names for the faults that it calls errors. Any other is fatal, under its own code. */
const errorTypes = new Map([
  ['invalid-name', 'wf-invalid-character-in-node-name'],
  ['invalid-character', 'wf-invalid-character'],
  ['invalid-character-reference', 'wf-invalid-character'],
  ['less-than-in-attribute', 'wf-invalid-character'],
]);

export class Load {
  readonly reporter: ErrorReporter;
  /** The length of the input, once it has been read. */
  size = 0;
  /** Lets go of a source that is being waited for. */
  onAbort: (() => void) | null = null;
  private scanner: Scanner | null = null;
  private aborted = false;

  constructor(
    readonly settings: ParserSettings,
    private readonly filter: LSParserFilter | null,
  ) {
    this.reporter = new ErrorReporter(settings['error-handler'], LSException.PARSE_ERR);
  }

  get isAborted(): boolean {
    return this.aborted;
  }

  abort(): void {
    this.aborted = true;
    this.scanner?.pause();
    this.onAbort?.();
  }

  /** Yields how far it has read after each `elementsPerStep`, and returns null if it was aborted. */
  *document(input: LSInput, elementsPerStep = Infinity): Generator<number, Document | null, void> {
    const { settings, reporter } = this;
    const source = this.read(input);
    const document = new XMLDocument(w3cRules);
    let plan = this.planFor(source, elementsPerStep);
    if (schemaLanguage(settings, true) === 'dtd') {
      const optional = !settings.validate || settings['schema-type'] === null;
      plan = withDtdValidation(plan, (error) => reporter.error(toProblem(error)), optional);
    }
    if (this.filter !== null) plan = { ...plan, builder: new FilteringBuilder(document, this.filter, plan) };

    const parse = new DocumentParse(document, source.input.length, plan);
    const scanner = (this.scanner = parse.scanner);
    let goesOn = !this.aborted && this.scan(() => scanner.end(source.input));
    while (goesOn && !scanner.done && !this.aborted) {
      yield scanner.offset;
      goesOn = !this.aborted && this.scan(() => scanner.resume());
    }
    if (this.aborted) return null;
    parse.finish();
    document[kOrigin].inputEncoding ??= 'UTF-16';
    document.domConfig.setParameter('resource-resolver', settings['resource-resolver']);

    if (this.filter !== null) normalize(document);
    if (schemaLanguage(settings, document[kDtd] !== null) === 'xsd') this.assess(document, source);
    this.finish(document, input);
    if (settings['canonical-form']) makeCanonical(document);
    return document;
  }

  /** Reads element content for a place in `document` where these bindings hold. Null if it was aborted. */
  fragment(input: LSInput, document: Document, bindings: ParsePlan['bindings']): DocumentFragment | null {
    const source = this.read(input);
    const fragment = document.createDocumentFragment();
    const plan = this.planFor(source);
    const options = { ...plan, sourceAt: (offset: number): SourcePosition => scanner.locate(offset) };
    const builder = this.filter
      ? new FilteringBuilder(fragment, this.filter, options)
      : new TreeBuilder(fragment, options);
    const context = { dtd: document[kDtd], version: document.xmlVersion, allowDeclaration: true };
    const scanner = (this.scanner = new Scanner(builder, { ...plan, bindings, fragment: context }));
    scanner.sink = plan.through!(builder, scanner);
    this.scan(() => {
      scanner.end(source.input);
      if (builder instanceof FilteringBuilder) builder.prepare();
    });
    if (this.aborted) return null;
    normalize(fragment);
    this.finish(fragment, input);
    return fragment;
  }

  private read(input: LSInput): ResolvedEntity {
    const reporter: ErrorReporter = this.reporter;
    const type = input.mediaType ? MIMEType.parse(input.mediaType) : null;
    if (this.settings['supported-media-types-only'] && input.mediaType && !type?.isXML()) {
      reporter.fatal({
        type: 'unsupported-media-type',
        message: `"${input.mediaType}" is not a type of XML`,
      });
    }
    const source = reporter.attempt('unreadable-input', () => readInput(input));
    if (source === null) {
      const message = 'The LSInput has no characterStream, byteStream, stringData or systemId';
      reporter.fatal({ type: 'no-input-specified', message });
    }
    this.size = source.input.length;
    const charsetCounts = this.settings['charset-overrides-xml-encoding'] && !hasByteOrderMark(source.input);
    return {
      ...source,
      encoding: source.encoding ?? (charsetCounts ? type?.parameters.get('charset') : null),
    };
  }

  private planFor({ uri, encoding }: ResolvedEntity, elementsPerStep = Infinity): ParsePlan {
    const { settings, reporter } = this;
    const resolveEntity = toResolveEntity(settings['resource-resolver']);
    return {
      systemId: uri,
      encoding,
      namespaces: settings.namespaces,
      disallowDoctype: settings['disallow-doctype'],
      limits: settings.limits ?? undefined,
      entityReferences: settings.entities,
      resolveEntity:
        resolveEntity && ((request) => reporter.attempt('unreadable-input', () => resolveEntity(request))),
      through(builder, scanner) {
        let sink = builder;
        if (!settings['element-content-whitespace'])
          sink = new WithoutWhiteSpace(sink, 'in-element-content', settings.entities);
        sink = shapeContent(sink, {
          mergeText: !settings['cdata-sections'],
          ignoreComments: !settings.comments,
        });
        if (!settings.entities && settings['error-handler'] !== null)
          sink = new BaseUriWatch(sink, scanner, reporter);
        return elementsPerStep === Infinity ? sink : new Pacer(sink, scanner, elementsPerStep);
      },
    };
  }

  /** Returns false if the filter has interrupted it. */
  private scan(run: () => void): boolean {
    try {
      run();
      return true;
    } catch (error) {
      if (error === INTERRUPTION) return false;
      if (!(error instanceof ParseError)) throw error;
      const type = errorTypes.get(error.code);
      const problem = { type: type ?? error.code, message: error.reason, position: error, exception: error };
      if (type === undefined) this.reporter.fatal(problem);
      this.reporter.error(problem);
      this.reporter.throwIfFailed();
      return false;
    }
  }

  private assess(document: Document, source: ResolvedEntity): void {
    const { settings, reporter } = this;
    // It is the document as written that has to be valid. What a filter left of it is only annotated.
    if (this.filter !== null) {
      const whole = new DocumentParse(new XMLDocument(w3cRules), source.input.length, this.planFor(source));
      this.scan(() => whole.scanner.end(source.input));
      validate(whole.finish(), settings, reporter, false);
    }
    validate(document, settings, this.filter === null ? reporter : { error() {} }, true);
    if (!settings['element-content-whitespace']) removeElementContentWhiteSpace(document);
  }

  private finish(root: NodeImpl, input: LSInput): void {
    const { settings, reporter } = this;
    if (!input.certifiedText) applyCharacterSettings(root, settings, reporter);
    if (settings.namespaces && !settings['namespace-declarations']) removeDeclarations(root);
    reporter.throwIfFailed();
  }
}
