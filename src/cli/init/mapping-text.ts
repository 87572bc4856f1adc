import { matcher, normalizePattern } from '../../config/globs.js';
import { logText } from '../../report/escape.js';
import { unique } from '../../text/collections.js';
import { withoutExtension } from '../../text/paths.js';
import { compare, plural, wordsOf } from '../../text/strings.js';
import type { ProposedArea } from './areas.js';
import type { InferredMapping } from './infer.js';
import type { Tie } from './ties.js';

const HEADER = `# Which docs describe which code. When an area's code changes and none of its docs do, docs-drift
# reports it. Stale names, paths, links and values are found without any area.
#
# \`docs-drift init\` inferred these areas, so keep the ones you agree with. Paths may be globs, and
# \`docs-drift doctor\` finds those that no longer match.

# fail_on = "high"                # also makes the action fail on drift
# ignore = ["**/generated/**"]    # code that never triggers anything
`;
const EXAMPLE = `# No doc could be tied to particular code. An area looks like this:
#
# [areas.billing]
# code_globs = ["src/billing/**"]
# docs_paths = ["docs/billing.md"]
`;
const NOISY = `# The code below often changes without its docs, so these areas are off. Uncomment one where every
# change deserves a look at the doc.
`;
const NAMES_SHOWN = 2;

export function mappingText(mapping: InferredMapping): string {
  const taken = new Set<string>();
  const tables = (isOn: boolean): string[] =>
    mapping.areas
      .filter((area) => area.isOn === isOn)
      .sort((a, b) => compare(a.docs[0] ?? '', b.docs[0] ?? ''))
      .map((area) => tableOf(area, nameFor(area, taken), mapping.replayed));
  const [on, off] = [tables(true), tables(false)];
  const rest = off.length > 0 ? [NOISY, ...off] : on.length > 0 ? [] : [EXAMPLE];
  return [HEADER, ...on, ...rest].join('\n');
}

export function summaryOf({ areas, firings, replayed, isShallow, unread }: InferredMapping): string {
  const on = areas.filter(({ isOn }) => isOn).length;
  const rate = replayed > 0 && on > 0 ? `, which would have flagged ${rateOf(firings, replayed)}` : '';
  return [
    areas.length > 0
      ? `It has ${plural(on, 'area')}${rate}.`
      : 'It has no areas: no doc could be tied to particular code.',
    areas.length > on && `It offers ${plural(areas.length - on, 'noisier area')} in comments.`,
    isShallow && 'This clone is shallow, and a full one would give a better mapping.',
    unread > 0 && `${plural(unread, 'file')} could not be read.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function tableOf({ docs, ties, firings, isOn }: ProposedArea, name: string, replayed: number): string {
  const files = ties
    .toSorted((a, b) => compare(a.file, b.file))
    .map((tie) => `  ${patternFor(tie.file)}, # ${logText(reasonsFor(tie))}`);
  const table = [
    `[areas.${name}]`,
    `docs_paths = [${docs.map(patternFor).join(', ')}]`,
    'code_globs = [',
    ...files,
    ']',
  ];
  const rate = replayed > 0 ? [`# Would have flagged ${rateOf(firings, replayed)}.`] : [];
  return `${[...rate, ...table.map((line) => (isOn ? line : `# ${line}`))].join('\n')}\n`;
}

function rateOf(firings: number, replayed: number): string {
  return `${firings === 0 ? 'none' : `up to ${firings}`} of the last ${plural(replayed, 'commit')}`;
}

function reasonsFor({ citation, isNamesake, names, together, changes }: Tie): string {
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  return [
    citation && 'cited',
    names.length > 0
      ? `declares ${names.slice(0, NAMES_SHOWN).join(', ')}${more}`
      : isNamesake && 'named alike',
    together > 1 && `with the doc in ${together} of ${changes} changes`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** A bare TOML key, after the doc. */
function nameFor({ docs: [doc = ''], isOn }: ProposedArea, taken: Set<string>): string {
  const folders = withoutExtension(doc)
    .replace(/\/(readme|index)$/i, '')
    .split('/');
  const slug = (parts: string[]): string =>
    unique(wordsOf(parts.join(' ')))
      .join('-')
      .replace(/[^a-z\d-]|^-+|-+$/g, '') || 'docs';
  const short = slug(folders.slice(-1));
  const candidates = isOn ? [short, slug(folders.slice(-2))] : [short, `${short}-busy`];
  let name = candidates.find((candidate) => !taken.has(candidate));
  for (let count = 2; name === undefined || taken.has(name); count++) name = `${short}-${count}`;
  taken.add(name);
  return name;
}

/** A TOML string with a pattern for this file. `?` stands for what a pattern would take as syntax. */
function patternFor(path: string): string {
  const isLiteral = !/[*?{}|"]|^!|[+@!]\(/.test(path) && matcher([normalizePattern(path)])(path);
  const pattern = isLiteral ? path : path.replace(/[*{}[\]()|"\\!]|^\s|\s$/g, '?');
  // JSON's escapes are TOML's, except that TOML also forbids a bare DEL.
  return JSON.stringify(pattern).replaceAll('\x7f', '\\u007f');
}
