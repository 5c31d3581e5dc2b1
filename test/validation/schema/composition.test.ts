import { expect } from 'chai';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fileResolver } from '../../../lib/entries/index';
import { loadSchema, SchemaError } from '../../../lib/entries/schema';
import { resolverOf, root, schemaErrors, xsd, XSI } from './support';

const inNamespace = (name, body) =>
  xsd(body, `targetNamespace="urn:${name}" xmlns="urn:${name}" xmlns:b="urn:b"`);
const code = (length) =>
  `<xs:simpleType name="code"><xs:restriction base="xs:string"><xs:maxLength value="${length}"/></xs:restriction></xs:simpleType>`;
const load = (files) =>
  loadSchema({ input: files['main.xsd'], systemId: 'test:/main.xsd' }, { resolver: resolverOf(files) });
const verdicts = (schema, ...inputs) => inputs.map((input) => schema.validate(input).valid);

describe('composing a schema', () => {
  it('resolves each location against the file that names it, and reads a circle once', () => {
    const schema = load({
      'main.xsd': inNamespace(
        'a',
        '<xs:import namespace="urn:b" schemaLocation="lib/b.xsd"/><xs:element name="r" type="b:code"/>',
      ),
      'lib/b.xsd': inNamespace(
        'b',
        '<xs:include schemaLocation="part.xsd"/><xs:import namespace="urn:a" schemaLocation="../main.xsd"/>',
      ),
      'lib/part.xsd': inNamespace('b', `<xs:include schemaLocation="b.xsd"/>${code(1)}`),
    });
    expect(verdicts(schema, '<r xmlns="urn:a">x</r>', '<r xmlns="urn:a">xx</r>')).to.eql([true, false]);
  });

  it('needs no absolute URIs, even where a circle leads back to the text that it was given', () => {
    const include = (location) => `<xs:include schemaLocation="${location}"/>`;
    const files = {
      'main.xsd': xsd(`${include('lib/a.xsd')}<xs:element name="r" type="code"/>`),
      'lib/a.xsd': xsd(include('./b.xsd') + include('../main.xsd')),
      'lib/b.xsd': xsd(code(1)),
    };
    const resolver = (_type, _namespace, _publicId, systemId, base) =>
      files[posix.join(posix.dirname(base ?? ''), systemId)];
    expect(verdicts(loadSchema(files['main.xsd'], { resolver }), '<r>x</r>', '<r>xx</r>')).to.eql([
      true,
      false,
    ]);
  });

  it('gives a chameleon the namespace of each schema that includes it', () => {
    const include = '<xs:include schemaLocation="any.xsd"/>';
    const schema = load({
      'main.xsd': inNamespace('a', `${include}<xs:import namespace="urn:b" schemaLocation="b.xsd"/>`),
      'b.xsd': inNamespace('b', include),
      'any.xsd': xsd(`<xs:element name="r" type="code"/>${code(1)}`),
    });
    expect(verdicts(schema, '<r xmlns="urn:a"/>', '<r xmlns="urn:b"/>', '<r/>')).to.eql([true, true, false]);
  });

  it('applies redefinitions from the inside out, also where the original is used', () => {
    const redefine = (location, facet) =>
      xsd(`<xs:redefine schemaLocation="${location}">
        <xs:simpleType name="code"><xs:restriction base="code">${facet}</xs:restriction></xs:simpleType>
      </xs:redefine>`);
    const schema = load({
      'main.xsd': redefine('middle.xsd', '<xs:pattern value="a*"/>'),
      'middle.xsd': redefine('inner.xsd', '<xs:minLength value="2"/>'),
      'inner.xsd': xsd(`<xs:element name="r" type="code"/>${code(3)}`),
    });
    expect(verdicts(schema, '<r>aa</r>', '<r>a</r>', '<r>aaaa</r>', '<r>bb</r>')).to.eql([
      true,
      false,
      false,
      false,
    ]);
  });

  it('has the xml: namespace built in', () => {
    const location = 'schemaLocation="http://www.w3.org/2001/xml.xsd"';
    const schema = loadSchema(
      xsd(
        `<xs:import namespace="http://www.w3.org/XML/1998/namespace" ${location}/>${root('<xs:attribute ref="xml:lang"/>')}`,
      ),
    );
    expect(verdicts(schema, '<r xml:lang="en"/>', '<r xml:lang=""/>', '<r xml:lang="?"/>')).to.eql([
      true,
      true,
      false,
    ]);
    expect(schema.warnings).to.eql([]);
  });

  it('skips a second copy of an imported schema, with a warning', () => {
    const copy = inNamespace('b', code(1));
    const imports = ['b.xsd', 'copy.xsd'].map(
      (file) => `<xs:import namespace="urn:b" schemaLocation="${file}"/>`,
    );
    const { warnings } = load({ 'main.xsd': xsd(imports.join('')), 'b.xsd': copy, 'copy.xsd': copy });
    expect(warnings.map(({ message }) => message)).to.eql([
      'test:/copy.xsd is skipped: the namespace urn:b was read from elsewhere',
    ]);
  });

  describe('an import that cannot be read', () => {
    const importing = (body) =>
      inNamespace('a', `\n<xs:import namespace="urn:b" schemaLocation="b.xsd"/>\n${body}`);
    const needy = importing('<xs:element name="r" type="b:code"/>');

    it('is the first error where something from it is needed', () => {
      expect(() => load({ 'main.xsd': needy })).to.throw(
        SchemaError,
        /"b.xsd" could not be read.*line 2, column 1 of test:\/main.xsd/,
      );
      expect(() => loadSchema(needy)).to.throw(SchemaError, 'without a resolver');
    });

    it('is a warning otherwise', () => {
      expect(loadSchema(importing('')).warnings.map(({ line }) => line)).to.eql([2]);
    });

    it('is met by another of the given sources', () => {
      expect(loadSchema([needy, inNamespace('b', code(1))]).warnings).to.eql([]);
    });
  });

  it('names the included file that is not well-formed', () => {
    const files = { 'main.xsd': xsd('<xs:include schemaLocation="bad.xsd"/>'), 'bad.xsd': xsd('\n</x>') };
    expect(() => load(files))
      .to.throw(SchemaError)
      .that.includes({ systemId: 'test:/bad.xsd', line: 2 });
  });

  it('stops a resolver that makes up documents without end', () => {
    let count = 0;
    const resolver = () => ({ stringData: xsd(`<xs:include schemaLocation="${count++}.xsd"/>`) });
    expect(
      schemaErrors(resolver().stringData, { resolver, limits: { maxSchemaDocuments: 20 } })[0].code,
    ).to.equal('limit-exceeded');
  });

  it('reads a file URL, in any encoding, and its neighbours only through a resolver', () => {
    const folder = mkdtempSync(join(tmpdir(), 'schéma '));
    try {
      mkdirSync(join(folder, 'a part'));
      writeFileSync(join(folder, 'a part/code.xsd'), xsd(code(1)));
      const main = xsd(
        '\r\n<xs:include schemaLocation="a part/code.xsd"/><xs:element name="é" type="code"/>',
      );
      writeFileSync(join(folder, 'main.xsd'), `\uFEFF${main}`, 'utf16le');
      const url = pathToFileURL(join(folder, 'main.xsd'));
      expect(
        loadSchema(url, { resolver: fileResolver({ roots: [folder] }) }).validate('<é>x</é>').valid,
      ).to.equal(true);
      expect(schemaErrors(url.href)[0]).to.include({
        code: 'schema_reference.4',
        line: 2,
        systemId: url.href,
      });
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('says what it takes when it is given a path', () => {
    expect(() => loadSchema('orders.xsd')).to.throw(TypeError, 'pathToFileURL');
  });
});

describe('xsi:schemaLocation', () => {
  const main = inNamespace(
    'a',
    `<xs:element name="head"/>${root('<xs:choice><xs:element ref="head"/><xs:any namespace="urn:c"/></xs:choice>')}`,
  );
  const files = {
    'b.xsd': xsd(
      '<xs:import namespace="urn:a"/><xs:element name="member" substitutionGroup="a:head"/>',
      'targetNamespace="urn:b" xmlns:a="urn:a"',
    ),
    'c.xsd': inNamespace('c', '<xs:element name="n" type="xs:int"/>'),
  };
  const hints = `${XSI} xsi:schemaLocation="urn:a other.xsd urn:b b.xsd urn:c c.xsd"`;
  const document = (child) => `<r xmlns="urn:a" ${hints}>${child}</r>`;

  it('is not followed without a resolver', () => {
    expect(loadSchema(main).validate(document('<n xmlns="urn:c">1</n>')).errors[0].message).to.include(
      'without a resolver',
    );
  });

  it('is followed for the namespaces that the schema lacks and the document needs', () => {
    const resolver = resolverOf(files);
    const schema = loadSchema(main, { resolver });
    expect(verdicts(schema, document('<n xmlns="urn:c">1</n>'), document('<n xmlns="urn:c">x</n>'))).to.eql([
      true,
      false,
    ]);
    expect(new Set(resolver.requests)).to.eql(new Set(['test:/c.xsd']));
  });

  it('adds substitutes for one document only', () => {
    const schema = loadSchema(main, { resolver: resolverOf(files) });
    const member = '<member xmlns="urn:b"/>';
    expect(verdicts(schema, document(member), `<r xmlns="urn:a">${member}</r>`)).to.eql([true, false]);
  });

  it("supplies the root's declaration only to an empty schema", () => {
    const options = { resolver: resolverOf(files) };
    const foreign = `<n xmlns="urn:c" ${hints}>1</n>`;
    expect([main, []].map((source) => loadSchema(source, options).validate(foreign).valid)).to.eql([
      false,
      true,
    ]);
  });

  it("does not let a document's entities reach the schema's resolver", () => {
    const resolver = resolverOf({ secret: 'text' });
    const { errors } = loadSchema(main, { resolver }).validate(
      `<!DOCTYPE r [<!ENTITY e SYSTEM "secret">]>${document('<head>&e;</head>')}`,
    );
    expect([errors.map((error) => error.code), resolver.requests]).to.eql([['unread-entity'], []]);
  });
});
