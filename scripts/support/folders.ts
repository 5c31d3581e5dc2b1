import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

/** The repository. Bundled scripts run from two folders below it too. */
export const projectFolder = resolve(__dirname, '../..');

/** Downloads and on-demand installs. Git ignores it, and it is always safe to delete. */
export const cacheFolder = join(projectFolder, '.cache');

/** Where public suites and real documents are looked for first. */
export const sharedFolder = resolve(projectFolder, '../shared');

/** A path from the command line. npm runs scripts in the project, wherever the user typed the command. */
export function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}

/** The names of a folder's TypeScript modules, without their extension. */
export function modulesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => basename(file, '.ts'))
    .sort();
}
