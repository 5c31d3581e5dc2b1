import assert from 'node:assert';
import { textMutations } from '../mutations';
import { attempt, readSeeds, type Target } from '../target';

const { DOMException, parseXml } = require('tridom');
const { parseHtml } = require('tridom/html');

const BODY = `<div id="x" class="a b" lang="en-GB"><p title="t u">one<a href="#x">two</a></p><p dir="rtl"></p>
  <form><input type="checkbox" checked=""/><select disabled=""><option>o</option></select></form><svg><a/></svg></div>`;

const documents = [parseHtml(BODY), parseXml(BODY)];

export default {
  seeds: readSeeds('selectors'),
  mutations: textMutations,
  count: 2000,

  check(input, random) {
    const document = random.pick(documents);
    const found = attempt(() => [...document.querySelectorAll(input)], DOMException);
    if (found instanceof Error) return false;
    assert(document.querySelector(input) === (found[0] ?? null), 'querySelector finds another element');
    // The scope of `matches` is the element itself.
    if (/scope|&|\\/i.test(input)) return true;
    for (const element of document.getElementsByTagName('*')) {
      assert.equal(element.matches(input), found.includes(element), `matches differs for ${element.tagName}`);
    }
    return true;
  },
} satisfies Target;
