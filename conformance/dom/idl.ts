// What the descriptions take for granted about the DOM's IDL.

/** Each method's parameters in order, under the names that the descriptions give to arguments. */
const signatures = `
  abort() add(element before) addEventListener(type listener useCapture) adoptNode(source)
  appendChild(newChild) appendData(arg) blur() canAppendChild(newChild) canAppendData(arg)
  canDeleteData(offset count) canInsertBefore(newChild refChild) canInsertData(offset arg)
  canRemoveAttribute(attrname) canRemoveAttributeNS(namespaceURI localName) canRemoveAttributeNode(attrNode)
  canRemoveChild(oldChild) canReplaceChild(newChild oldChild) canReplaceData(offset count arg)
  canSetAttribute(attrname attrval) canSetAttributeNS(namespaceURI qualifiedName value)
  canSetAttributeNode(attrNode) canSetData(arg) canSetParameter(name value) click() cloneNode(deep) close()
  compareDocumentPosition(other) contains(str) createAttribute(name)
  createAttributeNS(namespaceURI qualifiedName) createCDATASection(data) createCaption() createComment(data)
  createDocument(namespaceURI qualifiedName doctype) createDocumentFragment()
  createDocumentType(qualifiedName publicId systemId) createElement(tagName)
  createElementNS(namespaceURI qualifiedName) createEntityReference(name) createEvent(eventType)
  createExpression(expression resolver) createLSInput() createLSOutput() createLSParser(mode schemaType)
  createLSSerializer() createNSResolver(nodeResolver) createProcessingInstruction(target data) createTFoot()
  createTHead() createTextNode(data) deleteCaption() deleteCell(index) deleteData(offset count)
  deleteRow(index) deleteTFoot() deleteTHead() dispatchEvent(evt)
  evaluate(expression contextNode resolver type result) focus() getAttribute(name)
  getAttributeNS(namespaceURI localName) getAttributeNode(name) getAttributeNodeNS(namespaceURI localName)
  getDOMImplementation(features) getDOMImplementationList(features) getDefinedElements(namespaceURI)
  getElementById(elementId) getElementsByName(elementName) getElementsByTagName(tagname)
  getElementsByTagNameNS(namespaceURI localName) getFeature(feature version) getName(index)
  getNamedItem(name) getNamedItemNS(namespaceURI localName) getParameter(name) getUserData(key)
  hasAttribute(name) hasAttributeNS(namespaceURI localName) hasAttributes() hasChildNodes()
  hasFeature(feature version) importNode(importedNode deep) initEvent(eventTypeArg canBubbleArg cancelableArg)
  insertBefore(newChild refChild) insertCell(index) insertData(offset arg) insertRow(index)
  isDefaultNamespace(namespaceURI) isDerivedFrom(typeNamespaceArg typeNameArg derivationMethod)
  isElementDefined(name) isElementDefinedNS(namespaceURI name) isEqualNode(arg) isSameNode(other)
  isSupported(feature version) item(index) iterateNext() lookupNamespaceURI(prefix) lookupPrefix(namespaceURI)
  namedItem(name) nodeValidity(valType) normalize() normalizeDocument() open() parse(input) parseURI(uri)
  parseWithContext(input contextArg action) remove(index) removeAttribute(name)
  removeAttributeNS(namespaceURI localName) removeAttributeNode(oldAttr) removeChild(oldChild)
  removeEventListener(type listener useCapture) removeNamedItem(name) removeNamedItemNS(namespaceURI localName)
  renameNode(n namespaceURI qualifiedName) replaceChild(newChild oldChild) replaceData(offset count arg)
  replaceWholeText(content) reset() select() setAttribute(name value)
  setAttributeNS(namespaceURI qualifiedName value) setAttributeNode(newAttr) setAttributeNodeNS(newAttr)
  setIdAttribute(name isId) setIdAttributeNS(namespaceURI localName isId) setIdAttributeNode(idAttr isId)
  setNamedItem(arg) setNamedItemNS(arg) setParameter(name value) setUserData(key data handler)
  snapshotItem(index) splitText(offset) submit() substringData(offset count) validateDocument()
  write(text nodeArg destination) writeToString(nodeArg) writeToURI(nodeArg uri) writeln(text)`;

/**
 * `write` and `evaluate` each stand for two methods. A call passes the parameters that it names,
 * which picks the right one.
 */
export const methodParameters = new Map(
  [...signatures.matchAll(/(\w+)\((.*?)\)/g)].map(([, name, parameters]) => [name, parameters.split(' ')]),
);

/** The parameters of the methods that a test may implement. Some go by two names. */
export const callbackParameters: Record<string, string[][]> = {
  acceptNode: [['nodeArg', 'n']],
  handleError: [['error']],
  handleEvent: [['evt']],
  resolveResource: [['type'], ['namespaceURI'], ['publicId'], ['systemId'], ['baseURI']],
  startElement: [['elementArg']],
};

export const exceptionCodes: Record<string, number> = {
  UNSPECIFIED_EVENT_TYPE_ERR: 0,
  INDEX_SIZE_ERR: 1,
  HIERARCHY_REQUEST_ERR: 3,
  WRONG_DOCUMENT_ERR: 4,
  INVALID_CHARACTER_ERR: 5,
  NO_MODIFICATION_ALLOWED_ERR: 7,
  NOT_FOUND_ERR: 8,
  NOT_SUPPORTED_ERR: 9,
  INUSE_ATTRIBUTE_ERR: 10,
  INVALID_STATE_ERR: 11,
  NAMESPACE_ERR: 14,
  INVALID_EXPRESSION_ERR: 51,
  TYPE_ERR: 52,
  PARSE_ERR: 81,
  SERIALIZE_ERR: 82,
};

export const severities: Record<string, number> = {
  SEVERITY_WARNING: 1,
  SEVERITY_ERROR: 2,
  SEVERITY_FATAL_ERROR: 3,
};
