// Most browser libraries look for `window` and `document` as they load, so a job imports its library after this.
import { createWindow, installGlobals } from 'tridom/html';

/** Makes a page global. An error that a listener or a callback throws in it fails the job. */
export function openPage(body = '') {
  const window = createWindow(`<!DOCTYPE html><body>${body}`, { url: 'https://example.com/shop/' });
  window.addEventListener('error', () => (process.exitCode = 1));
  installGlobals(window);
  return window;
}

/** Lets the library's scheduled work run. */
export const settle = () => new Promise((resolve) => setTimeout(resolve, 20));

/** Changes a field as typing does: behind any accessor that a framework has put on the element. */
export function enter(field, value) {
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
  field.dispatchEvent(new field.ownerDocument.defaultView.InputEvent('input', { bubbles: true }));
}

export const withoutComments = (html) => html.replace(/<!--.*?-->/g, '');
