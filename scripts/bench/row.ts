// What a module in scripts/bench/rows exports as its default. The modules are bundled and run by plain Node,
// so they reach files through `projectFolder`, not `__dirname`. Every cell's process lists the rows
// again: keep that cheap, and load libraries and make inputs in the cells.
export type RowGroup = (context: BenchContext) => Row[];

export interface BenchContext {
  /** The files named on the command line. */
  files: string[];
  /** Whether a library should first have used HTML, events and XPath, so that call sites see many classes. */
  busy: boolean;
}

/**
 * - `time`: the median of warmed-up runs.
 * - `first`: the median time of the first run in a new process.
 * - `memory`: the heap and the buffers that the result of one run keeps alive.
 * - `peak`: the most resident memory that the process needs for one run.
 */
export type Measure = 'time' | 'first' | 'memory' | 'peak';

export interface Row {
  /** What `--row` selects, such as `parse-bytes`. */
  name: string;
  title: string;
  /** The name of the document that the row works on. */
  input?: string;
  /** The default is `time`. */
  measure?: Measure;
  /** By library, with `tridom` among them. In a row with `maxGrowth`, by size: the small, then the large. */
  cells: Record<string, Cell>;
  /** The cells that are shown for reference, and that tridom's lead is not taken against. */
  references?: string[];
  /** Makes it a scaling row: the run fails if the second cell costs over this many times the first. */
  maxGrowth?: number;
  /** Runs only when `--row` or `--all` asks for it. */
  isOptional?: boolean;
}

/** Prepares a job, in a process of its own and off the clock. */
export type Cell = () => Job | Promise<Job>;

/** Libraries under comparison share no types. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

export interface Job<Result = Untyped> {
  /** Makes a fresh argument for each run, off the clock, where a run uses its input up. */
  setUp?(): Untyped;
  run(argument: Untyped): Result | Promise<Result>;
  /** Sums up the work done, off the clock. The libraries in a row must agree on it. */
  check(result: Result): string | number;
  /** Frees a result that the garbage collector cannot. */
  dispose?(result: Result): void;
}

/** A row's cells, from a table of libraries and the job that each is to do. */
export function cellsOf<Library>(
  libraries: Record<string, () => Library | Promise<Library>>,
  prepare: (library: Library, name: string) => Job | Promise<Job>,
): Record<string, Cell> {
  return Object.fromEntries(
    Object.entries(libraries).map(([name, load]) => [name, async () => prepare(await load(), name)]),
  );
}
