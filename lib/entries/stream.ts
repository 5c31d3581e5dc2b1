import './index';

export {
  type ElementHandler,
  type ElementHandlers,
  handleElements,
} from '../stream/elements/handle-elements';
export type { ElementOptions } from '../stream/elements/partial-tree';
export { streamElements, streamElementsSync } from '../stream/elements/stream-elements';
export type { AsyncOptions, ReadOptions } from '../stream/options';
export type { XmlEventType } from '../stream/pull/event-queue';
export type { XmlReaderAttribute } from '../stream/pull/reader-base';
export { AsyncXmlReader, XmlReader } from '../stream/pull/readers';
export { SaxFilter } from '../stream/sax/filter';
export type * from '../stream/sax/handler';
export { parseSax, type SaxOptions, SaxParser, streamSax } from '../stream/sax/parser';
export type { NodeReadOptions } from '../stream/stream-builder';
export type { Chunk, Source, SyncSource } from '../stream/source';
export { modifyElements } from '../stream/elements/modify-elements';
export { DocumentBuilder } from '../stream/sax/document-builder';
export { replaySax } from '../stream/sax/replay';
export type { Output } from '../stream/writer/outlet';
export { type AttributeValues, XmlWriter, type XmlWriterOptions } from '../stream/writer/xml-writer';
