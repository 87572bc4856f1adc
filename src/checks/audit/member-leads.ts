// Names that the doc ties to one of our classes, functions or modules, which does not have them.
import type { CodeSet } from '../../code/code-set.js';
import { familyOfFile, grammarOfFence } from '../../code/grammars.js';
import { hasMember, hasParameter, isTypings } from '../../code/members.js';
import { moduleFiles, offers } from '../../code/modules.js';
import { labelsOf } from '../../docs/listings.js';
import { mentionsOf, Mention, namePattern } from '../../docs/mentions.js';
import type { Page } from '../../docs/page.js';
import { scopeOf } from '../../docs/samples/scope.js';
import { speaksOfPast } from '../../docs/tense.js';
import type { Fact } from '../../model/fact.js';
import type { Draft } from '../../model/finding.js';
import { cached, only, unique, uniqueBy } from '../../text/collections.js';
import { isDistinctive, plainName } from '../../text/names.js';
import { declarationOf, locate } from '../drafts.js';
import { isInItsLanguage, isInPath } from '../removals/anywhere.js';
import {
  DECLARATION,
  declaresMember,
  declaresParameter,
  plainDeclarations,
  type Declared,
} from './glance.js';
import type { Findings, Investigation } from './lead.js';
import type { Occurrence } from './pickaxe.js';

/** A name that a page puts on an owner. */
interface Tie {
  owner: string;
  name: string;
  as: 'member' | 'parameter';
  /** The page writes the class's own name before it, or lists it under the class's heading. */
  isExplicit: boolean;
  /** Where it is listed; otherwise it is found by its receiver. */
  listed?: Mention;
}

const KEYWORD_ARGUMENTS = /([A-Za-z_]\w*)\(((?:[^()]|\([^()]*\))*?\w\s*[=:](?:[^()]|\([^()]*\))*)\)/g;
/** What every class has from its language, or a compiler or an annotation writes. */
const UNIVERSAL =
  /^(_.*|class|prototype|name|length|call|apply|bind|new|default|from|into|clone|values|valueOf|builder|Builder|Companion|equals|hashCode|[tT]oString|Equals|objects|mro|get[A-Z].*|set[A-Z].*|cs|java|kt|php|md)$/;

const ownersByCode = new WeakMap<CodeSet, Promise<Map<string, string[]>>>();

export async function memberLeads(context: Investigation): Promise<Findings> {
  const { code, pickaxe, ledger } = context;
  const owners = await cached(ownersByCode, code, () => ownersIn(code));
  const glanced = new Map<string, Map<string, Declared>>();
  const isPlainlyDeclared = async ({ owner, name, as }: Tie, paths: readonly string[]): Promise<boolean> =>
    [...(await code.snapshot.read(paths))].some(([path, text]) =>
      cached(glanced, path, () => plainDeclarations(text))
        .get(owner)
        ?.[as].has(name),
    );
  const findings: Findings = { leads: [], certain: [] };
  for (const page of context.pages) {
    for (const tie of tiesOf(page, owners)) {
      const paths = owners.get(tie.owner) ?? [];
      if (await isPlainlyDeclared(tie, paths)) {
        ledger.count(true);
        continue;
      }
      const declares: Occurrence =
        tie.as === 'member' ? declaresMember : (text, span) => declaresParameter(text, span, tie.owner);
      const leads = await pickaxe.leadsFor(page, tie.name, paths, declares);
      if (leads.length === 0 && !tie.isExplicit) {
        ledger.count(false);
        continue;
      }
      const declarations = (await code.factsIn(paths)).filter(
        ({ kind, name, role }) =>
          kind === 'symbol' && name === tie.owner && role !== 'import' && role !== 'export',
      );
      const [declaration] = declarations;
      if (!declaration) continue;
      const like = { ...declaration, name: tie.name, owner: [...declaration.owner, tie.owner] };
      const answer = await (tie.as === 'member'
        ? hasMember(code, tie.owner, like)
        : hasParameter(code, like));
      ledger.count(answer !== 'unknown');
      if (answer === 'yes' || answer === 'unknown') continue;
      findings.leads.push(...leads);
      const sole = only(declarations);
      if (answer === 'no' && tie.isExplicit && sole)
        findings.certain.push(...(await neverDeclared(page, tie, sole, context)));
    }
    for (const { module, name } of uniqueBy(
      scopeOf(page).imports,
      (entry) => `${entry.module} ${entry.name ?? ''}`,
    )) {
      const paths = [
        ...(await moduleFiles(code, module, 'python')),
        ...(await moduleFiles(code, module, 'javascript')),
      ];
      if (name !== undefined && (await offers(code, paths, name)) === 'no')
        findings.leads.push(...(await pickaxe.leadsFor(page, name, paths)));
    }
  }
  return findings;
}

/** The files that seem to declare each class and function, found without parsing them. */
async function ownersIn(code: CodeSet): Promise<Map<string, string[]>> {
  const owners = new Map<string, string[]>();
  for (const [path, text] of await code.snapshot.read(
    code.paths.filter((file) => familyOfFile(file) && !isTypings(file)),
  )) {
    for (const name of new Set(Array.from(text.matchAll(DECLARATION), (match) => match[1] ?? '')))
      cached(owners, name, () => []).push(path);
  }
  // A name that many files declare ties nothing down.
  return new Map([...owners].filter(([, paths]) => paths.length <= 4));
}

function tiesOf(page: Page, owners: ReadonlyMap<string, unknown>): Tie[] {
  const { members, types } = scopeOf(page);
  const isClass = (name: string): boolean => /^[A-Z]/.test(name) && owners.has(name);
  const ties: Tie[] = [];
  for (const [receiver, names] of members) {
    const capitalised = receiver.replace(/(?:^|_)(\w)/g, (_, letter: string) => letter.toUpperCase());
    for (const owner of unique([capitalised, ...(types.get(receiver) ?? [])]).filter(isClass)) {
      for (const name of names) ties.push({ owner, name, as: 'member', isExplicit: owner === receiver });
    }
  }
  for (const { name, start, passage } of labelsOf(page)) {
    const owner = passage.heading && page.slice(passage.heading).match(/\w+/g)?.find(isClass);
    if (!owner || passage.kind === 'code' || plainName(name) === plainName(owner)) continue;
    const listed = new Mention(page, passage, start, name);
    const isExplicit =
      listed.qualifiers.join() === '' &&
      listed.before.endsWith('.') &&
      page.slice(passage.heading ?? passage).replace(/\W|\bclass\b/gi, '') === owner;
    ties.push({ owner, name, as: 'member', isExplicit, listed });
  }
  for (const [, callee = '', list = ''] of page.text.matchAll(KEYWORD_ARGUMENTS)) {
    if (!owners.has(callee)) continue;
    for (const name of list.match(/(?<=^|[,{])\s*[a-z]\w+(?=\s*[=:])/g) ?? [])
      ties.push({ owner: callee, name: name.trim(), as: 'parameter', isExplicit: false });
  }
  return uniqueBy(ties, ({ owner, name, as, isExplicit }) => [owner, name, as, isExplicit].join());
}

/** A member that the doc puts on our class in so many words, and that nothing in the class's file names. */
async function neverDeclared(
  page: Page,
  { owner, name, listed }: Tie,
  declaration: Fact,
  { code }: Investigation,
): Promise<Draft[]> {
  const facts = await code.factsIn([declaration.path]);
  const members = new Set(facts.flatMap((fact) => (fact.owner.at(-1) === owner ? [fact.name] : [])));
  const { declared, imports, members: used } = scopeOf(page);
  const neighbours = listed
    ? (listed.label?.listing.map((label) => label.name) ?? [])
    : [...(used.get(owner) ?? [])];
  const module = imports.find(({ local }) => local === owner)?.module;
  const isImportedFromUs =
    module !== undefined &&
    (await moduleFiles(code, module, declaration.path.endsWith('.py') ? 'python' : 'javascript')).length > 0;
  const isOurs =
    isImportedFromUs ||
    (module === undefined &&
      (isDistinctive(owner) || neighbours.some((neighbour) => members.has(neighbour))));
  if (
    declaration.role !== 'class' ||
    declaration.internal ||
    !isOurs ||
    declared.has(owner) ||
    UNIVERSAL.test(name)
  )
    return [];
  // Macros, decorators and metaprogramming declare members in ways that only the text shows.
  const text = (await code.snapshot.text(declaration.path)) ?? '';
  const isSpelledOut = listed
    ? new RegExp(`[.:"'@]${name}\\b`).test(text)
    : namePattern(name).test(text) ||
      (await code.filesWithWord([`${owner}.${name}`, `${owner}::${name}`])).length > 0;
  if (isSpelledOut || ['ruby', 'cpp'].includes(familyOfFile(declaration.path) ?? '')) return [];

  const offsets = Array.from(page.text.matchAll(namePattern(name)), ({ index }) => index);
  const mentions = listed
    ? [listed]
    : page
        .passagesAt(offsets)
        .flatMap((passage) => mentionsOf(page, passage, name))
        .filter(({ qualifiers }) => qualifiers.join() === owner);
  const evidence = [await declarationOf(declaration, code.snapshot)];
  return mentions
    .filter(
      (mention) =>
        mention.sample &&
        (mention.place === 'span' || grammarOfFence(mention.sample.language)) &&
        !mention.inComment &&
        !mention.inString &&
        !mention.isKey &&
        !/^\s*=[^=]/.test(mention.after) &&
        !isInPath(mention),
    )
    .filter(
      (mention) =>
        isInItsLanguage(declaration, mention) && !speaksOfPast(page, mention.passage, mention.start),
    )
    .map((mention) => ({
      check: 'symbol',
      severity: 'critical',
      message: `\`${owner}\` has no member \`${name}\``,
      doc: locate(page, mention),
      evidence,
      fix: null,
    }));
}
