import type { Attr } from '../../../dom/attr';
import { attributeByNamespace } from '../../../dom/attribute-list';
import { describe } from '../../../dom/describe';
import { fail } from '../../../dom/dom-exception';
import type { Element } from '../../../dom/element';
import { locateNamespace, locatePrefix } from '../../../dom/namespace-lookup';
import { isAttr, isElement, isNode } from '../../../dom/tree';
import { type TypeInfo, typeInfoOf } from '../../../dom/type-info';
import { wrongType } from '../../../dom/web-idl';
import { XSI_NAMESPACE } from '../../../xml/namespaces';
import { builtInType } from '../../datatypes/built-in-types';
import { fromJavaScript, toJavaScript, type TypedValue } from '../../datatypes/javascript-values';
import type { PrefixResolver } from '../../datatypes/primitives';
import type { SimpleType } from '../../datatypes/simple-type';
import { Invalid, quote, Value } from '../../datatypes/value';
import { isFixedValue, valueAs } from '../assessment/values';
import { simpleContentOf } from '../components/complex-type';
import type { ValueConstraint } from '../components/declarations';
import { assessmentOf, typeInfoFor } from './type-info';

interface Typing {
  readonly type: SimpleType;
  readonly constraint: ValueConstraint | null;
  readonly nillable: boolean;
  readonly resolvePrefix: PrefixResolver;
}

/**
 * The JavaScript value of an attribute or of an element with simple content, from its text as it is now. It is
 * null for an element that is nil. The node must have been given its type, as `schema.annotate` does.
 * @throws DOMException `ValidationError` if the text is not valid, `NotSupportedError` if there is no simple type.
 */
export function getTypedValue(node: Element | Attr): TypedValue | null {
  const value = read(node, 'getTypedValue');
  return value && toJavaScript(value);
}

/** The type that took a node's typed value: for a union, the member. It is null for an element that is nil. */
export function getMemberType(node: Element | Attr): TypeInfo | null {
  const value = read(node, 'getMemberType');
  return value && typeInfoFor(value.type);
}

/**
 * Writes a value as the node's type would have it. A string is taken as written, and null makes an element nil.
 * @throws DOMException `ValidationError` if the type does not allow the value. The node is then left as it was.
 */
export function setTypedValue(node: Element | Attr, typed: TypedValue | null): void {
  const { type, constraint, nillable, resolvePrefix } = typingOf(node, 'setTypedValue');
  const refuse = (reason: string): never =>
    fail('ValidationError', `Cannot set ${describe(node)}: ${reason}`);
  if (typed === null) {
    if (!nillable || constraint?.fixed) refuse('it cannot be nil');
    node.textContent = '';
    (node as Element).setAttributeNS(
      XSI_NAMESPACE,
      `${locatePrefix(node, XSI_NAMESPACE) ?? 'xsi'}:nil`,
      'true',
    );
    return;
  }

  const value = fromJavaScript(type, typed, resolvePrefix);
  if (value instanceof Invalid) return refuse(value.message);
  if (constraint?.fixed && !isFixedValue(value, type, constraint))
    refuse(`its value is fixed at ${quote(constraint.text)}`);
  node.textContent = value.text;
  if (isElement(node) && isNil(node)) node.removeAttributeNS(XSI_NAMESPACE, 'nil');
}

function read(node: Element | Attr, method: string): Value | null {
  const { type, constraint, nillable, resolvePrefix } = typingOf(node, method);
  if (nillable && isNil(node as Element)) return null;
  const text = node.textContent!;
  const isDefault = text === '' && constraint !== null && isElement(node);
  const value = isDefault ? valueAs(type, constraint) : type.parse(text, resolvePrefix);
  return value instanceof Invalid
    ? fail('ValidationError', `Cannot read ${describe(node)}: ${value.message}`)
    : value;
}

function typingOf(node: Element | Attr, method: string): Typing {
  if (!isNode(node) || !(isElement(node) || isAttr(node))) wrongType(node, 'an Element or an Attr', method);
  const assessment = assessmentOf(typeInfoOf(node));
  const type = assessment && simpleContentOf(assessment.type);
  if (type === null) {
    const reason = assessment ? 'its content is not simple' : 'it has no schema type; see schema.annotate';
    fail('NotSupportedError', `There is no typed value for ${describe(node)}: ${reason}`);
  }
  const { declaration } = assessment!;
  return {
    type,
    constraint: declaration?.valueConstraint ?? null,
    nillable: declaration !== null && 'nillable' in declaration && declaration.nillable,
    resolvePrefix: (prefix) => locateNamespace(node, prefix),
  };
}

function isNil(element: Element): boolean {
  const value = builtInType('boolean').parse(
    attributeByNamespace(element, XSI_NAMESPACE, 'nil')?.value ?? '0',
  );
  return value instanceof Value && value.data === true;
}
