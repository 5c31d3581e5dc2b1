// Gathers the documents of a schema. https://www.w3.org/TR/xmlschema-1/#composition
import { XML_NAMESPACE, XSD_NAMESPACE } from '../../../xml/namespaces';
import type { ResolvedEntity } from '../../../xml/scan-options';

import type { Grammar } from '../components/grammar';
import { describeNamespace } from '../components/names';
import { type Resolve, resolveLocation, tryResolve, XML_RESOURCE } from '../resources';
import { Definitions } from './definitions';
import type { ResolvedLimits } from './limits';
import { readSchemaDocument } from './reader';
import type { Problems, SchemaProblem } from './schema-error';
import type { SchemaDocument, SchemaNode } from './schema-node';
import { XML_NAMESPACE_SCHEMA } from './xml-namespace';

export interface LoadContext {
  /** What the new components add to. Its namespaces are not loaded again. */
  readonly base: Grammar;
  readonly resolve: Resolve | null;
  readonly limits: ResolvedLimits;
}

/** An import or include that brought in nothing. It is an error only if something is then missing. */
export interface UnreadDocument {
  readonly namespace: string | null;
  readonly problem: SchemaProblem;
}

export class Composition {
  readonly documents: SchemaDocument[] = [];
  readonly definitions: Definitions;
  readonly unread: UnreadDocument[] = [];
  private readonly sources = new Map<string, ResolvedEntity>();
  /** By URI, then by the target namespace in effect. */
  private readonly read = new Map<string, Map<string | null, SchemaDocument>>();
  private readonly redefined = new Map<SchemaNode, SchemaDocument>();
  private readonly imports: SchemaNode[] = [];
  private documentsRead = 0;

  constructor(
    sources: readonly ResolvedEntity[],
    private readonly context: LoadContext,
    private readonly problems: Problems,
  ) {
    this.definitions = new Definitions(problems);
    for (const source of sources) if (source.uri) this.sources.set(source.uri, source);
    for (const source of sources) this.add(this.documentOf(source, null));
    // The list grows meanwhile.
    for (const node of this.imports) this.import(node);
    const needsXml = this.documents.some((document) => document.importedNamespaces.has(XML_NAMESPACE));
    if (needsXml && !this.has(XML_NAMESPACE))
      this.add(this.documentOf({ input: XML_NAMESPACE_SCHEMA }, null));
    problems.throwIfAny();
    this.definitions.redefine(this.redefined);
  }

  private has(namespace: string | null): boolean {
    return this.context.base.namespaces.has(namespace) || this.definitions.namespaces.has(namespace);
  }

  /** Takes in a document and all that it includes. Its imports wait, for they may turn out to be needless. */
  private add(first: SchemaDocument | null): void {
    const pending = new Set([first]);
    for (const document of pending) {
      if (document === null || !this.definitions.add(document)) continue;
      this.documents.push(document);
      for (const node of document.root.children) {
        if (node.tag === 'import') this.noteImport(node);
        else if (node.tag === 'include' || node.tag === 'redefine') pending.add(this.include(node));
      }
    }
  }

  /** https://www.w3.org/TR/xmlschema-1/#src-include and #src-redefine */
  private include(node: SchemaNode): SchemaDocument | null {
    const { targetNamespace, parts } = node.document;
    const fetched = this.fetch(node, targetNamespace);
    if (fetched === null) return null;
    // A circle can lead back to a document that was given as text, and so is not known by its URL.
    const original = this.definitions.originalOf(fetched);
    const document = original !== null && !URL.canParse(original.uri ?? '') ? original : fetched;
    if (document.targetNamespace !== targetNamespace) {
      return this.wrongNamespace(
        node,
        node.tag === 'include' ? 'src-include.2.1' : 'src-redefine.3.1',
        document,
        targetNamespace,
      );
    }
    parts.push(document);
    if (node.tag === 'redefine') this.redefined.set(node, document);
    return document;
  }

  /** https://www.w3.org/TR/xmlschema-1/#src-import */
  private noteImport(node: SchemaNode): void {
    const namespace = node.text('namespace');
    const { root, importedNamespaces } = node.document;
    if (namespace === '') {
      this.problems.error(
        node.position,
        'src-import',
        'To import names in no namespace, leave "namespace" out',
      );
    } else if (namespace === root.text('targetNamespace')) {
      const message = `A schema for ${describeNamespace(namespace)} cannot import the same; use <include>`;
      this.problems.error(node.position, `src-import.1.${namespace === null ? 2 : 1}`, message);
    } else {
      importedNamespaces.add(namespace);
      this.imports.push(node);
    }
  }

  private import(node: SchemaNode): void {
    const namespace = node.text('namespace');
    if (this.context.base.namespaces.has(namespace)) return;
    if (this.has(namespace) && !node.has('schemaLocation')) return;
    const document = this.fetch(node, namespace);
    if (document === null) return;
    if (document.targetNamespace !== namespace) {
      this.wrongNamespace(node, `src-import.3.${namespace === null ? 2 : 1}`, document, namespace);
    } else if (this.definitions.originalOf(document) !== null) {
      // Sets of schemas often bundle a common one twice.
      const message = `${document.uri} is skipped: ${describeNamespace(namespace)} was read from elsewhere`;
      this.problems.warn(node.position, 'schema_reference', message);
    } else {
      this.add(document);
    }
  }

  private wrongNamespace(
    node: SchemaNode,
    code: string,
    document: SchemaDocument,
    expected: string | null,
  ): null {
    const found = `${document.uri} is a schema for ${describeNamespace(document.targetNamespace)}`;
    this.problems.error(node.position, code, `${found}; expected one for ${describeNamespace(expected)}`);
    return null;
  }

  private fetch(node: SchemaNode, namespace: string | null): SchemaDocument | null {
    const systemId = node.text('schemaLocation');
    const baseURI = node.document.uri;
    const uri = systemId === null ? null : resolveLocation(systemId, baseURI);
    const source =
      (uri === null ? undefined : this.sources.get(uri)) ??
      tryResolve(this.context.resolve, { type: XSD_NAMESPACE, namespace, publicId: null, systemId, baseURI });
    if (typeof source !== 'string') {
      if (uri !== null) this.sources.set(uri, source);
      return this.documentOf(source, node.tag === 'import' ? null : namespace);
    }

    const subject =
      systemId === null ? `A schema for ${describeNamespace(namespace)}` : `The schema "${systemId}"`;
    const message = `${subject} could not be read for <${node.tag}>: ${source}`;
    if (node.tag === 'redefine' && node.children.length > 0) {
      this.problems.error(node.position, 'src-redefine.1', message);
    } else if (node.tag !== 'import' || (namespace !== XML_NAMESPACE && !this.has(namespace))) {
      this.unread.push({ namespace, problem: { code: 'schema_reference.4', message, ...node.position } });
    }
    return null;
  }

  /** A document without a target namespace takes on `adopted`. */
  private documentOf(
    { input, uri = null, encoding }: ResolvedEntity,
    adopted: string | null,
  ): SchemaDocument | null {
    const readings =
      (uri === null ? undefined : this.read.get(uri)) ?? new Map<string | null, SchemaDocument>();
    const [earlier] = readings.values();
    const known = readings.get(earlier?.root.text('targetNamespace') ?? adopted);
    if (known !== undefined) return known;

    const { resolve, limits } = this.context;
    const document = readSchemaDocument(
      input,
      {
        systemId: uri,
        encoding,
        limits: limits.xml,
        resolveEntity(request) {
          const entity = tryResolve(resolve, { type: XML_RESOURCE, namespace: null, ...request });
          return typeof entity === 'string' ? null : entity;
        },
      },
      this.problems,
    );
    if (document === null) return null;
    const { position } = document.root;
    if (++this.documentsRead > limits.maxSchemaDocuments) {
      const message = `The schema has more than ${limits.maxSchemaDocuments} documents (limits.maxSchemaDocuments)`;
      this.problems.abort(position, 'limit-exceeded', message);
    }

    const declared = document.root.text('targetNamespace');
    if (declared === '') {
      this.problems.error(
        position,
        'sch-props-correct',
        'For names in no namespace, leave "targetNamespace" out',
      );
    }
    document.targetNamespace = declared ?? adopted;
    document.isChameleon = declared === null && adopted !== null;
    if (uri !== null) this.read.set(uri, readings.set(document.targetNamespace, document));
    return document;
  }
}
