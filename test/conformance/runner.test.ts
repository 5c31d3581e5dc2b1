import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseXmlDocument } from 'slimdom';
import { countsOf, toJson, toJunit, toText } from '../../conformance/runner/report';
import { runSuites } from '../../conformance/runner/run';
import { expectEqual, Skip } from '../../conformance/suite';
import { writeReport } from '../../scripts/support/command';

const bodies = {
  passes() {},
  differs: () => expectEqual('<a\0>', 'b'),
  rejects: () => Promise.reject(new TypeError('broken')),
  skips() {
    throw new Skip('needs a server');
  },
};

const suiteOf = (runs, more = {}) => ({
  title: 'Sample',
  tests: () => Object.entries(runs).map(([name, run]) => ({ module: 'a/b', name, run })),
  ...more,
});

describe('the conformance runner', () => {
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'tridom-runner-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  const run = (suite, { mirror = null, ...options } = {}) =>
    runSuites(suite instanceof Map ? suite : new Map([['sample', () => suite]]), {
      implementation: 'tridom',
      selectors: [],
      data: { folder, cache: join(folder, 'cache'), mirror },
      expectedFailures: folder,
      timeout: 5000,
      ...options,
    });
  const list = (reasons) => writeReport(join(folder, 'sample/a-b.json'), JSON.stringify(reasons));
  const column = (report, key) => report.modules[0].tests.map((test) => test[key]);

  it('tells a pass from a failure and a skip, and shows both sides of a mismatch', async () => {
    const report = await run(suiteOf(bodies));
    expect(column(report, 'status')).to.eql(['passed', 'failed', 'failed', 'skipped']);
    expect(column(report, 'unexpected')).to.eql([false, true, true, true]);
    expect(toText(report, false))
      .to.match(/expected: 'b'\s+actual: +'<a\\x00>'/)
      .and.match(/sample\/a\/b +1 +2 +1 +4/);
  });

  it('stops a test that never ends', async () => {
    const spins = () => {
      for (;;);
    };
    const report = await run(suiteOf({ spins, waits: () => new Promise(() => {}) }), { timeout: 50 });
    for (const message of column(report, 'message')) expect(message).to.include('timed out');
  });

  it('accepts a listed failure, and objects to a listed pass', async () => {
    list({ passes: 'was wrong', differs: 'is wrong', skips: 'no server' });
    const report = await run(suiteOf(bodies));
    expect(column(report, 'unexpected')).to.eql([true, false, true, false]);
    expect(countsOf(report, true)).to.include({ passed: 0, failed: 2 });
  });

  it('objects to a list with an unknown test or no reason', async () => {
    list({ gone: 'is wrong' });
    expect((await run(suiteOf(bodies))).errors[0]).to.include('has no test gone');
    list({ differs: '' });
    expect((await run(suiteOf(bodies))).errors[0]).to.include('differs needs a reason');
  });

  it('scores another implementation without judging it', async () => {
    const report = await run(suiteOf(bodies, { implementations: ['jsdom'] }), { implementation: 'jsdom' });
    expect(column(report, 'unexpected')).to.eql([false, false, false, false]);
  });

  it("runs a selection, out of the module's full size", async () => {
    const report = await run(suiteOf(bodies), { selectors: ['passes', 'a/b/s*'] });
    expect(column(report, 'name')).to.eql(['passes', 'skips']);
    expect(report.modules[0].size).to.equal(4);
    const error = await run(suiteOf(bodies), { selectors: ['pass'] }).catch((thrown) => thrown);
    expect(error.message).to.include('No suite, module or test is called pass');
  });

  it('writes JSON, and JUnit that is well-formed whatever a test says', async () => {
    const shouts = () => Promise.reject(new Error('<a b="\0\ud800"> & ]]>'));
    const report = await run(suiteOf({ ...bodies, shouts }));
    expect(JSON.parse(toJson(report))).to.include({ passed: 1, failed: 3, skipped: 1 });
    const failures = parseXmlDocument(toJunit(report)).getElementsByTagName('failure');
    expect(failures[3].getAttribute('message')).to.include('<a b="\\u0000\\ud800"> & ]]>');
  });

  describe('without the data of a suite', () => {
    const data = { folder: 'cases', repository: 'owner/name', commit: 'abc', path: 'tests' };
    const tests = (context) => [
      { module: 'm', name: readFileSync(join(context.folder, 'case.txt'), 'utf8'), run() {} },
    ];
    const suite = suiteOf({}, { data, tests });
    const { error: log } = console;
    let server, mirror, archive, requests;

    beforeEach(async () => {
      writeReport(join(folder, 'name-abc/tests/case.txt'), 'fetched');
      archive = execFileSync('tar', ['-czf', '-', 'name-abc'], { cwd: folder });
      requests = [];
      server = createServer((request, response) => {
        requests.push(request.url);
        response.writeHead(archive ? 200 : 404, { connection: 'close' }).end(archive);
      });
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      mirror = `http://127.0.0.1:${server.address().port}`;
      console.error = () => {};
    });
    afterEach(() => {
      console.error = log;
      server.close();
    });

    it('downloads the pinned commit, once', async () => {
      await run(suite, { mirror });
      expect(column(await run(suite, { mirror }), 'name')).to.eql(['fetched']);
      expect(requests).to.eql(['/owner/name/archive/abc.tar.gz']);
    });

    it('prefers the folder that it was given', async () => {
      writeReport(join(folder, 'cases/case.txt'), 'local');
      expect(column(await run(suite, { mirror }), 'name')).to.eql(['local']);
      expect(requests).to.eql([]);
    });

    it('says how to get it when the download fails, and keeps nothing', async () => {
      for (archive of [archive.subarray(0, 60), undefined]) {
        const { notRun } = await run(suite, { mirror });
        expect(notRun[0].reason).to.match(/failed .* Put the folder tests of .*owner\/name, commit abc/s);
        expect(readdirSync(join(folder, 'cache'))).to.eql([]);
      }
    });

    it('counts it as a failure where every suite is required', async () => {
      const suites = new Map([
        ['absent', () => suite],
        ['present', () => suiteOf({ passes() {} })],
      ]);
      const report = await run(suites);
      expect(toText(report, false)).to.match(/absent +not run/);
      expect(countsOf(report, false)).to.eql({ passed: 1, failed: 0, isWhole: true });
      expect(countsOf(report, true)).to.eql({ passed: 1, failed: 1, isWhole: false });
    });
  });
});
