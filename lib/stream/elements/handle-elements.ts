import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { kTreeChanges, kValue } from '../../dom/internals';
import { TEXT_NODE } from '../../dom/node-type';
import { lastChildOf, parentOf, typeOf } from '../../dom/tree';
import { isWhiteSpace } from '../../xml/characters';
import type { ScannedAttribute } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';
import { AsyncFeed } from '../feed';
import type { Source } from '../source';
import { type ElementOptions, PartialTree } from './partial-tree';
import { PathMatcher } from './path';

/** Is called for the elements that a path selects. It prunes one with `element.remove()`, and may be async. */
export interface ElementHandler {
  /** The element has its attributes, and no children yet. If it is removed, they are never built. */
  start?(element: Element): unknown;
  /** The element is whole. */
  end?(element: Element): unknown;
}

/** By path. A plain function is called at the element's end. */
export type ElementHandlers = Readonly<Record<string, ElementHandler | ((element: Element) => unknown)>>;

interface Call {
  readonly event: 'start' | 'end';
  readonly element: Element;
  readonly handlers: readonly ElementHandler[];
}

/** Builds a document, and pauses the scanner wherever handlers are to be called. */
class HandledTree extends PartialTree {
  call: Call | null = null;
  private readonly routes: { readonly matcher: PathMatcher; readonly handler: ElementHandler }[];
  /** The handlers of each open element. */
  private readonly selected: ElementHandler[][] = [];
  /** How many elements are open from one that was pruned at its start. */
  private prunedDepth = 0;

  constructor(handlers: ElementHandlers, options: ElementOptions) {
    super(options);
    this.routes = Object.entries(handlers).map(([path, handler]) => ({
      matcher: new PathMatcher(path, options.namespaces),
      handler: typeof handler === 'function' ? { end: handler } : handler,
    }));
  }

  protected get keepsContent(): boolean {
    return this.prunedDepth === 0;
  }

  startElement(name: XmlName, attributes: readonly ScannedAttribute[], count: number, offset: number): void {
    if (this.prunedDepth > 0) {
      this.prunedDepth++;
      return;
    }
    const routes = this.routes.filter(({ matcher }) => matcher.enter(name, attributes, count));
    const handlers = routes.map(({ handler }) => handler);
    this.selected.push(handlers);
    this.request('start', this.open(name, attributes, count, offset), handlers);
  }

  endElement(): void {
    if (this.prunedDepth > 0) this.prunedDepth--;
    else this.request('end', this.leave(), this.selected.pop()!);
  }

  async callHandlers({ event, element, handlers }: Call): Promise<void> {
    const parent = parentOf(element);
    this.call = null;
    this.document[kTreeChanges]++;
    for (const handler of handlers) {
      await handler[event]?.(element);
      if (parentOf(element) !== parent) return this.pruned(event);
    }
  }

  private request(event: Call['event'], element: Element, handlers: readonly ElementHandler[]): void {
    if (!handlers.some((handler) => handler[event] !== undefined)) return;
    this.call = { event, element, handlers };
    this.scanner.pause();
  }

  private leave(): Element {
    for (const { matcher } of this.routes) matcher.leave();
    return this.close();
  }

  private pruned(event: Call['event']): void {
    if (event === 'start') {
      this.leave();
      this.selected.pop();
      this.prunedDepth = 1;
    }
    // The element's indentation goes with it, or it would pile up.
    const last = lastChildOf(this.parent);
    if (last === null || typeOf(last) !== TEXT_NODE) return;
    if (last[kValue]!.includes('\n') && isWhiteSpace(last[kValue]!)) this.parent.removeChild(last);
  }
}

/** Builds a document, calling handlers by path on the way. Gives what they have left of it. */
export async function handleElements(
  source: Source,
  handlers: ElementHandlers,
  options: ElementOptions = {},
): Promise<Document> {
  const tree = new HandledTree(handlers, options);
  const feed = new AsyncFeed(tree.scanner, source, options.signal);
  try {
    while (!tree.scanner.done) {
      await feed.step();
      if (tree.call !== null) await tree.callHandlers(tree.call);
    }
  } finally {
    await feed.close();
  }
  tree.document[kTreeChanges]++;
  return tree.document;
}
