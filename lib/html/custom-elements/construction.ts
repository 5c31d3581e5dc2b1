// What `super()` does in a custom element's constructor.
// https://html.spec.whatwg.org/multipage/dom.html#html-element-constructors
import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { watch } from '../../dom/mutation/watchers';
import { whatwgNames } from '../../dom/names';
import { whatwgRules } from '../../dom/rules';
import { HTML_NAMESPACE } from '../../xml/namespaces';
import { createElement, htmlClassFor } from '../elements/factory';
import type { HTMLElement } from '../elements/html-element';
import { emptyHtmlDocument } from '../html-document';
import { installedWindow } from '../window/globals';
import { lifecycleWatcher } from './lifecycle';
import { type CustomElementConstructor, customStateOf, type Definition } from './state';

interface Construction {
  readonly definition: Definition;
  /** The element being upgraded, or null if a new one is to be made. */
  readonly element: Element | null;
  isClaimed: boolean;
}

const constructions: Construction[] = [];

/** Windows share their prototypes, so one class can be defined in many. It must not keep them alive. */
const definitionsByClass = new WeakMap<object, Set<WeakRef<Definition>>>();
const forgetting = new FinalizationRegistry<() => void>((forget) => forget());

export function registerClass(definition: Definition): void {
  const references = definitionsByClass.get(definition.elementClass) ?? new Set();
  const reference = new WeakRef(definition);
  definitionsByClass.set(definition.elementClass, references.add(reference));
  forgetting.register(definition, Set.prototype.delete.bind(references, reference));
}

/** Runs the client's constructor, on `element` if one is given. */
export function construct(definition: Definition, element: Element | null): unknown {
  constructions.push({ definition, element, isClaimed: false });
  try {
    return new definition.elementClass();
  } finally {
    constructions.pop();
  }
}

export function constructCustomElement(elementClass: CustomElementConstructor): HTMLElement {
  const construction = constructions.findLast(({ definition }) => definition.elementClass === elementClass);
  const [definition, document] = construction
    ? [construction.definition, construction.definition.document]
    : definitionForNew(elementClass);
  const builtInClass = htmlClassFor(definition.localName);
  const prototype: unknown = elementClass.prototype;
  if (prototype !== builtInClass.prototype && !(prototype instanceof builtInClass)) {
    throw new TypeError(`The class of <${definition.name}> must extend ${builtInClass.name}`);
  }
  if (construction?.element && construction.isClaimed) {
    throw new TypeError(
      `The constructor of <${definition.name}> cannot construct it again while it upgrades`,
    );
  }
  if (construction) construction.isClaimed = true;
  return Object.setPrototypeOf(
    construction?.element ?? createCustom(definition, document),
    prototype as object,
  );
}

function createCustom(definition: Definition, document: Document): Element {
  const { name, localName } = definition;
  const element = createElement(whatwgNames.element.get(HTML_NAMESPACE, localName), document);
  Object.assign(customStateOf(element), {
    definition,
    phase: 'custom',
    isValue: name === localName ? null : name,
  });
  watch(document, lifecycleWatcher);
  return element;
}

/** A bare `new` names no window. Where it could mean several, the element starts in a document of its own. */
function definitionForNew(elementClass: CustomElementConstructor): [Definition, Document] {
  const definitions = [...(definitionsByClass.get(elementClass) ?? [])].flatMap((it) => it.deref() ?? []);
  if (definitions.length === 0) {
    throw new TypeError(`Illegal constructor: ${elementClass.name} is not defined as a custom element`);
  }
  const meant =
    definitions.length === 1
      ? definitions[0]
      : definitions.find((it) => it.document === installedWindow()?.document);
  return meant ? [meant, meant.document] : [definitions.at(-1)!, emptyHtmlDocument(whatwgRules)];
}
