import { SaxParser } from '../../entries/stream';
import type { Command } from '../command';
import { streamInto, warnOfUnread } from '../reading';

export const check: Command = {
  name: 'check',
  summary: 'check that files are well-formed XML',
  details: 'It reads as a stream, so a file may be of any size.',
  options: {},
  examples: ['orders.xml', '*.xml --json', '- < orders.xml'],
  run: (call) =>
    call.report.forEach(call.inputs, async (input, findings) => {
      await streamInto(new SaxParser({}, input.readOptions()), call, input);
      warnOfUnread(input, findings);
      return { text: () => `${input.name}: well-formed\n`, json: () => ({}) };
    }),
};
