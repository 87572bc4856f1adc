export const id = 148;
export const ids = [148];
export const modules = {

/***/ 2148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runInit: () => (/* binding */ runInit)
});

// EXTERNAL MODULE: ./src/config/load.ts + 6 modules
var load = __webpack_require__(1803);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(5986);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/cli/init/files.ts





/** The first of these paths at which there is anything, even a link to nothing. */
function existingAmong(root, paths) {
    return paths.find((path) => entryAt(root, path));
}
/** Empty when there is no such file. */
function textAt(root, path) {
    return (0,promises_.readFile)((0,external_node_path_.join)(root, path), 'utf8').catch(() => '');
}
function obstacleTo(root, path) {
    for (const folder of (0,paths/* ancestorsOf */.Gw)(path).slice(0, -1).reverse()) {
        const entry = entryAt(root, folder);
        if (entry?.isSymbolicLink())
            return `${folder} is a symbolic link`;
        if (entry && !entry.isDirectory())
            return `${folder} is not a directory`;
    }
    return entryAt(root, path) && 'it exists';
}
async function create(root, path, text) {
    const file = (0,external_node_path_.join)(root, path);
    try {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(file), { recursive: true });
        await (0,promises_.writeFile)(file, text, { flag: 'wx' });
    }
    catch (error) {
        throw new errors/* UserError */.yo(`Cannot write ${path}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function entryAt(root, path) {
    try {
        return (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, path));
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/assets.ts
var assets = __webpack_require__(5462);
// EXTERNAL MODULE: ./src/model/version.ts
var version = __webpack_require__(2621);
// EXTERNAL MODULE: ./src/git/range.ts
var range = __webpack_require__(8893);
;// CONCATENATED MODULE: ./src/cli/init/workflow.ts




/** Where this project is published, as `owner/name`. */
const PROJECT = 'OWNER/docs-drift';
const OWNER_NOTE = 'In it, replace OWNER with the account that hosts docs-drift.';
const WORKFLOWS = '.github/workflows';
async function workflowFile(repository, root) {
    for (const name of await (0,promises_.readdir)((0,external_node_path_.join)(root, WORKFLOWS)).catch(() => [])) {
        const path = `${WORKFLOWS}/${name}`;
        if (/\.ya?ml$/.test(name) && /^[^#\n]*uses:.*\/docs-drift@/m.test(await textAt(root, path)))
            return { kept: path };
    }
    return {
        path: `${WORKFLOWS}/docs-drift.yml`,
        text: workflowText(await (0,range/* defaultBranch */.OR)(repository)),
        note: OWNER_NOTE,
    };
}
function workflowText(branch) {
    // A branch filter is a pattern, and YAML would take a name such as `1.0` for a number.
    const filter = /^(main|master|trunk|develop)$/.test(branch)
        ? branch
        : JSON.stringify(branch.replace(/[+!]/g, '\\$&'));
    return `name: docs-drift

on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled, closed]
  push:
    branches: [${filter}]

permissions:
  contents: write # the follow-up's branch
  pull-requests: write # the comment and the follow-up
  checks: write # the check run

jobs:
  docs:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${PROJECT}@v0
`;
}

;// CONCATENATED MODULE: ./src/cli/init/hooks.ts





const PRE_COMMIT = '.pre-commit-config.yaml';
const CLAUDE_SETTINGS = '.claude/settings.json';
const SKILL = 'skills/docs-drift/SKILL.md';
const LEFTHOOK = ['lefthook.yml', 'lefthook.yaml', '.lefthook.yml', '.lefthook.yaml'];
const PRE_COMMIT_ENTRY = `  - repo: https://github.com/${PROJECT}
    rev: v${version/* VERSION */.x}
    hooks:
      - id: docs-drift
`;
async function hookFiles(root) {
    // Without `--no-install`, npx would fetch whatever package has the name.
    const isDependency = /"docs-drift"\s*:/.test(await textAt(root, 'package.json'));
    const program = isDependency ? 'npx --no-install docs-drift' : 'docs-drift';
    const hooks = await Promise.all([commitHook(root, program), claudeSettings(program)].map(async (file) => /docs-drift (check|hook)|id:\s*docs-drift/.test(await textAt(root, file.path))
        ? { kept: file.path }
        : file));
    const path = `.claude/${SKILL}`;
    const text = await (0,promises_.readFile)((0,assets/* assetPath */.Q)(`../${SKILL}`), 'utf8');
    return [...hooks, existingAmong(root, [path]) ? { kept: path } : { path, text }];
}
/** For the hook manager that the repository uses, and else for pre-commit. */
function commitHook(root, program) {
    const run = `${program} check --staged`;
    if (!existingAmong(root, [PRE_COMMIT])) {
        if (existingAmong(root, ['.husky']))
            return { path: '.husky/pre-commit', text: `${run}\n` };
        const path = existingAmong(root, LEFTHOOK);
        if (path)
            return { path, text: `pre-commit:\n  commands:\n    docs-drift:\n      run: ${run}\n` };
    }
    return {
        path: PRE_COMMIT,
        text: `repos:\n${PRE_COMMIT_ENTRY}`,
        addition: PRE_COMMIT_ENTRY,
        note: `${OWNER_NOTE} Then run \`pre-commit install\`.`,
    };
}
function claudeSettings(program) {
    const hooks = [{ type: 'command', command: `${program} hook claude` }];
    const settings = { hooks: { PreToolUse: [{ matcher: 'Bash', hooks }], Stop: [{ hooks }] } };
    return { path: CLAUDE_SETTINGS, text: `${JSON.stringify(settings, null, 2)}\n` };
}

// EXTERNAL MODULE: ./src/code/file-roles.ts
var file_roles = __webpack_require__(2563);
// EXTERNAL MODULE: ./src/code/read.ts + 23 modules
var read = __webpack_require__(7881);
// EXTERNAL MODULE: ./src/engine/run.ts
var run = __webpack_require__(2515);
// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __webpack_require__(528);
// EXTERNAL MODULE: ./src/git/origin.ts
var git_origin = __webpack_require__(3824);
// EXTERNAL MODULE: ./src/git/snapshot.ts
var git_snapshot = __webpack_require__(9142);
// EXTERNAL MODULE: ./src/model/ledger.ts
var model_ledger = __webpack_require__(4920);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/docs/doc-kinds.ts
var doc_kinds = __webpack_require__(7739);
// EXTERNAL MODULE: ./src/docs/links/targets.ts
var targets = __webpack_require__(4287);
// EXTERNAL MODULE: ./src/docs/links/claims.ts
var claims = __webpack_require__(1004);
// EXTERNAL MODULE: ./src/docs/paths/claims.ts
var paths_claims = __webpack_require__(1487);
// EXTERNAL MODULE: ./src/docs/paths/targets.ts
var paths_targets = __webpack_require__(4858);
// EXTERNAL MODULE: ./src/text/names.ts
var names = __webpack_require__(9431);
;// CONCATENATED MODULE: ./src/cli/init/ties.ts









const NAMED_KINDS = new Set(['symbol', 'flag', 'env', 'config', 'route', 'token']);
/** A name that more files declare points at none of them. */
const MAX_DECLARERS = 2;
/** A doc that cites more files is a tour of the code, and describes none of them closely. */
const MAX_POINTED_CITATIONS = 8;
/** A larger commit is a sweep, and says nothing about which files belong together. */
const MAX_COMMIT_FILES = 25;
async function findTies(context, sources, commits) {
    const ties = new Map();
    const tie = (doc, file) => (0,collections/* cached */.PO)(ties, `${doc}\0${file}`, () => ({
        doc,
        file,
        isNamesake: isNamesake(doc, file),
        names: [],
        together: 0,
        changes: 0,
    }));
    const pages = (await context.docs.all()).filter(({ passages }) => passages.length > 0);
    const declarers = declarersByName(await context.code.factsIn([...sources]));
    for (const page of pages) {
        const cited = (0,collections/* unique */.Am)(citedPaths(page, context)).filter((path) => sources.has(path));
        for (const file of cited)
            tie(page.path, file).citation = cited.length > MAX_POINTED_CITATIONS ? 'passing' : 'pointed';
        for (const name of namesIn(page))
            for (const file of declarers.get(name) ?? [])
                tie(page.path, file).names.push(name);
    }
    const docs = new Set(pages.map(({ path }) => path));
    const changes = new Map();
    for (const commit of commits.filter(({ size }) => size <= MAX_COMMIT_FILES)) {
        for (const file of [...commit].filter((path) => sources.has(path))) {
            changes.set(file, (changes.get(file) ?? 0) + 1);
            for (const doc of commit)
                if (docs.has(doc))
                    tie(doc, file).together++;
        }
    }
    return [...ties.values()].map((found) => ({ ...found, changes: changes.get(found.file) ?? 0 }));
}
/** How much speaks for the tie. Each kind of sign is capped, so that two kinds outweigh a lot of one. */
function strengthOf({ doc, citation, isNamesake, names, together, changes }) {
    const cited = citation ? { pointed: 3, passing: 1.5 }[citation] : 0;
    const named = names.length > 0 ? Math.min(6, 1 + 2 * Math.log2(names.length)) : 0;
    const history = together > 1 ? (Math.min(together, 6) * together) / changes : 0;
    const signs = cited + named + history;
    // Examples and instructions for agents touch on much that another page is the home of.
    const weight = (0,doc_kinds/* isAgentFile */.sL)(doc) || (0,file_roles/* roleOfPath */.Xi)(doc) === 'example' ? 0.6 : 1;
    return weight * (isNamesake && signs >= 1 ? signs + 3 : signs);
}
function citedPaths(page, { docs, origin }) {
    const { files } = docs.snapshot;
    const linked = (0,claims/* linkClaims */.U)(page, page.passages, origin).map((claim) => (0,targets/* resolveLink */.nm)(claim, page.path, files, 'github')?.path);
    const written = (0,paths_claims/* pathClaims */.H)(page, page.passages).flatMap((claim) => {
        const target = (0,paths_targets/* resolvePathClaim */.I)(claim, page.path, files);
        // A bare name in a sample or a command is mostly a file of the reader's.
        const isOurs = claim.hasDirectory || claim.place === 'code-span';
        return isOurs && claim.place !== 'sample' ? [(0,collections/* only */.j6)(target?.paths ?? [])] : [];
    });
    return [...linked, ...written].filter((path) => path !== undefined);
}
function namesIn(page) {
    const pattern = /--[\w-]+|(?<![\w/])\/[\w/-]+|[\w$]+/g;
    return (0,collections/* unique */.Am)(page.passages.flatMap((passage) => page.slice(passage).match(pattern) ?? []));
}
function declarersByName(facts) {
    const offered = facts.filter(({ kind, role, internal, name }) => NAMED_KINDS.has(kind) && !internal && role !== 'import' && (0,names/* isDistinctive */.jh)(name));
    const declarers = [...(0,collections/* groupBy */.$z)(offered, ({ name }) => name)].map(([name, group]) => {
        // An index file that passes a name on is not where it is described.
        const own = group.filter(({ role }) => role !== 'export');
        return [name, (0,collections/* unique */.Am)((own.length > 0 ? own : group).map(({ path }) => path))];
    });
    return new Map(declarers.filter(([, files]) => files.length <= MAX_DECLARERS));
}
function isNamesake(doc, file) {
    const stem = (path) => (0,names/* plainName */.MH)((0,paths/* withoutExtension */.wj)((0,paths/* baseName */.Fl)(path))).replace(/s$/, '');
    if (stem(doc) === 'readme')
        return (0,paths/* directoryOf */.jt)(doc) !== '' && (0,paths/* directoryOf */.jt)(doc) === (0,paths/* directoryOf */.jt)(file);
    return stem(doc) !== 'index' && (stem(doc) === stem(file) || stem(doc) === stem((0,paths/* directoryOf */.jt)(file)));
}

;// CONCATENATED MODULE: ./src/cli/init/areas.ts
// Turns ties into areas, and turns on as many as the recent history shows to be quiet.



/** A cited path has this strength, and so do two declared names. */
const MIN_STRENGTH = 3;
const MAX_DOCS = 4;
/** Half of the one in ten that teams put up with, since the future is noisier than the past it was fitted to. */
const NOISE_BUDGET = 0.05;
/** The budget holds for the latest commits as well as for all. */
const LATEST = 100;
/** A shorter history has the budget of one this long. */
const MIN_COMMITS = 20;
/** `commits` is newest first. */
function proposeAreas(ties, commits) {
    const strong = ties
        .filter((tie) => strengthOf(tie) >= MIN_STRENGTH)
        .sort((a, b) => strengthOf(b) - strengthOf(a) || (0,strings/* compare */.UD)(a.doc, b.doc) || (0,strings/* compare */.UD)(a.file, b.file));
    const byFile = (0,collections/* groupBy */.$z)(strong, ({ file }) => file);
    const best = [...byFile.values()].flatMap((group) => group.slice(0, 1));
    const docsOf = new Map(Array.from((0,collections/* groupBy */.$z)(best, ({ doc }) => doc), ([doc, group]) => {
        const files = new Set(group.map(({ file }) => file));
        const others = strong.filter(({ file }) => files.has(file)).map((tie) => tie.doc);
        return [doc, (0,collections/* unique */.Am)([doc, ...others]).slice(0, MAX_DOCS)];
    }));
    const firingsOf = ({ file, doc }) => commits.flatMap((commit, age) => commit.has(file) && !docsOf.get(doc)?.some((path) => commit.has(path)) ? [age] : []);
    const quiet = withinBudget(best, firingsOf, commits.length);
    const areas = [...docsOf].flatMap(([doc, docs]) => [true, false].map((isOn) => {
        const own = best.filter((tie) => tie.doc === doc && quiet.has(tie) === isOn);
        return { docs, ties: own, firings: (0,collections/* unique */.Am)(own.flatMap(firingsOf)).length, isOn };
    }));
    return {
        areas: areas.filter((area) => area.ties.length > 0),
        firings: (0,collections/* unique */.Am)([...quiet].flatMap(firingsOf)).length,
    };
}
/** Takes the files with the most evidence for each firing first, for as long as the noise allows. */
function withinBudget(ties, firingsOf, commits) {
    const fits = (ages) => [Math.min(LATEST, commits), commits].every((span) => ages.filter((age) => age < span).length <= NOISE_BUDGET * Math.max(span, MIN_COMMITS));
    const ranked = ties
        .map((tie) => ({ tie, ages: firingsOf(tie) }))
        .sort((a, b) => strengthOf(b.tie) / (b.ages.length + 1) - strengthOf(a.tie) / (a.ages.length + 1));
    const chosen = new Set();
    let flagged = [];
    for (const { tie, ages } of ranked) {
        const all = (0,collections/* unique */.Am)([...flagged, ...ages]);
        if (!fits(all))
            continue;
        flagged = all;
        chosen.add(tie);
    }
    return chosen;
}

;// CONCATENATED MODULE: ./src/cli/init/infer.ts










const CO_CHANGE_COMMITS = 1000;
const REPLAYED_COMMITS = 300;
/** Reads the last commit, or the working tree before there is one. */
async function inferMapping(original) {
    const [head, origin, config, isShallow] = await Promise.all([
        original.commit('HEAD'),
        (0,git_origin/* readOrigin */.P)(original),
        (0,load/* loadConfig */.Z9)(() => Promise.resolve(undefined)),
        original.isShallow(),
    ]);
    const uncommitted = head === null ? 'worktree' : undefined;
    const request = { repository: original, head, origin, config, failOn: 'never', uncommitted };
    const ledger = new model_ledger/* Ledger */.O();
    return (0,run/* withHead */.V5)(request, ledger, async (repository, revision) => {
        const snapshot = await git_snapshot/* Snapshot */.F.open(repository, revision, ledger);
        const commits = (await git_history/* History */.B.read(snapshot, head)).steps
            .filter(({ parent }) => parent)
            .slice(0, CO_CHANGE_COMMITS)
            .map(({ files }) => new Set(files.map(({ path }) => path)));
        const sources = new Set(snapshot.files.paths.filter(isMappable));
        const ties = await findTies((0,run/* snapshotContext */.OE)(snapshot, request), sources, commits);
        const recent = commits.slice(0, REPLAYED_COMMITS);
        return { ...proposeAreas(ties, recent), replayed: recent.length, isShallow, unread: ledger.gaps.length };
    });
}
/** Manifests are left out, because they change with every dependency. */
function isMappable(path) {
    return (0,read/* mayBeProgram */.dg)(path) && (0,file_roles/* roleOfPath */.Xi)(path) === 'source';
}

// EXTERNAL MODULE: ./src/config/globs.ts
var globs = __webpack_require__(6053);
;// CONCATENATED MODULE: ./src/cli/init/mapping-text.ts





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
function mappingText(mapping) {
    const taken = new Set();
    const tables = (isOn) => mapping.areas
        .filter((area) => area.isOn === isOn)
        .sort((a, b) => (0,strings/* compare */.UD)(a.docs[0] ?? '', b.docs[0] ?? ''))
        .map((area) => tableOf(area, nameFor(area, taken), mapping.replayed));
    const [on, off] = [tables(true), tables(false)];
    const rest = off.length > 0 ? [NOISY, ...off] : on.length > 0 ? [] : [EXAMPLE];
    return [HEADER, ...on, ...rest].join('\n');
}
function summaryOf({ areas, firings, replayed, isShallow, unread }) {
    const on = areas.filter(({ isOn }) => isOn).length;
    const rate = replayed > 0 && on > 0 ? `, which would have flagged ${rateOf(firings, replayed)}` : '';
    return [
        areas.length > 0
            ? `It has ${(0,strings/* plural */.LS)(on, 'area')}${rate}.`
            : 'It has no areas: no doc could be tied to particular code.',
        areas.length > on && `It offers ${(0,strings/* plural */.LS)(areas.length - on, 'noisier area')} in comments.`,
        isShallow && 'This clone is shallow, and a full one would give a better mapping.',
        unread > 0 && `${(0,strings/* plural */.LS)(unread, 'file')} could not be read.`,
    ]
        .filter(Boolean)
        .join(' ');
}
function tableOf({ docs, ties, firings, isOn }, name, replayed) {
    const files = ties
        .toSorted((a, b) => (0,strings/* compare */.UD)(a.file, b.file))
        .map((tie) => `  ${patternFor(tie.file)}, # ${(0,report_escape/* logText */.kc)(reasonsFor(tie))}`);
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
function rateOf(firings, replayed) {
    return `${firings === 0 ? 'none' : `up to ${firings}`} of the last ${(0,strings/* plural */.LS)(replayed, 'commit')}`;
}
function reasonsFor({ citation, isNamesake, names, together, changes }) {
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
function nameFor({ docs: [doc = ''], isOn }, taken) {
    const folders = (0,paths/* withoutExtension */.wj)(doc)
        .replace(/\/(readme|index)$/i, '')
        .split('/');
    const slug = (parts) => (0,collections/* unique */.Am)((0,strings/* wordsOf */.Z9)(parts.join(' ')))
        .join('-')
        .replace(/[^a-z\d-]|^-+|-+$/g, '') || 'docs';
    const short = slug(folders.slice(-1));
    const candidates = isOn ? [short, slug(folders.slice(-2))] : [short, `${short}-busy`];
    let name = candidates.find((candidate) => !taken.has(candidate));
    for (let count = 2; name === undefined || taken.has(name); count++)
        name = `${short}-${count}`;
    taken.add(name);
    return name;
}
/** A TOML string with a pattern for this file. `?` stands for what a pattern would take as syntax. */
function patternFor(path) {
    const isLiteral = !/[*?{}|"]|^!|[+@!]\(/.test(path) && (0,globs/* matcher */.jN)([(0,globs/* normalizePattern */.eP)(path)])(path);
    const pattern = isLiteral ? path : path.replace(/[*{}[\]()|"\\!]|^\s|\s$/g, '?');
    // JSON's escapes are TOML's, except that TOML also forbids a bare DEL.
    return JSON.stringify(pattern).replaceAll('\x7f', '\\u007f');
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/init.ts










async function runInit({ hooks, dryRun }, { directory, stdout }) {
    const repository = await git_repository/* Repository */.L.open(directory);
    const { root } = repository;
    if (root === null)
        throw new errors/* UserError */.yo('init needs a working tree to write to.');
    const files = [
        await mappingFile(repository, root),
        await workflowFile(repository, root),
        ...(hooks ? await hookFiles(root) : []),
    ];
    for (const file of files)
        stdout.write(await settle(root, file, dryRun === true));
    if (!dryRun)
        stdout.write('\nRead the new files, then run `docs-drift doctor` and commit them.\n');
    return terminal/* EXIT */.dc.clean;
}
async function mappingFile(repository, root) {
    const existing = existingAmong(root, load/* CONFIG_PATHS */.iE);
    if (existing !== undefined)
        return { kept: existing };
    const mapping = await inferMapping(repository);
    return { path: load/* CONFIG_NAME */.fA, text: mappingText(mapping), note: summaryOf(mapping) };
}
/** Writes the file if nothing is in its way, and says what happened. */
async function settle(root, file, isDryRun) {
    if ('kept' in file)
        return `Kept ${(0,report_escape/* logText */.kc)(file.kept)}, which is already set up.\n`;
    const { path, text, note, addition = text } = file;
    const obstacle = obstacleTo(root, path);
    if (obstacle)
        return `Did not write ${path}: ${obstacle}. Add this yourself:\n\n${addition}\n`;
    if (isDryRun)
        return `Would write ${path}:\n\n${text}\n`;
    await create(root, path, text);
    return `Wrote ${path}.${note ? ` ${note}` : ''}\n`;
}


/***/ }),

/***/ 1004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ linkClaims),
/* harmony export */   h: () => (/* binding */ splitLink)
/* harmony export */ });
/** A cheap test for passages that are worth parsing for links. */
const MAY_HOLD_LINK = /\][(:]|:\/\/|(href|src|srcset|poster)\s*=/i;
const WEB_ADDRESS = /https?:\/\/[^\s"'`<>()|;\\]+/g;
const TEMPLATED = /[{}$<>*]|%s|\.\.\.(?!\w+\])/;
function linkClaims(page, passages, origin) {
    const candidates = passages.filter((passage) => MAY_HOLD_LINK.test(page.slice(passage)));
    page.prepare(candidates);
    return candidates.flatMap((passage) => {
        const { links, code } = page.inline(passage);
        const addresses = (passage.kind === 'code' ? [passage] : code).flatMap((span) => addressesIn(page, span));
        return [...links, ...addresses].flatMap((link) => {
            const parts = splitLink(page, link, origin);
            return parts
                ? [{ start: link.start, end: link.end, passage, inCode: addresses.includes(link), ...parts }]
                : [];
        });
    });
}
function addressesIn(page, span) {
    return Array.from(page.slice(span).matchAll(WEB_ADDRESS), ({ 0: url, index }) => ({
        url,
        start: span.start + index,
        end: span.start + index + url.length,
    }));
}
/** Undefined for a link that leads elsewhere, or that a template fills in. */
function splitLink(page, link, origin) {
    const { url } = link;
    if (url === '' || TEMPLATED.test(url))
        return undefined;
    const isAbsolute = /^([a-z][\w+.-]*:|\/\/)/i.test(url);
    const lead = isAbsolute ? ownAddress(url, origin) : (/^\/?/.exec(url)?.[0] ?? '');
    if (lead === undefined)
        return undefined;
    const written = page.slice(link);
    const pathEnd = written.search(/[?#]|$/);
    const path = decodeUrl(url.slice(lead.length).replace(/[?#][^]*/, ''));
    const form = isAbsolute ? 'url' : lead ? 'root' : path ? 'relative' : 'self';
    const pathSpan = { start: link.start + Math.min(lead.length, pathEnd), end: link.start + pathEnd };
    const hash = written.indexOf('#');
    if (hash < 0 || !url.includes('#'))
        return { form, path, pathSpan };
    const fragment = decodeUrl(url.slice(url.indexOf('#') + 1));
    return { form, path, pathSpan, fragment, fragmentSpan: { start: link.start + hash, end: link.end } };
}
/** The part of a URL before the path, if it is this repository on a branch. Tags and commits do not drift. */
function ownAddress(url, { addresses, branches }) {
    const match = /^(?:https?:)?\/\/(?:www\.)?([^/]+)\/([^/]+\/[^/?#]+)\/?/i.exec(url);
    if (!match)
        return undefined;
    const [home, host = '', name = ''] = match;
    const isRaw = host.toLowerCase() === 'raw.githubusercontent.com';
    if (!addresses.includes(`${isRaw ? 'github.com' : host}/${name}`.toLowerCase()))
        return undefined;
    const rest = url.slice(home.length);
    if (/^([?#]|$)/.test(rest))
        return home;
    const view = (isRaw ? /^(refs\/heads\/)?/ : /^(-\/)?(blob|tree|raw|edit|blame)\/(refs\/heads\/)?/).exec(rest)?.[0];
    if (view === undefined)
        return undefined;
    const branch = branches.find((candidate) => rest.startsWith(`${candidate}/`, view.length));
    return branch === undefined ? undefined : `${home}${view}${branch}/`;
}
function decodeUrl(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        // A stray percent sign stands for itself.
        return text;
    }
}


/***/ }),

/***/ 4287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YY: () => (/* binding */ pageShownAt),
/* harmony export */   nm: () => (/* binding */ resolveLink),
/* harmony export */   rS: () => (/* binding */ rewriteLink),
/* harmony export */   z1: () => (/* binding */ literalTarget)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);

const PAGE_ENDINGS = ['.md', '.mdx', '.markdown', '/index.md', '/index.mdx', '/_index.md', '/README.md'];
const INDEX_PAGE = /^(readme|_?index)\.(md|mdx|markdown)$/i;
const ASSET_FOLDERS = ['public', 'static'];
/** What a link reaches, tried first as GitHub reads it and then as site generators do. */
function resolveLink(claim, docPath, files, publisher) {
    if (claim.form === 'self')
        return { path: docPath, from: 'directory', isPageUrl: false };
    for (const from of startingPoints(claim, docPath, publisher)) {
        const wanted = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolvePath */ .o1)(directoryFor(from, docPath), claim.path);
        if (wanted === null)
            continue;
        const exact = files.find(wanted);
        if (exact !== undefined && (files.isFile(exact) || publisher === 'github'))
            return { path: exact, from, isPageUrl: false };
        const endings = claim.form === 'url' ? [] : PAGE_ENDINGS;
        const stem = wanted.replace(/\.html?$/, '');
        const page = endings.map((ending) => files.find(stem + ending)).find((path) => path !== undefined);
        if (page !== undefined)
            return { path: page, from, isPageUrl: true };
        if (exact !== undefined)
            return { path: exact, from, isPageUrl: false };
    }
    return undefined;
}
/** Where the link points when it is read as GitHub reads it; null if that is outside the repository. */
function literalTarget(claim, docPath) {
    return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolvePath */ .o1)(claim.form === 'relative' ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(docPath) : '', claim.path);
}
/** The page that is shown for a path: itself, or a directory's README. */
function pageShownAt(path, files) {
    if (files.isFile(path))
        return path;
    const name = files.children(path).find((child) => INDEX_PAGE.test(child));
    return name === undefined ? undefined : ((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolvePath */ .o1)(path, name) ?? undefined);
}
/** The path part of a link to `path`, written in the style of the link that reached `target`. */
function rewriteLink(claim, written, target, docPath, path) {
    let destination = path;
    if (target.isPageUrl) {
        const isHtml = /\.html?$/.test(claim.path);
        const isIndex = INDEX_PAGE.test((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)) && !isHtml;
        destination = isIndex ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(path) : (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutExtension */ .wj)(path) + (isHtml ? '.html' : '');
    }
    let link = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(directoryFor(target.from, docPath), destination) || '.';
    if (link.startsWith('..') && claim.form !== 'relative')
        return undefined;
    if (claim.path.startsWith('./') && !link.startsWith('.'))
        link = `./${link}`;
    if (claim.path.endsWith('/'))
        link += '/';
    if (/%[89a-f][\da-f]/i.test(written))
        link = encodeURI(link);
    else
        link = link.replace(written.includes(' ') ? /[%<>"]/g : /[%<>" ]/g, encodeURIComponent);
    const special = written.includes('(') ? /[#?']/g : /[#?'()]/g;
    return link.replace(special, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
function startingPoints({ form }, docPath, publisher) {
    if (form === 'url')
        return [{ directory: '' }];
    const above = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(docPath);
    if (form === 'relative') {
        return publisher === 'github' ? ['directory'] : ['directory', 'page', ...above.slice(1, -1).map(fixed)];
    }
    // A site's root is some folder above the page, and its assets may be in a folder beside that.
    const assets = above.flatMap((directory) => ASSET_FOLDERS.map((name) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolvePath */ .o1)(directory, name) ?? name));
    return (publisher === 'github' ? ['', ...above] : [...above.toReversed(), ...assets]).map(fixed);
}
function fixed(directory) {
    return { directory };
}
/** With directory URLs, `guide/intro.md` is served as `guide/intro/`, so its links start one level down. */
function directoryFor(from, docPath) {
    if (typeof from === 'object')
        return from.directory;
    return from === 'page' && !INDEX_PAGE.test((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(docPath))
        ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutExtension */ .wj)(docPath)
        : (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(docPath);
}


/***/ }),

/***/ 1487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ pathClaims),
/* harmony export */   u: () => (/* binding */ isShellBlock)
/* harmony export */ });
/* harmony import */ var _doc_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7739);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2068);


const SHELLS = /^(|sh|bash|zsh|fish|shell[\w-]*|console|terminal|sh-session|cmd|bat|powershell|pwsh|ps1?|text|txt|plain(text)?)$/;
const TOKEN = /[^\s`'"“”‘’«»<>|,;=()，。、（）：]+/g;
const PATH = /^(?:\.{1,2}[/\\]|\/)*[\p{L}\p{M}\p{N}_.@+[-][\p{L}\p{M}\p{N}_.@+[\]() /\\-]*$/u;
function isShellBlock(passage) {
    return passage.kind === 'code' && SHELLS.test((0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(passage));
}
function pathClaims(page, passages) {
    page.prepare(passages);
    return passages.flatMap((passage) => {
        const { code, hidden, links } = page.inline(passage);
        // A code span that is a path as a whole may hold spaces and parentheses.
        const wholeSpans = code.filter((span) => /[ (]/.test(page.slice(span)) && /^\S+\/|\.\w+$/.test(page.slice(span)));
        const tokens = Array.from(page.slice(passage).matchAll(TOKEN), ({ 0: token, index }) => trim(token, passage.start + index));
        return [...wholeSpans, ...tokens].flatMap((span) => {
            const codeSpan = code.find((candidate) => (0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .contains */ .gR)(candidate, span.start));
            const isImport = !codeSpan && passage.kind !== 'code' && page.text[span.start] === '@' && (0,_doc_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isAgentFile */ .sL)(page.path);
            const start = isImport ? span.start + 1 : span.start;
            const written = page.text.slice(start, span.end);
            if (!PATH.test(written) || hidden.some((candidate) => (0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .contains */ .gR)(candidate, start)))
                return [];
            const hasDirectory = /[/\\]/.test(written);
            const isCalledFolder = codeSpan && /^`? (directory|folder)\b/.test(page.text.slice(span.end, span.end + 12));
            if (!hasDirectory && !/\.\p{L}\w*$/u.test(written) && !isCalledFolder)
                return [];
            const path = written
                .replace(/\\(?=_)/g, '')
                .replaceAll('\\', '/')
                .replace(/^(\.\/)+|\/$/g, '');
            const link = links.find(({ label }) => (0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .contains */ .gR)(label, start));
            const place = isImport ? 'import' : placeOf(passage, codeSpan, span);
            return path === '' ? [] : [{ start, end: span.end, passage, path, place, hasDirectory, link }];
        });
    });
}
function placeOf(passage, codeSpan, span) {
    if (passage.kind === 'code')
        return isShellBlock(passage) ? 'command' : 'sample';
    if (!codeSpan)
        return 'prose';
    return codeSpan.start < span.start ? 'command' : 'code-span';
}
/** Drops the emphasis and punctuation around a path, and a line number or a fragment after it. */
function trim(token, start) {
    const lead = /^[*[]*/.exec(token)?.[0].length ?? 0;
    const rest = token.slice(lead).replace(/(?<=\w)(:\d[\d:-]*|#.*|::.*)[.:!?*\]]*$/, '');
    let length = rest.length;
    while (length > 0 && '.:!?*]'.includes(rest.charAt(length - 1)))
        length--;
    return { start: start + lead, end: start + lead + length };
}


/***/ }),

/***/ 4858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ resolvePathClaim),
/* harmony export */   w: () => (/* binding */ rewritePath)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);

/** What a path means: from the doc or a folder above it, else any path that ends the same way. */
function resolvePathClaim({ path }, docPath, files) {
    const starts = path.startsWith('/')
        ? ['']
        : (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(docPath).slice(0, path.startsWith('../') ? 1 : undefined);
    for (const from of starts) {
        const wanted = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolvePath */ .o1)(from, path.replace(/^\/+/, ''));
        const found = wanted ? files.find(wanted) : undefined;
        if (found !== undefined)
            return { paths: [found], from };
    }
    const ending = `/${path.normalize('NFC')}`;
    const paths = files
        .named((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path))
        .filter((candidate) => candidate.normalize('NFC').endsWith(ending));
    return paths.length > 0 ? { paths } : undefined;
}
/** The new path of what a claim meant, written from the same place and in the same style. */
function rewritePath(claim, written, target, oldPath, path) {
    const from = target.from ?? oldPath.slice(0, -claim.path.length - 1);
    const staysBare = !claim.path.includes('/') &&
        claim.place !== 'command' &&
        claim.place !== 'import' &&
        (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path) !== (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(oldPath);
    const isRelative = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(path, from) || claim.place === 'import' || written.startsWith('.');
    let text = staysBare && !claim.hasDirectory ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path) : isRelative ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(from, path) : path;
    if (!text.startsWith('../'))
        text = (/^\.?[/\\]/.exec(written)?.[0] ?? '') + text;
    if (/[/\\]$/.test(written))
        text += '/';
    return /\\(?!_)/.test(written) ? text.replaceAll('/', '\\') : text;
}


/***/ }),

/***/ 528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ History)
/* harmony export */ });
/* harmony import */ var _model_ledger_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4920);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(817);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7434);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8922);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6176);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7290);
/* harmony import */ var _file_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4525);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9142);









const RAW_DIFF = ['--raw', '-r', '-z', '--no-abbrev', '--no-renames'];
const STEP_MARK = '\u0001';
/** Which files each commit changed, read with one git process. Contents are read only on request. */
class History {
    tip;
    steps;
    isPartial;
    byPath;
    changes = new Map();
    renames = new Map();
    goneFiles;
    latest;
    constructor(tip, steps, 
    /** Older commits exist that this clone lacks, or that are past the limit. */
    isPartial) {
        this.tip = tip;
        this.steps = steps;
        this.isPartial = isPartial;
        const touches = steps.flatMap((step) => step.files.map((file) => ({ ...file, step })));
        this.byPath = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(touches, ({ path }) => path);
    }
    /** `head` is the commit that the snapshot is, or sits on. */
    static async read(tip, head) {
        if (head === null)
            return new History(tip, [], false);
        const { repository, revision } = tip;
        const format = `--format=${STEP_MARK}%H %P%x09%cI%x09%s`;
        const options = [
            '--first-parent',
            '-m',
            '--root',
            '--no-relative',
            '--encoding=UTF-8',
            `--max-count=${_model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.commits}`,
        ];
        const [log, uncommitted, isShallow] = await Promise.all([
            repository.run(['log', ...RAW_DIFF, ...options, format, head, '--']),
            revision.commit === null ? repository.run(['diff-tree', ...RAW_DIFF, head, revision.tree]) : '',
            repository.isShallow(),
        ]);
        const pending = {
            revision,
            parent: (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .atCommit */ .n)(head),
            date: new Date().toISOString(),
            subject: '',
            files: (0,_change_js__WEBPACK_IMPORTED_MODULE_4__/* .parseRawDiff */ .LP)(uncommitted),
        };
        const commits = `\0${log}`.split(`\0${STEP_MARK}`).slice(1).map(parseCommit);
        const steps = [...(uncommitted ? [pending] : []), ...commits].map((step, index) => ({ ...step, index }));
        return new History(tip, steps, isShallow || steps.at(-1)?.parent !== undefined);
    }
    /** Every path that any step touched. */
    get paths() {
        return [...this.byPath.keys()];
    }
    /** The steps that touched a path, newest first. */
    touchesOf(path) {
        return this.byPath.get(path) ?? [];
    }
    /** As `touchesOf`, going on under the file's earlier names. `since` leaves out the steps newer than it. */
    async lineageOf(path, since = 0) {
        const touches = this.touchesOf(path).filter(({ step }) => step.index >= since);
        const at = touches.findIndex(({ status }) => status === 'added');
        const step = touches[at]?.step;
        if (!step)
            return touches;
        // Asking git costs a process, and a file is hardly ever renamed into another language.
        const mayBeRenamed = step.files.some(({ status, oldPath }) => status === 'deleted' && kindOf(oldPath) === kindOf(path));
        const rename = mayBeRenamed ? (await this.renamesIn(step)).find((file) => file.path === path) : undefined;
        if (!rename)
            return touches.slice(0, at + 1);
        return [
            ...touches.slice(0, at),
            { ...rename, step },
            ...(await this.lineageOf(rename.oldPath, step.index + 1)),
        ];
    }
    renamesIn(step) {
        const { parent, files, revision } = step;
        const mayRename = files.some(({ status }) => status === 'deleted') && files.some(({ status }) => status === 'added');
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .cached */ .PO)(this.renames, step, async () => {
            const changed = parent && mayRename ? await (0,_change_js__WEBPACK_IMPORTED_MODULE_4__/* .changedFiles */ .Y_)(this.tip.repository, parent, revision, this.tip.ledger) : [];
            return changed.filter(({ status }) => status === 'renamed');
        });
    }
    /** What one step changed, with both its snapshots. */
    changeOf(step) {
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .cached */ .PO)(this.changes, step, async () => {
            const files = withRenames(step.files, await this.renamesIn(step));
            return new _change_js__WEBPACK_IMPORTED_MODULE_4__/* .Change */ .lY(this.before(step), this.snapshot(step.revision, step.index), files);
        });
    }
    /** What one step did to some files, given by their paths before it. Its snapshots hold only those. */
    async changeTo(oldPaths, step) {
        const wanted = new Set(oldPaths);
        const isGone = step.files.some(({ status, path }) => status === 'deleted' && wanted.has(path));
        const files = withRenames(step.files, isGone ? await this.renamesIn(step) : []).filter(({ oldPath }) => wanted.has(oldPath));
        const base = this.holding(files.flatMap(({ oldPath, before }) => (before ? [[oldPath, before]] : [])));
        return new _change_js__WEBPACK_IMPORTED_MODULE_4__/* .Change */ .lY(base, this.holding(files.flatMap(({ path, after }) => (after ? [[path, after]] : []))), files);
    }
    /** The repository just before a step. */
    before(step) {
        return this.snapshot(step.parent ?? step.revision, step.index + 1);
    }
    /** Where a file or directory that a step found is today, through every rename since. Undefined if it is gone. */
    async pathToday(path, from) {
        const isFile = this.byPath.has(path);
        const removal = (isFile ? this.touchesOf(path) : this.removalsUnder(path).slice(0, 1)).findLast(({ status, step }) => status === 'deleted' && step.index <= from.index);
        if (!removal || this.tip.files.find(path) !== undefined)
            return this.tip.files.find(path);
        const moved = isFile
            ? (await this.renamesIn(removal.step)).find(({ oldPath }) => oldPath === path)?.path
            : (await this.changeOf(removal.step)).currentPath(path);
        return moved === undefined
            ? undefined
            : this.pathToday(moved, { ...removal.step, index: removal.step.index - 1 });
    }
    /** The deletions of the files that were in a directory, newest first. */
    removalsUnder(directory) {
        const touches = this.gone.filesUnder(directory).flatMap((path) => this.touchesOf(path).slice(0, 1));
        return touches.sort((a, b) => a.step.index - b.step.index);
    }
    /** The files that once existed and do not now. */
    get gone() {
        const entries = () => [...this.byPath].flatMap(([path, [last]]) => last?.status === 'deleted' && last.before ? [[path, last.before]] : []);
        return (this.goneFiles ??= new _file_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .FileTree */ .h(new Map(entries())));
    }
    /** Hands over the text that each touch found, and keeps none. A version that cannot be read is passed over. */
    async scan(touches, receive) {
        const stored = touches.filter(({ before }) => (0,_file_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .isRegularFile */ .Z)(before));
        const ids = stored.map(({ before }) => before?.id ?? '');
        await (0,_blobs_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlobs */ .b)(this.tip.repository, ids, (index, blob) => {
            const text = 'reason' in blob ? undefined : new _model_ledger_js__WEBPACK_IMPORTED_MODULE_8__/* .Ledger */ .O().attempt('', undefined, () => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D)(blob).text);
            if (text !== undefined)
                receive(stored[index], text);
        });
    }
    /** A snapshot that holds only these versions of files, for reading them without listing a whole commit. */
    holding(versions) {
        return this.tip.sibling(this.tip.revision, new _file_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .FileTree */ .h(new Map(versions)));
    }
    /** Steps are mostly visited from new to old, so each snapshot starts from the one before. */
    snapshot(revision, undone) {
        if (this.latest?.undone === undone)
            return this.tip.sibling(revision, this.latest.files);
        const start = this.latest && this.latest.undone <= undone ? this.latest : { undone: 0, files: this.tip.files };
        const entries = new Map(start.files.entries);
        for (const { files } of this.steps.slice(start.undone, undone)) {
            for (const { path, before } of files) {
                if (before)
                    entries.set(path, before);
                else
                    entries.delete(path);
            }
        }
        this.latest = { undone, files: new _file_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .FileTree */ .h(entries) };
        return this.tip.sibling(revision, this.latest.files);
    }
}
/** Puts each rename in the place of the deletion and the addition that it stands for. */
function withRenames(files, renames) {
    const paired = new Set(renames.flatMap(({ path, oldPath }) => [path, oldPath]));
    return [...files.filter(({ path }) => !paired.has(path)), ...renames];
}
function kindOf(path) {
    return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .extensionOf */ .je)(path)
        .replace(/^[cm]?[jt]sx?$/, 'js')
        .replace(/^(mdx|markdown)$/, 'md')
        .replace('yaml', 'yml');
}
function parseCommit(record) {
    const end = record.includes('\0') ? record.indexOf('\0') : record.length;
    const [ids = '', date = '', ...subject] = record.slice(0, end).split('\t');
    const [id = '', parent] = ids.trim().split(' ');
    const raw = record.slice(end + 1).replace(/^\n/, '');
    const files = (0,_change_js__WEBPACK_IMPORTED_MODULE_4__/* .parseRawDiff */ .LP)(raw === '' || raw.endsWith('\0') ? raw : `${raw}\0`);
    return {
        revision: (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .atCommit */ .n)(id),
        parent: parent ? (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .atCommit */ .n)(parent) : undefined,
        date,
        subject: subject.join(' '),
        files,
    };
}


/***/ }),

/***/ 8893:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ requireCommit),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   Ss: () => (/* binding */ resolveRange),
/* harmony export */   tE: () => (/* binding */ localBase),
/* harmony export */   u2: () => (/* binding */ commitMessages)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5189);


const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk'];
const DEEPEN = 'This clone is shallow: run `git fetch --unshallow`, or fetch with a greater depth.';
/** `A..B` and `A...B` both mean what B changed since its merge base with A. */
async function resolveRange(repository, range) {
    const match = /^(.*?)\.{2,3}(.*)$/.exec(range);
    if (!match)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`"${range}" is not a range. Write it as A..B, such as main..HEAD.`);
    const [from, to] = [match[1] || 'HEAD', match[2] || 'HEAD'];
    const [start, head] = await Promise.all([repository.commit(from), repository.commit(to)]);
    if (start === null || head === null)
        throw await unknownRevision(repository, start === null ? from : to);
    const base = await mergeBase(repository, start, head);
    if (base === null) {
        const hint = (await repository.isShallow()) ? ` ${DEEPEN}` : '';
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${from} and ${to} have no commit in common.${hint}`);
    }
    return { base, head };
}
async function requireCommit(repository, revision) {
    const commit = await repository.commit(revision);
    if (commit === null)
        throw await unknownRevision(repository, revision);
    return commit;
}
/** Where local work began: the merge base with the upstream, else with the default branch. */
async function localBase(repository, head) {
    for (const name of ['@{upstream}', ...DEFAULT_BRANCHES]) {
        const other = await repository.commit(name);
        if (other === null)
            continue;
        const base = await mergeBase(repository, other, head);
        if (base !== null)
            return base;
        if (await repository.isShallow())
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Cannot tell where HEAD left ${name}. ${DEEPEN}`);
    }
    return head;
}
/** The name of the branch that changes land on. Failing any other sign, it is the current one. */
async function defaultBranch(repository) {
    for (const name of DEFAULT_BRANCHES) {
        const ref = await repository.ask(['rev-parse', '--verify', '--quiet', '--symbolic-full-name', name]);
        if (ref)
            return ref.replace(/^refs\/(heads|remotes\/origin)\//, '');
    }
    return (await repository.ask(['symbolic-ref', '--quiet', '--short', 'HEAD'])) ?? 'main';
}
/** The messages of the commits in a range, as far as this clone has them. */
async function commitMessages(repository, { base, head }) {
    if (base === head)
        return [];
    return (0,_process_js__WEBPACK_IMPORTED_MODULE_0__/* .nulSeparated */ .$Y)(await repository.run(['log', '-z', '--encoding=UTF-8', '--format=%B', head, `^${base}`, '--']));
}
async function mergeBase(repository, a, b) {
    const base = await repository.ask(['merge-base', a, b]);
    // A shallow clone hides the parents of its oldest commits, even when it has them.
    return base ?? ((await repository.parents(b)).includes(a) ? a : null);
}
async function unknownRevision(repository, revision) {
    const hint = (await repository.isShallow()) ? ` ${DEEPEN}` : '';
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`"${revision}" is not a commit in this repository.${hint}`);
}


/***/ }),

/***/ 9431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   MH: () => (/* binding */ plainName),
/* harmony export */   jh: () => (/* binding */ isDistinctive)
/* harmony export */ });
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);

/** The same for `max_size`, `maxSize`, `MAX_SIZE` and `--max-size`. */
function plainName(name) {
    return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}
/** No one would write it by chance: it joins several words, or is marked as a name. */
function isDistinctive(name) {
    const words = (0,_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(name);
    return name.length >= 5 && !/^__\w+__$/.test(name) && (words.length > 1 || name.startsWith('_'));
}
/** The ways that code may spell a name that a framework derives from it. */
function spellingsOf(name) {
    const words = (0,_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(name);
    const pascal = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
    const camel = pascal.charAt(0).toLowerCase() + pascal.slice(1);
    return [...new Set([name.replace(/^-+/, ''), words.join('_'), words.join('-'), camel, pascal])].filter(Boolean);
}


/***/ })

};
