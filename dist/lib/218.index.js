export const id = 218;
export const ids = [218];
export const modules = {

/***/ 7336:
/***/ (function (module) {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 5462:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ assetPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);


/** The path of a file shipped in dist/, whether this module runs from `dist/lib` or from `src`. */
function assetPath(name) {
    const here = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url));
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(here), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(here) === 'src' ? 'dist' : '', name);
}


/***/ }),

/***/ 1583:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  beforeCommand: () => (/* binding */ beforeCommand),
  beforeStop: () => (/* binding */ beforeStop)
});

// EXTERNAL MODULE: ./src/engine/check.ts
var check = __webpack_require__(3326);
// EXTERNAL MODULE: ./src/engine/request.ts
var request = __webpack_require__(7915);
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
// EXTERNAL MODULE: ./src/engine/fingerprint.ts
var fingerprint = __webpack_require__(178);
// EXTERNAL MODULE: ./src/fix/write.ts
var write = __webpack_require__(3376);
;// CONCATENATED MODULE: ./src/cli/hook/memory.ts





const MAX_RESULTS = 20;
const resultsSchema = dist/* array */.YOg(dist/* object */.Ikc({ key: dist/* string */.YjP(), drift: dist/* nullable */.mee(dist/* string */.YjP()) }));
/** The latest results for one working tree. Losing them costs only a second check, so nothing here fails. */
class Memory {
    file;
    key;
    /** `inputs` is everything that the result depends on. */
    constructor({ gitDirectory }, inputs) {
        this.file = (0,external_node_path_.join)(gitDirectory, 'docs-drift', 'hook-results.json');
        this.key = (0,fingerprint/* fingerprintOf */.a)(inputs);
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
    const headTree = (await (0,request/* revisionOf */.D)(repository, head)).tree;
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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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


/***/ }),

/***/ 2674:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parserFor)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _assets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5462);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7206);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(817);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7434);








let runtime;
const parsers = new Map();
function parserFor(grammar) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(parsers, grammar, () => loadParser(grammar));
}
async function loadRuntime() {
    // Otherwise V8 optimises each grammar in the background, and the process waits for that to exit.
    (0,node_v8__WEBPACK_IMPORTED_MODULE_2__.setFlagsFromString)('--liftoff-only');
    const url = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)((0,_assets_js__WEBPACK_IMPORTED_MODULE_4__/* .assetPath */ .Q)('wasm/web-tree-sitter.js')).href;
    const treeSitter = (await import(/* webpackIgnore: true */ url));
    await treeSitter.Parser.init();
    return treeSitter;
}
async function loadParser(grammar) {
    const [{ Language, Parser }, packed] = await Promise.all([
        (runtime ??= loadRuntime()),
        (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,_assets_js__WEBPACK_IMPORTED_MODULE_4__/* .assetPath */ .Q)(`wasm/${grammar}.wasm.gz`)),
    ]);
    const parser = new Parser().setLanguage(await Language.load((0,node_zlib__WEBPACK_IMPORTED_MODULE_3__.gunzipSync)(packed)));
    return (text, read) => {
        const deadline = Date.now() + _model_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.parseMilliseconds;
        const tree = parser.parse(text, null, { progressCallback: () => Date.now() > deadline });
        if (!tree) {
            parser.reset();
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UnreadableError */ .Gy(`parsing it took more than ${_model_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.parseMilliseconds / 1000} seconds`);
        }
        try {
            return read(tree.rootNode);
        }
        catch (error) {
            throw error instanceof RangeError ? new _model_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UnreadableError */ .Gy('it is nested too deeply') : error;
        }
        finally {
            tree.delete();
        }
    };
}


/***/ }),

/***/ 3326:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iQ: () => (/* binding */ SKIP_TOKEN),
/* harmony export */   sE: () => (/* binding */ isSkippedBy),
/* harmony export */   z6: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _git_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7290);
/* harmony import */ var _git_range_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8893);
/* harmony import */ var _git_snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9142);
/* harmony import */ var _model_ledger_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4920);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7915);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3866);






const SKIP_TOKEN = '[skip-docs-check]';
/** Finds the claims that held at the base and are broken at the head. */
async function check(request) {
    const { base, head, code, failOn, command = 'docs-drift check' } = request;
    const ledger = new _model_ledger_js__WEBPACK_IMPORTED_MODULE_5__/* .Ledger */ .O();
    const run = { base, head, failOn, command };
    const skipped = await reasonToSkip(request);
    if (skipped !== undefined)
        return { report: (0,_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .buildReport */ .F)([], ledger, { ...run, skipped }), edits: [] };
    return (0,_request_js__WEBPACK_IMPORTED_MODULE_3__/* .withHead */ .V)(request, ledger, async (repository, revision) => {
        if (code) {
            const { judgeOtherCode } = await Promise.all(/* import() */[__webpack_require__.e(480), __webpack_require__.e(258), __webpack_require__.e(820), __webpack_require__.e(107), __webpack_require__.e(99), __webpack_require__.e(368), __webpack_require__.e(309)]).then(__webpack_require__.bind(__webpack_require__, 3309));
            return judgeOtherCode(await _git_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .Snapshot */ .F.open(repository, revision, ledger), code, request, run);
        }
        // Loading the checks takes longer than running them on most changes, so git lists the change meanwhile.
        const [change, { judgeChange }] = await Promise.all([
            _git_change_js__WEBPACK_IMPORTED_MODULE_0__/* .Change */ .lY.between(repository, await (0,_request_js__WEBPACK_IMPORTED_MODULE_3__/* .revisionOf */ .D)(repository, base), revision, ledger),
            Promise.all(/* import() */[__webpack_require__.e(480), __webpack_require__.e(258), __webpack_require__.e(820), __webpack_require__.e(107), __webpack_require__.e(99), __webpack_require__.e(368)]).then(__webpack_require__.bind(__webpack_require__, 4368)),
        ]);
        return judgeChange(change, request, run);
    });
}
/** The environment asks for no check. */
function isSkippedBy(environment) {
    return /^(1|true)$/i.test(environment.DOCS_DRIFT_SKIP ?? '');
}
async function reasonToSkip(request) {
    const { skip, messages, repository, base, head, code } = request;
    if (skip !== undefined)
        return skip;
    if (isSkippedBy(process.env))
        return 'DOCS_DRIFT_SKIP is set';
    const texts = messages ?? (base && head && !code ? await (0,_git_range_js__WEBPACK_IMPORTED_MODULE_1__/* .commitMessages */ .u2)(repository, { base, head }) : []);
    return texts.some((text) => text.includes(SKIP_TOKEN)) ? `a commit message has ${SKIP_TOKEN}` : undefined;
}


/***/ }),

/***/ 1498:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ filesAtCommit)
/* harmony export */ });
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1803);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7206);
/* harmony import */ var _git_blobs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6176);
/* harmony import */ var _git_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5189);




/** Reads config files from a commit, for clones with no files checked out and for a base branch's settings. */
function filesAtCommit(repository, commit) {
    const list = async (paths) => {
        const output = await repository.run([
            'ls-tree',
            '-z',
            '--full-tree',
            commit,
            '--',
            ...paths.map((path) => `:(literal)${path}`),
        ]);
        const files = (0,_git_process_js__WEBPACK_IMPORTED_MODULE_2__/* .nulSeparated */ .$Y)(output).filter((record) => record.startsWith('100'));
        return new Map(files.map((record) => [record.slice(record.indexOf('\t') + 1), record.slice(12, record.indexOf('\t'))]));
    };
    // One question to git settles all the usual places, which are mostly empty.
    let likely;
    return async (path) => {
        const id = (await (_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFIG_PATHS */ .iE.includes(path) ? (likely ??= list(_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFIG_PATHS */ .iE)) : list([path]))).get(path);
        let content;
        let reason;
        await (0,_git_blobs_js__WEBPACK_IMPORTED_MODULE_1__/* .readBlobs */ .b)(repository, id === undefined ? [] : [id], (_, blob) => {
            if ('reason' in blob)
                reason = blob.reason;
            else
                content = blob;
        });
        if (reason !== undefined)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Cannot read ${path}: ${reason}.`);
        return content;
    };
}


/***/ }),

/***/ 8166:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   hz: () => (/* binding */ byPlace),
/* harmony export */   xs: () => (/* binding */ withoutSubject)
/* harmony export */ });
/* harmony import */ var _model_severity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1502);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);
/* harmony import */ var _text_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5823);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(137);




function withoutSubject(finding) {
    const shown = { ...finding };
    delete shown.subject;
    return shown;
}
/** Applies the config's severities, drops repeats, and gives each finding its place and its id. */
function settle(drafts, { checks }) {
    const enabled = drafts.flatMap((draft) => {
        const severity = checks[draft.check] ?? draft.severity;
        return severity === 'off' ? [] : [{ ...draft, severity }];
    });
    const seen = new Map();
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .pD)(enabled.sort(byPlace), placeOf).map((finding) => {
        // No line number goes into the id, so it survives edits elsewhere in the page.
        const identity = JSON.stringify([finding.check, finding.doc.path, finding.doc.text, finding.subject]);
        const repeat = seen.get(identity) ?? 0;
        seen.set(identity, repeat + 1);
        const id = (0,_text_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .hashOf */ .q)(`${identity}${repeat}`, 12);
        const { check, severity, message, doc, evidence, fix, ...details } = finding;
        return { id, check, severity, message, doc, evidence, fix, ...details };
    });
}
/** Two checks may object to the same text. The first in order speaks for both. */
function placeOf({ check, doc, subject }) {
    return JSON.stringify([
        doc.path,
        doc.line,
        doc.column,
        subject === undefined && doc.text ? '' : [check, subject],
    ]);
}
function byPlace(a, b) {
    return ((0,_text_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .compare */ .UD)(a.doc.path, b.doc.path) ||
        a.doc.line - b.doc.line ||
        a.doc.column - b.doc.column ||
        Number(b.fix?.safe ?? false) - Number(a.fix?.safe ?? false) ||
        _model_severity_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.indexOf(a.severity) - _model_severity_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.indexOf(b.severity) ||
        (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .compare */ .UD)(a.subject ?? '', b.subject ?? ''));
}


/***/ }),

/***/ 178:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ fingerprintOf)
/* harmony export */ });
/* harmony import */ var _model_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2621);
/* harmony import */ var _text_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5823);


/** Equal for two runs of the same release on the same inputs. */
function fingerprintOf(inputs, digits) {
    // JSON would write every pattern in a config as `{}`.
    const json = JSON.stringify([_model_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION */ .x, inputs], (_, value) => value instanceof RegExp ? String(value) : value);
    return (0,_text_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .hashOf */ .q)(json, digits);
}


/***/ }),

/***/ 3866:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ buildReport)
/* harmony export */ });
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1300);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(817);
/* harmony import */ var _model_severity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1502);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8166);




function buildReport(all, ledger, run) {
    const findings = mostSevere(all, ledger).map(_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutSubject */ .xs);
    const count = (severity) => findings.filter((finding) => finding.severity === severity).length;
    const blocks = findings.some(({ check, severity }) => (0,_model_severity_js__WEBPACK_IMPORTED_MODULE_1__/* .reaches */ .O6)(severity, run.failOn) && (check !== 'semantic' || run.modelBlocks));
    const incomplete = ledger.gaps;
    return {
        schema_version: 1,
        base: run.base,
        head: run.head,
        drift_verdict: blocks ? 'warn' : findings.length > 0 ? 'telemetry' : 'clean',
        safe_to_commit: !blocks,
        blocking_error: blocks,
        review_recommended: findings.length > 0 || incomplete.length > 0,
        recommended_next_command: nextCommand(findings, run.command),
        skipped: run.skipped ?? null,
        incomplete,
        summary: {
            critical: count('critical'),
            high: count('high'),
            medium: count('medium'),
            low: count('low'),
            total: findings.length,
            claims_checked: ledger.claimsChecked,
            claims_unknown: ledger.claimsUnknown,
        },
        findings,
    };
}
function mostSevere(findings, ledger) {
    const rank = ({ severity }) => _model_severity_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC.indexOf(severity);
    const dropped = new Set(findings.toSorted((a, b) => rank(a) - rank(b)).slice(_model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.findings));
    for (const { doc } of dropped)
        ledger.gap(doc.path, `it has findings past the limit of ${_model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.findings} in one report`);
    return findings.filter((finding) => !dropped.has(finding));
}
function nextCommand(findings, command) {
    if ((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .writableFixes */ .A)(findings).length > 0)
        return `${command} --fix`;
    return findings[0] ? `docs-drift explain ${findings[0].check}` : null;
}


/***/ }),

/***/ 7647:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ applyFixesToBytes),
/* harmony export */   y: () => (/* binding */ applyFixes)
/* harmony export */ });
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8922);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(816);


/** Applies one file's fixes in a single sweep. The line ends in a fix become those of the text. */
function applyFixes(text, fixes) {
    const lines = new _text_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .qo(text);
    const ordered = fixes.map((fix) => ({ fix, start: lines.offset(fix) })).sort((a, b) => a.start - b.start);
    const applied = [];
    let result = '';
    let copiedUpTo = 0;
    for (const { fix, start } of ordered) {
        const lineEndAfter = (index) => lines.lineEnd(fix.line + index);
        const old = withLineEnds(fix.old, lineEndAfter);
        if (start < copiedUpTo || !text.startsWith(old, start))
            continue;
        result += text.slice(copiedUpTo, start) + withLineEnds(fix.new, lineEndAfter);
        copiedUpTo = start + old.length;
        applied.push(fix);
    }
    return { result: result + text.slice(copiedUpTo), applied };
}
/** As `applyFixes`, keeping the encoding and every byte outside the fixes' ranges. */
function applyFixesToBytes(bytes, fixes) {
    const { written, encode } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D)(bytes);
    const { result, applied } = applyFixes(written, fixes);
    return { result: encode(result), applied };
}
function withLineEnds(text, lineEndAfter) {
    return (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .uz)(text).reduce((joined, line, index) => joined + lineEndAfter(index - 1) + line);
}


/***/ }),

/***/ 3376:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ writeFixes),
/* harmony export */   f: () => (/* binding */ replaceFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7206);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1300);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7434);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8922);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(816);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7647);









/** Applies the writable fixes to the working tree and returns those it made. The ledger says why any was not. */
async function writeFixes(root, findings, ledger) {
    const written = [];
    const fixable = findings.filter((finding) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .writableFixes */ .A)([finding]).length > 0);
    for (const [path, group] of (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(fixable, ({ doc }) => doc.path)) {
        try {
            const file = await regularFileAt(root, path);
            const bytes = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(file);
            const moved = relocate(group, (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .splitLines */ .uz)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D)(bytes).text));
            const { result, applied } = (0,_apply_js__WEBPACK_IMPORTED_MODULE_4__/* .applyFixesToBytes */ .Q)(bytes, [...moved.keys()]);
            if (applied.length > 0)
                await replaceFile(file, result, bytes);
            if (applied.length < group.length)
                ledger.gap(path, 'not fully fixed: the working tree differs from what was checked');
            written.push(...applied.flatMap((fix) => moved.get(fix) ?? []));
        }
        catch (error) {
            const { code } = error;
            ledger.gap(path, `not fixed: ${code === 'ENOENT' ? 'it is not in the working tree' : (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}`);
        }
    }
    return written;
}
/** Each fix at the place of its line in the working tree, which may have edits that were not checked. */
function relocate(findings, lines) {
    return new Map(findings.flatMap(({ doc, fix }) => {
        const matches = lines.flatMap((line, index) => (line === doc.source ? [index + 1] : []));
        const line = matches.includes(doc.line) ? doc.line : (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .only */ .j6)(matches);
        return fix && line !== undefined ? [[{ ...fix, line: fix.line + line - doc.line }, fix]] : [];
    }));
}
/** Refuses a path that is, or leads through, a symlink: that could end outside the repository. */
async function regularFileAt(root, path) {
    const top = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(root);
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(top, path);
    const isDirect = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(file)).normalize('NFC'), file.normalize('NFC')) === '';
    const status = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.lstat)(file);
    if (!isDirect || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(top, file).split(/[/\\]/)[0] === '..' || !status.isFile()) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UnreadableError */ .Gy('it is not a regular file inside the working tree');
    }
    // Renaming over the file would get past its permissions.
    if ((status.mode & 0o222) === 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UnreadableError */ .Gy('it is read-only');
    return file;
}
/** Writes beside the file and renames over it, so that no reader or crash sees half of it. */
async function replaceFile(file, content, expected) {
    const temporary = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file), `.docs-drift-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(temporary, content, { flag: 'wx' });
        const existing = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.lstat)(file).catch(() => undefined);
        if (existing?.isFile())
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.chmod)(temporary, existing.mode);
        if (expected && !expected.equals(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(file)))
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UnreadableError */ .Gy('it changed while it was being fixed');
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(temporary, file);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(temporary, { force: true });
    }
}


/***/ }),

/***/ 8893:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
    const quick = await plainRange(repository, from, to);
    if (quick)
        return quick;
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
/** One git process in place of three, where both ends are there and have one merge base. */
async function plainRange(repository, from, to) {
    if (![from, to].every((revision) => /^\w[\w/.~^-]*$/.test(revision)))
        return undefined;
    const answer = await repository.ask(['rev-parse', `${from}^{commit}...${to}^{commit}`, '--']);
    const [, head, base] = /^(\w+)\n\w+\n\^(\w+)\n--$/.exec(answer ?? '') ?? [];
    return head && base ? { base, head } : undefined;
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

/***/ 1300:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ writableFixes),
/* harmony export */   R: () => (/* binding */ safeFixes)
/* harmony export */ });
function safeFixes(findings) {
    return findings.flatMap(({ fix }) => (fix?.safe ? [fix] : []));
}
/** The fixes that get written: the safe ones, and those of a model that was asked for. */
function writableFixes(findings) {
    return findings.flatMap(({ fix }) => (fix?.safe || fix?.by_model ? [fix] : []));
}


/***/ }),

/***/ 5235:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ BASELINE_PATH),
/* harmony export */   e: () => (/* binding */ PENALTIES)
/* harmony export */ });
const BASELINE_PATH = '.docs-drift-baseline';
/** What one finding takes off its page's health. */
const PENALTIES = { critical: 25, high: 15, medium: 5, low: 1 };


/***/ }),

/***/ 1037:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ shortCommit),
/* harmony export */   h: () => (/* binding */ ageOf)
/* harmony export */ });
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);

const DAY = 24 * 60 * 60 * 1000;
const UNITS = [
    ['year', 365.25 * DAY],
    ['month', 30.4375 * DAY],
    ['day', DAY],
    ['hour', DAY / 24],
    ['minute', DAY / 24 / 60],
];
/** Such as "3 months ago". Without a clock, or for a date that is ahead of it, "on 2024-05-01". */
function ageOf(date, now) {
    const elapsed = (now?.getTime() ?? NaN) - Date.parse(date);
    if (!(elapsed >= 0))
        return `on ${date.slice(0, 10)}`;
    const unit = UNITS.find(([, length]) => elapsed >= length);
    return unit ? `${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(Math.floor(elapsed / unit[1]), unit[0])} ago` : 'just now';
}
function shortCommit(commit) {
    return commit.slice(0, 7);
}


/***/ }),

/***/ 9191:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ excerptOf)
/* harmony export */ });
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);

/** A finding's line in three parts, with at most `width` characters on either side of the stale text. */
function excerptOf({ source, column, text }, width) {
    const [start, end] = [column - 1, column - 1 + text.length];
    const lead = source.slice(0, start).trimStart();
    return {
        before: lead.length > width ? `…${lead.slice(-width)}` : lead,
        stale: (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(source.slice(start, end), 2 * width),
        after: (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(source.slice(end), width),
    };
}


/***/ }),

/***/ 4512:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ headline)
/* harmony export */ });
/* harmony import */ var _model_severity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1502);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(137);


/** The outcome in one line, with no full stop. A run that could not read everything never says just "no drift". */
function headline(report) {
    const { skipped, shard, baseline, impact = [] } = report;
    if (skipped !== null)
        return `Skipped: ${skipped}`;
    const share = shard ? `Shard ${shard.index}/${shard.count}: ` : '';
    const baselined = baseline?.baselined ?? 0;
    const outcome = baselined > 0 ? `${outcomeOf(report, 'new ')}; ${baselined} baselined` : outcomeOf(report, '');
    const breaking = impact.filter((place) => place.breaking).length;
    return (share + outcome + (breaking > 0 ? `; the change breaks ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(breaking, 'place')} in the source` : ''));
}
function outcomeOf({ summary, incomplete, findings }, qualifier) {
    if (summary.total === 0)
        return incomplete.length > 0
            ? `Incomplete: no ${qualifier}findings in what could be checked`
            : `No ${qualifier}drift found`;
    const counts = _model_severity_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.filter((severity) => summary[severity] > 0).map((severity) => `${summary[severity]} ${severity}`);
    const byModel = findings.filter(({ check }) => check === 'semantic').length;
    return `${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(summary.total, `${qualifier}finding`)} (${counts.join(', ')}${byModel > 0 ? `; ${byModel} from the model` : ''})`;
}


/***/ }),

/***/ 3950:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ impactText),
/* harmony export */   q: () => (/* binding */ impactMarkdown)
/* harmony export */ });
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4031);
/* harmony import */ var _place_link_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5646);



const NOTHING = 'Impact: found no source line here that uses what changed.';
/** Keeps the table well inside the size of a comment. */
const MAX_ROWS = 40;
/** Blocks for the terminal. None unless the impact was asked for. */
function impactText({ impact }, shown) {
    if (!impact)
        return [];
    if (impact.length === 0)
        return [NOTHING];
    const entries = impact.map((entry) => [
        `  ${shown(entry.path)}:${entry.line}:${entry.column}  ${kindOf(entry)}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .logText */ .kc)(entry.message)}`,
        `${String(entry.line).padStart(11)} | ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .logText */ .kc)((0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(entry.source.trim(), 120))}`,
        ...entry.evidence.map(({ repository = '', path, line, text }) => `    evidence  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .logText */ .kc)(`${repository} ${path}:${line}  ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, 120)}`)}`),
    ].join('\n'));
    return [`${titleOf(impact)}\n${entries.join('\n\n')}`];
}
function impactMarkdown({ impact, head }, repositoryUrl) {
    if (!impact)
        return '';
    if (impact.length === 0)
        return NOTHING;
    const rows = impact.slice(0, MAX_ROWS).map((entry) => {
        const cells = [
            entry.breaking ? `**${kindOf(entry)}**` : kindOf(entry),
            (0,_place_link_js__WEBPACK_IMPORTED_MODULE_2__/* .placeLink */ .aE)({ path: entry.path, line: entry.line, commit: head }, repositoryUrl, 'table'),
            (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownCode */ .D9)((0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(entry.source.trim(), 80), 'table'),
            (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownMessage */ .ju)((0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(entry.message, 300), 'table'),
            entry.evidence
                .slice(0, 1)
                .map((place) => (0,_place_link_js__WEBPACK_IMPORTED_MODULE_2__/* .placeLink */ .aE)(place, repositoryUrl, 'table'))
                .join(''),
        ];
        return `| ${cells.join(' | ')} |`;
    });
    const table = ['| Impact | Source | Line | What changed | Evidence |', '|---|---|---|---|---|', ...rows];
    const more = impact.length > MAX_ROWS ? [`The JSON report has ${impact.length - MAX_ROWS} more.`] : [];
    return [`**${titleOf(impact)}**`, table.join('\n'), ...more].join('\n\n');
}
function titleOf(impact) {
    const breaking = impact.filter((entry) => entry.breaking).length;
    return `Impact: ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(impact.length, 'place')} in the source here (${breaking} breaking)`;
}
function kindOf({ breaking }) {
    return breaking ? 'breaking' : 'changed';
}


/***/ }),

/***/ 4375:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ modelUsage),
/* harmony export */   Q: () => (/* binding */ modelBlocks)
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(816);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4031);



/** What the model read and what that cost, in one line with no full stop. */
function modelUsage(model) {
    const { name, dry_run: isDryRun, sections, requests, cached_answers: cached } = model;
    if (requests + cached === 0)
        return `Nothing ${isDryRun ? 'would be' : 'was'} sent to ${name}`;
    const about = isDryRun ? 'about ' : '';
    return (`${name} ${isDryRun ? 'would read' : 'read'} ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(sections.length, 'section')}: ` +
        `${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(requests, 'request')}, ${cached > 0 ? `${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(cached, 'cached answer')}, ` : ''}` +
        `${about}${model.input_tokens} tokens in and ${model.output_tokens} out, ` +
        `${about}$${model.cost_usd.toFixed(4)} of at most $${model.max_cost_usd}`);
}
/** The model's part of a report for the terminal. */
function modelBlocks(model, shown) {
    const list = (title, lines) => lines.length > 0 ? [[title, ...lines.map((line) => `  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .logText */ .kc)(line)}`)].join('\n')] : [];
    const { prompts = [], unchanged, follow_ups: followUps, dropped } = model;
    return [
        ...list('Instructions, sent with each request:', prompts[0] ? (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .uz)(prompts[0].system) : []),
        ...prompts.flatMap(({ user }, index) => list(`Request ${index + 1}:`, (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .uz)(user))),
        ...list('No change needed, says the model:', unchanged.map(({ path, line, reason }) => `${shown(path)}:${line}: ${reason}`)),
        ...list('Follow-ups that the model suggests:', followUps.map(({ path, text }) => `${shown(path)}: ${text}`)),
        ...list("Dropped from the model's answers:", dropped.map(({ path, reason }) => `${shown(path)}: ${reason}`)),
        `${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .logText */ .kc)(modelUsage(model))}.`,
    ];
}


/***/ }),

/***/ 5646:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ commitUrl),
/* harmony export */   Pb: () => (/* binding */ placeUrl),
/* harmony export */   aE: () => (/* binding */ placeLink)
/* harmony export */ });
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4031);

/** `path:line`, linked to that line at that commit. */
function placeLink(target, repositoryUrl, place = 'text') {
    const label = (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownCode */ .D9)(`${target.path}:${target.line}`, place);
    const url = placeUrl(target, repositoryUrl);
    return url === undefined ? label : `[${label}](${url})`;
}
function placeUrl({ path, line, commit, repository }, repositoryUrl) {
    const home = repository === undefined ? repositoryUrl : /^https:\/\/[\w./-]+$/.exec(repository)?.[0];
    if (home === undefined || commit === null)
        return undefined;
    // GitHub renders Markdown, and shows its lines only when asked for the source.
    const view = /\.(mdx?|markdown)$/i.test(path) ? '?plain=1' : '';
    return `${home}/blob/${commit}/${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .urlPath */ .Lx)(path)}${view}#L${line}`;
}
function commitUrl(commit, repositoryUrl) {
    return repositoryUrl === undefined ? undefined : `${repositoryUrl}/commit/${commit}`;
}


/***/ }),

/***/ 1676:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ baselineLine),
/* harmony export */   Jw: () => (/* binding */ healthLine),
/* harmony export */   b4: () => (/* binding */ entryLabel),
/* harmony export */   n9: () => (/* binding */ lowestPages)
/* harmony export */ });
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5235);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(137);
// How the docs stand apart from the findings listed: their health and their baseline, worded for every format.


/** With no full stop. */
function healthLine({ score, pages }) {
    const unread = pages.filter((page) => page.score === null).length;
    if (score === null)
        return `Health: no score, as ${unread > 0 ? 'no page could be read' : 'there is no page'}`;
    const rest = unread > 0 ? `, and no score for ${unread} that could not be read` : '';
    return `Health: ${score}/100 over ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(pages.length - unread, 'page')}${rest}`;
}
function lowestPages({ pages }, most) {
    return pages
        .flatMap(({ score, ...page }) => (score !== null && score < 100 ? [{ ...page, score }] : []))
        .sort((a, b) => a.score - b.score)
        .slice(0, most);
}
/** What `--write-baseline` did, or what it would tidy up. With no full stop, and names between backticks. */
function baselineLine({ written, fixed }) {
    if (written)
        return `Wrote \`${_model_report_js__WEBPACK_IMPORTED_MODULE_0__/* .BASELINE_PATH */ .C}\`: ${written.added} added, ${written.removed} removed`;
    if (fixed.length === 0)
        return undefined;
    const entries = (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(fixed.length, 'baseline entry is', 'baseline entries are');
    return `${entries} fixed, and \`docs-drift audit --write-baseline\` drops ${fixed.length === 1 ? 'it' : 'them'}`;
}
function entryLabel({ check, text, subject = '' }) {
    return `${check} ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text || subject, 80)}`.trim();
}


/***/ }),

/***/ 5655:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_8___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_8__);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1300);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(137);
/* harmony import */ var _age_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1037);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4031);
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9191);
/* harmony import */ var _impact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3950);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4512);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4375);
/* harmony import */ var _standing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1676);












const MAX_EVIDENCE = 5;
const MAX_LOWEST = 3;
const CONTEXT_WIDTH = 60;
function renderText(report, { color, directory, now }) {
    const colors = picocolors__WEBPACK_IMPORTED_MODULE_8___default().createColors(color);
    const shown = (path) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(directory, path) || '.');
    const blocks = [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(report.findings, ({ doc }) => doc.path)].map(([path, findings]) => [
        colors.bold(colors.underline(shown(path))),
        findings.map((finding) => describe(finding, colors, shown, now)).join('\n\n'),
    ].join('\n'));
    if (report.fixed?.length) {
        const lines = report.fixed.map((fix) => `  ${shown(fix.path)}:${fix.line}:${fix.column}  ${arrow(fix)}${fix.by_model ? '  (by model)' : ''}`);
        blocks.unshift([colors.green(`Applied ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(lines.length, 'fix', 'fixes')}:`), ...lines].join('\n'));
    }
    blocks.push(...(0,_impact_js__WEBPACK_IMPORTED_MODULE_4__/* .impactText */ .Y)(report, shown));
    if (report.incomplete.length > 0) {
        const lines = report.incomplete.map(({ path, reason }) => `  ${shown(path)}: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(reason)}`);
        blocks.push([colors.yellow('Not checked in full:'), ...lines].join('\n'));
    }
    if (report.model)
        blocks.push(...(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .modelBlocks */ .Q)(report.model, shown));
    blocks.push(...standing(report, shown));
    blocks.push(colors.bold(`${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)((0,_headline_js__WEBPACK_IMPORTED_MODULE_5__/* .headline */ .P)(report))}.`) + (0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(advice(report)));
    return `${blocks.join('\n\n')}\n`;
}
function standing({ baseline, health }, shown) {
    const blocks = [];
    const title = baseline && (0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .baselineLine */ .G)(baseline);
    if (title) {
        const lines = baseline.fixed.map((entry) => `  ${shown(entry.path)}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)((0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .entryLabel */ .b4)(entry))}`);
        blocks.push([title + (lines.length > 0 ? ':' : '.'), ...lines].join('\n'));
    }
    if (health) {
        const lowest = (0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .lowestPages */ .n9)(health, MAX_LOWEST).map(({ path, score }) => `${shown(path)} (${score})`);
        blocks.push(`${(0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .healthLine */ .Jw)(health)}.${lowest.length > 0 ? ` Lowest: ${lowest.join(', ')}.` : ''}`);
    }
    return blocks;
}
function advice({ findings, recommended_next_command: command }) {
    const safe = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_11__/* .safeFixes */ .R)(findings).length;
    const byModel = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_11__/* .writableFixes */ .A)(findings).length - safe;
    const counts = [
        ...(safe > 0 ? [(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(safe, 'safe fix', 'safe fixes')] : []),
        ...(byModel > 0 ? [(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(byModel, 'model fix', 'model fixes')] : []),
    ];
    return counts.length > 0 ? ` To apply ${counts.join(' and ')}, run: ${command ?? ''}` : '';
}
function describe(finding, colors, shown, now) {
    const { doc, evidence, fix, severity, broken_by: cause } = finding;
    const tint = { critical: colors.red, high: colors.red, medium: colors.yellow, low: colors.cyan }[severity];
    const lines = [
        `  ${shown(doc.path)}:${doc.line}:${doc.column}  ${tint(severity)}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(finding.message)}  ${colors.dim(finding.check === 'semantic' ? 'semantic (model)' : finding.check)}`,
        ...(doc.text ? excerpt(doc, tint) : []),
        ...evidence
            .slice(0, MAX_EVIDENCE)
            .map(({ path, line, text, repository }) => `    ${colors.dim('evidence')}  ${repository === undefined ? shown(path) : (0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(`${repository} ${path}`)}:${line}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)((0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text, 120))}`),
    ];
    if (evidence.length > MAX_EVIDENCE)
        lines.push(`    ${colors.dim('evidence')}  and ${evidence.length - MAX_EVIDENCE} more`);
    if (cause) {
        const commit = `${(0,_age_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .A)(cause.commit)} ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(cause.subject, 100)} (${(0,_age_js__WEBPACK_IMPORTED_MODULE_2__/* .ageOf */ .h)(cause.date, now)})`;
        lines.push(`    ${colors.dim('broke in')}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(commit)}`);
    }
    if (fix?.by_model)
        lines.push(`    ${colors.magenta('by model')}  ${arrow(fix)}`);
    else if (fix)
        lines.push(`    ${fix.safe ? colors.green('safe fix') : colors.dim('perhaps ')}  ${arrow(fix)}`);
    return lines.join('\n');
}
/** The doc line with the stale part marked, cut to a width that a terminal shows on one line. */
function excerpt(doc, tint) {
    const { before, stale, after } = (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .excerptOf */ .z)(doc, CONTEXT_WIDTH);
    const gutter = String(doc.line).padStart(11);
    const marks = '^'.repeat(Math.max(1, stale.length));
    return [
        `${gutter} | ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(before + stale + after)}`,
        `${' '.repeat(gutter.length)} | ${' '.repeat((0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(before).length)}${tint(marks)}`,
    ];
}
function arrow(fix) {
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(`${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(fix.old, 100) || '(nothing)'} → ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(fix.new, 100) || '(nothing)'}`);
}


/***/ }),

/***/ 5823:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ hashOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** The first hex digits of a text's SHA-256. Stored ids and markers are made with it, so it must not change. */
function hashOf(text, digits = 64) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, digits);
}


/***/ })

};
