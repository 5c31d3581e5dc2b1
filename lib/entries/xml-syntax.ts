// Not public: the root entry loads this on the first use of `innerHTML` or its kin in an XML document.
import './index';
import { provide } from '../dom/features';
import { xmlSyntax } from '../html/markup/xml-syntax';

provide('xmlSyntax', xmlSyntax);
