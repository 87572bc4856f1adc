import type { FileFact } from '../../model/fact.js';
import { linesOf, stringOf, valueOf } from '../nodes.js';
import type { SyntaxNode } from '../syntax.js';
import { WRAPPERS, type ElementKind } from './node-kinds.js';

export interface Source {
  /** Padded in front, so that the offsets of nodes fit it. */
  text: string;
  byNodeId: Map<number, Element>;
}

const KEY = /^[.:]?(?:(["'`])(.*?)\1|([\w$]+))\s*(?:[:=(]|$)/;
const PLAIN_STRING = /^(["'`])([^"'`$#]*)\1$/;
const CALLEE_END = /([\w$]+)[!?.\s]*(?:(?:::)?<[^()]*>)?\s*$/;
// Names are read from this much text, since a callee can be a chain of a thousand lines.
const NAME_WINDOW = 100;

/** A piece of code in terms that all languages share. Each part is read from the tree when first used. */
export class Element {
  parent?: Element;
  /** The elements directly inside, in order. */
  readonly children: Element[] = [];
  readonly annotations: Element[] = [];
  /** The declaration that an annotation is on. */
  target?: Element;
  readonly start: number;
  private knownName?: string;
  private knownItems?: Element[];
  private knownList?: SyntaxNode | null;

  constructor(
    readonly kind: ElementKind,
    readonly node: SyntaxNode,
    private readonly source: Source,
    readonly end = node.endIndex,
    /** For a pair that the grammar leaves as loose tokens. */
    private readonly looseValue?: SyntaxNode,
  ) {
    this.start = node.startIndex;
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get string(): string | undefined {
    return this.kind === 'string' ? (PLAIN_STRING.exec(this.text)?.[2] ?? stringOf(this.node)) : undefined;
  }

  /** The string, or the strings of a list. */
  get strings(): string[] {
    return (this.kind === 'collection' ? this.items : [this]).flatMap((item) => item.string ?? []);
  }

  /** The last word of a callee or of an assigned name, a key, a declared name, or the type of a literal. */
  get name(): string {
    return (this.knownName ??= this.readName());
  }

  /** What a call is made on, as written: `app` in `app.get()`. */
  get receiver(): string {
    const { callee } = this;
    const before = callee.slice(0, callee.lastIndexOf(this.name));
    return before.replace(/\s*(\??\.|::|->)\s*$|^new\s+$|^@$/, '');
  }

  /** The call that this one is chained to. */
  get previous(): Element | undefined {
    const [first] = this.children;
    return first?.kind === 'call' && first.start === this.start ? first : undefined;
  }

  /** This call and those chained after it. */
  get chain(): Element[] {
    const calls: Element[] = [this];
    for (
      let next = this.parent;
      next?.previous === calls.at(-1) && next?.kind === 'call';
      next = next.parent
    ) {
      calls.push(next);
    }
    return calls;
  }

  get value(): Element | undefined {
    const { node } = this;
    if (this.looseValue) return this.elementOf(this.looseValue);
    if (this.kind === 'pair')
      return node.namedChildCount > 1 ? this.elementOf(node.lastNamedChild) : undefined;
    const value = node.childForFieldName('value') ?? node.childForFieldName('right');
    if (value) return this.elementOf(value);
    if (this.kind === 'field') return this.children.find(({ kind }) => kind === 'binding')?.value;
    const last = node.lastNamedChild;
    return last && /=\s*$/.test(this.textBefore(last.startIndex)) ? this.elementOf(last) : undefined;
  }

  /** The arguments of a call or the entries of a collection. */
  get items(): Element[] {
    return (this.knownItems ??= this.readItems());
  }

  /** The positional arguments. */
  get args(): Element[] {
    return this.items.filter(({ kind }) => kind !== 'pair');
  }

  /** The entries and keyword arguments with such a key, also in an options object passed to a call. */
  entries(key: RegExp): Element[] {
    const spread = (item: Element): Element[] =>
      item.kind === 'collection' && this.kind !== 'collection' ? item.items : [item];
    return this.items.flatMap(spread).filter((item) => item.kind === 'pair' && key.test(item.name));
  }

  option(key: RegExp): Element | undefined {
    return this.entries(key)[0]?.value;
  }

  /** The nearest element around this one that is of one of these kinds. */
  closest(...kinds: ElementKind[]): Element | undefined {
    let outer = this.parent;
    while (outer && !kinds.includes(outer.kind)) outer = outer.parent;
    return outer;
  }

  /** A fact that is written here. */
  fact(kind: FileFact['kind'], name: string, owner: readonly string[] = [], value?: Element): FileFact {
    return { kind, name, owner, ...linesOf(this.nameNode ?? this.node, this.node), ...valueOf(value?.node) };
  }

  get nameNode(): SyntaxNode | null {
    if (!['function', 'type', 'field', 'variant', 'parameter'].includes(this.kind)) return null;
    const { node } = this;
    return (
      node.childForFieldName('name') ?? node.childForFieldName(this.kind === 'type' ? 'type' : 'declarator')
    );
  }

  elementOf(node: SyntaxNode | null): Element | undefined {
    if (!node) return undefined;
    const known = this.source.byNodeId.get(node.id);
    if (known) return known;
    const isAddress = this.source.text[node.startIndex] === '&';
    const side = isAddress ? 'lastNamedChild' : WRAPPERS.get(node.type);
    return (side && this.elementOf(node[side])) ?? new Element('other', node, this.source);
  }

  private textBefore(offset: number, from = this.start): string {
    return this.source.text.slice(Math.max(from, offset - NAME_WINDOW), offset);
  }

  private get callee(): string {
    const block = this.children.at(-1);
    const end = block?.kind === 'function' && block.end === this.end ? block.start : this.end;
    return this.textBefore(this.list?.startIndex ?? end);
  }

  /** The node that holds the items. */
  private get list(): SyntaxNode | null {
    if (this.kind === 'collection' || this.kind === 'destructuring') return this.node;
    if (this.kind !== 'call' && this.kind !== 'annotation') return null;
    if (this.knownList === undefined) {
      const named = this.node.childForFieldName('arguments');
      const last = named ?? this.node.lastNamedChild;
      this.knownList = named ?? (last && /argument|token_tree/.test(last.type) ? last : null);
    }
    return this.knownList;
  }

  private readName(): string {
    switch (this.kind) {
      case 'call':
      case 'annotation':
        return CALLEE_END.exec(this.callee)?.[1] ?? '';
      case 'pair': {
        const key = KEY.exec(this.text);
        return key?.[2] ?? key?.[3] ?? '';
      }
      case 'collection':
        return /[\w.]*$/.exec(this.textBefore(this.start, 0).trimEnd())?.[0] ?? '';
      case 'binding': {
        const { node } = this;
        const target =
          node.childForFieldName('name') ?? node.childForFieldName('pattern') ?? node.firstNamedChild;
        return /(\w+)(?:["']?\]|\[\w*\])?$/.exec(this.textBefore(target?.endIndex ?? this.start))?.[1] ?? '';
      }
      default: {
        const named = this.nameNode ?? (this.kind === 'parameter' ? this.node : null);
        if (named) return /\w+/.exec(named.text)?.[0] ?? '';
        return (this.kind === 'field' && this.children.find(({ kind }) => kind === 'binding')?.name) || '';
      }
    }
  }

  private readItems(): Element[] {
    const { list } = this;
    if (!list) return [];
    if (list.type === 'token_tree') return this.tokenItems(list);
    return list.namedChildren
      .flatMap((node) => this.elementOf(node) ?? [])
      .filter(({ kind }) => kind !== 'comment');
  }

  /** Rust leaves the arguments of attributes as tokens. `long` and `short = 'v'` both become pairs. */
  private tokenItems(list: SyntaxNode): Element[] {
    const groups: SyntaxNode[][] = [[]];
    for (const token of list.children.slice(1, -1)) {
      if (token.type === ',') groups.push([]);
      else if (!token.isExtra) groups.at(-1)?.push(token);
    }
    return groups.flatMap((tokens) => {
      const [first, second, third] = tokens;
      if (!first) return [];
      const known = this.source.byNodeId.get(first.id);
      const value =
        second?.type === 'token_tree' ? second.firstNamedChild : tokens.length === 3 ? third : null;
      return known ?? new Element('pair', first, this.source, tokens.at(-1)?.endIndex, value ?? undefined);
    });
  }
}
