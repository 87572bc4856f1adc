export const id = 643;
export const ids = [643];
export const modules = {

/***/ 5881:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderSarif: () => (/* binding */ renderSarif)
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


/***/ })

};
