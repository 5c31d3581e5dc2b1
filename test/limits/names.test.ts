import { expect } from 'chai';
import { canonicalize, DOMParser, parseXml, serialize } from '../../lib/entries/index';
import { createWindow, parseHtml, renderToString } from '../../lib/entries/html';
import { fromMicroJson, parseMicroXml, serializeMicroXml, toMicroJson } from '../../lib/entries/microxml';
import { loadSchema } from '../../lib/entries/schema';
import { handleElements, streamElementsSync, XmlReader, XmlWriter } from '../../lib/entries/stream';
import { bind, diff, extractTable } from '../../lib/entries/toolkit';
import { evaluate, evaluateString } from '../../lib/entries/xpath';
import { xsd, XSI } from '../validation/schema/support';

/** Each is given a name, and an object with that name as its only key. */
const uses = {
  'elements, attributes and prefixes'(n) {
    const document = parseXml(
      `<${n}:${n} xmlns:${n}="urn:${n}" ${n}="1" ${n}:${n}="2"><?${n} d?><${n}/></${n}:${n}>`,
    );
    const element = document.documentElement;
    const found = [
      document.getElementsByTagName(n).length,
      element.getAttribute(n),
      element.lookupNamespaceURI(n),
    ];
    return [serialize(document), canonicalize(document, { exclusive: true }), ...found];
  },
  'absent names'(n) {
    const { documentElement: a, doctype } = parseXml('<!DOCTYPE a []><a/>');
    const found = [
      a.getAttribute(n),
      a.lookupNamespaceURI(n),
      a.getUserData(n),
      doctype.entities.getNamedItem(n),
    ];
    return [...found, a.ownerDocument.getElementById(n), a.querySelector(`${n}, #${n}, .${n}, [${n}]`)];
  },
  'an undeclared entity': (n) => parseXml(`<a>&${n};</a>`),
  'an undeclared prefix': (n) => parseXml(`<${n}:a/>`),
  'an unknown encoding': (n) => parseXml(Buffer.from('<a/>'), { encoding: n }),
  'an unknown option': (_, keyed) => parseXml('<a/>', keyed(true)),
  'an unknown limit': (_, keyed) => parseXml('<a/>', { limits: keyed(1) }),
  'an unknown rule set': (n) => parseXml('<a/>', { rules: n }),
  'an unknown media type': (n) => new DOMParser().parseFromString('<a/>', n),
  'an unknown event interface': (n) => parseXml('<a/>').createEvent(n),
  'an unknown feature': (n) => parseXml('<a/>', { rules: 'w3c' }).implementation.hasFeature(n, null),
  "xmldom's xmlns option": (n, keyed) =>
    new DOMParser({ xmlns: keyed('u') }).parseFromString(`<${n}:a/>`, 'text/xml').documentElement
      .namespaceURI,
  'a DTD'(n) {
    const subset = `<!ELEMENT ${n} (#PCDATA | ${n})*><!NOTATION ${n} SYSTEM "n"><!ENTITY ${n} "text">
      <!ENTITY % ${n} "<!ATTLIST ${n} ${n} ID #IMPLIED k (${n}) '${n}'>">%${n};`;
    const document = parseXml(`<!DOCTYPE ${n} [${subset}]><${n} ${n}="${n}">&${n};</${n}>`, {
      validate: true,
      rules: 'w3c',
    });
    return [serialize(document.getElementById(n)), document.doctype.notations.getNamedItem(n).nodeName];
  },
  'a schema'(n) {
    const type = `<xs:complexType name="${n}"><xs:attribute name="${n}" type="xs:ID"/></xs:complexType>`;
    const schema = loadSchema(xsd(`<xs:element name="${n}" type="${n}"/>${type}`));
    return [`<${n} ${n}="${n}"/>`, `<${n} ${XSI} xsi:type="${n}" xsi:${n}=""/>`].map((xml) =>
      schema.validate(xml),
    );
  },
  'an unknown part of a schema': (n) => loadSchema(xsd(`<xs:${n}/>`)),
  'an unknown attribute in a schema': (n) => loadSchema(xsd(`<xs:element name="a" ${n}="1"/>`)),
  'an unknown built-in type': (n) => loadSchema(xsd(`<xs:element name="a" type="xs:${n}"/>`)),
  'XPath bindings'(n, keyed) {
    const options = { variables: keyed('v'), functions: keyed(() => 'f'), namespaces: keyed('u') };
    return evaluateString(`concat($${n}, ${n}(), ${n}:${n})`, parseXml(`<${n} xmlns="u">t</${n}>`), options);
  },
  'an unbound XPath variable': (n) => evaluate(`$${n}`, parseXml('<a/>'), { variables: {} }),
  'an unknown XPath function': (n) => evaluate(`${n}()`, parseXml('<a/>'), { functions: {} }),
  'an unbound XPath prefix': (n) => evaluate(`${n}:a`, parseXml('<a/>'), { namespaces: {} }),
  'an unknown axis': (n) => evaluate(`${n}::a`, parseXml('<a/>')),
  'an unknown pseudo-class': (n) =>
    [`:${n}`, `:${n}(a)`].map((text) => outcomeOf(() => parseXml('<a/>').querySelector(text))),
  HTML(n) {
    const document = parseHtml(
      `<a-${n} ${n}=1 id=${n} class=${n} style="${n}: 1">&${n};<input type=${n}><svg ${n}=2>`,
    );
    const made = document.createElement(n);
    return [renderToString(document), made.constructor.name, document.querySelector(`#${n}.${n}`).localName];
  },
  'a window'(n) {
    const { customElements, localStorage } = createWindow();
    const absent = localStorage.getItem(n);
    localStorage.setItem(n, 'v');
    return [absent, localStorage.getItem(n), customElements.get(n)];
  },
  'the MicroXML data model'(n) {
    const model = JSON.parse(JSON.stringify(toMicroJson(parseMicroXml(`<${n} ${n}="1"/>`))));
    return [model, serializeMicroXml(model), serialize(fromMicroJson(model))];
  },
  streams(n, keyed) {
    const xml = `<${n}:a xmlns:${n}="u" ${n}="1"/>`;
    const reader = new XmlReader(xml);
    reader.next();
    const counts = [{}, keyed('u'), keyed('v')].map(
      (namespaces) => [...streamElementsSync(xml, `${n}:a[@${n}]`, { namespaces })].length,
    );
    return [reader.getAttribute(n), ...counts];
  },
  async 'handlers by path'(n, keyed) {
    return serialize(
      await handleElements(
        `<a><${n}/><b/></a>`,
        keyed((element) => element.remove()),
      ),
    );
  },
  async 'the streaming writer'(n, keyed) {
    let written = '';
    await new XmlWriter({ write: (text) => (written += text) }).element(n, keyed('1')).finish();
    return written;
  },
  binding(n, keyed) {
    const binding = bind.root(
      n,
      bind.record(keyed(bind.element(bind.record(keyed(bind.attribute().optional()))).optional())),
    );
    const values = [`<${n}><${n} ${n}="1"/></${n}>`, `<${n}><${n}/></${n}>`, `<${n}/>`].map((xml) =>
      binding.read(xml),
    );
    return [values, values.map((value) => binding.write(value))];
  },
  'an unknown datatype': (n) => bind.attribute(n),
  tables: (n, keyed) => extractTable(parseXml(`<a><b ${n}="1"/></a>`), '//b', keyed(`@${n}`)).toCsv(),
  comparison: (n) => diff(parseXml(`<a ${n}="1"/>`), parseXml(`<a><${n}/></a>`)).map(({ path }) => path),
};

async function outcomeOf(run) {
  try {
    const result = await run();
    return JSON.stringify(Array.isArray(result) ? await Promise.all(result) : result);
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

describe('the names of Object.prototype', () => {
  for (const [title, use] of Object.entries(uses)) {
    it(`are ordinary in ${title}`, async () => {
      const outcomeWith = (name) => outcomeOf(() => use(name, (value) => ({ [name]: value })));
      for (const name of ['__proto__', 'constructor']) {
        // The stand-in has the same length, and sorts the same way.
        const ordinary = `${name.slice(0, -1)}x`;
        const expected = await outcomeWith(ordinary);
        expect(expected.startsWith('TypeError') && !/^an un/.test(title), expected).to.equal(false);
        expect(await outcomeWith(name)).to.equal(expected.replaceAll(ordinary, name));
      }
    });
  }
});
