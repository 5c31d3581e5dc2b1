import assert from 'node:assert/strict';
import { JSDOM } from 'jsdom';
import { createWindow } from 'tridom/html';

/** Runs a job on a tridom window and on a jsdom one, checks that the results are equal, and gives them. */
export async function sameAsOnJsdom(html, job) {
  const options = { url: 'https://example.com/shop/' };
  const result = await job(createWindow(html, options));
  assert.deepEqual(result, await job(new JSDOM(html, options).window));
  return result;
}
