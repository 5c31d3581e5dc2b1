import type { Element } from '../../dom/element';
import type { ScannedAttribute } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';
import { AsyncFeed, SyncFeed } from '../feed';
import type { Source, SyncSource } from '../source';
import { type ElementOptions, PartialTree } from './partial-tree';
import { PathMatcher } from './path';

/** Builds each element that a path selects, under its bare ancestors, and pauses the scanner when it is whole. */
export class Selection extends PartialTree {
  /** The element that is whole and not yet released. */
  element: Element | null = null;
  /** The offset of the element that was selected last. */
  start = 0;
  private readonly matcher: PathMatcher;
  /** How many elements are open from the selected one down. */
  private depthInside = 0;

  constructor(path: string, options: ElementOptions) {
    super(options);
    this.matcher = new PathMatcher(path, options.namespaces);
  }

  get isInside(): boolean {
    return this.depthInside > 0;
  }

  protected get keepsContent(): boolean {
    return this.isInside;
  }

  startElement(name: XmlName, attributes: readonly ScannedAttribute[], count: number, offset: number): void {
    if (this.isInside || this.matcher.enter(name, attributes, count)) this.depthInside++;
    if (this.depthInside === 1) this.start = offset;
    this.open(name, attributes, count, offset);
  }

  endElement(): void {
    const element = this.close();
    if (this.depthInside > 1) {
      this.depthInside--;
      return;
    }
    this.matcher.leave();
    if (this.depthInside === 0) return this.release();
    this.depthInside = 0;
    this.element = element;
    this.scanner.pause();
  }

  /** Drops the element that has just ended, and whatever the caller put beside it. The root stays. */
  release(): void {
    const { parent } = this;
    this.element = null;
    if (parent === this.document) return;
    while (parent.firstChild !== null) parent.removeChild(parent.firstChild);
  }
}

/**
 * Yields each element that the path selects. Until the next one is asked for, it stands under its ancestors,
 * which have their attributes but no other content. Then it is detached, and lasts only if the caller keeps it.
 */
export function streamElements(
  source: Source,
  path: string,
  options: ElementOptions = {},
): AsyncGenerator<Element, void, undefined> {
  const selection = new Selection(path, options);
  return (async function* () {
    const feed = new AsyncFeed(selection.scanner, source, options.signal);
    try {
      while (!selection.scanner.done) {
        const reading = feed.step();
        if (reading !== undefined) await reading;
        if (selection.element === null) continue;
        yield selection.element;
        selection.release();
      }
    } finally {
      await feed.close();
    }
  })();
}

/** The same as `streamElements`, for a source that need not be waited for. */
export function streamElementsSync(
  source: SyncSource,
  path: string,
  options: Omit<ElementOptions, 'signal'> = {},
): Generator<Element, void, undefined> {
  const selection = new Selection(path, options);
  const feed = new SyncFeed(selection.scanner, source);
  return (function* () {
    try {
      while (!selection.scanner.done) {
        feed.step();
        if (selection.element === null) continue;
        yield selection.element;
        selection.release();
      }
    } finally {
      feed.close();
    }
  })();
}
