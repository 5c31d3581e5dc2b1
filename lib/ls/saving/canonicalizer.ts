// https://www.w3.org/TR/xml-c14n and https://www.w3.org/TR/xml-exc-c14n/
import { attributesOf } from '../../dom/attribute-list';
import { describe } from '../../dom/describe';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { kName, kNextSibling, kValue } from '../../dom/internals';
import { declaredPrefix } from '../../dom/namespace-bindings';
import type { NodeImpl } from '../../dom/node';
import * as type from '../../dom/node-type';
import { documentOf, firstChildOf, isElement, isText, parentOf, typeOf } from '../../dom/tree';
import { NamespaceScope } from '../../xml/scanning/namespace-scope';
import type { CanonicalizeOptions } from '../canonicalize';
import { LSParserFilter } from '../constants';
import { verdictOn } from '../filters';
import { elementsAbove } from '../normalizing/nodes';
import { declarationNodeOf, isExpanded } from '../writer/documents';
import {
  badStructure,
  characterFault,
  type Fault,
  nodeFault,
  prefixIn,
  qualifiedNameFault,
} from '../writer/faults';
import { namespaceDeclaration, NamespaceFixup, type StartTag } from '../writer/namespace-fixup';
import type { WrittenAttribute } from '../writer/written-attribute';
import { attributeMarkup, byCodePoint, leafMarkup } from './canonical-text';
import { NodeSet } from './node-set';

const { FILTER_ACCEPT, FILTER_SKIP } = LSParserFilter;

export interface Hooks {
  /** Returns a FILTER_ constant. */
  judge(node: NodeImpl): number;
  onFault(fault: Fault, node: NodeImpl): void;
}

/** The prefixes that an element declares, and those of the elements around it. */
interface Declared {
  readonly prefixes: readonly string[];
  readonly outer: Declared | null;
}

/** What an open element passes on to its content. */
interface Context {
  readonly outer: Context | null;
  readonly depth: number;
  /** Null if the element is left out. */
  readonly endTag: string | null;
  /** The nearest element that is written. */
  readonly written: Element | null;
  /** The prefixes declared since that element. */
  readonly pending: Declared | null;
  /** The nearest attribute of each name in the XML namespace. */
  readonly xmlAttributes: ReadonlyMap<string, WrittenAttribute>;
}

export function canonicalize(root: NodeImpl, options: CanonicalizeOptions): string {
  const { filter } = options;
  return new Canonicalizer(options, {
    judge: (node) => (filter == null ? FILTER_ACCEPT : verdictOn(filter, node)),
    onFault: ({ message }, node) =>
      fail('InvalidStateError', `Cannot canonicalize ${describe(node)}: ${message}`),
  }).run(root);
}

export class Canonicalizer {
  private readonly nodeSet: NodeSet | null;
  private readonly inclusivePrefixes: ReadonlySet<string>;
  /** A tree that was built may lack declarations. It is read as if it had been written and parsed again. */
  private readonly inScope = new NamespaceFixup();
  /** What each prefix means in the output so far. */
  private readonly rendered = new NamespaceScope();
  private context: Context = {
    outer: null,
    depth: 0,
    endTag: null,
    written: null,
    pending: null,
    xmlAttributes: new Map(),
  };
  private output = '';
  private isAfterRoot = false;
  /** Whether the last node was text in the node-set. XPath names a run of text by its first node. */
  private continuesText = false;

  constructor(
    private readonly options: CanonicalizeOptions,
    private readonly hooks: Hooks,
  ) {
    this.nodeSet = options.nodes == null ? null : new NodeSet(options.nodes);
    this.inclusivePrefixes = new Set(
      options.inclusivePrefixes?.map((prefix) => (prefix === '#default' ? '' : prefix)),
    );
  }

  run(root: NodeImpl): string {
    for (const ancestor of elementsAbove(root)) this.enter(ancestor, false);
    for (let node = root; ; node = node[kNextSibling]!) {
      while (this.visit(node, node === root)) node = firstChildOf(node)!;
      while (node !== root && node[kNextSibling] === null) {
        node = parentOf(node)!;
        if (isElement(node)) this.leave();
      }
      if (node === root) return this.output;
    }
  }

  /** Returns whether its children come next. */
  private visit(node: NodeImpl, isRoot: boolean): boolean {
    const nodeType = typeOf(node);
    const document = documentOf(node);
    const isTopLevel = !isRoot && parentOf(node) === document;
    if (
      isTopLevel &&
      (isText(node) || nodeType === type.DOCUMENT_TYPE_NODE || node === declarationNodeOf(document))
    ) {
      return false;
    }
    if (nodeType === type.COMMENT_NODE && !this.options.comments) return (this.continuesText = false);
    this.isAfterRoot ||= isTopLevel && isElement(node);
    const verdict = node === document ? FILTER_ACCEPT : this.hooks.judge(node);
    if (verdict !== FILTER_ACCEPT && verdict !== FILTER_SKIP) return false;

    const isMember = (this.nodeSet?.has(node) ?? true) || (this.continuesText && isText(node));
    const isWritten = verdict === FILTER_ACCEPT && isMember;
    if (nodeType !== type.ENTITY_REFERENCE_NODE) this.continuesText = isMember && isText(node);
    else if (!isExpanded(node)) this.hooks.onFault(badStructure('The entity has not been read'), node);
    if (isWritten) this.check(node);

    if (isElement(node)) {
      this.enter(node, isWritten, verdict === FILTER_ACCEPT);
      if (firstChildOf(node) === null) this.leave();
    } else if (node[kValue] !== null) {
      const markup = isWritten ? leafMarkup(node) : '';
      this.output += !isTopLevel || !isWritten ? markup : this.isAfterRoot ? `\n${markup}` : `${markup}\n`;
      return false;
    }
    return firstChildOf(node) !== null;
  }

  /** In a node-set, an element that is left out may still have attributes and namespaces in it. */
  private enter(element: Element, isWritten: boolean, showsAttributes = false): void {
    const { context, options } = this;
    const tag = this.inScope.open(element[kName], attributesOf(element));
    const declared = tag.attributes
      .map((each) => declaredPrefix(each[kName]))
      .filter((prefix) => prefix !== null);
    const pending = declared.length === 0 ? context.pending : { prefixes: declared, outer: context.pending };
    const ordinary = tag.attributes.filter(isOrdinary);
    const own = ordinary.filter((each) => each[kName].qualifiedName.startsWith('xml:'));
    const xmlAttributes =
      own.length === 0
        ? context.xmlAttributes
        : new Map([
            ...context.xmlAttributes,
            ...own.map((each) => [each[kName].qualifiedName, each] as const),
          ]);

    if (showsAttributes) {
      const nodes = attributesOf(element).filter(isOrdinary);
      const attributes = ordinary.filter((_, index) => this.includesAttribute(nodes[index]));
      if (isWritten && context.endTag === null && !options.exclusive) {
        for (const [name, inherited] of context.xmlAttributes) {
          if (xmlAttributes.get(name) === inherited) attributes.push(inherited);
        }
      }
      const prefixes = this.prefixesToWeigh(element, { name: tag.name, attributes }, isWritten, pending);
      const namespaces = prefixes.map((prefix) => this.namespaceMarkup(element, prefix, isWritten));
      const markup = namespaces.join('') + this.sorted(attributes).map(attributeMarkup).join('');
      this.output += isWritten ? `<${tag.name.qualifiedName}${markup}>` : markup;
    }
    this.context = {
      outer: context,
      depth: context.depth + 1,
      endTag: isWritten ? `</${tag.name.qualifiedName}>` : null,
      written: isWritten ? element : context.written,
      pending: isWritten ? null : pending,
      xmlAttributes,
    };
  }

  private leave(): void {
    const { endTag, depth, outer } = this.context;
    this.output += endTag ?? '';
    this.rendered.endElement(depth);
    this.inScope.close();
    this.context = outer!;
    this.continuesText = false;
  }

  private includesAttribute(attribute: NodeImpl): boolean {
    const isWritten = (this.nodeSet?.has(attribute) ?? true) && this.hooks.judge(attribute) === FILTER_ACCEPT;
    if (isWritten) this.check(attribute);
    return isWritten;
  }

  /** The prefixes whose meaning here may differ from that in the output, and matters. */
  private prefixesToWeigh(
    element: Element,
    tag: StartTag,
    isWritten: boolean,
    pending: Declared | null,
  ): string[] {
    const { nodeSet } = this;
    let prefixes =
      nodeSet === null
        ? allOf(pending)
        : [...nodeSet.prefixesOf(element), ...nodeSet.prefixesOf(this.context.written)];
    if (this.options.exclusive) {
      const used = [
        prefixIn(tag.name) ?? '',
        ...tag.attributes.flatMap((each) => prefixIn(each[kName]) ?? []),
      ];
      prefixes = [
        ...prefixes.filter((prefix) => this.inclusivePrefixes.has(prefix)),
        ...(isWritten ? used : []),
      ];
    }
    return [...new Set(prefixes)].filter((prefix) => prefix !== 'xml').sort(byCodePoint);
  }

  private namespaceMarkup(element: Element, prefix: string, isWritten: boolean): string {
    const isMember = this.nodeSet?.prefixesOf(element).has(prefix) ?? true;
    const uri = (isMember && this.inScope.uriOf(prefix)) || '';
    if (uri === (this.rendered.uriOf(prefix) ?? '')) return '';
    if (isWritten) this.rendered.bind(prefix, uri, this.context.depth + 1);
    if (uri === '' && (prefix !== '' || !isWritten)) return '';
    if (uri !== '' && !/^[a-z][a-z0-9+.-]*:/i.test(uri)) {
      this.hooks.onFault(badStructure(`The namespace "${uri}" is a relative URI`), element);
    }
    const declaration = namespaceDeclaration(prefix, uri);
    const fault = qualifiedNameFault(declaration[kName], 'well-formed') ?? characterFault(uri, false);
    if (fault !== null) this.hooks.onFault(fault, element);
    return attributeMarkup(declaration);
  }

  private sorted(attributes: WrittenAttribute[]): WrittenAttribute[] {
    const keyOf = ({ [kName]: name }: WrittenAttribute): string => {
      const prefix = prefixIn(name);
      const uri = prefix === null ? null : this.inScope.uriOf(prefix);
      return uri === null
        ? `\0${name.qualifiedName}`
        : `${uri}\0${name.qualifiedName.slice(prefix!.length + 1)}`;
    };
    return attributes.sort((first, second) => byCodePoint(keyOf(first), keyOf(second)));
  }

  private check(node: NodeImpl): void {
    const fault = nodeFault(node, false);
    if (fault !== null) this.hooks.onFault(fault, node);
  }
}

function isOrdinary(attribute: WrittenAttribute): boolean {
  return declaredPrefix(attribute[kName]) === null;
}

function allOf(declared: Declared | null): string[] {
  const lists: (readonly string[])[] = [];
  for (; declared !== null; declared = declared.outer) lists.push(declared.prefixes);
  return lists.flat();
}
