import './index';
import '../query/xpath/dom/feature';

export { XPathException } from '../query/xpath/exception';
export { XPathNamespace } from '../query/xpath/model/namespace-node';
export { pathOf, type PathOptions, uniquePathOf } from '../query/xpath/node-paths';
export type * from '../query/xpath/options';
export {
  compile,
  type CompiledPattern,
  type CompiledXPath,
  compilePattern,
  evaluate,
  evaluateBoolean,
  evaluateNumber,
  evaluateString,
  matches,
  select,
  selectOne,
} from '../query/xpath/query';
