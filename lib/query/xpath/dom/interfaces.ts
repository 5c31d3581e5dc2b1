// XPath's part of the root entry point. None of it loads the engine.
export { XPathException } from '../exception';
export { XPathNamespace } from '../model/namespace-node';
export { XPathEvaluator, XPathExpression, type XPathNSResolver } from './evaluator';
export { XPathResult } from './result';
