// https://www.w3.org/TR/xmlschema-1/#cvc-identity-constraint
import type { XmlName } from '../../../xml/xml-name';
import { quote, type Value } from '../../datatypes/value';
import type { AttributeUse } from '../components/declarations';
import type { IdentityConstraint, NameTest, Path, PathExpression } from '../components/identity-constraint';
import { KeyTables } from './key-tables';
import type { Observer, OpenElement } from './open-element';
import { describeNode, type Place, type Reporter } from './reporter';

/** A constraint in force on one element. */
class Scope {
  readonly keys = new Set<string>();
  /** For a keyref: the references whose keys had not come yet. */
  readonly unresolved: { key: string; shown: string; place: Place }[] = [];
  /** For a keyref: the key's scope, if it is on the same element. */
  target: Scope | undefined = undefined;
  /** Alternatives of a path may lead to the same node. */
  lastSelected: OpenElement | null = null;

  constructor(readonly constraint: IdentityConstraint) {}
}

/** One field of a selected element. */
class Field {
  count = 0;
  value: Value | null = null;
  /** Why the node that it found cannot be part of a key, if it cannot. */
  flaw: 'untyped' | 'nillable' | 'invalid' | null = null;
  private lastElement: OpenElement | null = null;
  private lastAttribute: XmlName | null = null;

  found(element: OpenElement, attribute: XmlName | null, value: Value | null, flaw: Field['flaw']): void {
    if (element !== this.lastElement || attribute !== this.lastAttribute) this.count++;
    this.lastElement = element;
    this.lastAttribute = attribute;
    this.value = value;
    this.flaw = flaw;
  }
}

/** A path whose first `step` steps have led to the current element. */
interface Match {
  readonly owner: Scope | Field;
  readonly path: Path;
  readonly step: number;
}

/** What is under way in one open element. */
interface Level {
  readonly element: OpenElement;
  readonly matches: Match[];
  readonly selections: { scope: Scope; fields: Field[] }[];
  scopes: readonly Scope[];
}

const NO_SCOPES: readonly Scope[] = [];

/** Paths with `.//` on elements that nest are each followed through all the others, at quadratic cost. */
const MAX_OPEN_MATCHES = 1_000_000;

/** Follows selectors and fields as the elements go by, and keeps keys in hash tables. */
export class IdentityChecker implements Observer {
  /** Only for the elements in which something is under way. */
  private readonly levels: Level[] = [];
  private readonly tables = new KeyTables();
  /** The constraints that an open element already checks for all its descendants. */
  private readonly covered = new Set<IdentityConstraint>();
  private openMatches = 0;

  constructor(private readonly reporter: Reporter) {}

  enter(element: OpenElement): void {
    if (this.openMatches > MAX_OPEN_MATCHES) return;
    const constraints = element.declaration?.identityConstraints;
    const outer = this.levelOf(element.parent);
    const matches = outer === null ? null : advance(outer.matches, element.name);
    if (matches === null && !constraints?.length) return;

    const level: Level = { element, matches: matches ?? [], selections: [], scopes: NO_SCOPES };
    this.levels.push(level);
    if (constraints?.length) this.openScopes(level, constraints);
    // The fields that a selection starts join the list meanwhile.
    for (const { owner, path, step } of level.matches) {
      if (step < path.steps.length || owner instanceof Field || owner.lastSelected === element) continue;
      owner.lastSelected = element;
      const fields = owner.constraint.fields.map((field) => start(level, field, new Field()));
      level.selections.push({ scope: owner, fields });
    }
    if ((this.openMatches += level.matches.length) > MAX_OPEN_MATCHES) {
      const message = `The identity constraints around ${describeNode(element)} have more than ${MAX_OPEN_MATCHES} paths under way, and are checked no further`;
      this.reporter.report(element, 'limit-exceeded', message);
    }
  }

  attribute(element: OpenElement, name: XmlName, use: AttributeUse | null, value: Value | null): void {
    const level = this.levelOf(element);
    if (level === null) return;
    for (const { owner, path, step } of level.matches) {
      if (path.attribute === null || step < path.steps.length || !passes(path.attribute, name)) continue;
      (owner as Field).found(
        element,
        name,
        value,
        use === null ? 'untyped' : value === null ? 'invalid' : null,
      );
    }
  }

  leave(element: OpenElement, value: Value | null): void {
    if (this.openMatches > MAX_OPEN_MATCHES) return;
    const level = this.levelOf(element);
    if (level !== null) {
      this.levels.pop();
      this.openMatches -= level.matches.length;
      for (const { owner, path, step } of level.matches) {
        if (owner instanceof Field && path.attribute === null && step === path.steps.length) {
          owner.found(element, null, value, flawOf(element, value));
        }
      }
      for (const { scope, fields } of level.selections) this.record(element, scope, fields);
      if (level.scopes.length > 0) this.closeScopes(level);
    }
    this.tables.leave(element.depth);
  }

  private levelOf(element: OpenElement | null): Level | null {
    const { levels } = this;
    return levels.length > 0 && levels[levels.length - 1].element === element
      ? levels[levels.length - 1]
      : null;
  }

  private openScopes(level: Level, constraints: readonly IdentityConstraint[]): void {
    level.scopes = constraints
      .filter((constraint) => !this.covered.has(constraint))
      .map((constraint) => start(level, constraint.selector, new Scope(constraint)));
    for (const scope of level.scopes) {
      const { referenced, isReferenced, selector } = scope.constraint;
      if (referenced === null && !isReferenced && selector.alternatives.every((path) => path.anyDepth))
        this.covered.add(scope.constraint);
      if (referenced === null) continue;
      scope.target = level.scopes.find(({ constraint }) => constraint === referenced);
      this.tables.want(referenced);
    }
  }

  private closeScopes({ element, scopes }: Level): void {
    for (const { constraint, keys } of scopes) {
      this.tables.add(element.depth, constraint, keys);
      this.covered.delete(constraint);
    }
    for (const { constraint, unresolved } of scopes) {
      const { referenced } = constraint;
      if (referenced === null) continue;
      for (const { key, shown, place } of unresolved) {
        if (this.tables.has(element.depth, referenced, key)) continue;
        const message = `${describeNode(place.element)} refers to ${shown} (keyref "${constraint.name}"), but "${referenced.name}" has no such value in ${describeNode(element)}`;
        this.reporter.reportAt(place, 'cvc-identity-constraint.4.3', message);
      }
      this.tables.release(referenced);
    }
  }

  private record(element: OpenElement, scope: Scope, fields: readonly Field[]): void {
    const { constraint } = scope;
    const { category, name } = constraint;
    let key = '';
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index];
      const fault = faultOf(field, category);
      if (fault !== null) {
        const message = `In ${describeNode(element)}, the field "${constraint.fields[index].source}" of the ${category} "${name}" ${fault[1]}`;
        this.reporter.report(element, `cvc-identity-constraint.${fault[0]}`, message);
      }
      if (fault !== null || field.value === null) return;
      // No XML text holds this separator.
      key = index === 0 ? field.value.key : `${key}\uFFFE${field.value.key}`;
    }

    if (category === 'keyref') {
      if (!scope.target?.keys.has(key))
        scope.unresolved.push({ key, shown: show(fields), place: this.reporter.place(element) });
    } else if (scope.keys.size === scope.keys.add(key).size) {
      const message = `${describeNode(element)} repeats the value ${show(fields)} of the ${category === 'key' ? 'key' : 'unique constraint'} "${name}"`;
      this.reporter.report(
        element,
        `cvc-identity-constraint.${category === 'key' ? '4.2.2' : '4.1'}`,
        message,
      );
    }
  }
}

function start<Owner extends Scope | Field>(level: Level, expression: PathExpression, owner: Owner): Owner {
  for (const path of expression.alternatives) level.matches.push({ owner, path, step: 0 });
  return owner;
}

/** The matches that go on into a child; null if none do. */
function advance(matches: readonly Match[], name: XmlName): Match[] | null {
  let inner: Match[] | null = null;
  for (const match of matches) {
    const { owner, path, step } = match;
    if (step === 0 && path.anyDepth) (inner ??= []).push(match);
    if (step < path.steps.length && passes(path.steps[step], name))
      (inner ??= []).push({ owner, path, step: step + 1 });
  }
  return inner;
}

function passes({ namespace, localName }: NameTest, name: XmlName): boolean {
  return (
    (localName === undefined || localName === name.localName) &&
    (namespace === undefined || namespace === name.namespaceURI)
  );
}

function flawOf({ textType, declaration }: OpenElement, value: Value | null): Field['flaw'] {
  if (textType === null) return 'untyped';
  return declaration?.nillable ? 'nillable' : value === null ? 'invalid' : null;
}

function faultOf(
  { count, flaw }: Field,
  category: IdentityConstraint['category'],
): [clause: string, reason: string] | null {
  if (count > 1) return ['3', `finds ${count} nodes; expected one at most`];
  if (flaw === 'untyped') return ['3', 'finds a node that has no simple type'];
  if (category !== 'key') return null;
  if (count === 0) return ['4.2.1', 'is missing'];
  return flaw === 'nillable' ? ['4.2.3', 'finds an element that is nillable'] : null;
}

function show(fields: readonly Field[]): string {
  return fields.map(({ value }) => quote(value!.text)).join(', ');
}
