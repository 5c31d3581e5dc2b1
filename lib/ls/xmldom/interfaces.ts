// The part of the root entry point that is there for code written for @xmldom/xmldom.
import './members';

export { NodeList as LiveNodeList } from '../../dom/lists/node-list';
export {
  assign,
  hasDefaultHTMLNamespace,
  isHTMLMimeType,
  isValidMimeType,
  MIME_TYPE,
  NAMESPACE,
  normalizeLineEndings,
} from './conventions';
export { DOMParser, type DOMParserOptions } from './dom-parser';
export { type ErrorHandlerFunction, onErrorStopParsing, onWarningStopParsing } from './error-handlers';
export { DOMExceptionName, ExceptionCode } from './exception-names';
export { XMLSerializer, type XMLSerializerOptions } from './xml-serializer';
