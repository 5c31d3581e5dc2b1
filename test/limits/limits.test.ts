import { expect } from 'chai';
import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseXml } from '../../lib/entries/index';
import { DEFAULT_HTML_LIMITS } from '../../lib/html/parsing/limits';
import { DEFAULT_SCHEMA_LIMITS } from '../../lib/validation/schema/loading/limits';
import { DEFAULT_LIMITS } from '../../lib/xml/limits';
import { checker, root } from '../validation/schema/support';
import { cases } from './cases';

describe('limits', () => {
  it('are documented with their defaults', () => {
    const page = readFileSync(join(__dirname, '../../docs/limits.md'), 'utf8');
    const documented = [...page.matchAll(/\| ([\d,]+)[^|]*\| `(\w+)` +\|$/gm)];
    expect(
      documented.map(([, value, name]) => [name, Number(value.replaceAll(',', ''))]),
    ).to.have.deep.members(
      [DEFAULT_LIMITS, DEFAULT_HTML_LIMITS, DEFAULT_SCHEMA_LIMITS].flatMap(Object.entries),
    );
  });

  it('give the Entity nodes of a DTD one allowance', () => {
    const users = Array.from({ length: 10 }, (_, n) => `<!ENTITY e${n} "${'&long;'.repeat(20)}">`).join('');
    const xml = `<!DOCTYPE a [${users}<!ENTITY long "${'x'.repeat(100_000)}">]><a/>`;
    const lengths = [...parseXml(xml, { rules: 'w3c' }).doctype.entities].map(
      (entity) => entity.textContent.length,
    );
    expect(lengths).to.eql([2e6, 2e6, ...Array(8).fill(0), 100_000]);
  });

  it('report no more than 20 missing attributes of an element', () => {
    const names = Array.from({ length: 100 }, (_, n) => `a${n}`);
    const check = checker(
      root(names.map((name) => `<xs:attribute name="${name}" use="required"/>`).join('')),
    );
    expect(check('<r/>')).to.have.length(20);
    const subset = `<!ELEMENT r EMPTY><!ATTLIST r${names.map((name) => ` ${name} CDATA #REQUIRED`).join('')}>`;
    expect(() => parseXml(`<!DOCTYPE r [${subset}]><r a0=""/>`, { validate: true })).to.throw(
      /"a1".*and 19 more/,
    );
  });

  describe('refuse excess in a heap of 256 MB', () => {
    let child = null;
    after(() => child?.kill());
    afterEach(function () {
      if (this.currentTest.state === 'passed') return;
      child.kill();
      child = null;
    });

    function outcomeOf(title) {
      const execArgv = ['--max-old-space-size=256', '--require', 'tsx/cjs'];
      child ??= fork(join(__dirname, 'cases.ts'), { execArgv, stdio: 'ignore' });
      return new Promise((resolve) => {
        child.removeAllListeners('exit').once('exit', () => resolve('The process died'));
        child.once('message', resolve).send(title);
      });
    }

    for (const [title, [message]] of Object.entries(cases)) {
      it(title, async () => expect(await outcomeOf(title)).to.match(message));
    }
  });
});
