#!/usr/bin/env node
// Not an entry to import: loading it runs the `tridom` command.
import { main } from '../cli/main';

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
