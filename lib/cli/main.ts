import { existsSync, readFileSync, statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { XPathException } from '../entries/xpath';
import { type Call, type Command, commonOptions, type Options } from './command';
import { c14n } from './commands/c14n';
import { check } from './commands/check';
import { diff } from './commands/diff';
import { format } from './commands/format';
import { info } from './commands/info';
import { query } from './commands/query';
import { table } from './commands/table';
import { tree } from './commands/tree';
import { validate } from './commands/validate';
import { isKnownEncoding } from './encodings';
import { generalHelp, helpFor, usageOf } from './help';
import { Input } from './input';
import { describeSystemError, isSystemError } from './problems';
import { Report } from './report';
import { TROUBLE, UsageError } from './status';
import { Terminal } from './terminal';

const commands = [check, validate, format, query, table, c14n, diff, tree, info];

/** Runs the command, and gives its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  const terminal = new Terminal();
  const report = new Report(terminal);
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE') process.exit(report.status);
      if (stream === process.stdout)
        terminal.warn(`tridom: cannot write the output: ${describeSystemError(error)}\n`);
      process.exit(TROUBLE);
    });
  }

  const [first, ...rest] = args;
  if (first === undefined) {
    terminal.warn(generalHelp(commands));
    return TROUBLE;
  }
  const named = commands.find(({ name }) => name === first);
  try {
    if (named !== undefined) await run(named, rest, report);
    else if (first === '--version' || first === '-v') terminal.print(`${version()}\n`);
    else if (first === '--help' || first === '-h' || first === 'help') terminal.print(helpOn(rest[0]));
    else if (first === '-' || /^(?!-).*[./\\]/.test(first) || existsSync(first))
      await run(info, args, report);
    else if (first.startsWith('-')) throw new UsageError(`the command comes before options such as ${first}`);
    else
      throw new UsageError(
        `"${first}" is no command; there are ${commands.map(({ name }) => name).join(', ')}`,
      );
    return report.status;
  } catch (error) {
    if (error instanceof UsageError) {
      const usage = named ? `Usage: ${usageOf(named)}\n` : '';
      terminal.warn(
        `tridom: ${error.message}\n${usage}See "tridom ${named ? `${named.name} ` : ''}--help".\n`,
      );
    } else if (error instanceof XPathException) {
      terminal.warn(`tridom: ${error.message}\n`);
    } else if (isSystemError(error)) {
      terminal.warn(`tridom: ${error.path ?? error.syscall}: ${describeSystemError(error)}\n`);
    } else {
      terminal.warn(
        `tridom: this is a fault in tridom itself; please report it\n${(error as Error).stack}\n`,
      );
    }
    return TROUBLE;
  }
}

function helpOn(name: string | undefined): string {
  const command = commands.find((each) => each.name === name);
  return command ? helpFor(command) : generalHelp(commands);
}

function version(): string {
  return JSON.parse(readFileSync(require.resolve('tridom/package.json'), 'utf8')).version;
}

async function run(command: Command, args: readonly string[], report: Report): Promise<void> {
  const { given, operands } = parse(args, { ...command.options, ...commonOptions });
  if (given.has('help')) return report.terminal.print(helpFor(command));

  const subject = command.subject === undefined ? '' : operands.shift();
  if (subject === undefined) throw new UsageError(`${command.subject} is missing`);
  if (operands.length === 0) throw new UsageError('a file is missing; - stands for standard input');
  if (command.files && operands.length !== command.files.length) {
    throw new UsageError(`${command.name} takes ${command.files.length} files, not ${operands.length}`);
  }
  if (operands.indexOf('-') !== operands.lastIndexOf('-'))
    throw new UsageError('standard input can be read only once');
  const roots = given.get('root') ?? [];
  const notFolder = roots.find((root) => !statSync(root, { throwIfNoEntry: false })?.isDirectory());
  if (notFolder !== undefined) throw new UsageError(`--root takes a folder, and "${notFolder}" is none`);

  const encoding = given.get('encoding')?.at(-1);
  if (encoding !== undefined && !isKnownEncoding(encoding))
    throw new UsageError(`"${encoding}" is no encoding that tridom knows`);
  const call: Call = {
    subject,
    inputs: operands.map((name) => new Input(name, { encoding, roots })),
    report,
    has: (option) => given.has(option),
    value: (option) => given.get(option)?.at(-1),
    values: (option) => given.get(option) ?? [],
  };
  report.isJson = given.has('json');
  await command.run(call);
  report.finish();
}

/** Node's own strict mode has messages that are meant for programmers. */
function parse(
  args: readonly string[],
  options: Options,
): { given: Map<string, string[]>; operands: string[] } {
  const config = Object.entries(options).map(([name, { value, short }]) => [
    name,
    { type: value ? 'string' : 'boolean', ...(short && { short }) },
  ]);
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(config),
    strict: false,
    tokens: true,
  });
  const given = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(options, name)) throw new UsageError(`there is no option ${rawName}`);
    const option = options[name];
    const isMissing = value === undefined || (!token.inlineValue && value.startsWith('--'));
    if (option.value && isMissing)
      throw new UsageError(`${rawName} needs a value: ${rawName} ${option.value}`);
    if (!option.value && value !== undefined) throw new UsageError(`${rawName} takes no value`);
    if (option.value && !option.repeats && given.has(name)) throw new UsageError(`${rawName} is given twice`);
    given.set(name, [...(given.get(name) ?? []), value ?? '']);
  }
  return { given, operands: positionals };
}
