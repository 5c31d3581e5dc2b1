import { defaultDocument } from '../default-document';
import { describe } from '../describe';
import type { Document } from '../document';
import type { DocumentFragment } from '../document-fragment';
import { fail } from '../dom-exception';
import { kNextSibling } from '../internals';
import { preInsert, replaceAll } from '../mutation/children';
import { splitText } from '../mutation/data';
import { batch } from '../mutation/reactions';
import { ensureInsertable, ensureWritable } from '../mutation/validity';
import { hasVeto } from '../mutation/veto';
import type { NodeImpl } from '../node';
import type { ParentNode } from '../parent-node';
import { documentOf, firstChildOf, isText, parentOf, rootOf, toNode } from '../tree';
import { defineInterface, requireArguments, toUnsignedLong, wrongType } from '../web-idl';
import { AbstractRange, kEnd, kStart } from './abstract-range';
import {
  type BoundaryPoint,
  childAfter,
  comparePoints,
  endOf,
  pointAfter,
  pointAt,
  pointBefore,
  startOf,
} from './boundary-point';
import { Contents, cutBetween } from './contents';
import { holdPoint, type LivePoint } from './live-point';
import { checksFor, type RangeChecks } from './range-checks';

const kLiveStart = Symbol('liveStart');
const kLiveEnd = Symbol('liveEnd');
const kChecks = Symbol('checks');

const comparisons = { START_TO_START: 0, START_TO_END: 1, END_TO_END: 2, END_TO_START: 3 } as const;

/** https://dom.spec.whatwg.org/#interface-range */
export class Range extends AbstractRange {
  declare static readonly START_TO_START: 0;
  declare static readonly START_TO_END: 1;
  declare static readonly END_TO_END: 2;
  declare static readonly END_TO_START: 3;
  [kLiveStart]: LivePoint;
  [kLiveEnd]: LivePoint;
  [kChecks]: RangeChecks;

  constructor();
  /** @internal */
  constructor(document: Document);
  constructor(document = defaultDocument()) {
    super();
    this[kLiveStart] = holdPoint(startOf(document), null);
    this[kLiveEnd] = holdPoint(startOf(document), null);
    this[kChecks] = checksFor(document);
  }

  [kStart](): BoundaryPoint {
    this[kChecks].ensureUsable();
    return this[kLiveStart].current;
  }

  [kEnd](): BoundaryPoint {
    this[kChecks].ensureUsable();
    return this[kLiveEnd].current;
  }

  get commonAncestorContainer(): NodeImpl {
    return cutBetween(this[kStart]().node, this[kEnd]().node).ancestor;
  }

  setStart(node: NodeImpl, offset: number): void {
    requireArguments(arguments.length, 2, 'setStart');
    setStart(this, checkedPoint(this, toNode(node, 'setStart'), toUnsignedLong(offset)));
  }

  setEnd(node: NodeImpl, offset: number): void {
    requireArguments(arguments.length, 2, 'setEnd');
    setEnd(this, checkedPoint(this, toNode(node, 'setEnd'), toUnsignedLong(offset)));
  }

  setStartBefore(node: NodeImpl): void {
    this[kChecks].ensureNeighbour(toNode(node, 'setStartBefore'));
    setStart(this, pointBefore(node));
  }

  setStartAfter(node: NodeImpl): void {
    this[kChecks].ensureNeighbour(toNode(node, 'setStartAfter'));
    setStart(this, pointAfter(node));
  }

  setEndBefore(node: NodeImpl): void {
    this[kChecks].ensureNeighbour(toNode(node, 'setEndBefore'));
    setEnd(this, pointBefore(node));
  }

  setEndAfter(node: NodeImpl): void {
    this[kChecks].ensureNeighbour(toNode(node, 'setEndAfter'));
    setEnd(this, pointAfter(node));
  }

  collapse(toStart = false): void {
    place(this, toStart ? this[kStart]() : this[kEnd]());
  }

  selectNode(node: NodeImpl): void {
    this[kChecks].ensureChild(toNode(node, 'selectNode'));
    place(this, pointBefore(node), pointAfter(node));
  }

  selectNodeContents(node: NodeImpl): void {
    this[kChecks].ensureContainer(toNode(node, 'selectNodeContents'));
    place(this, startOf(node), endOf(node));
  }

  compareBoundaryPoints(how: number, sourceRange: Range): number {
    const comparison = how & 0xffff;
    if (!(sourceRange instanceof Range)) wrongType(sourceRange, 'a Range', 'compareBoundaryPoints');
    const { START_TO_START, START_TO_END, END_TO_START } = comparisons;
    if (comparison > END_TO_START) fail('NotSupportedError', `There is no comparison number ${comparison}`);
    const point =
      comparison === START_TO_START || comparison === END_TO_START ? this[kStart]() : this[kEnd]();
    const other = comparison <= START_TO_END ? sourceRange[kStart]() : sourceRange[kEnd]();
    if (!sharesRoot(this, other.node)) fail('WrongDocumentError', 'The two ranges are in different trees');
    return comparePoints(point, other);
  }

  deleteContents(): void {
    takeContents(this, false, (contents) => contents.remove());
  }

  extractContents(): DocumentFragment {
    return extract(this);
  }

  cloneContents(): DocumentFragment {
    const contents = contentsOf(this);
    contents.ensureFitForFragment();
    return batch(() => contents.toFragment('copy'));
  }

  insertNode(node: NodeImpl): void {
    insertNode(this, toNode(node, 'insertNode'));
  }

  surroundContents(newParent: NodeImpl): void {
    toNode(newParent, 'surroundContents');
    const { startSide, endSide } = cutBetween(this[kStart]().node, this[kEnd]().node);
    const cutNode = [...startSide, ...endSide].find((node) => !isText(node));
    if (cutNode)
      this[kChecks].refuseCut(`Cannot surround a range that holds only part of ${describe(cutNode)}`);
    this[kChecks].ensureWrapper(newParent, this[kStart]().node, contentsOf(this));
    if (hasVeto(documentOf(this[kStart]().node))) {
      fail(
        'NotSupportedError',
        'Cannot surround under continuous checking: use extractContents and insertNode',
      );
    }
    batch(() => {
      const fragment = extract(this);
      if (firstChildOf(newParent) !== null) replaceAll(newParent as ParentNode, null);
      insertNode(this, newParent);
      preInsert(newParent, fragment, null);
      place(this, pointBefore(newParent), pointAfter(newParent));
    });
  }

  cloneRange(): Range {
    const copy = new Range(documentOf(this[kStart]().node));
    copy[kChecks] = this[kChecks].forCopy();
    place(copy, this[kStart](), this[kEnd]());
    return copy;
  }

  /** Ends the range's use under `w3c` rules, and otherwise does nothing. */
  detach(): void {
    this[kChecks].detach();
  }

  isPointInRange(node: NodeImpl, offset: number): boolean {
    requireArguments(arguments.length, 2, 'isPointInRange');
    toNode(node, 'isPointInRange');
    const index = toUnsignedLong(offset);
    return sharesRoot(this, node) && sideOf(this, checkedPoint(this, node, index)) === 0;
  }

  comparePoint(node: NodeImpl, offset: number): number {
    requireArguments(arguments.length, 2, 'comparePoint');
    toNode(node, 'comparePoint');
    const index = toUnsignedLong(offset);
    if (!sharesRoot(this, node))
      fail('WrongDocumentError', `The range is not in the tree of ${describe(node)}`);
    return sideOf(this, checkedPoint(this, node, index));
  }

  intersectsNode(node: NodeImpl): boolean {
    if (!sharesRoot(this, toNode(node, 'intersectsNode'))) return false;
    if (parentOf(node) === null) return true;
    return (
      comparePoints(pointBefore(node), this[kEnd]()) < 0 &&
      comparePoints(pointAfter(node), this[kStart]()) > 0
    );
  }

  /** The text in the range. */
  override toString(): string {
    return contentsOf(this).text;
  }
}
defineInterface(Range, 'Range', comparisons);

function place(range: Range, start: BoundaryPoint, end = start): void {
  range[kLiveStart] = holdPoint(start, range[kLiveStart]);
  range[kLiveEnd] = holdPoint(end, range[kLiveEnd]);
}

function setStart(range: Range, start: BoundaryPoint): void {
  const end = range[kEnd]();
  place(range, start, sharesRoot(range, start.node) && comparePoints(start, end) <= 0 ? end : start);
}

function setEnd(range: Range, end: BoundaryPoint): void {
  const start = range[kStart]();
  // A range that grows child by child is not measured from its start each time.
  const takesNextChild = end.anchor !== null && end.anchor === childAfter(range[kEnd]());
  const keepsStart = takesNextChild || (sharesRoot(range, end.node) && comparePoints(start, end) <= 0);
  place(range, keepsStart ? start : end, end);
}

function checkedPoint(range: Range, node: NodeImpl, offset: number): BoundaryPoint {
  range[kChecks].ensureContainer(node);
  return pointAt(node, offset);
}

function sharesRoot(range: Range, node: NodeImpl): boolean {
  const own = range[kStart]().node;
  return own === node || rootOf(own) === rootOf(node);
}

/** -1 before the range, 0 in it and 1 after it. */
function sideOf(range: Range, point: BoundaryPoint): number {
  return comparePoints(point, range[kStart]()) < 0 ? -1 : comparePoints(point, range[kEnd]()) > 0 ? 1 : 0;
}

function contentsOf(range: Range): Contents {
  return new Contents(range[kStart](), range[kEnd]());
}

function extract(range: Range): DocumentFragment {
  return takeContents(range, true, (contents) => contents.toFragment('move'));
}

function takeContents<Result>(
  range: Range,
  needsFragment: boolean,
  take: (contents: Contents) => Result,
): Result {
  const checkedContents = (): Contents => {
    const contents = contentsOf(range);
    contents.ensureRemovable();
    if (needsFragment) contents.ensureFitForFragment();
    return contents;
  };
  let contents = checkedContents();
  if (contents.announceRemoval()) contents = checkedContents();
  place(range, contents.gap);
  return batch(() => take(contents));
}

/** https://dom.spec.whatwg.org/#concept-range-insert */
function insertNode(range: Range, node: NodeImpl): void {
  const start = range[kStart]();
  const container = start.node;
  const parent = isText(container) ? parentOf(container) : container;
  range[kChecks].ensureContent(node);
  ensureWritable(container);
  if (parent === null) fail('HierarchyRequestError', 'Cannot insert into text that has no parent');
  if (container === node) fail('HierarchyRequestError', `Cannot put ${describe(node)} inside itself`);
  ensureInsertable(parent, node, null);
  batch(() => {
    let before = isText(container) ? splitText(container, start.anchor as number) : childAfter(start);
    if (before === node) before = node[kNextSibling];
    preInsert(parent, node, before);
    if (range.collapsed) setEnd(range, before === null ? endOf(parent) : pointBefore(before));
  });
}
