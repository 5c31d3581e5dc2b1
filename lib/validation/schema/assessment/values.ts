// https://www.w3.org/TR/xmlschema-1/#cvc-simple-type and #cvc-id
import type { Dtd } from '../../../xml/declarations';
import { copyOf } from '../../../xml/strings';
import type { XmlName } from '../../../xml/xml-name';
import type { PrefixResolver } from '../../datatypes/primitives';
import type { SimpleType } from '../../datatypes/simple-type';
import { Invalid, quote, type Value } from '../../datatypes/value';
import type { ValueConstraint } from '../components/declarations';
import type { OpenElement } from './open-element';
import { describeNode, type Place, type Reporter } from './reporter';

/** Checks the values of elements and attributes, and what they say about the rest of the document. */
export class ValueChecker {
  dtd: Dtd | null = null;
  private readonly ids = new Set<string>();
  /** By the ID that has not come yet. */
  private readonly forwardReferences = new Map<string, Place[]>();

  constructor(
    private readonly reporter: Reporter,
    private readonly resolvePrefix: PrefixResolver,
  ) {}

  /** Null, after a report, for a text that is not valid. */
  check(
    text: string,
    type: SimpleType,
    constraint: ValueConstraint | null,
    element: OpenElement,
    attribute: XmlName | null,
    offset: number,
  ): Value | null {
    const value = type.parse(text, this.resolvePrefix);
    if (value instanceof Invalid)
      return this.refuse(this.reporter.place(element, attribute, offset), value.code, value.message);
    if (constraint !== null && constraint.fixed && !isFixedValue(value, type, constraint)) {
      const message = `${quote(value.text)} is not the fixed value ${quote(constraint.text)}`;
      return this.refuse(
        this.reporter.place(element, attribute, offset),
        attribute === null ? 'cvc-elt.5.2.2' : 'cvc-attribute.4',
        message,
      );
    }
    if (type.hasRole) this.noteRoles(value, element, attribute, offset);
    return value;
  }

  /** The value of an absent attribute or an empty element. Its type may be narrower than the declared one. */
  supply(
    constraint: ValueConstraint,
    type: SimpleType,
    element: OpenElement,
    attribute: XmlName | null,
  ): Value | null {
    const value = valueAs(type, constraint);
    if (value instanceof Invalid)
      return this.refuse(
        this.reporter.place(element, attribute),
        'cvc-elt.5.1.1',
        `the default ${value.message}`,
      );
    if (type.hasRole) this.noteRoles(value, element, attribute, -1);
    return value;
  }

  finish(): void {
    for (const [id, places] of this.forwardReferences) {
      for (const place of places) this.refuse(place, 'cvc-id.1', `${quote(id)} is not the ID of any element`);
    }
  }

  private noteRoles(value: Value, element: OpenElement, attribute: XmlName | null, offset: number): void {
    const { ids, forwardReferences, reporter } = this;
    for (const { type, text } of value.items) {
      if (type.role === 'ID') {
        if (ids.has(text))
          this.refuse(
            reporter.place(element, attribute, offset),
            'cvc-id.2',
            `the ID ${quote(text)} is already in use`,
          );
        ids.add(copyOf(text, 0, text.length));
        forwardReferences.delete(text);
      } else if (type.role === 'IDREF' && !ids.has(text)) {
        if (!forwardReferences.has(text)) forwardReferences.set(copyOf(text, 0, text.length), []);
        forwardReferences.get(text)!.push(reporter.place(element, attribute, offset));
      } else if (type.role === 'ENTITY' && !this.dtd?.entities.get(text)?.notationName) {
        this.refuse(
          reporter.place(element, attribute, offset),
          'cvc-simple-type.2',
          `${quote(text)} is not an unparsed entity of the DTD`,
        );
      }
    }
  }

  private refuse(place: Place, code: string, reason: string): null {
    this.reporter.reportAt(place, code, `In ${describeNode(place.element, place.attribute)}, ${reason}`);
    return null;
  }
}

export function valueAs(type: SimpleType, { value, text, resolvePrefix }: ValueConstraint): Value | Invalid {
  return value.type === type ? value : type.parse(text, resolvePrefix);
}

export function isFixedValue(value: Value, type: SimpleType, constraint: ValueConstraint): boolean {
  const fixed = valueAs(type, constraint);
  return value.key === (fixed instanceof Invalid ? constraint.value : fixed).key;
}
