export type FactKind =
  /** A declaration. `role` says of what. */
  | 'symbol'
  /** A named parameter. Its owner ends in the function, or in the class for a constructor. */
  | 'parameter'
  /** A command-line option with its dashes, one fact per spelling. Its owner is the subcommand path. */
  | 'flag'
  /** A subcommand. Its owner is the path of commands above it. */
  | 'command'
  | 'env'
  /** A setting. Its owner is the path of keys above it, after the name of what holds them in code. */
  | 'config'
  /** An HTTP path as written. Its owner is the upper-case method, or empty for any method. */
  | 'route'
  /** A script or target. Its owner is the tool that runs it: npm, make, just, task, nox or tox. */
  | 'script'
  /** A minimum or pinned version. Its name is what has the version, and `value` is the constraint. */
  | 'version'
  /** A name that code holds as a string, such as an event name or an error code. */
  | 'literal'
  /** A distinctive name in a language that has no grammar here. */
  | 'token';

export type SymbolRole =
  | 'function'
  | 'method'
  /** A class, struct, interface, trait, enum, module or anything else that has members. */
  | 'class'
  /** A type with no members of its own. */
  | 'type'
  | 'field'
  | 'enum-member'
  /** A constant or a variable outside any function. */
  | 'variable'
  /** A name that the file offers to others. `*` re-exports all of the module in `value`. */
  | 'export'
  /** A name that the file imports, in a language where others can then import it from there. */
  | 'import';

/** Something that one file of a snapshot declares. */
export interface Fact {
  kind: FactKind;
  name: string;
  /** What it belongs to, outermost first. */
  owner: readonly string[];
  path: string;
  /** The line that holds the name. */
  line: number;
  /** The last line of the declaration. */
  endLine: number;
  role?: SymbolRole;
  /** Its default or constant value: a string without its quotes, anything else as written. */
  value?: string;
  /** `value` is the name of a constant or another expression, and not a literal. */
  computed?: boolean;
  /** Users are not meant to reach it: it is private, not exported, or hidden from help. */
  internal?: boolean;
  /** The types that it inherits members from, or is another name for, without their qualifiers. */
  bases?: readonly string[];
  /** It accepts names that it does not declare: `**kwargs`, `__getattr__`, an index signature. */
  open?: boolean;
  /** Its file has a syntax error, which may hide other facts. */
  isFromFaultyFile?: boolean;
}

/** A fact as a reader of one file returns it. */
export type FileFact = Omit<Fact, 'path'>;

/** The `value` of an import or an export is no value, but the module that it comes from. */
export function holdsValue({ value, role }: FileFact): boolean {
  return value !== undefined && role !== 'import' && role !== 'export';
}

/** The nearest thing that a fact belongs to; empty at the top level. */
export function ownerOf({ owner }: Pick<Fact, 'owner'>): string {
  return owner.at(-1) ?? '';
}
