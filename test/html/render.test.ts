import { expect } from 'chai';
import fc from 'fast-check';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { parseHtml, renderToChunks, renderToString } from '../../lib/entries/html';
import { expectError } from '../dom/support';

function pageWith(markup, fill) {
  const document = parseHtml(`<!DOCTYPE html><body>${markup}`);
  fill([...document.querySelectorAll('*')].at(-1), document);
  return document;
}

describe('rendering a page', () => {
  it('keeps what outerHTML would lose', () => {
    const page =
      '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN"><html><head></head><body>' +
      '<pre title="&#13;">\n\na&#13;</pre><p><template shadowrootmode="closed">b</template></p></body></html>';
    expect(renderToString(parseHtml(page))).to.equal(page);
  });

  const withText = (text) => (element) => element.append(text);
  const withComment = (data) => (element, document) => element.append(document.createComment(data));
  const refusals = [
    ['<script>', withText('a</SCRIPT >'), '"</script"'],
    ['<script>', (script) => script.append('</scr', 'ipt>'), '"</script"'],
    ['<script>', withText('<!-- <script>'), 'hide its end tag'],
    ['<style>', withText('</style/'), '"</style"'],
    ['<style>', withComment('a'), 'only text'],
    ['<noscript><style>', withText('</noscript>'), '"</noscript"'],
    ['<textarea>', withComment('</textarea>'), '"</textarea"'],
    ['<plaintext>', withText('a'), 'no tag can end it'],
    ['<p>', withComment('a-->'), '"-->"'],
    ['<p>', withComment('--!>'), '"--!>"'],
    ['<p>', withComment('>'), '">"'],
    ['<p>', (p, document) => p.append(document.createProcessingInstruction('a', '>')), '">"'],
    [
      '<svg>',
      (svg, document) => svg.appendChild(document.createElement('style')).append('<img>'),
      'read as markup',
    ],
    ['<template>', (template, document) => template.content.append(document.createComment('-->')), '"-->"'],
    [
      '<p>',
      (p, document) => p.attachShadow({ mode: 'closed' }).append(document.createComment('-->')),
      '"-->"',
    ],
    [
      '<template>',
      ({ content }, document) => {
        content.append(document.createElement('col'), document.createElement('style'));
        content.lastChild.append('</template><img>');
      },
      'because of <COL>',
    ],
    [
      '<style>',
      (style, document) => {
        document.head.append(document.createElement('frameset'));
        style.append('<html onclick=a>');
      },
      'because of <FRAMESET>',
    ],
    ['<p>', (p, document) => p.append(document.createElement('_a')), 'must start with a letter'],
  ];
  for (const [markup, fill, message] of refusals) {
    it(`refuses ${message} in ${markup}`, () => {
      const document = pageWith(markup, fill);
      expect(() => renderToString(document))
        .to.throw(message)
        .with.property('name', 'InvalidStateError');
      expect(() => renderToChunks(document)).to.throw(message);
    });
  }

  it('writes a page of frames, and what follows a column', () => {
    for (const page of [
      '<script>a<b</script><frameset><noframes><body>a</body></noframes></frameset>',
      '<template><col></template><table><col><script>a<b</script></table>',
    ]) {
      const document = parseHtml(page);
      expect(renderToString(document)).to.equal(document.documentElement.outerHTML);
    }
  });

  it('reads noscript as it will write it, also from document.write', () => {
    const document = parseHtml('', { scripting: true });
    document.write('<body><noscript>&lt;img></noscript>');
    expect(renderToString(document.body)).to.equal('<body><noscript>&lt;img></noscript></body>');
  });

  it('lets outerHTML follow the standard there', () => {
    const script = pageWith('<script>', withText('</script>')).querySelector('script');
    expect(script.outerHTML).to.equal('<script></script></script>');
  });

  it('never lets data become an element', () => {
    const names =
      'div script style textarea title noscript svg math select table xmp iframe template col frameset noframes'.split(
        ' ',
      );
    const data = fc.array(
      fc.constantFrom(
        '<img>',
        '<!--',
        '-->',
        '<script>',
        '>',
        '-',
        '"',
        ...names.map((name) => `</${name}>`),
      ),
      { maxLength: 3 },
    );
    const level = fc.tuple(
      fc.constantFrom(...names),
      fc.boolean(),
      data,
      fc.constantFrom('text', 'comment', 'title'),
    );
    const property = fc.property(fc.array(level, { maxLength: 4 }), fc.boolean(), (levels, scripting) => {
      const document = pageWith('', (parent, document) => {
        for (const [name, isSvg, pieces, kind] of levels) {
          const element = isSvg
            ? document.createElementNS('http://www.w3.org/2000/svg', name)
            : document.createElement(name);
          const text = pieces.join('');
          parent.append(element);
          if (kind === 'title') element.setAttribute('title', text);
          else element.append(kind === 'text' ? text : document.createComment(text));
          parent = element;
        }
      });
      let page;
      try {
        page = renderToString(document);
      } catch (error) {
        return error.name === 'InvalidStateError';
      }
      return parseHtml(page, { scripting }).querySelector('img') === null;
    });
    fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 500) });
  });

  describe('in chunks', () => {
    const page = () =>
      parseHtml(
        '<p a=b>c<template><style><</style></template><template shadowrootmode=open>d</template>'.repeat(200),
      );

    it('gives the same text at any size', () => {
      for (const chunkSize of [1, 7, 1000]) {
        expect([...renderToChunks(page(), { chunkSize })].join('')).to.equal(renderToString(page()));
      }
      expect(() => renderToChunks(page(), { chunkSize: 0 })).to.throw(TypeError, 'chunkSize');
    });

    it('keeps pace with a slow stream', async () => {
      let mostWaiting = 0;
      const slow = new Writable({
        highWaterMark: 100,
        write(_chunk, _encoding, done) {
          mostWaiting = Math.max(mostWaiting, this.writableLength);
          setImmediate(done);
        },
      });
      await pipeline(renderToChunks(page(), { chunkSize: 100 }), slow);
      expect(mostWaiting).to.be.within(100, 300);
    });

    it('stops if the tree is edited meanwhile', () => {
      const document = page();
      const chunks = renderToChunks(document, { chunkSize: 10 });
      chunks.next();
      document.querySelector('template').content.firstChild.append('</style>');
      expectError(() => chunks.next(), 'InvalidStateError');
    });
  });
});
