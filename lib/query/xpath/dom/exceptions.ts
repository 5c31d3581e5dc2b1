import { DOMException } from '../../../dom/dom-exception';
import type { RuleSet } from '../../../dom/rules';
import { UnboundPrefixException, XPathException } from '../exception';

/** The engine's error as a rule set throws it. Browsers no longer have XPathException. */
export function exceptionUnder(rules: RuleSet, error: unknown): unknown {
  if (error instanceof UnboundPrefixException) return new DOMException(error.message, 'NamespaceError');
  if (!(error instanceof XPathException) || rules.followsLevel3XPath) return error;
  return error.code === XPathException.TYPE_ERR
    ? new TypeError(error.message)
    : new DOMException(error.message, 'SyntaxError');
}
