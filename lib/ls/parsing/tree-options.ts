// The options that shape a tree as it is built, whether from text or from SAX events.
import { Document, type ElementFactory } from '../../dom/document';
import { Element } from '../../dom/element';
import { kElementFactory } from '../../dom/internals';
import { ruleSetNamed, type RuleSetName } from '../../dom/rules';
import type { XmlSink } from '../../xml/sink';
import { BOOLEAN, describeValue, FUNCTION, type OptionRules, STRING } from '../arguments';
import { CdataAsText, WithoutComments, WithoutWhiteSpace } from './content-sinks';

/** The name of an element that is about to be made. */
export interface ElementName {
  readonly namespaceURI: string | null;
  readonly prefix: string | null;
  readonly localName: string;
  readonly qualifiedName: string;
}

/** A subclass of Element. If it has a constructor, that must pass its arguments on to `super`. */
export interface ElementClass {
  readonly prototype: Element;
}

export interface TreeOptions {
  /** Default: 'whatwg'. */
  readonly rules?: RuleSetName;
  /** Keep EntityReference nodes, rather than only what they stand for. */
  readonly entityReferences?: boolean;
  /** Make one Text node of adjacent text and CDATA sections. */
  readonly mergeText?: boolean;
  /** Leave out text that is only white space, except under `xml:space="preserve"`. */
  readonly stripWhiteSpace?: boolean;
  readonly ignoreComments?: boolean;
  /** Chooses the class of each element, also of those that the document makes later. */
  readonly elementFactory?: (name: ElementName) => ElementClass | null | undefined;
}

export const treeOptionRules: OptionRules<TreeOptions> = {
  rules: STRING,
  entityReferences: BOOLEAN,
  mergeText: BOOLEAN,
  stripWhiteSpace: BOOLEAN,
  ignoreComments: BOOLEAN,
  elementFactory: FUNCTION,
};

export function emptyDocumentFor({ rules, elementFactory }: TreeOptions): Document {
  const document = new Document(ruleSetNamed(rules ?? undefined));
  if (elementFactory != null) document[kElementFactory] = toElementFactory(elementFactory);
  return document;
}

/** Puts before a builder the sinks that the options call for. */
export function shapeContent(builder: XmlSink, options: TreeOptions): XmlSink {
  let sink = builder;
  if (options.stripWhiteSpace) sink = new WithoutWhiteSpace(sink, 'everywhere', options.entityReferences);
  if (options.mergeText) sink = new CdataAsText(sink);
  if (options.ignoreComments) sink = new WithoutComments(sink);
  return sink;
}

function toElementFactory(choose: NonNullable<TreeOptions['elementFactory']>): ElementFactory {
  return (name, document) => {
    const chosen = choose(name) ?? Element;
    if (chosen !== Element && !(chosen.prototype instanceof Element)) {
      const found = `${describeValue(chosen)} for <${name.qualifiedName}>`;
      throw new TypeError(
        `elementFactory must return a subclass of Element or nothing, but returned ${found}`,
      );
    }
    return new (chosen as typeof Element)(name, document);
  };
}
