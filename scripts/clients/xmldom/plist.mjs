import assert from 'node:assert/strict';
import { build, parse } from 'plist';

const settings = {
  name: 'Zoë & <co>',
  separators: 'a\u2028b\u0085c',
  sizes: [1, 2.5, true, ''],
  since: new Date('2020-02-02T02:02:02Z'),
  nested: { empty: {} },
};
assert.deepEqual(parse(build(settings)), settings);
assert.deepEqual(
  parse('<plist>\r\n<array><!-- one --><string>a\r\n<![CDATA[<b>]]></string></array></plist>'),
  ['a\n<b>'],
);
assert.throws(() => parse('<plist><array></plist>'), { name: 'ParseError' });
