import assert from 'node:assert/strict';
import { openPage } from './support/page.mjs';

const html = `<h1>Tea  <em>time</em></h1>
  <ol start="3"><li>Boil <a href="/water" title="Soft">water</a><li>Wait<ul><li><code>4 * 60</code> seconds</ul></ol>
  <blockquote>One<br>cup</blockquote><pre><code class="language-js">pour(1 &lt; 2);</code></pre>`;
const markdown = `# Tea _time_

3.  Boil [water](/water "Soft")
4.  Wait
    *   \`4 * 60\` seconds

> One${'  '}
> cup

\`\`\`js
pour(1 < 2);
\`\`\``;

const { document } = openPage(html);
// The build for browsers parses a string with the window's DOMParser.
const { default: Turndown } = await import('turndown/lib/turndown.browser.cjs.js');
const turndown = new Turndown({ headingStyle: 'atx', codeBlockStyle: 'fenced' });

assert.equal(turndown.turndown(document.body), markdown);
assert.equal(turndown.turndown(html), markdown);
