import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { kName } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { enclosingElementOf } from '../../dom/tree';
import { typeInfoOf } from '../../dom/type-info';
import type { XmlName } from '../../xml/xml-name';
import { declarationsOf, type TypeDefinition } from '../schema/components/complex-type';
import type { ElementDeclaration } from '../schema/components/declarations';
import type { Grammar } from '../schema/components/grammar';
import { assessmentOf } from '../schema/dom/type-info';
import { validateTree } from '../schema/dom/validate-tree';
import type { Candidate, ElementRule, Guide, OnInvalid } from './guide';
import { candidateOf, savedKeyOf, SchemaElementRule } from './schema-rule';

export class SchemaGuide implements Guide {
  readonly seesMarkup = false;

  constructor(readonly grammar: Grammar) {}

  keyOf(name: XmlName, scope: NodeImpl): string {
    return savedKeyOf(name, scope, 'element');
  }

  /** Worked out from the top, since the types that annotation gave may be from before an edit. */
  ruleFor(element: Element): ElementRule | null {
    const path: Element[] = [];
    for (let step: Element | null = element; step !== null; step = enclosingElementOf(step)) path.push(step);
    const top = path.pop()!;
    const assessed = assessmentOf(typeInfoOf(top))?.declaration;
    const topKey = this.keyOf(top[kName], top);
    // An element that has been taken out of the document keeps its local declaration.
    let rule =
      assessed && 'key' in assessed && assessed.key === topKey
        ? SchemaElementRule.of(top, assessed, this.grammar)
        : this.rootRule(topKey, top);
    for (const step of path.reverse()) rule = rule && rule.childRule(this.keyOf(step[kName], step), step);
    return rule;
  }

  rootRule(key: string, element: Element): ElementRule | null {
    return SchemaElementRule.of(element, this.grammar.find('element', key), this.grammar);
  }

  definedElements(): Candidate[] {
    return Array.from(this.grammar.all('element').values(), candidateOf);
  }

  allowedParents(element: Element): Candidate[] {
    const key = this.keyOf(element[kName], element);
    return this.allDeclarations()
      .filter(
        ({ abstract, type }) =>
          !abstract &&
          type.kind === 'complex' &&
          type.model?.terms.some((term) => type.model!.matches(term, key)),
      )
      .map(candidateOf);
  }

  validate(root: Document | Element, onError: OnInvalid): void {
    validateTree(this.grammar, root, { annotate: false, normalize: false, onError });
  }

  /** The global declarations, and the local ones in their types and in the named types. */
  private allDeclarations(): ElementDeclaration[] {
    const declarations = new Set(this.grammar.all('element').values());
    const types = new Set<TypeDefinition>([
      ...this.grammar.all('type').values(),
      ...Array.from(declarations, ({ type }) => type),
    ]);
    for (const type of types) {
      for (const local of (type.kind === 'complex' && type.model?.terms.flatMap(declarationsOf)) || []) {
        declarations.add(local);
        types.add(local.type);
      }
    }
    return [...declarations];
  }
}
