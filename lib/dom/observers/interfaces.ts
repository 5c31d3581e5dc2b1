// The observers' part of the root entry point.
export { type MutationCallback, MutationObserver } from './mutation-observer';
export { MutationRecord, type MutationRecordType } from './mutation-record';
export type { MutationObserverInit } from './options';
