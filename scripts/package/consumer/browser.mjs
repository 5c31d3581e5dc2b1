import { exercise } from './exercise.cjs';

exercise();
globalThis.document.title = 'tridom works';
