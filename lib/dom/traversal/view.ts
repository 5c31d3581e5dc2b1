import type { ChildNode } from '../child-node';
import { fail } from '../dom-exception';
import type { NodeImpl } from '../node';
import { ENTITY_REFERENCE_NODE } from '../node-type';
import type { RuleSet } from '../rules';
import { firstChildOf, lastChildOf, toNode, typeOf } from '../tree';
import { toUnsignedLong, wrongType } from '../web-idl';
import { FILTER_ACCEPT, FILTER_SKIP, type NodeFilter, SHOW_ALL } from './node-filter';

export const kView = Symbol('view');

/** The part of a tree that an iterator or a walker shows. https://dom.spec.whatwg.org/#traversal */
export class View {
  readonly root: NodeImpl;
  readonly whatToShow: number;
  readonly filter: NodeFilter | null;
  /** Undefined under `whatwg` rules, where references are always entered. */
  readonly expandEntityReferences: boolean | undefined;
  private isFiltering = false;

  constructor(
    readonly rules: RuleSet,
    method: string,
    root: unknown,
    whatToShow: unknown = SHOW_ALL,
    filter: NodeFilter | null = null,
    expandEntityReferences: unknown = true,
  ) {
    this.root = toNode(root, method);
    this.whatToShow = toUnsignedLong(whatToShow);
    if (filter !== null && Object(filter) !== filter) wrongType(filter, 'a NodeFilter', method);
    this.filter = filter;
    this.expandEntityReferences = rules.hasLevel2Exceptions ? Boolean(expandEntityReferences) : undefined;
  }

  firstChildOf(node: NodeImpl): ChildNode | null {
    return this.hidesChildrenOf(node) ? null : firstChildOf(node);
  }

  lastChildOf(node: NodeImpl): ChildNode | null {
    return this.hidesChildrenOf(node) ? null : lastChildOf(node);
  }

  ensureIdle(): void {
    if (this.isFiltering) fail('InvalidStateError', 'A filter cannot move the traversal that has called it');
  }

  asksFilterAbout(node: NodeImpl): boolean {
    return this.filter !== null && this.showsTypeOf(node);
  }

  /** https://dom.spec.whatwg.org/#concept-node-filter */
  judge(node: NodeImpl): number {
    this.ensureIdle();
    if (!this.showsTypeOf(node)) return FILTER_SKIP;
    if (this.filter === null) return FILTER_ACCEPT;
    this.isFiltering = true;
    try {
      return ask(this.filter, node) & 0xffff;
    } finally {
      this.isFiltering = false;
    }
  }

  private showsTypeOf(node: NodeImpl): boolean {
    return (this.whatToShow & (1 << (typeOf(node) - 1))) !== 0;
  }

  private hidesChildrenOf(node: NodeImpl): boolean {
    return this.expandEntityReferences === false && typeOf(node) === ENTITY_REFERENCE_NODE;
  }
}

function ask(filter: NodeFilter, node: NodeImpl): number {
  if (typeof filter === 'function') return filter(node);
  const { acceptNode } = filter;
  if (typeof acceptNode !== 'function') wrongType(acceptNode, 'an acceptNode method', 'A filter object');
  return acceptNode.call(filter, node);
}

/** The attributes that NodeIterator and TreeWalker share. */
export abstract class Traverser {
  declare [kView]: View;

  get root(): NodeImpl {
    return this[kView].root;
  }

  get whatToShow(): number {
    return this[kView].whatToShow;
  }

  get filter(): NodeFilter | null {
    return this[kView].filter;
  }

  /** Under `w3c` rules only: whether the children of entity references are shown. */
  get expandEntityReferences(): boolean | undefined {
    return this[kView].expandEntityReferences;
  }
}
