import { kOrigin } from '../dom/internals';
import type { NodeImpl } from '../dom/node';
import { childrenOf, documentOf, isDocument, toNode } from '../dom/tree';
import { BOOLEAN, checkOptions, type OptionRules } from './arguments';
import {
  declarationNodeOf,
  isExpanded,
  mayBeDeclared,
  shapeFault,
  standaloneOf,
  undeclaredEntityFault,
} from './writer/documents';
import { isAscii } from './writer/escaper';
import { IndentingWriter } from './writer/indenting-writer';
import { MarkupWriter, type WriterOptions } from './writer/markup-writer';
import { xmlDeclaration } from './writer/prolog';
import { TreeWriter, type TreeWriterOptions } from './writer/tree-writer';

/** How XML text is laid out. */
export interface FormatOptions {
  /**
   * Puts each child on a line of its own, indented by this many spaces or by this string; true means two spaces.
   * Mixed content and all under `xml:space="preserve"` are left alone.
   */
  readonly indent?: number | string | boolean;
  /** Around attribute values. Default: '"'. */
  readonly quote?: '"' | "'";
  /** Write every other character as a reference. */
  readonly asciiOnly?: boolean;
}

export interface SerializeOptions extends FormatOptions {
  /** Whether to begin with an XML declaration. By default a document has one if it was parsed with one, or needs one. */
  readonly declaration?: boolean;
}

export const formatOptionRules: OptionRules<FormatOptions> = {
  indent: [
    'a whole number from 0 to 100, a string of spaces and tabs, or true',
    (value) =>
      typeof value === 'number'
        ? Number.isInteger(value) && value >= 0 && value <= 100
        : typeof value === 'boolean' || (typeof value === 'string' && /^[ \t]*$/.test(value)),
  ],
  quote: [`'"' or "'"`, (value) => value === '"' || value === "'"],
  asciiOnly: BOOLEAN,
};

const optionRules: OptionRules<SerializeOptions> = { ...formatOptionRules, declaration: BOOLEAN };

/** The writer for these options. As with JSON.stringify, an indent of 0 or '' is none. */
export function createWriter(
  { indent, quote, asciiOnly }: FormatOptions,
  more?: WriterOptions,
): MarkupWriter {
  const options = { quote, canEncode: asciiOnly ? isAscii : null, ...more };
  if (!indent) return new MarkupWriter(options);
  return new IndentingWriter(
    typeof indent === 'string' ? indent : ' '.repeat(indent === true ? 2 : indent),
    options,
  );
}

/** Writes a node as well-formed XML, or throws an InvalidStateError that says what XML cannot hold and where. */
export function serialize(node: NodeImpl, options: SerializeOptions = {}): string {
  const document = documentOf(toNode(node, 'serialize'));
  checkOptions(options, optionRules, 'serialize');
  const { declaration, xmlVersion, xmlStandalone } = document[kOrigin];
  const isWhole = node === document;
  const declarationNode = isWhole ? declarationNodeOf(document) : null;
  const declares =
    options.declaration ??
    (isWhole && (declaration !== null || declarationNode !== null || xmlVersion === '1.1' || xmlStandalone));

  const writer = createWriter(options, { xml11: declares && xmlVersion === '1.1' });
  const tree = new TreeWriter(writer, {
    keepsReference(reference) {
      if (isWhole && mayBeDeclared(reference)) return true;
      if (isExpanded(reference)) return false;
      writer.report(undeclaredEntityFault(reference));
      return true;
    },
  });
  if (isWhole) writer.report(shapeFault(document));
  if (declares) {
    writer.raw(
      xmlDeclaration(xmlVersion, 'UTF-8', isWhole ? standaloneOf(document) : null, options.quote ?? '"'),
    );
  }
  for (const part of declarationNode === null ? [node] : childrenOf(node).slice(1)) tree.write(part);
  return writer.take();
}

export interface BrowserOptions extends Pick<TreeWriterOptions, 'choose'> {
  /** Refuse all that is ill-formed, and not only text that would turn into markup. */
  readonly requireWellFormed?: boolean;
}

/** Behind XMLSerializer and `toString`: the declaration goes back as it came, and control characters pass. */
export function serializeAsBrowser(
  node: NodeImpl,
  { choose, requireWellFormed }: BrowserOptions = {},
): string {
  const declaration = isDocument(node) ? node[kOrigin].declaration : null;
  const declarationNode = isDocument(node) ? declarationNodeOf(node) : null;
  const writer = new MarkupWriter({
    strictness: requireWellFormed ? 'well-formed' : 'no-injection',
    xml11: declaration?.version === '1.1',
  });
  if (requireWellFormed && isDocument(node)) writer.report(shapeFault(node));
  if (declaration !== null && declarationNode === null) writer.raw(declaration.text);
  const tree = new TreeWriter(writer, { choose, suitsHtmlParsers: true });
  if (requireWellFormed && declarationNode !== null) {
    writer.raw(serializeAsBrowser(declarationNode, { choose }));
    for (const child of childrenOf(node).slice(1)) tree.write(child);
  } else {
    tree.write(node);
  }
  return writer.take();
}
