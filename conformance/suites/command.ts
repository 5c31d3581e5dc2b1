// The `tridom` command on real documents: `format` must be idempotent, and `c14n` and `query` must agree with xmllint.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { projectFolder } from '../../scripts/support/folders';
import { expectEqual, Mismatch, Skip, type Suite } from '../suite';

const maxBuffer = 2 ** 28;

function tridom(args: string[], input?: Buffer): Buffer {
  return execFileSync(process.execPath, [join(projectFolder, 'dist/cli.js'), ...args], { input, maxBuffer });
}

function xmllint(args: string[], input?: Buffer): Buffer {
  const { error, status, stdout, stderr } = spawnSync('xmllint', ['--nonet', ...args], { input, maxBuffer });
  if (error) throw new Skip('xmllint is not installed; Debian has it in libxml2-utils');
  if (status !== 0) throw new Error(`xmllint failed: ${stderr}`);
  return stdout;
}

function expectSameBytes(actual: Buffer, expected: Buffer, message: string): void {
  if (actual.equals(expected)) return;
  const at = [...actual, null].findIndex((byte, index) => byte !== expected[index]);
  const around = (bytes: Buffer) => bytes.toString('utf8', Math.max(at - 40, 0), at + 40);
  throw new Mismatch(`${message} at byte ${at}`, around(expected), around(actual));
}

/** They name no element, so that they suit any document. One run gives them all. */
const values = [
  'count(//*)',
  'count(//@*)',
  'count(//text())',
  'count(/*//comment())',
  'count(//*[not(*)][normalize-space()])',
  'count(/*/*[position() mod 3 = 0]/@*[contains(., "a")])',
  'name(/*/*[last()])',
  'namespace-uri(/*)',
  'string((//@*)[last()])',
  'normalize-space((//*[not(*)][normalize-space()])[100])',
  'string-length(/*/*[2]) > 10',
];

const checks: Record<string, (path: string) => void> = {
  format(path) {
    const once = tridom(['format', path]);
    expectSameBytes(tridom(['format', '-'], once), once, 'a second run changed the text');
    const content = (bytes: Buffer) => Buffer.from(bytes.toString().replace(/>\s+</g, '><'));
    expectSameBytes(
      content(xmllint(['--c14n', '-'], once)),
      content(xmllint(['--c14n', path])),
      'the content changed',
    );
  },
  c14n(path) {
    expectSameBytes(
      tridom(['c14n', '--comments', path]),
      xmllint(['--c14n', path]),
      'the canonical forms differ',
    );
  },
  query(path) {
    const expected = (expression: string) =>
      xmllint(['--dtdattr', '--xpath', expression, path]).toString().trimEnd();
    const all = `concat(${values.join(', " | ", ')})`;
    expectEqual(tridom(['query', all, path]).toString().trimEnd(), expected(all));
    // xmllint prints text escaped, and we print it plain.
    const nodes = '/*/*[position() <= 50]//text()[translate(., "&<>", "") = .] | /*/text()[1]';
    expectEqual(tridom(['query', nodes, path]).toString().trimEnd(), expected(nodes));
  },
};

export default {
  title: 'The command, beside xmllint',
  data: { folder: 'corpus', origin: "any XML files, such as those of Debian's khronos-api and libgtk-3-dev" },

  tests: ({ folder }) =>
    Object.entries(checks).flatMap(([module, check]) =>
      readdirSync(folder)
        .filter((name) => !/\.(md|html)$/.test(name))
        .map((name) => ({ module, name, run: () => check(join(folder, name)) })),
    ),
} satisfies Suite;
