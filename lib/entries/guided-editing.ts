// Not a public entry: the root loads it for the first question of DOM Level 3 Validation.
import './index';
import '../ls/guided-editing';
