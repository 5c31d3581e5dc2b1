import type { XmlName } from '../../../xml/xml-name';
import type { SimpleType } from '../../datatypes/simple-type';
import type { Value } from '../../datatypes/value';
import type { SchemaState, TypeDefinition } from '../components/complex-type';
import type { AttributeUse, ElementDeclaration } from '../components/declarations';

/** What the text in an element means to the validator. */
export type TextRule = 'ignored' | 'collected' | 'white space only' | 'forbidden';

/** An element under assessment. */
export class OpenElement {
  readonly depth: number;
  declaration: ElementDeclaration | null = null;
  /** Null for an element that a wildcard skips, with all that is in it. */
  type: TypeDefinition | null = null;
  /** Null unless the content is simple. */
  textType: SimpleType | null = null;
  /** Null where no child is allowed. */
  state: SchemaState | null = null;
  /** From a child that was out of place until the next one that fits, the state before it. */
  stateBeforeError: SchemaState | null = null;
  isNil = false;
  textRule: TextRule = 'ignored';
  text = '';
  hasText = false;
  hasChildren = false;
  private cachedPath: string | null = null;

  constructor(
    readonly parent: OpenElement | null,
    readonly name: XmlName,
    /** Among its siblings of the same name, from 1. */
    private readonly index: number,
    readonly offset: number,
  ) {
    this.depth = parent === null ? 0 : parent.depth + 1;
  }

  /** Such as `/order/item[2]`. Paths share their beginnings, so many errors deep down stay cheap. */
  get path(): string {
    const unknown: OpenElement[] = [this];
    for (let { parent } = this as OpenElement; parent?.cachedPath === null; parent = parent.parent)
      unknown.push(parent);
    for (const element of unknown.reverse()) {
      const { parent, name, index } = element;
      element.cachedPath ??= `${parent?.cachedPath ?? ''}/${name.qualifiedName}${index > 1 ? `[${index}]` : ''}`;
    }
    return this.cachedPath!;
  }
}

/** Is told the outcome for each element and attribute. */
export interface Observer {
  /** Comes once the element's declaration and type are known, and before its attributes. */
  enter(element: OpenElement): void;
  /** The value is null unless it is declared and valid. A default has the offset -1. */
  attribute(
    element: OpenElement,
    name: XmlName,
    use: AttributeUse | null,
    value: Value | null,
    offset: number,
  ): void;
  /** The value is null unless the content is simple and valid, or a default. */
  leave(element: OpenElement, value: Value | null, isDefault: boolean): void;
}

/** Names beyond this many are forgotten between elements, so that a stream of new ones takes no more memory. */
const MAX_REMEMBERED_NAMES = 1000;

/** Numbers elements among their siblings of the same name, without a new table for each parent. */
export class SiblingCounter {
  private readonly levels: Map<string, { parent: OpenElement; count: number }>[] = [];

  next(parent: OpenElement, name: string): number {
    const counts = (this.levels[parent.depth] ??= new Map());
    if (!parent.hasChildren && counts.size > MAX_REMEMBERED_NAMES) counts.clear();
    const entry = counts.get(name);
    if (entry === undefined) {
      counts.set(name, { parent, count: 1 });
      return 1;
    }
    if (entry.parent === parent) return ++entry.count;
    entry.parent = parent;
    return (entry.count = 1);
  }
}
