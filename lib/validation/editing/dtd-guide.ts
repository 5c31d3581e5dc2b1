import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { kName } from '../../dom/internals';
import type { AttributeDeclaration, Dtd } from '../../xml/declarations';
import type { XmlName } from '../../xml/xml-name';
import { quote } from '../datatypes/value';
import { expectedValue, normalizeValue } from '../dtd/attribute-values';
import { type ElementType, ElementTypes } from '../dtd/element-types';
import { validateTree } from '../dtd/tree-validator';
import { ElementEditVAL } from './constants';
import type { AttributeRule, Candidate, ElementRule, Guide, OnInvalid, State } from './guide';

const contentTypes = {
  EMPTY: ElementEditVAL.VAL_EMPTY_CONTENTTYPE,
  ANY: ElementEditVAL.VAL_ANY_CONTENTTYPE,
  mixed: ElementEditVAL.VAL_MIXED_CONTENTTYPE,
  children: ElementEditVAL.VAL_ELEMENTS_CONTENTTYPE,
};

/** A DTD knows names as they are written, and no namespaces. */
const candidateOf = (name: string): Candidate => ({ namespaceURI: null, name, key: name });

export class DtdGuide implements Guide {
  readonly seesMarkup = true;
  /** The one state of the model ANY. */
  readonly anyContent: State = {
    canEnd: true,
    expected: () => [...this.dtd.elements.keys()],
    next: (key) => (this.dtd.elements.has(key) ? { state: this.anyContent } : null),
  };
  private readonly types: ElementTypes;

  constructor(readonly dtd: Dtd) {
    this.types = ElementTypes.of(dtd);
  }

  keyOf(name: XmlName): string {
    return name.qualifiedName;
  }

  ruleFor(element: Element): ElementRule | null {
    return this.ruleNamed(element[kName].qualifiedName);
  }

  rootRule(key: string): ElementRule | null {
    return key === this.dtd.name ? this.ruleNamed(key) : null;
  }

  ruleNamed(name: string): ElementRule | null {
    const type = this.types.get(name);
    return type && new DtdElementRule(type, this);
  }

  definedElements(): Candidate[] {
    return Array.from(this.dtd.elements.keys(), candidateOf);
  }

  allowedParents(element: Element): Candidate[] {
    return this.definedElements().filter(({ key }) => {
      const { kind, childNames } = this.types.get(key)!;
      return kind === 'ANY' || childNames.has(element[kName].qualifiedName);
    });
  }

  validate(root: Document | Element, onError: OnInvalid): void {
    validateTree(root, (error) => onError(error, error.node));
  }
}

class DtdElementRule implements ElementRule {
  readonly value = null;

  constructor(
    private readonly type: ElementType,
    private readonly guide: DtdGuide,
  ) {}

  get contentType(): number {
    return contentTypes[this.type.kind];
  }

  get start(): State {
    return this.type.model?.start ?? this.guide.anyContent;
  }

  allowedChildren(): Candidate[] {
    return this.type.kind === 'ANY'
      ? this.guide.definedElements()
      : Array.from(this.type.childNames, candidateOf);
  }

  candidatesAt(state: State): Candidate[] {
    return (state.expected() as string[]).map(candidateOf);
  }

  childRule(key: string): ElementRule | null {
    return this.guide.ruleNamed(key);
  }

  allowedAttributes(): Candidate[] {
    return Array.from(this.attributes?.keys() ?? [], candidateOf);
  }

  requiredAttributes(): Candidate[] {
    return this.type.requiredAttributes.map(({ name }) => candidateOf(name));
  }

  attributeRule(name: XmlName): AttributeRule | null {
    const declaration = this.attributes?.get(name.qualifiedName);
    if (declaration === undefined) return null;
    return {
      isRequired: declaration.mode === '#REQUIRED',
      defaultValue: declaration.defaultValue,
      enumeratedValues: declaration.values.length > 0 ? declaration.values : null,
      check: (value) => {
        const expected = expectedValue(
          declaration,
          normalizeValue(declaration, value),
          this.guide.dtd,
          name.namespaceAware,
        );
        return expected && `expected ${expected}, but found ${quote(value)}`;
      },
    };
  }

  withAttribute(): this {
    return this;
  }

  private get attributes(): ReadonlyMap<string, AttributeDeclaration> | undefined {
    return this.guide.dtd.attributes.get(this.type.declaration.name);
  }
}
