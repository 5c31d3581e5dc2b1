// Hands the HTML layer to the layers before it.
import { provide } from '../dom/features';
import { definePseudoClass } from '../query/selectors/pseudo-classes';
import { constructCustomElement } from './custom-elements/construction';
import { isDefined } from './custom-elements/state';
import './element-steps';
import { createHtmlDocument } from './html-document';
import { htmlSyntax } from './markup/html-syntax';
import { parseHtml } from './parsing/parse';
import './shadow-members';

declare module '../dom/features' {
  interface Features {
    /** Behind the root DOMParser's `text/html`. */
    parseHtml: typeof parseHtml;
  }
}

provide('parseHtml', parseHtml);
provide('createHtmlDocument', createHtmlDocument);
provide('htmlSyntax', htmlSyntax);
provide('constructCustomElement', constructCustomElement);
definePseudoClass('defined', isDefined);
