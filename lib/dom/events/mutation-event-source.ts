// Firing mutation events. https://www.w3.org/TR/DOM-Level-2-Events/events.html#Events-eventgroupings-mutationevents
import type { XmlName } from '../../xml/xml-name';
import type { Attr } from '../attr';
import type { CharacterData } from '../character-data';
import type { Document } from '../document';
import type { Element } from '../element';
import { kName, kRules, kValue } from '../internals';
import { enqueueReaction } from '../mutation/reactions';
import { watch, type Watcher, watcherOf } from '../mutation/watchers';
import type { NodeImpl } from '../node';
import { containerOf, following, isAttr, isDocument, parentOf, shadowIncludingRootOf } from '../tree';
import { fire } from './dispatch';
import {
  ADDITION,
  MODIFICATION,
  MutationEvent,
  type MutationEventInit,
  MutationNameEvent,
  REMOVAL,
} from './mutation-event';

const mutationTypes = [
  'DOMAttrModified',
  'DOMAttributeNameChanged',
  'DOMCharacterDataModified',
  'DOMElementNameChanged',
  'DOMNodeInserted',
  'DOMNodeInsertedIntoDocument',
  'DOMNodeRemoved',
  'DOMNodeRemovedFromDocument',
  'DOMSubtreeModified',
] as const;

type MutationType = (typeof mutationTypes)[number];

/** A document makes only the kinds of mutation event that have been listened for. */
export function noteListenerType(document: Document, type: string): void {
  if (!document[kRules].firesMutationEvents || !mutationTypes.includes(type as MutationType)) return;
  let source = watcherOf(document, MutationEventSource);
  if (source === undefined) watch(document, (source = new MutationEventSource()));
  source.heard.add(type as MutationType);
}

/** The events of a removal come before it begins, and all the others once the edit is complete. */
class MutationEventSource implements Watcher {
  readonly heard = new Set<MutationType>();
  /** A listener that removes the node that it is told about is not told again. */
  private readonly leaving = new Set<NodeImpl>();

  beforeRemoval(node: NodeImpl): void {
    if (this.leaving.has(node)) return;
    this.leaving.add(node);
    try {
      const type = 'DOMNodeRemoved';
      if (this.heard.has(type))
        fire(node, new MutationEvent(type, { bubbles: true, relatedNode: parentOf(node) }));
      this.fireThroughout(node, 'DOMNodeRemovedFromDocument');
    } finally {
      this.leaving.delete(node);
    }
  }

  inserted(node: NodeImpl, parent: NodeImpl): void {
    this.fireLater(node, 'DOMNodeInserted', { relatedNode: parent });
    const type = 'DOMNodeInsertedIntoDocument';
    if (this.heard.has(type)) enqueueReaction(() => this.fireThroughout(node, type));
  }

  childListChanged(parent: NodeImpl): void {
    this.fireLater(parent, 'DOMSubtreeModified');
  }

  attributeChanged(
    element: Element,
    attribute: Attr,
    prevValue: string | null,
    newValue: string | null,
  ): void {
    const attrName = attribute[kName].qualifiedName;
    const attrChange = prevValue === null ? ADDITION : newValue === null ? REMOVAL : MODIFICATION;
    this.fireLater(element, 'DOMAttrModified', {
      relatedNode: attribute,
      attrName,
      attrChange,
      prevValue,
      newValue,
    });
    this.fireLater(element, 'DOMSubtreeModified');
  }

  dataReplaced(
    node: CharacterData,
    _offset: number,
    _count: number,
    _length: number,
    prevValue: string,
  ): void {
    this.fireLater(node, 'DOMCharacterDataModified', { prevValue, newValue: node[kValue] });
    this.fireLater(node, 'DOMSubtreeModified');
  }

  renamed(node: Element | Attr, oldName: XmlName): void {
    const [type, target, relatedNode] = isAttr(node)
      ? (['DOMAttributeNameChanged', containerOf(node), node] as const)
      : (['DOMElementNameChanged', node, null] as const);
    if (target === null || !this.heard.has(type)) return;
    const { namespaceURI: prevNamespaceURI, qualifiedName: prevNodeName } = oldName;
    const event = new MutationNameEvent(type, { bubbles: true, relatedNode, prevNamespaceURI, prevNodeName });
    enqueueReaction(() => fire(target, event));
  }

  private fireLater(target: NodeImpl, type: MutationType, init?: MutationEventInit): void {
    if (this.heard.has(type))
      enqueueReaction(() => fire(target, new MutationEvent(type, { bubbles: true, ...init })));
  }

  /** Fires at each node of a subtree that is in the document. They are listed first, as listeners may move them. */
  private fireThroughout(root: NodeImpl, type: MutationType): void {
    if (!this.heard.has(type) || !isDocument(shadowIncludingRootOf(root))) return;
    const nodes = [];
    for (let node: NodeImpl | null = root; node !== null; node = following(node, root)) nodes.push(node);
    for (const node of nodes) fire(node, new MutationEvent(type));
  }
}
