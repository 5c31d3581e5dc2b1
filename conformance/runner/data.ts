// Finds a suite's files, or fetches them.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../scripts/support/command';
import type { SuiteData } from '../suite';

export interface DataOptions {
  /** Holds a folder for each suite. */
  folder: string;
  /** Where downloads are kept. */
  cache: string;
  /** A server of archives at GitHub's paths, or null to download nothing. */
  mirror: string | null;
}

/** The suite cannot be had. The message says how to get it. */
export class Unavailable extends Error {}

const downloadTimeout = 300_000;

export async function locateData(data: SuiteData, { folder, cache, mirror }: DataOptions): Promise<string> {
  const given = join(folder, data.folder);
  if (existsSync(given)) return given;
  const remedyFor = (files: string) =>
    `Put ${files}, in ${given}, or name the folder that holds ${data.folder} with --data.`;
  if ('origin' in data) throw new Unavailable(remedyFor(data.origin));

  const cached = join(cache, `${data.folder}-${data.commit}`);
  if (existsSync(cached)) return cached;
  const part = data.path ? `the folder ${data.path}` : 'the tests';
  const remedy = remedyFor(`${part} of github.com/${data.repository}, commit ${data.commit}`);
  if (data.path === undefined || mirror === null) throw new Unavailable(remedy);

  const url = `${mirror.replace(/\/$/, '')}/${data.repository}/archive/${data.commit}.tar.gz`;
  mkdirSync(cache, { recursive: true });
  const staging = mkdtempSync(join(cache, 'partial-'));
  try {
    await unpack(url, staging);
    renameSync(join(staging, 'tree', data.path), cached);
    return cached;
  } catch (error) {
    throw new Unavailable(`Downloading ${url} failed (${messageOf(error).trim()}). ${remedy}`);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

async function unpack(url: string, folder: string): Promise<void> {
  console.error(`Downloading ${url}`);
  const response = await fetch(url, { signal: AbortSignal.timeout(downloadTimeout) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  writeFileSync(join(folder, 'archive.tar.gz'), new Uint8Array(await response.arrayBuffer()));
  mkdirSync(join(folder, 'tree'));
  execFileSync('tar', ['-xzf', 'archive.tar.gz', '-C', 'tree', '--strip-components=1'], {
    cwd: folder,
    stdio: 'pipe',
  });
}
