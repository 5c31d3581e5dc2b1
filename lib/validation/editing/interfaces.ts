// Guided editing's part of the root entry point.
import './members';

export { ElementEditVAL, ExceptionVAL, NodeEditVAL, type ValidationState } from './constants';
export { type ListedName, NameList } from './name-list';
