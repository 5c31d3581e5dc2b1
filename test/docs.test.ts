// Runs every js block of the README and the manual against the built package, as a program of its own.
import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { writeReport } from '../scripts/support/command';
import { cacheFolder, projectFolder } from '../scripts/support/folders';
import { readPage } from './support/examples';

const markdownIn = (folder) =>
  readdirSync(join(projectFolder, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

/** The folder is inside the project, so `tridom` resolves to dist through the package's own exports. */
function prepareFolder(path, files) {
  const folder = join(cacheFolder, 'docs', basename(path, '.md'));
  const unshownFiles = join(__dirname, 'fixtures/docs', basename(path, '.md'));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  if (existsSync(unshownFiles)) cpSync(unshownFiles, folder, { recursive: true });
  for (const [name, text] of files) writeReport(join(folder, name), text);
  return folder;
}

function run({ line, code, isFragment }, folder) {
  const file = `line-${line}.${/\brequire\(/.test(code) ? 'cjs' : 'mjs'}`;
  writeReport(join(folder, file), code);
  return spawnSync(process.execPath, isFragment ? ['--check', file] : [file], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
    timeout: 30_000,
  });
}

for (const path of [...markdownIn('.'), ...markdownIn('docs')]) {
  describe(path, () => {
    const markdown = readFileSync(join(projectFolder, path), 'utf8');
    const { files, examples } = readPage(markdown);
    let folder;
    before(() => (folder = prepareFolder(path, files)));

    for (const example of examples) {
      it(`has a working example at line ${example.line}`, () => {
        const { status, stdout, stderr } = run(example, folder);
        expect(status, stderr).to.equal(0);
        if (example.output !== undefined && !example.isFragment) expect(stdout).to.equal(example.output);
      });
    }

    it('links only to files that exist', () => {
      const prose = markdown.replace(/(`+)[^]*?\1/g, '');
      const targets = Array.from(prose.matchAll(/\]\((?!\w+:)([^)#]+)/g), ([, target]) => target);
      expect(targets.filter((to) => !existsSync(join(projectFolder, dirname(path), to)))).to.eql([]);
    });
  });
}
