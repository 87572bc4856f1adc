export const id = 377;
export const ids = [377];
export const modules = {

/***/ 3377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
// EXTERNAL MODULE: ./src/engine/audit.ts + 2 modules
var audit = __webpack_require__(8488);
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

/***/ 1038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readFactsInBackground: () => (/* binding */ readFactsInBackground),
/* harmony export */   serveFacts: () => (/* binding */ serveFacts)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _assets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5462);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7206);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7881);





const MAX_WORKERS = 3;
/** Starting a thread costs more than parsing this many characters. */
const WORTH_A_THREAD = 200_000;
const pool = [];
let charactersRead = 0;
/** As `readFacts`, on another thread once there is enough work, so that this one can read pages meanwhile. */
function readFactsInBackground(path, text) {
    const size = Math.min(MAX_WORKERS, (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)() - 1);
    charactersRead += text.length;
    if (size === 0 || charactersRead < WORTH_A_THREAD)
        return (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readFacts */ .MH)(path, text);
    if (pool.length < size && pool.every(({ load }) => load > 0))
        pool.push(new FactWorker());
    return pool.reduce((least, worker) => (worker.load < least.load ? worker : least)).read(path, text);
}
/** The other end: what `dist/worker.js` runs. */
function serveFacts() {
    node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort?.on('message', ({ id, path, text }) => {
        void (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readFacts */ .MH)(path, text)
            .then((facts) => ({ id, facts }), (error) => ({
            id,
            error: (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error),
            isUnreadable: error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UnreadableError */ .Gy,
        }))
            .then((reply) => node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort?.postMessage(reply));
    });
}
class FactWorker {
    thread = new node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.Worker((0,_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .assetPath */ .Q)('worker.js'), { execArgv: [] });
    waiting = new Map();
    nextId = 0;
    constructor() {
        this.thread.on('message', (reply) => {
            this.waiting.get(reply.id)?.(reply);
        });
        this.thread.on('error', (error) => {
            pool.splice(pool.indexOf(this), 1);
            for (const [id, settle] of this.waiting)
                settle({ id, error: (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error), isUnreadable: false });
        });
    }
    get load() {
        return this.waiting.size;
    }
    read(path, text) {
        const id = this.nextId++;
        this.thread.ref();
        this.thread.postMessage({ id, path, text });
        return new Promise((resolve, reject) => {
            this.waiting.set(id, (reply) => {
                this.waiting.delete(id);
                // An idle thread must not keep the process alive.
                if (this.load === 0)
                    this.thread.unref();
                if ('facts' in reply)
                    resolve(reply.facts);
                else
                    reject(reply.isUnreadable ? new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UnreadableError */ .Gy(reply.error) : new Error(reply.error));
            });
        });
    }
}


/***/ }),

/***/ 8488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ audit)
});

// EXTERNAL MODULE: ./src/checks/index.ts + 59 modules
var checks = __webpack_require__(744);
// EXTERNAL MODULE: ./src/checks/link.ts + 1 modules
var checks_link = __webpack_require__(8101);
// EXTERNAL MODULE: ./src/code/code-set.ts
var code_set = __webpack_require__(646);
// EXTERNAL MODULE: ./src/code/workers.ts
var workers = __webpack_require__(1038);
// EXTERNAL MODULE: ./src/git/change.ts
var change = __webpack_require__(7290);
// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __webpack_require__(528);
// EXTERNAL MODULE: ./src/git/snapshot.ts
var git_snapshot = __webpack_require__(9142);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/ledger.ts
var model_ledger = __webpack_require__(4920);
// EXTERNAL MODULE: ./src/text/paths.ts
var text_paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/engine/baseline.ts
var baseline = __webpack_require__(6187);
// EXTERNAL MODULE: ./src/engine/check.ts + 8 modules
var check = __webpack_require__(8460);
// EXTERNAL MODULE: ./src/git/blobs.ts
var blobs = __webpack_require__(6176);
// EXTERNAL MODULE: ./src/model/checks.ts
var model_checks = __webpack_require__(2920);
;// CONCATENATED MODULE: ./src/engine/coverage.ts


/** Only a change raises the first, and the model reads only some sections. */
const NOT_REPEATABLE = ['undocumented', 'semantic'];
/** To be called once the checks have run, since a page is parsed when they first need it. */
async function coverageOf({ docs, pages, ledger, config, history }, isWanted) {
    const { files } = docs.snapshot;
    const { isPartial } = await history;
    const gaps = new Set(ledger.gaps.map(({ path }) => path));
    const read = new Set(pages.filter((page) => !page.isUnreadable).map(({ path }) => path));
    const repeatable = new Set(model_checks/* CHECK_IDS */.S.filter((check) => config.checks[check] !== 'off' && !NOT_REPEATABLE.includes(check)));
    // A symlink is neither read nor a gap, and is no page of its own.
    const paths = docs.paths.filter((path) => isWanted(path) && (read.has(path) || gaps.has(path)));
    // A file too large to capture is in the snapshot as an empty one.
    for (const { path, reason } of ledger.gaps)
        if (reason === blobs/* TOO_LARGE */.P.reason)
            read.delete(path);
    return {
        pages: new Map(paths.map((path) => [path, read.has(path)])),
        wouldFind: ({ path, check }) => isWanted(path) &&
            (files.find(path) === undefined ||
                (repeatable.has(check) && !isPartial && !gaps.has(path) && !gaps.has('.'))),
    };
}

// EXTERNAL MODULE: ./src/engine/findings.ts
var engine_findings = __webpack_require__(8166);
// EXTERNAL MODULE: ./src/engine/run.ts
var run = __webpack_require__(2515);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/model/version.ts
var version = __webpack_require__(2621);
// EXTERNAL MODULE: ./src/text/hash.ts
var hash = __webpack_require__(5823);
;// CONCATENATED MODULE: ./src/engine/shard.ts



/** By the path alone, so that every file is in exactly one shard and stays there as others come and go. */
function isInShard(path, { index, count }) {
    return (0,external_node_crypto_.createHash)('sha256').update(path).digest().readUInt32BE() % count === index - 1;
}
/** Equal for shards that can be merged: they ran the same release on the same inputs. */
function fingerprintOf(inputs) {
    const json = JSON.stringify([version/* VERSION */.x, inputs], (_, value) => value instanceof RegExp ? String(value) : value);
    return (0,hash/* hashOf */.q)(json, 16);
}

;// CONCATENATED MODULE: ./src/engine/audit.ts
















/** Judges every claim at one snapshot. */
function audit(request) {
    const { head, failOn, paths = [], shard, progress, command = 'docs-drift audit' } = request;
    const ledger = new model_ledger/* Ledger */.O();
    const isWanted = (path) => (paths.length === 0 || paths.some((given) => given === path || (0,text_paths/* isInside */.FK)(path, given))) &&
        (!shard || isInShard(path, shard));
    progress?.('Reading the pages');
    return (0,run/* withHead */.V5)(request, ledger, async (repository, revision) => {
        const snapshot = await git_snapshot/* Snapshot */.F.open(repository, revision, ledger);
        const unknown = paths.find((path) => snapshot.files.find(path) === undefined);
        if (unknown !== undefined)
            throw new errors/* UserError */.yo(`${unknown} is not in the repository.`);
        // Read now, so that a fault in it is not found only after a long run.
        const entries = await (0,baseline/* readBaseline */.mF)(snapshot, request.baseline);
        // Git reads the history while the pages are being parsed. A failure surfaces where it is awaited.
        const history = git_history/* History */.B.read(snapshot, head);
        history.catch(() => undefined);
        const shared = (0,run/* snapshotContext */.OE)(snapshot, request);
        const context = {
            ...shared,
            code: new code_set/* CodeSet */.I(snapshot, workers.readFactsInBackground),
            history,
            progress,
            pages: (await shared.docs.pages(shared.docs.paths.filter(isWanted))).filter((page) => !page.isUnreadable),
        };
        const findings = (await (0,run/* runChecks */.JT)(checks/* AUDIT_CHECKS */.k, context, progress)).filter(({ doc }) => isWanted(doc.path));
        const recheck = (texts) => auditAgain(texts, findings, context);
        const judgement = { snapshot, findings, recheck, coverage: await coverageOf(context, isWanted) };
        const outcome = await (0,run/* conclude */.Ep)(judgement, request, { base: null, head, failOn, command });
        if (!shard)
            return outcome;
        const config = { ...request.config, file: null, rulesFile: null };
        const depth = (await history).steps.length;
        const fingerprint = fingerprintOf([revision.tree, depth, config, entries, paths, failOn, request.fix]);
        const address = request.origin.addresses[0] ?? null;
        return {
            ...outcome,
            report: { ...outcome.report, shard: { ...shard, fingerprint, command, fail_on: failOn, address } },
        };
    });
}
/** Audits only the edited pages again. In the others, an edit can do no more than break a link. */
async function auditAgain(texts, findings, context) {
    const { snapshot } = context.docs;
    const edit = new change/* Change */.lY(snapshot, snapshot, []).withTexts(texts);
    const edited = { ...context, progress: undefined, ledger: new model_ledger/* Ledger */.O(), docs: context.docs.at(edit.head) };
    const pages = await edited.docs.pages([...texts.keys()].filter(edited.docs.includes));
    const inEdited = (await (0,run/* runChecks */.JT)(checks/* AUDIT_CHECKS */.k, { ...edited, pages })).filter(({ doc }) => texts.has(doc.path));
    const elsewhere = [
        ...findings,
        ...(await (0,run/* runChecks */.JT)([checks_link/* checkLinks */.m], await (0,check/* changeContext */.Un)(edit, edited))),
    ].filter(({ doc }) => !texts.has(doc.path));
    return [...elsewhere, ...inEdited].sort(engine_findings/* byPlace */.hz);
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


/***/ })

};
