// The answers behind members.ts, for one document and its DTD or schema.
import type { CharacterData } from '../../dom/character-data';
import type { Document } from '../../dom/document';
import { DOMException, fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { kName, kTreeChanges, kValue, kValueChanges } from '../../dom/internals';
import {
  ensureChildOf,
  ensureDocumentShape,
  ensureInsertable,
  ensureWritable,
} from '../../dom/mutation/validity';
import { editsOf, setVeto } from '../../dom/mutation/veto';
import { unwatch, watch, watcherOf } from '../../dom/mutation/watchers';
import type { NodeImpl } from '../../dom/node';
import { type DOMStringList, toStringList } from '../../dom/string-list';
import * as tree from '../../dom/tree';
import type { XmlName } from '../../xml/xml-name';
import { NodeEditVAL, type ValidationState } from './constants';
import { ContinuousChecker, topOf } from './continuous-checker';
import type { ElementRule, Guide, ValueRule } from './guide';
import { expand, Judge, type Verdict } from './judge';
import { type ListedName, NameList } from './name-list';

const { VAL_TRUE, VAL_FALSE, VAL_UNKNOWN } = NodeEditVAL;

export class Editor {
  private readonly judge: Judge;
  /** The nodes that have an error in or under them, so that asking about each node validates only once. */
  private faulty: { top: WeakRef<NodeImpl>; changes: number; nodes: WeakSet<NodeImpl> } | null = null;

  constructor(
    private readonly document: Document,
    readonly guide: Guide,
  ) {
    this.judge = new Judge(guide);
  }

  names(element: Element, list: (rule: ElementRule) => ListedName[]): NameList | null {
    const rule = this.guide.ruleFor(element);
    return rule && new NameList(list(rule));
  }

  allowedParents(element: Element): NameList {
    return new NameList(this.guide.allowedParents(element));
  }

  allowedSiblings(element: Element, side: 'previous' | 'next'): NameList | null {
    const parent = tree.enclosingElementOf(element);
    if (parent === null) return tree.parentOf(element) === this.document ? new NameList([]) : null;
    const children = [...expand(tree.childrenOf(parent))];
    const place = children.indexOf(element) + (side === 'next' ? 1 : 0);
    return this.names(parent, (rule) =>
      this.judge.candidatesBetween(parent, rule, children.slice(0, place), children.slice(place)),
    );
  }

  definedElements(namespace: string | null): NameList {
    return new NameList(
      this.guide.definedElements().filter(({ namespaceURI }) => namespaceURI === namespace),
    );
  }

  /** With a namespace, the declarations local to `element` count too. */
  isDefined(element: Element, name: string, namespace?: string | null): ValidationState {
    const locals = (namespace !== undefined && this.guide.ruleFor(element)?.allowedChildren()) || [];
    const isIt = (listed: ListedName): boolean =>
      listed.name === name && (namespace === undefined || listed.namespaceURI === namespace);
    return [...this.guide.definedElements(), ...locals].some(isIt) ? VAL_TRUE : VAL_FALSE;
  }

  defaultValue(node: NodeImpl): string | null {
    return this.valueRuleFor(node)?.defaultValue ?? null;
  }

  enumeratedValues(node: NodeImpl): DOMStringList | null {
    const values = this.valueRuleFor(node)?.enumeratedValues;
    return values ? toStringList(new Set(values)) : null;
  }

  canEditChildren(
    parent: NodeImpl,
    node: NodeImpl | null,
    before: NodeImpl | null,
    removed: readonly NodeImpl[],
  ): ValidationState {
    const nodes = node === null ? [] : [node];
    return answer(() => {
      ensureWritable(parent);
      for (const child of removed) ensureChildOf(parent, child);
      if (node !== null) ensureInsertable(parent, node, before);
      ensureDocumentShape(parent, nodes, before, [...nodes, ...removed]);
      const [edit, ...removals] = editsOf(parent, nodes, before, removed);
      const faultAtSource = removals
        .filter((removal) => topOf(removal.parent) === this.document)
        .map((removal) => this.judge.childEdit(removal))
        .find(Boolean);
      return faultAtSource ?? this.judge.childEdit(edit);
    });
  }

  /** `name` throws if the name is not a legal one. A null value removes the attribute. */
  canEditAttribute(element: Element, name: () => XmlName | null, value: string | null): ValidationState {
    return answer(() => {
      ensureWritable(element);
      const checked = name();
      return checked && this.judge.attributeEdit(element, checked, value);
    });
  }

  canSetData(node: CharacterData, data: string): ValidationState {
    return answer(() => {
      ensureWritable(node);
      return this.judge.dataEdit(node, data);
    });
  }

  /** The verdict on a node's children alone, or on its own value. */
  validityAsFarAsItGoes(node: NodeImpl): ValidationState {
    return answer(() => {
      if (tree.isCharacterData(node)) return this.judge.dataEdit(node, node[kValue]);
      if (tree.isAttr(node))
        return node.ownerElement === null
          ? undefined
          : this.judge.attributeEdit(node.ownerElement, node[kName], node[kValue]);
      if (!tree.isDocument(node))
        return this.judge.childEdit({ parent: node, added: [], before: null, removed: [] });
      return node.documentElement && this.judge.root(node.documentElement, false);
    });
  }

  fullValidity(node: NodeImpl): ValidationState {
    if (tree.isCharacterData(node)) return this.validityAsFarAsItGoes(node);
    const top = topOf(node);
    const element = tree.isElement(node) ? node : tree.enclosingElementOf(node);
    if (!tree.isDocument(top) && !(tree.isElement(top) && this.guide.ruleFor(top) !== null))
      return VAL_UNKNOWN;
    if (this.faultyNodesIn(top).has(node)) return VAL_FALSE;
    return element === null || this.guide.ruleFor(element) !== null ? VAL_TRUE : VAL_UNKNOWN;
  }

  startChecking(): void {
    this.guide.validate(this.document, ({ message }) =>
      fail('ValidationError', `The document is not valid: ${message}`),
    );
    stopChecking(this.document);
    const checker = new ContinuousChecker(this.judge);
    watch(this.document, checker);
    setVeto(this.document, checker);
  }

  private valueRuleFor(node: NodeImpl): ValueRule | null | undefined {
    if (tree.isElement(node)) return this.guide.ruleFor(node)?.value;
    const element = tree.isAttr(node) ? node.ownerElement : null;
    return element && this.guide.ruleFor(element)?.attributeRule(node[kName]!, element);
  }

  private faultyNodesIn(top: Document | Element): WeakSet<NodeImpl> {
    const changes = this.document[kTreeChanges] + this.document[kValueChanges];
    if (this.faulty?.changes === changes && this.faulty.top.deref() === top) return this.faulty.nodes;
    const nodes = new WeakSet<NodeImpl>();
    this.guide.validate(top, (_error, place) => {
      for (
        let node: NodeImpl | null = place;
        node !== null && !nodes.has(node);
        node = tree.containerOf(node)
      )
        nodes.add(node);
    });
    this.faulty = { top: new WeakRef(top), changes, nodes };
    return nodes;
  }
}

export function stopChecking(document: Document): void {
  const checker = watcherOf(document, ContinuousChecker);
  if (checker !== undefined) unwatch(document, checker);
  setVeto(document, null);
}

/** An edit that the DOM itself would refuse cannot be made either. */
function answer(judge: () => Verdict): ValidationState {
  try {
    const verdict = judge();
    return verdict === undefined ? VAL_UNKNOWN : verdict === null ? VAL_TRUE : VAL_FALSE;
  } catch (error) {
    if (error instanceof DOMException) return VAL_FALSE;
    throw error;
  }
}
