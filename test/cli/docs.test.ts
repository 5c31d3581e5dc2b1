import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { inFolder } from './support';

describe('docs/command.md', () => {
  const page = readFileSync(join(__dirname, '../../docs/command.md'), 'utf8');
  const files = [...page.matchAll(/^```xml file=(\S+)\n([^]*?)^```/gm)].map(([, name, content]) => [
    name,
    content,
  ]);
  const { tridom } = inFolder(Object.fromEntries(files));

  it('shows what the command prints', () => {
    const runs = [...page.matchAll(/^\$ tridom (.*)\n([^]*?)(?=^\$ |^```)/gm)];
    expect(runs).not.to.eql([]);
    for (const [, args, output] of runs) {
      const { stdout, stderr } = tridom(args);
      expect(stdout + stderr, args).to.equal(output);
    }
  });
});
