// Other libraries, to compare tridom with. Each is installed when first needed, in a folder of its own.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { cacheFolder } from './folders';

/** An npm package and its exact version. */
export type Peer = `${string}@${string}`;

export const peers = {
  xmldom: '@xmldom/xmldom@0.9.12',
  slimdom: 'slimdom@4.3.5',
  linkedom: 'linkedom@0.18.15',
  jsdom: 'jsdom@26.1.0',
  libxml2: 'libxml2-wasm@0.7.2',
} as const satisfies Record<string, Peer>;

const peersFolder = join(cacheFolder, 'peers');
const folderOf = (peer: Peer) => join(peersFolder, peer.replace('/', '+'));
const nameOf = (peer: Peer) => peer.slice(0, peer.lastIndexOf('@'));
export const versionOf = (peer: Peer) => peer.slice(peer.lastIndexOf('@') + 1);

/** Installs what a manifest asks for in `folder`, running none of the packages' install scripts. */
export function npmInstall(folder: string, manifest: object): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, ...manifest }, null, 2));
  execSync('npm install --ignore-scripts --prefer-offline --no-audit --no-fund --loglevel=error', {
    cwd: folder,
    stdio: 'pipe',
  });
}

export function installPeer(peer: Peer): void {
  if (existsSync(folderOf(peer))) return;
  console.error(`Installing ${peer}`);
  mkdirSync(peersFolder, { recursive: true });
  // An install that is cut short must not pass for a whole one.
  const staging = mkdtempSync(join(peersFolder, 'partial-'));
  try {
    npmInstall(staging, { dependencies: { [nameOf(peer)]: versionOf(peer) } });
    writeFileSync(join(staging, 'import.cjs'), 'module.exports = (specifier) => import(specifier);\n');
    renameSync(staging, folderOf(peer));
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

function requireBeside(peer: Peer): NodeJS.Require {
  installPeer(peer);
  return createRequire(join(folderOf(peer), 'package.json'));
}

/** Loads a CommonJS peer, or the file at `subpath` (such as `/lib/dom`) in it. */
export function requirePeer(peer: Peer, subpath = '') {
  return requireBeside(peer)(nameOf(peer) + subpath);
}

/** Loads a peer that is an ES module. */
export function importPeer(peer: Peer, subpath = '') {
  return requireBeside(peer)('./import.cjs')(nameOf(peer) + subpath);
}

/** The path of a file in a peer, such as its command. */
export function peerPath(peer: Peer, file: string): string {
  installPeer(peer);
  return join(folderOf(peer), 'node_modules', nameOf(peer), file);
}
