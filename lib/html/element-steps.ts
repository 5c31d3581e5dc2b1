// What any element does when it is cloned or adopted, once it can be custom or a shadow host.
import { Element } from '../dom/element';
import { kAdoptingSteps, kCloningSteps, kOwnerDocument } from '../dom/internals';
import { enqueueReaction } from '../dom/mutation/reactions';
import { attachShadowRoot, kSettings, shadowRootOf } from '../dom/shadow/shadow-root';
import { assignSlottables, watchSlots } from '../dom/shadow/slot-changes';
import { giveIsValue } from './custom-elements/creation';
import { noteAdoption } from './custom-elements/lifecycle';
import { isValueOf } from './custom-elements/state';

Element.prototype[kCloningSteps] = function (this: Element, copy, _deep, cloneChildren) {
  const is = isValueOf(this);
  if (is !== null) giveIsValue(copy, is);
  const root = shadowRootOf(this);
  if (!root?.clonable) return;
  const rootCopy = attachShadowRoot(copy, { ...root[kSettings] });
  cloneChildren(root, rootCopy);
  watchSlots(copy[kOwnerDocument]);
  enqueueReaction(() => assignSlottables(rootCopy));
};

Element.prototype[kAdoptingSteps] = function (this: Element, oldDocument, adopt) {
  noteAdoption(this, oldDocument);
  const root = shadowRootOf(this);
  if (root === null) return;
  adopt(root, this[kOwnerDocument]);
  watchSlots(this[kOwnerDocument]);
};
