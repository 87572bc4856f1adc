import { cached, groupBy } from '../../text/collections.js';
import { contains, lastAtOrBefore } from '../../text/lines.js';
import type { Grammar, SyntaxNode } from '../syntax.js';
import { Element, type Source } from './element.js';
import { NODE_TYPES, type ElementKind } from './node-kinds.js';

const DECLARATIONS: readonly ElementKind[] = ['function', 'type', 'field', 'variant', 'parameter'];
const KEYWORD_ARGUMENT = /^\w+\s*(:(?!:)|=(?![=>]))/;

/** The elements of a file, nested by their offsets so that no reader has to climb the syntax tree. */
export class Outline {
  readonly text: string;
  private readonly source: Source;
  private readonly elements: Element[] = [];
  private readonly byKind: Map<ElementKind, Element[]>;
  private readonly byName = new Map<ElementKind, Map<string, Element[]>>();

  constructor(
    private readonly root: SyntaxNode,
    readonly grammar: Exclude<Grammar, 'bash'>,
  ) {
    this.text = ' '.repeat(root.startIndex) + root.text;
    this.source = { text: this.text, byNodeId: new Map() };
    this.collect();
    this.byKind = groupBy(this.elements, ({ kind }) => kind);
    for (const annotation of this.all('annotation')) attach(annotation, this.after(annotation));
  }

  all(kind: ElementKind): readonly Element[] {
    return this.byKind.get(kind) ?? [];
  }

  /** The calls and annotations with such a name. */
  calls(name: RegExp): Element[] {
    return [...this.named('call'), ...this.named('annotation')]
      .flatMap(([key, calls]) => (name.test(key) ? calls : []))
      .sort((a, b) => a.end - b.end);
  }

  /** The assignment or function that a name refers to where `user` is. */
  definitionOf(name: string, user: Element): Element | undefined {
    if (!name) return undefined;
    const visible = (this.named('binding').get(name) ?? []).filter((binding) => {
      const scope = binding.closest('function');
      return !contains(binding, user.start) && (!scope || contains(scope, user.start));
    });
    const binding = visible.findLast(({ end }) => end <= user.start) ?? visible[0];
    return binding ?? this.named('function').get(name)?.[0];
  }

  /** The expression itself or, for a name, what this file assigns to it. */
  resolve(element: Element | undefined): Element | undefined {
    const name =
      element?.kind === 'other' ? /^(?:\w+::|(?:self|this|cls)\.)?(\w+)$/.exec(element.text) : null;
    return (element && name?.[1] ? this.definitionOf(name[1], element)?.value : undefined) ?? element;
  }

  /** The matches of a global pattern that start in code, and not in a comment or a string. */
  matches(pattern: RegExp): RegExpExecArray[] {
    return [...this.text.matchAll(pattern)].filter(({ index }) => {
      const around = this.around(index);
      if (around?.kind !== 'string') return around?.kind !== 'comment';
      return around.string === undefined && /\{[^}]*$/.test(this.text.slice(around.start, index));
    });
  }

  /** The smallest expression that covers a span. */
  at(start: number, end: number): Element {
    return new Element('other', this.root.descendantForIndex(start, end) ?? this.root, this.source);
  }

  private around(offset: number): Element | undefined {
    let element = this.elements[lastAtOrBefore(this.elements, offset, ({ start }) => start)];
    while (element && !contains(element, offset)) element = element.parent;
    return element;
  }

  /** The next element that is neither an annotation nor a comment. */
  private after({ end }: Element): Element | undefined {
    const next = this.elements[lastAtOrBefore(this.elements, end - 1, ({ start }) => start) + 1];
    return next?.kind === 'annotation' || next?.kind === 'comment' ? this.after(next) : next;
  }

  private named(kind: ElementKind): Map<string, Element[]> {
    return cached(this.byName, kind, () => groupBy(this.all(kind), ({ name }) => name));
  }

  private collect(): void {
    const kinds = new Map(
      Object.entries({ comment: 'comment', ...NODE_TYPES[this.grammar] }).flatMap(([kind, types]) =>
        types.split(/\s+/).map((type) => [type, kind as ElementKind]),
      ),
    );
    let parent: Element | undefined;
    for (const node of this.root.descendantsOfType([...kinds.keys()])) {
      const { type, startIndex, endIndex } = node;
      while (parent && parent.end <= startIndex) parent = parent.parent;
      const kind = this.refine(kinds.get(type), type, node, this.text.slice(startIndex, endIndex), parent);
      if (!kind) continue;
      const element = new Element(kind, node, this.source, endIndex);
      element.parent = parent;
      parent?.children.push(element);
      this.elements.push(element);
      this.source.byNodeId.set(node.id, element);
      parent = element;
    }
  }

  /** Settles the node types that have more than one meaning. */
  private refine(
    kind: ElementKind | undefined,
    type: string,
    node: SyntaxNode,
    text: string,
    parent: Element | undefined,
  ): ElementKind | undefined {
    // A keyword such as `string` or `class` has the same type name as the construct.
    if (text === type) return undefined;
    if (kind === 'call' && this.text[node.startIndex - 1] === '@') return 'annotation';
    if (type === 'decorator') return text.includes('(') ? undefined : kind;
    if (type === 'argument' || type === 'attribute_argument') {
      return KEYWORD_ARGUMENT.test(text) && node.namedChildCount > 1 ? kind : undefined;
    }
    if (type === 'array_element_initializer') return node.namedChildCount > 1 ? kind : undefined;
    const isInitializer =
      kind === 'binding' && (parent?.kind === 'collection' || parent?.kind === 'annotation');
    return isInitializer && this.grammar === 'c-sharp' ? 'pair' : kind;
  }
}

/** Some grammars put an annotation inside its declaration, and others before it. */
function attach(annotation: Element, next: Element | undefined): void {
  const { parent } = annotation;
  const nameStart = parent?.nameNode?.startIndex ?? -1;
  const isInside = parent?.kind === 'field' || annotation.start < nameStart;
  const target = isInside ? parent : next;
  if (!target || !DECLARATIONS.includes(target.kind) || (!isInside && target.parent !== parent)) return;
  annotation.target = target;
  target.annotations.push(annotation);
}
