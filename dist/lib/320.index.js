export const id = 320;
export const ids = [320];
export const modules = {

/***/ 4320:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ex: () => (/* binding */ findingRow),
  ck: () => (/* binding */ findingTable),
  PQ: () => (/* binding */ gapList),
  iF: () => (/* binding */ largestThatFits),
  renderMarkdown: () => (/* binding */ renderMarkdown)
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


/***/ })

};
