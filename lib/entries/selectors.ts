// Not public: the root entry loads this on the first use of a selector.
import './index';
import { provide } from '../dom/features';
import * as selectors from '../query/selectors';

provide('selectors', selectors);
