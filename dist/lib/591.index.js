export const id = 591;
export const ids = [591];
export const modules = {

/***/ 1583:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 1957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 5725:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  YB: () => (/* binding */ structuredPatch)
});

// UNUSED EXPORTS: FILE_HEADERS_ONLY, INCLUDE_HEADERS, OMIT_HEADERS, createPatch, createTwoFilesPatch, formatPatch

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/base.js
var base = __webpack_require__(3102);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/line.js


class LineDiff extends base/* default */.A {
    constructor() {
        super(...arguments);
        this.tokenize = tokenize;
    }
    equals(left, right, options) {
        // If we're ignoring whitespace, we need to normalise lines by stripping
        // whitespace before checking equality. (This has an annoying interaction
        // with newlineIsToken that requires special handling: if newlines get their
        // own token, then we DON'T want to trim the *newline* tokens down to empty
        // strings, since this would cause us to treat whitespace-only line content
        // as equal to a separator between lines, which would be weird and
        // inconsistent with the documented behavior of the options.)
        if (options.ignoreWhitespace) {
            if (!options.newlineIsToken || !left.includes('\n')) {
                left = left.trim();
            }
            if (!options.newlineIsToken || !right.includes('\n')) {
                right = right.trim();
            }
        }
        else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
            if (left.endsWith('\n')) {
                left = left.slice(0, -1);
            }
            if (right.endsWith('\n')) {
                right = right.slice(0, -1);
            }
        }
        return super.equals(left, right, options);
    }
}
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
    return lineDiff.diff(oldStr, newStr, options);
}
function diffTrimmedLines(oldStr, newStr, options) {
    options = generateOptions(options, { ignoreWhitespace: true });
    return lineDiff.diff(oldStr, newStr, options);
}
// Exported standalone so it can be used from jsonDiff too.
function tokenize(value, options) {
    if (options.stripTrailingCr) {
        // remove one \r before \n to match GNU diff's --strip-trailing-cr behavior
        value = value.replace(/\r\n/g, '\n');
    }
    const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
    // Ignore the final empty token that occurs if the string ends with a new line
    if (!linesAndNewlines[linesAndNewlines.length - 1]) {
        linesAndNewlines.pop();
    }
    // Merge the content and line separators into single tokens
    for (let i = 0; i < linesAndNewlines.length; i++) {
        const line = linesAndNewlines[i];
        if (i % 2 && !options.newlineIsToken) {
            retLines[retLines.length - 1] += line;
        }
        else {
            retLines.push(line);
        }
    }
    return retLines;
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/patch/create.js

/**
 * Returns true if the filename contains characters that require C-style
 * quoting (as used by Git and GNU diffutils in diff output).
 */
function needsQuoting(s) {
    for (let i = 0; i < s.length; i++) {
        if (s[i] < '\x20' || s[i] > '\x7e' || s[i] === '"' || s[i] === '\\') {
            return true;
        }
    }
    return false;
}
/**
 * C-style quotes a filename, encoding special characters as escape sequences
 * and non-ASCII bytes as octal escapes. This is the inverse of
 * `parseQuotedFileName` in parse.ts.
 *
 * Non-ASCII bytes are encoded as UTF-8 before being emitted as octal escapes.
 * This matches the behaviour of both Git and GNU diffutils, which always emit
 * UTF-8 octal escapes regardless of the underlying filesystem encoding (e.g.
 * Git for Windows converts from NTFS's UTF-16 to UTF-8 internally).
 *
 * If the filename doesn't need quoting, returns it as-is.
 */
function quoteFileNameIfNeeded(s) {
    if (!needsQuoting(s)) {
        return s;
    }
    let result = '"';
    const bytes = new TextEncoder().encode(s);
    let i = 0;
    while (i < bytes.length) {
        const b = bytes[i];
        // See https://en.wikipedia.org/wiki/Escape_sequences_in_C#Escape_sequences
        if (b === 0x07) {
            result += '\\a';
        }
        else if (b === 0x08) {
            result += '\\b';
        }
        else if (b === 0x09) {
            result += '\\t';
        }
        else if (b === 0x0a) {
            result += '\\n';
        }
        else if (b === 0x0b) {
            result += '\\v';
        }
        else if (b === 0x0c) {
            result += '\\f';
        }
        else if (b === 0x0d) {
            result += '\\r';
        }
        else if (b === 0x22) {
            result += '\\"';
        }
        else if (b === 0x5c) {
            result += '\\\\';
        }
        else if (b >= 0x20 && b <= 0x7e) {
            // Just a printable ASCII character that is neither a double quote nor a
            // backslash; no need to escape it.
            result += String.fromCharCode(b);
        }
        else {
            // Either part of a non-ASCII character or a control character without a
            // special escape sequence; needs escaping as a 3-digit octal escape
            result += '\\' + b.toString(8).padStart(3, '0');
        }
        i++;
    }
    result += '"';
    return result;
}
const INCLUDE_HEADERS = {
    includeIndex: true,
    includeUnderline: true,
    includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: true
};
const OMIT_HEADERS = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: false
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    let optionsObj;
    if (!options) {
        optionsObj = {};
    }
    else if (typeof options === 'function') {
        optionsObj = { callback: options };
    }
    else {
        optionsObj = options;
    }
    if (typeof optionsObj.context === 'undefined') {
        optionsObj.context = 4;
    }
    // We copy this into its own variable to placate TypeScript, which thinks
    // optionsObj.context might be undefined in the callbacks below.
    const context = optionsObj.context;
    // @ts-expect-error (runtime check for something that is correctly a static type error)
    if (optionsObj.newlineIsToken) {
        throw new Error('newlineIsToken may not be used with patch-generation functions, only with diffing functions');
    }
    if (!optionsObj.callback) {
        return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
    }
    else {
        const { callback } = optionsObj;
        diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
                const patch = diffLinesResultToPatch(diff);
                // TypeScript is unhappy without the cast because it does not understand that `patch` may
                // be undefined here only if `callback` is StructuredPatchCallbackAbortable:
                callback(patch);
            } }));
    }
    function diffLinesResultToPatch(diff) {
        // STEP 1: Build up the patch with no "\ No newline at end of file" lines and with the arrays
        //         of lines containing trailing newline characters. We'll tidy up later...
        if (!diff) {
            return;
        }
        diff.push({ value: '', lines: [] }); // Append an empty value to make cleanup easier
        function contextLines(lines) {
            return lines.map(function (entry) { return ' ' + entry; });
        }
        const hunks = [];
        let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
        for (let i = 0; i < diff.length; i++) {
            const current = diff[i], lines = current.lines || splitLines(current.value);
            current.lines = lines;
            if (current.added || current.removed) {
                // If we have previous context, start with that
                if (!oldRangeStart) {
                    const prev = diff[i - 1];
                    oldRangeStart = oldLine;
                    newRangeStart = newLine;
                    if (prev) {
                        curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
                        oldRangeStart -= curRange.length;
                        newRangeStart -= curRange.length;
                    }
                }
                // Output our changes
                for (const line of lines) {
                    curRange.push((current.added ? '+' : '-') + line);
                }
                // Track the updated file position
                if (current.added) {
                    newLine += lines.length;
                }
                else {
                    oldLine += lines.length;
                }
            }
            else {
                // Identical context lines. Track line changes
                if (oldRangeStart) {
                    // Close out any changes that have been output (or join overlapping)
                    if (lines.length <= context * 2 && i < diff.length - 2) {
                        // Overlapping
                        for (const line of contextLines(lines)) {
                            curRange.push(line);
                        }
                    }
                    else {
                        // end the range and output
                        const contextSize = Math.min(lines.length, context);
                        for (const line of contextLines(lines.slice(0, contextSize))) {
                            curRange.push(line);
                        }
                        const hunk = {
                            oldStart: oldRangeStart,
                            oldLines: (oldLine - oldRangeStart + contextSize),
                            newStart: newRangeStart,
                            newLines: (newLine - newRangeStart + contextSize),
                            lines: curRange
                        };
                        hunks.push(hunk);
                        oldRangeStart = 0;
                        newRangeStart = 0;
                        curRange = [];
                    }
                }
                oldLine += lines.length;
                newLine += lines.length;
            }
        }
        // Step 2: eliminate the trailing `\n` from each line of each hunk, and, where needed, add
        //         "\ No newline at end of file".
        for (const hunk of hunks) {
            for (let i = 0; i < hunk.lines.length; i++) {
                if (hunk.lines[i].endsWith('\n')) {
                    hunk.lines[i] = hunk.lines[i].slice(0, -1);
                }
                else {
                    hunk.lines.splice(i + 1, 0, '\\ No newline at end of file');
                    i++; // Skip the line we just added, then continue iterating
                }
            }
        }
        return {
            oldFileName: oldFileName, newFileName: newFileName,
            oldHeader: oldHeader, newHeader: newHeader,
            hunks: hunks
        };
    }
}
/**
 * creates a unified diff patch.
 *
 * @param patch either a single structured patch object (as returned by `structuredPatch`) or an
 *   array of them (as returned by `parsePatch`).
 * @param headerOptions behaves the same as the `headerOptions` option of `createTwoFilesPatch`.
 *   Ignored for patches where `isGit` is `true`.
 *
 * When a patch has `isGit: true`, `formatPatch` output is changed to more closely match Git's
 * output: it emits a `diff --git` header, emits Git extended headers as appropriate based on
 * properties like `isRename`, `isCreate`, `newMode`, etc, and will omit `---`/`+++` file
 * headers for patches with no hunks (e.g. renames without content changes).
 */
function formatPatch(patch, headerOptions) {
    var _a, _b, _c, _d, _e, _f;
    if (!headerOptions) {
        headerOptions = INCLUDE_HEADERS;
    }
    if (Array.isArray(patch)) {
        if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every(p => p.isGit)) {
            throw new Error('Cannot omit file headers on a multi-file patch. '
                + '(The result would be unparseable; how would a tool trying to apply '
                + 'the patch know which changes are to which file?)');
        }
        return patch.map(p => formatPatch(p, headerOptions)).join('\n');
    }
    const ret = [];
    // Git patches have a fixed header format (diff --git, extended headers,
    // and ---/+++ when hunks are present), so headerOptions is ignored.
    if (patch.isGit) {
        headerOptions = INCLUDE_HEADERS;
        // Emit Git-style diff --git header and extended headers.
        // Git never puts /dev/null in the "diff --git" line; for file
        // creations/deletions it uses the real filename on both sides.
        if (!patch.oldFileName) {
            throw new Error('oldFileName must be specified for Git patches');
        }
        if (!patch.newFileName) {
            throw new Error('newFileName must be specified for Git patches');
        }
        let gitOldName = patch.oldFileName;
        let gitNewName = patch.newFileName;
        if (patch.isCreate && gitOldName === '/dev/null') {
            gitOldName = gitNewName.replace(/^b\//, 'a/');
        }
        else if (patch.isDelete && gitNewName === '/dev/null') {
            gitNewName = gitOldName.replace(/^a\//, 'b/');
        }
        ret.push('diff --git ' + quoteFileNameIfNeeded(gitOldName) + ' ' + quoteFileNameIfNeeded(gitNewName));
        if (patch.isDelete) {
            ret.push('deleted file mode ' + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : '100644'));
        }
        if (patch.isCreate) {
            ret.push('new file mode ' + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : '100644'));
        }
        if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
            ret.push('old mode ' + patch.oldMode);
            ret.push('new mode ' + patch.newMode);
        }
        if (patch.isRename) {
            ret.push('rename from ' + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : '').replace(/^a\//, '')));
            ret.push('rename to ' + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : '').replace(/^b\//, '')));
        }
        if (patch.isCopy) {
            ret.push('copy from ' + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : '').replace(/^a\//, '')));
            ret.push('copy to ' + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : '').replace(/^b\//, '')));
        }
    }
    else {
        if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== undefined) {
            ret.push('Index: ' + patch.oldFileName);
        }
        if (headerOptions.includeUnderline) {
            ret.push('===================================================================');
        }
    }
    // Emit --- / +++ file headers. For Git patches with no hunks (e.g.
    // pure renames, mode-only changes), Git omits these, so we do too.
    const hasHunks = patch.hunks.length > 0;
    if (headerOptions.includeFileHeaders && patch.oldFileName !== undefined && patch.newFileName !== undefined
        && (!patch.isGit || hasHunks)) {
        ret.push('--- ' + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? '\t' + patch.oldHeader : ''));
        ret.push('+++ ' + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? '\t' + patch.newHeader : ''));
    }
    for (let i = 0; i < patch.hunks.length; i++) {
        const hunk = patch.hunks[i];
        // Unified Diff Format quirk: If the chunk size is 0,
        // the first number is one lower than one would expect.
        // https://www.artima.com/weblogs/viewpost.jsp?thread=164293
        const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
        const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
        ret.push('@@ -' + oldStart + ',' + hunk.oldLines
            + ' +' + newStart + ',' + hunk.newLines
            + ' @@');
        for (const line of hunk.lines) {
            ret.push(line);
        }
    }
    return ret.join('\n') + '\n';
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    if (typeof options === 'function') {
        options = { callback: options };
    }
    if (!(options === null || options === void 0 ? void 0 : options.callback)) {
        const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
        if (!patchObj) {
            return;
        }
        return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
    }
    else {
        const { callback } = options;
        structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: patchObj => {
                if (!patchObj) {
                    callback(undefined);
                }
                else {
                    callback(formatPatch(patchObj, options.headerOptions));
                }
            } }));
    }
}
function createPatch(fileName, oldStr, newStr, oldHeader, newHeader, options) {
    return createTwoFilesPatch(fileName, fileName, oldStr, newStr, oldHeader, newHeader, options);
}
/**
 * Split `text` into an array of lines, including the trailing newline character (where present)
 */
function splitLines(text) {
    const hasTrailingNl = text.endsWith('\n');
    const result = text.split('\n').map(line => line + '\n');
    if (hasTrailingNl) {
        result.pop();
    }
    else {
        result.push(result.pop().slice(0, -1));
    }
    return result;
}


/***/ })

};
