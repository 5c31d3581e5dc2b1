// Reading, copying and taking out what lies between two points. https://dom.spec.whatwg.org/#concept-range-extract
import type { CharacterData } from '../character-data';
import { clone } from '../clone';
import type { DocumentFragment } from '../document-fragment';
import { fail } from '../dom-exception';
import { kCopy, kNextSibling, kValue } from '../internals';
import { announceRemovals, insert, remove } from '../mutation/children';
import { replaceData } from '../mutation/data';
import { ensureWritable } from '../mutation/validity';
import { hasVeto, removalsOf, submitChildEdit, vetoOver } from '../mutation/veto';
import type { NodeImpl } from '../node';
import type { ParentNode } from '../parent-node';
import { descendantTextOf } from '../text-content';
import { documentOf, firstChildOf, isCharacterData, isDoctype, isElement, isText, parentOf } from '../tree';
import { type BoundaryPoint, childAfter, pointAfter } from './boundary-point';

/** A node that is contained whole, a stretch of character data, or the shell of a node that a boundary cuts. */
type Piece =
  | { readonly kind: 'whole' | 'shell'; readonly node: NodeImpl }
  | { readonly kind: 'data'; readonly node: CharacterData; readonly from: number; readonly to: number };

/** The partially contained nodes on each side, outermost first, and the node that holds both. */
export interface Cut {
  readonly ancestor: NodeImpl;
  readonly startSide: readonly NodeImpl[];
  readonly endSide: readonly NodeImpl[];
}

/** Climbs both sides in step, so that the cost does not depend on the depth of the common ancestor. */
export function cutBetween(start: NodeImpl, end: NodeImpl): Cut {
  const sides = [new Set<NodeImpl>(), new Set<NodeImpl>()];
  const tops: (NodeImpl | null)[] = [start, end];
  for (let side = 0; ; side = 1 - side) {
    const top = tops[side];
    if (top === null) continue;
    sides[side].add(top);
    tops[side] = parentOf(top);
    if (!sides[1 - side].has(top)) continue;
    const [startSide, endSide] = sides.map(([...nodes]) => nodes.slice(0, nodes.indexOf(top)).reverse());
    return { ancestor: top, startSide, endSide };
  }
}

/** What a range holds at one moment, in tree order. */
export class Contents {
  /** Where the range is left when its contents are gone. */
  readonly gap: BoundaryPoint;
  private readonly ancestor: NodeImpl;
  private readonly pieces: Piece[] = [];

  constructor(start: BoundaryPoint, end: BoundaryPoint) {
    const { ancestor, startSide, endSide } = cutBetween(start.node, end.node);
    this.ancestor = ancestor;
    this.gap = startSide.length === 0 ? { node: start.node, anchor: start.anchor } : pointAfter(startSide[0]);
    if (isCharacterData(ancestor)) {
      if (start.anchor !== end.anchor) this.addData(ancestor, start.anchor as number, end.anchor as number);
      return;
    }

    for (const node of startSide) {
      if (isCharacterData(node)) this.addData(node, start.anchor as number, node[kValue].length);
      else this.pieces.push({ kind: 'shell', node });
    }
    let next: NodeImpl | null = childAfter(start);
    for (const node of startSide.toReversed()) {
      this.addSiblings(next, null);
      next = node[kNextSibling];
    }
    for (const node of endSide) {
      this.addSiblings(next, node);
      if (isCharacterData(node)) this.addData(node, 0, end.anchor as number);
      else this.pieces.push({ kind: 'shell', node });
      next = firstChildOf(node);
    }
    this.addSiblings(next, childAfter(end));
  }

  get text(): string {
    let text = '';
    for (const piece of this.pieces) {
      if (piece.kind === 'whole') text += descendantTextOf(piece.node);
      else if (piece.kind === 'data' && isText(piece.node))
        text += piece.node[kValue].slice(piece.from, piece.to);
    }
    return text;
  }

  wholeNodes(): NodeImpl[] {
    return this.pieces.filter(({ kind }) => kind === 'whole').map(({ node }) => node);
  }

  ensureFitForFragment(): void {
    if (this.pieces.some(({ node }) => isDoctype(node))) {
      fail('HierarchyRequestError', 'The range holds a doctype, which cannot go into a fragment');
    }
  }

  ensureRemovable(): void {
    for (const { kind, node } of this.pieces) ensureWritable(kind === 'whole' ? parentOf(node)! : node);
    if (hasVeto(documentOf(this.ancestor))) this.submitRemoval();
  }

  /** True if listeners ran, and so may have changed anything. */
  announceRemoval(): boolean {
    return announceRemovals(this.wholeNodes());
  }

  remove(): void {
    for (const piece of this.pieces) removePiece(piece);
  }

  toFragment(action: 'copy' | 'move'): DocumentFragment {
    const fragment = documentOf(this.ancestor).createDocumentFragment();
    const shells = new Map<NodeImpl | null, NodeImpl>();
    for (const piece of this.pieces) {
      const parent = shells.get(parentOf(piece.node)) ?? fragment;
      const node = action === 'move' && piece.kind === 'whole' ? piece.node : copyOf(piece);
      if (piece.kind === 'shell') shells.set(piece.node, node);
      if (action === 'move') removePiece(piece);
      insert(parent as ParentNode, node, null);
    }
    return fragment;
  }

  private submitRemoval(): void {
    for (const { parent, removed } of removalsOf(this.wholeNodes()))
      submitChildEdit(parent, null, null, removed);
    for (const piece of this.pieces) {
      if (piece.kind !== 'data') continue;
      const { node, from, to } = piece;
      vetoOver(node)?.data(node, node[kValue].slice(0, from) + node[kValue].slice(to));
    }
  }

  private addData(node: CharacterData, from: number, to: number): void {
    this.pieces.push({ kind: 'data', node, from, to });
  }

  private addSiblings(first: NodeImpl | null, stop: NodeImpl | null): void {
    for (let node = first; node !== stop && node !== null; node = node[kNextSibling])
      this.pieces.push({ kind: 'whole', node });
  }
}

function removePiece(piece: Piece): void {
  if (piece.kind === 'whole') remove(piece.node);
  else if (piece.kind === 'data') replaceData(piece.node, piece.from, piece.to - piece.from, '');
}

function copyOf(piece: Piece): NodeImpl {
  const { kind, node } = piece;
  // Even a shallow clone of an entity reference would have all its children.
  if (kind === 'shell' && !isElement(node)) return node[kCopy](documentOf(node));
  const copy = clone(node, kind === 'whole');
  if (piece.kind === 'data') copy[kValue] = piece.node[kValue].slice(piece.from, piece.to);
  return copy;
}
