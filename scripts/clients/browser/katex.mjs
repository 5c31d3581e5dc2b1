import assert from 'node:assert/strict';
import { sameAsOnJsdom } from './support/jsdom.mjs';
import { openPage } from './support/page.mjs';

const { document } = openPage(String.raw`<p>Let \(a^2\) be <code>\(not this\)</code>.</p>`);
const { default: katex } = await import('katex');
const { default: renderMathIn } = await import('katex/contrib/auto-render');

renderMathIn(document.body);
assert.equal(document.querySelectorAll('.katex').length, 1);
assert.equal(document.querySelector('msup').outerHTML, '<msup><mi>a</mi><mn>2</mn></msup>');
assert.equal(document.querySelector('math').namespaceURI, 'http://www.w3.org/1998/Math/MathML');

const formula = await sameAsOnJsdom('<!DOCTYPE html>', (window) => {
  const { body } = window.document;
  Object.defineProperty(globalThis, 'document', { value: window.document, configurable: true });
  katex.render(String.raw`x = \frac{-b \pm \sqrt{b^2 - 4ac}}{2a}`, body, { displayMode: true });
  // jsdom writes some styles in its own way, so they are compared by what they say.
  const styles = [...body.querySelectorAll('span[style]')].map((span) => {
    const { height, marginRight, verticalAlign } = span.style;
    span.removeAttribute('style');
    return [height, marginRight, verticalAlign];
  });
  return { styles, html: body.innerHTML };
});
assert.match(formula.html, /<mfrac>.*<msqrt>.*<svg /s);
assert.ok(formula.styles.some(([height]) => height.endsWith('em')));
