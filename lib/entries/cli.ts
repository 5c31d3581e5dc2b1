#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { parseXml } from './index';

for (const file of process.argv.slice(2)) {
  const document = parseXml(readFileSync(file), { systemId: file });
  console.log(`${file}: ${document.getElementsByTagName('*').length} elements`);
}
