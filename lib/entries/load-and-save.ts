// Not a public entry: the root loads it for the first LSParser, LSSerializer, configuration or canonical form.
import './index';
import '../ls/feature';

// For the command.
export { replaceFile } from '../ls/files/replace-file';
