// https://www.w3.org/TR/xmlschema-1/#cvc-assess-elt and #cvc-elt
import type { Dtd } from '../../../xml/declarations';
import { XMLNS_NAMESPACE, XSI_NAMESPACE } from '../../../xml/namespaces';
import { isSpace } from '../../../xml/scanning/code-units';
import { NamespaceScope } from '../../../xml/scanning/namespace-scope';
import type { ScannedAttribute, XmlSink } from '../../../xml/sink';
import type { XmlName } from '../../../xml/xml-name';
import type { PrefixResolver } from '../../datatypes/primitives';
import { listChoices, quote, type Value } from '../../datatypes/value';
import { ForwardingSink } from '../../forwarding-sink';
import {
  ANY_TYPE,
  describeType,
  simpleContentOf,
  type Term,
  type TypeDefinition,
} from '../components/complex-type';
import type { Grammar } from '../components/grammar';
import { describeNamespace, keyOf } from '../components/names';
import { AttributeAssessor } from './attributes';
import { Catalog, type HintLoader } from './catalog';
import { describeDeclaration, describeExpected, explainsEarlyEnd, placeStrayChild } from './children';
import { IdentityChecker } from './identity';
import { InstanceAttributes } from './instance-attributes';
import { type Observer, OpenElement, SiblingCounter } from './open-element';
import { describeNode, type Place, Reporter, type ReportOptions } from './reporter';
import { ValueChecker } from './values';

export interface ValidatorOptions extends ReportOptions {
  /** Without it, xsi:schemaLocation is not followed. */
  readonly loadHint?: HintLoader | null;
  /** Skips a document for whose root there is no schema. */
  readonly optional?: boolean;
  readonly observer?: Observer | null;
  /** The prefixes in scope around the first element. The default namespace has the prefix ''. */
  readonly bindings?: Iterable<readonly [prefix: string, namespaceURI: string]>;
}

/** Validates one document as its events pass through, unchanged, to the next sink. */
export class SchemaValidator extends ForwardingSink {
  readonly catalog: Catalog;
  private current: OpenElement | null = null;
  private readonly scope: NamespaceScope;
  private readonly siblings = new SiblingCounter();
  private readonly observers: Observer[];
  private readonly reporter: Reporter;
  private readonly values: ValueChecker;
  private readonly attributes: AttributeAssessor;
  private readonly xsi: InstanceAttributes;
  private checksIdentity = false;

  constructor(
    private readonly grammar: Grammar,
    private readonly options: ValidatorOptions,
    next: XmlSink | null = null,
  ) {
    super(next);
    const resolvePrefix: PrefixResolver = (prefix) =>
      prefix === 'xmlns' ? null : this.scope.uriOf(prefix ?? '');
    this.scope = new NamespaceScope(options.bindings);
    this.catalog = new Catalog(grammar, options.loadHint ?? null);
    this.observers = options.observer ? [options.observer] : [];
    this.reporter = new Reporter(options);
    this.values = new ValueChecker(this.reporter, resolvePrefix);
    this.attributes = new AttributeAssessor(this.catalog, this.values, this.reporter, this.observers);
    this.xsi = new InstanceAttributes(this.catalog, this.reporter, resolvePrefix);
  }

  /** Of the element that is open. */
  get path(): string {
    return this.current?.path ?? '/';
  }

  override doctype(dtd: Dtd, offset: number): void {
    this.values.dtd = dtd;
    super.doctype(dtd, offset);
  }

  override startElement(
    name: XmlName,
    attributes: readonly ScannedAttribute[],
    count: number,
    offset: number,
  ): void {
    const parent = this.current;
    const index = parent === null ? 1 : this.siblings.next(parent, name.qualifiedName);
    const element = (this.current = new OpenElement(parent, name, index, offset));
    this.readSpecialAttributes(element, attributes, count);
    if (parent === null) this.assessRoot(element);
    else if (parent.type !== null) this.assessChild(element, parent);
    if (parent !== null) parent.hasChildren = true;

    for (const observer of this.observers) observer.enter(element);
    this.attributes.assess(element, attributes, count);
    this.next?.startElement(name, attributes, count, offset);
  }

  override endElement(name: XmlName, offset: number): void {
    const element = this.current!;
    const { state, declaration } = element;
    if (state !== null && !state.canEnd && !explainsEarlyEnd(element)) {
      const message = `${describeNode(element)} is incomplete; expected ${describeExpected(element, name.namespaceURI)}`;
      this.reporter.report(element, 'cvc-complex-type.2.4', message);
    }
    const isCollected = element.textRule === 'collected';
    if (!isCollected && declaration?.valueConstraint && !element.isNil) this.checkTextless(element);
    const isDefault =
      isCollected && element.text === '' && !element.hasChildren && !!declaration?.valueConstraint;
    const value = !isCollected ? null : isDefault ? this.supplyText(element) : this.checkText(element);
    for (const observer of this.observers) observer.leave(element, value, isDefault);

    element.text = '';
    this.scope.endElement(element.depth);
    this.current = element.parent;
    if (this.current === null) this.values.finish();
    this.next?.endElement(name, offset);
  }

  override text(source: string, start: number, end: number, offset: number): void {
    this.characters(source, start, end, offset);
    this.next?.text(source, start, end, offset);
  }

  override cdata(source: string, start: number, end: number, offset: number): void {
    this.characters(source, start, end, offset);
    this.next?.cdata(source, start, end, offset);
  }

  override skippedEntity(name: string, offset: number): void {
    const element = this.current;
    if (element?.type) {
      const message = `The entity &${name}; was not read, so the content of ${describeNode(element)} is not known`;
      this.reporter.reportAt(this.reporter.place(element, null, offset), 'unread-entity', message);
    }
    super.skippedEntity(name, offset);
  }

  private readSpecialAttributes(
    element: OpenElement,
    attributes: readonly ScannedAttribute[],
    count: number,
  ): void {
    this.xsi.reset();
    for (let index = 0; index < count; index++) {
      const { name, source, start, end } = attributes[index];
      if (name.namespaceURI === null) continue;
      if (name.namespaceURI === XSI_NAMESPACE) this.xsi.read(name.localName, source.slice(start, end));
      else if (name.namespaceURI === XMLNS_NAMESPACE) {
        this.scope.bind(name.prefix === null ? '' : name.localName, source.slice(start, end), element.depth);
      }
    }
  }

  private assessRoot(root: OpenElement): void {
    const { namespaceURI } = root.name;
    const key = keyOf(root.name);
    // A document may add to the schema that it is checked against, but not choose another.
    const declaration =
      this.grammar.namespaces.size === 0
        ? this.catalog.find('element', key)
        : this.grammar.find('element', key);
    if (this.options.optional && !this.catalog.grammar.namespaces.has(namespaceURI)) return;
    root.declaration = declaration;
    if (this.assignType(root)) return;

    const roots = [...this.catalog.grammar.all('element').values()].filter((element) => !element.abstract);
    const namesakes = roots.filter((element) => element.name === root.name.localName);
    const choices = (namesakes.length > 0 ? namesakes : roots).map((element) =>
      describeDeclaration(element, namespaceURI),
    );
    const ending =
      choices.length > 0 ? `; expected ${listChoices(choices)}` : this.catalog.explainAbsence(namespaceURI);
    this.reporter.report(
      root,
      'cvc-elt.1',
      `${describeNode(root)} in ${describeNamespace(namespaceURI)} is not declared${ending}`,
    );
  }

  private assessChild(child: OpenElement, parent: OpenElement): void {
    const key = keyOf(child.name);
    const transition = parent.state === null ? null : parent.state.next(key);
    let term: Term | null;
    if (transition === null) {
      term = placeStrayChild(child, key, this.catalog, this.reporter);
      if (term === null) return;
    } else {
      term = transition.term;
      parent.state = transition.state;
      parent.stateBeforeError = null;
    }

    if (term.kind === 'element') {
      child.declaration = term.key === key ? term : term.substitutes!.get(key)!;
      this.assignType(child);
    } else if (term.process !== 'skip') {
      child.declaration = this.catalog.find('element', key);
      if (this.assignType(child) || term.process === 'lax') return;
      const message = `${describeNode(child)} is not declared${this.catalog.explainAbsence(child.name.namespaceURI)}`;
      this.reporter.report(child, 'cvc-assess-elt.1.1', message);
    }
  }

  /** False if neither a declaration nor xsi:type gives one. The element is then assessed laxly. */
  private assignType(element: OpenElement): boolean {
    const { declaration } = element;
    const known = this.xsi.typeFor(element) ?? declaration?.type ?? null;
    const type = (element.type = known ?? ANY_TYPE);
    if (declaration !== null) {
      if (declaration.abstract) {
        this.reporter.report(
          element,
          'cvc-elt.2',
          `${describeNode(element)} is abstract; expected an element that substitutes for it`,
        );
      }
      if (declaration.identityConstraints.length > 0 && !this.checksIdentity) {
        this.checksIdentity = true;
        this.observers.push(new IdentityChecker(this.reporter));
      }
      element.isNil = this.xsi.isNil(element, declaration);
    }
    if (type.kind === 'complex' && type.abstract) {
      const message = `${describeNode(element)} has ${describeType(type)}, which is abstract; expected xsi:type to name one derived from it`;
      this.reporter.report(element, 'cvc-type.2', message);
    }
    this.expectContent(element, type);
    return known !== null;
  }

  private expectContent(element: OpenElement, type: TypeDefinition): void {
    const textType = (element.textType = simpleContentOf(type));
    const hasValueConstraint = element.declaration !== null && element.declaration.valueConstraint !== null;
    if (element.isNil) {
      element.textRule = 'forbidden';
    } else if (textType !== null) {
      if (!textType.acceptsAnything || hasValueConstraint || this.observers.length > 0)
        element.textRule = 'collected';
    } else if (type.kind === 'complex') {
      const { kind } = type.content;
      element.state = type.model?.start ?? null;
      if (kind !== 'mixed') element.textRule = kind === 'empty' ? 'forbidden' : 'white space only';
      else if (hasValueConstraint) element.textRule = 'collected';
    }
  }

  private characters(source: string, start: number, end: number, offset: number): void {
    const element = this.current;
    if (element === null || element.textRule === 'ignored') return;
    if (element.textRule === 'collected') {
      element.text += source.slice(start, end);
      return;
    }
    if (start < end) element.hasText = true;
    let index = start;
    if (element.textRule === 'white space only')
      while (index < end && isSpace(source.charCodeAt(index))) index++;
    if (index === end) return;
    this.refuseText(
      this.reporter.placeInText(element, offset, source.slice(start, index)),
      source.slice(index, end),
    );
  }

  private refuseText(place: Place, text: string): void {
    const { element } = place;
    const [code, reason] = element.isNil
      ? ['cvc-elt.3.2.1', 'is nil']
      : element.textRule === 'forbidden'
        ? ['cvc-complex-type.2.1', 'must be empty']
        : ['cvc-complex-type.2.3', 'can only hold elements'];
    const message = `${describeNode(element)} ${reason}, but has the text ${quote(text.trim() || text)}`;
    this.reporter.reportAt(place, code, message);
    // Once is enough, in however many pieces the text comes.
    element.textRule = 'ignored';
  }

  private supplyText(element: OpenElement): Value | null {
    const constraint = element.declaration!.valueConstraint!;
    return element.textType === null
      ? constraint.value
      : this.values.supply(constraint, element.textType, element, null);
  }

  /** For an element with a default or fixed value, whose xsi:type allows it no text. */
  private checkTextless(element: OpenElement): void {
    const { fixed, text } = element.declaration!.valueConstraint!;
    if (element.hasChildren ? !fixed : element.hasText) return;
    const message = `${describeNode(element)} has ${describeType(element.type!)}, which cannot hold its ${fixed ? 'fixed' : 'default'} value ${quote(text)}`;
    this.reporter.report(element, element.hasChildren ? 'cvc-elt.5.2.2' : 'cvc-elt.5.1.1', message);
  }

  private checkText(element: OpenElement): Value | null {
    const { text, textType, hasChildren } = element;
    const constraint = element.declaration?.valueConstraint ?? null;
    if (textType !== null)
      return hasChildren ? null : this.values.check(text, textType, constraint, element, null, -1);
    if (constraint!.fixed && (hasChildren || text !== constraint!.text)) {
      const found = hasChildren ? 'child elements' : quote(text);
      this.reporter.report(
        element,
        'cvc-elt.5.2.2',
        `${describeNode(element)} holds ${found}; expected the fixed value ${quote(constraint!.text)}`,
      );
    }
    return null;
  }
}
