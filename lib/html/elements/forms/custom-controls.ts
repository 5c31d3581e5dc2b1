// Custom elements that take part in forms.
// https://html.spec.whatwg.org/multipage/custom-elements.html#form-associated-custom-elements
import { describe } from '../../../dom/describe';
import type { Document } from '../../../dom/document';
import { fail } from '../../../dom/dom-exception';
import type { Element } from '../../../dom/element';
import { provide } from '../../../dom/features';
import { kHost, kIndexes, kName, kValueChanges } from '../../../dom/internals';
import { watch, type Watcher } from '../../../dom/mutation/watchers';
import type { NodeImpl } from '../../../dom/node';
import { rareDataIfAny, rareDataOf } from '../../../dom/rare-data';
import { include, requireArguments, toDomString } from '../../../dom/web-idl';
import { ElementInternals } from '../../custom-elements/internals';
import { enqueueCallback, forEachElementIn } from '../../custom-elements/lifecycle';
import { isCustom } from '../../custom-elements/state';
import { HTMLElement } from '../html-element';
import { normalizeNewlines } from '../microsyntax';
import { hasAttribute } from '../queries';
import { formOwnerOf, Labelable } from './association';
import {
  checkValidity,
  type Control,
  faultNames,
  type Faults,
  FormControl,
  kFaults,
  kIsValidated,
  kReset,
} from './control';
import { isCustomControl, isDisabled } from './disabled';

declare module '../../../dom/rare-data' {
  interface RareData {
    customFaults?: Faults;
    /** A string, a file or a list of entries. */
    submissionValue?: unknown;
    /** What the element's callbacks were last told. */
    toldForm?: Element | null;
    toldDisabled?: boolean;
  }
}

declare module '../../../dom/features' {
  interface Features {
    customControls: {
      /** A form-associated class has been defined for this document. */
      defined(document: Document): void;
      upgraded(element: Element): void;
    };
  }
}

function controlOf(internals: object): Control {
  const element = (internals as ElementInternals)[kHost];
  if (!isCustomControl(element))
    fail('NotSupportedError', `The class of ${describe(element)} is not formAssociated`);
  return element as Control;
}

export abstract class FormInternals {
  setFormValue(value: string | object | null, _state?: unknown): void {
    requireArguments(arguments.length, 1, 'setFormValue');
    const kind = Object.prototype.toString.call(value);
    const data = rareDataOf(controlOf(this));
    if (kind === '[object FormData]') data.submissionValue = [...(value as Iterable<unknown>)];
    else
      data.submissionValue =
        kind === '[object File]' ? value : value == null ? undefined : toDomString(value);
  }

  setValidity(flags: Faults | null = {}, message = '', _anchor?: Element): void {
    const data = rareDataOf(controlOf(this));
    const faults = [...faultNames, 'customError' as const].map(
      (name) => [name, Boolean(flags?.[name])] as const,
    );
    const isInvalid = faults.some(([, isSet]) => isSet);
    if (isInvalid && message === '') throw new TypeError('setValidity needs a message when a flag is set');
    data.customFaults = Object.fromEntries(faults);
    data.customError = isInvalid ? normalizeNewlines(toDomString(message)) : '';
  }

  checkValidity(): boolean {
    return checkValidity([controlOf(this)]);
  }

  reportValidity(): boolean {
    return checkValidity([controlOf(this)]);
  }
}

const shared = ['form', 'validationMessage', 'validity', 'willValidate'] as const;

declare module '../../custom-elements/internals' {
  interface ElementInternals extends FormInternals, Labelable, Pick<FormControl, (typeof shared)[number]> {}
}

include(ElementInternals, FormInternals);
for (const member of [...shared, 'labels']) {
  const { prototype } = member === 'labels' ? Labelable : FormControl;
  Object.defineProperty(ElementInternals.prototype, member, {
    get(this: ElementInternals): unknown {
      return Reflect.get(prototype, member, controlOf(this));
    },
    enumerable: true,
    configurable: true,
  });
}

/** What a form asks of a control. The built-in controls have their own. */
abstract class CustomControl {
  [kIsValidated](this: Element): boolean {
    return isCustomControl(this) && !hasAttribute(this, 'readonly');
  }

  [kFaults](this: Element): Faults {
    return rareDataIfAny(this)?.customFaults ?? {};
  }

  [kReset](this: Element): void {
    if (isCustom(this)) enqueueCallback(this, 'formResetCallback');
  }
}
include(HTMLElement, CustomControl);

function tellOfChanges(element: Element): void {
  if (!isCustom(element) || !isCustomControl(element)) return;
  const data = rareDataOf(element);
  const [form, disabled] = [formOwnerOf(element), isDisabled(element)];
  if (form !== (data.toldForm ?? null)) enqueueCallback(element, 'formAssociatedCallback', form);
  if (disabled !== (data.toldDisabled ?? false)) enqueueCallback(element, 'formDisabledCallback', disabled);
  data.toldForm = form;
  data.toldDisabled = disabled;
}

const tellAllIn = (node: NodeImpl): void => forEachElementIn(node, tellOfChanges);

const associationWatcher: Watcher = {
  // The summary comes last, when the indexes that find a form by its ID are up to date.
  childListChanged: (_parent, { added, removed }) => [...removed, ...added].forEach(tellAllIn),
  attributeChanged(element, attribute) {
    if (/^(?:disabled|form)$/.test(attribute[kName].qualifiedName)) tellAllIn(element);
  },
};

provide('customControls', {
  defined(document) {
    document[kIndexes]?.dropAll();
    document[kValueChanges]++;
    watch(document, associationWatcher);
  },
  upgraded: tellOfChanges,
});
