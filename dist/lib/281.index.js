export const id = 281;
export const ids = [281];
export const modules = {

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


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

/***/ 7206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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


/***/ })

};
