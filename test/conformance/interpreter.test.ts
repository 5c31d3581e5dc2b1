import { expect } from 'chai';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseXmlDocument } from 'slimdom';
import { readDescription } from '../../conformance/dom/description';
import { runDescription } from '../../conformance/dom/interpreter';
import { Mismatch, Skip } from '../../conformance/suite';

describe("the DOM suite's interpreter", () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'tridom-interpreter-'))));
  after(() => rmSync(folder, { recursive: true }));

  const running =
    (steps, loadXml = () => parseXmlDocument('<a><b/></a>')) =>
    () => {
      const path = join(folder, 'test.xml');
      writeFileSync(path, `<test><var name="doc"/><var name="x"/><load var="doc" href="a"/>${steps}</test>`);
      const implementation = { settings: { validating: false }, loadXml };
      runDescription(readDescription(path), { implementation, fixtures: [folder], isHtml: false });
    };

  it('compares strictly', () => {
    const typeIs = (value) => `<nodeType var="x" obj="doc"/><assertEquals actual="x" expected='${value}'/>`;
    expect(running(typeIs('9'))).not.to.throw();
    expect(running(typeIs('"9"'))).to.throw(Mismatch);
  });

  it('takes an absent member for neither null nor a value', () => {
    for (const assertion of ['assertNull', 'assertNotNull']) {
      expect(running(`<domConfig var="x" obj="doc"/><${assertion} actual="x"/>`)).to.throw(Mismatch);
    }
  });

  it('wants the exception that the test names', () => {
    const creating = (name, code) =>
      running(
        `<assertDOMException><${code}><createElement obj="doc" tagName='"${name}"'/></${code}></assertDOMException>`,
      );
    expect(creating('1', 'INVALID_CHARACTER_ERR')).not.to.throw();
    expect(creating('1', 'NAMESPACE_ERR')).to.throw(Mismatch);
    expect(creating('a', 'INVALID_CHARACTER_ERR')).to.throw(Mismatch);
  });

  it('fails on an assertion in a callback that the DOM swallows', () => {
    const swallower = () => ({
      dispatchEvent: (listener) => expect(() => listener.handleEvent({})).to.throw(),
    });
    const steps = '<var name="l"><handleEvent><fail/></handleEvent></var><dispatchEvent obj="doc" evt="l"/>';
    expect(running(steps, swallower)).to.throw(Mismatch);
  });

  it('skips a test that needs a setting that the DOM lacks', () => {
    expect(running('<implementationAttribute name="validating" value="true"/>')).to.throw(Skip);
  });
});
