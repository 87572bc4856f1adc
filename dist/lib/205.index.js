export const id = 205;
export const ids = [205];
export const modules = {

/***/ 6205:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runAudit: () => (/* binding */ runAudit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _engine_audit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3065);
/* harmony import */ var _git_range_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8893);
/* harmony import */ var _git_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5986);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7206);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3239);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6657);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1957);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1028);










async function runAudit(given, options, invocation) {
    (0,_output_js__WEBPACK_IMPORTED_MODULE_6__/* .checkOutputPath */ .$)(options, invocation);
    const model = (0,_model_js__WEBPACK_IMPORTED_MODULE_5__/* .modelRequest */ .T)(options);
    const repository = await _git_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .Repository */ .L.open(invocation.directory);
    const ref = options.ref ??
        (repository.isCheckedOut || (await repository.commit('HEAD')) === null ? undefined : 'HEAD');
    const head = ref === undefined ? await repository.commit('HEAD') : await (0,_git_range_js__WEBPACK_IMPORTED_MODULE_3__/* .requireCommit */ .Fo)(repository, ref);
    const settings = await (0,_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .readSettings */ .s)(repository, head, options, invocation.directory);
    const outcome = await (0,_engine_audit_js__WEBPACK_IMPORTED_MODULE_2__/* .audit */ .s)({
        ...settings,
        head,
        uncommitted: ref === undefined ? 'worktree' : undefined,
        paths: given.map((path) => repositoryPath(path, repository, invocation)),
        fix: options.fix,
        model,
        command: (0,_model_js__WEBPACK_IMPORTED_MODULE_5__/* .withModelFlags */ .j)([
            'docs-drift audit',
            ...given.map(_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .shellWord */ .r7),
            ...(options.ref ? ['--ref', (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .shellWord */ .r7)(options.ref)] : []),
        ].join(' '), options),
    });
    return (0,_output_js__WEBPACK_IMPORTED_MODULE_6__/* .printOutcome */ .i)(outcome, settings, options, invocation);
}
function repositoryPath(given, { root }, { directory }) {
    const start = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(directory);
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root ?? start, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(start, given.replaceAll('\\', '/')))
        .split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)
        .join('/');
    if (path === '..' || path.startsWith('../'))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .UserError */ .yo(`${given} is outside the repository.`);
    return path;
}


/***/ }),

/***/ 3065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ audit)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7830);
/* harmony import */ var _checks_link_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(150);
/* harmony import */ var _git_change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7290);
/* harmony import */ var _git_history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(528);
/* harmony import */ var _git_snapshot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9142);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7206);
/* harmony import */ var _model_ledger_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4920);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8559);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8460);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8166);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2515);











/** Judges every claim at one snapshot. */
function audit(request) {
    const { head, failOn, paths = [], command = 'docs-drift audit' } = request;
    const ledger = new _model_ledger_js__WEBPACK_IMPORTED_MODULE_9__/* .Ledger */ .O();
    const isWanted = (path) => paths.length === 0 || paths.some((given) => given === path || (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(path, given));
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_8__/* .withHead */ .V5)(request, ledger, async (repository, revision) => {
        const snapshot = await _git_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .Snapshot */ .F.open(repository, revision, ledger);
        const unknown = paths.find((path) => snapshot.files.find(path) === undefined);
        if (unknown !== undefined)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UserError */ .yo(`${unknown} is not in the repository.`);
        // Git reads the history while the pages are being parsed. A failure surfaces where it is awaited.
        const history = _git_history_js__WEBPACK_IMPORTED_MODULE_3__/* .History */ .B.read(snapshot, head);
        history.catch(() => undefined);
        const shared = (0,_run_js__WEBPACK_IMPORTED_MODULE_8__/* .snapshotContext */ .OE)(snapshot, request);
        const context = {
            ...shared,
            history,
            pages: await shared.docs.pages(shared.docs.paths.filter(isWanted)),
        };
        const findings = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_8__/* .runChecks */ .JT)(_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .AUDIT_CHECKS */ .k, context)).filter(({ doc }) => isWanted(doc.path));
        const recheck = (texts) => auditAgain(texts, findings, context);
        return (0,_run_js__WEBPACK_IMPORTED_MODULE_8__/* .conclude */ .Ep)({ snapshot, findings, recheck }, request, { base: null, head, failOn, command });
    });
}
/** Audits only the edited pages again. In the others, an edit can do no more than break a link. */
async function auditAgain(texts, findings, context) {
    const { snapshot } = context.docs;
    const edit = new _git_change_js__WEBPACK_IMPORTED_MODULE_2__/* .Change */ .lY(snapshot, snapshot, []).withTexts(texts);
    const edited = { ...context, ledger: new _model_ledger_js__WEBPACK_IMPORTED_MODULE_9__/* .Ledger */ .O(), docs: context.docs.at(edit.head) };
    const pages = await edited.docs.pages([...texts.keys()].filter(edited.docs.includes));
    const inEdited = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_8__/* .runChecks */ .JT)(_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .AUDIT_CHECKS */ .k, { ...edited, pages })).filter(({ doc }) => texts.has(doc.path));
    const elsewhere = [
        ...findings,
        ...(await (0,_run_js__WEBPACK_IMPORTED_MODULE_8__/* .runChecks */ .JT)([_checks_link_js__WEBPACK_IMPORTED_MODULE_1__/* .checkLinks */ .m], await (0,_check_js__WEBPACK_IMPORTED_MODULE_6__/* .changeContext */ .Un)(edit, edited))),
    ].filter(({ doc }) => !texts.has(doc.path));
    return [...elsewhere, ...inEdited].sort(_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .byPlace */ .h);
}


/***/ }),

/***/ 528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ History)
/* harmony export */ });
/* unused harmony export withRenames */
/* harmony import */ var _model_ledger_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4920);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(817);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7434);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8922);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6176);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7290);
/* harmony import */ var _file_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4525);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9142);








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
    constructor(tip, steps, 
    /** Older commits exist that this clone lacks, or that are past the limit. */
    isPartial) {
        this.tip = tip;
        this.steps = steps;
        this.isPartial = isPartial;
        const touches = steps.flatMap((step) => step.files.map((file) => ({ ...file, step })));
        this.byPath = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(touches, ({ path }) => path);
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
            parent: (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .atCommit */ .n)(head),
            date: new Date().toISOString(),
            subject: '',
            files: (0,_change_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRawDiff */ .LP)(uncommitted),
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
        const rename = (await this.renamesIn(step)).find((file) => file.path === path);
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
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(this.renames, step, async () => {
            const changed = parent && mayRename ? await (0,_change_js__WEBPACK_IMPORTED_MODULE_3__/* .changedFiles */ .Y_)(this.tip.repository, parent, revision, this.tip.ledger) : [];
            return changed.filter(({ status }) => status === 'renamed');
        });
    }
    /** What one step changed, with both its snapshots. */
    changeOf(step) {
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(this.changes, step, async () => {
            const files = withRenames(step.files, await this.renamesIn(step));
            return new _change_js__WEBPACK_IMPORTED_MODULE_3__/* .Change */ .lY(this.before(step), this.snapshot(step.revision, step.index), files);
        });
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
        return (this.goneFiles ??= new _file_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .FileTree */ .hr(new Map(entries())));
    }
    /** Hands over the text that each touch found, and keeps none. A version that cannot be read is passed over. */
    async scan(touches, receive) {
        const stored = touches.filter(({ before }) => (0,_file_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .isRegularFile */ .Ze)(before));
        const ids = stored.map(({ before }) => before?.id ?? '');
        await (0,_blobs_js__WEBPACK_IMPORTED_MODULE_2__/* .readBlobs */ .b)(this.tip.repository, ids, (index, blob) => {
            const text = 'reason' in blob ? undefined : new _model_ledger_js__WEBPACK_IMPORTED_MODULE_7__/* .Ledger */ .O().attempt('', undefined, () => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D)(blob).text);
            if (text !== undefined)
                receive(stored[index], text);
        });
    }
    /** A snapshot that holds only these versions of files, for reading them without listing a whole commit. */
    holding(versions) {
        return this.tip.sibling(this.tip.revision, new _file_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .FileTree */ .hr(new Map(versions)));
    }
    snapshot(revision, undone) {
        const entries = new Map(this.tip.files.entries);
        for (const { files } of this.steps.slice(0, undone)) {
            for (const { path, before } of files) {
                if (before)
                    entries.set(path, before);
                else
                    entries.delete(path);
            }
        }
        return this.tip.sibling(revision, new _file_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .FileTree */ .hr(entries));
    }
}
/** Puts each rename in the place of the deletion and the addition that it stands for. */
function withRenames(files, renames) {
    const paired = new Set(renames.flatMap(({ path, oldPath }) => [path, oldPath]));
    return [...files.filter(({ path }) => !paired.has(path)), ...renames];
}
function parseCommit(record) {
    const end = record.includes('\0') ? record.indexOf('\0') : record.length;
    const [ids = '', date = '', ...subject] = record.slice(0, end).split('\t');
    const [id = '', parent] = ids.trim().split(' ');
    const raw = record.slice(end + 1).replace(/^\n/, '');
    const files = (0,_change_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRawDiff */ .LP)(raw === '' || raw.endsWith('\0') ? raw : `${raw}\0`);
    return {
        revision: (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .atCommit */ .n)(id),
        parent: parent ? (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .atCommit */ .n)(parent) : undefined,
        date,
        subject: subject.join(' '),
        files,
    };
}


/***/ })

};
