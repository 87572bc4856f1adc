export const id = 820;
export const ids = [820];
export const modules = {

/***/ 1820:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ DocSet)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _text_finder_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7807);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9593);



/** The docs of one snapshot. */
class DocSet {
    snapshot;
    includes;
    parsed;
    searches;
    selected;
    loaded;
    constructor(snapshot, 
    /** The file is a doc whose claims are checked. */
    includes, parsed = new Map(), 
    /** Checking the fixes repeats each search, and few pages are different by then. */
    searches = new Map()) {
        this.snapshot = snapshot;
        this.includes = includes;
        this.parsed = parsed;
        this.searches = searches;
    }
    /** The docs of another snapshot. A page that is the same in both is parsed once. */
    at(snapshot) {
        const docs = new DocSet(snapshot, this.includes, this.parsed, this.searches);
        if (snapshot.files.hasNamesOf(this.snapshot.files))
            docs.selected = this.selected;
        return docs;
    }
    /** These docs alone. Any other Markdown file can still be read. */
    narrowedTo(paths) {
        const narrowed = new DocSet(this.snapshot, (path) => paths.has(path), this.parsed);
        narrowed.selected = [...paths];
        return narrowed;
    }
    get paths() {
        return (this.selected ??= this.snapshot.files.paths.filter(this.includes));
    }
    /** Any Markdown files, checked or not, leaving out those that cannot be read. */
    async pages(paths) {
        const { files, ledger } = this.snapshot;
        return Array.from(await this.snapshot.read(paths), ([path, text]) => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(this.parsed, `${files.entry(path)?.id ?? ''} ${path}`, () => new _page_js__WEBPACK_IMPORTED_MODULE_1__/* .Page */ .Y(path, text, ledger)));
    }
    async page(path) {
        return (await this.pages([path]))[0];
    }
    all() {
        return (this.loaded ??= this.pages(this.paths));
    }
    /** The passages in which any of these strings occurs, in any case. No inline content is parsed yet. */
    async mentioning(strings) {
        const wanted = [...strings];
        const finder = new _text_finder_js__WEBPACK_IMPORTED_MODULE_0__/* .Finder */ .v(wanted);
        if (finder.isEmpty)
            return [];
        const found = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(this.searches, wanted.join('\0'), () => new Map());
        return (await this.all()).flatMap((page) => {
            const passages = page.passagesAt((0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(found, page, () => finder.offsets(page.text)));
            return passages.length > 0 ? [{ page, passages }] : [];
        });
    }
}


/***/ }),

/***/ 9593:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ Page),
  e: () => (/* binding */ languageOf)
});

// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/time-limit.ts
var time_limit = __webpack_require__(2048);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
// EXTERNAL MODULE: ./src/assets.ts
var assets = __webpack_require__(5462);
;// CONCATENATED MODULE: ./src/docs/remark.ts


// The outline has already found the blocks, so remark is left only their inline content to read.
const BLOCKS = [
    'blockQuote',
    'codeFenced',
    'codeIndented',
    'definition',
    'gfmFootnoteDefinition',
    'headingAtx',
    'htmlFlow',
    'list',
    'setextUnderline',
    'table',
    'thematicBreak',
];
let parser;
/** Most changes give remark nothing to read, so it is loaded on first use. */
function inlineParser() {
    return (parser ??= load());
}
function load() {
    const bundle = (0,external_node_module_.createRequire)(import.meta.url)((0,assets/* assetPath */.Q)('remark/index.cjs'));
    const processor = bundle
        .remark()
        .use(bundle.remarkGfm, { singleTilde: false })
        .use(function leaveBlocksAlone() {
        this.data('micromarkExtensions')?.push({ disable: { null: BLOCKS } });
    })
        .freeze();
    return (text) => processor.parse(text);
}

;// CONCATENATED MODULE: ./src/docs/inline.ts





/** remark needs hundreds of bytes of memory for each one that it reads, until the call returns. */
const BATCH_LENGTH = 16_000;
const MARKUP = /[`[<*_~&\\]|:\/\//;
const DEFINITION = /^([ \t]*\[[^\]^\n][^\]\n]*\]:\s*<?)((?<=<)[^<>\n]+|[^\s<>]+)>?(?:[ \t]+["'(].*["')])?[ \t]*$/gm;
const HTML_URL = /(\s(?:href|src|srcset|poster)\s*=\s*["']?)((?<=["'])[^"'<>{]+|[^\s"'<>{]+)/gi;
/** No text this short can take long, and the watchdog costs more than parsing it. */
const HARMLESS_LENGTH = 1000;
const SEPARATOR = '\n\n';
/** Parses several passages of one page together, since each call to remark has a fixed cost. */
function parseInlines(text, passages, deadline) {
    const batches = [];
    const inlines = passages.map(({ start, end }) => {
        const source = text
            .slice(start, end)
            .replace(/(?<=\n)[ \t]*>[ \t>]*/g, (marks) => ' '.repeat(marks.length));
        const inline = { code: [], links: [], hidden: [], plain: source };
        if (!MARKUP.test(source))
            return inline;
        let batch = batches.at(-1);
        if (!batch || batch.joined.length > BATCH_LENGTH)
            batches.push((batch = { joined: '', parts: [] }));
        batch.parts.push({ inline, at: batch.joined.length, shift: start - batch.joined.length });
        inline.plain = '';
        batch.joined += takeDefinitions(source, start, inline) + SEPARATOR;
        return inline;
    });
    for (const { joined, parts } of batches) {
        if (performance.now() > deadline)
            throw (0,errors/* pastLimit */.k3)('parsing it took', limits/* LIMITS */.b.pageMilliseconds / 1000, 'seconds');
        const parser = inlineParser();
        const parse = () => {
            for (const node of parser(joined).children) {
                const owner = parts[(0,lines/* lastAtOrBefore */.AA)(parts, node.position?.start.offset ?? 0, ({ at }) => at)];
                if (owner)
                    collect(node, joined, owner.shift, owner.inline);
            }
        };
        if (joined.length < HARMLESS_LENGTH)
            parse();
        else
            (0,time_limit/* withinTimeLimit */.A)('parsing it', parse);
    }
    return inlines;
}
/** Records `[label]: url` lines and blanks them. Their uses need no check of their own. */
function takeDefinitions(source, start, inline) {
    if (!source.startsWith('['))
        return source;
    return source.replace(DEFINITION, (whole, lead, url, at) => {
        inline.links.push({ url, start: start + at + lead.length, end: start + at + lead.length + url.length });
        inline.hidden.push({ start: start + at, end: start + at + whole.length });
        return ' '.repeat(whole.length);
    });
}
function collect(node, source, shift, inline) {
    const start = node.position?.start.offset ?? 0;
    const end = node.position?.end.offset ?? 0;
    const at = (from, to) => ({ start: from + shift, end: to + shift });
    if (node.type === 'text' || node.type === 'inlineCode')
        inline.plain += node.value;
    if (node.type === 'inlineCode') {
        const written = source.slice(start, end);
        const ticks = written.length - written.replace(/^`+/, '').length;
        const padded = written.slice(ticks, -ticks);
        const from = start + ticks + padded.length - padded.trimStart().length;
        inline.code.push(at(from, from + padded.trim().length));
    }
    else if (node.type === 'html') {
        inline.hidden.push(at(start, end));
        collectHtml(source, start, end, shift, inline);
    }
    else if (node.type === 'delete') {
        inline.hidden.push(at(start, end));
    }
    else if ((node.type === 'link' || node.type === 'image') && node.position) {
        const labelEnd = node.type === 'link' ? (node.children.at(-1)?.position?.end.offset ?? start) : undefined;
        const isInline = /^!?\[/.test(source.slice(start, start + 2));
        const opening = labelEnd === undefined ? source.lastIndexOf('](', end) : source.indexOf('](', labelEnd);
        const written = isInline ? destinationAt(source, opening + 2, end - 1) : { start, end };
        const inset = !isInline && source[start] === '<' ? 1 : 0;
        const label = isInline ? at(start, opening) : undefined;
        inline.links.push({ url: node.url, label, ...at(written.start + inset, written.end - inset) });
        inline.hidden.push(at(isInline ? opening : start, end));
    }
    if ('children' in node)
        for (const child of node.children)
            collect(child, source, shift, inline);
}
function collectHtml(source, start, end, shift, inline) {
    const tag = source.slice(start, end);
    if (tag.startsWith('<!--'))
        return;
    if (/^<(code|tt)>$/i.test(tag)) {
        const content = /^[^<\n]+(?=<\/)/.exec(source.slice(end, end + 300))?.[0];
        if (content)
            inline.code.push({ start: end + shift, end: end + content.length + shift });
    }
    for (const { 1: lead = '', 2: value = '', index } of tag.matchAll(HTML_URL)) {
        const written = /srcset/i.test(lead) ? (value.split(/[\s,]/)[0] ?? '') : value;
        const from = start + index + lead.length + shift;
        inline.links.push({ url: written.replaceAll('&amp;', '&'), start: from, end: from + written.length });
    }
}
/** Where the destination is written, between a link's parentheses and before any title. */
function destinationAt(source, from, to) {
    const [, lead = '', written = ''] = /^(\s*<?)((?<=<)[^>]*|\S*)/.exec(source.slice(from, to)) ?? [];
    return { start: from + lead.length, end: from + lead.length + written.length };
}

;// CONCATENATED MODULE: ./src/docs/outline.ts


const QUOTE_MARKS = /^(?:[ \t]*>)+ ?/;
const FENCE = /^(`{3,}(?!.*`)|~{3,})(.*)$/;
const HEADING = /^(#{1,6})(?:[ \t]+|$)/;
const LIST_MARKER = /^(?:[-*+]|\d{1,9}[.)])(?:[ \t]{1,4}(?![ \t])|[ \t]|$)/;
const RULE = /^([-*_])(?:[ \t]*\1){2,}[ \t]*$/;
const TABLE_DELIMITER = /^(?=.*\|)(?=.*-)[-|: \t]+$/;
/** MkDocs admonitions and tabs, whose indented body is Markdown and not code. */
const INDENTED_CONTAINER = /^(?:!!!|\?\?\?\+?|===) +["\w]/;
const SETTING = /^(\[|["']?[\p{L}\p{N}_$.-]+["']?\s*[:=])/u;
const IGNORE = /(?:<!--|\{\/\*)\s*docs-drift-ignore(-file)?(?![\w-])/;
const RAW_BLOCKS = [
    [/^<!--/, /-->/],
    [/^\{\/\*/, /\*\/\}/],
    [/^<script\b/i, /<\/script>|\/>$/i],
    [/^<style\b/i, /<\/style>/i],
];
/**
 * Cuts a page into passages, line by line. remark does this too, but at a hundredth of the speed,
 * and it loses the fences inside MDX components. So remark gets only the passages that matter.
 */
function outlineOf(text, lines, isMdx) {
    return new Scanner(text, lines, isMdx).scan();
}
class Scanner {
    text;
    lines;
    isMdx;
    outline = { passages: [], optedOut: false };
    /** The open list items and admonitions, by the column where their content starts. */
    containers = [];
    line = 1;
    heading;
    /** The passage that the next line may continue. */
    open;
    ignoreNext = false;
    /** The first passage after an ignore comment, while its block lasts. */
    ignoredBlock;
    constructor(text, lines, isMdx) {
        this.text = text;
        this.lines = lines;
        this.isMdx = isMdx;
    }
    scan() {
        this.skipFrontMatter();
        for (; this.line <= this.lines.count; this.line++) {
            const { start, end } = this.lines.span(this.line);
            const source = this.text.slice(start, end);
            const marks = QUOTE_MARKS.exec(source)?.[0] ?? '';
            if (marks.split('>').length > limits/* LIMITS */.b.nesting)
                throw tooDeep();
            const content = source.slice(marks.length).trimStart();
            const indent = source
                .slice(marks.length, source.length - content.length)
                .replaceAll('\t', '    ').length;
            if (content !== '')
                this.read(content.trimEnd(), end - content.length, indent, marks !== '');
            else if (this.open?.kind !== 'code')
                this.open = undefined;
        }
        return this.outline;
    }
    skipFrontMatter() {
        const delimiter = this.lines.line(1).trimEnd();
        if (delimiter !== '---' && delimiter !== '+++')
            return;
        for (let line = 2; line <= this.lines.count; line++) {
            if (this.lines.line(line).trimEnd() !== delimiter)
                continue;
            const body = { start: this.lines.start(2), end: this.lines.start(line) };
            // Two rules with prose between them are not front matter.
            const first = /^[ \t]*([^#\s].*)/m.exec(this.text.slice(body.start, body.end))?.[1];
            if (first !== undefined && !SETTING.test(first))
                return;
            this.outline.frontMatter = body;
            this.line = line + 1;
            return;
        }
    }
    read(content, start, indent, isQuoted) {
        const end = start + content.length;
        const inProse = this.open !== undefined && this.open.kind !== 'code';
        if (!inProse || !this.isPlainText(content)) {
            while (indent < (this.containers.at(-1)?.indent ?? 0))
                this.containers.pop();
        }
        const isDeep = !this.isMdx && indent >= (this.containers.at(-1)?.indent ?? 0) + 4;
        if (isDeep && !inProse && !FENCE.test(content) && !this.followsHtml(content)) {
            if (this.open)
                this.open.end = end;
            else
                this.open = this.add({ kind: 'code', start: this.lines.start(this.line), end, info: '' });
            return;
        }
        if (!inProse)
            this.open = undefined;
        if (!this.readStructure(content, start, indent, isQuoted))
            this.readText(content, start);
    }
    isPlainText(content) {
        return !LIST_MARKER.test(content) && !HEADING.test(content) && !FENCE.test(content);
    }
    /** An indented tag after other tags is layout, not a code sample. */
    followsHtml(content) {
        const previous = this.outline.passages.at(-1);
        return (content.startsWith('<') && previous?.kind !== 'code' && this.text[(previous?.end ?? 0) - 1] === '>');
    }
    /** Reads a line that starts or ends a block. False for a line of text. */
    readStructure(content, start, indent, isQuoted) {
        const { open } = this;
        const fence = FENCE.exec(content);
        const hashes = HEADING.exec(content);
        const marker = LIST_MARKER.exec(content)?.[0];
        const raw = RAW_BLOCKS.find(([opening]) => opening.test(content));
        if (fence)
            this.readFence(fence[1] ?? '', fence[2] ?? '', isQuoted);
        else if (hashes) {
            const title = content
                .slice(hashes[0].length)
                .replace(/(^|[ \t])#+$/, '')
                .trimEnd();
            const at = start + hashes[0].length;
            this.promote(this.add({ kind: 'heading', start: at, end: at + title.length }), hashes[0].trim().length);
        }
        else if (open?.kind === 'paragraph' && /^(=+|-+)$/.test(content))
            this.promote(open, content[0] === '=' ? 1 : 2);
        else if (open && open.kind !== 'row' && TABLE_DELIMITER.test(content))
            this.startTable(open);
        else if (RULE.test(content))
            this.open = undefined;
        else if (marker)
            this.readItem(content, start, indent, marker, isQuoted);
        else if (raw)
            this.skipRaw(content, start, raw[1]);
        else if (/^<pre\b/i.test(content))
            this.readUntil(start, /<\/pre>/i);
        else if (INDENTED_CONTAINER.test(content)) {
            this.containers.push({ indent: indent + 4 });
            this.open = undefined;
        }
        else
            return false;
        return true;
    }
    readText(content, start) {
        const end = start + content.length;
        const { open } = this;
        if (open?.kind === 'row')
            this.open = this.add({ kind: 'row', start, end, parent: open.parent ?? open });
        else if (open)
            open.end = end;
        else
            this.open = this.add({ kind: 'paragraph', start, end });
        if (this.open && isIgnoreComment(content))
            this.open.ignored = true;
    }
    readItem(content, start, indent, marker, isQuoted) {
        if (this.containers.length >= limits/* LIMITS */.b.nesting)
            throw tooDeep();
        const rest = content.slice(marker.length);
        const at = start + marker.length;
        const item = this.add({ kind: 'item', start: at, end: at });
        this.containers.push({ indent: indent + Math.max(marker.length, 2), item });
        this.open = item;
        if (this.isPlainText(rest))
            this.readText(rest, at);
        else
            this.readStructure(rest, at, indent + marker.length, isQuoted);
    }
    readFence(fence, info, isQuoted) {
        const start = this.lines.start(this.line + 1);
        const closing = new RegExp(`^[ \\t>]*${fence}+[ \\t]*$`);
        while (++this.line <= this.lines.count) {
            const source = this.lines.line(this.line);
            if (closing.test(source) || (isQuoted && !QUOTE_MARKS.test(source)))
                break;
        }
        this.add({ kind: 'code', start, end: this.lines.start(this.line), info: info.trim() });
        if (!closing.test(this.lines.line(this.line)))
            this.line--;
        this.open = undefined;
    }
    readUntil(start, closing) {
        this.advanceTo(closing);
        this.add({ kind: 'code', start, end: this.lines.span(this.line).end, info: '' });
        this.open = undefined;
    }
    skipRaw(content, start, closing) {
        const directive = IGNORE.exec(content);
        if (directive?.[1])
            this.outline.optedOut = true;
        else if (directive)
            this.ignoreNext = true;
        this.advanceTo(closing);
        if (this.open?.kind !== 'row')
            this.open = undefined;
        const from = Math.max(start, this.lines.start(this.line));
        const last = this.text.slice(from, this.lines.span(this.line).end);
        const closer = closing.exec(last);
        const rest = closer ? last.slice(closer.index + closer[0].length).trimStart() : '';
        if (rest)
            this.readText(rest.trimEnd(), from + last.length - rest.length);
    }
    advanceTo(closing) {
        while (this.line < this.lines.count && !closing.test(this.lines.line(this.line)))
            this.line++;
    }
    /** The line above a table's delimiter is its header, even when it ends a paragraph. */
    startTable(above) {
        const header = this.lines.span(this.line - 1);
        if (above.start < header.start) {
            above.end = this.lines.span(this.line - 2).end;
            this.open = this.add({ kind: 'row', ...header });
        }
        else {
            above.kind = 'row';
        }
        if (this.open)
            this.open.parent = undefined;
    }
    promote(passage, depth) {
        let above = this.heading;
        while (above && (above.depth ?? 0) >= depth)
            above = above.heading;
        this.heading = Object.assign(passage, { kind: 'heading', depth, heading: above });
        this.open = undefined;
    }
    add(fields) {
        const { passages } = this.outline;
        if (passages.length >= limits/* LIMITS */.b.passages)
            throw (0,errors/* pastLimit */.k3)('it has', limits/* LIMITS */.b.passages, 'blocks, list items and table rows');
        const parent = this.containers.findLast(({ item }) => item)?.item;
        const passage = { index: passages.length, heading: this.heading, parent, ...fields };
        passage.ignored = this.ignoreNext || this.continuesIgnoredBlock(passage);
        if (this.ignoreNext)
            this.ignoredBlock = passage;
        else if (!passage.ignored)
            this.ignoredBlock = undefined;
        this.ignoreNext = false;
        passages.push(passage);
        return passage;
    }
    /** The block after the comment may be a whole list or a whole table. */
    continuesIgnoredBlock(passage) {
        const first = this.ignoredBlock;
        if (!first)
            return false;
        const isSibling = passage.kind === 'item' && first.kind === 'item' && passage.parent === first.parent;
        return isSibling || passage.parent?.ignored === true;
    }
}
/** A comment at the end of a line covers that line's block. One inside backticks is only being shown. */
function isIgnoreComment(content) {
    return content.includes('docs-drift-ignore') && IGNORE.test(content.replace(/`[^`]*`/g, ''));
}
function tooDeep() {
    return new errors/* UnreadableError */.Gy(`it nests more than ${limits/* LIMITS */.b.nesting} quotes or lists`);
}

// EXTERNAL MODULE: ./src/text/encoding.ts
var encoding = __webpack_require__(8922);
;// CONCATENATED MODULE: ./src/docs/page-limits.ts
// Many patterns read a page, and their cost grows with the square of what these limits bound.



const EMBEDDED_FILE = /;base64,[\w+/=]+/g;
const WEB_ADDRESS = /https?:\/\/[\w%+=&?#/.:~,-]+/g;
/** Throws if a page cannot be read with certainty, or in reasonable time. */
function requireReadable(text, lines) {
    const undecoded = text.indexOf(encoding/* UNDECODED */.u);
    if (undecoded >= 0) {
        const { line } = lines.position(undecoded);
        throw new errors/* UnreadableError */.Gy(`line ${line} is not UTF-8, UTF-16 or Windows-1252: save the file as UTF-8`);
    }
    if (lines.count > limits/* LIMITS */.b.pageLines)
        throw (0,errors/* pastLimit */.k3)('it has', limits/* LIMITS */.b.pageLines, 'lines');
    let blankSince = 0;
    for (let line = 1; line <= lines.count; line++) {
        const source = lines.line(line);
        if (source.length > limits/* LIMITS */.b.runLength)
            requirePlainLine(source.replace(EMBEDDED_FILE, ''), line);
        if (/\S/.test(source))
            blankSince = lines.start(line + 1);
        else if (lines.start(line + 1) - blankSince > limits/* LIMITS */.b.runLength)
            throw longRun(line);
    }
}
function requirePlainLine(source, line) {
    if (source.length > limits/* LIMITS */.b.lineLength)
        throw (0,errors/* pastLimit */.k3)(`line ${line} has`, limits/* LIMITS */.b.lineLength, 'characters');
    // Scripts that put no space between words have long runs too, but no pattern is slow on those.
    const runs = source.replace(WEB_ADDRESS, ' a ').match(/[!-~]+|\s+/g) ?? [];
    if (runs.some(({ length }) => length > limits/* LIMITS */.b.runLength))
        throw longRun(line);
}
function longRun(line) {
    return (0,errors/* pastLimit */.k3)(`line ${line} has a word or a gap of`, limits/* LIMITS */.b.runLength, 'characters');
}

;// CONCATENATED MODULE: ./src/docs/page.ts







const NOTHING = { code: [], links: [], hidden: [], plain: '' };
const UNREAD = { passages: [], optedOut: false };
/** One Markdown file. Each part is parsed when it is first asked for, and once. */
class Page {
    path;
    text;
    ledger;
    lineIndex;
    scanned;
    inlines = new Map();
    failed = false;
    millisecondsLeft = limits/* LIMITS */.b.pageMilliseconds;
    constructor(path, text, ledger) {
        this.path = path;
        this.text = text;
        this.ledger = ledger;
    }
    get lines() {
        return (this.lineIndex ??= new lines/* Lines */.qo(this.text));
    }
    get outline() {
        return (this.scanned ??= this.guarded(UNREAD, () => {
            requireReadable(this.text, this.lines);
            return outlineOf(this.text, this.lines, (0,paths/* extensionOf */.je)(this.path) === 'mdx');
        }));
    }
    /** Parsing it went past a limit, so nothing can be said about what it lacks. */
    get isUnreadable() {
        return this.outline === UNREAD || this.failed;
    }
    /** Names the page under `incomplete`, and offers no more of it to be checked. */
    abandon(reason) {
        this.ledger.absorb(this.path, reason);
        this.failed = true;
    }
    get frontMatter() {
        const { frontMatter } = this.outline;
        return frontMatter ? this.slice(frontMatter) : '';
    }
    /** The passages that no ignore comment covers. */
    get passages() {
        const { optedOut, passages } = this.outline;
        return optedOut || this.failed ? [] : passages.filter(({ ignored }) => !ignored);
    }
    slice({ start, end }) {
        return this.text.slice(start, end);
    }
    /** The passages that hold these offsets, in order, leaving out the ignored ones. */
    passagesAt(offsets) {
        if (offsets.length === 0 || this.outline.optedOut || this.failed)
            return [];
        const { passages } = this.outline;
        const found = offsets.flatMap((offset) => {
            const passage = passages[(0,lines/* lastAtOrBefore */.AA)(passages, offset, ({ start }) => start)];
            return passage && offset < passage.end && !passage.ignored ? [passage] : [];
        });
        return (0,collections/* unique */.Am)(found).sort((a, b) => a.index - b.index);
    }
    /** The passages in which a match of this global pattern starts. */
    passagesMatching(pattern) {
        return this.passagesAt(Array.from(this.text.matchAll(pattern), ({ index }) => index));
    }
    /** Parses these passages together, which is faster than letting `inline` take them one by one. */
    prepare(passages) {
        const wanted = passages.filter((passage) => passage.kind !== 'code' && !this.inlines.has(passage));
        if (wanted.length === 0 || this.failed)
            return;
        const deadline = performance.now() + this.millisecondsLeft;
        const parsed = this.guarded([], () => parseInlines(this.text, wanted, deadline));
        this.millisecondsLeft = deadline - performance.now();
        for (const [index, passage] of wanted.entries())
            this.inlines.set(passage, parsed[index] ?? NOTHING);
    }
    inline(passage) {
        this.prepare([passage]);
        return this.inlines.get(passage) ?? NOTHING;
    }
    /** The headings that a passage stands under, nearest first. */
    headingsOver(passage) {
        const headings = [];
        for (let heading = passage.heading; heading; heading = heading.heading)
            headings.push(heading);
        return headings;
    }
    /** From a heading to the next heading of any rank. */
    bodyOf(heading) {
        const { passages } = this.outline;
        let next = heading.index + 1;
        while (next < passages.length && passages[next]?.kind !== 'heading')
            next++;
        const following = passages[next];
        const end = following ? this.lines.start(this.lines.position(following.start).line) : this.text.length;
        return { start: heading.end, end: Math.max(heading.end, end) };
    }
    guarded(fallback, work) {
        const result = this.ledger.attempt(this.path, fallback, work);
        this.failed ||= result === fallback;
        return result;
    }
}
/** The language that a code block names, in lower case: `js` for ```` ```js title="a.js" ````. */
function languageOf(passage) {
    return (/^\{?\.?(?:code(?:-block|-cell)?\}\s*)?([\w+#-]*)/.exec(passage.info ?? '')?.[1]?.toLowerCase() ?? '');
}


/***/ }),

/***/ 7807:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ Finder)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);


// One expression is fastest for a few strings. Past this many, looking up each word is.
const MAX_ALTERNATIVES = 64;
const WORD = /[a-z0-9]+/gi;
/** Finds any of many strings in a text, whatever their case, where they do not stand inside a longer word. */
class Finder {
    expression;
    /** The strings as they were given, by their lower case. */
    given;
    /** By the longest word of each string: the string, and where that word starts in it. */
    byWord = new Map();
    wordless = [];
    constructor(strings) {
        this.given = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)((0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(strings).filter(Boolean), (text) => text.toLowerCase());
        for (const text of this.given.keys()) {
            const [longest] = [...text.matchAll(WORD)].sort((a, b) => b[0].length - a[0].length);
            if (longest)
                (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(this.byWord, longest[0], () => []).push([text, longest.index]);
            else
                this.wordless.push(text);
        }
        const alternatives = (this.isLarge ? this.wordless : [...this.given.keys()]).map((text) => `${/^[a-z0-9]/.test(text) ? '(?<![a-z0-9])' : ''}${(0,_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt)(text)}${/[a-z0-9]$/.test(text) ? '(?![a-z0-9])' : ''}`);
        if (alternatives.length > 0)
            this.expression = new RegExp(alternatives.join('|'), 'gi');
    }
    get isEmpty() {
        return this.given.size === 0;
    }
    /** An offset inside each occurrence. */
    offsets(text) {
        const offsets = this.expression ? Array.from(text.matchAll(this.expression), ({ index }) => index) : [];
        return this.isLarge ? [...offsets, ...this.byWords(text).map(([, index]) => index)] : offsets;
    }
    /** The strings that occur in a text, as they were given. */
    stringsIn(text) {
        const lower = this.wordless.length > 0 ? text.toLowerCase() : '';
        const found = [
            ...this.byWords(text).map(([whole]) => whole),
            ...this.wordless.filter((whole) => lower.includes(whole)),
        ];
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(found).flatMap((whole) => this.given.get(whole) ?? []);
    }
    get isLarge() {
        return this.given.size > MAX_ALTERNATIVES;
    }
    byWords(text) {
        const found = [];
        for (const { 0: word, index } of text.matchAll(WORD)) {
            for (const [whole, at] of this.byWord.get(word.toLowerCase()) ?? []) {
                if (text.slice(index - at, index - at + whole.length).toLowerCase() === whole)
                    found.push([whole, index]);
            }
        }
        return found;
    }
}


/***/ })

};
