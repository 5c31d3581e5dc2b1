import type { SourcePosition } from '../../../xml/declarations';
import type { Locator } from '../../../xml/line-index';
import type { PrefixResolver, QName } from '../../datatypes/primitives';
import type { Derivation } from '../../datatypes/simple-type';
import type { Value } from '../../datatypes/value';
import { type ComponentName, componentName } from '../components/names';

/** One schema document. A chameleon is read once for each namespace that it takes on. */
export class SchemaDocument {
  root!: SchemaNode;
  locator!: Locator;
  targetNamespace: string | null = null;
  /** It has no target namespace of its own, and has taken that of the document that includes it. */
  isChameleon = false;
  readonly importedNamespaces = new Set<string | null>();
  /** The documents that it includes or redefines. */
  readonly parts: SchemaDocument[] = [];

  constructor(readonly uri: string | null) {}
}

/** An element of a schema document, whose syntax has been checked. Annotations are left out. */
export class SchemaNode {
  readonly children: SchemaNode[] = [];
  readonly attributes = new Map<string, Value>();
  /** Where a redefinition refers to its own name, the definition that it replaces. */
  original: SchemaNode | null = null;

  constructor(
    /** The local name. */
    readonly tag: string,
    readonly parent: SchemaNode | null,
    readonly document: SchemaDocument,
    private readonly offset: number,
    readonly resolvePrefix: PrefixResolver,
  ) {}

  get position(): SourcePosition {
    return this.document.locator.locate(this.offset);
  }

  get isGlobal(): boolean {
    return this.parent?.tag === 'schema' || this.parent?.tag === 'redefine';
  }

  /** What it declares or defines. A local element or attribute is in a namespace only if qualified. */
  get name(): ComponentName {
    const { root, targetNamespace } = this.document;
    const hasForm = !this.isGlobal && (this.tag === 'element' || this.tag === 'attribute');
    const form = hasForm ? (this.text('form') ?? root.text(`${this.tag}FormDefault`)) : 'qualified';
    return componentName(form === 'qualified' ? targetNamespace : null, this.text('name')!);
  }

  has(attribute: string): boolean {
    return this.attributes.has(attribute);
  }

  text(attribute: string): string | null {
    return this.attributes.get(attribute)?.text ?? null;
  }

  flag(attribute: string): boolean {
    return this.attributes.get(attribute)?.data === true;
  }

  /** The components that an attribute names, with one QName or a list of them. */
  references(attribute: string): ComponentName[] {
    const { isChameleon, targetNamespace } = this.document;
    return (this.attributes.get(attribute)?.items ?? []).map(({ data }) => {
      const { namespaceURI, localName } = data as QName;
      return componentName(namespaceURI ?? (isChameleon ? targetNamespace : null), localName);
    });
  }

  /** Those of `possible` that the attribute, or the document's default for it, lists. */
  derivations(attribute: 'block' | 'final', possible: readonly Derivation[]): readonly Derivation[] {
    const text = this.text(attribute) ?? this.document.root.text(`${attribute}Default`) ?? '';
    return possible.filter((method) => text === '#all' || text.includes(method));
  }

  child(...tags: string[]): SchemaNode | null {
    return this.children.find((child) => tags.includes(child.tag)) ?? null;
  }

  descendants(): SchemaNode[] {
    return this.children.flatMap((child) => [child, ...child.descendants()]);
  }
}
