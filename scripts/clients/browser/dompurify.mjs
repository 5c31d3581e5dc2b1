import assert from 'node:assert/strict';
import createPurifier from 'dompurify';
import { sameAsOnJsdom } from './support/jsdom.mjs';

const samples = [
  '<p onclick="run()">Hi<script>run()</script> <a href="javascript:run()">there</a></p>',
  '<img src=x onerror=run()><iframe src="//example.com"></iframe><b>open',
  '<svg viewBox="0 0 1 1"><g onload="run()"><a xlink:href="javascript:run()"><text>x</text></a></g></svg>',
  '<math><mtext><table><mglyph><style><!--</style><img title="--&gt;&lt;img src=1 onerror=run()&gt;">',
  '<form><input name="attributes"><input name="nodeName" onfocus="run()"><button formaction="javascript:run()">',
  '<form id="cookie" onsubmit="run()"><select name="parentNode"><option selected>1</select></form>',
  '<template><img src=x onerror=run()></template><table><td>cell<style>p{}</style>',
  '<noscript><p title="</noscript><img src=x onerror=run()>">',
  '<my-box style="color: red" data-id="1" aria-label="box">custom</my-box><!-- note --> a < b &amp; c',
];
const settings = [
  {},
  { WHOLE_DOCUMENT: true },
  { USE_PROFILES: { svg: true } },
  { ALLOWED_TAGS: ['b', 'a'] },
];

const results = await sameAsOnJsdom('<!DOCTYPE html>', (window) => {
  const purifier = createPurifier(window);
  assert.ok(purifier.isSupported);
  const holder = window.document.createElement('div');
  holder.innerHTML = samples[0] + samples[1];
  return [
    ...settings.flatMap((options) => samples.map((sample) => purifier.sanitize(sample, options))),
    purifier.sanitize(samples[1], { RETURN_DOM: true }).innerHTML,
    purifier.sanitize(holder, { IN_PLACE: true }).innerHTML,
  ];
});

assert.equal(results[0], '<p>Hi <a>there</a></p>');
for (const result of results) assert.doesNotMatch(result, /run\(\)/);
