import { isNcName } from '../../xml/characters';
import type { ScannedAttribute } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';

/** Prefixes and their namespaces. The prefix '' stands for element names that have none. */
export type Namespaces = Readonly<Record<string, string>>;

type NameTest = (name: XmlName) => boolean;

interface Step {
  /** It may match at any depth below the step before it. */
  readonly descends: boolean;
  readonly name: NameTest;
  readonly conditions: readonly { readonly name: NameTest; readonly value: string | null }[];
  next: Step | null;
}

const NAME = /(?:\{([^{}]*)\}|([^\s/|[\]{}=:@]+):)?([^\s/|[\]{}=:@]+)/y;
const LITERAL = /"([^"]*)"|'([^']*)'/y;

/** Reads the part of XPath that a start tag can decide. Gives the first step of each alternative. */
function parsePath(path: string, namespaces: Namespaces): Step[] {
  if (typeof path !== 'string') throw new TypeError('The path must be a string, such as "/catalog/book"');
  return new PathReader(path, namespaces).readAlternatives();
}

function matches(step: Step, name: XmlName, attributes: readonly ScannedAttribute[], count: number): boolean {
  if (!step.name(name)) return false;
  for (const { name: isNamed, value } of step.conditions) {
    const meets = ({ name, source, start, end }: ScannedAttribute): boolean =>
      isNamed(name) && (value === null || value === source.slice(start, end));
    if (!attributes.slice(0, count).some(meets)) return false;
  }
  return true;
}

/** Follows a path down and up the elements of a document. */
export class PathMatcher {
  /** For the document and each open element, the steps that a child could match. */
  private readonly awaited: (readonly Step[])[];

  constructor(path: string, namespaces?: Namespaces) {
    this.awaited = [parsePath(path, namespaces ?? {})];
  }

  /** Says whether the path selects the element. */
  enter(name: XmlName, attributes: readonly ScannedAttribute[], count: number): boolean {
    const inner: Step[] = [];
    let selected = false;
    for (const step of this.awaited[this.awaited.length - 1]) {
      if (step.descends && !inner.includes(step)) inner.push(step);
      if (!matches(step, name, attributes, count)) continue;
      if (step.next === null) selected = true;
      else if (!inner.includes(step.next)) inner.push(step.next);
    }
    this.awaited.push(inner);
    return selected;
  }

  leave(): void {
    this.awaited.pop();
  }
}

class PathReader {
  private pos = 0;

  constructor(
    private readonly path: string,
    private readonly namespaces: Namespaces,
  ) {}

  readAlternatives(): Step[] {
    const alternatives: Step[] = [];
    do {
      let step = this.readStep(this.skip('//') || !this.skip('/'));
      alternatives.push(step);
      for (let descends; (descends = this.skip('//')) || this.skip('/');) {
        step = step.next = this.readStep(descends);
      }
    } while (this.skip('|'));
    if (this.pos < this.path.length) this.expected('"/", "[", "|" or the end');
    return alternatives;
  }

  private readStep(descends: boolean): Step {
    const name = this.readName('element');
    const conditions = [];
    while (this.skip('[')) {
      if (!this.skip('@')) this.expected('"@", as a streamed path can test only attributes');
      conditions.push({
        name: this.readName('attribute'),
        value: this.skip('=') ? this.readLiteral() : null,
      });
      if (!this.skip(']')) this.expected('"]"');
    }
    return { descends, name, conditions, next: null };
  }

  private readName(of: 'element' | 'attribute'): NameTest {
    const [written, braced, prefix, local] = this.peek(NAME) ?? this.expected(`an ${of} name or "*"`);
    if (local !== '*' && !isNcName(local)) this.expected(`an ${of} name or "*"`);
    this.pos += written.length;
    const hasLocalName: NameTest = local === '*' ? () => true : (name) => name.localName === local;
    if (written === '*' || prefix === '*') return hasLocalName;
    const uri = braced ?? (prefix === undefined && of === 'attribute' ? '' : this.uriOf(prefix ?? ''));
    if (uri !== undefined) return (name) => hasLocalName(name) && (name.namespaceURI ?? '') === uri;
    if (prefix === undefined) return hasLocalName;
    return (name) => (local === '*' ? name.prefix === prefix : name.qualifiedName === written);
  }

  private uriOf(prefix: string): string | undefined {
    return Object.hasOwn(this.namespaces, prefix) ? this.namespaces[prefix] : undefined;
  }

  private readLiteral(): string {
    const [written, double, single] = this.peek(LITERAL) ?? this.expected('a value in quotes');
    this.pos += written.length;
    return double ?? single;
  }

  private peek(pattern: RegExp): RegExpExecArray | null {
    this.skip('');
    pattern.lastIndex = this.pos;
    return pattern.exec(this.path);
  }

  private skip(literal: string): boolean {
    while (this.path[this.pos] === ' ') this.pos++;
    const found = this.path.startsWith(literal, this.pos);
    if (found) this.pos += literal.length;
    return found;
  }

  private expected(what: string): never {
    throw new SyntaxError(
      `The path "${this.path}" is not valid: at column ${this.pos + 1}, expected ${what}`,
    );
  }
}
