import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { version } from '../../package.json';
import { command, inFolder, printing } from './support';

describe('the command', () => {
  const { tridom, pathOf } = inFolder({
    'good.xml': '<a><b/></a>',
    'bad.xml': '<a>\n  <b></c>\n</a>',
    'latin.xml': Buffer.from('<a>é</a>', 'latin1'),
    'long.xml': `<a>${'<b>text</b>'.repeat(50_000)}</a>`,
  });

  it('has a version and help', () => {
    expect(tridom('--version')).to.eql(printing(`${version}\n`));
    expect(tridom('--help').stdout).to.match(
      /check[^]+validate[^]+format[^]+query[^]+table[^]+c14n[^]+diff[^]+tree/,
    );
    expect(tridom('query --help').stdout).to.include('--css').and.include('Examples:\n  tridom query');
  });

  it('says that a file is compressed', () => {
    expect(tridom('check -', { input: gzipSync('<a/>') })).to.include({
      status: 1,
      stderr: '<stdin>: this is a gzip file, not XML; unpack it first\n',
    });
  });

  it('shows the place of an error, and goes on to the next file', () => {
    expect(tridom('check bad.xml - good.xml', { input: '<a/>' })).to.eql({
      status: 1,
      stdout: '<stdin>: well-formed\ngood.xml: well-formed\n',
      stderr: 'bad.xml:2:6: </c> does not close <b>, opened at 2:3\n    <b></c>\n       ^\n',
    });
    expect(tridom('check bad.xml', { env: { FORCE_COLOR: '1' } }).stderr).to.include(
      '\x1b[1mbad.xml:2:6:\x1b[0m',
    );
  });

  it('gives an entry for each file as JSON, and the worst status', () => {
    const { status, stdout, stderr } = tridom('check --json good.xml none.xml bad.xml');
    expect([status, stderr]).to.eql([2, '']);
    expect(JSON.parse(stdout).map(({ file, ok, errors }) => [file, ok, errors[0]?.code])).to.eql([
      ['good.xml', true, undefined],
      ['none.xml', false, 'ENOENT'],
      ['bad.xml', false, 'mismatched-tag'],
    ]);
  });

  it('names the option for bytes in another encoding', () => {
    expect(tridom('check latin.xml').stderr).to.include('--encoding');
    expect(tridom('query string(a) latin.xml --encoding latin1')).to.eql(printing('é\n'));
  });

  for (const [args, message] of [
    ['chek good.xml', '"chek" is no command'],
    ['check', 'a file is missing'],
    ['check --constructor good.xml', 'there is no option --constructor'],
    ['check --encoding nope good.xml', '"nope" is no encoding'],
    ['tree --html --encoding utf-32 good.xml', 'HTML cannot be read as'],
    ['check .', 'this is a folder'],
    ['validate good.xml --schema', '--schema needs a value'],
    ['diff good.xml', 'diff takes 2 files'],
    ['query //a[ good.xml', 'column 5'],
    ['query --css a[ good.xml', 'a['],
    ['format --write -', '--write needs a file'],
  ]) {
    it(`refuses "${args}" without a stack trace`, () => {
      const { status, stdout, stderr } = tridom(args);
      expect([status, stdout]).to.eql([2, '']);
      expect(stderr).to.include(message).and.not.include('    at ');
    });
  }

  it('ends quietly when its pipe is closed', async () => {
    const child = spawn(process.execPath, [command, 'tree', pathOf('long.xml')]);
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdout.once('data', () => child.stdout.destroy());
    expect([(await once(child, 'close'))[0], stderr]).to.eql([0, '']);
  });

  it('is what npm start runs, in the folder of the user', () => {
    const start = (...args) =>
      spawnSync(process.execPath, [join(__dirname, '../../scripts/start.mjs'), ...args], {
        env: { ...process.env, INIT_CWD: pathOf('') },
        encoding: 'utf8',
      }).stdout;
    expect(start()).to.include('<book id="b1" status="lent">');
    expect(start('good.xml')).to.include('good.xml: well-formed XML 1.0').and.include('2 elements');
  });
});
