import type { ElementOptions } from './partial-tree';
import { Passage } from './passage';
import { Selection } from './stream-elements';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { SPECIFIED } from '../../dom/flags';
import { kFlags, kOrigin, kTreeChanges, kValueChanges } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import type { ParentNode } from '../../dom/parent-node';
import { childrenOf, isAttr, isDoctype, isDocument, parentOf } from '../../dom/tree';
import { isExpanded, mayBeDeclared, shapeFault, undeclaredEntityFault } from '../../ls/writer/documents';
import { MarkupWriter } from '../../ls/writer/markup-writer';
import { TreeWriter } from '../../ls/writer/tree-writer';
import { bindingsAround } from '../attributes';
import { AsyncFeed } from '../feed';
import type { Chunk, Source } from '../source';

/** The DTD is still there to supply its defaults. */
const unlessDefault = (node: NodeImpl): NodeImpl | null =>
  isAttr(node) && !(node[kFlags] & SPECIFIED) ? null : node;

/** Makes the output: the input's own text, except where an edit has changed the tree. */
class Modification {
  readonly passage: Passage;
  private output = '';
  /** The last two characters of the output, even if they have been taken. */
  private ending = '';
  private isAtSeam = false;
  private context: { readonly parent: ParentNode; readonly writer: MarkupWriter } | null = null;

  constructor(
    private readonly selection: Selection,
    encoding: string | null,
  ) {
    this.passage = new Passage(encoding);
  }

  private get xml11(): boolean {
    return this.selection.document[kOrigin].declaration?.version === '1.1';
  }

  private get changes(): number {
    const { document } = this.selection;
    return document[kTreeChanges] + document[kValueChanges];
  }

  passUpTo(offset: number): void {
    this.add(this.passage.takeUpTo(offset, this.xml11));
  }

  /** Where an element has gone, the texts on its two sides meet, and must not form "]]>" or one line end. */
  private add(text: string): void {
    if (text === '') return;
    if (this.isAtSeam) text = joinable(this.ending, text, this.xml11);
    // A lone "]" leaves the question open for the next piece.
    this.isAtSeam &&= text === ']';
    this.output += text;
    this.ending = (this.ending + text.slice(-2)).slice(-2);
  }

  takeOutput(): Chunk[] {
    const { output } = this;
    this.output = '';
    return output === '' ? [] : [this.passage.encoder?.encode(output) ?? output];
  }

  async apply(edit: (element: Element) => unknown, element: Element): Promise<void> {
    const { selection, passage, changes } = this;
    const { scanner, start } = selection;
    const { parent, writer } = this.contextOf(element);
    await edit(element);
    if (this.changes === changes) return this.passUpTo(scanner.offset);
    if (start === scanner.offset) {
      fail(
        'NoModificationAllowedError',
        `<${element.nodeName}> cannot be edited, as it comes from an entity`,
      );
    }
    this.passUpTo(start);
    passage.takeUpTo(scanner.offset, this.xml11);
    this.isAtSeam = true;
    this.add(markupIn(parent, writer).replaceAll('\n', passage.lineEnd ?? '\n'));
    this.isAtSeam = true;
  }

  /** It is made before the edit, which may give the ancestors declarations that the output does not have. */
  private contextOf(element: Element): NonNullable<Modification['context']> {
    const parent = parentOf(element)!;
    if (this.context?.parent === parent) return this.context;
    const { encoder } = this.passage;
    const canEncode = encoder === null || encoder.unicode ? null : encoder.canEncode;
    const writer = new MarkupWriter({ bindings: bindingsAround(element), xml11: this.xml11, canEncode });
    return (this.context = { parent, writer });
  }
}

/** The text as it must be written after `ending` to keep its meaning. */
function joinable(ending: string, text: string, xml11: boolean): string {
  const start = text.slice(0, 2);
  if ((ending + start).includes(']]>')) return text.replace('>', '&gt;');
  // A second carriage return takes the line feed as its own, and leaves the first a line end to itself.
  const wouldPair = ending.endsWith('\r') && (start[0] === '\n' || (xml11 && start[0] === '\x85'));
  return wouldPair ? `\r${text}` : text;
}

/** The parent holds nothing but the element, or what has taken its place. */
function markupIn(parent: ParentNode, writer: MarkupWriter): string {
  const keepsReference = (reference: NodeImpl): boolean => {
    if (isExpanded(reference)) return false;
    if (!mayBeDeclared(reference)) writer.report(undeclaredEntityFault(reference));
    return true;
  };
  const tree = new TreeWriter(writer, { choose: unlessDefault, keepsReference });
  if (isDocument(parent)) writer.report(shapeFault(parent));
  for (const child of childrenOf(parent)) if (!isDoctype(child)) tree.write(child);
  return writer.take();
}

/**
 * Passes a document through as it is, but for the elements that the path selects. `edit` may be async, and
 * changes each through the DOM: `element.remove()` drops it and `element.replaceWith()` replaces it. Bytes come
 * out as bytes in the same encoding, and strings as strings.
 */
export function modifyElements(
  source: Source,
  path: string,
  edit: (element: Element) => unknown,
  options: ElementOptions = {},
): AsyncGenerator<Chunk, void, undefined> {
  if (typeof edit !== 'function')
    throw new TypeError('modifyElements needs a function that edits an element');
  const selection = new Selection(path, options);
  const { scanner } = selection;
  const modification = new Modification(selection, options.encoding ?? null);
  return (async function* () {
    const feed = new AsyncFeed(scanner, source, options.signal, (piece) => modification.passage.add(piece));
    try {
      while (!scanner.done) {
        await feed.step();
        if (selection.element !== null) {
          await modification.apply(edit, selection.element);
          selection.release();
        } else {
          modification.passUpTo(selection.isInside ? selection.start : scanner.offset);
          yield* modification.takeOutput();
        }
      }
    } catch (error) {
      yield* modification.takeOutput();
      throw error;
    } finally {
      await feed.close();
    }
  })();
}
