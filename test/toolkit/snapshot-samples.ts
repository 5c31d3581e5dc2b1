// Between them these documents use every part of the snapshot format. The files in test/fixtures/snapshots were
// made from them by version 1, and are never written again: add a sample rather than change one.
import { parseHtml } from '../../lib/entries/html';
import { parseXml } from '../../lib/entries/index';

const xml = `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!DOCTYPE shelf SYSTEM "shelf.dtd" [
  <!-- Local additions -->
  <?tool on?>
  <!ENTITY % parts "<!ENTITY author 'Brontë'>"> %parts;
  <!ENTITY chapter SYSTEM "parts/chapter.xml">
  <!NOTATION png PUBLIC "image/png">
  <!ENTITY cover SYSTEM "cover.png" NDATA png>
]>
<?style plain?>
<shelf xmlns:p="urn:p">
  <book id="b1" p:by="C. &author;">By &author; &lt;1847&gt; &amp; <![CDATA[<more>]]><!--note-->&unknown;</book>
  &chapter;
</shelf>`;

const files = {
  'shelf.dtd': `<!ELEMENT shelf (book+, (note | index)?)> <!ELEMENT book (#PCDATA | note)*> <!ELEMENT note EMPTY>
    <!ATTLIST book id ID #IMPLIED status (new | used) "new">`,
  'parts/chapter.xml': '<?xml version="1.0" encoding="UTF-8"?><book/>',
};

const options = {
  systemId: 'https://example.com/shelf.xml',
  resolver: (_type, _namespace, _publicId, systemId) => ({ stringData: files[systemId] }),
};

export const samples = {
  plain: () => parseXml(new TextEncoder().encode(xml.replace('&chapter;', '')), options),

  entities: () => parseXml(xml, { ...options, rules: 'w3c', entityReferences: true }),

  edited() {
    const document = parseXml(xml, { ...options, rules: 'w3c' });
    const root = document.documentElement;
    root.setAttribute('key', 'lone \ud800 \0');
    root.setIdAttribute('key', true);
    root.append(' ', '', document.createElement('level:one'));
    return document;
  },

  page: () =>
    parseHtml(
      `<title>Café</title><noscript><b></noscript><template><td a"b=1>cell</template><button is="my-button"></button>
       <div><template shadowrootmode="open" shadowrootclonable><slot></slot></template><svg xlink:href="#"/></div>`,
      { url: 'https://example.com/', scripting: true },
    ),
};
