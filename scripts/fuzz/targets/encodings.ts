import { parseBothWays } from '../documents';
import { byteMutations } from '../mutations';
import type { Target } from '../target';

const declaring = (encoding: string, text: string) =>
  `<?xml version="1.0" encoding="${encoding}"?>\r\n<a b="${text}">${text}\r\n<!--${text}--></a>`;

const WIDE = 'é€𐀀';

export default {
  seeds: [
    Buffer.from(`<é>${WIDE.repeat(20)}</é>`),
    Buffer.from(`\ufeff${declaring('UTF-8', WIDE)}`),
    Buffer.from(`\ufeff${declaring('UTF-16', WIDE)}`, 'utf16le'),
    Buffer.from(declaring('UTF-16BE', WIDE), 'utf16le').swap16(),
    Buffer.from(declaring('US-ASCII', 'e'), 'latin1'),
    Buffer.from(declaring('ISO-8859-1', '\xe9\x85'), 'latin1'),
    Buffer.from(declaring('windows-1252', '\x80\xe9'), 'latin1'),
    Buffer.from(declaring('Shift_JIS', '\x93\xfa\x96\x7b'), 'latin1'),
    Buffer.from(declaring('EUC-KR', '\xc7\xd1'), 'latin1'),
    Buffer.from(declaring('GB18030', '\xd6\xd0\x90\x30\x81\x30'), 'latin1'),
    Buffer.from(declaring('ISO-2022-JP', '\x1b$BF|\x1b(B'), 'latin1'),
  ].map((bytes) => bytes.toString('latin1')),
  mutations: byteMutations,
  count: 2000,
  check: (input, random) => parseBothWays(Buffer.from(input, 'latin1'), random) !== null,
} satisfies Target;
