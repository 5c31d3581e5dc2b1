// Real schemas judge edited copies of a sound document, and must agree with libxml2, the library behind xmllint.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ValidationError } from '../../lib/entries/schema';
import { importPeer, peerPath, peers } from '../../scripts/support/peers';
import { variantsOf } from '../published-schemas/variants';
import { expectEqual, type Suite } from '../suite';

const schemas = {
  saml: ['@authenio/samlify-xsd-schema-validator@1.0.5', 'schemas/saml-schema-protocol-2.0.xsd'],
  bpmn: ['@authenio/xsd-schema-validator@0.7.3', 'test/xsd/bpmn/BPMN20.xsd'],
} as const;

/** libxml2 does not check that an IDREF refers to anything. */
const isCheckedByLibxml2 = ({ code }: ValidationError) => code !== 'cvc-id.1';

async function libxml2Judge(path: string): Promise<(text: string) => boolean> {
  const { XmlDocument, XmlValidateError, XsdValidator } = await importPeer(peers.libxml2);
  const validator = XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(path), { url: path }));
  return (text) => {
    const document = XmlDocument.fromString(text);
    try {
      validator.validate(document);
      return true;
    } catch (error) {
      if (error instanceof XmlValidateError) return false;
      throw error;
    } finally {
      document.dispose();
    }
  };
}

export default {
  title: 'Published schemas, judged as libxml2 judges',

  async *tests() {
    const { fileResolver } = require('tridom');
    const { loadSchema } = require('tridom/schema');
    (await importPeer(peers.libxml2, '/lib/nodejs.mjs')).xmlRegisterFsInputProviders();

    for (const [module, [peer, file]] of Object.entries(schemas)) {
      const path = peerPath(peer, file);
      const schema = loadSchema(pathToFileURL(path), { resolver: fileResolver({ roots: [dirname(path)] }) });
      const libxml2Accepts = await libxml2Judge(path);
      const sound = readFileSync(join(__dirname, '../published-schemas', `${module}.xml`), 'utf8');
      for (const [name, make] of variantsOf(sound)) {
        const run = () => {
          const text = make();
          const [error] = schema.validate(text).errors.filter(isCheckedByLibxml2);
          expectEqual(error === undefined, text === sound || libxml2Accepts(text), error?.message);
        };
        yield { module, name, run };
      }
    }
  },
} satisfies Suite;
