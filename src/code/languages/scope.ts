import type { FileFact, SymbolRole } from '../../model/fact.js';
import { uniqueBy } from '../../text/collections.js';
import { linesOf, valueOf } from '../nodes.js';
import type { SyntaxNode } from '../syntax.js';
import { type MaybeNode, namedType } from './tree.js';

/** What a fact says beyond its place. `name` stands in for the text of the name's node. */
export type Details = Partial<Pick<FileFact, 'name' | 'value' | 'computed' | 'internal' | 'bases' | 'open'>>;

export interface Parameter {
  name: MaybeNode;
  /** The name, where it is not the node's whole text. */
  text?: string;
  type?: MaybeNode;
  value?: MaybeNode;
}

export interface Signature extends Details {
  parameters: readonly Parameter[];
  role?: 'function' | 'method' | 'constructor';
}

/** A place in a file where names are declared. All scopes of a file gather their facts together. */
export class Scope {
  constructor(
    readonly owner: readonly string[] = [],
    private readonly found = { declared: [] as FileFact[], implied: [] as FileFact[] },
  ) {}

  /** The top of the same file. */
  get top(): Scope {
    return new Scope([], this.found);
  }

  within(...names: readonly string[]): Scope {
    return new Scope([...this.owner, ...names], this.found);
  }

  /** Records a symbol, and returns the scope of its members. */
  declare(role: SymbolRole, name: MaybeNode, declaration: SyntaxNode, details: Details = {}): Scope {
    return this.add(this.found.declared, role, name, declaration, details);
  }

  /** Records a symbol that code may set many times. The first counts, unless it is also declared. */
  imply(role: SymbolRole, name: MaybeNode, declaration: SyntaxNode, details: Details = {}): Scope {
    return this.add(this.found.implied, role, name, declaration, details);
  }

  /** Records a function and its parameters, and returns the scope that owns them. */
  callable(name: MaybeNode, declaration: SyntaxNode, { role, parameters, ...details }: Signature): Scope {
    if (role === 'constructor') this.declare('method', name, declaration, { ...details, name: role });
    const inner =
      role === 'constructor' ? this : this.declare(role ?? 'function', name, declaration, details);
    inner.parameters(parameters, details.internal);
    return inner;
  }

  /** Records the components of a record: each is a field and a parameter of its constructor. */
  record(name: MaybeNode, parameters: readonly Parameter[]): void {
    if (name)
      this.callable(name, parameters.findLast((last) => last.name)?.name ?? name, {
        role: 'constructor',
        parameters,
      });
    for (const part of parameters)
      if (part.name) this.imply('field', part.name, part.name, valueOf(part.value));
  }

  parameters(parameters: readonly Parameter[], internal?: boolean): void {
    for (const { name, text, type, value } of parameters) {
      if (!name) continue;
      const details = { ...valueOf(value), name: text, bases: namedType(type), internal };
      const fact = this.factOf('parameter', name, value ?? name, details);
      if (fact.name) this.found.declared.push(fact);
    }
  }

  /** All that was found in the file, by line. */
  facts(): FileFact[] {
    const { declared, implied } = this.found;
    const keyOf = ({ kind, owner, name }: FileFact): string => [kind, ...owner, name].join('\0');
    const taken = new Set(implied.length > 0 ? declared.map(keyOf) : []);
    const others = uniqueBy(implied, keyOf).filter((fact) => !taken.has(keyOf(fact)));
    return [...declared, ...others].sort((a, b) => a.line - b.line);
  }

  private add(
    facts: FileFact[],
    role: SymbolRole,
    name: MaybeNode,
    whole: SyntaxNode,
    details: Details,
  ): Scope {
    const fact = name && this.factOf('symbol', name, whole, details);
    // What has no name has no members either: they go to a scope that nobody reads.
    if (!fact?.name) return new Scope();
    fact.role = role;
    facts.push(fact);
    return this.within(fact.name);
  }

  private factOf(kind: FileFact['kind'], name: SyntaxNode, whole: SyntaxNode, details: Details): FileFact {
    const fact: FileFact = {
      kind,
      name: details.name ?? name.text,
      owner: this.owner,
      ...linesOf(name, whole),
    };
    if (details.value !== undefined) fact.value = details.value;
    if (details.computed) fact.computed = true;
    if (details.internal) fact.internal = true;
    if (details.bases?.length) fact.bases = details.bases;
    if (details.open) fact.open = true;
    return fact;
  }
}
