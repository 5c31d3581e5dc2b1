// The ranges' part of the root entry point.
export { AbstractRange, StaticRange, type StaticRangeInit } from './abstract-range';
export { Range } from './range';
export { RangeException } from './range-exception';
