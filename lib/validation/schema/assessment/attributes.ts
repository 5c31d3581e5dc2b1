// https://www.w3.org/TR/xmlschema-1/#cvc-complex-type, clauses 3 to 5
import { XML_NAMESPACE, XMLNS_NAMESPACE, XSI_NAMESPACE } from '../../../xml/namespaces';
import type { ScannedAttribute } from '../../../xml/sink';
import { XmlName } from '../../../xml/xml-name';
import { listChoices, MOST_LISTED } from '../../datatypes/value';
import { type ComplexType, isExpected } from '../components/complex-type';
import type { AttributeDeclaration, AttributeSet, AttributeUse } from '../components/declarations';
import { BUILT_IN_GRAMMAR } from '../components/grammar';
import { describeNamespace, keyOf } from '../components/names';
import type { Catalog } from './catalog';
import type { Observer, OpenElement } from './open-element';
import { describeNode, type Reporter } from './reporter';
import type { ValueChecker } from './values';

const NO_ATTRIBUTES: AttributeSet = { uses: new Map(), wildcard: null };

export class AttributeAssessor {
  /** The last element on which a wildcard let in an ID. */
  private hasWildId: OpenElement | null = null;

  constructor(
    private readonly catalog: Catalog,
    private readonly values: ValueChecker,
    private readonly reporter: Reporter,
    private readonly observers: readonly Observer[],
  ) {}

  assess(element: OpenElement, attributes: readonly ScannedAttribute[], count: number): void {
    const { type } = element;
    const allowed = type?.kind === 'complex' ? type.attributes : NO_ATTRIBUTES;
    let expected = 0;
    for (let index = 0; index < count; index++) {
      const attribute = attributes[index];
      const use = allowed.uses.get(keyOf(attribute.name));
      if (use !== undefined) {
        if (isExpected(use)) expected++;
        this.check(element, attribute, use);
      } else if (attribute.name.namespaceURI !== XMLNS_NAMESPACE) {
        const declaration = type === null ? null : this.findGlobal(element, attribute, allowed);
        this.check(
          element,
          attribute,
          declaration && { declaration, required: false, valueConstraint: declaration.valueConstraint },
        );
      }
    }
    if (type?.kind === 'complex' && expected < type.expectedAttributes.length) {
      this.supplyAbsent(element, type, attributes, count);
    }
  }

  private check(element: OpenElement, attribute: ScannedAttribute, use: AttributeUse | null): void {
    const { observers } = this;
    if (observers.length === 0 && use?.valueConstraint === null && use.declaration.type.acceptsAnything)
      return;
    const { name, source, start, end, offset } = attribute;
    const value =
      use &&
      this.values.check(
        source.slice(start, end),
        use.declaration.type,
        use.valueConstraint,
        element,
        name,
        offset,
      );
    for (const observer of observers) observer.attribute(element, name, use, value, offset);
  }

  /** The declaration of an attribute that its element's type does not name. */
  private findGlobal(
    element: OpenElement,
    { name, offset }: ScannedAttribute,
    allowed: AttributeSet,
  ): AttributeDeclaration | null {
    const { uses, wildcard } = allowed;
    const key = keyOf(name);
    const builtIn = name.namespaceURI === XSI_NAMESPACE ? BUILT_IN_GRAMMAR.find('attribute', key) : null;
    if (builtIn !== null) return builtIn;
    const refuse = (code: string, reason: string): null => {
      this.reporter.reportAt(
        this.reporter.place(element, name, offset),
        code,
        `The ${describeNode(element, name)} ${reason}`,
      );
      return null;
    };

    if (!wildcard?.allows(name.namespaceURI)) {
      const code = element.type!.kind === 'simple' ? 'cvc-type.3.1.1' : 'cvc-complex-type.3.2';
      return refuse(code, `is not allowed; expected ${describeAllowed(allowed)}`);
    }
    const declaration = wildcard.process === 'skip' ? null : this.catalog.find('attribute', key);
    if (declaration === null && wildcard.process === 'strict') {
      return refuse(
        'cvc-complex-type.3.2.2',
        `is not declared${this.catalog.explainAbsence(name.namespaceURI)}`,
      );
    }
    if (declaration?.type.role === 'ID') {
      if (
        this.hasWildId === element ||
        [...uses.values()].some((use) => use.declaration.type.role === 'ID')
      ) {
        refuse('cvc-complex-type.5', 'is an ID, but the element has another ID attribute');
      }
      this.hasWildId = element;
    }
    return declaration;
  }

  private supplyAbsent(
    element: OpenElement,
    type: ComplexType,
    attributes: readonly ScannedAttribute[],
    count: number,
  ): void {
    let present: Set<string> | null = null;
    let missing = 0;
    for (const use of type.expectedAttributes) {
      const { declaration, required, valueConstraint } = use;
      if (!required && this.observers.length === 0 && !declaration.type.hasRole) continue;
      present ??= new Set(attributes.slice(0, count).map(({ name }) => keyOf(name)));
      if (present.has(declaration.key)) continue;
      if (required) {
        if (++missing > MOST_LISTED) return;
        const message = `${describeNode(element)} lacks the required attribute ${describeDeclaration(declaration)}`;
        this.reporter.report(element, 'cvc-complex-type.4', message);
        continue;
      }
      const { namespace } = declaration;
      const name = new XmlName(namespace, namespace === XML_NAMESPACE ? 'xml' : null, declaration.name);
      const value = this.values.supply(valueConstraint!, declaration.type, element, name);
      for (const observer of this.observers) observer.attribute(element, name, use, value, -1);
    }
  }
}

/** A document may make the same mistake very often. */
const descriptions = new WeakMap<AttributeSet, string>();

function describeAllowed(allowed: AttributeSet): string {
  if (!descriptions.has(allowed)) {
    const choices = [...allowed.uses.values()].map((use) => describeDeclaration(use.declaration));
    if (allowed.wildcard !== null) choices.push(allowed.wildcard.describe('attribute'));
    descriptions.set(allowed, listChoices(choices) || 'no attributes');
  }
  return descriptions.get(allowed)!;
}

function describeDeclaration({ namespace, name }: AttributeDeclaration): string {
  if (namespace === XML_NAMESPACE) return `"xml:${name}"`;
  return namespace === null ? `"${name}"` : `"${name}" in ${describeNamespace(namespace)}`;
}
