export const id = 881;
export const ids = [881];
export const modules = {

/***/ 5462:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ assetPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);


/** The path of a file shipped in dist/, whether this module runs from `dist/lib` or from `src`. */
function assetPath(name) {
    const here = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url));
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(here), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(here) === 'src' ? 'dist' : '', name);
}


/***/ }),

/***/ 2563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ looksGenerated),
/* harmony export */   XD: () => (/* binding */ configuresATool),
/* harmony export */   Xi: () => (/* binding */ roleOfPath)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);

const DIRECTORIES = [
    [
        'vendored',
        /(^|\/)(vendor|vendored|node_modules|third[-_]?party|bower_components|site-packages|\.yarn)\//i,
    ],
    ['generated', /(^|\/)(dist|generated|__generated__|\.next|coverage)\//],
    [
        'test',
        /(^|\/)(_*(tests?|fixtures?|mocks?|snapshots?|toolsnaps)_*|testdata|test[-_]\w+|e2e|[\w.]+\.(Tests?|Specs|TestUtils))\//i,
    ],
    [
        'example',
        /(^|\/)_?(examples?|samples?|demos?|bench(es|marks?)?|docs_src|snippets?|playgrounds?|[\w.]+\.(benchmarks?|samples?))\//i,
    ],
];
const NAMES = [
    ['generated', /\.(lock|lockb|sum|map|snap)$|[-.]lock\.(json|ya?ml|hcl)$|^npm-shrinkwrap\.json$/],
    [
        'generated',
        /\.(min|bundle|chunk|pb|gen|generated|g|designer)(\.[\da-f]{8,})?\.\w+$|_(pb2|generated|gen)\.\w+$|^zz_/i,
    ],
    ['test', /[._-](tests?|spec|test-d|tst|stories)\.\w+$|^test_.*\.py$|^(conftest\.py|tests?\.(rs|js))$/],
    ['example', /^(example|demo|sample|bench(mark)?)s?([-_.][\w.-]*)?\.([cm]?[jt]sx?|py|go|rs|rb|php)$/],
    ['test', /[a-z]Tests?\.(java|cs|kt|php|swift)$/],
];
const GENERATED_NOTICE = /^\W*(code generated .*do not edit|@generated|<?auto-?generated|this file (is|was) (auto-?|automatically )generated)/im;
function roleOfPath(path) {
    const name = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path);
    // In a Java source root, `com/example/` is a package name like any other.
    const location = path.replace(/(src\/main\/(?:java|kotlin|scala)\/).*/, '$1');
    const match = NAMES.find(([, names]) => names.test(name)) ?? DIRECTORIES.find(([, at]) => at.test(location));
    // The scripts and components of a docs site are not what its pages describe.
    return (match?.[0] ??
        (/^(docs?|website|site)\/.*\.([cm]?[jt]sx?|py|vue|css|scss)$/.test(path) ? 'example' : 'source'));
}
/** The file says that it is generated, or is minified. */
function looksGenerated(text) {
    if (GENERATED_NOTICE.test(text.slice(0, 600)))
        return true;
    const lineLength = 300;
    const fewestLines = Math.floor(text.length / lineLength);
    return text.length > 5000 && text.split('\n', fewestLines).length < fewestLines;
}
/** A program that only configures someone else's tool, such as `eslint.config.js`. Its keys are that tool's. */
function configuresATool(path) {
    return (/(^|\/)(\.\w+rc|[\w.-]+\.conf(ig)?(\.\w+)?|(gulp|grunt)file|noxfile|setup)\.([cm]?[jt]s|py)$/i.test(path) && !/(^|\/)(src|lib|app)\//.test(path));
}


/***/ }),

/***/ 6647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ grammarOfFence),
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   Cl: () => (/* binding */ familyOfFile),
/* harmony export */   Z1: () => (/* binding */ EXTENSIONS),
/* harmony export */   bn: () => (/* binding */ hasHashComments),
/* harmony export */   f1: () => (/* binding */ grammarOfFile),
/* harmony export */   ls: () => (/* binding */ isSameLanguage)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);

const EXTENSIONS = {
    bash: ['sh', 'bash'],
    'c-sharp': ['cs'],
    cpp: ['c', 'h', 'cc', 'cpp', 'cxx', 'hh', 'hpp', 'hxx'],
    go: ['go'],
    java: ['java'],
    javascript: ['js', 'jsx', 'mjs', 'cjs'],
    php: ['php'],
    python: ['py', 'pyi'],
    ruby: ['rb', 'rake'],
    rust: ['rs'],
    tsx: ['tsx'],
    typescript: ['ts', 'mts', 'cts'],
};
const BY_EXTENSION = new Map(Object.entries(EXTENSIONS).flatMap(([grammar, extensions]) => extensions.map((extension) => [extension, grammar])));
const INTERPRETERS = [
    [/^#!.*\b(ba)?sh\b/, 'bash'],
    [/^#!.*\bnode\b/, 'javascript'],
    [/^#!.*\bpython/, 'python'],
    [/^#!.*\bruby\b/, 'ruby'],
    [/^#!.*\bphp\b/, 'php'],
];
const FENCE_NAMES = new Map([
    ['c#', 'c-sharp'],
    ['c++', 'cpp'],
    ['csharp', 'c-sharp'],
    ['golang', 'go'],
    ['node', 'javascript'],
    ['pycon', 'python'],
    ['python3', 'python'],
]);
/** By the extension or, for a file with none, by its `#!` line. */
function grammarOfFile(path, text = '') {
    const extension = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path);
    return extension ? BY_EXTENSION.get(extension) : INTERPRETERS.find(([line]) => line.test(text))?.[1];
}
/** By the language that a code fence names, in lower case. */
function grammarOfFence(language) {
    if (Object.hasOwn(EXTENSIONS, language))
        return language;
    return FENCE_NAMES.get(language) ?? BY_EXTENSION.get(language);
}
/** Grammars whose code can use each other's names are of one family. */
function familyOf(grammar) {
    return grammar === 'typescript' || grammar === 'tsx' ? 'javascript' : grammar;
}
function familyOfFile(path) {
    const grammar = grammarOfFile(path);
    return grammar && familyOf(grammar);
}
function isSameLanguage(a, b) {
    return familyOfFile(a) === familyOfFile(b);
}
/** Its comments start with `#`, as they also do in nearly every manifest. */
function hasHashComments(path) {
    return ['python', 'ruby', 'bash', undefined].includes(familyOfFile(path));
}


/***/ }),

/***/ 998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ declarationsIn)
});

// EXTERNAL MODULE: ./src/code/nodes.ts
var nodes = __webpack_require__(8884);
// EXTERNAL MODULE: ./src/code/languages/tree.ts
var languages_tree = __webpack_require__(8461);
;// CONCATENATED MODULE: ./src/code/languages/bash.ts


const LOCAL = /^(local\b|(declare|typeset)\b(?! +-\w*g))/;
function readBash(root, scope) {
    let insideUntil = 0;
    let locals = new Set();
    for (const node of root.descendantsOfType([
        'function_definition',
        'declaration_command',
        'variable_assignment',
    ])) {
        const isInside = node.startIndex < insideUntil;
        if (node.type === 'function_definition') {
            scope.declare('function', (0,languages_tree/* field */.ZZ)(node, 'name'), node);
            if (!isInside)
                [insideUntil, locals] = [node.endIndex, new Set()];
        }
        else if (node.type === 'declaration_command') {
            if (!isInside || !LOCAL.test(node.text))
                continue;
            for (const item of (0,languages_tree/* children */.Y_)(node))
                locals.add(((0,languages_tree/* field */.ZZ)(item, 'name') ?? item).text);
        }
        else {
            const name = (0,languages_tree/* field */.ZZ)(node, 'name');
            if (name?.type !== 'variable_name' || node.parent?.type === 'command')
                continue;
            // A function's variables are global too, but by custom only those in capitals are meant to be.
            if (isInside && (locals.has(name.text) || /[a-z]/.test(name.text)))
                continue;
            scope.imply('variable', name, node, isInside ? {} : wordOf((0,languages_tree/* field */.ZZ)(node, 'value')));
        }
    }
}
/** A bare word is a string in the shell. */
function wordOf(node) {
    return node?.type === 'word' ? { value: node.text } : (0,nodes/* valueOf */.RP)(node);
}

;// CONCATENATED MODULE: ./src/code/languages/c-sharp.ts


// A namespace is the file's package, and so no part of an owner.
const WRAPPERS = /^(declaration_list|(file_scoped_)?namespace_declaration|preproc_(if|elif|else))$/;
const TYPE = /^(class|enum|interface|record|struct)_declaration$/;
function readCSharp(root, scope) {
    readMembers(scope, root, false);
}
function isInternal(member, isPublicByDefault) {
    const words = (0,languages_tree/* children */.Y_)(member, 'modifier').map((word) => word.text);
    if (words.includes('private'))
        return true;
    if (words.includes('public') || words.includes('protected'))
        return false;
    // Another part of a partial type may say that it is public.
    return (words.includes('internal') ||
        !(isPublicByDefault || words.includes('partial') || (0,languages_tree/* child */.jf)(member, 'explicit_interface_specifier')));
}
function readMembers(scope, body, isPublicByDefault) {
    (0,languages_tree/* eachChild */.qN)(body, WRAPPERS, (member, type) => {
        if (!type.endsWith('_declaration'))
            return;
        const name = (0,languages_tree/* field */.ZZ)(member, 'name');
        const internal = isInternal(member, isPublicByDefault);
        if (TYPE.test(type))
            readType(scope, member, internal);
        else if (/^(constructor|delegate|method)_/.test(type)) {
            const role = type.startsWith('constructor')
                ? 'constructor'
                : type.startsWith('method')
                    ? 'method'
                    : 'function';
            const parameters = parametersOf((0,languages_tree/* field */.ZZ)(member, 'parameters'));
            // An extension method is also called as a member of its first parameter's type.
            const receiver = (0,languages_tree/* field */.ZZ)(member, 'parameters')?.firstNamedChild;
            scope.callable(name, member, { role, internal, parameters });
            if ((0,languages_tree/* child */.jf)(receiver, 'modifier')?.text !== 'this')
                return;
            const extended = scope.top.within(...(0,languages_tree/* typeNames */.DK)((0,languages_tree/* field */.ZZ)(receiver, 'type')));
            extended.callable(name, member, { role, internal, parameters: parameters.slice(1) });
        }
        else if (type === 'enum_member_declaration') {
            scope.declare('enum-member', name, member, (0,nodes/* valueOf */.RP)((0,languages_tree/* field */.ZZ)(member, 'value')));
        }
        else if (type === 'property_declaration' || type === 'event_declaration') {
            const value = (0,languages_tree/* field */.ZZ)(member, 'value');
            const initial = value?.type === 'arrow_expression_clause' ? value.firstNamedChild : value;
            scope.declare('field', name, member, { ...(0,languages_tree/* assigned */.Xz)(initial), internal });
        }
        else {
            for (const variable of (0,languages_tree/* children */.Y_)((0,languages_tree/* child */.jf)(member, 'variable_declaration'), 'variable_declarator')) {
                scope.declare('field', (0,languages_tree/* field */.ZZ)(variable, 'name'), member, {
                    ...(0,languages_tree/* assigned */.Xz)(initializerOf(variable)),
                    internal,
                });
            }
        }
    });
}
function readType(scope, node, internal) {
    const name = (0,languages_tree/* field */.ZZ)(node, 'name');
    const bases = node.type === 'enum_declaration' ? [] : (0,languages_tree/* typeNames */.DK)(...(0,languages_tree/* children */.Y_)((0,languages_tree/* child */.jf)(node, 'base_list')));
    const inner = scope.declare('class', name, node, {
        internal,
        bases,
        open: bases.includes('DynamicObject'),
    });
    const primary = (0,languages_tree/* child */.jf)(node, 'parameter_list');
    if (primary && node.type === 'record_declaration')
        inner.record(name, parametersOf(primary));
    else if (primary)
        inner.callable(name, primary, { role: 'constructor', parameters: parametersOf(primary) });
    readMembers(inner, (0,languages_tree/* field */.ZZ)(node, 'body'), node.type === 'interface_declaration');
}
function initializerOf(node) {
    return node.children.find((part) => part.type === '=')?.nextNamedSibling;
}
function parametersOf(list) {
    const parameters = (0,languages_tree/* children */.Y_)(list, 'parameter').map((parameter) => ({
        name: (0,languages_tree/* field */.ZZ)(parameter, 'name'),
        type: (0,languages_tree/* field */.ZZ)(parameter, 'type'),
        value: initializerOf(parameter),
    }));
    // The grammar puts the name of a `params` array on the list itself.
    return [...parameters, { name: (0,languages_tree/* field */.ZZ)(list, 'name') }];
}

;// CONCATENATED MODULE: ./src/code/languages/cpp.ts


const cpp_WRAPPERS = /^(declaration_list|labeled_statement|linkage_specification|preproc_(if|ifdef|elif|elifdef|else)|template_declaration)$/;
const RECORD = /^(class|enum|struct|union)_specifier$/;
const DECLARATION = /^((field_)?declaration|function_definition|type_definition)$/;
const DISGUISED_HEAD = /\b(class|namespace|struct)\s+(?:[A-Z_\d]+\s+)?(\w+)\s*(?:final\s*)?(:[^]*)?$/;
/** C is read with the grammar of C++. */
function readCpp(root, scope) {
    readBody({ scope }, root);
}
function readBody(start, body) {
    const place = { ...start };
    (0,languages_tree/* eachChild */.qN)(body, cpp_WRAPPERS, (node, type) => {
        // A macro such as `Q_OBJECT` swallows the `public:` after it.
        if (place.internal && /^([A-Z_]+\s+public|signals)\s*:/.test(node.text))
            place.internal = false;
        const { scope, internal } = place;
        if (type === 'function_definition' && !unwrap((0,languages_tree/* field */.ZZ)(node, 'declarator')).list)
            readDisguised(place, node);
        else if (DECLARATION.test(type))
            readDeclaration(place, node);
        else if (type === 'function_declarator')
            readDeclarator(place, node, node);
        else if (RECORD.test(type))
            readRecord(place, node, (0,languages_tree/* field */.ZZ)(node, 'name'));
        else if (type === 'access_specifier' || type === 'statement_identifier')
            place.internal = node.text === 'private';
        else if (type === 'enumerator')
            scope.declare('enum-member', (0,languages_tree/* field */.ZZ)(node, 'name'), node, { ...(0,nodes/* valueOf */.RP)((0,languages_tree/* field */.ZZ)(node, 'value')), internal });
        else if (type === 'namespace_definition')
            readNamespace(place, node);
        else if (type === 'preproc_def' || type === 'preproc_function_def')
            readMacro(scope.top, node);
        else if (type === 'friend_declaration')
            readBody({ scope: scope.top }, node);
        else if (/^(alias_declaration|concept_definition|namespace_alias_definition)$/.test(type)) {
            scope.declare('type', (0,languages_tree/* field */.ZZ)(node, 'name'), node, { internal, bases: (0,languages_tree/* typeNames */.DK)((0,languages_tree/* field */.ZZ)(node, 'type')) });
        }
        else if (type === 'using_declaration' && !/^using\s+namespace\b/.test(node.text)) {
            scope.declare('export', node, node, { name: (0,languages_tree/* typeNames */.DK)(node.lastNamedChild)[0] ?? '', internal });
        }
    });
}
/** A macro in its head, as in `class EXPORT Pool {`, makes a class or a namespace parse as a function. */
function readDisguised({ scope, internal }, node) {
    const body = (0,languages_tree/* field */.ZZ)(node, 'body');
    const head = node.text.slice(0, (body?.startIndex ?? 0) - node.startIndex);
    const [, keyword, name, parents = ''] = DISGUISED_HEAD.exec(head) ?? [];
    if (!name)
        return;
    const key = node
        .descendantsOfType(['identifier', 'type_identifier'], node.startPosition, body?.startPosition)
        .find(({ text }) => text === name);
    const bases = parents.match(/\w+(?=\s*(,|<|$))/g) ?? [];
    const inner = scope.declare('class', key ?? node, node, { name, bases, internal });
    readBody({ scope: inner, isClass: keyword !== 'namespace' }, body);
}
function readNamespace({ scope, internal }, node) {
    const key = (0,languages_tree/* field */.ZZ)(node, 'name');
    // The members of an inline namespace are reached without its name.
    const names = key && node.firstChild?.type !== 'inline' ? key.text.split('::') : [];
    const inner = names.reduce((outer, name) => outer.imply('class', key, node, { name }), scope);
    readBody({ scope: inner, internal: !key || internal }, (0,languages_tree/* field */.ZZ)(node, 'body'));
}
function readMacro(scope, node) {
    const name = (0,languages_tree/* field */.ZZ)(node, 'name');
    const list = (0,languages_tree/* field */.ZZ)(node, 'parameters');
    if (!name)
        return;
    // A directive's node takes in its line end, so its last part tells where it stops.
    const end = node.lastNamedChild ?? name;
    if (list)
        scope.callable(name, end, { parameters: (0,languages_tree/* children */.Y_)(list).map((parameter) => ({ name: parameter })) });
    else
        scope.declare('variable', name, end, macroValue((0,languages_tree/* field */.ZZ)(node, 'value')));
}
/** The grammar leaves a macro's body as text, with any comment after it. */
function macroValue(body) {
    const text = (0,nodes/* valueOf */.RP)(body)
        .value?.replace(/\s+\/\/[^"]*$/, '')
        .trim() ?? '';
    const literal = /^"([^"]*)"$/.exec(text)?.[1] ?? /^\(?(-?\d[\w.]*)\)?$/.exec(text)?.[1];
    if (literal !== undefined)
        return { value: literal };
    return text ? { value: text, computed: true, bases: /^\w+$/.test(text) ? [text] : [] } : {};
}
function readRecord(place, node, name) {
    const body = (0,languages_tree/* field */.ZZ)(node, 'body');
    if (!body)
        return;
    const path = pathOf(name);
    const bases = (0,languages_tree/* typeNames */.DK)(...(0,languages_tree/* children */.Y_)((0,languages_tree/* child */.jf)(node, 'base_class_clause')).filter(({ type }) => type !== 'access_specifier'));
    const details = { name: path.pop(), bases, internal: place.internal };
    const scope = name ? place.scope.within(...path).declare('class', name, node, details) : place.scope;
    const internal = name ? node.type === 'class_specifier' : place.internal;
    readBody({ scope, isClass: true, internal }, body);
}
/** The parts of `A<T>::b`, without template arguments. */
function pathOf(name) {
    if (!name)
        return [];
    if (name.type === 'qualified_identifier') {
        // After a macro, the grammar takes the return type for a qualifier whose `::` is missing.
        const qualifier = name.children.some((part) => part.isMissing) ? null : (0,languages_tree/* field */.ZZ)(name, 'scope');
        return [...pathOf(qualifier), ...pathOf((0,languages_tree/* field */.ZZ)(name, 'name'))];
    }
    return [((0,languages_tree/* field */.ZZ)(name, 'name') ?? name).text];
}
/** The name inside a declarator such as `*name(int size)`, with its parameters if it is a function. */
function unwrap(declarator, list) {
    if (!declarator?.type.endsWith('_declarator'))
        return { name: declarator, list };
    const isWrapper = /^(parenthesized|reference|variadic)_/.test(declarator.type);
    const inner = isWrapper ? declarator.lastNamedChild : (0,languages_tree/* field */.ZZ)(declarator, 'declarator');
    return unwrap(inner, declarator.type === 'function_declarator' ? (0,languages_tree/* field */.ZZ)(declarator, 'parameters') : list);
}
function cpp_parametersOf(list) {
    return (0,languages_tree/* children */.Y_)(list).map((parameter) => ({
        name: unwrap((0,languages_tree/* field */.ZZ)(parameter, 'declarator')).name,
        type: (0,languages_tree/* field */.ZZ)(parameter, 'type'),
        value: (0,languages_tree/* field */.ZZ)(parameter, 'default_value'),
    }));
}
/** In a header, a static inline function is offered to whoever includes it. */
function isLocalToFile(node) {
    const words = (0,languages_tree/* children */.Y_)(node, 'storage_class_specifier').map(({ text }) => text);
    return words.includes('static') && !words.includes('inline');
}
function readDeclaration(place, node) {
    const type = (0,languages_tree/* field */.ZZ)(node, 'type');
    const declarators = (0,languages_tree/* fields */.OA)(node, 'declarator');
    const internal = (!place.isClass && isLocalToFile(node)) || place.internal;
    const isRecord = type && RECORD.test(type.type) && (0,languages_tree/* field */.ZZ)(type, 'body');
    const recordName = isRecord && ((0,languages_tree/* field */.ZZ)(type, 'name') ?? unwrap(declarators[0]).name);
    if (isRecord)
        readRecord(place, type, recordName || null);
    // A macro after a function's parameters leaves the function in an error, and poses as the name.
    const stray = (0,languages_tree/* child */.jf)((0,languages_tree/* child */.jf)(node, 'ERROR'), 'function_declarator');
    for (const declarator of stray ? [stray] : declarators) {
        if (!recordName || recordName.text !== declarator.text)
            readDeclarator({ ...place, internal }, declarator, node);
    }
}
function readDeclarator(place, declarator, node) {
    const type = (0,languages_tree/* field */.ZZ)(node, 'type');
    const { name, list } = unwrap(declarator);
    const path = pathOf(name);
    const details = { name: path.pop(), internal: place.internal };
    const scope = place.scope.within(...path);
    const isMember = path.length > 0 || place.isClass;
    if (/^(private|protected|public)$/.test(details.name ?? '')) {
        // The member after a swallowed `public:` parses as the width of a bit field.
        const key = (0,languages_tree/* field */.ZZ)((0,languages_tree/* child */.jf)((0,languages_tree/* child */.jf)(node, 'bitfield_clause'), 'call_expression'), 'function');
        const member = pathOf(key).pop();
        const role = member === scope.owner.at(-1) ? 'constructor' : 'method';
        scope.callable(key, node, { ...details, name: member, role, parameters: [] });
        return;
    }
    if (node.type === 'type_definition') {
        const bases = list ? [] : (0,languages_tree/* typeNames */.DK)((0,languages_tree/* field */.ZZ)(type, 'name') ?? type);
        scope.declare('type', name, node, { ...details, bases }).parameters(cpp_parametersOf(list));
    }
    else if (list) {
        // With no type and in capitals, it is the use of a macro.
        if (!type && /^[A-Z_\d]+$/.test(details.name ?? '') && details.name !== scope.owner.at(-1))
            return;
        const role = !type && details.name === scope.owner.at(-1) ? 'constructor' : isMember ? 'method' : 'function';
        scope.callable(name, node, { ...details, role, parameters: cpp_parametersOf(list) });
    }
    else if (!node.lastChild?.isMissing) {
        const value = (0,languages_tree/* field */.ZZ)(declarator, 'value') ?? (0,languages_tree/* field */.ZZ)(node, 'default_value');
        scope.declare(isMember ? 'field' : 'variable', name, node, { ...details, ...(0,languages_tree/* assigned */.Xz)(value) });
    }
}

;// CONCATENATED MODULE: ./src/code/languages/go.ts

const GROUPS = /^(const|type|var)_declaration$|^var_spec_list$/;
function readGo(root, scope) {
    (0,languages_tree/* eachChild */.qN)(root, GROUPS, (node, type) => {
        if (type === 'function_declaration')
            readFunction(scope, node, 'function');
        else if (type === 'method_declaration')
            readFunction(scope.within(...receiverOf(node)), node, 'method');
        else if (type === 'type_spec' || type === 'type_alias')
            go_readType(scope, node);
        else if (type === 'const_spec' || type === 'var_spec')
            readValues(scope, node);
    });
}
function visibility(name) {
    return { name, internal: !/^\p{Lu}/u.test(name ?? '') };
}
function namesOf(node) {
    return (0,languages_tree/* fields */.OA)(node, 'name');
}
function receiverOf(method) {
    return (0,languages_tree/* typeNames */.DK)((0,languages_tree/* field */.ZZ)((0,languages_tree/* field */.ZZ)(method, 'receiver')?.firstNamedChild, 'type'));
}
function readFunction(scope, node, role) {
    const name = (0,languages_tree/* field */.ZZ)(node, 'name');
    const parameters = (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(node, 'parameters')).flatMap((group) => namesOf(group)
        .filter((parameter) => parameter.text !== '_')
        .map((parameter) => ({ name: parameter, type: (0,languages_tree/* field */.ZZ)(group, 'type') })));
    scope.callable(name, node, { role, parameters, ...visibility(name?.text) });
}
function go_readType(scope, node) {
    const name = (0,languages_tree/* field */.ZZ)(node, 'name');
    const type = (0,languages_tree/* field */.ZZ)(node, 'type');
    const members = membersOf(type);
    const bases = members ? members.flatMap(embeddedIn) : namedTypeOf(type);
    const inner = scope.declare(members ? 'class' : 'type', name, node, { ...visibility(name?.text), bases });
    go_readMembers(inner, members);
}
function namedTypeOf(type) {
    return /^(type_identifier|(generic|pointer|qualified)_type)$/.test(type?.type ?? '') ? (0,languages_tree/* typeNames */.DK)(type) : [];
}
function membersOf(type) {
    switch (type?.type) {
        case 'struct_type':
            return (0,languages_tree/* children */.Y_)(type.firstNamedChild, 'field_declaration');
        case 'interface_type':
            return (0,languages_tree/* children */.Y_)(type, 'method_elem', 'type_elem');
        case 'pointer_type':
        case 'slice_type':
            return membersOf(type.lastNamedChild);
        default:
            return undefined;
    }
}
function embeddedIn(member) {
    return (0,languages_tree/* field */.ZZ)(member, 'name') ? [] : namedTypeOf((0,languages_tree/* field */.ZZ)(member, 'type') ?? member.firstNamedChild);
}
function go_readMembers(scope, members = []) {
    for (const member of members) {
        if (member.type === 'method_elem')
            readFunction(scope, member, 'method');
        if (member.type !== 'field_declaration')
            continue;
        const type = (0,languages_tree/* field */.ZZ)(member, 'type');
        // An embedded type is also a field of that name.
        for (const name of embeddedIn(member))
            scope.declare('field', type, member, visibility(name));
        for (const name of namesOf(member)) {
            go_readMembers(scope.declare('field', name, member, visibility(name.text)), membersOf(type));
        }
    }
}
function readValues(scope, node) {
    const values = (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(node, 'value'));
    namesOf(node).forEach((name, index) => {
        if (name.text === '_')
            return;
        const value = values[index];
        const inner = scope.declare('variable', name, node, { ...(0,languages_tree/* assigned */.Xz)(value), ...visibility(name.text) });
        go_readMembers(inner, membersOf((0,languages_tree/* field */.ZZ)(node, 'type') ?? (0,languages_tree/* field */.ZZ)(value, 'type')));
    });
}

;// CONCATENATED MODULE: ./src/code/languages/java.ts

const java_TYPE = /^(annotation_type|class|enum|interface|record)_declaration$/;
function readJava(root, scope) {
    java_readMembers(scope, root, false);
}
/** A member with no modifier is for its package alone, except in an interface. */
function java_isInternal(member, isPublicByDefault) {
    const words = (0,languages_tree/* child */.jf)(member, 'modifiers')?.children.map((word) => word.type) ?? [];
    return isPublicByDefault
        ? words.includes('private')
        : !words.includes('public') && !words.includes('protected');
}
function java_readMembers(scope, body, isPublicByDefault) {
    (0,languages_tree/* eachChild */.qN)(body, /^enum_body_declarations$/, (member, type) => {
        if (type === 'enum_constant')
            scope.declare('enum-member', (0,languages_tree/* field */.ZZ)(member, 'name'), member);
        if (!type.endsWith('_declaration'))
            return;
        const name = (0,languages_tree/* field */.ZZ)(member, 'name');
        const internal = java_isInternal(member, isPublicByDefault);
        if (java_TYPE.test(type))
            java_readType(scope, member, internal);
        else if (type === 'method_declaration' || type === 'constructor_declaration') {
            const role = type === 'method_declaration' ? 'method' : 'constructor';
            scope.callable(name, member, { role, internal, parameters: java_parametersOf(member) });
        }
        else if (type === 'annotation_type_element_declaration') {
            scope.declare('field', name, member, (0,languages_tree/* assigned */.Xz)((0,languages_tree/* field */.ZZ)(member, 'value')));
        }
        else {
            for (const variable of (0,languages_tree/* fields */.OA)(member, 'declarator')) {
                scope.declare('field', (0,languages_tree/* field */.ZZ)(variable, 'name'), member, {
                    ...(0,languages_tree/* assigned */.Xz)((0,languages_tree/* field */.ZZ)(variable, 'value')),
                    internal,
                });
            }
        }
    });
}
function java_readType(scope, node, internal) {
    const name = (0,languages_tree/* field */.ZZ)(node, 'name');
    const clauses = (0,languages_tree/* children */.Y_)(node, 'superclass', 'super_interfaces', 'extends_interfaces');
    const bases = (0,languages_tree/* typeNames */.DK)(...clauses.flatMap((clause) => (0,languages_tree/* children */.Y_)((0,languages_tree/* child */.jf)(clause, 'type_list') ?? clause)));
    const inner = scope.declare('class', name, node, { internal, bases });
    if (node.type === 'record_declaration')
        inner.record(name, java_parametersOf(node));
    java_readMembers(inner, (0,languages_tree/* field */.ZZ)(node, 'body'), /^(annotation_type|interface)_/.test(node.type));
}
function java_parametersOf(node) {
    return (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(node, 'parameters'), 'formal_parameter', 'spread_parameter').map((parameter) => ({
        name: (0,languages_tree/* field */.ZZ)((0,languages_tree/* child */.jf)(parameter, 'variable_declarator') ?? parameter, 'name'),
        type: (0,languages_tree/* field */.ZZ)(parameter, 'type'),
    }));
}

;// CONCATENATED MODULE: ./src/code/languages/javascript/syntax.ts


const FUNCTION = /^(arrow_function|(generator_)?function(_expression|_declaration)?)$/;
const CLASS = /^(abstract_)?class(_declaration)?$/;
const BLOCKS = /^(statement_block|(if|try)_statement|(catch|else|finally)_clause)$/;
const CASTS = /^(as|non_null|parenthesized|satisfies)_expression$/;
const PATH = /^[\w$#]+(\.[\w$#]+)*$/;
/** Calls that give back their first argument, or something with the same members and parameters. */
const syntax_WRAPPERS = /^(Object\.(freeze|seal)|(React\.)?(forwardRef|memo)|observer)$/;
/** An expression without the parentheses, casts and wrappers around it. */
function syntax_unwrap(node) {
    const type = node?.type ?? '';
    if (CASTS.test(type))
        return syntax_unwrap(node?.firstNamedChild);
    const isWrapped = type === 'call_expression' && syntax_WRAPPERS.test(calleeOf(node));
    return isWrapped ? syntax_unwrap(argumentsOf(node)[0]) : node;
}
function calleeOf(call) {
    const callee = (0,languages_tree/* field */.ZZ)(call, 'function');
    return callee && /^(identifier|member_expression)$/.test(callee.type) ? callee.text : '';
}
function argumentsOf(call) {
    return (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(call, 'arguments')).filter((argument) => argument.type !== 'comment');
}
/** The function that a call runs on the spot. */
function invokedBy(call) {
    let callee = syntax_unwrap((0,languages_tree/* field */.ZZ)(call, 'function'));
    if (/^(apply|call)$/.test((0,languages_tree/* field */.ZZ)(callee, 'property')?.text ?? ''))
        callee = syntax_unwrap((0,languages_tree/* field */.ZZ)(callee, 'object'));
    return FUNCTION.test(callee?.type ?? '') ? callee : null;
}
/** The module that a `require` call loads. */
function requiredBy(node) {
    if (node?.type !== 'call_expression' || calleeOf(node) !== 'require')
        return undefined;
    return (0,nodes/* stringOf */.Je)(argumentsOf(node)[0]);
}
/** The name in a property's key, which is empty when it is computed. */
function keyOf(key) {
    if (key?.type === 'computed_property_name')
        return (0,nodes/* stringOf */.Je)(key.firstNamedChild) ?? '';
    return (0,nodes/* stringOf */.Je)(key) ?? key?.text ?? '';
}
/** The names in `a.b['c']`; none for any other expression. */
function syntax_pathOf(node) {
    const path = node?.text.replace(/\[(['"])([\w$]+)\1\]/g, '.$2') ?? '';
    return PATH.test(path) ? path.split('.') : [];
}
/** The targets of `a = b = value`, and that value. */
function chainOf(node) {
    const value = syntax_unwrap(node);
    const target = value?.type === 'assignment_expression' && (0,languages_tree/* field */.ZZ)(value, 'left');
    if (!target)
        return { targets: [], value };
    const rest = chainOf((0,languages_tree/* field */.ZZ)(value, 'right'));
    return { targets: [target, ...rest.targets], value: rest.value };
}
/** The words of a member that come before its name. */
function modifiersOf(member, name) {
    if (member.startIndex === name.startIndex)
        return [];
    return member.children.filter((part) => part.startIndex < name.startIndex).map((part) => part.text);
}

;// CONCATENATED MODULE: ./src/code/languages/javascript/signatures.ts



const COMPOSITE = /^(type_annotation|(array|intersection|parenthesized|readonly|union)_type)$/;
/** The types that a type is made of. Type arguments count when they are objects or `typeof` a value. */
function partsOf(type) {
    if (!type)
        return [];
    if (COMPOSITE.test(type.type))
        return (0,languages_tree/* children */.Y_)(type).flatMap(partsOf);
    const inner = type.type === 'generic_type' ? (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(type, 'type_arguments')).flatMap(partsOf) : [];
    return [type, ...inner.filter((part) => /^(object_type|type_query)$/.test(part.type))];
}
/** What an object type, or a type made of others, inherits and accepts. */
function shapeOf(type) {
    const parts = partsOf(type);
    const bodies = parts.filter((part) => /^(object_type|interface_body)$/.test(part.type));
    return {
        hasMembers: bodies.length > 0 || parts.some((part) => (0,nodes/* stringOf */.Je)(part.firstNamedChild) !== undefined),
        bases: (0,languages_tree/* typeNames */.DK)(...parts.filter((part) => /type_identifier$|^(generic_type|type_query)$/.test(part.type))),
        open: bodies.some((body) => (0,languages_tree/* child */.jf)(body, 'index_signature')),
    };
}
/** The members of the object types in a type and, for an alias, its string literals. */
function readTypeMembers(scope, type, isAlias = false) {
    for (const part of partsOf(type)) {
        if (part.type === 'object_type' || part.type === 'interface_body') {
            (0,languages_tree/* eachChild */.qN)(part, null, (member) => {
                readTypeMember(scope, member);
            });
        }
        else if (isAlias && part.type === 'function_type')
            scope.parameters(signatureOf(part).parameters);
        else if (isAlias && part.type === 'literal_type') {
            scope.declare('enum-member', part, part, { name: (0,nodes/* stringOf */.Je)(part.firstNamedChild) ?? '' });
        }
    }
}
function readTypeMember(scope, member) {
    const key = (0,languages_tree/* field */.ZZ)(member, 'name');
    if (member.type === 'property_signature')
        readProperty(scope, key, member, { name: keyOf(key) });
    else if (member.type === 'method_signature')
        readMethod(scope, member);
    else if (member.type === 'construct_signature')
        readSignature(scope, member, member, { role: 'constructor' });
    else if (member.type === 'call_signature')
        scope.parameters(signatureOf(member).parameters);
}
/** A field with a type. One that holds a function has that function's parameters. */
function readProperty(scope, key, member, details) {
    const type = (0,languages_tree/* field */.ZZ)(member, 'type')?.firstNamedChild;
    const inner = scope.declare('field', key, member, details);
    if (type?.type === 'function_type')
        inner.parameters(signatureOf(type).parameters, details.internal);
    else
        readTypeMembers(inner, type);
}
/** A method, constructor or accessor of a class, an interface or an object. */
function readMethod(scope, member, role = 'method') {
    const key = (0,languages_tree/* field */.ZZ)(member, 'name');
    if (!key)
        return;
    const name = keyOf(key);
    const modifiers = modifiersOf(member, key);
    const details = { name, internal: name.startsWith('#') || modifiers.includes('private') };
    if (modifiers.includes('get') || modifiers.includes('set'))
        scope.imply('field', key, member, details);
    else
        readSignature(scope, key, member, { ...details, role: name === 'constructor' ? name : role });
}
/** Records a function, and returns the scope that owns its parameters. */
function readSignature(scope, name, node, details) {
    const inner = scope.callable(name, node, { ...details, ...signatureOf(node) });
    for (const parameter of (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(node, 'parameters'), 'required_parameter', 'optional_parameter')) {
        const pattern = (0,languages_tree/* field */.ZZ)(parameter, 'pattern');
        if (!pattern)
            continue;
        const owner = pattern.type === 'identifier' ? inner.within(pattern.text) : inner;
        readTypeMembers(owner, (0,languages_tree/* field */.ZZ)(parameter, 'type'));
        const modifiers = details.role === 'constructor' ? modifiersOf(parameter, pattern) : [];
        if (modifiers.some((word) => !word.startsWith('@'))) {
            const internal = modifiers.includes('private');
            scope.declare('field', pattern, parameter, { ...(0,languages_tree/* assigned */.Xz)((0,languages_tree/* field */.ZZ)(parameter, 'value')), internal });
        }
    }
    return inner;
}
function signatureOf(node) {
    const signature = { parameters: [], open: false };
    const add = (pattern, value, type) => {
        switch (pattern?.type) {
            case 'identifier':
            case 'shorthand_property_identifier_pattern':
                signature.parameters.push({ name: pattern, value, type });
                break;
            case 'required_parameter':
            case 'optional_parameter':
                add((0,languages_tree/* field */.ZZ)(pattern, 'pattern'), (0,languages_tree/* field */.ZZ)(pattern, 'value'), (0,languages_tree/* field */.ZZ)(pattern, 'type'));
                break;
            case 'assignment_pattern':
            case 'object_assignment_pattern':
                add((0,languages_tree/* field */.ZZ)(pattern, 'left'), (0,languages_tree/* field */.ZZ)(pattern, 'right'));
                break;
            case 'pair_pattern': {
                const name = (0,languages_tree/* field */.ZZ)(pattern, 'key');
                signature.parameters.push({
                    name,
                    text: keyOf(name),
                    value: (0,languages_tree/* field */.ZZ)((0,languages_tree/* field */.ZZ)(pattern, 'value'), 'right'),
                });
                break;
            }
            case 'object_pattern':
                signature.open ||= (0,languages_tree/* child */.jf)(pattern, 'rest_pattern') !== undefined;
                for (const key of (0,languages_tree/* children */.Y_)(pattern))
                    add(key);
        }
    };
    for (const parameter of (0,languages_tree/* field */.ZZ)(node, 'parameters')?.namedChildren ?? [(0,languages_tree/* field */.ZZ)(node, 'parameter')])
        add(parameter);
    return signature;
}

;// CONCATENATED MODULE: ./src/code/languages/javascript/function-body.ts


/** The path of the object that a call like `Object.assign(target, …)` adds members to. */
function extendedBy(call) {
    const extends_ = /^(Object|Reflect)\.(assign|definePropert(y|ies))$/.test(calleeOf(call));
    return extends_ ? syntax_pathOf(argumentsOf(call)[0]) : [];
}
function bodyOf(node) {
    const body = { results: [], locals: new Map(), assignments: [], extensions: [] };
    const block = (0,languages_tree/* field */.ZZ)(node, 'body');
    if (block?.type !== 'statement_block')
        addResult(body, block);
    else {
        (0,languages_tree/* eachChild */.qN)(block, BLOCKS, (statement, type) => {
            if (type === 'return_statement')
                addResult(body, statement.firstNamedChild);
            else if (type === 'expression_statement')
                addExpression(body, statement);
            else if (type.endsWith('_declaration'))
                addLocals(body, statement);
        });
    }
    return body;
}
function addResult(body, expression) {
    const result = syntax_unwrap(expression);
    if (result)
        body.results.push(result);
}
function addExpression(body, statement) {
    const { targets, value } = chainOf(statement.firstNamedChild);
    for (const target of targets)
        body.assignments.push({ target, value, statement });
    const target = value?.type === 'call_expression' ? extendedBy(value) : [];
    if (value && target.length > 0)
        body.extensions.push({ call: value, target });
}
function addLocals(body, statement) {
    for (const local of (0,languages_tree/* field */.ZZ)(statement, 'name') ? [statement] : (0,languages_tree/* children */.Y_)(statement)) {
        const name = (0,languages_tree/* field */.ZZ)(local, 'name')?.text;
        if (name)
            body.locals.set(name, local === statement ? local : syntax_unwrap((0,languages_tree/* field */.ZZ)(local, 'value')));
    }
}

;// CONCATENATED MODULE: ./src/code/languages/javascript/values.ts





const MERGES = /^Object\.(assign|create|defineProperties)$/;
/** Declares a name as whatever its value makes it: a function, a class, an object or a plain value. */
function readValue(scope, binding, node, locals) {
    const { key, declaration, isMember, isRepeatable, ...details } = binding;
    const value = syntax_unwrap(node);
    const type = value?.type ?? '';
    if (value && FUNCTION.test(type)) {
        const inner = readSignature(scope, key, value, { ...details, role: isMember ? 'method' : 'function' });
        if (isMember)
            readAttributes(scope, value);
        else
            readFactory(inner, value);
    }
    else if (value && CLASS.test(type)) {
        const bases = basesOf(value);
        const open = (0,languages_tree/* child */.jf)((0,languages_tree/* field */.ZZ)(value, 'body'), 'index_signature') !== undefined;
        readClassBody(scope.declare('class', key, declaration, { ...details, bases, open }), value);
    }
    else {
        const known = type === 'object' ? {} : (0,languages_tree/* assigned */.Xz)(value);
        const bases = known.bases?.length ? known.bases : sourcesOf(value);
        const inner = scope[isRepeatable ? 'imply' : 'declare'](isMember ? 'field' : 'variable', key, declaration, {
            ...known,
            bases,
            ...details,
        });
        values_readMembers(inner, value, locals);
        readTypeMembers(inner, (0,languages_tree/* field */.ZZ)(declaration, 'type'));
    }
}
/** What an object takes members from: its class, what it spreads or what it extends. */
function sourcesOf(value) {
    switch (value?.type) {
        case 'new_expression':
            return (0,languages_tree/* typeNames */.DK)((0,languages_tree/* field */.ZZ)(value, 'constructor'));
        case 'object':
            return (0,languages_tree/* typeNames */.DK)(...(0,languages_tree/* children */.Y_)(value, 'spread_element').map((spread) => spread.firstNamedChild));
        case 'call_expression':
            return /^([\w$]+)\.extend\(/.exec(value.text)?.slice(1) ?? [];
        default:
            return [];
    }
}
function basesOf(node) {
    // A mixin, `extends Timed(Base)`, brings the members of both.
    const namesIn = (part) => {
        if (part.type.endsWith('_clause'))
            return (0,languages_tree/* children */.Y_)(part).flatMap(namesIn);
        return [...(0,languages_tree/* typeNames */.DK)(part), ...argumentsOf(part).flatMap(namesIn)];
    };
    return (0,languages_tree/* children */.Y_)((0,languages_tree/* child */.jf)(node, 'class_heritage')).flatMap(namesIn);
}
function readClassBody(scope, node) {
    (0,languages_tree/* eachChild */.qN)((0,languages_tree/* field */.ZZ)(node, 'body'), null, (member, type) => {
        if (/method_(definition|signature)$/.test(type)) {
            readMethod(scope, member);
            readAttributes(scope, member, (0,languages_tree/* field */.ZZ)(member, 'name')?.text === 'constructor');
        }
        const key = type.endsWith('field_definition') && ((0,languages_tree/* field */.ZZ)(member, 'name') ?? (0,languages_tree/* field */.ZZ)(member, 'property'));
        if (!key)
            return;
        const name = keyOf(key);
        const internal = name.startsWith('#') || modifiersOf(member, key).includes('private');
        const value = (0,languages_tree/* field */.ZZ)(member, 'value');
        if (value)
            readValue(scope, { key, name, internal, declaration: member, isMember: true }, value);
        else
            readProperty(scope, key, member, { name, internal });
    });
}
/** The fields that a function sets on `this`. Only a constructor's values are their defaults. */
function readAttributes(scope, node, isConstructor = false) {
    if (!/\bthis\.[\w$#]+\s*(\?\?|\|\|)?=[^=]|Object\.\w+\(\s*this\b/.test(node.text))
        return;
    for (const assignment of node.descendantsOfType([
        'assignment_expression',
        'augmented_assignment_expression',
    ])) {
        const target = assignment.firstNamedChild;
        const [object, name, deeper] = syntax_pathOf(target);
        if (object !== 'this' || !name || deeper)
            continue;
        const { value } = chainOf(isConstructor ? (0,languages_tree/* field */.ZZ)(assignment, 'right') : null);
        const details = { ...(0,nodes/* valueOf */.RP)(value), name, internal: name.startsWith('#') };
        values_readMembers(scope.imply('field', target, assignment, details), value);
    }
    for (const { call, target } of isConstructor ? bodyOf(node).extensions : []) {
        if (target[0] === 'this')
            readExtension(scope.within(...target.slice(1)), call);
    }
}
/** The members of a value that is an object, a class or made on the spot. */
function values_readMembers(scope, node, locals) {
    const value = syntax_unwrap(node);
    if (!value)
        return;
    const { type } = value;
    if (type === 'object') {
        for (const member of (0,languages_tree/* children */.Y_)(value))
            readObjectMember(scope, member, locals);
    }
    else if (CLASS.test(type))
        readClassBody(scope, value);
    else if (type === 'call_expression') {
        const factory = invokedBy(value);
        if (factory)
            readFactory(scope, factory);
        else if (MERGES.test(calleeOf(value)))
            readExtension(scope, value, locals);
        else
            readSchema(scope, value);
    }
}
/** The keys that a chain like `z.object({ … }).strict()` or `Base.extend({ … })` is given. */
function readSchema(scope, call) {
    if (call?.type !== 'call_expression')
        return;
    const callee = (0,languages_tree/* field */.ZZ)(call, 'function');
    if (/(extend|object)$/i.test((0,languages_tree/* field */.ZZ)(callee, 'property')?.text ?? ''))
        values_readMembers(scope, argumentsOf(call)[0]);
    readSchema(scope, (0,languages_tree/* field */.ZZ)(callee, 'object'));
}
function readObjectMember(scope, member, locals) {
    const { type } = member;
    if (type === 'method_definition')
        readMethod(scope, member);
    else if (type === 'pair' || type === 'shorthand_property_identifier') {
        const key = (0,languages_tree/* field */.ZZ)(member, 'key') ?? member;
        const binding = { key, name: keyOf(key), declaration: member, isMember: true };
        const value = (0,languages_tree/* field */.ZZ)(member, 'value');
        const local = localFunction(value ?? member, locals);
        if (local)
            readValue(scope, { ...binding, key: (0,languages_tree/* field */.ZZ)(local, 'name') ?? local }, local);
        else
            readValue(scope, value ? binding : { ...binding, bases: [binding.name] }, value, locals);
    }
}
function localFunction(name, locals) {
    const local = name?.type.endsWith('identifier') ? locals?.get(name.text) : null;
    return local && FUNCTION.test(local.type) ? local : null;
}
/** The members that `Object.assign`, `defineProperty` and their like add. */
function readExtension(scope, call, locals) {
    const callee = calleeOf(call);
    const list = argumentsOf(call);
    if (callee.endsWith('assign'))
        for (const source of list)
            values_readMembers(scope, source, locals);
    else if (callee.endsWith('defineProperty')) {
        const name = (0,nodes/* stringOf */.Je)(list[1]) ?? '';
        if (name !== '__esModule')
            scope.imply('field', list[1], call, { name });
    }
    else {
        for (const pair of (0,languages_tree/* children */.Y_)(list[1], 'pair')) {
            scope.imply('field', pair, pair, { name: keyOf((0,languages_tree/* field */.ZZ)(pair, 'key')) });
        }
    }
}
/** What a function offers through `this` or through the object that it builds. */
function readFactory(scope, node) {
    const { results, locals, assignments, extensions } = bodyOf(node);
    const built = new Set(results.flatMap((result) => (result.type === 'identifier' ? [result.text] : [])));
    const ownerOf = (path) => scope.within(...path.slice(1).filter((name) => name !== 'prototype'));
    readAttributes(scope, node, true);
    for (const result of results)
        values_readMembers(scope, result, locals);
    for (const name of built) {
        const value = locals.get(name);
        values_readMembers(scope, value, locals);
        // A class compiled to a closure: the function that it returns is the constructor.
        if (value?.type === 'function_declaration' && name === scope.owner.at(-1)) {
            scope.parameters(signatureOf(value).parameters);
            readAttributes(scope, value, true);
        }
    }
    for (const { target, value, statement } of assignments) {
        const path = syntax_pathOf(target);
        const name = path.pop();
        const method = FUNCTION.test(value?.type ?? '') ? value : localFunction(value, locals);
        if (path.length === 0 || !(method ?? built.has(path[0] ?? '')))
            continue;
        if (name === 'prototype')
            values_readMembers(scope, value, locals);
        else
            readValue(ownerOf(path), { key: target, name, declaration: statement, isMember: true, isRepeatable: true }, method ?? value, locals);
    }
    for (const { call, target } of extensions) {
        if (built.has(target[0] ?? ''))
            readExtension(ownerOf(target), call, locals);
    }
}

;// CONCATENATED MODULE: ./src/code/languages/javascript/exports.ts





/** An export statement that declares nothing itself. */
function readExportList(scope, node) {
    const source = (0,nodes/* stringOf */.Je)((0,languages_tree/* field */.ZZ)(node, 'source'));
    const list = (0,languages_tree/* child */.jf)(node, 'export_clause');
    const namespace = (0,languages_tree/* child */.jf)(node, 'namespace_export')?.lastNamedChild;
    for (const item of (0,languages_tree/* children */.Y_)(list, 'export_specifier')) {
        const [original = '', name = original] = (0,languages_tree/* children */.Y_)(item).map(languages_tree/* nameOf */.Vb);
        scope.declare('export', item, item, { name, value: source, bases: name === original ? [] : [original] });
    }
    if (list)
        return;
    if (source)
        scope.declare('export', node, node, { name: namespace ? (0,languages_tree/* nameOf */.Vb)(namespace) : '*', value: source });
    else
        readDefault(scope, node, (0,languages_tree/* field */.ZZ)(node, 'value') ?? (0,languages_tree/* children */.Y_)(node).find((part) => part.type !== 'comment'));
}
/** What `export default`, `export =` or `module.exports =` offers. */
function readDefault(scope, declaration, node) {
    const value = syntax_unwrap(node);
    if (!value)
        return;
    const source = requiredBy(value);
    if (source)
        scope.declare('export', value, declaration, { name: '*', value: source });
    else if (value.type === 'object')
        for (const member of (0,languages_tree/* children */.Y_)(value))
            readExportedMember(scope, member);
    else if (FUNCTION.test(value.type) || CLASS.test(value.type)) {
        const key = (0,languages_tree/* field */.ZZ)(value, 'name');
        readValue(scope, { key: key ?? value, name: key?.text ?? 'default', declaration }, value);
    }
    else if (calleeOf(value) === 'Object.assign') {
        for (const part of argumentsOf(value))
            readDefault(scope, declaration, part);
    }
    else {
        // In `connect(Button)` and `new Client()`, what is exported stands for the name inside.
        const inner = (0,languages_tree/* field */.ZZ)(value, 'constructor') ?? argumentsOf(value)[0] ?? value;
        scope.declare('export', value, declaration, { name: 'default', bases: syntax_pathOf(inner).slice(-1) });
        values_readMembers(scope, inner.type === 'object' ? inner : value);
    }
}
function readExportedMember(scope, member) {
    const key = (0,languages_tree/* field */.ZZ)(member, 'key');
    if (key)
        readExport(scope, key, keyOf(key), member, (0,languages_tree/* field */.ZZ)(member, 'value'));
    else if (member.type === 'shorthand_property_identifier')
        scope.declare('export', member, member);
    else if (member.type === 'method_definition')
        readMethod(scope, member, 'function');
    else if (member.type === 'spread_element') {
        const source = member.firstNamedChild;
        scope.declare('export', member, member, {
            name: '*',
            value: requiredBy(source),
            bases: syntax_pathOf(source).slice(-1),
        });
    }
}
/** What `exports.name = node` offers. */
function readExport(scope, key, name, declaration, node) {
    const value = syntax_unwrap(node);
    const source = requiredBy(value) ?? requiredBy((0,languages_tree/* field */.ZZ)(value, 'object'));
    const isName = /^(identifier|member_expression)$/.test(value?.type ?? '');
    if (source ?? isName) {
        const original = isName ? ((0,languages_tree/* field */.ZZ)(value, 'property') ?? value)?.text : undefined;
        scope.declare('export', key, declaration, {
            name,
            value: source,
            bases: original && original !== name ? [original] : [],
        });
    }
    else if (name !== '__esModule' && value?.text !== 'void 0')
        readValue(scope, { key, name, declaration }, value);
}

;// CONCATENATED MODULE: ./src/code/languages/javascript/module.ts







const MODULE_SYNTAX = /^[ \t]*(import|export)\b|\bmodule\.exports\b|\bexports\.|\brequire\(/m;
const EXPORTS = /^(module\.)?exports$|^(global|globalThis|root|self|this|window)$/;
function readJavaScript(root, scope) {
    readStatements({ scope, internal: MODULE_SYNTAX.test(root.text) }, root);
    markExported(scope.facts());
}
/** A declaration is public when something exports it under its own name, or as the default. */
function markExported(facts) {
    const exported = new Set(facts
        .filter(({ role, value }) => role === 'export' && value === undefined)
        .flatMap(({ name, bases, owner }) => (bases ? (name === 'default' ? bases : []) : [name]).map((local) => [...owner, local].join('.'))));
    if (exported.size === 0)
        return;
    for (const fact of facts) {
        if (!fact.internal)
            continue;
        const path = fact.kind === 'parameter' ? fact.owner : [...fact.owner, fact.name];
        if (exported.has(path.join('.')))
            delete fact.internal;
    }
}
function readStatements(place, block) {
    (0,languages_tree/* eachChild */.qN)(block, null, (node) => {
        readStatement(place, node);
    });
}
function readStatement(place, node) {
    const { scope, internal } = place;
    const { type } = node;
    const name = (0,languages_tree/* field */.ZZ)(node, 'name');
    if (type === 'export_statement') {
        const declaration = (0,languages_tree/* field */.ZZ)(node, 'declaration');
        if (declaration)
            readStatement({ ...place, internal: false }, declaration);
        else
            readExportList(scope, node);
    }
    else if (FUNCTION.test(type) || CLASS.test(type))
        readValue(scope, { key: name, declaration: node, internal }, node);
    else if (type === 'method_definition')
        readMethod(scope, node);
    else if (type === 'function_signature')
        readSignature(scope, name, node, { internal });
    else if (/^(lexical|variable)_declaration$/.test(type))
        for (const item of (0,languages_tree/* children */.Y_)(node))
            readVariable(place, item);
    else if (/^(interface|type_alias)_declaration$/.test(type))
        module_readType(place, node);
    else if (type === 'enum_declaration')
        readEnum(scope.declare('class', name, node, { internal }), node);
    else if (type === 'internal_module' || type === 'module')
        module_readNamespace(place, node);
    else if (type === 'import_alias')
        readExport(scope, node, node.firstNamedChild?.text ?? '', node, node.lastNamedChild);
    else if (type === 'ambient_declaration') {
        readStatements({ scope, internal: false, isAmbient: true }, (0,languages_tree/* child */.jf)(node, 'statement_block') ?? node);
    }
    else if (type === 'expression_statement')
        readExpression(place, node.firstNamedChild);
    else if (type === 'return_statement')
        readDefault(scope, node, node.firstNamedChild);
    else if (BLOCKS.test(type)) {
        (0,languages_tree/* eachChild */.qN)(node, BLOCKS, (inner, innerType) => {
            if (innerType !== 'lexical_declaration')
                readStatement(place, inner);
        });
    }
}
function readVariable(place, declaration) {
    const { scope, internal } = place;
    const key = (0,languages_tree/* field */.ZZ)(declaration, 'name');
    const initializer = (0,languages_tree/* field */.ZZ)(declaration, 'value');
    const { targets, value } = chainOf(initializer);
    if (targets.length > 0)
        readExpression(place, initializer);
    if (targets.some(({ text }) => text === 'module.exports'))
        readDefault(scope, declaration, key);
    // What a file requires is an import, which others cannot take from there.
    if (!key || (internal && (requiredBy(value) ?? requiredBy((0,languages_tree/* field */.ZZ)(value, 'object')))))
        return;
    if (key.type === 'identifier')
        readValue(scope, { key, declaration, internal }, value);
    else
        for (const name of namesBoundBy(key))
            scope.declare('variable', name, declaration, { internal });
}
function namesBoundBy(pattern) {
    if (/^(identifier|shorthand_property_identifier_pattern)$/.test(pattern.type))
        return [pattern];
    const inner = (0,languages_tree/* field */.ZZ)(pattern, 'left') ?? (0,languages_tree/* field */.ZZ)(pattern, 'value');
    return (inner ? [inner] : (0,languages_tree/* children */.Y_)(pattern)).flatMap(namesBoundBy);
}
function module_readType({ scope, internal }, node) {
    const type = (0,languages_tree/* field */.ZZ)(node, 'value') ?? (0,languages_tree/* field */.ZZ)(node, 'body');
    const { hasMembers, bases = [], open } = shapeOf(type);
    const details = {
        internal,
        open,
        bases: [...bases, ...(0,languages_tree/* typeNames */.DK)(...(0,languages_tree/* children */.Y_)((0,languages_tree/* child */.jf)(node, 'extends_type_clause')))],
    };
    readTypeMembers(scope.declare(hasMembers ? 'class' : 'type', (0,languages_tree/* field */.ZZ)(node, 'name'), node, details), type, true);
}
function readEnum(scope, node) {
    for (const member of (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(node, 'body'), 'enum_assignment', 'property_identifier', 'string')) {
        const name = (0,languages_tree/* nameOf */.Vb)((0,languages_tree/* field */.ZZ)(member, 'name') ?? member);
        scope.declare('enum-member', member, member, { name, ...(0,nodes/* valueOf */.RP)((0,languages_tree/* field */.ZZ)(member, 'value')) });
    }
}
function module_readNamespace({ scope, internal, isAmbient }, node) {
    const key = (0,languages_tree/* field */.ZZ)(node, 'name');
    // `declare module 'name'` describes a package, which owns nothing.
    const names = (0,nodes/* stringOf */.Je)(key) === undefined ? syntax_pathOf(key) : [];
    const inner = names.reduce((outer, name) => outer.declare('class', key, node, { name, internal }), scope);
    readStatements({ scope: inner, internal: !isAmbient, isAmbient }, (0,languages_tree/* field */.ZZ)(node, 'body'));
}
function readExpression(place, expression) {
    const node = syntax_unwrap(expression);
    if (node?.type === 'internal_module')
        module_readNamespace(place, node);
    else if (node?.type === 'call_expression')
        readCall(place.scope, node);
    else if (node?.type === 'assignment_expression') {
        const { targets, value } = chainOf(node);
        for (const target of targets)
            readAssignment(place, target, node, value);
    }
    else if (/^(binary|sequence|ternary|unary)_expression$/.test(node?.type ?? '')) {
        for (const part of (0,languages_tree/* children */.Y_)(node))
            readExpression(place, part);
    }
}
function ownerOf(scope, path) {
    const names = path.filter((name, index) => name !== 'prototype' && !(index < 2 && (name === 'module' || EXPORTS.test(name))));
    return scope.within(...names);
}
function readAssignment({ scope, internal }, key, declaration, value) {
    const path = syntax_pathOf(key);
    const name = path.at(-1);
    const object = path.slice(0, -1);
    if (!name || (name === 'exports' && object.length === 0) || path[0] === 'process')
        return;
    if (path.join('.') === 'module.exports')
        readDefault(scope, declaration, value);
    else if (EXPORTS.test(object.join('.')))
        readExport(scope, key, name, declaration, value);
    else if (object.length === 0)
        readValue(scope, { key, declaration, internal, isRepeatable: true }, value);
    else if (name !== 'prototype')
        readValue(ownerOf(scope, object), { key, name, declaration, isMember: true, isRepeatable: true }, value);
    else {
        values_readMembers(ownerOf(scope, object), value);
        readInheritance(scope, key, (0,languages_tree/* field */.ZZ)(value, 'constructor') ?? (calleeOf(value) === 'Object.create' ? argumentsOf(value)[0] : null));
    }
}
function readInheritance(scope, heir, base) {
    const [name, parent] = [heir, base].map((node) => syntax_pathOf(node).findLast((part) => part !== 'prototype' && part !== 'null'));
    if (heir && name && parent)
        scope.declare('class', heir, heir, { name, bases: [parent] });
}
function readCall(scope, call) {
    const callee = calleeOf(call);
    const list = argumentsOf(call);
    const target = extendedBy(call);
    const wrapper = invokedBy(call);
    if (callee === 'Object.assign' && EXPORTS.test(target.join('.'))) {
        for (const source of list.slice(1))
            readDefault(scope, call, source);
    }
    else if (target.length > 0)
        readExtension(ownerOf(scope, target), call);
    else if (/(^|\.)(inherits|setPrototypeOf)$/.test(callee))
        readInheritance(scope, list[0], list[1]);
    else if (callee.endsWith('__exportStar'))
        readDefault(scope, call, list[0]);
    else if (wrapper ?? callee === 'define') {
        // A UMD wrapper is handed the module's body as an argument.
        for (const part of [wrapper, ...list.map(syntax_unwrap)]) {
            if (FUNCTION.test(part?.type ?? ''))
                readStatements({ scope, internal: true }, (0,languages_tree/* field */.ZZ)(part, 'body'));
        }
    }
}

;// CONCATENATED MODULE: ./src/code/languages/php.ts


// A namespace is the file's package, and so no part of an owner.
const php_BLOCKS = /^(colon_block|(compound|expression|if)_statement|else(_if)?_clause|namespace_definition)$/;
const php_TYPE = /^(class|enum|interface|trait)_declaration$/;
function readPhp(root, scope) {
    php_readMembers(scope, root);
}
function php_visibility(member) {
    return { internal: (0,languages_tree/* child */.jf)(member, 'visibility_modifier')?.text === 'private' };
}
/** The name of a variable without its `$`. */
function variableIn(node) {
    return (0,languages_tree/* field */.ZZ)(node, 'name')?.descendantsOfType('name')[0];
}
function php_readMembers(scope, body) {
    (0,languages_tree/* eachChild */.qN)(body, php_BLOCKS, (node, type) => {
        if (php_TYPE.test(type))
            php_readType(scope, node);
        else if (type === 'function_definition' || type === 'method_declaration')
            php_readFunction(scope, node);
        else if (type === 'enum_case')
            scope.declare('enum-member', (0,languages_tree/* field */.ZZ)(node, 'name'), node, (0,nodes/* valueOf */.RP)((0,languages_tree/* field */.ZZ)(node, 'value')));
        else if (type === 'function_call_expression')
            php_readCall(scope, node);
        else if (type === 'const_declaration') {
            for (const item of (0,languages_tree/* children */.Y_)(node, 'const_element')) {
                const role = scope.owner.length > 0 ? 'field' : 'variable';
                scope.declare(role, item.firstNamedChild, item, {
                    ...(0,languages_tree/* assigned */.Xz)(item.lastNamedChild),
                    ...php_visibility(node),
                });
            }
        }
        else if (type === 'property_declaration') {
            for (const item of (0,languages_tree/* children */.Y_)(node, 'property_element')) {
                scope.declare('field', variableIn(item), node, {
                    ...(0,languages_tree/* assigned */.Xz)((0,languages_tree/* field */.ZZ)(item, 'default_value')),
                    ...php_visibility(node),
                });
            }
        }
        else if (type === 'use_declaration') {
            for (const clause of (0,languages_tree/* children */.Y_)((0,languages_tree/* child */.jf)(node, 'use_list'), 'use_as_clause')) {
                scope.declare('export', clause.lastNamedChild, clause, { bases: (0,languages_tree/* typeNames */.DK)(clause.firstNamedChild) });
            }
        }
    });
}
function php_readType(scope, node) {
    const body = (0,languages_tree/* field */.ZZ)(node, 'body');
    const clauses = [
        ...(0,languages_tree/* children */.Y_)(node, 'base_clause', 'class_interface_clause'),
        ...(0,languages_tree/* children */.Y_)(body, 'use_declaration'),
    ];
    const bases = (0,languages_tree/* typeNames */.DK)(...clauses.flatMap((clause) => (0,languages_tree/* children */.Y_)(clause, 'name', 'qualified_name')));
    const open = (0,languages_tree/* children */.Y_)(body, 'method_declaration').some((method) => /^__(call|callStatic|get)$/.test((0,languages_tree/* field */.ZZ)(method, 'name')?.text ?? ''));
    const inner = scope.declare('class', (0,languages_tree/* field */.ZZ)(node, 'name'), node, { bases, open });
    php_readMembers(inner, body);
}
function php_readFunction(scope, node) {
    const name = (0,languages_tree/* field */.ZZ)(node, 'name');
    const list = (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(node, 'parameters'), 'simple_parameter', 'property_promotion_parameter');
    const role = name?.text === '__construct' ? 'constructor' : scope.owner.length > 0 ? 'method' : 'function';
    const parameters = list.map((item) => ({
        name: variableIn(item),
        type: (0,languages_tree/* field */.ZZ)(item, 'type'),
        value: (0,languages_tree/* field */.ZZ)(item, 'default_value'),
    }));
    scope.callable(name, node, { role, parameters, ...php_visibility(node) });
    if (role !== 'constructor')
        return;
    for (const item of list.filter(({ type }) => type === 'property_promotion_parameter')) {
        scope.declare('field', variableIn(item), item, {
            ...(0,languages_tree/* assigned */.Xz)((0,languages_tree/* field */.ZZ)(item, 'default_value')),
            ...php_visibility(item),
        });
    }
    for (const assignment of node.descendantsOfType('assignment_expression')) {
        const target = (0,languages_tree/* field */.ZZ)(assignment, 'left');
        if (!/^\$this->\w+$/.test(target?.text ?? ''))
            continue;
        scope.imply('field', (0,languages_tree/* field */.ZZ)(target, 'name'), assignment, (0,nodes/* valueOf */.RP)((0,languages_tree/* field */.ZZ)(assignment, 'right')));
    }
}
function php_readCall(scope, call) {
    const callee = (0,languages_tree/* typeNames */.DK)((0,languages_tree/* field */.ZZ)(call, 'function'))[0];
    const [first, second] = (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(call, 'arguments')).map((argument) => argument.lastNamedChild);
    const classIn = (node) => /(\w+)(?:::class|['"])$/.exec(node?.text ?? '')?.[1] ?? '';
    if (callee === 'define')
        scope.declare('variable', first, call, { name: (0,nodes/* stringOf */.Je)(first) ?? '', ...(0,languages_tree/* assigned */.Xz)(second) });
    else if (callee === 'class_alias')
        scope.declare('export', second, call, { name: classIn(second), bases: [classIn(first)] });
}

;// CONCATENATED MODULE: ./src/code/languages/python.ts


const python_BLOCKS = /^(block|decorated_definition|(expression|if|try|with)_statement|(elif|else|except|finally)_clause)$/;
const TARGET_LISTS = /^(pattern_list|(list|tuple)_pattern)$/;
const CONSTRUCTORS = ['__init__', '__new__'];
const CATCH_ALLS = ['__getattr__', '__getattribute__'];
function readPython(root, scope) {
    readBlock(scope, root, 'variable');
}
function python_visibility(name = '') {
    return { name, internal: name.startsWith('_') && !/^__.+__$/.test(name) };
}
function readBlock(scope, block, role) {
    (0,languages_tree/* eachChild */.qN)(block, python_BLOCKS, (node, type) => {
        if (type === 'function_definition')
            python_readFunction(scope, node, role !== 'variable');
        else if (type === 'class_definition')
            readClass(scope, node);
        else if (type === 'assignment')
            python_readAssignment(scope, node, role);
        else if (type === 'type_alias_statement')
            readAlias(scope, node);
        else if (type === 'import_statement' || type === 'import_from_statement')
            readImport(scope, node);
        else if ((type === 'augmented_assignment' || type === 'call') && /^__all__\b/.test(node.text)) {
            readNameList(scope, node, 'export');
        }
    });
}
function readClass(scope, node) {
    const name = (0,languages_tree/* field */.ZZ)(node, 'name');
    const body = (0,languages_tree/* field */.ZZ)(node, 'body');
    const bases = (0,languages_tree/* typeNames */.DK)(...(0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(node, 'superclasses')));
    const open = (0,languages_tree/* children */.Y_)(body, 'function_definition').some((method) => CATCH_ALLS.includes((0,languages_tree/* field */.ZZ)(method, 'name')?.text ?? ''));
    const inner = scope.declare('class', name, node, { ...python_visibility(name?.text), bases, open });
    readBlock(inner, body, bases.some((base) => /(Enum|Flag|Choices)$/.test(base)) ? 'enum-member' : 'field');
}
function python_readFunction(scope, node, isMethod) {
    const name = (0,languages_tree/* field */.ZZ)(node, 'name');
    const details = python_visibility(name?.text);
    const list = (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(node, 'parameters'));
    const decorators = (0,languages_tree/* children */.Y_)(node.parent?.type === 'decorated_definition' ? node.parent : null, 'decorator');
    const isMarked = (pattern) => decorators.some((decorator) => pattern.test(decorator.text));
    const isConstructor = isMethod && CONSTRUCTORS.includes(details.name ?? '');
    const parameters = list.flatMap(parameterOf);
    const takesSelf = isMethod && !isMarked(/^@staticmethod/) && !list[0]?.text.startsWith('*');
    const self = takesSelf ? parameters.shift()?.name?.text : undefined;
    if (isMethod && isMarked(/^@[\w.]*property$/))
        scope.declare('field', name, node, details);
    else if (isMarked(/\.([gs]etter|deleter)$/))
        scope.imply('field', name, node, details);
    else {
        const role = isConstructor ? 'constructor' : isMethod ? 'method' : 'function';
        const open = list.some((parameter) => parameter.text.startsWith('**'));
        scope.callable(name, node, { ...details, role, parameters, open });
    }
    if (self)
        python_readAttributes(scope, node, self, isConstructor);
    if (!isMethod && details.name === '__getattr__')
        scope.declare('export', name, node, { name: '*' });
}
function parameterOf(node) {
    const name = node.type === 'identifier' ? node : node.firstNamedChild;
    if (name?.type !== 'identifier' || node.type.endsWith('splat_pattern'))
        return [];
    return [{ name, type: (0,languages_tree/* field */.ZZ)(node, 'type'), value: (0,languages_tree/* field */.ZZ)(node, 'value') }];
}
function targetsOf(left) {
    if (!left)
        return [];
    return TARGET_LISTS.test(left.type) ? (0,languages_tree/* children */.Y_)(left).flatMap(targetsOf) : [left];
}
/** The value at the end of `a = b = value`. */
function valueIn(assignment) {
    const right = (0,languages_tree/* field */.ZZ)(assignment, 'right');
    return right?.type === 'assignment' ? valueIn(right) : right;
}
function python_readAttributes(scope, method, self, isConstructor) {
    for (const assignment of method.descendantsOfType('assignment')) {
        const left = assignment.firstNamedChild;
        if (!left?.text.includes(`${self}.`))
            continue;
        for (const target of targetsOf(left)) {
            if ((0,languages_tree/* field */.ZZ)(target, 'object')?.text !== self)
                continue;
            const name = (0,languages_tree/* field */.ZZ)(target, 'attribute');
            const value = isConstructor && target === left ? (0,nodes/* valueOf */.RP)(valueIn(assignment)) : {};
            scope.imply('field', name, assignment, { ...value, ...python_visibility(name?.text) });
        }
    }
}
function python_readAssignment(scope, node, role) {
    const left = (0,languages_tree/* field */.ZZ)(node, 'left');
    const right = (0,languages_tree/* field */.ZZ)(node, 'right');
    for (const target of targetsOf(left)) {
        const { text, type } = target;
        const value = target === left ? valueIn(node) : null;
        if (text === '__all__')
            readNameList(scope, node, 'export');
        else if (text === '__slots__')
            readNameList(scope, node, 'field');
        else if (type === 'identifier') {
            readGeneratedMembers(scope.declare(role, target, node, { ...(0,languages_tree/* assigned */.Xz)(value), ...python_visibility(text) }), value);
        }
        else if (type === 'attribute' && /^[\w.]+$/.test(text)) {
            const name = (0,languages_tree/* field */.ZZ)(target, 'attribute');
            const owner = scope.within(...text.split('.').slice(0, -1));
            owner.imply('field', name, node, { ...(0,languages_tree/* assigned */.Xz)(value), ...python_visibility(name?.text) });
        }
    }
    if (right?.type === 'assignment')
        python_readAssignment(scope, right, role);
}
/** The members that `namedtuple('Point', 'x y')` and its like take as strings. */
function readGeneratedMembers(scope, call) {
    const maker = call?.type === 'call' ? (0,languages_tree/* field */.ZZ)(call, 'function')?.text : undefined;
    if (!maker || !/(namedtuple|TypedDict|Enum)$/i.test(maker))
        return;
    const list = (0,languages_tree/* field */.ZZ)(call, 'arguments')?.namedChild(1);
    for (const item of list?.type === 'string' ? [list] : (0,languages_tree/* children */.Y_)(list)) {
        const names = (0,nodes/* stringOf */.Je)(item) ?? (0,nodes/* stringOf */.Je)(item.firstNamedChild) ?? '';
        for (const name of names.split(/[\s,]+/)) {
            scope.declare(maker.endsWith('Enum') ? 'enum-member' : 'field', item, item, python_visibility(name));
        }
    }
}
function readNameList(scope, node, role) {
    for (const item of node.descendantsOfType('string')) {
        const name = (0,nodes/* stringOf */.Je)(item) ?? '';
        if (role === 'export')
            scope.declare(role, item, item, { name });
        else
            scope.imply(role, item, item, python_visibility(name));
    }
}
function readAlias(scope, node) {
    const name = node.firstNamedChild;
    scope.declare('type', name, node, {
        ...python_visibility((0,languages_tree/* typeNames */.DK)(name)[0]),
        bases: (0,languages_tree/* typeNames */.DK)(node.lastNamedChild),
    });
}
function readImport(scope, node) {
    const module = (0,languages_tree/* field */.ZZ)(node, 'module_name')?.text;
    const last = node.lastNamedChild;
    if (last?.type === 'wildcard_import')
        scope.declare('export', last, node, { value: module });
    for (const item of (0,languages_tree/* fields */.OA)(node, 'name')) {
        const alias = (0,languages_tree/* field */.ZZ)(item, 'alias');
        const path = ((0,languages_tree/* field */.ZZ)(item, 'name') ?? item).text;
        const name = alias?.text ?? path.split('.')[0];
        const bases = alias && name !== path ? path.split('.').slice(-1) : [];
        scope.declare('import', alias ?? item, item, { ...python_visibility(name), value: module ?? path, bases });
    }
}

;// CONCATENATED MODULE: ./src/code/languages/ruby.ts


const ruby_BLOCKS = /^(begin|body_statement|block_body|else|elsif|if|if_modifier|rescue|then|unless|unless_modifier)$/;
const ACCESSORS = /^([cm]?attr(_accessor|_reader|_writer)?|attribute|class_attribute|config_accessor)$/;
const DEFINERS = /^(belongs_to|define_(singleton_)?method|has_many|has_one|scope)$/;
const DELEGATORS = /^(def_delegators?|delegate)$/;
const CLASS_BLOCKS = /^(class_eval|class_methods|included)$/;
const CLASS_MAKERS = /^((Class|Module|Struct)\.new|Data\.define)\b/;
function readRuby(root, scope) {
    ruby_readBody(scope, root);
}
function ruby_readBody(scope, body) {
    const hidden = new Set(callsIn(body, /^private(_class_method|_constant)?$/)
        .flatMap(symbolsIn)
        .map(languages_tree/* nameOf */.Vb));
    let isPrivate = false;
    (0,languages_tree/* eachChild */.qN)(body, ruby_BLOCKS, (node, type) => {
        if (type === 'identifier' && /^(private|protected|public)$/.test(node.text))
            isPrivate = node.text === 'private';
        else if (type === 'method')
            ruby_readMethod(scope, node, isPrivate || hidden.has((0,languages_tree/* field */.ZZ)(node, 'name')?.text ?? ''));
        else if (type === 'singleton_method')
            ruby_readMethod(scope, node, hidden.has((0,languages_tree/* field */.ZZ)(node, 'name')?.text ?? ''));
        else if (type === 'class' || type === 'module')
            ruby_readClass(scope, node);
        else if (type === 'singleton_class')
            ruby_readBody(scope, (0,languages_tree/* field */.ZZ)(node, 'body'));
        else if (type === 'assignment' || type === 'operator_assignment')
            ruby_readAssignment(scope, node, hidden);
        else if (type === 'alias')
            ruby_readAlias(scope, (0,languages_tree/* field */.ZZ)(node, 'name'), (0,languages_tree/* field */.ZZ)(node, 'alias'));
        else if (type === 'call')
            ruby_readCall(scope, node, isPrivate);
    });
}
function callsIn(body, method) {
    return (0,languages_tree/* children */.Y_)(body, 'call').filter((call) => method.test((0,languages_tree/* field */.ZZ)(call, 'method')?.text ?? ''));
}
function symbolsIn(call) {
    return (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(call, 'arguments')).filter((argument) => (0,nodes/* stringOf */.Je)(argument) !== undefined);
}
/** The scope that holds `A::B::name`, and the node of that last name. */
function placeOf(scope, path) {
    if (path?.type !== 'scope_resolution')
        return [scope, path];
    return [scope.within(...((0,languages_tree/* field */.ZZ)(path, 'scope')?.text.match(/\w+/g) ?? [])), (0,languages_tree/* field */.ZZ)(path, 'name')];
}
function ruby_readClass(scope, node) {
    const [outer, name] = placeOf(scope, (0,languages_tree/* field */.ZZ)(node, 'name'));
    const body = (0,languages_tree/* field */.ZZ)(node, 'body');
    const parent = (0,languages_tree/* field */.ZZ)(node, 'superclass')?.firstNamedChild;
    const mixins = callsIn(body, /^(extend|include|prepend)$/).flatMap((call) => (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(call, 'arguments')));
    const bases = (0,languages_tree/* typeNames */.DK)(...[parent, ...mixins].filter((base) => base?.type !== 'self' && base?.type !== 'call'));
    const open = /\bdef (self\.)?method_missing\b/.test((0,languages_tree/* children */.Y_)(body, 'method', 'singleton_method', 'singleton_class')
        .map((method) => method.text)
        .join());
    const inner = outer.declare('class', name, node, { bases, open });
    readStructFields(inner, parent);
    ruby_readBody(inner, body);
}
function readStructFields(scope, call) {
    if (!CLASS_MAKERS.test(call?.text ?? ''))
        return;
    for (const symbol of symbolsIn(call))
        scope.declare('field', symbol, symbol, { name: (0,languages_tree/* nameOf */.Vb)(symbol) });
}
function ruby_readMethod(scope, node, internal) {
    const name = (0,languages_tree/* field */.ZZ)(node, 'name');
    const list = (0,languages_tree/* field */.ZZ)(node, 'parameters');
    const object = (0,languages_tree/* field */.ZZ)(node, 'object');
    const owner = object?.type === 'constant' && object.text !== scope.owner.at(-1) ? scope.within(object.text) : scope;
    const role = name?.text === 'initialize' ? 'constructor' : owner.owner.length > 0 ? 'method' : 'function';
    const parameters = (0,languages_tree/* children */.Y_)(list, 'identifier', 'optional_parameter', 'keyword_parameter').map((parameter) => ({
        name: (0,languages_tree/* field */.ZZ)(parameter, 'name') ?? parameter,
        value: (0,languages_tree/* field */.ZZ)(parameter, 'value'),
    }));
    const open = (0,languages_tree/* children */.Y_)(list, 'hash_splat_parameter', 'forward_parameter').length > 0;
    if (name?.type === 'setter')
        owner.imply('field', name.firstNamedChild, node, { internal });
    owner.callable(name, node, { role, parameters, open, internal: internal && role !== 'constructor' });
    if (role === 'function' || !node.text.includes('@'))
        return;
    for (const assignment of node.descendantsOfType(['assignment', 'operator_assignment'])) {
        const target = assignment.firstNamedChild;
        if (target?.type !== 'instance_variable')
            continue;
        const value = role === 'constructor' ? (0,nodes/* valueOf */.RP)((0,languages_tree/* field */.ZZ)(assignment, 'right')) : {};
        owner.imply('field', target, assignment, { ...value, name: target.text.slice(1) });
    }
}
function ruby_readAssignment(scope, node, hidden) {
    const [outer, name] = placeOf(scope, (0,languages_tree/* field */.ZZ)(node, 'left'));
    const right = (0,languages_tree/* field */.ZZ)(node, 'right');
    const value = (0,languages_tree/* field */.ZZ)(right, 'method')?.text === 'freeze' ? (0,languages_tree/* field */.ZZ)(right, 'receiver') : right;
    if (!name || !/^(constant|(class|global|instance)_variable)$/.test(name.type))
        return;
    const details = { name: name.text.replace(/^@+/, ''), internal: hidden.has(name.text) };
    if (value?.type === 'call' && CLASS_MAKERS.test(value.text)) {
        const bases = (0,languages_tree/* typeNames */.DK)(...(0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(value, 'arguments'), 'constant', 'scope_resolution'));
        const inner = outer.declare('class', name, node, { ...details, bases });
        readStructFields(inner, value);
        ruby_readBody(inner, (0,languages_tree/* field */.ZZ)((0,languages_tree/* field */.ZZ)(value, 'block'), 'body'));
    }
    else
        outer.imply(name.text.startsWith('@') ? 'field' : 'variable', name, node, {
            ...details,
            ...(0,languages_tree/* assigned */.Xz)(value),
        });
}
function ruby_readAlias(scope, name, original) {
    if (name && original)
        scope.declare('export', name, original, { name: (0,languages_tree/* nameOf */.Vb)(name), bases: [(0,languages_tree/* nameOf */.Vb)(original)] });
}
function ruby_readCall(scope, call, internal) {
    const method = (0,languages_tree/* field */.ZZ)(call, 'method')?.text ?? '';
    const symbols = symbolsIn(call);
    const declare = (role, names) => {
        for (const symbol of names)
            scope.imply(role, symbol, call, { name: (0,languages_tree/* nameOf */.Vb)(symbol), internal });
    };
    if (ACCESSORS.test(method))
        declare('field', method === 'attribute' ? symbols.slice(0, 1) : symbols);
    else if (DEFINERS.test(method))
        declare('method', symbols.slice(0, 1));
    else if (DELEGATORS.test(method))
        declare('method', method === 'delegate' ? symbols : symbols.slice(1));
    else if (method === 'autoload')
        declare('class', symbols.slice(0, 1));
    else if (method === 'alias_method')
        ruby_readAlias(scope, symbols[0], symbols[1]);
    else if (CLASS_BLOCKS.test(method))
        ruby_readBody(scope, (0,languages_tree/* field */.ZZ)((0,languages_tree/* field */.ZZ)(call, 'block'), 'body'));
    for (const argument of (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(call, 'arguments'))) {
        if (/^(singleton_)?method$/.test(argument.type))
            ruby_readMethod(scope, argument, method.startsWith('private'));
        else if (argument.type === 'call')
            ruby_readCall(scope, argument, method === 'private');
    }
}

;// CONCATENATED MODULE: ./src/code/languages/rust.ts


const TEST_ONLY = /#\[((\w+::)?test\b|cfg\(test\))/;
const MACRO_ITEMS = new Map([
    ['const', 'variable'],
    ['enum', 'class'],
    ['fn', 'function'],
    ['mod', 'class'],
    ['static', 'variable'],
    ['struct', 'class'],
    ['trait', 'class'],
    ['type', 'type'],
]);
function readRust(root, scope) {
    readItems({ scope }, root);
}
/** `pub(crate)` and its like do not reach users. */
function rust_visibility(item) {
    return { internal: (0,languages_tree/* child */.jf)(item, 'visibility_modifier')?.text !== 'pub' };
}
function readItems(place, list) {
    let attributes = '';
    (0,languages_tree/* eachChild */.qN)(list, null, (item, type) => {
        if (type === 'attribute_item')
            attributes += item.text;
        else if (!type.endsWith('comment')) {
            if (!TEST_ONLY.test(attributes))
                readItem(place, item, attributes);
            attributes = '';
        }
    });
}
function readItem({ scope, isType, shared }, item, attributes) {
    const name = (0,languages_tree/* field */.ZZ)(item, 'name');
    const body = (0,languages_tree/* field */.ZZ)(item, 'body');
    const details = shared ?? rust_visibility(item);
    const declare = (role, more) => scope.declare(role, name, item, { ...details, ...more });
    switch (item.type) {
        case 'function_item':
        case 'function_signature_item':
            scope.callable(name, item, {
                ...details,
                role: isType ? 'method' : 'function',
                parameters: rust_parametersOf(item),
            });
            break;
        case 'struct_item':
        case 'union_item':
            readFields(declare('class', { bases: derivedBy(attributes) }), body);
            break;
        case 'enum_item':
            readFields(declare('class', { bases: derivedBy(attributes) }), body, details);
            break;
        case 'trait_item': {
            const bases = (0,languages_tree/* typeNames */.DK)(...(0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(item, 'bounds'), 'type_identifier', 'generic_type', 'scoped_type_identifier'));
            readItems({ scope: declare('class', { bases }), isType: true, shared: details }, body);
            break;
        }
        case 'mod_item':
        case 'foreign_mod_item':
            readItems({ scope: name ? declare('class') : scope }, body);
            break;
        case 'impl_item':
            readImpl(scope, item);
            break;
        case 'type_item':
        case 'associated_type':
            declare('type', { bases: (0,languages_tree/* typeNames */.DK)((0,languages_tree/* field */.ZZ)(item, 'type')) });
            break;
        case 'const_item':
        case 'static_item':
            declare(isType ? 'field' : 'variable', (0,languages_tree/* assigned */.Xz)((0,languages_tree/* field */.ZZ)(item, 'value')));
            break;
        case 'macro_definition':
            declare('function', { internal: !attributes.includes('macro_export') });
            break;
        case 'use_declaration':
            if ((0,languages_tree/* child */.jf)(item, 'visibility_modifier'))
                readUse(scope, (0,languages_tree/* field */.ZZ)(item, 'argument'), [], details);
            break;
        case 'macro_invocation':
        case 'expression_statement':
            readMacroItems(scope, item);
    }
}
function rust_parametersOf(item) {
    return (0,languages_tree/* children */.Y_)((0,languages_tree/* field */.ZZ)(item, 'parameters'), 'parameter')
        .map((parameter) => ({ name: (0,languages_tree/* field */.ZZ)(parameter, 'pattern'), type: (0,languages_tree/* field */.ZZ)(parameter, 'type') }))
        .filter(({ name }) => name?.type === 'identifier');
}
function derivedBy(attributes) {
    const lists = [...attributes.matchAll(/\bderive\(([^)]*)/g)];
    return lists.flatMap(([, list]) => list?.match(/\b[A-Z]\w*/g) ?? []);
}
function readFields(scope, list, shared) {
    for (const member of (0,languages_tree/* children */.Y_)(list, 'field_declaration', 'enum_variant')) {
        const role = member.type === 'enum_variant' ? 'enum-member' : 'field';
        const details = { ...(shared ?? rust_visibility(member)), ...(0,nodes/* valueOf */.RP)((0,languages_tree/* field */.ZZ)(member, 'value')) };
        readFields(scope.declare(role, (0,languages_tree/* field */.ZZ)(member, 'name'), member, details), (0,languages_tree/* field */.ZZ)(member, 'body'), shared);
    }
}
function readImpl(scope, item) {
    const type = (0,languages_tree/* field */.ZZ)(item, 'type');
    const body = (0,languages_tree/* field */.ZZ)(item, 'body');
    const [name] = (0,languages_tree/* typeNames */.DK)(type);
    if (!name)
        return;
    const traits = (0,languages_tree/* typeNames */.DK)((0,languages_tree/* field */.ZZ)(item, 'trait'));
    if (traits.length > 0) {
        const targets = traits.includes('Deref') ? (0,languages_tree/* typeNames */.DK)((0,languages_tree/* field */.ZZ)((0,languages_tree/* child */.jf)(body, 'type_item'), 'type')) : [];
        scope.declare('class', type, item, { name, bases: [...traits, ...targets] });
    }
    readItems({ scope: scope.within(name), isType: true, shared: traits.length > 0 ? {} : undefined }, body);
}
function readUse(scope, tree, prefix, details) {
    if (!tree || tree.type.endsWith('comment'))
        return;
    const pathTo = (node) => [...prefix, ...(node?.text.split('::') ?? [])];
    if (tree.type === 'use_list')
        for (const item of (0,languages_tree/* children */.Y_)(tree))
            readUse(scope, item, prefix, details);
    else if (tree.type === 'scoped_use_list')
        readUse(scope, (0,languages_tree/* field */.ZZ)(tree, 'list'), pathTo((0,languages_tree/* field */.ZZ)(tree, 'path')), details);
    else {
        const alias = (0,languages_tree/* field */.ZZ)(tree, 'alias')?.text;
        const path = pathTo(alias ? (0,languages_tree/* field */.ZZ)(tree, 'path') : tree);
        if (path.at(-1) === 'self')
            path.pop();
        const original = path.pop() ?? '';
        const bases = alias ? [original] : [];
        scope.declare('export', tree, tree, {
            ...details,
            name: alias ?? original,
            value: path.join('::') || undefined,
            bases,
        });
    }
}
/** Macros such as `bitflags!` and `cfg_if!` hold items that the grammar sees only as tokens. */
function readMacroItems(scope, node) {
    let inner = scope;
    let role;
    let isSkippingBody = false;
    let keyword = '';
    for (const token of node.children) {
        const { type } = token;
        if (type === 'token_tree' || type === 'macro_invocation') {
            if (!isSkippingBody)
                readMacroItems(inner, token);
            if (token.firstChild?.type === '{')
                [inner, isSkippingBody] = [scope, false];
        }
        else if (type === ';')
            [inner, isSkippingBody] = [scope, false];
        else if (type === 'identifier' && token.text === 'ref')
            continue;
        else if (type === 'identifier' && keyword === 'impl')
            inner = scope.within(token.text);
        else if (type === 'identifier' && (role = MACRO_ITEMS.get(keyword))) {
            inner = scope.imply(role, token, token);
            isSkippingBody = role !== 'class';
        }
        keyword = type;
    }
}

// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
;// CONCATENATED MODULE: ./src/code/languages/scope.ts



/** A place in a file where names are declared. All scopes of a file gather their facts together. */
class Scope {
    owner;
    found;
    constructor(owner = [], found = { declared: [], implied: [] }) {
        this.owner = owner;
        this.found = found;
    }
    /** The top of the same file. */
    get top() {
        return new Scope([], this.found);
    }
    within(...names) {
        return new Scope([...this.owner, ...names], this.found);
    }
    /** Records a symbol, and returns the scope of its members. */
    declare(role, name, declaration, details = {}) {
        return this.add(this.found.declared, role, name, declaration, details);
    }
    /** Records a symbol that code may set many times. The first counts, unless it is also declared. */
    imply(role, name, declaration, details = {}) {
        return this.add(this.found.implied, role, name, declaration, details);
    }
    /** Records a function and its parameters, and returns the scope that owns them. */
    callable(name, declaration, { role, parameters, ...details }) {
        if (role === 'constructor')
            this.declare('method', name, declaration, { ...details, name: role });
        const inner = role === 'constructor' ? this : this.declare(role ?? 'function', name, declaration, details);
        inner.parameters(parameters, details.internal);
        return inner;
    }
    /** Records the components of a record: each is a field and a parameter of its constructor. */
    record(name, parameters) {
        if (name)
            this.callable(name, parameters.findLast((last) => last.name)?.name ?? name, {
                role: 'constructor',
                parameters,
            });
        for (const part of parameters)
            if (part.name)
                this.imply('field', part.name, part.name, (0,nodes/* valueOf */.RP)(part.value));
    }
    parameters(parameters, internal) {
        for (const { name, text, type, value } of parameters) {
            if (!name)
                continue;
            const details = { ...(0,nodes/* valueOf */.RP)(value), name: text, bases: (0,languages_tree/* namedType */.uD)(type), internal };
            const fact = this.factOf('parameter', name, value ?? name, details);
            if (fact.name)
                this.found.declared.push(fact);
        }
    }
    /** All that was found in the file, by line. */
    facts() {
        const { declared, implied } = this.found;
        const keyOf = ({ kind, owner, name }) => [kind, ...owner, name].join('\0');
        const taken = new Set(implied.length > 0 ? declared.map(keyOf) : []);
        const others = (0,collections/* uniqueBy */.pD)(implied, keyOf).filter((fact) => !taken.has(keyOf(fact)));
        return [...declared, ...others].sort((a, b) => a.line - b.line);
    }
    add(facts, role, name, whole, details) {
        const fact = name && this.factOf('symbol', name, whole, details);
        // What has no name has no members either: they go to a scope that nobody reads.
        if (!fact?.name)
            return new Scope();
        fact.role = role;
        facts.push(fact);
        return this.within(fact.name);
    }
    factOf(kind, name, whole, details) {
        const fact = {
            kind,
            name: details.name ?? name.text,
            owner: this.owner,
            ...(0,nodes/* linesOf */.Dx)(name, whole),
        };
        if (details.value !== undefined)
            fact.value = details.value;
        if (details.computed)
            fact.computed = true;
        if (details.internal)
            fact.internal = true;
        if (details.bases?.length)
            fact.bases = details.bases;
        if (details.open)
            fact.open = true;
        return fact;
    }
}

;// CONCATENATED MODULE: ./src/code/languages/index.ts











const READERS = {
    bash: readBash,
    'c-sharp': readCSharp,
    cpp: readCpp,
    go: readGo,
    java: readJava,
    javascript: readJavaScript,
    php: readPhp,
    python: readPython,
    ruby: readRuby,
    rust: readRust,
    tsx: readJavaScript,
    typescript: readJavaScript,
};
/** The symbols and parameters that a file declares, by line. */
function declarationsIn(root, grammar) {
    const scope = new Scope();
    READERS[grammar](root, scope);
    return scope.facts();
}


/***/ }),

/***/ 8461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DK: () => (/* binding */ typeNames),
/* harmony export */   OA: () => (/* binding */ fields),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Xz: () => (/* binding */ assigned),
/* harmony export */   Y_: () => (/* binding */ children),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   jf: () => (/* binding */ child),
/* harmony export */   qN: () => (/* binding */ eachChild),
/* harmony export */   uD: () => (/* binding */ namedType)
/* harmony export */ });
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8884);

const QUALIFIED = /^(?:[\p{L}\d_$]*(?:\.|::|\\))*([\p{L}_$][\p{L}\d_$]*)$/u;
const TYPE_PREFIX = /^(?:[\s*&?:"']|(?<=')\w+ |\b(?:const|dyn|impl|mut|readonly|struct|typeof) )+/;
const TYPE_SUFFIX = /(?:[<[(][^]*|[\s*&?"']{1,8})$/;
const NULLABLE = / ?\| ?(?:None|null|undefined)$/;
const TRANSPARENT = /^(?:\w+(?:\.|::))*(?:Annotated|Arc|Box|Omit|Option|Optional|Partial|Pick|PropsWithChildren|Rc|Readonly|Required)[<[]([^,]*)[^]*[>\]]$/;
const BUILT_IN = /^(?:any|bool(?:ean)?|bytes?|char|dict|double|error|float\d*|[iuf](?:\d+|size)|u?int\d*|list|long|mixed|never|number|object|str|string|unknown|void)$/;
function field(node, name) {
    return node?.childForFieldName(name) ?? null;
}
function fields(node, name) {
    return node?.childrenForFieldName(name).filter((child) => child.isNamed) ?? [];
}
/** The named children; with `types`, only those of these types. */
function children(node, ...types) {
    const all = node?.namedChildren ?? [];
    return types.length > 0 ? all.filter((child) => types.includes(child.type)) : all;
}
function child(node, ...types) {
    return node?.namedChildren.find((candidate) => types.includes(candidate.type));
}
/** Calls `visit` on each child, looking through the types in `wrappers` and through syntax errors. */
function eachChild(node, wrappers, visit) {
    for (const item of children(node)) {
        const { type } = item;
        if (type === 'ERROR' || wrappers?.test(type))
            eachChild(item, wrappers, visit);
        else
            visit(item, type);
    }
}
/** A name that may be written as a string. */
function nameOf(node) {
    return (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(node) ?? node.text;
}
function lastName(text) {
    return QUALIFIED.exec(text)?.slice(1) ?? [];
}
function bareType(text) {
    const type = text.replace(TYPE_PREFIX, '').replace(NULLABLE, '');
    const inner = TRANSPARENT.exec(type)?.[1];
    return inner === undefined ? type : bareType(inner);
}
/** The names of types, without qualifiers, pointers, type arguments and wrappers like `Optional`. */
function typeNames(...nodes) {
    return nodes.flatMap((node) => (node ? lastName(bareType(node.text).replace(TYPE_SUFFIX, '')) : []));
}
/** The name of a type that may be declared somewhere: not a built-in one, a list or a union. */
function namedType(node) {
    const type = node ? bareType(node.text) : '';
    if (/\[|\|/.test(type))
        return [];
    return lastName(type.replace(TYPE_SUFFIX, '')).filter((name) => !BUILT_IN.test(name));
}
/** What `name = node` says of the name: its value and, when that is another name, what it stands for. */
function assigned(node) {
    const value = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .valueOf */ .RP)(node);
    return value.computed && value.value ? { ...value, bases: lastName(value.value) } : value;
}


/***/ }),

/***/ 9951:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cl: () => (/* binding */ onLine),
/* harmony export */   K$: () => (/* binding */ script),
/* harmony export */   XJ: () => (/* binding */ matchesIn),
/* harmony export */   bS: () => (/* binding */ versionsIn),
/* harmony export */   fK: () => (/* binding */ fact),
/* harmony export */   fx: () => (/* binding */ withoutComments),
/* harmony export */   ne: () => (/* binding */ UNLISTED),
/* harmony export */   rE: () => (/* binding */ version)
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(816);
/* harmony import */ var _formats_entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9203);


/** The name of a script or a setting that stands for any that a file does not list. */
const UNLISTED = '*';
const ALIASES = new Map([
    ['nodejs', 'node'],
    ['golang', 'go'],
    ['dotnet-core', 'dotnet'],
    ['jdk', 'java'],
]);
function fact(kind, name, owner, place) {
    const { line, endLine, value } = place;
    return { kind, name, owner, line, endLine, ...(value !== undefined && { value }) };
}
function onLine(line, value) {
    return { line, endLine: line, value };
}
/** A version fact, unless there is no number in the constraint, as in `workspace:*` or `stable`. */
function version(role, name, place) {
    const value = place?.value?.trim() ?? '';
    if (!name || !place || !/^[\s<>=~^![(v]*\d/.test(value))
        return [];
    return [fact('version', ALIASES.get(name) ?? name, [role], { ...place, value })];
}
/** A script whose command is all the text in an entry. */
function script(tool, entry, name = entry.key) {
    const commands = (0,_formats_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .scalarsIn */ .PX)(entry).map(({ value }) => value);
    return fact('script', name, [tool], { ...entry, value: commands.join('\n') });
}
/** Each match of a global pattern, with its groups `name` and `value`. The line is the value's, if any. */
function matchesIn(text, pattern) {
    let lines;
    return Array.from(text.matchAll(pattern), ({ 0: whole, index, groups: { name = '', value } = {} }) => {
        const { line } = (lines ??= new _text_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .qo(text)).position(index + whole.lastIndexOf(value ?? name));
        return { name, ...onLine(line, value) };
    });
}
/** The versions that a pattern finds in a manifest that is a program. `name` is for matches with none. */
function versionsIn(text, role, pattern, name) {
    return matchesIn(text, pattern).flatMap((match) => version(role, match.name || name, match));
}
/** Blanks the lines that are comments, keeping the line numbers. */
function withoutComments(text) {
    return text.replace(/^[ \t]*(#|\/\/).*/gm, '');
}


/***/ }),

/***/ 9203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ descendants),
/* harmony export */   Gq: () => (/* binding */ invalid),
/* harmony export */   PX: () => (/* binding */ scalarsIn),
/* harmony export */   Z8: () => (/* binding */ limitDepth),
/* harmony export */   at: () => (/* binding */ at),
/* harmony export */   bk: () => (/* binding */ newEntry),
/* harmony export */   jI: () => (/* binding */ childrenAt)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(817);


function newEntry(key, line, parent) {
    const entry = { key, line, endLine: line, children: [] };
    parent?.children.push(entry);
    return entry;
}
function at(entry, ...keys) {
    return keys.reduce((parent, key) => parent?.children.find((child) => child.key === key), entry);
}
function childrenAt(entry, ...keys) {
    return at(entry, ...keys)?.children ?? [];
}
/** The entry and everything below it. */
function descendants(entry) {
    return entry ? [entry, ...entry.children.flatMap(descendants)] : [];
}
function scalarsIn(entry) {
    return descendants(entry).filter(({ value }) => value !== undefined);
}
function limitDepth(depth) {
    if (depth > _model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.nesting)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy('it is nested too deeply');
}
function invalid(format, error) {
    const [reason = ''] = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split('\n');
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy(`it is not valid ${format}: ${reason.replace(/^Invalid \w+ document: |:$/g, '')}`);
}


/***/ }),

/***/ 1431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ unquote),
/* harmony export */   q: () => (/* binding */ FlowReader)
/* harmony export */ });
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9203);

const TOKEN = new RegExp([
    /\s+|(?:#|\/\/).*|\/\*[^]*?(?:\*\/|$)/,
    /("""[^]*?"{3,5}|'''[^]*?'{3,5}|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?:[^\s,:=[\]{}]|:(?=[\d/])|[ \t]+(?=\w))+|[^])/,
]
    .map(({ source }) => source)
    .join('|'), 'y');
function unquote(text) {
    const [, quote, body = ''] = /^("""|'''|"|')([^]*)\1$/.exec(text) ?? [];
    if (quote === undefined)
        return text;
    return quote.startsWith('"') ? body.replace(/\\(["\\/])/g, '$1') : body;
}
/**
 * Reads the bracketed notation that JSON, TOML values and YAML's flow style share. It keeps line numbers,
 * which their parsers do not, and reads on past comments, trailing commas and mistakes.
 */
class FlowReader {
    text;
    offset;
    line;
    ahead;
    constructor(text, offset = 0, line = 1) {
        this.text = text;
        this.offset = offset;
        this.line = line;
    }
    /** Reads one value into an entry. */
    read(entry, token = this.next(), depth = 0) {
        (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .limitDepth */ .Z8)(depth);
        if (token === '{' || token === '[')
            this.readMembers(entry, depth);
        else if (token !== undefined)
            entry.value = unquote(token);
        entry.endLine = this.line;
        return entry;
    }
    readMembers(parent, depth) {
        for (let token = this.next(); token !== undefined && token !== '}' && token !== ']'; token = this.next()) {
            if (token === ',')
                continue;
            const member = this.read((0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .newEntry */ .bk)('', this.line, parent), token, depth + 1);
            if (member.value === undefined)
                continue;
            // In `"a":1` the colon would pass for part of a bare word.
            const isTight = this.text[this.offset] === ':';
            const following = isTight ? this.text[this.offset++] : this.next();
            if (following === ':' || following === '=') {
                [member.key, member.value] = [member.value, undefined];
                this.read(member, this.next(), depth + 1);
            }
            else
                this.ahead = following;
        }
    }
    next() {
        let token = this.ahead;
        this.ahead = undefined;
        while (token === undefined) {
            TOKEN.lastIndex = this.offset;
            const match = TOKEN.exec(this.text);
            if (!match)
                return undefined;
            const [whole] = match;
            this.offset += whole.length;
            for (let end = whole.indexOf('\n'); end >= 0; end = whole.indexOf('\n', end + 1))
                this.line++;
            token = match[1];
        }
        return token;
    }
}


/***/ }),

/***/ 685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ tolerantJson),
/* harmony export */   s: () => (/* binding */ strictJson)
/* harmony export */ });
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9203);
/* harmony import */ var _flow_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1431);


function tolerantJson(text) {
    return new _flow_js__WEBPACK_IMPORTED_MODULE_1__/* .FlowReader */ .q(text).read((0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .newEntry */ .bk)('', 1));
}
function strictJson(text) {
    try {
        JSON.parse(text);
    }
    catch (error) {
        throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)('JSON', error);
    }
    return tolerantJson(text);
}


/***/ }),

/***/ 5640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ tolerantYaml),
/* harmony export */   p: () => (/* binding */ strictYaml)
/* harmony export */ });
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(817);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(816);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9203);
/* harmony import */ var _flow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1431);




const KEY = /^("[^"]*"|'[^']*'|[^\s"'#[{](?:[^:#]|:(?=\S))*):(?:\s+|$)/;
const PROPERTIES = /^(?:[&!]\S*(?:\s+|$))+/;
const QUOTED = /^("(?:[^"\\]|\\.)*"|'[^']*')\s*(?:#|$)/;
/**
 * The documents of a YAML file, read by indentation. Unlike a parser it keeps every key of a template or of
 * a file with a mistake in it, and it is quick enough for thousands of files.
 */
function tolerantYaml(text) {
    const lines = new _text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .Lines */ .qo(text);
    let root = (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .newEntry */ .bk)('', 1);
    const documents = [root];
    let open = [];
    const begin = (key, indent, line) => {
        while ((open.at(-1)?.indent ?? -1) >= indent)
            open.pop();
        const entry = (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .newEntry */ .bk)(key, line, open.at(-1)?.entry ?? root);
        (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .limitDepth */ .Z8)(open.push({ entry, indent }));
        return entry;
    };
    for (let line = 1; line <= lines.count; line++) {
        const source = lines.line(line).trimEnd();
        let column = source.search(/\S/);
        if (column < 0)
            continue;
        const last = open.at(-1);
        if (last?.entry.value !== undefined && column > last.indent && !source.startsWith('#', column)) {
            last.entry.value += `${last.entry.value && '\n'}${source.slice(column)}`;
        }
        else if (/^---(\s|$)/.test(source)) {
            documents.push((root = (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .newEntry */ .bk)('', line)));
            open = [];
        }
        else if (/^(#|%|\{[{%])/.test(source.slice(column))) {
            continue;
        }
        else {
            // A list may stand at the indentation of its key, so an item counts as half a column deeper.
            for (let dash; (dash = /^-(?:\s+|$)/.exec(source.slice(column))); column += dash[0].length)
                begin('', column + 0.5, line);
            const [lead = '', key] = KEY.exec(source.slice(column)) ?? [];
            const entry = key === undefined ? (open.at(-1)?.entry ?? root) : begin((0,_flow_js__WEBPACK_IMPORTED_MODULE_2__/* .unquote */ ._)(key.trim()), column, line);
            const rest = source.slice(column + lead.length).replace(PROPERTIES, '');
            if (/^(\[|\{(?![{%]))/.test(rest))
                line = new _flow_js__WEBPACK_IMPORTED_MODULE_2__/* .FlowReader */ .q(text, lines.start(line) + source.length - rest.length, line).read(entry).endLine;
            else if (entry.children.length === 0 && !/^(#|$)/.test(rest))
                entry.value = scalarOf(rest);
        }
        for (const { entry } of open)
            entry.endLine = line;
    }
    return documents.filter(({ children }) => children.length > 0);
}
function scalarOf(written) {
    if (/^[|>]/.test(written))
        return '';
    const [, quoted] = QUOTED.exec(written) ?? [];
    return quoted === undefined ? written.replace(/\s#.*/, '').trimEnd() : (0,_flow_js__WEBPACK_IMPORTED_MODULE_2__/* .unquote */ ._)(quoted);
}
async function strictYaml(text) {
    const [root] = tolerantYaml(text);
    if (text.length > _model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.comparedLength)
        return root;
    const { syntaxErrorIn } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(862)]).then(__webpack_require__.bind(__webpack_require__, 9862));
    const error = syntaxErrorIn(text);
    if (error)
        throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)('YAML', error);
    return root;
}


/***/ }),

/***/ 2827:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zJ: () => (/* binding */ isKnownManifest),
  Yh: () => (/* binding */ isManifest),
  ns: () => (/* binding */ manifestFacts)
});

// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/time-limit.ts
var time_limit = __webpack_require__(2048);
// EXTERNAL MODULE: ./src/code/manifests/facts.ts
var facts = __webpack_require__(9951);
// EXTERNAL MODULE: ./src/code/manifests/formats/entry.ts
var formats_entry = __webpack_require__(9203);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/lines.ts
var text_lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/code/manifests/formats/flow.ts
var flow = __webpack_require__(1431);
;// CONCATENATED MODULE: ./src/code/manifests/formats/toml.ts




const KEY_PART = /[\w-]+|"[^"]*"|'[^']*'/g;
const TABLE = /^\s*\[(\[)?([^\]]+)\]/;
const ASSIGNMENT = /^((?:[\w\s.-]|"[^"]*"|'[^']*')+)=(?=\s*\S)/;
function tolerantToml(text) {
    const lines = new text_lines/* Lines */.qo(text);
    const root = (0,formats_entry/* newEntry */.bk)('', 1);
    const index = new Map();
    const descend = (from, dotted, line) => {
        const keys = (dotted.match(KEY_PART) ?? []).map(flow/* unquote */._);
        (0,formats_entry/* limitDepth */.Z8)(keys.length);
        return keys.reduce((holder, key) => {
            // Below an array of tables, a key belongs to the latest one.
            const last = holder.children.at(-1);
            const parent = last?.key === '' ? last : holder;
            const known = (0,collections/* cached */.PO)(index, parent, () => new Map());
            return (0,collections/* cached */.PO)(known, key, () => (0,formats_entry/* newEntry */.bk)(key, line, parent));
        }, from);
    };
    let table = root;
    for (let line = 1; line <= lines.count; line++) {
        const source = lines.line(line);
        const [, isArray, header] = TABLE.exec(source) ?? [];
        const [, key] = ASSIGNMENT.exec(source) ?? [];
        if (header !== undefined) {
            table = descend(root, header, line);
            if (isArray)
                table = (0,formats_entry/* newEntry */.bk)('', line, table);
        }
        else if (key !== undefined) {
            const reader = new flow/* FlowReader */.q(text, lines.start(line) + key.length + 1, line);
            table.endLine = line = reader.read(descend(table, key, line)).endLine;
        }
    }
    return root;
}
async function strictToml(text) {
    const root = tolerantToml(text);
    const { parse } = await __webpack_require__.e(/* import() */ 292).then(__webpack_require__.bind(__webpack_require__, 3292));
    try {
        parse(text, { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        throw (0,formats_entry/* invalid */.Gq)('TOML', error);
    }
    return root;
}

;// CONCATENATED MODULE: ./src/code/manifests/cargo.ts



async function readCargoToml(text) {
    const root = await strictToml(text);
    const name = (0,formats_entry.at)(root, 'package', 'name')?.value;
    return [root, (0,formats_entry.at)(root, 'workspace')].flatMap((table) => [
        ...(0,facts/* version */.rE)('minimum', 'rust', (0,formats_entry.at)(table, 'package', 'rust-version') ?? (0,formats_entry.at)(table, 'package', 'metadata', 'msrv')),
        ...(0,facts/* version */.rE)('own', name, (0,formats_entry.at)(table, 'package', 'version')),
        ...(0,formats_entry/* childrenAt */.jI)(table, 'dependencies').flatMap((entry) => (0,facts/* version */.rE)('dependency', entry.key, (0,formats_entry.at)(entry, 'version') ?? entry)),
    ]);
}

// EXTERNAL MODULE: ./src/code/manifests/formats/json.ts
var json = __webpack_require__(685);
;// CONCATENATED MODULE: ./src/code/manifests/composer.ts



function readComposerJson(text) {
    const root = (0,json/* strictJson */.s)(text);
    return [
        ...(0,facts/* version */.rE)('own', (0,formats_entry.at)(root, 'name')?.value, (0,formats_entry.at)(root, 'version')),
        ...(0,formats_entry/* childrenAt */.jI)(root, 'require').flatMap((entry) => (0,facts/* version */.rE)(entry.key === 'php' ? 'minimum' : 'dependency', entry.key, entry)),
    ];
}

// EXTERNAL MODULE: ./src/code/manifests/formats/yaml.ts
var yaml = __webpack_require__(5640);
;// CONCATENATED MODULE: ./src/code/manifests/environment.ts





// A sample file lists its optional variables in comments.
const DOTENV = /^(# ?)?(?:export )?([A-Za-z_]\w*)=("[^"]*"|'[^']*'|\S*)/;
const DOCKER_PAIR = /([A-Za-z_]\w*)=("[^"]*"|'[^']*'|[^\s\\]*)/g;
const INTERPOLATION = /\$\{(?<name>[A-Z_][A-Z\d_]*)(?::?-(?<value>[^${}]*)\})?/g;
function variable(name, line, written) {
    const value = written && !written.includes('$') ? (0,flow/* unquote */._)(written) : undefined;
    return (0,facts/* fact */.fK)('env', name, [], (0,facts/* onLine */.Cl)(line, value));
}
function readDotenv(text) {
    return (0,text_lines/* splitLines */.uz)(text).flatMap((source, index) => {
        const [, comment, name, value] = DOTENV.exec(source.trim()) ?? [];
        if (name === undefined || (comment && name !== name.toUpperCase()))
            return [];
        return [variable(name, index + 1, comment ? undefined : value)];
    });
}
function readDockerfile(text) {
    let continues = false;
    return (0,text_lines/* splitLines */.uz)(text).flatMap((source, index) => {
        if (/^\s*(#|$)/.test(source))
            return [];
        const [, declared] = /^\s*(?:ENV|ARG)\s+(.*)/.exec(source) ?? [];
        const rest = continues ? source : declared;
        continues = rest?.trimEnd().endsWith('\\') ?? false;
        const [, name, value] = /^(\w+)(?:\s+(.*))?$/.exec(declared?.trim() ?? '') ?? [];
        if (name !== undefined)
            return [variable(name, index + 1, value)];
        return Array.from(rest?.matchAll(DOCKER_PAIR) ?? [], (pair) => variable(pair[1] ?? '', index + 1, pair[2]));
    });
}
function readCompose(text) {
    const [root] = (0,yaml/* tolerantYaml */.j)(text);
    // An `x-` block holds what services share through an anchor.
    const shared = (0,formats_entry/* childrenAt */.jI)(root).filter(({ key }) => key.startsWith('x-'));
    const entries = [
        ...[...(0,formats_entry/* childrenAt */.jI)(root, 'services'), ...shared].flatMap((service) => (0,formats_entry/* childrenAt */.jI)(service, 'environment')),
        ...shared.flatMap(({ children }) => children).filter(({ key }) => /^[A-Z]/.test(key)),
    ];
    const declared = entries.flatMap(({ key, value, line }) => {
        const [, name, written] = /^(\w+)(?:=(.*))?$/.exec(key ? `${key}=${value ?? ''}` : (value ?? '')) ?? [];
        return name === undefined ? [] : [variable(name, line, written)];
    });
    return [
        ...declared,
        ...(0,facts/* matchesIn */.XJ)(text, INTERPOLATION).map(({ name, line, value }) => variable(name, line, value)),
    ];
}

;// CONCATENATED MODULE: ./src/code/manifests/formats/ini.ts



/** INI and `.properties`. The indented lines that continue a value are its list items. */
function tolerantIni(text) {
    const root = (0,formats_entry/* newEntry */.bk)('', 1);
    let section = root;
    let open;
    for (const [index, source] of (0,text_lines/* splitLines */.uz)(text).entries()) {
        const [line, content, indent] = [index + 1, source.trim(), source.search(/\S/)];
        if (/^([#;!]|$)/.test(content))
            continue;
        const [, header] = /^\[(.+)\]$/.exec(content) ?? [];
        const [, key, value = ''] = /^([\w.[\]-]+)\s*[=:](.*)$/.exec(content) ?? [];
        if (open && indent > open.indent) {
            (0,formats_entry/* newEntry */.bk)('', line, open.entry).value = content;
            open.entry.endLine = line;
        }
        else if (header !== undefined) {
            section = (0,formats_entry/* newEntry */.bk)(header, line, root);
            open = undefined;
        }
        else if (key !== undefined) {
            open = { entry: (0,formats_entry/* newEntry */.bk)(key, line, section), indent };
            if (value.trim() !== '')
                open.entry.value = (0,flow/* unquote */._)(value.trim());
        }
        section.endLine = line;
    }
    return root;
}

;// CONCATENATED MODULE: ./src/code/manifests/github-actions.ts



const USES = /^[ \t-]*uses: *["']?(?<name>[\w.-]+\/[\w./-]+)@(?:[\da-f]{40}["']? *# *(?:tag=)?)?(?<value>v?\d[\d.]*)(?!\w)/gm;
const TOOL = /^(node|python|go|java|ruby|php|dotnet|deno|bun|rust)(?:[-_]versions?)?$/i;
const MINIMUM = /^min(?:imum)?[-_](?:supported[-_])?(node|python|go|java|ruby|php|rust)(?:[-_]version)?$/i;
/** A pin by commit has the version that its comment gives. */
function actionsUsed(text) {
    return (0,facts/* matchesIn */.XJ)(text, USES).flatMap((used) => used.name.endsWith('/rust-toolchain') && used.value?.startsWith('1.')
        ? (0,facts/* version */.rE)('ci', 'rust', used)
        : (0,facts/* version */.rE)('pin', used.name, used));
}
function toolchains(entry) {
    const minimum = /^(rust[-_])?msrv$|^rust[-_]min/i.test(entry.key) ? 'rust' : MINIMUM.exec(entry.key)?.[1];
    const tool = minimum ?? (/^(rust[-_])?toolchain$/i.test(entry.key) ? 'rust' : TOOL.exec(entry.key)?.[1]);
    if (tool === undefined)
        return [];
    const values = entry.children.some(({ key }) => key !== '') ? [] : (0,formats_entry/* scalarsIn */.PX)(entry);
    return values.flatMap((value) => (0,facts/* version */.rE)(minimum ? 'minimum' : 'ci', tool.toLowerCase(), value));
}
function readWorkflow(text) {
    return [...actionsUsed(text), ...(0,yaml/* tolerantYaml */.j)(text).flatMap(formats_entry/* descendants */.DG).flatMap(toolchains)];
}
async function readAction(text) {
    const root = await (0,yaml/* strictYaml */.p)(text);
    const settings = ['inputs', 'outputs'].flatMap((group) => (0,formats_entry/* childrenAt */.jI)(root, group).map((entry) => (0,facts/* fact */.fK)('config', entry.key, [group], { ...entry, value: (0,formats_entry.at)(entry, 'default')?.value })));
    return [...settings, ...actionsUsed(text)];
}

;// CONCATENATED MODULE: ./src/code/manifests/mise.ts



function readMise(text) {
    return (0,formats_entry/* childrenAt */.jI)(tolerantToml(text), 'tools').flatMap((tool) => (0,facts/* version */.rE)('pin', tool.key.replace(/.*[:/]/, ''), (0,formats_entry.at)(tool, 'version') ?? tool.children[0] ?? tool));
}

;// CONCATENATED MODULE: ./src/code/manifests/nox.ts


const SESSION = /^([ \t]*)@(?:\w+\.)?session\b([^]*?)^[ \t]*def (\w+)(.*(?:\r?\n(?:[ \t].*)?$)*)/gm;
const MADE_ELSEWHERE = /^(?<value>from \S+ import \*|[^@#\n]*\bnox\.session\()/gm;
function readNoxfile(text) {
    const lines = new text_lines/* Lines */.qo(text);
    const sessions = Array.from(text.matchAll(SESSION), (match) => {
        const [whole, indent, options = '', defined = '', body = ''] = match;
        const [, given, literal] = /\bname\s*=\s*(["']([^"']+)["']|\w)/.exec(options) ?? [];
        const name = indent || (given && !literal) ? facts/* UNLISTED */.ne : (literal ?? defined);
        const { line } = lines.position(match.index + whole.length - body.length);
        const endLine = lines.position(match.index + whole.trimEnd().length).line;
        return (0,facts/* fact */.fK)('script', name, ['nox'], { line, endLine, value: body.trim() });
    });
    return [
        ...sessions,
        ...(0,facts/* matchesIn */.XJ)(text, MADE_ELSEWHERE).map((place) => (0,facts/* fact */.fK)('script', facts/* UNLISTED */.ne, ['nox'], place)),
    ];
}

// EXTERNAL MODULE: ./src/code/manifests/package-json.ts
var package_json = __webpack_require__(4875);
;// CONCATENATED MODULE: ./src/code/manifests/tox.ts


const MAX_EXPANSIONS = 500;
/** `py{39,310}-lint` is two environments. */
function expand(pattern) {
    const parts = pattern.split(/\{([^{}]*)\}/);
    return parts.reduce((names, part, index) => {
        const choices = index % 2 === 1 ? part.split(',') : [part];
        return names.flatMap((name) => choices.map((choice) => name + choice.trim())).slice(0, MAX_EXPANSIONS);
    }, ['']);
}
function namesIn(list, line) {
    const names = (list.replace(/#.*/, '').match(/(?:\{[^{}]*\}|[^\s,{])+/g) ?? []).flatMap(expand);
    return names.map((name) => (0,facts/* fact */.fK)('script', name, ['tox'], (0,facts/* onLine */.Cl)(line)));
}
function listed(settings) {
    const list = (0,formats_entry.at)(settings, 'env_list') ?? (0,formats_entry.at)(settings, 'envlist');
    return (0,formats_entry/* scalarsIn */.PX)(list).flatMap(({ value = '', line }) => namesIn(value, line));
}
function toxIniFacts(root) {
    const sections = root.children.filter(({ key }) => key.startsWith('testenv:'));
    // A factor that a setting depends on, as in `lint: ruff`, can be run by itself.
    const factors = (0,formats_entry/* scalarsIn */.PX)((0,formats_entry.at)(root, 'testenv')).flatMap(({ value = '', line }) => namesIn(/^([\w{},.-]+): /.exec(value)?.[1] ?? '', line));
    return [
        ...sections.flatMap((section) => expand(section.key.slice('testenv:'.length)).map((name) => (0,facts/* script */.K$)('tox', section, name))),
        ...listed((0,formats_entry.at)(root, 'tox') ?? (0,formats_entry.at)(root, 'tox:tox')),
        ...factors,
    ];
}
function toxTomlFacts(settings) {
    return [...(0,formats_entry/* childrenAt */.jI)(settings, 'env').map((entry) => (0,facts/* script */.K$)('tox', entry)), ...listed(settings)];
}

;// CONCATENATED MODULE: ./src/code/manifests/python.ts






const REQUIREMENT = /^\s*([a-z][\w.-]*)\s*(?:\[[^\]]*\])?\s*\(?([<>=~!][^;#)\\]+)/i;
const CLASSIFIER = /Programming Language :: Python :: (?<value>\d\.\d+)/g;
function requirements(role, places) {
    return places.flatMap((place) => {
        const [, name, value] = REQUIREMENT.exec(place.value ?? '') ?? [];
        return (0,facts/* version */.rE)(role, name?.toLowerCase(), { ...place, value });
    });
}
/** The oldest Python among the classifiers stands in where no minimum is declared. */
function minimumPython(text, declared) {
    const [oldest] = (0,facts/* matchesIn */.XJ)(text, CLASSIFIER).sort((a, b) => (a.value ?? '').localeCompare(b.value ?? '', 'en', { numeric: true }));
    return (0,facts/* version */.rE)('minimum', 'python', declared ?? (oldest && { ...oldest, value: `>=${oldest.value ?? ''}` }));
}
async function readPyproject(text) {
    const root = await strictToml(text);
    const [project, poetry] = [(0,formats_entry.at)(root, 'project'), (0,formats_entry.at)(root, 'tool', 'poetry')];
    const legacyTox = (0,formats_entry.at)(root, 'tool', 'tox', 'legacy_tox_ini');
    return [
        ...minimumPython(text, (0,formats_entry.at)(project, 'requires-python') ?? (0,formats_entry.at)(poetry, 'dependencies', 'python')),
        ...(0,facts/* version */.rE)('minimum', 'uv', (0,formats_entry.at)(root, 'tool', 'uv', 'required-version')),
        ...requirements('dependency', [(0,formats_entry.at)(project, 'dependencies'), (0,formats_entry.at)(project, 'optional-dependencies')].flatMap(formats_entry/* scalarsIn */.PX)),
        ...requirements('development', (0,formats_entry/* scalarsIn */.PX)((0,formats_entry.at)(root, 'dependency-groups'))),
        ...(0,formats_entry/* childrenAt */.jI)(poetry, 'dependencies')
            .filter(({ key }) => key !== 'python')
            .flatMap((entry) => (0,facts/* version */.rE)('dependency', entry.key.toLowerCase(), (0,formats_entry.at)(entry, 'version') ?? entry)),
        ...[project, poetry].flatMap((table) => [
            ...(0,facts/* version */.rE)('own', (0,formats_entry.at)(table, 'name')?.value, (0,formats_entry.at)(table, 'version')),
            ...(0,formats_entry/* childrenAt */.jI)(table, 'scripts').map(({ key, line }) => (0,facts/* fact */.fK)('command', key, [], (0,facts/* onLine */.Cl)(line))),
        ]),
        ...toxTomlFacts((0,formats_entry.at)(root, 'tool', 'tox')),
        ...(legacyTox ? toxIniFacts(tolerantIni('\n'.repeat(legacyTox.line - 1) + (legacyTox.value ?? ''))) : []),
    ];
}
function readSetupCfg(text) {
    const root = tolerantIni(text);
    return [
        ...minimumPython(text, (0,formats_entry.at)(root, 'options', 'python_requires')),
        ...(0,facts/* version */.rE)('own', (0,formats_entry.at)(root, 'metadata', 'name')?.value, (0,formats_entry.at)(root, 'metadata', 'version')),
        ...requirements('dependency', (0,formats_entry/* scalarsIn */.PX)((0,formats_entry.at)(root, 'options', 'install_requires'))),
        ...toxIniFacts(root),
    ];
}
function readSetupPy(source) {
    const text = (0,facts/* withoutComments */.fx)(source);
    const [declared] = (0,facts/* matchesIn */.XJ)(text, /\b(?:python_requires|REQUIRES_PYTHON)["']?\s*[=:]\s*["'](?<value>[^"']+)/g);
    const [, name] = /\bname\s*=\s*["']([\w.-]+)["']/.exec(text) ?? [];
    return [
        ...minimumPython(text, declared),
        ...(0,facts/* versionsIn */.bS)(text, 'own', /\bversion\s*=\s*["'](?<value>[^"']+)/gi, name),
        ...requirements('dependency', (0,facts/* matchesIn */.XJ)(text, /["'](?<value>[\w.-]+(?:\[[\w,-]*\])? ?[<>=~]=[^"'\n]+)/g)),
    ];
}
/** These files say what one environment has. Only a floor in the main one is what the project needs. */
function readRequirements(text, path) {
    return (0,text_lines/* splitLines */.uz)(text).flatMap((source, index) => {
        const role = path === 'requirements.txt' && source.includes('>=') ? 'dependency' : 'development';
        return requirements(role, [(0,facts/* onLine */.Cl)(index + 1, source)]);
    });
}

;// CONCATENATED MODULE: ./src/code/manifests/recipes.ts



const MAKE_RULE = /^([^:=#]+?)&?::?(?![:=])(.*)$/;
const MAKE_DIRECTIVE = /^(if(n?eq|n?def)|else|endif)\b/;
const JUST_RECIPE = /^@?([a-zA-Z_][\w-]*)((?:\s.*?)?:(?!=).*)$/;
function blocksOf(text, isBody) {
    const blocks = [];
    let continues = false;
    for (const [index, source] of (0,text_lines/* splitLines */.uz)(text).entries()) {
        const [block, content, line] = [blocks.at(-1), source.trim(), index + 1];
        if (block && (continues || (content !== '' && isBody.test(source)))) {
            if (continues && block.body.length === 0)
                block.head = `${block.head.slice(0, -1)} ${content}`;
            else
                block.body.push(content);
            block.endLine = line;
        }
        else if (!/^(#|$)/.test(content) && !(MAKE_DIRECTIVE.test(content) && !content.includes(':'))) {
            blocks.push({ head: content, body: [], line, endLine: line });
        }
        continues = content.endsWith('\\') && !content.startsWith('#');
    }
    return blocks;
}
function recipe(tool, name, signature, block) {
    const value = [signature.replace(/#.*/, '').trim(), ...block.body].join('\n').trim();
    return (0,facts/* fact */.fK)('script', name, [tool], { ...block, value });
}
/** A pattern rule keeps its `%`, and a variable in a target's name becomes one. */
function readMakefile(text) {
    const blocks = blocksOf(text, /^\t/);
    const assignments = (0,collections/* groupBy */.$z)(blocks.map(({ head }) => /^([\w-]+)\s*[:?+]*=(.*)$/.exec(head) ?? []), ([, variable]) => variable);
    const assigned = (name) => {
        const values = (assignments.get(name) ?? []).map(([, , value = '']) => value.trim());
        return values.length > 0 && values.every((value) => !value.includes('$')) ? values.join(' ') : undefined;
    };
    return blocks.flatMap((block) => {
        if (/^([-s]?include\s|\$[({](eval|foreach|call)\s|\.DEFAULT\s*:)/.test(block.head))
            return [(0,facts/* fact */.fK)('script', facts/* UNLISTED */.ne, ['make'], (0,facts/* onLine */.Cl)(block.line, block.head))];
        const [, written, rest = ''] = MAKE_RULE.exec(block.head.replace(/(\$[({]\w+):[^)}]*/g, '$1 ')) ?? [];
        if (written === undefined || /^(\.[A-Z]|\$[({](error|warning|info|shell)\s)/.test(written))
            return [];
        // `target: NAME = value` only sets a variable.
        if (/^\s*(export\s+)?[\w-]+\s*[:?+]?=/.test(rest))
            return [];
        const targets = written
            .replace(/\$[({](\w+)[)}]/g, (_, name) => assigned(name) ?? '%')
            .replace(/\$[({].*[)}]/, '%');
        return (targets.match(/\S+/g) ?? []).map((name) => recipe('make', name === '%' ? facts/* UNLISTED */.ne : name, rest, block));
    });
}
function readJustfile(text) {
    return blocksOf(text, /^\s/).flatMap((block) => {
        if (/^(import\??\s+["']|set\s+fallback\b(?!.*false))/.test(block.head))
            return [(0,facts/* fact */.fK)('script', facts/* UNLISTED */.ne, ['just'], (0,facts/* onLine */.Cl)(block.line, block.head))];
        const [, other] = /^(?:alias|mod\??)\s+([\w-]+)\s*(?::=|["'#]|$)/.exec(block.head) ?? [];
        if (other !== undefined)
            return [(0,facts/* fact */.fK)('script', other, ['just'], (0,facts/* onLine */.Cl)(block.line))];
        const [, name, rest = ''] = (/^(\w+\s+)?[\w-]+\s*:=/.test(block.head) ? null : JUST_RECIPE.exec(block.head)) ?? [];
        return name === undefined ? [] : [recipe('just', name, rest.replace(/^\s*:/, ''), block)];
    });
}

;// CONCATENATED MODULE: ./src/code/manifests/settings-files.ts

const DATA = /\.(ya?ml|toml|json[c5]?|ini|cfg|properties)(\.(example|sample|dist|template))?$/i;
const OTHER_DIRECTORIES = /(^|\/)(_?locales?|i18n|l10n|lang|languages|translations?|messages|(grafana[-_])?dashboards?|crds?|\.(github|gitlab|circleci|buildkite|vscode|idea|devcontainer|changeset|husky|claude|cursor|cargo|mvn|storybook)|gradle|[\w.-]+\.xcassets)\//i;
const OTHER_TOOLS = /^\.?([tj]sconfig|eslint|prettier|stylelint|markdownlint|yamllint|commitlint|lint-?staged|babel|swc|biome|oxlint|jest|vitest|mocha|nyc|c8rc|tap|cypress|knip|typedoc|api-extractor|renovate|dependabot|release-?(please|it|rc)|goreleaser|golangci|mkdocs|readthedocs|book\.toml|_config\.yml|_toc|codecov|codeclimate|coveragerc|travis|appveyor|azure-pipelines|gitlab-ci|cirrus|drone|pre-commit|lefthook|netlify|vercel|turbo|nx\.json|lerna|pnpm-workspace|yarnrc|rustfmt|deny\.toml|_?typos|cspell|ruff|mypy|pytest|pyright|flake8|rubocop|phpstan|sonar|crowdin|all-contributors|mergify|coderabbit|gitpod|cliff|dprint|taplo|citation|gradle\.properties)(?:rc)?(?![a-z])/i;
const TRANSLATION = /^(messages?|strings)[._]|^(en|de|fr|es|it|ja|ko|zh|pt|ru|nl|pl|tr)([-_][a-z]{2,4})?\.|dashboard/i;
/** By its name, a data file that may hold the project's own settings. */
function maySetThings(path) {
    const name = (0,paths/* baseName */.Fl)(path);
    return (DATA.test(name) && !OTHER_DIRECTORIES.test(path) && !OTHER_TOOLS.test(name) && !TRANSLATION.test(name));
}
function formatOf(path) {
    return DATA.exec(path)?.[1]?.toLowerCase() ?? '';
}

;// CONCATENATED MODULE: ./src/code/manifests/schemas.ts


const METHOD = /^(get|put|post|delete|patch|head|options|trace)$/;
const SUBSCHEMAS = /^(|items|additionalProperties|allOf|anyOf|oneOf|then|else)$/;
function isSchema(root) {
    return (/json-schema\.org\/(draft|schema)/.test((0,formats_entry.at)(root, '$schema')?.value ?? '') ||
        ((0,formats_entry.at)(root, 'type')?.value === 'object' && (0,formats_entry.at)(root, 'properties') !== undefined));
}
/** The properties of a JSON Schema. Those of a definition are owned by its name. */
function schemaFacts(schema, owner) {
    return schema.children.flatMap((entry) => {
        const { key, children } = entry;
        if (key === 'properties') {
            return children.flatMap((property) => [
                (0,facts/* fact */.fK)('config', property.key, owner, { ...property, value: (0,formats_entry.at)(property, 'default')?.value }),
                ...schemaFacts(property, [...owner, property.key]),
            ]);
        }
        if (key === 'definitions' || key === '$defs')
            return children.flatMap((child) => schemaFacts(child, [child.key]));
        if (key === 'patternProperties')
            return children.flatMap((child) => schemaFacts(child, owner));
        return SUBSCHEMAS.test(key) ? schemaFacts(entry, owner) : [];
    });
}
function openApiFacts(root) {
    return (0,formats_entry/* childrenAt */.jI)(root, 'paths')
        .filter(({ key }) => key.startsWith('/'))
        .flatMap((path) => {
        const methods = path.children.map(({ key }) => key).filter((key) => METHOD.test(key));
        const owners = methods.length > 0 ? methods.map((method) => [method.toUpperCase()]) : [[]];
        return owners.map((owner) => (0,facts/* fact */.fK)('route', path.key, owner, path));
    });
}

;// CONCATENATED MODULE: ./src/code/manifests/settings.ts








const MAX_LENGTH = 1_000_000;
const MAX_VALUE_LENGTH = 200;
function readSettings(text, path) {
    if (text.length > MAX_LENGTH)
        return [{ ...(0,facts/* fact */.fK)('config', facts/* UNLISTED */.ne, [], (0,facts/* onLine */.Cl)(1)), open: true }];
    const format = formatOf(path);
    return documentsOf(text, format).flatMap((root) => {
        if ((0,formats_entry.at)(root, 'openapi') ?? (0,formats_entry.at)(root, 'swagger'))
            return openApiFacts(root);
        if ((0,formats_entry.at)(root, 'apiVersion') && (0,formats_entry.at)(root, 'kind') && (0,formats_entry.at)(root, 'metadata'))
            return resourceFacts(root);
        if (isSchema(root))
            return schemaFacts(root, []);
        const isRecords = format.startsWith('json') && root.children[0]?.key === '';
        const isDashboard = (0,formats_entry.at)(root, 'panels') && (0,formats_entry.at)(root, 'schemaVersion');
        return isRecords || isDashboard ? [] : keysBelow(root, [], format === 'properties');
    });
}
function documentsOf(text, format) {
    if (format.startsWith('y'))
        return (0,yaml/* tolerantYaml */.j)(text);
    if (format.startsWith('json'))
        return [(0,json/* tolerantJson */.k)(text)];
    return [format === 'toml' ? tolerantToml(text) : tolerantIni(text)];
}
/** A list adds nothing to the path of the keys in it. */
function keysBelow(parent, owner, isDotted = false) {
    return (0,formats_entry/* childrenAt */.jI)(parent).flatMap((entry) => {
        if (entry.key === '' || entry.key === '<<')
            return keysBelow(entry, owner);
        if (/^(\$|\/\/)|\s/.test(entry.key))
            return [];
        const path = [...owner, ...(isDotted ? entry.key.split('.') : [entry.key])];
        const { value = '' } = entry;
        const isPlain = value.length <= MAX_VALUE_LENGTH && !/\n|\{\{|^\*\w/.test(value);
        return [
            (0,facts/* fact */.fK)('config', path.at(-1) ?? '', path.slice(0, -1), isPlain ? entry : { ...entry, value: undefined }),
            ...keysBelow(entry, path),
        ];
    });
}
/** Most keys of a Kubernetes resource are Kubernetes' own. Its name, its data and its Helm values are not. */
function resourceFacts(root) {
    const { value: name = '', line = 1 } = (0,formats_entry.at)(root, 'metadata', 'name') ?? {};
    return [
        ...(/^[\w.:-]+$/.test(name) ? [(0,facts/* fact */.fK)('literal', name, [], (0,facts/* onLine */.Cl)(line))] : []),
        ...keysBelow((0,formats_entry.at)(root, 'kind')?.value === 'ConfigMap' ? (0,formats_entry.at)(root, 'data') : (0,formats_entry.at)(root, 'spec', 'values'), []),
    ];
}

;// CONCATENATED MODULE: ./src/code/manifests/taskfile.ts



/** An included file is a script `namespace:*` whose value is the path to it. */
async function readTaskfile(text) {
    const root = await (0,yaml/* strictYaml */.p)(text);
    const tasks = (0,formats_entry/* childrenAt */.jI)(root, 'tasks').flatMap((task) => [
        (0,facts/* script */.K$)('task', { ...((0,formats_entry.at)(task, 'cmds') ?? (0,formats_entry.at)(task, 'cmd') ?? task), line: task.line }, task.key),
        ...aliasesOf(task).map(({ value = '', line }) => (0,facts/* fact */.fK)('script', value, ['task'], (0,facts/* onLine */.Cl)(line))),
    ]);
    const includes = (0,formats_entry/* childrenAt */.jI)(root, 'includes').flatMap((include) => {
        const namespaces = [include.key, ...aliasesOf(include).map(({ value = '' }) => value)];
        const prefixes = (0,formats_entry.at)(include, 'flatten')?.value === 'true' ? [''] : namespaces.map((name) => `${name}:`);
        const place = (0,facts/* onLine */.Cl)(include.line, ((0,formats_entry.at)(include, 'taskfile') ?? include).value);
        return prefixes.map((prefix) => (0,facts/* fact */.fK)('script', prefix + facts/* UNLISTED */.ne, ['task'], place));
    });
    return [...tasks, ...includes];
}
function aliasesOf(entry) {
    return (0,formats_entry/* childrenAt */.jI)(entry, 'aliases');
}

;// CONCATENATED MODULE: ./src/code/manifests/terraform.ts



const BLOCK = /^(variable|output)[ \t]+"?([\w-]+)"?[ \t]*\{(.*\}[ \t]*$|[^]*?^\})/gm;
const DEFAULT = /(?:^ {0,4}|^\t)default\s*=\s*("(?:[^"\\\n]|\\.)*"|[\w.-]+)/m;
function readTerraform(text) {
    const lines = new text_lines/* Lines */.qo(text);
    return Array.from(text.matchAll(BLOCK), ({ 0: whole, 1: kind = '', 2: name = '', 3: body = '', index }) => {
        const [, written] = DEFAULT.exec(body) ?? [];
        return (0,facts/* fact */.fK)('config', name, [kind], {
            line: lines.position(index).line,
            endLine: lines.position(index + whole.length).line,
            value: written && (0,flow/* unquote */._)(written),
        });
    });
}

;// CONCATENATED MODULE: ./src/code/manifests/version-lines.ts

const FIRST_NUMBER = /^(?:[a-z]+-)?(?<value>v?\d[\w.]*)/gm;
/** The manifests whose versions can be picked out line by line, by the name of the file. */
const RULES = [
    [/^\.(nvmrc|node-version)$/, ['pin', FIRST_NUMBER, 'node']],
    ...['python', 'ruby', 'go', 'java', 'php', 'bun', 'terraform', 'swift'].map((tool) => [
        new RegExp(`^\\.${tool}-version$`),
        ['pin', FIRST_NUMBER, tool],
    ]),
    [/^\.tool-versions$/, ['pin', /^(?<name>[\w-]+)[ \t]+(?:[a-z]+-)?(?<value>\S+)/gm]],
    [/^rust-toolchain(\.toml)?$/, ['pin', /^(?:channel\s*=\s*["'])?(?<value>\d[\d.]*)/gm, 'rust']],
    [/^\.?clippy\.toml$/, ['minimum', /^msrv\s*=\s*["'](?<value>[\d.]+)/gm, 'rust']],
    [
        /^go\.mod$/,
        ['minimum', /^go[ \t]+(?<value>[\d.]+)/gm, 'go'],
        ['pin', /^toolchain[ \t]+go(?<value>[\d.]+)/gm, 'go'],
        ['dependency', /^(?:require)?[ \t]+(?<name>\S+)[ \t]+(?<value>v\S+)[ \t]*$/gm],
    ],
    [
        /\.gemspec$|^Gemfile$/,
        ['minimum', /required_ruby_version\s*=[^"'\n]*["'](?<value>[^"']+)/g, 'ruby'],
        ['pin', /^ruby[ (]["'](?<value>[^"']+)/gm, 'ruby'],
        [
            'dependency',
            /(?:add_(?:runtime_)?dependency|^gem)[ (]+["'](?<name>[\w-]+)["'],[ []*["'](?<value>[^"']+)/gm,
        ],
    ],
    [
        /^pom\.xml$/,
        [
            'minimum',
            /<(?:maven\.compiler\.(?:release|source)|java\.version|release|source)>(?:1\.)?(?<value>\d+)</g,
            'java',
        ],
        [
            'own',
            /<\/(?:modelVersion|parent)>\s*(?:<groupId>[^<]*<\/groupId>\s*)?<artifactId>(?<name>[^<]+)<\/artifactId>\s*(?:<packaging>\w+<\/packaging>\s*)?<version>(?<value>[^<]+)/g,
        ],
    ],
    [
        /\.gradle(\.kts)?$/,
        [
            'minimum',
            /(?:(?:source|target)Compatibility|options\.release(?:\.set)?)[ =("']+(?:JavaVersion\.VERSION_)?(?:1[._])?(?<value>\d+)/g,
            'java',
        ],
        ['pin', /(?:JavaLanguageVersion\.of|jvmToolchain)\((?<value>\d+)/g, 'java'],
    ],
    [
        /\.[cf]sproj$|^Directory\.Build\.props$/,
        ['minimum', /(?<=<TargetFrameworks?>[^<]{0,200})\bnet(?:coreapp)?(?<value>\d+\.\d)/g, 'dotnet'],
    ],
    [/^global\.json$/, ['pin', /"sdk"\s*:\s*\{[^{}]*?"version"\s*:\s*"(?<value>[^"]+)/g, 'dotnet']],
    [
        /^CMakeLists\.txt$/,
        ['minimum', /cmake_minimum_required\s*\(\s*VERSION\s+(?<value>\d+(?:\.\d+)*)/gi, 'cmake'],
    ],
    [/^mix\.exs$/, ['minimum', /\belixir:\s*"(?<value>[^"]+)/g, 'elixir']],
    [/^pubspec\.yaml$/, ['minimum', /^ +sdk: *["']?(?<value>[^"'\r\n]+)/gm, 'dart']],
    [/^Chart\.yaml$/, ['minimum', /^kubeVersion: *["']?(?<value>[^"'\r\n]+)/gm, 'kubernetes']],
    [/\.tf$/, ['minimum', /\brequired_version\s*=\s*"(?<value>[^"]+)/g, 'terraform']],
];
const FILES_WITH_VERSION_LINES = new RegExp(RULES.map(([file]) => file.source).join('|'));
function readVersionLines(text, fileName) {
    const [, ...rules] = RULES.find(([file]) => file.test(fileName)) ?? [undefined];
    return rules.flatMap((rule) => (0,facts/* versionsIn */.bS)((0,facts/* withoutComments */.fx)(text), ...rule));
}

;// CONCATENATED MODULE: ./src/code/manifests/index.ts



















/** By file name. */
const READERS = [
    [/^package\.json$/, package_json/* readPackageJson */.jJ],
    [/^deno\.jsonc?$/, package_json/* readDenoJson */.$0],
    [/^(GNUm|M|m)akefile$|\.mk$/, readMakefile],
    [/^\.?justfile$|\.just$/i, readJustfile],
    [/^taskfile(\.[\w-]+)?\.ya?ml$/i, readTaskfile],
    [/^noxfile\.py$/, readNoxfile],
    [/^tox\.ini$/, (text) => toxIniFacts(tolerantIni(text))],
    [/^tox\.toml$/, (text) => toxTomlFacts(tolerantToml(text))],
    [/^pyproject\.toml$/, readPyproject],
    [/^setup\.cfg$/, readSetupCfg],
    [/^setup\.py$/, readSetupPy],
    [/^requirements[\w-]*\.txt$/, readRequirements],
    [/^Cargo\.toml$/, readCargoToml],
    [/^composer\.json$/, readComposerJson],
    [/^\.?mise\.toml$/, readMise],
    [FILES_WITH_VERSION_LINES, readVersionLines],
    [/^action\.ya?ml$/, readAction],
    [/^\.?env(\.\w+)?\.(example|sample|template|dist|defaults)$|^[\w.-]+\.env$/, readDotenv],
    [/^(Docker|Container)file(\.(?!md$)[\w-]+)?$|\.[Dd]ockerfile$/, readDockerfile],
    [/^(docker-)?compose([.-][\w.-]+)?\.ya?ml$/, readCompose],
    [/\.tf$/, readTerraform],
];
const WORKFLOW = /(^|\/)\.(github|gitea|forgejo)\/workflows\/[^/]+\.ya?ml$/;
function readersOf(path) {
    if (WORKFLOW.test(path))
        return [readWorkflow];
    const name = (0,paths/* baseName */.Fl)(path);
    const readers = READERS.filter(([names]) => names.test(name)).map(([, read]) => read);
    return readers.length === 0 && maySetThings(path) ? [readSettings] : readers;
}
function isManifest(path) {
    return readersOf(path).length > 0;
}
/** A manifest of a known kind, as against a data file, which holds no scripts and no versions. */
function isKnownManifest(path) {
    return readersOf(path).some((read) => read !== readSettings);
}
/** The scripts, versions and settings in a manifest or a data file. */
async function manifestFacts(path, text) {
    const readings = readersOf(path).map(async (read) => (0,time_limit/* withinTimeLimit */.A)('reading it', () => read(text, (0,paths/* baseName */.Fl)(path))));
    return (await Promise.all(readings)).flat();
}


/***/ }),

/***/ 4875:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $0: () => (/* binding */ readDenoJson),
/* harmony export */   jJ: () => (/* binding */ readPackageJson),
/* harmony export */   oZ: () => (/* binding */ packageName)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9951);
/* harmony import */ var _formats_entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9203);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(685);




const ROLES = [
    ['engines', 'minimum'],
    ['peerDependencies', 'minimum'],
    ['volta', 'pin'],
    ['dependencies', 'dependency'],
    ['optionalDependencies', 'dependency'],
    ['devDependencies', 'development'],
];
function readPackageJson(text) {
    const root = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .strictJson */ .s)(text);
    const name = (0,_formats_entry_js__WEBPACK_IMPORTED_MODULE_2__.at)(root, 'name')?.value;
    const bin = (0,_formats_entry_js__WEBPACK_IMPORTED_MODULE_2__.at)(root, 'bin');
    const commands = bin?.value !== undefined && name ? [{ ...bin, key: (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(name) }] : (bin?.children ?? []);
    const manager = (0,_formats_entry_js__WEBPACK_IMPORTED_MODULE_2__.at)(root, 'packageManager');
    const [, tool, pinned] = /^(\w+)@([^+]+)/.exec(manager?.value ?? '') ?? [];
    return [
        ...(0,_formats_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .childrenAt */ .jI)(root, 'scripts').map((entry) => (0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .script */ .K$)('npm', entry)),
        ...commands.map(({ key, line }) => (0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .fact */ .fK)('command', key, [], (0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .onLine */ .Cl)(line))),
        ...(0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .version */ .rE)('own', name, (0,_formats_entry_js__WEBPACK_IMPORTED_MODULE_2__.at)(root, 'version')),
        ...(0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .version */ .rE)('pin', tool, manager && { ...manager, value: pinned }),
        ...ROLES.flatMap(([key, role]) => (0,_formats_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .childrenAt */ .jI)(root, key).flatMap((entry) => (0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .version */ .rE)(role, entry.key, entry))),
    ];
}
function packageName(text) {
    return (0,_formats_entry_js__WEBPACK_IMPORTED_MODULE_2__.at)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .tolerantJson */ .k)(text), 'name')?.value;
}
function readDenoJson(text) {
    const root = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .tolerantJson */ .k)(text);
    return [
        ...(0,_formats_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .childrenAt */ .jI)(root, 'tasks').map((entry) => (0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .script */ .K$)('deno', entry)),
        ...(0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .version */ .rE)('own', (0,_formats_entry_js__WEBPACK_IMPORTED_MODULE_2__.at)(root, 'name')?.value, (0,_formats_entry_js__WEBPACK_IMPORTED_MODULE_2__.at)(root, 'version')),
    ];
}


/***/ }),

/***/ 8884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   RP: () => (/* binding */ valueOf)
/* harmony export */ });
const STRING_TYPE = /^(\w+_)?string(_literal)?$|^(char|character|rune)_literal$|^simple_symbol$/;
const QUOTED = /^(?:[a-zA-Z]{0,2}|@)(#*)("""|'''|["'`])([^]*)\2\1$/;
const INTERPOLATION = /interpolation|substitution|expansion|variable_name/;
const SCALAR = /^([-+]?\.?\d[\w.]*|true|false|null|nil|none|nullptr|undefined)$/i;
const MAX_VALUE_LENGTH = 200;
/** The lines of a fact: from the one with its name to the last of its declaration. */
function linesOf(name, declaration = name) {
    const line = name.startPosition.row + 1;
    return { line, endLine: Math.max(line, declaration.endPosition.row + 1) };
}
/** The text between the quotes of a string literal with nothing interpolated, in any language. */
function stringOf(node) {
    if (!node || !STRING_TYPE.test(node.type))
        return undefined;
    if (node.type === 'simple_symbol')
        return node.text.slice(1);
    if (node.namedChildren.some((child) => INTERPOLATION.test(child.type)))
        return undefined;
    return QUOTED.exec(node.text)?.[3];
}
/** The `value` of a fact that this expression initialises. Long and multi-line ones are left out. */
function valueOf(node) {
    if (!node || node.endIndex - node.startIndex > MAX_VALUE_LENGTH)
        return {};
    const { text } = node;
    if (text.includes('\n'))
        return {};
    const string = stringOf(node);
    if (string !== undefined)
        return { value: string };
    return SCALAR.test(text) ? { value: text } : { value: text, computed: true };
}


/***/ }),

/***/ 7881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Dy: () => (/* binding */ isHandWritten),
  dg: () => (/* binding */ mayBeProgram),
  Xo: () => (/* binding */ mayHaveFacts),
  MH: () => (/* binding */ readFacts)
});

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/code/file-roles.ts
var file_roles = __webpack_require__(2563);
// EXTERNAL MODULE: ./src/code/grammars.ts
var grammars = __webpack_require__(6647);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
;// CONCATENATED MODULE: ./src/code/interfaces/facts.ts


function internalIf(isInternal, fact) {
    return isInternal ? { ...fact, internal: true } : fact;
}
function identityOf({ kind, owner, name }) {
    return `${kind}\0${owner.join('\0')}\0\0${name}`;
}
/** A public fact is better than an internal one, and then the plainer value is. */
function rank({ internal, value, computed }) {
    return (internal ? 0 : 4) + (value === undefined ? 0 : 2) + (computed ? 0 : 1);
}
/** The best fact for each owner and name. */
function merged(facts) {
    return [...(0,collections/* groupBy */.$z)(facts, identityOf).values()].map((same) => {
        const best = same.reduce((leader, fact) => (rank(fact) > rank(leader) ? fact : leader));
        if (same.every((fact) => rank(fact) < rank(best) || fact.value === best.value))
            return best;
        // Were one of several values kept, reordering the code would seem to change it.
        const unsettled = { ...best };
        delete unsettled.value;
        delete unsettled.computed;
        return unsettled;
    });
}
function kebabCase(name) {
    return (0,strings/* wordsOf */.Z9)(name).join('-');
}
/** Writes a name in the style of `example`, which is the name of a style such as `camelCase`. */
function inStyle(name, example) {
    const words = (0,strings/* wordsOf */.Z9)(name);
    const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
    if (example === 'PascalCase')
        return capitalised.join('');
    if (example === 'camelCase')
        return [...words.slice(0, 1), ...capitalised.slice(1)].join('');
    const separator = /[-_]/.exec(example)?.[0];
    const joined = separator ? words.join(separator) : name;
    return example === example.toUpperCase() ? joined.toUpperCase() : joined.toLowerCase();
}

;// CONCATENATED MODULE: ./src/code/interfaces/flag-spellings.ts
const FLAG = /^--?(\[no-\])?([a-zA-Z?][\w.-]*|\d[a-z][\w-]*)$/;
const PLACEHOLDER = /<[^>]*>|\[(?!no-\])[^\]]*\]|=\S*|(?<=\s)[A-Z][A-Z_,]*\b|\.\.\./g;
const MAX_LENGTH = 200;
/** The flags of a text such as `-o, --output <file>` or `--color/--no-color`; none if it holds anything else. */
function spellingsIn(text) {
    if (!text?.trimStart().startsWith('-') || text.length > MAX_LENGTH)
        return [];
    const words = text.replace(PLACEHOLDER, ' ').match(/[^\s,|/]+/g) ?? [];
    if (!words.every((word) => FLAG.test(word)))
        return [];
    return words.flatMap((word) => word.includes('[no-]') ? [word.replace('[no-]', ''), word.replace('[no-]', 'no-')] : word);
}
/** For libraries that take names without dashes. */
function dashed(name) {
    return name.length === 1 ? `-${name}` : `--${name}`;
}

;// CONCATENATED MODULE: ./src/code/interfaces/config-fields.ts



const KEY_TAGS = ['json', 'yaml', 'toml', 'mapstructure', 'koanf', 'hcl', 'ini'];
const NAMES_KEY = /^(JsonProperty(Name)?|JsonAlias|SerializedName|YamlMember)$/;
/** The names under which the fields of a type are read from a file, a variable or a flag. */
function configFieldsIn(outline) {
    if (outline.grammar === 'go')
        return outline.all('field').flatMap(tagged);
    if (outline.grammar === 'rust')
        return outline.all('field').flatMap(serdeKeys);
    return outline.calls(NAMES_KEY).flatMap(({ target, args, items }) => {
        const given = args[0] ?? items.find(({ name }) => /^(value|Alias|PropertyName)$/.test(name))?.value;
        return target && given ? given.strings.map((name) => keyOf(target, name, target.value)) : [];
    });
}
function keyOf(field, name, value) {
    const owner = [];
    for (let outer = field.parent; outer; outer = outer.kind === 'type' ? undefined : outer.parent) {
        // A struct that is declared in place goes by the key of its field.
        const key = outer.kind === 'field' ? keysOf(tagsOf(outer))[0] : undefined;
        if (outer.kind === 'type' || outer.kind === 'field')
            owner.unshift(key ?? outer.name);
    }
    const type = field.node.childForFieldName('type')?.text ?? '';
    const base = type.includes('{') ? undefined : /(\w+)\W*$/.exec(type)?.[1];
    return { ...field.fact('config', name, owner, value), ...(base !== undefined && { bases: [base] }) };
}
function tagsOf({ children }) {
    const tag = children.findLast(({ kind }) => kind === 'string')?.text ?? '';
    return new Map([...tag.matchAll(/([\w-]+):"([^"]*)"/g)].map(([, key = '', value = '']) => [key, value]));
}
function keysOf(tags) {
    return (0,collections/* unique */.Am)(KEY_TAGS.flatMap((tag) => /^\w[^,]*/.exec(tags.get(tag) ?? '') ?? []));
}
function tagged(field) {
    const tags = tagsOf(field);
    const value = tags.get('default') ?? tags.get('envDefault') ?? tags.get('env-default');
    const names = (...keys) => keys.flatMap((key) => /^\w[\w.-]*/.exec(tags.get(key) ?? '') ?? []);
    const facts = [
        ...keysOf(tags).map((name) => keyOf(field, name)),
        ...names('env', 'envconfig').map((name) => field.fact('env', name)),
        ...names('long', 'short').map((name) => field.fact('flag', dashed(name))),
    ];
    return value === undefined ? facts : facts.map((fact) => ({ ...fact, value }));
}
function serdeKeys(field) {
    const type = field.closest('type');
    if (!type?.annotations.some(({ text }) => /\b(Des|S)erialize\b/.test(text)))
        return [];
    const settings = ({ annotations }, key) => annotations.flatMap((annotation) => (annotation.name === 'serde' ? annotation.entries(key) : []));
    const strings = (element, key) => settings(element, key).flatMap(({ text }) => /"(.*?)"/.exec(text)?.[1] ?? []);
    if (settings(field, /^(skip|flatten)$/).length > 0)
        return [];
    const [style] = strings(field.parent ?? type, /^rename_all$/);
    const declared = field.nameNode?.text.replace(/^r#/, '') ?? '';
    const [name = style ? inStyle(declared, style) : declared] = strings(field, /^rename$/);
    return [name, ...strings(field, /^alias$/)].map((each) => keyOf(field, each));
}

// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
;// CONCATENATED MODULE: ./src/code/interfaces/embedded-yaml.ts

const ENTRY = /^(\s*(?:- )?)([a-zA-Z_][\w.-]*):(?:\s+(.*))?$/;
const FILLER = /^\s*(#|- |---|$)/;
const SCALAR = /^(?:(["'])(.*?)\1|([^#|>[{&*].*?))\s*(?:\s#.*)?$/;
const MIN_KEYS = 2;
const MAX_VALUE_LENGTH = 200;
/** The keys of a multi-line string, if all of it reads as YAML. */
function embeddedYamlIn(literal, holder) {
    const facts = [];
    const open = [];
    let blockIndent = Infinity;
    const body = literal.string ?? literal.text.replace(/^`|`$|\w+\s*$/g, '');
    for (const [index, text] of (0,lines/* splitLines */.uz)(body.replace(/^\\(?=\r?\n)/, '')).entries()) {
        if (text.search(/\S|$/) > blockIndent)
            continue;
        const [, lead = '', name, rest = ''] = ENTRY.exec(text) ?? [];
        if (name === undefined) {
            if (FILLER.test(text))
                continue;
            return [];
        }
        const indent = lead.length;
        blockIndent = /^[|>]/.test(rest) ? indent : Infinity;
        while ((open.at(-1)?.indent ?? -1) >= indent)
            open.pop();
        const scalar = rest.length > MAX_VALUE_LENGTH ? null : SCALAR.exec(rest);
        const value = scalar?.[2] ?? scalar?.[3];
        const line = literal.node.startPosition.row + 1 + index;
        const owner = [...holder, ...open.map((key) => key.name)];
        facts.push({ kind: 'config', name, owner, line, endLine: line, ...(value !== undefined && { value }) });
        open.push({ indent, name });
    }
    return facts.length >= MIN_KEYS ? facts : [];
}

;// CONCATENATED MODULE: ./src/code/interfaces/config-keys.ts



const SETTINGS_HOLDER = /default|opt(ion)?s|conf(ig|$)|cfg|settings|schema/i;
const KEY = /^[a-zA-Z_$@][\w$@./:-]*$/;
const MAX_KEYS = 500;
const MAX_ROWS = 100;
/** The keys of map and struct literals, each under the path that leads to it. */
function configKeysIn(outline) {
    const places = new Map();
    const placeIn = (outer) => outer
        ? (0,collections/* cached */.PO)(places, outer, () => enter(outer, placeIn))
        : { owner: [], internal: false, isDeclared: false };
    const keys = outline.all('pair').flatMap((pair) => {
        const place = placeIn(pair.parent);
        if (!place || !isKey(outline, pair, place))
            return [];
        return internalIf(place.internal, pair.fact('config', pair.name, place.owner, defaultOf(pair.value)));
    });
    const embedded = outline.all('string').flatMap((literal) => {
        const place = literal.text.includes('\n') ? placeIn(literal.parent) : undefined;
        if (!place || (literal.parent?.kind !== 'binding' && !SETTINGS_HOLDER.test(place.owner.join())))
            return [];
        return embeddedYamlIn(literal, place.owner).map((fact) => internalIf(place.internal, fact));
    });
    return [...keys, ...embedded];
}
/** The place of what is directly inside `element`; none in a data table. */
function enter(element, placeIn) {
    const { kind, children, parent } = element;
    const outer = placeIn(parent);
    if (kind === 'annotation' || !outer)
        return undefined;
    if (kind === 'collection') {
        return children.length > (children[0]?.kind === 'pair' ? MAX_KEYS : MAX_ROWS) ? undefined : outer;
    }
    if (kind === 'pair')
        return element.name ? { ...outer, owner: [...outer.owner, element.name] } : outer;
    if (kind !== 'binding' && kind !== 'function' && kind !== 'field')
        return outer;
    // A function without a name goes by the variable or the function around it.
    const name = nameOfHolder(element) || (outer.owner.at(-1) ?? '');
    const isLocal = kind === 'function' || element.closest('function') !== undefined;
    return {
        owner: name ? [name] : [],
        internal: isLocal && !SETTINGS_HOLDER.test(name),
        isDeclared: !isLocal,
    };
}
/** `fn default()` says nothing without the type it is for. */
function nameOfHolder({ name, kind, parent }) {
    return kind === 'function' && name === 'default' && parent?.kind === 'type'
        ? `${parent.name}::default`
        : name;
}
function isKey({ grammar }, pair, place) {
    if (!KEY.test(pair.name))
        return false;
    // `module.exports = { parse }` lists declarations, not settings.
    if (place.owner.join() === 'exports' && (pair.value?.kind ?? 'function') === 'function')
        return false;
    if (pair.parent?.kind === 'call')
        return place.isDeclared || pair.parent.name === 'dict';
    // In these languages a key without quotes is a variable.
    return (grammar !== 'python' && grammar !== 'php') || /^["']/.test(pair.text);
}
/** The value itself or, where it describes a setting, the default that it gives. */
function defaultOf(value) {
    if (value?.kind === 'function')
        return undefined;
    for (let call = value; call?.kind === 'call'; call = call.previous) {
        const given = call.name === 'default' ? call.args[0] : call.option(/^default$/);
        if (given)
            return given;
    }
    if (value?.kind !== 'collection' || !value.children.some(({ kind }) => kind === 'pair'))
        return value;
    return value.children.find(({ kind, name }) => kind === 'pair' && /^default(_?value)?$/i.test(name))?.value;
}

;// CONCATENATED MODULE: ./src/code/interfaces/fallbacks.ts
const OR = /^(?:,\s*10(?=\)))?[\s)]*(\|\|=?|\?\?=?|\?:|or\b)/;
const IF_UNSET = /^\s*(?:===?\s*(?:undefined|null|'undefined'|"undefined")|(!==?)\s*(?:undefined|null))\s*\?(?![?.])/;
const CONDITION = /(?:\b(?:if|elif|while|unless|not)[\s(]*|!|&&\s*\(?|\band\s+\(?)$/;
const UNWRAP = /^(unwrap_or|unwrap_or_else|orElse)$/;
const WINDOW = 80;
/** What the code uses when the expression in this span has no value: the `3000` of `port || 3000`. */
function fallbackOf(outline, start, end) {
    const after = outline.text.slice(end, end + WINDOW);
    const or = OR.exec(after);
    const match = or ?? IF_UNSET.exec(after);
    if (!match)
        return undefined;
    const operatorEnd = end + match[0].length;
    const operator = outline.at(operatorEnd - 1, operatorEnd);
    let expression = operator.node.parent;
    if (!or)
        return operator.elementOf(expression?.childForFieldName(match[1] ? 'alternative' : 'consequence') ?? null);
    const before = outline.text.slice(Math.max(0, start - WINDOW), Math.min(start, expression?.startIndex ?? start));
    if (CONDITION.test(before))
        return undefined;
    // In `a || b || 3`, the default is the last operand.
    while (expression &&
        /^\s*(\|\||\?\?|or\b)/.test(outline.text.slice(expression.endIndex, expression.endIndex + WINDOW))) {
        expression = expression.parent;
    }
    return operator.elementOf(expression?.lastNamedChild ?? null);
}
/** The default of a look-up such as `get('port', 3000)`, however it is given. */
function defaultOfLookup(outline, call) {
    const given = call.option(/^(default|fallback)/i) ?? call.args[1];
    if (given)
        return given.kind === 'function' ? undefined : given;
    const unwrap = call.chain.find(({ name }) => UNWRAP.test(name));
    if (!unwrap)
        return fallbackOf(outline, call.start, call.end);
    // Rust wraps the text in a closure or a conversion: `|_| "info".into()`.
    let [inner] = unwrap.args;
    while (inner?.children.length === 1 && /^(|into|to_string|to_owned|from)$/.test(inner.name))
        [inner] = inner.children;
    return inner?.kind === 'function' ? undefined : inner;
}
/** The keys that destructuring takes from each expression that `source` matches. */
function destructuredFrom(outline, source) {
    return outline.all('destructuring').flatMap((pattern) => {
        const after = outline.text.slice(pattern.end, pattern.end + WINDOW);
        const from = /^\s*(?::[^=;\n]+)?=\s*([\w$.#?]*\w)(?![\w$.([])/.exec(after)?.[1];
        if (from === undefined || !source.test(from))
            return [];
        return pattern.items.flatMap((key) => {
            const name = /^["']?([\w$-]+)/.exec(key.text)?.[1];
            const assignment = key.node.childForFieldName('value') ?? key.node;
            return name
                ? [{ key, name, from, fallback: key.elementOf(assignment.childForFieldName('right')) }]
                : [];
        });
    });
}

;// CONCATENATED MODULE: ./src/code/interfaces/env.ts


const VARIABLE = /^[A-Z][A-Z\d_]+$/;
const ANY_CASE = /^[A-Za-z_]\w*$/;
const PROPERTY = /\b(?:(process\.env|meta\.env|Bun\.env|os\.environ|_?ENV)|_?env|environ|_SERVER)(?:\??\.(\w+)\b(?!\()|(?:\?\.)?\[\s*["'](\w+)["']\s*\])/g;
const MEMBERSHIP = /\bin (?:os\.environ|process\.env)\b/g;
// The arguments of a Rust macro are not parsed, so a call among them is found by its text.
const IN_MACRO = /\benv::var(?:_os)?\("(\w+)"/g;
const ENVIRONMENT = /(^|[.:\s])(env|environ|ENV|[gG]etenv\(\))$/;
const ACCESSOR = /^(get|fetch|pop|setdefault|has|key|var|var_os|getOrDefault|str|int|bool|list|float)$/;
const STANDARD_LOOKUP = /^(getenv|LookupEnv|GetEnvironmentVariable)$/i;
const ENV_KEY = /^(env|env_?vars?|env_?name|env_?key)$/i;
function envIn(outline) {
    if (!/env|_SERVER/i.test(outline.text))
        return [];
    return [
        ...properties(outline),
        ...destructuredFrom(outline, ENVIRONMENT)
            .filter(({ name, from }) => from.includes('.env') || VARIABLE.test(name))
            .map(({ key, name, fallback }) => key.fact('env', name, [], fallback)),
        ...outline.calls(/env/i).flatMap((call) => helperCall(outline, call)),
        ...outline
            .calls(ACCESSOR)
            .flatMap((call) => (ENVIRONMENT.test(call.receiver) ? lookup(outline, call) : [])),
        ...declarations(outline),
        ...prefixed(outline),
    ];
}
function properties(outline) {
    const reads = outline.matches(PROPERTY).flatMap(({ 0: text, 1: standard, 2: member, 3: key, index }) => {
        const name = member ?? key ?? '';
        const isVariable = VARIABLE.test(name) || (standard !== undefined && (!member || standard.endsWith('.env')));
        const end = index + text.length;
        return isVariable ? outline.at(index, end).fact('env', name, [], fallbackOf(outline, index, end)) : [];
    });
    const tests = outline.matches(MEMBERSHIP).flatMap(({ index }) => {
        const name = /["'](\w+)["'] (?:not )?$/.exec(outline.text.slice(Math.max(0, index - 100), index))?.[1];
        return name ? outline.at(index, index + 1).fact('env', name) : [];
    });
    const calls = outline
        .matches(IN_MACRO)
        .map(({ 1: name = '', index }) => outline.at(index, index + 1).fact('env', name));
    return [...reads, ...tests, ...calls];
}
function lookup(outline, call) {
    const [first] = call.args;
    const name = outline.resolve(first)?.string ?? '';
    const isSure = call.receiver !== 'env' || call.name.startsWith('var');
    if (!first || !(isSure ? ANY_CASE : VARIABLE).test(name))
        return [];
    return [first.fact('env', name, [], defaultOfLookup(outline, call))];
}
function helperCall(outline, call) {
    if (STANDARD_LOOKUP.test(call.name))
        return lookup(outline, call);
    const words = (0,strings/* wordsOf */.Z9)(call.name);
    if (!words.some((word) => /env(s|vars?|iron(ment)?)?$/.test(word)) || words.includes('prefix'))
        return [];
    const isWrite = /^(set|unset|put|bind|remove|with)/i.test(call.name) || (call.name === 'env' && call.receiver !== '');
    const index = call.args.findIndex((arg) => VARIABLE.test(outline.resolve(arg)?.string ?? ''));
    const fallback = index === 0 && !isWrite ? defaultOfLookup(outline, call) : undefined;
    // Later arguments of a look-up are its default, which may be in upper case as well.
    const names = /^(bind|EnvVars)/i.test(call.name) ? call.args : call.args.slice(index, index + 1);
    return names.flatMap((arg) => {
        const name = outline.resolve(arg)?.string ?? '';
        return VARIABLE.test(name) ? arg.fact('env', name, [], fallback) : [];
    });
}
/** `envvar="X"` on an option, in any of its spellings. */
function declarations(outline) {
    const pairs = [
        ...outline.all('pair').filter(({ name }) => ENV_KEY.test(name)),
        ...(outline.grammar === 'rust' ? outline.calls(/^(arg|clap|structopt)$/) : [])
            .filter(({ target }) => target)
            .flatMap((call) => call.entries(ENV_KEY).map((pair) => Object.assign(pair, { target: call.target }))),
    ];
    return pairs.flatMap((pair) => {
        const names = outline.resolve(pair.value)?.strings ?? [pair.target?.name.toUpperCase() ?? ''];
        return names.filter((name) => VARIABLE.test(name)).map((name) => pair.fact('env', name));
    });
}
/** Variables that a settings library derives from a prefix and a key, and that no code spells out. */
function prefixed(outline) {
    const variable = (at, name) => at.fact('env', name.replace(/[-.]/g, '_').toUpperCase());
    const prefix = outline.calls(/^SetEnvPrefix$/)[0]?.args[0]?.string;
    const keys = prefix ? outline.calls(/^(Get[A-Z]\w*|SetDefault|BindEnv|BindPFlag)$/) : [];
    const settings = outline.text.includes('BaseSettings') ? outline.all('type') : [];
    return [
        ...keys.flatMap(({ receiver, args: [key] }) => key?.string && /^(viper|v)$/.test(receiver) ? variable(key, `${prefix ?? ''}_${key.string}`) : []),
        ...settings
            .filter(({ text }) => /^class \w+\(.*BaseSettings/.test(text))
            .flatMap(({ text, children }) => {
            const start = /\benv_prefix\s*=\s*["'](\w*)/.exec(text)?.[1] ?? '';
            const fields = children.filter((child) => child.kind === 'binding' && /^[a-z]\w*\s*:/i.test(child.text));
            return fields.map((field) => variable(field, start + field.name));
        }),
    ];
}

;// CONCATENATED MODULE: ./src/code/interfaces/command-tree.ts


const DECLARES = /^(command|Command|add_parser|createCommand)$/;
const ATTACHES = /^(add_?command|add_typer|subcommands?)$/i;
const ALIASES = /^(visible_)?alias(es)?$/i;
const PROGRAM = /^(program|cli|app|main|run)$|root/i;
const COMMAND_NAME = /^[a-zA-Z][\w:.-]*(?=$|[\s|])/;
/** The subcommands that a file declares, and which of them each piece of code belongs to. */
class CommandTree {
    outline;
    names = new Map();
    /** The call that adds each variable or function to its parent command. */
    attachments = new Map();
    paths = new Map();
    constructor(outline) {
        this.outline = outline;
        for (const call of outline.calls(ATTACHES)) {
            for (const { text } of call.args)
                this.attachments.set(/\w*/.exec(text)?.[0] ?? '', call);
        }
        const candidates = [
            ...outline.calls(/^(command|Command|group|add_parser|createCommand|new|with_name|Typer)$/),
            ...outline
                .all('pair')
                .flatMap(({ name, parent }) => (/^(Use|Name|command)$/.test(name) && parent) || []),
        ];
        for (const candidate of candidates) {
            const name = COMMAND_NAME.exec(this.declaredName(candidate) ?? '')?.[0];
            if (name)
                this.names.set(candidate.target ?? candidate, name);
        }
    }
    facts() {
        return [...this.names].flatMap(([command, name]) => {
            const declaration = command.annotations.find((it) => /^(command|group)$/i.test(it.name)) ?? command;
            const chain = returnsParent(command) ? [] : command.chain.slice(1);
            const end = chain.findIndex((call) => this.names.has(call));
            const own = end < 0 ? chain : chain.slice(0, end);
            const aliases = [
                ...(declaration.option(ALIASES)?.strings ?? []),
                ...own.flatMap((call) => ALIASES.test(call.name) ? call.args.flatMap(({ strings }) => strings) : []),
            ];
            const hidden = declaration.option(/^(hidden|noHelp)$/i) ?? own.find((call) => call.name === 'hide')?.args[0];
            const at = declaration.option(/^(Use|name|command)$/i) ?? declaration.args[0] ?? command;
            const owner = this.pathOf(command).slice(0, -1);
            return [name, ...aliases].map((each) => internalIf(/^true$/i.test(hidden?.text ?? ''), at.fact('command', each, owner)));
        });
    }
    /** The path of the subcommand that this element is, or is part of. */
    pathOf(element) {
        if (!element)
            return [];
        const known = this.paths.get(element);
        if (known)
            return known;
        // Ends the search when definitions refer to each other.
        this.paths.set(element, []);
        const name = this.names.get(element);
        const above = this.pathAbove(element);
        const path = name ? [...above, name] : above;
        this.paths.set(element, path);
        return path;
    }
    pathAbove(element) {
        const attachment = this.names.has(element) ? this.attachmentOf(element) : undefined;
        if (attachment)
            return this.pathOf(attachment);
        if (element.target)
            return this.pathOf(element.target);
        const decorator = element.annotations.find(({ name }) => /^(command|group|callback)$/.test(name));
        if (decorator)
            return this.pathOfVariable(decorator) ?? [];
        if (element.kind !== 'call')
            return this.pathOf(element.parent);
        if (element.previous)
            return this.pathOfResult(element.previous);
        return this.pathOfVariable(element) ?? this.pathOf(element.chain.at(-1)?.parent);
    }
    pathOfResult(element) {
        const path = this.pathOf(element);
        return this.names.has(element) && returnsParent(element) ? path.slice(0, -1) : path;
    }
    pathOfVariable(call) {
        const definition = this.outline.definitionOf(/\w*$/.exec(call.receiver)?.[0] ?? '', call);
        return definition && this.pathOfResult((definition.kind === 'binding' && definition.value) || definition);
    }
    attachmentOf(command) {
        if (command.kind === 'call' && DECLARES.test(command.name) && command.receiver)
            return undefined;
        return holdersOf(command).flatMap((name) => this.attachments.get(name) ?? [])[0];
    }
    isProgram(command) {
        if (this.attachmentOf(command) || ATTACHES.test(command.chain.at(-1)?.closest('call')?.name ?? ''))
            return false;
        if (this.outline.grammar === 'rust')
            return true;
        return holdersOf(command).some((name) => {
            const runs = `(?<!def |func |function )\\b${(0,strings/* escapeRegExp */.Nt)(name)}(\\(\\)$|\\.(Execute|parse|Run\\())`;
            return PROGRAM.test(name) || new RegExp(runs, 'm').test(this.outline.text);
        });
    }
    declaredName(element) {
        const { outline } = this;
        const { name, target } = element;
        const given = outline.resolve(element.option(/^(Use|name|command)$/i) ?? element.args[0]);
        const written = given?.strings[0];
        if (element.kind === 'collection')
            return this.isCommandLiteral(element) ? written : undefined;
        if (target) {
            const hasParent = /^[a-z]/.test(name) && !/^(\w*click|)$/.test(element.receiver);
            if (!/^(command|group)$/i.test(name) || (!hasParent && this.isProgram(target)))
                return undefined;
            if (target.kind === 'type' && target.text.includes('void main('))
                return undefined;
            return written ?? kebabCase(target.name);
        }
        if (name === 'Typer')
            return this.attachmentOf(element)?.option(/^name$/)?.string ?? written;
        if (name === 'command' || name === 'add_parser')
            return element.receiver && outline.grammar !== 'java' ? written : undefined;
        if (outline.grammar === 'go')
            return name === 'Command' && outline.text.includes('kingpin') ? written : undefined;
        if (element.receiver.endsWith('SubCommand'))
            return written;
        const isConstructor = DECLARES.test(name) || /\b(Command|App)$/.test(element.receiver);
        return isConstructor && /clap|commander|CommandLine/.test(outline.text) && !this.isProgram(element)
            ? written
            : undefined;
    }
    isCommandLiteral(literal) {
        if (literal.option(/^command$/))
            return literal.entries(/^(describe|builder|handler)$/).length > 0;
        const type = literal.name || (literal.parent?.kind === 'collection' ? literal.parent.name : '');
        if (!/^(cobra|cli|ffcli)\.Command$/.test(type))
            return false;
        return literal.closest('collection') !== undefined || !this.isProgram(literal);
    }
}
/** With a description as its second argument, `.command()` returns the parent and not the new command. */
function returnsParent({ kind, name, args }) {
    return kind === 'call' && name === 'command' && args.length > 1 && args[1]?.kind !== 'collection';
}
/** The names by which other code can refer to a command: its variable, and the function that makes it. */
function holdersOf(command) {
    if (command.kind === 'function' || command.kind === 'type')
        return [command.name];
    const holder = (command.chain.at(-1) ?? command).parent;
    if (holder?.kind !== 'binding' && holder?.kind !== 'function')
        return [];
    const maker = holder.kind === 'binding' ? holder.closest('function') : undefined;
    const isReturned = maker && new RegExp(`return ${holder.name}\\b`).test(maker.text);
    return [holder.name, isReturned ? maker.name : ''].filter(Boolean);
}

;// CONCATENATED MODULE: ./src/code/interfaces/flag-calls.ts

const TAKES_SPELLINGS = /^((required|help|create|add|version|password|confirmation)?_?option|add_argument|add_flag|on(_tail|_head)?|version|Parameter)$/i;
const GO_FLAG = /^(Bool|String|U?[iI]nt\d*|Float\d+|Duration|Count|IP\w*?|Bytes\w*?|Text|Func|)(?:Slice|Array|To[A-Z][a-z]+\d*|Func)?(Var)?(PF?)?$/;
const BUILDER_NAME = /^(long|short|(visible_)?(short_)?alias(es)?)$/i;
/** Flags that a call or an annotation declares. */
function flagsInCalls(outline) {
    const flags = outline.calls(TAKES_SPELLINGS).flatMap((call) => spelledOut(outline, call));
    if (outline.grammar === 'go')
        flags.push(...goFlags(outline));
    if (outline.grammar === 'go' || outline.grammar === 'rust')
        flags.push(...built(outline));
    if (outline.grammar === 'rust')
        flags.push(...builtInMacros(outline));
    return flags;
}
function spelledOut(outline, call) {
    // The parameters of a command function are read with their names and defaults.
    if (call.kind === 'call' && call.parent?.kind === 'parameter')
        return [];
    const lists = [...call.args, call.option(/^(names|aliases|name)$/)].flatMap((arg) => outline.resolve(arg) ?? []);
    const names = lists.flatMap(({ strings }) => strings.flatMap(spellingsIn));
    const at = call.args[0] ?? call;
    if (names.length === 0)
        return [];
    if (call.option(/^action$/)?.text.endsWith('BooleanOptionalAction')) {
        names.push(...names.filter((name) => name.startsWith('--')).map((name) => `--no-${name.slice(2)}`));
    }
    const builder = /^(Option|createOption)$/.test(call.name) ? call.chain.slice(1) : [];
    return [
        { names, at, declaration: call, builder, value: call.target?.value ?? positionalDefault(outline, call) },
    ];
}
/** The default follows the description, or the function that parses the value. */
function positionalDefault({ grammar }, { name, args }) {
    const last = /script|tsx/.test(grammar) && /^(option|requiredOption)$/.test(name) ? args.slice(2).at(-1) : undefined;
    const isParser = args.length === 3 && /^(\/|(?!true|false|null)[A-Z]?[a-z][\w.]*$)/.test(last?.text ?? '');
    return isParser || last?.kind === 'function' ? undefined : last;
}
function goFlags(outline) {
    const hidden = outline
        .calls(/^Mark(Hidden|Deprecated)$/)
        .map(({ args }) => outline.resolve(args[0])?.string);
    return outline.calls(GO_FLAG).flatMap((call) => {
        if (!/flag|^(fs?|pf|set)$/i.test(call.receiver))
            return [];
        const [, type = '', pointer, shorthand] = GO_FLAG.exec(call.name) ?? [];
        if (!pointer && !shorthand && call.args.length === 4) {
            return shortThenLong(call);
        }
        const [at, ...rest] = call.args.slice(pointer ? 1 : 0);
        const name = outline.resolve(at)?.string;
        if (!at || !name || rest.length === 0)
            return [];
        const short = shorthand ? outline.resolve(rest.shift())?.string : undefined;
        const value = rest.length === 2 && !call.name.includes('Func') && type ? rest[0] : undefined;
        const names = short ? [`--${name}`, `-${short}`] : [`--${name}`];
        return { names, at, declaration: call, value, hidden: hidden.includes(name) };
    });
}
/** `String(&path, "p", "path", "help")`, where either name may be empty. */
function shortThenLong(call) {
    const [short, long] = call.args.slice(1).map(({ string }) => string);
    return {
        names: [short && `-${short}`, long && `--${long}`].flatMap((name) => (name ? [name] : [])),
        at: call,
        declaration: call,
    };
}
/** Rust leaves the arguments of a macro such as `vec![]` unparsed, so only the names are read there. */
function builtInMacros(outline) {
    return outline.all('string').flatMap((at) => {
        if (at.parent?.name !== 'vec' || !at.string)
            return [];
        const method = /\.(\w+)\($/.exec(outline.text.slice(Math.max(0, at.start - 30), at.start))?.[1];
        return BUILDER_NAME.test(method ?? '') ? { names: [dashed(at.string)], at, declaration: at } : [];
    });
}
/** `Arg::new("x").long("x")`, `arg!(-x --extra)` and `app.Flag("x", "help").Short('x')`. */
function built(outline) {
    return outline.calls(/^(new|with_name|from_usage|arg|Flag)$/).flatMap((call) => {
        const usage = /^(?:clap::)?arg!\s*\((?:\w+:)?([^]*)\)$/.exec(call.previous || call.children.some(({ kind }) => kind === 'call') ? '' : call.text)?.[1];
        const isKingpin = call.name === 'Flag' && call.args.length === 2;
        if (usage === undefined && !isKingpin && (call.previous || !/\bArg$/.test(call.receiver)))
            return [];
        const builder = call.chain.slice(1);
        const naming = builder.filter(({ name }) => BUILDER_NAME.test(name));
        const given = [...(isKingpin ? call.args.slice(0, 1) : []), ...naming.flatMap(({ args }) => args)];
        const written = usage ?? (call.name === 'from_usage' ? call.args[0]?.string : '') ?? '';
        const names = [
            ...(written
                .replace(/--"([\w-]+)"/, '--$1')
                .split(/["']/)[0]
                ?.match(/(?<![\w-])--?\w[\w-]*/g) ?? []),
            ...given
                .flatMap((arg) => outline.resolve(arg)?.strings ?? [])
                .map((name) => dashed(name.replace(/^-+/, ''))),
        ];
        const long = naming.find(({ name }) => name === 'long')?.args[0];
        return { names, at: long ?? given[0] ?? call, declaration: call, builder };
    });
}

;// CONCATENATED MODULE: ./src/code/interfaces/flag-fields.ts


const CLAP = /^(arg|clap|structopt|command)$/;
/** Flags that take their names from the fields of a struct or the parameters of a function. */
function flagsInFields(outline) {
    if (outline.grammar === 'rust')
        return outline.all('field').flatMap((field) => derived(outline, field));
    return /\btyper\b/.test(outline.text) ? outline.all('parameter').flatMap(typerOption) : [];
}
/** The variants of an enum that derives `Subcommand`. */
function variantCommandsIn(outline) {
    return subcommandVariants(outline).flatMap((variant) => {
        const owner = pathOfType(outline, variant.parent);
        const isHidden = settingsOf(variant, /^hide$/).length > 0;
        return [commandName(variant), ...aliasesOf(variant)].map((name) => internalIf(isHidden, variant.fact('command', name, owner)));
    });
}
function settingsOf({ annotations }, key) {
    return annotations.flatMap((annotation) => (CLAP.test(annotation.name) ? annotation.entries(key) : []));
}
function aliasesOf(element) {
    const aliases = settingsOf(element, /^(visible_)?(short_)?alias(es)?$/);
    return aliases.flatMap(({ text }) => text.match(/(?<=["'])[\w-]+(?=["'])/g) ?? []);
}
function commandName(variant) {
    return settingsOf(variant, /^name$/)[0]?.value?.string ?? kebabCase(variant.name);
}
function subcommandVariants(outline) {
    return outline
        .all('type')
        .filter(({ annotations }) => annotations.some(({ text }) => /^derive\([^]*\b(Subcommand|Parser|StructOpt)\b/.test(text)))
        .flatMap(({ children }) => children.filter(({ kind }) => kind === 'variant'))
        .filter((variant) => settingsOf(variant, /^(flatten|external_subcommand|skip)$/).length === 0);
}
/** The path of the one subcommand that holds a type. */
function pathOfType(outline, type, seen = []) {
    if (!type || seen.includes(type))
        return [];
    const mention = new RegExp(`[(:<]\\s*${type.name}\\b`);
    const [user, other] = subcommandVariants(outline).filter(({ text }) => mention.test(text));
    if (user)
        return other ? [] : [...pathOfType(outline, user.parent, [...seen, type]), commandName(user)];
    const holders = outline
        .all('field')
        .filter((field) => mention.test(field.text) && settingsOf(field, /./).length > 0);
    return holders.length === 1 ? pathOfType(outline, holders[0]?.parent, [...seen, type]) : [];
}
function derived(outline, field) {
    const declaration = field.annotations.find((it) => CLAP.test(it.name) && it.entries(/^(long|short)$/).length > 0);
    if (!declaration)
        return [];
    const long = kebabCase(field.name);
    const spell = (key, implied) => settingsOf(field, key).map(({ value }) => outline.resolve(value)?.string ?? implied);
    const names = [...spell(/^long$/, long), ...spell(/^short$/, long.charAt(0)), ...aliasesOf(field)].map(dashed);
    const { parent } = field;
    const owner = parent?.kind === 'variant'
        ? [...pathOfType(outline, parent.parent), commandName(parent)]
        : pathOfType(outline, parent);
    return [
        { names, at: field, declaration, owner, value: settingsOf(field, /^default_value(_t)?$/)[0]?.value },
    ];
}
function typerOption(parameter) {
    const call = parameter.children.find(({ kind, name }) => kind === 'call' && /^(Option|Argument)$/.test(name));
    const assigned = parameter.value;
    const { parent } = parameter;
    const isCommand = parent?.name === 'main' || parent?.annotations.some(({ name }) => /^(command|callback)$/.test(name));
    if (call ? call.name === 'Argument' : !assigned || !isCommand)
        return [];
    const written = call?.args.flatMap(({ string }) => spellingsIn(string)) ?? [];
    const long = kebabCase(parameter.name);
    const implied = /^\w+\s*:\s*(\w+\[\s*)*bool\b/.test(parameter.text)
        ? [`--${long}`, `--no-${long}`]
        : [`--${long}`];
    const given = assigned === call ? call?.args[0] : assigned;
    const value = given?.text === '...' || spellingsIn(given?.string).length > 0 ? undefined : given;
    return [
        { names: written.length > 0 ? written : implied, at: parameter, declaration: call ?? parameter, value },
    ];
}

;// CONCATENATED MODULE: ./src/code/interfaces/flag-literals.ts


const PASSES_ON = /^(exec\w*|spawn|fork|popen|system|subprocess|run|call|output|command|cmd|git|shell|process|push|unshift|append|extend|insert|concat|args?|property)$/;
const INSPECTS = /^(has|is|get|parse|find|contains|includes?|index|starts|strip|eq|equals)$/;
const flag_literals_DECLARES = /flag|opt|switch|cmp|compare|match|prefix|^(Some|Ok|of|asList|vec)$/i;
const ARGUMENT_LIST = /(args|argv|arguments|cmd|command)$/i;
/** Strings that are exactly flags, which a hand-written parser compares its arguments with. */
function plainFlagsIn(outline) {
    return outline.all('string').flatMap((literal) => {
        if (!outline.text.slice(literal.start, literal.start + 3).includes('-'))
            return [];
        const names = spellingsIn(literal.string);
        if (names.length === 0 || isForAnotherProgram(literal))
            return [];
        return names.map((name) => ({ ...literal.fact('flag', name), computed: true }));
    });
}
function isForAnotherProgram(literal) {
    for (let outer = literal.parent; outer && outer.kind !== 'function'; outer = outer.parent) {
        if (outer.kind === 'binding' || outer.kind === 'pair') {
            if (ARGUMENT_LIST.test(outer.name))
                return true;
        }
        else if (outer.kind === 'collection') {
            if (/^[\w./]/.test(outer.items[0]?.string ?? '') && !/^help$/.test(outer.items[0]?.string ?? ''))
                return true;
        }
        else if (outer.kind === 'call') {
            const words = (0,strings/* wordsOf */.Z9)(outer.name);
            if (INSPECTS.test(words[0] ?? '') && !words.includes('property'))
                return false;
            if (outer.receiver === 'subprocess' || words.some((word) => PASSES_ON.test(word)))
                return true;
            // An unknown function that is given a flag and no description most likely runs something.
            const isDescribed = outer.args.some(({ string = '' }) => /[a-z] [a-z]/i.test(string));
            if (outer === literal.parent && !isDescribed && !flag_literals_DECLARES.test(outer.name))
                return true;
        }
    }
    return false;
}

;// CONCATENATED MODULE: ./src/code/interfaces/flag-tables.ts



const ALIAS_KEY = /^(alias(es)?|short|shortFlag|char)$/i;
const NAME = /^[a-zA-Z][\w.-]*$/;
const TABLE_LIBRARY = /\b(parseArgs|yargs|meow|oclif|citty)\b/;
/** Flags that are described by a literal, with names that have no dashes. */
function flagsInTables(outline) {
    if (outline.grammar === 'cpp')
        return outline.all('collection').flatMap(longOption);
    const records = outline.all('pair').flatMap((pair) => record(outline, pair));
    return TABLE_LIBRARY.test(outline.text) ? [...records, ...keyed(outline)] : records;
}
function described(at, name, declaration) {
    if (!name || !NAME.test(name))
        return [];
    const aliases = declaration.entries(ALIAS_KEY).flatMap(({ value }) => value?.strings ?? []);
    // These libraries accept a camel-case name with hyphens as well.
    const spellings = /^[a-z]+[A-Z]/.test(name) ? [name, kebabCase(name)] : [name];
    return [{ names: (0,collections/* unique */.Am)([...spellings, ...aliases]).map(dashed), at, declaration }];
}
/** `cli.StringFlag{Name: "x"}` and `{ option: 'x', type: 'String' }`. */
function record(outline, pair) {
    const { name, parent } = pair;
    if (parent?.kind !== 'collection')
        return [];
    if (name === 'option' && parent.option(/^type$/)) {
        const negates = parent.option(/^type$/)?.string === 'Boolean' && /^.?true/.test(parent.option(/^default$/)?.text ?? '');
        return described(pair, pair.value?.string, parent).map((flag) => negates ? { ...flag, names: [...flag.names, `--no-${pair.value?.string ?? ''}`] } : flag);
    }
    if (name !== 'Name' || !/^cli\.\w+Flag$/.test(parent.name))
        return [];
    const names = outline.resolve(pair.value)?.string?.split(/,\s*/) ?? [];
    return names
        .flatMap((each) => described(pair, each, parent))
        .map((flag) => ({ ...flag, value: parent.option(/^Value$/) }));
}
/** `.option('x', {…})`, and tables that have the flags as their keys. */
function keyed(outline) {
    const calls = outline.calls(/^options?$/);
    const tables = [
        ...calls.map(({ args }) => args[0]),
        ...outline.calls(/^command$/).map(({ args }) => args[2]),
        ...[...outline.all('pair'), ...outline.all('binding')]
            .filter(({ name }) => /^(options|flags|builder|args)$/.test(name))
            .map((holder) => holder.value ?? outline.definitionOf(holder.name, holder)?.value),
    ];
    const entries = tables.flatMap((table) => {
        const literal = outline.resolve(table);
        return literal?.kind === 'collection' ? literal.entries(NAME) : [];
    });
    const shorthands = outline
        .calls(/^(alias|boolean|string|number|count|array)$/)
        .filter(({ text }) => /^(yargs|require\(.yargs)/.test(text));
    return [
        ...calls.flatMap((call) => (call.args[0] ? described(call.args[0], call.args[0].string, call) : [])),
        ...shorthands.flatMap((call) => call.args.flatMap((arg) => arg.strings.flatMap((name) => described(arg, name, call)))),
        ...entries.flatMap((entry) => {
            const { value } = entry;
            const isSpec = value?.kind === 'collection' || (value?.kind === 'call' && /^flags$/i.test(value.receiver));
            return isSpec && value.option(/^type$/)?.string !== 'positional'
                ? described(entry, entry.name, value)
                : [];
        }),
    ];
}
/** A row of a `getopt_long` table. */
function longOption(row) {
    if (!/^\{\s*"[^"]+"\s*,\s*((no|required|optional)_argument|[012]\s*,\s*(0|NULL|nullptr)\s*,)/.test(row.text))
        return [];
    const [long, , , short] = row.items;
    const letters = short?.strings.filter((letter) => /^\w$/.test(letter)) ?? [];
    return long?.string
        ? [{ names: [`--${long.string}`, ...letters.map(dashed)], at: long, declaration: row }]
        : [];
}

;// CONCATENATED MODULE: ./src/code/interfaces/flags.ts






const DEFAULT_KEY = /^default(_?value(_t)?)?$/i;
/** The flags and subcommands of a file. */
function commandLineIn(outline) {
    const commands = new CommandTree(outline);
    const declared = [...flagsInCalls(outline), ...flagsInTables(outline), ...flagsInFields(outline)].flatMap((flag) => {
        const owner = flag.owner ?? commands.pathOf(flag.declaration);
        const value = settingOf(flag, DEFAULT_KEY)?.value ?? flag.value;
        return flag.names.map((name) => internalIf(flag.hidden ?? isHidden(flag), flag.at.fact('flag', name, owner, value)));
    });
    const names = new Set(declared.map(({ name }) => name));
    const plain = plainFlagsIn(outline).filter(({ name }) => !names.has(name));
    return [...commands.facts(), ...variantCommandsIn(outline), ...declared, ...plain];
}
/** A setting of a flag, given as a keyword, as a key, or as a method of its builder. */
function settingOf({ declaration, builder = [] }, key) {
    const method = builder.find(({ name }) => key.test(name));
    return method ? { value: method.args[0] } : declaration.entries(key)[0];
}
function isHidden(flag) {
    const hidden = settingOf(flag, /^(hidden|hide|hideHelp)$/i);
    if (hidden)
        return !/^false$/i.test(hidden.value?.text ?? '');
    return flag.declaration.option(/^help$/)?.text.endsWith('SUPPRESS') ?? false;
}

;// CONCATENATED MODULE: ./src/code/interfaces/literals.ts


const literals_NAME = /^\.?[a-zA-Z_$][\w$]*(?:[-.:]+[\w$]+)*$/;
const DISTINCTIVE = /[a-z\d][A-Z]|[a-zA-Z\d][-_.:]+[a-zA-Z\d]|^\.[a-z]{4}/;
const EMITS = /^(\$?emit|emitEvent|dispatchEvent|trigger|publish|(Custom)?Event)$/i;
const IMPORTS = /^(require|require_relative|import|import_module|__import__|resolve|include_str|include_bytes)$/;
const DEFINES = /^(new|define|register|declare|create|add|with|tool|prompt|resource|decorate)$/;
const NAMING_KEY = /^(name|id|code|type|key)$/i;
const [MIN_LENGTH, literals_MAX_LENGTH] = [3, 80];
/** Names that code holds as strings, such as events, error codes and file names. */
function literalsIn(outline) {
    return outline.all('string').flatMap((literal) => {
        const { parent, start, end } = literal;
        if (end - start > literals_MAX_LENGTH + 2 || parent?.kind === 'import')
            return [];
        const name = literal.string ?? '';
        if (name.length < MIN_LENGTH || !literals_NAME.test(name))
            return [];
        const call = parent && leadsCall(outline, literal, parent) ? parent : undefined;
        const isEvent = call ? EMITS.test(call.name) : isEventConstant(literal);
        if (!isEvent && (!DISTINCTIVE.test(name) || IMPORTS.test(call?.name ?? '')))
            return [];
        if (/\bfrom\s*$/.test(outline.text.slice(Math.max(0, start - 6), start)))
            return [];
        const declares = isEvent || (call ? defines(call) : isNamed(literal));
        return internalIf(!declares, literal.fact('literal', name, call ? ownerOf(call) : []));
    });
}
/** Whether the literal is the first argument. The text decides, since reading all arguments is slow. */
function leadsCall({ text }, { start }, { kind }) {
    return ((kind === 'call' || kind === 'annotation') &&
        /(\(\s*|\w )$/.test(text.slice(Math.max(0, start - 40), start)));
}
/** The value of `READY_EVENT`, or of a key of `Events`. */
function isEventConstant(literal) {
    const { parent } = literal;
    if (!parent || !['pair', 'binding', 'variant'].includes(parent.kind) || !/^[A-Z]/.test(parent.name))
        return false;
    return /event/i.test(`${parent.name} ${parent.closest('binding')?.name ?? ''}`) && isNamed(literal);
}
function defines(call) {
    const [verb = '', ...rest] = (0,strings/* wordsOf */.Z9)(call.name);
    const isBuiltIn = /^(listener|element)$/.test(rest.at(-1) ?? '') || (verb === 'add' && rest.length === 0);
    return DEFINES.test(verb) && !isBuiltIn;
}
/** It is the value of a constant or an enum member, or of a property that names its object. */
function isNamed(literal) {
    const { parent } = literal;
    if (parent?.kind === 'variant')
        return true;
    if ((parent?.kind !== 'pair' && parent?.kind !== 'binding') || parent.value !== literal)
        return false;
    if (NAMING_KEY.test(parent.name))
        return true;
    if (parent.kind === 'binding')
        return !parent.closest('function');
    // A map of constants stands in for an enum.
    return /^[A-Z][A-Z\d_]+$/.test(parent.name) && !parent.closest('function');
}
function ownerOf(call) {
    const outer = call.chain.at(-1)?.closest('call', 'function');
    const name = outer?.kind === 'call' ? outer.args[0]?.string : undefined;
    return name && literals_NAME.test(name) && name !== call.args[0]?.string ? [name] : [];
}

;// CONCATENATED MODULE: ./src/code/interfaces/option-reads.ts

const SUFFIX = '(?:opts|options|config|cfg|conf|settings|props|params|kwargs)';
const RECEIVER = new RegExp(`${SUFFIX}$`, 'i');
const READ = new RegExp(`${SUFFIX}(?:(?:\\??\\.|->)([a-z_]\\w*)\\b(?![(!]|\\s*\\{)|(?:\\?\\.)?\\[\\s*(?:["']([\\w.:-]+)["']|:(\\w+))\\s*\\])`, 'gi');
const LOOKUP = /^(get_?(string\w*|str|int\w*|bool\w*|float\w*|duration|value|property|or_?default)?|pop|fetch|set_?default|IsSet)$/i;
const BUILT_IN = /^(length|prototype|constructor|hasOwnProperty|__\w+__)$/;
/** The settings that code takes from an object of options. */
function optionReadsIn(outline) {
    const destructured = destructuredFrom(outline, RECEIVER).map(({ key, name, from, fallback }) => key.fact('config', name, [lastWord(from)], fallback));
    return [...option_reads_properties(outline), ...destructured, ...lookups(outline)];
}
function lastWord(text) {
    return /\w*$/.exec(text)?.[0] ?? '';
}
function option_reads_properties(outline) {
    return outline.matches(READ).flatMap(({ 0: text, 1: member, 2: key, 3: symbol, index }) => {
        const name = member ?? key ?? symbol ?? '';
        const before = outline.text.slice(Math.max(0, index - 100), index);
        if (BUILT_IN.test(name) ||
            /^\s*(import|from|package|using|namespace)\s[\w. ]*$/.test(before.slice(before.lastIndexOf('\n') + 1)))
            return [];
        const prefix = lastWord(before);
        const end = index + text.length;
        const at = outline.at(index, end);
        if (/qualified|scoped|nested_type|jsx_text|regex/.test(at.node.type))
            return [];
        const receiver = prefix + (/^\w+/.exec(text)?.[0] ?? '');
        return at.fact('config', name, [receiver], fallbackOf(outline, index - prefix.length, end));
    });
}
function lookups(outline) {
    return outline.calls(LOOKUP).flatMap((call) => {
        const receiver = lastWord(call.receiver);
        const isViper = receiver === 'viper' || (receiver === 'v' && outline.text.includes('viper.New('));
        if (!isViper && !RECEIVER.test(receiver))
            return [];
        const [key] = call.args;
        const written = outline.resolve(key)?.string ?? '';
        if (!key || !/^[\w.:-]+$/.test(written))
            return [];
        const path = written.split('.');
        const owner = [isViper ? 'viper' : receiver, ...path.slice(0, -1)];
        return key.fact('config', path.at(-1) ?? written, owner, defaultOfLookup(outline, call));
    });
}

// EXTERNAL MODULE: ./src/code/nodes.ts
var nodes = __webpack_require__(8884);
;// CONCATENATED MODULE: ./src/code/interfaces/node-kinds.ts
const JAVASCRIPT = {
    call: 'call_expression new_expression',
    pair: 'pair shorthand_property_identifier',
    string: 'string template_string',
    collection: 'object array',
    binding: 'variable_declarator assignment_expression field_definition public_field_definition',
    destructuring: 'object_pattern',
    function: `function_declaration function_expression arrow_function method_definition
    generator_function generator_function_declaration`,
    type: 'class_declaration abstract_class_declaration class',
    variant: 'enum_assignment',
    import: 'import_statement',
};
const NODE_TYPES = {
    javascript: JAVASCRIPT,
    typescript: JAVASCRIPT,
    tsx: JAVASCRIPT,
    python: {
        call: 'call',
        annotation: 'decorator',
        pair: 'pair keyword_argument',
        string: 'string',
        collection: 'dictionary list tuple set',
        binding: 'assignment',
        function: 'function_definition lambda',
        parameter: 'default_parameter typed_default_parameter typed_parameter',
        type: 'class_definition',
    },
    go: {
        call: 'call_expression',
        pair: 'keyed_element',
        string: 'interpreted_string_literal raw_string_literal',
        collection: 'literal_value',
        binding: 'var_spec const_spec short_var_declaration assignment_statement',
        function: 'function_declaration method_declaration func_literal',
        type: 'type_spec',
        field: 'field_declaration',
        import: 'import_declaration',
    },
    rust: {
        call: 'call_expression macro_invocation',
        annotation: 'attribute',
        pair: 'field_initializer shorthand_field_initializer',
        string: 'string_literal raw_string_literal char_literal',
        collection: 'field_initializer_list array_expression',
        binding: 'let_declaration const_item static_item',
        function: 'function_item closure_expression',
        type: 'struct_item enum_item impl_item',
        field: 'field_declaration',
        variant: 'enum_variant',
        comment: 'line_comment block_comment',
    },
    java: {
        call: 'method_invocation object_creation_expression',
        annotation: 'annotation marker_annotation',
        pair: 'element_value_pair',
        string: 'string_literal',
        collection: 'array_initializer element_value_array_initializer',
        binding: 'variable_declarator assignment_expression',
        function: 'method_declaration constructor_declaration lambda_expression',
        parameter: 'formal_parameter',
        type: 'class_declaration interface_declaration record_declaration enum_declaration',
        field: 'field_declaration',
        variant: 'enum_constant',
        comment: 'line_comment block_comment',
    },
    'c-sharp': {
        call: 'invocation_expression object_creation_expression',
        annotation: 'attribute',
        pair: 'argument attribute_argument',
        string: 'string_literal verbatim_string_literal raw_string_literal character_literal',
        collection: 'initializer_expression collection_expression',
        binding: 'variable_declarator assignment_expression',
        function: 'method_declaration constructor_declaration lambda_expression local_function_statement',
        parameter: 'parameter',
        type: 'class_declaration interface_declaration record_declaration struct_declaration',
        field: 'field_declaration property_declaration',
    },
    ruby: {
        call: 'call',
        pair: 'pair',
        string: 'string simple_symbol heredoc_body',
        collection: 'hash array',
        binding: 'assignment operator_assignment',
        function: 'method singleton_method block do_block',
        type: 'class module',
    },
    php: {
        call: 'function_call_expression member_call_expression scoped_call_expression object_creation_expression',
        annotation: 'attribute',
        pair: 'array_element_initializer argument',
        string: 'string encapsed_string',
        collection: 'array_creation_expression',
        binding: 'assignment_expression const_element property_element',
        function: 'function_definition method_declaration anonymous_function arrow_function',
        type: 'class_declaration trait_declaration',
        variant: 'enum_case',
        import: 'require_expression require_once_expression include_expression include_once_expression',
    },
    cpp: {
        call: 'call_expression',
        pair: 'initializer_pair',
        string: 'string_literal char_literal',
        collection: 'initializer_list',
        binding: 'init_declarator assignment_expression',
        function: 'function_definition lambda_expression',
        import: 'preproc_include',
    },
};
/** Nodes that add nothing to the expression they hold, and whether that is their first or last child. */
const WRAPPERS = new Map([
    ['argument', 'lastNamedChild'],
    ['array_creation_expression', 'lastNamedChild'],
    ['array_element_initializer', 'lastNamedChild'],
    ['as_expression', 'firstNamedChild'],
    ['attribute_argument', 'lastNamedChild'],
    ['composite_literal', 'lastNamedChild'],
    ['expression_list', 'firstNamedChild'],
    ['implicit_array_creation_expression', 'lastNamedChild'],
    ['literal_element', 'firstNamedChild'],
    ['parenthesized_expression', 'firstNamedChild'],
    ['reference_expression', 'lastNamedChild'],
    ['satisfies_expression', 'firstNamedChild'],
    ['struct_expression', 'lastNamedChild'],
]);

;// CONCATENATED MODULE: ./src/code/interfaces/element.ts


const element_KEY = /^[.:]?(?:(["'`])(.*?)\1|([\w$]+))\s*(?:[:=(]|$)/;
const PLAIN_STRING = /^(["'`])([^"'`$#]*)\1$/;
const CALLEE_END = /([\w$]+)[!?.\s]*(?:(?:::)?<[^()]*>)?\s*$/;
// Names are read from this much text, since a callee can be a chain of a thousand lines.
const NAME_WINDOW = 100;
/** A piece of code in terms that all languages share. Each part is read from the tree when first used. */
class Element {
    kind;
    node;
    source;
    end;
    looseValue;
    parent;
    /** The elements directly inside, in order. */
    children = [];
    annotations = [];
    /** The declaration that an annotation is on. */
    target;
    start;
    knownName;
    knownItems;
    knownList;
    constructor(kind, node, source, end = node.endIndex, 
    /** For a pair that the grammar leaves as loose tokens. */
    looseValue) {
        this.kind = kind;
        this.node = node;
        this.source = source;
        this.end = end;
        this.looseValue = looseValue;
        this.start = node.startIndex;
    }
    get text() {
        return this.source.text.slice(this.start, this.end);
    }
    get string() {
        return this.kind === 'string' ? (PLAIN_STRING.exec(this.text)?.[2] ?? (0,nodes/* stringOf */.Je)(this.node)) : undefined;
    }
    /** The string, or the strings of a list. */
    get strings() {
        return (this.kind === 'collection' ? this.items : [this]).flatMap((item) => item.string ?? []);
    }
    /** The last word of a callee or of an assigned name, a key, a declared name, or the type of a literal. */
    get name() {
        return (this.knownName ??= this.readName());
    }
    /** What a call is made on, as written: `app` in `app.get()`. */
    get receiver() {
        const { callee } = this;
        const before = callee.slice(0, callee.lastIndexOf(this.name));
        return before.replace(/\s*(\??\.|::|->)\s*$|^new\s+$|^@$/, '');
    }
    /** The call that this one is chained to. */
    get previous() {
        const [first] = this.children;
        return first?.kind === 'call' && first.start === this.start ? first : undefined;
    }
    /** This call and those chained after it. */
    get chain() {
        const calls = [this];
        for (let next = this.parent; next?.previous === calls.at(-1) && next?.kind === 'call'; next = next.parent) {
            calls.push(next);
        }
        return calls;
    }
    get value() {
        const { node } = this;
        if (this.looseValue)
            return this.elementOf(this.looseValue);
        if (this.kind === 'pair')
            return node.namedChildCount > 1 ? this.elementOf(node.lastNamedChild) : undefined;
        const value = node.childForFieldName('value') ?? node.childForFieldName('right');
        if (value)
            return this.elementOf(value);
        if (this.kind === 'field')
            return this.children.find(({ kind }) => kind === 'binding')?.value;
        const last = node.lastNamedChild;
        return last && /=\s*$/.test(this.textBefore(last.startIndex)) ? this.elementOf(last) : undefined;
    }
    /** The arguments of a call or the entries of a collection. */
    get items() {
        return (this.knownItems ??= this.readItems());
    }
    /** The positional arguments. */
    get args() {
        return this.items.filter(({ kind }) => kind !== 'pair');
    }
    /** The entries and keyword arguments with such a key, also in an options object passed to a call. */
    entries(key) {
        const spread = (item) => item.kind === 'collection' && this.kind !== 'collection' ? item.items : [item];
        return this.items.flatMap(spread).filter((item) => item.kind === 'pair' && key.test(item.name));
    }
    option(key) {
        return this.entries(key)[0]?.value;
    }
    /** The nearest element around this one that is of one of these kinds. */
    closest(...kinds) {
        let outer = this.parent;
        while (outer && !kinds.includes(outer.kind))
            outer = outer.parent;
        return outer;
    }
    /** A fact that is written here. */
    fact(kind, name, owner = [], value) {
        return { kind, name, owner, ...(0,nodes/* linesOf */.Dx)(this.nameNode ?? this.node, this.node), ...(0,nodes/* valueOf */.RP)(value?.node) };
    }
    get nameNode() {
        if (!['function', 'type', 'field', 'variant', 'parameter'].includes(this.kind))
            return null;
        const { node } = this;
        return (node.childForFieldName('name') ?? node.childForFieldName(this.kind === 'type' ? 'type' : 'declarator'));
    }
    elementOf(node) {
        if (!node)
            return undefined;
        const known = this.source.byNodeId.get(node.id);
        if (known)
            return known;
        const isAddress = this.source.text[node.startIndex] === '&';
        const side = isAddress ? 'lastNamedChild' : WRAPPERS.get(node.type);
        return (side && this.elementOf(node[side])) ?? new Element('other', node, this.source);
    }
    textBefore(offset, from = this.start) {
        return this.source.text.slice(Math.max(from, offset - NAME_WINDOW), offset);
    }
    get callee() {
        const block = this.children.at(-1);
        const end = block?.kind === 'function' && block.end === this.end ? block.start : this.end;
        return this.textBefore(this.list?.startIndex ?? end);
    }
    /** The node that holds the items. */
    get list() {
        if (this.kind === 'collection' || this.kind === 'destructuring')
            return this.node;
        if (this.kind !== 'call' && this.kind !== 'annotation')
            return null;
        if (this.knownList === undefined) {
            const named = this.node.childForFieldName('arguments');
            const last = named ?? this.node.lastNamedChild;
            this.knownList = named ?? (last && /argument|token_tree/.test(last.type) ? last : null);
        }
        return this.knownList;
    }
    readName() {
        switch (this.kind) {
            case 'call':
            case 'annotation':
                return CALLEE_END.exec(this.callee)?.[1] ?? '';
            case 'pair': {
                const key = element_KEY.exec(this.text);
                return key?.[2] ?? key?.[3] ?? '';
            }
            case 'collection':
                return /[\w.]*$/.exec(this.textBefore(this.start, 0).trimEnd())?.[0] ?? '';
            case 'binding': {
                const { node } = this;
                const target = node.childForFieldName('name') ?? node.childForFieldName('pattern') ?? node.firstNamedChild;
                return /(\w+)(?:["']?\]|\[\w*\])?$/.exec(this.textBefore(target?.endIndex ?? this.start))?.[1] ?? '';
            }
            default: {
                const named = this.nameNode ?? (this.kind === 'parameter' ? this.node : null);
                if (named)
                    return /\w+/.exec(named.text)?.[0] ?? '';
                return (this.kind === 'field' && this.children.find(({ kind }) => kind === 'binding')?.name) || '';
            }
        }
    }
    readItems() {
        const { list } = this;
        if (!list)
            return [];
        if (list.type === 'token_tree')
            return this.tokenItems(list);
        return list.namedChildren
            .flatMap((node) => this.elementOf(node) ?? [])
            .filter(({ kind }) => kind !== 'comment');
    }
    /** Rust leaves the arguments of attributes as tokens. `long` and `short = 'v'` both become pairs. */
    tokenItems(list) {
        const groups = [[]];
        for (const token of list.children.slice(1, -1)) {
            if (token.type === ',')
                groups.push([]);
            else if (!token.isExtra)
                groups.at(-1)?.push(token);
        }
        return groups.flatMap((tokens) => {
            const [first, second, third] = tokens;
            if (!first)
                return [];
            const known = this.source.byNodeId.get(first.id);
            const value = second?.type === 'token_tree' ? second.firstNamedChild : tokens.length === 3 ? third : null;
            return known ?? new Element('pair', first, this.source, tokens.at(-1)?.endIndex, value ?? undefined);
        });
    }
}

;// CONCATENATED MODULE: ./src/code/interfaces/outline.ts




const DECLARATIONS = ['function', 'type', 'field', 'variant', 'parameter'];
const KEYWORD_ARGUMENT = /^\w+\s*(:(?!:)|=(?![=>]))/;
/** The elements of a file, nested by their offsets so that no reader has to climb the syntax tree. */
class Outline {
    root;
    grammar;
    text;
    source;
    elements = [];
    byKind;
    byName = new Map();
    constructor(root, grammar) {
        this.root = root;
        this.grammar = grammar;
        this.text = ' '.repeat(root.startIndex) + root.text;
        this.source = { text: this.text, byNodeId: new Map() };
        this.collect();
        this.byKind = (0,collections/* groupBy */.$z)(this.elements, ({ kind }) => kind);
        for (const annotation of this.all('annotation'))
            attach(annotation, this.after(annotation));
    }
    all(kind) {
        return this.byKind.get(kind) ?? [];
    }
    /** The calls and annotations with such a name. */
    calls(name) {
        return [...this.named('call'), ...this.named('annotation')]
            .flatMap(([key, calls]) => (name.test(key) ? calls : []))
            .sort((a, b) => a.end - b.end);
    }
    /** The assignment or function that a name refers to where `user` is. */
    definitionOf(name, user) {
        if (!name)
            return undefined;
        const visible = (this.named('binding').get(name) ?? []).filter((binding) => {
            const scope = binding.closest('function');
            return !contains(binding, user.start) && (!scope || contains(scope, user.start));
        });
        const binding = visible.findLast(({ end }) => end <= user.start) ?? visible[0];
        return binding ?? this.named('function').get(name)?.[0];
    }
    /** The expression itself or, for a name, what this file assigns to it. */
    resolve(element) {
        const name = element?.kind === 'other' ? /^(?:\w+::|(?:self|this|cls)\.)?(\w+)$/.exec(element.text) : null;
        return (element && name?.[1] ? this.definitionOf(name[1], element)?.value : undefined) ?? element;
    }
    /** The matches of a global pattern that start in code, and not in a comment or a string. */
    matches(pattern) {
        return [...this.text.matchAll(pattern)].filter(({ index }) => {
            const around = this.around(index);
            if (around?.kind !== 'string')
                return around?.kind !== 'comment';
            return around.string === undefined && /\{[^}]*$/.test(this.text.slice(around.start, index));
        });
    }
    /** The smallest expression that covers a span. */
    at(start, end) {
        return new Element('other', this.root.descendantForIndex(start, end) ?? this.root, this.source);
    }
    around(offset) {
        let element = this.elements[(0,lines/* lastAtOrBefore */.AA)(this.elements, offset, ({ start }) => start)];
        while (element && !contains(element, offset))
            element = element.parent;
        return element;
    }
    /** The next element that is neither an annotation nor a comment. */
    after({ end }) {
        const next = this.elements[(0,lines/* lastAtOrBefore */.AA)(this.elements, end - 1, ({ start }) => start) + 1];
        return next?.kind === 'annotation' || next?.kind === 'comment' ? this.after(next) : next;
    }
    named(kind) {
        return (0,collections/* cached */.PO)(this.byName, kind, () => (0,collections/* groupBy */.$z)(this.all(kind), ({ name }) => name));
    }
    collect() {
        const kinds = new Map(Object.entries({ comment: 'comment', ...NODE_TYPES[this.grammar] }).flatMap(([kind, types]) => types.split(/\s+/).map((type) => [type, kind])));
        let parent;
        for (const node of this.root.descendantsOfType([...kinds.keys()])) {
            const { type, startIndex, endIndex } = node;
            while (parent && parent.end <= startIndex)
                parent = parent.parent;
            const kind = this.refine(kinds.get(type), type, node, this.text.slice(startIndex, endIndex), parent);
            if (!kind)
                continue;
            const element = new Element(kind, node, this.source, endIndex);
            element.parent = parent;
            parent?.children.push(element);
            this.elements.push(element);
            this.source.byNodeId.set(node.id, element);
            parent = element;
        }
    }
    /** Settles the node types that have more than one meaning. */
    refine(kind, type, node, text, parent) {
        // A keyword such as `string` or `class` has the same type name as the construct.
        if (text === type)
            return undefined;
        if (kind === 'call' && this.text[node.startIndex - 1] === '@')
            return 'annotation';
        if (type === 'decorator')
            return text.includes('(') ? undefined : kind;
        if (type === 'argument' || type === 'attribute_argument') {
            return KEYWORD_ARGUMENT.test(text) && node.namedChildCount > 1 ? kind : undefined;
        }
        if (type === 'array_element_initializer')
            return node.namedChildCount > 1 ? kind : undefined;
        const isInitializer = kind === 'binding' && (parent?.kind === 'collection' || parent?.kind === 'annotation');
        return isInitializer && this.grammar === 'c-sharp' ? 'pair' : kind;
    }
}
function contains({ start, end }, offset) {
    return start <= offset && offset < end;
}
/** Some grammars put an annotation inside its declaration, and others before it. */
function attach(annotation, next) {
    const { parent } = annotation;
    const nameStart = parent?.nameNode?.startIndex ?? -1;
    const isInside = parent?.kind === 'field' || annotation.start < nameStart;
    const target = isInside ? parent : next;
    if (!target || !DECLARATIONS.includes(target.kind) || (!isInside && target.parent !== parent))
        return;
    annotation.target = target;
    target.annotations.push(annotation);
}

;// CONCATENATED MODULE: ./src/code/interfaces/route-prefixes.ts
const GROUP = /^(group|MapGroup|basePath|PathPrefix|prefix|scope|namespace|nest|mount|route)$/i;
const MOUNTS = /^(use|route|mount|nest|include_router|register_blueprint|register)$/i;
const PREFIX_KEY = /^(url_)?prefix$/;
const CONTROLLER = /^(Controller|RequestMapping|Route|RoutePrefix|Path)$/;
/** The path that a call or an annotation names. */
function pathOf(call) {
    const first = call.items[0];
    // Rails: `get '/about' => 'pages#about'`
    if (first?.kind === 'pair' && /^["']\//.test(first.text))
        return first.name;
    return call.args[0]?.strings[0] ?? call.option(/^(url|path|value)$/)?.strings[0];
}
function joinPaths(prefix, path) {
    const joined = prefix && (path === '' || path === '/') ? prefix : `${prefix}/${path}`;
    return `/${joined}`.replace(/\/{2,}/g, '/');
}
/** What the groups, routers and controllers of a file put in front of their routes. */
class RoutePrefixes {
    outline;
    /** The call that mounts each variable under a path. */
    mounts = new Map();
    constructor(outline) {
        this.outline = outline;
        for (const call of outline.calls(MOUNTS)) {
            const mounted = call.option(PREFIX_KEY) ? call.args[0] : call.args.slice(1).at(-1);
            if (mounted && ownPrefix(call))
                this.mounts.set(/^\w*/.exec(mounted.text)?.[0] ?? '', call);
        }
    }
    /** It holds other routes and is not one itself. */
    isMount(call) {
        if (call.kind !== 'call' || !/^route$/i.test(call.name) || call.args.length < 2)
            return false;
        return (this.outline.grammar === 'go' ||
            (/script|tsx/.test(this.outline.grammar) && call.args[1]?.kind === 'other'));
    }
    of(element, seen = []) {
        if (seen.includes(element))
            return '';
        const through = (outer) => this.through(outer, [...seen, element]);
        const controller = element.target?.closest('type');
        const annotation = controller?.annotations.find(({ name }) => CONTROLLER.test(name));
        if (controller && annotation) {
            return (pathOf(annotation) ?? '').replace('[controller]', controller.name.replace(/Controller$/, '').toLowerCase());
        }
        if (element.previous)
            return this.ofResult(element.previous, [...seen, element]);
        const { receiver } = element;
        const mount = receiver ? this.mounts.get(receiver) : undefined;
        const router = receiver ? this.outline.definitionOf(receiver, element)?.value : undefined;
        const own = router?.kind === 'call' ? this.ofResult(router, [...seen, element]) : '';
        if (mount)
            return through(mount) + own;
        const top = element.chain.at(-1) ?? element;
        const holder = top.closest('call', 'binding');
        const outer = holder?.kind === 'binding' ? this.mounts.get(holder.name) : holder;
        return own || (outer ? through(outer) : '');
    }
    /** The prefix of what is inside the arguments of a call. */
    through(call, seen) {
        const own = GROUP.test(call.name) || MOUNTS.test(call.name) ? ownPrefix(call) : '';
        return this.of(call, seen) + own;
    }
    /** The prefix of the router that a call returns. */
    ofResult(call, seen) {
        const isGroup = GROUP.test(call.name) && (call.args.length === 1 || /group/i.test(call.name));
        return (this.of(call, seen) +
            (isGroup || (!MOUNTS.test(call.name) && call.option(PREFIX_KEY)) ? ownPrefix(call) : ''));
    }
}
function ownPrefix(call) {
    const path = call.option(PREFIX_KEY)?.string ?? call.args[0]?.string;
    return path ? joinPaths('', path).replace(/\/$/, '') : '';
}

;// CONCATENATED MODULE: ./src/code/interfaces/routes.ts

const VERB = /^(?:Map|Http)?(get|post|put|patch|delete|head|options)(?:Mapping)?$/i;
const ANY_METHOD = /^(all|any|match|route|api_route|websocket(_?route)?|add_(api_)?route|add_url_rule|handle(func)?|RequestMapping|Map|(re_)?path)$/i;
const ROUTER = /(app|router?|routes|server|srv|fastify|instance|mux|group|blueprint|bp)$|^([a-z]|v\d+|http)$/i;
const CLIENT = /(axios|client|request|requests|agent|session|cache|map|fetch\w*|\$|ky|got|https?)$/i;
const PAYLOAD = /^(["'`\d]|(data|body|payload|params|config|options|opts|nil|null|None)$)/;
function routesIn(outline) {
    const calls = [...outline.calls(VERB), ...outline.calls(ANY_METHOD)];
    if (calls.length === 0)
        return [];
    const prefixes = new RoutePrefixes(outline);
    return calls.flatMap((call) => {
        const written = call.kind === 'annotation' ? annotatedPath(outline, call) : handledPath(outline, call);
        if (written === undefined || prefixes.isMount(call))
            return [];
        // Go's own router takes the method in front of the path.
        const [, method, path = written] = /^([A-Z]+) +(\/.*)/.exec(written) ?? [];
        const name = joinPaths(prefixes.of(call), path);
        const methods = method ? [method] : methodsOf(call);
        const at = call.args[0] ?? call;
        return methods.length > 0
            ? methods.map((each) => at.fact('route', name, [each]))
            : at.fact('route', name);
    });
}
function annotatedPath({ grammar }, annotation) {
    const { target, name } = annotation;
    if (target?.kind !== 'function')
        return undefined;
    const path = pathOf(annotation);
    if (grammar === 'python' || grammar === 'rust')
        return /^(\/|$)/.test(path ?? '.') &&
            !/^(mock|)$/.test(grammar === 'python' && name === 'patch' ? annotation.receiver : name)
            ? path
            : undefined;
    // The method and the path may be two annotations.
    const isVerb = VERB.test(name);
    if (!isVerb && target.annotations.some((other) => VERB.test(other.name)))
        return undefined;
    const beside = target.annotations.find((other) => /^(Route|Path)$/.test(other.name));
    return path ?? (beside && pathOf(beside)) ?? '';
}
function handledPath(outline, call) {
    const { grammar } = outline;
    const { name, receiver, previous } = call;
    if (call.children.every(({ kind }) => kind === 'call') && call.args.length < 2 && !previous)
        return undefined;
    const path = pathOf(call) ?? outline.resolve(call.args[0])?.string;
    if (path === undefined)
        return VERB.test(name) && grammar !== 'rust' && startsAtRoute(call) ? '' : undefined;
    if (call.entries(/^(handler|to|endpoint|view_func)$/).length > 0)
        return path;
    if (grammar === 'ruby')
        return !receiver && (call.children.at(-1)?.kind === 'function' || outline.text.includes('routes.draw'))
            ? path
            : undefined;
    const handler = call.args.slice(1).at(-1);
    if (!handler)
        return undefined;
    if (receiver === 'Route' || previous?.receiver === 'Route')
        return path;
    if (/path$/i.test(name))
        return grammar === 'python' && outline.text.includes('urlpatterns') ? path : undefined;
    if (!/^([A-Z]+ +)?\//.test(path) && !(path === '' && grammar === 'go'))
        return undefined;
    if (!VERB.test(name) || name.startsWith('Map'))
        return /^(match|map|any)$/.test(name) ? undefined : path;
    if (CLIENT.test(receiver))
        return undefined;
    if (handler.kind === 'function' || /handle|controller/i.test(handler.text.slice(0, 200)))
        return path;
    const isRouter = grammar === 'go' ||
        ROUTER.test(receiver) ||
        previous !== undefined ||
        /Router|Hono|express/.test(outline.definitionOf(receiver, call)?.text.slice(0, 100) ?? '');
    return isRouter && handler.kind !== 'collection' && !PAYLOAD.test(handler.text) ? path : undefined;
}
/** `app.route('/books').get(list).post(create)` */
function startsAtRoute({ previous, args }) {
    if (!previous || args.length === 0)
        return false;
    return previous.name === 'route'
        ? previous.args.length === 1
        : VERB.test(previous.name) && startsAtRoute(previous);
}
function methodsOf(call) {
    const verb = VERB.exec(call.name)?.[1];
    if (verb)
        return [verb.toUpperCase()];
    const listed = call.option(/^(methods?|via)$/) ?? call.chain.find(({ name }) => name === 'Methods');
    if (listed) {
        const text = listed.kind === 'call' ? listed.args.map((arg) => arg.text).join() : listed.text;
        return text.toUpperCase().match(/GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS/g) ?? [];
    }
    // `route("/", get(list).post(create))`
    const methods = [];
    for (let handler = call.args[1]; handler?.kind === 'call'; handler = handler.previous) {
        if (VERB.test(handler.name))
            methods.unshift(handler.name.toUpperCase());
    }
    return methods;
}

;// CONCATENATED MODULE: ./src/code/interfaces/shell.ts


const SHELL_OWN = /^(BASH\w*|OPTARG|OPTIND|IFS|PWD|OLDPWD|RANDOM|LINENO|FUNCNAME|PIPESTATUS|REPLY|SECONDS|E?UID|PPID|OSTYPE|COMP_\w+)$/;
const EXPANSION = /^\$\{?([A-Z][A-Z\d_]+)\b(?:(:?[-=?])([^]*)\}$)?/;
/** The variables, flags and subcommands of a shell script. */
function shellInterfacesIn(root) {
    return [
        ...variables(root),
        ...root.descendantsOfType('case_statement').flatMap(casePatterns),
        ...comparedFlags(root),
    ];
}
function variables(root) {
    const assignedAt = firstAssignments(root);
    return root.descendantsOfType(['expansion', 'simple_expansion']).flatMap((node) => {
        const [, name, operator, fallback = ''] = EXPANSION.exec(node.text.trimStart()) ?? [];
        if (!name || SHELL_OWN.test(name))
            return [];
        const assigned = assignedAt.get(name);
        if (assigned !== undefined && (!operator || assigned <= node.startIndex))
            return [];
        const hasDefault = fallback !== '' && !operator?.endsWith('?');
        const value = /[$`]/.test(fallback) ? { value: fallback, computed: true } : stringOrWord(node, fallback);
        return { kind: 'env', name, owner: [], ...(0,nodes/* linesOf */.Dx)(node), ...(hasDefault && value) };
    });
}
function stringOrWord(expansion, word) {
    return /^["']/.test(word) ? (0,nodes/* valueOf */.RP)(expansion.lastNamedChild) : { value: word };
}
/** The offset from which the script has given each variable a value of its own. */
function firstAssignments(root) {
    const offsets = new Map();
    for (const node of root.descendantsOfType([
        'variable_assignment',
        'for_statement',
        'command',
        'declaration_command',
    ])) {
        const { text, type } = node;
        const isLoop = type === 'for_statement';
        const names = type.endsWith('command')
            ? /^(?:\w+=\S* )?(?:read|mapfile|readarray|getopts|local|declare)\s([^<=]*)/.exec(text)?.[1]
            : /^(?:for\s+)?(\w+)/.exec(text)?.[1];
        for (const name of names?.split(/\s+/) ?? []) {
            if (!offsets.has(name))
                offsets.set(name, isLoop ? node.startIndex : node.endIndex);
        }
    }
    return offsets;
}
function casePatterns(statement) {
    const subject = /\w+/.exec(statement.childForFieldName('value')?.text ?? '')?.[0] ?? '';
    const readsGetopts = new RegExp(`\\bgetopts\\s+\\S+\\s+${subject}\\b`).test(statement.parent?.parent?.text ?? '');
    const readsCommand = /^(1|(sub_?)?(cmd|command)|action)$/i.test(subject);
    return statement.namedChildren.flatMap((item) => item.childrenForFieldName('value').flatMap((pattern) => {
        const word = pattern.text.replace(/["']|[=?]*\*$/g, '');
        const at = { owner: [], ...(0,nodes/* linesOf */.Dx)(pattern, item) };
        const flags = readsGetopts && /^\w$/.test(word) ? [dashed(word)] : spellingsIn(word);
        if (flags.length > 0)
            return flags.map((name) => ({ kind: 'flag', name, ...at }));
        const isCommand = readsCommand && /^[a-z][\w:-]*$/.test(word) && !pattern.text.endsWith('*');
        return isCommand ? [{ kind: 'command', name: word, ...at }] : [];
    }));
}
function comparedFlags(root) {
    return root.descendantsOfType('binary_expression').flatMap((test) => {
        const right = /\s[=!]=?\s+["']?-/.test(test.text) ? test.childForFieldName('right') : null;
        if (!right)
            return [];
        return spellingsIn((0,nodes/* stringOf */.Je)(right) ?? right.text).map((name) => ({
            kind: 'flag',
            name,
            owner: [],
            ...(0,nodes/* linesOf */.Dx)(right),
            computed: true,
        }));
    });
}

;// CONCATENATED MODULE: ./src/code/interfaces/index.ts










const READERS = [commandLineIn, envIn, configKeysIn, configFieldsIn, optionReadsIn, routesIn];
/** What a file offers other than by declaration: flags, commands, variables, settings, routes and names. */
function interfacesIn(root, grammar) {
    const facts = grammar === 'bash' ? shellInterfacesIn(root) : factsOf(new Outline(root, grammar));
    return merged(facts).sort((a, b) => a.line - b.line);
}
function factsOf(outline) {
    const facts = READERS.flatMap((read) => read(outline));
    const taken = new Set(facts.map(({ line, name }) => `${line} ${name.replace(/^-+/, '')}`));
    return [...facts, ...literalsIn(outline).filter(({ line, name }) => !taken.has(`${line} ${name}`))];
}

// EXTERNAL MODULE: ./src/code/languages/index.ts + 16 modules
var languages = __webpack_require__(998);
// EXTERNAL MODULE: ./src/code/manifests/index.ts + 17 modules
var manifests = __webpack_require__(2827);
// EXTERNAL MODULE: ./src/code/syntax.ts
var syntax = __webpack_require__(2674);
;// CONCATENATED MODULE: ./src/code/tokens.ts



/** Languages that no grammar is shipped for, by what starts a comment in them. */
const LANGUAGES = [
    [
        /\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*/g,
        'kt kts swift scala dart groovy gradle m mm zig sol proto vue svelte astro fs v d cu css scss less',
    ],
    [/(?<!\S)#.*/g, 'ex exs pl pm r jl nim cr ps1 psm1 zsh fish nix cmake graphql gql tcl gd bzl pyx coffee'],
    [/--\s.*/g, 'lua hs elm sql purs'],
    [/^\s*[;%"].*|\(\*[^]*?(?:\*\)|(?![^]))/gm, 'clj cljs el lisp scm rkt erl vim ml mli'],
];
const COMMENTS = new Map(LANGUAGES.flatMap(([comment, extensions]) => extensions.split(' ').map((name) => [name, comment])));
/** Two words joined, or a long option: text that is unlikely to be English. */
const tokens_DISTINCTIVE = /(?<![\w-])--[a-z][a-z\d-]{2,}|\b(?=\w*(?:[a-z\d][A-Z]|[A-Za-z\d]_[A-Za-z\d]))[A-Za-z_]\w{4,79}/g;
function isOtherLanguage(path) {
    return COMMENTS.has((0,paths/* extensionOf */.je)(path));
}
/** The distinctive names outside comments. Nothing tells a declaration from a use, so each is a `token`. */
function tokensIn(path, text) {
    const comment = COMMENTS.get((0,paths/* extensionOf */.je)(path));
    const code = comment ? text.replace(comment, (match) => match.replace(/[^\r\n]/g, '')) : text;
    const facts = (0,lines/* splitLines */.uz)(code).flatMap((line, index) => (line.match(tokens_DISTINCTIVE) ?? []).map((name) => ({
        kind: 'token',
        name,
        owner: [],
        line: index + 1,
        endLine: index + 1,
    })));
    return (0,collections/* uniqueBy */.pD)(facts, ({ name }) => name);
}

;// CONCATENATED MODULE: ./src/code/read.ts










/** By its name, the file may be a program. One with no extension may be a script. */
function mayBeProgram(path) {
    const isScript = /(^|\/)(bin|scripts?|tools|hack|exe|libexec)\//.test(path) && !(0,paths/* baseName */.Fl)(path).includes('.');
    return (0,grammars/* grammarOfFile */.f1)(path) !== undefined || isOtherLanguage(path) || isScript;
}
/** Tests, examples, and vendored or generated code declare nothing that the docs may rely on. */
function mayHaveFacts(path) {
    return (mayBeProgram(path) || (0,manifests/* isManifest */.Yh)(path)) && (0,file_roles/* roleOfPath */.Xi)(path) === 'source';
}
/** Code that someone here wrote, tests and examples included. A doc may cite its lines. */
function isHandWritten(path) {
    return (mayHaveFacts(path) ||
        ((0,grammars/* grammarOfFile */.f1)(path) !== undefined && ['test', 'example'].includes((0,file_roles/* roleOfPath */.Xi)(path))));
}
async function readFacts(path, text) {
    // A manifest on one line is still the project's own.
    if ((0,file_roles/* looksGenerated */.At)(text) && !(0,manifests/* isKnownManifest */.zJ)(path))
        return [];
    const facts = await (0,manifests/* manifestFacts */.ns)(path, text);
    const grammar = (0,grammars/* grammarOfFile */.f1)(path, text);
    if (!grammar)
        return isOtherLanguage(path) ? [...facts, ...tokensIn(path, text)] : facts;
    const parse = await (0,syntax/* parserFor */.D)(grammar);
    return parse(text, (root) => {
        // Reading a tree takes longer than parsing it, and cannot be interrupted.
        if (root.descendantCount > limits/* LIMITS */.b.syntaxNodes)
            throw (0,errors/* pastLimit */.k3)('it has', limits/* LIMITS */.b.syntaxNodes, 'syntax nodes');
        return [...facts, ...(0,languages/* declarationsIn */.R)(root, grammar), ...interfacesIn(root, grammar)];
    });
}


/***/ }),

/***/ 2674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parserFor)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _assets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5462);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7206);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(817);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7434);








let runtime;
const parsers = new Map();
function parserFor(grammar) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(parsers, grammar, () => loadParser(grammar));
}
async function loadRuntime() {
    // Otherwise V8 optimises each grammar in the background, and the process waits for that to exit.
    (0,node_v8__WEBPACK_IMPORTED_MODULE_2__.setFlagsFromString)('--liftoff-only');
    const url = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)((0,_assets_js__WEBPACK_IMPORTED_MODULE_4__/* .assetPath */ .Q)('wasm/web-tree-sitter.js')).href;
    const treeSitter = (await import(/* webpackIgnore: true */ url));
    await treeSitter.Parser.init();
    return treeSitter;
}
async function loadParser(grammar) {
    const [{ Language, Parser }, packed] = await Promise.all([
        (runtime ??= loadRuntime()),
        (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,_assets_js__WEBPACK_IMPORTED_MODULE_4__/* .assetPath */ .Q)(`wasm/${grammar}.wasm.gz`)),
    ]);
    const parser = new Parser().setLanguage(await Language.load((0,node_zlib__WEBPACK_IMPORTED_MODULE_3__.gunzipSync)(packed)));
    return (text, read) => {
        const deadline = Date.now() + _model_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.parseMilliseconds;
        const tree = parser.parse(text, null, { progressCallback: () => Date.now() > deadline });
        if (!tree) {
            parser.reset();
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UnreadableError */ .Gy(`parsing it took more than ${_model_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.parseMilliseconds / 1000} seconds`);
        }
        try {
            return read(tree.rootNode);
        }
        catch (error) {
            throw error instanceof RangeError ? new _model_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UnreadableError */ .Gy('it is nested too deeply') : error;
        }
        finally {
            tree.delete();
        }
    };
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


/***/ }),

/***/ 2048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withinTimeLimit)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7206);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(817);



let runner;
/**
 * Runs synchronous work that hostile input could make endless. `what` names it in the error.
 * The `vm` module is used only for its watchdog, the one way to interrupt a regular expression.
 */
function withinTimeLimit(what, work) {
    runner ??= { script: new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('work()'), context: (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)() };
    runner.context.work = work;
    try {
        return runner.script.runInContext(runner.context, { timeout: _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.parseMilliseconds });
    }
    catch (error) {
        const { code, name } = error;
        if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UnreadableError */ .Gy(`${what} took more than ${_model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.parseMilliseconds / 1000} seconds`);
        }
        if (name === 'RangeError')
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UnreadableError */ .Gy(`${what} failed: it is nested too deeply`);
        throw error;
    }
    finally {
        runner.context.work = undefined;
    }
}


/***/ })

};
