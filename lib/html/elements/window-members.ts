// What the elements and their styles add to a window.
import { defineEventHandlers } from '../../dom/events/event-handlers';
import { toDomString } from '../../dom/web-idl';
import { HTML_NAMESPACE } from '../../xml/namespaces';
import { getComputedStyle } from '../style/computed-style';
import { CSS } from '../style/css-namespace';
import { definePerWindow, Window } from '../window/window';
import { HTMLAudioElement, HTMLImageElement, HTMLOptionElement } from './classes';
import { setChoice } from './forms/choice';
import { type FormDataClass, formDataInterface } from './forms/form-data';
import { type EventHandlers, globalEventTypes, windowEventTypes } from './handlers';
import type { HTMLElement } from './html-element';
import type { Selection } from './selection';

declare module '../window/window' {
  interface Window extends EventHandlers {
    Audio: new (src?: string) => HTMLAudioElement;
    CSS: typeof CSS;
    FormData: FormDataClass;
    Image: new (width?: number, height?: number) => HTMLImageElement;
    Option: new (
      text?: string,
      value?: string,
      defaultSelected?: boolean,
      selected?: boolean,
    ) => HTMLOptionElement;
    getComputedStyle: typeof getComputedStyle;
    getSelection(): Selection;
    screen: Record<'width' | 'height' | 'availWidth' | 'availHeight' | 'colorDepth' | 'pixelDepth', number>;
  }
}

/** https://webidl.spec.whatwg.org/#legacy-factory-functions */
function defineFactory<Made extends HTMLElement>(
  name: string,
  { prototype }: { prototype: Made },
  localName: string,
  setUp: (element: Made, parameters: unknown[]) => void,
): void {
  definePerWindow(name, ({ document }) => {
    function factory(...parameters: unknown[]): Made {
      if (new.target === undefined) throw new TypeError(`${name} must be called with new`);
      const element = document.createElementNS(HTML_NAMESPACE, localName) as Made;
      setUp(element, parameters);
      return element;
    }
    return Object.defineProperties(factory, { name: { value: name }, prototype: { value: prototype } });
  });
}

defineFactory('Image', HTMLImageElement, 'img', (image, [width, height]) => {
  if (width !== undefined) image.width = width as number;
  if (height !== undefined) image.height = height as number;
});

defineFactory('Audio', HTMLAudioElement, 'audio', (audio, [src]) => {
  audio.preload = 'auto';
  if (src !== undefined) audio.src = src as string;
});

defineFactory(
  'Option',
  HTMLOptionElement,
  'option',
  (option, [text = '', value, defaultSelected, selected]) => {
    option.text = toDomString(text);
    if (value !== undefined) option.value = value as string;
    option.defaultSelected = Boolean(defaultSelected);
    setChoice(option, Boolean(selected));
  },
);

Object.assign(Window.prototype, { CSS, getComputedStyle });
definePerWindow('screen', ({ outerWidth: width, outerHeight: height }) => ({
  width,
  height,
  availWidth: width,
  availHeight: height,
  colorDepth: 24,
  pixelDepth: 24,
}));
definePerWindow('FormData', formDataInterface);
definePerWindow('getSelection', (window) => () => window.document.getSelection());
defineEventHandlers(Window, [...globalEventTypes, ...windowEventTypes]);
