import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../scripts/support/command';

/**
 * Reads `SUITE/MODULE.json` (with `-` for each `/` of the module): an object that maps the name of
 * each test that does not pass to the reason.
 */
export function readExpectedFailures(folder: string, suite: string, module: string): Map<string, string> {
  const path = join(folder, suite, `${module.replaceAll('/', '-')}.json`);
  if (!existsSync(path)) return new Map();
  try {
    const reasons = Object.entries<string>(JSON.parse(new TextDecoder().decode(readFileSync(path))));
    const unexplained = reasons.find(([, reason]) => typeof reason !== 'string' || reason.trim() === '');
    if (unexplained) throw new Error(`${unexplained[0]} needs a reason`);
    return new Map(reasons);
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)}`);
  }
}
