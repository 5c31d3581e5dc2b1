// Real libraries at their jobs: on tridom through the override, and on the xmldom that each asks for.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { installGroup } from '../../clients/install';
import { requirePeer } from '../../support/peers';
import { repeat } from '../documents';
import { cellsOf, type Job, type RowGroup } from '../row';

const install = (original: boolean) => () =>
  createRequire(join(installGroup('xmldom', { original }), 'package.json'));
const installs = { tridom: install(false), xmldom: install(true) };

function samlJob(load: NodeJS.Require): Job {
  const { privateKey, publicKey } = load('./support/keys.cjs').generateKeys();
  const { signedResponse, createLogin } = load('./support/saml.cjs');
  const [response, logIn] = [signedResponse(privateKey, 20), createLogin(publicKey)];
  return { run: () => logIn(response), check: ({ nameID, groups }) => `${nameID} in ${groups}` };
}

function docxJob(load: NodeJS.Require): Job {
  const { createDocx, heading, paragraph, run } = load('./support/docx.cjs');
  const section = (index: number) =>
    heading(`Item ${index}`) +
    paragraph(run('It was agreed '), run('at once', '<w:b/>'), run(' &amp; noted.')).repeat(4);
  const [buffer, mammoth] = [createDocx(repeat(300, section)), load('mammoth')];
  return { run: async () => mammoth.convertToHtml({ buffer }), check: ({ value }) => value.length };
}

function xpathJob(load: NodeJS.Require, { DOMParser } = load('@xmldom/xmldom')): Job {
  const xpath = load('xpath');
  const document = new DOMParser().parseFromString(
    `<r>${repeat(10_000, (index) => `<i>${index}</i>`)}</r>`,
    'text/xml',
  );
  return {
    run: () => xpath.select('//i', document),
    check: (nodes) => `${nodes.length} nodes, the last ${nodes.at(-1).textContent}`,
  };
}

export default (() => [
  { name: 'saml', title: 'node-saml verifies a signed response', cells: cellsOf(installs, samlJob) },
  { name: 'docx', title: 'mammoth converts 1,500 paragraphs', cells: cellsOf(installs, docxJob) },
  {
    name: 'select',
    title: 'the xpath package selects 10,000 siblings',
    cells: {
      ...cellsOf(installs, (load) => xpathJob(load)),
      // The package asks for no DOM, and sorts nodes in another way on the older release.
      'xmldom 0.8': () => xpathJob(installs.xmldom(), requirePeer('@xmldom/xmldom@0.8.15')),
    },
  },
]) satisfies RowGroup;
