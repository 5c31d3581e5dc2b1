// Seeded random expressions on parts of real documents must give what libxml2 gives.
import fc from 'fast-check';
import { type Document, type Element, parseXml, serialize } from '../../lib/entries/index';
import { evaluate, select, uniquePathOf, type XPathOptions } from '../../lib/entries/xpath';
import { xmlInputs } from '../../scripts/bench/documents';
import { importPeer, peers } from '../../scripts/support/peers';
import { expectEqual, type Suite } from '../suite';
import { expressionsOver, type Vocabulary } from '../xpath/expressions';

const CORPUS = ['gl.xml', 'Gtk-3.0.gir', 'freedesktop.org.xml'];
/** For a longer search, set XPATH_SEEDS. */
const SEEDS = Number(process.env.XPATH_SEEDS ?? 5);
const EXPRESSIONS_PER_SEED = 100;
const NODES_COMPARED = 6;
const NUMBER_TO_LIBXML2_ALONE = /^\s*(-|-?[\d.]+e[-+]?\d*)\s*$/i;

/** Parts small enough for libxml2, on which many of the expressions take cubic time. */
function partsOf(bytes: Uint8Array): Element[] {
  return select<Element>('//*[*/* or *[8]][not(descendant::*[40])]', parseXml(bytes)).filter(
    (part) =>
      !select('.//text() | .//@*', part).some((node) => NUMBER_TO_LIBXML2_ALONE.test(node.nodeValue!)),
  );
}

function vocabularyOf(document: Document): Vocabulary & { namespaces: Record<string, string> } {
  const prefixes = new Map([['http://www.w3.org/XML/1998/namespace', 'xml']]);
  const namesOf = (expression: string) =>
    select(expression, document).map(({ namespaceURI, localName }) => {
      if (!namespaceURI) return localName!;
      if (!prefixes.has(namespaceURI)) prefixes.set(namespaceURI, `n${prefixes.size}`);
      return `${prefixes.get(namespaceURI)}:${localName}`;
    });
  return {
    elements: namesOf('//*'),
    attributes: namesOf('//@*'),
    values: select(`(//@* | //text())[not(contains(., "'"))]`, document).map((node) => node.nodeValue!),
    namespaces: Object.fromEntries(Array.from(prefixes, ([namespace, prefix]) => [prefix, namespace])),
  };
}

function compare(
  expression: string,
  document: Document,
  options: XPathOptions,
  ask: (expression: string) => unknown,
): void {
  const value = evaluate(expression, document.documentElement!, options);
  if (!Array.isArray(value)) return expectEqual(value, ask(expression), expression);
  expectEqual(value.length, ask(`count(${expression})`), `count(${expression})`);
  for (let i = 0; i < value.length; i += Math.ceil(value.length / NODES_COMPARED)) {
    const union = `count((${expression})[${i + 1}] | ${uniquePathOf(value[i])})`;
    expectEqual(1, ask(union), union);
  }
}

const suite: Suite = {
  title: 'Random XPath expressions, against libxml2',
  *tests() {
    for (const input of xmlInputs({ files: [], busy: false }, CORPUS)) {
      let parts: Element[] | undefined;
      for (let seed = 1; seed <= SEEDS; seed++) {
        const run = async (): Promise<void> => {
          const { XmlDocument } = await importPeer(peers.libxml2);
          parts ??= partsOf(input.bytes());
          const text = serialize(parts[(seed * 7919) % parts.length]);
          const [ours, theirs] = [parseXml(text), XmlDocument.fromString(text)];
          const { namespaces, ...vocabulary } = vocabularyOf(ours);
          // An edited document is put in order in another way than a fresh one.
          if (seed % 2 === 0) ours.append(ours.removeChild(ours.documentElement!));
          try {
            for (const expression of fc.sample(expressionsOver(vocabulary), {
              seed,
              numRuns: EXPRESSIONS_PER_SEED,
            })) {
              compare(expression, ours, { namespaces }, (question) => theirs.eval(question, namespaces));
            }
          } finally {
            theirs.dispose();
          }
        };
        yield { module: 'random', name: `${input.name}, seed ${seed}`, run };
      }
    }
  },
};

export default suite;
