// A group of clients is a folder here. Its package.json is an application's: it pins the libraries, and names
// tridom's tarball as `file:tridom.tgz`. Each .mjs or .cjs file beside it gives one library a job, and passes
// by exiting with 0. Subfolders hold what the jobs share.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder, projectFolder } from '../support/folders';
import { manifest as tridomManifest, tarball } from '../support/pack';
import { npmInstall, peers, versionOf } from '../support/peers';

const groupsFolder = join(projectFolder, 'scripts/clients');

export const listGroups = () =>
  readdirSync(groupsFolder).filter((name) => existsSync(join(groupsFolder, name, 'package.json')));

export const listClients = (group: string) =>
  readdirSync(join(groupsFolder, group)).filter((file) => /\.[cm]js$/.test(file));

/**
 * Installs a group over the last build, and gives its folder. With `original`, it is installed
 * without its overrides, so that the libraries run on the DOM that they were written for.
 */
export function installGroup(group: string, { original = false } = {}): string {
  const folder = join(cacheFolder, 'clients', original ? `${group}-original` : group);
  const manifest = JSON.parse(readFileSync(join(groupsFolder, group, 'package.json'), 'utf8'));
  if (original) {
    delete manifest.overrides;
    manifest.dependencies['@xmldom/xmldom'] = versionOf(peers.xmldom);
  }

  const { dependencies, exports } = tridomManifest;
  const stamp = JSON.stringify([manifest, dependencies, exports]);
  const stampFile = join(folder, 'installed.json');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) {
    refreshTridom(folder);
  } else {
    console.error(`Installing the ${group} clients${original ? ' as published' : ''}`);
    rmSync(folder, { recursive: true, force: true });
    npmInstall(folder, withTarball(manifest));
    writeFileSync(stampFile, stamp);
  }
  cpSync(join(groupsFolder, group), folder, {
    recursive: true,
    filter: (path) => !path.endsWith('package.json'),
  });
  return folder;
}

export const hasOverrides = (group: string) =>
  'overrides' in JSON.parse(readFileSync(join(groupsFolder, group, 'package.json'), 'utf8'));

function withTarball(manifest: object): object {
  return JSON.parse(JSON.stringify(manifest), (_, value) =>
    value === 'file:tridom.tgz' ? `file:${tarball()}` : value,
  );
}

/** Brings each installed copy up to the last build, which takes a fraction of a new install's time. */
function refreshTridom(folder: string): void {
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  for (const [path, { resolved }] of Object.entries<{ resolved?: string }>(packages)) {
    if (!resolved?.endsWith('/tridom.tgz')) continue;
    const dist = join(folder, path, 'dist');
    rmSync(dist, { recursive: true, force: true });
    cpSync(join(projectFolder, 'dist'), dist, { recursive: true });
  }
}
