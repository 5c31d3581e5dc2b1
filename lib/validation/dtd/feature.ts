// All of DTD validation, for an entry point to load on first use.
import { provide } from '../../dom/features';
import { copyDeclarations } from './doctype-declarations';
import { validateTree } from './tree-validator';
import { DtdValidator } from './validator';

const dtdValidation = { DtdValidator, validateTree, copyDeclarations };

declare module '../../dom/features' {
  interface Features {
    dtdValidation: typeof dtdValidation;
  }
}

provide('dtdValidation', dtdValidation);
