import assert from 'node:assert/strict';
import expo from '@expo/plist';

const { build, parse } = expo.default;
const info = { CFBundleName: 'Fish & chips', UIDeviceFamily: [1, 2], LSRequiresIPhoneOS: true };
assert.deepEqual({ ...parse(build(info)) }, info);

// It gives a handler that ignores everything, and so reads files that were edited by hand.
assert.deepEqual(
  { ...parse('\n<?xml version="1.0"?><plist><dict><key>a</key><string>R & D</string></dict></plist>') },
  { a: 'R & D' },
);
