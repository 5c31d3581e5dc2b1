// What guided editing asks of a DTD or a schema, in terms that suit both.
import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import type { NodeImpl } from '../../dom/node';
import type { SourcePosition } from '../../xml/declarations';
import type { XmlName } from '../../xml/xml-name';
import type { ContentState } from '../automaton/content-model';
import type { ListedName } from './name-list';

/** Why something is not allowed, or null if it is. */
export type Fault = string | null;

/** Its inputs are the keys of elements' names. */
export type State = Pick<ContentState<unknown, string>, 'canEnd' | 'expected'> & {
  next(key: string): { readonly state: State } | null;
};

export interface Candidate extends ListedName {
  /** For a wildcard, the key of some name that only a wildcard takes. */
  readonly key: string;
}

/** For an attribute's value, or the text of an element with simple content. */
export interface ValueRule {
  readonly defaultValue: string | null;
  readonly enumeratedValues: readonly string[] | null;
  /** `scope` gives prefixes their meaning. */
  check(value: string, scope: Element): Fault;
}

export interface AttributeRule extends ValueRule {
  readonly isRequired: boolean;
}

export interface ElementRule {
  readonly contentType: number;
  /** Null where no child element is allowed. */
  readonly start: State | null;
  /** Null where text is either free or forbidden, as `contentType` says. */
  readonly value: ValueRule | null;
  allowedChildren(): Candidate[];
  candidatesAt(state: State): Candidate[];
  /** Null for a child that would have to be declared, and is not. */
  childRule(key: string, child: Element): ElementRule | null;
  allowedAttributes(): ListedName[];
  requiredAttributes(): ListedName[];
  /** Null for an attribute that is not allowed. */
  attributeRule(name: XmlName, element: Element): AttributeRule | null;
  /** The rule after an edit of an attribute, which is another one for `xsi:type` and `xsi:nil`. */
  withAttribute(name: XmlName, value: string | null, element: Element): ElementRule;
}

export type OnInvalid = (error: SourcePosition & { code: string; message: string }, node: NodeImpl) => void;

export interface Guide {
  /** Whether CDATA sections, comments and the like count as content, as they do to a DTD. */
  readonly seesMarkup: boolean;
  keyOf(name: XmlName, scope: NodeImpl): string;
  /** Null for an element that has no declaration where it stands. */
  ruleFor(element: Element): ElementRule | null;
  /** Null for an element that cannot be the root. */
  rootRule(key: string, element: Element): ElementRule | null;
  definedElements(): Candidate[];
  allowedParents(element: Element): ListedName[];
  validate(root: Document | Element, onError: OnInvalid): void;
}
