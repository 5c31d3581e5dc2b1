// The interfaces that the elements bring to a window. Loading this adds their members to the shared classes.
import './aria';
import './document-members';
import './forms/custom-controls';
import './popover';
import './pseudo-classes';
import './window-members';

export {
  CSSGroupingRule,
  CSSMediaRule,
  CSSRule,
  CSSRuleList,
  CSSStyleRule,
  CSSStyleSheet,
} from '../style/rules';
export { StyleSheetList } from '../style/sheets';
export { CSSStyleDeclaration } from '../style/style-declaration';
export * from './classes';
export { DOMStringMap } from './dataset';
export { ValidityState } from './forms/control';
export { FileList } from './forms/file-list';
export { HTMLFormControlsCollection, RadioNodeList } from './forms/form';
export { HTMLOptionsCollection } from './forms/select';
export { DOMRect } from './geometry';
export { Selection } from './selection';
export { SVGAnimatedString } from './svg';
