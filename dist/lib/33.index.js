export const id = 33;
export const ids = [33];
export const modules = {

/***/ 646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ CodeSet)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7881);



const WORD = /[A-Za-z0-9]+/g;
/** Spares git the pictures, docs and tests, which are most of a repository's bytes. */
const NOT_SEARCHED = [
    ...'md mdx png jpg jpeg gif svg webp mp4 pdf zip gz woff woff2 ttf wasm lock snap map'
        .split(' ')
        .map((extension) => `:(exclude)*.${extension}`),
    ...'test tests __tests__ vendor node_modules dist'
        .split(' ')
        .flatMap((name) => [`:(exclude)${name}/*`, `:(exclude)*/${name}/*`]),
];
/** The code of one snapshot. Files are parsed when they are asked about, and once. */
class CodeSet {
    snapshot;
    reader;
    parsed;
    selected;
    /** The files that have each word, once `indexAll` has run. */
    byWord;
    searches = new Map();
    constructor(snapshot, reader = _read_js__WEBPACK_IMPORTED_MODULE_1__/* .readFacts */ .MH, 
    /** By blob and path. Null marks a file that could not be read. */
    parsed = new Map()) {
        this.snapshot = snapshot;
        this.reader = reader;
        this.parsed = parsed;
    }
    /** The code of another snapshot. A file that is the same in both is parsed once. */
    at(snapshot) {
        return new CodeSet(snapshot, this.reader, this.parsed);
    }
    /** The project's own programs and manifests. */
    get paths() {
        return (this.selected ??= this.snapshot.files.paths.filter(_read_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHaveFacts */ .Xo));
    }
    /** The facts of each of these files that exists and can be read. */
    async factsByFile(paths) {
        const { files, ledger } = this.snapshot;
        const reads = Array.from(await this.snapshot.read(paths), async ([path, text]) => {
            const facts = await (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(this.parsed, `${files.entries.get(path)?.id ?? ''} ${path}`, () => this.reader(path, text).then((found) => found.map((fact) => ({ ...fact, path })), (error) => {
                ledger.absorb(path, error);
                return null;
            }));
            return facts ? [[path, facts]] : [];
        });
        return new Map((await Promise.all(reads)).flat());
    }
    async factsIn(paths) {
        return [...(await this.factsByFile(paths)).values()].flat();
    }
    /** Reads every file, for a run that will ask about too many names to have git search for each. */
    async indexAll() {
        if (this.byWord)
            return;
        const byWord = new Map();
        for (const [path, text] of await this.snapshot.read(this.paths)) {
            for (const word of new Set(text.match(WORD)))
                (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(byWord, word, () => []).push(path);
        }
        this.byWord = byWord;
    }
    /** Searches for all these strings at once, so that asking about each afterwards costs nothing. */
    async prepare(strings) {
        if (!this.byWord)
            await this.search(strings);
    }
    async search(strings) {
        const wanted = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(strings).filter((text) => !this.searches.has(text));
        if (wanted.length === 0)
            return;
        const found = (await this.snapshot.candidates(wanted, NOT_SEARCHED)).filter(_read_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHaveFacts */ .Xo);
        const texts = await this.snapshot.read(found);
        for (const text of wanted) {
            this.searches.set(text, found.filter((path) => texts.get(path)?.includes(text)));
        }
    }
    /** The files of `paths` in whose text any of these strings occurs, in this case. */
    async filesContaining(strings) {
        await this.search(strings);
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(strings.flatMap((text) => this.searches.get(text) ?? []));
    }
    /** The first fact that passes a test, among the files that have one of these strings. Parsing stops there. */
    async find(strings, test) {
        const paths = await this.filesWithWord(strings);
        for (const path of paths) {
            const found = (await this.factsIn([path])).find(test);
            if (found)
                return found;
        }
        return undefined;
    }
    /** As `filesContaining`, leaving out files where each occurrence is inside a longer word. */
    async filesWithWord(strings) {
        const word = new RegExp(`(?<![A-Za-z0-9])(?:${strings.map(_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt).join('|')})(?![A-Za-z0-9])`);
        const texts = await this.snapshot.read(this.byWord ? this.indexed(strings) : await this.filesContaining(strings));
        return [...texts].flatMap(([path, text]) => (word.test(text) ? [path] : []));
    }
    /** The files that have the rarest word of any of these strings. */
    indexed(strings) {
        const filesWith = (text) => (text.match(WORD) ?? [])
            .map((word) => this.byWord?.get(word) ?? [])
            .sort((a, b) => a.length - b.length)[0] ?? [];
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(strings.flatMap(filesWith));
    }
}


/***/ }),

/***/ 81:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   WY: () => (/* binding */ described),
/* harmony export */   Xq: () => (/* binding */ globList),
/* harmony export */   gC: () => (/* binding */ textList),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7934);
/* harmony import */ var _globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6053);
// Building blocks of the config schema, with messages that finish the sentence "<key> …".


const text = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP('must be a string'), valibot__WEBPACK_IMPORTED_MODULE_1__/* .nonEmpty */ .hq('must not be empty'));
const flag = valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY('must be true or false');
/** A single string is taken as a list of one. */
const textList = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text), text], 'must be a string or a list of strings, none of them empty'), valibot__WEBPACK_IMPORTED_MODULE_1__/* .transform */ .pdi((value) => [value].flat()));
const globList = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(textList, valibot__WEBPACK_IMPORTED_MODULE_1__/* .transform */ .pdi((patterns) => patterns.map(_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizePattern */ .eP)), valibot__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6Y((patterns) => !patterns.some((pattern) => /^!?$/.test(pattern)), 'has an empty pattern'), valibot__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6Y((patterns) => !patterns.some((pattern) => /^!?(\.\.\/|[a-z]:\/)/i.test(pattern)), 'must be relative to the root of the repository'));
function oneOf(choices) {
    return valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(choices, `must be one of ${choices.join(', ')}`);
}
/** Gives a field the line that the manual and the JSON Schema show for it. */
function described(description, schema) {
    return valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(schema, valibot__WEBPACK_IMPORTED_MODULE_1__/* .description */ .h_(description));
}


/***/ }),

/***/ 6053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TL: () => (/* binding */ capturer),
/* harmony export */   bX: () => (/* binding */ isNegated),
/* harmony export */   eP: () => (/* binding */ normalizePattern),
/* harmony export */   jN: () => (/* binding */ matcher),
/* harmony export */   rl: () => (/* binding */ hasWildcard),
/* harmony export */   ww: () => (/* binding */ GLOB_STYLES),
/* harmony export */   yj: () => (/* binding */ positive)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3782);


const GLOB_STYLES = ['standard', 'fnmatch'];
/** Takes `./docs\api.md` to mean `docs/api.md`. Beside forward slashes, a backslash may escape a symbol. */
function normalizePattern(pattern) {
    const separators = pattern.includes('/') ? /\\(?![()[\]{}!+@])/g : /\\/g;
    return pattern
        .trim()
        .normalize('NFC')
        .replace(separators, '/')
        .replace(/^(!?)(?:\.?\/)+(?=.)/, '$1');
}
function hasWildcard(pattern) {
    return /(?<!\\)[*?{]/.test(pattern);
}
function isNegated(pattern) {
    return pattern.startsWith('!');
}
function positive(patterns) {
    return patterns.filter((pattern) => !isNegated(pattern));
}
/** Matches a path that any pattern matches and no `!` pattern does, whatever their order. */
function matcher(patterns, style = 'standard') {
    const capture = capturer(patterns, style);
    return (path) => capture(path) !== undefined;
}
/** As `matcher`, but gives what each `{name}` of the first matching pattern stood for. */
function capturer(patterns, style) {
    const compile = (list) => list.flatMap((pattern) => expressionsFor(pattern, style));
    const included = compile(positive(patterns));
    const excluded = compile(patterns.filter(isNegated).map((text) => text.slice(1)));
    if (included.length === 0)
        return () => undefined;
    return (path) => {
        const composed = path.normalize('NFC');
        const glob = included.find((candidate) => candidate.test(composed));
        if (!glob || excluded.some((candidate) => candidate.test(composed)))
            return undefined;
        return glob.exec(composed)?.groups ?? {};
    };
}
function expressionsFor(pattern, style) {
    if (pattern === '')
        return [];
    const marked = pattern.replace(_placeholders_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACEHOLDER */ .Kx, '\uE000$1\uE001');
    if (marked !== pattern)
        return expressionsFor(marked, style).map(withGroups);
    // A plain name may be a directory, and then stands for all that is in it.
    const directory = pattern.replace(/\/$/, '');
    const forms = pattern.endsWith('/')
        ? [`${directory}/**`]
        : hasWildcard(pattern)
            ? [pattern]
            : [pattern, `${pattern}/**`];
    const options = { dot: true, posix: true, bash: style === 'fnmatch', nonegate: true, windows: false };
    return forms.map((form) => {
        // `a/**` also matches `a` itself, which would let a file stand for the folder in `{name}/**`.
        const glob = form.replace(/^\.\//, '').replace(/(?<=\uE001)\/\*\*$/, '/**/*');
        return picomatch__WEBPACK_IMPORTED_MODULE_1___default().makeRe(escapeRouteSyntax(glob), options);
    });
}
/** Placeholders pass through picomatch between two private-use characters, and become groups here. */
function withGroups({ source }) {
    const seen = new Set();
    return new RegExp(source.replace(/\\?\uE000(\w+)\\?\uE001/g, (_, name) => {
        if (seen.has(name))
            return `\\k<${name}>`;
        seen.add(name);
        return `(?<${name}>[^/]+?)`;
    }));
}
/** Web frameworks put `(group)`, `[id]` and `[[...rest]]` in file names, where globs see syntax. */
function escapeRouteSyntax(pattern) {
    const escape = (text) => text.replace(/[()[\]]/g, '\\$&');
    return pattern
        .replace(/(?<![?*+@!\\])\([^()]*\)/g, escape)
        .replace(/(?<!\\)\[(?=[^\]]*\uE000)/g, escape)
        .replace(/(?<=^|\/)\[\[?(?:\.{3})?[a-zA-Z_](?:[\w=]|(?<=\w\w)-(?=\w\w))*\]\]?(?=$|[/.])/g, escape);
}


/***/ }),

/***/ 1803:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fA: () => (/* binding */ CONFIG_NAME),
  iE: () => (/* binding */ CONFIG_PATHS),
  jI: () => (/* binding */ RULES_PATHS),
  Ed: () => (/* binding */ filesOnDisk),
  Z9: () => (/* binding */ loadConfig),
  o4: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/text/encoding.ts
var encoding = __webpack_require__(8922);
// EXTERNAL MODULE: ./src/config/placeholders.ts
var placeholders = __webpack_require__(3782);
;// CONCATENATED MODULE: ./src/config/presets.ts
const { raw } = String;
const CODE = [
    '**/*.{py,js,jsx,mjs,cjs,ts,tsx,mts,cts,go,rs,rb,java,kt,cs,php,ex,exs}',
    '!**/*.{example,examples}.{js,ts}',
];
const SCRIPTS = '**/*.{js,jsx,mjs,ts,tsx,mts}';
const VERBS = 'get|post|put|patch|delete';
const QUOTE = '["\'`]';
const ROUTE = `${QUOTE}(?<name>/[^"'\`\\s]*)${QUOTE}`;
const VARIABLE = raw `(?!(?:NODE_ENV|CI|HOME|PATH|PWD|USER|TERM|SHELL|TMPDIR|(?:WAYLAND_)?DISPLAY|DEV|PROD|MODE|SSR)\b)(?<name>[A-Z][A-Z0-9_]+)\b`;
/** Keeps the patterns from matching in a line that is a comment. */
function inCode(...patterns) {
    return patterns.map((pattern) => raw `${pattern}(?<!^\s*(?:#(?!\[)|//|/?\*|>>>).*)`);
}
const PRESET_RULES = {
    'new-endpoint': {
        description: 'New API endpoint',
        covers: 'FastAPI, Flask, Django, Express, Fastify, Hono, NestJS, Spring, Gin, Echo, chi, net/http, Rails, Laravel, ASP.NET, Actix and Axum routes',
        file_patterns: CODE,
        content_patterns: inCode(raw `@\w+\.(?<method>${VERBS}|route|api_route|websocket)\(\s*(?:path=)?${ROUTE}`, 
        // A handler must follow, or this would match a client's request too.
        raw `(?<![@\w.])(?:app|\w*[rR]outer|\w*[rR]outes?|server|fastify)\.(?<method>${VERBS}|all)\(\s*${ROUTE}\s*,`, raw `\.(?:Map)?(?<method>GET|POST|PUT|PATCH|DELETE|Get|Post|Put|Patch|Delete)\(\s*${ROUTE}\s*,`, raw `\.(?:HandleFunc|Handle|route)\(\s*(?=["'])(?<!@\w+\.route\(\s*)["'](?:(?<method>[A-Z]+) )?(?<name>/[^"'\s]*)["']`, raw `(?:@|\[Http|#\[|Route::)(?i:(?<method>${VERBS}))(?:Mapping)?\(\s*(?:(?:value|path)\s*=\s*)?["'](?!\w+\.\w+[\w.]*["'])(?<name>[^"']+)["']`, raw `^\s*(?:re_)?path\(\s*r?["'](?<name>[^"']+)["']\s*,`, raw `^\s*(?<method>${VERBS}) ["'](?<name>[^"']+)["'](?:\s*=>|,\s*to:|,\s*\w+Controller|\s+do\b)`),
        suggestion_template: 'Describe the endpoint {name}',
    },
    'new-api-schema': {
        description: 'New API schema',
        covers: 'Pydantic, marshmallow, Django REST framework, Zod, GraphQL and Protocol Buffers types',
        file_patterns: ['**/*.{py,ts,js,graphql,graphqls,gql,proto}'],
        content_patterns: inCode(raw `^class (?<name>[A-Z]\w*)\((?:\w+\.)?(?:BaseModel|Schema|\w*Serializer)\b`, raw `^export const (?<name>\w+)\s*=\s*z\.(?:object|strictObject)\(`, raw `^(?:type|input|message) (?<name>[A-Z]\w*)(?: implements [^{]+)?\s*\{`),
        suggestion_template: 'Describe {name} and its fields',
    },
    'new-env-var': {
        description: 'New environment variable',
        covers: 'Reads in Node, Deno, Vite, Python, Go, Rust, Ruby, Java, C#, PHP and Elixir, and `.env.example`',
        file_patterns: [...CODE, '**/.env.{example,sample,template}'],
        content_patterns: [
            ...inCode(raw `(?:process|import\.meta|Bun)\.env(?:\.|\[["'])${VARIABLE}`, raw `(?:\b(?:[gG]etenv|LookupEnv|environ\.get|env\.get|env::var(?:_os)?|ENV\.fetch|GetEnvironmentVariable|get_env|env)\(|\b(?:environ|ENV)\[)\s*["']${VARIABLE}["']`),
            raw `^${VARIABLE}=`,
        ],
        suggestion_template: 'Say what {name} sets, and its default',
    },
    'new-component': {
        description: 'New component',
        covers: 'A new React, Vue, Svelte, Astro or Angular component file',
        file_patterns: ['**/components/**/*.{jsx,tsx,vue,svelte,astro}', '**/*.component.ts'],
        new_file_only: true,
        suggestion_template: 'Describe the component in {path} and its props',
    },
    'new-hook': {
        description: 'New hook',
        covers: 'An exported React hook or Vue composable',
        file_patterns: [SCRIPTS],
        content_patterns: [raw `^export (?:default )?(?:async )?(?:function|const) (?<name>use[A-Z]\w*)`],
        suggestion_template: 'Describe what {name} takes and returns',
    },
    'new-service': {
        description: 'New service',
        covers: 'A class, struct or gRPC service whose name ends in `Service`',
        file_patterns: [...CODE, '**/*.proto'],
        content_patterns: [
            raw `^(?:(?:export|default|public|pub|final|sealed|open) )*(?:class|struct|service) (?<name>[A-Z]\w*Service)\b`,
            raw `^type (?<name>[A-Z]\w*Service) struct\b`,
        ],
        suggestion_template: 'Describe what {name} is responsible for',
    },
    'compose-change': {
        description: 'Compose setup changed',
        covers: 'A new service, volume, published port or variable in a Compose file',
        file_patterns: ['**/{docker-compose,compose}{,.*,-*}.{yml,yaml}'],
        content_patterns: [
            raw `^  (?!(?:environment|build|ports|volumes|networks|healthcheck|logging|depends_on|default):)(?<name>[a-z][\w.-]*):\s*$`,
            raw `^\s+- ["']?(?:[\d.]+:)?(?<name>\d{2,5}):\d{2,5}\b`,
            raw `^\s+(?:- ["']?)?${VARIABLE}[=:]`,
        ],
        suggestion_template: 'Add {name} to the set-up instructions',
    },
    'project-config-change': {
        description: 'Project config changed',
        covers: 'A different minimum runtime or package manager, or a new tool in `pyproject.toml`',
        file_patterns: ['**/{package.json,pyproject.toml,go.mod,Cargo.toml}'],
        content_patterns: [
            raw `^\s*"?(?<setting>requires-python|python|rust-version|node)"?\s*[=:]\s*"[>=^~ ]*(?<name>\d+(?:\.[1-9]\d*)?)`,
            raw `^(?<setting>go) (?<name>\d+\.\d+)`,
            raw `^\s*"(?<setting>packageManager)":\s*"(?<name>\w+)@`,
            raw `^\[(?<setting>tool)\.(?<name>[\w-]+)`,
        ],
        suggestion_template: 'Mention {setting} {name} in the set-up instructions',
    },
};
const PRESETS = PRESET_RULES;
const PRESET_IDS = Object.keys(PRESETS);

// EXTERNAL MODULE: ./src/config/validate.ts
var validate = __webpack_require__(2526);
;// CONCATENATED MODULE: ./src/config/rules.ts



const BUILT_IN_PLACEHOLDERS = ['dir', 'file', 'path', 'nearest'];
/** A rule with the id of one from a preset or an earlier file replaces the keys that it sets. */
function combineRules(presets, layers) {
    const rules = [...new Set(presets)].map((id) => ({
        ...blank(id, 'standard'),
        new_names_only: true,
        ...PRESETS[id],
        isPreset: true,
    }));
    for (const { source, rules: written, globStyle, ignore } of layers) {
        const earlier = new Map(rules.map(({ id }, at) => [id, at]));
        for (const [index, keys] of written.entries()) {
            const at = earlier.get(keys.id) ?? rules.length;
            const base = rules[at] ?? blank(keys.id, globStyle);
            const rule = { ...base, ...keys, ignore: [...base.ignore, ...ignore] };
            if (keys.file_patterns)
                rule.globStyle = globStyle;
            checkPlaceholders(rule, source, index);
            rules[at] = rule;
        }
    }
    return rules;
}
function blank(id, globStyle) {
    return {
        id,
        description: '',
        file_patterns: ['**'],
        content_patterns: [],
        new_file_only: false,
        new_names_only: false,
        priority: 'medium',
        required_docs: [],
        suggestion_template: '',
        globStyle,
        isPreset: false,
        ignore: [],
    };
}
function checkPlaceholders(rule, source, index) {
    const groups = rule.content_patterns.flatMap((pattern) => pattern.match(/(?<=\(\?P?<)\w+(?=>)/g) ?? []);
    const known = new Set([...BUILT_IN_PLACEHOLDERS, ...groups, ...rule.file_patterns.flatMap(placeholders/* placeholdersIn */.Qf)]);
    const unknown = rule.required_docs.flatMap(placeholders/* placeholdersIn */.Qf).find((name) => !known.has(name));
    if (unknown === undefined)
        return;
    const choices = [...known].map((name) => `{${name}}`).join(', ');
    throw (0,validate/* faultAt */.ux)(source, ['rules', index, 'required_docs'], `the rule "${rule.id}" has no {${unknown}} for "required_docs". It has ${choices}.`);
}

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var valibot_dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/model/checks.ts
var checks = __webpack_require__(2920);
// EXTERNAL MODULE: ./src/model/severity.ts
var severity = __webpack_require__(1502);
// EXTERNAL MODULE: ./src/config/fields.ts
var fields = __webpack_require__(81);
// EXTERNAL MODULE: ./src/config/globs.ts
var globs = __webpack_require__(6053);
;// CONCATENATED MODULE: ./src/config/index-files.ts


const fileNames = valibot_dist/* pipe */.FsL(fields/* textList */.gC, valibot_dist/* check */.z6Y((names) => names.every((name) => /^[^/\\*]+\.(md|mdx|markdown)$/i.test(name)), 'must be names of Markdown files, such as "AGENTS.md"'));
const wordCount = valibot_dist/* pipe */.FsL(valibot_dist/* number */.aig('must be a number'), valibot_dist/* integer */.ndf('must be a whole number'), valibot_dist/* minValue */.Wwf(0, 'must not be negative'));
const indexSchema = valibot_dist/* strictObject */.rej({
    files: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('Every source directory must have an index file with one of these names. Unset, none must.', fileNames), []),
    sources: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('The files that an index must list. By default, code that is not a test, an example, vendored or generated.', fields/* globList */.Xq)),
    max_prose_words: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('How many words an index file may have in paragraphs, outside its lists, tables and code.', wordCount), 150),
});

;// CONCATENATED MODULE: ./src/config/llm.ts


/** GitHub's words for how an author is related to a repository, in lower case. */
const ASSOCIATIONS = [
    'owner',
    'member',
    'collaborator',
    'contributor',
    'first_time_contributor',
    'first_timer',
    'none',
];
const amount = valibot_dist/* pipe */.FsL(valibot_dist/* number */.aig('must be a number'), valibot_dist/* finite */.E2x('must be a number'), valibot_dist/* minValue */.Wwf(0, 'must not be negative'));
const positive = valibot_dist/* pipe */.FsL(amount, valibot_dist/* gtValue */.zYL(0, 'must be above 0'));
const price = valibot_dist/* strictObject */.rej({
    input: (0,fields/* described */.WY)('US dollars for a million input tokens.', positive),
    output: (0,fields/* described */.WY)('US dollars for a million output tokens.', positive),
});
// There is no key for the API's address: a change to a repository must not be able to redirect the API key.
const llmSchema = valibot_dist/* strictObject */.rej({
    model: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('The model to ask.', fields/* text */.Qq), 'claude-sonnet-5-5'),
    max_cost_usd: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('The most that one run may cost, in US dollars.', amount), 0.25),
    timeout_seconds: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('How long one run waits for the model in all.', valibot_dist/* pipe */.FsL(positive, valibot_dist/* maxValue */.cGV(3600, 'must be at most 3600'))), 180),
    instructions: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('House rules for the edits that the model writes.', fields/* text */.Qq)),
    blocking: valibot_dist/* optional */.lqM((0,fields/* described */.WY)("Whether the model's findings can fail a run.", fields/* flag */.Jt), false),
    authors: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('Whose pull requests reach the model, by their association with the repository. Those of bots never do.', valibot_dist/* array */.YOg((0,fields/* oneOf */.yL)(ASSOCIATIONS), 'must be a list')), ['owner', 'member', 'collaborator']),
    prices: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('Prices by model id, in place of the built-in ones.', valibot_dist/* record */.g1P(valibot_dist/* string */.YjP(), price)), {}),
});

// EXTERNAL MODULE: ./src/config/rule-schema.ts
var rule_schema = __webpack_require__(7576);
;// CONCATENATED MODULE: ./src/config/tasks.ts



const count = valibot_dist/* pipe */.FsL(valibot_dist/* number */.aig('must be a number'), valibot_dist/* integer */.ndf('must be a whole number'), valibot_dist/* minValue */.Wwf(0, 'must not be negative'));
// There is no key for Linear's address: a change to a repository must not be able to redirect the API key.
const tasksSchema = valibot_dist/* strictObject */.rej({
    labels: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('The labels of a new task. In Linear they must exist already.', fields/* textList */.gC), []),
    min_severity: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('The lowest severity that gets a task.', (0,fields/* oneOf */.yL)(severity/* SEVERITIES */.oC)), 'medium'),
    max_new: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('The most tasks that one run opens, the most severe first.', count), 10),
    linear_team: valibot_dist/* optional */.lqM((0,fields/* described */.WY)("The Linear team's key, name or id. The `linear-team` input overrides it.", fields/* text */.Qq)),
    linear_state: valibot_dist/* optional */.lqM((0,fields/* described */.WY)("The state of a new Linear task, by name. By default, the team's first backlog state.", fields/* text */.Qq)),
});

;// CONCATENATED MODULE: ./src/config/schema.ts











const requiredGlobs = valibot_dist/* pipe */.FsL(fields/* globList */.Xq, valibot_dist/* check */.z6Y((patterns) => (0,globs/* positive */.yj)(patterns).length > 0, 'needs a pattern without "!"'));
const areaKeys = valibot_dist/* strictObject */.rej({
    description: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('A note for people who read the file.', valibot_dist/* string */.YjP('must be a string'))),
    code_globs: (0,fields/* described */.WY)('The code of the area.', requiredGlobs),
    docs_paths: (0,fields/* described */.WY)('When that code changes, any one of these must change too.', requiredGlobs),
});
const schema_area = valibot_dist/* pipe */.FsL(areaKeys, valibot_dist/* forward */.sYn(valibot_dist/* check */.z6Y((keys) => unboundIn(keys) === undefined, ({ input }) => unboundIn(input) === 'nearest'
    ? `can have ${placeholders/* NEAREST */.te} only at the start of a path`
    : `uses {${unboundIn(input) ?? ''}}, so each of the area's code_globs must have it too`), ['docs_paths']));
/** A placeholder of the docs to which some file of the code would give no value. */
function unboundIn({ code_globs: code, docs_paths: docs }) {
    return docs
        .flatMap((pattern) => (0,placeholders/* placeholdersIn */.Qf)(pattern.replace(/^!?\{nearest\}\//, '')))
        .find((name) => !(0,globs/* positive */.yj)(code).every((glob) => (0,placeholders/* placeholdersIn */.Qf)(glob).includes(name)));
}
const docs = valibot_dist/* strictObject */.rej({
    include: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('The docs to check. By default, every `.md`, `.mdx` and `.markdown` file.', fields/* globList */.Xq)),
    exclude: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('Docs to leave out.', fields/* globList */.Xq), []),
});
const schema_checks = valibot_dist/* strictObject */.rej(valibot_dist/* entriesFromList */.v4Y(checks/* CHECK_IDS */.S, valibot_dist/* optional */.lqM((0,fields/* oneOf */.yL)(['off', ...severity/* SEVERITIES */.oC]))));
const configSchema = valibot_dist/* strictObject */.rej({
    fail_on: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('The lowest severity that fails a run. Unset, the CLI fails on `high` and the action never fails.', (0,fields/* oneOf */.yL)(severity/* THRESHOLDS */.Rm))),
    glob_style: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('With `fnmatch`, `*` also crosses `/`, as in Python.', (0,fields/* oneOf */.yL)(globs/* GLOB_STYLES */.ww)), 'standard'),
    ignore: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('Code that never triggers anything.', fields/* globList */.Xq), []),
    presets: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('Ready-made trigger rules to use.', valibot_dist/* array */.YOg((0,fields/* oneOf */.yL)(PRESET_IDS))), []),
    docs: valibot_dist/* optional */.lqM(docs, {}),
    checks: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('`off` or a severity, for any check.', schema_checks), {}),
    llm: valibot_dist/* optional */.lqM(llmSchema, {}),
    tasks: valibot_dist/* optional */.lqM(tasksSchema, {}),
    index: valibot_dist/* optional */.lqM(indexSchema, {}),
    areas: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('Code, and the docs that must change with it.', valibot_dist/* record */.g1P(valibot_dist/* string */.YjP(), schema_area)), {}),
    rules: valibot_dist/* optional */.lqM((0,fields/* described */.WY)('Changes that call for docs.', valibot_dist/* array */.YOg(rule_schema/* ruleSchema */.A)), []),
});

// EXTERNAL MODULE: ./src/config/written-patterns.ts
var written_patterns = __webpack_require__(4401);
;// CONCATENATED MODULE: ./src/config/load.ts









const CONFIG_NAME = 'docs-drift-mapping.toml';
const MAPPING_PATHS = [CONFIG_NAME, `.github/${CONFIG_NAME}`, `scripts/${CONFIG_NAME}`];
const RULES_PATHS = ['docs-drift-rules.yml', 'scripts/docs-drift-rules.yml'];
/** Every path that is tried unasked. */
const CONFIG_PATHS = [...MAPPING_PATHS, ...RULES_PATHS];
/**
 * The config at `path`, or else the first one in the usual places, or else the defaults, with the rules of
 * the rules file. A `path` that ends in `.yml` names the rules file.
 */
async function loadConfig(read, path) {
    const given = path === undefined ? undefined : await firstOf(read, [path]);
    if (!given && path !== undefined)
        throw new errors/* UserError */.yo(`The config file ${path} does not exist.`);
    const [mapping, rules] = await Promise.all([
        given && !(0,written_patterns/* isYaml */.uj)(given.file) ? given : firstOf(read, MAPPING_PATHS),
        given && (0,written_patterns/* isYaml */.uj)(given.file) ? given : firstOf(read, RULES_PATHS),
    ]);
    const layer = rules && (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(836)]).then(__webpack_require__.bind(__webpack_require__, 3836))).parseRulesFile(rules);
    const config = parseConfig(mapping?.file ?? CONFIG_NAME, mapping?.text ?? '', layer);
    return { ...config, file: mapping?.file ?? null };
}
function parseConfig(file, text, rulesFile) {
    const source = { file, text };
    const { rules, ...settings } = (0,validate/* validate */.tf)(configSchema, parseToml(file, text), source);
    const repeated = rules.findIndex(({ id }, index) => rules.findIndex((rule) => rule.id === id) < index);
    if (repeated >= 0)
        throw (0,validate/* faultAt */.ux)(source, ['rules', repeated, 'id'], 'an earlier rule has the same id.');
    const own = { source, rules, globStyle: settings.glob_style, ignore: [] };
    return {
        ...settings,
        rules: combineRules(settings.presets, rulesFile ? [rulesFile, own] : [own]),
        file,
        rulesFile: rulesFile?.source.file ?? null,
    };
}
function filesOnDisk(root) {
    return (path) => (0,promises_.readFile)((0,external_node_path_.resolve)(root, path)).catch((error) => {
        const { code } = error;
        if (code === 'ENOENT' || code === 'ENOTDIR')
            return undefined;
        throw new errors/* UserError */.yo(`Cannot read ${path}: ${(0,errors/* messageOf */.bD)(error)}`);
    });
}
async function firstOf(read, paths) {
    for (const file of paths) {
        const bytes = await read(file);
        if (!bytes)
            continue;
        try {
            return { file, text: (0,encoding/* decode */.D)(bytes).text };
        }
        catch (error) {
            throw new errors/* UserError */.yo(`Cannot read ${file}: ${(0,errors/* messageOf */.bD)(error)}.`);
        }
    }
    return undefined;
}
function parseToml(file, text) {
    try {
        return (0,dist.parse)(text);
    }
    catch (error) {
        if (!(error instanceof dist.TomlError))
            throw error;
        const [reason = ''] = error.message.replace('Invalid TOML document: ', '').split('\n');
        const hint = reason.includes('escape') ? ` For a backslash, use 'single quotes'.` : '';
        throw new errors/* UserError */.yo(`${file}:${error.line}:${error.column}: not valid TOML: ${reason}.${hint}${(0,validate/* pasteHint */.vn)(text, error.line)}`);
    }
}


/***/ }),

/***/ 3782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kx: () => (/* binding */ PLACEHOLDER),
/* harmony export */   Qf: () => (/* binding */ placeholdersIn),
/* harmony export */   te: () => (/* binding */ NEAREST),
/* harmony export */   tv: () => (/* binding */ unescaped),
/* harmony export */   ut: () => (/* binding */ fillPattern)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
// `{name}` in a pattern. A glob's own braces always hold a comma, so the two cannot be confused.

const PLACEHOLDER = /(?<!\\)\{([a-z_]\w*)\}/gi;
/** Starts a doc path that is looked for in each folder above the changed file. */
const NEAREST = '{nearest}/';
function placeholdersIn(pattern) {
    return Array.from(pattern.matchAll(PLACEHOLDER), ([, name = '']) => name);
}
/** Each value stands for itself alone, whatever symbols it holds. An empty folder is the root. */
function fillPattern(pattern, values) {
    return pattern
        .replace(PLACEHOLDER, (whole, name) => {
        const value = Object.hasOwn(values, name) ? values[name] : undefined;
        return value?.replace(/[\\*?()[\]{}!+@|]/g, '\\$&') ?? whole;
    })
        .replace(/^(!?)\/+/, '$1')
        .replace(/\/{2,}/g, '/')
        .replace(/[^!].*\/\.\.\/.*/, (climbing) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(climbing));
}
/** A pattern as people write it, without the backslashes that protect symbols. */
function unescaped(pattern) {
    return pattern.replace(/\\(.)/g, '$1');
}


/***/ }),

/***/ 6876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ compilePattern)
/* harmony export */ });
const TOKEN = new RegExp([
    String.raw `\\(?:x\w\w|u\w{4}|k<\w+>|[^])`,
    String.raw `\[\^?\]?(?:\\[^]|[^\]\\])*\]`,
    String.raw `\(\?#[^)]*\)`,
    String.raw `\(\?P=\w+\)`,
    String.raw `\(\?P?<\w+>`,
    String.raw `\(\?[aiLmsux]*(?:-[imsx]+)?[:)]`,
    String.raw `\(\?>`,
    String.raw `(?:[*+?]|\{\d*,?\d*\})[+?]?`,
    '[^]',
].join('|'), 'g');
const FLAGS = /^\(\?([aiLmsux]*)(?:-([imsx]+))?([:)])$/;
const ANCHORS = { '\\A': '^', '\\Z': '$', '\\z': '$' };
/**
 * Compiles a pattern in Python's or JavaScript's spelling, for use on one line at a time: `s` and `m` make
 * no difference there. Throws a SyntaxError for what is valid in neither.
 */
function compilePattern(pattern) {
    // Node 20 has no `(?i:…)`, so where case matters only in part, each letter is given both cases.
    const isMixed = /\(\?[a-z-]*i[a-z-]*:/.test(pattern);
    const outer = [];
    let mode = { ignoreCase: false, verbose: false };
    let source = '';
    const tokens = new RegExp(TOKEN);
    for (let token; (token = tokens.exec(pattern)?.[0]);) {
        const [, on = '', off = '', end] = FLAGS.exec(token) ?? [];
        if (mode.verbose && token === '#')
            tokens.lastIndex = `${pattern}\n`.indexOf('\n', tokens.lastIndex);
        if ((mode.verbose && /^[\s#]/.test(token)) || token.startsWith('(?#'))
            continue;
        if (token === ')')
            mode = outer.pop() ?? mode;
        else if (token.startsWith('(') && !token.endsWith(')'))
            outer.push(mode);
        if (end) {
            const has = (flag, before) => on.includes(flag) || (before && !off.includes(flag));
            mode = { ignoreCase: has('i', mode.ignoreCase), verbose: has('x', mode.verbose) };
            if (end === ':')
                source += '(?:';
        }
        else {
            source += isMixed && mode.ignoreCase ? inBothCases(translate(token)) : translate(token);
        }
    }
    return new RegExp(source, mode.ignoreCase && !isMixed ? 'gi' : 'g');
}
function translate(token) {
    // JavaScript would take these for plain letters, and the rule would silently never fire.
    if (/^\\(?![AbBdDfnrsStvwWzZ])[a-zA-Z]$/.test(token))
        throw new SyntaxError(`${token} is not supported`);
    return (ANCHORS[token] ??
        token
            .replace(/^\(\?P</, '(?<')
            .replace(/^\(\?P=(\w+)\)/, '\\k<$1>')
            .replace(/^(\[\^?)\](?=.)/s, '$1\\]')
            .replace(/^\{,/, '{0,')
            // Atomic groups and possessive repeats become plain ones, which match all that they do.
            .replace(/^\(\?>/, '(?:')
            .replace(/^([*+?]|\{.*\})\+$/, '$1'));
}
function inBothCases(token) {
    if (/^[a-z]$/i.test(token))
        return `[${token.toLowerCase()}${token.toUpperCase()}]`;
    if (!token.startsWith('['))
        return token;
    const set = new RegExp(token, 'i');
    const letters = Array.from('abcdefghijklmnopqrstuvwxyz').filter((letter) => set.test(letter));
    return `(?:[${letters.join('')}${letters.join('').toUpperCase()}]|(?![a-zA-Z])${token})`;
}


/***/ }),

/***/ 7576:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ ruleSchema)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7934);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7206);
/* harmony import */ var _model_severity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1502);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81);
/* harmony import */ var _python_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6876);





const ALIASES = { urgent: 'critical', normal: 'medium' };
const priority = valibot__WEBPACK_IMPORTED_MODULE_3__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(`must be one of ${_model_severity_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.join(', ')}`), valibot__WEBPACK_IMPORTED_MODULE_3__/* .transform */ .pdi((word) => ALIASES[word.toLowerCase()] ?? word.toLowerCase()), valibot__WEBPACK_IMPORTED_MODULE_3__/* .picklist */ .KIO(_model_severity_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC, `must be one of ${_model_severity_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.join(', ')}`));
const expressions = valibot__WEBPACK_IMPORTED_MODULE_3__/* .pipe */ .FsL(_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textList */ .gC, valibot__WEBPACK_IMPORTED_MODULE_3__/* .rawCheck */ .H0v(({ dataset, addIssue }) => {
    for (const pattern of dataset.typed ? dataset.value : []) {
        try {
            (0,_python_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .compilePattern */ .E)(pattern);
        }
        catch (error) {
            const reason = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).split(': ').at(-1)?.toLowerCase() ?? '';
            addIssue({ message: `has an invalid regular expression, ${pattern} (${reason})` });
        }
    }
}));
/** No key has its default here, so that one left out can come from a preset. */
const ruleSchema = valibot__WEBPACK_IMPORTED_MODULE_3__/* .strictObject */ .rej({
    id: (0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)('Names the rule in findings. The id of a preset in use changes that preset.', _fields_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq),
    description: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM((0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)('What happened, to open the message.', valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP('must be a string'))),
    file_patterns: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM((0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)('The files to watch. By default, all.', _fields_js__WEBPACK_IMPORTED_MODULE_1__/* .globList */ .Xq)),
    content_patterns: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM((0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)('Regular expressions for added or changed lines. Without any, every change counts.', expressions)),
    new_file_only: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM((0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)('Only new files count.', _fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)),
    new_names_only: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM((0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)('A match counts only if no watched file had one with the same named groups before.', _fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)),
    priority: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM((0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)('The severity: `critical` (or `urgent`), `high`, `medium` (or `normal`; the default) or `low`.', priority)),
    required_docs: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM((0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)('One of these must change or name the new thing. By default, any doc.', _fields_js__WEBPACK_IMPORTED_MODULE_1__/* .globList */ .Xq)),
    suggestion_template: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM((0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)('What to write, with `{group}`, `{path}`, `{dir}` and `{file}` filled in.', valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP('must be a string'))),
});


/***/ }),

/***/ 2526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nj: () => (/* binding */ lineOfKey),
/* harmony export */   tf: () => (/* binding */ validate),
/* harmony export */   ux: () => (/* binding */ faultAt),
/* harmony export */   vn: () => (/* binding */ pasteHint)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7934);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7206);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(816);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);




/** Checks parsed data against a schema. An error names the file, the line, the key and the likely intent. */
function validate(schema, data, source) {
    const result = valibot__WEBPACK_IMPORTED_MODULE_1__/* .safeParse */ .xLC(schema, data);
    if (result.success)
        return result.output;
    // A misspelt key also leaves the right one missing, and the misspelling is the one to report.
    const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
    const keys = (issue.path ?? []).map(({ key }) => key);
    throw faultAt(source, keys, explain(issue, keys, schema));
}
function faultAt({ file, text }, keys, message) {
    const line = lineOfKey(text, keys);
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file}${line ? `:${line}` : ''}: ${message}`);
}
/** Names what pasting from a web page left on a line, since a parser's message does not. */
function pasteHint(text, line) {
    const source = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)(text)[line - 1] ?? '';
    if (source.startsWith('```'))
        return ' Remove the Markdown fence around the text.';
    if (source.includes('\u00A0'))
        return ' The line has a no-break space: type a plain one.';
    return /[“”‘’]/.test(source) ? ' The line has curly quotes: type straight ones.' : '';
}
function explain(issue, keys, root) {
    const name = keys
        .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
        .join('')
        .slice(1) || 'the file';
    const holder = issue.path?.at(-1)?.input;
    // To valibot a list is an object too, whose keys are numbers.
    if (Array.isArray(holder) && typeof keys.at(-1) === 'string')
        return `"${name.replace(/\.?[^.]*$/, '') || 'the file'}" must be a table, not a list.`;
    if (issue.expected === 'never') {
        const known = Object.keys(schemaAt(root, keys.slice(0, -1))?.entries ?? {});
        const meant = (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .likelyMeant */ .SE)(String(keys.at(-1)), known);
        return `unknown key "${name}". ${meant ? `Did you mean "${meant}"?` : `The keys here are ${known.join(', ')}.`}`;
    }
    if (issue.input === undefined)
        return `"${name}" is missing.`;
    if (issue.expected === 'Object')
        return `"${name}" must be a table.`;
    if (issue.type === 'array')
        return `"${name}" must be a list.`;
    const received = issue.kind === 'schema' && typeof issue.input !== 'object' ? `, not ${issue.received}` : '';
    return `"${name}" ${issue.message}${received}.`;
}
function schemaAt(schema, keys) {
    if (schema?.wrapped)
        return schemaAt(schema.wrapped, keys);
    const [key, ...rest] = keys;
    if (!schema || key === undefined)
        return schema;
    return schemaAt(schema.entries?.[key] ?? schema.value ?? schema.item, rest);
}
/** The parsers keep no positions, so this walks down the text, one key after another. */
function lineOfKey(text, keys) {
    const lines = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)(text);
    let found = -1;
    for (const [depth, key] of keys.entries()) {
        const from = Math.max(found, 0);
        const pattern = typeof key === 'number'
            ? new RegExp(`^\\s*\\[\\[\\s*${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt)(String(keys[depth - 1]))}\\s*\\]\\]|^\\s{0,4}- \\w+:\\s`)
            : new RegExp(`^[^#]*?(?<![\\w-])${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt)(key)}["']?\\s*[=:.\\]]`);
        const matches = lines.flatMap((line, index) => (index >= from && pattern.test(line) ? [index] : []));
        found = matches[typeof key === 'number' ? key : 0] ?? found;
    }
    return found < 0 ? undefined : found + 1;
}


/***/ }),

/***/ 4401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ writtenPatterns),
/* harmony export */   uj: () => (/* binding */ isYaml),
/* harmony export */   w$: () => (/* binding */ SELECTING_KEYS)
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(816);
/* harmony import */ var _globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6053);


/** The keys whose patterns choose code or docs. */
const SELECTING_KEYS = ['code_globs', 'docs_paths', 'file_patterns', 'required_docs', 'include'];
const PATH_KEYS = [...SELECTING_KEYS, 'exclude', 'ignore', 'ignore_patterns'];
const QUOTED = String.raw `"(?<basic>(?:[^"\\\n]|\\.)*)"|'(?<literal>[^'\n]*)'`;
const TOML_TOKEN = new RegExp(String.raw `#.*|"""[^]*?"""|'''[^]*?'''|^[ \t]*\[(?<table>.*)\]|(?<![\w-])["']?(?<key>[\w-]+)["']?[ \t]*=|${QUOTED}`, 'dgm');
const YAML_TOKEN = new RegExp(String.raw `#.*|(?<![\w-])(?<key>[\w-]+):(?=\s)|${QUOTED}|(?<plain>[\w./](?:[^\s,[\]]|\[\w+\])*)`, 'dg');
function isYaml(file) {
    return /\.ya?ml$/i.test(file);
}
/** The parsers keep no positions, and a fix needs them. */
function writtenPatterns(file, text) {
    const lines = new _text_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .qo(text);
    const patterns = [];
    let [key, list] = ['', 0];
    for (const { groups = {}, indices, index } of text.matchAll(isYaml(file) ? YAML_TOKEN : TOML_TOKEN)) {
        const opened = groups.key ?? groups.table;
        if (opened !== undefined)
            [key, list] = [groups.key ?? '', index];
        const { basic, literal, plain } = indices?.groups ?? {};
        const span = basic ?? literal ?? plain;
        if (!span || !PATH_KEYS.includes(key))
            continue;
        const [start, end] = span;
        const value = text.slice(start, end);
        const pattern = (0,_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizePattern */ .eP)(basic ? value.replace(/\\([\\"])/g, '$1') : value);
        patterns.push({ pattern, key, list, start, end, line: lines.position(start).line });
    }
    return patterns;
}


/***/ }),

/***/ 7739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JV: () => (/* binding */ isHistory),
/* harmony export */   X1: () => (/* binding */ isOfLastRelease),
/* harmony export */   ZT: () => (/* binding */ isBeside),
/* harmony export */   a3: () => (/* binding */ isForContributors),
/* harmony export */   gP: () => (/* binding */ isComparison),
/* harmony export */   sL: () => (/* binding */ isAgentFile),
/* harmony export */   sl: () => (/* binding */ isMarkdown)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);

const HISTORY_WORDS = /(^|[^a-z])(change[-_ ]?logs?|release[-_ ]?notes?|breaking[-_ ]?changes|whats?[-_ ]?new|migrat(e|ing|ion)|upgrad(e|ing)|deprecations|post[-_ ]?mortems?)([^a-z]|$)/;
const HISTORY_NAMES = /^(changes|history|news|releases?)([-_.]v?\d.*)?$|^\d{4}-\d\d-\d\d|^v?\d+\.\d+|^v\d+$/;
const HISTORY_DIRECTORIES = /(^|\/)(\.changesets?|\.changes|changes|changelogs?[\w.-]*|news(fragments)?|releases|release[-_]?notes|migrations?|migrating|upgrading|_?posts|blog|_?archived?|[\w-]*versioned[-_]docs|versions|version-[\w.]+|v?\d+\.[\dx][\w.]*|adrs?|decisions|rfcs?|proposals|plans)\//;
const NOT_OURS = /(^|\/)(_*(fixtures?|snapshots?)_*|testdata|test[-_]?(data|cases|files|fixtures)|node_modules|vendor|third[-_]?party)\//;
const TEST_DIRECTORY = /(^|\/)_*tests?_*\//;
const AGENT_NAMES = /^(agents?|claude(\.local)?|gemini|skill|copilot-instructions|.*\.(instructions|prompt|agent))$/;
const AGENT_DIRECTORIES = /(^|\/)(\.claude|\.cursor|\.agents?|\.windsurf|\.clinerules|ai-docs)\//;
const CONTRIBUTOR_WORDS = /contribut|develop|hacking|architecture|maintain|internals|codebase|releasing|runbook|(^|\/)(\.github|dev)\//;
function stemOf(path) {
    return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutExtension */ .wj)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)).toLowerCase();
}
function isMarkdown(path) {
    return /\.(md|mdx|markdown)$/i.test(path);
}
/** It records the past, is test data, or is someone else's. What it says is no claim about today. */
function isHistory(path) {
    const [lower, stem] = [path.toLowerCase(), stemOf(path)];
    if (NOT_OURS.test(lower))
        return true;
    if (isAgentFile(path))
        return HISTORY_DIRECTORIES.test(lower);
    if (HISTORY_WORDS.test(stem) || HISTORY_NAMES.test(stem) || HISTORY_DIRECTORIES.test(lower))
        return true;
    // Near the top of a test folder a README describes the tests. Any other page there is an input.
    const below = TEST_DIRECTORY.exec(lower);
    if (!below || /(^|\/)docs?\//.test(lower.slice(0, below.index + 1)))
        return false;
    return stem !== 'readme' || lower.slice(below.index + below[0].length).split('/').length > 2;
}
/** Instructions for a coding agent. */
function isAgentFile(path) {
    return AGENT_NAMES.test(stemOf(path)) || AGENT_DIRECTORIES.test(path);
}
/** Written for people who work on the repository, so its files and commands are this repository's. */
function isForContributors(path) {
    return isAgentFile(path) || CONTRIBUTOR_WORDS.test(path.toLowerCase());
}
/** The doc sits in a folder of the code, above `path`, and so is about that code. */
function isBeside(docPath, path) {
    const directory = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(docPath);
    return directory !== '' && (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(path, directory);
}
/** By its name or title, the text compares the project with another, and so is full of the other's names. */
function isComparison(title) {
    return /compatib\w+( guide)?(\.\w+)?\W*$|compar(ison|ed|ing)|differences|alternatives|\bv(s|ersus)\b|coming[-_ ]from/i.test(title);
}
/** The page describes the last release: the docs of the code as it is are beside it, in `docs-next/` or `next/`. */
function isOfLastRelease(path, files) {
    return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(path).some((directory) => {
        const [, parent = '', name] = /^(.*\/)?(docs?|latest|stable)$/.exec(directory) ?? [];
        if (name === undefined)
            return false;
        const stem = name.startsWith('doc') ? `${name}-` : '';
        return ['next', 'master', 'main', 'unreleased'].some((current) => files.isFile(parent + stem + current + path.slice(directory.length)));
    });
}


/***/ }),

/***/ 1820:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ DocSet),
/* harmony export */   y: () => (/* binding */ docSelector)
/* harmony export */ });
/* harmony import */ var _config_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6053);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7434);
/* harmony import */ var _text_finder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7807);
/* harmony import */ var _doc_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7739);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2068);





/** Whether a file is a doc under this config, and whether what it says is checked. */
function docSelector({ docs, glob_style: style }) {
    const isIncluded = docs.include ? (0,_config_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .matcher */ .jN)(docs.include, style) : _doc_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isMarkdown */ .sl;
    const isExcluded = (0,_config_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .matcher */ .jN)(docs.exclude, style);
    // A pattern such as `docs/**` matches pictures too.
    const isText = (path) => (0,_doc_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isMarkdown */ .sl)(path) || /\.(txt|mdc|mdown|mkd|qmd|rmd)$/i.test(path);
    const isNamed = (path) => docs.include?.includes(path) ?? false;
    return (path) => isIncluded(path) && !isExcluded(path) && (isNamed(path) || (isText(path) && !(0,_doc_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isHistory */ .JV)(path)));
}
/** The docs of one snapshot. */
class DocSet {
    snapshot;
    includes;
    parsed;
    selected;
    loaded;
    constructor(snapshot, 
    /** The file is a doc whose claims are checked. */
    includes, parsed = new Map()) {
        this.snapshot = snapshot;
        this.includes = includes;
        this.parsed = parsed;
    }
    /** The docs of another snapshot. A page that is the same in both is parsed once. */
    at(snapshot) {
        return new DocSet(snapshot, this.includes, this.parsed);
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
        return Array.from(await this.snapshot.read(paths), ([path, text]) => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(this.parsed, `${files.entries.get(path)?.id ?? ''} ${path}`, () => new _page_js__WEBPACK_IMPORTED_MODULE_3__/* .Page */ .YW(path, text, ledger)));
    }
    async page(path) {
        return (await this.pages([path]))[0];
    }
    all() {
        return (this.loaded ??= this.pages(this.paths));
    }
    /** The passages in which any of these strings occurs, in any case. No inline content is parsed yet. */
    async mentioning(strings) {
        const finder = new _text_finder_js__WEBPACK_IMPORTED_MODULE_1__/* .Finder */ .v(strings);
        if (finder.isEmpty)
            return [];
        return (await this.all()).flatMap((page) => {
            const passages = page.passagesAt(finder.offsets(page.text));
            return passages.length > 0 ? [{ page, passages }] : [];
        });
    }
}


/***/ }),

/***/ 2068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  YW: () => (/* binding */ Page),
  gR: () => (/* binding */ contains),
  eX: () => (/* binding */ languageOf)
});

// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./node_modules/remark/index.js + 65 modules
var remark = __webpack_require__(5943);
// EXTERNAL MODULE: ./node_modules/remark-gfm/lib/index.js + 18 modules
var lib = __webpack_require__(1041);
// EXTERNAL MODULE: ./src/text/time-limit.ts
var time_limit = __webpack_require__(2048);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
;// CONCATENATED MODULE: ./src/docs/inline.ts






/** remark needs hundreds of bytes of memory for each one that it reads, until the call returns. */
const BATCH_LENGTH = 16_000;
const MARKUP = /[`[<*_~&\\]|:\/\//;
const DEFINITION = /^([ \t]*\[[^\]^\n][^\]\n]*\]:\s*<?)((?<=<)[^<>\n]+|[^\s<>]+)>?(?:[ \t]+["'(].*["')])?[ \t]*$/gm;
const HTML_URL = /(\s(?:href|src|srcset|poster)\s*=\s*["']?)((?<=["'])[^"'<>{]+|[^\s"'<>{]+)/gi;
/** No text this short can take long, and the watchdog costs more than parsing it. */
const HARMLESS_LENGTH = 1000;
const SEPARATOR = '\n\n';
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
const parser = (0,remark/* remark */.V)()
    .use(lib/* default */.A, { singleTilde: false })
    .use(function leaveBlocksAlone() {
    this.data('micromarkExtensions')?.push({ disable: { null: BLOCKS } });
})
    .freeze();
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
        const parse = () => {
            for (const node of parser.parse(joined).children) {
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
function contains(span, offset) {
    return span !== undefined && span.start <= offset && offset < span.end;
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

/***/ 6187:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ writeBaseline),
/* harmony export */   mF: () => (/* binding */ readBaseline),
/* harmony export */   p$: () => (/* binding */ sift)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _fix_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3376);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7206);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5235);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7434);
/* harmony import */ var _baseline_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4322);
// Tells new findings from those that a team has recorded and chosen to live with for now.






/** Undefined where there is no baseline to go by. */
async function readBaseline(snapshot, { mode, read } = { mode: 'apply' }) {
    if (mode === 'ignore')
        return undefined;
    const bytes = await (read ? read(_model_report_js__WEBPACK_IMPORTED_MODULE_2__/* .BASELINE_PATH */ .C) : storedIn(snapshot));
    return bytes && (0,_baseline_file_js__WEBPACK_IMPORTED_MODULE_3__/* .parseBaseline */ .nk)(bytes);
}
/** Of identical findings, as many as are recorded are baselined, from the top of the page down. */
async function sift(findings, entries, { change, wouldFind = () => false }) {
    if (!entries)
        return { fresh: [...findings] };
    const unmatched = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(entries, _baseline_file_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOf */ .cA);
    const groups = [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(findings.filter(canBeBaselined), (finding) => (0,_baseline_file_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOf */ .cA)((0,_baseline_file_js__WEBPACK_IMPORTED_MODULE_3__/* .entryOf */ .Ms)(finding)))].filter(([line]) => unmatched.has(line));
    const atBase = change && groups.length > 0 ? await entriesAtBase(change) : undefined;
    const baselined = new Set();
    for (const [line, group] of groups) {
        const recorded = unmatched.get(line) ?? [];
        let room = recorded.length;
        const older = atBase?.get(line)?.length ?? 0;
        if (change && older > 0) {
            // A check leaves older drift out, so the entries for that must not cover copies which the change wrote.
            const written = Math.min(group.length, await copiesWritten(group[0], change));
            room = Math.min(room, group.length - written + Math.max(0, room - older));
        }
        for (const finding of group.slice(0, room))
            baselined.add(finding);
        recorded.splice(0, group.length);
    }
    return {
        fresh: findings.filter((finding) => !baselined.has(finding)),
        report: {
            baselined: baselined.size,
            fixed: [...unmatched.values()].flat().filter(wouldFind).sort(_baseline_file_js__WEBPACK_IMPORTED_MODULE_3__/* .byEntry */ .wd),
        },
    };
}
/** Adds the new findings and drops the entries that are known to be fixed. All others stay. */
async function writeBaseline(root, findings, entries, scope) {
    const { fresh, report } = await sift(findings, entries, scope);
    const fixed = new Set(report?.fixed);
    const added = fresh.filter(canBeBaselined).map(_baseline_file_js__WEBPACK_IMPORTED_MODULE_3__/* .entryOf */ .Ms);
    const content = (0,_baseline_file_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBaseline */ .J2)([...entries.filter((entry) => !fixed.has(entry)), ...added]);
    await (0,_fix_write_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceFile */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, _model_report_js__WEBPACK_IMPORTED_MODULE_2__/* .BASELINE_PATH */ .C), content).catch((error) => {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`Cannot write ${_model_report_js__WEBPACK_IMPORTED_MODULE_2__/* .BASELINE_PATH */ .C}: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`);
    });
    return {
        fresh: fresh.filter((finding) => !canBeBaselined(finding)),
        report: {
            baselined: findings.filter(canBeBaselined).length,
            fixed: [],
            written: { added: added.length, removed: fixed.size },
        },
    };
}
/** These two are about one change, and recording one would silence every later change like it. */
function canBeBaselined({ check }) {
    return check !== 'mapping' && check !== 'rule';
}
async function storedIn(snapshot) {
    return (await snapshot.readBytes([_model_report_js__WEBPACK_IMPORTED_MODULE_2__/* .BASELINE_PATH */ .C])).get(_model_report_js__WEBPACK_IMPORTED_MODULE_2__/* .BASELINE_PATH */ .C);
}
async function entriesAtBase({ base }) {
    const bytes = await storedIn(base);
    try {
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(bytes ? (0,_baseline_file_js__WEBPACK_IMPORTED_MODULE_3__/* .parseBaseline */ .nk)(bytes) : [], _baseline_file_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOf */ .cA);
    }
    catch (error) {
        // The change may be the one that mends the file.
        if (error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo)
            return new Map();
        throw error;
    }
}
async function copiesWritten({ doc: { path, text } }, { base, head }) {
    if (text === '')
        return 0;
    const count = async (snapshot) => ((await snapshot.text(path)) ?? '').split(text).length;
    return Math.max(0, (await count(head)) - (await count(base)));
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

/***/ 2515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DT: () => (/* binding */ revisionOf),
/* harmony export */   Ep: () => (/* binding */ conclude),
/* harmony export */   JT: () => (/* binding */ runChecks),
/* harmony export */   OE: () => (/* binding */ snapshotContext),
/* harmony export */   V5: () => (/* binding */ withHead)
/* harmony export */ });
/* harmony import */ var _code_code_set_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(646);
/* harmony import */ var _config_globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6053);
/* harmony import */ var _docs_doc_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7739);
/* harmony import */ var _docs_doc_set_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1820);
/* harmony import */ var _fix_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3376);
/* harmony import */ var _git_blobs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6176);
/* harmony import */ var _git_snapshot_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9142);
/* harmony import */ var _git_uncommitted_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(363);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7206);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1300);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6187);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8166);
/* harmony import */ var _health_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4774);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3866);
/* harmony import */ var _verify_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(69);















async function revisionOf(repository, commit) {
    return commit === null ? { tree: await repository.emptyTree(), commit } : (0,_git_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .atCommit */ .n)(commit);
}
/** Gives `use` the revision to judge, which for uncommitted work exists only until it returns. */
async function withHead(request, ledger, use) {
    const { repository, uncommitted, config } = request;
    if (request.fix && repository.root === null)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_13__/* .UserError */ .yo('--fix needs a working tree. Try --format diff.');
    if (request.baseline?.mode === 'write' && repository.root === null)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_13__/* .UserError */ .yo('--write-baseline needs a working tree.');
    if (!uncommitted)
        return use(repository, await revisionOf(repository, request.head));
    return (0,_git_uncommitted_js__WEBPACK_IMPORTED_MODULE_7__/* .withCaptured */ .p)(repository, uncommitted, (captured) => {
        for (const path of captured.oversized.filter((0,_docs_doc_set_js__WEBPACK_IMPORTED_MODULE_3__/* .docSelector */ .y)(config)))
            ledger.gap(path, _git_blobs_js__WEBPACK_IMPORTED_MODULE_5__/* .TOO_LARGE */ .P.reason);
        return use(captured.repository, captured.revision);
    });
}
function snapshotContext(snapshot, { config, origin }) {
    const isIgnored = (0,_config_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)(config.ignore, config.glob_style);
    const isSelected = (0,_docs_doc_set_js__WEBPACK_IMPORTED_MODULE_3__/* .docSelector */ .y)(config);
    const docs = new _docs_doc_set_js__WEBPACK_IMPORTED_MODULE_3__/* .DocSet */ .J(snapshot, (path) => isSelected(path) && !(0,_docs_doc_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfLastRelease */ .X1)(path, snapshot.files));
    return { config, origin, isIgnored, ledger: snapshot.ledger, docs, code: new _code_code_set_js__WEBPACK_IMPORTED_MODULE_0__/* .CodeSet */ .I(snapshot) };
}
async function runChecks(checks, context, progress) {
    const drafts = [];
    for (const [index, run] of checks.entries()) {
        progress?.(`Running check ${index + 1} of ${checks.length}`, index / checks.length);
        drafts.push(await run(context));
    }
    return (0,_findings_js__WEBPACK_IMPORTED_MODULE_9__/* .settle */ .G9)(drafts.flat(), context.config);
}
/** Verifies the fixes, consults the model, applies the baseline and the fixes, and builds the report. */
async function conclude(judgement, request, run) {
    const { snapshot, recheck, coverage } = judgement;
    const { only = () => true, repository, config, progress } = request;
    const { ledger } = snapshot;
    const entries = await (0,_baseline_js__WEBPACK_IMPORTED_MODULE_8__/* .readBaseline */ .mF)(snapshot, request.baseline);
    progress?.('Verifying the fixes');
    const verified = await (0,_verify_js__WEBPACK_IMPORTED_MODULE_12__/* .verifyFixes */ .LO)(judgement.findings, snapshot, recheck);
    const review = await reviewIfAsked({ ...judgement, findings: verified }, request);
    const found = review?.findings ?? verified;
    const reportOf = (all, { fresh, report: baseline }) => ({
        ...(0,_summary_js__WEBPACK_IMPORTED_MODULE_11__/* .buildReport */ .F)(fresh.filter(only), ledger, { ...run, modelBlocks: config.llm.blocking }),
        ...(review?.report && { model: review.report }),
        ...(coverage && { health: (0,_health_js__WEBPACK_IMPORTED_MODULE_10__/* .healthOf */ .W)(coverage.pages, all) }),
        ...(baseline && { baseline }),
    });
    // Another repository's change wrote none of these pages.
    const change = judgement.change?.change;
    const scope = { change: change?.head === snapshot ? change : undefined, wouldFind: coverage?.wouldFind };
    const sifted = request.baseline?.mode === 'write' && repository.root !== null
        ? await (0,_baseline_js__WEBPACK_IMPORTED_MODULE_8__/* .writeBaseline */ .B9)(repository.root, found, entries ?? [], scope)
        : await (0,_baseline_js__WEBPACK_IMPORTED_MODULE_8__/* .sift */ .p$)(found, entries, scope);
    const findings = sifted.fresh.filter(only);
    const edits = await (0,_verify_js__WEBPACK_IMPORTED_MODULE_12__/* .editedFiles */ .lx)(snapshot, (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_14__/* .writableFixes */ .A)(findings));
    if (!request.fix || repository.root === null)
        return { report: reportOf(found, sifted), edits };
    const fixed = await (0,_fix_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writeFixes */ .d)(repository.root, findings, ledger);
    let left = found;
    if (fixed.length > 0) {
        const rechecked = await recheck((await (0,_verify_js__WEBPACK_IMPORTED_MODULE_12__/* .fixedTexts */ .n_)(snapshot, fixed)).texts);
        left = review?.remaining(rechecked, fixed) ?? rechecked;
    }
    return {
        report: { ...reportOf(left, await (0,_baseline_js__WEBPACK_IMPORTED_MODULE_8__/* .sift */ .p$)(left.map(withoutSafeFix), entries, scope)), fixed },
        edits,
    };
}
/** A run that does not ask for the model loads none of its code. */
async function reviewIfAsked(judgement, request) {
    if (!request.model && !request.carry?.some(({ fix }) => fix?.by_model))
        return undefined;
    request.progress?.('Asking the model');
    const { review } = await Promise.all(/* import() */[__webpack_require__.e(280), __webpack_require__.e(121), __webpack_require__.e(123)]).then(__webpack_require__.bind(__webpack_require__, 1123));
    const context = judgement.change ?? snapshotContext(judgement.snapshot, request);
    return review({ ...request, ...judgement, context });
}
/** What `--fix` left behind has a fix that failed its second look or could not be written. */
function withoutSafeFix(finding) {
    return { ...finding, fix: finding.fix && { ...finding.fix, safe: false } };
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

/***/ 69:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LO: () => (/* binding */ verifyFixes),
/* harmony export */   lx: () => (/* binding */ editedFiles),
/* harmony export */   n_: () => (/* binding */ fixedTexts)
/* harmony export */ });
/* harmony import */ var _fix_apply_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7647);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1300);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(816);




const MAX_ROUNDS = 3;
/** Keeps a fix safe only if, with it applied, its finding is gone and no other has appeared. */
async function verifyFixes(findings, snapshot, recheck) {
    let trusted = findings.filter(({ fix }) => fix?.safe);
    for (let round = 1; trusted.length > 0; round++) {
        const { texts, applied } = await fixedTexts(snapshot, (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .safeFixes */ .R)(trusted));
        const after = await recheck(texts);
        const keyOnceFixed = keyAfter(applied);
        const known = new Set(findings.map(keyOnceFixed));
        const remaining = new Set(after.map(keyOf));
        // Satisfying a mapping or completing a list is up to the writer, and no fault of a fix.
        const raised = after.filter((finding) => !known.has(keyOf(finding)) && finding.check !== 'undocumented');
        const blamed = new Set(raised.flatMap((finding) => suspectsOf(finding, trusted)));
        const sound = trusted.filter((finding) => !blamed.has(finding) && !remaining.has(keyOnceFixed(finding)) && applied.has(finding.fix));
        if (sound.length === trusted.length)
            break;
        trusted = round < MAX_ROUNDS ? sound : [];
    }
    const safe = new Set(trusted);
    return findings.map((finding) => finding.fix?.safe && !safe.has(finding) ? { ...finding, fix: { ...finding.fix, safe: false } } : finding);
}
async function fixedTexts(snapshot, fixes) {
    const byPath = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(fixes, ({ path }) => path);
    const texts = await snapshot.read([...byPath.keys()]);
    const applied = new Set();
    for (const [path, text] of texts) {
        const outcome = (0,_fix_apply_js__WEBPACK_IMPORTED_MODULE_0__/* .applyFixes */ .y)(text, byPath.get(path) ?? []);
        texts.set(path, outcome.result);
        for (const fix of outcome.applied)
            applied.add(fix);
    }
    return { texts, applied };
}
/** The snapshot's files with these fixes applied, byte for byte. */
async function editedFiles(snapshot, fixes) {
    const byPath = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(fixes, ({ path }) => path);
    return [...(await snapshot.readBytes([...byPath.keys()]))].flatMap(([path, before]) => {
        const after = snapshot.ledger.attempt(path, before, () => (0,_fix_apply_js__WEBPACK_IMPORTED_MODULE_0__/* .applyFixesToBytes */ .Q)(before, byPath.get(path) ?? []).result);
        const mode = snapshot.files.entries.get(path)?.mode ?? '100644';
        return after.equals(before) ? [] : [{ path, mode, before, after }];
    });
}
function keyOf({ check, doc }) {
    return JSON.stringify([check, doc.path, doc.line, doc.text]);
}
/** The key that a finding would have once these fixes are made, since a fix that adds lines moves it down. */
function keyAfter(fixes) {
    const growth = (fix) => (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)(fix.new).length - (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)(fix.old).length;
    const moving = [...fixes].filter((fix) => growth(fix) !== 0);
    return (finding) => {
        const { path, line, column } = finding.doc;
        const above = moving.filter((fix) => fix.path === path && (fix.line - line || fix.column - column) < 0);
        const shift = above.reduce((sum, fix) => sum + growth(fix), 0);
        return keyOf({ ...finding, doc: { ...finding.doc, line: line + shift } });
    };
}
/** The fixes that may have raised a finding: on its line, else on a line it cites, else in those pages. */
function suspectsOf({ doc, evidence }, fixed) {
    const places = [doc, ...evidence];
    const tests = [
        ({ path, line }) => places.some((place) => place.path === path && place.line === line),
        ({ path }) => places.some((place) => place.path === path),
    ];
    return (tests.map((test) => fixed.filter((finding) => test(finding.doc))).find((found) => found.length > 0) ??
        fixed);
}


/***/ }),

/***/ 7647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ applyFixesToBytes),
/* harmony export */   y: () => (/* binding */ applyFixes)
/* harmony export */ });
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8922);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(816);


/** Applies one file's fixes in a single sweep. The line ends in a fix become those of the text. */
function applyFixes(text, fixes) {
    const lines = new _text_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .qo(text);
    const ordered = fixes.map((fix) => ({ fix, start: lines.offset(fix) })).sort((a, b) => a.start - b.start);
    const applied = [];
    let result = '';
    let copiedUpTo = 0;
    for (const { fix, start } of ordered) {
        const lineEndAfter = (index) => lines.lineEnd(fix.line + index);
        const old = withLineEnds(fix.old, lineEndAfter);
        if (start < copiedUpTo || !text.startsWith(old, start))
            continue;
        result += text.slice(copiedUpTo, start) + withLineEnds(fix.new, lineEndAfter);
        copiedUpTo = start + old.length;
        applied.push(fix);
    }
    return { result: result + text.slice(copiedUpTo), applied };
}
/** As `applyFixes`, keeping the encoding and every byte outside the fixes' ranges. */
function applyFixesToBytes(bytes, fixes) {
    const { written, encode } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D)(bytes);
    const { result, applied } = applyFixes(written, fixes);
    return { result: encode(result), applied };
}
function withLineEnds(text, lineEndAfter) {
    return (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .uz)(text).reduce((joined, line, index) => joined + lineEndAfter(index - 1) + line);
}


/***/ }),

/***/ 3376:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ writeFixes),
/* harmony export */   f: () => (/* binding */ replaceFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7206);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1300);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7434);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8922);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(816);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7647);









/** Applies the writable fixes to the working tree and returns those it made. The ledger says why any was not. */
async function writeFixes(root, findings, ledger) {
    const written = [];
    const fixable = findings.filter((finding) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .writableFixes */ .A)([finding]).length > 0);
    for (const [path, group] of (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(fixable, ({ doc }) => doc.path)) {
        try {
            const file = await regularFileAt(root, path);
            const bytes = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(file);
            const moved = relocate(group, (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .splitLines */ .uz)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D)(bytes).text));
            const { result, applied } = (0,_apply_js__WEBPACK_IMPORTED_MODULE_4__/* .applyFixesToBytes */ .Q)(bytes, [...moved.keys()]);
            if (applied.length > 0)
                await replaceFile(file, result, bytes);
            if (applied.length < group.length)
                ledger.gap(path, 'not fully fixed: the working tree differs from what was checked');
            written.push(...applied.flatMap((fix) => moved.get(fix) ?? []));
        }
        catch (error) {
            const { code } = error;
            ledger.gap(path, `not fixed: ${code === 'ENOENT' ? 'it is not in the working tree' : (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}`);
        }
    }
    return written;
}
/** Each fix at the place of its line in the working tree, which may have edits that were not checked. */
function relocate(findings, lines) {
    return new Map(findings.flatMap(({ doc, fix }) => {
        const matches = lines.flatMap((line, index) => (line === doc.source ? [index + 1] : []));
        const line = matches.includes(doc.line) ? doc.line : (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .only */ .j6)(matches);
        return fix && line !== undefined ? [[{ ...fix, line: fix.line + line - doc.line }, fix]] : [];
    }));
}
/** Refuses a path that is, or leads through, a symlink: that could end outside the repository. */
async function regularFileAt(root, path) {
    const top = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(root);
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(top, path);
    const isDirect = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(file)).normalize('NFC'), file.normalize('NFC')) === '';
    const status = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.lstat)(file);
    if (!isDirect || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(top, file).split(/[/\\]/)[0] === '..' || !status.isFile()) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UnreadableError */ .Gy('it is not a regular file inside the working tree');
    }
    // Renaming over the file would get past its permissions.
    if ((status.mode & 0o222) === 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UnreadableError */ .Gy('it is read-only');
    return file;
}
/** Writes beside the file and renames over it, so that no reader or crash sees half of it. */
async function replaceFile(file, content, expected) {
    const temporary = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file), `.docs-drift-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(temporary, content, { flag: 'wx' });
        const existing = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.lstat)(file).catch(() => undefined);
        if (existing?.isFile())
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.chmod)(temporary, existing.mode);
        if (expected && !expected.equals(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(file)))
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UnreadableError */ .Gy('it changed while it was being fixed');
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(temporary, file);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(temporary, { force: true });
    }
}


/***/ }),

/***/ 6176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ TOO_LARGE),
/* harmony export */   b: () => (/* binding */ readBlobs)
/* harmony export */ });
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(817);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);


const ABSENT = { reason: 'its content is not in this clone' };
const TOO_LARGE = { reason: `it is larger than ${_model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.fileBytes / 1024 / 1024} MB` };
const NEWLINE = 0x0a;
const IDLE_MILLISECONDS = 200;
const readers = new WeakMap();
/** Reads blobs, and hands each over as it arrives so that none need be kept. */
function readBlobs(repository, ids, receive) {
    if (ids.length === 0)
        return Promise.resolve();
    const reader = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(readers, repository, () => new BlobReader(repository));
    return new Promise((resolve, reject) => {
        reader.add({ ids, done: 0, receive, resolve, reject });
    });
}
/** One `git cat-file` process for all the reads of a run, since starting one costs more than most reads. */
class BlobReader {
    repository;
    batches = [];
    child;
    idleTimer;
    header = '';
    body;
    constructor(repository) {
        this.repository = repository;
    }
    add(batch) {
        clearTimeout(this.idleTimer);
        this.batches.push(batch);
        this.request(batch);
    }
    request({ ids, done }) {
        this.child ??= this.start();
        keepAlive(this.child, true);
        this.child.stdin.write(`${ids.slice(done).join('\n')}\n`);
    }
    start() {
        const child = this.repository.start(['cat-file', '--batch']);
        [this.header, this.body] = ['', undefined];
        child.stdout.on('data', (chunk) => {
            for (let rest = chunk; rest.length > 0;)
                rest = this.consume(rest);
        });
        child.stderr.resume();
        child.on('error', (error) => {
            for (const { reject } of this.batches.splice(0))
                reject(error);
        });
        child.on('close', () => {
            if (this.child !== child)
                return;
            this.child = undefined;
            // Git gives up at a blob that is corrupt or that a partial clone cannot fetch. Go on after it.
            this.deliver(ABSENT);
            for (const batch of this.batches)
                this.request(batch);
        });
        return child;
    }
    consume(chunk) {
        const { body } = this;
        if (!body) {
            const end = chunk.indexOf(NEWLINE);
            this.header += chunk.toString('latin1', 0, end < 0 ? chunk.length : end);
            if (end < 0)
                return Buffer.alloc(0);
            const size = /^\w+ \w+ (\d+)$/.exec(this.header)?.[1];
            this.header = '';
            if (size === undefined)
                this.deliver(ABSENT);
            else
                this.body = { size: Number(size), seen: 0, parts: [] };
            return chunk.subarray(end + 1);
        }
        // Git ends each body with a newline that is not part of it.
        const part = chunk.subarray(0, body.size + 1 - body.seen);
        const fits = body.size <= _model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.fileBytes;
        if (fits)
            body.parts.push(part);
        body.seen += part.length;
        if (body.seen > body.size) {
            this.body = undefined;
            this.deliver(fits ? Buffer.concat(body.parts, body.size) : TOO_LARGE);
        }
        return chunk.subarray(part.length);
    }
    deliver(blob) {
        const [batch] = this.batches;
        if (!batch)
            return;
        try {
            batch.receive(batch.done++, blob);
        }
        catch (error) {
            batch.reject(error);
        }
        if (batch.done < batch.ids.length)
            return;
        this.batches.shift()?.resolve();
        if (this.batches.length > 0 || !this.child)
            return;
        keepAlive(this.child, false);
        this.idleTimer = setTimeout(() => {
            this.child?.stdin.end();
            this.child = undefined;
        }, IDLE_MILLISECONDS).unref();
    }
}
/** An idle reader must not keep Node from exiting. Git then ends with its input. */
function keepAlive(child, isBusy) {
    for (const handle of [child, ...[child.stdin, child.stdout, child.stderr]]) {
        if (isBusy)
            handle.ref();
        else
            handle.unref();
    }
}


/***/ }),

/***/ 7290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LP: () => (/* binding */ parseRawDiff),
/* harmony export */   Y_: () => (/* binding */ changedFiles),
/* harmony export */   lY: () => (/* binding */ Change)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _file_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4525);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5189);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9142);





// Git compares every deleted file with every new one; past this many it keeps to the cheap matches.
const RENAME_LIMIT = 1000;
/** What differs between two snapshots. */
class Change {
    base;
    head;
    files;
    byOldPath;
    byPath;
    movedDirectories = new Map();
    addedByName;
    arrivalsByContent;
    constructor(base, head, files) {
        this.base = base;
        this.head = head;
        this.files = files;
        this.byOldPath = new Map(files.filter((file) => file.before).map((file) => [file.oldPath, file]));
        this.byPath = new Map(files.filter((file) => file.after).map((file) => [file.path, file]));
    }
    static async between(repository, base, head, ledger) {
        const [snapshot, files] = await Promise.all([
            _snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .Snapshot */ .F.open(repository, head, ledger),
            changedFiles(repository, base, head, ledger),
        ]);
        return new Change(snapshot.sibling(base, undo(snapshot.files, files)), snapshot, files);
    }
    /** What happened to a file of the base. */
    from(oldPath) {
        return this.byOldPath.get(oldPath);
    }
    /** How a file of the head came to be. */
    to(path) {
        return this.byPath.get(path);
    }
    /** Where a file of the head was at the base; undefined if it is new. */
    formerPath(path) {
        const file = this.to(path);
        return file?.status === 'added' ? undefined : (file?.oldPath ?? path);
    }
    /** Where a file or directory of the base is at the head; undefined if it is gone. */
    currentPath(oldPath) {
        const file = this.from(oldPath);
        if (file?.status === 'renamed')
            return file.path;
        if (this.head.files.find(oldPath) !== undefined)
            return oldPath;
        if (file)
            return undefined;
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(this.movedDirectories, oldPath, () => this.followDirectory(oldPath));
    }
    /** The one new file with the name of a deleted one: perhaps the same file, moved and rewritten. */
    namesakeOf(oldPath) {
        this.addedByName ??= (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(this.files.filter(({ status }) => status === 'added'), ({ path }) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .only */ .j6)(this.addedByName.get((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(oldPath)) ?? [])?.path;
    }
    /** The other new files with the same content as a renamed one. Git picks among them by chance. */
    twinsOf(file) {
        this.arrivalsByContent ??= (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(this.files.filter(({ status }) => status === 'added' || status === 'renamed'), ({ after }) => after?.id);
        return (this.arrivalsByContent.get(file.after?.id) ?? []).filter((other) => other !== file);
    }
    /** The files and directories of the base that are not at the head. */
    get vanished() {
        const files = this.files.filter(({ status }) => status === 'deleted' || status === 'renamed');
        const paths = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(files.flatMap(({ oldPath }) => [oldPath, ...(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(oldPath)]));
        return paths.filter((path) => this.head.files.find(path) === undefined);
    }
    /** This change as it would be if these files of the head had these texts. */
    withTexts(texts) {
        const head = this.head.withTexts(texts);
        const edited = [...texts.keys()].map((path) => {
            const before = this.head.files.entries.get(path);
            const file = this.to(path) ?? { status: 'modified', path, oldPath: path, before };
            return { ...file, after: head.files.entries.get(path) };
        });
        return new Change(this.base, head, [...this.files.filter(({ path }) => !texts.has(path)), ...edited]);
    }
    /** Both versions of each file, leaving out those with a version that cannot be read. */
    async texts(files) {
        const [oldTexts, newTexts] = await Promise.all([
            this.base.read(files.filter((file) => file.before).map((file) => file.oldPath)),
            this.head.read(files.filter((file) => file.after).map((file) => file.path)),
        ]);
        return files.flatMap((file) => {
            const before = file.before ? oldTexts.get(file.oldPath) : '';
            const after = file.after ? newTexts.get(file.path) : '';
            return before === undefined || after === undefined ? [] : [{ file, before, after }];
        });
    }
    /** A directory moved when most of its files did, and all of those to the same new directory. */
    followDirectory(directory) {
        const files = this.base.files.filesUnder(directory);
        const destinations = files.flatMap((oldPath) => {
            const file = this.from(oldPath);
            if (file?.status !== 'renamed')
                return [];
            // The file may have been renamed as well, so only the folders between count.
            const between = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(oldPath).slice(directory.length);
            const parent = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(file.path);
            return parent.endsWith(between) ? [parent.slice(0, parent.length - between.length)] : [];
        });
        const destination = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .only */ .j6)((0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(destinations));
        return destination && destinations.length * 2 > files.length ? destination : undefined;
    }
}
async function changedFiles(repository, base, head, ledger) {
    const diff = [
        'diff-tree',
        '-r',
        '-z',
        '--raw',
        '--no-abbrev',
        '--ignore-submodules=none',
        `-l${RENAME_LIMIT}`,
    ];
    const result = await repository.attempt([...diff, '-M', base.tree, head.tree]);
    if (result.code === 0)
        return parseRawDiff(result.stdout);
    // Comparing contents needs blobs that this clone may lack. Comparing ids does not.
    const files = parseRawDiff(await repository.run([...diff, '-M100%', base.tree, head.tree]));
    ledger.gap('.', 'some content is not in this clone, so a file that was moved and edited counts as deleted');
    return files;
}
function parseRawDiff(output) {
    const fields = (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .nulSeparated */ .$Y)(output).reverse();
    const files = [];
    for (let record = fields.pop(); record !== undefined; record = fields.pop()) {
        const [oldMode = '', mode = '', oldId = '', id = '', letter = ''] = record.slice(1).split(' ');
        const oldPath = fields.pop() ?? '';
        const before = { mode: oldMode, id: oldId };
        const after = { mode, id };
        if (letter === 'A')
            files.push({ status: 'added', path: oldPath, oldPath, after });
        else if (letter === 'D')
            files.push({ status: 'deleted', path: oldPath, oldPath, before });
        else if (!letter.startsWith('R'))
            files.push({ status: 'modified', path: oldPath, oldPath, before, after });
        else {
            const similarity = Number(letter.slice(1));
            files.push({ status: 'renamed', path: fields.pop() ?? '', oldPath, before, after, similarity });
        }
    }
    return files;
}
/** The base's listing, derived from the head's because that is cheaper than asking git. */
function undo(head, files) {
    const entries = new Map(head.entries);
    for (const { path, after } of files)
        if (after)
            entries.delete(path);
    for (const { oldPath, before } of files)
        if (before)
            entries.set(oldPath, before);
    return new _file_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .FileTree */ .h(entries);
}


/***/ }),

/***/ 4525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ isRegularFile),
/* harmony export */   h: () => (/* binding */ FileTree)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5189);



const SYMLINK_MODE = '120000';
const SUBMODULE_MODE = '160000';
const NON_ASCII = /[^ -~]/;
function isRegularFile(entry) {
    return entry?.mode.startsWith('100') ?? false;
}
/** The names in a snapshot. The indexes are built on first use, since most runs need none. */
class FileTree {
    entries;
    directories;
    byBaseName;
    byComposedName;
    constructor(entries) {
        this.entries = entries;
    }
    static async list(repository, tree) {
        const entries = new Map();
        for (const record of (0,_process_js__WEBPACK_IMPORTED_MODULE_1__/* .nulSeparated */ .$Y)(await repository.run(['ls-tree', '-r', '-z', '--full-tree', tree]))) {
            const tab = record.indexOf('\t');
            const id = record.slice(record.indexOf(' ', 7) + 1, tab);
            entries.set(record.slice(tab + 1), { mode: record.slice(0, 6), id });
        }
        return new FileTree(entries);
    }
    get paths() {
        return [...this.entries.keys()];
    }
    isFile(path) {
        return this.entries.has(path);
    }
    isDirectory(path) {
        return this.directoryIndex().has(path);
    }
    /** The path as git spells it. Accents may be composed in a doc and decomposed in a file name. */
    find(path) {
        if (this.isFile(path) || this.isDirectory(path))
            return path;
        if (!NON_ASCII.test(path))
            return undefined;
        this.byComposedName ??= new Map([...this.entries.keys(), ...this.directoryIndex().keys()]
            .filter((name) => NON_ASCII.test(name))
            .map((name) => [name.normalize('NFC'), name]));
        return this.byComposedName.get(path.normalize('NFC'));
    }
    /** The names of the files and directories directly inside a directory. */
    children(directory) {
        return [...(this.directoryIndex().get(directory) ?? [])];
    }
    /** Every file below a directory. */
    filesUnder(directory) {
        return this.children(directory).flatMap((name) => {
            const path = directory ? `${directory}/${name}` : name;
            return this.isFile(path) ? [path] : this.filesUnder(path);
        });
    }
    /** The files and directories that have this name, wherever they are. */
    named(name) {
        this.byBaseName ??= (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)([...this.entries.keys(), ...this.directoryIndex().keys()], (path) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).normalize('NFC'));
        return this.byBaseName.get(name.normalize('NFC')) ?? [];
    }
    /** The path leads through a submodule or a symlink, so this tree cannot say whether it exists. */
    isOpaque(path) {
        return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(path).some((ancestor) => {
            const mode = this.entries.get(ancestor)?.mode;
            return mode === SUBMODULE_MODE || mode === SYMLINK_MODE;
        });
    }
    directoryIndex() {
        if (this.directories)
            return this.directories;
        const directories = new Map([['', new Set()]]);
        for (const file of this.entries.keys()) {
            for (let path = file, isNew = true; isNew; path = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(path)) {
                isNew = !directories.has((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(path));
                (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(directories, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(path), () => new Set()).add((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
            }
        }
        return (this.directories = directories);
    }
}


/***/ }),

/***/ 5524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ inertGit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7434);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5189);





const INERT_SETTINGS = [
    `core.hooksPath=${node_os__WEBPACK_IMPORTED_MODULE_1__.devNull}`,
    'core.splitIndex=false',
    'core.safecrlf=false',
    'core.looseCompression=0',
];
/** Hooks and clean filters are programs that the repository may choose, so none may run. */
async function inertGit(repository) {
    const filterKeys = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(await filtersIn(repository, repository.root)).flatMap((filter) => ['clean', 'process', 'required'].map((key) => `${filter}.${key}`));
    const settings = [
        ...INERT_SETTINGS.flatMap((setting) => ['-c', setting]),
        // `-c` would end the key at its first `=`. The other form needs git 2.31, so it is kept for that case.
        ...filterKeys.flatMap((key) => key.includes('=') ? [`--config-env=${key}=DOCS_DRIFT_EMPTY`] : ['-c', `${key}=`]),
    ];
    return (args, input) => repository.run([...settings, ...args], { input, env: { DOCS_DRIFT_EMPTY: '' } });
}
/** Git looks inside submodules for changes, and there it would run their own filters. */
async function filtersIn(repository, folder, seen = new Set()) {
    const location = folder === repository.root || folder === null ? [] : ['--git-dir', (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, '.git')];
    const keys = await repository.ask([...location, 'config', '--name-only', '--get-regexp', '^filter\\.']);
    const filters = keys?.match(/^filter\..+(?=\.\w+$)/gm) ?? [];
    if (folder === null || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, '.gitmodules')))
        return filters;
    seen.add(folder);
    const list = ['config', '-z', '--file', (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, '.gitmodules'), '--get-regexp', '\\.path$'];
    for (const record of (0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .nulSeparated */ .$Y)((await repository.ask(list)) ?? '')) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, record.slice(record.indexOf('\n') + 1));
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(path, '.git')) && !seen.has((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)))
            filters.push(...(await filtersIn(repository, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path), seen)));
    }
    return filters;
}


/***/ }),

/***/ 3824:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ readOrigin),
/* harmony export */   y: () => (/* binding */ originOf)
/* harmony export */ });
const USUAL_BRANCHES = ['HEAD', 'main', 'master'];
async function readOrigin(repository) {
    const [remotes, remoteDefault] = await Promise.all([
        repository.ask(['config', '--get-regexp', '^remote\\.(origin|upstream)\\.url$']),
        repository.ask(['symbolic-ref', '--quiet', repository.root ? 'refs/remotes/origin/HEAD' : 'HEAD']),
    ]);
    const urls = (remotes ?? '').split('\n').map((line) => line.slice(line.indexOf(' ') + 1));
    return originOf(urls, remoteDefault ? [remoteDefault.replace(/^refs\/(heads|remotes\/origin)\//, '')] : []);
}
/** From remote URLs in any of git's forms, and the branches that the change lands on. */
function originOf(urls, branches) {
    const addresses = urls.flatMap((url) => {
        const match = /^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(url);
        return match ? [match.slice(1).join('/').toLowerCase()] : [];
    });
    return { addresses, branches: [...branches, ...USUAL_BRANCHES] };
}


/***/ }),

/***/ 5189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ nulSeparated),
/* harmony export */   BE: () => (/* binding */ startGit),
/* harmony export */   Iz: () => (/* binding */ spawnGit),
/* harmony export */   g5: () => (/* binding */ failureOf)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);


// Nothing in the user's setup may change what git prints, or make it start another program.
const FIXED_SETTINGS = [
    'core.fsmonitor=false',
    'core.quotePath=false',
    'color.ui=false',
    'log.showSignature=false',
];
const FIXED_ENVIRONMENT = {
    LC_ALL: 'C',
    GIT_OPTIONAL_LOCKS: '0',
    GIT_TERMINAL_PROMPT: '0',
    GIT_DIFF_OPTS: undefined,
    GIT_EXTERNAL_DIFF: undefined,
    GIT_GLOB_PATHSPECS: undefined,
    GIT_ICASE_PATHSPECS: undefined,
    GIT_LITERAL_PATHSPECS: undefined,
    GIT_NOGLOB_PATHSPECS: undefined,
};
function startGit(directory, args, env) {
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', [...FIXED_SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
        cwd: directory,
        env: { ...process.env, ...FIXED_ENVIRONMENT, ...env },
        windowsHide: true,
    });
    // When git exits before it has read its input, the exit code tells why.
    child.stdin.on('error', () => undefined);
    return child;
}
function spawnGit(directory, args, call = {}) {
    return new Promise((resolve, reject) => {
        const child = startGit(directory, args, call.env);
        const stdout = [];
        const stderr = [];
        child.stdout.on('data', (chunk) => stdout.push(chunk));
        child.stderr.on('data', (chunk) => stderr.push(chunk));
        child.on('error', (error) => {
            reject(new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Could not start git (${error.message}). Is it installed and on PATH?`));
        });
        child.on('close', (code) => {
            resolve({
                code: code ?? 128,
                stdout: Buffer.concat(stdout).toString(),
                stderr: Buffer.concat(stderr).toString(),
            });
        });
        child.stdin.end(call.input);
    });
}
/** Git's own explanation of a failure, in one line. */
function failureOf({ code, stderr }) {
    const lines = stderr.trim().split('\n');
    const line = lines.find((text) => /^(fatal|error):/.test(text)) ?? lines[0];
    return line ? line.replace(/^(fatal|error): /, '') : `exit code ${code}`;
}
/** The items of output that was asked for with `-z`. */
function nulSeparated(output) {
    return output.split('\0').slice(0, -1);
}


/***/ }),

/***/ 5986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7206);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5189);




class Repository {
    env;
    root;
    gitDirectory;
    prefix;
    constructor(layout, env) {
        this.env = env;
        this.root = layout.root;
        this.gitDirectory = layout.gitDirectory;
        this.prefix = layout.prefix;
    }
    /** Opens the repository that holds `directory`. */
    static async open(directory, env = {}) {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(directory, { throwIfNoEntry: false })?.isDirectory()) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${directory} is not a directory.`);
        }
        const questions = ['--is-inside-work-tree', '--absolute-git-dir', '--show-prefix', '--show-cdup'];
        const result = await (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .spawnGit */ .Iz)(directory, ['rev-parse', ...questions], { env });
        if (result.code !== 0) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(result.stderr.includes('not a git repository')
                ? `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory)} is not in a git repository.`
                : `Cannot open the repository at ${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory)}: ${(0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .failureOf */ .g5)(result)}`);
        }
        const [inWorkTree, gitDirectory = '', prefix = '', up = ''] = result.stdout.split('\n');
        // A hook in a linked worktree gets GIT_DIR alone, with which git takes any directory for the root.
        const { GIT_DIR, GIT_WORK_TREE } = { ...process.env, ...env };
        if (GIT_DIR && !GIT_WORK_TREE) {
            const found = await Repository.open(directory, { ...env, GIT_DIR: undefined }).catch(() => undefined);
            if (found?.gitDirectory === gitDirectory)
                return found;
        }
        const root = inWorkTree === 'true' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(directory), up) : null;
        return new Repository({ root, gitDirectory, prefix: prefix.replace(/\/$/, '') }, env);
    }
    /** False for a bare repository, and for a clone made without a checkout: their files are only in commits. */
    get isCheckedOut() {
        return this.root !== null && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.gitDirectory, 'index'));
    }
    /** The same repository, with more in the environment of every git call. */
    withEnvironment(env) {
        return new Repository(this, { ...this.env, ...env });
    }
    /** Starts git for a conversation over its standard input and output. */
    start(args) {
        return (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .startGit */ .BE)(this.root ?? this.gitDirectory, args, this.env);
    }
    /** Runs git and leaves the exit code to the caller. */
    attempt(args, call = {}) {
        return (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .spawnGit */ .Iz)(this.root ?? this.gitDirectory, args, { ...call, env: { ...this.env, ...call.env } });
    }
    /** Runs git and returns its output, or throws. */
    async run(args, call = {}) {
        const result = await this.attempt(args, call);
        if (result.code === 0)
            return result.stdout;
        const command = args.find((argument) => /^[a-z-]+$/.test(argument) && !argument.startsWith('-'));
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`git ${command ?? ''} failed: ${(0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .failureOf */ .g5)(result)}`);
    }
    /** Asks git a question that may have no answer. */
    async ask(args) {
        const { code, stdout } = await this.attempt(args);
        return code === 0 ? stdout.trim() : null;
    }
    /** The commit that a revision names, or null if this clone does not have it. */
    async commit(revision) {
        if (/^[-^]/.test(revision))
            return null;
        return this.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]);
    }
    /** A commit's true parents, which `git log` hides at the edge of a shallow clone. */
    async parents(commit) {
        const [header = ''] = (await this.run(['cat-file', 'commit', commit])).split('\n\n');
        return header.match(/(?<=^parent )\w+$/gm) ?? [];
    }
    async isShallow() {
        return (await this.ask(['rev-parse', '--is-shallow-repository'])) === 'true';
    }
    async emptyTree() {
        return (await this.run(['hash-object', '-t', 'tree', '--stdin'])).trim();
    }
}


/***/ }),

/***/ 9142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Snapshot),
/* harmony export */   n: () => (/* binding */ atCommit)
/* harmony export */ });
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8922);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6176);
/* harmony import */ var _file_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4525);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5189);




const UTF16_MARKS = Buffer.from('\xFF\xFE\n\xFE\xFF\n', 'latin1');
function atCommit(commit) {
    return { tree: commit, commit };
}
/** The files of a repository at one moment. What cannot be read is recorded in the ledger. */
class Snapshot {
    repository;
    revision;
    files;
    ledger;
    texts;
    constructor(repository, revision, files, ledger, 
    /** Decoded files by blob id, shared between related snapshots. Null marks an unreadable one. */
    texts = new Map()) {
        this.repository = repository;
        this.revision = revision;
        this.files = files;
        this.ledger = ledger;
        this.texts = texts;
    }
    static async open(repository, revision, ledger) {
        return new Snapshot(repository, revision, await _file_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .FileTree */ .h.list(repository, revision.tree), ledger);
    }
    get commit() {
        return this.revision.commit;
    }
    /** Another snapshot of the same repository, which reads no blob that this one has read. */
    sibling(revision, files) {
        return new Snapshot(this.repository, revision, files, this.ledger, this.texts);
    }
    /** This snapshot with some files' texts replaced in memory. `search` still sees the stored ones. */
    withTexts(texts) {
        const entries = new Map(this.files.entries);
        for (const [path, text] of texts) {
            const id = `edit-${this.texts.size}`;
            this.texts.set(id, text);
            entries.set(path, { mode: entries.get(path)?.mode ?? '100644', id });
        }
        return this.sibling(this.revision, new _file_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .FileTree */ .h(entries));
    }
    /** The text of each of these paths that is a readable, regular file. */
    async read(paths) {
        const files = this.regularFiles(paths);
        const unread = files.filter(({ id }) => !this.texts.has(id));
        await this.stream(unread, ({ path, id }, bytes) => {
            this.texts.set(id, bytes && this.ledger.attempt(path, null, () => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D)(bytes).text));
        });
        const texts = new Map();
        for (const { path, id } of files) {
            const text = this.texts.get(id);
            if (typeof text === 'string')
                texts.set(path, text);
        }
        return texts;
    }
    async text(path) {
        return (await this.read([path])).get(path);
    }
    /** As `read`, but not decoded: for editing a file without changing its other bytes. */
    async readBytes(paths) {
        const contents = new Map();
        await this.stream(this.regularFiles(paths), ({ path }, bytes) => {
            if (bytes)
                contents.set(path, bytes);
        });
        return contents;
    }
    /** The files that contain any of these strings, among those that match the git pathspecs. */
    async search(strings, pathspecs = []) {
        return strings.length === 0 ? [] : this.grep(strings.join('\n'), pathspecs);
    }
    /** As `search`, with every file that may be UTF-16, since git cannot see into those. */
    candidates(strings, pathspecs) {
        return this.grep(Buffer.concat([UTF16_MARKS, Buffer.from(strings.join('\n'))]), pathspecs);
    }
    async grep(input, pathspecs) {
        const { tree } = this.revision;
        const options = ['-l', '-z', '-a', '-F', '--no-color', '--no-textconv', '--no-recurse-submodules'];
        const result = await this.repository.attempt(['grep', ...options, '-f', '-', tree, '--', ...pathspecs], {
            input,
        });
        // Finding nothing would read as "this name is gone", so a search that failed rules out no file.
        if (result.code > 1)
            return this.files.paths;
        return (0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .nulSeparated */ .$Y)(result.stdout).map((name) => name.slice(tree.length + 1));
    }
    regularFiles(paths) {
        return paths.flatMap((path) => {
            const entry = this.files.entries.get(path);
            return (0,_file_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isRegularFile */ .Z)(entry) ? [{ path, id: entry.id }] : [];
        });
    }
    stream(files, receive) {
        const ids = files.map(({ id }) => id);
        return (0,_blobs_js__WEBPACK_IMPORTED_MODULE_1__/* .readBlobs */ .b)(this.repository, ids, (index, blob) => {
            const file = files[index];
            if ('reason' in blob)
                this.ledger.gap(file.path, blob.reason);
            receive(file, 'reason' in blob ? null : blob);
        });
    }
}


/***/ }),

/***/ 363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ withScratchIndex),
/* harmony export */   p: () => (/* binding */ withCaptured)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7206);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(817);
/* harmony import */ var _inert_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5524);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5189);








/** Writes the index or the working tree out as a git tree, to be compared, searched and read like a commit. */
function withCaptured(original, state, use) {
    return withScratchIndex(original, async (index) => {
        if (state === 'worktree')
            await index.git(['add', '--update']);
        const oversized = state === 'worktree' ? await addUntracked(index) : [];
        const revision = { tree: await index.writeTree(), commit: null };
        return use({ repository: index.repository, revision, oversized });
    });
}
/** The copy and any new objects go to a temporary folder; the repository is not touched. */
async function withScratchIndex(original, use) {
    const { root } = original;
    if (root === null)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo('This repository has no working tree. Give --range A..B.');
    const scratch = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'docs-drift-'));
    try {
        const repository = await redirect(original, root, scratch);
        const git = await (0,_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inertGit */ .Z)(repository);
        const writeTree = () => git(['write-tree', '--missing-ok']).then((id) => id.trim(), async (error) => {
            if ((await git(['ls-files', '--unmerged'])) === '')
                throw error;
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo('The index has unmerged files. Resolve the conflicts first.');
        });
        return await use({ repository, root, git, writeTree });
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(scratch, { recursive: true, force: true });
    }
}
async function untrackedFiles(repository) {
    const paths = (0,_process_js__WEBPACK_IMPORTED_MODULE_6__/* .nulSeparated */ .$Y)(await repository.run(['ls-files', '-z', '--others', '--exclude-standard']));
    // A name that ends in a slash is another repository nested in this one.
    return paths.filter((path) => !path.endsWith('/'));
}
async function redirect(repository, root, scratch) {
    const located = await repository.run(['rev-parse', '--git-path', 'index', '--git-path', 'objects']);
    const [index = '', objects = ''] = located.split('\n').map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(root, path));
    const env = { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(scratch, 'index'), GIT_OBJECT_DIRECTORY: (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(scratch, 'objects') };
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(env.GIT_OBJECT_DIRECTORY, 'info'), { recursive: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(env.GIT_OBJECT_DIRECTORY, 'info', 'alternates'), `${objects}\n`);
    const times = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(index).catch(() => undefined);
    if (times) {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile)(index, env.GIT_INDEX_FILE);
        // Git trusts an entry that is older than the index. A newer copy would hide a recent edit.
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.utimes)(env.GIT_INDEX_FILE, times.atime, times.mtime);
    }
    return repository.withEnvironment(env);
}
async function addUntracked({ repository, root, git }) {
    const small = [];
    const oversized = [];
    for (const path of await untrackedFiles(repository)) {
        const size = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(root, path), { throwIfNoEntry: false })?.size;
        if (size !== undefined)
            (size > _model_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.fileBytes ? oversized : small).push(path);
    }
    if (small.length > 0) {
        await git(['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], `${small.join('\0')}\0`);
    }
    if (oversized.length > 0) {
        const empty = (await git(['hash-object', '-w', '--stdin'])).trim();
        const records = oversized.map((path) => `100644 ${empty}\t${path}\0`);
        await git(['update-index', '-z', '--index-info'], records.join(''));
    }
    return oversized;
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

/***/ 7807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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


/***/ })

};
