import assert from 'node:assert/strict';
import { isProbablyReaderable, Readability } from '@mozilla/readability';
import { sameAsOnJsdom } from './support/jsdom.mjs';

const paragraph = `<p>${'Leaves are picked, withered, rolled and dried, each in its own time. '.repeat(6)}</p>`;
const page = `<!DOCTYPE html><html lang="en"><title>How black tea is made today | The Shop</title>
  <meta name="author" content="The Shop">
  <nav class="menu"><a href="/">Home</a></nav>
  <article>
    <h1>How black tea is made today</h1>${paragraph.repeat(3)}
    <div>The steps differ a little, in length and in heat, for each of <a href="../kinds">the kinds</a>.<br><br><font color="red">Or not.</font></div>
    <img src="leaf.png"><p style="display: none">Unseen</p>
    <table><tr><th>Step<th>Hours<tr><td>Withering<td>14</table>
  </article>
  <footer class="comment">Write to us</footer>`;

const article = await sameAsOnJsdom(page, ({ document }) => {
  assert.ok(isProbablyReaderable(document));
  return new Readability(document.cloneNode(true)).parse();
});

assert.equal(article.title, 'How black tea is made today');
assert.match(
  article.content,
  /href="https:\/\/example.com\/kinds".*src="https:\/\/example.com\/shop\/leaf.png"/s,
);
assert.doesNotMatch(article.textContent, /Home|Unseen|Write to us/);
