import type { Input } from './input';
import type { Report } from './report';
import { UsageError } from './status';

export interface Option {
  readonly help: string;
  /** Stands for the option's value in the help. An option without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly repeats?: boolean;
}

export type Options = Readonly<Record<string, Option>>;

/** A command line, once it has been checked against a command. */
export interface Call {
  /** What stands before the files, for a command that has a `subject`. */
  readonly subject: string;
  readonly inputs: readonly Input[];
  readonly report: Report;
  has(option: string): boolean;
  value(option: string): string | undefined;
  values(option: string): readonly string[];
}

export interface Command {
  readonly name: string;
  readonly summary: string;
  readonly details?: string;
  /** Names the argument that comes before the files. */
  readonly subject?: string;
  /** Names the files, for a command that takes just so many. */
  readonly files?: readonly string[];
  readonly options: Options;
  /** Each is a command line after the command's name. */
  readonly examples: readonly string[];
  run(call: Call): Promise<void>;
}

export const commonOptions: Options = {
  encoding: { value: 'NAME', help: 'read the bytes in this encoding, whatever they say' },
  root: { value: 'FOLDER', repeats: true, help: 'let DTDs, entities and schemas be read from this folder' },
  json: { help: 'print a JSON array with an entry for each file' },
  help: { short: 'h', help: 'show this help' },
};

export function wholeNumber(call: Call, option: string, [least, most]: [number, number]): number | undefined {
  const text = call.value(option);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  const range = most === Infinity ? `from ${least} up` : `from ${least} to ${most}`;
  throw new UsageError(`--${option} takes a whole number ${range}, not "${text}"`);
}

/** The values of an option such as `--var NAME=VALUE`. */
export function assignments(call: Call, option: string, form: string): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const text of call.values(option)) {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (name === undefined) throw new UsageError(`--${option} takes ${form}, not "${text}"`);
    if (pairs.has(name)) throw new UsageError(`--${option} is given twice for "${name}"`);
    pairs.set(name, value);
  }
  return pairs;
}

export function refuseTogether(call: Call, ...options: string[]): void {
  const [first, second] = options.filter((option) => call.has(option));
  if (second !== undefined) throw new UsageError(`--${first} and --${second} do not go together`);
}
