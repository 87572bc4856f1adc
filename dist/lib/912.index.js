export const id = 912;
export const ids = [912];
export const modules = {

/***/ 1038:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readFactsInBackground: () => (/* binding */ readFactsInBackground),
/* harmony export */   serveFacts: () => (/* binding */ serveFacts)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _assets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5462);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7206);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(559);






const MAX_WORKERS = 3;
/** Starting a thread costs more than parsing this many characters. */
const WORTH_A_THREAD = 200_000;
/** A thread is handed this many characters ahead, which lasts it while this one is busy. */
const MAX_BACKLOG = 600_000;
const pool = [];
/** What no thread has been handed yet, oldest first. */
const queue = [];
let charactersRead = 0;
let isHelping = false;
/** As `readFacts`, on another thread once there is enough work, so that this one can read pages meanwhile. */
function readFactsInBackground(path, text) {
    const size = Math.min(MAX_WORKERS, (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)() - 1);
    charactersRead += text.length;
    if (size === 0 || charactersRead < WORTH_A_THREAD)
        return (0,_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readFacts */ .MH)(path, text);
    if (pool.length < size && pool.every(({ backlog }) => backlog > 0))
        pool.push(new FactWorker());
    return new Promise((resolve) => {
        queue.push({ path, text, resolve });
        handOut();
        void help();
    });
}
function handOut() {
    for (;;) {
        const [worker] = pool.toSorted((a, b) => a.backlog - b.backlog);
        if (!worker || worker.backlog >= MAX_BACKLOG)
            return;
        const task = queue.shift();
        if (!task)
            return;
        task.resolve(worker.read(task.path, task.text).finally(handOut));
    }
}
/** While the others are behind, this thread parses too. It takes the newest file, which it is likely waiting for. */
async function help() {
    if (isHelping)
        return;
    isHelping = true;
    while (queue.length > 0) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
        const task = queue.pop();
        task?.resolve((0,_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readFacts */ .MH)(task.path, task.text));
    }
    isHelping = false;
}
/** The other end: what `dist/worker.js` runs. */
function serveFacts() {
    node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.parentPort?.on('message', ({ id, path, text }) => {
        void (0,_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readFacts */ .MH)(path, text)
            .then((facts) => ({ id, facts }), (error) => ({
            id,
            error: (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error),
            isUnreadable: error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UnreadableError */ .Gy,
        }))
            .then((reply) => node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.parentPort?.postMessage(reply));
    });
}
class FactWorker {
    /** The characters that it has yet to parse. */
    backlog = 0;
    thread = new node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.Worker((0,_assets_js__WEBPACK_IMPORTED_MODULE_3__/* .assetPath */ .Q)('worker.js'), { execArgv: [] });
    waiting = new Map();
    nextId = 0;
    constructor() {
        this.thread.on('message', (reply) => {
            this.waiting.get(reply.id)?.(reply);
        });
        this.thread.on('error', (error) => {
            pool.splice(pool.indexOf(this), 1);
            for (const [id, settle] of this.waiting)
                settle({ id, error: (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error), isUnreadable: false });
        });
    }
    read(path, text) {
        const id = this.nextId++;
        this.backlog += text.length;
        this.thread.ref();
        this.thread.postMessage({ id, path, text });
        return new Promise((resolve, reject) => {
            this.waiting.set(id, (reply) => {
                this.waiting.delete(id);
                this.backlog -= text.length;
                // An idle thread must not keep the process alive.
                if (this.waiting.size === 0)
                    this.thread.unref();
                if ('facts' in reply)
                    resolve(reply.facts);
                else
                    reject(reply.isUnreadable ? new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UnreadableError */ .Gy(reply.error) : new Error(reply.error));
            });
        });
    }
}


/***/ }),

/***/ 7206:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gy: () => (/* binding */ UnreadableError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   k3: () => (/* binding */ pastLimit),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/** A failure the user can mend. It prints as its message alone, with no stack trace. */
class UserError extends Error {
    name = 'UserError';
}
/** One file could not be read or judged. It is listed under `incomplete` and the run goes on. */
class UnreadableError extends Error {
    name = 'UnreadableError';
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
function pastLimit(subject, limit, units) {
    return new UnreadableError(`${subject} more than ${String(limit).replace(/(?=(\d{3})+$)\B/g, ',')} ${units}`);
}


/***/ }),

/***/ 817:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
/** Bounds on the work that one file can cause. Each is far above what real projects have. */
const LIMITS = {
    fileBytes: 4 * 1024 * 1024,
    /** Source and data files longer than this are compared as text, and not by their syntax. */
    comparedLength: 500_000,
    /** In one source file. Code has about one for every five characters. */
    syntaxNodes: 500_000,
    pageLines: 100_000,
    /** Headings, paragraphs, list items, table rows and code blocks in one page. */
    passages: 20_000,
    /** In a page, leaving out embedded pictures. */
    lineLength: 50_000,
    /** One word or one stretch of white space in a page, leaving out web addresses. */
    runLength: 4000,
    /** Of one name in one passage. */
    mentions: 500,
    /** For all the parts of one page together. */
    pageMilliseconds: 15_000,
    /** For one part of a page, one source file, or one user pattern on one file. */
    parseMilliseconds: 3000,
    /** Quotes and lists inside each other. */
    nesting: 100,
    findings: 5000,
    /** How far back an audit looks, along the first-parent line. */
    commits: 20_000,
};


/***/ }),

/***/ 7434:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   PO: () => (/* binding */ cached),
/* harmony export */   dS: () => (/* binding */ filterAsync),
/* harmony export */   j6: () => (/* binding */ only),
/* harmony export */   pD: () => (/* binding */ uniqueBy)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function unique(items) {
    return [...new Set(items)];
}
/** The first item for each key. */
function uniqueBy(items, keyOf) {
    return [...groupBy(items, keyOf).values()].flatMap((group) => group.slice(0, 1));
}
/** The item, when there is exactly one. */
function only(items) {
    return items.length === 1 ? items[0] : undefined;
}
/** The value stored under `key`, computed on first use. */
function cached(store, key, compute) {
    const known = store.get(key);
    if (known !== undefined || store.has(key))
        return known;
    const value = compute();
    store.set(key, value);
    return value;
}
/** As `filter`, for a test that may have to wait. The items are tested one after another. */
async function filterAsync(items, test) {
    const kept = [];
    for (const item of items)
        if (await test(item))
            kept.push(item);
    return kept;
}


/***/ }),

/***/ 816:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ lastAtOrBefore),
/* harmony export */   gR: () => (/* binding */ contains),
/* harmony export */   qo: () => (/* binding */ Lines),
/* harmony export */   uz: () => (/* binding */ splitLines)
/* harmony export */ });
const LINE_END = /\r\n?|\n/g;
function contains(span, offset) {
    return span !== undefined && span.start <= offset && offset < span.end;
}
function splitLines(text) {
    return text.split(LINE_END);
}
/** The index of the last item whose key is at most `value`, or -1. The items are sorted by key. */
function lastAtOrBefore(items, value, key) {
    let low = 0;
    let high = items.length;
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (key(items[middle]) <= value)
            low = middle + 1;
        else
            high = middle;
    }
    return low - 1;
}
/** Converts between offsets and positions. Lines and columns count from 1. */
class Lines {
    text;
    starts = [0];
    constructor(text) {
        this.text = text;
        for (const match of text.matchAll(LINE_END))
            this.starts.push(match.index + match[0].length);
    }
    get count() {
        return this.starts.length;
    }
    position(offset) {
        const line = lastAtOrBefore(this.starts, offset, (start) => start) + 1;
        return { line, column: offset - this.start(line) + 1 };
    }
    offset({ line, column }) {
        return this.start(line) + column - 1;
    }
    start(line) {
        return this.starts[line - 1] ?? this.text.length;
    }
    /** One line, without its line end. */
    span(line) {
        const start = this.start(line);
        let end = this.start(line + 1);
        if (end > start && this.text[end - 1] === '\n')
            end--;
        if (end > start && this.text[end - 1] === '\r')
            end--;
        return { start, end };
    }
    /** What ends a line. The last line has nothing, so it is given what ends the one before it. */
    lineEnd(line) {
        const ended = Math.min(line, this.count - 1);
        return ended < 1 ? '\n' : this.text.slice(this.span(ended).end, this.start(ended + 1));
    }
    line(line) {
        const { start, end } = this.span(line);
        return this.text.slice(start, end);
    }
}


/***/ }),

/***/ 8559:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   Xw: () => (/* binding */ isBinaryName),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   jt: () => (/* binding */ directoryOf),
/* harmony export */   o1: () => (/* binding */ resolvePath),
/* harmony export */   wj: () => (/* binding */ withoutExtension)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
// Paths inside a repository: always with `/`, no leading `./`, and '' for the root.

function baseName(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
function directoryOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
/** In lower case and without the dot; empty when there is none. */
function extensionOf(path) {
    const name = baseName(path);
    const dot = name.lastIndexOf('.');
    return dot > 0 ? name.slice(dot + 1).toLowerCase() : '';
}
function withoutExtension(path) {
    const extension = extensionOf(path);
    return extension ? path.slice(0, -extension.length - 1) : path;
}
/** The file's name without its extension. */
function stemOf(path) {
    return withoutExtension(baseName(path));
}
/** The directories above a path, nearest first, ending with the root. */
function ancestorsOf(path) {
    const ancestors = [];
    for (let rest = path; rest !== '';)
        ancestors.push((rest = directoryOf(rest)));
    return ancestors;
}
function isInside(path, directory) {
    return directory === '' || path.startsWith(`${directory}/`);
}
/** Null when the result would leave the repository. */
function resolvePath(directory, relative) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory || '.', relative).replace(/\/$/, '');
    if (path === '..' || path.startsWith('../'))
        return null;
    return path === '.' ? '' : path;
}
function relativePath(directory, path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${directory}`, `/${path}`);
}
/** The name says that the file is not text, so there is no point in reading it. */
function isBinaryName(path) {
    return /\.(png|jpe?g|gif|webp|avif|ico|icns|bmp|tiff?|pdf|zip|t?gz|bz2|xz|zst|7z|tar|jar|wasm|woff2?|ttf|otf|eot|mp[34]|mov|webm|wav|ogg|bin|exe|dll|so|dylib|a|o|class|pyc|db|sqlite3?|parquet|psd|docx|xlsx|pptx)$/i.test(path);
}


/***/ })

};
