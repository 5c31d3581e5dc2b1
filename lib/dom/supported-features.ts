// What `hasFeature`, `isSupported` and the registry answer. https://www.w3.org/TR/DOM-Level-3-Core/core.html#DOMFeatures
import type { RuleSet } from './rules';
import { toDomString } from './web-idl';

const sinceLevelOne = ['1.0', '2.0', '3.0'];
const sinceLevelTwo = ['2.0', '3.0'];

const versionsByFeature = new Map([
  ['core', sinceLevelOne],
  ['xml', sinceLevelOne],
  ['xmlversion', ['1.0', '1.1']],
  ['html', ['1.0', '2.0']],
  ['xhtml', ['2.0']],
  ['events', sinceLevelTwo],
  ['uievents', sinceLevelTwo],
  ['mouseevents', sinceLevelTwo],
  ['htmlevents', sinceLevelTwo],
  ['mutationevents', sinceLevelTwo],
  ['mutationnameevents', ['3.0']],
  ['keyboardevents', ['3.0']],
  ['traversal', ['2.0']],
  ['range', ['2.0']],
  ['elementtraversal', ['1.0']],
  ['ls', ['3.0']],
  ['ls-async', ['3.0']],
  ['xpath', ['3.0']],
  ['validation', ['3.0']],
]);

export function featureKey(feature: unknown): string {
  return toDomString(feature).toLowerCase().replace(/^\+/, '');
}

export function supportsFeature(feature: unknown, version: unknown): boolean {
  const versions = versionsByFeature.get(featureKey(feature));
  return versions !== undefined && (!version || versions.includes(toDomString(version)));
}

export function claimsFeature(rules: RuleSet, feature: unknown, version: unknown): boolean {
  return !rules.reportsFeatures || supportsFeature(feature, version);
}
