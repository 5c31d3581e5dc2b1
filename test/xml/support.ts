import fc from 'fast-check';
import { ParseError } from '../../lib/xml/parse-error';
import { Scanner } from '../../lib/xml/scanner';

const nameOf = ({ namespaceURI, qualifiedName }) => (namespaceURI ? `{${namespaceURI}}` : '') + qualifiedName;

/** A sink that describes each event in a short string. */
export function recorder(record) {
  return {
    xmlDeclaration: ({ version }) => record(`xml ${version}`),
    doctype: (dtd, offset) => record(`doctype ${dtd.name}`, offset),
    startElement(name, attributes, count, offset) {
      const shown = attributes
        .slice(0, count)
        .map((a) => ` ${nameOf(a.name)}=${a.source.slice(a.start, a.end)}`);
      record(`<${nameOf(name)}${shown.join('')}>`, offset);
    },
    endElement: (name, offset) => record(`</${name.qualifiedName}>`, offset),
    text: (source, start, end, offset) => record(source.slice(start, end), offset),
    cdata: (source, start, end, offset) => record(`cdata ${source.slice(start, end)}`, offset),
    comment: (source, start, end, offset) => record(`comment ${source.slice(start, end)}`, offset),
    processingInstruction: (target, data, offset) => record(`?${target} ${data}`, offset),
    startEntity: ({ name }, offset) => record(`&${name}(`, offset),
    endEntity: () => record(')'),
    skippedEntity: (name, offset) => record(`skipped ${name}`, offset),
  };
}

export function eventsOf(input, options?) {
  const events = [];
  new Scanner(
    recorder((event) => events.push(event)),
    options,
  ).end(input);
  return events;
}

export function faultOf(input, options?) {
  try {
    eventsOf(input, options);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
  throw new Error('The input was accepted');
}

/** Cuts the input into chunks of the given sizes, over and over. */
export function chunksOf(input, sizes) {
  const chunks = [];
  for (let start = 0; start < input.length; start += chunks.at(-1).length) {
    chunks.push(input.slice(start, start + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 6 });

const PROLOGS = [
  '<!DOCTYPE r [<!ENTITY e "one">]>',
  '\uFEFF<?xml version="1.0"?>\r\n<!DOCTYPE r SYSTEM "a>b[.dtd">',
  `<?xml version='1.1'?><!--'--><!DOCTYPE r [<!--]>--><?p ]>"?><!ENTITY e "<i>]>'</i>"><!ATTLIST b d CDATA 'é>'>]>`,
];
const CONTENT = [
  ...['<b/>', `<b c=">" d='"'>x</b >`, '<p:b xmlns:p="u" p:c="&lt;\r\n"/>', '<é中 𐀀="😀"/>'],
  ...['text', ' ', '\r', '\n', '\r\n', '\x85', ']', ']]', '😀', '&amp;', '&#x1F600;', '&e;'],
  ...['<!--<a>-x-->', '<![CDATA[<]]]>', '<?p a?b>?>'],
];

export const documents = fc
  .tuple(fc.constantFrom(...PROLOGS), fc.array(fc.constantFrom(...CONTENT), { maxLength: 20 }))
  .map(([prolog, content]) => `${prolog}<r>${content.join('')}</r>\n<!--end-->`);

export const damagedDocuments = fc
  .tuple(documents, fc.nat(), fc.nat(3), fc.constantFrom('', ...'<>&"\'[]-?!/;:\x01\uD800'))
  .map(
    ([text, at, cut, added]) =>
      text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
  );
