// https://www.w3.org/TR/xmlschema-1/#schema-loc
import type { Components, Grammar } from '../components/grammar';
import { describeNamespace, namespaceOfKey } from '../components/names';

/** Adds the schema at a location to a grammar, or says why it cannot. */
export type HintLoader = (grammar: Grammar, namespace: string | null, location: string) => Grammar | string;

/** Finds global components for one document, and follows its hints to namespaces that the grammar lacks. */
export class Catalog {
  private readonly hints = new Map<string | null, string>();
  private readonly failures = new Map<string | null, string>();

  constructor(
    public grammar: Grammar,
    private readonly load: HintLoader | null,
  ) {}

  /** Nothing is read until something from the namespace is needed. */
  addHint(namespace: string | null, location: string): void {
    if (this.load === null || this.grammar.namespaces.has(namespace) || this.hints.has(namespace)) return;
    this.hints.set(namespace, location);
  }

  find<Space extends 'element' | 'attribute' | 'type'>(space: Space, key: string): Components[Space] | null {
    const component = this.grammar.find(space, key);
    if (component !== null || this.hints.size === 0) return component;
    const namespace = namespaceOfKey(key);
    const location = this.hints.get(namespace);
    if (location === undefined || this.grammar.namespaces.has(namespace) || this.failures.has(namespace))
      return null;
    const outcome = this.load!(this.grammar, namespace, location);
    if (typeof outcome === 'string')
      this.failures.set(namespace, `The schema "${location}" could not be used: ${outcome}`);
    else this.grammar = outcome;
    return this.grammar.find(space, key);
  }

  /** The end of a message about a name that was not found. */
  explainAbsence(namespace: string | null): string {
    const failure = this.failures.get(namespace);
    if (failure !== undefined) return `. ${failure}`;
    return this.grammar.namespaces.has(namespace)
      ? ''
      : `; no schema is loaded for ${describeNamespace(namespace)}`;
  }
}
