import type { Input } from './input';
import {
  addExcerpts,
  describeSystemError,
  type Fault,
  faultsIn,
  formatProblem,
  isSystemError,
  type Problem,
  toProblem,
} from './problems';
import { BAD_DOCUMENT, SUCCESS, TROUBLE } from './status';
import { printable, type Terminal } from './terminal';

/** What a command has found in one file. Only the form that is asked for is worked out. */
export interface Result {
  text(): string | Uint8Array;
  json(): object;
  /** A difference, or a file that is not formatted. */
  readonly fails?: boolean;
}

/** The errors and warnings about one file. */
export class Findings {
  readonly errors: Problem[] = [];
  readonly warnings: string[] = [];
  status = SUCCESS;

  constructor(private readonly input: Input) {}

  error(fault: Fault, status = BAD_DOCUMENT): void {
    this.errors.push(toProblem(this.input, fault));
    this.status = Math.max(this.status, status);
  }

  warn(message: string): void {
    this.warnings.push(message);
  }
}

/** JSON has no form for a bigint, and would write null for an infinity. */
function toJson(_key: string, value: unknown): unknown {
  const isBeyondJson = typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
  return isBeyondJson ? String(value) : value;
}

type Job = (input: Input, findings: Findings) => Promise<Result | null>;

/** Prints results and problems file by file, or as JSON at the end, and keeps the exit status. */
export class Report {
  isJson = false;
  status = SUCCESS;
  private readonly entries: object[] = [];

  constructor(readonly terminal: Terminal) {}

  /** A fault in one file does not keep the others from their turn. */
  async forEach(inputs: readonly Input[], job: Job): Promise<void> {
    for (const [index, input] of inputs.entries()) {
      if (inputs.length > 1) this.terminal.progress(`${input.name} (file ${index + 1} of ${inputs.length})`);
      await this.attempt(input, job);
    }
  }

  finish(): void {
    this.terminal.clearProgress();
    if (this.isJson) this.terminal.print(`${JSON.stringify(this.entries, toJson, 2)}\n`);
  }

  private async attempt(input: Input, job: Job): Promise<void> {
    const findings = new Findings(input);
    let output: string | Uint8Array = '';
    let fields: object | null = null;
    try {
      const result = await job(input, findings);
      if (result?.fails) findings.status = BAD_DOCUMENT;
      if (result && this.isJson) fields = result.json();
      else if (result) output = result.text();
    } catch (error) {
      const faults = faultsIn(error);
      if (faults !== null) faults.forEach((fault) => findings.error(fault));
      else if (isSystemError(error))
        findings.error({ code: error.code ?? 'too-large', message: describeSystemError(error) }, TROUBLE);
      else throw error;
    } finally {
      addExcerpts(input, findings.errors);
      await input.close();
    }

    const { terminal } = this;
    const { status, errors, warnings } = findings;
    this.status = Math.max(this.status, status);
    if (this.isJson) {
      if (fields === null && errors.length + warnings.length === 0) return;
      this.entries.push({ file: input.name, ok: status === SUCCESS, ...fields, errors, warnings });
      return;
    }
    if (output.length > 0) terminal.print(output);
    for (const problem of errors) terminal.warn(formatProblem(problem, terminal.paintErrors));
    for (const warning of warnings) {
      terminal.warn(
        `${terminal.paintErrors('bold', `${input.name}:`)} ${terminal.paintErrors('yellow', printable(warning))}\n`,
      );
    }
  }
}
