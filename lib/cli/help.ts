import { type Command, commonOptions } from './command';

export function generalHelp(commands: readonly Command[]): string {
  return `Usage: tridom COMMAND [OPTIONS] FILE...

Checks, validates, formats, queries and compares XML. A FILE of - is standard input.

Commands:
${columns(commands.map(({ name, summary }) => [name, summary]))}

  tridom FILE            is short for tridom info FILE
  tridom COMMAND --help  shows a command's options and examples
  tridom --version       shows the version

Exit status: 0 for success, 1 for a bad document or a difference, 2 for bad usage or an unreadable file.
`;
}

export function usageOf({ name, subject, files }: Command): string {
  return ['tridom', name, '[OPTIONS]', subject ?? [], files ?? 'FILE...'].flat().join(' ');
}

export function helpFor(command: Command): string {
  const options = Object.entries({ ...command.options, ...commonOptions }).map(
    ([name, { short, value, help }]) => [
      `${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`,
      help,
    ],
  );
  return `Usage: ${usageOf(command)}

${command.summary[0].toUpperCase()}${command.summary.slice(1)}.${command.details ? `\n${command.details}` : ''}

Options:
${columns(options)}

Examples:
${command.examples.map((example) => `  tridom ${command.name} ${example}`).join('\n')}
`;
}

function columns(rows: string[][]): string {
  const width = Math.max(...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `  ${first.padEnd(width)}  ${second}`).join('\n');
}
