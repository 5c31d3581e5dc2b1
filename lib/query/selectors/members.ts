// The selector methods of nodes. They load the engine on first use.
import { Document } from '../../dom/document';
import { DocumentFragment } from '../../dom/document-fragment';
import { Element } from '../../dom/element';
import { features } from '../../dom/features';
import { createStaticList, type NodeList } from '../../dom/lists/node-list';
import type { ParentNode } from '../../dom/parent-node';
import { include, requireArguments, toDomString } from '../../dom/web-idl';

declare module '../../dom/features' {
  interface Features {
    /** @internal */
    selectors: typeof import('./index');
  }
}

/** For Document, DocumentFragment and Element. */
export abstract class SelectorSearchMixin {
  querySelector<Found extends Element = Element>(selectors: string): Found | null {
    requireArguments(arguments.length, 1, 'querySelector');
    return features.selectors.selectFirst(
      this as unknown as ParentNode,
      toDomString(selectors),
    ) as Found | null;
  }

  querySelectorAll<Found extends Element = Element>(selectors: string): NodeList<Found> {
    requireArguments(arguments.length, 1, 'querySelectorAll');
    const found = features.selectors.selectAll(this as unknown as ParentNode, toDomString(selectors));
    return createStaticList(found as Found[]);
  }
}

export abstract class SelectorMatchMixin {
  matches(selectors: string): boolean {
    requireArguments(arguments.length, 1, 'matches');
    return features.selectors.matches(this as unknown as Element, toDomString(selectors));
  }

  /** The old name of `matches`. */
  webkitMatchesSelector(selectors: string): boolean {
    requireArguments(arguments.length, 1, 'webkitMatchesSelector');
    return features.selectors.matches(this as unknown as Element, toDomString(selectors));
  }

  closest<Found extends Element = Element>(selectors: string): Found | null {
    requireArguments(arguments.length, 1, 'closest');
    return features.selectors.closest(this as unknown as Element, toDomString(selectors)) as Found | null;
  }
}

declare module '../../dom/mixins' {
  interface ParentNodeMixin extends SelectorSearchMixin {}
}

declare module '../../dom/element' {
  interface Element extends SelectorMatchMixin {}
}

include(Document, SelectorSearchMixin);
include(DocumentFragment, SelectorSearchMixin);
include(Element, SelectorSearchMixin, SelectorMatchMixin);
