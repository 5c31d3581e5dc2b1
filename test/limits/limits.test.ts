import { expect } from 'chai';
import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_HTML_LIMITS } from '../../lib/html/parsing/limits';
import { DEFAULT_SCHEMA_LIMITS } from '../../lib/validation/schema/loading/limits';
import { DEFAULT_LIMITS } from '../../lib/xml/limits';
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
