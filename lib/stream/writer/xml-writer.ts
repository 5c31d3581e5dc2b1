import { openOutlet, type Outlet, type Output } from './outlet';
import { TextSink } from './text-sink';
import { fail } from '../../dom/dom-exception';
import { kOrigin } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { childrenOf, isDocument, isElement, isFragment, toNode } from '../../dom/tree';
import { BOOLEAN, checkOptions, STRING } from '../../ls/arguments';
import { declarationNodeOf, standaloneOf } from '../../ls/writer/documents';
import { formatOptionRules, type FormatOptions } from '../../ls/serialize';
import { encoderFor } from '../../xml/encoding/encoders';
import { SaxConsumer } from '../sax/consumer';
import { prefixOf } from '../sax/names';
import { replayNodes } from '../sax/replay';

/** How a streaming writer lays out and encodes its text. */
export interface XmlWriterOptions extends FormatOptions {
  /** Whether to begin with an XML declaration. By default there is one if the source has one, or `encoding` needs it. */
  readonly declaration?: boolean;
  /** Writes bytes in this encoding, rather than strings. */
  readonly encoding?: string;
}

/** By qualified name. One whose value is null or undefined is left out. */
export type AttributeValues = Readonly<Record<string, string | number | boolean | null | undefined>>;

const optionRules = { ...formatOptionRules, declaration: BOOLEAN, encoding: STRING };

/** An object's `toString` seldom gives what should be stored. */
function textOf(value: unknown): string {
  if (Object(value) === value)
    throw new TypeError('XmlWriter writes strings, numbers and booleans, not objects');
  return String(value ?? '');
}

/**
 * Writes one document piece by piece, by its own methods or as a SAX handler. A call that would make the
 * document ill-formed throws.
 */
export class XmlWriter extends SaxConsumer {
  /** @internal */
  protected readonly sink: TextSink;
  private readonly outlet: Outlet;
  private finishing: Promise<unknown> | null = null;

  constructor(output: Output, options: XmlWriterOptions = {}) {
    super();
    checkOptions(options, optionRules, 'XmlWriter');
    const encoder = options.encoding == null ? null : encoderFor(options.encoding);
    if (options.encoding != null && encoder === null) {
      throw new RangeError(`The encoding "${options.encoding}" cannot be written`);
    }
    this.outlet = openOutlet(output);
    this.sink = new TextSink(this.outlet, options, encoder);
  }

  /** Starts an element. Its namespaces come from `xmlns` attributes, its own or its ancestors'. */
  startTag(name: string, attributes: AttributeValues = {}): this {
    if (typeof attributes !== 'object')
      throw new TypeError('The attributes must be an object of names and values');
    const uriOf = (prefix: string): string =>
      String(attributes[prefix === '' ? 'xmlns' : `xmlns:${prefix}`] ?? this.sink.uriOf(prefix) ?? '');
    const list = Object.entries(attributes)
      .filter(([, value]) => value != null)
      .map(([qName, value]) => {
        const prefix = prefixOf(qName);
        return { uri: prefix === null ? '' : uriOf(prefix), localName: qName, qName, value: textOf(value) };
      });
    this.startElement(uriOf(prefixOf(String(name)) ?? ''), name, name, list);
    return this;
  }

  /** Ends the element that was started last. */
  endTag(): this {
    const { qualifiedName } = this.open.at(-1) ?? fail('InvalidStateError', 'No element is open');
    this.endElement('', '', qualifiedName);
    return this;
  }

  /** Writes a whole element that holds only text, or nothing. */
  element(name: string, attributes?: AttributeValues, text: string | number | boolean = ''): this {
    const content = textOf(text);
    return this.startTag(name, attributes).text(content).endTag();
  }

  text(text: string | number | boolean): this {
    this.characters(textOf(text));
    return this;
  }

  cdata(text: string): this {
    const content = textOf(text);
    this.startCDATA();
    this.text(content).endCDATA();
    return this;
  }

  /** Writes a node with all that is in it. */
  node(node: NodeImpl): this {
    if (isElement(toNode(node, 'node'))) {
      this.noteElement(node.nodeName);
      this.sink.tree(node);
    } else if (isDocument(node) || isFragment(node)) {
      const asInstruction = isDocument(node) ? declarationNodeOf(node) : null;
      if (
        isDocument(node) &&
        this.open.length === 0 &&
        (node[kOrigin].declaration ?? asInstruction) !== null
      ) {
        this.declaration(node[kOrigin].xmlVersion, null, standaloneOf(node));
      }
      for (const child of childrenOf(node)) if (child !== asInstruction) this.node(child);
    } else {
      replayNodes([node], this, false);
    }
    return this;
  }

  /** Checks that the document is complete, and hands the last of it to the output. */
  override endDocument(): void {
    super.endDocument();
    this.sink.flush();
  }

  /** Await this now and then: it settles once the output has room for more, and rejects if that has failed. */
  async drain(): Promise<void> {
    await this.outlet.drain();
  }

  /** Hands what has been written to the output, without waiting for a chunk to fill. */
  flush(): this {
    this.sink.flush();
    return this;
  }

  /** Ends the document and then the output, and settles once all has been written. */
  async finish(): Promise<void> {
    this.endDocument();
    await (this.finishing ??= this.outlet.end());
  }
}
