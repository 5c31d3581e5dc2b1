// One run of an LSSerializer.
import { Attr } from '../../dom/attr';
import { hasElementContent } from '../../dom/building/element-content';
import { IGNORABLE_WS } from '../../dom/flags';
import { kCopy, kDtd, kFlags, kName, kOrigin, kValue } from '../../dom/internals';
import { declaredPrefix } from '../../dom/namespace-bindings';
import type { NodeImpl } from '../../dom/node';
import * as type from '../../dom/node-type';
import { Text } from '../../dom/text';
import { documentOf, enclosingElementOf, isAttr, isDocument, isElement, typeOf } from '../../dom/tree';
import { isWhiteSpace } from '../../xml/characters';
import type { Encoder } from '../../xml/encoding/encoders';
import { XmlName } from '../../xml/xml-name';
import { ErrorReporter } from '../configuration/error-reporter';
import { LSException } from '../configuration/errors';
import type { SerializerSettings } from '../configuration/parameters';
import { validate } from '../configuration/validation';
import { LSParserFilter, type LSSerializerFilter } from '../constants';
import { verdictOn } from '../filters';
import { checkCharacters, isNormal } from '../normalizing/characters';
import { cdataSplit } from '../normalizing/content';
import { createWriter } from '../serialize';
import {
  declarationNodeOf,
  isExpanded,
  mayBeDeclared,
  shapeFault,
  standaloneOf,
  undeclaredEntityFault,
} from '../writer/documents';
import { UNSPLIT_CDATA } from '../writer/faults';
import type { MarkupWriter } from '../writer/markup-writer';
import { xmlDeclaration } from '../writer/prolog';
import { type Choice, ONLY_CHILDREN, TreeWriter } from '../writer/tree-writer';
import { Canonicalizer } from './canonicalizer';

const { FILTER_ACCEPT, FILTER_REJECT, FILTER_SKIP } = LSParserFilter;

const NEVER_FILTERED = [
  type.DOCUMENT_NODE,
  type.DOCUMENT_TYPE_NODE,
  type.DOCUMENT_FRAGMENT_NODE,
  type.ENTITY_NODE,
  type.NOTATION_NODE,
];

export class Save {
  readonly reporter: ErrorReporter;
  /** The node being written, for errors. */
  private current: NodeImpl | null = null;

  constructor(
    readonly settings: SerializerSettings,
    private readonly filter: LSSerializerFilter | null,
    private readonly newLine: string,
    private readonly indent: number | string,
  ) {
    this.reporter = new ErrorReporter(settings['error-handler'], LSException.SERIALIZE_ERR);
  }

  /** The text for an encoding, or an LSException. */
  textOf(root: NodeImpl, encoder: Encoder): string {
    const { settings, reporter, newLine } = this;
    if (isDocument(root) || isElement(root)) validate(root, settings, reporter, false);
    if (isDocument(root) && !settings['xml-declaration'])
      this.warnIfMisread(root[kOrigin].xmlVersion, encoder);
    const text = settings['canonical-form'] ? this.canonicalTextOf(root) : this.plainTextOf(root, encoder);
    reporter.throwIfFailed();
    return newLine === '\n' || settings['canonical-form'] ? text : text.split('\n').join(newLine);
  }

  private warnIfMisread(version: string, encoder: Encoder): void {
    if (version === '1.0' && encoder.unicode) return;
    const message = `Without a declaration, XML ${version} in ${encoder.name} will not be read as such`;
    this.reporter.warn({ type: 'xml-declaration-needed', message });
  }

  private plainTextOf(root: NodeImpl, encoder: Encoder): string {
    const { settings, reporter } = this;
    const document = documentOf(root);
    const declares =
      settings['xml-declaration'] &&
      (root === document || isElement(root) || typeOf(root) === type.ENTITY_NODE);
    const version = document[kOrigin].xmlVersion;
    const writer = createWriter(
      { indent: settings['format-pretty-print'] && this.indent },
      {
        strictness: settings['well-formed'] ? 'well-formed' : 'no-injection',
        xml11: version === '1.1',
        canEncode: encoder.unicode ? null : encoder.canEncode,
        namespaces: settings.namespaces && settings['namespace-declarations'],
        onFault: (fault) => reporter.error({ ...fault, node: this.current }),
      },
    );
    if (root === document && settings['well-formed']) writer.report(shapeFault(document));
    if (declares) {
      writer.raw(xmlDeclaration(version, encoder.name, root === document ? standaloneOf(document) : null));
    }

    const declarationNode = declarationNodeOf(document);
    if (isAttr(root)) writer.text(root[kValue]);
    else
      new TreeWriter(writer, {
        choose: (node) => (node === declarationNode ? null : this.choose(node)),
        nameOf: (element) => this.nameFor(element[kName]),
        keepsReference: (reference) => this.keepsReference(reference, root === document, writer),
        onCdataSplit: (node) =>
          settings['split-cdata-sections']
            ? reporter.warn(cdataSplit(node))
            : reporter.error({ ...UNSPLIT_CDATA, node }),
      }).write(root);
    const text = writer.take();
    return settings['format-pretty-print'] && root === document ? `${text}\n` : text;
  }

  private canonicalTextOf(root: NodeImpl): string {
    const { reporter } = this;
    if (documentOf(root)[kOrigin].xmlVersion !== '1.0') {
      reporter.fatal({
        type: 'unsupported-version',
        message: 'Canonical XML is defined for XML 1.0 only',
        node: root,
      });
    }
    return new Canonicalizer(
      { comments: this.settings.comments },
      {
        judge: (node) => {
          const choice = this.choose(node);
          return choice === null ? FILTER_REJECT : choice === ONLY_CHILDREN ? FILTER_SKIP : FILTER_ACCEPT;
        },
        onFault: (fault, node) => reporter.error({ ...fault, node }),
      },
    ).run(root);
  }

  private choose(node: NodeImpl): Choice {
    const { settings, filter } = this;
    const isDeclaration = isAttr(node) && declaredPrefix(node[kName]) !== null;
    if (!isAttr(node)) this.current = node;
    if (this.isDiscarded(node, isDeclaration)) return null;
    const isShown =
      filter !== null && !isDeclaration && !NEVER_FILTERED.includes(typeOf(node)) && !this.isDissolved(node);
    const verdict = isShown ? verdictOn(filter, node) : FILTER_ACCEPT;
    if (verdict !== FILTER_ACCEPT) {
      return verdict === FILTER_SKIP && !isAttr(node) ? ONLY_CHILDREN : null;
    }
    const chosen = this.inNormalForm(node);
    if (settings['check-character-normalization'])
      checkCharacters(node, settings, this.reporter, settings['normalize-characters']);
    const isPlainText = typeOf(node) === type.CDATA_SECTION_NODE && !settings['cdata-sections'];
    return isPlainText ? new Text(chosen[kValue]!, documentOf(node)) : chosen;
  }

  private isDiscarded(node: NodeImpl, isDeclaration: boolean): boolean {
    const { settings } = this;
    switch (typeOf(node)) {
      case type.ATTRIBUTE_NODE:
        if (isDeclaration && settings.namespaces && !settings['namespace-declarations']) return true;
        return settings['discard-default-content'] && !(node as Attr).specified;
      case type.COMMENT_NODE:
        return !settings.comments;
      case type.TEXT_NODE:
        return !settings['element-content-whitespace'] && isElementContentWhiteSpace(node);
      default:
        return false;
    }
  }

  /** Whether it is a reference that will be written as its content. */
  private isDissolved(node: NodeImpl): boolean {
    return typeOf(node) === type.ENTITY_REFERENCE_NODE && !this.settings.entities && isExpanded(node);
  }

  private keepsReference(reference: NodeImpl, isInDocument: boolean, writer: MarkupWriter): boolean {
    if (this.isDissolved(reference)) return false;
    if (!isInDocument || !this.settings['well-formed'] || mayBeDeclared(reference)) return true;
    if (isExpanded(reference)) return false;
    writer.report(undeclaredEntityFault(reference));
    return true;
  }

  /** The node itself, or a copy to write in its place. */
  private inNormalForm(node: NodeImpl): NodeImpl {
    const value = node[kValue];
    if (value === null || !this.settings['normalize-characters']) return node;
    const name = node[kName] && this.nameFor(node[kName]);
    if (name === node[kName] && isNormal(value)) return node;
    if (name !== null) return new Attr(name, value.normalize(), documentOf(node));
    const copy = node[kCopy](documentOf(node));
    copy[kValue] = value.normalize();
    return copy;
  }

  private nameFor(name: XmlName): XmlName {
    if (!this.settings['normalize-characters'] || isNormal(name.qualifiedName)) return name;
    return new XmlName(
      name.namespaceURI,
      name.prefix?.normalize() ?? null,
      name.localName.normalize(),
      name.namespaceAware,
    );
  }
}

/** Text added since the last validation is not marked yet. */
function isElementContentWhiteSpace(text: NodeImpl): boolean {
  if (text[kFlags] & IGNORABLE_WS) return true;
  const dtd = documentOf(text)[kDtd];
  const element = enclosingElementOf(text);
  return (
    dtd !== null && element !== null && hasElementContent(dtd, element[kName]) && isWhiteSpace(text[kValue]!)
  );
}
