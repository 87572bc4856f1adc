export const id = 317;
export const ids = [317];
export const modules = {

/***/ 9317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runMerge: () => (/* binding */ runMerge)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/ledger.ts
var model_ledger = __webpack_require__(4920);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/engine/baseline-file.ts
var baseline_file = __webpack_require__(4322);
// EXTERNAL MODULE: ./src/engine/health.ts
var health = __webpack_require__(4774);
// EXTERNAL MODULE: ./src/engine/summary.ts
var summary = __webpack_require__(3866);
;// CONCATENATED MODULE: ./src/engine/merge.ts







const MAX_NAMED = 10;
/** The report that one audit of everything would have given. */
function mergeShards(files, failOn) {
    requireWholeSet(files);
    const { head, shard } = files[0].report;
    const reports = files.map(({ report }) => report);
    const ledger = new model_ledger/* Ledger */.O();
    for (const { summary, incomplete } of reports) {
        ledger.claimsChecked += summary.claims_checked;
        ledger.claimsUnknown += summary.claims_unknown;
        for (const { path, reason } of incomplete)
            ledger.gap(path, reason);
    }
    // All of a page's findings come from one shard, in their order.
    const findings = reports
        .flatMap((report) => report.findings)
        .sort((a, b) => (0,strings/* compare */.UD)(a.doc.path, b.doc.path));
    const baselines = reports.flatMap(({ baseline }) => baseline ?? []);
    const run = { base: null, head, failOn: failOn ?? shard.fail_on, command: shard.command };
    return {
        ...(0,summary/* buildReport */.F)(findings, ledger, run),
        health: (0,health/* overallHealth */.Y)(reports.flatMap(({ health }) => health.pages)),
        ...(baselines.length > 0 && { baseline: mergeBaselines(baselines) }),
        ...(reports.some(({ fixed }) => fixed) && {
            fixed: reports.flatMap(({ fixed = [] }) => fixed).sort((a, b) => (0,strings/* compare */.UD)(a.path, b.path)),
        }),
    };
}
function mergeBaselines(parts) {
    return {
        baselined: parts.reduce((sum, { baselined }) => sum + baselined, 0),
        fixed: parts.flatMap(({ fixed }) => fixed).sort(baseline_file/* byEntry */.wd),
    };
}
function requireWholeSet(files) {
    const [first] = files;
    for (const { name, report } of files) {
        const difference = differenceOf(first.report, report);
        if (difference)
            throw new errors/* UserError */.yo(`${first.name} and ${name} are not of one audit: ${difference}.`);
    }
    const { count } = first.report.shard;
    const byIndex = (0,collections/* groupBy */.$z)(files, ({ report }) => report.shard.index);
    for (const [index, same] of byIndex) {
        if (same.length === 1)
            continue;
        const names = same.map(({ name }) => name).join(', ');
        throw new errors/* UserError */.yo(`Shard ${index}/${count} is given more than once: ${names}.`);
    }
    const missing = [];
    for (let index = 1; index <= count && missing.length < MAX_NAMED; index++)
        if (!byIndex.has(index))
            missing.push(`${index}/${count}`);
    if (missing.length === 0)
        return;
    const total = count - byIndex.size;
    const list = [...missing, ...(total > missing.length ? ['…'] : [])].join(', ');
    throw new errors/* UserError */.yo(`${(0,strings/* plural */.LS)(total, 'shard is', 'shards are')} missing: ${list}.`);
}
function differenceOf(a, b) {
    if (a.shard.count !== b.shard.count)
        return `they are split ${a.shard.count} and ${b.shard.count} ways`;
    if (a.head !== b.head)
        return 'they are of different commits';
    if (a.shard.fingerprint !== b.shard.fingerprint)
        return 'their files, history, options, config, baseline or docs-drift releases differ';
    return undefined;
}

// EXTERNAL MODULE: ./src/model/checks.ts
var checks = __webpack_require__(2920);
// EXTERNAL MODULE: ./src/model/severity.ts
var severity = __webpack_require__(1502);
// EXTERNAL MODULE: ./src/text/encoding.ts
var encoding = __webpack_require__(8922);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
;// CONCATENATED MODULE: ./src/cli/merge.ts









const merge_text = dist/* string */.YjP();
const count = dist/* pipe */.FsL(dist/* number */.aig(), dist/* safeInteger */.Y2b(), dist/* minValue */.Wwf(0));
const commit = dist/* pipe */.FsL(merge_text, dist/* hexadecimal */.ayI());
const fix = dist/* object */.Ikc({ path: merge_text, line: count, column: count, old: merge_text, new: merge_text, safe: dist/* boolean */.zMY() });
const finding = dist/* object */.Ikc({
    id: merge_text,
    check: dist/* picklist */.KIO(checks/* CHECK_IDS */.S),
    severity: dist/* picklist */.KIO(severity/* SEVERITIES */.oC),
    message: merge_text,
    doc: dist/* object */.Ikc({ path: merge_text, line: count, end_line: count, column: count, text: merge_text, source: merge_text }),
    evidence: dist/* array */.YOg(dist/* object */.Ikc({ path: merge_text, line: count, commit: dist/* nullable */.mee(commit), text: merge_text })),
    fix: dist/* nullable */.mee(fix),
    broken_by: dist/* optional */.lqM(dist/* object */.Ikc({ commit, date: merge_text, subject: merge_text })),
});
/** The fields that merging and printing rely on. */
const shardReport = dist/* object */.Ikc({
    schema_version: dist/* literal */.euz(1),
    shard: dist/* pipe */.FsL(dist/* object */.Ikc({
        index: count,
        count,
        fingerprint: merge_text,
        command: merge_text,
        fail_on: dist/* picklist */.KIO(severity/* THRESHOLDS */.Rm),
        address: dist/* nullable */.mee(merge_text),
    }), dist/* check */.z6Y((shard) => shard.index >= 1 && shard.index <= shard.count)),
    head: dist/* nullable */.mee(commit),
    incomplete: dist/* array */.YOg(dist/* object */.Ikc({ path: merge_text, reason: merge_text })),
    summary: dist/* object */.Ikc({ claims_checked: count, claims_unknown: count }),
    findings: dist/* array */.YOg(finding),
    health: dist/* object */.Ikc({ pages: dist/* array */.YOg(dist/* object */.Ikc({ path: merge_text, score: dist/* nullable */.mee(count), findings: count })) }),
    baseline: dist/* optional */.lqM(dist/* object */.Ikc({ baselined: count, fixed: dist/* array */.YOg(dist/* object */.Ikc({ path: merge_text, check: merge_text, text: merge_text })) })),
    fixed: dist/* optional */.lqM(dist/* array */.YOg(fix)),
});
async function runMerge([name, ...others], options, invocation) {
    (0,output/* checkOutputPath */.$b)(options, invocation);
    const files = [await readShard(name, invocation)];
    for (const other of others)
        files.push(await readShard(other, invocation));
    const report = mergeShards(files, options.failOn);
    const place = { prefix: '', address: files[0].report.shard.address ?? undefined };
    return (0,output/* printReport */.Y_)({ report, edits: [] }, place, options, invocation);
}
async function readShard(name, { directory }) {
    let json;
    try {
        json = JSON.parse((0,encoding/* decode */.D)(await (0,promises_.readFile)((0,external_node_path_.resolve)(directory, name))).text);
    }
    catch (error) {
        throw new errors/* UserError */.yo(`Cannot read ${name} as a JSON report: ${(0,errors/* messageOf */.bD)(error)}`);
    }
    const [issue] = dist/* safeParse */.xLC(shardReport, json, { abortEarly: true }).issues ?? [];
    if (issue) {
        const field = dist/* getDotPath */.BuJ(issue) ?? 'shard';
        throw new errors/* UserError */.yo(`${name} is not a report of \`audit --shard I/N --format json\`: \`${field}\` is missing or wrong.`);
    }
    // The parsed copy would lack the fields that the schema leaves out.
    return { name, report: json };
}


/***/ }),

/***/ 6657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7206);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4031);
/* harmony import */ var _report_headline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4512);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2794);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4320);
/* harmony import */ var _report_sarif_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5881);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5655);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1028);












const RENDERERS = {
    text: ({ report }, options) => (0,_report_text_js__WEBPACK_IMPORTED_MODULE_7__/* .renderText */ .S)(report, options),
    json: ({ report }) => (0,_report_json_js__WEBPACK_IMPORTED_MODULE_9__/* .renderJson */ .h)(report),
    markdown: ({ report, edits }, { now }) => (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .renderMarkdown */ .Gc)(report, { now, patch: report.fixed ? '' : (0,_fix_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .readablePatchOf */ .i)(edits) }),
    html: async ({ report }, { now, address = '' }) => {
        const { renderHtml } = await __webpack_require__.e(/* import() */ 297).then(__webpack_require__.bind(__webpack_require__, 3297));
        // Other hosts spell their links in other ways.
        const repositoryUrl = /^github\.com\/[\w.-]+\/[\w.-]+$/.test(address) ? `https://${address}` : undefined;
        return renderHtml(report, { now, repositoryUrl, name: address.slice(address.indexOf('/') + 1) });
    },
    sarif: ({ report }) => (0,_report_sarif_js__WEBPACK_IMPORTED_MODULE_6__/* .renderSarif */ .W)(report),
    diff: ({ report, edits }) => {
        // `git apply` passes over whatever comes before the first file.
        const notes = report.incomplete.map(({ path, reason }) => `# Not checked in full: ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_10__/* .logText */ .kc)(`${path}: ${reason}`)}\n`);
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
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .UserError */ .yo(`Cannot write ${output}: it is a directory.`);
    if (!isDirectory((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file)))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .UserError */ .yo(`Cannot write ${output}: its directory does not exist.`);
}
function printOutcome(outcome, { repository, origin }, options, invocation) {
    return printReport(outcome, { prefix: repository.prefix, address: origin.addresses[0] }, options, invocation);
}
/** Prints or saves the report, and returns the exit code. */
async function printReport(outcome, { prefix, address }, { format, output }, { stdout, stderr, directory }) {
    const color = output === undefined && (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .wantsColor */ .zK)(stdout);
    const rendered = await RENDERERS[format](outcome, { color, directory: prefix, address, now: new Date() });
    if (output === undefined)
        stdout.write(rendered);
    else {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(directory, output), rendered).catch((error) => {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .UserError */ .yo(`Cannot write ${output}: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .messageOf */ .bD)(error)}`);
        });
    }
    if (output !== undefined || format === 'diff')
        stderr.write(`${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_10__/* .logText */ .kc)((0,_report_headline_js__WEBPACK_IMPORTED_MODULE_4__/* .headline */ .P)(outcome.report))}.\n`);
    return outcome.report.blocking_error ? _terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .EXIT */ .dc.findings : _terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .EXIT */ .dc.clean;
}


/***/ }),

/***/ 4322:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J2: () => (/* binding */ formatBaseline),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   nk: () => (/* binding */ parseBaseline),
/* harmony export */   wd: () => (/* binding */ byEntry)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7206);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5235);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8922);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(816);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(137);
// The stored form of the baseline. Every later release must read what any earlier one wrote.





const VERSION = 1;
const HEADER = /^docs-drift baseline ([1-9]\d*)$/;
const QUOTED = String.raw `("(?:[^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")`;
const ENTRY = new RegExp(String.raw `^${QUOTED}\s+([\w-]+)\s+${QUOTED}(?:\s+${QUOTED})?$`);
const CONFLICT_MARKER = /^([<=>|])\1{6}/;
const MAX_TEXT = 200;
/** What stays the same about a finding when its lines move, are wrapped anew or change their ends. */
function entryOf({ check, doc, subject }) {
    const plain = (text) => (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text.replace(/\s+/g, ' ').trim(), MAX_TEXT);
    return { path: doc.path, check, text: plain(doc.text), ...(subject && { subject: plain(subject) }) };
}
function lineOf({ path, check, text, subject }) {
    const details = subject ? [text, subject] : [text];
    return [JSON.stringify(path), check, ...details.map((detail) => JSON.stringify(detail))].join(' ');
}
/** By path first, so that the entries of one page stand together. */
function byEntry(a, b) {
    return (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .compare */ .UD)(lineOf(a), lineOf(b));
}
function formatBaseline(entries) {
    return `${[`docs-drift baseline ${VERSION}`, ...entries.toSorted(byEntry).map(lineOf)].join('\n')}\n`;
}
function parseBaseline(bytes) {
    const lines = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)(textOf(bytes))
        .map((text, index) => ({ text: text.trim(), number: index + 1 }))
        .filter(({ text }) => text !== '' && !text.startsWith('#'));
    const conflict = lines.find(({ text }) => CONFLICT_MARKER.test(text));
    if (conflict)
        throw fault(conflict.number, 'a merge conflict. Delete the markers and keep the lines of both sides.');
    const [header, ...rest] = lines;
    if (!header)
        return [];
    const version = HEADER.exec(header.text)?.[1];
    if (version === undefined)
        throw fault(header.number, `expected "docs-drift baseline ${VERSION}".`);
    if (Number(version) > VERSION)
        throw fault(header.number, `version ${version} is newer than this release reads. Upgrade docs-drift.`);
    return rest.map(({ text: line, number }) => {
        const [, path, check, text, subject] = ENTRY.exec(line) ?? [];
        if (!path || !check || !text)
            throw fault(number, 'expected an entry such as "README.md" link "gone.md".');
        return { path: unquote(path), check, text: unquote(text), ...(subject && { subject: unquote(subject) }) };
    });
}
function textOf(bytes) {
    try {
        return (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D)(bytes).text;
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`Cannot read ${_model_report_js__WEBPACK_IMPORTED_MODULE_0__/* .BASELINE_PATH */ .C}: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}.`);
    }
}
function unquote(quoted) {
    return JSON.parse(quoted);
}
function fault(line, problem) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${_model_report_js__WEBPACK_IMPORTED_MODULE_0__/* .BASELINE_PATH */ .C}:${line}: ${problem}`);
}


/***/ }),

/***/ 8166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 4774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ healthOf),
/* harmony export */   Y: () => (/* binding */ overallHealth)
/* harmony export */ });
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5235);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(137);



/** `pages` says of each page whether it could be read. Any other file with a finding is scored as a page. */
function healthOf(pages, findings) {
    const byPath = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(findings, ({ doc }) => doc.path);
    return overallHealth((0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...pages.keys(), ...byPath.keys()]).map((path) => {
        const found = byPath.get(path) ?? [];
        const penalty = found.reduce((sum, { severity }) => sum + _model_report_js__WEBPACK_IMPORTED_MODULE_0__/* .PENALTIES */ .e[severity], 0);
        const score = pages.get(path) === false ? null : Math.max(0, 100 - penalty);
        return { path, score, findings: found.length };
    }));
}
function overallHealth(pages) {
    const scores = pages.flatMap(({ score }) => score ?? []);
    const total = scores.reduce((sum, score) => sum + score, 0);
    return {
        // Rounded down, so that 100 means no findings at all.
        score: scores.length > 0 ? Math.floor(total / scores.length) : null,
        pages: pages.toSorted((a, b) => (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(a.path, b.path)),
    };
}


/***/ }),

/***/ 3866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 5349:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ patchOf),
/* harmony export */   i: () => (/* binding */ readablePatchOf)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5725);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8922);


/** A patch that `git apply` takes. It is bytes, because the files need not share an encoding. */
function patchOf(files) {
    // Latin-1 maps each byte to one character and back.
    const parts = files.map(({ path, before, after }) => [
        Buffer.from(header(path)),
        Buffer.from(hunks(before.toString('latin1'), after.toString('latin1')), 'latin1'),
    ]);
    return Buffer.concat(parts.flat());
}
/** The same patch for people to read, whatever the files' encodings. */
function readablePatchOf(files) {
    return files
        .map(({ path, before, after }) => header(path) + hunks((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D)(before).text, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D)(after).text))
        .join('');
}
function header(path) {
    const [a, b] = [quote(`a/${path}`), quote(`b/${path}`)];
    const end = path.includes(' ') ? '\t' : '';
    return `diff --git ${a} ${b}\n--- ${a}${end}\n+++ ${b}${end}\n`;
}
function hunks(before, after) {
    return (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .structuredPatch */ .YB)('', '', before, after, '', '', { context: 3 })
        .hunks.map(({ oldStart, oldLines, newStart, newLines, lines }) => `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@\n${lines.join('\n')}\n`)
        .join('');
}
function quote(path) {
    const escaped = path.replace(/["\\]|(?=\p{ASCII})\p{Cc}/gu, (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`);
    return escaped === path ? path : `"${escaped}"`;
}


/***/ }),

/***/ 2920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ CHECK_IDS),
/* harmony export */   u: () => (/* binding */ CHECKS)
/* harmony export */ });
/** Every check, with the reason it gives for calling a doc wrong. */
const CHECKS = {
    mapping: 'Mapped code changed and none of its docs did',
    rule: 'A change matched a trigger rule and its required docs are missing or silent about it',
    link: 'A linked file or image is gone',
    anchor: 'A linked heading is gone',
    path: 'A file or directory named in prose, code or a command is gone',
    tree: 'A drawn directory tree or an index table no longer matches the directory',
    symbol: 'A function, class, member, type, constant, event or export is gone from where the doc puts it',
    signature: 'Parameters, fields or enum members differ',
    flag: 'A command-line option or subcommand is gone',
    env: 'An environment variable is gone',
    config: 'A setting is gone',
    route: 'An HTTP endpoint is gone',
    script: 'A package script or a make, just, task, nox or tox target is gone',
    value: 'A default, limit, minimum version or pinned version differs',
    dependency: 'A package that the doc says the project uses is no longer a dependency',
    undocumented: 'A new public thing is missing from the doc that lists its siblings',
    example: 'A sample does not parse, or imports what the project does not export',
    roadmap: 'Something that is called planned or unsupported now exists',
    consistency: 'Two pages give different values for one option',
    reference: 'A decision record or a typed id is superseded, undefined or unused',
    staleness: 'The sources of a page changed many times since the page last did',
    semantic: 'The model found prose that the code contradicts',
};
const CHECK_IDS = Object.keys(CHECKS);


/***/ }),

/***/ 1300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 4920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ Ledger)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);

/** What a run could not read or judge, and how many claims it looked at. */
class Ledger {
    claimsChecked = 0;
    claimsUnknown = 0;
    entries = new Map();
    gap(path, reason) {
        this.entries.set(`${path}\0${reason}`, { path, reason });
    }
    get gaps() {
        return [...this.entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, gap]) => gap);
    }
    /** Counts one claim, as judged or as one that nothing can be said about. */
    count(judged) {
        this.claimsChecked++;
        if (!judged)
            this.claimsUnknown++;
    }
    /** Runs `work`. If the file turns out to be unreadable, records that and returns `fallback`. */
    attempt(path, fallback, work) {
        try {
            return work();
        }
        catch (error) {
            this.absorb(path, error);
            return fallback;
        }
    }
    /** Records an error that concerns one file alone. Any other is thrown on. */
    absorb(path, error) {
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableError */ .Gy))
            throw error;
        this.gap(path, error.message);
    }
}


/***/ }),

/***/ 817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 5235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ BASELINE_PATH),
/* harmony export */   e: () => (/* binding */ PENALTIES)
/* harmony export */ });
const BASELINE_PATH = '.docs-drift-baseline';
/** What one finding takes off its page's health. */
const PENALTIES = { critical: 25, high: 15, medium: 5, low: 1 };


/***/ }),

/***/ 1037:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 4512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderJson)
/* harmony export */ });
function renderJson(report) {
    // The escape changes no value, and keeps a job log from taking the text as a workflow command.
    return `${JSON.stringify(report, null, 2).replaceAll('##[', '##\\u005b')}\n`;
}


/***/ }),

/***/ 4320:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ex: () => (/* binding */ findingRow),
  ck: () => (/* binding */ findingTable),
  PQ: () => (/* binding */ gapList),
  iF: () => (/* binding */ largestThatFits),
  Gc: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(6193);
// EXTERNAL MODULE: ./src/model/severity.ts
var model_severity = __webpack_require__(1502);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/report/age.ts
var age = __webpack_require__(1037);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/report/impact.ts
var impact = __webpack_require__(3950);
// EXTERNAL MODULE: ./src/report/place-link.ts
var place_link = __webpack_require__(5646);
// EXTERNAL MODULE: ./src/report/headline.ts
var headline = __webpack_require__(4512);
// EXTERNAL MODULE: ./src/report/model-text.ts
var model_text = __webpack_require__(4375);
;// CONCATENATED MODULE: ./src/report/model-markdown.ts



const MAX_ITEMS = 20;
/** The model's remarks as Markdown lists, by their titles. Empty lists are left out. */
function modelLists({ unchanged, follow_ups: followUps, dropped, }) {
    const item = (place, text) => `- ${(0,report_escape/* markdownCode */.D9)((0,strings/* shorten */.ml)(place, 200))}: ${(0,report_escape/* markdownMessage */.ju)(text)}`;
    const lists = [
        [
            'No change needed, says the model',
            unchanged.map(({ path, line, reason }) => item(`${path}:${line}`, reason)),
        ],
        ['Follow-ups that the model suggests', followUps.map(({ path, text }) => item(path, text))],
        ["Dropped from the model's answers", dropped.map(({ path, reason }) => item(path, reason))],
    ];
    return lists
        .filter(([, items]) => items.length > 0)
        .map(([title, items]) => {
        const more = items.length > MAX_ITEMS ? [`- and ${items.length - MAX_ITEMS} more`] : [];
        return [`${title} (${items.length})`, [...items.slice(0, MAX_ITEMS), ...more].join('\n')];
    });
}
function modelFooter(model) {
    return `<sub>${(0,report_escape/* markdownText */.p7)((0,model_text/* modelUsage */.P)(model))}.</sub>`;
}

// EXTERNAL MODULE: ./src/report/standing.ts
var standing = __webpack_require__(1676);
;// CONCATENATED MODULE: ./src/report/markdown.ts










const BADGES = { critical: '🔴', high: '🟠', medium: '🟡', low: '⚪' };
const MAX_EVIDENCE = 3;
const MAX_GAPS = 20;
const MAX_FIXED_ENTRIES = 20;
const MAX_LOWEST = 3;
function renderMarkdown(report, options = {}) {
    const { patch = '', notes = [], maxBytes = Infinity, title = (0,headline/* headline */.P)(report), view, now } = options;
    const rank = ({ severity }) => model_severity/* SEVERITIES */.oC.indexOf(severity);
    const findings = report.findings.toSorted((a, b) => rank(a) - rank(b));
    const rows = findings.map((finding) => {
        const line = view?.lines.get(finding.id);
        if (!view || line === undefined)
            return findingRow(finding, report, options.repositoryUrl, now);
        return findingRow({ ...finding, doc: { ...finding.doc, line } }, { base: report.base, head: view.commit }, options.repositoryUrl, now);
    });
    const patchTitle = findings.some(({ fix }) => fix?.by_model)
        ? "The safe fixes and the model's, as a patch"
        : 'The safe fixes, as a patch';
    const remarks = report.model
        ? [...modelLists(report.model).map((list) => folded(...list)), modelFooter(report.model)]
        : [];
    const compose = (rowCount, withPatch) => {
        const omitted = [
            ...(rowCount < rows.length ? [(0,strings/* plural */.LS)(rows.length - rowCount, 'more finding')] : []),
            ...(patch && !withPatch ? ['the patch'] : []),
        ];
        const blocks = [
            `### docs-drift: ${(0,report_escape/* markdownText */.p7)(title)}`,
            healthSummary(report),
            findingTable(rows.slice(0, rowCount)),
            omitted.length > 0
                ? `Left out to fit the size limit: ${omitted.join(' and ')}. The JSON report has everything.`
                : '',
            patch && withPatch ? folded(patchTitle, (0,report_escape/* markdownBlock */.dI)(patch, 'diff')) : '',
            (0,impact/* impactMarkdown */.q)(report, options.repositoryUrl),
            gapList(report),
            baselineNote(report),
            ...notes,
            ...remarks,
        ];
        return `${blocks.filter(Boolean).join('\n\n')}\n`;
    };
    const whole = compose(rows.length, true);
    return Buffer.byteLength(whole) <= maxBytes
        ? whole
        : largestThatFits(rows.length, maxBytes, (count) => compose(count, false));
}
/** The text for the greatest count, up to `most`, that stays within a size in bytes. */
function largestThatFits(most, maxBytes, compose) {
    let [low, high] = [0, most];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (Buffer.byteLength(compose(middle)) <= maxBytes)
            low = middle;
        else
            high = middle - 1;
    }
    // Only when the fixed parts alone are too long is anything cut, and then between characters.
    return new external_node_string_decoder_.StringDecoder().write(Buffer.from(compose(low)).subarray(0, Math.min(maxBytes, 2 ** 31)));
}
function findingTable(rows) {
    if (rows.length === 0)
        return '';
    return ['| Severity | Doc | What is wrong | Evidence | Fix |', '|---|---|---|---|---|', ...rows].join('\n');
}
function findingRow(finding, { base, head }, repositoryUrl, now) {
    const { doc, evidence, fix, severity } = finding;
    const more = evidence.length > MAX_EVIDENCE ? [`and ${evidence.length - MAX_EVIDENCE} more`] : [];
    const change = fix &&
        [fix.old, fix.new].map((text) => (0,report_escape/* markdownCode */.D9)((0,strings/* shorten */.ml)(text, 120), 'table') || 'nothing').join(' → ');
    // A file that is cited at both ends of the change would otherwise show two links that look the same.
    const evidenceLink = (place) => {
        const isPaired = evidence.some(({ path, commit }) => path === place.path && commit !== place.commit);
        return ((0,place_link/* placeLink */.aE)(place, repositoryUrl, 'table') + (isPaired && place.commit === base ? '&nbsp;(before)' : ''));
    };
    const cells = [
        `${BADGES[severity]}&nbsp;${severity}`,
        (0,place_link/* placeLink */.aE)({ ...doc, commit: head }, repositoryUrl, 'table'),
        (finding.check === 'semantic' ? '**Model:** ' : '') +
            (0,report_escape/* markdownMessage */.ju)((0,strings/* shorten */.ml)(finding.message, 600), 'table') +
            causeOf(finding, repositoryUrl, now),
        [...evidence.slice(0, MAX_EVIDENCE).map(evidenceLink), ...more].join(', '),
        change ? `${fix.by_model ? '**Model:** ' : fix.safe ? '' : 'Perhaps '}${change}` : '',
    ];
    return `| ${cells.join(' | ')} |`;
}
function causeOf({ broken_by: cause }, repositoryUrl, now) {
    if (!cause)
        return '';
    const [label, url] = [(0,report_escape/* markdownCode */.D9)((0,age/* shortCommit */.A)(cause.commit)), (0,place_link/* commitUrl */.Bg)(cause.commit, repositoryUrl)];
    const subject = (0,report_escape/* markdownMessage */.ju)((0,strings/* shorten */.ml)(cause.subject, 100), 'table');
    return `<br>Broken ${(0,report_escape/* markdownText */.p7)((0,age/* ageOf */.h)(cause.date, now))} by ${url ? `[${label}](${url})` : label}: ${subject}`;
}
function healthSummary({ health }) {
    if (!health)
        return '';
    const lowest = (0,standing/* lowestPages */.n9)(health, MAX_LOWEST).map(({ path, score }) => `${(0,report_escape/* markdownCode */.D9)((0,strings/* shorten */.ml)(path, 200))} (${score})`);
    return `${(0,standing/* healthLine */.Jw)(health)}.${lowest.length > 0 ? ` Lowest: ${lowest.join(', ')}.` : ''}`;
}
function baselineNote({ baseline }) {
    const title = baseline && (0,standing/* baselineLine */.G)(baseline);
    if (!title)
        return '';
    const { fixed } = baseline;
    const lines = fixed
        .slice(0, MAX_FIXED_ENTRIES)
        .map((entry) => `- ${(0,report_escape/* markdownCode */.D9)((0,strings/* shorten */.ml)(entry.path, 200))}: ${(0,report_escape/* markdownText */.p7)((0,standing/* entryLabel */.b4)(entry))}`);
    if (fixed.length > lines.length)
        lines.push(`- and ${fixed.length - lines.length} more`);
    return lines.length > 0 ? `${title}:\n\n${lines.join('\n')}` : `${title}.`;
}
/** `title` is ours, and `body` is Markdown that is already escaped. */
function folded(title, body) {
    return `<details>\n<summary>${title}</summary>\n\n${body}\n\n</details>`;
}
function gapList({ incomplete }) {
    if (incomplete.length === 0)
        return '';
    const lines = incomplete
        .slice(0, MAX_GAPS)
        .map(({ path, reason }) => `- ${(0,report_escape/* markdownCode */.D9)((0,strings/* shorten */.ml)(path, 200))}: ${(0,report_escape/* markdownText */.p7)((0,strings/* shorten */.ml)(reason, 300))}`);
    if (incomplete.length > MAX_GAPS)
        lines.push(`- and ${incomplete.length - MAX_GAPS} more`);
    return `**Not checked in full**\n\n${lines.join('\n')}`;
}


/***/ }),

/***/ 4375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 5881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ renderSarif)
/* harmony export */ });
/* harmony import */ var _model_checks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2920);
/* harmony import */ var _model_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2621);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(816);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4031);





const LEVELS = { critical: 'error', high: 'error', medium: 'warning', low: 'note' };
function renderSarif(report) {
    const checks = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(report.findings.map(({ check }) => check));
    const notifications = [
        ...(report.skipped === null ? [] : [{ level: 'note', message: message(`Skipped: ${report.skipped}`) }]),
        ...report.incomplete.map(({ path, reason }) => ({
            level: 'warning',
            message: message(`${path}: ${reason}`),
            locations: [{ physicalLocation: { artifactLocation: artifact(path) } }],
        })),
    ];
    const run = {
        tool: {
            driver: {
                name: 'docs-drift',
                version: _model_version_js__WEBPACK_IMPORTED_MODULE_2__/* .VERSION */ .x,
                rules: checks.map((id) => ({ id, shortDescription: { text: _model_checks_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECKS */ .u[id] } })),
            },
        },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        columnKind: 'utf16CodeUnits',
        results: report.findings.map((finding) => ({
            ruleIndex: checks.indexOf(finding.check),
            ...result(finding),
        })),
    };
    const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
    return `${JSON.stringify(log, null, 2)}\n`;
}
function result({ id, check, severity, doc, evidence, fix, message: text }) {
    return {
        ruleId: check,
        level: LEVELS[severity],
        message: message(check === 'semantic' ? `Found by a model: ${text}` : text),
        locations: [
            { physicalLocation: { artifactLocation: artifact(doc.path), region: region(doc, doc.text) } },
        ],
        relatedLocations: evidence.map((place, index) => ({
            id: index,
            message: message(place.text || place.path),
            physicalLocation: { artifactLocation: artifact(place.path), region: { startLine: place.line } },
        })),
        partialFingerprints: { 'docsDriftId/v1': id },
        properties: { severity },
        ...((fix?.safe || fix?.by_model) && { fixes: [sarifFix(fix)] }),
    };
}
function sarifFix(fix) {
    const replacement = { deletedRegion: region(fix, fix.old), insertedContent: { text: fix.new } };
    return {
        ...(fix.by_model && { description: message('Written by a model') }),
        artifactChanges: [{ artifactLocation: artifact(fix.path), replacements: [replacement] }],
    };
}
function region({ line, column }, text) {
    const lines = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)(text);
    const endColumn = (lines.length > 1 ? 1 : column) + (lines.at(-1)?.length ?? 0);
    return { startLine: line, startColumn: column, endLine: line + lines.length - 1, endColumn };
}
function artifact(path) {
    return { uri: (0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .urlPath */ .Lx)(path), uriBaseId: '%SRCROOT%' };
}
/** In a SARIF message, `[text](target)` is a link unless its brackets are escaped. */
function message(text) {
    return { text: text.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]') };
}


/***/ }),

/***/ 1676:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_7___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_7__);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1300);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(137);
/* harmony import */ var _age_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1037);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4031);
/* harmony import */ var _impact_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3950);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4512);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4375);
/* harmony import */ var _standing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1676);











const MAX_EVIDENCE = 5;
const MAX_LOWEST = 3;
const CONTEXT_WIDTH = 60;
function renderText(report, { color, directory, now }) {
    const colors = picocolors__WEBPACK_IMPORTED_MODULE_7___default().createColors(color);
    const shown = (path) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(directory, path) || '.');
    const blocks = [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(report.findings, ({ doc }) => doc.path)].map(([path, findings]) => [
        colors.bold(colors.underline(shown(path))),
        findings.map((finding) => describe(finding, colors, shown, now)).join('\n\n'),
    ].join('\n'));
    if (report.fixed?.length) {
        const lines = report.fixed.map((fix) => `  ${shown(fix.path)}:${fix.line}:${fix.column}  ${arrow(fix)}${fix.by_model ? '  (by model)' : ''}`);
        blocks.unshift([colors.green(`Applied ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(lines.length, 'fix', 'fixes')}:`), ...lines].join('\n'));
    }
    blocks.push(...(0,_impact_js__WEBPACK_IMPORTED_MODULE_3__/* .impactText */ .Y)(report, shown));
    if (report.incomplete.length > 0) {
        const lines = report.incomplete.map(({ path, reason }) => `  ${shown(path)}: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)(reason)}`);
        blocks.push([colors.yellow('Not checked in full:'), ...lines].join('\n'));
    }
    if (report.model)
        blocks.push(...(0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .modelBlocks */ .Q)(report.model, shown));
    blocks.push(...standing(report, shown));
    blocks.push(colors.bold(`${(0,_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)((0,_headline_js__WEBPACK_IMPORTED_MODULE_4__/* .headline */ .P)(report))}.`) + (0,_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)(advice(report)));
    return `${blocks.join('\n\n')}\n`;
}
function standing({ baseline, health }, shown) {
    const blocks = [];
    const title = baseline && (0,_standing_js__WEBPACK_IMPORTED_MODULE_6__/* .baselineLine */ .G)(baseline);
    if (title) {
        const lines = baseline.fixed.map((entry) => `  ${shown(entry.path)}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)((0,_standing_js__WEBPACK_IMPORTED_MODULE_6__/* .entryLabel */ .b4)(entry))}`);
        blocks.push([title + (lines.length > 0 ? ':' : '.'), ...lines].join('\n'));
    }
    if (health) {
        const lowest = (0,_standing_js__WEBPACK_IMPORTED_MODULE_6__/* .lowestPages */ .n9)(health, MAX_LOWEST).map(({ path, score }) => `${shown(path)} (${score})`);
        blocks.push(`${(0,_standing_js__WEBPACK_IMPORTED_MODULE_6__/* .healthLine */ .Jw)(health)}.${lowest.length > 0 ? ` Lowest: ${lowest.join(', ')}.` : ''}`);
    }
    return blocks;
}
function advice({ findings, recommended_next_command: command }) {
    const safe = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_10__/* .safeFixes */ .R)(findings).length;
    const byModel = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_10__/* .writableFixes */ .A)(findings).length - safe;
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
        `  ${shown(doc.path)}:${doc.line}:${doc.column}  ${tint(severity)}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)(finding.message)}  ${colors.dim(finding.check === 'semantic' ? 'semantic (model)' : finding.check)}`,
        ...(doc.text ? excerpt(doc, tint) : []),
        ...evidence
            .slice(0, MAX_EVIDENCE)
            .map(({ path, line, text, repository }) => `    ${colors.dim('evidence')}  ${repository === undefined ? shown(path) : (0,_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)(`${repository} ${path}`)}:${line}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)((0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text, 120))}`),
    ];
    if (evidence.length > MAX_EVIDENCE)
        lines.push(`    ${colors.dim('evidence')}  and ${evidence.length - MAX_EVIDENCE} more`);
    if (cause) {
        const commit = `${(0,_age_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .A)(cause.commit)} ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(cause.subject, 100)} (${(0,_age_js__WEBPACK_IMPORTED_MODULE_2__/* .ageOf */ .h)(cause.date, now)})`;
        lines.push(`    ${colors.dim('broke in')}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)(commit)}`);
    }
    if (fix?.by_model)
        lines.push(`    ${colors.magenta('by model')}  ${arrow(fix)}`);
    else if (fix)
        lines.push(`    ${fix.safe ? colors.green('safe fix') : colors.dim('perhaps ')}  ${arrow(fix)}`);
    return lines.join('\n');
}
/** The doc line with the stale part marked, cut to a width that a terminal shows on one line. */
function excerpt({ source, column, text, line }, tint) {
    const lead = source.slice(0, column - 1).trimStart();
    const before = lead.length > CONTEXT_WIDTH ? `…${lead.slice(-CONTEXT_WIDTH)}` : lead;
    const stale = (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(source.slice(column - 1, column - 1 + text.length), 2 * CONTEXT_WIDTH);
    const after = (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(source.slice(column - 1 + text.length), CONTEXT_WIDTH);
    const gutter = String(line).padStart(11);
    const marks = '^'.repeat(Math.max(1, stale.length));
    return [
        `${gutter} | ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)(before + stale + after)}`,
        `${' '.repeat(gutter.length)} | ${' '.repeat((0,_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)(before).length)}${tint(marks)}`,
    ];
}
function arrow(fix) {
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logText */ .kc)(`${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(fix.old, 100) || '(nothing)'} → ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(fix.new, 100) || '(nothing)'}`);
}


/***/ }),

/***/ 7434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
    for (const item of items)
        cached(groups, keyOf(item), () => []).push(item);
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
    if (!store.has(key))
        store.set(key, compute());
    return store.get(key);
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

/***/ 8922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   u: () => (/* binding */ UNDECODED)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);


/** Stands for bytes whose meaning cannot be told. Unicode keeps it out of all real text. */
const UNDECODED = '\uFFFF';
// Bytes 0x80 to 0x9F. Some Node versions' own decoder reads them as Latin-1.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const utf8 = { decode: (bytes) => bytes.toString('utf8'), encode: (text) => Buffer.from(text) };
const utf16le = {
    decode: (bytes) => bytes.toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le'),
};
const utf16be = {
    decode: (bytes) => Buffer.from(bytes).swap16().toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le').swap16(),
};
const windows1252 = {
    decode: (bytes) => bytes.toString('latin1').replace(/[\x80-\x9F]/g, (c) => WINDOWS_1252_HIGH.charAt(c.charCodeAt(0) - 0x80)),
    encode: (text) => Buffer.from(text.replace(/[\u0100-\uFFFF]/g, toWindows1252), 'latin1'),
};
/** UTF-8 with stray bytes, or some other code page. Its ASCII, which is all that code needs, is certain. */
const unknown = {
    decode: (bytes) => bytes.toString('utf8').replaceAll('\uFFFD', UNDECODED),
    encode: () => {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy('it is not UTF-8, UTF-16 or Windows-1252 text');
    },
};
const MARKS = [
    [Buffer.from([0xef, 0xbb, 0xbf]), utf8],
    [Buffer.from([0xff, 0xfe]), utf16le],
    [Buffer.from([0xfe, 0xff]), utf16be],
];
/** Decodes a file so that encoding what is `written` gives back every byte. */
function decode(bytes) {
    const [mark, marked] = MARKS.find(([mark]) => mark.equals(bytes.subarray(0, mark.length))) ?? [];
    const body = bytes.subarray(mark?.length ?? 0);
    const codec = marked && marked !== utf8 ? marked : detect(body);
    const isWide = codec === utf16le || codec === utf16be;
    if (isWide && body.length % 2 === 1)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy('it starts as UTF-16 but is cut short');
    const written = codec.decode(body);
    if (isWide && written.includes('\0'))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy('it is not UTF-8, UTF-16 or Windows-1252 text');
    return {
        text: written.replace(/\r\n?/g, '\n'),
        written,
        encode: (edited) => Buffer.concat([mark ?? Buffer.alloc(0), codec.encode(edited)]),
    };
}
function detect(bytes) {
    const head = bytes.subarray(0, 512);
    if (head.includes(0)) {
        // UTF-16 with no mark: ASCII characters leave every other byte zero.
        const zeros = (parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
        if (zeros(1) > head.length / 8 && zeros(0) < zeros(1) / 8)
            return utf16le;
        if (zeros(0) > head.length / 8 && zeros(1) < zeros(0) / 8)
            return utf16be;
        if (!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy('it is binary, not text');
    }
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return utf8;
    return isMostlyUtf8(bytes) || isOtherScript(bytes) ? unknown : windows1252;
}
function isMostlyUtf8(bytes) {
    const text = bytes.toString('utf8');
    return count(text, /[\x80-\uFFFC]/g) >= count(text, /\uFFFD/g);
}
/** In Western text the letters outside ASCII stand alone or in pairs. In other scripts they fill words. */
function isOtherScript(bytes) {
    // Quotation marks, dashes and no-break spaces do gather, so they are left out.
    const text = bytes.toString('latin1').replace(/[\x85\x91-\x97\xA0\xAB\xBB]/g, '');
    return count(text, /[\x80-\xFF]{4}/g) * 4 > count(text, /[\x80-\xFF]/g) / 3;
}
function count(text, pattern) {
    return text.match(pattern)?.length ?? 0;
}
function toWindows1252(character) {
    const index = WINDOWS_1252_HIGH.indexOf(character);
    if (index < 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy(`its encoding, Windows-1252, cannot hold "${character}"`);
    return String.fromCharCode(0x80 + index);
}


/***/ }),

/***/ 5823:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ hashOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** The first hex digits of a text's SHA-256. Stored ids and markers are made with it, so it must not change. */
function hashOf(text, digits = 64) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, digits);
}


/***/ }),

/***/ 816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ lastAtOrBefore),
/* harmony export */   qo: () => (/* binding */ Lines),
/* harmony export */   uz: () => (/* binding */ splitLines)
/* harmony export */ });
const LINE_END = /\r\n?|\n/g;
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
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


/***/ }),

/***/ 137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $R: () => (/* binding */ likeness),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   Nt: () => (/* binding */ escapeRegExp),
/* harmony export */   SE: () => (/* binding */ likelyMeant),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   ml: () => (/* binding */ shorten)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

function escapeRegExp(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
/** Orders by code unit, so that no locale changes a report. */
function compare(a, b) {
    return a < b ? -1 : Number(a > b);
}
function plural(count, noun, nouns = `${noun}s`) {
    return `${count} ${count === 1 ? noun : nouns}`;
}
function shorten(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
/** The words of a name in lower case: `maxHTTPRetries` and `max_http_retries` have the same three. */
function wordsOf(name) {
    const words = name.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}\d]+/gu) ?? [];
    return words.map((word) => word.toLowerCase());
}
/** The candidate that `typo` was probably meant to be. */
function likelyMeant(typo, candidates) {
    const plain = (name) => wordsOf(name).join('_');
    const scored = candidates.map((candidate) => {
        const [a, b] = [plain(typo), plain(candidate)];
        const isPart = Math.min(a.length, b.length) >= 3 && (a.includes(b) || b.includes(a));
        return { candidate, cost: Math.min((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(a, b), isPart ? 2 : Infinity) };
    });
    const [best] = scored.sort((a, b) => a.cost - b.cost);
    return best && best.cost <= Math.max(2, typo.length / 3) ? best.candidate : undefined;
}
/** How much two lists of words have in common, from 0 to 1. Two empty lists are alike. */
function likeness(a, b) {
    const [first, second] = [new Set(a), new Set(b)];
    if (first.size + second.size === 0)
        return 1;
    return (2 * [...first].filter((word) => second.has(word)).length) / (first.size + second.size);
}


/***/ })

};
