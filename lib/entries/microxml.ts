import './index';

export { fromMicroJson, type MicroElement, toMicroJson } from '../stream/microxml/data-model';
export {
  AsyncMicroXmlReader,
  type MicroXmlOptions,
  MicroXmlParser,
  MicroXmlReader,
  parseMicroXml,
} from '../stream/microxml/readers';
export { isMicroXmlAttributeName, isMicroXmlName, isMicroXmlText } from '../stream/microxml/syntax';
export { serializeMicroXml } from '../stream/microxml/writer';
