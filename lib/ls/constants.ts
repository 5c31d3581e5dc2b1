// The constants of Load and Save, apart from the classes, which load on first use.
import type { Element } from '../dom/element';
import type { NodeImpl } from '../dom/node';
import type * as parser from './parsing/ls-parser';

export const DOMImplementationLS = { MODE_SYNCHRONOUS: 1, MODE_ASYNCHRONOUS: 2 } as const;

export type LSParser = parser.LSParser;

/** The actions of `parseWithContext`. */
export const LSParser = {
  ACTION_APPEND_AS_CHILDREN: 1,
  ACTION_REPLACE_CHILDREN: 2,
  ACTION_INSERT_BEFORE: 3,
  ACTION_INSERT_AFTER: 4,
  ACTION_REPLACE: 5,
} as const;

/** A FILTER_ constant. True and no answer accept the node, and false rejects it. */
export type Verdict = number | boolean | undefined;

/** A plain function stands for `acceptNode`. */
export type LSSerializerFilter =
  | ((node: NodeImpl) => Verdict)
  | {
      acceptNode?(node: NodeImpl): Verdict;
      /** A mask of NodeFilter's SHOW_ constants. Default: all. */
      readonly whatToShow?: number;
    };

export type LSParserFilter = LSSerializerFilter & {
  /** Sees an element with its attributes, before its content is read. */
  startElement?(element: Element): Verdict;
};

/** What a filter answers. Only a parser can be interrupted. */
export const LSParserFilter = {
  FILTER_ACCEPT: 1,
  FILTER_REJECT: 2,
  FILTER_SKIP: 3,
  FILTER_INTERRUPT: 4,
} as const;
