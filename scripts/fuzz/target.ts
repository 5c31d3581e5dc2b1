import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mutate, type Mutation } from './mutations';
import { Random } from './random';

/** The default export of each file in targets/. */
export interface Target {
  readonly seeds: readonly string[];
  readonly mutations: readonly Mutation[];
  /** How many inputs a brief run tries. */
  readonly count: number;
  /** Tells whether the parser accepted the input. Whatever it throws is a find. */
  check(input: string, random: Random): boolean | Promise<boolean>;
}

export function loadTarget(name: string): Target {
  return require(`./targets/${name}`).default;
}

/** The input with a given number, and the generator for the choices of its check. */
export function trialOf(target: Target, seed: number, index: number): [input: string, random: Random] {
  const random = new Random(seed, index);
  return [mutate(target.seeds, target.mutations, random), random];
}

/** A file of seeds/ has one on each line or, if they are longer, between lines of "====". */
export function readSeeds(name: string): string[] {
  const text = readFileSync(join(__dirname, 'seeds', `${name}.txt`), 'utf8').trimEnd();
  return text.split(text.includes('\n====\n') ? '\n====\n' : '\n');
}

/** The result, or the error if it is of a class that the library promises for bad input. */
export function attempt<Result>(run: () => Result, ...promised: (new () => Error)[]): Result | Error {
  try {
    return run();
  } catch (error) {
    if (promised.some((kind) => error instanceof kind)) return error as Error;
    throw error;
  }
}

export function* chunksOf<Whole extends string | Uint8Array>(input: Whole, random: Random): Iterable<Whole> {
  const longest = random.size(200) + (input.length >> 8);
  for (let start = 0; start < input.length;) {
    yield input.slice(start, (start += 1 + random.below(longest))) as Whole;
  }
}
