export const id = 377;
export const ids = [377];
export const modules = {

/***/ 3377:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAudit: () => (/* binding */ runAudit)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/engine/audit.ts + 13 modules
var audit = __webpack_require__(7825);
// EXTERNAL MODULE: ./src/git/range.ts
var range = __webpack_require__(8893);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(5986);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/cli/baseline.ts
var baseline = __webpack_require__(1583);
// EXTERNAL MODULE: ./src/cli/model.ts
var cli_model = __webpack_require__(3239);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
;// CONCATENATED MODULE: ./src/cli/progress.ts
const ERASE_LINE = '\u001B[2K';
const BAR_WIDTH = 20;
/**
 * Shows one line of progress while `work` runs, on a terminal alone, and erases it however that ends.
 * Checks keep the event loop busy, so the line is drawn when they report and never by a timer.
 */
async function withProgress(stream, work) {
    if (stream.isTTY !== true || process.env.TERM === 'dumb')
        return work();
    let shown = '';
    try {
        return await work((activity, share) => {
            const filled = Math.floor((share ?? 0) * BAR_WIDTH);
            const bar = share === undefined ? '' : ` [${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}]`;
            // A line that wraps could not be erased. A terminal that does not know its width says 0.
            const line = `${activity}${bar}`.slice(0, (stream.columns || 80) - 1);
            if (line !== shown)
                stream.write(`${ERASE_LINE}${line}\r`);
            shown = line;
        });
    }
    finally {
        stream.write(ERASE_LINE);
    }
}

// EXTERNAL MODULE: ./src/cli/settings.ts
var cli_settings = __webpack_require__(1957);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/audit.ts












async function runAudit(given, options, invocation) {
    (0,output/* checkOutputPath */.$b)(options, invocation);
    const model = (0,cli_model/* modelRequest */.T)(options);
    const repository = await git_repository/* Repository */.L.open(invocation.directory);
    const ref = options.ref ??
        (repository.isCheckedOut || (await repository.commit('HEAD')) === null ? undefined : 'HEAD');
    const head = ref === undefined ? await repository.commit('HEAD') : await (0,range/* requireCommit */.Fo)(repository, ref);
    const settings = await (0,cli_settings/* readSettings */.s)(repository, head, options, invocation.directory);
    const words = [...given, ...(options.ref ? ['--ref', options.ref] : [])].map(terminal/* shellWord */.r7);
    const request = {
        ...settings,
        head,
        uncommitted: ref === undefined ? 'worktree' : undefined,
        paths: given.map((path) => repositoryPath(path, repository, invocation)),
        shard: options.shard,
        fix: options.fix,
        model,
        command: (0,cli_model/* withModelFlags */.j)((0,baseline/* withBaselineFlag */.Y)(['docs-drift audit', ...words].join(' '), options), options),
    };
    const outcome = await withProgress(invocation.stderr, (progress) => (0,audit/* audit */.s)({ ...request, progress }));
    return (0,output/* printOutcome */.is)(outcome, settings, options, invocation);
}
function repositoryPath(given, { root }, { directory }) {
    const start = (0,external_node_fs_.realpathSync)(directory);
    const path = (0,external_node_path_.relative)(root ?? start, (0,external_node_path_.resolve)(start, given.replaceAll('\\', '/')))
        .split(external_node_path_.sep)
        .join('/');
    if (path === '..' || path.startsWith('../'))
        throw new errors/* UserError */.yo(`${given} is outside the repository.`);
    return path;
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


/***/ })

};
