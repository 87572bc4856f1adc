export const id = 112;
export const ids = [112];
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

/***/ 8354:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runDoctor: () => (/* binding */ runDoctor)
});

// EXTERNAL MODULE: ./src/config/load.ts + 6 modules
var load = __webpack_require__(1803);
// EXTERNAL MODULE: ./src/engine/request.ts
var engine_request = __webpack_require__(7915);
// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __webpack_require__(528);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(5986);
// EXTERNAL MODULE: ./src/git/snapshot.ts
var git_snapshot = __webpack_require__(9142);
// EXTERNAL MODULE: ./src/model/ledger.ts
var model_ledger = __webpack_require__(4920);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/encoding.ts
var encoding = __webpack_require__(8922);
// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(7336);
var picocolors_default = /*#__PURE__*/__webpack_require__.n(picocolors);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
;// CONCATENATED MODULE: ./src/cli/doctor/output.ts



// A young mapping leaves out most pages, and they would bury the other warnings.
const MAX_PAGES = 10;
function renderDiagnosis(diagnosis, color) {
    const { config_files: files, workflows, areas, rules, warnings, incomplete } = diagnosis;
    const { bold, dim, green, yellow } = picocolors_default().createColors(color);
    const hidden = new Set(warnings.filter(({ kind }) => kind === 'unreached-page').slice(MAX_PAGES));
    const config = files.length > 0
        ? `${files.join(', ')} (${(0,strings/* plural */.LS)(areas, 'area')}, ${(0,strings/* plural */.LS)(rules, 'rule')})`
        : 'none, so the defaults apply';
    const faults = [
        ...warnings
            .filter((warning) => !hidden.has(warning))
            .map(({ kind, path, line, message }) => `${bold((0,report_escape/* logText */.kc)(`${path}:${line}`))}  ${(0,report_escape/* logText */.kc)(message)}  ${dim(kind)}`),
        ...(hidden.size > 0
            ? [`${(0,strings/* plural */.LS)(hidden.size, 'more page')} that nothing reaches; --format json lists them.`]
            : []),
        ...incomplete.map(({ path, reason }) => (0,report_escape/* logText */.kc)(`Not checked: ${path}: ${reason}`)),
    ];
    const quiet = incomplete.length > 0 ? yellow('No warnings in what could be read.') : green('No warnings.');
    const sections = [
        [(0,report_escape/* logText */.kc)(`Config: ${config}`), (0,report_escape/* logText */.kc)(`Workflows: ${workflows.join(', ') || 'none uses the action'}`)],
        faults,
        [warnings.length > 0 ? yellow(`${(0,strings/* plural */.LS)(warnings.length, 'warning')}.`) : quiet],
    ];
    return `${sections
        .filter(({ length }) => length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./src/config/globs.ts
var globs = __webpack_require__(6053);
// EXTERNAL MODULE: ./src/docs/areas.ts
var docs_areas = __webpack_require__(6849);
// EXTERNAL MODULE: ./src/docs/doc-set.ts
var doc_set = __webpack_require__(1820);
// EXTERNAL MODULE: ./src/docs/selectors.ts
var selectors = __webpack_require__(9553);
// EXTERNAL MODULE: ./src/docs/front-matter-sources.ts
var front_matter_sources = __webpack_require__(3383);
// EXTERNAL MODULE: ./src/config/placeholders.ts
var placeholders = __webpack_require__(3782);
// EXTERNAL MODULE: ./src/config/validate.ts
var validate = __webpack_require__(2526);
// EXTERNAL MODULE: ./src/config/written-patterns.ts
var written_patterns = __webpack_require__(4401);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/cli/doctor/where-now.ts

/** What became of a file or folder that is gone, through any number of renames. Undefined if it never was. */
async function whereNow(original, history) {
    let step = lastRemoval(original, history, Infinity);
    if (!step)
        return undefined;
    const when = step.revision.commit === null ? '' : ` in ${step.revision.commit.slice(0, 7)}`;
    for (let path = original; step; step = lastRemoval(path, history, step.index)) {
        path = (await history.changeOf(step)).currentPath(path);
        if (path === undefined)
            break;
        if (history.tip.files.find(path) !== undefined)
            return `\`${original}\` was renamed${when}, and is now \`${path}\``;
    }
    return `\`${original}\` was removed${when}`;
}
/** The newest step that took files from there, among the steps newer than `before`. */
function lastRemoval(place, { steps }, before) {
    return steps.find(({ index, files }) => index < before &&
        files.some(({ status, path }) => status === 'deleted' && (path === place || (0,paths/* isInside */.FK)(path, place))));
}

;// CONCATENATED MODULE: ./src/cli/doctor/patterns.ts







const DOC_KEYS = ['docs_paths', 'required_docs'];
/** The patterns of a config file that match nothing, or may not match what their writer thinks. */
async function patternWarnings({ file, text }, configured, tree) {
    const style = (0,written_patterns/* isYaml */.uj)(file) ? 'fnmatch' : configured;
    const isStyleChosen = (0,written_patterns/* isYaml */.uj)(file) || (0,validate/* lineOfKey */.nj)(text, ['glob_style']) !== undefined;
    const { paths } = tree.snapshot.files;
    const warnings = [];
    const all = (0,written_patterns/* writtenPatterns */.$Y)(file, text);
    for (const written of all) {
        const { pattern, key, line } = written;
        // A rule asks for these docs when it fires, so they need not exist yet.
        if (key === 'required_docs' && /\{\w+\}/.test(pattern))
            continue;
        const difference = isStyleChosen ? undefined : fnmatchDifference(written, paths);
        if (difference)
            warnings.push({ kind: 'fnmatch', path: file, line, message: difference });
        if ((0,globs/* isNegated */.bX)(pattern) ||
            !written_patterns/* SELECTING_KEYS */.w$.includes(key) ||
            paths.some((0,docs_areas/* anyDocOf */.Aj)(withAlternatives(written, all), style)))
            continue;
        const message = await noMatch(pattern, key, tree);
        warnings.push({ kind: DOC_KEYS.includes(key) ? 'doc-gone' : 'no-match', path: file, line, message });
    }
    return warnings;
}
/** The `{nearest}` docs of a list are kinds to look for, and it is enough that one kind exists. */
function withAlternatives({ pattern, list }, all) {
    if (!pattern.startsWith(placeholders/* NEAREST */.te))
        return [pattern];
    return all.flatMap((other) => other.list === list && other.pattern.startsWith(placeholders/* NEAREST */.te) ? other.pattern : []);
}
/** Says that a pattern matches nothing, and what history knows of the place that it names. */
async function noMatch(pattern, key, { snapshot, history }) {
    const start = (0,docs_areas/* fixedStart */.Do)(pattern);
    const fate = snapshot.files.find(start) === undefined ? await whereNow(start, await history()) : undefined;
    return `\`${pattern}\` in \`${key}\` matches no file${fate ? `: ${fate}` : ''}`;
}
function fnmatchDifference({ pattern }, paths) {
    if (!/(?<!\*)\*(?!\*)/.test(pattern) || pattern.includes(placeholders/* NEAREST */.te))
        return undefined;
    const glob = [pattern.replace(/^!/, '')];
    const [standard, python] = [(0,globs/* matcher */.jN)(glob, 'standard'), (0,globs/* matcher */.jN)(glob, 'fnmatch')];
    const extra = paths.filter((path) => python(path) && !standard(path));
    if (extra.length === 0)
        return undefined;
    return (`Python's fnmatch would read \`${pattern}\` as matching ${(0,strings/* plural */.LS)(extra.length, 'more file')}, such as \`${extra[0] ?? ''}\`. ` +
        'Use `**` for any depth, or set `glob_style` to "fnmatch" or "standard"');
}

;// CONCATENATED MODULE: ./src/cli/doctor/pages.ts






const NOT_ABOUT_CODE = /(^|\/)(licen[cs]e|code[-_]of[-_]conduct|security|authors|notice|support|funding)\.\w+$|(issue|pull_request)_template/i;
/** Front matter sources that match nothing, and the pages that a mapping leaves out. */
async function pageWarnings(config, tree) {
    const { paths } = tree.snapshot.files;
    const areas = Object.values(config.areas);
    const reaches = [
        ...areas.map((area) => (0,docs_areas/* anyDocOf */.Aj)(area.docs_paths, config.glob_style)),
        ...config.rules.map((rule) => (0,docs_areas/* anyDocOf */.Aj)(rule.required_docs.map(inAnyFolder), rule.globStyle)),
    ];
    const isUnreached = (page) => areas.length > 0 &&
        !NOT_ABOUT_CODE.test(page.path) &&
        !reaches.some((matches) => matches(page.path)) &&
        !page.outline.optedOut;
    const warnings = [];
    for (const page of await new doc_set/* DocSet */.J(tree.snapshot, (0,selectors/* docSelector */.y)(config)).all()) {
        const { path, text, lines } = page;
        const sources = (0,globs/* positive */.yj)((0,front_matter_sources/* frontMatterSources */.z)(page));
        for (const pattern of sources.filter((source) => !paths.some((0,globs/* matcher */.jN)([source], config.glob_style)))) {
            const { line } = lines.position(text.indexOf(text.includes(pattern) ? pattern : 'sources'));
            warnings.push({ kind: 'no-match', path, line, message: await noMatch(pattern, 'sources', tree) });
        }
        if (sources.length === 0 && isUnreached(page))
            warnings.push({ kind: 'unreached-page', path, line: 1, message: 'No area or rule reaches this page' });
    }
    return warnings;
}
function inAnyFolder(pattern) {
    return pattern.replace('{dir}/', '{nearest}/');
}

// EXTERNAL MODULE: ./src/code/manifests/formats/entry.ts
var formats_entry = __webpack_require__(9203);
// EXTERNAL MODULE: ./src/code/manifests/formats/yaml.ts
var yaml = __webpack_require__(5640);
;// CONCATENATED MODULE: ./src/cli/doctor/workflows.ts


const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$/;
async function usesOfAction(snapshot) {
    // `uses: ./` runs the repository's own action, which may be quite another one.
    const [own] = (await snapshot.read(['action.yml', 'action.yaml'])).values();
    const isOwnOurs = own === undefined || /^name:.*docs.drift/im.test(own);
    const isAction = (name = '') => /(^|\/)docs-drift(@\S+)?$/i.test(name) || (name === './' && isOwnOurs);
    const uses = [];
    for (const [path, text] of await snapshot.read(snapshot.files.paths.filter((name) => WORKFLOW.test(name)))) {
        if (!/docs-drift|uses:\s*["']?\.\//i.test(text))
            continue;
        const workflow = await (0,yaml/* strictYaml */.p)(text).catch((error) => {
            snapshot.ledger.absorb(path, error);
        });
        if (!workflow)
            continue;
        for (const job of (0,formats_entry/* childrenAt */.jI)(workflow, 'jobs')) {
            const steps = (0,formats_entry/* childrenAt */.jI)(job, 'steps').filter((step) => isAction((0,formats_entry.at)(step, 'uses')?.value));
            uses.push(...steps.map((step) => ({ path, workflow, job, step })));
        }
    }
    return uses;
}
/** The names in a scalar, a list or the keys of a map, as `on` and `types` may be any of them. */
function namesIn(entry) {
    if (entry?.value !== undefined)
        return [entry.value];
    return (0,formats_entry/* childrenAt */.jI)(entry).map(({ key, value }) => key || (value ?? ''));
}
function inputOf({ step }, name) {
    return (0,formats_entry.at)(step, 'with', name)?.value?.toLowerCase();
}

;// CONCATENATED MODULE: ./src/cli/doctor/workflow-faults.ts


const PULL_REQUEST_EVENTS = ['pull_request', 'pull_request_target'];
function workflowWarnings(uses) {
    return [
        ...eventWarnings(uses),
        ...uses.flatMap((use) => [...permissionWarnings(use, uses), ...checkoutWarnings(use)]),
    ];
}
/** An input that is an expression may be either, and is given the benefit of the doubt. */
function isOn(use, input) {
    return inputOf(use, 'dry-run') !== 'true' && (inputOf(use, input) ?? 'true') === 'true';
}
function listensTo({ workflow }, ...events) {
    return namesIn((0,formats_entry.at)(workflow, 'on')).some((event) => events.includes(event));
}
function seesClosed({ workflow }) {
    return PULL_REQUEST_EVENTS.some((event) => namesIn((0,formats_entry.at)(workflow, 'on', event, 'types')).includes('closed'));
}
function runsAfterMerge(use) {
    return (seesClosed(use) ||
        listensTo(use, 'push', 'schedule', 'workflow_dispatch', 'repository_dispatch', 'workflow_call'));
}
/** The events may be shared out among several workflows. */
function eventWarnings(uses) {
    const use = uses.find((each) => listensTo(each, ...PULL_REQUEST_EVENTS) &&
        inputOf(each, 'code-directory') === undefined &&
        (isOn(each, 'follow-up-pr') || ['github', 'linear'].includes(inputOf(each, 'tasks') ?? '')));
    if (!use || uses.some((each) => listensTo(each, 'workflow_call')))
        return [];
    const messages = [
        !uses.some(seesClosed) &&
            'Add `closed` to the `types` of `pull_request`, so that the action runs when a pull request is merged',
        !uses.some((each) => listensTo(each, 'push')) &&
            "Add a `push` trigger for the default branch, or a fork's pull request gets no follow-up",
    ];
    const line = (0,formats_entry.at)(use.workflow, 'on')?.line ?? 1;
    return messages.flatMap((message) => message ? [{ kind: 'workflow-event', path: use.path, line, message }] : []);
}
/** Each permission that the step needs, with its level and what it is for. */
function needsOf(use, all) {
    const needs = new Map([['contents', ['read', 'reading the repository']]]);
    const token = inputOf(use, 'github-token') ?? 'github.token';
    // `permissions` says nothing about an app's or a person's token.
    if (/github[._]token/.test(token) && inputOf(use, 'dry-run') !== 'true') {
        const followsUp = runsAfterMerge(use) || !all.some(runsAfterMerge);
        if (isOn(use, 'follow-up-pr') && followsUp) {
            needs.set('contents', ['write', '`follow-up-pr`']).set('pull-requests', ['write', '`follow-up-pr`']);
        }
        if (isOn(use, 'comment') && listensTo(use, ...PULL_REQUEST_EVENTS))
            needs.set('pull-requests', ['write', '`comment`']);
        if (inputOf(use, 'suggestions') === 'true' && listensTo(use, ...PULL_REQUEST_EVENTS))
            needs.set('pull-requests', ['write', '`suggestions`']);
        if (isOn(use, 'check-run'))
            needs.set('checks', ['write', '`check-run`']);
        if (inputOf(use, 'tasks') === 'github')
            needs.set('issues', ['write', '`tasks`']);
    }
    return [...needs].map(([scope, need]) => [scope, ...need]);
}
function permissionWarnings(use, all) {
    const granted = (0,formats_entry.at)(use.job, 'permissions') ?? (0,formats_entry.at)(use.workflow, 'permissions');
    // A called workflow inherits its caller's, and an alias stands for a map that is written elsewhere.
    if (granted ? granted.value?.startsWith('*') : listensTo(use, 'workflow_call'))
        return [];
    return needsOf(use, all)
        .filter(([scope, level]) => !['write', level].includes(levelOf(granted, scope)))
        .map(([scope, level, purpose]) => ({
        kind: 'workflow-permission',
        path: use.path,
        line: (granted ?? use.job).line,
        message: `The job \`${use.job.key}\` needs the permission \`${scope}: ${level}\` for ${purpose}`,
    }));
}
/** With no `permissions`, a new repository's token can only read. */
function levelOf(granted, scope) {
    if (!granted)
        return 'read';
    return granted.value?.replace(/-all$/, '') ?? (0,formats_entry.at)(granted, scope)?.value ?? 'none';
}
function checkoutWarnings(use) {
    const { path, job, step } = use;
    const steps = (0,formats_entry/* childrenAt */.jI)(job, 'steps');
    const before = steps.slice(0, steps.indexOf(step));
    const checksOut = (earlier) => /checkout/i.test((0,formats_entry.at)(earlier, 'uses')?.value ?? '') ||
        /\b(git|gh repo) (clone|fetch)\b/.test((0,formats_entry.at)(earlier, 'run')?.value ?? '');
    const count = before.filter(checksOut).length;
    // A script or a submodule may supply the other repository, so only the usual way is counted.
    const isPlain = before.every((earlier) => checksOut(earlier) && !(0,formats_entry.at)(earlier, 'run') && !(0,formats_entry.at)(earlier, 'with', 'submodules'));
    const lacksOther = count === 1 && isPlain && inputOf(use, 'code-directory') !== undefined;
    if (count > 0 && !lacksOther)
        return [];
    const message = `The job \`${job.key}\` needs an \`actions/checkout\` step ${lacksOther ? 'for `code-directory` ' : ''}before this one`;
    return [{ kind: 'workflow-checkout', path, line: step.line, message }];
}

// EXTERNAL MODULE: ./src/cli/settings.ts
var cli_settings = __webpack_require__(1957);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/doctor.ts















async function runDoctor(options, { directory, stdout }) {
    const repository = await git_repository/* Repository */.L.open(directory);
    const head = await repository.commit('HEAD');
    const settings = await (0,cli_settings/* readSettings */.s)(repository, head, options, directory);
    const hasFiles = repository.isCheckedOut || (head === null && repository.root !== null);
    const request = { ...settings, head, uncommitted: hasFiles ? 'worktree' : undefined };
    const ledger = new model_ledger/* Ledger */.O();
    const diagnosis = await (0,engine_request/* withHead */.V)(request, ledger, async (captured, revision) => {
        const snapshot = await git_snapshot/* Snapshot */.F.open(captured, revision, ledger);
        let history;
        const tree = { snapshot, history: () => (history ??= git_history/* History */.B.read(snapshot, head)) };
        return diagnose(settings.config, (0,cli_settings/* configReader */.Y)(repository, head), tree);
    });
    stdout.write(options.format === 'json'
        ? `${JSON.stringify(diagnosis, null, 2)}\n`
        : renderDiagnosis(diagnosis, (0,terminal/* wantsColor */.zK)(stdout)));
    return terminal/* EXIT */.dc.clean;
}
async function diagnose(config, read, tree) {
    const files = [config.file, config.rulesFile].filter((file) => file !== null);
    const uses = await usesOfAction(tree.snapshot);
    const warnings = unusedFiles(config, tree.snapshot);
    for (const file of files) {
        const { text } = (0,encoding/* decode */.D)((await read(file)) ?? Buffer.alloc(0));
        warnings.push(...(await patternWarnings({ file, text }, config.glob_style, tree)));
    }
    warnings.push(...workflowWarnings(uses), ...(await pageWarnings(config, tree)));
    return {
        schema_version: 1,
        config_files: files,
        workflows: (0,collections/* unique */.Am)(uses.map(({ path }) => path)),
        areas: Object.keys(config.areas).length,
        rules: config.rules.length,
        warnings,
        incomplete: tree.snapshot.ledger.gaps,
    };
}
/** Config files that one in an earlier place hides. */
function unusedFiles(config, { files }) {
    return load/* CONFIG_PATHS */.iE.flatMap((path) => {
        const used = load/* RULES_PATHS */.jI.includes(path) ? config.rulesFile : config.file;
        if (used === null || used === path || !load/* CONFIG_PATHS */.iE.includes(used) || !files.isFile(path))
            return [];
        return [{ kind: 'unused-file', path, line: 1, message: `This file is not read, since \`${used}\` is` }];
    });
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

/***/ 9203:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ descendants),
/* harmony export */   Gq: () => (/* binding */ invalid),
/* harmony export */   PX: () => (/* binding */ scalarsIn),
/* harmony export */   Z8: () => (/* binding */ limitDepth),
/* harmony export */   at: () => (/* binding */ at),
/* harmony export */   bk: () => (/* binding */ newEntry),
/* harmony export */   jI: () => (/* binding */ childrenAt)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(817);


function newEntry(key, line, parent) {
    const entry = { key, line, endLine: line, children: [] };
    parent?.children.push(entry);
    return entry;
}
function at(entry, ...keys) {
    return keys.reduce((parent, key) => parent?.children.find((child) => child.key === key), entry);
}
function childrenAt(entry, ...keys) {
    return at(entry, ...keys)?.children ?? [];
}
/** The entry and everything below it. */
function descendants(entry) {
    return entry ? [entry, ...entry.children.flatMap(descendants)] : [];
}
function scalarsIn(entry) {
    return descendants(entry).filter(({ value }) => value !== undefined);
}
function limitDepth(depth) {
    if (depth > _model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.nesting)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy('it is nested too deeply');
}
function invalid(format, error) {
    const [reason = ''] = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split('\n');
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy(`it is not valid ${format}: ${reason.replace(/^Invalid \w+ document: |:$/g, '')}`);
}


/***/ }),

/***/ 1431:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ unquote),
/* harmony export */   q: () => (/* binding */ FlowReader)
/* harmony export */ });
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9203);

const TOKEN = new RegExp([
    /\s+|(?:#|\/\/).*|\/\*[^]*?(?:\*\/|$)/,
    /("""[^]*?"{3,5}|'''[^]*?'{3,5}|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?:[^\s,:=[\]{}]|:(?=[\d/])|[ \t]+(?=\w))+|[^])/,
]
    .map(({ source }) => source)
    .join('|'), 'y');
function unquote(text) {
    const [, quote, body = ''] = /^("""|'''|"|')([^]*)\1$/.exec(text) ?? [];
    if (quote === undefined)
        return text;
    return quote.startsWith('"') ? body.replace(/\\(["\\/])/g, '$1') : body;
}
/**
 * Reads the bracketed notation that JSON, TOML values and YAML's flow style share. It keeps line numbers,
 * which their parsers do not, and reads on past comments, trailing commas and mistakes.
 */
class FlowReader {
    text;
    offset;
    line;
    ahead;
    constructor(text, offset = 0, line = 1) {
        this.text = text;
        this.offset = offset;
        this.line = line;
    }
    /** Reads one value into an entry. */
    read(entry, token = this.next(), depth = 0) {
        (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .limitDepth */ .Z8)(depth);
        if (token === '{' || token === '[')
            this.readMembers(entry, depth);
        else if (token !== undefined)
            entry.value = unquote(token);
        entry.endLine = this.line;
        return entry;
    }
    readMembers(parent, depth) {
        for (let token = this.next(); token !== undefined && token !== '}' && token !== ']'; token = this.next()) {
            if (token === ',')
                continue;
            const member = this.read((0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .newEntry */ .bk)('', this.line, parent), token, depth + 1);
            if (member.value === undefined)
                continue;
            // In `"a":1` the colon would pass for part of a bare word.
            const isTight = this.text[this.offset] === ':';
            const following = isTight ? this.text[this.offset++] : this.next();
            if (following === ':' || following === '=') {
                [member.key, member.value] = [member.value, undefined];
                this.read(member, this.next(), depth + 1);
            }
            else
                this.ahead = following;
        }
    }
    next() {
        let token = this.ahead;
        this.ahead = undefined;
        while (token === undefined) {
            TOKEN.lastIndex = this.offset;
            const match = TOKEN.exec(this.text);
            if (!match)
                return undefined;
            const [whole] = match;
            this.offset += whole.length;
            for (let end = whole.indexOf('\n'); end >= 0; end = whole.indexOf('\n', end + 1))
                this.line++;
            token = match[1];
        }
        return token;
    }
}


/***/ }),

/***/ 5640:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ tolerantYaml),
/* harmony export */   p: () => (/* binding */ strictYaml)
/* harmony export */ });
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(817);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(816);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9203);
/* harmony import */ var _flow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1431);




const KEY = /^("[^"]*"|'[^']*'|[^\s"'#[{](?:[^:#]|:(?=\S))*):(?:\s+|$)/;
const PROPERTIES = /^(?:[&!]\S*(?:\s+|$))+/;
const QUOTED = /^("(?:[^"\\]|\\.)*"|'[^']*')\s*(?:#|$)/;
/**
 * The documents of a YAML file, read by indentation. Unlike a parser it keeps every key of a template or of
 * a file with a mistake in it, and it is quick enough for thousands of files.
 */
function tolerantYaml(text) {
    const lines = new _text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .Lines */ .qo(text);
    let root = (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .newEntry */ .bk)('', 1);
    const documents = [root];
    let open = [];
    const begin = (key, indent, line) => {
        while ((open.at(-1)?.indent ?? -1) >= indent)
            open.pop();
        const entry = (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .newEntry */ .bk)(key, line, open.at(-1)?.entry ?? root);
        (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .limitDepth */ .Z8)(open.push({ entry, indent }));
        return entry;
    };
    for (let line = 1; line <= lines.count; line++) {
        const source = lines.line(line).trimEnd();
        let column = source.search(/\S/);
        if (column < 0)
            continue;
        const last = open.at(-1);
        if (last?.entry.value !== undefined && column > last.indent && !source.startsWith('#', column)) {
            last.entry.value += `${last.entry.value && '\n'}${source.slice(column)}`;
        }
        else if (/^---(\s|$)/.test(source)) {
            documents.push((root = (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .newEntry */ .bk)('', line)));
            open = [];
        }
        else if (/^(#|%|\{[{%])/.test(source.slice(column))) {
            continue;
        }
        else {
            // A list may stand at the indentation of its key, so an item counts as half a column deeper.
            for (let dash; (dash = /^-(?:\s+|$)/.exec(source.slice(column))); column += dash[0].length)
                begin('', column + 0.5, line);
            const [lead = '', key] = KEY.exec(source.slice(column)) ?? [];
            const entry = key === undefined ? (open.at(-1)?.entry ?? root) : begin((0,_flow_js__WEBPACK_IMPORTED_MODULE_2__/* .unquote */ ._)(key.trim()), column, line);
            const rest = source.slice(column + lead.length).replace(PROPERTIES, '');
            if (/^(\[|\{(?![{%]))/.test(rest))
                line = new _flow_js__WEBPACK_IMPORTED_MODULE_2__/* .FlowReader */ .q(text, lines.start(line) + source.length - rest.length, line).read(entry).endLine;
            else if (entry.children.length === 0 && !/^(#|$)/.test(rest))
                entry.value = scalarOf(rest);
        }
        for (const { entry } of open)
            entry.endLine = line;
    }
    return documents.filter(({ children }) => children.length > 0);
}
function scalarOf(written) {
    if (/^[|>]/.test(written))
        return '';
    const [, quoted] = QUOTED.exec(written) ?? [];
    return quoted === undefined ? written.replace(/\s#.*/, '').trimEnd() : (0,_flow_js__WEBPACK_IMPORTED_MODULE_2__/* .unquote */ ._)(quoted);
}
async function strictYaml(text) {
    const [root] = tolerantYaml(text);
    if (text.length > _model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.comparedLength)
        return root;
    const { syntaxErrorIn } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(862)]).then(__webpack_require__.bind(__webpack_require__, 9862));
    const error = syntaxErrorIn(text);
    if (error)
        throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)('YAML', error);
    return root;
}


/***/ }),

/***/ 6849:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ anyDocOf),
/* harmony export */   Do: () => (/* binding */ fixedStart),
/* harmony export */   IC: () => (/* binding */ docsOfArea),
/* harmony export */   NP: () => (/* binding */ filesMatching),
/* harmony export */   TY: () => (/* binding */ docResolver)
/* harmony export */ });
/* harmony import */ var _config_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6053);
/* harmony import */ var _config_placeholders_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3782);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);




function docsOfArea(area, style, existing) {
    const capture = (0,_config_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .capturer */ .TL)(area.code_globs, style);
    const resolve = docResolver(area.docs_paths, existing);
    return (path) => {
        const values = capture(path);
        return values && resolve(path, values);
    };
}
/** Fills in the values of a changed file, and `{nearest}` with the closest folder above it that has such a doc. */
function docResolver(docs, existing) {
    const near = docs.filter((pattern) => pattern.startsWith(_config_placeholders_js__WEBPACK_IMPORTED_MODULE_1__/* .NEAREST */ .te));
    const exclusions = docs.filter(_config_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .isNegated */ .bX);
    const found = new Map();
    return (path, values) => {
        const fill = (pattern, nearest = '') => (0,_config_placeholders_js__WEBPACK_IMPORTED_MODULE_1__/* .fillPattern */ .ut)(pattern, { ...values, nearest });
        const isIn = (folder, pattern) => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(found, fill(pattern, folder), () => existing([pattern, ...exclusions].map((each) => fill(each, folder))).length > 0);
        const folder = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(path).find((ancestor) => near.some((pattern) => isIn(ancestor, pattern)));
        return docs
            .filter((pattern) => !near.includes(pattern) || (folder !== undefined && isIn(folder, pattern)))
            .map((pattern) => fill(pattern, folder));
    };
}
/** Matches the docs that these `docs_paths` stand for, under any name and in any folder. */
function anyDocOf(patterns, style) {
    const anywhere = patterns.flatMap((pattern) => {
        if (!pattern.includes(_config_placeholders_js__WEBPACK_IMPORTED_MODULE_1__/* .NEAREST */ .te))
            return [pattern];
        const glob = pattern.replace(_config_placeholders_js__WEBPACK_IMPORTED_MODULE_1__/* .NEAREST */ .te, '**/');
        return (0,_config_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .hasWildcard */ .rl)(pattern.replace(_config_placeholders_js__WEBPACK_IMPORTED_MODULE_1__/* .NEAREST */ .te, '')) || glob.endsWith('/') ? [glob] : [glob, `${glob}/`];
    });
    return (0,_config_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .matcher */ .jN)(anywhere, style);
}
/** The files that these patterns match, those of the first pattern first. */
function filesMatching(files, patterns, style) {
    const exclusions = patterns.filter(_config_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .isNegated */ .bX);
    const found = (0,_config_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .positive */ .yj)(patterns).flatMap((pattern) => {
        const start = files.find(fixedStart(pattern));
        if (start === undefined)
            return [];
        const candidates = files.isFile(start) ? [start] : files.filesUnder(start);
        return candidates.filter((0,_config_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .matcher */ .jN)([pattern, ...exclusions], style));
    });
    return [...new Set(found)];
}
/** The file or folder that a pattern names before its first wildcard; empty for the root. */
function fixedStart(pattern) {
    const segments = pattern.replace(/\/$/, '').split('/');
    const end = segments.findIndex((segment) => (0,_config_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .hasWildcard */ .rl)(segment) || /(?<!\\)[[(]/.test(segment));
    return (0,_config_placeholders_js__WEBPACK_IMPORTED_MODULE_1__/* .unescaped */ .tv)((end < 0 ? segments : segments.slice(0, end)).join('/'));
}


/***/ }),

/***/ 3383:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ frontMatterSources)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _config_globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6053);
/* harmony import */ var _config_placeholders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3782);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(816);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);





const KEY = 'sources';
const SECTION = 'docs-drift';
const CITATION = /\s|:|^www\.|^10\.\d{4,}\/|^[\w.-]+\.(com|org|net|edu|gov|io|dev)(\/|$)|^[@#[]\w+\]?$/i;
const FLOW_ITEM = /"[^"]*"|'[^']*'|(?:\{[^{}]*\}|[^,\s])(?:\{[^{}]*\}|[^,])*/g;
/** The patterns that a page lists under `sources` in its front matter, relative to the root. */
function frontMatterSources(page) {
    const { items = [], isOurs = false } = declarationIn(page) ?? {};
    const texts = items.filter((item) => typeof item === 'string');
    // Site generators use the same key for references, and one reference gives the whole list away.
    const arePaths = texts.length === items.length &&
        !texts.some((text) => CITATION.test(text)) &&
        texts.some((text) => /[/*]|\.[a-z]/i.test(text));
    return isOurs || arePaths ? texts.flatMap((text) => fromRoot(text, page.path)) : [];
}
function fromRoot(written, pagePath) {
    const [, negation = '', relative] = /^(!?)(\.\.?\/.*)$/.exec(written) ?? [];
    if (relative === undefined)
        return [(0,_config_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizePattern */ .eP)(written)].filter(Boolean);
    const path = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .resolvePath */ .o1)((0,_config_placeholders_js__WEBPACK_IMPORTED_MODULE_2__/* .fillPattern */ .ut)('{dir}', { dir: (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .directoryOf */ .jt)(pagePath) }), relative);
    return path === null ? [] : [negation + (path || '**')];
}
function declarationIn(page) {
    // Every page comes through here, so most must leave before anything is parsed.
    const delimiter = page.text.slice(0, 3);
    if (delimiter !== '---' && delimiter !== '+++')
        return undefined;
    if (!page.text.slice(0, page.text.indexOf(`\n${delimiter}`) + 1).includes(KEY))
        return undefined;
    return delimiter === '+++' ? inToml(page.frontMatter) : inYaml(page.frontMatter);
}
function inToml(text) {
    try {
        const table = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__.parse)(text);
        const ours = table[SECTION]?.[KEY];
        return { items: [ours ?? table[KEY] ?? []].flat(), isOurs: ours !== undefined };
    }
    catch (error) {
        if (error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__.TomlError)
            return undefined;
        throw error;
    }
}
function inYaml(text) {
    const lines = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .splitLines */ .uz)(text)
        .map((line) => line.replace(/(^|\s)#.*/, '').trimEnd())
        .filter(Boolean);
    const [opening = '', ...section] = valueOf(SECTION, lines);
    const ours = valueOf(KEY, opening.startsWith('{') ? [opening.slice(1, -1).trim()] : section);
    const value = (ours.length > 0 ? ours : valueOf(KEY, lines)).map((line) => line.trim()).filter(Boolean);
    const flow = /^\[(.*)\]$/.exec(value.join(' '))?.[1];
    const items = flow === undefined ? value.map((line) => line.replace(/^-\s+/, '')) : flow.match(FLOW_ITEM);
    return {
        items: (items ?? []).map((item) => item.trim().replace(/^(["'])(.*)\1$/, '$2')),
        isOurs: ours.length > 0,
    };
}
/** The rest of the line of a key at the outermost level, then the lines that belong to it. */
function valueOf(key, lines) {
    const indent = lines[0]?.search(/\S/) ?? 0;
    const opening = new RegExp(`^\\s{${indent}}["']?${key}["']?\\s*:\\s*`);
    const at = lines.findIndex((line) => opening.test(line));
    if (at < 0)
        return [];
    const end = lines.findIndex((line, index) => index > at && line.search(/[^\s\]-]/) === indent);
    return lines
        .slice(at, end < 0 ? undefined : end)
        .map((line, index) => (index ? line : line.replace(opening, '')));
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

/***/ 528:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
        const touched = this.steps.slice(start.undone, undone).flatMap(({ files }) => files);
        this.latest = { undone, files: start.files.with(touched.map(({ path, before }) => [path, before])) };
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

/***/ 2048:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withinTimeLimit)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7206);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(817);



let runner;
/**
 * Runs synchronous work that hostile input could make endless. `what` names it in the error.
 * The `vm` module is used only for its watchdog, the one way to interrupt a regular expression.
 */
function withinTimeLimit(what, work) {
    runner ??= { script: new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('work()'), context: (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)() };
    runner.context.work = work;
    try {
        return runner.script.runInContext(runner.context, { timeout: _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.parseMilliseconds });
    }
    catch (error) {
        const { code, name } = error;
        if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UnreadableError */ .Gy(`${what} took more than ${_model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.parseMilliseconds / 1000} seconds`);
        }
        if (name === 'RangeError')
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UnreadableError */ .Gy(`${what} failed: it is nested too deeply`);
        throw error;
    }
    finally {
        runner.context.work = undefined;
    }
}


/***/ })

};
