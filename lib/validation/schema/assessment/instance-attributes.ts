// https://www.w3.org/TR/xmlschema-1/#Instance_Document_Constructions
import { type PrefixResolver, QNAME } from '../../datatypes/primitives';
import { quote } from '../../datatypes/value';
import { normalizeWhiteSpace, splitList } from '../../datatypes/white-space';
import { describeType, type TypeDefinition } from '../components/complex-type';
import type { ElementDeclaration } from '../components/declarations';
import { blockedDerivations, isDerived } from '../components/derivation';
import type { Catalog } from './catalog';
import type { OpenElement } from './open-element';
import { describeNode, type Reporter } from './reporter';

/** What the xsi: attributes of the current start tag say. Their syntax is checked with the other attributes. */
export class InstanceAttributes {
  private type: string | null = null;
  private nil: string | null = null;

  constructor(
    private readonly catalog: Catalog,
    private readonly reporter: Reporter,
    private readonly resolvePrefix: PrefixResolver,
  ) {}

  reset(): void {
    this.type = this.nil = null;
  }

  read(localName: string, text: string): void {
    const value = normalizeWhiteSpace(text, 'collapse');
    if (localName === 'type' || localName === 'nil') {
      this[localName] = value;
    } else if (localName === 'noNamespaceSchemaLocation') {
      this.catalog.addHint(null, value);
    } else if (localName === 'schemaLocation') {
      const uris = splitList(value);
      for (let index = 1; index < uris.length; index += 2) this.catalog.addHint(uris[index - 1], uris[index]);
    }
  }

  /** The type that xsi:type names. Null if it names none. https://www.w3.org/TR/xmlschema-1/#cvc-elt, clause 4 */
  typeFor(element: OpenElement): TypeDefinition | null {
    const name = this.type === null ? undefined : QNAME.parse(this.type, this.resolvePrefix);
    if (name === undefined) return null;
    const type = this.catalog.find('type', QNAME.key(name));
    const { declaration } = element;
    if (type === null) {
      this.refuseType(
        element,
        'cvc-elt.4.2',
        `is not defined${this.catalog.explainAbsence(name.namespaceURI)}`,
      );
    } else if (declaration !== null && !isDerived(type, declaration.type, blockedDerivations(declaration))) {
      const reason = isDerived(type, declaration.type) ? 'is blocked from replacing' : 'is not derived from';
      this.refuseType(element, 'cvc-elt.4.3', `${reason} ${describeType(declaration.type)}`);
    }
    return type;
  }

  /** https://www.w3.org/TR/xmlschema-1/#cvc-elt, clause 3 */
  isNil(element: OpenElement, declaration: ElementDeclaration): boolean {
    if (this.nil === null) return false;
    if (!declaration.nillable) {
      this.reporter.report(
        element,
        'cvc-elt.3.1',
        `${describeNode(element)} has xsi:nil, but is not nillable`,
      );
      return false;
    }
    const isNil = this.nil === 'true' || this.nil === '1';
    if (isNil && declaration.valueConstraint?.fixed) {
      this.reporter.report(
        element,
        'cvc-elt.3.2.2',
        `${describeNode(element)} has a fixed value, so it cannot be nil`,
      );
    }
    return isNil;
  }

  private refuseType(element: OpenElement, code: string, reason: string): void {
    this.reporter.report(
      element,
      code,
      `The xsi:type ${quote(this.type!)} of ${describeNode(element)} ${reason}`,
    );
  }
}
