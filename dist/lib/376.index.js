export const id = 376;
export const ids = [376];
export const modules = {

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

/***/ 5295:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCheck: () => (/* binding */ runCheck)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/engine/check.ts
var check = __webpack_require__(3326);
// EXTERNAL MODULE: ./src/git/range.ts
var git_range = __webpack_require__(8893);
// EXTERNAL MODULE: ./src/git/inert.ts
var inert = __webpack_require__(5524);
// EXTERNAL MODULE: ./src/git/process.ts
var git_process = __webpack_require__(5189);
;// CONCATENATED MODULE: ./src/git/status.ts


/** What there is in the checkout besides what was checked, so that a hook's caller can tell. */
async function checkoutState(repository, checked) {
    const options = ['--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=dirty'];
    const git = await (0,inert/* inertGit */.Z)(repository);
    const records = (0,git_process/* nulSeparated */.$Y)(await git(['status', ...options]));
    const tracked = records.filter((record) => !record.startsWith('??'));
    const stateOf = (column) => tracked.some((record) => record[column] !== ' ') ? 'dirty' : 'clean';
    return {
        staged: stateOf(0),
        worktree: stateOf(1),
        untracked_files_excluded: checked !== 'worktree',
        untracked_file_count: records.length - tracked.length,
    };
}

// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(5986);
// EXTERNAL MODULE: ./src/git/since.ts
var git_since = __webpack_require__(9814);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/cli/baseline.ts
var baseline = __webpack_require__(1583);
// EXTERNAL MODULE: ./src/cli/model.ts
var cli_model = __webpack_require__(3239);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/settings.ts
var cli_settings = __webpack_require__(1957);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/check.ts












async function runCheck(options, invocation) {
    (0,output/* checkOutputPath */.$b)(options, invocation);
    const model = (0,cli_model/* modelRequest */.T)(options);
    const repository = await git_repository/* Repository */.L.open(invocation.directory);
    const scope = await scopeOf(repository, options, invocation);
    const settings = await (0,cli_settings/* readSettings */.s)(repository, scope.head, options, invocation.directory);
    const command = (0,cli_model/* withModelFlags */.j)((0,baseline/* withBaselineFlag */.Y)(scope.command ?? 'docs-drift check', options), options);
    const outcome = await (0,check/* check */.z6)({ ...settings, ...scope, fix: options.fix, model, command });
    if (scope.uncommitted)
        Object.assign(outcome.report, await checkoutState(repository, scope.uncommitted));
    return (0,output/* printOutcome */.is)(outcome, settings, options, invocation);
}
async function scopeOf(repository, options, invocation) {
    const { staged, range, since, code, impact } = options;
    if (code !== undefined)
        return otherCodeScope(repository, code, options, invocation);
    if (impact)
        throw new errors/* UserError */.yo('--impact needs --code, the directory of the repository that changed.');
    if (since !== undefined)
        return sinceScope(repository, since);
    const given = staged ? undefined : (range ?? rangeFromEnvironment());
    if (given !== undefined) {
        return {
            ...(await (0,git_range/* resolveRange */.Ss)(repository, given)),
            command: `docs-drift check --range ${(0,terminal/* shellWord */.r7)(given)}`,
        };
    }
    const head = await repository.commit('HEAD');
    if (staged)
        return { base: head, head, uncommitted: 'index', command: 'docs-drift check --staged' };
    return { base: head && (await (0,git_range/* localBase */.tE)(repository, head)), head, uncommitted: 'worktree' };
}
async function sinceScope(repository, since) {
    const head = await (0,git_range/* requireCommit */.Fo)(repository, 'HEAD');
    return {
        ...presentOf(repository, head),
        base: await (0,git_since/* resolveSince */.hB)(repository, since, head),
        // One commit that opted out does not speak for weeks of others.
        messages: [],
        command: `docs-drift check --since ${(0,terminal/* shellWord */.r7)(since)}`,
    };
}
async function otherCodeScope(repository, given, { range, since, impact }, { directory }) {
    const change = range === undefined ? (since === undefined ? undefined : { since }) : { range };
    if (!change)
        throw new errors/* UserError */.yo('--code needs --range or --since, to say what changed in that repository.');
    const span = change.range === undefined ? `--since ${(0,terminal/* shellWord */.r7)(change.since)}` : `--range ${(0,terminal/* shellWord */.r7)(change.range)}`;
    return {
        ...presentOf(repository, await repository.commit('HEAD')),
        base: null,
        code: { directory: (0,external_node_path_.resolve)(directory, given), impact, ...change },
        command: `docs-drift check --code ${(0,terminal/* shellWord */.r7)(given)} ${span}${impact ? ' --impact' : ''}`,
    };
}
/** The working tree, or `head` where nothing is checked out. */
function presentOf(repository, head) {
    const hasFiles = repository.isCheckedOut || (head === null && repository.root !== null);
    return hasFiles ? { head, uncommitted: 'worktree' } : { head };
}
function rangeFromEnvironment() {
    const { DOCS_DRIFT_RANGE: range, PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
    if (range)
        return range;
    return from && to ? `${from}...${to}` : undefined;
}


/***/ }),

/***/ 3239:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ modelRequest),
/* harmony export */   j: () => (/* binding */ withModelFlags)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1028);


function modelRequest({ llm, dryRun, model, maxCostUsd }) {
    if (!llm) {
        if (dryRun || model !== undefined || maxCostUsd !== undefined)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('--dry-run, --model and --max-cost-usd need --llm.');
        return undefined;
    }
    if (model === '')
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('--model needs the id of a model.');
    if (dryRun)
        return { dryRun, model, maxCostUsd };
    const apiKey = process.env.ANTHROPIC_API_KEY?.trim();
    if (!apiKey)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('--llm needs ANTHROPIC_API_KEY. To see what would be sent without one, add --dry-run.');
    return { apiKey, model, maxCostUsd };
}
/** The command with the flags that make it ask the same questions, so that it gets the cached answers. */
function withModelFlags(command, { llm, dryRun, model, maxCostUsd }) {
    if (!llm || dryRun)
        return command;
    return [
        command,
        '--llm',
        ...(model === undefined ? [] : ['--model', (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7)(model)]),
        ...(maxCostUsd === undefined ? [] : ['--max-cost-usd', maxCostUsd]),
    ].join(' ');
}


/***/ }),

/***/ 6657:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $b: () => (/* binding */ checkOutputPath),
/* harmony export */   Y_: () => (/* binding */ printReport),
/* harmony export */   is: () => (/* binding */ printOutcome)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _fix_patch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5349);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7206);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4031);
/* harmony import */ var _report_headline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4512);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2794);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5655);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1028);










const RENDERERS = {
    text: ({ report }, options) => (0,_report_text_js__WEBPACK_IMPORTED_MODULE_5__/* .renderText */ .S)(report, options),
    json: ({ report }) => (0,_report_json_js__WEBPACK_IMPORTED_MODULE_7__/* .renderJson */ .h)(report),
    markdown: async ({ report, edits }, { now }) => {
        const { renderMarkdown } = await __webpack_require__.e(/* import() */ 320).then(__webpack_require__.bind(__webpack_require__, 4320));
        return renderMarkdown(report, { now, patch: report.fixed ? '' : (0,_fix_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .readablePatchOf */ .i)(edits) });
    },
    html: async ({ report }, { now, address = '' }) => {
        const { renderHtml } = await __webpack_require__.e(/* import() */ 297).then(__webpack_require__.bind(__webpack_require__, 3297));
        // Other hosts spell their links in other ways.
        const repositoryUrl = /^github\.com\/[\w.-]+\/[\w.-]+$/.test(address) ? `https://${address}` : undefined;
        return renderHtml(report, { now, repositoryUrl, name: address.slice(address.indexOf('/') + 1) });
    },
    sarif: async ({ report }) => (await __webpack_require__.e(/* import() */ 643).then(__webpack_require__.bind(__webpack_require__, 5881))).renderSarif(report),
    diff: ({ report, edits }) => {
        // `git apply` passes over whatever comes before the first file.
        const notes = report.incomplete.map(({ path, reason }) => `# Not checked in full: ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)(`${path}: ${reason}`)}\n`);
        return Buffer.concat([Buffer.from(notes.join('')), (0,_fix_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .patchOf */ .g)(edits)]);
    },
};
/** Refuses a bad `--output` before any work is done or any fix is written. */
function checkOutputPath({ output }, { directory }) {
    if (output === undefined)
        return;
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(directory, output);
    const isDirectory = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
    if (isDirectory(file))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .UserError */ .yo(`Cannot write ${output}: it is a directory.`);
    if (!isDirectory((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file)))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .UserError */ .yo(`Cannot write ${output}: its directory does not exist.`);
}
function printOutcome(outcome, { repository, origin }, options, invocation) {
    return printReport(outcome, { prefix: repository.prefix, address: origin.addresses[0] }, options, invocation);
}
/** Prints or saves the report, and returns the exit code. */
async function printReport(outcome, { prefix, address }, { format, output }, { stdout, stderr, directory }) {
    const color = output === undefined && (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .wantsColor */ .zK)(stdout);
    const rendered = await RENDERERS[format](outcome, { color, directory: prefix, address, now: new Date() });
    if (output === undefined)
        stdout.write(rendered);
    else {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(directory, output), rendered).catch((error) => {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .UserError */ .yo(`Cannot write ${output}: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)}`);
        });
    }
    if (output !== undefined || format === 'diff')
        stderr.write(`${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)((0,_report_headline_js__WEBPACK_IMPORTED_MODULE_4__/* .headline */ .P)(outcome.report))}.\n`);
    return outcome.report.blocking_error ? _terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT */ .dc.findings : _terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT */ .dc.clean;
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

/***/ 9814:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UF: () => (/* binding */ cursorText),
/* harmony export */   hB: () => (/* binding */ resolveSince),
/* harmony export */   hD: () => (/* binding */ CURSOR_PATH),
/* harmony export */   "if": () => (/* binding */ FIRST_REVIEW)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7206);
/* harmony import */ var _model_ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4920);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(816);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9142);





// The cursor is stored in users' repositories, and every later release must read it. See docs/action.md.
const CURSOR_PATH = '.doc-review-cursor';
/** How far back a review goes when there is no cursor. */
const FIRST_REVIEW = '60 days ago';
const DEEPEN = 'This clone is shallow: run `git fetch --unshallow`.';
const DAY = 86_400_000;
const MILLISECONDS = { minute: 60_000, hour: 3_600_000, day: DAY, week: 7 * DAY };
const PHRASE = /^(?:(\d{1,5}|an?) ?(minute|hour|day|week|month|year)s?(?: ago)?|last (week|month|year))$/;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/i;
/**
 * The commit to compare `head` with, to see what changed since `when`: a revision, a date, a phrase such as
 * "2 weeks ago", or `last-review`. A date before the first commit gives the first commit.
 */
async function resolveSince(repository, when, head, now = new Date()) {
    const given = when.trim();
    if (given === 'last-review')
        return (await readCursor(repository, head)) ?? resolveSince(repository, FIRST_REVIEW, head, now);
    const commit = given === '' ? null : await repository.commit(given);
    if (commit !== null)
        return sharedWith(repository, commit, head, `"${given}"`);
    // Git is not asked, since it takes any text at all for a date.
    const time = timeOf(given, now);
    if (Number.isNaN(time))
        throw await failure(repository, `"${given}" is not a revision, a date such as 2026-01-31, a phrase such as "2 weeks ago", or last-review.`);
    if (time > now.getTime())
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`"${given}" is in the future.`);
    const along = (option) => repository.ask(['rev-list', '-1', '--first-parent', option, head, '--']);
    const before = await along(`--min-age=${Math.max(0, Math.floor(time / 1000))}`);
    if (before)
        return before;
    const first = await along('--max-parents=0');
    if (first && (await repository.parents(first)).length === 0)
        return first;
    throw await failure(repository, `The history does not go back to ${given}.`);
}
function cursorText(commit) {
    return `${commit}\n`;
}
/** The last reviewed commit, by the cursor that `head` has. Undefined if it has none. */
async function readCursor(repository, head) {
    const snapshot = await _snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F.open(repository, (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .atCommit */ .n)(head), new _model_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .Ledger */ .O());
    if (!snapshot.files.isFile(CURSOR_PATH))
        return undefined;
    const lines = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .splitLines */ .uz)((await snapshot.text(CURSOR_PATH)) ?? '');
    const [id = ''] = lines.flatMap((line) => line.replace(/#.*/, '').match(/\S+/) ?? []);
    const commit = /^[\da-f]{4,64}$/i.test(id) ? await repository.commit(id.toLowerCase()) : null;
    if (commit !== null)
        return sharedWith(repository, commit, head, `The commit in ${CURSOR_PATH}`);
    const found = id === '' ? '' : `: it has "${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(id, 70)}"`;
    throw await failure(repository, `${CURSOR_PATH} names no commit of this repository${found}.`);
}
async function sharedWith(repository, commit, head, name) {
    const base = await repository.ask(['merge-base', commit, head]);
    if (base === null)
        throw await failure(repository, `${name} has no history in common with ${head.slice(0, 7)}.`);
    return base;
}
async function failure(repository, message) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo((await repository.isShallow()) ? `${message} ${DEEPEN}` : message);
}
/** NaN unless the text is a time. One without a zone is local, and a bare date means the start of that day. */
function timeOf(text, now) {
    const [, day, clock = '00:00', zone = ''] = ISO_DATE.exec(text) ?? [];
    // `Date` would take February 30 for a day in March.
    if (day)
        return new Date(day).getUTCDate() === Number(day.slice(-2))
            ? Date.parse(`${day}T${clock}${zone.toUpperCase()}`)
            : NaN;
    const phrase = text
        .toLowerCase()
        .replace(/[.\s]+/g, ' ')
        .replace(/^yesterday$/, '1 day');
    const [, amount = 'a', counted, last] = PHRASE.exec(phrase) ?? [];
    const unit = counted ?? last;
    if (unit === undefined)
        return NaN;
    const count = amount.startsWith('a') ? 1 : Number(amount);
    const length = MILLISECONDS[unit];
    if (length !== undefined)
        return now.getTime() - count * length;
    return new Date(now).setUTCMonth(now.getUTCMonth() - count * (unit === 'year' ? 12 : 1));
}


/***/ }),

/***/ 3102:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
