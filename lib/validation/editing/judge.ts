// Whether content is valid as far as it goes, which the standard calls VAL_INCOMPLETE: an element may still lack its
// last children, its text and its required attributes. https://www.w3.org/TR/DOM-Level-3-Val/validation.html#NodeEditVAL-validationType
import type { Attr } from '../../dom/attr';
import { attributeByNamespace, attributesOf } from '../../dom/attribute-list';
import type { CharacterData } from '../../dom/character-data';
import type { Element } from '../../dom/element';
import { kName, kValue } from '../../dom/internals';
import type { ChildEdit } from '../../dom/mutation/veto';
import type { NodeImpl } from '../../dom/node';
import { CDATA_SECTION_NODE, ENTITY_REFERENCE_NODE } from '../../dom/node-type';
import * as tree from '../../dom/tree';
import { isWhiteSpace } from '../../xml/characters';
import type { XmlName } from '../../xml/xml-name';
import { listChoices } from '../datatypes/value';
import { ElementEditVAL } from './constants';
import type { Candidate, ElementRule, Fault, Guide, State } from './guide';

/** Undefined where nothing is declared to judge by. */
export type Verdict = Fault | undefined;

export class Judge {
  constructor(readonly guide: Guide) {}

  childEdit(edit: ChildEdit): Verdict {
    const { parent } = edit;
    if (tree.isDocument(parent)) return this.rootEdit(edit);
    if (tree.isAttr(parent)) return this.valueEdit(parent, textOf(childrenAfter(edit)));
    const rule = tree.isElement(parent) && this.guide.ruleFor(parent);
    if (!rule) return undefined;
    return this.content(parent, rule, childrenAfter(edit)) ?? this.newContent(parent, rule, edit.added);
  }

  /** A null value removes the attribute. */
  attributeEdit(element: Element, name: XmlName, value: string | null): Verdict {
    const rule = this.guide.ruleFor(element);
    if (rule === null) return undefined;
    const fault = this.attribute(element, rule, name, value);
    const next = rule.withAttribute(name, value, element);
    if (fault !== null || next === rule) return fault;
    return this.subtrees([[element, next]], attributeByNamespace(element, name.namespaceURI, name.localName));
  }

  /** The new text has to be a valid value as it stands: an element's default does not stand in for it. */
  dataEdit(node: CharacterData, data: string): Verdict {
    const parent = tree.parentOf(node);
    if (parent === null) return undefined;
    const text = (): string =>
      textOf(tree.childrenOf(parent), (part) => (part === node ? data : part[kValue]!));
    if (tree.isAttr(parent)) return this.valueEdit(parent, text());
    const rule = tree.isElement(parent) && this.guide.ruleFor(parent);
    if (!rule) return undefined;
    if (!tree.isText(node)) return null;
    return rule.value === null ? this.looseText(parent, rule, data) : this.simpleText(parent, rule, text());
  }

  renaming(node: Element | Attr, name: XmlName): Verdict {
    if (tree.isAttr(node)) {
      const element = node.ownerElement;
      if (element === null) return undefined;
      const isSame =
        name.localName === node[kName].localName && name.namespaceURI === node[kName].namespaceURI;
      return (
        (isSame ? null : this.attributeEdit(element, node[kName], null)) ??
        this.attributeEdit(element, name, node[kValue])
      );
    }
    const parent = tree.parentOf(node);
    if (parent === null) return undefined;
    const renamed = node.cloneNode(true);
    renamed[kName] = name;
    return this.childEdit({ parent, added: [renamed], before: node, removed: [node] });
  }

  /** The children themselves, without what is in them. */
  content(element: Element, rule: ElementRule, children: readonly NodeImpl[]): Fault {
    const state = this.stateAfter(element, rule, rule.start, children);
    if (typeof state === 'string') return state;
    const text = rule.value === null ? '' : textOf(children);
    return text === '' ? null : this.simpleText(element, rule, text);
  }

  /** Gives the fault if there is one. */
  stateAfter(
    element: Element,
    rule: ElementRule,
    start: State | null,
    children: readonly NodeImpl[],
  ): State | null | string {
    const isEmpty = rule.contentType === ElementEditVAL.VAL_EMPTY_CONTENTTYPE;
    if (isEmpty && this.guide.seesMarkup && children.length > 0) return `${tagOf(element)} must be empty`;
    let state = start;
    for (const child of expand(children)) {
      if (tree.isElement(child)) {
        const transition = state && state.next(this.guide.keyOf(child[kName], element));
        if (transition === null)
          return `${tagOf(child)} is not allowed here; expected ${describeExpected(element, rule, state)}`;
        state = transition.state;
      } else if (tree.isText(child)) {
        const isSection = this.guide.seesMarkup && tree.typeOf(child) === CDATA_SECTION_NODE;
        const fault = this.looseText(element, rule, isSection ? '<![CDATA[' : child[kValue]);
        if (fault !== null) return fault;
      }
    }
    return state;
  }

  /** All that is in the nodes that `element` is about to take. */
  newContent(element: Element, rule: ElementRule, added: readonly NodeImpl[]): Fault {
    return this.subtrees(this.withRules(element, rule, added));
  }

  /** The elements that can go between two runs of children. */
  candidatesBetween(
    element: Element,
    rule: ElementRule,
    head: readonly NodeImpl[],
    tail: readonly NodeImpl[],
  ): Candidate[] {
    const state = this.stateAfter(element, rule, rule.start, head);
    if (state === null || typeof state === 'string') return [];
    return rule.candidatesAt(state).filter(({ key }) => {
      const transition = state.next(key);
      return (
        transition !== null && typeof this.stateAfter(element, rule, transition.state, tail) !== 'string'
      );
    });
  }

  root(element: Element, withContent: boolean): Fault {
    const rule = this.guide.rootRule(this.guide.keyOf(element[kName], element), element);
    if (rule === null) return `${tagOf(element)} cannot be the root element`;
    return withContent ? this.subtrees([[element, rule]]) : null;
  }

  private rootEdit({ added, removed }: ChildEdit): Fault {
    if (this.guide.seesMarkup && removed.some((node) => tree.isDoctype(node) && !added.includes(node))) {
      return 'the document is checked against this doctype';
    }
    const root = added.find(tree.isElement);
    return root === undefined ? null : this.root(root, true);
  }

  private valueEdit(attribute: Attr, value: string): Verdict {
    const element = attribute.ownerElement;
    return element === null ? undefined : this.attributeEdit(element, attribute[kName], value);
  }

  private subtrees(pending: [Element, ElementRule | null][], ignored: Attr | null = null): Fault {
    for (const [element, rule] of pending) {
      if (rule === null) return `${tagOf(element)} is not declared`;
      for (const attribute of attributesOf(element)) {
        const fault =
          attribute === ignored ? null : this.attribute(element, rule, attribute[kName], attribute[kValue]);
        if (fault !== null) return fault;
      }
      const children = tree.childrenOf(element);
      const fault = this.content(element, rule, children);
      if (fault !== null) return fault;
      for (const entry of this.withRules(element, rule, children)) pending.push(entry);
    }
    return null;
  }

  private withRules(
    element: Element,
    rule: ElementRule,
    children: readonly NodeImpl[],
  ): [Element, ElementRule | null][] {
    return [...expand(children)]
      .filter(tree.isElement)
      .map((child) => [child, rule.childRule(this.guide.keyOf(child[kName], element), child)]);
  }

  private attribute(element: Element, rule: ElementRule, name: XmlName, value: string | null): Fault {
    const attribute = rule.attributeRule(name, element);
    const subject = `the attribute "${name.qualifiedName}"`;
    if (value === null) return attribute?.isRequired ? `${tagOf(element)} requires ${subject}` : null;
    if (attribute === null) return `${tagOf(element)} cannot have ${subject}`;
    const fault = attribute.check(value, element);
    return fault && `in ${subject} of ${tagOf(element)}, ${fault}`;
  }

  private simpleText(element: Element, rule: ElementRule, text: string): Fault {
    const fault = rule.value!.check(text, element);
    return fault && `in ${tagOf(element)}, ${fault}`;
  }

  private looseText(element: Element, { contentType }: ElementRule, text: string): Fault {
    if (contentType === ElementEditVAL.VAL_EMPTY_CONTENTTYPE && text !== '')
      return `${tagOf(element)} must be empty`;
    const isStray = contentType === ElementEditVAL.VAL_ELEMENTS_CONTENTTYPE && !isWhiteSpace(text);
    return isStray ? `${tagOf(element)} may hold only elements` : null;
  }
}

function childrenAfter({ parent, added, before, removed }: ChildEdit): NodeImpl[] {
  const leaving = new Set([...added, ...removed]);
  const children: NodeImpl[] = tree.childrenOf(parent);
  const place = before === null ? children.length : children.indexOf(before);
  const staying = (from: number, to?: number): NodeImpl[] =>
    children.slice(from, to).filter((child) => !leaving.has(child));
  return [...staying(0, place), ...added, ...staying(place)];
}

/** With each entity reference replaced by its content. */
export function* expand(nodes: readonly NodeImpl[]): Generator<NodeImpl> {
  for (const top of nodes) {
    for (let node: NodeImpl | null = top; node !== null;) {
      const isReference: boolean = tree.typeOf(node) === ENTITY_REFERENCE_NODE;
      if (!isReference) yield node;
      node = isReference ? tree.following(node, top) : tree.followingSubtree(node, top);
    }
  }
}

function textOf(nodes: readonly NodeImpl[], dataOf = (node: NodeImpl): string => node[kValue]!): string {
  return [...expand(nodes)].filter(tree.isText).map(dataOf).join('');
}

function tagOf(element: Element): string {
  return `<${element[kName].qualifiedName}>`;
}

function describeExpected(element: Element, rule: ElementRule, state: State | null): string {
  const names = (state === null ? [] : rule.candidatesAt(state)).map(({ namespaceURI, name }) =>
    name === null || name.startsWith('##')
      ? `an element that fits ${name ?? namespaceURI ?? '##local'}`
      : `<${name}>`,
  );
  return listChoices(state?.canEnd === false ? names : [...names, `the end of ${tagOf(element)}`]);
}
