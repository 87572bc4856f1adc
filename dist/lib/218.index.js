export const id = 218;
export const ids = [218];
export const modules = {

/***/ 1583:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ baselineRequest),
/* harmony export */   Y: () => (/* binding */ withBaselineFlag)
/* harmony export */ });
/** `read` is the config's reader, so that an edit to either file can be tried on any commit. */
function baselineRequest({ baseline, writeBaseline }, read) {
    return { mode: writeBaseline ? 'write' : baseline === false ? 'ignore' : 'apply', read };
}
/** The command with the flag that makes it see the same findings. */
function withBaselineFlag(command, { baseline }) {
    return baseline === false ? `${command} --no-baseline` : command;
}


/***/ }),

/***/ 1218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  beforeCommand: () => (/* binding */ beforeCommand),
  beforeStop: () => (/* binding */ beforeStop)
});

// EXTERNAL MODULE: ./src/engine/check.ts + 8 modules
var check = __webpack_require__(8460);
// EXTERNAL MODULE: ./src/engine/run.ts
var run = __webpack_require__(2515);
// EXTERNAL MODULE: ./src/git/range.ts
var range = __webpack_require__(8893);
// EXTERNAL MODULE: ./src/git/uncommitted.ts
var uncommitted = __webpack_require__(363);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/cli/settings.ts
var cli_settings = __webpack_require__(1957);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(5986);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/code/syntax.ts
var syntax = __webpack_require__(2674);
;// CONCATENATED MODULE: ./src/cli/hook/words.ts

function wordOf(node, variables) {
    const word = evaluate(node, variables);
    if (/^~(\/|$)/.test(node.text))
        return { ...word, text: (0,external_node_os_.homedir)() + word.text.slice(1) };
    const hasBraces = /\{.*(,|\.\.).*\}/.test(node.text.replace(/"[^"]*"|'[^']*'/g, ''));
    return hasBraces ? { ...word, isKnown: false } : word;
}
function evaluate(node, variables, isQuoted = false) {
    const known = (text) => ({ text, isKnown: true });
    switch (node.type) {
        case 'word':
        case 'number':
            return known(node.text.replace(/\\(.)/g, '$1'));
        case 'raw_string':
            return known(node.text.slice(1, -1));
        case 'string_content':
            return known(node.text.replace(/\\([$`"\\])/g, '$1'));
        case 'string':
        case 'concatenation':
        case 'command_name':
            return joinParts(node, variables);
        case 'simple_expansion':
        case 'expansion': {
            const value = variables[node.text.replace(/^\$\{?|\}$/g, '')];
            // Outside quotes the shell would split the value at its spaces.
            if (typeof value === 'string' && (isQuoted || !/\s/.test(value)))
                return known(value);
        }
    }
    return { text: node.text, isKnown: false };
}
function joinParts(node, variables) {
    const isQuoted = node.type === 'string';
    const word = { text: '', isKnown: true };
    let at = Number(isQuoted);
    // The line breaks in a string lie between its parts.
    for (const child of node.namedChildren) {
        const part = evaluate(child, variables, isQuoted);
        word.text += node.text.slice(at, child.startIndex - node.startIndex) + part.text;
        word.isKnown &&= part.isKnown;
        at = child.endIndex - node.startIndex;
    }
    return { ...word, text: word.text + node.text.slice(at, isQuoted ? -1 : undefined) };
}

;// CONCATENATED MODULE: ./src/cli/hook/shell.ts
// Reads a shell command for the programs that it would start. Nothing is run.




const SUBSHELLS = new Set(['subshell', 'command_substitution', 'process_substitution']);
const NOT_RUN = new Set(['heredoc_body', 'function_definition']);
/** Programs that run the rest of their arguments. */
const WRAPPERS = new Set(['command', 'env', 'exec', 'nice', 'nohup', 'sudo', 'time', 'timeout']);
const SHELLS = new Set(['sh', 'bash', 'zsh', 'dash']);
/** The calls in the order in which they would start, on every branch. */
async function callsIn(script, shell) {
    const parse = await (0,syntax/* parserFor */.D)('bash');
    const calls = [];
    for (const call of parse(script, (root) => visit(root, copyOf(shell)))) {
        const inner = scriptGivenTo(call);
        calls.push(...(inner === undefined ? [call] : await callsIn(inner, call)));
    }
    return calls;
}
function changeDirectory(from, to) {
    if (!to.isKnown || to.text === '-')
        return undefined;
    return from === undefined && !(0,external_node_path_.isAbsolute)(to.text) ? undefined : (0,external_node_path_.resolve)(from ?? '', to.text);
}
function visit(node, outer) {
    if (NOT_RUN.has(node.type))
        return [];
    const shell = SUBSHELLS.has(node.type) ? copyOf(outer) : outer;
    const calls = node.namedChildren.flatMap((child) => visit(child, shell));
    if (node.type === 'variable_assignment' && node.parent?.type !== 'command')
        shell_assign(node, shell.variables);
    if (node.type !== 'command')
        return calls;
    const call = callOf(node, shell);
    if (call.program === 'popd')
        shell.directory = undefined;
    if (call.program === 'cd' || call.program === 'pushd') {
        const target = call.args.find(({ text }) => !/^-./.test(text)) ?? { text: (0,external_node_os_.homedir)(), isKnown: true };
        shell.directory = changeDirectory(shell.directory, target);
    }
    return [...calls, call];
}
function callOf(node, shell) {
    const { directory, variables } = copyOf(shell);
    variables.PWD = directory;
    const words = [...node.childrenForFieldName('name'), ...node.childrenForFieldName('argument')].map((word) => wordOf(word, variables));
    for (const child of node.namedChildren)
        if (child.type === 'variable_assignment')
            shell_assign(child, variables);
    const nextProgram = () => words.shift()?.text.replace(/^.*[/\\]|\.exe$/g, '') ?? '';
    let program = nextProgram();
    while (WRAPPERS.has(program)) {
        while (/^(-|\d|\w+=)/.test(words[0]?.text ?? '')) {
            const [name = '', ...value] = words.shift()?.text.split('=') ?? [];
            if (name === '-u')
                words.shift();
            if (value.length > 0)
                variables[name] = value.join('=');
        }
        program = nextProgram();
    }
    return { program, args: words, directory, variables };
}
function shell_assign(node, variables) {
    const value = node.childForFieldName('value');
    const word = value ? wordOf(value, variables) : { text: '', isKnown: true };
    variables[node.childForFieldName('name')?.text ?? ''] = word.isKnown ? word.text : undefined;
}
function scriptGivenTo({ program, args }) {
    if (program === 'eval')
        return args.map(({ text }) => text).join(' ');
    const at = SHELLS.has(program) ? args.findIndex(({ text }) => /^-[a-z]*c[a-z]*$/.test(text)) : -1;
    return at < 0 ? undefined : args[at + 1]?.text;
}
function copyOf({ directory, variables }) {
    return { directory, variables: { ...variables } };
}

;// CONCATENATED MODULE: ./src/cli/hook/git-calls.ts


const SUBCOMMANDS = ['add', 'commit', 'mv', 'reset', 'restore', 'rm'];
const LOCATION_OPTIONS = new Map([
    ['--git-dir', 'GIT_DIR'],
    ['--work-tree', 'GIT_WORK_TREE'],
]);
const GLOBALS_WITH_VALUE = new Set(['-C', '-c', '--namespace', '--config-env', ...LOCATION_OPTIONS.keys()]);
const LONG_NAMES = {
    add: {
        A: 'all',
        u: 'update',
        f: 'force',
        n: 'dry-run',
        N: 'intent-to-add',
        p: 'patch',
        i: 'interactive',
        e: 'patch',
    },
    commit: {
        a: 'all',
        i: 'include',
        o: 'only',
        p: 'patch',
        h: 'help',
        m: 'message',
        F: 'file',
        t: 'template',
        C: 'reuse-message',
        c: 'reedit-message',
    },
    mv: { n: 'dry-run' },
    reset: { p: 'patch' },
    restore: { S: 'staged', p: 'patch', s: 'source' },
    rm: { n: 'dry-run' },
};
const TAKES_VALUE = /^(message|file|template|re(use|edit)-message|fixup|squash|author|date|cleanup|trailer|pathspec-from-file|source|chmod)$/;
const CHANGES_NOTHING = ['dry-run', 'help', 'short', 'porcelain', 'long'];
function gitCallOf({ program, args, variables, directory: start }) {
    if (program !== 'git')
        return undefined;
    const words = [...args];
    const given = { ...variables };
    let directory = start;
    while (words[0]?.text.startsWith('-')) {
        const [name, attached] = splitOption(words.shift()?.text ?? '');
        if (name === '--help' || name === '--version')
            return undefined;
        const value = attached === undefined && GLOBALS_WITH_VALUE.has(name) ? words.shift() : undefined;
        if (name === '-C' && value)
            directory = changeDirectory(directory, value);
        const variable = LOCATION_OPTIONS.get(name);
        if (variable)
            given[variable] = attached ?? value?.text;
    }
    const name = words.shift()?.text.replace(/^stage$/, 'add');
    const subcommand = SUBCOMMANDS.find((known) => known === name);
    if (!subcommand)
        return undefined;
    const { options, operands } = parseArguments(words, LONG_NAMES[subcommand]);
    if (CHANGES_NOTHING.some((option) => options.has(option)))
        return undefined;
    const location = Object.fromEntries([...LOCATION_OPTIONS.values(), 'GIT_INDEX_FILE'].map((key) => [
        key,
        given[key] && (0,external_node_path_.resolve)(directory ?? '', given[key]),
    ]));
    return { subcommand, directory, location, variables, options, operands };
}
function parseArguments(words, longNames) {
    const options = new Map();
    const operands = [];
    const note = (name, attached) => {
        const value = TAKES_VALUE.test(name) ? (attached ?? words.shift()?.text) : undefined;
        options.set(name, [...(options.get(name) ?? []), value ?? '']);
    };
    for (let word = words.shift(); word; word = words.shift()) {
        const { text } = word;
        if (text === '--')
            operands.push(...words.splice(0));
        else if (text.startsWith('--'))
            note(...splitOption(text.slice(2)));
        else if (!/^-./.test(text))
            operands.push(word);
        else {
            for (let at = 1; at < text.length; at++) {
                const name = longNames[text.charAt(at)] ?? text.charAt(at);
                note(name, text.slice(at + 1) || undefined);
                // In `-Skey` and `-uall` too, the rest of the word is a value.
                if (TAKES_VALUE.test(name) || name === 'S' || name === 'u')
                    break;
            }
        }
    }
    return { options, operands };
}
function splitOption(text) {
    const at = text.indexOf('=');
    return at < 0 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}

;// CONCATENATED MODULE: ./src/cli/hook/commits.ts









/** The commits that a shell command would make, leaving out those that opt out of the check. */
async function plannedCommits(command, directory) {
    const calls = (await callsIn(command, { directory, variables: process.env })).flatMap((call) => gitCallOf(call) ?? []);
    const plans = new Map();
    for (const call of throughLastCommit(calls)) {
        if (call.directory === undefined || !(0,external_node_fs_.existsSync)(call.directory))
            throw new errors/* UserError */.yo(`Cannot tell in which repository \`git ${call.subcommand}\` would run.`);
        const repository = await repositoryAt(call.directory, call.location);
        if (!repository)
            continue;
        const { steps } = (0,collections/* cached */.PO)(plans, repository.gitDirectory, () => ({ repository, steps: [] }));
        steps.push({ ...call, prefix: repository.prefix });
    }
    const wanted = [];
    for (const { repository, steps } of plans.values()) {
        const commits = steps.filter(({ subcommand }) => subcommand === 'commit');
        const skips = await Promise.all(commits.map((commit) => optsOut(commit, repository, command)));
        if (commits.length > 0 && !skips.includes(true))
            wanted.push({ repository, steps: throughLastCommit(steps) });
    }
    return wanted;
}
/** Undefined where there is no working tree to check. */
async function repositoryAt(directory, env) {
    const repository = await git_repository/* Repository */.L.open(directory, env).catch((error) => {
        if (error instanceof errors/* UserError */.yo && error.message.endsWith('is not in a git repository.'))
            return undefined;
        throw error;
    });
    return repository?.root ? repository : undefined;
}
function throughLastCommit(calls) {
    return calls.slice(0, calls.findLastIndex(({ subcommand }) => subcommand === 'commit') + 1);
}
async function optsOut(commit, repository, command) {
    if ((0,check/* isSkippedBy */.sE)(commit.variables))
        return true;
    return (await messageOf(commit, repository, command)).includes(check/* SKIP_TOKEN */.iQ);
}
/** Text that holds the commit's message, and may hold more. */
async function messageOf({ options, directory = '' }, repository, command) {
    const given = options.get('message')?.join('\n');
    // A variable, a file or standard input may be filled by another part of the command.
    if (given !== undefined)
        return /^\$\{?\w+\}?$/.test(given) ? command : given;
    const [file] = options.get('file') ?? [];
    if (file !== undefined)
        return command + (await (0,promises_.readFile)((0,external_node_path_.resolve)(directory, file), 'utf8').catch(() => ''));
    const [reused = options.has('amend') ? 'HEAD' : undefined] = options.get('reuse-message') ?? options.get('reedit-message') ?? [];
    const source = reused === undefined ? null : await repository.commit(reused);
    return source === null ? '' : repository.run(['log', '-1', '--format=%B', source, '--']);
}

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/fix/write.ts
var write = __webpack_require__(3376);
// EXTERNAL MODULE: ./src/model/version.ts
var version = __webpack_require__(2621);
// EXTERNAL MODULE: ./src/text/hash.ts
var hash = __webpack_require__(5823);
;// CONCATENATED MODULE: ./src/cli/hook/memory.ts






const MAX_RESULTS = 20;
const resultsSchema = dist/* array */.YOg(dist/* object */.Ikc({ key: dist/* string */.YjP(), drift: dist/* nullable */.mee(dist/* string */.YjP()) }));
/** The latest results for one working tree. Losing them costs only a second check, so nothing here fails. */
class Memory {
    file;
    key;
    /** `inputs` is everything that the result depends on. */
    constructor({ gitDirectory }, inputs) {
        const text = JSON.stringify([version/* VERSION */.x, inputs], (_, value) => value instanceof RegExp ? String(value) : value);
        this.file = (0,external_node_path_.join)(gitDirectory, 'docs-drift', 'hook-results.json');
        this.key = (0,hash/* hashOf */.q)(text);
    }
    /** The report of the drift, null if there was none, and undefined if these inputs are new. */
    async recall() {
        return (await this.read()).find(({ key }) => key === this.key)?.drift;
    }
    async keep(drift) {
        const results = [{ key: this.key, drift }, ...(await this.read())].slice(0, MAX_RESULTS);
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(this.file), { recursive: true })
            .then(() => (0,write/* replaceFile */.f)(this.file, JSON.stringify(results)))
            .catch(() => undefined);
    }
    read() {
        return (0,promises_.readFile)(this.file, 'utf8')
            .then((text) => dist/* parse */.qgA(resultsSchema, JSON.parse(text)))
            .catch(() => []);
    }
}

// EXTERNAL MODULE: ./src/git/process.ts
var git_process = __webpack_require__(5189);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/cli/hook/rehearsal.ts
// The hook runs before the command does, so the command's staging is acted out on a copy of the index.





const UNFORESEEABLE = ['patch', 'interactive', 'pathspec-from-file', 'source'];
const ADD_OPTIONS = ['all', 'update', 'force', 'intent-to-add', 'no-all', 'ignore-removal'];
/** Leaves in the index the tree of the last commit that these steps would make, and returns its id. */
async function rehearse(index, steps, headTree) {
    let committed = headTree;
    const onDisk = [];
    for (const step of steps) {
        await requireForeseeable(index, step);
        const { subcommand, options, operands } = step;
        if (subcommand === 'mv' || (subcommand === 'rm' && !options.has('cached')))
            onDisk.push(step);
        else
            await stage(index, step);
        if (subcommand !== 'commit')
            continue;
        // The files have not really moved or gone, so staging from the disk would undo these if they came first.
        for (const earlier of onDisk)
            await stage(index, earlier);
        const staged = await index.writeTree();
        const isPartial = options.has('only') || (operands.length > 0 && !options.has('include'));
        if (isPartial) {
            await index.git(['read-tree', committed]);
            if (operands.length > 0)
                await onPaths(index, step, ['reset', '--quiet', staged]);
        }
        committed = isPartial ? await index.writeTree() : staged;
        if (isPartial && step !== steps.at(-1))
            await index.git(['read-tree', staged]);
    }
    return committed;
}
async function requireForeseeable({ repository }, { subcommand, options, operands }) {
    const first = operands[0]?.text ?? 'HEAD';
    const resetsToOtherCommit = subcommand === 'reset' && first !== 'HEAD' && (await repository.commit(first)) !== null;
    const unknown = UNFORESEEABLE.find((option) => options.has(option))?.replace(/^/, '--') ??
        (resetsToOtherCommit ? first : operands.find(({ isKnown }) => !isKnown)?.text);
    if (unknown !== undefined)
        throw new errors/* UserError */.yo(`Cannot tell what \`git ${subcommand} ${unknown}\` would leave to commit.`);
}
async function stage(index, step) {
    const { subcommand, options, operands } = step;
    if (subcommand === 'mv')
        await move(index, step);
    else if (subcommand === 'rm')
        await onPaths(index, step, ['rm', '--cached', '-r', '--force', '--quiet']);
    else if (subcommand === 'add') {
        const flags = ADD_OPTIONS.filter((name) => options.has(name)).map((name) => `--${name}`);
        await onPaths(index, step, ['add', ...flags]);
    }
    else if (subcommand === 'commit') {
        if (options.has('all') || operands.length > 0)
            await onPaths(index, step, ['add', '--update']);
    }
    else if (subcommand === 'reset' ? !options.has('soft') : options.has('staged')) {
        // Given paths, `git reset` moves no ref.
        const paths = operands.filter(({ text }) => text !== 'HEAD');
        const all = [{ text: ':/', isKnown: true }];
        await onPaths(index, { ...step, operands: paths.length > 0 ? paths : all }, ['reset', '--quiet']);
    }
}
/** Passes over a path that git refuses: an earlier part of the command may be about to create it. */
async function onPaths({ git }, { prefix, operands }, args) {
    const run = (paths) => git(['-C', `./${prefix}`, ...args, '--', ...paths]);
    const paths = operands.map(({ text }) => text);
    const rethrowUnlessAboutPath = (error) => {
        if (!/did not match any file|paths are ignored/.test(String(error)))
            throw error;
    };
    try {
        await run(paths);
    }
    catch (error) {
        rethrowUnlessAboutPath(error);
        for (const path of paths)
            await run([path]).catch(rethrowUnlessAboutPath);
    }
}
async function move({ git, root }, { prefix, operands }) {
    const sources = operands.map(({ text }) => pathIn(root, prefix, text));
    const target = sources.pop() ?? '';
    const entriesAt = async (path) => (0,git_process/* nulSeparated */.$Y)(await git(['ls-files', '--stage', '-z', '--', `:(literal)${path || '.'}`]));
    const isInto = sources.length > 1 ||
        operands.at(-1)?.text.endsWith('/') === true ||
        (0,external_node_fs_.statSync)((0,external_node_path_.join)(root, target), { throwIfNoEntry: false })?.isDirectory() === true;
    for (const source of sources) {
        const destination = isInto ? external_node_path_.posix.join(target, (0,paths/* baseName */.Fl)(source)) : target;
        const records = (await entriesAt(source)).flatMap((entry) => {
            const end = entry.indexOf('\t') + 1;
            // Mode 0 takes an entry out.
            return [
                entry.replace(/^\d+/, '0'),
                entry.slice(0, end) + destination + entry.slice(end + source.length),
            ];
        });
        await git(['update-index', '-z', '--index-info'], records.map((record) => `${record}\0`).join(''));
    }
}
function pathIn(root, prefix, written) {
    return (0,external_node_path_.relative)(root, (0,external_node_path_.resolve)(root, prefix, written)).replaceAll(external_node_path_.sep, '/');
}

;// CONCATENATED MODULE: ./src/cli/hook/events.ts










const PASS = { outcome: 'pass', message: '' };
const COMMIT_ADVICE = `No part of the command ran. Update these docs in a command of their own, stage them, and commit again.
If they are right as they stand, tell the user why and put ${check/* SKIP_TOKEN */.iQ} in the commit message.`;
const STOP_ADVICE = `Update these docs, then run \`docs-drift check\` to confirm.
If they are right as they stand, or the change is not yours, tell the user so.`;
/** Blocks a shell command that would commit drift. */
async function beforeCommand(command, directory, options) {
    const verdicts = [];
    for (const plan of await plannedCommits(command, directory))
        verdicts.push(await judgeCommit(plan, options));
    const blocked = verdicts.find(({ outcome }) => outcome === 'block');
    if (blocked)
        return framed('this commit would leave the docs wrong.', blocked, COMMIT_ADVICE);
    return verdicts.find(({ outcome }) => outcome === 'error') ?? PASS;
}
/** Sends the agent back to the working tree's drift, once for each content. */
async function beforeStop(directory, options) {
    const repository = await repositoryAt(directory);
    if (!repository)
        return PASS;
    const head = await repository.commit('HEAD');
    const base = head && (await (0,range/* localBase */.tE)(repository, head));
    const tree = await (0,uncommitted/* withCaptured */.p)(repository, 'worktree', ({ revision }) => Promise.resolve(revision.tree));
    const verdict = await judge({ repository, base, head, uncommitted: 'worktree' }, tree, options);
    if (verdict.isRemembered)
        return PASS;
    return verdict.outcome === 'block'
        ? framed('the changes here leave the docs wrong.', verdict, STOP_ADVICE)
        : verdict;
}
async function judgeCommit({ repository, steps }, options) {
    const head = await repository.commit('HEAD');
    const first = steps.find(({ subcommand }) => subcommand === 'commit');
    const base = head && first?.options.has('amend') ? await baseOfAmend(repository, head) : head;
    const headTree = (await (0,run/* revisionOf */.DT)(repository, head)).tree;
    return (0,uncommitted/* withScratchIndex */.L)(repository, async (index) => {
        const staged = await index.writeTree().catch(() => undefined);
        const tree = await rehearse(index, steps, headTree);
        const command = tree === staged && base === head ? 'docs-drift check --staged' : 'docs-drift check';
        const scope = { repository: index.repository, base, head, command, messages: [] };
        return judge({ ...scope, uncommitted: 'index' }, tree, options);
    });
}
/** An amended commit is judged whole, unless a shallow clone lacks its parent. */
async function baseOfAmend(repository, head) {
    const [parent] = await repository.parents(head);
    return parent === undefined ? null : ((await repository.commit(parent)) ?? head);
}
async function judge(scope, tree, options) {
    const { repository, base, head, uncommitted, command } = scope;
    // The agent moves about, so `--config` is taken from the root.
    const settings = await (0,cli_settings/* readSettings */.s)(repository, head, options, repository.root ?? '.');
    const { config, origin, failOn } = settings;
    const baseline = (await settings.baseline.read?.(model_report/* BASELINE_PATH */.C))?.toString();
    const memory = new Memory(repository, {
        baseline,
        tree,
        base,
        uncommitted,
        command,
        config,
        origin,
        failOn,
    });
    const known = await memory.recall();
    if (known !== undefined)
        return { ...(known === null ? PASS : { outcome: 'block', message: known }), isRemembered: true };
    const { report } = await (0,check/* check */.z6)({ ...settings, ...scope });
    const text = (0,report_text/* renderText */.S)(report, { color: false, directory: '' });
    if (report.skipped !== null)
        return PASS;
    if (!report.blocking_error && report.incomplete.length > 0)
        return { outcome: 'error', message: `docs-drift: some docs were not checked.\n\n${text}` };
    await memory.keep(report.blocking_error ? text : null);
    return report.blocking_error ? { outcome: 'block', message: text } : PASS;
}
function framed(problem, verdict, advice) {
    return { ...verdict, message: `docs-drift: ${problem}\n\n${verdict.message}\n${advice}\n` };
}


/***/ }),

/***/ 1957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ configReader),
/* harmony export */   s: () => (/* binding */ readSettings)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1803);
/* harmony import */ var _engine_config_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1498);
/* harmony import */ var _git_origin_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3824);
/* harmony import */ var _model_severity_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1502);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1583);







/** The config is the working tree's, so that an edit to it can be tried on any range. Else it is `head`'s. */
async function readSettings(repository, head, options, directory) {
    const [config, origin] = await Promise.all([
        readConfig(repository, head, options.config, directory),
        (0,_git_origin_js__WEBPACK_IMPORTED_MODULE_5__/* .readOrigin */ .P)(repository),
    ]);
    const baseline = (0,_baseline_js__WEBPACK_IMPORTED_MODULE_6__/* .baselineRequest */ .H)(options, configReader(repository, head));
    return {
        repository,
        config,
        origin,
        baseline,
        failOn: options.failOn ?? config.fail_on ?? _model_severity_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_THRESHOLD */ .aV,
    };
}
async function readConfig(repository, head, given, directory) {
    const path = given === undefined ? given : fromRoot(repository.root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(directory), given));
    return (0,_config_load_js__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z9)(configReader(repository, head), path);
}
/** Reads from the working tree, and where nothing is checked out, from `head` as well. */
function configReader(repository, head) {
    const { root, gitDirectory } = repository;
    const onDisk = (0,_config_load_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOnDisk */ .Ed)(root ?? gitDirectory);
    if (repository.isCheckedOut || head === null)
        return onDisk;
    const committed = (0,_engine_config_source_js__WEBPACK_IMPORTED_MODULE_3__/* .filesAtCommit */ .a)(repository, head);
    return async (path) => {
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path))
            return onDisk(path);
        return (root === null ? undefined : await onDisk(path)) ?? committed(path);
    };
}
/** As a path of the repository if it is inside it. */
function fromRoot(root, file) {
    const path = root === null ? file : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, file);
    return path.startsWith('..') || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) ? file : path.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/');
}


/***/ })

};
