// Loads a library from the second install, where it runs on @xmldom/xmldom as its authors published it.
const { createRequire } = require('node:module');
const { join } = require('node:path');

exports.requireOriginal = createRequire(join(__dirname, '../../xmldom-original/package.json'));
