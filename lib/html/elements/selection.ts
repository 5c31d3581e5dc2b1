// https://w3c.github.io/selection-api/#selection-interface
import type { Document } from '../../dom/document';
import { fail } from '../../dom/dom-exception';
import { fire } from '../../dom/events/dispatch';
import { kOwnerDocument } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { Range } from '../../dom/range/range';
import { documentOf, toNode } from '../../dom/tree';
import { defineInterface, illegalConstructor, requireArguments, wrongType } from '../../dom/web-idl';
import { queueTask } from './tasks';

const kRange = Symbol('range');
const kIsBackward = Symbol('isBackward');
const kIsChangeQueued = Symbol('isChangeQueued');

type Point = [node: NodeImpl, offset: number];

export class Selection {
  readonly [kOwnerDocument]: Document;
  [kRange]: Range | null = null;
  [kIsBackward] = false;
  [kIsChangeQueued] = false;

  /** @internal */
  constructor(document: Document) {
    if (document === undefined) illegalConstructor();
    this[kOwnerDocument] = document;
  }

  get anchorNode(): NodeImpl | null {
    return endOf(this, 'anchor')?.[0] ?? null;
  }

  get anchorOffset(): number {
    return endOf(this, 'anchor')?.[1] ?? 0;
  }

  get focusNode(): NodeImpl | null {
    return endOf(this, 'focus')?.[0] ?? null;
  }

  get focusOffset(): number {
    return endOf(this, 'focus')?.[1] ?? 0;
  }

  get isCollapsed(): boolean {
    return this[kRange]?.collapsed ?? true;
  }

  get rangeCount(): number {
    return this[kRange] === null ? 0 : 1;
  }

  get type(): string {
    return this[kRange] === null ? 'None' : this.isCollapsed ? 'Caret' : 'Range';
  }

  get direction(): string {
    return this.isCollapsed ? 'none' : this[kIsBackward] ? 'backward' : 'forward';
  }

  getRangeAt(index: number): Range {
    return (
      (index >>> 0 === 0 && this[kRange]) || fail('IndexSizeError', `The selection has no range ${index}`)
    );
  }

  addRange(range: Range): void {
    if (!(range instanceof Range)) wrongType(range, 'a Range', 'addRange');
    if (this[kRange] === null && reaches(this, range.startContainer)) setRange(this, range);
  }

  removeRange(range: Range): void {
    if (!(range instanceof Range)) wrongType(range, 'a Range', 'removeRange');
    if (range !== this[kRange]) fail('NotFoundError', 'The range is not that of the selection');
    setRange(this, null);
  }

  removeAllRanges(): void {
    setRange(this, null);
  }

  empty(): void {
    setRange(this, null);
  }

  collapse(node: NodeImpl | null, offset = 0): void {
    if (node === null) setRange(this, null);
    else selectBetween(this, [node, offset], [node, offset]);
  }

  setPosition(node: NodeImpl | null, offset = 0): void {
    this.collapse(node, offset);
  }

  collapseToStart(): void {
    const { startContainer, startOffset } = requireRange(this);
    this.collapse(startContainer, startOffset);
  }

  collapseToEnd(): void {
    const { endContainer, endOffset } = requireRange(this);
    this.collapse(endContainer, endOffset);
  }

  extend(node: NodeImpl, offset = 0): void {
    requireRange(this);
    selectBetween(this, endOf(this, 'anchor')!, [node, offset]);
  }

  setBaseAndExtent(
    anchorNode: NodeImpl,
    anchorOffset: number,
    focusNode: NodeImpl,
    focusOffset: number,
  ): void {
    requireArguments(arguments.length, 4, 'setBaseAndExtent');
    selectBetween(this, [anchorNode, anchorOffset], [focusNode, focusOffset]);
  }

  selectAllChildren(node: NodeImpl): void {
    selectBetween(this, [node, 0], [node, toNode(node, 'selectAllChildren').childNodes.length]);
  }

  deleteFromDocument(): void {
    this[kRange]?.deleteContents();
  }

  containsNode(node: NodeImpl, allowPartialContainment = false): boolean {
    const range = this[kRange];
    if (range === null || node.getRootNode() !== range.startContainer.getRootNode()) return false;
    const contents = documentOf(node).createRange();
    contents.selectNodeContents(node);
    const [start, end] = [0, contents.endOffset].map((offset) => range.comparePoint(node, offset));
    return allowPartialContainment ? start <= 0 && end >= 0 : start === 0 && end === 0;
  }

  toString(): string {
    return this[kRange]?.toString() ?? '';
  }
}
defineInterface(Selection, 'Selection');

function endOf(selection: Selection, which: 'anchor' | 'focus'): Point | null {
  const range = selection[kRange];
  if (range === null) return null;
  const isStart = (which === 'anchor') !== selection[kIsBackward];
  return isStart ? [range.startContainer, range.startOffset] : [range.endContainer, range.endOffset];
}

function requireRange(selection: Selection): Range {
  return selection[kRange] ?? fail('InvalidStateError', 'Nothing is selected');
}

function reaches(selection: Selection, node: NodeImpl): boolean {
  return node.isConnected && documentOf(node) === selection[kOwnerDocument];
}

function selectBetween(selection: Selection, anchor: Point, focus: Point): void {
  const [range, atFocus] = [anchor, focus].map((point) => {
    const collapsed = selection[kOwnerDocument].createRange();
    collapsed.setStart(...point);
    collapsed.collapse(true);
    return collapsed;
  });
  if (!reaches(selection, anchor[0]) || !reaches(selection, focus[0])) return;
  if (anchor[0].getRootNode() !== focus[0].getRootNode()) return setRange(selection, atFocus);
  const isBackward = range.comparePoint(...focus) < 0;
  range[isBackward ? 'setStart' : 'setEnd'](...focus);
  setRange(selection, range, isBackward);
}

function setRange(selection: Selection, range: Range | null, isBackward = false): void {
  const isChanged = range !== selection[kRange];
  selection[kRange] = range;
  selection[kIsBackward] = isBackward;
  if (!isChanged || selection[kIsChangeQueued]) return;
  selection[kIsChangeQueued] = true;
  queueTask(selection[kOwnerDocument], () => {
    selection[kIsChangeQueued] = false;
    fire(selection[kOwnerDocument], 'selectionchange');
  });
}
