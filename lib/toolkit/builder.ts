import { Document } from '../dom/document';
import type { DocumentFragment } from '../dom/document-fragment';
import { fail } from '../dom/dom-exception';
import type { Element } from '../dom/element';
import { kIsHtml } from '../dom/internals';
import { locateNamespace } from '../dom/namespace-lookup';
import type { NodeImpl } from '../dom/node';
import { ruleSetNamed, type RuleSetName } from '../dom/rules';
import { documentOf, isDocument, isElement, isFragment, isNode } from '../dom/tree';
import { wrongType } from '../dom/web-idl';
import { checkOptions, STRING } from '../ls/arguments';
import { serialize, type SerializeOptions } from '../ls/serialize';
import { HTML_NAMESPACE, XML_NAMESPACE, XMLNS_NAMESPACE } from '../xml/namespaces';

/** What a builder writes as text. Null and undefined write nothing. */
export type BuilderValue = string | number | bigint | boolean | null | undefined;

/** By qualified name. `xmlns` and `xmlns:p` declare namespaces, also for the element itself. */
export type BuilderAttributes = Readonly<Record<string, BuilderValue>>;

/** An element's text, or a function that fills it. */
export type BuilderContent = BuilderValue | ((element: Builder<Element>) => unknown);

type ElementParts = [content?: BuilderContent] | [attributes: BuilderAttributes, content?: BuilderContent];

/** Gives the namespace of a prefix, where null stands for none. */
type Scope = (prefix: string | null) => string | null;

/** Adds to the end of one node. Each method returns the builder itself. */
export class Builder<Target extends Document | Element | DocumentFragment> {
  /** The node being built. */
  readonly node: Target;
  readonly #document: Document;
  #scope: Scope;

  /** @internal */
  constructor(node: Target, scope: Scope = scopeAt(node)) {
    this.node = node;
    this.#document = documentOf(node);
    this.#scope = scope;
  }

  /** Adds an element once it is whole, so an error on the way adds nothing. */
  element(name: string, ...parts: ElementParts): this {
    return this.append(makeElement(this.#document, this.#scope, name, parts));
  }

  attribute<Self extends Builder<Element>>(this: Self, name: string, value: BuilderValue): Self {
    if (!isElement(this.node))
      fail('HierarchyRequestError', `Only an element can have the attribute "${name}"`);
    if (value == null) return this;
    const text = toText(value, 'attribute');
    const declares = isDeclaration(name);
    if (declares) ensureAgrees(this.node, name, text);
    const namespace = declares ? XMLNS_NAMESPACE : name.includes(':') ? resolve(name, this.#scope) : null;
    this.node.setAttributeNS(namespace, name, text);
    if (declares) this.#scope = extend(this.#scope, name, text);
    return this;
  }

  /** Declares a prefix, or with '' the default namespace, for what is added from here on. */
  namespace<Self extends Builder<Element>>(this: Self, prefix: string, uri: string): Self {
    return this.attribute(prefix === '' ? 'xmlns' : `xmlns:${prefix}`, uri);
  }

  text(value: BuilderValue): this {
    const data = value == null ? '' : toText(value, 'text');
    return data === '' ? this : this.append(this.#document.createTextNode(data));
  }

  /** Data that holds `]]>` takes several sections. */
  cdata(data: string): this {
    return this.append(
      ...toText(data, 'cdata')
        .split(/(?<=]])(?=>)/)
        .map((part) => this.#document.createCDATASection(part)),
    );
  }

  comment(data: string): this {
    return this.append(this.#document.createComment(data));
  }

  processingInstruction(target: string, data = ''): this {
    return this.append(this.#document.createProcessingInstruction(target, data));
  }

  doctype(name: string, identifiers: { readonly publicId?: string; readonly systemId?: string } = {}): this {
    const { publicId = '', systemId = '' } = identifiers;
    return this.append(this.#document.implementation.createDocumentType(name, publicId, systemId));
  }

  /** Adds nodes that exist already, as the DOM's `append` does. */
  append(...nodes: (NodeImpl | string)[]): this {
    this.node.append(...nodes);
    return this;
  }

  /** The node as `serialize` writes it. */
  toString(options?: SerializeOptions): string {
    return serialize(this.node, options);
  }
}

/** A builder of a new, empty document. */
export function buildDocument(options: { readonly rules?: RuleSetName } = {}): Builder<Document> {
  checkOptions(options, { rules: STRING }, 'buildDocument');
  return new Builder(new Document(ruleSetNamed(options.rules)));
}

/** A builder that adds to an existing node, with the namespaces in scope there. */
export function build<Target extends Document | Element | DocumentFragment>(node: Target): Builder<Target> {
  if (!isNode(node) || !(isDocument(node) || isElement(node) || isFragment(node))) {
    wrongType(node, 'a Document, an Element or a DocumentFragment', 'build');
  }
  return new Builder(node);
}

/** An element without a parent, in the document of `context` and with the namespaces in scope there. */
export function buildElement(context: NodeImpl, name: string, ...parts: ElementParts): Element {
  if (!isNode(context)) wrongType(context, 'a Node', 'buildElement');
  return makeElement(documentOf(context), scopeAt(context), name, parts);
}

function makeElement(document: Document, outer: Scope, name: string, parts: ElementParts): Element {
  if (typeof name !== 'string') wrongType(name, 'a name', 'element');
  const hasAttributes = parts.length > 1 || (typeof parts[0] === 'object' && parts[0] !== null);
  if (hasAttributes && !isRecord(parts[0] ?? {}))
    wrongType(parts[0], 'attributes, text or a function', 'element');
  const attributes = hasAttributes ? Object.entries((parts[0] ?? {}) as BuilderAttributes) : [];
  const content = parts[hasAttributes ? 1 : 0] as BuilderContent;

  let scope = outer;
  for (const [key, value] of attributes) {
    if (value != null && isDeclaration(key)) scope = extend(scope, key, String(value));
  }
  const builder = new Builder(document.createElementNS(resolve(name, scope), name), scope);
  for (const [key, value] of attributes) builder.attribute(key, value);
  if (typeof content === 'function') content(builder);
  else builder.text(content);
  return builder.node;
}

/** A Date, a Map or a node would pass for an empty set of attributes. */
function isRecord(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** An element keeps the namespace that it was made in, and the writer would drop a declaration against it. */
function ensureAgrees({ prefix, namespaceURI, nodeName }: Element, declaration: string, uri: string): void {
  if (prefixDeclaredBy(declaration) !== prefix || (uri || null) === namespaceURI) return;
  fail(
    'NamespaceError',
    `<${nodeName}> is in ${namespaceURI ?? 'no namespace'} already; give "${declaration}" among the attributes of element()`,
  );
}

function prefixDeclaredBy(declaration: string): string | null {
  return declaration.slice('xmlns:'.length) || null;
}

function scopeAt(node: NodeImpl): Scope {
  const usual = documentOf(node)[kIsHtml] ? HTML_NAMESPACE : null;
  return (prefix) => locateNamespace(node, prefix) ?? (prefix === null ? usual : null);
}

function extend(outer: Scope, declaration: string, uri: string): Scope {
  const declared = prefixDeclaredBy(declaration);
  return (prefix) => (prefix === declared ? uri || null : outer(prefix));
}

function isDeclaration(name: string): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

function resolve(name: string, scope: Scope): string | null {
  const colon = name.indexOf(':');
  if (colon < 0) return scope(null);
  const prefix = name.slice(0, colon);
  return (
    (prefix === 'xml' ? XML_NAMESPACE : scope(prefix)) ??
    fail('NamespaceError', `The prefix of "${name}" is not declared; give it an "xmlns:${prefix}" attribute`)
  );
}

function toText(value: NonNullable<BuilderValue>, method: string): string {
  if (typeof value === 'object' || typeof value === 'function') {
    wrongType(value, 'a string, a number or a boolean', method);
  }
  return String(value);
}
