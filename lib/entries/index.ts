export { XML_NAMESPACE } from '../xml/namespaces';
