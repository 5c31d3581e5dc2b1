import assert from 'node:assert';
import { textMutations } from '../mutations';
import { attempt, readSeeds, type Target } from '../target';

const { parseXml } = require('tridom');
const { compilePattern, evaluate, select, XPathException } = require('tridom/xpath');

const XML = `<!DOCTYPE r [<!ATTLIST a id ID #IMPLIED>]><?t d?><r xmlns:p="u" xml:lang="en">
  <a id="x" n="1">one<b/><![CDATA[2]]></a><!--c--><p:a p:n="2"><a n="3"><b>4.5</b></a></p:a></r>`;

const document = parseXml(XML);
const contexts = select('/ | //node() | //@* | /*/namespace::*', document);
const namespaces = { p: 'u' };
const functions = { f: (value: unknown) => value ?? '' };
const options = { namespaces, functions, variables: { s: 'text', n: 2, nodes: select('//a', document) } };

export default {
  seeds: readSeeds('xpath'),
  mutations: textMutations,
  count: 2000,

  check(input, random) {
    const context = random.pick(contexts);
    attempt(() => compilePattern(input, options).matches(context), XPathException);
    const result = attempt(() => evaluate(input, context, options), XPathException);
    if (Array.isArray(result)) assert.equal(new Set(result).size, result.length, 'A node is selected twice');
    // A new tree is still deferred, which takes other paths.
    if (!(result instanceof Error) && !input.includes('$')) {
      const [fresh, read] = [parseXml(XML), document].map((root) => String(evaluate(input, root, options)));
      assert.equal(fresh, read);
    }
    return !(result instanceof Error);
  },
} satisfies Target;
