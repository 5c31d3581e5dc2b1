// https://www.w3.org/TR/xml/#sec-starttags
import { type AttributeValueReader, collapseSpaces, endsPlainValue } from './attribute-value';
import { Code, isQuote, isSpace } from './code-units';
import type { Cursor } from './cursor';
import type { Entities } from './entities';
import { nameAt, RawName } from './name-table';
import { bindingFault, NamespaceScope } from './namespace-scope';
import type { References } from './references';
import type { AttributeDeclaration } from '../declarations';
import { XMLNS_NAMESPACE } from '../namespaces';
import { describeCharacter } from '../parse-error';
import type { ScannedAttribute, ValuePart } from '../sink';
import { copyOf, intern } from '../strings';
import { XmlName } from '../xml-name';

const XMLNS = new XmlName(XMLNS_NAMESPACE, null, 'xmlns');
const UNQUOTED_VALUE = /(?:[^\s<>/]|\/(?!>))*/y;
/** Anything else was probably meant as part of the name. */
const AFTER_A_NAME = ' \t\n\r=/><"\'';
/** Up to this many attributes, comparing each pair is quicker than a set. */
const FEW_ATTRIBUTES = 16;
/** On a tag with more attributes than this, interning each namespace costs more than it will save. */
const MOST_INTERNED = 256;

class Attribute implements ScannedAttribute {
  name = XMLNS;
  source = '';
  start = 0;
  end = 0;
  offset = 0;
  specified = true;
  declaration: AttributeDeclaration | null = null;
  parts: readonly ValuePart[] | null = null;
  /** Where it starts in the cursor's text. */
  index = 0;

  constructor(public raw: RawName) {}

  get value(): string {
    return this.source.slice(this.start, this.end);
  }

  set value(value: string) {
    this.source = value;
    this.start = 0;
    this.end = value.length;
  }
}

interface AttributeList {
  readonly declarations: ReadonlyMap<string, AttributeDeclaration>;
  readonly defaults: readonly { raw: RawName; declaration: AttributeDeclaration }[];
}

/** Reads a start tag, applies the DTD and the namespaces to it, and holds the result until the next one. */
export class StartTag {
  name = XMLNS;
  readonly attributes: Attribute[] = [];
  count = 0;
  empty = false;
  readonly scope: NamespaceScope;
  private declaresNamespaces = false;
  private attributeLists: Map<string, AttributeList> | null = null;

  constructor(
    private readonly cursor: Cursor,
    private readonly values: AttributeValueReader,
    private readonly references: References,
    private readonly entities: Entities,
  ) {
    this.scope = new NamespaceScope(cursor.options.bindings);
  }

  /** `depth` is the number of elements around this one. */
  read(depth: number): RawName {
    const { cursor } = this;
    const start = cursor.pos;
    const afterOpener = cursor.tags.indexOfTag(start) + 1;
    const element = nameAt(cursor.tags, afterOpener) ?? this.missingElementName();
    this.count = 0;
    this.declaresNamespaces = false;
    this.readAttributes(element, afterOpener + element.length);
    if (this.references.dtd !== null) this.applyDeclarations(element, start);
    if (cursor.namespaces) this.resolveNames(element, start, depth);
    else this.takeNamesAsWritten(element);
    if (this.count > 1) this.checkUnique();
    return element;
  }

  /** `from` and `at` count in the TagBuffer. */
  private readAttributes(element: RawName, from: number): void {
    const { cursor } = this;
    const { text, tags } = cursor;
    const { units, base } = tags;
    let at = from;
    for (;;) {
      const afterLast = at;
      let code = units[at];
      while (isSpace(code)) code = units[++at];
      if (code === Code.GreaterThan) {
        this.empty = false;
        break;
      }
      if (code === Code.Slash && units[at + 1] === Code.GreaterThan) {
        this.empty = true;
        at++;
        break;
      }
      const raw = nameAt(tags, at);
      if (raw === null) this.missingAttribute(element, base + at, at === from);
      if (at === afterLast) this.missingSpace(raw, base + at);
      const attribute = this.add(raw, base + at);
      at += raw.length;
      if (units[at] === Code.Equals && isQuote(units[at + 1])) {
        const quote = units[at + 1];
        let end = at + 2;
        while (!endsPlainValue(units[end], quote)) end++;
        if (units[end] === quote) {
          attribute.source = text;
          attribute.start = base + at + 2;
          attribute.end = base + end;
          at = end + 1;
          continue;
        }
      }
      cursor.pos = base + at;
      this.readIrregularValue(attribute);
      at = cursor.pos - base;
    }
    cursor.pos = base + at + 1;
  }

  private add(raw: RawName, index: number): Attribute {
    if (this.count === this.attributes.length) this.grow(raw, index);
    const attribute = this.attributes[this.count++];
    attribute.raw = raw;
    attribute.index = index;
    attribute.offset = this.cursor.offsetOf(index);
    attribute.specified = true;
    attribute.declaration = null;
    attribute.parts = null;
    if (raw.declaresNamespace) this.declaresNamespaces = true;
    return attribute;
  }

  private grow(raw: RawName, index: number): void {
    if (this.count >= this.cursor.limits.maxAttributes) {
      this.cursor.exceeded('maxAttributes', 'The number of attributes in this tag', index);
    }
    this.attributes.push(new Attribute(raw));
  }

  /** Anything but `="plain text"` straight after the name. */
  private readIrregularValue(attribute: Attribute): void {
    const cursor: Cursor = this.cursor;
    const name = attribute.raw.text;
    const afterName = cursor.pos;
    this.checkEndOfName();
    cursor.skipSpace();
    const assigned = cursor.skip('=');
    cursor.skipSpace();
    if (cursor.peek() === Code.End) cursor.unexpected(`a value for the attribute "${name}"`);
    if (!assigned) {
      cursor.slip('missing-attribute-value', `The attribute "${name}" has no value`, attribute.index);
      attribute.value = name;
      cursor.pos = afterName;
    } else if (isQuote(cursor.peek())) {
      attribute.value = this.values.read();
      attribute.parts = this.values.parts;
    } else {
      const reason = `The value of the attribute "${name}" must be in quotes`;
      cursor.slip('unquoted-attribute-value', reason, cursor.pos);
      UNQUOTED_VALUE.lastIndex = cursor.pos;
      attribute.value = UNQUOTED_VALUE.exec(cursor.text)![0];
      cursor.pos += attribute.end;
    }
  }

  private applyDeclarations(element: RawName, start: number): void {
    const list = this.attributeListOf(element.text);
    if (list === undefined) return;
    const given = this.count;
    for (let i = 0; i < given; i++) {
      const attribute = this.attributes[i];
      const declaration = (attribute.declaration = list.declarations.get(attribute.raw.text) ?? null);
      if (declaration !== null && declaration.type !== 'CDATA') this.collapse(attribute, declaration);
    }
    if (list.defaults.length === 0) return;
    const overridden = given > FEW_ATTRIBUTES ? new Set(this.current().map((a) => a.declaration)) : null;
    for (const { raw, declaration } of list.defaults) {
      if (overridden?.has(declaration) ?? this.isGiven(declaration, given)) continue;
      const attribute = this.add(raw, start);
      attribute.value = declaration.defaultValue!;
      attribute.offset = -1;
      attribute.specified = false;
      attribute.declaration = declaration;
      this.entities.charge(raw.length + attribute.end, start);
    }
  }

  private isGiven(declaration: AttributeDeclaration, given: number): boolean {
    for (let i = 0; i < given; i++) if (this.attributes[i].declaration === declaration) return true;
    return false;
  }

  private attributeListOf(elementName: string): AttributeList | undefined {
    this.attributeLists ??= new Map();
    let list = this.attributeLists.get(elementName);
    if (list !== undefined) return list;
    const declarations = this.references.dtd!.attributes.get(elementName);
    if (declarations === undefined) return undefined;
    const defaults = [...declarations.values()]
      .filter(({ defaultValue }) => defaultValue !== null)
      .map((declaration) => ({ raw: new RawName(declaration.name), declaration }));
    this.attributeLists.set(elementName, (list = { declarations, defaults }));
    return list;
  }

  private collapse(attribute: Attribute, declaration: AttributeDeclaration): void {
    const { value } = attribute;
    const collapsed = collapseSpaces(value);
    if (collapsed.length === value.length) return;
    attribute.value = collapsed;
    // The parts would no longer add up to the value.
    attribute.parts = null;
    if (declaration.external && this.references.standalone) {
      const message = `An external declaration changes the value of "${declaration.name}", but the document says it is standalone`;
      this.cursor.invalid('standalone-normalization', message, attribute.index);
    }
  }

  private resolveNames(element: RawName, start: number, depth: number): void {
    const { attributes, count, scope } = this;
    if (this.declaresNamespaces) this.bindNamespaces(depth);
    if (element.declaresNamespace && element.prefix !== null) {
      this.cursor.fail('invalid-name', 'An element cannot have the prefix "xmlns"', start + 1);
    }
    this.name = scope.resolve(element) ?? this.unresolved(element, start + 1);
    for (let i = 0; i < count; i++) {
      const attribute = attributes[i];
      const { raw } = attribute;
      if (raw.prefix === null && raw.isQName)
        attribute.name = raw.declaresNamespace ? XMLNS : raw.inNoNamespace;
      else attribute.name = scope.resolve(raw) ?? this.unresolved(raw, attribute.index);
    }
  }

  private bindNamespaces(depth: number): void {
    const keep = this.count > MOST_INTERNED ? copyOf : intern;
    for (let i = 0; i < this.count; i++) {
      const attribute = this.attributes[i];
      if (!attribute.raw.declaresNamespace) continue;
      const prefix = attribute.raw.prefix === null ? '' : attribute.raw.localName;
      const uri = keep(attribute.value);
      if (uri.length > this.cursor.limits.maxNamespaceLength) {
        this.cursor.exceeded('maxNamespaceLength', 'The length of this namespace name', attribute.index);
      }
      const fault = bindingFault(prefix, uri, this.entities.xml11);
      if (fault !== null) this.cursor.fail('invalid-namespace-declaration', fault, attribute.index);
      this.scope.bind(prefix, uri, depth);
    }
  }

  private unresolved({ text, prefix, localName, isQName }: RawName, index: number): XmlName {
    const cursor: Cursor = this.cursor;
    if (!isQName) {
      const reason = `"${text}" is not a qualified name: a colon must stand once, between two names`;
      cursor.fail('invalid-name', reason, index);
    }
    if (!cursor.options.fragment?.replacementText) {
      const reason = `The prefix "${prefix}" of "${text}" is not declared; add xmlns:${prefix}="…"`;
      cursor.slip('unbound-prefix', reason, index);
    }
    return new XmlName(null, prefix, localName);
  }

  private takeNamesAsWritten(element: RawName): void {
    this.name = element.withoutNamespaces;
    for (let i = 0; i < this.count; i++) this.attributes[i].name = this.attributes[i].raw.withoutNamespaces;
  }

  private checkUnique(): void {
    const { attributes, count } = this;
    if (count > FEW_ATTRIBUTES) return this.checkManyUnique();
    for (let i = 1; i < count; i++) {
      const { localName } = attributes[i].name;
      for (let j = 0; j < i; j++) {
        if (attributes[j].name.localName === localName) this.checkDistinct(attributes[j], attributes[i]);
      }
    }
  }

  private checkManyUnique(): void {
    const firstByName = new Map<string, Attribute>();
    const namesakes = new Map<Attribute, Map<string | null, Attribute>>();
    for (const attribute of this.current()) {
      const { namespaceURI, localName, qualifiedName } = attribute.name;
      const key = namespaceURI === null ? qualifiedName : localName;
      const first = firstByName.get(key);
      if (first === undefined) {
        firstByName.set(key, attribute);
        continue;
      }
      const byNamespace = namesakes.get(first) ?? new Map([[first.name.namespaceURI, first]]);
      if (byNamespace.has(namespaceURI)) this.checkDistinct(byNamespace.get(namespaceURI)!, attribute);
      namesakes.set(first, byNamespace.set(namespaceURI, attribute));
    }
  }

  /** For two attributes with one local name. */
  private checkDistinct(first: Attribute, { raw, name, index }: Attribute): void {
    if (first.raw.text === raw.text) {
      this.cursor.fail('duplicate-attribute', `The attribute "${raw.text}" is given twice`, index);
    }
    if (name.namespaceURI !== null && name.namespaceURI === first.name.namespaceURI) {
      const reason = `"${first.raw.text}" and "${raw.text}" are one attribute, as both are in ${name.namespaceURI}`;
      this.cursor.fail('duplicate-attribute', reason, index);
    }
  }

  private current(): Attribute[] {
    return this.attributes.slice(0, this.count);
  }

  private missingElementName(): never {
    this.cursor.pos++;
    this.cursor.expectedName('an element name after "<" (which in text is written &lt;)');
  }

  private missingSpace({ text }: RawName, index: number): void {
    this.cursor.slip('missing-space', `A space must come before the attribute "${text}"`, index);
  }

  private checkEndOfName(): void {
    const { text, pos, length } = this.cursor;
    if (pos === length || AFTER_A_NAME.includes(text[pos])) return;
    this.cursor.fail('invalid-name', `A name cannot contain ${describeCharacter(text.codePointAt(pos)!)}`);
  }

  private missingAttribute(element: RawName, index: number, followsName: boolean): never {
    const cursor: Cursor = this.cursor;
    cursor.pos = index;
    if (followsName) this.checkEndOfName();
    if (cursor.skip('/')) cursor.unexpected(`">" after "/" in the tag <${element.text}>`);
    cursor.expectedName(`an attribute or the end of the tag <${element.text}>`);
  }
}
