import { createWindow } from '../../../lib/entries/html';

export { expectError } from '../../dom/support';

/** A window with this body, and `$` to find an element in it. */
export function page(body = '') {
  const window = createWindow(`<!DOCTYPE html><body>${body}`, { url: 'https://example.test/a/b' });
  const { document } = window;
  return { window, document, $: (selector) => document.querySelector(selector) };
}

/** Collects `type:id` for each of these events as it passes through `target`. */
export function listen(target, types: string) {
  const heard: string[] = [];
  for (const type of types.split(' ')) {
    target.addEventListener(type, (event) => heard.push(`${type}:${event.target.id}`), true);
  }
  return heard;
}

export const nextTask = (window) => new Promise((resolve) => window.setTimeout(resolve, 1));
