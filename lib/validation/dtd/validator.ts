// The validity constraints of XML 1.0, checked on events. https://www.w3.org/TR/xml/#dt-valid
import { isWhiteSpace } from '../../xml/characters';
import type { Dtd, SourcePosition } from '../../xml/declarations';
import type { ScannerValidityCode } from '../../xml/scan-options';
import type { ScannedAttribute, XmlDeclaration, XmlSink } from '../../xml/sink';
import { copyOf } from '../../xml/strings';
import type { XmlName } from '../../xml/xml-name';
import { listChoices, MOST_LISTED, quote, shorten } from '../datatypes/value';
import { ForwardingSink } from '../forwarding-sink';
import { expectedValue, normalizeValue } from './attribute-values';
import { declarationErrors } from './declaration-errors';
import { type DtdState, type ElementType, ElementTypes } from './element-types';
import type { DtdError, DtdErrorCode } from './errors';
import { IdTable } from './id-table';

export interface DtdValidatorOptions {
  /** Is asked only about the current event and the start tags of open elements. */
  locate(offset: number): SourcePosition;
  /** May throw to stop the validation. The offset is -1 for an error that the scanner found. */
  onError(error: DtdError, offset: number): void;
  /** Lets a document without a DTD pass. */
  readonly optional?: boolean;
}

interface OpenElement {
  readonly parent: OpenElement | null;
  readonly name: string;
  /** Null if it is not declared. */
  readonly type: ElementType | null;
  /** Null where any child will do. */
  state: DtdState | null;
  /** A child was out of place. The order of the rest would only give errors that follow from that one. */
  isOutOfOrder: boolean;
  hasReportedWhiteSpace: boolean;
}

interface Reference {
  readonly offset: number;
  readonly position: SourcePosition;
}

/** A document brings its own DTD, so it could make each child cost as much as a huge model is long. */
const STEPS_PER_ELEMENT = 2000;
const MAX_EXTRA_STEPS = 30_000_000;

const STANDALONE = 'but the document says it is standalone';

/** Reports each event's errors before it passes the event on. */
export class DtdValidator extends ForwardingSink {
  protected types: ElementTypes | null = null;
  protected isStandalone = false;
  protected current: OpenElement | null = null;
  private readonly ids = new IdTable<Reference>();
  private knowsOfUnreadEntity = false;
  /** For the content models. Once it is negative they are checked no further. */
  private stepsLeft = MAX_EXTRA_STEPS;

  constructor(
    next: XmlSink | null,
    private readonly options: DtdValidatorOptions,
  ) {
    super(next);
  }

  /** For the scanner's option of this name, since some constraints leave no trace in the events. */
  readonly onValidityError = (code: ScannerValidityCode, message: string, position: SourcePosition): void => {
    this.knowsOfUnreadEntity ||= code === 'unread-entity' || code === 'undeclared-entity';
    this.options.onError({ code, message, ...position }, -1);
  };

  override xmlDeclaration(declaration: XmlDeclaration): void {
    this.isStandalone = declaration.standalone === true;
    super.xmlDeclaration(declaration);
  }

  override doctype(dtd: Dtd, offset: number): void {
    this.types = ElementTypes.of(dtd);
    if (dtd.complete) {
      for (const error of declarationErrors(dtd)) this.options.onError(error, offset);
    } else if (!this.knowsOfUnreadEntity) {
      this.report('unread-entity', 'Part of the DTD was not read; parse with a resolver for it', offset);
    }
    super.doctype(dtd, offset);
  }

  override startElement(
    xmlName: XmlName,
    attributes: readonly ScannedAttribute[],
    count: number,
    offset: number,
  ): void {
    const { types, current: parent } = this;
    const name = xmlName.qualifiedName;
    const type = types === null ? null : types.get(name);
    if (parent === null) this.checkRoot(name, offset);
    else if (parent.state !== null && this.stepsLeft >= 0) {
      const { model } = parent.type!;
      const { steps } = model!;
      this.advance(parent, name, offset);
      this.spend(model!.steps - steps - STEPS_PER_ELEMENT, offset);
    }

    if (type !== null) {
      for (let i = 0; i < count; i++) this.checkAttribute(attributes[i], name, offset);
      if (type.requiredAttributes.length > 0) this.checkRequired(type, attributes, count, offset);
    } else if (types !== null) {
      if (types.dtd.complete) this.report('undeclared-element', `<${name}> is not declared`, offset);
      for (let i = 0; i < count; i++) {
        if (attributes[i].declaration !== null) this.checkAttribute(attributes[i], name, offset);
      }
    }
    const state = type?.model?.start ?? null;
    this.current = { parent, name, type, state, isOutOfOrder: false, hasReportedWhiteSpace: false };
    super.startElement(xmlName, attributes, count, offset);
  }

  override endElement(name: XmlName, offset: number): void {
    const element = this.current!;
    if (this.stepsLeft >= 0 && element.state?.canEnd === false && !element.isOutOfOrder) {
      const { model } = element.type!;
      const { steps } = model!;
      const message = `<${element.name}> ends too early; expected ${describeExpected(element)}`;
      this.report('incomplete-content', message, offset);
      this.spend(model!.steps - steps, offset);
    }
    this.current = element.parent;
    if (element.parent === null) this.checkReferences();
    super.endElement(name, offset);
  }

  override text(source: string, start: number, end: number, offset: number): void {
    const type = this.current?.type;
    if (type?.kind === 'EMPTY' || type?.kind === 'children') {
      const text = source.slice(start, end);
      if (!isWhiteSpace(text)) this.refuseContent(`The text ${quote(copyOf(text.trim()))}`, offset);
      else if (type.kind === 'EMPTY') this.refuseContent('White space', offset);
      else if (this.isStandalone && type.declaration.external) this.refuseWhiteSpace(offset);
    }
    super.text(source, start, end, offset);
  }

  override cdata(source: string, start: number, end: number, offset: number): void {
    const kind = this.current?.type?.kind;
    if (kind === 'EMPTY' || kind === 'children') this.refuseContent('A CDATA section', offset);
    super.cdata(source, start, end, offset);
  }

  override comment(source: string, start: number, end: number, offset: number): void {
    this.refuseIfEmpty('A comment', offset);
    super.comment(source, start, end, offset);
  }

  override processingInstruction(target: string, data: string, offset: number): void {
    this.refuseIfEmpty('A processing instruction', offset);
    super.processingInstruction(target, data, offset);
  }

  protected report(code: DtdErrorCode, message: string, offset: number): void {
    this.options.onError({ code, message, ...this.options.locate(offset) }, offset);
  }

  protected refuseIfEmpty(what: string, offset: number): void {
    if (this.current?.type?.kind === 'EMPTY') this.refuseContent(what, offset);
  }

  protected checkRoot(name: string, offset: number): void {
    const expected = this.types?.dtd.name;
    if (expected === undefined) {
      if (!this.options.optional) this.report('missing-doctype', 'The document has no DTD', offset);
    } else if (name !== expected) {
      const message = `The root element is <${name}>; expected <${expected}>, as the doctype says`;
      this.report('wrong-root-element', message, offset);
    }
  }

  /** Whether the document has this ID in a part that the events leave out. */
  protected isIdElsewhere(_id: string): boolean {
    return false;
  }

  private advance(parent: OpenElement, name: string, offset: number): void {
    const transition = parent.isOutOfOrder ? null : parent.state!.next(name);
    if (transition !== null) {
      parent.state = transition.state;
    } else if (!parent.isOutOfOrder) {
      const message = `<${name}> is not allowed here; expected ${describeExpected(parent)}`;
      this.report('unexpected-element', message, offset);
      parent.isOutOfOrder = parent.type!.kind === 'children';
    } else if (!parent.type!.childNames.has(name)) {
      const choices = listOnce(parent.type!.childNames, tagOf);
      this.report(
        'unexpected-element',
        `<${name}> is not allowed in <${parent.name}>; expected ${choices}`,
        offset,
      );
    }
  }

  private spend(steps: number, offset: number): void {
    if ((this.stepsLeft -= steps) >= 0) return;
    const message = "The DTD's content models take too many steps to check, and are checked no further";
    this.report('limit-exceeded', message, offset);
  }

  private refuseContent(what: string, offset: number): void {
    const element = this.current!;
    const rule = element.type!.kind === 'EMPTY' ? 'must be empty' : 'may hold only elements';
    this.report('unexpected-content', `${what} is not allowed in <${element.name}>, which ${rule}`, offset);
  }

  private refuseWhiteSpace(offset: number): void {
    const element = this.current!;
    if (element.hasReportedWhiteSpace) return;
    element.hasReportedWhiteSpace = true;
    const message = `An external declaration makes the white space in <${element.name}> ignorable, ${STANDALONE}`;
    this.report('standalone-white-space', message, offset);
  }

  private checkAttribute(attribute: ScannedAttribute, elementName: string, elementOffset: number): void {
    const { declaration, name } = attribute;
    const { dtd } = this.types!;
    const offset = attribute.offset < 0 ? elementOffset : attribute.offset;
    if (declaration === null) {
      if (dtd.complete) this.refuseAttribute(name.qualifiedName, elementName, offset);
      return;
    }
    if (!attribute.specified && declaration.external && this.isStandalone) {
      const message = `An external declaration gives <${elementName}> its "${declaration.name}", ${STANDALONE}`;
      this.report('standalone-default', message, offset);
    }
    const { type } = declaration;
    if (type === 'CDATA' && declaration.mode !== '#FIXED') return;

    const value = normalizeValue(declaration, attribute.source.slice(attribute.start, attribute.end));
    const expected = expectedValue(declaration, value, dtd, name.namespaceAware);
    if (expected !== null) {
      const message = `The attribute "${declaration.name}" of <${elementName}> is ${quote(copyOf(value))}; expected ${expected}`;
      this.report('invalid-attribute-value', message, offset);
    }
    if (type === 'ID') this.addId(value, offset);
    else if (expected === null && (type === 'IDREF' || type === 'IDREFS')) this.addReferences(value, offset);
  }

  private refuseAttribute(name: string, elementName: string, offset: number): void {
    const declared = this.types!.dtd.attributes.get(elementName);
    const message = `The attribute "${name}" of <${elementName}> is not declared; expected ${(declared && listOnce(declared, quote)) || 'no attributes'}`;
    this.report('undeclared-attribute', message, offset);
  }

  private checkRequired(
    { requiredAttributes }: ElementType,
    attributes: readonly ScannedAttribute[],
    count: number,
    offset: number,
  ): void {
    let missing = requiredAttributes.length;
    for (let i = 0; i < count; i++) if (attributes[i].declaration?.mode === '#REQUIRED') missing--;
    if (missing === 0) return;
    const given = new Set(attributes.slice(0, count).map(({ declaration }) => declaration));
    const candidates = requiredAttributes.slice(0, count + MOST_LISTED);
    for (const { name, elementName } of candidates.filter((it) => !given.has(it)).slice(0, MOST_LISTED)) {
      this.report('missing-attribute', `<${elementName}> lacks the required attribute "${name}"`, offset);
    }
  }

  private addId(id: string, offset: number): void {
    if (!this.ids.has(id)) this.ids.add(id);
    else this.report('duplicate-id', `An earlier element already has the ID ${quote(copyOf(id))}`, offset);
  }

  private addReferences(value: string, offset: number): void {
    for (const id of value.split(' ')) {
      if (!this.ids.has(id)) this.ids.await(id, { offset, position: this.options.locate(offset) });
    }
  }

  private checkReferences(): void {
    for (const [id, { offset, position }] of this.ids.unresolved()) {
      if (this.isIdElsewhere(id)) continue;
      const message = `No element has the ID ${quote(id)}`;
      this.options.onError({ code: 'unknown-id', message, ...position }, offset);
    }
  }
}

const tagOf = (name: string): string => `<${shorten(name)}>`;

const lists = new WeakMap<object, string>();

/** The same list may be long, and stand in very many messages. */
function listOnce(names: { keys(): Iterable<string> }, spell: (name: string) => string): string {
  if (!lists.has(names)) lists.set(names, listChoices([...names.keys()], spell));
  return lists.get(names)!;
}

function describeExpected({ name, type, state }: OpenElement): string {
  const choices = state!.expected().map(tagOf);
  if (type!.kind === 'mixed') choices.unshift('text');
  if (state!.canEnd) choices.push(`the end of <${name}>`);
  return listChoices(choices);
}
