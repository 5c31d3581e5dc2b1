import { canonicalize, parseXml } from '../../entries/index';
import type { Command } from '../command';
import { readBytes, warnOfUnread } from '../reading';
import { UsageError } from '../status';

export const c14n: Command = {
  name: 'c14n',
  summary: 'print Canonical XML 1.0',
  details: 'The output is the very bytes that a signature digests, so no line end is added to it.',
  options: {
    exclusive: { help: 'Exclusive XML Canonicalization: declare only the namespaces in use' },
    comments: { help: 'keep comments' },
    prefix: {
      value: 'NAME',
      repeats: true,
      help: 'with --exclusive, keep this prefix, or #default, all the same',
    },
  },
  examples: ['orders.xml | sha256sum', '--exclusive --comments orders.xml'],
  run(call) {
    const exclusive = call.has('exclusive');
    if (call.has('prefix') && !exclusive) throw new UsageError('--prefix needs --exclusive');
    const options = { exclusive, comments: call.has('comments'), inclusivePrefixes: call.values('prefix') };
    const ending = process.stdout.isTTY || call.inputs.length > 1 ? '\n' : '';
    return call.report.forEach(call.inputs, async (input, findings) => {
      const document = parseXml(await readBytes(call, input), input.readOptions());
      warnOfUnread(input, findings, true);
      const output = canonicalize(document, options);
      return { text: () => output + ending, json: () => ({ output }) };
    });
  },
};
