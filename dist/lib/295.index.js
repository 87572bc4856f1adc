export const id = 295;
export const ids = [295];
export const modules = {

/***/ 5295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCheck: () => (/* binding */ runCheck)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/engine/check.ts + 8 modules
var check = __webpack_require__(8460);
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


/***/ })

};
