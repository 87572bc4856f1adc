export const id = 395;
export const ids = [395];
export const modules = {

/***/ 8166:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 3866:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 1300:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 5235:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ BASELINE_PATH),
/* harmony export */   e: () => (/* binding */ PENALTIES)
/* harmony export */ });
const BASELINE_PATH = '.docs-drift-baseline';
/** What one finding takes off its page's health. */
const PENALTIES = { critical: 25, high: 15, medium: 5, low: 1 };


/***/ }),

/***/ 1037:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 9191:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ excerptOf)
/* harmony export */ });
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);

/** A finding's line in three parts, with at most `width` characters on either side of the stale text. */
function excerptOf({ source, column, text }, width) {
    const [start, end] = [column - 1, column - 1 + text.length];
    const lead = source.slice(0, start).trimStart();
    return {
        before: lead.length > width ? `…${lead.slice(-width)}` : lead,
        stale: (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(source.slice(start, end), 2 * width),
        after: (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(source.slice(end), width),
    };
}


/***/ }),

/***/ 4512:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderJson)
/* harmony export */ });
function renderJson(report) {
    // The escape changes no value, and keeps a job log from taking the text as a workflow command.
    return `${JSON.stringify(report, null, 2).replaceAll('##[', '##\\u005b')}\n`;
}


/***/ }),

/***/ 4375:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 1676:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_8___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_8__);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1300);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(137);
/* harmony import */ var _age_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1037);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4031);
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9191);
/* harmony import */ var _impact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3950);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4512);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4375);
/* harmony import */ var _standing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1676);












const MAX_EVIDENCE = 5;
const MAX_LOWEST = 3;
const CONTEXT_WIDTH = 60;
function renderText(report, { color, directory, now }) {
    const colors = picocolors__WEBPACK_IMPORTED_MODULE_8___default().createColors(color);
    const shown = (path) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(directory, path) || '.');
    const blocks = [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(report.findings, ({ doc }) => doc.path)].map(([path, findings]) => [
        colors.bold(colors.underline(shown(path))),
        findings.map((finding) => describe(finding, colors, shown, now)).join('\n\n'),
    ].join('\n'));
    if (report.fixed?.length) {
        const lines = report.fixed.map((fix) => `  ${shown(fix.path)}:${fix.line}:${fix.column}  ${arrow(fix)}${fix.by_model ? '  (by model)' : ''}`);
        blocks.unshift([colors.green(`Applied ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(lines.length, 'fix', 'fixes')}:`), ...lines].join('\n'));
    }
    blocks.push(...(0,_impact_js__WEBPACK_IMPORTED_MODULE_4__/* .impactText */ .Y)(report, shown));
    if (report.incomplete.length > 0) {
        const lines = report.incomplete.map(({ path, reason }) => `  ${shown(path)}: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(reason)}`);
        blocks.push([colors.yellow('Not checked in full:'), ...lines].join('\n'));
    }
    if (report.model)
        blocks.push(...(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .modelBlocks */ .Q)(report.model, shown));
    blocks.push(...standing(report, shown));
    blocks.push(colors.bold(`${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)((0,_headline_js__WEBPACK_IMPORTED_MODULE_5__/* .headline */ .P)(report))}.`) + (0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(advice(report)));
    return `${blocks.join('\n\n')}\n`;
}
function standing({ baseline, health }, shown) {
    const blocks = [];
    const title = baseline && (0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .baselineLine */ .G)(baseline);
    if (title) {
        const lines = baseline.fixed.map((entry) => `  ${shown(entry.path)}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)((0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .entryLabel */ .b4)(entry))}`);
        blocks.push([title + (lines.length > 0 ? ':' : '.'), ...lines].join('\n'));
    }
    if (health) {
        const lowest = (0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .lowestPages */ .n9)(health, MAX_LOWEST).map(({ path, score }) => `${shown(path)} (${score})`);
        blocks.push(`${(0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .healthLine */ .Jw)(health)}.${lowest.length > 0 ? ` Lowest: ${lowest.join(', ')}.` : ''}`);
    }
    return blocks;
}
function advice({ findings, recommended_next_command: command }) {
    const safe = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_11__/* .safeFixes */ .R)(findings).length;
    const byModel = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_11__/* .writableFixes */ .A)(findings).length - safe;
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
        `  ${shown(doc.path)}:${doc.line}:${doc.column}  ${tint(severity)}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(finding.message)}  ${colors.dim(finding.check === 'semantic' ? 'semantic (model)' : finding.check)}`,
        ...(doc.text ? excerpt(doc, tint) : []),
        ...evidence
            .slice(0, MAX_EVIDENCE)
            .map(({ path, line, text, repository }) => `    ${colors.dim('evidence')}  ${repository === undefined ? shown(path) : (0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(`${repository} ${path}`)}:${line}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)((0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text, 120))}`),
    ];
    if (evidence.length > MAX_EVIDENCE)
        lines.push(`    ${colors.dim('evidence')}  and ${evidence.length - MAX_EVIDENCE} more`);
    if (cause) {
        const commit = `${(0,_age_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .A)(cause.commit)} ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(cause.subject, 100)} (${(0,_age_js__WEBPACK_IMPORTED_MODULE_2__/* .ageOf */ .h)(cause.date, now)})`;
        lines.push(`    ${colors.dim('broke in')}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(commit)}`);
    }
    if (fix?.by_model)
        lines.push(`    ${colors.magenta('by model')}  ${arrow(fix)}`);
    else if (fix)
        lines.push(`    ${fix.safe ? colors.green('safe fix') : colors.dim('perhaps ')}  ${arrow(fix)}`);
    return lines.join('\n');
}
/** The doc line with the stale part marked, cut to a width that a terminal shows on one line. */
function excerpt(doc, tint) {
    const { before, stale, after } = (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .excerptOf */ .z)(doc, CONTEXT_WIDTH);
    const gutter = String(doc.line).padStart(11);
    const marks = '^'.repeat(Math.max(1, stale.length));
    return [
        `${gutter} | ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(before + stale + after)}`,
        `${' '.repeat(gutter.length)} | ${' '.repeat((0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(before).length)}${tint(marks)}`,
    ];
}
function arrow(fix) {
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .logText */ .kc)(`${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(fix.old, 100) || '(nothing)'} → ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(fix.new, 100) || '(nothing)'}`);
}


/***/ }),

/***/ 5823:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ hashOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** The first hex digits of a text's SHA-256. Stored ids and markers are made with it, so it must not change. */
function hashOf(text, digits = 64) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, digits);
}


/***/ })

};
