// Attributing a child to a particle of its parent's content. https://www.w3.org/TR/xmlschema-1/#cvc-particle
import { listChoices } from '../../datatypes/value';
import { type ComplexType, declarationsOf, type SchemaState, type Term } from '../components/complex-type';
import type { ElementDeclaration } from '../components/declarations';
import { substitutableHeads } from '../components/derivation';
import { describeNamespace } from '../components/names';
import type { Catalog } from './catalog';
import type { OpenElement } from './open-element';
import { describeNode, type Reporter } from './reporter';

/** How many states are searched for the place of a child that came too early. */
const MAX_LOOKAHEAD = 100;

/**
 * Deals with a child that its parent's state refuses, and returns the term to assess it by, if any. It then
 * finds the way back into the content model, so that one slip gives one error and the next is not missed.
 */
export function placeStrayChild(
  child: OpenElement,
  key: string,
  catalog: Catalog,
  reporter: Reporter,
): Term | null {
  const parent = child.parent!;
  const { state, stateBeforeError } = parent;
  const global = catalog.find('element', key);
  if (state === null) {
    if (!parent.hasChildren) refuseAllChildren(child, reporter);
    return global;
  }

  // The model does not know the substitutes that a document's hints have added.
  for (const head of global === null ? [] : substitutableHeads(global)) {
    const transition = state.next(head.key);
    if (transition?.term !== head) continue;
    parent.state = transition.state;
    return global;
  }

  const local = (parent.type as ComplexType).childDeclaration(key);
  const asBefore = stateBeforeError?.next(key)?.state;
  const resumed = asBefore ?? (local && stateAfterGap(state, key));
  // A child that had no place at all may have been meant as what now seems to be missing.
  if (asBefore === undefined && (resumed === null || stateBeforeError !== state)) {
    const message = `${describeChild(child, state)} is not allowed here; expected ${describeExpected(parent, child.name.namespaceURI)}`;
    reporter.report(child, 'cvc-complex-type.2.4', message);
    parent.stateBeforeError = state;
  } else {
    parent.stateBeforeError = null;
  }
  parent.state = resumed ?? state;
  return local ?? global;
}

/** Whether the error about an element's last child already says why its content is incomplete. */
export function explainsEarlyEnd({ state, stateBeforeError }: OpenElement): boolean {
  return stateBeforeError !== null && (stateBeforeError === state || stateBeforeError.canEnd);
}

/** What may come next in an element. Names in `namespace` are shown without it. */
export function describeExpected(parent: OpenElement, namespace: string | null): string {
  const state = parent.state!;
  const { choices } = expectationOf(state, namespace);
  const end = state.canEnd ? [`the end of ${describeNode(parent)}`] : [];
  return listChoices([...choices, ...end]) || 'nothing, for no content can satisfy this type';
}

interface Expectation {
  readonly namespace: string | null;
  readonly choices: readonly string[];
  /** Whether all that is expected is in the namespace. */
  readonly isUniform: boolean;
}

/** A document may make the same mistake very often. */
const expectations = new WeakMap<SchemaState, Expectation>();

function expectationOf(state: SchemaState, namespace: string | null): Expectation {
  let expectation = expectations.get(state);
  if (expectation?.namespace !== namespace) {
    const terms = state
      .expected()
      .flatMap((term): Term[] =>
        term.kind === 'element' && term.substitutes
          ? declarationsOf(term).filter((element) => !element.abstract)
          : [term],
      );
    const choices = terms.map((term) =>
      term.kind === 'wildcard' ? term.describe('element') : describeDeclaration(term, namespace),
    );
    const isUniform = terms.every((term) => term.kind === 'element' && term.namespace === namespace);
    expectations.set(state, (expectation = { namespace, choices, isUniform }));
  }
  return expectation;
}

export function describeDeclaration({ name, namespace }: ElementDeclaration, usual: string | null): string {
  return namespace === usual ? `<${name}>` : `<${name}> in ${describeNamespace(namespace)}`;
}

/** Names the child's namespace where that may be what is wrong. */
function describeChild(child: OpenElement, state: SchemaState): string {
  const { namespaceURI } = child.name;
  const { isUniform } = expectationOf(state, namespaceURI);
  return isUniform ? describeNode(child) : `${describeNode(child)} in ${describeNamespace(namespaceURI)}`;
}

function refuseAllChildren(child: OpenElement, reporter: Reporter): void {
  const parent = child.parent!;
  const [code, reason] = parent.isNil
    ? ['cvc-elt.3.2.1', 'is nil']
    : parent.textType === null
      ? ['cvc-complex-type.2.1', 'must be empty']
      : [parent.type!.kind === 'simple' ? 'cvc-type.3.1.2' : 'cvc-complex-type.2.2', 'can only hold text'];
  reporter.report(
    child,
    code,
    `${describeNode(child)} is not allowed here, as ${describeNode(parent)} ${reason}`,
  );
}

/** The state after `key`, supposing that as few elements as possible were left out before it. */
function stateAfterGap(start: SchemaState, key: string): SchemaState | null {
  const states = new Set([start]);
  for (const state of states) {
    const transition = state.next(key);
    if (transition !== null) return transition.state;
    if (states.size >= MAX_LOOKAHEAD) continue;
    for (const term of state.expected().slice(-MAX_LOOKAHEAD)) {
      if (term.kind === 'element') states.add(state.next(term.key)!.state);
    }
  }
  return null;
}
