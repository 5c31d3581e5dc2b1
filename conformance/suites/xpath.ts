// Jaxen's XPath 1.0 cases, by The Werken Company and the Jaxen contributors. https://github.com/jaxen-xpath/jaxen
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Document, type Element, type Node, parseXml } from '../../lib/entries/index';
import { evaluate, evaluateString, select, XPathException, type XPathOptions } from '../../lib/entries/xpath';
import { Described, expectEqual, Mismatch, type Suite } from '../suite';

/** Jaxen's own functions, which are not XPath 1.0. */
const EXTENSION = /\b(evaluate|document|upper-case|lower-case|ends-with)\(/;

/** The `context`, and for a nested `valueOf` the `test`, that lead to a case's nodes; then the case itself. */
const chainOf = (testCase: Element) => select<Element>('ancestor-or-self::*[@select]', testCase);
const expressionOf = (element: Element) => element.getAttribute('select')!;

function optionsOf(element: Element): XPathOptions {
  const variables = select('ancestor-or-self::*/@var:*', element, { namespaces: element });
  return {
    namespaces: element,
    variables: new Map(variables.map((attribute) => [attribute.localName!, attribute.nodeValue])),
  };
}

function check(testCase: Element, node: Node): void {
  const [expression, options] = [expressionOf(testCase), optionsOf(testCase)];
  if (testCase.localName === 'valueOf') {
    return expectEqual(evaluateString(expression, node, options), testCase.textContent, expression);
  }
  let value;
  try {
    value = evaluate(expression, node, options);
  } catch (error) {
    if (error instanceof XPathException && testCase.hasAttribute('exception')) return;
    throw error;
  }
  if (testCase.hasAttribute('exception'))
    throw new Mismatch(expression, new Described('an exception'), value);
  // Jaxen counts a string, a number or a boolean as a list of one.
  const count = Array.isArray(value) ? value.length : 1;
  if (testCase.hasAttribute('count')) expectEqual(count, Number(testCase.getAttribute('count')), expression);
}

function run(testCase: Element, document: Document): void {
  let nodes: Node[] = [document];
  for (const outer of chainOf(testCase).slice(0, -1)) {
    nodes = nodes.flatMap((node) => select(expressionOf(outer), node, optionsOf(outer)));
  }
  if (nodes.length === 0) throw new Mismatch('the context is empty', new Described('some nodes'), nodes);
  for (const node of nodes) check(testCase, node);
}

const suite: Suite = {
  title: 'Jaxen XPath 1.0 cases',
  data: {
    folder: 'xpath',
    repository: 'jaxen-xpath/jaxen',
    commit: 'b2a0c7c990f74cf86a8855ed58cae883b4bf5f49',
    path: 'core',
  },
  tests({ folder }) {
    const load = (path: string) => parseXml(readFileSync(join(folder, path)));
    return select<Element>('//test | //valueOf', load('xml/test/tests.xml'))
      .filter((testCase) => !chainOf(testCase).some((element) => EXTENSION.test(expressionOf(element))))
      .map((testCase) => {
        const path = evaluateString('ancestor::document/@url', testCase);
        return {
          module: 'jaxen',
          name: `${basename(path)}, line ${testCase.lineNumber}`,
          run: () => run(testCase, load(path)),
        };
      });
  },
};

export default suite;
