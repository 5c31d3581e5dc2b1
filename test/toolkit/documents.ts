import fc from 'fast-check';
import { parseXml } from '../../lib/entries/index';

const leaf = fc.constantFrom(
  'x',
  'é',
  ' ',
  '&amp;',
  '<!--c-->',
  '<![CDATA[<]]>',
  '<?p d?>',
  '<a/>',
  '<b k="1"/>',
);
const tag = fc.constantFrom('a', 'b', 'b k="1"', 'b k="2" j="&lt;"', 'p:a xmlns:p="urn:p"');

const { element } = fc.letrec<{ element: string; content: string }>((tie) => ({
  content: fc.oneof({ depthSize: 'medium' }, leaf, tie('element')),
  element: fc
    .tuple(tag, fc.array(tie('content'), { maxLength: 4 }))
    .map(([start, content]) => `<${start}>${content.join('')}</${start.split(' ')[0]}>`),
}));

/** Small documents from few parts, so that two of them often have something in common. */
export const anyDocument = element.map((text) => parseXml(text));

export const seeded = { seed: 9, numRuns: 100 };

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

export const deepDocument = (depth, inmost = '') =>
  parseXml('<a>'.repeat(depth) + inmost + '</a>'.repeat(depth));
