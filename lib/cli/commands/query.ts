import { Attr, CharacterData, Document, Element, type Node, serialize, Text } from '../../entries/index';
import { evaluate, evaluateString, uniquePathOf, type XPathValue } from '../../entries/xpath';
import { type Call, type Command, refuseTogether } from '../command';
import { readDocument, syntaxOptions } from '../reading';
import type { Findings } from '../report';
import { UsageError } from '../status';
import { explainNothing, xpathOptions, xpathOptionsFor } from '../xpath-options';

export const query: Command = {
  name: 'query',
  summary: 'print what an XPath 1.0 expression or a CSS selector finds',
  details:
    'An element is printed as markup, and an attribute or a text as its value, each with a line end after it.',
  subject: 'XPATH',
  options: {
    css: { help: 'take a CSS selector in place of the XPath' },
    text: { short: 't', help: 'print the text of each node' },
    paths: { help: 'print the path of each node' },
    count: { help: 'print how many nodes there are' },
    ...xpathOptions,
    ...syntaxOptions,
  },
  examples: [
    '\'//order[@status="open"]\' orders.xml',
    "'sum(//item/@price)' *.xml",
    "--default-ns http://www.w3.org/2005/Atom --text '//entry/title' feed.xml",
    "--css --text 'nav a[href]' index.html",
  ],
  run(call) {
    refuseTogether(call, 'text', 'paths', 'count');
    for (const option of Object.keys(xpathOptions)) refuseTogether(call, 'css', option);
    return call.report.forEach(call.inputs, async (input, findings) => {
      const document = await readDocument(call, input, findings);
      const found = call.has('css')
        ? selectByCss(call.subject, document)
        : evaluateXPath(call, document, findings);
      const wantsNodes = call.has('count') || call.has('paths');
      if (wantsNodes && !Array.isArray(found))
        throw new UsageError(`the expression gives a ${typeof found}, and not nodes`);
      const value = call.has('count') ? (found as Node[]).length : found;
      const label = call.inputs.length > 1 ? `${call.report.terminal.paintOutput('cyan', input.name)}:` : '';
      const show = call.has('paths')
        ? (node: Node) => uniquePathOf(node)
        : call.has('text')
          ? textOf
          : markupOf;
      const asText = (): string => evaluateString('$value', document, { variables: { value } });
      return {
        text: () =>
          (Array.isArray(value) ? value.map(show) : [asText()]).map((line) => `${label}${line}\n`).join(''),
        json: () => (Array.isArray(value) ? { nodes: value.map(describe) } : { value }),
      };
    });
  },
};

function selectByCss(selector: string, document: Document): Node[] {
  try {
    return [...document.querySelectorAll(selector)];
  } catch (error) {
    throw (error as Error).name === 'SyntaxError' ? new UsageError((error as Error).message) : error;
  }
}

function evaluateXPath(call: Call, document: Document, findings: Findings): XPathValue {
  const isSomething = (value: XPathValue): boolean =>
    Array.isArray(value) ? value.length > 0 : Boolean(value);
  const value = evaluate(call.subject, document, xpathOptionsFor(call, document));
  if (!isSomething(value)) {
    explainNothing(call, document, findings, (options) =>
      isSomething(evaluate(call.subject, document, options)),
    );
  }
  return value;
}

function textOf(node: Node): string {
  return evaluateString('.', node);
}

function markupOf(node: Node): string {
  if (
    node instanceof Text ||
    !(node instanceof Element || node instanceof Document || node instanceof CharacterData)
  ) {
    return textOf(node);
  }
  const document = node.ownerDocument ?? (node as Document);
  return document.contentType === 'text/html' ? htmlOf(node) : xmlOf(node, document);
}

/** `serialize` refuses a part that needs its document's prolog: one with an unread entity, or a control of XML 1.1. */
function xmlOf(node: Node, document: Document): string {
  if (node === document || (document.doctype === null && document.xmlVersion === '1.0'))
    return serialize(node);
  const serializer = document.implementation.createLSSerializer();
  for (const name of ['xml-declaration', 'normalize-characters', 'discard-default-content'])
    serializer.domConfig.setParameter(name, false);
  return serializer.writeToString(node);
}

function htmlOf(node: Node): string {
  if (node instanceof Element) return node.outerHTML;
  if (node instanceof Document) return [...node.childNodes].map(htmlOf).join('');
  return node instanceof CharacterData ? `<!--${node.data}-->` : `<!DOCTYPE ${node.nodeName}>`;
}

function describe(node: Node): object {
  const { nodeName: name, lineNumber: line = null, columnNumber: column = null } = node;
  const markup = node instanceof Attr || node instanceof Text ? undefined : markupOf(node);
  return { name, path: uniquePathOf(node), line, column, text: textOf(node), markup };
}
