// https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSParserFilter
import { type BuildOptions, TreeBuilder } from '../../dom/building/tree-builder';
import { Comment } from '../../dom/comment';
import type { Element } from '../../dom/element';
import { READONLY } from '../../dom/flags';
import { kFlags, kLink, kUnlink } from '../../dom/internals';
import { insert, remove } from '../../dom/mutation/children';
import type { NodeImpl } from '../../dom/node';
import type { ParentNode } from '../../dom/parent-node';
import { childrenOf, isDocument, isElement, lastChildOf, parentOf } from '../../dom/tree';
import type { EntityDeclaration } from '../../xml/declarations';
import type { ScannedAttribute } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';
import { LSParserFilter } from '../constants';
import { isShown, toVerdict, verdictOn } from '../filters';
import { unlock } from '../normalizing/nodes';

const { FILTER_ACCEPT, FILTER_REJECT, FILTER_SKIP, FILTER_INTERRUPT } = LSParserFilter;

/** Thrown through the scanner when the filter has seen enough. */
export const INTERRUPTION = Symbol('interruption');

/**
 * Shows each node to a filter as soon as it is complete, so that what is rejected never piles up. The root element
 * and the read-only content of entity references are not shown. Text that comes to lie side by side is not joined.
 */
export class FilteringBuilder extends TreeBuilder {
  /** The parent to go back to at each end tag. A skipped element has left it the current one. */
  private readonly outer: ParentNode[] = [];
  /** How many elements are open inside, and with, one that was rejected at its start. */
  private rejected = 0;
  private run = '';
  private runOffset = 0;

  constructor(
    root: ParentNode,
    private readonly filter: LSParserFilter,
    private readonly options: BuildOptions,
  ) {
    super(root, options);
  }

  override startElement(
    name: XmlName,
    attributes: readonly ScannedAttribute[],
    count: number,
    offset: number,
  ): void {
    if (!this.prepare()) return void this.rejected++;
    const { parent, filter } = this;
    super.startElement(name, attributes, count, offset);
    const element = this.parent as Element;
    const isAsked = mayShow(element) && isShown(filter, element);
    const verdict = isAsked ? toVerdict(filter.startElement?.(element)) : FILTER_ACCEPT;
    if (verdict !== FILTER_ACCEPT) {
      remove(element);
      this.parent = parent;
    }
    if (verdict === FILTER_INTERRUPT) throw INTERRUPTION;
    if (verdict === FILTER_REJECT) this.rejected = 1;
    else this.outer.push(parent);
  }

  override endElement(): void {
    if (!this.prepare()) return void this.rejected--;
    const element = this.parent;
    this.parent = this.outer.pop()!;
    if (element !== this.parent) this.show(element);
  }

  override text(source: string, start: number, end: number, offset: number): void {
    if (this.rejected > 0) return;
    if (this.run === '') this.runOffset = offset;
    this.run += source.slice(start, end);
  }

  override cdata(source: string, start: number, end: number, offset: number): void {
    this.addLeaf(() => super.cdata(source, start, end, offset));
  }

  override comment(source: string, start: number, end: number, offset: number): void {
    this.addLeaf(() => super.comment(source, start, end, offset));
  }

  override processingInstruction(target: string, data: string, offset: number): void {
    this.addLeaf(() => super.processingInstruction(target, data, offset));
  }

  override skippedEntity(name: string, offset: number): void {
    this.addLeaf(() => super.skippedEntity(name, offset));
  }

  override startEntity(entity: EntityDeclaration, offset: number): void {
    if (this.options.entityReferences ? this.prepare() : this.rejected === 0)
      super.startEntity(entity, offset);
  }

  override endEntity(): void {
    if (!(this.options.entityReferences ? this.prepare() : this.rejected === 0)) return;
    const { parent } = this;
    super.endEntity();
    if (parent !== this.parent) this.show(parent);
  }

  /** Ends the run of text, as markup does, and says whether that markup is wanted. */
  prepare(): boolean {
    const { run, parent } = this;
    if (run !== '') {
      this.run = '';
      // Keeps the new text apart from any that the filter has already seen.
      const divider = new Comment('', this.document);
      parent[kLink](divider, null);
      super.text(run, 0, run.length, this.runOffset);
      parent[kUnlink](divider);
      this.show(lastChildOf(parent)!);
    }
    return this.rejected === 0;
  }

  private addLeaf(add: () => void): void {
    if (!this.prepare()) return;
    add();
    this.show(lastChildOf(this.parent)!);
  }

  private show(node: NodeImpl): void {
    const verdict = mayShow(node) ? verdictOn(this.filter, node) : FILTER_ACCEPT;
    const parent = parentOf(node);
    if (verdict === FILTER_INTERRUPT) throw INTERRUPTION;
    if (verdict === FILTER_ACCEPT || parent === null) return;
    if (verdict === FILTER_SKIP) {
      if (!isElement(node)) childrenOf(node).forEach(unlock);
      for (const child of childrenOf(node)) insert(parent, child, node);
    }
    remove(node);
  }
}

function mayShow(node: NodeImpl): boolean {
  const parent = parentOf(node);
  return parent !== null && !(parent[kFlags] & READONLY) && !(isDocument(parent) && isElement(node));
}
