const PizZip = require('pizzip');

const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';
const schemas = 'http://schemas.openxmlformats.org';
const word = `xmlns:w="${schemas}/wordprocessingml/2006/main"`;

const relationship = (type, target) =>
  `<Relationships xmlns="${schemas}/package/2006/relationships">` +
  `<Relationship Id="rId1" Type="${schemas}/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`;

exports.run = (text, format = '') =>
  `<w:r><w:rPr>${format}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
exports.paragraph = (...runs) => `<w:p>${runs.join('')}</w:p>`;
exports.heading = (text) =>
  exports.paragraph('<w:pPr><w:pStyle w:val="Heading1"/></w:pPr>', exports.run(text));

/** The bytes of a Word document with this body. */
exports.createDocx = (body) => {
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      <Default Extension="xml" ContentType="application/xml"/>
      <Override PartName="/word/document.xml"
        ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`,
    '_rels/.rels': relationship('officeDocument', 'word/document.xml'),
    'word/_rels/document.xml.rels': relationship('styles', 'styles.xml'),
    'word/styles.xml': `<w:styles ${word}><w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/></w:style></w:styles>`,
    'word/document.xml': `<w:document ${word}><w:body>${body}</w:body></w:document>`,
  };
  const zip = new PizZip();
  for (const [path, xml] of Object.entries(parts)) zip.file(path, declaration + xml);
  return zip.generate({ type: 'nodebuffer' });
};

exports.readPart = (bytes, path) => new PizZip(bytes).file(path).asText();
