import { isWhiteSpace } from '../../../xml/characters';
import type { SourcePosition } from '../../../xml/declarations';
import { XML_NAMESPACE, XMLNS_NAMESPACE, XSD_NAMESPACE } from '../../../xml/namespaces';
import { ParseError } from '../../../xml/parse-error';
import { Scanner, type ScanOptions } from '../../../xml/scanner';
import type { ScannedAttribute } from '../../../xml/sink';
import type { XmlName } from '../../../xml/xml-name';
import type { ContentState } from '../../automaton/content-model';
import { builtInType } from '../../datatypes/built-in-types';
import type { PrefixResolver } from '../../datatypes/primitives';
import { Invalid, listChoices, quote } from '../../datatypes/value';
import { ForwardingSink } from '../../forwarding-sink';
import { describeNamespace } from '../components/names';
import { MAX_NESTING } from './limits';
import type { Problems } from './schema-error';
import { SchemaDocument, SchemaNode } from './schema-node';
import { SYNTAX, type SyntaxRule, tagOf, VERSION_1_1 } from './syntax';

interface OpenNode {
  readonly node: SchemaNode;
  /** Null where the content is not checked, or no longer is after an error. */
  state: ContentState<string, string> | null;
}

const INITIAL_SCOPE: PrefixResolver = (prefix) => (prefix === 'xml' ? XML_NAMESPACE : null);

/** Reads a schema document and checks its syntax. Null if it is not a schema document at all. */
export function readSchemaDocument(
  input: string | Uint8Array,
  options: ScanOptions,
  problems: Problems,
): SchemaDocument | null {
  const reader = new SchemaReader(options, problems);
  try {
    reader.scanner.end(input);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    problems.abort(
      { line: error.line, column: error.column, systemId: error.systemId },
      error.code,
      error.reason,
    );
  }
  return reader.document.root === undefined ? null : reader.document;
}

class SchemaReader extends ForwardingSink {
  readonly scanner: Scanner;
  readonly document: SchemaDocument;
  private readonly open: OpenNode[] = [];
  private readonly ids = new Set<string>();
  /** How deep the scanner is in an element that is passed over. */
  private skipped = 0;

  constructor(
    options: ScanOptions,
    private readonly problems: Problems,
  ) {
    super(null);
    this.scanner = new Scanner(this, options);
    this.document = new SchemaDocument(options.systemId ?? null);
  }

  override startElement(
    name: XmlName,
    all: readonly ScannedAttribute[],
    count: number,
    offset: number,
  ): void {
    const parent = this.open.at(-1);
    const ruleName =
      this.skipped > 0 ? null : parent ? this.childRule(parent, name, offset) : this.rootRule(name, offset);
    if (ruleName === null) {
      this.skipped++;
      return;
    }
    if (this.open.length === MAX_NESTING) {
      this.scanner.fail('limit-exceeded', `The schema's elements nest more than ${MAX_NESTING} deep`, offset);
    }

    const rule = SYNTAX.get(ruleName)!;
    const attributes = all.slice(0, count);
    const scope = extendScope(parent?.node.resolvePrefix ?? INITIAL_SCOPE, attributes);
    const node = new SchemaNode(name.localName, parent?.node ?? null, this.document, offset, scope);
    if (parent === undefined) this.document.root = node;
    else if (node.tag !== 'annotation') parent.node.children.push(node);
    this.readAttributes(node, rule, attributes);
    this.open.push({ node, state: rule.content?.start ?? null });
  }

  override endElement(): void {
    if (this.skipped > 0) {
      this.skipped--;
      return;
    }
    const { node, state } = this.open.pop()!;
    if (state !== null && !state.canEnd) {
      const message = `<${node.tag}> is incomplete; expected ${describeExpected(state)}`;
      this.problems.error(node.position, 's4s-elt-must-match', message);
    }
  }

  override text(source: string, start: number, end: number, offset: number): void {
    const { node, state } = this.open.at(-1) ?? {};
    const text = source.slice(start, end);
    if (this.skipped > 0 || !state || isWhiteSpace(text)) return;
    const message = `<${node!.tag}> cannot hold text, but has ${quote(text.trim())}`;
    this.problems.error(this.locate(offset), 's4s-elt-character', message);
  }

  override cdata(source: string, start: number, end: number, offset: number): void {
    this.text(source, start, end, offset);
  }

  private locate(offset: number): SourcePosition {
    return this.document.locator.locate(offset);
  }

  private rootRule({ namespaceURI, localName }: XmlName, offset: number): string | null {
    this.document.locator = this.scanner.locator();
    if (namespaceURI === XSD_NAMESPACE && localName === 'schema') return 'schema';
    const found = `<${localName}> in ${describeNamespace(namespaceURI)}`;
    const message = `This is not a schema: its root is ${found}, not <schema> in ${XSD_NAMESPACE}`;
    this.problems.error(this.locate(offset), 's4s-elt-schema-ns', message);
    return null;
  }

  private childRule(parent: OpenNode, name: XmlName, offset: number): string | null {
    const { node, state } = parent;
    if (state === null) return null;
    const inSchemaNamespace = name.namespaceURI === XSD_NAMESPACE;
    const transition = inSchemaNamespace ? state.next(name.localName) : null;
    if (transition !== null) {
      parent.state = transition.state;
      return transition.term;
    }

    const shown = `<${name.qualifiedName}>`;
    if (inSchemaNamespace && VERSION_1_1.elements.includes(name.localName)) {
      this.problems.error(this.locate(offset), VERSION_1_1.code, VERSION_1_1.explain(shown));
      return null;
    }
    const found = inSchemaNamespace ? shown : `${shown}, in ${describeNamespace(name.namespaceURI)},`;
    const message = `${found} is not allowed here in <${node.tag}>; expected ${describeExpected(state)}`;
    this.problems.error(this.locate(offset), 's4s-elt-invalid-content', message);
    if (!state.canEnd) parent.state = null;
    return null;
  }

  private readAttributes(node: SchemaNode, rule: SyntaxRule, attributes: readonly ScannedAttribute[]): void {
    const report = (code: string, message: string): void => this.problems.error(node.position, code, message);
    for (const { name, source, start, end, specified } of attributes) {
      const { namespaceURI, localName, qualifiedName } = name;
      const isLanguage = qualifiedName === 'xml:lang';
      if (namespaceURI !== null && namespaceURI !== XSD_NAMESPACE && !isLanguage) continue;
      const type = isLanguage ? builtInType('language') : rule.attributes.get(qualifiedName);
      const value = type?.parse(source.slice(start, end), node.resolvePrefix);
      const shown = `attribute "${qualifiedName}" of <${node.tag}>`;
      if (value instanceof Invalid) {
        report('s4s-att-invalid-value', `In the ${shown}, ${value.message}`);
      } else if (value !== undefined) {
        node.attributes.set(qualifiedName, value);
      } else if (VERSION_1_1.attributes.includes(localName)) {
        report(VERSION_1_1.code, VERSION_1_1.explain(`The ${shown}`));
      } else if (specified) {
        // The DTD for schemas gives defaults without regard to context.
        const allowed = listChoices([...rule.attributes.keys()]);
        report('s4s-att-not-allowed', `The ${shown} is not allowed here; expected ${allowed}`);
      }
    }

    for (const required of rule.required) {
      if (attributes.some(({ name }) => name.qualifiedName === required)) continue;
      report('s4s-att-must-appear', `<${node.tag}> needs the attribute "${required}" here`);
    }
    const id = node.text('id');
    if (id === null) return;
    if (this.ids.has(id)) report('cvc-id.2', `The id ${quote(id)} is used twice`);
    this.ids.add(id);
  }
}

function extendScope(outer: PrefixResolver, attributes: readonly ScannedAttribute[]): PrefixResolver {
  const declarations = attributes.filter(({ name }) => name.namespaceURI === XMLNS_NAMESPACE);
  if (declarations.length === 0) return outer;
  const bindings = new Map(
    declarations.map(({ name, source, start, end }) => [
      name.prefix && name.localName,
      source.slice(start, end),
    ]),
  );
  return (prefix) => (bindings.get(prefix) ?? outer(prefix)) || null;
}

function describeExpected(state: ContentState<string, string>): string {
  return listChoices([
    ...state.expected().map((term) => `<${tagOf(term)}>`),
    ...(state.canEnd ? ['its end'] : []),
  ]);
}
