const { generateKeyPairSync } = require('node:crypto');

/** A new key pair in PEM, so that no key is kept in the repository. */
exports.generateKeys = () =>
  generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
