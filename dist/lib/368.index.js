export const id = 368;
export const ids = [368];
export const modules = {

/***/ 3461:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  YK: () => (/* binding */ checkAnchor),
  A4: () => (/* binding */ deadAnchor),
  Cv: () => (/* binding */ missingAnchor),
  So: () => (/* binding */ movedFragment)
});

// EXTERNAL MODULE: ./src/docs/links/anchors.ts
var links_anchors = __webpack_require__(5735);
// EXTERNAL MODULE: ./src/docs/doc-kinds.ts
var doc_kinds = __webpack_require__(7739);
// EXTERNAL MODULE: ./src/docs/links/targets.ts
var targets = __webpack_require__(4287);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
;// CONCATENATED MODULE: ./src/docs/links/retitled.ts



/** The heading that an older version's heading has become, judged by its section's text and its place. */
function retitledAs(lost, oldPage, page) {
    const [before, after] = [(0,links_anchors/* anchorsOf */.EF)(oldPage).headings, (0,links_anchors/* anchorsOf */.EF)(page).headings];
    const oldTitles = new Set(before.map(({ title }) => title));
    const candidates = after.filter(({ title }) => title === lost.title || !oldTitles.has(title));
    const oldBody = bodyWords(oldPage, lost);
    const resemblance = (heading) => (0,strings/* likeness */.$R)(oldBody, bodyWords(page, heading));
    const inPlace = candidates.find((heading) => sharesPlace(before, lost, after, heading));
    if (inPlace) {
        const sharesTitle = (0,strings/* likeness */.$R)((0,strings/* wordsOf */.Z9)(lost.title), (0,strings/* wordsOf */.Z9)(inPlace.title)) >= 0.3;
        if (resemblance(inPlace) >= (sharesTitle ? 0.25 : 0.5))
            return { heading: inPlace, isCertain: true };
    }
    const sameText = oldBody.size >= 3 ? (0,collections/* only */.j6)(candidates.filter((heading) => resemblance(heading) >= 0.7)) : undefined;
    if (sameText)
        return { heading: sameText, isCertain: true };
    const isRelated = inPlace && (0,strings/* wordsOf */.Z9)(inPlace.title).some((word) => word.length > 3 && (0,strings/* wordsOf */.Z9)(lost.title).includes(word));
    return isRelated ? { heading: inPlace, isCertain: false } : undefined;
}
/** Both stand at the same distance from the nearest unchanged headings above and below. */
function sharesPlace(before, lost, after, heading) {
    const place = (headings, index, others) => {
        const isKept = ({ title }) => others.some((other) => other.title === title);
        const above = headings.slice(0, index).findLastIndex(isKept);
        const below = headings.slice(index + 1).findIndex(isKept);
        return JSON.stringify([
            headings[above]?.title,
            index - above,
            below < 0 ? headings.length - index : below,
        ]);
    };
    return place(before, before.indexOf(lost), after) === place(after, after.indexOf(heading), before);
}
function bodyWords(page, { passage }) {
    return new Set((0,strings/* wordsOf */.Z9)(page.slice(page.bodyOf(passage))));
}

// EXTERNAL MODULE: ./src/docs/links/sites.ts
var sites = __webpack_require__(209);
// EXTERNAL MODULE: ./src/checks/drafts.ts
var drafts = __webpack_require__(5485);
;// CONCATENATED MODULE: ./src/checks/anchor.ts







/** Judges the fragment of a link whose file exists. */
async function checkAnchor(link, context) {
    const { page, claim, held } = link;
    const missing = await missingAnchor(link, context);
    if (!missing)
        return undefined;
    const { fragment, targetPage, publisher } = missing;
    const oldPage = held && (await linkedPage(held.path, context.oldDocs));
    if (!oldPage || !(0,links_anchors/* anchorsOf */.EF)(oldPage).has(fragment, publisher)) {
        return link.isNew && !context.isReplay ? deadAnchor(link, missing, context) : undefined;
    }
    // The heading may now come from an include that took its place.
    if (targetPage.isUnreadable || (0,links_anchors/* anchorsOf */.EF)(targetPage).generators > (0,links_anchors/* anchorsOf */.EF)(oldPage).generators)
        return undefined;
    const { base, head } = context.change;
    const heading = (0,links_anchors/* anchorsOf */.EF)(oldPage).heading(fragment);
    const successor = heading && retitledAs(heading, oldPage, targetPage);
    const where = targetPage === page ? '' : ` in \`${targetPage.path}\``;
    const subject = heading
        ? `The heading \`${heading.title}\`${where}`
        : `The anchor \`#${fragment}\`${where}`;
    const span = claim.fragmentSpan ?? claim;
    const finding = { check: 'anchor', severity: 'high', doc: (0,drafts/* locate */.x5)(page, span) };
    if (!successor) {
        const line = heading ? undefined : oldPage.text.toLowerCase().indexOf(fragment.toLowerCase());
        return {
            ...finding,
            message: `${subject} was removed`,
            evidence: [lineOf(oldPage, heading?.passage.start ?? line ?? 0, base.commit)],
            fix: null,
        };
    }
    return {
        ...finding,
        message: heading.title === successor.heading.title
            ? `${subject} has a new anchor`
            : `${subject} is now \`${successor.heading.title}\``,
        evidence: [lineOf(targetPage, successor.heading.passage.start, head.commit)],
        fix: (0,drafts/* replace */.HC)(page, span, `#${written(successor.heading, publisher, page.slice(span))}`, successor.isCertain),
    };
}
/** The new fragment for a link whose file moved and whose heading was retitled as well. */
async function movedFragment({ fragment }, oldPath, path, context) {
    if (!fragment)
        return undefined;
    const [oldPage, page] = await Promise.all([
        linkedPage(oldPath, context.oldDocs),
        linkedPage(path, context.docs),
    ]);
    if (!oldPage || !page)
        return undefined;
    const publisher = (0,sites/* publisherOf */.K)(page, context.change.head.files);
    const heading = (0,links_anchors/* anchorsOf */.EF)(page).has(fragment, publisher) ? undefined : (0,links_anchors/* anchorsOf */.EF)(oldPage).heading(fragment);
    const successor = heading && retitledAs(heading, oldPage, page);
    return successor?.isCertain ? (0,links_anchors/* fragmentFor */.o3)(successor.heading, publisher) : undefined;
}
async function missingAnchor({ claim, target }, { docs }) {
    const { fragment } = claim;
    const targetPage = fragment ? await linkedPage(target.path, docs) : undefined;
    if (!fragment || !targetPage)
        return undefined;
    const publisher = (0,sites/* publisherOf */.K)(targetPage, docs.snapshot.files);
    return (0,links_anchors/* anchorsOf */.EF)(targetPage).has(fragment, publisher) ? undefined : { fragment, targetPage, publisher };
}
/** A finding for a fragment that names nothing, on a page whose headings are all known. */
function deadAnchor({ page, claim }, missing, { docs }) {
    const { fragment, targetPage, publisher } = missing;
    const anchors = (0,links_anchors/* anchorsOf */.EF)(targetPage);
    const isBuilt = publisher !== 'github' && anchors.generators > 0;
    // A route of a single-page site, or a link in a partial that is shown as part of another page.
    const isElsewhere = /^[/!]/.test(fragment) ||
        (targetPage === page && /(^|\/)(_[^/]*$|_?(partials?|includes?|snippets?)\/)|template/i.test(page.path));
    // Badges and contributor tables are wrapped in links that are not meant to lead anywhere.
    const isDecoration = /^["'][^<>]*>\s*(<img|[^\w\s<]+<\/a>)/.test(page.text.slice(claim.end, claim.end + 200));
    if (isDecoration || isBuilt || isElsewhere || targetPage.isUnreadable || claim.inCode)
        return undefined;
    const nearest = (0,strings/* likelyMeant */.SE)(fragment, anchors.headings.map(({ slug }) => slug));
    const heading = nearest === undefined ? undefined : anchors.heading(nearest);
    const span = claim.fragmentSpan ?? claim;
    const { commit } = docs.snapshot;
    return {
        check: 'anchor',
        severity: 'high',
        message: `${targetPage === page ? 'This page' : `\`${targetPage.path}\``} has no heading or anchor \`#${fragment}\``,
        doc: (0,drafts/* locate */.x5)(page, span),
        evidence: [
            heading
                ? lineOf(targetPage, heading.passage.start, commit)
                : {
                    path: targetPage.path,
                    line: 1,
                    commit,
                    text: `none of its ${anchors.headings.length} headings has this anchor`,
                },
        ],
        fix: heading ? (0,drafts/* replace */.HC)(page, span, `#${(0,links_anchors/* fragmentFor */.o3)(heading, publisher)}`, false) : null,
    };
}
async function linkedPage(path, docs) {
    const shown = (0,targets/* pageShownAt */.YY)(path, docs.snapshot.files);
    return shown !== undefined && (0,doc_kinds/* isMarkdown */.sl)(shown) ? docs.page(shown) : undefined;
}
function written(heading, publisher, oldFragment) {
    const fragment = (0,links_anchors/* fragmentFor */.o3)(heading, publisher);
    return oldFragment.includes('%') ? encodeURI(fragment) : fragment;
}
function lineOf(page, offset, commit) {
    const { line } = page.lines.position(Math.max(0, offset));
    return { path: page.path, line, commit, text: page.lines.line(line).trim() };
}


/***/ }),

/***/ 6026:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ Pickaxe)
/* harmony export */ });
/* harmony import */ var _docs_mentions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9777);

/** The declaration is among the last things to go, but a comment or a message may outlast it. */
const MAX_REMOVALS = 3;
/** All the versions of a much-edited file are large, so only those of the last few files are kept. */
const MAX_FILES_KEPT = 16;
/** Searches the old versions of a file, as `git log -S` does, but with one git process for any number of searches. */
class Pickaxe {
    history;
    kept = new Map();
    constructor(history) {
        this.history = history;
    }
    /** Every readable edit of a file that exists today, newest first, across its renames. */
    editsOf(path) {
        const edits = this.kept.get(path) ?? this.read(path);
        this.kept.delete(path);
        this.kept.set(path, edits);
        for (const oldest of [...this.kept.keys()].slice(0, -MAX_FILES_KEPT))
            this.kept.delete(oldest);
        return edits;
    }
    /** The last edits of a file that left fewer occurrences of a name than they found. */
    async removalsOf(name, path, counts = () => true) {
        const edits = await this.editsOf(path);
        const pattern = (0,_docs_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .namePattern */ ._u)(name);
        const count = (text) => [...text.matchAll(pattern)].filter(({ index }) => counts(text, { start: index, end: index + name.length })).length;
        const removals = [];
        let left = count(edits[0]?.after ?? '');
        for (const { touch, before } of edits) {
            const found = count(before);
            if (found > left && removals.push(touch) === MAX_REMOVALS)
                break;
            left = found;
        }
        return removals;
    }
    async leadsFor(page, name, paths, counts) {
        const touches = [];
        for (const path of paths)
            touches.push(...(await this.removalsOf(name, path, counts)));
        return touches.map(({ step, oldPath }) => ({ step, page, paths: [oldPath], name }));
    }
    async read(path) {
        const edits = [];
        let after = (await this.history.tip.text(path)) ?? '';
        await this.history.scan(await this.history.lineageOf(path), (touch, before) => {
            edits.push({ touch, before, after });
            after = before;
        });
        return edits;
    }
}


/***/ }),

/***/ 8803:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ CLAIM_CHECKS)
});

// EXTERNAL MODULE: ./src/docs/command-lines.ts
var command_lines = __webpack_require__(4092);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/names.ts
var text_names = __webpack_require__(9431);
// EXTERNAL MODULE: ./src/checks/removals/owners.ts
var owners = __webpack_require__(6999);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
;// CONCATENATED MODULE: ./src/checks/removals/programs.ts
// Whether a command line in a doc runs the program that declared an option or a subcommand.




const MANIFESTS = ['package.json', 'pyproject.toml', 'setup.py', 'setup.cfg', 'Cargo.toml', 'go.mod'];
const RUNNER = /^(npx|bunx|uvx|node|tsx|ts-node|python3?|ruby|php|java|(ba)?sh)$/;
const CARGO_OPTION = /^(-.|--(release|bin|example|features|package|quiet|verbose|target|locked))$/;
/** What stands before a program's name where it is given to an argument parser or a package manager. */
const NAMING = /\b(name|prog|use|scriptName|new|Command|NewFlagSet)\W{1,4}|usage: |^module .*\//.source;
/** The file is a script for those who work on the project, and not the project's own program. */
function isTooling(path) {
    return /^(\.\w+|scripts?|tools?|hack|ci|build|xtask|contrib|completions?)\//.test(path);
}
/** `words` are the command up to the option. */
async function runsOurProgram(words, fact, context) {
    const [first = '', second = ''] = words;
    if (await isOurProgram(first, fact, context))
        return true;
    // Runners such as `npx`, `python -m` and `go run` hand the options on. Installers keep them.
    if (!RUNNER.test(first) && !['run', 'exec', 'dlx'].includes(second))
        return false;
    if (first === 'cargo' && fact.path.endsWith('.rs'))
        return !CARGO_OPTION.test(fact.name);
    for (const word of words.slice(1, 6))
        if (await isOurProgram(word, fact, context))
            return true;
    return false;
}
async function isOurProgram(word, { path }, context) {
    const name = (0,paths/* stemOf */.Vc)(word.replace(/(?<=.)[@:][\w.-]+$/, ''));
    if ((0,paths/* baseName */.Fl)(word) === (0,paths/* baseName */.Fl)(path))
        return true;
    if (isNamedAfterProject(name, context) && !isTooling(path))
        return true;
    if (name.length < 2 || (0,command_lines/* isCommonProgram */.MN)(name) || ['run', 'exec', 'src', 'lib'].includes(name))
        return false;
    if (path.split(/[/.]/).some((segment) => (0,text_names/* plainName */.MH)(segment) === (0,text_names/* plainName */.MH)(name)))
        return true;
    const directories = isTooling(path) ? [] : (0,paths/* ancestorsOf */.Gw)(path);
    const manifests = directories.flatMap((at) => MANIFESTS.map((file) => (at ? `${at}/${file}` : file)));
    const named = new RegExp(`(${NAMING})(@[\\w-]+/)?${(0,strings/* escapeRegExp */.Nt)(name)}(?![\\w-])`, 'im');
    const texts = await context.change.base.read([path, ...manifests]);
    if ([...texts.values()].some((text) => named.test(text)))
        return true;
    return (await context.oldCode.factsIn(manifests)).some((fact) => fact.kind === 'command' && fact.name === name);
}
function isNamedAfterProject(name, { origin }) {
    const projects = origin.addresses.map((address) => (0,paths/* baseName */.Fl)(address).replace(/[.-](js|py|rs|go|cli)$/, ''));
    return projects.some((project) => (0,text_names/* plainName */.MH)(project) === (0,text_names/* plainName */.MH)(name));
}

// EXTERNAL MODULE: ./src/checks/removals/rule.ts
var rule = __webpack_require__(6945);
;// CONCATENATED MODULE: ./src/checks/command.ts






/** The `flag` check for subcommands. */
const commandRule = {
    check: 'flag',
    covers: ({ kind, name }) => kind === 'command' && name !== 'help',
    describe: ({ name, owner }) => `The command \`${[...owner, name].join(' ')}\``,
    async read(mention, removed, context) {
        if (!/^(\s|`|$)/.test(mention.after))
            return undefined;
        const meant = await (0,collections/* filterAsync */.dS)(removed, (fact) => (0,owners/* isListedWithSiblings */.Ts)(mention, fact, context) || isInvoked(mention, fact, context));
        return (0,rule/* reading */.h)(meant, (fact) => isGone(fact, context));
    },
};
/** It comes right after our program's name and the commands above it. */
async function isInvoked(mention, fact, context) {
    const words = (0,command_lines/* commandBefore */.fd)(mention) ?? [];
    const [program, ...commands] = words.slice(-fact.owner.length - 1);
    return (program !== undefined && commands.join() === fact.owner.join() && isOurProgram(program, fact, context));
}
async function isGone({ name, owner, path }, { code, facts }) {
    // Only within one file can two commands of the same name be told apart by their parents.
    const isAlive = (other) => other.kind === 'command' &&
        other.name === name &&
        (other.path !== path || ['', owner.join()].includes(other.owner.join()));
    const isStillAString = facts
        .fileAfter(path)
        .some((other) => (other.kind === 'literal' ? other.name : other.kind === 'config' && other.value) === name);
    return !isStillAString && !(await code.find((0,text_names/* spellingsOf */.Hz)(name), isAlive));
}

// EXTERNAL MODULE: ./src/checks/config.ts + 1 modules
var config = __webpack_require__(1647);
// EXTERNAL MODULE: ./src/code/file-roles.ts
var file_roles = __webpack_require__(2563);
// EXTERNAL MODULE: ./src/docs/doc-kinds.ts
var doc_kinds = __webpack_require__(7739);
// EXTERNAL MODULE: ./src/checks/removals/anywhere.ts
var anywhere = __webpack_require__(1114);
;// CONCATENATED MODULE: ./src/checks/env.ts







/** Variables that the system or a common tool reads, and that go on working when our code stops reading them. */
const NOT_OURS = /^(PATH|HOME|USER(NAME|PROFILE)?|SHELL|TERM|LANG|PWD|TMP(DIR)?|TEMP|TZ|CI|EDITOR|PAGER|DEBUG|(LOCAL)?APPDATA|(NO|FORCE)_COLOR|\w*_PROXY|GO(PATH|OS|ARCH|BIN|FLAGS|ROOT)|KUBECONFIG|LS_COLORS|(XDG|LC|LD|NODE|NPM|GIT|SSH|SSL|RUST|CARGO|JAVA|PIP|AWS|OTEL|RUNNER|DOCKER|BASH|ZSH|TF)_\w+|PYTHON\w+|GITHUB_(TOKEN|ACTIONS|ACTOR|OUTPUT|ENV|SHA|REF\w*|REPOSITORY|WORKSPACE|EVENT_\w+)|GH_TOKEN)$/i;
const READS = /(process\.env\.|(process\.env|environ|ENV)\[["']|(getenv|environ\.get|env::var)\(["'])$/i;
const envRule = {
    check: 'env',
    covers: ({ kind, name }) => kind === 'env' && name.length > 2 && !NOT_OURS.test(name),
    describe: ({ name }) => `The environment variable \`${name}\``,
    read(mention, removed, context) {
        const isMarked = mention.name.includes('_') ||
            mention.label !== undefined ||
            (mention.sample !== undefined && (/^=/.test(mention.after) || /(^|\$\{?|env\.)$/.test(mention.before)));
        if (!isMarked || (0,anywhere/* isInPath */.nJ)(mention) || isReadBySample(mention))
            return undefined;
        // The project's own tooling reads many variables that it does not offer to anyone.
        const meant = removed.filter(({ path }) => !isTooling(path) ||
            (0,doc_kinds/* isForContributors */.a3)(mention.page.path) ||
            mention.page.text.includes((0,paths/* baseName */.Fl)(path)));
        // An example's README is about the variables that the example reads.
        if ((0,file_roles/* roleOfPath */.Xi)(mention.page.path) !== 'source' && !mention.name.includes('_'))
            return undefined;
        return (0,rule/* reading */.h)(meant, async (fact) => !(await isNowAField(fact, context)) && (0,anywhere/* isStringGone */.VH)(fact, context));
    },
};
/** A sample that reads the variable itself does not rely on our code to. */
function isReadBySample({ place, before, after }) {
    return place === 'block' && READS.test(before) && !/^["'\]\s]*=[^=]/.test(after);
}
/** A settings class reads each of its fields from the variable of that name. */
async function isNowAField({ name }, { facts, code }) {
    const fields = facts.added.filter((fact) => fact.role === 'field' && (0,text_names/* plainName */.MH)(fact.name) === (0,text_names/* plainName */.MH)(name));
    const texts = await code.snapshot.read(fields.map(({ path }) => path));
    return [...texts.values()].some((text) => /BaseSettings|envconfig|\benvy\b|ConfigurationProperties/.test(text));
}

// EXTERNAL MODULE: ./src/code/grammars.ts
var grammars = __webpack_require__(6647);
// EXTERNAL MODULE: ./src/docs/tense.ts
var tense = __webpack_require__(9756);
// EXTERNAL MODULE: ./src/model/fact.ts
var model_fact = __webpack_require__(5815);
;// CONCATENATED MODULE: ./src/checks/flag.ts












/** Argument parsers supply these without a declaration. */
const AUTOMATIC = ['--help', '-h', '--version'];
const NAMED_PROGRAM = /(?<=`)[\w-]+(?=[` ])|\b(npm|git|docker|pip|cargo|curl|kubectl|yarn|pnpm)\b/g;
/** Console frameworks add these to every command, so code that only looked for one did not declare it. */
const OF_FRAMEWORKS = /^--(quiet|verbose|(no-)?ansi|no-interaction)$/;
const flagRule = {
    check: 'flag',
    covers: ({ kind, name }) => kind === 'flag' && !AUTOMATIC.includes(name),
    spellings: ({ name, path }) => (path.endsWith('.go') && !isShort(name) ? [name, name.slice(1)] : [name]),
    describe: ({ name, owner }) => `The option \`${name}\`${owner.length > 0 ? ` of \`${owner.join(' ')}\`` : ''}`,
    async read(mention, removed, context) {
        if ((0,command_lines/* isDeclaredBySample */.WM)(mention.page, mention.name))
            return undefined;
        const words = (0,command_lines/* commandBefore */.fd)(mention) ?? [];
        const meant = await (0,collections/* filterAsync */.dS)(removed, (fact) => words.length > 0 ? runsOurProgram(words, fact, context) : isOursAlone(mention, fact, context));
        const commands = words.length > 0 ? words : commandsAbove(mention);
        const ofThatCommand = meant.filter((fact) => commands.includes((0,model_fact/* ownerOf */.b)(fact)));
        if (ofThatCommand.length === 0)
            return (0,rule/* reading */.h)(meant, (fact) => flag_isGone(fact, context, () => true));
        return (0,rule/* reading */.h)(ofThatCommand, (fact) => flag_isGone(fact, context, (other) => mayApply(other, commands, fact, context)));
    },
};
function isShort(flag) {
    return flag.length === 2;
}
/** The words of the headings over an entry of an option list, which may name its subcommand. */
function commandsAbove({ label, topics }) {
    return (label && topics.join(' ').match(/[\w-]+/g)) ?? [];
}
/** No command is shown, so the option must be ours by its neighbours, or by nothing else being spoken of. */
function isOursAlone(mention, fact, context) {
    const { page, passage, name, place } = mention;
    const sentence = page.slice((0,tense/* sentenceAround */.P9)(page, passage, mention.start));
    const isLongForm = (other) => other.kind === 'flag' && other.line === fact.line && other.name !== fact.name && !isShort(other.name);
    const longForms = context.facts.fileBefore(fact.path).filter(isLongForm);
    if (longForms.some((other) => sentence.includes(other.name)) ||
        (0,owners/* isListedWithSiblings */.Ts)(mention, fact, context))
        return true;
    const isPlainlyAFlag = name.startsWith('--') || (place === 'span' && name.length > 3);
    // A bare string in code may be an option that we pass to another program.
    const isDeclared = !fact.computed || fact.value !== undefined || mention.label !== undefined;
    const isItsAudience = !isTooling(fact.path) ||
        (0,doc_kinds/* isForContributors */.a3)(page.path) ||
        (0,doc_kinds/* isBeside */.ZT)(page.path, fact.path) ||
        page.text.includes((0,paths/* baseName */.Fl)(fact.path));
    const others = (sentence.match(NAMED_PROGRAM) ?? []).filter((word) => (0,command_lines/* isCommonProgram */.MN)(word) && !isNamedAfterProject(word, context));
    return isPlainlyAFlag && isDeclared && isItsAudience && others.length === 0;
}
/** Another declaration of the option may serve the command that the doc runs, and not only a sibling of it. */
function mayApply(other, commands, removed, { facts }) {
    const isCommand = (name) => (fact) => fact.kind === 'command' && fact.name === name;
    const wasRenamed = facts.added.some(isCommand((0,model_fact/* ownerOf */.b)(other))) && facts.removed.some(isCommand((0,model_fact/* ownerOf */.b)(removed)));
    return (wasRenamed ||
        other.owner.every((command) => commands.includes(command) || /^(root|main|cli)$/i.test(command)));
}
async function flag_isGone(fact, { code, facts }, applies) {
    const { name, path } = fact;
    if (fact.computed && fact.value === undefined && OF_FRAMEWORKS.test(name))
        return false;
    // Many parsers derive `--no-color` from `--color`.
    const positive = name.replace(/^--no-/, '--');
    const isAlive = (other) => other.kind === 'flag' &&
        [name, positive].includes(other.name) &&
        isTooling(other.path) === isTooling(path) &&
        applies(other);
    // The declaration may have moved into a form that is read as a plain name.
    const isRespelled = (other) => !isShort(name) &&
        other.kind !== 'flag' &&
        other.kind !== 'parameter' &&
        (0,text_names/* plainName */.MH)(other.name) === (0,text_names/* plainName */.MH)(name);
    if ([...facts.added, ...facts.fileAfter(path)].some(isAlive) || facts.added.some(isRespelled))
        return false;
    const clues = isShort(name) ? [name, `'${name.slice(1)}'`, `"${name.slice(1)}"`] : (0,text_names/* spellingsOf */.Hz)(positive);
    if (await code.find(clues, isAlive))
        return false;
    return !(await isInOwnParser(positive.replace(/^-+/, ''), path, code));
}
/** A parser of the project's own may hold the name without its dashes, as in `{ flag: 'force' }`. */
async function isInOwnParser(word, formerPath, code) {
    const quoted = [`'${word}'`, `"${word}"`];
    const paths = (await code.filesContaining(quoted)).filter((path) => (0,grammars/* isSameLanguage */.ls)(path, formerPath) && isTooling(path) === isTooling(formerPath));
    const string = `["']${(0,strings/* escapeRegExp */.Nt)(word)}["']`;
    const asListItem = word.includes('-') ? `|^\\s*${string},?$` : '';
    const declared = new RegExp(`\\b((flag|long|short)["']?\\s*[:=]\\s*|argv\\b.*)${string}${asListItem}`, 'm');
    return [...(await code.snapshot.read(paths)).values()].some((text) => declared.test(text));
}

// EXTERNAL MODULE: ./src/checks/link.ts + 1 modules
var checks_link = __webpack_require__(8101);
// EXTERNAL MODULE: ./src/checks/removals/common-names.ts
var common_names = __webpack_require__(7011);
;// CONCATENATED MODULE: ./src/checks/literal.ts







const FILE_NAME = /^[\w-]+\.[a-z]{2,5}$/;
const LISTENS = /\b(on|once|off|addListener|addEventListener|subscribe|listen)\(\s*["'`]$/;
/** Names that exist only as strings, such as events and error codes, and names in languages with no grammar. */
const literalRule = {
    check: 'symbol',
    covers: ({ kind, name }) => (kind === 'literal' || kind === 'token') &&
        /[A-Za-z]{3}/.test(name) &&
        /^(--)?[A-Za-z].*[A-Za-z\d]$/.test(name),
    describe: ({ name, owner }) => `\`${name}\`${owner.length > 0 ? ` of \`${owner.join(' ')}\`` : ''}`,
    async read(mention, removed, context) {
        const owned = mention.label
            ? removed.filter((fact) => fact.owner.length > 0 && (0,owners/* isTopic */.EL)(mention, (0,model_fact/* ownerOf */.b)(fact)))
            : [];
        if (owned.length > 0)
            return (0,rule/* reading */.h)(owned, (fact) => isGoneFromOwner(fact, context), { check: 'signature' });
        if (!isWrittenAsName(mention) || (0,anywhere/* isDefinedByPage */.Y9)(mention) || (0,common_names/* isCommonError */.o)(mention.name))
            return undefined;
        if (FILE_NAME.test(mention.name) && context.change.head.files.named(mention.name).length > 0)
            return undefined;
        const meant = [];
        for (const fact of removed) {
            // Code passes many strings that are not its own. One that was changed in place is plainly in use.
            if (!fact.internal || (FILE_NAME.test(fact.name) && (await context.facts.successorOf(fact))))
                meant.push(fact);
        }
        const isResource = meant.every(({ kind, path }) => kind === 'literal' && (0,grammars/* familyOfFile */.Cl)(path) === undefined);
        const check = mention.name.startsWith('--')
            ? 'flag'
            : isResource
                ? 'config'
                : FILE_NAME.test(mention.name) && meant.every(({ internal }) => internal)
                    ? 'path'
                    : 'symbol';
        return (0,rule/* reading */.h)(meant, (fact) => (0,anywhere/* isStringGone */.VH)(fact, context), { check });
    },
};
function isWrittenAsName(mention) {
    const { name, place, before, after } = mention;
    if (LISTENS.test(before) ||
        (place === 'span' &&
            before === '' &&
            /^\W+event/.test(mention.page.text.slice(mention.end, mention.end + 10))))
        return true;
    if (!(0,text_names/* isDistinctive */.jh)(name))
        return false;
    if (FILE_NAME.test(name))
        return place !== 'prose' && (0,text_names/* isDistinctive */.jh)(name.slice(0, name.lastIndexOf('.')));
    if ((0,anywhere/* isInPath */.nJ)(mention) || /^[.:]\w/.test(after) || /\w[:]$/.test(before))
        return false;
    // In prose, a hyphen joins ordinary words too.
    return place === 'prose' || mention.inComment ? /_|^[a-z]{2,}[A-Z]|^--/.test(name) : true;
}
async function isGoneFromOwner(fact, { code }) {
    const owner = (0,model_fact/* ownerOf */.b)(fact);
    const paths = await code.filesWithWord([owner]);
    const facts = (await code.factsIn(paths)).filter((other) => other.owner.at(-1) === owner);
    const [declared] = facts;
    if (!declared || facts.some(({ name }) => name === fact.name))
        return false;
    // The parameter may now come from a helper that several definitions share.
    return !(await code.find([fact.name], (other) => other.name === fact.name && other.owner.length === 0 && other.kind === 'literal' && !other.internal));
}

// EXTERNAL MODULE: ./src/checks/module.ts
var checks_module = __webpack_require__(445);
// EXTERNAL MODULE: ./src/checks/path.ts
var path = __webpack_require__(9594);
// EXTERNAL MODULE: ./src/checks/removals/index.ts + 1 modules
var removals = __webpack_require__(2666);
// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/checks/drafts.ts
var drafts = __webpack_require__(5485);
;// CONCATENATED MODULE: ./src/checks/route.ts




const PLACEHOLDER = /^([:*$]|\{.*\}$|<.*>$|\[.*\]$)/;
const METHOD = /\b(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)\b[\s|`*"']*$|(?:-X|--request) *["']?([A-Z]+)/;
/** A path on its own, or after a host that stands for the reader's copy of our server. */
const WRITTEN_ROUTE = /(?<=^|[\s`"'|(*]|\/\/(?:localhost|127\.0\.0\.1|0\.0\.0\.0|[\w.-]*example\.\w+)(?::\d+)?|\$\{?\w+\}?)\/[\w{:<][\w{}:<>$./-]*/gm;
async function checkRoutes(context) {
    const removed = context.facts.removed.filter((fact) => fact.kind === 'route' && clueOf(fact) !== '');
    const drafts = [];
    for (const { page, passages } of await context.docs.mentioning(removed.map(clueOf))) {
        for (const passage of passages) {
            for (const claim of routeClaims(page, passage)) {
                const fact = removed.find((candidate) => serves(candidate, claim, 'exactly'));
                context.ledger.count(fact !== undefined);
                if (!fact || (0,tense/* speaksOfPast */.t5)(page, passage, claim.start))
                    continue;
                const isAlive = (other) => other.kind === 'route' &&
                    serves(other, claim, context.facts.added.includes(other) && other.path !== fact.path ? 'perhaps' : 'exactly');
                if (context.facts.added.some(isAlive) || (await context.code.find([clueOf(fact)], isAlive)))
                    continue;
                if (await isNowComputed(fact, context))
                    continue;
                drafts.push(await report(page, claim, fact, context));
            }
        }
    }
    return drafts;
}
/** Its file still has the end of the path, in an expression that cannot be read as a route. */
async function isNowComputed(fact, { facts, code }) {
    const computed = new RegExp(`(\\}|[+,] *["'\`]|%s)(/[\\w:{}-]+)*/${(0,strings/* escapeRegExp */.Nt)(clueOf(fact))}\\b`);
    const read = new Set(facts.fileAfter(fact.path).flatMap(({ kind, line }) => (kind === 'route' ? [line] : [])));
    return (0,lines/* splitLines */.uz)((await code.snapshot.text(fact.path)) ?? '').some((line, index) => !read.has(index + 1) && computed.test(line));
}
function routeClaims(page, passage) {
    const source = page.slice(passage);
    return [...source.matchAll(WRITTEN_ROUTE)].flatMap(({ 0: written, index }) => {
        const before = source.slice(source.lastIndexOf('\n', index) + 1, index);
        // A sample that declares a route is the reader's server, and a link goes to a page.
        if (/\b(app|router|server|r|mux)\.\w+\(\s*["']$|\]\($|(href|src)=["']$/.test(before))
            return [];
        const path = written.replace(/[.:]+$/, '');
        const [, stated, passed] = METHOD.exec(before) ?? [];
        const start = passage.start + index;
        return [{ start, end: start + path.length, segments: segmentsOf(path), method: stated ?? passed }];
    });
}
/** The route answers the claim. A router may be mounted under a prefix that is declared elsewhere. */
function serves({ name, owner: [method] }, claim, certainty) {
    const segments = segmentsOf(name);
    const prefix = claim.segments.slice(0, Math.max(0, claim.segments.length - segments.length));
    if (method && claim.method && method !== claim.method)
        return false;
    if (segments.length > claim.segments.length)
        return false;
    if (certainty === 'exactly' && !prefix.every((segment) => /^(api|v\d+|rest)$/.test(segment)))
        return false;
    const pairs = segments.map((segment, index) => [segment, claim.segments[prefix.length + index] ?? '']);
    const isAnchored = prefix.length === 0 || certainty === 'perhaps' || pairs.some(([segment]) => !PLACEHOLDER.test(segment));
    return isAnchored && pairs.every(([segment, written]) => PLACEHOLDER.test(segment) || segment === written);
}
async function report(page, claim, fact, { facts, change }) {
    const successor = await facts.successorOf(fact);
    const label = ({ owner, name }) => `\`${[...owner, name].join(' ')}\``;
    const removal = await (0,drafts/* declarationOf */.MI)(fact, change.base);
    return {
        check: 'route',
        severity: 'critical',
        message: `The endpoint ${label(fact)} ${successor ? `is now ${label(successor)}` : 'was removed'}`,
        doc: (0,drafts/* locate */.x5)(page, claim),
        evidence: successor ? [await (0,drafts/* declarationOf */.MI)(successor, change.head), removal] : [removal],
        fix: (0,drafts/* replace */.HC)(page, claim, successor && rewrite(claim, fact, successor)),
    };
}
/** The new route with the doc's own prefix and sample values. */
function rewrite(claim, fact, successor) {
    const [before, after] = [segmentsOf(fact.name), segmentsOf(successor.name)];
    const prefix = claim.segments.slice(0, -before.length);
    const values = claim.segments
        .slice(prefix.length)
        .filter((_, index) => PLACEHOLDER.test(before[index] ?? ''));
    if (values.length !== after.filter((segment) => PLACEHOLDER.test(segment)).length)
        return undefined;
    return `/${[...prefix, ...after.map((segment) => (PLACEHOLDER.test(segment) ? values.shift() : segment))].join('/')}`;
}
function segmentsOf(path) {
    return path.split('/').filter(Boolean);
}
/** The last fixed segment, which any mention of the route has. */
function clueOf({ name }) {
    return segmentsOf(name).findLast((segment) => !PLACEHOLDER.test(segment)) ?? '';
}

// EXTERNAL MODULE: ./src/docs/scripts/audience.ts
var audience = __webpack_require__(8836);
// EXTERNAL MODULE: ./src/docs/scripts/claims.ts
var claims = __webpack_require__(2247);
// EXTERNAL MODULE: ./src/checks/scripts/lookup.ts
var lookup = __webpack_require__(1982);
// EXTERNAL MODULE: ./src/checks/scripts/targets.ts
var targets = __webpack_require__(1500);
;// CONCATENATED MODULE: ./src/checks/script.ts








const NOUNS = {
    make: 'target',
    just: 'recipe',
    task: 'task',
    deno: 'task',
    nox: 'session',
    tox: 'environment',
};
async function checkScripts(context) {
    const removed = context.facts.removed.filter(({ kind }) => kind === 'script');
    const names = removed.map(({ name }) => name.replace(/\*$/, ''));
    const drafts = [];
    for (const { page, passages } of await context.docs.mentioning(names)) {
        for (const claim of (0,claims/* scriptClaims */.r)(page, passages)) {
            const draft = await judge(page, claim, context);
            if (draft)
                drafts.push(draft);
        }
    }
    return drafts;
}
async function judge(page, claim, context) {
    const { change, ledger, origin } = context;
    const held = await (0,targets/* resolveScriptClaim */.s)(claim, change.formerPath(page.path) ?? page.path, context.oldCode);
    ledger.count(typeof held === 'object');
    if (typeof held !== 'object' || context.isIgnored(held.path) || !(await script_isGone(page, claim, held, context)))
        return undefined;
    if ((0,tense/* speaksOfPast */.t5)(page, claim.passage, claim.start) ||
        (0,audience/* runsElsewhere */.L)(page, claim, held.path, origin.addresses))
        return undefined;
    const twin = sameCommandAs(held, context);
    const renamed = twin && (await context.facts.atHead(twin));
    const successor = renamed ?? (await context.facts.successorOf(held));
    const subject = `The ${NOUNS[claim.tool] ?? 'script'} \`${claim.name}\``;
    const finding = { check: 'script', severity: 'critical', doc: (0,drafts/* locate */.x5)(page, claim) };
    const evidence = [await (0,drafts/* declarationOf */.MI)(held, change.base)];
    if (!successor)
        return { ...finding, message: `${subject} is gone from \`${held.path}\``, evidence, fix: null };
    // The task of an included file keeps its namespace.
    const name = claim.name.slice(0, -held.name.length) + successor.name;
    const needsRun = claim.isShorthand && claim.runner === 'npm';
    return {
        ...finding,
        message: `${subject} ${renamed ? 'was' : 'seems to have been'} renamed to \`${name}\``,
        evidence: [...evidence, await (0,drafts/* declarationOf */.MI)(successor, change.head)],
        fix: (0,drafts/* replace */.HC)(page, claim, needsRun ? `run ${name}` : name, renamed !== undefined),
    };
}
async function script_isGone(page, claim, held, { code, oldCode }) {
    // All but npm go on to run the program of that name, which the script ran or one of our packages installs.
    if (claim.tool === 'npm' && claim.runner !== 'npm') {
        const isProgram = ({ kind, name, path }) => kind === 'command' && name === claim.name && (0,paths/* baseName */.Fl)(path) === 'package.json';
        if (held.value?.split(' ')[0] === claim.name || (await code.find([claim.name], isProgram)))
            return false;
    }
    const now = await (0,targets/* resolveScriptClaim */.s)(claim, page.path, code);
    if (typeof now !== 'object')
        return now === 'missing';
    // A package's own page does not mean the namesake that a manifest further up has had all along.
    const isOwnPage = (0,paths/* directoryOf */.jt)(page.path) === (0,paths/* directoryOf */.jt)(held.path) && code.snapshot.files.isFile(held.path);
    const isFurtherUp = (0,paths/* directoryOf */.jt)(now.path).length < (0,paths/* directoryOf */.jt)(held.path).length;
    return isOwnPage && isFurtherUp && (await (0,lookup/* lookUp */.T)(claim.name, [now.path], oldCode)) !== 'missing';
}
/** The one new script in the same file that does just what this one did. */
function sameCommandAs({ path, value, owner }, { facts }) {
    // A recipe that uses its own name does something else under another.
    if (!value || value.includes('$@'))
        return undefined;
    const added = facts.files.find(({ file }) => file.oldPath === path)?.added ?? [];
    return (0,collections/* only */.j6)(added.filter((fact) => fact.kind === 'script' && fact.owner[0] === owner[0] && fact.value === value));
}

// EXTERNAL MODULE: ./src/checks/signature.ts + 1 modules
var signature = __webpack_require__(8410);
// EXTERNAL MODULE: ./src/checks/symbol.ts + 1 modules
var symbol = __webpack_require__(151);
// EXTERNAL MODULE: ./src/docs/value-claims.ts
var value_claims = __webpack_require__(8906);
// EXTERNAL MODULE: ./src/text/finder.ts
var text_finder = __webpack_require__(7807);
// EXTERNAL MODULE: ./src/checks/new-text.ts
var new_text = __webpack_require__(7535);
// EXTERNAL MODULE: ./src/checks/values/changes.ts
var changes = __webpack_require__(9705);
// EXTERNAL MODULE: ./src/checks/values/renderings.ts
var renderings = __webpack_require__(7211);
// EXTERNAL MODULE: ./src/docs/listings.ts
var listings = __webpack_require__(5294);
;// CONCATENATED MODULE: ./src/checks/values/subjects.ts
// Whether a value in a doc is said of the thing whose value changed.





/** Words in a constant's name that its doc need not repeat. */
const FILLER = /^(default|defaults|k|the|of|in|num|value|ms|millis|s|secs?|seconds|bytes)$/;
const SYNONYMS = {
    max: /\b(max(imum)?|at most|up to|limit(ed)?|capped|no more than)\b/i,
    min: /\b(min(imum)?|at least)\b/i,
};
/** A cheap test, before any parsing: some word of the name is in the passage or above it. */
function mayConcern(page, passage, { subjects }) {
    const above = [passage.parent, passage.heading, page.outline.passages[passage.index - 1]];
    const text = [passage, ...above]
        .map((part) => (part ? page.slice(part) : ''))
        .join(' ')
        .toLowerCase();
    return subjects.some(({ name }) => coreWords(name).some((word) => text.includes(stem(word))));
}
function isAbout(claim, change, rendering, context) {
    if (rendering.isParaphrase && claim.form !== 'default')
        return false;
    return change.subjects.some((fact) => {
        if (claim.key)
            return isSetAsDefault(claim, fact, () => agreesWithCode(claim, change, context));
        if (claim.form === 'stated')
            return isStatedOf(claim, fact, rendering);
        if (isNamed(claim, fact))
            return isOffered(claim, fact) || isConstant(fact);
        return isDescribed(claim, fact, rendering);
    });
}
function isNamed({ subjects }, { name }) {
    return subjects.some((subject) => [(0,text_names/* plainName */.MH)(name), coreWords(name).join('')].includes((0,text_names/* plainName */.MH)(subject)));
}
/** An internal value is what the doc means only when a rare name, or its owner's, says so. */
function isOffered(claim, fact) {
    return !fact.internal || (0,text_names/* isDistinctive */.jh)(fact.name) || namesOwner(claim, fact);
}
function isConstant({ kind, name }) {
    return kind === 'symbol' && /^[A-Z][A-Z\d_]+$|^k?([dD]efault|[mM]ax|[mM]in)[A-Z_]/.test(name);
}
/** `name = value` in a signature or in a block of defaults. Anywhere else it is the reader's choice. */
function isSetAsDefault(claim, fact, isCopyOfDefaults) {
    const isOtherCall = claim.key?.callee !== undefined && fact.kind === 'parameter' && !namesOwner(claim, fact);
    if (!isNamed(claim, fact) || isOtherCall)
        return false;
    return (claim.form === 'listed' && isOffered(claim, fact)) || isCopyOfDefaults();
}
/** With no word of a default: "`MAX_SIZE` is 10", or "the maximum size is 10". */
function isStatedOf(claim, fact, { old }) {
    if (!isConstant(fact) || claim.passage.kind === 'code')
        return false;
    if (claim.subjects.includes(fact.name))
        return (0,text_names/* isDistinctive */.jh)(fact.name);
    const [first = '', ...rest] = coreWords(fact.name);
    return first in SYNONYMS && rest.length > 0 && /^\d/.test(old) && saysInWords(claim.sentence, fact);
}
/** The sentence puts the name into words, as "uses a 302 status code by default" does. */
function isDescribed(claim, fact, { old, isParaphrase }) {
    const isEntryOfAnother = claim.subjects.length > 0 && ['row', 'code'].includes(claim.passage.kind);
    const isSwitch = /^(true|false)$/i.test(fact.value ?? '');
    if (isEntryOfAnother || (isParaphrase && isSwitch) || (fact.internal && !isConstant(fact)))
        return false;
    // Anything may have no default, so only the name itself ties that to one thing.
    if ((0,renderings/* isNothing */.qv)(old))
        return false;
    const words = coreWords(fact.name);
    const hasOwnerNearby = namesOwner(claim, fact);
    // One common word is too little, unless something else points to this very thing.
    const isCalledDefault = /default/i.test(fact.name) ||
        (0,strings/* wordsOf */.Z9)(claim.sentence)
            .join(' ')
            .includes(`default ${words.join(' ')} `);
    const isTelling = words.length > 1 || hasOwnerNearby || isCalledDefault || (old.length >= 4 && !isSwitch);
    return (isTelling &&
        saysInWords(hasOwnerNearby ? claim.sentence : `${claim.sentence} ${claim.topics[0] ?? ''}`, fact));
}
/** Another thing of the same name still has the old value, and the doc may mean that one. */
async function isStillTrueOfAnother(claim, { before, subjects }, { code }) {
    if (subjects.some((fact) => fact.kind === 'parameter' && namesOwner(claim, fact)))
        return false;
    const names = new Set([...subjects.map(({ name }) => name), ...claim.subjects].map(text_names/* plainName */.MH));
    const parent = claim.key?.parentKeys.at(-1);
    const isRival = (other) => names.has((0,text_names/* plainName */.MH)(other.name)) &&
        other.value === before.value &&
        !(other.internal && other.kind !== 'symbol' && !before.internal) &&
        (!namesOwner(claim, before) || namesOwner(claim, other)) &&
        (parent === undefined || !hasOwner(before, parent) || hasOwner(other, parent));
    return ((await code.find([before.name, ...claim.subjects].flatMap(text_names/* spellingsOf */.Hz).filter((name) => name.length > 2), isRival)) !== undefined);
}
function hasOwner({ owner }, name) {
    return owner.some((part) => (0,text_names/* plainName */.MH)(part) === (0,text_names/* plainName */.MH)(name));
}
function namesOwner({ topics, sentence, key }, fact) {
    const words = [...topics.slice(0, 2), sentence, key?.callee?.name ?? '', ...(key?.parentKeys ?? [])]
        .join(' ')
        .split(/[^\w-]+/);
    return words.some((word) => word.length > 2 && !/^(defaults?|options?|config|settings)$/i.test(word) && hasOwner(fact, word));
}
/** The block gives the code's own value for most of the settings beside this one, so it is a copy of the defaults. */
function agreesWithCode({ key, passage }, { before }, { facts }) {
    if (!key || passage.kind !== 'code')
        return false;
    const { page } = key;
    const values = new Map((0,owners/* familyOf */.Ap)(before, facts.fileBefore(before.path)).map(({ name, value }) => [(0,text_names/* plainName */.MH)(name), value]));
    const others = (0,listings/* labelsOf */.PC)(page).filter((label) => label.passage === passage && label.name !== key.name && values.get((0,text_names/* plainName */.MH)(label.name)) !== undefined);
    const agreeing = others.filter(({ name, end }) => {
        const written = /^["']?\s*[:=]\s*["']?(.*?)["']?,?\s*(?:(?:#|\/\/).*)?$/m.exec(page.text.slice(end, end + 200))?.[1];
        return written?.toLowerCase() === values.get((0,text_names/* plainName */.MH)(name))?.toLowerCase();
    });
    return agreeing.length >= 3 && agreeing.length >= others.length * 0.75;
}
function saysInWords(text, { name }) {
    const words = coreWords(name);
    const said = (0,strings/* wordsOf */.Z9)(text).map(stem);
    return words.length > 0 && words.every((word) => SYNONYMS[word]?.test(text) ?? said.includes(stem(word)));
}
function coreWords(name) {
    return (0,strings/* wordsOf */.Z9)(name).filter((word) => !FILLER.test(word));
}
function stem(word) {
    return word.length > 4 ? word.replace(/(ies|ied|y|s)$/, '') : word;
}

;// CONCATENATED MODULE: ./src/checks/value.ts











/** The `value` check for defaults and limits. Versions have a file of their own. */
async function checkValues(context) {
    const candidates = (await (0,changes/* valueChanges */.B)(context)).flatMap((change) => change.renderings.map((rendering) => ({ change, rendering })));
    // A unit may follow a number with no space between, so numbers are searched for by their subject.
    const byClue = (0,collections/* groupBy */.$z)(candidates.flatMap((candidate) => cluesOf(candidate).map((clue) => ({ clue, candidate }))), ({ clue }) => clue);
    const finder = new text_finder/* Finder */.v(byClue.keys());
    const drafts = [];
    for (const { page, passages } of await context.docs.mentioning(byClue.keys())) {
        for (const passage of passages) {
            const source = page.slice(passage);
            const present = new Set(finder
                .stringsIn(source)
                .flatMap((clue) => byClue.get(clue) ?? [])
                .map(({ candidate }) => candidate));
            const matches = [...present]
                .filter(({ change }) => mayConcern(page, passage, change))
                .flatMap((candidate) => Array.from(source.matchAll((0,renderings/* patternOf */.Id)(candidate.rendering)), ({ 0: text, index }) => ({
                ...candidate,
                start: passage.start + index,
                end: passage.start + index + text.length,
            })));
            for (const group of (0,collections/* groupBy */.$z)(matches, ({ start }) => start).values()) {
                const claim = group[0] && (0,value_claims/* valueClaimAt */.v)(page, passage, { start: group[0].start, end: group[0].end });
                const meant = claim
                    ? group.filter(({ change, rendering }) => isAbout(claim, change, rendering, context))
                    : [];
                context.ledger.count(meant.length > 0);
                if (claim && meant.length > 0)
                    drafts.push(...(await value_judge(page, claim, meant, context)));
            }
        }
    }
    return drafts;
}
function cluesOf({ rendering: { old } }) {
    return /^\d+$/.test(old)
        ? [old, ...['s', 'ms', 'm', 'h', 'kb', 'mb', 'kib', 'mib', 'px'].map((unit) => old + unit)]
        : [old];
}
async function value_judge(page, claim, meant, context) {
    const [{ change, rendering }] = meant;
    const written = page.slice(claim);
    // A sentence that gives both values knows of the change, or is about something else.
    const givesBoth = rendering.new !== undefined &&
        claim.form === 'stated' &&
        (0,renderings/* patternOf */.Id)({ old: rendering.new }).test(claim.sentence);
    if (givesBoth ||
        (0,tense/* speaksOfPast */.t5)(page, claim.passage, claim.start) ||
        (await isStillTrueOfAnother(claim, change, context)))
        return [];
    if (change.before.kind === 'flag' && (0,command_lines/* isDeclaredBySample */.WM)(page, change.before.name))
        return [];
    if (rendering.isParaphrase && (await (0,new_text/* isNewLine */.z)(page, claim.start, context)))
        return [];
    const { before, after } = change;
    const name = [...after.owner.slice(-1).filter(() => after.kind === 'parameter'), after.name].join('.');
    const [from, to] = [before, after].map(({ value = '' }) => `\`${(0,strings/* shorten */.ml)(value, 60)}\``);
    const isOneValue = (0,collections/* uniqueBy */.pD)(meant, (candidate) => candidate.rendering.new).length === 1;
    return [
        {
            check: 'value',
            severity: 'high',
            message: `${after.kind === 'symbol' && after.role === 'variable' ? '' : 'The default of '}\`${name}\` changed from ${from ?? ''} to ${to ?? ''}`,
            doc: (0,drafts/* locate */.x5)(page, claim),
            evidence: [
                await (0,drafts/* declarationOf */.MI)(after, context.change.head),
                await (0,drafts/* declarationOf */.MI)(before, context.change.base),
            ],
            fix: (0,drafts/* replace */.HC)(page, claim, rendering.new === undefined ? undefined : (0,renderings/* restyled */.Xe)(written, rendering.new), isOneValue && isSelfContained(page, claim, rendering, change)),
        },
    ];
}
/** Swapping the value leaves the sentence true: nothing beside it restates the old one or depends on it. */
function isSelfContained(page, claim, { new: value = '' }, { before, after }) {
    const following = page.text.slice(claim.end, Math.min(claim.passage.end, claim.end + 40));
    const isRestated = /^[`*'"]*\s*(\w+\s*)?\((\d|~|about|i\.e)|^[`*'"]*\s*\(\s*(the )?default/i.test(following);
    const isExplained = /^[`*'"]*(\s+(means|disables|turns)\b|,\s+(no|which|meaning)\b)/i.test(following);
    const isQuoted = /["']/.test(page.text.charAt(claim.start - 1));
    const needsQuotes = claim.key !== undefined && !isQuoted && /[\s:#,]|^[[{*&!|>%@]/.test(value);
    const isScalar = (text = '') => /^(-?[\d._]+|true|false)$/i.test(text);
    const losesQuotes = isQuoted && isScalar(after.value) && !isScalar(before.value);
    return !isRestated && !isExplained && !needsQuotes && !losesQuotes && !/[`|\\]/.test(value);
}

// EXTERNAL MODULE: ./src/checks/version.ts + 4 modules
var version = __webpack_require__(847);
;// CONCATENATED MODULE: ./src/checks/claim-checks.ts















/**
 * The checks for a claim that held and is now broken. An audit runs them on old commits too.
 * Where two object to the same text, the earlier one is reported.
 */
const CLAIM_CHECKS = [
    checks_link/* checkLinks */.m,
    path/* checkPaths */.n,
    checks_module/* checkModules */.s,
    checkScripts,
    (0,removals/* removalCheck */.v)([flagRule, commandRule, envRule, signature/* signatureRule */.B, symbol/* symbolRule */.x, config/* configRule */.f, literalRule]),
    checkRoutes,
    version/* checkVersions */.O,
    checkValues,
];


/***/ }),

/***/ 1647:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ configRule)
});

// EXTERNAL MODULE: ./src/code/grammars.ts
var grammars = __webpack_require__(6647);
// EXTERNAL MODULE: ./src/docs/command-lines.ts
var command_lines = __webpack_require__(4092);
// EXTERNAL MODULE: ./src/docs/tense.ts
var tense = __webpack_require__(9756);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/names.ts
var names = __webpack_require__(9431);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/checks/removals/anywhere.ts
var anywhere = __webpack_require__(1114);
// EXTERNAL MODULE: ./src/checks/removals/owners.ts
var owners = __webpack_require__(6999);
// EXTERNAL MODULE: ./src/checks/removals/rule.ts
var rule = __webpack_require__(6945);
// EXTERNAL MODULE: ./src/code/file-roles.ts
var file_roles = __webpack_require__(2563);
;// CONCATENATED MODULE: ./src/checks/removals/settings.ts
// Which settings are the project's own, and which samples are about them.



const SETTINGS_FILES = [
    /^[^/]+$/,
    /(config|conf|settings|options|defaults?|schema|example|sample|application|action)[^/]*$/i,
    /(^|\/)(config|conf|settings|schemas?)\/[^/]+$/i,
    /\.(tf|ini|properties)$/,
    /^(charts?|helm|deploy)\/([^/]+\/)*values\.ya?ml$/,
];
/** Most data files pass settings to other software. The project's own are in files that say so by name. */
function isOwnSetting({ path, owner }) {
    if ((0,grammars/* familyOfFile */.Cl)(path))
        return !(0,file_roles/* configuresATool */.XD)(path);
    return owner[0] !== 'spec' && SETTINGS_FILES.some((pattern) => pattern.test(path));
}
/** The fact is only that some code reads the key from an options object. */
function isOnlyRead({ owner: [holder = ''], path }) {
    const isOptionsObject = /(opts|options|config|cfg|conf|settings|props|params|kwargs)$/i.test(holder);
    return (0,grammars/* familyOfFile */.Cl)(path) !== undefined && isOptionsObject && !/^[A-Z]|[dD]efault/.test(holder);
}
/** The key that a setting stands under. A schema's `properties` is no key of the setting's. */
function parentAmong(keys) {
    return keys.findLast((key) => key !== 'properties');
}
/** Code names a group after its type as often as after its key: `gui` is held by `GuiConfig`. */
function hasParent({ owner }, parent) {
    const stem = (name) => (0,names/* plainName */.MH)(name).replace(/^(default|get)|(config(uration)?|settings|options|opts)$/g, '');
    return stem(parent) !== '' && stem(parentAmong(owner) ?? '') === stem(parent);
}
function isActionInput({ path }) {
    return /(^|\/)action\.ya?ml$/.test(path);
}
/** The mention is in a workflow step that uses some other action. */
function isForAnotherAction({ sample, page, start, place }, { origin }) {
    const steps = place === 'block'
        ? [...page.text.slice(sample?.start, start).matchAll(/\buses:\s*["']?([\w./-]+)/g)]
        : [];
    const action = steps.at(-1)?.[1]?.toLowerCase();
    if (action === undefined || action.startsWith('.') || origin.addresses.length === 0)
        return false;
    return !origin.addresses.some((address) => address.endsWith(`/${action.split('/').slice(0, 2).join('/')}`));
}

;// CONCATENATED MODULE: ./src/checks/config.ts











const configRule = {
    check: 'config',
    covers: (fact) => fact.kind === 'config' && /^[A-Za-z_$].{2}/.test(fact.name) && isOwnSetting(fact),
    describe: ({ name }) => `The setting \`${name}\``,
    read(mention, removed, context) {
        if (!isWrittenAsKey(mention) || (0,anywhere/* isInPath */.nJ)(mention) || isForAnotherAction(mention, context))
            return undefined;
        const offered = removed.filter(({ internal }) => !internal);
        return (readUnderOwner(mention, removed, context) ??
            readInGroup(mention, offered, context) ??
            readAlone(mention, offered, context));
    },
};
function isWrittenAsKey(mention) {
    const { name, place, isKey, label } = mention;
    if (mention.isCalled)
        return false;
    if (place === 'block')
        return isKey || mention.receiver !== undefined || (mention.inComment && label !== undefined);
    return label !== undefined || (place === 'span' ? isKey || mention.leadsSpan : /_|^[a-z]+[A-Z]/.test(name));
}
/** The keys of a schema that is built inside a function are offered all the same, under that function's name. */
function readUnderOwner(mention, removed, context) {
    if (!mention.label || mention.place !== 'span')
        return undefined;
    const isUnder = ({ owner }) => owner.some((part) => (0,names/* isDistinctive */.jh)(part) && (0,owners/* isTopic */.EL)(mention, part, 1));
    return (0,rule/* reading */.h)(removed.filter(isUnder), async (fact) => hasLeftItsGroup(fact, context) &&
        !(await context.code.find([fact.name], (other) => other.name === fact.name && isUnder(other))));
}
/** The key stands under its parent key, or among its siblings. */
function readInGroup(mention, removed, context) {
    const parent = parentAmong(mention.parentKeys) ?? '';
    const nested = removed.filter((fact) => hasParent(fact, parent));
    const meant = nested.length > 0 ? nested : removed.filter((fact) => (0,owners/* isListedWithSiblings */.Ts)(mention, fact, context));
    return (0,rule/* reading */.h)(meant, async (fact) => {
        if (await (0,anywhere/* isGoneEverywhere */.mw)(fact, context))
            return true;
        if (await (0,anywhere/* isStillReadFrom */.hM)(parent, fact, context))
            return false;
        // That code stopped reading `options.headers` in one place says little while anything else has the name.
        if (isOnlyRead(fact))
            return false;
        // A plain word is the name of many things, so only one among the same neighbours keeps it alive.
        if (nested.length === 0)
            return !(0,names/* isDistinctive */.jh)(fact.name) && !(await (0,owners/* hasRival */.DZ)(fact, mention, context));
        const isInGroup = (other) => other.name === fact.name && hasParent(other, parent);
        return hasLeftItsGroup(fact, context) && !(await context.code.find([fact.name], isInGroup));
    });
}
async function readAlone(mention, removed, context) {
    const parent = mention.place === 'block' ? parentAmong(mention.parentKeys) : undefined;
    const meant = await (0,collections/* filterAsync */.dS)(removed, async (fact) => {
        if (isActionInput(fact) && parent === 'with')
            return true;
        // Where the code shows the keys above it, a key under another parent is another key.
        if (parent !== undefined && ((0,grammars/* familyOfFile */.Cl)(fact.path) === undefined || fact.owner.length > 1))
            return false;
        if ((0,names/* isDistinctive */.jh)(fact.name))
            return parent === undefined || !(0,names/* isDistinctive */.jh)(parent) || !(await isPassedOn(parent, context));
        const isSaidToBeOne = parent === undefined && !mention.receiver && isCalledASetting(mention, fact, context);
        return isSaidToBeOne && (!isOnlyRead(fact) || (await context.facts.successorOf(fact)) !== undefined);
    });
    return (0,rule/* reading */.h)(meant, (fact) => (0,anywhere/* isGoneEverywhere */.mw)(fact, context));
}
/** The code spreads this group of settings into another object, so it need name none of them. */
async function isPassedOn(group, { code }) {
    const spread = new RegExp(`(\\.\\.\\.|\\*\\*)[\\w.?]*\\b${(0,strings/* escapeRegExp */.Nt)(group)}\\b(?![.?[(])`);
    const texts = await code.snapshot.read(await code.filesWithWord([group]));
    return [...texts.values()].some((text) => spread.test(text));
}
/** A plain word needs a sign: it is listed beside a sibling, or its sentence speaks of settings or names the file. */
function isCalledASetting(mention, fact, context) {
    const { page, passage, start, label, place } = mention;
    if ((0,command_lines/* isDeclaredBySample */.WM)(page, fact.name))
        return false;
    const siblings = (0,owners/* siblingNames */.TY)(fact, context);
    if (label?.listing.some(({ name }) => siblings.has(name)))
        return true;
    const said = label
        ? mention.topics.slice(0, 2).join(' ')
        : page.slice((0,tense/* sentenceAround */.P9)(page, passage, start));
    return (place === 'span' &&
        (said.includes((0,paths/* baseName */.Fl)(fact.path)) || /\b(option|setting|config(uration)?|input)s?\b/i.test(said)));
}
/** Its group is still there without it, and the change put it nowhere else. Another group may have its name. */
function hasLeftItsGroup({ path, owner, name }, { facts }) {
    const isKept = facts
        .fileAfter(path)
        .some((other) => other.kind === 'config' && other.owner.join() === owner.join());
    return isKept && !facts.added.some((other) => other.name === name && other.kind !== 'parameter');
}


/***/ }),

/***/ 8450:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ CONTENT_AUDIT_CHECKS),
  R: () => (/* binding */ CONTENT_CHANGE_CHECKS)
});

// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/names.ts
var text_names = __webpack_require__(9431);
// EXTERNAL MODULE: ./src/docs/listings.ts
var listings = __webpack_require__(5294);
// EXTERNAL MODULE: ./src/docs/tense.ts
var tense = __webpack_require__(9756);
// EXTERNAL MODULE: ./src/docs/value-claims.ts
var value_claims = __webpack_require__(8906);
;// CONCATENATED MODULE: ./src/docs/stated-values.ts
// Defaults and limits that a page states, found by their wording alone so that nothing is parsed.





const VALUE = /[\s*_]*(?:`["']?(?<code>[\w./:-]+)["']?`|"(?<quoted>[\w./:-]+)"|(?<bare>\d+(?:,\d{3})*(?:\.\d+)?(?![.,]?\d)|true\b|false\b))/
    .source;
const OF_NAME = /(?: (?:of|for))?(?: the)?(?: `[^`\n]+`)?/.source;
const WORDINGS = [
    ['default', new RegExp(`\\bdefaults?(?: value)?${OF_NAME}[*_]*(?: is| to| of|:)${VALUE}`, 'dgi')],
    [
        'limit',
        new RegExp(`\\b(?:(?:maximum|limit)(?: value)?${OF_NAME}(?: is| of|:)|at most|limited to|capped at)${VALUE}`, 'dgi'),
    ],
];
const CELL = new RegExp(`^${VALUE}`, 'dgi');
const CUE = /default|maximum|limit|at most|capped/i;
/** The value holds only in some circumstances. */
const CONDITION = /\b(if|when|unless|otherwise|except|depending|while|mode|windows|macos|linux|production|development|e\.g|example)\b/i;
function statedValues(page) {
    if (!CUE.test(page.text))
        return [];
    return page.passages.flatMap((passage) => {
        if (passage.kind === 'code')
            return [];
        const found = [
            ...(CUE.test(page.slice(passage)) ? WORDINGS : []).flatMap(([kind, wording]) => valuesIn(page, passage, wording).map((span) => ({ ...span, kind }))),
            ...defaultCells(page, passage).flatMap((cell) => valuesIn(page, cell, CELL).map((span) => ({ ...span, kind: 'default' }))),
        ];
        const names = found.length > 0 ? namesNear(page, passage) : [];
        return found.flatMap((stated) => names.map((name) => ({ ...stated, page, passage, name, value: page.slice(stated) })));
    });
}
/** Reads the passage in full: the value is that option's, today and without conditions. */
function isSaidOfItsName({ page, passage, name, start, end }) {
    const clause = passage.kind === 'row' ? (0,tense/* cellsOf */.nc)(page, passage).find((cell) => start < cell.end) : undefined;
    const sentence = page.slice(clause ?? (0,tense/* sentenceAround */.P9)(page, passage, start));
    if (CONDITION.test(sentence.replace(/`[^`]*`/g, '')) || (0,tense/* speaksOfPast */.t5)(page, passage, start))
        return false;
    return (0,value_claims/* valueClaimAt */.v)(page, passage, { start, end })?.subjects.includes(name) ?? false;
}
function valuesIn(page, within, wording) {
    return Array.from(page.slice(within).matchAll(wording), ({ indices }) => {
        const [from = 0, to = 0] = indices?.groups?.code ?? indices?.groups?.quoted ?? indices?.groups?.bare ?? [];
        return { start: within.start + from, end: within.start + to };
    });
}
function defaultCells(page, row) {
    if (row.kind !== 'row' || !row.parent || !/default/i.test(page.slice(row.parent)))
        return [];
    const column = (0,tense/* cellsOf */.nc)(page, row.parent).findIndex((title) => /^\W*default( value)?\W*$/i.test(page.slice(title)));
    return (0,tense/* cellsOf */.nc)(page, row).filter((_, index) => index === column);
}
/** Flags and distinctive names only: two pages may each have a `timeout` of their own. */
function namesNear(page, passage) {
    const leading = [passage, passage.parent, passage.heading].flatMap((part) => part ? (0,listings/* namesLeading */.dp)(page, part).map(({ name }) => name) : []);
    const spans = page.slice(passage).match(/(?<=`(?:\w+\.)*)-{0,2}[A-Za-z_][\w-]+(?=`)/g) ?? [];
    return (0,collections/* unique */.Am)([...leading, ...spans]).filter((name) => name.startsWith('--') || (0,text_names/* isDistinctive */.jh)(name));
}

// EXTERNAL MODULE: ./src/model/ledger.ts
var ledger = __webpack_require__(4920);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/checks/drafts.ts
var checks_drafts = __webpack_require__(5485);
;// CONCATENATED MODULE: ./src/checks/content/disagreement.ts



/** Two files of one name in sibling folders are editions of one page, for different releases. */
function areRivals({ page: a }, { page: b }) {
    const belowTop = (path) => path.slice(path.indexOf('/') + 1);
    const isEdition = a.path.includes('/') && b.path.includes('/') && belowTop(a.path) === belowTop(b.path);
    return a.path !== b.path && (!isEdition || /^(readme|index)\./i.test((0,paths/* baseName */.Fl)(a.path)));
}
async function reportDisagreement({ subject, wrong, right, fact }, { code, docs }) {
    const { path, line, source, text } = (0,checks_drafts/* locate */.x5)(right.page, right);
    return {
        check: 'consistency',
        severity: 'high',
        message: `${subject} is \`${wrong.page.slice(wrong)}\` here, but \`${text}\` in \`${path}\` and in the code`,
        doc: (0,checks_drafts/* locate */.x5)(wrong.page, wrong),
        evidence: [
            await (0,checks_drafts/* declarationOf */.MI)(fact, code.snapshot),
            { path, line, commit: docs.snapshot.commit, text: (0,strings/* shorten */.ml)(source.trim(), 200) },
        ],
        fix: null,
    };
}

;// CONCATENATED MODULE: ./src/checks/content/edited-pages.ts
/** The docs that a change wrote in. */
async function editedPages({ change, docs, oldDocs }) {
    const files = change.files.filter(({ path, after }) => after && docs.includes(path));
    const [pages, oldPages] = await Promise.all([
        docs.pages(files.map(({ path }) => path)),
        oldDocs.pages(files.filter(({ before }) => before).map(({ oldPath }) => oldPath)),
    ]);
    const oldByPath = new Map(oldPages.map((page) => [page.path, page]));
    return pages
        .map((page) => ({ page, oldPage: oldByPath.get(change.formerPath(page.path) ?? '') }))
        .filter(({ page, oldPage }) => page.text !== oldPage?.text);
}

// EXTERNAL MODULE: ./src/docs/mentions.ts + 1 modules
var mentions = __webpack_require__(9777);
// EXTERNAL MODULE: ./src/checks/values/changes.ts
var changes = __webpack_require__(9705);
// EXTERNAL MODULE: ./src/checks/values/renderings.ts
var renderings = __webpack_require__(7211);
;// CONCATENATED MODULE: ./src/checks/content/option-disagreements.ts









/** A name in more files than this is too common to tie a value to. */
const MAX_FILES = 25;
/** What one amount is multiplied by in another unit of time or size, or as a percentage. */
const UNIT_FACTORS = [1, 60, 100, 1000, 1024, 3600, 60_000, 86_400, 1e6, 1024 ** 2, 3_600_000, 1024 ** 3];
function optionOf({ kind, name }) {
    return `${kind} ${(0,text_names/* plainName */.MH)(name)}`;
}
async function optionDisagreements(statements, { code, ledger, isIgnored }) {
    const found = [];
    for (const group of (0,collections/* groupBy */.$z)(statements, optionOf).values()) {
        const [first] = group;
        if (!first || !group.some((other) => areRivals(first, other)))
            continue;
        if (!group.some(({ value }) => differ(value, first.value)))
            continue;
        const texts = await code.snapshot.read(await code.filesWithWord(spellings(first)));
        const fact = texts.size <= MAX_FILES ? await soleValue(first, [...texts.keys()], code) : undefined;
        ledger.count(fact !== undefined);
        if (!fact || isIgnored(fact.path))
            continue;
        const { value: actual = '' } = fact;
        const rights = group.filter((stated) => isSame(stated.value, actual) && isSaidOfItsName(stated));
        for (const wrong of group.filter(({ value }) => differ(value, actual))) {
            const right = rights.find((other) => areRivals(other, wrong) && !areOfTwoGroups(other, wrong));
            // A page that gives both values tells two cases apart.
            if (!right || rights.some(({ page }) => page === wrong.page))
                continue;
            if (mayMeanAnother(wrong, fact, texts) || !isSaidOfItsName(wrong))
                continue;
            found.push({ subject: `The ${wrong.kind} of \`${wrong.name}\``, wrong, right, fact });
        }
    }
    return found;
}
/** `chai.limit` and `diff.limit` are two options. */
function areOfTwoGroups(...statements) {
    const [a, b] = statements.map(({ page, passage, name }) => {
        const near = [passage, passage.parent, passage.heading].map((part) => (part ? page.slice(part) : ''));
        return new RegExp(`(\\w+)\\.${(0,strings/* escapeRegExp */.Nt)(name)}\\b`).exec(near.join(' '))?.[1]?.toLowerCase();
    });
    return a !== undefined && b !== undefined && a !== b;
}
/** The names that code gives to an option's default or limit. */
function namesFor({ kind, name }) {
    const stem = (0,strings/* wordsOf */.Z9)(name).join('_');
    if (kind === 'default' || /^max|limit$/.test(stem))
        return [stem, `default_${stem}`];
    return [`max_${stem}`, `${stem}_max`, `${stem}_limit`];
}
function spellings(stated) {
    return namesFor(stated).flatMap((name) => [...(0,text_names/* spellingsOf */.Hz)(name), name.toUpperCase()]);
}
/** The fact with the option's value, if all of that name agree on one. */
async function soleValue(stated, paths, code) {
    const names = namesFor(stated).map(text_names/* plainName */.MH);
    const facts = [...(await code.factsByFile(paths)).values()].flatMap((inFile) => inFile
        .filter(({ kind, name }) => kind !== 'script' && kind !== 'version' && names.includes((0,text_names/* plainName */.MH)(name)))
        .filter(({ role }) => role !== 'import' && role !== 'export')
        .map((fact) => (0,changes/* resolved */.L)(fact, inFile))
        .filter(({ value = '', computed }) => !computed && !(0,renderings/* isNothing */.qv)(value)));
    return facts.every(({ value = '' }) => isSame(value, facts[0]?.value ?? '')) ? facts[0] : undefined;
}
/** Some code has the page's value beside the name, or the page is named after another file with such an option. */
function mayMeanAnother(stated, fact, texts) {
    const plainStemOf = (path) => (0,text_names/* plainName */.MH)((0,paths/* stemOf */.Vc)(path));
    const names = spellings(stated).map(strings/* escapeRegExp */.Nt).join('|');
    // From the name to the end of its line, or to the next parameter.
    const beside = new RegExp(`(?:${names})(?:(?!, *(?!default)\\w+ *[=:]).)*`, 'g');
    return [...texts].some(([path, text]) => (path !== fact.path && plainStemOf(path) === plainStemOf(stated.page.path)) ||
        (0,mentions/* namePattern */._u)(stated.value.toLowerCase()).test(text.match(beside)?.join('\n').toLowerCase() ?? ''));
}
function amountOf(value) {
    return parseFloat(value.replace(/[,_]/g, ''));
}
function isSame(a, b) {
    if (a.toLowerCase() === b.toLowerCase())
        return true;
    if (typeOf(a) !== 'number' || typeOf(b) !== 'number')
        return false;
    const [low = 0, high = 0] = [amountOf(a), amountOf(b)].sort((x, y) => x - y);
    return UNIT_FACTORS.some((factor) => low * factor === high);
}
/** Values of different types may be two ways to say one thing, as `0` and `false` are. */
function differ(a, b) {
    return typeOf(a) === typeOf(b) && !isSame(a, b) && !/^(none|null|nil|undefined)$/i.test(a);
}
function typeOf(value) {
    if (/^-?\d[\d,_]*(\.\d+)?[a-z]{0,3}$/i.test(value))
        return 'number';
    return /^(true|false)$/i.test(value) ? 'switch' : 'text';
}

// EXTERNAL MODULE: ./src/code/file-roles.ts
var file_roles = __webpack_require__(2563);
// EXTERNAL MODULE: ./src/docs/versions/setting.ts
var setting = __webpack_require__(1913);
// EXTERNAL MODULE: ./src/docs/versions/subjects.ts
var subjects = __webpack_require__(8492);
// EXTERNAL MODULE: ./src/checks/version.ts + 4 modules
var version = __webpack_require__(847);
// EXTERNAL MODULE: ./src/checks/versions/numbers.ts
var numbers = __webpack_require__(781);
// EXTERNAL MODULE: ./src/checks/versions/rules.ts
var rules = __webpack_require__(3172);
// EXTERNAL MODULE: ./src/checks/versions/sources.ts
var sources = __webpack_require__(5501);
;// CONCATENATED MODULE: ./src/checks/content/version-disagreements.ts











/** What a manifest can give the oldest supported version of. */
const RUNTIMES = ['node', 'python', 'go', 'rust', 'java', 'php', 'ruby'].map((name) => ({
    name,
    pattern: new RegExp(`${(0,subjects/* subjectPattern */.r6)(name)}[^\\d\\n]{0,40}\\d`, 'gi'),
}));
const OPEN_ENDED = /\d\W{0,3}(\+|(or|and) )|>|≥|%3E|least|minimum|msrv/i;
/** The minimum versions that a page gives. Passages that `isWanted` turns down are not parsed. */
function statedMinimums(page, isWanted = () => true) {
    // Among the tests, a page is likely to have come with some other project's code.
    if ((0,file_roles/* roleOfPath */.Xi)(page.path) === 'test')
        return [];
    return RUNTIMES.flatMap(({ name, pattern }) => {
        if (!isWanted(name, page.text))
            return [];
        const passages = page
            .passagesMatching(pattern)
            .filter((passage) => OPEN_ENDED.test(page.slice(passage)) && isWanted(name, page.slice(passage)));
        return (0,version/* claimsIn */.h)({ page, passages }, [name])
            .filter(({ form, passage, start }) => form === 'minimum' && !(0,tense/* speaksOfPast */.t5)(page, passage, start))
            .map((claim) => ({ ...claim, page }));
    });
}
async function versionDisagreements(statements, { code, ledger, isIgnored }) {
    const rights = new Map();
    const wrongs = [];
    for (const stated of statements) {
        const facts = (await (0,sources/* versionSources */.B)(stated.name, stated.page.path, code))('minimum');
        const [version = []] = (0,rules/* statedVersions */.dn)(stated);
        const [oldest] = facts;
        const agreeing = facts.find(({ value }) => (0,numbers/* startsAt */.Fo)(value, version));
        ledger.count(oldest !== undefined);
        if (agreeing)
            (0,collections/* cached */.PO)(rights, agreeing, () => []).push(stated);
        else if (oldest && stated.isRequirement && !((0,numbers/* allows */.NB)(oldest.value, version) && mayNeedMore(stated)))
            wrongs.push({ wrong: stated, fact: oldest });
    }
    return wrongs.flatMap(({ wrong, fact }) => {
        const right = rights.get(fact)?.find((other) => areRivals(other, wrong));
        return right && !isIgnored(fact.path) && !hasOwnManifest(wrong.page, fact, code.snapshot.files)
            ? [{ subject: `The minimum version of \`${wrong.name}\``, wrong, right, fact }]
            : [];
    });
}
/** The page belongs to a project of its own inside this one, such as an example. */
function hasOwnManifest(page, { path }, files) {
    const nearest = (0,paths/* ancestorsOf */.Gw)(page.path).find((directory) => files.isFile((0,paths/* resolvePath */.o1)(directory, (0,paths/* baseName */.Fl)(path)) ?? ''));
    return nearest !== undefined && nearest !== '' && nearest !== (0,paths/* directoryOf */.jt)(path);
}
/** Working on a project, or following one of its guides, may take a newer version than using it does. */
function mayNeedMore({ page, passage }) {
    return (0,setting/* addressesContributors */.Zq)(page, passage) || !/^readme\.|(^|\/)install\w*\.\w+$/i.test(page.path);
}

;// CONCATENATED MODULE: ./src/checks/content/consistency.ts







async function auditConsistency(audit) {
    // The page that is right may be one that the audit does not report on, so its claims are not counted.
    const context = { ...audit, ledger: new ledger/* Ledger */.O() };
    const pages = await context.docs.all();
    const options = await optionDisagreements(pages.flatMap(statedValues), context);
    const versions = await versionDisagreements(pages.flatMap((page) => statedMinimums(page)), context);
    return report([...options, ...versions], context);
}
/** Reports a disagreement if the change wrote either side of it. */
async function checkConsistency(context) {
    const edited = await editedPages(context);
    const values = edited.flatMap((edit) => newStatements(edit, statedValues, optionOf));
    const minimums = edited.flatMap((edit) => newStatements(edit, (page, other) => statedMinimums(page, (_, text) => !other?.text.includes(text)), ({ name }) => name));
    if (values.length + minimums.length === 0)
        return [];
    // Of the pages that agree with the code the first is cited, which should be one that the change wrote.
    const pages = (0,collections/* unique */.Am)([...[...values, ...minimums].map(({ page }) => page), ...(await context.docs.all())]);
    const [options, runtimes] = [new Set(values.map(optionOf)), new Set(minimums.map(({ name }) => name))];
    const isAtStake = (stated) => options.has(optionOf(stated));
    const found = [
        ...(await optionDisagreements(options.size > 0 ? pages.flatMap(statedValues).filter(isAtStake) : [], context)),
        ...(await versionDisagreements(pages.flatMap((page) => statedMinimums(page, (name) => runtimes.has(name))), context)),
    ];
    const isNew = ({ page, start }) => [...values, ...minimums].some((written) => written.page.path === page.path && written.start === start);
    return report(found.filter(({ wrong, right }) => isNew(wrong) || isNew(right)), context);
}
/** What the page states and did not before. Rewording a statement does not make it new. */
function newStatements({ page, oldPage }, read, subjectOf) {
    const keyOf = (statement) => `${subjectOf(statement)} ${statement.page.slice(statement)}`;
    const statements = read(page, oldPage);
    const known = new Set(oldPage && statements.length > 0 ? read(oldPage, page).map(keyOf) : []);
    return statements.filter((statement) => !known.has(keyOf(statement)));
}
function report(found, context) {
    return Promise.all(found.map((disagreement) => reportDisagreement(disagreement, context)));
}

// EXTERNAL MODULE: ./src/code/members.ts
var members = __webpack_require__(3466);
;// CONCATENATED MODULE: ./src/docs/samples/intent.ts

const WRONG = /\b(incorrect|invalid|wrong|bad|broken|malformed|mistakes?|typos?|illegal|(syntax|pars(e|ing)) ?errors?|unterminated|unclosed|unbalanced|(not|never|n't) (be )?(valid|parse|work|compile|allowed|do this)|fails? to (parse|compile)|compile_fail|pseudo[- ]?code|hypothetical|propos(ed|al))\b|\bdon't\W*$|[❌✗✘🚫👎]/imu;
/** The path of a page that is to be filled in, or that thinks aloud about what might be built. */
const SKETCH = /(^|[/_-])(templates?|proposals?|prd|invalid)([/_.-]|$)|[_-]plan\.|(^|\/)(planning|research|chats)\/|\/reports\/.*\//i;
const COMMENTS = /(?:\/\/|#|\/\*).*/g;
/** Three dots that neither spread a value nor mark a variadic parameter. */
const ELISION = /…|\.\.\.(?![\w$[({*])/;
/** The words that introduce a block: its info string, the text before it and its heading. */
function introductionOf(page, block) {
    const parts = [(0,tense/* leadIn */.Ow)(page, block), block.heading].map((part) => (part ? page.slice(part) : ''));
    return [block.info ?? '', ...parts].join('\n');
}
function commentsIn(page, block) {
    return page.slice(block).match(COMMENTS)?.join('\n') ?? '';
}
/** The block shows a mistake, a proposal or the past, so it need not work today. */
function isCounterexample(page, block, offset) {
    const next = page.outline.passages[block.index + 1];
    const remark = next?.kind === 'paragraph' ? /^(this|that|the above)\b.*/i.exec(page.slice(next))?.[0] : '';
    return (WRONG.test([introductionOf(page, block), commentsIn(page, block), remark].join('\n')) ||
        SKETCH.test(page.path) ||
        (0,tense/* speaksOfPast */.t5)(page, block, offset));
}
/** A block's text, with the marks of a quote around it turned into spaces so that offsets carry over. */
function blockText(page, block) {
    const text = page.slice(block);
    const fence = page.lines.line(page.lines.position(block.start).line - 1);
    const depth = /^[\s>]*/.exec(fence)?.[0].match(/>/g)?.length ?? 0;
    if (depth === 0)
        return text;
    return text.replace(new RegExp(`^(?:[ \\t]*>){1,${depth}}`, 'gm'), (marks) => ' '.repeat(marks.length));
}

// EXTERNAL MODULE: ./src/model/fact.ts
var model_fact = __webpack_require__(5815);
// EXTERNAL MODULE: ./src/text/lines.ts
var text_lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/code/grammars.ts
var grammars = __webpack_require__(6647);
// EXTERNAL MODULE: ./src/code/syntax.ts
var syntax = __webpack_require__(2674);
// EXTERNAL MODULE: ./src/docs/page.ts + 4 modules
var docs_page = __webpack_require__(9593);
;// CONCATENATED MODULE: ./src/checks/content/type-copies.ts






const TYPES = /\b(?:interface|enum|struct|type|trait)\s+([A-Z]\w+)/g;
/** Python writes its records and enums as classes. Elsewhere a class in a doc is the reader's own. */
const PYTHON_TYPES = /\bclass\s+([A-Z]\w+)/g;
const AUGMENTATION = /\bdeclare\s+(module|global|namespace)\b/;
async function typeCopies(page, block, { code, ledger, isIgnored }, isWanted = () => true) {
    const fenced = (0,grammars/* grammarOfFence */.AD)((0,docs_page/* languageOf */.e)(block));
    if (!fenced)
        return [];
    const grammar = fenced === 'javascript' ? 'typescript' : fenced;
    const text = blockText(page, block);
    const matches = text.matchAll(grammar === 'python' ? PYTHON_TYPES : TYPES);
    const reals = [];
    for (const name of (0,collections/* unique */.Am)(Array.from(matches, (match) => match[1] ?? '')).filter(isWanted)) {
        const real = await soleDeclaration(name, grammar, code);
        if (real && !isIgnored(real.type.path))
            reals.push(real);
    }
    if (reals.length === 0 || AUGMENTATION.test(text))
        return [];
    const [parse, { declarationsIn }] = await Promise.all([
        (0,syntax/* parserFor */.D)(grammar),
        __webpack_require__.e(/* import() */ 998).then(__webpack_require__.bind(__webpack_require__, 998)),
    ]);
    const { facts, isSound } = ledger.attempt(page.path, { facts: [], isSound: false }, () => parse(text, (root) => ({ facts: declarationsIn(root, grammar), isSound: !root.hasError })));
    return reals.flatMap((real) => {
        const copy = (0,collections/* only */.j6)(declared(real.type.name, facts));
        if (!copy)
            return [];
        const shared = copy.members.filter(({ name }) => memberOf(real, name)).length;
        // Many things are called `Options` or `Tool`, so such a name needs more in common.
        const [fewest, share] = (0,text_names/* isDistinctive */.jh)(real.type.name) ? [2, 0.6] : [3, 0.75];
        // A copy that has all the real members, and one more, is of that type however few they are.
        const isWhole = shared >= 2 && shared === real.members.length && shared >= copy.members.length - 1;
        const isCopy = isWhole || (shared >= fewest && shared >= copy.members.length * share);
        ledger.count(isCopy);
        return isCopy ? [{ page, block, copy, real, shared, isSound }] : [];
    });
}
function memberOf({ members }, name) {
    return members.find((member) => member.name === name);
}
async function soleDeclaration(name, grammar, code) {
    const declares = new RegExp(`\\b(interface|enum|struct|type|trait|class)\\s+${name}\\b(?!\\s*(,|\\}|as\\b))`);
    const paths = (await code.filesWithWord([name])).filter((path) => (0,grammars/* familyOfFile */.Cl)(path) === (0,grammars/* familyOf */.Ap)(grammar));
    const texts = await code.snapshot.read(paths);
    const byFile = await code.factsByFile(paths.filter((path) => declares.test(texts.get(path) ?? '')));
    return (0,collections/* only */.j6)([...byFile.values()].flatMap((facts) => declared(name, facts)));
}
function declared(name, facts) {
    const symbols = facts.filter(({ kind }) => kind === 'symbol');
    return symbols
        .filter((fact) => fact.name === name && (fact.role === 'class' || fact.role === 'type'))
        .map((type) => {
        const owner = [...type.owner, name].join('.');
        const members = symbols.filter((fact) => fact.owner.join('.') === owner);
        const named = members.filter((member) => member.name !== 'constructor');
        return {
            type,
            members: (0,collections/* uniqueBy */.pD)(named, (member) => member.name),
            hasConstructor: named.length < members.length,
        };
    });
}

;// CONCATENATED MODULE: ./src/checks/content/copied-types.ts
// The `signature` check for interfaces, types and enums that a doc copies.








const ABRIDGED = /\b(simplified|abridged|abbreviated|excerpt|partial|subset|omitted|truncated|etc|relevant|such as|for example|(key|main|common|important|some|other|more|additional|new) (\w+ )?(fields|props|properties|options|methods|members))\b/i;
const UNADVERTISED = /@(internal|deprecated|private|hidden|ignore|experimental)\b|\bdeprecated\b|doc\(hidden/i;
const MACHINERY = /^(_|(model_config|Config|Meta)$)/;
const MAX_NAMED = 5;
async function auditCopiedTypes(context) {
    const drafts = [];
    for (const page of context.pages) {
        for (const block of page.passages.filter(({ info }) => info)) {
            for (const copy of await typeCopies(page, block, context))
                drafts.push(...(await compare(copy, context)));
        }
    }
    return drafts;
}
/** Compares only the members that the change added, removed or gave a new value. */
async function checkCopiedTypes(context) {
    const { added, removed, altered } = context.facts;
    const revalued = altered.map(({ after }) => after).filter(({ role }) => role === 'enum-member');
    const touched = (0,collections/* groupBy */.$z)([...added, ...removed, ...revalued].filter((fact) => fact.kind === 'symbol' && /^[A-Z]/.test((0,model_fact/* ownerOf */.b)(fact))), model_fact/* ownerOf */.b);
    const drafts = [];
    for (const { page, passages } of await context.docs.mentioning(touched.keys())) {
        for (const block of passages.filter(({ info }) => info)) {
            for (const copy of await typeCopies(page, block, context, (name) => touched.has(name))) {
                const facts = touched.get(copy.real.type.name) ?? [];
                // A type that moves to another file loses and gains every member.
                const isChanged = (member) => facts.filter(({ name }) => name === member).length === 1;
                drafts.push(...(await compare(copy, context, isChanged)));
            }
        }
    }
    return drafts;
}
async function compare(pair, { code }, concerns = () => true) {
    const { page, block, copy, real } = pair;
    if (isCounterexample(page, block, spanOf(pair, copy.type).start))
        return [];
    const drafts = [];
    const report = async (severity, at, proof, message) => {
        const evidence = [await (0,checks_drafts/* declarationOf */.MI)(proof, code.snapshot)];
        const doc = (0,checks_drafts/* locate */.x5)(page, spanOf(pair, at));
        drafts.push({ check: 'signature', severity, message, doc, evidence, fix: null });
    };
    const type = real.type.name;
    for (const member of copy.members.filter(({ name }) => concerns(name))) {
        const { name, value = '' } = member;
        const actual = memberOf(real, name);
        if (actual) {
            if (differsInValue(member, actual))
                await report('medium', member, actual, `\`${type}.${name}\` is \`${actual.value ?? ''}\`, not \`${value}\``);
        }
        else if (pair.isSound && (await (0,members/* hasMember */.z$)(code, type, { ...real.type, name })) === 'no')
            await report('high', member, real.type, `\`${type}\` has no member \`${name}\``);
    }
    const source = new text_lines/* Lines */.qo((await code.snapshot.text(real.type.path)) ?? '');
    const lacking = leftOut(pair, source).filter(({ name }) => concerns(name));
    if (lacking[0])
        await report('medium', copy.type, lacking[0], `This copy of \`${type}\` lacks ${listed(lacking)}`);
    return drafts;
}
function differsInValue(member, actual) {
    const isLiteral = ({ role, value, computed }) => role === 'enum-member' && value !== undefined && !computed;
    return (isLiteral(member) &&
        isLiteral(actual) &&
        member.value !== actual.value &&
        Number(member.value) !== Number(actual.value));
}
/** The public members that are missing from a copy which is plainly meant to be whole. */
function leftOut({ page, block, copy, real, shared, isSound }, source) {
    const showsMethods = copy.members.some(({ role }) => role === 'method');
    const lacking = real.members.filter((member) => !memberOf(copy, member.name) &&
        !member.internal &&
        !MACHINERY.test(member.name) &&
        (member.role !== 'method' || showsMethods) &&
        member.line >= real.type.line &&
        member.line <= real.type.endLine &&
        !UNADVERTISED.test(withComment(source, member.line)));
    const isWhole = isSound &&
        !real.hasConstructor &&
        shared >= lacking.length * 3 &&
        (copy.type.bases ?? []).every((base) => real.type.bases?.includes(base)) &&
        !ELISION.test(page.slice(block)) &&
        !ABRIDGED.test(`${introductionOf(page, block)}\n${commentsIn(page, block)}`);
    return isWhole ? lacking : [];
}
/** A line with the comments and annotations above it. */
function withComment(source, line) {
    let first = line;
    while (first > 1 && /^\s*(\/[/*]|[*#@[])/.test(source.line(first - 1)))
        first--;
    return Array.from({ length: line - first + 1 }, (_, index) => source.line(first + index)).join('\n');
}
function listed(members) {
    const names = members.slice(0, MAX_NAMED).map(({ name }) => `\`${name}\``);
    return names.join(', ') + (members.length > MAX_NAMED ? ` and ${members.length - MAX_NAMED} more` : '');
}
function spanOf({ page, block }, { name, line }) {
    const whole = page.lines.span(page.lines.position(block.start).line + line - 1);
    const column = page.slice(whole).search((0,mentions/* namePattern */._u)(name));
    return column < 0 ? whole : { start: whole.start + column, end: whole.start + column + name.length };
}

// EXTERNAL MODULE: ./src/code/modules.ts
var modules = __webpack_require__(104);
// EXTERNAL MODULE: ./src/docs/samples/scope.ts
var scope = __webpack_require__(6627);
;// CONCATENATED MODULE: ./src/checks/content/example-imports.ts










const NAMED_IMPORTS = {
    python: /(?<=\bfrom )\w[\w.]*(?= import )/g,
    javascript: /(?<=\}\s*(?:from\s*|=\s*(?:require|await import)\()["'])[@\w][^"'\n]*/g,
};
/** Packages that the reader's own project is as likely to have. */
const ANYONES = /^(apps?|api|src|lib|core|config|common|utils?|models|main|server|project|my\w*)(\.|\/|$)/;
const PLACEHOLDER = /^(_|(my|your|some)[A-Z_]|(My|Your|Some)[A-Z]|(foo|bar|baz|x+|default)$)/;
const DYNAMIC = /\bglobals\(\)|\bsys\.modules\b|\blazy_loader\b|\bexports\[|\bdefinePropert/;
const entriesByCode = new WeakMap();
/** The findings for names that a block imports from this project, which does not export them. */
async function importDrafts(page, block, context) {
    const { code, ledger, isIgnored } = context;
    const grammar = (0,grammars/* grammarOfFence */.AD)((0,docs_page/* languageOf */.e)(block));
    const language = grammar && (0,grammars/* familyOf */.Ap)(grammar);
    const text = page.slice(block);
    if ((language !== 'python' && language !== 'javascript') || !/import|require/.test(text))
        return [];
    const drafts = [];
    for (const module of (0,collections/* unique */.Am)(text.match(NAMED_IMPORTS[language]) ?? [])) {
        const paths = await entryOf(module, language, code);
        const [entry] = paths;
        if (entry === undefined || isIgnored(entry))
            continue;
        const imports = (0,scope/* scopeOf */.O)(page).imports.filter((other) => other.module === module);
        const names = (0,collections/* unique */.Am)(imports.flatMap(({ name }) => name ?? []));
        for (const { name, start } of imports) {
            if (name === undefined || !(0,text_lines/* contains */.gR)(block, start) || PLACEHOLDER.test(name))
                continue;
            const answer = await (0,modules/* offers */.O5)(code, paths, name);
            ledger.count(answer !== 'unknown');
            const mention = answer === 'no' ? nearestMention(page, block, name, start, language) : undefined;
            if (!mention || isCounterexample(page, block, mention.start))
                continue;
            if (!(await isCertainlyMissing(name, paths, names, code)))
                continue;
            drafts.push({
                check: 'example',
                severity: 'high',
                message: `\`${module}\` does not export \`${name}\``,
                doc: (0,checks_drafts/* locate */.x5)(page, mention),
                evidence: [{ path: entry, line: 1, commit: code.snapshot.commit, text: `the source of ${module}` }],
                fix: null,
            });
        }
    }
    return drafts;
}
function entryOf(module, language, code) {
    const entries = (0,collections/* cached */.PO)(entriesByCode, code, () => new Map());
    return (0,collections/* cached */.PO)(entries, `${language} ${module}`, async () => {
        if (ANYONES.test(module))
            return [];
        const paths = await (0,modules/* moduleFiles */.ug)(code, module, language);
        // A lone script in some folder may share its name with anyone's package.
        const isImportable = (path) => module.includes('.') || /^(src\/)?[^/]+$|\/__init__\.py$/.test(path);
        return language === 'python' ? paths.filter(isImportable) : paths;
    });
}
/** Python names what it imports after the module, and JavaScript before. */
function nearestMention(page, block, name, moduleStart, language) {
    const starts = Array.from(page.slice(block).matchAll((0,mentions/* namePattern */._u)(name)), ({ index }) => block.start + index);
    const start = language === 'python'
        ? starts.find((at) => at > page.text.indexOf(' import ', moduleStart))
        : starts.findLast((at) => at < moduleStart);
    const mention = start === undefined ? undefined : new mentions/* Mention */.PX(page, block, start, name);
    return mention?.inComment || mention?.inString ? undefined : mention;
}
/** The entry point is a guess, and typings, CommonJS and metaprogramming export what its facts do not show. */
async function isCertainlyMissing(name, paths, neighbours, code) {
    const source = [...(await code.snapshot.read(paths)).values()].join('\n');
    const facts = await code.factsIn(paths);
    if (DYNAMIC.test(source) || !facts.some(({ kind, internal }) => kind === 'symbol' && !internal))
        return false;
    const holders = await code.filesWithWord([name]);
    if (holders.length === 0)
        return true;
    if (holders.some(members/* isTypings */.zg) || /\bmodule\.exports\b|\bexport =/.test(source))
        return false;
    // The name is somewhere in the project, so the page must show that this is the right entry point.
    for (const neighbour of neighbours)
        if ((await (0,modules/* offers */.O5)(code, paths, neighbour)) === 'yes')
            return true;
    return false;
}

// EXTERNAL MODULE: ./src/docs/samples/sample.ts
var sample = __webpack_require__(2541);
// EXTERNAL MODULE: ./src/docs/syntax/fault.ts
var syntax_fault = __webpack_require__(2415);
;// CONCATENATED MODULE: ./src/docs/syntax/brackets.ts

const CLOSERS = { '(': ')', '[': ']', '{': '}' };
/** The first line continues something that the sample does not show. */
const STARTS_INSIDE = /^\s*([)\]}.,]|["']?[\w$-]*\s*["']?\s*:(?![:=]))/;
/**
 * The first bracket that is wrong in a way that cutting the sample out of a longer text cannot explain.
 * `code` has its comments and the insides of its strings blanked out.
 */
function bracketFault(code) {
    const open = [];
    for (const { 0: bracket, index } of code.matchAll(/[()[\]{}]/g)) {
        if (bracket in CLOSERS) {
            open.push(index);
            continue;
        }
        const opener = open.pop();
        if (opener === undefined)
            return isSurplus(code, index) ? { offset: index, reason: `\`${bracket}\` closes nothing` } : undefined;
        const expected = CLOSERS[code.charAt(opener)] ?? '';
        if (bracket !== expected)
            return { offset: index, reason: `\`${bracket}\` stands where \`${expected}\` is expected` };
    }
    const offset = open.at(-1);
    return offset !== undefined && isLeftOpen(code, offset)
        ? { offset, reason: `\`${code.charAt(offset)}\` is never closed` }
        : undefined;
}
function isSurplus(code, offset) {
    const [first = ''] = (0,syntax_fault/* filledLines */.oZ)(code);
    return !STARTS_INSIDE.test(first) && (0,syntax_fault/* indentOf */._j)(first) <= (0,syntax_fault/* indentOf */._j)((0,syntax_fault/* lineAt */.mh)(code, offset));
}
/** The sample goes on past the place where the bracket should have closed. */
function isLeftOpen(code, offset) {
    const line = (0,syntax_fault/* lineAt */.mh)(code, offset);
    const later = (0,syntax_fault/* filledLines */.oZ)(code.slice(offset)).slice(1);
    const isBack = (other) => (0,syntax_fault/* indentOf */._j)(other) <= (0,syntax_fault/* indentOf */._j)(line);
    if (later.some((other) => isBack(other) && /^\s*[)\]}]/.test(other)))
        return true;
    return /[)\]};]$/.test(line) && later.every(isBack);
}

;// CONCATENATED MODULE: ./src/docs/syntax/json.ts

const json_COMMENTS = /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[^]*?\*\/|#.*/g;
const STRING = /"(?:[^"\\\n]|\\.)*"/g;
const TOKEN = /"_*"|-?\d[\d.]*(?:e[-+]?\d+)?|true|false|null|[[\]{}:,]/g;
/**
 * A mistake that no dialect of JSON allows. Comments, trailing commas, bare properties and several values
 * in a row pass, and a sample with anything but JSON's own tokens is taken for another language.
 */
function jsonFault(text) {
    if (!/^\s*(\/[/*]|[[{"])/.test(text) || isJson(text))
        return undefined;
    const bare = text.replace(json_COMMENTS, (all, string) => string ?? all.replace(/./g, ' '));
    const code = bare.replace(STRING, (string) => `"${'_'.repeat(string.length - 2)}"`);
    if (code.replace(TOKEN, '').trim() !== '')
        return unclosedString(bare);
    return bracketFault(code) ?? punctuationFault(code, text);
}
function isJson(text) {
    try {
        JSON.parse(text);
        return true;
    }
    catch {
        return false;
    }
}
/** One property lacks a quote. Two such lines are rather a string that was wrapped to fit the page. */
function unclosedString(bare) {
    const odd = [...bare.matchAll(/\S.*/g)].filter(([line]) => line.replace(STRING, '').includes('"'));
    const [line] = odd;
    return line && odd.length === 1 && /^[{\s]*"[\w$@./-]+"?\s*:/.test(line[0]) && !/['`]/.test(line[0])
        ? { offset: line.index, reason: 'a string is never closed' }
        : undefined;
}
function punctuationFault(code, text) {
    const tokens = [...code.matchAll(TOKEN)];
    const open = [];
    for (const [at, { 0: token, index }] of tokens.entries()) {
        if (token === '{' || token === '[')
            open.push(token);
        else if (token === '}' || token === ']')
            open.pop();
        const next = tokens[at + 1];
        if (!next || open.length === 0)
            continue;
        // A comment in the gap may stand for what is left out, or offer an alternative.
        if (/(\/\/|\/\*|#)\W*(or\b|\.\.\.|…)/i.test(text.slice(index + token.length, next.index)))
            continue;
        if (/[^[{:,]$/.test(token) && /^[^\]}:,]/.test(next[0])) {
            const isKey = open.at(-1) === '{' && token.startsWith('"') && tokens[at - 1]?.[0] !== ':';
            return { offset: index, reason: `a ${isKey ? 'colon' : 'comma'} is missing` };
        }
        if (next[0] === ':' && open.at(-1) === '[')
            return { offset: index, reason: 'an array holds a property' };
        if (token === ',' && next[0] === ',')
            return { offset: index, reason: 'a comma is doubled' };
    }
    return undefined;
}

// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
;// CONCATENATED MODULE: ./src/docs/syntax/toml.ts



const ENTRY = /^\s*(\[|[\w."'-]+\s*=)/;
/** A bare word, which lenient readers accept or which describes the value; a choice; a gap to fill. */
const DESCRIBED = /=[\s[]*((?!(true|false)\b)[a-z]|\$)|=\s*(#|$)|\s(\||or)\s|\{\{/i;
function tomlFault(text) {
    const error = errorIn(text);
    // A key that is given twice shows two ways to set it.
    if (!error || /redefine/.test(error.message))
        return undefined;
    const offset = Math.min(new text_lines/* Lines */.qo(text).offset(error), text.trimEnd().length - 1);
    const line = (0,syntax_fault/* lineAt */.mh)(text, offset);
    const [first = ''] = (0,syntax_fault/* filledLines */.oZ)(text).filter((other) => !/^\s*#/.test(other));
    // INI has the same tables and keys, and no quotes.
    const isToml = ENTRY.test(first) && /=\s*["'[{]/.test(text) && !/^\s*(;|\/\/)/m.test(text);
    if (!isToml || DESCRIBED.test(line) || !/^\s*([["']|[\w.-]+\s*[=:])/.test(line))
        return undefined;
    return { offset, reason: /^(?:Invalid TOML document: )?(.*)/.exec(error.message)?.[1] ?? '' };
}
function errorIn(text) {
    try {
        (0,dist.parse)(text, { integersAsBigInt: 'asNeeded' });
        return undefined;
    }
    catch (error) {
        if (error instanceof dist.TomlError)
            return error;
        throw error;
    }
}

// EXTERNAL MODULE: ./src/text/time-limit.ts
var time_limit = __webpack_require__(2048);
;// CONCATENATED MODULE: ./src/checks/content/code-syntax.ts
// Grammars reject fragments and some valid code, so a sample is faulted only for its brackets and quotes.






const TEXT_NODE = /comment|string|regex|heredoc|^jsx_text$|^text$|^(char|character|rune)_literal$/;
const ONE_LINE_STRINGS = ['javascript', 'python', 'go', 'java'];
const CLOSED_STRING = new RegExp(`(["'])${sample/* STRING */.An}*\\1`, 'g');
const OPENS_STRING = /([(,=:[]|\b(from|import|return))\s*["']/;
/** A fault that both a quick reading and the grammar's own tokens show, in code that the grammar rejects. */
async function codeFault(text, grammar) {
    const masked = (0,sample/* mask */.dK)(text, ['python', 'ruby', 'php'].includes(grammar)).replaceAll(sample/* COMMENT */.YK, ' ');
    const suspected = ELISION.test(masked) ? undefined : faultIn(masked, grammar);
    // A comment may stand for lines that are left out, and for the ends of their blocks.
    if (!suspected || (text[suspected.offset] === '{' && ELISION.test(text)))
        return undefined;
    const parse = await (0,syntax/* parserFor */.D)(grammar);
    const opening = grammar === 'php' && !text.includes('<?') ? '<?php ' : '';
    const tokens = parse(opening + text, (root) => root.hasError ? withoutText(root, opening + text).slice(opening.length) : '');
    const confirmed = faultIn(tokens, grammar);
    return confirmed?.reason === suspected.reason && isSameLine(text, confirmed, suspected)
        ? suspected
        : undefined;
}
function faultIn(code, grammar) {
    const offset = code.replace(CLOSED_STRING, (string) => ' '.repeat(string.length)).search(/["']/);
    if (offset < 0 || grammar === 'rust')
        return bracketFault(code);
    // With a stray quote, there is no telling which brackets are inside strings.
    const isUnclosed = ONE_LINE_STRINGS.includes((0,grammars/* familyOf */.Ap)(grammar)) &&
        OPENS_STRING.test((0,syntax_fault/* lineAt */.mh)(code, offset)) &&
        !/\\$|'''|"""|<\/?[A-Za-z]|[(,=]\s*\//.test((0,syntax_fault/* lineAt */.mh)(code, offset));
    return isUnclosed ? { offset, reason: 'a string is never closed' } : undefined;
}
function isSameLine(text, a, b) {
    return !text.slice(Math.min(a.offset, b.offset), Math.max(a.offset, b.offset)).includes('\n');
}
/** The source with every sound comment, string and pattern blanked out. */
function withoutText(root, source) {
    const characters = source.split('');
    const visit = (node) => {
        if (!TEXT_NODE.test(node.type) || node.hasError || /_(start|end)$/.test(node.type))
            node.namedChildren.forEach(visit);
        else {
            const isComment = node.type.includes('comment');
            for (let at = node.startIndex; at < node.endIndex; at++)
                if (/\S/.test(source.charAt(at)))
                    characters[at] = isComment ? ' ' : '_';
        }
    };
    visit(root);
    return characters.join('');
}

;// CONCATENATED MODULE: ./src/checks/content/example-syntax.ts











const example_syntax_PLACEHOLDER = /(?<!["'\w])<[\w .|/:-]+>/;
/** The finding for a block that does not parse as the language that its fence names. */
async function syntaxDrafts(page, block, context) {
    const language = (0,docs_page/* languageOf */.e)(block);
    const fault = await example_syntax_faultIn(blockText(page, block), language).catch((error) => {
        context.ledger.absorb(page.path, error);
    });
    if (!fault || isCounterexample(page, block, block.start + fault.offset))
        return [];
    const { line } = page.lines.position(block.start + fault.offset);
    const { start, end } = page.lines.span(line);
    const source = page.lines.line(line);
    return [
        {
            check: 'example',
            severity: 'medium',
            message: `This \`${language}\` sample does not parse: ${fault.reason}`,
            doc: (0,checks_drafts/* locate */.x5)(page, { start: start + (0,syntax_fault/* indentOf */._j)(source), end }),
            evidence: [
                { path: page.path, line, commit: context.docs.snapshot.commit, text: (0,strings/* shorten */.ml)(source.trim(), 200) },
            ],
            fix: null,
        },
    ];
}
async function example_syntax_faultIn(text, language) {
    if (syntax_fault/* NOT_LITERAL */.u1.test(text))
        return undefined;
    if (/^json[c5]?$/.test(language))
        return jsonFault(text);
    const grammar = (0,grammars/* grammarOfFence */.AD)(language);
    // Shell samples are mixed with their output, and a `case` closes brackets that it never opened.
    if (grammar)
        return grammar === 'bash' ? undefined : codeFault(text, grammar);
    if (!/^(toml|ya?ml)$/.test(language))
        return undefined;
    const data = (0,sample/* withoutComments */.fx)(text, true);
    if (ELISION.test(data) || example_syntax_PLACEHOLDER.test(data))
        return undefined;
    const read = language === 'toml' ? tomlFault : (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(32)]).then(__webpack_require__.bind(__webpack_require__, 6032))).yamlFault;
    return (0,time_limit/* withinTimeLimit */.A)('parsing a sample', () => read(text));
}

;// CONCATENATED MODULE: ./src/checks/content/example.ts



async function auditExamples(context) {
    const drafts = [];
    for (const page of context.pages)
        drafts.push(...(await judge(page, samplesOf(page), context)));
    return drafts;
}
/** Judges the samples that the change wrote, and leaves out what was wrong with them before. */
async function checkExamples(context) {
    const drafts = [];
    for (const { page, oldPage } of await editedPages(context)) {
        const found = await judge(page, samplesOf(page, oldPage), context);
        const older = oldPage && found.length > 0 ? await judge(oldPage, samplesOf(oldPage, page), context) : [];
        drafts.push(...found.filter(({ message }) => !older.some((draft) => draft.message === message)));
    }
    return drafts;
}
/** The blocks that name a language, without those that another version of the page has too. */
function samplesOf(page, other) {
    const blocks = (version) => version.passages.filter(({ info }) => info);
    const known = new Set(other && blocks(other).map((block) => other.slice(block)));
    return blocks(page).filter((block) => !known.has(page.slice(block)));
}
async function judge(page, blocks, context) {
    const drafts = [];
    for (const block of blocks)
        drafts.push(...(await syntaxDrafts(page, block, context)), ...(await importDrafts(page, block, context)));
    return drafts;
}

// EXTERNAL MODULE: ./src/docs/doc-kinds.ts
var doc_kinds = __webpack_require__(7739);
;// CONCATENATED MODULE: ./src/docs/roadmap-claims.ts

const KIND = String.raw `(?: (?:cli |command.line |config(?:uration)? )?(?:flag|option|setting|method|function|class|hook|endpoint|route|api|variable|support))?`;
const LATER = String.raw `(?: (?:for|in) (?:an? |the )?(?:(?:future|later|next|upcoming) (?:\w+ )?(?:release|version)|future|v?\d[\d.x]*))?`;
const PROMISE = String.raw `(?:planned|coming soon|on the roadmap|to ?do|not yet (?:supported|implemented|available)|not (?:supported|implemented|available) yet|(?:not |un)implemented)${LATER}`;
const REFUSAL = '(?:not (?:currently )?|un)supported';
const END = String.raw `(?:[.!)]*$|[;,] (?:so|but|use)\b)`;
const OPENING = String.raw `^\W*(?:(?:note|warning|currently|for now|however)\b\W*(?:that )?)?`;
const SUBJECT = `${OPENING}(?:support for )?(?:the |an? )?@${KIND}`;
const LINK = String.raw `(?: (?:is|are)(?: still| currently)? |\s*[(:–—-]+\s*)`;
const SPEAKER = String.raw `${OPENING}(?!(?:it|they|this|these|that)\b)[\w.-]+`;
const OBJECT = `(?:support for )?(?:the |an? )?@${KIND}`;
const wordings = (...sources) => new RegExp(sources.join('|'), 'i');
/** Each wording has `@` where the name stands. Nothing may qualify it, as "on Windows" would. */
const PROMISED = wordings(`${SUBJECT}${LINK}${PROMISE}${END}`, String.raw `${SUBJECT}(?:\s*[:–—-][^()]{0,80})? \((?:planned|coming soon|not yet implemented)\)\.?$`, `${SUBJECT} will be (?:added|implemented|supported|available)(?: soon)?${LATER}${END}`, `${SPEAKER} (?:plans?|intends?) to (?:add|support|implement) ${OBJECT}${LATER}${END}`, `${SPEAKER} do(?:es)? not (?:yet (?:support|have) ${OBJECT}|(?:support|have) ${OBJECT} yet)${END}`, `${OPENING}there is no ${OBJECT} yet${END}`, `${OPENING}(?:planned|coming soon): ${OBJECT}${END}`);
const REFUSED = wordings(`${SUBJECT}${LINK}${REFUSAL}${END}`, `${SPEAKER} do(?:es)? not (?:currently )?support ${OBJECT}${END}`);
const TASK = wordings(String.raw `^(?:\[ \] )?(?:(?:add|implement|support|expose|provide) )?${OBJECT}(?:\.?$|\s*[:–—]| - | (?:to|for) (?<=(?:flag|option|setting|method|function|endpoint) \w+ ))`);
const STATUS = wordings(String.raw `^\W*(?:${PROMISE}|(?<refusal>${REFUSAL}))\W*$`);
const PLANS = /^\W*(planned( features)?|coming soon|not yet (supported|implemented)|(future|upcoming) features)\W*$/i;
const BACKLOG = /road ?map|\bto-? ?dos?\b|planned|backlog|future|wish ?list|\bfeatures\b|\bstatus\b/i;
const CHECKLIST = /template|check ?list|\b(review|testing|verif\w+|acceptance|before you)\b/i;
const roadmap_claims_CUE = /planned|soon|road ?map|to ?do|\byet\b|implemented|support|will be|(plan|intend)s? to|^\[ \]/i;
function roadmapClaims(page, passage) {
    if (passage.kind === 'code')
        return [];
    const source = page.slice(passage);
    if (!source.includes('`'))
        return [];
    const isTask = passage.kind === 'item' && isOpenTask(page, passage);
    if (!isTask && !roadmap_claims_CUE.test(source))
        return [];
    return [...source.matchAll(/`([^`\n]{3,80})`/g)].flatMap(({ 1: name = '', index }) => {
        const start = passage.start + index + 1;
        const span = { start, end: start + name.length };
        const isPromise = passage.kind === 'row' ? readRow(page, passage, span) : readSentence(page, passage, span, isTask);
        return isPromise === undefined || /template/i.test(page.path) || (0,tense/* speaksOfPast */.t5)(page, passage, start)
            ? []
            : [{ ...span, passage, name, isPromise }];
    });
}
/** Whether the name is promised or refused; undefined for neither. */
function readSentence(page, passage, name, isTask) {
    const sentence = (0,tense/* sentenceAround */.P9)(page, passage, name.start);
    const text = wording(page, sentence, name);
    if (PROMISED.test(text) || (isTask && sentence.start === passage.start && TASK.test(text)))
        return true;
    return REFUSED.test(text) ? false : undefined;
}
/** The first cell is the name, and a column that is about no platform or product gives its status. */
function readRow(page, row, name) {
    const [first, ...others] = (0,tense/* cellsOf */.nc)(page, row);
    if (!first || name.end > first.end || !TASK.test(wording(page, first, name)))
        return undefined;
    const status = others
        .filter(({ start }) => /^\W*(status|state|support(ed)?|notes?|description)\W*$/i.test((0,tense/* columnTitle */.HY)(page, row, start)))
        .map((cell) => STATUS.exec(page.slice(cell)))
        .find(Boolean);
    return status ? status.groups?.refusal === undefined : undefined;
}
function wording(page, around, name) {
    const [before, after] = [
        page.text.slice(around.start, name.start - 1),
        page.text.slice(name.end + 1, around.end),
    ];
    return [before, after]
        .map((part) => part.replace(/[*_@]|^\s*>|(?<=\n)\s*>|\[!\w+\]/g, ''))
        .join('@')
        .replace(/n['’]t\b/g, ' not')
        .replace(/\s+/g, ' ')
        .trim();
}
/** An unticked box in a backlog, or a plain item in a list of what is to come. */
function isOpenTask(page, item) {
    const box = /^\[([ xX])\]/.exec(page.text.slice(item.start, item.start + 3))?.[1];
    if (box === undefined)
        return item.parent === undefined && PLANS.test(page.slice(item.heading ?? item));
    if (box !== ' ')
        return false;
    const above = [(0,tense/* leadIn */.Ow)(page, item), ...page.headingsOver(item)].map((part) => part ? page.slice(part) : '');
    const setting = [page.path, ...above].join('\n');
    return BACKLOG.test(setting) && !CHECKLIST.test(setting);
}

// EXTERNAL MODULE: ./src/checks/audit/pickaxe.ts
var pickaxe = __webpack_require__(6026);
// EXTERNAL MODULE: ./src/checks/new-text.ts
var new_text = __webpack_require__(7535);
;// CONCATENATED MODULE: ./src/checks/content/roadmap.ts








const STUB = /not[ _]?(yet )?(implemented|supported)|un(implemented|supported)|\btodo\b|coming soon|reserved|no effect/i;
const STUB_LINES = 8;
async function auditRoadmap(context) {
    const drafts = [];
    for (const page of context.pages) {
        for (const claim of page.passages.flatMap((passage) => roadmapClaims(page, passage))) {
            const fact = await implementationOf(page, claim, context);
            if (fact && (claim.isPromise || (await cameLater(page, claim, context))))
                drafts.push(await roadmap_report(page, claim, fact, context));
        }
    }
    return drafts;
}
async function checkRoadmap(context) {
    const added = context.facts.added.filter(isOffered);
    const drafts = [];
    for (const { page, passages } of await context.docs.mentioning(added.flatMap(waysToName))) {
        for (const claim of passages.flatMap((passage) => roadmapClaims(page, passage))) {
            const thing = thingNamed(claim.name);
            if (!thing || !added.some(thing.is) || (await (0,new_text/* isNewLine */.z)(page, claim.start, context)))
                continue;
            const fact = await implementationOf(page, claim, context);
            if (fact && !(await existsIn(context.oldCode, claim)))
                drafts.push(await roadmap_report(page, claim, fact, context));
        }
    }
    return drafts;
}
function isOffered({ kind, name, role, internal }) {
    if (internal || role === 'import')
        return false;
    return (kind === 'flag' || kind === 'route' || (['symbol', 'config', 'env'].includes(kind) && name.length > 2));
}
/** Text that a claim about this fact must have. */
function waysToName({ kind, name, owner }) {
    if (kind === 'route')
        return [firstSegment(name)];
    if (kind === 'flag' || (0,text_names/* isDistinctive */.jh)(name))
        return [name];
    return owner.slice(-1).flatMap((holder) => ['.', '::', '#'].map((joint) => holder + joint + name));
}
function firstSegment(route) {
    return /(?<=^|\/)[\w-]+/.exec(route)?.[0] ?? '';
}
function thingNamed(written) {
    const flag = /^(--[a-z][\w-]+)([ =]\S+)?$/.exec(written)?.[1];
    if (flag)
        return { clues: (0,text_names/* spellingsOf */.Hz)(flag), is: (fact) => fact.kind === 'flag' && fact.name === flag };
    const [, method, path] = /^(?:([A-Z]+) )?(\/[\w-]\S*)$/.exec(written) ?? [];
    if (path) {
        const shape = (route) => route.replace(/:\w+|\{[^}]*\}|<[^>]*>/g, '*').replace(/\/$/, '');
        const is = ({ kind, name, owner }) => kind === 'route' && shape(name) === shape(path) && (!method || !owner[0] || owner[0] === method);
        return { clues: [firstSegment(path)], is };
    }
    const [, owner, name] = /^(?:(?:\w+\.)*(\w+)(?:\.|::|#))?([A-Za-z][\w-]*)(?:\(.*\))?$/.exec(written) ?? [];
    if (name === undefined || (owner === undefined && !(0,text_names/* isDistinctive */.jh)(name)))
        return undefined;
    const is = (fact) => fact.name === name && (owner === undefined || fact.owner.at(-1)?.toLowerCase() === owner.toLowerCase());
    return { clues: [name], is };
}
async function implementationOf(page, { name, passage }, { code, ledger, isIgnored }) {
    const titles = [page.path, ...page.headingsOver(passage).map((heading) => page.slice(heading))];
    const thing = titles.some(doc_kinds/* isComparison */.gP) ? undefined : thingNamed(name);
    ledger.count(thing !== undefined);
    const fact = thing &&
        (await code.find(thing.clues, (other) => thing.is(other) && isOffered(other) && !isIgnored(other.path)));
    return fact && !(await isStub(fact, code)) ? fact : undefined;
}
/** The code declares it, and says there or where it is used that it does not work yet. */
async function isStub(fact, code) {
    const lines = (0,text_lines/* splitLines */.uz)((await code.snapshot.text(fact.path)) ?? '');
    const declaration = lines.slice(Math.max(0, fact.line - 2), Math.min(fact.endLine, fact.line + STUB_LINES));
    const uses = lines.filter((line) => (0,mentions/* namePattern */._u)(fact.name).test(line));
    return STUB.test([...declaration, ...uses].join('\n'));
}
/** History shows that the thing did not exist when the doc called it unsupported. */
async function cameLater(page, claim, context) {
    const history = await context.history;
    const line = page.lines.line(page.lines.position(claim.start).line).trim();
    const edit = (await new pickaxe/* Pickaxe */.Y(history).editsOf(page.path)).find(({ before }) => !before.includes(line));
    const touch = edit?.touch ?? (await history.lineageOf(page.path)).at(-1);
    return (touch !== undefined &&
        !(await existsIn(context.code.at((await history.changeOf(touch.step)).head), claim)));
}
async function existsIn(code, { name }) {
    const thing = thingNamed(name);
    return (thing !== undefined &&
        (await code.find(thing.clues, (fact) => thing.is(fact) && isOffered(fact))) !== undefined);
}
async function roadmap_report(page, claim, fact, { code }) {
    return {
        check: 'roadmap',
        severity: 'medium',
        message: `\`${claim.name}\` is called ${claim.isPromise ? 'planned' : 'unsupported'}, but it now exists`,
        doc: (0,checks_drafts/* locate */.x5)(page, claim),
        evidence: [await (0,checks_drafts/* declarationOf */.MI)(fact, code.snapshot)],
        fix: null,
    };
}

;// CONCATENATED MODULE: ./src/checks/content/index.ts




const CONTENT_CHANGE_CHECKS = [
    checkExamples,
    checkCopiedTypes,
    checkRoadmap,
    checkConsistency,
];
const CONTENT_AUDIT_CHECKS = [
    auditExamples,
    auditCopiedTypes,
    auditRoadmap,
    auditConsistency,
];


/***/ }),

/***/ 481:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ LAYOUT_AUDIT_CHECKS),
  k: () => (/* binding */ LAYOUT_CHANGE_CHECKS)
});

// EXTERNAL MODULE: ./src/docs/areas.ts
var areas = __webpack_require__(6849);
// EXTERNAL MODULE: ./src/docs/doc-kinds.ts
var doc_kinds = __webpack_require__(7739);
// EXTERNAL MODULE: ./src/docs/paths/claims.ts
var claims = __webpack_require__(1487);
// EXTERNAL MODULE: ./src/docs/tense.ts
var tense = __webpack_require__(9756);
;// CONCATENATED MODULE: ./src/docs/paths/glob-claims.ts


const GLOB = /(?<=[\s`'"=])(?:\.\/)?(\.?\w[\w.@-]*\/[\w.@/{},-]*\*[\w.@/{},*-]*)(?=[\s`'"]|$)/g;
/** The sentence offers a pattern as a sample or a prohibition, which need not match anything. */
const HYPOTHETICAL = /\b(e\.g\.|(for example|such as|like|your|if|never|not|don't|ignored?s?|excluded?s?)\b)/i;
function globClaims(page) {
    if (!/\/[\w.-]*\*/.test(page.text))
        return [];
    return [...page.text.matchAll(GLOB)].flatMap(({ 0: written, 1: pattern = '', index }) => {
        const [passage] = page.passagesAt([index]);
        if (!passage)
            return [];
        const isCode = passage.kind === 'code'
            ? (0,claims/* isShellBlock */.u)(passage)
            : page.text.slice(passage.start, index).split('`').length % 2 === 0;
        const sentence = page.slice((0,tense/* sentenceAround */.P9)(page, passage, index));
        if (!isCode || HYPOTHETICAL.test(sentence) || (0,tense/* speaksOfPast */.t5)(page, passage, index))
            return [];
        const end = index + written.length;
        return [{ start: end - pattern.length, end, pattern }];
    });
}

// EXTERNAL MODULE: ./src/docs/paths/readers-files.ts
var readers_files = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/git/ignored.ts
var ignored = __webpack_require__(5074);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/checks/drafts.ts
var checks_drafts = __webpack_require__(5485);
;// CONCATENATED MODULE: ./src/checks/layout/directories.ts


const MAX_NAMES = 5;
function pathIn(directory, name) {
    return directory ? `${directory}/${name}` : name;
}
function childPaths(directory, files) {
    return files.children(directory).map((name) => pathIn(directory, name));
}
/** The name as a listing has it, with a slash after a directory's. */
function listedName(path, files) {
    return (0,paths/* baseName */.Fl)(path) + (files.isDirectory(path) ? '/' : '');
}
/** The first few names, for a message. */
function namesOf(paths, files) {
    const names = paths.slice(0, MAX_NAMES).map((path) => `\`${listedName(path, files)}\``);
    return names.join(', ') + (paths.length > MAX_NAMES ? ` and ${paths.length - MAX_NAMES} more` : '');
}
/** The files and directories of the head that are not at the base. */
function arrivalsIn({ files, base }) {
    const added = files.filter(({ status }) => status === 'added' || status === 'renamed');
    return (0,collections/* unique */.Am)(added.flatMap(({ path }) => [path, ...(0,paths/* ancestorsOf */.Gw)(path)])).filter((path) => base.files.find(path) === undefined);
}

;// CONCATENATED MODULE: ./src/checks/layout/past.ts
/** Names the step as a finding's cause, unless it is not committed yet. */
function brokenBy({ revision: { commit }, date, subject }) {
    return commit === null ? {} : { broken_by: { commit, date, subject } };
}
/** The step that took away the last of a file or a directory that is gone. */
function removalOf(path, history) {
    return (history.gone.isFile(path) ? history.touchesOf(path) : history.removalsUnder(path))[0]?.step;
}
/** What one of today's files said just before a step. Empty if it did not exist yet. */
async function textBefore(path, step, history) {
    const isOlder = (touch) => touch.step.index > step.index;
    const touch = history.touchesOf(path).find(isOlder) ?? (await history.lineageOf(path)).find(isOlder);
    return (touch?.after && (await history.holding([[path, touch.after]]).text(path))) ?? '';
}

;// CONCATENATED MODULE: ./src/checks/layout/globs.ts










async function checkGlobs(context) {
    const { change, docs } = context;
    const directories = (0,collections/* unique */.Am)(change.vanished.flatMap(paths/* ancestorsOf */.Gw)).filter(Boolean);
    const excerpts = await docs.mentioning(directories.map((path) => `${(0,paths/* baseName */.Fl)(path)}/`));
    const pages = excerpts.map(({ page }) => page);
    return (await emptyGlobs(pages, change.base.files, context)).map((glob) => {
        const moved = change.currentPath(startOf(glob));
        return draftFor(glob, moved, (0,checks_drafts/* fateOf */._L)(change, glob.matched[0] ?? '').evidence, context);
    });
}
async function auditGlobs(context) {
    const history = await context.history;
    const drafts = [];
    for (const glob of await emptyGlobs(context.pages, history.gone, context)) {
        const [last] = glob.matched
            .flatMap((path) => [removalOf(path, history) ?? []].flat().map((step) => ({ path, step })))
            .sort((a, b) => a.step.index - b.step.index);
        // A pattern that was written after its last file went is about something else.
        if (!last || !(await textBefore(glob.page.path, last.step, history)).includes(glob.claim.pattern))
            continue;
        const { evidence } = (0,checks_drafts/* fateOf */._L)(await history.changeOf(last.step), last.path);
        const moved = await history.pathToday(startOf(glob), last.step);
        drafts.push({ ...draftFor(glob, moved, evidence, context), ...brokenBy(last.step) });
    }
    return drafts;
}
async function emptyGlobs(pages, past, context) {
    const { snapshot } = context.docs;
    const found = [];
    for (const page of pages) {
        for (const claim of globClaims(page)) {
            const matchesFrom = (from, files) => matchesOf(pathIn(from, claim.pattern), files);
            const starts = (0,paths/* ancestorsOf */.Gw)(page.path);
            const holds = starts.some((start) => matchesFrom(start, snapshot.files).length > 0);
            const from = holds ? undefined : starts.find((start) => matchesFrom(start, past).length > 0);
            context.ledger.count(holds || from !== undefined);
            if (from === undefined)
                continue;
            const glob = { page, claim, from, matched: matchesFrom(from, past) };
            // In a page for users, `src/**/*.js` is the reader's own.
            const isOurs = (0,doc_kinds/* isForContributors */.a3)(page.path) ||
                (/^readme\./i.test(page.path) && !(0,readers_files/* isTutorial */.J)(page, claim.start)) ||
                (0,doc_kinds/* isBeside */.ZT)(page.path, startOf(glob)) ||
                (0,areas/* fixedStart */.Do)(claim.pattern).includes('/');
            if (!isOurs || glob.matched.every(context.isIgnored) || snapshot.files.isOpaque(glob.matched[0] ?? ''))
                continue;
            if ((await (0,ignored/* ignoredAmong */.r)(snapshot, glob.matched.slice(0, 1))).size === 0)
                found.push(glob);
        }
    }
    return found;
}
const matchesByTree = new WeakMap();
/** A pattern may match directories, as `packages/*` does, and then stands for the files in them. */
function matchesOf(pattern, files) {
    const known = (0,collections/* cached */.PO)(matchesByTree, files, () => new Map());
    const bare = pattern.replace(/\/$/, '');
    return (0,collections/* cached */.PO)(known, bare, () => (0,areas/* filesMatching */.NP)(files, [bare, `${bare}/**`], 'standard'));
}
function startOf({ from, claim }) {
    return pathIn(from, (0,areas/* fixedStart */.Do)(claim.pattern));
}
/** `moved` is where the directory that the pattern starts with is now. */
function draftFor({ page, claim, from }, moved, evidence, { docs }) {
    const rest = claim.pattern.slice((0,areas/* fixedStart */.Do)(claim.pattern).length);
    const isMended = moved !== undefined && (0,paths/* isInside */.FK)(moved, from) && matchesOf(moved + rest, docs.snapshot.files).length > 0;
    return {
        check: 'path',
        severity: 'high',
        message: `\`${claim.pattern}\` no longer matches any file`,
        doc: (0,checks_drafts/* locate */.x5)(page, claim),
        evidence: [evidence],
        fix: (0,checks_drafts/* replace */.HC)(page, claim, isMended ? (0,paths/* relativePath */.iZ)(from, moved) + rest : undefined),
    };
}

// EXTERNAL MODULE: ./src/code/file-roles.ts
var file_roles = __webpack_require__(2563);
// EXTERNAL MODULE: ./src/code/grammars.ts
var grammars = __webpack_require__(6647);
// EXTERNAL MODULE: ./src/config/globs.ts
var globs = __webpack_require__(6053);
;// CONCATENATED MODULE: ./src/docs/paths/listed-files.ts
const PLAIN_PATH = /^[\p{L}\p{M}\p{N}_.@+/[\]()-]*$/u;
const STAND_IN = /\.\.|^\[[^\]]*\]$|^\(|(^|[/_.-])(foo|bar|baz|xxx+|yyyy|nnn+|etc)([/_.-]|$)|(^|\/)(my|your|some)[-_]|[-_]name(\/|\.|$)/i;
function listedFile(passage, start, written, note) {
    return {
        start,
        end: start + written.length,
        passage,
        name: written.replace(/^\.?\/|^\.$|\/$/g, ''),
        note,
        isPlaceholder: !PLAIN_PATH.test(written) || STAND_IN.test(written),
        isLinked: false,
        children: [],
    };
}
/** By its slash or its extension, it can only be a path. */
function looksLikePath(written) {
    return /\/|\.[a-z]\w*$/i.test(written);
}

// EXTERNAL MODULE: ./src/docs/page.ts + 4 modules
var docs_page = __webpack_require__(9593);
;// CONCATENATED MODULE: ./src/docs/paths/drawn-trees.ts


const BRANCH = /[├└┣┗╰][─━ ]|[|`+\\]--+ ?[\w.]/;
const DIRECTORY_LINE = /^[ \t]*[\w.@/-]+\/(?:[ \t]|\r?$)/m;
const PLAIN_TEXT = /^(|text|txt|plain(text)?|tree|none|sh|bash|shell|console)$/;
/** The lines, icons and bullets that lead up to a name. */
const DRAWING = /^(?:[\s\u2500-\u257F|`+\\>-]|\* |\p{Extended_Pictographic}\uFE0F?)*/u;
const COMMENT = /^(#|\/\/|<-|←)/;
/** What follows a name is set off from it. Otherwise the name has a space in it, or is one of several. */
const NOTE = /^(\s*$|\s{2}|\t|\s(#|\/[/*]|<-|[←→(–—:]|-+>? ))/;
/** The top entries of the tree that a code block draws, with branches or by indentation alone. */
function drawnTree(page, block) {
    const text = page.slice(block);
    const hasBranches = BRANCH.test(text);
    if (!hasBranches && !(PLAIN_TEXT.test((0,docs_page/* languageOf */.e)(block)) && DIRECTORY_LINE.test(text)))
        return [];
    const top = [];
    const above = [];
    let noteColumn = Infinity;
    for (const { 0: line, index } of text.matchAll(/.+/g)) {
        const column = DRAWING.exec(line)?.[0].length ?? 0;
        const rest = line.slice(column);
        if (rest === '' || COMMENT.test(rest) || rest.startsWith('$ '))
            continue;
        // A long note goes on in the next line.
        if (column >= noteColumn && !BRANCH.test(line))
            continue;
        const written = /^\S+/.exec(rest)?.[0] ?? '';
        const note = rest.slice(written.length);
        noteColumn = note.trim() ? line.length - note.trimStart().length : Infinity;
        const isName = NOTE.test(note) || (looksLikePath(written) && /^ \p{L}[^./]*$/u.test(note));
        if (!isName && !hasBranches)
            return [];
        const entry = listedFile(block, block.start + index + column, written, note);
        entry.isPlaceholder ||= !isName;
        while ((above.at(-1)?.column ?? -1) >= column)
            above.pop();
        (above.at(-1)?.entry.children ?? top).push(entry);
        above.push({ column, entry });
    }
    return top;
}

;// CONCATENATED MODULE: ./src/docs/paths/file-listings.ts




const LEADING_NAME = /^([\s|*]*(\[?)[*`]*)([^\s`*|[\]]+?(?:\*[^\s`*|]+|(?<=\/)\*(?=`))?)(?=[\s`*|\]]|:\s|$)/;
/** After a name that is an item's subject, and not merely the first word of its sentence. */
const ENDS_SUBJECT = /^([`*\]]|\s*($|[|:(–—-]))/;
/** Under such a column title, a plain word is the name of a file or a directory. */
const NAMES_COLUMN = /^\W*((sub-?)?director(y|ies)|folders?|files?|paths?|modules?|packages?|crates?)\W*\|/i;
const listingsByPage = new WeakMap();
/** A page's drawn trees, and its lists and tables whose entries start with a path. */
function fileListingsOf(page) {
    return (0,collections/* cached */.PO)(listingsByPage, page, () => {
        const { passages } = page;
        const trees = passages
            .filter(({ kind }) => kind === 'code')
            .map((passage) => ({ form: 'tree', passage, entries: drawnTree(page, passage) }));
        const tables = (0,collections/* groupBy */.$z)(passages.filter(({ kind, parent }) => kind === 'row' && parent?.kind === 'row'), ({ parent }) => parent);
        return [
            ...trees,
            ...[...tables.values()].flatMap((rows) => listingOf(page, 'table', rows)),
            ...listsIn(passages).flatMap((items) => listingOf(page, 'list', items)),
        ].filter(({ entries }) => entries.length > 0);
    });
}
/** The heading and the paragraph that introduce a listing, and a table's column titles. */
function introductionOf(page, { form, passage }) {
    const header = form === 'table' ? passage.parent : undefined;
    const parts = [passage.heading, (0,tense/* leadIn */.Ow)(page, header ?? passage), header];
    return parts.map((part) => (part ? page.slice(part) : '')).join('\n');
}
/** The items of each list, with those nested in them. */
function listsIn(passages) {
    const lists = [];
    let open;
    for (const passage of passages) {
        if (passage.kind === 'item') {
            if (!open)
                lists.push((open = []));
            open.push(passage);
        }
        else if (!passage.parent || passage.kind === 'row')
            open = undefined;
    }
    return lists;
}
function listingOf(page, form, passages) {
    const [first] = passages;
    if (!first)
        return [];
    const takesWords = form === 'table' && NAMES_COLUMN.test(page.slice(first.parent ?? first));
    const found = new Map();
    const entries = [];
    for (const passage of passages) {
        const entry = entryOf(page, passage, takesWords);
        if (!entry)
            continue;
        found.set(passage, entry);
        const parent = found.get(passage.parent);
        // A nested item may repeat its parent's path, and is then written from the same place.
        (parent && !entry.name.startsWith(`${parent.name}/`) ? parent.children : entries).push(entry);
    }
    return found.size * 2 > passages.length ? [{ form, passage: first, entries }] : [];
}
function entryOf(page, passage, takesWords) {
    const text = page.slice(passage);
    const [whole = '', lead = '', bracket, written] = LEADING_NAME.exec(text) ?? [];
    if (written === undefined || !(takesWords || looksLikePath(written)))
        return undefined;
    const note = text.slice(whole.length);
    // With a slash in front, it is more likely a route or a chat command.
    if (written.startsWith('/') || !ENDS_SUBJECT.test(note))
        return undefined;
    return { ...listedFile(passage, passage.start + lead.length, written, note), isLinked: bracket === '[' };
}

// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
;// CONCATENATED MODULE: ./src/checks/layout/index-rows.ts




const OPENING_COMMENT = /^(?:#!.*\n)?\s*(?:\/\/[/!]?|#(?= )|\/\*+[\s*]*|"""\s*)[ \t]*(\p{Lu}.*?)(?:\.(?=\s|"|$)|\s*(?:\*\/|""")|$)/mu;
const BOILERPLATE = /copyright|licen[sc]e|spdx|todo|fixme/i;
async function rowsFor(paths, snapshot) {
    const texts = await snapshot.read(paths);
    return paths.map((path) => {
        const comment = OPENING_COMMENT.exec(texts.get(path)?.slice(0, 1000) ?? '');
        const sentence = comment?.index === 0 && !BOILERPLATE.test(comment[0]) ? (comment[1] ?? '') : '';
        const purpose = (0,strings/* shorten */.ml)(sentence, 100).replace(/[\\|<>[\]{}*]/g, '\\$&');
        return { path, name: listedName(path, snapshot.files), purpose };
    });
}
function tableRow({ name, purpose }, columns = 2) {
    const cells = [`\`${name.replaceAll('|', '\\|')}\``, purpose, ...Array(columns).fill('')];
    return `| ${cells.slice(0, columns).join(' | ')} |`;
}
/** Adds the rows after the last one of the page's table or list, or else as a new table at its end. */
function insertRows(page, listing, rows) {
    const insert = (at, lines) => (0,checks_drafts/* replace */.HC)(page, { start: at, end: at }, lines.map((line) => `\n${line}`).join(''));
    const last = listing?.entries.at(-1);
    if (!listing || !last) {
        const table = ['', '| File | Purpose |', '| --- | --- |', ...rows.map((row) => tableRow(row))];
        return insert(page.text.trimEnd().length, table);
    }
    const { passage } = last;
    const margin = page.text.slice(page.lines.start(page.lines.position(passage.start).line), passage.start);
    const lines = rows.map((row) => listing.form === 'table'
        ? margin + tableRow(row, (0,tense/* cellsOf */.nc)(page, passage.parent ?? passage).length)
        : `${margin}\`${row.name}\`${row.purpose && `: ${row.purpose}`}`);
    return insert(lastDescendant(last).passage.end, lines);
}
function lastDescendant(entry) {
    const child = entry.children.at(-1);
    return child ? lastDescendant(child) : entry;
}

;// CONCATENATED MODULE: ./src/checks/layout/index-files.ts
// The opt-in rule that every source directory has a file that lists what is in it.









async function auditIndexFiles(context) {
    const { docs, config } = context;
    if (config.index.files.length === 0)
        return [];
    const directories = (0,collections/* unique */.Am)(docs.snapshot.files.paths.map(paths/* directoryOf */.jt));
    return draftsFor(await standingsOf(directories, docs, context), context);
}
/** Only what the change made worse: what was lacking before is not its fault. */
async function checkIndexFiles(context) {
    const { change, docs, oldDocs, config } = context;
    if (config.index.files.length === 0)
        return [];
    const directories = (0,collections/* unique */.Am)(change.files
        .filter(({ status, path }) => status !== 'modified' || config.index.files.includes((0,paths/* baseName */.Fl)(path)))
        .flatMap(({ path, oldPath }) => [...(0,paths/* ancestorsOf */.Gw)(path), (0,paths/* directoryOf */.jt)(oldPath)]));
    const before = new Map((await standingsOf(directories, oldDocs, context)).map((old) => [old.directory, old]));
    const worse = (await standingsOf(directories, docs, context)).flatMap((now) => {
        const old = before.get(now.directory);
        if (!old)
            return [now];
        if (!now.page)
            return old.page ? [now] : [];
        const unlisted = now.unlisted.filter((path) => !old.unlisted.includes(path));
        return [{ ...now, unlisted, proseWords: now.proseWords > old.proseWords ? now.proseWords : 0 }];
    });
    return draftsFor(worse, context);
}
/** Leaves out the directories that have no source file directly in them. */
async function standingsOf(directories, docs, context) {
    const { files } = docs.snapshot;
    const isSource = sourceMatcher(context);
    const holdsSource = (path) => files.isFile(path) ? isSource(path) : childPaths(path, files).some(holdsSource);
    const indexOf = (directory) => context.config.index.files.map((name) => pathIn(directory, name)).find((path) => files.isFile(path));
    const ruled = directories.filter((directory) => childPaths(directory, files).some((path) => files.isFile(path) && isSource(path)));
    const pages = await docs.pages(ruled.flatMap((directory) => indexOf(directory) ?? []));
    const byDirectory = new Map(pages.map((page) => [(0,paths/* directoryOf */.jt)(page.path), page]));
    return ruled.flatMap((directory) => {
        const page = byDirectory.get(directory);
        const index = indexOf(directory);
        if (index !== undefined && (!page || !docs.includes(index) || page.outline.optedOut))
            return [];
        const listed = new Set(page && fileListingsOf(page).flatMap(({ entries }) => namesIn(entries, directory)));
        const unlisted = childPaths(directory, files).filter((path) => !listed.has((0,paths/* baseName */.Fl)(path)) && holdsSource(path));
        return [{ directory, page, unlisted, proseWords: page ? proseWordsOf(page) : 0 }];
    });
}
function sourceMatcher({ config, isIgnored }) {
    const { sources, files } = config.index;
    const isSource = sources
        ? (0,globs/* matcher */.jN)(sources, config.glob_style)
        : (path) => (0,grammars/* familyOfFile */.Cl)(path) !== undefined && (0,file_roles/* roleOfPath */.Xi)(path) === 'source';
    return (path) => isSource(path) && !isIgnored(path) && !files.includes((0,paths/* baseName */.Fl)(path));
}
/** The children of the directory that these entries name, from there or from the root. */
function namesIn(entries, directory) {
    return entries.flatMap(({ name, children }) => {
        if (['', directory, (0,paths/* baseName */.Fl)(directory)].includes(name) && children.length > 0)
            return namesIn(children, directory);
        return (name.startsWith(`${directory}/`) ? name.slice(directory.length + 1) : name).split('/', 1);
    });
}
function proseWordsOf(page) {
    const paragraphs = page.passages.filter(({ kind }) => kind === 'paragraph');
    return paragraphs.flatMap((paragraph) => page.slice(paragraph).match(/\S+/g) ?? []).length;
}
async function draftsFor(standings, context) {
    const drafts = [];
    for (const standing of standings) {
        if (standing.unlisted.length > 0)
            drafts.push(await lackingRows(standing, context));
        if (standing.page && standing.proseWords > context.config.index.max_prose_words)
            drafts.push(essay(standing.page, standing.proseWords, context));
    }
    return drafts;
}
async function lackingRows({ directory, page, unlisted }, { docs: { snapshot }, config }) {
    const rows = await rowsFor(unlisted, snapshot);
    const [name = ''] = config.index.files;
    const isOfDirectory = (child) => snapshot.files.find(pathIn(directory, child)) !== undefined;
    const listing = page &&
        fileListingsOf(page).find(({ form, entries }) => form !== 'tree' && namesIn(entries, directory).some(isOfDirectory));
    const fix = page ? insertRows(page, listing, rows) : null;
    // A fix finds its place in the working tree by the finding's line.
    const at = fix ? (page?.lines.offset(fix) ?? 0) : 0;
    return {
        check: 'tree',
        severity: 'medium',
        message: page
            ? `This index lacks ${namesOf(unlisted, snapshot.files)}`
            : `\`${directory || '.'}/\` has no \`${name}\` to list ${namesOf(unlisted, snapshot.files)}`,
        doc: page ? (0,checks_drafts/* locate */.x5)(page, { start: at, end: at }) : (0,checks_drafts/* wholePage */.PM)(pathIn(directory, name)),
        evidence: rows.map((row) => ({ path: row.path, line: 1, commit: snapshot.commit, text: tableRow(row) })),
        fix,
        subject: unlisted.join(),
    };
}
function essay(page, words, { config, docs }) {
    const paragraphs = page.passages.filter(({ kind }) => kind === 'paragraph');
    const [longest] = paragraphs.sort((a, b) => b.end - b.start - (a.end - a.start));
    const { line } = page.lines.position(longest?.start ?? 0);
    return {
        check: 'tree',
        severity: 'low',
        message: `This index has ${words} words of prose, and \`index.max_prose_words\` allows ${config.index.max_prose_words}`,
        doc: (0,checks_drafts/* locate */.x5)(page, page.lines.span(1)),
        evidence: [{ path: page.path, line, commit: docs.snapshot.commit, text: 'the longest paragraph' }],
        fix: null,
        subject: 'prose',
    };
}

// EXTERNAL MODULE: ./src/code/read.ts + 1 modules
var read = __webpack_require__(559);
// EXTERNAL MODULE: ./src/docs/links/targets.ts
var targets = __webpack_require__(4287);
// EXTERNAL MODULE: ./src/docs/links/claims.ts
var links_claims = __webpack_require__(1004);
// EXTERNAL MODULE: ./src/docs/paths/targets.ts
var paths_targets = __webpack_require__(4858);
;// CONCATENATED MODULE: ./src/docs/paths/line-claims.ts






const NUMBERS = /(?<=\.[a-z]\w{0,9})(?::|#L)(\d+)(?:[-–]L?(\d+))?(?![\w-]|[.,]\d)/gi;
/** Code blocks are left out, since a line number there is part of a stack trace or of sample output. */
function lineClaims(page, files, origin) {
    return [...page.text.matchAll(NUMBERS)].flatMap(({ 0: numbers, 1: first, 2: last = first, index }) => {
        const name = /[^\s/`[(<"']*$/.exec(page.text.slice(Math.max(0, index - 100), index))?.[0] ?? '';
        const [passage] = files.named(name).length > 0 ? page.passagesAt([index]) : [];
        if (!passage || passage.kind === 'code' || (0,tense/* speaksOfPast */.t5)(page, passage, index))
            return [];
        const { links } = page.inline(passage);
        const ours = (0,links_claims/* linkClaims */.U)(page, [passage], origin);
        const link = ours.find(({ pathSpan }) => pathSpan.end === index);
        // A label means what its link does, which may be another repository or a fixed commit.
        const isElsewhere = links.some(({ start, end, label }) => (label?.start ?? start) <= index && index < end && !ours.some((claim) => claim.start === start));
        if (isElsewhere)
            return [];
        const named = (0,claims/* pathClaims */.H)(page, [passage]).find(({ end }) => end === index);
        const path = link
            ? (0,targets/* resolveLink */.nm)(link, page.path, files, 'github')?.path
            : named && (0,collections/* only */.j6)((0,paths_targets/* resolvePathClaim */.I)(named, page.path, files)?.paths ?? []);
        if (path === undefined || !files.isFile(path) || Number(last) < Number(first))
            return [];
        const span = { start: index - name.length, end: index + numbers.length };
        return [{ ...span, path, first: Number(first), last: Number(last), numbersAt: index }];
    });
}

// EXTERNAL MODULE: ./src/model/ledger.ts
var ledger = __webpack_require__(4920);
// EXTERNAL MODULE: ./src/git/file-tree.ts
var file_tree = __webpack_require__(4525);
// EXTERNAL MODULE: ./src/git/snapshot.ts
var snapshot = __webpack_require__(9142);
;// CONCATENATED MODULE: ./src/git/written.ts



/** What a file said when a page last gained or lost a text. Undefined where this clone cannot tell. */
async function textWhenWritten({ repository, commit }, writing, path) {
    if (commit === null)
        return undefined;
    const search = ['log', '-1', '--first-parent', '-m', '-s', '--format=%H', '--no-textconv', '--no-follow'];
    const { code, stdout } = await repository.attempt([...search, `-S${writing.text}`, commit, '--', `:(literal)${writing.path}`], 
    // A partial clone would fetch every version of the page, one at a time.
    { env: { GIT_NO_LAZY_FETCH: '1' } });
    const written = code === 0 ? stdout.trim() : '';
    if (written === '')
        return undefined;
    const files = new file_tree/* FileTree */.h(new Map([[path, { mode: '100644', id: `${written}:${path}` }]]));
    return new snapshot/* Snapshot */.F(repository, (0,snapshot/* atCommit */.n)(written), files, new ledger/* Ledger */.O()).text(path);
}

// EXTERNAL MODULE: ./src/checks/audit/pickaxe.ts
var audit_pickaxe = __webpack_require__(6026);
// EXTERNAL MODULE: ./src/text/hunks.ts
var text_hunks = __webpack_require__(7914);
// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
;// CONCATENATED MODULE: ./src/checks/layout/moved-lines.ts



/** A reader who lands this near to the cited code still finds it. */
const TOLERANCE = 10;
/** Where these lines of one version are in a later one, if that is too far off. Undefined if they are lost. */
function moveOf(first, last, before, after) {
    const [oldLines, lines] = [trimmedLines(before), trimmedLines(after)];
    const cited = oldLines.slice(first - 1, last);
    const [text = ''] = cited;
    // A blank line or a lone bracket is too little to go by.
    if (!/\w/.test(cited.join('')))
        return undefined;
    const placesIn = (all) => all.flatMap((_, at) => (cited.every((line, offset) => all[at + offset] === line) ? [at + 1] : []));
    const places = placesIn(lines);
    if (places.some((place) => Math.abs(place - first) <= TOLERANCE))
        return undefined;
    // If the lines had a twin, the one that is left may be the twin.
    const sole = placesIn(oldLines).length === 1 ? (0,collections/* only */.j6)(places) : undefined;
    if (sole !== undefined)
        return { line: sole, lastLine: sole + last - first, text, isCertain: true };
    const [line, lastLine] = followed([first, last], before, after);
    if (line === undefined || Math.abs(line - first) <= TOLERANCE)
        return undefined;
    return { line, lastLine: lastLine ?? line + last - first, text, isCertain: false };
}
/** A quick test, without a diff, of whether any line may have moved too far. */
function mayHaveMoves(before, after) {
    const [oldLines, lines] = [trimmedLines(before), trimmedLines(after)];
    const kept = new Set(lines);
    return oldLines.some((line, at) => kept.has(line) && !lines.slice(Math.max(0, at - TOLERANCE), at + TOLERANCE + 1).includes(line));
}
function trimmedLines(text) {
    return (0,lines/* splitLines */.uz)(text).map((line) => line.trim());
}
/** Each line's new number by the diff, or undefined for one that was changed. */
function followed(numbers, before, after) {
    const hunks = (0,text_hunks/* hunksBetween */.Y)(before, after);
    return numbers.map((line) => {
        const hunk = hunks.findLast(({ oldLine }) => oldLine <= line);
        if (!hunk)
            return line;
        const past = line - hunk.oldLine - hunk.removed.length;
        return past < 0 ? undefined : hunk.newLine + hunk.added.length + past;
    });
}

;// CONCATENATED MODULE: ./src/checks/layout/line-references.ts









async function checkLineReferences(context) {
    const { change, docs, oldDocs, origin, ledger, isIgnored } = context;
    const edited = change.files.filter(({ status, path }) => status === 'modified' && (0,read/* isHandWritten */.Dy)(path) && !isIgnored(path));
    const shifted = (await change.texts(edited)).filter(({ before, after }) => mayHaveMoves(before, after));
    const clues = shifted.flatMap(({ file }) => [`${(0,paths/* baseName */.Fl)(file.path)}:`, `${(0,paths/* baseName */.Fl)(file.path)}#`]);
    const drafts = [];
    for (const { page } of await docs.mentioning(clues)) {
        const oldPage = await oldDocs.page(change.formerPath(page.path) ?? page.path);
        for (const claim of lineClaims(page, change.head.files, origin)) {
            const texts = shifted.find(({ file }) => file.path === claim.path);
            // A reference that the change wrote means the file as the change left it.
            if (!texts || !oldPage || !hasReference(oldPage.text, page, claim))
                continue;
            ledger.count(true);
            const moveOfClaim = (from, to) => moveOf(claim.first, claim.last, from, to);
            if (!moveOfClaim(texts.before, texts.after))
                continue;
            // The lines to follow are those that the writer saw. If they were off before this change, that is older drift.
            const writing = { path: oldPage.path, text: page.slice(claim) };
            const meant = (await textWhenWritten(change.base, writing, claim.path)) ?? texts.before;
            const move = moveOfClaim(meant, texts.after);
            if (move && !moveOfClaim(meant, texts.before))
                drafts.push(movedLines(page, claim, move, change.head));
        }
    }
    return drafts;
}
/** A reference means the file as it was when the page first had that reference. */
async function auditLineReferences(context) {
    const { pages, docs, origin, ledger, isIgnored } = context;
    const history = await context.history;
    const pickaxe = new audit_pickaxe/* Pickaxe */.Y(history);
    const drafts = [];
    for (const page of pages) {
        for (const claim of lineClaims(page, docs.snapshot.files, origin)) {
            // A text that is not the stored one has just been fixed.
            if (isIgnored(claim.path) || !hasReference((await history.tip.text(page.path)) ?? '', page, claim))
                continue;
            const writing = (await pickaxe.editsOf(page.path)).find(({ before }) => !hasReference(before, page, claim));
            const written = (writing?.touch ?? (await history.lineageOf(page.path)).at(-1))?.step;
            const isKnown = written !== undefined && !(history.isPartial && written === history.steps.at(-1));
            ledger.count(isKnown);
            if (!isKnown)
                continue;
            const edits = (await pickaxe.editsOf(claim.path)).filter(({ touch }) => touch.step.index < written.index);
            const [meant, today] = [edits.at(-1)?.before ?? '', edits[0]?.after ?? ''];
            const moveIn = (text) => moveOf(claim.first, claim.last, meant, text);
            const move = moveIn(today);
            // Over many commits, a diff pairs a repeated line with the wrong one of its twins.
            if (!move?.isCertain)
                continue;
            const cause = edits.findLast(({ after }) => moveIn(after));
            drafts.push({
                ...movedLines(page, claim, move, docs.snapshot),
                ...(cause && brokenBy(cause.touch.step)),
            });
        }
    }
    return drafts;
}
/** Another version of the page has the reference as often as the page does. */
function hasReference(version, page, claim) {
    const pattern = new RegExp(`${(0,strings/* escapeRegExp */.Nt)(page.slice(claim))}(?!\\d)`, 'g');
    return (version.match(pattern)?.length ?? 0) >= (page.text.match(pattern)?.length ?? 1);
}
function movedLines(page, claim, move, { commit }) {
    const numbers = [move.line, move.lastLine];
    const name = page.text.slice(claim.start, claim.numbersAt);
    const place = page.text.slice(claim.numbersAt, claim.end).replace(/\d+/g, () => String(numbers.shift()));
    return {
        check: 'path',
        severity: 'medium',
        message: `The code at line ${claim.first} of \`${claim.path}\` moved to line ${move.line}`,
        doc: (0,checks_drafts/* locate */.x5)(page, claim),
        evidence: [{ path: claim.path, line: move.line, commit, text: (0,strings/* shorten */.ml)(move.text, 200) }],
        fix: (0,checks_drafts/* replace */.HC)(page, claim, name + place, move.isCertain),
    };
}

;// CONCATENATED MODULE: ./src/docs/typed-ids.ts


// A closed list, because standards, algorithms and trackers' keys have the same shape.
const TYPES = 'ADR|US|STORY|UC|FR|NFR|REQ';
const ID = new RegExp(`(?<![\\w-])(?:(${TYPES})-|(ADR) ?)(\\d{1,5})(?!\\w|\\.\\d)`, 'g');
const NAMED_BY_ID = new RegExp(`^(${TYPES})[-_]?(\\d{1,5})(?![a-z\\d])`, 'i');
const NUMBERED_RECORD = /(?:^|\/)(?:adrs?|[\w-]*decisions|decision[-_](?:records|log))\/(?:[^/]+\/)?(?!\d{4}-\d\d-\d\d)(\d{1,5})[-_.][^/]*$/i;
/** Only markup and a word such as "Story" come before an id that its heading, row or item is about. */
const BEFORE_SUBJECT = /^(?:<[^<>]*>|\[[ x]\]|[^\p{L}]|user story|story|requirement|id)*$/iu;
function isStory({ type }) {
    return type === 'US' || type === 'STORY';
}
function typedIdsIn(text) {
    return Array.from(text.matchAll(ID), ({ 0: written, 1: hyphenated, 2: spaced, 3: number, index }) => ({
        ...idOf(hyphenated ?? spaced, number),
        start: index,
        end: index + written.length,
    }));
}
/** The id that a Markdown file has by its name, as `adr/0012-use-queues.md` has ADR-12. */
function idOfFile(path) {
    if (!(0,doc_kinds/* isMarkdown */.sl)(path))
        return undefined;
    const [, type, number = NUMBERED_RECORD.exec(path)?.[1]] = NAMED_BY_ID.exec((0,paths/* baseName */.Fl)(path)) ?? [];
    return number === undefined ? undefined : { ...idOf(type, number), start: 0, end: 0 };
}
/** The ids that a page's name, front matter, headings, rows or items introduce. */
function definitionsIn(page) {
    const own = idOfFile(page.path);
    const introduced = typedIdsIn(page.text).filter(({ start, end }) => {
        const before = page.text.slice(page.lines.start(page.lines.position(start).line), start);
        if (!BEFORE_SUBJECT.test(before.replace(/^title:/, '')))
            return false;
        const isSetOff = /^[*_`\]]*\s*[:|(–—-]|^\*\*/.test(page.text.slice(end, end + 8));
        const isLink = page.text.startsWith('](', end);
        return /^\s*(#|id:|title:)/.test(before) || (isSetOff && !isLink);
    });
    return own ? [own, ...introduced] : introduced;
}
function idOf(type = 'ADR', number = '') {
    return { type: type.toUpperCase(), id: `${type.toUpperCase()}-${Number(number)}` };
}

;// CONCATENATED MODULE: ./src/docs/decision-records.ts



const SUPERSEDED = /^[\s>*_|-]*(?:status[\s*_:|"']*)?(?:this \w+ (?:is|was|has been) )?(?:super[sc]eded|replaced)(?:[*_]*[ _-]by|By)(.*)/im;
/** The decision records among these pages, by id. A number that two records share identifies neither. */
function decisionRecords(pages) {
    const records = new Map();
    for (const [id, sharing] of (0,collections/* groupBy */.$z)(pages, ({ path }) => idOfFile(path)?.id)) {
        const page = (0,collections/* only */.j6)(sharing);
        if (page && id?.startsWith('ADR-'))
            records.set(id, { id, page });
    }
    for (const record of records.values()) {
        const statement = SUPERSEDED.exec(record.page.text);
        const by = statement && records.get(idNamedBy(statement[1] ?? ''));
        if (by && by !== record)
            record.superseded = { by, at: statement.index + statement[0].length };
    }
    return records;
}
/** The record's successor, that one's successor, and so on. */
function successorsOf(record) {
    const chain = new Set([record]);
    for (const { superseded } of chain)
        if (superseded)
            chain.add(superseded.by);
    return [...chain].slice(1);
}
/** The text has the record's id or the name of its file. */
function namesRecord(text, { id, page }) {
    return text.includes((0,paths/* baseName */.Fl)(page.path)) || typedIdsIn(text).some((other) => other.id === id);
}
function idNamedBy(text) {
    return (typedIdsIn(text)[0]?.id ??
        `ADR-${Number(/^\W*(\d+)/.exec(text)?.[1] ?? /(\d+)[\w-]*\.md/.exec(text)?.[1])}`);
}

// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(5235);
;// CONCATENATED MODULE: ./src/checks/layout/citations.ts
// The typed ids that a repository defines, and the places that cite them.







/** A type with fewer definitions than this is no convention of the repository's. */
const MIN_DEFINED = 2;
const DEFINING_FOLDER = /(^|\/)(adrs?|decisions|plans|proposals|rfcs?|_?archived?)\//i;
/** The file may define ids, even where it is too much a record of the past to be checked itself. */
function mayDefineIds(path, docs) {
    if (docs.includes(path))
        return true;
    return ((0,doc_kinds/* isMarkdown */.sl)(path) &&
        (DEFINING_FOLDER.test(path) || idOfFile(path) !== undefined) &&
        (0,file_roles/* roleOfPath */.Xi)(path) === 'source');
}
async function readRegister(docs) {
    const { snapshot } = docs;
    const pages = await docs.pages(snapshot.files.paths.filter((path) => mayDefineIds(path, docs)));
    const defined = pages.flatMap((page) => definitionsIn(page).map((id) => ({ ...id, page })));
    const byType = (0,collections/* groupBy */.$z)((0,collections/* uniqueBy */.pD)(defined, ({ id }) => id), ({ type }) => type);
    const types = [...byType].flatMap(([type, ids]) => (ids.length >= MIN_DEFINED ? [type] : []));
    const records = decisionRecords(pages);
    const superseded = [...records.values()].filter((record) => record.superseded);
    const clues = [
        ...types.map((type) => (type === 'ADR' ? type : `${type}-`)),
        ...superseded.map(({ page }) => (0,paths/* baseName */.Fl)(page.path)),
    ];
    const others = (await snapshot.search(clues)).filter((path) => path !== report/* BASELINE_PATH */.C && !(0,paths/* isBinaryName */.Xw)(path) && !['vendored', 'generated'].includes((0,file_roles/* roleOfPath */.Xi)(path)));
    const citing = clues.length > 0 ? (0,collections/* unique */.Am)([...pages, ...(await docs.pages(others))]) : [];
    const citations = citing.flatMap((page) => [
        ...typedIdsIn(page.text).filter(({ type }) => types.includes(type)),
        ...superseded.flatMap((record) => fileNamesIn(page, record)),
    ].map((id) => ({ ...id, page })));
    const definitions = (0,collections/* groupBy */.$z)(defined.filter(({ type }) => types.includes(type)), ({ id }) => id);
    return { definitions, records, citations };
}
/** What the file says is about today: it is a checked doc, or the project's own code or tests. */
function isCurrent({ path }, docs) {
    return docs.includes(path) || (!(0,doc_kinds/* isMarkdown */.sl)(path) && !(0,doc_kinds/* isHistory */.JV)(path.replace(/(^|\/)_*tests?_*\//, '$1')));
}
function fileNamesIn({ text }, { id, page }) {
    const name = (0,paths/* baseName */.Fl)(page.path);
    const found = [];
    for (let start = text.indexOf(name); start >= 0; start = text.indexOf(name, start + 1))
        found.push({ type: 'ADR', id, start, end: start + name.length });
    return found;
}

;// CONCATENATED MODULE: ./src/checks/layout/reference.ts









/** In code, a successor counts as named within this many lines of the citation. */
const NEARBY_LINES = 5;
const ABOUT_THE_FORM = /\b(e\.g\.|(for example|such as|like|format|next|future|planned|upcoming|tbd|todo)\b)/i;
const NOT_STARTED = /\b(draft|planned|proposed|backlog|to ?do|deferred|future|cancell?ed|dropped|won't)\b|\[ \]/i;
async function auditReferences(context) {
    return problemsIn(await readRegister(context.docs), context);
}
/** The problems that the head has and the base did not. */
async function checkReferences(context) {
    const { change, docs, oldDocs } = context;
    if (!(await touchesIds(context)))
        return [];
    const problems = problemsIn(await readRegister(docs), context);
    if (problems.length === 0)
        return [];
    const keyOf = (path, { subject }) => [path, subject].join('\0');
    const old = await readRegister(oldDocs);
    const known = new Set(problemsIn(old, { ...context, docs: oldDocs }).map((draft) => keyOf(draft.doc.path, draft)));
    // A story is written before it is built, so a new one is not yet expected to be cited.
    return problems.filter((draft) => !known.has(keyOf(change.formerPath(draft.doc.path), draft)) &&
        (draft.severity !== 'low' || old.definitions.has(draft.subject ?? '')));
}
async function touchesIds({ change, docs }) {
    if (change.files.some(({ path, oldPath }) => idOfFile(path) ?? idOfFile(oldPath)))
        return true;
    const readable = change.files.filter(({ path }) => mayDefineIds(path, docs) || (0,read/* isHandWritten */.Dy)(path));
    const idsIn = (text) => typedIdsIn(text)
        .map(({ id }) => id)
        .join();
    return (await change.texts(readable)).some(({ before, after }) => idsIn(before) !== idsIn(after));
}
function problemsIn(register, { docs, isIgnored }) {
    const claims = register.citations.filter((citation) => isCurrent(citation.page, docs) && !isIgnored(citation.page.path) && isClaim(citation));
    const drafts = [
        ...claims.flatMap((citation) => supersededCitation(citation, register, docs)),
        ...undefinedIds(claims, register, docs),
        ...uncitedStories(register, docs),
    ];
    // A link has the id in its label and again in its target.
    return (0,collections/* uniqueBy */.pD)(drafts, ({ doc, subject }) => [doc.path, doc.line, subject].join('\0'));
}
function isClaim({ page, start }) {
    if (!(0,doc_kinds/* isMarkdown */.sl)(page.path))
        return true;
    const [passage] = page.passagesAt([start]);
    return passage !== undefined && passage.kind !== 'code' && !(0,tense/* speaksOfPast */.t5)(page, passage, start);
}
function supersededCitation(citation, { records }, docs) {
    const { page, id, start } = citation;
    const record = records.get(id);
    if (!record?.superseded || idOfFile(page.path)?.type === 'ADR')
        return [];
    const successors = successorsOf(record);
    const { line } = page.lines.position(start);
    const [passage] = (0,doc_kinds/* isMarkdown */.sl)(page.path) ? page.passagesAt([start]) : [];
    const around = passage
        ? page.text.slice(passage.heading?.start ?? 0, page.bodyOf(passage).end)
        : page.text.slice(page.lines.start(Math.max(1, line - NEARBY_LINES)), page.lines.start(line + NEARBY_LINES + 1));
    if (successors.some((successor) => namesRecord(around, successor)))
        return [];
    const latest = successors.at(-1) ?? record.superseded.by;
    const message = `\`${page.slice(citation)}\` is superseded by \`${latest.page.path}\`, which is not named here`;
    return [finding(citation, message, evidenceAt(record.page, record.superseded.at, docs))];
}
function undefinedIds(claims, { definitions, citations }, docs) {
    const defined = (0,collections/* groupBy */.$z)([...definitions.values()].flat(), ({ type }) => type);
    return [...(0,collections/* groupBy */.$z)(claims, ({ type }) => type)].flatMap(([type, cited]) => {
        const last = defined.get(type)?.at(-1);
        const unknown = (0,collections/* unique */.Am)(citations.filter((other) => other.type === type && !definitions.has(other.id)).map(({ id }) => id));
        // Where most ids are defined nowhere, they live in a tracker or in another repository.
        if (!last || unknown.length > (0,collections/* unique */.Am)(defined.get(type)?.map(({ id }) => id) ?? []).length)
            return [];
        return cited
            .filter((citation) => !definitions.has(citation.id) && !isSampleOrForeign(citation))
            .map((citation) => finding(citation, `No doc defines \`${citation.page.slice(citation)}\``, evidenceAt(last.page, last.start, docs)));
    });
}
function isSampleOrForeign({ page, start, end }) {
    const { line, column } = page.lines.position(start);
    const source = page.lines.line(line);
    const isInAddress = /:\/\/\S*$/.test(source.slice(0, column - 1));
    const isLinkedAway = /^[^[\]]*\]\(https?:/.test(source.slice(column - 1 + end - start));
    return isInAddress || isLinkedAway || ABOUT_THE_FORM.test(source);
}
function uncitedStories({ definitions, citations }, docs) {
    const cited = (0,collections/* groupBy */.$z)(citations, ({ id }) => id);
    const stories = [...definitions.values()].filter(([first]) => first && isStory(first));
    const uncited = stories.flatMap((places) => {
        const [story] = places;
        const isCited = cited.get(story.id)?.some(({ page }) => !places.some((place) => place.page === page));
        return isCited ? [] : [story];
    });
    // Only where stories are cited as a rule does silence about one mean anything.
    if (uncited.length * 2 > stories.length)
        return [];
    return uncited.flatMap((story) => {
        const { page, id, start } = story;
        const next = definitionsIn(page).find((other) => other.start > start && other.id !== id);
        const text = page.text.slice(page.lines.start(page.lines.position(start).line), next?.start);
        const isOptedOut = page.outline.optedOut || (story.end > 0 && page.passagesAt([start]).length === 0);
        if (!docs.includes(page.path) || isOptedOut || NOT_STARTED.test(text))
            return [];
        const message = `No code, test or other doc cites \`${page.slice(story) || id}\``;
        return [{ ...finding(story, message, evidenceAt(page, start, docs)), severity: 'low' }];
    });
}
function finding(occurrence, message, evidence) {
    const doc = (0,checks_drafts/* locate */.x5)(occurrence.page, occurrence);
    return {
        check: 'reference',
        severity: 'medium',
        message,
        doc,
        evidence: [evidence],
        fix: null,
        subject: occurrence.id,
    };
}
function evidenceAt({ path, lines }, offset, { snapshot }) {
    const { line } = lines.position(offset);
    return { path, line, commit: snapshot.commit, text: (0,strings/* shorten */.ml)(lines.line(line).trim(), 200) };
}

// EXTERNAL MODULE: ./src/code/trivia.ts + 1 modules
var trivia = __webpack_require__(6422);
// EXTERNAL MODULE: ./src/docs/sources.ts
var sources = __webpack_require__(4249);
;// CONCATENATED MODULE: ./src/checks/layout/staleness.ts










const MIN_CHANGES = 10;
/** A commit that touches more files than this is a sweep, such as a new formatter or a renamed import. */
const MAX_FILES_IN_COMMIT = 100;
/** Bounds the reading for one page, however long its sources' history is. */
const MAX_COMMITS_READ = 3 * MIN_CHANGES;
const MAX_FILES_READ = 3;
const MAX_EVIDENCE = 3;
const TOOL_SETTINGS = /(\.config|rc)\.[cm]?[jt]s$/;
const FILE_NAME = /(?<![\w.:/@-])[\w.:/@-]+\.[a-z]{1,4}(?![\w/-])/g;
async function auditStaleness(context) {
    const history = await context.history;
    const verdicts = new Map();
    const isSubstantial = (touch) => (0,collections/* cached */.PO)(verdicts, `${touch.step.index} ${touch.path}`, () => changesSubstance(touch, history));
    const drafts = [];
    for (const page of context.pages) {
        const written = history.touchesOf(page.path)[0]?.step;
        if (!written || written.index < MIN_CHANGES || page.outline.optedOut)
            continue;
        const commits = [...(0,collections/* groupBy */.$z)(sourceTouches(page, written, history, context), ({ step }) => step).values()];
        if (commits.length < MIN_CHANGES)
            continue;
        const changes = [];
        for (const touches of commits.slice(0, MAX_COMMITS_READ)) {
            for (const touch of touches.slice(0, MAX_FILES_READ)) {
                if (!(await isSubstantial(touch)))
                    continue;
                changes.push(touch);
                break;
            }
            if (changes.length === MIN_CHANGES)
                break;
        }
        if (changes.length === MIN_CHANGES)
            drafts.push(stalePage(page, written, changes, history));
    }
    return drafts;
}
/** What the commits after `written` did to the page's sources, newest first. */
function sourceTouches(page, written, history, context) {
    const isDeclared = (0,sources/* declaredSources */.H)(page, context.config, history.tip.files);
    const declared = isDeclared ? history.paths.filter(isDeclared) : [];
    return (0,collections/* unique */.Am)([...declared, ...namedCode(page, context)])
        .filter((path) => !context.isIgnored(path) && !(0,paths/* isBinaryName */.Xw)(path))
        .flatMap((path) => history.touchesOf(path))
        .filter(({ step }) => step.index < written.index && step.files.length <= MAX_FILES_IN_COMMIT)
        .sort((a, b) => a.step.index - b.step.index);
}
/** The code files that the page links or names outside its samples. */
function namedCode(page, { docs, origin }) {
    return [...page.text.matchAll(FILE_NAME)].flatMap(({ 0: url, index }) => {
        // In a page for users, a name alone is as likely to be the reader's file.
        if (!(0,grammars/* familyOfFile */.Cl)(url) || !(url.includes('/') || (0,doc_kinds/* isForContributors */.a3)(page.path)))
            return [];
        const written = (0,links_claims/* splitLink */.h)(page, { url, start: index, end: index + url.length }, origin)?.path;
        const path = (0,paths/* ancestorsOf */.Gw)(page.path)
            .map((from) => (0,paths/* resolvePath */.o1)(from, written ?? '') ?? '')
            .find((candidate) => docs.snapshot.files.isFile(candidate));
        if (path === undefined || (0,file_roles/* roleOfPath */.Xi)(path) !== 'source' || TOOL_SETTINGS.test(path))
            return [];
        return page.passagesAt([index]).some(({ kind }) => kind !== 'code') ? [path] : [];
    });
}
async function changesSubstance({ path, before, after }, history) {
    if (!before || !after)
        return true;
    const texts = await history
        .holding([
        [`a/${path}`, before],
        [`b/${path}`, after],
    ])
        .read([`a/${path}`, `b/${path}`]);
    const [oldText, text] = texts.values();
    return oldText !== undefined && text !== undefined && !(await (0,trivia/* differsOnlyInTrivia */.M)(path, oldText, text));
}
function stalePage(page, written, changes, { tip }) {
    const names = namesOf((0,collections/* unique */.Am)(changes.map(({ path }) => path)), tip.files);
    return {
        check: 'staleness',
        severity: 'low',
        message: `At least ${MIN_CHANGES} commits changed ${names} since this page was last edited on ${written.date.slice(0, 10)}`,
        doc: (0,checks_drafts/* wholePage */.PM)(page.path),
        evidence: changes
            .slice(0, MAX_EVIDENCE)
            .map(({ path, step }) => ({ path, line: 1, commit: step.revision.commit, text: step.subject })),
        fix: null,
    };
}

;// CONCATENATED MODULE: ./src/checks/layout/anchoring.ts
// Which directory, if any, a listing is a picture of.






const MIN_MATCHES = 3;
const MIN_SHARE = 0.6;
const PLAIN_SHARE = 0.75;
/** A name that more directories have than this says nothing about which one is meant. */
const MAX_NAMESAKES = 20;
const MAX_CLUES = 5;
const NOT_TODAYS = /\b(your|examples?:|for example|e\.g\.|naming|suppose|given|would|will (look|be|create|have|generate)|should look|propos(ed|al)|planned|future|(target|desired) (state|structure|layout))(?!\w)/i;
const ENTRY_POINT = /^(index|main|app|lib|mod|__init__|readme|package)\b/i;
/** The page's listings that show a directory of ours. `past` has the files that existed earlier. */
function anchoredListings(page, past, context) {
    const { files } = context.docs.snapshot;
    const isIndex = context.config.index.files.includes((0,paths/* baseName */.Fl)(page.path));
    return fileListingsOf(page).flatMap((listing) => {
        const readings = readingsOf(page, listing, past, context).sort((a, b) => matches(b) - matches(a) || present(b) - present(a));
        const [best, ...rivals] = readings;
        if (!best)
            return [];
        const isHome = best.directory === (0,paths/* directoryOf */.jt)(page.path);
        if (!fits(best, matches(best), isIndex && isHome ? 1 : MIN_MATCHES))
            return [];
        // What fits several directories is a template for all of them.
        if (!isHome && rivals.some((rival) => fits(rival, present(rival), MIN_MATCHES)))
            return [];
        if (NOT_TODAYS.test(introductionOf(page, listing)) ||
            (0,tense/* speaksOfPast */.t5)(page, listing.passage, listing.passage.start))
            return [];
        const isInsider = isIndex ||
            (0,doc_kinds/* isForContributors */.a3)(page.path) ||
            (!isInDocsFolder(page) && best.placed.every(({ path }) => (0,doc_kinds/* isBeside */.ZT)(page.path, path)));
        // On the front page, a tree whose every entry is or was there is ours however small it is.
        const isExact = /^readme\./i.test(page.path) && matches(best) === best.placed.length;
        if (!isInsider && !isExact && !isDistinctive(best, files))
            return [];
        const isPlainlyOurs = isInsider && present(best) >= best.placed.length * PLAIN_SHARE;
        return [{ ...best, page, listing, isPlainlyOurs }];
    });
}
function isInDocsFolder({ path }) {
    return /(^|\/)(docs?|website|site)\//.test(path) && !/^readme\./i.test((0,paths/* baseName */.Fl)(path));
}
function present({ placed }) {
    return placed.filter(({ state }) => state === 'present').length;
}
function matches({ placed }) {
    return placed.filter(({ state }) => state !== 'unknown').length;
}
function fits({ placed }, count, fewest) {
    return count >= fewest && count >= placed.length * MIN_SHARE;
}
/** The top of any project looks much like ours, so a page for users must match further down. */
function isDistinctive({ placed }, files) {
    const telling = placed.filter(({ path, state }) => state === 'present' &&
        path.includes('/') &&
        !ENTRY_POINT.test((0,paths/* baseName */.Fl)(path)) &&
        files.named((0,paths/* baseName */.Fl)(path)).length <= MAX_NAMESAKES);
    return telling.length >= 2;
}
/** The listing as a picture of each directory that it may be meant for, the nearest to the page first. */
function readingsOf(page, { entries }, past, { docs, origin }) {
    const { files } = docs.snapshot;
    const read = (top, directory) => {
        const reading = { directory, placed: [], abridged: new Set() };
        const place = (entry, from) => {
            const path = pathIn(from, entry.name);
            if (entry.isPlaceholder)
                return void reading.abridged.add(from).add((0,paths/* directoryOf */.jt)(path));
            const found = files.find(path);
            const state = found !== undefined ? 'present' : past.find(path) !== undefined ? 'gone' : 'unknown';
            reading.placed.push({ entry, from, path: found ?? path, state });
            for (const child of entry.children)
                place(child, path);
        };
        for (const entry of top)
            place(entry, directory);
        return reading;
    };
    const readAll = (top) => (0,collections/* unique */.Am)([...(0,paths/* ancestorsOf */.Gw)(page.path), ...[files, past].flatMap((tree) => holdersOf(top, tree))]).map((directory) => read(top, directory));
    const root = (0,collections/* only */.j6)(entries);
    if (root?.name === '')
        return readAll(root.children);
    const names = ['root', 'repo', ...origin.addresses.map(paths/* baseName */.Fl)];
    const isRepository = root && names.includes(root.name.toLowerCase());
    return [...(isRepository ? [read(root.children, '')] : []), ...readAll(entries)];
}
/** The directories that have one of the first few entries. */
function holdersOf(entries, files) {
    return entries.slice(0, MAX_CLUES).flatMap(({ name }) => {
        const namesakes = files.named((0,paths/* baseName */.Fl)(name));
        return namesakes.length > MAX_NAMESAKES
            ? []
            : namesakes.filter((path) => path.endsWith(`/${name}`)).map((path) => path.slice(0, -name.length - 1));
    });
}

;// CONCATENATED MODULE: ./src/checks/layout/gone-entries.ts






/** The line itself says that the file is not always there. */
const NOT_ALWAYS = /\b(optional|generated|created|ignored|gitignored|untracked|not (committed|tracked|checked)|if|when|planned|future|todo|coming|output|local|runtime|e\.g|example|new)\b/i;
/** The entries that are not in the repository. `outcomeOf` is asked about those that once were. */
async function goneEntries(anchored, outcomeOf, context) {
    const drafts = new Map();
    const outcomes = new Map();
    for (const absent of await absentEntries(anchored, context)) {
        const outcome = absent.state === 'gone' ? await outcomeOf(absent.path) : undefined;
        outcomes.set(absent.path, outcome);
        // A directory speaks for what is drawn in it, except for the files that outlived it somewhere else.
        const above = (0,paths/* ancestorsOf */.Gw)(absent.path).find((ancestor) => outcomes.has(ancestor));
        if (above !== undefined && (outcomes.get(above)?.path !== undefined || outcome?.path === undefined))
            continue;
        const draft = outcome ? goneEntry(anchored, absent, outcome) : neverExisted(anchored, absent, context);
        if (draft)
            drafts.set(absent, draft);
    }
    return drafts;
}
/** Follows a path from the commit that took it away to where it is today. */
async function outcomeInHistory(oldPath, history) {
    const step = removalOf(oldPath, history);
    if (!step)
        return undefined;
    const then = (0,checks_drafts/* fateOf */._L)(await history.changeOf(step), oldPath);
    const path = await history.pathToday(oldPath, step);
    const summary = path === then.path
        ? then.summary
        : `\`${oldPath}\` ${path === undefined ? 'is gone' : `is now \`${path}\``}`;
    const isCertain = then.isCertain && path !== undefined && (0,paths/* baseName */.Fl)(path) === (0,paths/* baseName */.Fl)(then.path ?? '');
    return { ...then, path, summary, isCertain, ...brokenBy(step) };
}
async function absentEntries({ page, placed }, { docs: { snapshot }, isIgnored, ledger }) {
    for (const { state } of placed)
        ledger.count(state !== 'unknown');
    const absent = placed.filter(({ state }) => state !== 'present');
    const untracked = await (0,ignored/* ignoredAmong */.r)(snapshot, absent.map(({ path }) => path));
    return absent.filter(({ entry, path }) => !entry.isLinked &&
        !untracked.has(path) &&
        !isIgnored(path) &&
        !snapshot.files.isOpaque(path) &&
        !(0,tense/* speaksOfPast */.t5)(page, entry.passage, entry.start));
}
function goneEntry({ page, placed }, { entry, from, path }, outcome) {
    const { path: now, broken_by } = outcome;
    // A name can only be rewritten in place while the file is still below the entry above it.
    const fits = now !== undefined && (0,paths/* isInside */.FK)(now, from) && !placed.some((other) => other.path === now);
    const name = fits ? page.slice(entry).replace(entry.name, () => (0,paths/* relativePath */.iZ)(from, now)) : undefined;
    const staysPut = now !== undefined && ((0,paths/* directoryOf */.jt)(now) === (0,paths/* directoryOf */.jt)(path) || entry.name.includes('/'));
    return {
        check: 'tree',
        severity: 'high',
        message: outcome.summary,
        doc: (0,checks_drafts/* locate */.x5)(page, entry),
        evidence: [outcome.evidence],
        fix: (0,checks_drafts/* replace */.HC)(page, entry, name, outcome.isCertain && staysPut),
        ...(broken_by && { broken_by }),
    };
}
function neverExisted({ page, listing, isPlainlyOurs }, { entry, from, path }, { docs: { snapshot } }) {
    // A drawing may skip a level, and a table may gather files from anywhere.
    const isElsewhere = snapshot.files
        .named((0,paths/* baseName */.Fl)(path))
        .some((other) => listing.form !== 'tree' || (0,paths/* isInside */.FK)(other, from));
    if (!isPlainlyOurs || isElsewhere || !looksLikePath(page.slice(entry)) || NOT_ALWAYS.test(entry.note))
        return undefined;
    return {
        check: 'tree',
        severity: 'high',
        message: `\`${path}\` does not exist`,
        doc: (0,checks_drafts/* locate */.x5)(page, entry),
        evidence: [{ path: from || '.', line: 1, commit: snapshot.commit, text: `has no ${entry.name}` }],
        fix: null,
    };
}

// EXTERNAL MODULE: ./src/text/finder.ts
var finder = __webpack_require__(7807);
;// CONCATENATED MODULE: ./src/checks/layout/missing-entries.ts








/** With fewer entries than this, a listing may have all there are by chance. */
const MIN_LISTED = 4;
const SELECTION = /\b(key|main|important|notable|major|core|relevant|related|common|some|selected|examples?|includ(e|es|ing)|such as|simplified|abridged|partial|excerpt|highlights?|references?|see also)\b/i;
const GOES_WITHOUT_SAYING = /^([._]|(readme|index|mod|doc|license|changelog|agents|claude)\.)/i;
/** What a listing leaves out. Directories are one sort, and the files with one extension are another. */
function omissionsOf(anchored, gone, { docs, config, isIgnored }) {
    const { page, listing, placed, abridged } = anchored;
    const { files } = docs.snapshot;
    // An index file is held to a stricter rule of its own.
    if (config.index.files.includes((0,paths/* baseName */.Fl)(page.path)) || SELECTION.test(introductionOf(page, listing)))
        return [];
    const sortOf = (path) => (files.isFile(path) ? `.${(0,paths/* extensionOf */.je)(path)}` : '/');
    const shown = new Set(placed.flatMap(({ path }) => [path, ...(0,paths/* ancestorsOf */.Gw)(path)]));
    const groups = (0,collections/* groupBy */.$z)(placed.filter(({ state }) => state === 'present'), ({ path }) => `${(0,paths/* directoryOf */.jt)(path)}\0${sortOf(path)}`);
    // What the prose beside the listing names is not missing, nor is the new name of a renamed entry.
    const section = [
        page.text.slice(listing.passage.heading?.start ?? 0, page.bodyOf(listing.passage).end),
        ...gone.map(({ fix }) => fix?.new),
    ].join('\n');
    return [...groups.values()].flatMap((listed) => {
        const [{ path: first }] = listed;
        const directory = (0,paths/* directoryOf */.jt)(first);
        // The files at the top of a repository are mostly its tools' settings, which no listing keeps up with.
        if (listed.length < MIN_LISTED || abridged.has(directory) || (directory === '' && files.isFile(first)))
            return [];
        const roleOf = (path) => (0,file_roles/* roleOfPath */.Xi)(files.isFile(path) ? path : `${path}/`);
        const roles = new Set(listed.map(({ path }) => roleOf(path)));
        const unlisted = childPaths(directory, files).filter((path) => sortOf(path) === sortOf(first) &&
            !shown.has(path) &&
            path !== page.path &&
            roles.has(roleOf(path)) &&
            !GOES_WITHOUT_SAYING.test((0,paths/* baseName */.Fl)(path)) &&
            !isIgnored(path));
        if (unlisted.length === 0 || unlisted.length > listed.length * 2)
            return [];
        const mentioned = new Set(new finder/* Finder */.v(unlisted.map(paths/* stemOf */.Vc)).stringsIn(section));
        const missing = unlisted.filter((path) => !mentioned.has((0,paths/* stemOf */.Vc)(path)));
        return missing.length > 0 ? [{ listed, missing }] : [];
    });
}
function missingEntries({ page }, { listed, missing }, { docs }) {
    const { entry, path: last } = listed.at(-1);
    const { commit, files } = docs.snapshot;
    const directory = (0,paths/* directoryOf */.jt)(last);
    return {
        check: 'tree',
        severity: 'medium',
        message: `This listing of ${directory ? `\`${directory}/\`` : 'the repository'} lacks ${namesOf(missing, files)}`,
        doc: (0,checks_drafts/* locate */.x5)(page, entry),
        evidence: missing.map((path) => ({ path, line: 1, commit, text: 'not listed' })),
        fix: null,
        subject: missing.join(),
    };
}
/** A listing is meant to be complete if it was, up to the commit that added the oldest thing it lacks. */
async function auditOmission(anchored, omission, history, context) {
    const step = oldest(omission.missing.flatMap((path) => arrivalOf(path, history) ?? []));
    if (!step)
        return [];
    const earlier = omission.listed.filter(({ path }) => (arrivalOf(path, history)?.index ?? 0) > step.index);
    if (earlier.length < MIN_LISTED)
        return [];
    const text = await textBefore(anchored.page.path, step, history);
    const wasComplete = (0,collections/* unique */.Am)(earlier.map(({ entry }) => entry.name)).every((name) => text.includes(name));
    return wasComplete ? [{ ...missingEntries(anchored, omission, context), ...brokenBy(step) }] : [];
}
function arrivalOf(path, history) {
    const { files } = history.tip;
    const paths = files.isFile(path) ? [path] : [...files.filesUnder(path), ...history.gone.filesUnder(path)];
    return oldest(paths.flatMap((file) => history.touchesOf(file).at(-1)?.step ?? []));
}
function oldest(steps) {
    return steps.sort((a, b) => b.index - a.index)[0];
}

;// CONCATENATED MODULE: ./src/checks/layout/tree.ts







/** A complete listing has all of a new file's neighbours, so a few of them are enough to find it by. */
const MAX_NEIGHBOURS = 32;
async function checkTrees(context) {
    const { change, docs } = context;
    const neighbours = (0,collections/* unique */.Am)(arrivalsIn(change).map(paths/* directoryOf */.jt)).flatMap((directory) => {
        const names = change.base.files.children(directory);
        const stride = Math.ceil(names.length / MAX_NEIGHBOURS);
        return names.length < MIN_LISTED ? [] : names.filter((_, index) => index % stride === 0);
    });
    const drafts = [];
    for (const { page } of await docs.mentioning([...change.vanished.map(paths/* baseName */.Fl), ...neighbours])) {
        for (const anchored of anchoredListings(page, change.base.files, context)) {
            const absent = await goneEntries(anchored, (path) => (0,checks_drafts/* fateOf */._L)(change, path), context);
            const gone = [...absent].flatMap(([{ state }, draft]) => (state === 'gone' ? [draft] : []));
            drafts.push(...gone);
            for (const omission of omissionsOf(anchored, gone, context)) {
                if (await wasComplete(anchored, omission, context))
                    drafts.push(missingEntries(anchored, omission, context));
            }
        }
    }
    return drafts;
}
/** The page had the listing before the change, and the change added all that it lacks. */
async function wasComplete({ page }, { listed, missing }, { change, oldDocs }) {
    const isOld = (path) => change.base.files.find(path) !== undefined;
    const earlier = listed.filter(({ path }) => isOld(path));
    if (missing.some(isOld) || earlier.length < MIN_LISTED)
        return false;
    const oldPage = await oldDocs.page(change.formerPath(page.path) ?? page.path);
    return earlier.every(({ entry }) => oldPage?.text.includes(entry.name));
}
async function auditTrees(context) {
    const history = await context.history;
    const drafts = [];
    for (const anchored of context.pages.flatMap((page) => anchoredListings(page, history.gone, context))) {
        const absent = await goneEntries(anchored, (path) => outcomeInHistory(path, history), context);
        const gone = [...absent.values()];
        drafts.push(...gone);
        for (const omission of omissionsOf(anchored, gone, context))
            drafts.push(...(await auditOmission(anchored, omission, history, context)));
    }
    return drafts;
}

;// CONCATENATED MODULE: ./src/checks/layout/index.ts






const LAYOUT_CHANGE_CHECKS = [
    checkTrees,
    checkIndexFiles,
    checkGlobs,
    checkLineReferences,
    checkReferences,
];
const LAYOUT_AUDIT_CHECKS = [
    auditTrees,
    auditIndexFiles,
    auditGlobs,
    auditLineReferences,
    auditReferences,
    auditStaleness,
];


/***/ }),

/***/ 8101:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ checkLinks),
  b: () => (/* binding */ deadLink)
});

// EXTERNAL MODULE: ./src/docs/doc-kinds.ts
var doc_kinds = __webpack_require__(7739);
// EXTERNAL MODULE: ./src/docs/links/targets.ts
var links_targets = __webpack_require__(4287);
// EXTERNAL MODULE: ./src/docs/links/sites.ts
var sites = __webpack_require__(209);
// EXTERNAL MODULE: ./src/git/ignored.ts
var ignored = __webpack_require__(5074);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/checks/anchor.ts + 1 modules
var checks_anchor = __webpack_require__(3461);
// EXTERNAL MODULE: ./src/checks/drafts.ts
var drafts = __webpack_require__(5485);
// EXTERNAL MODULE: ./src/docs/links/anchors.ts
var links_anchors = __webpack_require__(5735);
// EXTERNAL MODULE: ./src/docs/links/claims.ts
var claims = __webpack_require__(1004);
// EXTERNAL MODULE: ./src/text/lines.ts
var text_lines = __webpack_require__(816);
;// CONCATENATED MODULE: ./src/checks/links/suspects.ts






/** The links that a change may have broken or that it wrote, found by text search. */
async function suspectLinks(context) {
    const { change, docs, oldDocs, origin } = context;
    const changed = change.files.filter(({ path, after }) => after && ((0,doc_kinds/* isMarkdown */.sl)(path) || docs.includes(path)));
    const [pages, oldPages] = await Promise.all([
        docs.pages(changed.map(({ path }) => path)),
        oldDocs.pages(changed.filter(({ before }) => before).map(({ oldPath }) => oldPath)),
    ]);
    const oldByPath = new Map(oldPages.map((page) => [page.path, page]));
    const suspects = new Map();
    const clues = change.vanished.flatMap(namesInLinks);
    for (const page of pages) {
        const oldPage = oldByPath.get(change.formerPath(page.path) ?? '');
        if (oldPage)
            clues.push(...lostAnchors(oldPage, page).map(searchable));
        if (!docs.includes(page.path))
            continue;
        suspects.set(page, oldPage?.path === page.path ? rewrittenPassages(oldPage, page) : page.passages);
    }
    for (const { page, passages } of await docs.mentioning(clues)) {
        suspects.set(page, (0,collections/* unique */.Am)([...(0,collections/* cached */.PO)(suspects, page, () => []), ...passages]));
    }
    return Array.from(suspects, ([page, passages]) => ({ page, claims: (0,claims/* linkClaims */.U)(page, passages, origin) }));
}
/** The passages with a line that the older version of the page does not have. */
function rewrittenPassages(oldPage, page) {
    const oldLines = new Set((0,text_lines/* splitLines */.uz)(oldPage.text));
    const { lines } = page;
    const offsets = [];
    for (let line = 1; line <= lines.count; line++) {
        const source = lines.line(line);
        if (!oldLines.has(source))
            offsets.push(lines.start(line) + source.replace(/[\s#]+$/, '').length - 1);
    }
    return page.passagesAt(offsets);
}
function lostAnchors(oldPage, page) {
    // Rendering headings takes remark, so first see whether any line that could make an anchor changed.
    const skeleton = (version) => version.outline.passages
        .flatMap((passage) => (passage.kind === 'heading' ? [version.slice(passage)] : []))
        .join('\n') + (version.text.match(/^.*(\b(id|name)\s*=|\{\W*#|\)=|<h\d).*/gim)?.join('\n') ?? '');
    if (skeleton(oldPage) === skeleton(page))
        return [];
    const { ids } = (0,links_anchors/* anchorsOf */.EF)(page);
    return [...(0,links_anchors/* anchorsOf */.EF)(oldPage).ids].filter((id) => !ids.has(id));
}
/** Sites link to a page without its extension, and to an index page by its directory. */
function namesInLinks(path) {
    const name = (0,doc_kinds/* isMarkdown */.sl)(path) ? (0,paths/* stemOf */.Vc)(path) : (0,paths/* baseName */.Fl)(path);
    const names = /^(_?index|readme)$/i.test(name) ? [name, (0,paths/* baseName */.Fl)((0,paths/* directoryOf */.jt)(path))] : [name];
    return names
        .filter(Boolean)
        .flatMap((text) => (0,collections/* unique */.Am)([text, text.normalize('NFC'), text.normalize('NFD')]).flatMap(spellings));
}
function spellings(name) {
    if (/^[\w.-]+$/.test(name))
        return [name];
    return [name, encodeURI(name), encodeURIComponent(name), name.replaceAll(' ', '%20')];
}
/** Text that any link to this anchor has, however a generator slugs it or a writer escapes it. */
function searchable(id) {
    const [word] = (id.match(/[a-z0-9]+/g) ?? []).sort((a, b) => b.length - a.length);
    return word && /^[\w.-]+$/.test(id) ? word : '#';
}

;// CONCATENATED MODULE: ./src/checks/link.ts









const TRANSLATED = /(^|\/)(i18n|l10n|locales?|translations?)\/[a-z]{2,3}([-_][a-z]{2,4})?\//i;
/** The `link` and `anchor` checks, which share their claims. */
async function checkLinks(context) {
    const { change, oldDocs } = context;
    const drafts = [];
    for (const { page, claims } of await suspectLinks(context)) {
        if (claims.length === 0)
            continue;
        const publisher = (0,sites/* publisherOf */.K)(page, change.head.files);
        const oldPath = change.formerPath(page.path);
        const oldPage = oldPath === undefined ? undefined : await oldDocs.page(oldPath);
        // Without the older page there is no telling this change's links from older ones.
        if (oldPath !== undefined && !oldPage && !context.isReplay)
            continue;
        for (const claim of claims) {
            const isNew = !oldPage || !isWrittenIn(oldPage, page.slice(claim));
            const target = (0,links_targets/* resolveLink */.nm)(claim, page.path, change.head.files, publisher);
            const held = (0,links_targets/* resolveLink */.nm)(claim, isNew ? page.path : oldPage.path, change.base.files, publisher);
            let draft;
            if (target)
                draft = await (0,checks_anchor/* checkAnchor */.YK)({ page, claim, target, held, isNew }, context);
            else if (held)
                draft = await brokenLink(page, claim, held, context);
            else if (isNew && !context.isReplay)
                draft = await deadLink(page, claim, publisher, context);
            context.ledger.count(Boolean(target ?? draft));
            if (draft)
                drafts.push(draft);
        }
    }
    return drafts;
}
/** The whole destination, and not only the start or the end of a longer one, is in the page. */
function isWrittenIn({ text }, destination) {
    for (let at = text.indexOf(destination); at >= 0; at = text.indexOf(destination, at + 1)) {
        const around = text.charAt(at - 1) +
            text.slice(at + destination.length, at + destination.length + 2).replace(/^\.?(.?).*/s, '$1');
        if (!/[\w/-]/.test(around))
            return true;
    }
    return false;
}
async function brokenLink(page, claim, held, context) {
    const { change } = context;
    if (context.isIgnored(held.path) || change.head.files.isOpaque(held.path))
        return undefined;
    const written = page.slice(claim.pathSpan);
    const finding = { check: 'link', severity: 'high', doc: (0,drafts/* locate */.x5)(page, claim) };
    if (change.currentPath(held.path) === held.path) {
        const oldPath = change.formerPath(page.path) ?? page.path;
        if (oldPath === page.path)
            return undefined;
        return {
            ...finding,
            message: `This page moved from \`${oldPath}\`, so its link no longer reaches \`${held.path || '.'}\``,
            evidence: [(0,drafts/* fateOf */._L)(change, oldPath).evidence],
            fix: (0,drafts/* replace */.HC)(page, claim.pathSpan, (0,links_targets/* rewriteLink */.rS)(claim, written, held, page.path, held.path)),
        };
    }
    const fate = (0,drafts/* fateOf */._L)(change, held.path);
    // The page may have moved too, so the link now names another path than the one that it held.
    const targets = [held.path, (0,links_targets/* literalTarget */.z1)(claim, page.path) ?? held.path];
    if (!fate.isCertain && (await (0,ignored/* ignoredAmong */.r)(change.head, targets)).size > 0)
        return undefined;
    if (held.isPageUrl && (await keepsItsUrl(held.path, fate.path, context)))
        return undefined;
    let replacement = fate.path === undefined ? undefined : (0,links_targets/* rewriteLink */.rS)(claim, written, held, page.path, fate.path);
    let span = claim.pathSpan;
    const fragment = fate.path === undefined ? undefined : await (0,checks_anchor/* movedFragment */.So)(claim, held.path, fate.path, context);
    if (replacement !== undefined && fragment !== undefined && claim.fragmentSpan) {
        replacement += `${page.text.slice(span.end, claim.fragmentSpan.start)}#${fragment}`;
        span = { start: span.start, end: claim.end };
    }
    return {
        ...finding,
        message: fate.summary,
        evidence: [fate.evidence],
        fix: (0,drafts/* replace */.HC)(page, span, replacement, fate.isCertain),
    };
}
/** A site serves a page at its old address through a slug, an alias, a number prefix or a redirect. */
async function keepsItsUrl(oldPath, path, { change, docs }) {
    const stem = (0,paths/* baseName */.Fl)((0,paths/* withoutExtension */.wj)(oldPath).replace(/\/(_?index|readme)$/i, ''));
    if (path !== undefined) {
        if (path.replace(/(?<=^|\/)\d+[-_.]/g, '') === oldPath)
            return true;
        const settings = (await docs.page(path))?.frontMatter ?? '';
        if (/^(slug|id|permalink|url|alias|redirect)/m.test(settings) && settings.includes(stem))
            return true;
    }
    const configs = change.files.filter((file) => file.after && /redirect|mkdocs|netlify|vercel|config|docs\.json/i.test((0,paths/* baseName */.Fl)(file.path)));
    return (await change.texts(configs)).some(({ file, after }) => /redirect/i.test(file.path + after) && after.includes(stem));
}
/** A finding for a link that reaches nothing, where no generator or build could make it work. */
async function deadLink(page, claim, publisher, context) {
    const { snapshot } = context.docs;
    const path = (0,links_targets/* literalTarget */.z1)(claim, page.path);
    if (path === null || claim.inCode || snapshot.files.isOpaque(path))
        return undefined;
    if (!namesAFile(claim, page.path, publisher, context) || (await (0,ignored/* ignoredAmong */.r)(snapshot, [path])).size > 0)
        return undefined;
    // A README is often shown through a symlink in another folder, and its links are written for there.
    const aliases = snapshot.files
        .named((0,paths/* baseName */.Fl)(page.path))
        .filter((other) => snapshot.files.isSymlink(other));
    if (aliases.some((alias) => (0,links_targets/* resolveLink */.nm)(claim, alias, snapshot.files, publisher)))
        return undefined;
    const namesake = (0,collections/* only */.j6)(snapshot.files.named((0,paths/* baseName */.Fl)(path)));
    const from = claim.form === 'relative' ? 'directory' : { directory: '' };
    const guess = namesake &&
        (0,links_targets/* rewriteLink */.rS)(claim, page.slice(claim.pathSpan), { path, from, isPageUrl: false }, page.path, namesake);
    return {
        check: 'link',
        severity: 'high',
        message: `\`${path}\` does not exist`,
        doc: (0,drafts/* locate */.x5)(page, claim),
        evidence: [
            {
                path: page.path,
                line: page.lines.position(claim.start).line,
                commit: snapshot.commit,
                text: `links to ${path}, which is not in the repository`,
            },
        ],
        fix: (0,drafts/* replace */.HC)(page, claim.pathSpan, guess, false),
    };
}
function namesAFile(claim, docPath, publisher, { docs }) {
    if (claim.form === 'url')
        return true;
    // A site lays a translation over the original, which supplies the pages that are not translated.
    if (TRANSLATED.test(docPath))
        return false;
    // A template's links are meant for wherever it is copied to.
    if (/template|skeleton|boilerplate|\{\{|(^|\/)_?(partials?|includes?|snippets?)\//i.test(docPath))
        return false;
    if (/(^|\/)(path\/to|your[-_]|link[-_]to|url[-_]to|\.\.\/(blob|tree|issues|pulls?|wiki|releases|actions|discussions)\b)|^[@~!]/i.test(claim.path))
        return false;
    if (claim.form === 'root') {
        const [top = ''] = claim.path.split('/');
        return (publisher === 'github' &&
            (0,paths/* extensionOf */.je)(claim.path) !== '' &&
            !claim.path.endsWith('.html') &&
            (docs.snapshot.files.isDirectory(top) || (0,doc_kinds/* isMarkdown */.sl)(top)));
    }
    if (publisher === 'github')
        return /\.(?!html?$)\w+$|\/|^[A-Z]{4,}$/.test(claim.path) && !claim.path.endsWith('.html');
    return ((0,doc_kinds/* isMarkdown */.sl)(claim.path) || (publisher !== 'other-site' && /\.(png|jpe?g|gif|svg|webp)$/i.test(claim.path)));
}


/***/ }),

/***/ 445:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ checkModules)
/* harmony export */ });
/* harmony import */ var _code_modules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(104);
/* harmony import */ var _docs_mentions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9777);
/* harmony import */ var _docs_tense_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9756);
/* harmony import */ var _text_finder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7807);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8559);
/* harmony import */ var _drafts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5485);






const ENDINGS = ['.py', '/__init__.py', '.java', '.kt'];
/** The `path` check for files that a doc names as modules: `package.module` in Python, Java and Kotlin. */
async function checkModules(context) {
    const { change, docs } = context;
    const gone = new Map();
    for (const path of change.vanished.filter((candidate) => /\.(py|java|kt)$/.test(candidate) && !context.isIgnored(candidate))) {
        const module = moduleName(path, change.base.files);
        if (!module.includes('.') || (0,_code_modules_js__WEBPACK_IMPORTED_MODULE_0__/* .dottedFiles */ .a8)(change.base.files, module, ENDINGS).length === 0)
            continue;
        const isNamespace = change.head.files.isDirectory((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutExtension */ .wj)(path).replace(/\/__init__$/, ''));
        if (!isNamespace && (0,_code_modules_js__WEBPACK_IMPORTED_MODULE_0__/* .dottedFiles */ .a8)(change.head.files, module, ENDINGS).length === 0)
            gone.set(module, path);
    }
    const finder = new _text_finder_js__WEBPACK_IMPORTED_MODULE_3__/* .Finder */ .v(gone.keys());
    const drafts = [];
    for (const { page, passages } of await docs.mentioning(gone.keys())) {
        for (const passage of passages) {
            const modules = finder.stringsIn(page.slice(passage)).sort((a, b) => b.length - a.length);
            for (const mention of modules.flatMap((module) => (0,_docs_mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .mentionsOf */ .jO)(page, passage, module))) {
                const path = gone.get(mention.name) ?? '';
                // `package.name` alone may be a function that took the module's place.
                const isModule = /\b(from|import|-m) $/.test(mention.before) ||
                    /^[.:]\w/.test(mention.after) ||
                    (mention.leadsSpan && !mention.isCalled && !(await isStillOffered(mention.name, context)));
                context.ledger.count(isModule);
                if (!isModule ||
                    !mention.sample ||
                    /[./]$/.test(mention.before) ||
                    (0,_docs_tense_js__WEBPACK_IMPORTED_MODULE_2__/* .speaksOfPast */ .t5)(page, passage, mention.start))
                    continue;
                const fate = (0,_drafts_js__WEBPACK_IMPORTED_MODULE_5__/* .fateOf */ ._L)(change, path);
                const module = fate.path === undefined ? undefined : moduleName(fate.path, change.head.files);
                drafts.push({
                    check: 'path',
                    severity: 'critical',
                    message: `The module \`${mention.name}\` ${module && fate.isCertain ? `is now \`${module}\`` : 'was removed'}`,
                    doc: (0,_drafts_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(page, mention),
                    evidence: [fate.evidence],
                    fix: (0,_drafts_js__WEBPACK_IMPORTED_MODULE_5__/* .replace */ .HC)(page, mention, module, fate.isCertain && !/\._/.test(module ?? '')),
                });
            }
        }
    }
    return drafts;
}
async function isStillOffered(module, { code }) {
    const at = module.lastIndexOf('.');
    return ((await (0,_code_modules_js__WEBPACK_IMPORTED_MODULE_0__/* .offers */ .O5)(code, (0,_code_modules_js__WEBPACK_IMPORTED_MODULE_0__/* .dottedFiles */ .a8)(code.snapshot.files, module.slice(0, at), ['/__init__.py']), module.slice(at + 1))) === 'yes');
}
function moduleName(path, files) {
    const root = path.endsWith('.py')
        ? ((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ancestorsOf */ .Gw)(path).find((directory) => !files.isFile(`${directory}/__init__.py`)) ?? '')
        : (/^(.*\/)?(java|kotlin|src)(?=\/)/.exec(path)?.[0] ?? '');
    return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutExtension */ .wj)(path.slice(root ? root.length + 1 : 0))
        .replace(/\/__init__$/, '')
        .replaceAll('/', '.');
}


/***/ }),

/***/ 7535:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ isNewLine)
/* harmony export */ });
/** The line at this offset was written with the change, or after it. */
async function isNewLine(page, offset, { change, oldDocs, isReplay }) {
    const file = change.to(page.path);
    if (!file && !isReplay)
        return false;
    const oldPage = file?.status === 'added' ? undefined : await oldDocs.page(file?.oldPath ?? page.path);
    return !oldPage?.text.includes(page.lines.line(page.lines.position(offset).line).trim());
}


/***/ }),

/***/ 9594:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ deadImports),
/* harmony export */   n: () => (/* binding */ checkPaths)
/* harmony export */ });
/* harmony import */ var _docs_doc_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7739);
/* harmony import */ var _docs_links_claims_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1004);
/* harmony import */ var _docs_paths_claims_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1487);
/* harmony import */ var _docs_paths_targets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4858);
/* harmony import */ var _docs_paths_readers_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4674);
/* harmony import */ var _docs_tense_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9756);
/* harmony import */ var _git_ignored_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5074);
/* harmony import */ var _code_file_roles_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2563);
/* harmony import */ var _code_grammars_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6647);
/* harmony import */ var _code_modules_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(104);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8559);
/* harmony import */ var _drafts_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5485);
/* harmony import */ var _new_text_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7535);













const BUILD_FILES = ['*CMakeLists.txt', '*Makefile', '*justfile', '*.config.*', '*meson.build'];
/** Git keeps no empty folder, so these come and go. */
const EMPTIED_BY_RELEASES = /(^|\/)(unreleased|upcoming|newsfragments|changelog\.d)$/;
async function checkPaths(context) {
    const { change, docs } = context;
    const names = change.vanished
        .map(_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .baseName */ .Fl)
        .flatMap((name) => [name, name.normalize('NFC'), name.replaceAll('_', '\\_')]);
    const moved = change.files.filter(({ path, oldPath }) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .directoryOf */ .jt)(path) !== (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .directoryOf */ .jt)(oldPath) && docs.includes(path));
    const movedPages = await docs.pages(moved.map(({ path }) => path));
    const excerpts = [
        ...movedPages.map((page) => ({ page, passages: page.passages })),
        ...(await docs.mentioning(names)).filter(({ page }) => !movedPages.includes(page)),
    ];
    const drafts = [];
    for (const { page, passages } of excerpts) {
        let reportedUpTo = 0;
        for (const claim of (0,_docs_paths_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .pathClaims */ .H)(page, passages).sort((a, b) => a.start - b.start || b.end - a.end)) {
            if (claim.start < reportedUpTo)
                continue;
            const draft = await judge(page, claim, context);
            if (!draft)
                continue;
            drafts.push(draft);
            reportedUpTo = claim.end;
        }
    }
    return [...drafts, ...(await newDeadImports(context))];
}
/** An agent file's `@path` is loaded like a link, so one that the change wrote must lead somewhere. */
async function newDeadImports(context) {
    const { change, docs } = context;
    const drafts = [];
    for (const page of await docs.pages(change.files.map(({ path }) => path).filter((path) => (0,_docs_doc_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isAgentFile */ .sL)(path) && docs.includes(path)))) {
        for (const draft of context.isReplay ? [] : await deadImports(page, context)) {
            if (await (0,_new_text_js__WEBPACK_IMPORTED_MODULE_11__/* .isNewLine */ .z)(page, page.lines.offset(draft.doc), context))
                drafts.push(draft);
        }
    }
    return drafts;
}
async function deadImports(page, { docs: { snapshot } }) {
    const passages = page.passagesMatching(/(?<!\S)@\S+\.md\b/g);
    const drafts = [];
    for (const claim of (0,_docs_paths_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .pathClaims */ .H)(page, passages)) {
        const path = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .resolvePath */ .o1)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .directoryOf */ .jt)(page.path), claim.path);
        if (claim.place !== 'import' || !(0,_docs_doc_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(claim.path) || path === null || claim.path.startsWith('/'))
            continue;
        if ((0,_docs_paths_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .resolvePathClaim */ .I)(claim, page.path, snapshot.files) ||
            snapshot.files.isOpaque(path) ||
            (await (0,_git_ignored_js__WEBPACK_IMPORTED_MODULE_5__/* .ignoredAmong */ .r)(snapshot, [path])).size > 0)
            continue;
        const doc = (0,_drafts_js__WEBPACK_IMPORTED_MODULE_10__/* .locate */ .x5)(page, claim);
        const evidence = [
            {
                path: page.path,
                line: doc.line,
                commit: snapshot.commit,
                text: `imports ${path}, which is not in the repository`,
            },
        ];
        drafts.push({
            check: 'path',
            severity: 'critical',
            message: `\`${path}\` does not exist`,
            doc,
            evidence,
            fix: null,
        });
    }
    return drafts;
}
async function judge(page, claim, context) {
    const { change, ledger } = context;
    const held = (0,_docs_paths_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .resolvePathClaim */ .I)(claim, change.formerPath(page.path) ?? page.path, change.base.files);
    const [oldPath] = held?.paths ?? [];
    ledger.count(held !== undefined);
    if (!held || oldPath === undefined || stillHolds(page, claim, held, context))
        return undefined;
    if (held.paths.every(context.isIgnored) || change.head.files.isOpaque(oldPath))
        return undefined;
    if ((0,_docs_tense_js__WEBPACK_IMPORTED_MODULE_4__/* .speaksOfPast */ .t5)(page, claim.passage, claim.start) || !meansOurFile(page, claim, held, context))
        return undefined;
    if (EMPTIED_BY_RELEASES.test(oldPath) || (await isImportable(claim, context)))
        return undefined;
    const finding = {
        check: 'path',
        severity: claim.place === 'command' || claim.place === 'import' ? 'critical' : 'high',
        doc: (0,_drafts_js__WEBPACK_IMPORTED_MODULE_10__/* .locate */ .x5)(page, claim),
    };
    const written = page.slice(claim);
    const formerDoc = change.formerPath(page.path) ?? page.path;
    // A path written from the doc's own folder is rewritten from where the doc is now.
    const target = held.from === (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .directoryOf */ .jt)(formerDoc) && (held.from !== '' || claim.place === 'import')
        ? { ...held, from: (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .directoryOf */ .jt)(page.path) }
        : held;
    if (change.currentPath(oldPath) === oldPath) {
        if (formerDoc === page.path)
            return undefined;
        return {
            ...finding,
            message: `This page moved from \`${formerDoc}\`, so this path no longer leads to \`${oldPath}\``,
            evidence: [(0,_drafts_js__WEBPACK_IMPORTED_MODULE_10__/* .fateOf */ ._L)(change, formerDoc).evidence],
            fix: (0,_drafts_js__WEBPACK_IMPORTED_MODULE_10__/* .replace */ .HC)(page, claim, (0,_docs_paths_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .rewritePath */ .w)(claim, written, target, oldPath, oldPath)),
        };
    }
    const fate = (0,_drafts_js__WEBPACK_IMPORTED_MODULE_10__/* .fateOf */ ._L)(change, oldPath);
    if (!fate.isCertain && (await (0,_git_ignored_js__WEBPACK_IMPORTED_MODULE_5__/* .ignoredAmong */ .r)(change.head, [oldPath])).size > 0)
        return undefined;
    // A file that only its name identifies may now be made by the build, which then still names it.
    if (!claim.hasDirectory &&
        fate.path === undefined &&
        (await change.head.search([claim.path], BUILD_FILES)).length > 0)
        return undefined;
    if (fate.path === undefined && (await isKeptByProgram(oldPath, context)))
        return undefined;
    const replacement = fate.path === undefined ? undefined : (0,_docs_paths_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .rewritePath */ .w)(claim, written, target, oldPath, fate.path);
    const fix = (0,_drafts_js__WEBPACK_IMPORTED_MODULE_10__/* .replace */ .HC)(page, claim, replacement, fate.isCertain && held.paths.length === 1);
    // The link's own finding says all there is to say, unless its label can be mended with it.
    if (claim.link && !fix?.safe)
        return undefined;
    return { ...finding, message: fate.summary, evidence: [fate.evidence], fix };
}
/** `widget/core` is how users import a module, wherever its folder is. */
async function isImportable({ path }, { code }) {
    return /^[@\w][^.]*\/[^.]+$/.test(path) && (await (0,_code_modules_js__WEBPACK_IMPORTED_MODULE_8__/* .moduleFiles */ .ug)(code, path, 'javascript')).length > 0;
}
/** A tool that is used on its own repository keeps files there, as it does in the reader's. */
async function isKeptByProgram(path, { code }) {
    if (!/^\.(?!github\/)[^/]+\//.test(path))
        return false;
    const name = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .baseName */ .Fl)(path);
    return (await code.filesContaining([`"${name}"`, `'${name}'`])).some(_code_grammars_js__WEBPACK_IMPORTED_MODULE_7__/* .familyOfFile */ .Cl);
}
function stillHolds(page, claim, held, { change }) {
    const now = (0,_docs_paths_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .resolvePathClaim */ .I)(claim, page.path, change.head.files);
    if (!now)
        return false;
    if (now.from !== undefined || held.from === undefined)
        return true;
    // It was a whole path and is now only the end of one. A name alone never said where the file is.
    if (!claim.path.includes('/') && claim.place !== 'import' && !page.slice(claim).startsWith('./'))
        return true;
    if (held.paths.every((path) => change.head.files.find(path) !== undefined))
        return claim.place !== 'import';
    const { heading } = claim.passage;
    const section = page.text.slice(heading?.start ?? 0, claim.passage.end);
    return now.paths.some((path) => section.includes(path.slice(0, -claim.path.length - 1)) && !section.includes(path));
}
function meansOurFile(page, claim, { paths, from }, { origin }) {
    if (claim.place === 'import')
        return true;
    if (claim.link && !(0,_docs_links_claims_js__WEBPACK_IMPORTED_MODULE_12__/* .splitLink */ .h)(page, claim.link, origin))
        return false;
    const [path = ''] = paths;
    if (origin.addresses.some((address) => address.endsWith(`/${claim.path.toLowerCase()}`)))
        return false;
    if (from === undefined && paths.every((candidate) => (0,_code_file_roles_js__WEBPACK_IMPORTED_MODULE_6__/* .roleOfPath */ .Xi)(candidate) === 'vendored'))
        return false;
    const isInsider = (0,_docs_doc_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isForContributors */ .a3)(page.path) || (0,_docs_doc_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isBeside */ .ZT)(page.path, path);
    const isAuxiliary = from === undefined && paths.every((candidate) => (0,_code_file_roles_js__WEBPACK_IMPORTED_MODULE_6__/* .roleOfPath */ .Xi)(candidate) !== 'source');
    return !(0,_docs_paths_readers_files_js__WEBPACK_IMPORTED_MODULE_3__/* .mayBeReadersFile */ .B)(page, claim, { isInsider, isPartial: from === undefined, isAuxiliary });
}


/***/ }),

/***/ 1114:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OH: () => (/* binding */ isInItsLanguage),
/* harmony export */   VH: () => (/* binding */ isStringGone),
/* harmony export */   Y9: () => (/* binding */ isDefinedByPage),
/* harmony export */   hM: () => (/* binding */ isStillReadFrom),
/* harmony export */   jH: () => (/* binding */ isInReach),
/* harmony export */   mw: () => (/* binding */ isGoneEverywhere),
/* harmony export */   nJ: () => (/* binding */ isInPath),
/* harmony export */   s0: () => (/* binding */ soundsOurs)
/* harmony export */ });
/* harmony import */ var _code_grammars_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6647);
/* harmony import */ var _code_members_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3466);
/* harmony import */ var _docs_doc_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7739);
/* harmony import */ var _docs_mentions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9777);
/* harmony import */ var _docs_samples_sample_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2541);
/* harmony import */ var _docs_samples_scope_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6627);
/* harmony import */ var _text_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9431);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8559);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(137);
// For a mention whose context names no owner. It is broken only when nothing at all has the name.









/** No file declares the name, and none goes on using it as something that is declared elsewhere. */
async function isGoneEverywhere(fact, { code, oldCode, facts }) {
    const { name } = fact;
    // A member that only the typings had describes something of another library's.
    if ((0,_code_members_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypings */ .zg)(fact.path) && fact.owner.length > 0 && (await oldCode.filesWithWord([name])).every(_code_members_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypings */ .zg))
        return false;
    const isAlive = (other) => other.name === name &&
        (0,_code_members_js__WEBPACK_IMPORTED_MODULE_1__/* .keepsAlive */ .wq)(other.path, fact.path) &&
        (other.kind !== 'parameter' || !other.internal || fact.kind !== 'symbol');
    if (facts.added.some(isAlive) || (await code.find([name], isAlive)))
        return false;
    const texts = await code.snapshot.read((await code.filesWithWord([name])).filter((path) => (0,_code_members_js__WEBPACK_IMPORTED_MODULE_1__/* .keepsAlive */ .wq)(path, fact.path)));
    return ![...texts].some(([path, text]) => isUsed(fact, path, text));
}
/** As `isGoneEverywhere`, and the changed code does not build it from parts, as `APP_` and `PORT`. */
async function isStringGone(fact, context) {
    if (!(await isGoneEverywhere(fact, context)))
        return false;
    const prefix = /^[A-Z]+_/.exec(fact.name)?.[0];
    const withPrefix = prefix ? await context.code.filesWithWord([`"${prefix}"`, `'${prefix}'`]) : [];
    const programs = [...context.facts.files.map(({ file }) => file.path), ...withPrefix].filter(_code_grammars_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOfFile */ .Cl);
    const code = [...(await context.code.snapshot.read(programs)).values()].join('\n');
    const parts = fact.name.split(/[-_.:]/).map(_text_strings_js__WEBPACK_IMPORTED_MODULE_8__/* .escapeRegExp */ .Nt);
    return !parts.slice(1).some((_, index) => {
        const [start, rest] = [parts.slice(0, index + 1), parts.slice(index + 1)].map((some) => some.join('[-_.:]?'));
        // An option parser derives a variable from a prefix and a key, whatever their case.
        const isDerived = fact.kind === 'env' && new RegExp(`prefix\\W{1,6}${start ?? ''}[_"'\`]`, 'i').test(code);
        const hasStart = isDerived ||
            new RegExp(`["'\`]${start ?? ''}(${/^[A-Z]/.test(fact.name) ? '["\'`]|' : ''}[-_.:]["'\`{$%])`).test(code);
        return hasStart && new RegExp(`(?<![a-z\\d])${rest ?? ''}(?![\\w-])`, 'i').test(code);
    });
}
/** JavaScript's objects have no fixed shape, so a key lives while our own code still writes `user.email`. */
async function isStillReadFrom(holder, { name, path }, { code }) {
    if ((0,_code_grammars_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOfFile */ .Cl)(path) !== 'javascript' || !/^[a-z]/.test(holder))
        return false;
    return (await code.filesWithWord([`${holder}.${name}`, `${holder}?.${name}`])).length > 0;
}
/** A local variable, a comment or a message does not count. A call, a member, an import or a value does. */
function isUsed({ kind, name }, path, text) {
    const family = (0,_code_grammars_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOfFile */ .Cl)(path);
    const masked = (0,_docs_samples_sample_js__WEBPACK_IMPORTED_MODULE_4__/* .mask */ .dK)(text, (0,_code_grammars_js__WEBPACK_IMPORTED_MODULE_0__/* .hasHashComments */ .bn)(path));
    return [...text.matchAll((0,_docs_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .namePattern */ ._u)(name))].some(({ index }) => {
        if (masked[index] === _docs_samples_sample_js__WEBPACK_IMPORTED_MODULE_4__/* .COMMENT */ .YK)
            return false;
        const before = text.slice(text.lastIndexOf('\n', index) + 1, index);
        const after = text.slice(index + name.length, index + name.length + 20);
        const isCode = masked[index] === text[index];
        if (family === undefined)
            return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .extensionOf */ .je)(path) !== 'json' || /["/=]$/.test(before);
        // A name that code holds as a string may be built into a longer one, though not into a sentence.
        if (!isCode)
            return ((kind === 'literal' || kind === 'env' || kind === 'token') &&
                !(/\w[ ,:]+\W?$/.test(before) || /^\W? \w/.test(after)));
        return (/^[A-Z]/.test(name) ||
            /(\.|::|->)$|\b(import|use|from|require)\b/.test(before) ||
            /^(!?\(|=(?!=)|:(?!=))/.test(after));
    });
}
/** Users cannot reach an internal name, so only a doc for insiders can be about it. */
function isInReach(fact, { page }) {
    const isHidden = fact.internal === true || /(^|\/)internal\/.*\.go$/.test(fact.path);
    return !isHidden || (0,_docs_doc_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isForContributors */ .a3)(page.path) || (0,_docs_doc_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isBeside */ .ZT)(page.path, fact.path);
}
/** A block in one language says nothing about code in another. */
function isInItsLanguage(fact, { sample }) {
    const grammar = (0,_code_grammars_js__WEBPACK_IMPORTED_MODULE_0__/* .grammarOfFence */ .AD)(sample?.language ?? '');
    const family = (0,_code_grammars_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOfFile */ .Cl)(fact.path);
    return grammar === undefined || family === undefined || (0,_code_grammars_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOf */ .Ap)(grammar) === family;
}
/** The page's own samples define the name, or it fills a blank as in `v1-{commit_hash}`, so it is not ours. */
function isDefinedByPage({ page, name }) {
    const { declared, imports } = (0,_docs_samples_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .scopeOf */ .O)(page);
    const isOwnField = page.text.includes(`self.${name} = `);
    const isPlaceholder = new RegExp(`[-./+]\\w?\\{${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_8__/* .escapeRegExp */ .Nt)(name)}\\}|\\{${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_8__/* .escapeRegExp */ .Nt)(name)}\\}[-.]`).test(page.text);
    return (declared.has(name) || isOwnField || isPlaceholder) && !imports.some(({ local }) => local === name);
}
/** It is part of a file name or a web address. */
function isInPath({ before, after }) {
    return (/[\w.]\/$|:\/\/\S*$/.test(before) ||
        /^\/\w|^\.(md|[cm]?[jt]sx?|py|go|rs|rb|java|json|ya?ml|toml|txt|html|com|io|org|dev)\b(?!\()/.test(after));
}
/** The module is this project's, by its name. */
function soundsOurs(module, fact, { origin }) {
    const ours = [
        ...fact.path.split(/[/.]/),
        ...origin.addresses.map((address) => address.split('/').at(-1) ?? ''),
    ].map(_text_names_js__WEBPACK_IMPORTED_MODULE_6__/* .plainName */ .MH);
    const segments = module.includes('/') && !module.startsWith('@')
        ? module.split('/')
        : module.split(/[/.:\\]+/).slice(0, 3);
    return (module.startsWith('.') ||
        segments.some((segment) => segment.length > 1 &&
            ours.includes((0,_text_names_js__WEBPACK_IMPORTED_MODULE_6__/* .plainName */ .MH)(segment)) &&
            !/^(src|lib|com|org|core|utils?|http|io)$/i.test(segment)));
}


/***/ }),

/***/ 7011:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ isCommonName),
/* harmony export */   o: () => (/* binding */ isCommonError)
/* harmony export */ });
/* harmony import */ var _text_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9431);

const COMMON_NAMES = new Set(`constructor default main init new index then tostring tojson tos toh valueof hashcode fromstr asref foreach
  indexof startswith endswith settimeout cleartimeout setinterval clearinterval setimmediate addlistener
  removelistener addeventlistener removeeventlistener readfile writefile readfilesync writefilesync
  abortsignal abortcontroller readable writable transform readablestream writablestream transformstream event
  eventemitter eventtarget eventsource formdata url urlsearchparams websocket error exception promise buffer
  request response headers object array string number boolean map set date file path list dict result option
  context fetch print open require json http node element function type any`.split(/\s+/));
const COMMON_ERROR = /^(type|value|key|runtime|timeout|syntax|range|abort|connection|import|attribute)error$/;
/** A language or its standard library has this name, whether or not the project has its own. */
function isCommonName(name) {
    return COMMON_NAMES.has((0,_text_names_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name)) || isCommonError(name);
}
function isCommonError(name) {
    return COMMON_ERROR.test((0,_text_names_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name));
}


/***/ }),

/***/ 6489:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ moduleOf),
/* harmony export */   x: () => (/* binding */ readImported)
/* harmony export */ });
/* harmony import */ var _code_grammars_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6647);
/* harmony import */ var _code_modules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(104);
/* harmony import */ var _docs_samples_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6627);
/* harmony import */ var _anywhere_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1114);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6945);





/** The module that a mention takes its name from: the page imports it, or writes `module.name`. */
function moduleOf({ page, name, qualifiers, start }) {
    const [root = name, ...rest] = qualifiers;
    const imports = (0,_docs_samples_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .scopeOf */ .O)(page).imports.filter((entry) => (qualifiers.length > 0 ? entry.local : entry.name) === root);
    // An import's own names may stand before its module, on the same line or a few above.
    const entry = imports.findLast((candidate) => page.lines.position(candidate.start).line <= page.lines.position(start).line) ?? imports[0];
    if (!entry)
        return undefined;
    if (qualifiers.length === 0)
        return entry.module;
    const isDotted = entry.name === undefined && entry.module.startsWith(`${root}.`);
    return [isDotted ? root : entry.module, ...(entry.name === undefined ? [] : [entry.name]), ...rest].join('.');
}
/** A reading for a top-level name, if the mention takes it from one of this project's modules. */
async function readImported(mention, removed, context) {
    const { code, oldCode } = context;
    const { name, qualifiers, receiver } = mention;
    const imported = moduleOf(mention);
    const module = imported ?? qualifiers.join('.');
    const topLevel = removed.filter(({ owner }) => owner.length === 0);
    const [fact] = topLevel;
    if (!fact || module === '')
        return undefined;
    const language = (0,_code_grammars_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOfFile */ .Cl)(fact.path);
    if (language === 'go')
        return mention.page.text.includes(`\npackage ${receiver ?? ''}\n`)
            ? undefined
            : readGo(receiver, topLevel.filter((candidate) => (0,_anywhere_js__WEBPACK_IMPORTED_MODULE_3__/* .isInReach */ .jH)(candidate, mention)), context);
    if (language === 'python' || language === 'javascript') {
        const oldFiles = await (0,_code_modules_js__WEBPACK_IMPORTED_MODULE_1__/* .moduleFiles */ .ug)(oldCode, module, language);
        if ((await (0,_code_modules_js__WEBPACK_IMPORTED_MODULE_1__/* .offers */ .O5)(oldCode, oldFiles, name)) === 'yes') {
            const files = await (0,_code_modules_js__WEBPACK_IMPORTED_MODULE_1__/* .moduleFiles */ .ug)(code, module, language);
            const isBroken = async () => {
                const answer = await (0,_code_modules_js__WEBPACK_IMPORTED_MODULE_1__/* .offers */ .O5)(code, files, name);
                return answer === 'no' || (answer === 'unknown' && (0,_anywhere_js__WEBPACK_IMPORTED_MODULE_3__/* .isGoneEverywhere */ .mw)(fact, context));
            };
            const isElsewhere = await code.find([name], (other) => other.name === name &&
                other.kind === 'symbol' &&
                other.owner.length === 0 &&
                other.role !== 'import');
            return (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)(topLevel, isBroken, isElsewhere && { fate: `can no longer be imported from \`${module}\`` });
        }
        if (oldFiles.length > 0 && language === 'python')
            return undefined;
    }
    const isOurs = imported === undefined
        ? qualifiers.length === 1 && (0,_anywhere_js__WEBPACK_IMPORTED_MODULE_3__/* .soundsOurs */ .s0)(module, { ...fact, path: '' }, context)
        : (0,_anywhere_js__WEBPACK_IMPORTED_MODULE_3__/* .soundsOurs */ .s0)(module, fact, context) && !module.startsWith('.');
    const offered = topLevel.filter(({ internal, role }) => !internal && role !== 'import');
    return isOurs ? (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)(offered, (gone) => (0,_anywhere_js__WEBPACK_IMPORTED_MODULE_3__/* .isGoneEverywhere */ .mw)(gone, context)) : undefined;
}
async function readGo(qualifier, removed, { code, oldCode }) {
    const inPackage = async (facts, source) => {
        const texts = await source.snapshot.read(facts.map(({ path }) => path));
        return facts.filter(({ path }) => /^package (\w+)/m.exec(texts.get(path) ?? '')?.[1] === qualifier);
    };
    const isBroken = async ({ name }) => {
        const facts = await code.factsIn((await code.filesWithWord([name])).filter((path) => path.endsWith('.go')));
        return ((await inPackage(facts.filter((fact) => fact.name === name && fact.owner.length === 0), code)).length === 0);
    };
    const meant = await inPackage(removed.filter(({ internal }) => !internal), oldCode);
    return (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)(meant, isBroken, { fate: `is no longer in the package \`${qualifier ?? ''}\`` });
}


/***/ }),

/***/ 2666:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ removalCheck)
});

// EXTERNAL MODULE: ./src/docs/doc-kinds.ts
var doc_kinds = __webpack_require__(7739);
// EXTERNAL MODULE: ./src/docs/links/claims.ts
var claims = __webpack_require__(1004);
// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/text/names.ts
var text_names = __webpack_require__(9431);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/checks/removals/anywhere.ts
var anywhere = __webpack_require__(1114);
// EXTERNAL MODULE: ./src/checks/removals/imports.ts
var imports = __webpack_require__(6489);
;// CONCATENATED MODULE: ./src/checks/removals/others.ts
// Signs that a name in a doc is another project's, though ours had it too.







/** Reference sites of languages and platforms. A link to any other site may be to our own API docs. */
const REFERENCE_SITE = /^https?:\/\/(\w+\.)*(mozilla\.org|nodejs\.org|python\.org|rust-lang\.org|oracle\.com|die\.net|man7\.org|wikipedia\.org|ietf\.org|github\.com)\//;
function isSomeoneElses(mention, reading, context) {
    return (isCreditedElsewhere(mention, context) ||
        isPossessedByAnother(mention, reading, context) ||
        mayMeanRival(mention, reading, context));
}
/** As in "react-redux's `connect()`" or "Python's `open()`". */
function isPossessedByAnother({ page, passage, start }, { meant: [fact] }, context) {
    const before = page.text.slice(Math.max(passage.start, start - 100), start);
    const possessor = /([\w@/.-]+)`?['’]s `$/.exec(before)?.[1];
    if (!fact || possessor === undefined || !/^[A-Z]|[/-]/.test(possessor))
        return false;
    return (!(0,anywhere/* soundsOurs */.s0)(possessor, fact, context) &&
        !fact.owner.some((part) => (0,text_names/* plainName */.MH)(part) === (0,text_names/* plainName */.MH)(possessor)));
}
/** As in "`Session` from `requests`", a link to its reference, or a template's variable. */
function isCreditedElsewhere({ page, passage, start, end, place }, { origin }) {
    if (place === 'block')
        return false;
    const before = page.text.slice(Math.max(passage.start, start - 100), start);
    const after = page.text.slice(end, end + 200);
    const link = page.inline(passage).links.find(({ label }) => (0,lines/* contains */.gR)(label, start));
    if (link &&
        REFERENCE_SITE.test(link.url) &&
        !(0,claims/* splitLink */.h)(page, link, origin) &&
        !origin.addresses.some((address) => link.url.toLowerCase().includes(address)))
        return true;
    return (/^(\(\))?`\]?(\(\S+\))? (\w+ )?from (the )?\[?`[@a-z][\w/-]*`/.test(after) || /\{[{%][^{}]*$/.test(before));
}
/** Where the project is compared with another, only a name that is written with its module is surely ours. */
function mayMeanRival(mention, { meant: [fact] }, context) {
    const { page, passage } = mention;
    if (![(0,paths/* baseName */.Fl)(page.path), ...page.headingsOver(passage).map((heading) => page.slice(heading))].some(doc_kinds/* isComparison */.gP))
        return false;
    const module = (0,imports/* moduleOf */.c)(mention) ?? (mention.callee ?? mention).qualifiers[0];
    return !(module && fact && (0,anywhere/* soundsOurs */.s0)(module, { ...fact, path: fact.path.replace(/[^/]*$/, '') }, context));
}

// EXTERNAL MODULE: ./src/docs/mentions.ts + 1 modules
var mentions = __webpack_require__(9777);
// EXTERNAL MODULE: ./src/docs/tense.ts
var tense = __webpack_require__(9756);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/finder.ts
var text_finder = __webpack_require__(7807);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/checks/drafts.ts
var drafts = __webpack_require__(5485);
// EXTERNAL MODULE: ./src/checks/new-text.ts
var new_text = __webpack_require__(7535);
;// CONCATENATED MODULE: ./src/checks/removals/index.ts









/** Words that a writer who knows of a removal puts beside the old name. */
const AWARE = /deprecat|remov|renam|replac|instead|legacy|\b(old|now|was|were|not|no|never|don't)\b|→|->|=>/i;
const UNIT = /^(ms|millis|milliseconds|secs?|seconds|minutes|hours|days|bytes|kb|mb|gb)$/;
/** The checks that ask one question: the change took a name away, so does a doc still rely on it? */
function removalCheck(rules) {
    return async (context) => {
        const claims = await claimsAbout(rules, context);
        await context.code.prepare(claims.flatMap(({ meant }) => meant.flatMap(searchesFor)));
        const drafts = [];
        for (const claim of claims)
            if (await claim.isBroken())
                drafts.push(...(await report(claim, context)));
        return drafts;
    };
}
/** What judging a fact will look for in the code. In a large repository, each search takes a second. */
function searchesFor({ kind, name, owner }) {
    const names = kind === 'flag' || kind === 'command' ? (0,text_names/* spellingsOf */.Hz)(name) : [name, ...owner.slice(-1)];
    return names.filter((text) => text.length > 2);
}
async function claimsAbout(rules, context) {
    const byName = new Map();
    for (const rule of rules) {
        for (const fact of context.facts.removed.filter(rule.covers)) {
            for (const name of rule.spellings?.(fact) ?? [fact.name]) {
                (0,collections/* cached */.PO)((0,collections/* cached */.PO)(byName, name, () => new Map()), rule, () => []).push(fact);
            }
        }
    }
    const finder = new text_finder/* Finder */.v(byName.keys());
    const claims = [];
    for (const { page, passages } of await context.docs.mentioning(byName.keys())) {
        for (const passage of passages) {
            for (const name of finder.stringsIn(page.slice(passage))) {
                const candidates = byName.get(name) ?? new Map();
                for (const mention of (0,mentions/* mentionsOf */.jO)(page, passage, name)) {
                    const before = claims.length;
                    for (const [rule, removed] of candidates) {
                        const found = await rule.read(mention, removed, context);
                        if (found &&
                            !(0,tense/* speaksOfPast */.t5)(page, passage, mention.start) &&
                            !isSomeoneElses(mention, found, context))
                            claims.push({ ...found, rule, mention });
                    }
                    context.ledger.count(claims.length > before);
                }
            }
        }
    }
    return claims;
}
async function report({ rule, mention, meant, check, fate, severity }, context) {
    const { base, head } = context.change;
    const { page } = mention;
    const successors = (await Promise.all(meant.map((fact) => context.facts.successorOf(fact)))).flatMap((fact) => fact ?? []);
    const successor = (0,collections/* only */.j6)((0,collections/* uniqueBy */.pD)(successors, ({ name }) => name));
    const line = page.lines.line(page.lines.position(mention.start).line);
    // The writer of this very change named the old thing on purpose, to say that it is old.
    const isAware = AWARE.test(line) ||
        (successor !== undefined && line.replaceAll(mention.name, '').includes(successor.name));
    if (isAware &&
        (mention.place !== 'block' || mention.inComment) &&
        (await (0,new_text/* isNewLine */.z)(page, mention.start, context)))
        return [];
    const [fact] = [...meant.filter(({ role }) => role !== 'export' && role !== 'import'), ...meant];
    if (!fact)
        return [];
    const outcome = successor
        ? `was renamed to \`${rule.nameOf?.(successor) ?? successor.name}\``
        : (fate ?? 'was removed');
    const removal = await (0,drafts/* declarationOf */.MI)(fact, base);
    const isFollowed = mention.place !== 'prose' && !mention.inComment && meant.some(({ internal }) => !internal);
    const written = successor && respelled(mention.name, fact.name, successor.name);
    return [
        {
            check: check ?? rule.check,
            severity: severity ?? (isFollowed ? 'critical' : 'high'),
            message: `${rule.describe(fact)} ${outcome}`,
            doc: (0,drafts/* locate */.x5)(page, mention),
            evidence: successor ? [await (0,drafts/* declarationOf */.MI)(successor, head), removal] : [removal],
            fix: (0,drafts/* replace */.HC)(page, mention, written, successor !== undefined && canStandIn(successor, fact, mention)),
        },
    ];
}
/** The reader can use the new name just as the doc uses the old one. */
function canStandIn(successor, fact, { isKey, after }) {
    if (successor.internal && !fact.internal)
        return false;
    const unitOf = ({ name }) => (0,strings/* wordsOf */.Z9)(name).find((word) => UNIT.test(word));
    const isRescaled = unitOf(fact) !== unitOf(successor) && (unitOf(fact) !== undefined || fact.value !== successor.value);
    const isRecounted = [`${fact.name}s`, fact.name.replace(/s$/, '')].includes(successor.name);
    return !((isRescaled || isRecounted) && (isKey || /^[ =]\d/.test(after)));
}
/** Go's flags may be written with one dash. */
function respelled(written, oldName, name) {
    return oldName === `-${written}` ? name.slice(1) : name;
}


/***/ }),

/***/ 6999:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   DZ: () => (/* binding */ hasRival),
/* harmony export */   EL: () => (/* binding */ isTopic),
/* harmony export */   TY: () => (/* binding */ siblingNames),
/* harmony export */   Ts: () => (/* binding */ isListedWithSiblings),
/* harmony export */   _D: () => (/* binding */ isUsedLikeOwner),
/* harmony export */   gg: () => (/* binding */ hasNewBase),
/* harmony export */   wh: () => (/* binding */ isReceiver)
/* harmony export */ });
/* harmony import */ var _code_members_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3466);
/* harmony import */ var _docs_samples_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6627);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);
/* harmony import */ var _text_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9431);
// What shows that a mention means a member of one particular class, function or group of settings.




const familiesByFile = new WeakMap();
/** The facts of one kind that have the same owner. */
function familyOf(fact, facts) {
    const keyOf = ({ kind, owner }) => `${kind} ${owner.join(' ')}`;
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(familiesByFile, facts, () => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(facts, keyOf)).get(keyOf(fact)) ?? [];
}
/** The other names that a removed fact's owner had. */
function siblingNames(fact, { facts }) {
    const names = familyOf(fact, facts.fileBefore(fact.path)).map(({ name }) => name);
    return new Set(names.filter((name) => name !== fact.name));
}
/** A heading, or the item above, names it. English words count only where they are marked as code or stand alone. */
function isTopic(mention, name, reach = Infinity) {
    const wanted = (0,_text_names_js__WEBPACK_IMPORTED_MODULE_2__/* .plainName */ .MH)(name);
    return mention.topics.slice(0, reach).some((topic) => {
        const named = (0,_text_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isDistinctive */ .jh)(name)
            ? topic
            : (topic
                .match(/`[^`]+`|\*\*[^*]+\*\*|[\w.]+\(|^\W*(class:? |the )?[\w.]+( (class|object|methods|options|api|instance))?\W*$/gi)
                ?.join(' ') ?? '');
        return named.split(/[^\w-]+/).some((word) => (0,_text_names_js__WEBPACK_IMPORTED_MODULE_2__/* .plainName */ .MH)(word) === wanted);
    });
}
/** The receiver is the class, a variable that the page makes from it, or one named after it. */
function isReceiver(mention, receiver, owner) {
    return [receiver, ...((0,_docs_samples_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .scopeOf */ .O)(mention.page).types.get(receiver) ?? [])].some((name) => (0,_text_names_js__WEBPACK_IMPORTED_MODULE_2__/* .plainName */ .MH)(name) === (0,_text_names_js__WEBPACK_IMPORTED_MODULE_2__/* .plainName */ .MH)(owner));
}
/** Most of what the page uses on this receiver are members of the fact's owner. */
function isUsedLikeOwner(mention, receiver, fact, context) {
    const used = [...((0,_docs_samples_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .scopeOf */ .O)(mention.page).members.get(receiver) ?? [])].filter((name) => name !== mention.name);
    return mostlyAmong(used, siblingNames(fact, context));
}
/** The mention is an entry of a listing whose other entries are mostly the fact's siblings. */
function isListedWithSiblings(mention, fact, context) {
    if (!mention.label)
        return false;
    const others = mention.label.listing.map(({ name }) => name).filter((name) => name !== mention.name);
    return mostlyAmong([...new Set(others)], siblingNames(fact, context));
}
function mostlyAmong(names, known) {
    const shared = names.filter((name) => known.has(name));
    const weight = shared.length + shared.filter(_text_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isDistinctive */ .jh).length;
    return weight >= 2 && shared.length * 2 >= names.length;
}
/** The change made the owner inherit from something new, which may be where the member went. */
function hasNewBase({ owner, path }, { facts }) {
    const basesIn = (all) => all.flatMap(({ name, bases = [] }) => (name === owner.at(-1) ? bases : []));
    const before = basesIn(facts.fileBefore(path));
    return basesIn(facts.fileAfter(path)).some((base) => !before.includes(base));
}
/**
 * The owner was only inferred, and something else of this name fits as well: a rare name, a name that
 * the change added elsewhere, or a member of a group that the same neighbours belong to.
 */
async function hasRival(fact, mention, { code, facts }) {
    const { name } = fact;
    const { receiver } = mention;
    const neighbours = new Set(receiver
        ? (0,_docs_samples_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .scopeOf */ .O)(mention.page).members.get(receiver)
        : mention.label?.listing.map((label) => label.name));
    const isCandidate = (other) => other.name === name &&
        other.role !== 'import' &&
        (0,_code_members_js__WEBPACK_IMPORTED_MODULE_0__/* .keepsAlive */ .wq)(other.path, fact.path) &&
        (receiver === undefined || other.kind !== 'parameter');
    if (facts.added.some(isCandidate))
        return true;
    for (const all of (await code.factsByFile(await code.filesWithWord([name]))).values()) {
        const fits = (other) => ((0,_text_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isDistinctive */ .jh)(name) && (!other.internal || other.kind === 'config')) ||
            familyOf(other, all).some((sibling) => sibling.name !== name && neighbours.has(sibling.name));
        if (all.some((other) => isCandidate(other) && fits(other)))
            return true;
    }
    return false;
}


/***/ }),

/***/ 6945:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ reading)
/* harmony export */ });
/** A reading for these facts, if there are any. */
function reading(meant, isBroken, details = {}) {
    if (meant.length === 0)
        return undefined;
    return {
        meant,
        ...details,
        isBroken: async () => {
            for (const fact of meant)
                if (!(await isBroken(fact)))
                    return false;
            return true;
        },
    };
}


/***/ }),

/***/ 1982:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ lookUp),
/* harmony export */   o: () => (/* binding */ manifestsOf)
/* harmony export */ });
/* harmony import */ var _code_manifests_facts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9951);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(137);




const manifestsByCode = new WeakMap();
const MANIFESTS = {
    npm: /^package\.json$/,
    deno: /^(deno\.jsonc?|package\.json)$/,
    make: /^(GNUm|M|m)akefile$/,
    just: /^\.?justfile$/i,
    task: /^taskfile(\.dist)?\.ya?ml$/i,
    nox: /^noxfile\.py$/,
    tox: /^(tox\.(ini|toml)|setup\.cfg|pyproject\.toml)$/,
};
/** The files of a snapshot that a tool reads when it starts in their directory. */
function manifestsOf(tool, code) {
    const byTool = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(manifestsByCode, code, () => new Map());
    // Test fixtures hold broken manifests on purpose.
    const isManifest = (path) => (MANIFESTS[tool]?.test((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(path)) ?? false) &&
        !/(^|\/)(_*fixtures?_*|testdata|node_modules)\//.test(path);
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(byTool, tool, () => code.snapshot.files.paths.filter(isManifest));
}
/** Looks for a script in these files and in those that they include. */
async function lookUp(name, paths, code, seen = new Set()) {
    const unseen = paths.filter((path) => !seen.has(path));
    const byFile = await code.factsByFile(unseen);
    const facts = [...byFile.values()].flat();
    const scripts = facts.filter(({ kind }) => kind === 'script');
    const listed = scripts.find((script) => script.name === name);
    if (listed)
        return listed;
    let isOpen = byFile.size < unseen.length || isMadeOfFactors(name, scripts);
    for (const script of scripts.filter((pattern) => covers(pattern.name, name))) {
        const included = includedBy(script, code);
        const inner = name.slice(script.name.length - 1) || 'default';
        const found = included ? await lookUp(inner, included, code, new Set([...seen, ...paths])) : 'unknown';
        if (typeof found === 'object')
            return found;
        isOpen ||= found === 'unknown';
    }
    return isOpen ? 'unknown' : 'missing';
}
function covers(pattern, name) {
    const [prefix = '', ...rest] = pattern.split(/[*%]/);
    if (rest.length === 0)
        return false;
    return (prefix === `${name}:` ||
        new RegExp(`^${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .Nt)(prefix)}.*${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .Nt)(rest.at(-1) ?? '')}$`).test(name));
}
/** tox runs any combination of the parts that its listed environments have. */
function isMadeOfFactors(name, scripts) {
    const factors = scripts
        .filter(({ owner }) => owner[0] === 'tox')
        .flatMap((script) => script.name.split('-'));
    return (factors.length > 0 && name.split('-').every((part) => factors.includes(part) || /^py\d*$/.test(part)));
}
/** The files that an include leads to. Undefined when it may supply scripts that cannot be read here. */
function includedBy({ name, owner: [tool = ''], path, value = '' }, code) {
    if (!name.endsWith(_code_manifests_facts_js__WEBPACK_IMPORTED_MODULE_0__/* .UNLISTED */ .ne))
        return undefined;
    const directory = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .directoryOf */ .jt)(path);
    if (tool === 'task') {
        const target = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvePath */ .o1)(directory, value.replace(/^\{\{[^}]*\}\}\//, ''));
        const found = manifestsOf(tool, code).filter((file) => file === target || (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .directoryOf */ .jt)(file) === target);
        return found.length > 0 ? found : undefined;
    }
    const [, directive, list = ''] = /^([-s]?include|import\??)\s+([^#]*)/.exec(value) ?? [];
    if (directive === undefined)
        return undefined;
    const isOptional = !/^(include|import)$/.test(directive);
    const targets = (list.match(/[^\s"']+/g) ?? [])
        .filter((written) => !/\.env\b|\.d\)?$/.test(written))
        .map((written) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvePath */ .o1)(directory, written) ?? written)
        .filter((target) => !isOptional || /[$*]/.test(target) || code.snapshot.files.isFile(target));
    return targets.every((target) => code.paths.includes(target)) ? targets : undefined;
}


/***/ }),

/***/ 1500:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ resolveScriptClaim)
/* harmony export */ });
/* harmony import */ var _code_manifests_package_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4875);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1982);




/** What a doc's command runs in one snapshot. */
async function resolveScriptClaim(claim, docPath, code) {
    const manifests = (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestsOf */ .o)(claim.tool, code);
    const byDirectory = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(manifests, _text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .directoryOf */ .jt);
    const directories = await directoriesOf(claim, docPath, byDirectory, code);
    if (!directories)
        return 'unknown';
    for (const directory of directories) {
        const found = await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .lookUp */ .T)(claim.name, byDirectory.get(directory) ?? [], code);
        if (found !== 'missing')
            return found;
    }
    const inReach = directories.flatMap((directory) => byDirectory.get(directory) ?? []);
    return (await runsWithoutScript(claim, inReach, manifests, code)) ? 'unknown' : 'missing';
}
/** Where the command may be meant to run, the likeliest first. */
async function directoriesOf({ workspace, moves, hints, tool }, docPath, byDirectory, code) {
    if (workspace !== undefined)
        return selectedPackages(workspace, [...byDirectory.values()].flat(), code);
    const starts = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestorsOf */ .Gw)(docPath);
    const reached = (steps) => starts
        .flatMap((start) => follow(start, steps) ?? [])
        .filter((at) => at === '' || code.snapshot.files.isDirectory(at));
    if (moves.length === 0) {
        const hinted = hints.flatMap((hint) => reached([hint]));
        return [...hinted.filter((directory) => byDirectory.has(directory)), ...starts];
    }
    // Some blocks are lists of alternatives, where each `cd` starts from the top.
    const [target] = [...reached(moves), ...reached(moves.slice(-1))];
    if (target === undefined)
        return undefined;
    // make and nox read only the directory that they start in. The others look upwards.
    if (tool === 'make' || tool === 'nox')
        return [target];
    return [[target, ...(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestorsOf */ .Gw)(target)].find((directory) => byDirectory.has(directory)) ?? target];
}
function follow(start, steps) {
    return steps.reduce((at, step) => step.startsWith('/') ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvePath */ .o1)('', step.slice(1)) : at === null ? null : (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvePath */ .o1)(at, step), start);
}
async function selectedPackages(selector, manifests, code) {
    const packages = manifests.filter((path) => path.includes('/'));
    if (/[*!{[]|\.\.\./.test(selector))
        return packages.map(_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .directoryOf */ .jt);
    const selected = [...(await code.snapshot.read(packages))].filter(([path, text]) => {
        const name = (0,_code_manifests_package_json_js__WEBPACK_IMPORTED_MODULE_0__/* .packageName */ .oZ)(text) ?? '';
        return [name, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(name)].includes(selector) || (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .directoryOf */ .jt)(path) === (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvePath */ .o1)('', selector);
    });
    return selected.map(([path]) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .directoryOf */ .jt)(path));
}
/** Package managers have other things to run under a name that no script has. */
async function runsWithoutScript({ tool, runner, name }, inReach, everywhere, code) {
    if (tool !== 'npm')
        return false;
    const hasFile = (file) => inReach.some((path) => code.snapshot.files.isFile((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvePath */ .o1)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .directoryOf */ .jt)(path), file) ?? ''));
    if (name === 'start' && hasFile('server.js'))
        return true;
    if (runner === 'npm')
        return false;
    // Yarn finds a name with a colon in whichever workspace has it.
    const isGlobal = runner === 'yarn' && name.includes(':') && hasFile('.yarnrc.yml');
    if (isGlobal && (await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .lookUp */ .T)(name, everywhere, code)) !== 'missing')
        return true;
    const facts = await code.factsIn(inReach);
    return facts.some((fact) => fact.kind === 'version' && fact.owner[0] !== 'own' && (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(fact.name) === name);
}


/***/ }),

/***/ 8410:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ signatureRule)
});

// EXTERNAL MODULE: ./src/code/grammars.ts
var grammars = __webpack_require__(6647);
// EXTERNAL MODULE: ./src/code/members.ts
var members = __webpack_require__(3466);
// EXTERNAL MODULE: ./src/docs/tense.ts
var tense = __webpack_require__(9756);
// EXTERNAL MODULE: ./src/model/fact.ts
var model_fact = __webpack_require__(5815);
// EXTERNAL MODULE: ./src/text/names.ts
var names = __webpack_require__(9431);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/checks/removals/anywhere.ts
var anywhere = __webpack_require__(1114);
// EXTERNAL MODULE: ./src/docs/samples/scope.ts
var scope = __webpack_require__(6627);
// EXTERNAL MODULE: ./src/checks/removals/owners.ts
var owners = __webpack_require__(6999);
;// CONCATENATED MODULE: ./src/checks/removals/arguments.ts





const CONSTRUCTORS = ['__init__', 'constructor', 'initialize', '__construct', 'new'];
function isArgumentOf(parameter, mention, callee, context) {
    const name = (0,model_fact/* ownerOf */.b)(parameter);
    const receiver = callee.qualifiers.at(-1);
    if (CONSTRUCTORS.includes(callee.name) && callee.name !== name) {
        return receiver ? receiver === name : mention.place === 'span' && (0,owners/* isTopic */.EL)(mention, name);
    }
    if (callee.name !== name)
        return false;
    const { imports, declared } = (0,scope/* scopeOf */.O)(mention.page);
    const source = imports.find(({ local }) => local === (callee.qualifiers[0] ?? name));
    if (source && !(0,anywhere/* soundsOurs */.s0)(source.module, parameter, context) && !(0,names/* isDistinctive */.jh)(name))
        return false;
    // A call in running text may pass variables, or may be the signature.
    const mayBeSignature = mention.place === 'block' ? mention.isInSignature : !mention.isKey && !mention.isInSignature;
    if (mayBeSignature)
        return isOurDeclaration(parameter, mention, context);
    if (parameter.owner.length > 1)
        return isCallOfMethod(parameter, mention, receiver, context);
    if (source)
        return true;
    if (receiver === undefined)
        return !declared.has(name);
    return (0,names/* isDistinctive */.jh)(name) || /^[A-Z]/.test(name) || (0,anywhere/* soundsOurs */.s0)(receiver, parameter, context);
}
/** A declaration shows our signature only under its heading, or with our other parameters. */
function isOurDeclaration(parameter, mention, context) {
    const siblings = [...(0,owners/* siblingNames */.TY)(parameter, context)];
    const sample = mention.sample?.text ?? '';
    // Any class may implement a protocol's method, under its own names for the parameters.
    const holder = parameter.owner.at(-2);
    if (holder !== undefined && /^\s*class \w/m.test(sample) && !sample.includes(holder))
        return false;
    return (0,owners/* isTopic */.EL)(mention, (0,model_fact/* ownerOf */.b)(parameter)) || siblings.some((sibling) => sample.includes(sibling));
}
/** Every class has a `get(timeout=…)`, so one of the names, the heading or the receiver must tell. */
function isCallOfMethod(parameter, mention, receiver, context) {
    const method = {
        ...parameter,
        kind: 'symbol',
        name: (0,model_fact/* ownerOf */.b)(parameter),
        owner: parameter.owner.slice(0, -1),
    };
    const holder = (0,model_fact/* ownerOf */.b)(method);
    if ((0,names/* isDistinctive */.jh)(method.name) || (0,names/* isDistinctive */.jh)(parameter.name) || (0,owners/* isTopic */.EL)(mention, holder))
        return true;
    if (!receiver)
        return false;
    const isNamedAfterIt = (0,names/* plainName */.MH)(holder).endsWith((0,names/* plainName */.MH)(receiver));
    return (isNamedAfterIt ||
        (0,owners/* isReceiver */.wh)(mention, receiver, holder) ||
        (0,owners/* isUsedLikeOwner */._D)(mention, receiver, method, context));
}

// EXTERNAL MODULE: ./src/checks/removals/rule.ts
var rule = __webpack_require__(6945);
;// CONCATENATED MODULE: ./src/checks/signature.ts










/** Languages in which a call can name its arguments. Elsewhere a parameter's name is only a label. */
const NAMED_ARGUMENTS = ['python', 'ruby', 'php', 'c-sharp'];
const CALLED_A_PARAMETER = /\b(argument|param|option|keyword|prop|pass)/i;
const signatureRule = {
    check: 'signature',
    covers: ({ kind, name, internal }) => kind === 'parameter' && name.length > 1 && !internal,
    describe: ({ name, owner }) => `The parameter \`${name}\` of \`${owner.slice(-2).join('.')}\``,
    read(mention, all, context) {
        if ((0,anywhere/* isInPath */.nJ)(mention) || mention.receiver !== undefined)
            return undefined;
        const removed = all.filter((fact) => (0,anywhere/* isInItsLanguage */.OH)(fact, mention));
        const { callee } = mention;
        if (callee)
            return readAs(removed.filter((fact) => isArgumentOf(fact, mention, callee, context)), mention, context);
        if (mention.place === 'block' || !(mention.leadsSpan || mention.label))
            return undefined;
        const listed = readAs(removed.filter((fact) => isListedUnder(fact, mention, context)), mention, context);
        if (listed || !(0,names/* isDistinctive */.jh)(mention.name) || (0,anywhere/* isDefinedByPage */.Y9)(mention))
            return listed;
        return (0,rule/* reading */.h)(removed.filter((fact) => isPassedByName(fact, context)), (fact) => (0,anywhere/* isGoneEverywhere */.mw)(fact, context));
    },
};
function readAs(meant, mention, context) {
    const breaksCalls = meant.some((fact) => isPassedByName(fact, context)) || (mention.isKey && !mention.isInSignature);
    // A label that the docs have kept since is their own word for a parameter that lives on under another.
    if (!breaksCalls && context.isReplay)
        return undefined;
    return (0,rule/* reading */.h)(meant, (fact) => isGone(fact, mention, context), breaksCalls ? {} : { severity: 'medium' });
}
/** A caller writes its name: the language allows that, or it is a prop or a key of a destructured object. */
function isPassedByName({ path, line, name }, { facts }) {
    const language = (0,grammars/* familyOfFile */.Cl)(path) ?? '';
    if (language !== 'javascript')
        return NAMED_ARGUMENTS.includes(language);
    const isKey = (other) => other.kind === 'config' && other.line === line && other.name === name;
    return /\.[jt]sx$/.test(path) || facts.fileBefore(path).some(isKey);
}
/** The mention is an entry, or is called a parameter, in a sentence about its function or right under that function's heading. */
function isListedUnder(fact, mention, context) {
    if ((0,owners/* isListedWithSiblings */.Ts)(mention, fact, context))
        return (0,owners/* isTopic */.EL)(mention, (0,model_fact/* ownerOf */.b)(fact), 3);
    const { label, page, passage, start, end } = mention;
    const isEntry = label !== undefined && passage.kind !== 'heading' && passage.parent?.kind !== 'item';
    const around = page.text.slice(Math.max(passage.start, start - 12), Math.min(passage.end, end + 20));
    const isCalledOne = isPassedByName(fact, context) && CALLED_A_PARAMETER.test(around);
    const isInSentence = new RegExp(`[\`.]${(0,strings/* escapeRegExp */.Nt)((0,model_fact/* ownerOf */.b)(fact))}[(\`]`).test(page.slice((0,tense/* sentenceAround */.P9)(page, passage, start)));
    return (isCalledOne && isInSentence) || ((isEntry || isCalledOne) && (0,owners/* isTopic */.EL)(mention, (0,model_fact/* ownerOf */.b)(fact), 2));
}
async function isGone(fact, mention, context) {
    const { code } = context;
    const callee = (0,model_fact/* ownerOf */.b)(fact);
    const answer = await (0,members/* hasParameter */.Yk)(code, fact);
    if (answer === 'yes')
        return false;
    if (answer === 'unknown' || (0,members/* isTypings */.zg)(fact.path)) {
        // When the function itself is gone, that is the finding, and its parameters need none.
        const declaration = await code.find([callee], ({ kind, name }) => kind === 'symbol' && name === callee);
        return declaration !== undefined && (0,names/* isDistinctive */.jh)(fact.name) && (0,anywhere/* isGoneEverywhere */.mw)(fact, context);
    }
    const [holder, receiver] = [fact.owner.at(-2), mention.callee?.qualifiers.at(-1)];
    if (holder && receiver && mention.isKey && (0,owners/* isReceiver */.wh)(mention, receiver, holder))
        return true;
    // The doc does not say whose function it is, so any of that name will do.
    return !(await code.find([callee], (other) => other.kind === 'parameter' && other.name === fact.name && (0,model_fact/* ownerOf */.b)(other) === callee));
}


/***/ }),

/***/ 151:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ symbolRule)
});

// EXTERNAL MODULE: ./src/code/file-roles.ts
var file_roles = __webpack_require__(2563);
// EXTERNAL MODULE: ./src/docs/samples/sample.ts
var samples_sample = __webpack_require__(2541);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/names.ts
var names = __webpack_require__(9431);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/checks/removals/anywhere.ts
var anywhere = __webpack_require__(1114);
// EXTERNAL MODULE: ./src/checks/removals/common-names.ts
var common_names = __webpack_require__(7011);
// EXTERNAL MODULE: ./src/checks/removals/imports.ts
var imports = __webpack_require__(6489);
// EXTERNAL MODULE: ./src/code/fact-change.ts + 2 modules
var fact_change = __webpack_require__(7060);
// EXTERNAL MODULE: ./src/code/members.ts
var members = __webpack_require__(3466);
// EXTERNAL MODULE: ./src/model/fact.ts
var model_fact = __webpack_require__(5815);
// EXTERNAL MODULE: ./src/checks/drafts.ts
var drafts = __webpack_require__(5485);
// EXTERNAL MODULE: ./src/checks/removals/owners.ts
var owners = __webpack_require__(6999);
// EXTERNAL MODULE: ./src/checks/removals/rule.ts
var rule = __webpack_require__(6945);
;// CONCATENATED MODULE: ./src/checks/removals/members.ts
// A mention that its context puts on one class: by its receiver, its call, its heading or its neighbours.









const MAX_CALLEE_FILES = 20;
async function readMember(mention, removed, context) {
    const members = removed.filter(({ owner }) => owner.length > 0);
    if (members.length === 0 || (mention.place === 'prose' && !standsOut(mention)))
        return undefined;
    const { receiver } = mention;
    const types = mention.isKey ? await typesAround(mention, context) : [];
    // From the surest sign to the weakest. The first that fits any member decides which are meant.
    const signs = [
        (fact) => isOnItsOwner(fact, mention, context),
        (fact) => !fact.internal && !!receiver && (0,owners/* isUsedLikeOwner */._D)(mention, receiver, fact, context),
        (fact) => fact.role === 'field' && types.includes((0,model_fact/* ownerOf */.b)(fact)),
        (fact) => !fact.internal && isUnderItsOwner(fact, mention),
        (fact) => !fact.internal && (0,owners/* isListedWithSiblings */.Ts)(mention, fact, context),
    ];
    const meant = signs.map((sign) => members.filter(sign)).find((facts) => facts.length > 0) ?? [];
    const isOption = receiver === undefined && meant.every(({ role }) => role === 'field');
    const isNowPrivate = meant.some((fact) => context.facts.fileAfter(fact.path).some((other) => (0,fact_change/* keyOf */.T)(other) === (0,fact_change/* keyOf */.T)(fact)));
    return (0,rule/* reading */.h)(meant, (fact) => isGone(fact, mention, context), {
        check: isOption ? 'signature' : undefined,
        fate: isNowPrivate ? 'is no longer public' : undefined,
    });
}
/** It is plainly a name, and not a word of a sentence. */
function standsOut(mention) {
    return (0,names/* isDistinctive */.jh)(mention.name) || mention.label !== undefined || mention.isCalled;
}
function isOnItsOwner(fact, mention, context) {
    const { receiver } = mention;
    const owner = (0,model_fact/* ownerOf */.b)(fact);
    if (!receiver || !(0,owners/* isReceiver */.wh)(mention, receiver, owner))
        return false;
    // Go has no constructors, so `r.Context()` is a method that may return anything.
    if (fact.path.endsWith('.go') && mention.before.endsWith(`.${owner}().`))
        return false;
    // A variable called `response` may hold any library's response.
    const isAmbiguous = (0,common_names/* isCommonName */.L)(owner) && receiver !== owner && !(0,names/* isDistinctive */.jh)(fact.name);
    return !isAmbiguous || (0,owners/* isUsedLikeOwner */._D)(mention, receiver, fact, context);
}
function isUnderItsOwner(fact, mention) {
    const { place, receiver, label, leadsSpan } = mention;
    const isSubject = place === 'span' && !receiver && (leadsSpan || label !== undefined);
    return isSubject && (receiver === '' || standsOut(mention)) && (0,owners/* isTopic */.EL)(mention, (0,model_fact/* ownerOf */.b)(fact));
}
/** The types that a key may be a field of: the one being built, those that the call takes, or a nested one. */
async function typesAround(mention, { oldCode }) {
    const callee = mention.callee?.name;
    if (callee === undefined)
        return mention.parentKeys.slice(-1);
    const facts = await oldCode.factsIn((await oldCode.filesWithWord([callee])).slice(0, MAX_CALLEE_FILES));
    const parameters = facts.filter((fact) => fact.kind === 'parameter' && (0,model_fact/* ownerOf */.b)(fact) === callee);
    return [callee, ...parameters.flatMap(({ bases = [] }) => bases)];
}
async function isGone(fact, mention, context) {
    const answer = await (0,members/* hasMember */.z$)(context.code, (0,model_fact/* ownerOf */.b)(fact), fact);
    if (answer === 'yes' || (0,owners/* hasNewBase */.gg)(fact, context))
        return false;
    // An override leaves the inherited member behind, even where the base class is someone else's.
    if (/\boverride\b/.test((await (0,drafts/* declarationOf */.MI)(fact, context.change.base)).text))
        return false;
    if (await isDefinedAtRunTime(fact, context))
        return false;
    const wasRenamed = (await context.facts.successorOf(fact)) !== undefined;
    const holder = mention.receiver || (0,model_fact/* ownerOf */.b)(fact);
    if (!wasRenamed && fact.role === 'field' && (await (0,anywhere/* isStillReadFrom */.hM)(holder, fact, context)))
        return false;
    if (answer === 'unknown' || (0,members/* isTypings */.zg)(fact.path)) {
        const isDocumentedHere = mention.label !== undefined && mention.place === 'span';
        const isOurWord = (0,names/* isDistinctive */.jh)(fact.name) || isDocumentedHere || wasRenamed;
        return isOurWord && !(0,common_names/* isCommonName */.L)(fact.name) && (0,anywhere/* isGoneEverywhere */.mw)(fact, context);
    }
    return namesItsOwner(fact, mention, wasRenamed) || !(await (0,owners/* hasRival */.DZ)(fact, mention, context));
}
/** JavaScript can add a member from inside any function, where it shows only as the key of some object. */
async function isDefinedAtRunTime({ name, path }, { code }) {
    const text = (await code.snapshot.text(path)) ?? '';
    if (!/Object\.(definePropert|assign)/.test(text))
        return false;
    return (await code.factsIn([path])).some((other) => other.name === name && (other.kind === 'config' || other.kind === 'literal'));
}
/** The doc itself says whose member it is, so that no other class's member of that name can be meant. */
function namesItsOwner(fact, mention, wasRenamed) {
    const { receiver, callee } = mention;
    if (receiver)
        return (0,owners/* isReceiver */.wh)(mention, receiver, (0,model_fact/* ownerOf */.b)(fact));
    if (callee)
        return callee.name === (0,model_fact/* ownerOf */.b)(fact) || wasRenamed;
    return (receiver === '' || mention.isCalled) && (0,owners/* isTopic */.EL)(mention, (0,model_fact/* ownerOf */.b)(fact));
}

;// CONCATENATED MODULE: ./src/checks/symbol.ts











/** Every reader gives these names to what has none of its own. */
const UNNAMED = /^(.|default|constructor)$/;
const symbolRule = {
    check: 'symbol',
    covers: ({ kind, name, path }) => kind === 'symbol' && !UNNAMED.test(name) && !(0,file_roles/* configuresATool */.XD)(path),
    nameOf,
    describe: (fact) => `\`${nameOf(fact)}\``,
    async read(mention, all, context) {
        const { place, inString, inComment } = mention;
        if ((0,anywhere/* isInPath */.nJ)(mention) || (place === 'block' && inString && !mention.isQuoted))
            return undefined;
        const removed = all.filter((fact) => (0,anywhere/* isInItsLanguage */.OH)(fact, mention));
        const mayBeImported = place !== 'prose' && !inComment && !inString && !mention.isKey;
        const imported = mayBeImported ? await (0,imports/* readImported */.x)(mention, removed, context) : undefined;
        return imported ?? (await readMember(mention, removed, context)) ?? readAlone(mention, removed, context);
    },
};
function nameOf({ owner, name }) {
    // An owner in lower case is some variable or function that a reader has never heard of.
    return [...owner.slice(-1).filter((part) => /^_?[A-Z]/.test(part)), name].join('.');
}
/** With no context to go by, the name itself must be telling, and gone from all the code. */
async function readAlone(mention, removed, context) {
    const { name, place, label, qualifiers } = mention;
    const isEntry = place === 'prose' || (place === 'span' && label !== undefined);
    if ((0,common_names/* isCommonName */.L)(name) || (!isEntry && (0,anywhere/* isDefinedByPage */.Y9)(mention)))
        return undefined;
    const module = (0,imports/* moduleOf */.c)(mention);
    const isForeign = (fact) => module !== undefined &&
        !(0,anywhere/* soundsOurs */.s0)(module, fact, context) &&
        (fact.owner.length === 0 || qualifiers.length === 1);
    const candidates = removed.filter((fact) => fact.role !== 'import' && (0,anywhere/* isInReach */.jH)(fact, mention) && !isForeign(fact) && !extendsItsNamesake(fact));
    const meant = await (0,collections/* filterAsync */.dS)(candidates, async (fact) => (await isWrittenLike(fact, mention, context)) && !(await isOnAnothersName(fact, mention, context)));
    return (0,rule/* reading */.h)(meant, (fact) => (0,anywhere/* isGoneEverywhere */.mw)(fact, context));
}
/** `React.createContext` is not our top-level `createContext`, unless we had a `React` to reach it through. */
async function isOnAnothersName(fact, { qualifiers }, context) {
    const [holder = ''] = qualifiers;
    if (fact.owner.length > 0 || !/^[A-Z]/.test(holder) || (0,anywhere/* soundsOurs */.s0)(holder, fact, context))
        return false;
    const isOurs = ({ kind, name, role }) => kind === 'symbol' && name === holder && role !== 'import';
    return (await context.oldCode.find([holder], isOurs)) === undefined;
}
/** After `class Parser(lib.Parser)` is gone, the name alone may well mean the library's. */
function extendsItsNamesake({ role, name, bases = [] }) {
    return role === 'class' && bases.includes(name);
}
async function isWrittenLike(fact, mention, { facts }) {
    const isProse = mention.place === 'prose' || mention.inComment;
    if ((0,names/* isDistinctive */.jh)(mention.name))
        return isProse ? isProseFor(fact, mention) : mention.place === 'span' || isCodeFor(fact, mention);
    if (fact.internal || mention.name.length < 4)
        return false;
    if (isPlainWordFor(fact, mention))
        return true;
    // That it was renamed in place shows that it is in use, which makes up for a weaker sign.
    const isSubject = mention.leadsSpan || (mention.passage.kind === 'heading' && mention.label !== undefined);
    const isDefinition = fact.role === 'function' || fact.role === 'class' || (fact.role === 'method' && mention.isCalled);
    return isSubject && isDefinition && !mention.receiver && (await facts.successorOf(fact)) !== undefined;
}
/** One word counts only where it is written as what it is: a class `Client`, a call of `connect()`. */
function isPlainWordFor({ role, owner }, mention) {
    const { name, place, leadsSpan, isCalled, receiver } = mention;
    if (receiver !== undefined || mention.inComment || mention.inString)
        return false;
    if (role === 'class')
        return owner.length === 0 && /^[A-Z][a-z]/.test(name) && (leadsSpan || (place === 'block' && isCalled));
    return isCalled && (role === 'function' ? leadsSpan || place === 'block' : role === 'method' && leadsSpan);
}
/** In prose, `GitHub` and `WebSocket` are words like any other. `load_file` and `loadFile` are not. */
function isProseFor({ internal, role, owner }, { name, label, page }) {
    // A page is named after a feature or a class, and hardly after one member.
    if (owner.length > 0 && (0,names/* plainName */.MH)((0,paths/* stemOf */.Vc)(page.path)) === (0,names/* plainName */.MH)(name))
        return false;
    return (!internal &&
        (/_|^[a-z]{2}/.test(name) || label !== undefined || (role === 'class' && (0,strings/* wordsOf */.Z9)(name).length > 2)));
}
/** In a sample, it is used as such a thing is: a field as a key, a member after a dot. */
function isCodeFor({ owner, role }, mention) {
    const { name, isKey, receiver, sample } = mention;
    if (isKey || (0,samples_sample/* isDataLanguage */.ZL)(sample?.language ?? '')) {
        const isUnder = (key) => owner.some((part) => (0,names/* plainName */.MH)(part).includes((0,names/* plainName */.MH)(key)));
        return role === 'field' && isKey && mention.parentKeys.slice(-1).every(isUnder);
    }
    if (receiver !== undefined)
        return true;
    return owner.length > 0 ? role === 'enum-member' : role !== 'variable' || /^[A-Z]/.test(name);
}


/***/ }),

/***/ 7514:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ checkUndocumented)
/* harmony export */ });
/* harmony import */ var _docs_listings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5294);
/* harmony import */ var _docs_mentions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9777);
/* harmony import */ var _docs_tense_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9756);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7434);
/* harmony import */ var _text_finder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7807);
/* harmony import */ var _text_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9431);
/* harmony import */ var _drafts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5485);
/* harmony import */ var _removals_owners_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6999);








const NOUNS = {
    flag: 'option',
    command: 'command',
    env: 'environment variable',
    config: 'setting',
    parameter: 'parameter',
    route: 'endpoint',
    symbol: 'member',
};
const MIN_SIBLINGS = 3;
const MIN_SHARE = 0.75;
/** Many languages cannot mark a member as internal, so a doc that omits some may omit this one on purpose. */
const MIN_SHARE_OF_MEMBERS = 0.9;
/** A new public thing is missing from a listing that has most of its siblings. */
async function checkUndocumented(context) {
    const newcomers = await newcomersOf(context);
    // Three quarters of the siblings must be there, so some of any third of them is.
    const clues = newcomers.flatMap(({ siblings }) => siblings.toSorted((a, b) => b.length - a.length).slice(0, Math.ceil(siblings.length / 3)));
    const finder = new _text_finder_js__WEBPACK_IMPORTED_MODULE_3__/* .Finder */ .v(newcomers.flatMap(({ siblings }) => siblings));
    const excerpts = await context.docs.mentioning(clues);
    const pages = excerpts.map(({ page }) => ({ page, names: new Set(finder.stringsIn(page.text)) }));
    const drafts = [];
    for (const { fact, siblings } of newcomers) {
        const enough = Math.max(MIN_SIBLINGS, Math.ceil(siblings.length * (fact.kind === 'symbol' && siblings.length > 5 ? MIN_SHARE_OF_MEMBERS : MIN_SHARE)));
        const likely = pages.filter(({ names }) => siblings.filter((name) => names.has(name)).length >= enough);
        const [best] = likely
            .flatMap(({ page }) => listingOf(page, siblings, enough))
            .sort((a, b) => b.listed.length - a.listed.length);
        const last = best?.listed.at(-1);
        if (!best || !last)
            continue;
        context.ledger.count(true);
        if (await isDocumented(fact, likely.map(({ page }) => page), context))
            continue;
        drafts.push({
            check: 'undocumented',
            severity: 'medium',
            subject: fact.name,
            message: `The new ${fact.owner.length === 0 && fact.kind === 'symbol' ? 'export' : (NOUNS[fact.kind] ?? '')} \`${fact.name}\` is missing here, where ${best.listed.length} of its ${siblings.length} siblings are listed`,
            doc: (0,_drafts_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(best.page, last),
            evidence: [await (0,_drafts_js__WEBPACK_IMPORTED_MODULE_5__/* .declarationOf */ .MI)(fact, context.change.head)],
            fix: null,
        });
    }
    return drafts;
}
async function newcomersOf({ facts }) {
    const isPublic = ({ kind, name, internal, role }) => kind in NOUNS &&
        !internal &&
        role !== 'import' &&
        !/^(-[^-]$|_|internal[A-Z_]|INTERNAL_|constructor$|default$|\*$|--help$|--version$)/.test(name);
    const newcomers = [];
    const removedNames = new Set(facts.removed.map(({ name }) => name));
    for (const { before, added, removed, after } of facts.files) {
        const renamed = added.length > 0
            ? await Promise.all(removed.filter(isPublic).map((fact) => facts.successorOf(fact)))
            : [];
        for (const fact of added.filter(isPublic)) {
            const kept = new Set((0,_removals_owners_js__WEBPACK_IMPORTED_MODULE_6__/* .familyOf */ .Ap)(fact, after).map(({ name }) => name));
            const family = fact.kind === 'route'
                ? before.filter(({ kind }) => kind === 'route')
                : (0,_removals_owners_js__WEBPACK_IMPORTED_MODULE_6__/* .familyOf */ .Ap)(fact, before).filter(({ name }) => kept.has(name));
            const siblings = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(family.filter(isPublic).map(({ name }) => name));
            const isMoved = removedNames.has(fact.name);
            if (siblings.length >= MIN_SIBLINGS &&
                !isMoved &&
                !renamed.includes(fact) &&
                !siblings.includes(fact.name))
                newcomers.push({ fact, siblings });
        }
    }
    return newcomers;
}
function listingOf(page, siblings, enough) {
    const wanted = new Set(siblings);
    const listings = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)((0,_docs_listings_js__WEBPACK_IMPORTED_MODULE_0__/* .labelsOf */ .PC)(page)
        .filter(({ name }) => wanted.has(name))
        .map(({ listing }) => listing));
    return listings.flatMap((listing) => {
        const listed = [
            ...new Map(listing.filter(({ name }) => wanted.has(name)).map((label) => [label.name, label])).values(),
        ];
        const [first] = listed;
        if (!first || listed.length < enough || (0,_docs_tense_js__WEBPACK_IMPORTED_MODULE_2__/* .speaksOfPast */ .t5)(page, first.passage, first.start))
            return [];
        // A few plain words may be in any list, and a short sample shows what it needs and no more.
        const isTelling = listed.length * 2 > (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(listing.map(({ name }) => name)).length ||
            listed.filter(({ name }) => (0,_text_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isDistinctive */ .jh)(name)).length >= MIN_SIBLINGS;
        const isSample = first.passage.kind === 'code' &&
            !first.name.startsWith('-') &&
            listed.length < Math.max(6, siblings.length * 0.9);
        return isTelling && !isSample ? [{ page, listed }] : [];
    });
}
/** It is named on a page that lists its siblings, or anywhere in a doc that the change touched. */
async function isDocumented({ name, path }, listings, { change, docs }) {
    const touched = await docs.pages(change.files.filter((file) => docs.includes(file.path)).map((file) => file.path));
    const written = path.endsWith('.go') ? name.replace(/^--/, '-') : name;
    const pattern = name.startsWith('/')
        ? new RegExp(name
            .split('/')
            .map((segment) => (/^\w[\w.-]*$/.test(segment) || segment === '' ? segment : '[^/\\s]+'))
            .join('/'))
        : undefined;
    return [...listings, ...touched].some(({ text }) => pattern?.test(text) ?? ((0,_docs_mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .namePattern */ ._u)(name).test(text) || (0,_docs_mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .namePattern */ ._u)(written).test(text)));
}


/***/ }),

/***/ 9705:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ valueChanges),
/* harmony export */   L: () => (/* binding */ resolved)
/* harmony export */ });
/* harmony import */ var _model_fact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5815);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _renderings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7211);



async function valueChanges(context) {
    const { facts } = context;
    const hasValue = (fact) => (0,_model_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsValue */ .U)(fact) && !['version', 'script', 'route'].includes(fact.kind);
    const pairs = facts.altered.filter(({ before }) => hasValue(before));
    // A setting may be renamed and given a new value at once.
    const addedWithValue = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(facts.added.filter(hasValue), ({ path }) => path);
    for (const before of facts.removed.filter(hasValue)) {
        const after = addedWithValue.has(before.path) ? await facts.successorOf(before) : undefined;
        if (after && hasValue(after) && after.value !== before.value)
            pairs.push({ before, after });
    }
    return pairs.flatMap(({ before, after }) => {
        const current = facts.fileAfter(before.path);
        const ways = (0,_renderings_js__WEBPACK_IMPORTED_MODULE_0__/* .renderings */ .AX)(resolved(before, facts.fileBefore(before.path)), resolved(after, current));
        const users = ways.length > 0 && before.kind === 'symbol' ? current.filter((fact) => refersTo(fact, before)) : [];
        return ways.length > 0
            ? [{ before, after, subjects: (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([before, after, ...users]), renderings: ways }]
            : [];
    });
}
/** A default that is the name of a constant in the same file has that constant's value. */
function resolved(fact, inFile) {
    return ((fact.computed
        ? inFile.find((other) => other.kind === 'symbol' && (0,_model_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsValue */ .U)(other) && refersTo(fact, other))
        : undefined) ?? fact);
}
function refersTo({ computed, value = '' }, constant) {
    return computed === true && value.split(/\.|::/).at(-1) === constant.name && /^[\w.:]+$/.test(value);
}


/***/ }),

/***/ 7211:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AX: () => (/* binding */ renderings),
/* harmony export */   Id: () => (/* binding */ patternOf),
/* harmony export */   Xe: () => (/* binding */ restyled),
/* harmony export */   qv: () => (/* binding */ isNothing)
/* harmony export */ });
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);

const NUMBER = /^-?\d[\d_]*(\.\d+)?$/;
const LIST = /^\[[^[\]()]+\]$/;
const TOKEN = /"[^"]*"|'[^']*'|\d[\d_]*(?:\.\d+)?|\w+|\S/g;
const UNITS = [
    [1000, 's|secs?|seconds?|kb'],
    [60, 'm|mins?|minutes?'],
    [60_000, 'm|mins?|minutes?'],
    [3600, 'h|hours?'],
    [1024, 'ki?b'],
    [1024 ** 2, 'mi?b'],
];
const NUMBER_WORDS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const SWITCH_WORDS = { true: ['enabled', 'on'], false: ['disabled', 'off'] };
/** The ways to write the old value, each with the new one. Empty when the two are the same value. */
function renderings(before, after) {
    const [old = '', current = ''] = [before.value, after.value];
    const [from, to] = [productOf(old), productOf(current)];
    if (from !== undefined && to !== undefined)
        return from === to ? [] : numberRenderings(from, to, old, current);
    // Null as a default usually means that the real one is chosen further down.
    if (old === '' || isNothing(current))
        return [];
    if (before.computed && after.computed) {
        if (withoutLayout(old) === withoutLayout(current))
            return [];
        const [oldLiteral, literal] = loneDifference(old, current) ?? [];
        const whole = LIST.test(old) && LIST.test(current) ? [{ old, new: current }] : [];
        return [
            ...whole,
            ...(oldLiteral === undefined ? [] : renderings({ value: oldLiteral }, { value: literal })),
        ];
    }
    // An expression may well come to the old value, unless it is a list or an object.
    if (before.computed)
        return [];
    if (after.computed)
        return /^[[{]/.test(current) && !current.includes(old) && !isNothing(old) ? [{ old }] : [];
    if (/^(true|false)$/i.test(old) && old.toLowerCase() === current.toLowerCase())
        return [];
    const words = (SWITCH_WORDS[old.toLowerCase()] ?? []).map((word) => ({ old: word, isParaphrase: true }));
    return [{ old, new: current }, ...words];
}
function withoutLayout(list) {
    return list.replace(/\s|,(?=\s*\])/g, '').replaceAll('"', "'");
}
/** Matches the old text where it is not part of a longer number, name or version. */
function patternOf({ old, suffix }) {
    const isNumber = NUMBER.test(old);
    const unit = suffix
        ? `(?=[\`*]* ?-?(?:${suffix})\\b)`
        : isNumber
            ? '(?![\\d_]|[.,]\\d|[a-z]{4})'
            : '(?![\\w-]|\\.\\w)';
    return new RegExp(`(?<![\\w.-]|\\d,)${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt)(old)}${isNumber && !old.includes('.') ? '(?:\\.0(?!\\d))?' : ''}${unit}`, isNumber || /^(true|false)$/i.test(old) ? 'gi' : 'g');
}
/** The new value in the style of the text that it replaces. */
function restyled(written, value) {
    if (/^(true|false)$/i.test(value))
        return /^[A-Z]/.test(written)
            ? value.charAt(0).toUpperCase() + value.slice(1).toLowerCase()
            : value.toLowerCase();
    return /^\d+\.0$/.test(written) && /^\d+$/.test(value) ? `${value}.0` : value;
}
function isNothing(value) {
    return /^(none|null|nil|undefined|)$/i.test(value);
}
function numberRenderings(from, to, old, current) {
    const whole = (value) => (Number.isInteger(value) ? String(value) : undefined);
    const scaled = UNITS.filter(([factor]) => from >= factor && from % factor === 0).map(([factor, suffix]) => ({ old: String(from / factor), new: whole(to / factor), suffix }));
    const grouped = from >= 1000 ? [{ old: from.toLocaleString('en-US'), new: to.toLocaleString('en-US') }] : [];
    const spelled = from > 1 && NUMBER_WORDS[from]
        ? [{ old: NUMBER_WORDS[from], new: NUMBER_WORDS[to] ?? String(to), isParaphrase: true }]
        : [];
    const written = old === String(from) || /\.0$/.test(old) ? [] : [{ old, new: current }];
    return [{ old: String(from), new: String(to) }, ...scaled, ...grouped, ...spelled, ...written];
}
/** The value of a number, or of numbers multiplied together. */
function productOf(expression) {
    const factors = expression.split('*').map((factor) => factor.trim());
    if (!factors.every((factor) => NUMBER.test(factor) && !/^0\d|\.\d+0$/.test(factor)))
        return undefined;
    return factors.reduce((product, factor) => product * Number(factor.replaceAll('_', '')), 1);
}
/** The one literal in which two expressions differ, as in `Timeout(5)` and `Timeout(10)`. */
function loneDifference(before, after) {
    const [a, b] = [before.match(TOKEN) ?? [], after.match(TOKEN) ?? []];
    const differing = a.flatMap((token, index) => (token === b[index] ? [] : [[token, b[index] ?? '']]));
    const [pair] = differing;
    if (a.length !== b.length ||
        differing.length !== 1 ||
        !pair?.every((token) => /^["'\d]|^(true|false)$/i.test(token)))
        return undefined;
    const [old = '', current = ''] = pair.map((token) => token.replace(/^["']|["']$/g, ''));
    return [old, current];
}


/***/ }),

/***/ 847:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ checkVersions),
  h: () => (/* binding */ claimsIn)
});

// EXTERNAL MODULE: ./src/code/modules.ts
var modules = __webpack_require__(104);
// EXTERNAL MODULE: ./src/docs/tense.ts
var tense = __webpack_require__(9756);
// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/docs/paths/claims.ts
var claims = __webpack_require__(1487);
// EXTERNAL MODULE: ./src/docs/scripts/commands.ts
var commands = __webpack_require__(3020);
// EXTERNAL MODULE: ./src/docs/versions/setting.ts
var setting = __webpack_require__(1913);
// EXTERNAL MODULE: ./src/docs/versions/subjects.ts
var subjects = __webpack_require__(8492);
;// CONCATENATED MODULE: ./src/docs/versions/text.ts
const BADGE = /(?<=(?:shields\.io|badgen\.net)\/(?:badge|static)\/)[^\s)"'?>]+/g;
const ESCAPES = [
    [/(%3E|&gt;|\\?>)(%3D|=)|%E2%89%A5|&ge;/gi, '>='],
    [/%2B|\\\+/gi, '+'],
    [/%5E/gi, '^'],
    [/%7C|%2C/gi, ','],
    [/%20|&nbsp;/gi, ''],
];
/** What a passage says to a reader, with its markup turned into spaces. */
function plainText(page, passage) {
    const source = page.slice(passage);
    let text = source;
    const overwrite = (at, part) => {
        text = text.slice(0, at) + part + text.slice(at + part.length);
    };
    for (const { start, end } of page.inline(passage).hidden)
        overwrite(start - passage.start, ' '.repeat(end - start));
    const badges = Array.from(source.matchAll(BADGE), ({ 0: words, index }) => {
        overwrite(index, words.replace(/--|[-_/]/g, (mark) => (mark === '--' ? '- ' : ' ')));
        return { start: passage.start + index, end: passage.start + index + words.length };
    });
    text = text.replace(/(?<=\n)[ \t]*>(?!=)|[*`[\]]|(?<!\w)_+|_+(?!\w)/g, (marks) => ' '.repeat(marks.length));
    for (const [escape, meaning] of ESCAPES)
        text = text.replace(escape, (written) => meaning.padEnd(written.length));
    return { text, badges };
}

;// CONCATENATED MODULE: ./src/docs/versions/claims.ts







const NUMBER = /\d+(?:\.\d+){0,2}/g;
const VERSION = String.raw `\d{1,4}(?:\.\d+){0,2}(?:\.x)*(?!\w|\.\d|-[a-z])`;
const JOINT = String.raw `\s*\+?\s*(?:,\s*(?:and|or)?|and|or|&|/|\|\||\\\|\\\||(?:up\s+)?to|through|[-–])\s*(?:>=|[≥^~])?\s*v?`;
const FILLER = /versions?|v|is|are|of|at|least|minimum|min|(?:and\s+)?(?:requires?|needs?)|required|supported|currently|now|the|a|toolchain|runtime|compiler|interpreter|sdk|se|lts|stable|release|installed|must|should|be|or\s+msrv|msrv|(?:for|of)\s+this\s+\w+|language/;
const GAP = String.raw `(?:[\s:|(),="'–—^~≥]|>=?|-\s|(?:${FILLER.source})(?![a-z]))`;
const OPEN_ENDED = /^\s*(\+|\)?\s*\(?(LTS\)?\s+)?,?\(?(or|and|&)\s+(an?y?\s+)?(higher|later|newer|above|greater|up|beyond|more recent|better)|(is\s+the\s+)?minimum|onwards?|以上|以降|이상|[或及]更[高新]|[或及]以上|или (выше|новее)|ou (superior|supérieur|plus)|o superior|oder (höher|neuer))/i;
const AT_LEAST = />|≥|\b(at least|minimum|minimal|min|msrv|oldest|lowest)\b/i;
const UPPER_BOUND = /^\s*(or|and)\s+(older|earlier|below|lower|before|under|less)\b/i;
const NEEDS = /\b(requir(e|es|ed|ing|ements?)|needs?|needed|support(s|ed)?|compatible|(works?|runs?|tested|built|depends) (on|with|against)|must|install(ed)?|prerequisites?|minimum|msrv|at least|pinned|targets?|written in|(we|project|repo\w*) uses?|(make sure|ensure))\b/i;
const CONDITION = /\b(if|when|unless|while|because|since|until|starting|as of(?! now)|than)\b(?![^]*\b(need|requires?|install)\b)[^,;]*$|(^\W*|[(,;]\s*)(on|for|with|in|under|using|from)\s+$|\b(below|before|prior to|up to)\s+$/i;
const ABOUT_ONE_THING = /\b((this|that|these|the \S+) (feature|option|example|method|function|flag|api|syntax|setting|rule|mode|plugin|integration)s?|available (in|on|for|from|since|with)|only (available|works|on|in|with)|added|removed|introduced|included (in|with)|ships with|bundled|built.in(to)?|native(ly)?|deprecat\w+|drop(s|ped|ping)?|end.of.life|eol|unsupported|not (\w+ )?(support|work|compatible)\w*|(last|final|next|future) (\w+ )?(version|release)|will (be )?(require|support)\w*)\b|n't (support|work)/i;
const ABOUT_THE_READER = /\byour (project|package|library) (aims|supports|declares|targets|is compatible)\b/i;
const ABOUT_ONE_RELEASE = /(\bv|\bversions? |\s)\d[\d.x]*\s+(\w+\s+)?(requires?|supports?|needs?|works)\b|^\W*v?\d[\d.x]*\s*[|:]/i;
/** What these passages say in words, tables and badges about the versions of one thing. */
function versionClaims(page, passages, name) {
    const subject = (0,subjects/* subjectPattern */.r6)(name);
    const numbers = `(?<numbers>${VERSION}(?:${JOINT}(?:${subject}\\s*v?)?${VERSION})*)`;
    const named = [
        `${subject}${GAP}{0,200}?${numbers}`,
        `\\bversion\\s+${numbers}(?=[^.,]{0,16}\\sof\\s+(?:the\\s+)?${subject})`,
    ];
    // Under a heading that names it, "Version 18 or later" needs no subject.
    const unnamed = `^${GAP}{0,200}?${numbers}`;
    const likely = passages.filter((passage) => /\d/.test(page.slice(passage)) && (passage.kind !== 'code' || (0,claims/* isShellBlock */.u)(passage)));
    // A table with a row for each version says what holds for each, and not which one is needed.
    const starts = new RegExp(`^\\W*(?:${subject})\\s*v?\\d`, 'i');
    const isVersionRow = (passage) => passage.kind === 'row' && starts.test(page.slice(passage));
    const isInMatrix = (row) => isVersionRow(row) &&
        [-1, 1].some((step) => {
            const neighbour = page.outline.passages[row.index + step];
            return neighbour !== undefined && isVersionRow(neighbour);
        });
    page.prepare(likely);
    return likely.flatMap((passage) => {
        if (isInMatrix(passage))
            return [];
        const { text, badges } = plainText(page, passage);
        const isUnder = passage.kind === 'paragraph' &&
            passage.heading &&
            new RegExp(subject, 'i').test(page.slice(passage.heading));
        const patterns = isUnder ? [...named, unnamed] : named;
        return patterns.flatMap((pattern) => [...text.matchAll(new RegExp(pattern, 'gi'))].flatMap((match) => {
            const written = match.groups?.numbers ?? '';
            const start = passage.start + match.index + match[0].length - written.length;
            const badge = badges.find((span) => (0,lines/* contains */.gR)(span, start));
            const sentence = badge ?? (0,tense/* sentenceAround */.P9)(page, passage, start);
            const part = (from, to) => text.slice(Math.max(0, from - passage.start), to - passage.start).replace(/\s+/g, ' ');
            const wording = {
                before: part(sentence.start, passage.start + match.index),
                lead: part(passage.start + match.index, start),
                written,
                after: part(start + written.length, sentence.end),
            };
            const reading = read(page, passage, wording, badge !== undefined);
            const found = (0,commands/* partsOf */.CI)({ text: written, start }, NUMBER);
            return reading
                ? [{ ...reading, passage, name, numbers: found, start, end: found.at(-1)?.end ?? start }]
                : [];
        }));
    });
}
function read(page, passage, wording, isBadge) {
    const { before, lead, written, after } = wording;
    const form = formOf(wording);
    if (isBadge)
        return { form, isRequirement: true };
    const sentence = before + lead + written + after;
    if (passage.kind === 'code' && !before.includes('#'))
        return undefined;
    if ((CONDITION.test(before) && !/^\W*install with\b/.test(after)) ||
        UPPER_BOUND.test(after) ||
        ABOUT_ONE_THING.test(sentence) ||
        ABOUT_ONE_RELEASE.test(before) ||
        ABOUT_THE_READER.test(before) ||
        isAnExample(wording))
        return undefined;
    const isNeeded = NEEDS.test(sentence);
    const isEntry = passage.kind !== 'paragraph' && before.length < 40;
    const isRequirement = /\b(msrv|minimum supported)\b/i.test(sentence) ||
        ((isNeeded || isEntry) && (0,setting/* listsRequirements */.Ol)(page, passage)) ||
        ((isNeeded || (passage.kind === 'item' && before.trim() === '')) && (0,setting/* isAboutSetup */.Pu)(page, passage));
    // Deep in a manual, a bare "Node 18+" labels a feature, and stays true when the minimum rises.
    const isOverview = /readme/i.test(page.path) || (0,setting/* isAboutSetup */.Pu)(page, passage) || (0,setting/* addressesContributors */.Zq)(page, passage);
    return isRequirement || isNeeded || (form === 'minimum' && isOverview)
        ? { form, isRequirement }
        : undefined;
}
/** The version stands in an example or a supposition, or a table's row spells out what some constraint means. */
function isAnExample({ before, after }) {
    return (/\bfor (example|instance)\b|^\W*[<>=~^]+ ?\d[^|]*\|/i.test(before) ||
        /^['’]s\b/.test(after) ||
        (/^\W*(if|when)\b[^,]*$/i.test(before) && after.startsWith(',')));
}
function formOf({ before, lead, written, after }) {
    const count = written.match(NUMBER)?.length;
    if (count === 2 && /to|through|[-–]/.test(written))
        return 'range';
    if (count !== 1)
        return 'list';
    return OPEN_ENDED.test(after) || AT_LEAST.test(before.slice(-30).replace(/.*\d/, '') + lead)
        ? 'minimum'
        : 'single';
}

// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/docs/doc-kinds.ts
var doc_kinds = __webpack_require__(7739);
;// CONCATENATED MODULE: ./src/docs/versions/pins.ts




const pins_NUMBER = String.raw `(?<number>\d+(?:\.\d+){0,2})(?![\w+-]|\.\w)`;
const INSTALLS = /\b(install|i|add|npx|dlx|bunx|uvx|get|require|pull|docker run|prepare|use|implementation|api|compile)\b|\bimage:|unpkg|jsdelivr|esm\.sh|user.agent/i;
const ILLUSTRATES = /\b(specific|particular|older|previous|for example|e\.g|such as|downgrade|since|new in|added in)\b/i;
/** The notations that pin a version: `name@1.2.3`, `name==1.2.3`, `name = "1.2"`, a user agent, and so on. */
function pinClaims(page, passages, name) {
    const subject = String.raw `(?<![\w@.-])${(0,strings/* escapeRegExp */.Nt)(name)}`;
    const managers = subjects/* VERSION_MANAGERS */.MT.get(name);
    const notations = [
        { form: 'pin', lead: String.raw `${subject}(?:\[[\w,-]+\])?(?:@|==|:|/(?<=user.agent.*))v?` },
        { form: 'pin', lead: String.raw `<artifactId>${subject}</artifactId>\s*<version>`, declares: true },
        { form: 'compatible', lead: String.raw `${subject}@[~^]` },
        {
            form: 'compatible',
            lead: String.raw `${subject}(?: *= *(?:\{ *version *= *)?"|": *"[~^])`,
            declares: true,
        },
        ...(managers
            ? [{ form: 'pin', lead: `(?:${managers.join('|')}) (?:install|use|local) v?` }]
            : []),
    ];
    return notations.flatMap(({ form, lead, declares }) => {
        const pattern = new RegExp(lead + pins_NUMBER, 'gi');
        return passages.flatMap((passage) => [...page.slice(passage).matchAll(pattern)].flatMap(({ 0: whole, index, groups }) => {
            const [text, end] = [groups?.number ?? '', passage.start + index + whole.length];
            const span = { start: end - text.length, end };
            const sentence = page.slice((0,tense/* sentenceAround */.P9)(page, passage, span.start));
            const wording = `${introductionOf(page, passage, span.start)} ${sentence}`;
            const isSampleWorkflow = sentence.includes('uses:') && (!(0,doc_kinds/* isForContributors */.a3)(page.path) || /\byour\b/i.test(wording));
            if (isSampleWorkflow || ILLUSTRATES.test(wording))
                return [];
            const isRequirement = declares ?? INSTALLS.test(sentence);
            return [{ ...span, passage, name, form, numbers: [{ ...span, text }], isRequirement }];
        }));
    });
}
/** For a line of code: the text that leads in to its block, and the comment above it. */
function introductionOf(page, passage, offset) {
    if (passage.kind !== 'code')
        return '';
    const lead = (0,tense/* leadIn */.Ow)(page, passage);
    const above = page.lines.line(page.lines.position(offset).line - 1);
    return `${lead ? page.slice(lead) : ''} ${/^\s*(#|\/\/)/.test(above) ? above : ''}`;
}

// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/checks/drafts.ts
var drafts = __webpack_require__(5485);
// EXTERNAL MODULE: ./src/checks/versions/numbers.ts
var numbers = __webpack_require__(781);
// EXTERNAL MODULE: ./src/checks/versions/rules.ts
var rules = __webpack_require__(3172);
;// CONCATENATED MODULE: ./src/checks/versions/fix.ts



/** The claim's text as these facts would have it, when they agree and the doc's style can say it. */
function restate(page, claim, facts) {
    const versions = (0,rules/* statedVersions */.dn)(claim);
    const [first = [], last = []] = [versions[0], versions.at(-1)];
    const floor = (0,numbers/* floorOf */.Et)(facts[0]?.value) ?? [];
    const written = (0,collections/* only */.j6)((0,collections/* unique */.Am)(facts.map(({ value, owner }) => {
        const version = (0,numbers/* floorOf */.Et)(value) ?? [];
        // A release has one spelling: 0.28 is not 0.28.0.
        const isWhole = owner[0] === 'own' && claim.form === 'pin' && first.length > version.length;
        return (0,numbers/* writeLike */.$e)(isWhole ? version : first, version);
    })));
    if (written === undefined || claim.numbers.length === 1)
        return written;
    if (claim.form === 'range')
        return (0,numbers/* compareStated */.JJ)(last, floor) > 0
            ? written + page.text.slice(claim.numbers[0]?.end, claim.end)
            : undefined;
    // A list loses the versions that were dropped from its start, if it goes on from the new minimum.
    const from = versions.findIndex((stated) => (0,numbers/* compareStated */.JJ)(stated, floor) === 0);
    const kept = versions.slice(from);
    if (from <= 0 || kept.length < 2 || !kept.every((stated) => (0,numbers/* allows */.NB)(facts[0]?.value, stated)))
        return undefined;
    const rest = page.text.slice(claim.numbers[from]?.start, claim.end);
    if (/[<>=^~[\]]/.test(page.slice(claim)))
        return undefined;
    return kept.length === 2 ? rest.replace(/,(?=\s+(and|or)\b)/, '') : rest;
}

// EXTERNAL MODULE: ./src/checks/versions/sources.ts
var sources = __webpack_require__(5501);
;// CONCATENATED MODULE: ./src/checks/version.ts













const DESCRIPTIONS = {
    minimum: 'The required version',
    pin: 'The pinned version',
    ci: 'The oldest tested version',
    dependency: 'The required version',
    development: 'The version',
    own: 'The version',
};
/** "Widget 2.x works with PHP 7" stays true of that release. */
const OF_ONE_RELEASE = /\d\.[\dx*][\d.x*]*[`*]* (works|runs|supports?|requires?|needs?)\b/;
/** The release that such a sentence names may have to change with the version, or neither may. */
const NAMES_A_RELEASE = /\b(first|latest) (major )?(version|release)\b/i;
async function checkVersions(context) {
    const changed = context.facts.files.flatMap(({ before, after }) => {
        const kept = new Set(after.filter(({ kind }) => kind === 'version').map(({ name, value }) => `${name} ${value ?? ''}`));
        return before.filter(({ kind, name, value }) => kind === 'version' && !kept.has(`${name} ${value ?? ''}`));
    });
    const names = (0,collections/* unique */.Am)(changed.map(({ name }) => name));
    const drafts = [];
    for (const excerpt of await context.docs.mentioning(names.flatMap(subjects/* searchTermsOf */.rd))) {
        for (const claim of claimsIn(excerpt, names)) {
            const draft = await judge(excerpt.page, claim, context);
            if (draft)
                drafts.push(draft);
        }
    }
    return drafts;
}
/** What an excerpt says about the versions of these things. A heading brings along the text under it. */
function claimsIn({ page, passages }, names) {
    // An issue template asks for the reporter's versions.
    if (/issue_template/i.test(page.path))
        return [];
    const under = passages.flatMap(({ kind, index }) => (kind === 'heading' && page.outline.passages[index + 1]) || []);
    const wanted = (0,collections/* unique */.Am)([...passages, ...under.filter(({ ignored }) => !ignored)]);
    const text = wanted.map((passage) => page.slice(passage).toLowerCase()).join('\n');
    const claims = names
        .filter((name) => (0,subjects/* searchTermsOf */.rd)(name).some((term) => text.includes(term.toLowerCase())))
        .flatMap((name) => [...pinClaims(page, wanted, name), ...versionClaims(page, wanted, name)]);
    return (0,collections/* uniqueBy */.pD)(claims, ({ start }) => start);
}
async function judge(page, claim, context) {
    const { change, ledger } = context;
    const before = await (0,sources/* versionSources */.B)(claim.name, change.formerPath(page.path) ?? page.path, context.oldCode);
    const isForContributors = (0,setting/* addressesContributors */.Zq)(page, claim.passage);
    const held = (0,rules/* standingsOf */.F3)(claim, before, isForContributors).find(({ holds }) => holds);
    ledger.count(held !== undefined);
    if (!held || context.isIgnored(held.fact.path) || (0,tense/* speaksOfPast */.t5)(page, claim.passage, claim.start))
        return undefined;
    const lead = page.text.slice((0,tense/* sentenceAround */.P9)(page, claim.passage, claim.start).start, claim.start);
    if (OF_ONE_RELEASE.test(lead))
        return undefined;
    // What one package here requires of another concerns only its own docs.
    const isOwnManifest = held.role !== 'dependency' && (0,paths/* isInside */.FK)(page.path, (0,paths/* directoryOf */.jt)(held.fact.path));
    if (held.role !== 'own' && !isOwnManifest && (await (0,modules/* packagesOf */.DT)(context.code)).has(claim.name))
        return undefined;
    const after = await (0,sources/* versionSources */.B)(claim.name, page.path, context.code);
    // A doc that gave users the very minimum must go on doing so, even when it is lowered.
    const wasExact = claim.form === 'minimum' &&
        !isForContributors &&
        (0,numbers/* startsAt */.Fo)(held.fact.value, (0,rules/* statedVersions */.dn)(claim)[0] ?? []);
    const now = standingNow(held, wasExact ? { ...claim, isRequirement: false } : claim, after);
    if (!now || now.holds || now.fact.value === held.fact.value)
        return undefined;
    const candidates = now.role === 'ci' ? [now.fact] : after(now.role);
    // What CI happens to run is a good guess at the minimum, and no more.
    const isKnown = now.role !== 'ci' || after('ci').every(({ value }) => value === now.fact.value);
    const isCertain = isKnown && (now.role === 'own' || !NAMES_A_RELEASE.test(lead));
    return {
        check: 'value',
        severity: 'high',
        message: `${DESCRIPTIONS[now.role]} of \`${claim.name}\` changed from \`${held.fact.value ?? ''}\` to \`${now.fact.value ?? ''}\``,
        doc: (0,drafts/* locate */.x5)(page, claim),
        evidence: [await (0,drafts/* declarationOf */.MI)(now.fact, change.head), await (0,drafts/* declarationOf */.MI)(held.fact, change.base)],
        fix: (0,drafts/* replace */.HC)(page, claim, restate(page, claim, candidates), isCertain),
    };
}
/** A minimum that the change declares takes over from what had to stand in for one. */
function standingNow({ role }, claim, sources) {
    const isStandIn = role === 'ci' || (role === 'pin' && claim.form === 'minimum');
    return ((isStandIn ? (0,rules/* standingAgainst */.y8)('minimum', claim, sources) : undefined) ??
        (0,rules/* standingAgainst */.y8)(role, claim, sources));
}


/***/ }),

/***/ 781:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ writeLike),
/* harmony export */   Et: () => (/* binding */ floorOf),
/* harmony export */   Fo: () => (/* binding */ startsAt),
/* harmony export */   JJ: () => (/* binding */ compareStated),
/* harmony export */   Lf: () => (/* binding */ seriesOf),
/* harmony export */   NB: () => (/* binding */ allows),
/* harmony export */   jI: () => (/* binding */ byAge),
/* harmony export */   ot: () => (/* binding */ parseVersion)
/* harmony export */ });
const LOWER_BOUND = /(?<![<!]=?\s*|[\d.])\d+(?:\.\d+){0,2}/;
function parseVersion(text) {
    return text.split('.').map(Number);
}
/** Compares only as many parts as `stated` has, so that 20 is neither above nor below 20.9. */
function compareStated(stated, actual) {
    return stated.map((part, index) => part - (actual[index] ?? 0)).find((difference) => difference !== 0) ?? 0;
}
/** The lowest version of each alternative in a constraint, and whether later major versions are shut out. */
function alternativesOf(constraint) {
    return constraint.split(/\|+/).flatMap((alternative) => {
        const [floor] = LOWER_BOUND.exec(alternative) ?? [];
        return floor ? [{ floor: parseVersion(floor), isCapped: /^\s*[~^]/.test(alternative) }] : [];
    });
}
function byAge(a, b) {
    return compareStated(a, b) || -compareStated(b, a);
}
function floorOf(constraint = '') {
    return alternativesOf(constraint)
        .map(({ floor }) => floor)
        .sort(byAge)[0];
}
function allows(constraint, stated) {
    return alternativesOf(constraint ?? '').some(({ floor, isCapped }) => compareStated(stated, floor) >= 0 && (!isCapped || stated[0] === floor[0]));
}
function startsAt(constraint, stated) {
    const floor = floorOf(constraint);
    return floor !== undefined && compareStated(stated, floor) === 0;
}
/** The parts that a release which is compatible with this one shares with it. */
function seriesOf(version) {
    return version.slice(0, version[0] === 0 ? 2 : 1);
}
/** With as many parts as the doc gave. */
function writeLike(stated, version) {
    return stated.map((_, index) => version[index] ?? 0).join('.');
}


/***/ }),

/***/ 3172:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F3: () => (/* binding */ standingsOf),
/* harmony export */   dn: () => (/* binding */ statedVersions),
/* harmony export */   y8: () => (/* binding */ standingAgainst)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(781);


const RELEASE = /^v?[\d.]+$/;
function statedVersions({ name, numbers }) {
    return numbers.map(({ text }) => (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(name === 'java' ? text.replace(/^1\./, '') : text));
}
/** How a claim stands in one snapshot against each source that can speak to it, the most telling first. */
function standingsOf(claim, sources, isForContributors) {
    return rolesFor(claim, sources, isForContributors).flatMap((role) => standingAgainst(role, claim, sources) ?? []);
}
function standingAgainst(role, claim, sources) {
    const facts = sources(role);
    const [oldest] = facts;
    const versions = statedVersions(claim);
    const [first = []] = versions;
    if (!oldest)
        return undefined;
    if (role === 'own' && !RELEASE.test(oldest.value ?? ''))
        return undefined;
    const bearsOut = ({ value }) => {
        if (claim.form === 'compatible')
            return (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .startsAt */ .Fo)(value, (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .seriesOf */ .Lf)(first));
        if (role !== 'minimum')
            return (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .startsAt */ .Fo)(value, first);
        if (claim.form === 'list')
            return versions.every((stated) => (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .allows */ .NB)(value, stated));
        return (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .startsAt */ .Fo)(value, first) || (claim.isRequirement && (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .allows */ .NB)(value, first));
    };
    // A lower version in CI or in another package leaves a stated minimum true.
    const isReached = claim.form === 'minimum' && role !== 'minimum' && (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .compareStated */ .JJ)(first, (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .floorOf */ .Et)(oldest.value) ?? []) > 0;
    const fact = facts.find(bearsOut);
    return isReached && !fact ? undefined : { role, fact: fact ?? oldest, holds: fact !== undefined };
}
function rolesFor(claim, sources, isForContributors) {
    const { form, isRequirement } = claim;
    const when = (condition, ...roles) => (condition ? roles : []);
    const [first = []] = statedVersions(claim);
    const minimums = sources('minimum');
    if (form === 'pin' || form === 'compatible') {
        if (sources('own').length > 0)
            return when(isRequirement, 'own');
        return [
            ...when(isForContributors, 'pin', 'development'),
            ...when(isRequirement, 'minimum'),
            ...when(isForContributors, 'dependency'),
        ];
    }
    // Packages of one repository follow each other's releases, whatever they would work with.
    if (sources('own').length > 0)
        return when(isRequirement, 'minimum');
    if (form === 'single') {
        const isMinimum = minimums.some(({ value }) => (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .startsAt */ .Fo)(value, first));
        const isPinned = sources('pin').some(({ value }) => (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .startsAt */ .Fo)(value, first));
        return [
            ...when(isForContributors ? isPinned || !isMinimum : isRequirement && minimums.length === 0, 'pin'),
            'minimum',
            ...when(isRequirement && minimums.length === 0, 'dependency', ...when(isForContributors, 'development')),
        ];
    }
    if (minimums.length > 0)
        return ['minimum'];
    // With no declared minimum, a test matrix says what is supported, and so does Rust's one pinned toolchain.
    const tested = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(sources('ci').map(({ value }) => (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .floorOf */ .Et)(value)?.join('.')));
    return [
        ...when(isRequirement && (tested.length > 1 || claim.name === 'rust'), 'ci'),
        ...when(isRequirement && tested.length <= 1 && isForContributors, 'pin'),
        ...when(isRequirement, 'dependency'),
    ];
}


/***/ }),

/***/ 5501:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ versionSources)
/* harmony export */ });
/* harmony import */ var _code_manifests_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2827);
/* harmony import */ var _code_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(559);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(781);





/** What builds the docs or serves the maintainers has needs of its own. */
const ASIDE = /(^|\/)(docs?|documentation|website|site|www|scripts|tools|hack|fuzz|xtask)\//;
/** A project template is the reader's to fill in, and often does not parse before that. */
const TEMPLATE = /\{\{|(^|\/)[\w-]*templates?[\w-]*\//;
const indexes = new WeakMap();
function versionsByName(code) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(indexes, code, async () => {
        const facts = await code.factsIn(code.snapshot.files.paths.filter((path) => (0,_code_manifests_index_js__WEBPACK_IMPORTED_MODULE_0__/* .isKnownManifest */ .zJ)(path) && (0,_code_read_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHaveFacts */ .Xo)(path) && !TEMPLATE.test(path)));
        const versions = facts.flatMap((fact) => {
            const floor = fact.kind === 'version' && (0,_numbers_js__WEBPACK_IMPORTED_MODULE_4__/* .floorOf */ .Et)(fact.value);
            return floor ? [{ fact, floor }] : [];
        });
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(versions.sort((a, b) => (0,_numbers_js__WEBPACK_IMPORTED_MODULE_4__/* .byAge */ .jI)(a.floor, b.floor)).map(({ fact }) => fact), ({ name }) => name);
    });
}
/** The manifests nearest above a doc govern it. Where none of those speaks, all of the project's do. */
async function versionSources(name, docPath, code) {
    const isOwnPage = (path) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .directoryOf */ .jt)(path) === (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .directoryOf */ .jt)(docPath) && /readme/i.test(docPath);
    const facts = ((await versionsByName(code)).get(name) ?? []).filter(({ path }) => !ASIDE.test(path) || isOwnPage(path));
    return (role) => {
        const candidates = facts.filter(({ owner }) => owner[0] === role);
        const byDirectory = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(candidates, ({ path }) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .directoryOf */ .jt)(path));
        return ((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(docPath)
            .map((directory) => byDirectory.get(directory))
            .find(Boolean) ?? candidates);
    };
}


/***/ }),

/***/ 7060:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ FactChange),
  T: () => (/* binding */ keyOf)
});

// EXTERNAL MODULE: ./src/git/file-tree.ts
var file_tree = __webpack_require__(4525);
// EXTERNAL MODULE: ./src/model/fact.ts
var fact = __webpack_require__(5815);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/lines.ts
var text_lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/code/file-roles.ts
var file_roles = __webpack_require__(2563);
// EXTERNAL MODULE: ./src/code/read.ts + 1 modules
var read = __webpack_require__(559);
// EXTERNAL MODULE: ./src/text/hunks.ts
var hunks = __webpack_require__(7914);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
;// CONCATENATED MODULE: ./src/code/renames.ts

const CERTAIN = 10;
const SUBSTANTIAL_WORDS = 6;
const KEYWORD = /^(export|function|def|fn|func|pub|public|static|async|void|return|self|this|const|let|var|end)$/;
const MAX_BODY_LINES = 200;
const NEGATIVE = /^(no|not|non|without|disabled?|skip|exclude|deny|block|hide|off|quiet|silent|min|stop|close)$/;
const POSITIVE = /^(with|enabled?|use|include|allow|show|on|verbose|max|start|open)$/;
/** Zero unless `added` is plausibly `removed` under a new name; the higher, the more so. */
function renameScore(removed, added, versions) {
    if (added.role === 'export' && added.bases?.includes(removed.name))
        return CERTAIN;
    if (areOpposites(removed.name, added.name))
        return 0;
    const { names, bodies, isSubstantial, isSameLine } = resemblanceOf(removed, added, versions);
    // A route gets a new name when the prefix above it does, with its own lines as they were.
    if (removed.kind === 'route' && isSameLine && bodies === 1)
        return bodies + names + 1;
    const hunk = versions.hunks.find(({ oldLine, removed: lines }) => isWithin(removed.line, oldLine, lines));
    if (!hunk || !isWithin(added.line, hunk.newLine, hunk.added))
        return isSubstantial && bodies >= 0.95 && names > 0 ? bodies + names : 0;
    if (added.role === 'export' && !isSameLine)
        return 0;
    const [oldAt, newAt] = [removed.line - hunk.oldLine, added.line - hunk.newLine];
    const isLineForLine = hunk.removed.length === hunk.added.length && oldAt === newAt;
    const around = (lines, at, { name }) => wordsIn(withoutName(lines.slice(Math.max(0, at - 2), at + 4), name));
    const isSameAround = (0,strings/* likeness */.$R)(around(hunk.removed, oldAt, removed), around(hunk.added, newAt, added)) >= 0.8;
    const hasArguments = /\(\s*(?!self\s*\))\w/.test(versions.before[removed.line - 1] ?? '') && removed.endLine > removed.line;
    const isRenamed = names > 0
        ? (bodies >= 0.7 && (isSameLine || isSubstantial || isLineForLine)) ||
            (isSameLine && isLineForLine && names >= 0.5)
        : // With nothing alike in the names, the code must show that it is the same thing.
            (bodies >= 0.9 && isSubstantial && (isSameLine || removed.endLine > removed.line)) ||
                (isSameLine && bodies >= 0.8 && ((isLineForLine && isSameAround) || isSubstantial)) ||
                (isSameLine && hasArguments && bodies >= 0.6 && oldAt === newAt);
    return isRenamed ? bodies + names + Number(isSameLine) + Number(isLineForLine) / 4 : 0;
}
/** It has the old one's body and a name like it, wherever it stands: the old one may have been split. */
function isCopyOf(removed, added, versions) {
    const { names, bodies } = resemblanceOf(removed, added, versions);
    return removed.endLine > removed.line && bodies >= 0.9 && names >= 0.5;
}
/** Some line differs only by this name in place of the old one. */
function tookItsPlace({ name }, added, { hunks }) {
    return hunks.some(({ removed, added: lines }) => removed.some((line, index) => line.includes(name) && line.replaceAll(name, added.name) === lines[index]));
}
function resemblanceOf(removed, added, { before, after }) {
    const [oldText, newText] = [textOf(removed, before), textOf(added, after)];
    const isRespelling = (0,strings/* likelyMeant */.SE)(removed.name, [added.name]) !== undefined && removed.name.length > 3;
    return {
        names: Math.max((0,strings/* likeness */.$R)((0,strings/* wordsOf */.Z9)(removed.name), (0,strings/* wordsOf */.Z9)(added.name)), isRespelling ? 0.5 : 0),
        bodies: (0,strings/* likeness */.$R)(wordsIn(oldText), wordsIn(newText)),
        isSubstantial: wordsIn(oldText).length >= SUBSTANTIAL_WORDS,
        isSameLine: oldText.split('\n')[0] === newText.split('\n')[0] ||
            before[removed.line - 1]?.replaceAll(removed.name, added.name) === after[added.line - 1],
    };
}
/** The names differ only in that one says no, as `--color` and `--no-color` do, or `--verbose` and `--quiet`. */
function areOpposites(a, b) {
    const isNegative = (name) => (0,strings/* wordsOf */.Z9)(name).some((word) => NEGATIVE.test(word));
    const rest = (name) => (0,strings/* wordsOf */.Z9)(name)
        .filter((word) => !NEGATIVE.test(word) && !POSITIVE.test(word))
        .join();
    return isNegative(a) !== isNegative(b) && rest(a) === rest(b);
}
function isWithin(line, first, lines) {
    return first <= line && line < first + lines.length;
}
function textOf({ name, line, endLine }, lines) {
    return withoutName(lines.slice(line - 1, Math.min(endLine, line + MAX_BODY_LINES)), name);
}
/** Takes the name out, in whichever case and style it is written. */
function withoutName(lines, name) {
    const words = (0,strings/* wordsOf */.Z9)(name);
    const spelled = words.length > 0 && !name.startsWith('/') ? words.join('[-_]?') : (0,strings/* escapeRegExp */.Nt)(name);
    const text = lines.map((source) => source.trim().replace(/\s+/g, ' ')).join('\n');
    return text.replace(new RegExp(`(?<![a-z\\d])_*${spelled}(?![a-z\\d])`, 'gi'), '§');
}
/** Punctuation and keywords are left out, since any two declarations share most of them. */
function wordsIn(text) {
    return (text.match(/[\w§]+/g) ?? []).filter((word) => !KEYWORD.test(word));
}

;// CONCATENATED MODULE: ./src/code/successors.ts




/** Scores this close are a tie. */
const MARGIN = 0.05;
/** Comparing each old name with each new one is quadratic, and a rewrite of this size has no plain renames. */
const MAX_CANDIDATES = 300;
/** Finds what a removed fact was renamed to. It guesses nothing: the two must differ in little but the name. */
class Successors {
    change;
    byOldPath;
    versions = new Map();
    found = new Map();
    constructor(change, byOldPath) {
        this.change = change;
        this.byOldPath = byOldPath;
    }
    of(fact) {
        return (0,collections/* cached */.PO)(this.found, fact, () => this.find(fact));
    }
    async find(fact) {
        const edited = this.byOldPath.get(fact.path);
        const candidates = edited?.added.filter((other) => areAlike(fact, other) && other.name !== fact.name) ?? [];
        if (!edited || candidates.length === 0 || candidates.length > MAX_CANDIDATES)
            return undefined;
        const versions = await (0,collections/* cached */.PO)(this.versions, edited, () => this.read(edited.file));
        const successor = best(candidates, (added) => renameScore(fact, added, versions));
        if (!successor)
            return undefined;
        // Each must be the other's best match, or two old names would claim one new name.
        const olds = edited.removed.filter((other) => areAlike(fact, other));
        const predecessorOf = (added) => best(olds, (removed) => renameScore(removed, added, versions));
        const isRival = (other) => other.name !== successor.name &&
            (tookItsPlace(fact, other, versions) ||
                (isCopyOf(fact, other, versions) && (predecessorOf(other) ?? fact) === fact));
        return predecessorOf(successor) === fact && !candidates.some(isRival) ? successor : undefined;
    }
    async read(file) {
        const [{ before, after } = { before: '', after: '' }] = await this.change.texts([file]);
        return { before: (0,text_lines/* splitLines */.uz)(before), after: (0,text_lines/* splitLines */.uz)(after), hunks: (0,hunks/* hunksBetween */.Y)(before, after) };
    }
}
function areAlike(a, b) {
    const isShort = ({ name }) => /^-[^-]$/.test(name);
    return (a.kind === b.kind && a.role === b.role && a.owner.join() === b.owner.join() && isShort(a) === isShort(b));
}
/** The one with the highest score above zero, unless it is tied. */
function best(facts, scoreOf) {
    const scored = facts.map((fact) => ({ fact, score: scoreOf(fact) }));
    const top = scored.reduce((highest, { score }) => Math.max(highest, score), 0);
    return top > 0 ? (0,collections/* only */.j6)(scored.filter(({ score }) => score > top - MARGIN))?.fact : undefined;
}

;// CONCATENATED MODULE: ./src/code/fact-change.ts








/** What a change did to the facts of the files it touched. A removed fact may well live on in another file. */
class FactChange {
    files;
    removed;
    altered;
    successorOf;
    atHead;
    added;
    byOldPath;
    constructor(files, removed, altered, 
    /** The one new fact that stands where a removed one stood. */
    successorOf, 
    /** What a fact that the change left behind is at the head, which in an audit is many commits later. */
    atHead = (fact) => Promise.resolve(fact)) {
        this.files = files;
        this.removed = removed;
        this.altered = altered;
        this.successorOf = successorOf;
        this.atHead = atHead;
        this.added = files.flatMap(({ added }) => added);
        this.byOldPath = byOldPath(files);
    }
    static async of(change, oldCode, code, isIgnored) {
        const counts = (path) => (0,read/* mayHaveFacts */.Xo)(path) && !isIgnored(path);
        const destinationOf = ({ path, after }) => after ? path : (change.namesakeOf(path) ?? path);
        // What moves in among the tests or the examples was one of them all along.
        const changed = change.files.filter((file) => (0,file_roles/* roleOfPath */.Xi)(destinationOf(file)) === 'source' && (counts(file.oldPath) || counts(file.path)));
        const hadFacts = (file) => (0,file_tree/* isRegularFile */.Z)(file.before) && counts(file.oldPath);
        const hasFacts = (file) => (0,file_tree/* isRegularFile */.Z)(file.after) && (0,read/* mayHaveFacts */.Xo)(file.path);
        const [oldFacts, newFacts] = await Promise.all([
            oldCode.factsByFile(changed.filter(hadFacts).map(({ oldPath }) => oldPath)),
            code.factsByFile(changed.filter(hasFacts).map(({ path }) => path)),
        ]);
        const texts = new Map((await change.texts(changed.filter((file) => hadFacts(file) && hasFacts(file)))).map((both) => [
            both.file,
            both,
        ]));
        const files = changed.flatMap((file) => {
            const before = hadFacts(file) ? oldFacts.get(file.oldPath) : [];
            const after = hasFacts(file) ? newFacts.get(file.path) : [];
            // A version that could not be read says nothing about what was removed.
            return before && after
                ? [
                    {
                        file,
                        before,
                        after,
                        removed: surelyRemoved(before, after, texts.get(file)),
                        added: missing(after, before),
                    },
                ]
                : [];
        });
        const removed = files.flatMap((facts) => facts.removed);
        const moved = alterations(removed, files.flatMap(({ added }) => added)).filter(({ before }) => before.kind !== 'script');
        const altered = [...files.flatMap(({ before, after }) => alterations(before, after)), ...moved];
        const successors = new Successors(change, byOldPath(files));
        return new FactChange(files, removed, altered, (fact) => successors.of(fact));
    }
    /** An old change as it bears on today: only the wanted facts, with each outcome replaced by what it is now. */
    async seenToday(isWanted, today) {
        const altered = [];
        for (const { before, after: then } of this.altered.filter(({ before }) => isWanted(before))) {
            const after = await today(then);
            if (after?.value !== undefined && after.value !== before.value)
                altered.push({ before, after });
        }
        const successorToday = async (fact) => {
            const successor = await this.successorOf(fact);
            return successor && today(successor);
        };
        return new FactChange(this.files, this.removed.filter(isWanted), altered, successorToday, today);
    }
    /** All the facts that a changed file had, by its path at the base. */
    fileBefore(oldPath) {
        return this.byOldPath.get(oldPath)?.before ?? [];
    }
    /** All the facts that it has now. */
    fileAfter(oldPath) {
        return this.byOldPath.get(oldPath)?.after ?? [];
    }
}
function byOldPath(files) {
    return new Map(files.filter(({ file }) => file.before).map((facts) => [facts.file.oldPath, facts]));
}
function keyOf({ kind, owner, name }) {
    return `${kind}\0${owner.join('\0')}\0${name}`;
}
function missing(facts, others) {
    const kept = new Set(others.map(identityOf));
    return (0,collections/* uniqueBy */.pD)(facts.filter((fact) => !kept.has(identityOf(fact))), identityOf);
}
/** What is missing afterwards, unless a syntax error, or a construct that no reader knows, only hides it. */
function surelyRemoved(before, after, texts) {
    const removed = missing(before, after);
    if (!texts || removed.length === 0)
        return removed;
    const isFaulty = (facts) => facts.some((fact) => fact.isFromFaultyFile);
    const stillWritten = new Set(isFaulty(after) && !isFaulty(before) ? texts.after.match(/[\w$]+/g) : []);
    const oldLines = (0,text_lines/* splitLines */.uz)(texts.before);
    const lines = (0,text_lines/* splitLines */.uz)(texts.after);
    const read = new Set(after.map(({ line }) => lines[line - 1]));
    const unread = new Set(lines.filter((line) => !read.has(line)));
    return removed.filter(({ kind, name, line }) => !stillWritten.has(name) && (kind !== 'symbol' || !unread.has(oldLines[line - 1] ?? '')));
}
/** A name is another thing once it is only imported, no longer public, or in another Go package. */
function identityOf(fact) {
    if (fact.kind !== 'symbol')
        return keyOf(fact);
    if (fact.owner.length > 0)
        return `${keyOf(fact)}\0${fact.role === 'method' && fact.internal ? 'private' : ''}`;
    const goPackage = fact.path.endsWith('.go') ? (0,paths/* directoryOf */.jt)(fact.path) : '';
    return [keyOf(fact), fact.role === 'import', Boolean(fact.internal), goPackage].join('\0');
}
/** Where several facts share a key, a value is altered only if none of them has it any more. */
function alterations(before, after) {
    const withValues = (facts) => (0,collections/* groupBy */.$z)(facts.filter(fact/* holdsValue */.U), keyOf);
    const current = withValues(after);
    return [...withValues(before)].flatMap(([key, olds]) => {
        const news = current.get(key) ?? [];
        const unmatched = (facts, others) => (0,collections/* uniqueBy */.pD)(facts.filter(({ value }) => !others.some((other) => other.value === value)), ({ value }) => value);
        const replacement = (0,collections/* only */.j6)(unmatched(news, olds)) ?? (0,collections/* only */.j6)((0,collections/* uniqueBy */.pD)(news, ({ value }) => value));
        return replacement ? unmatched(olds, news).map((old) => ({ before: old, after: replacement })) : [];
    });
}


/***/ }),

/***/ 3466:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yk: () => (/* binding */ hasParameter),
/* harmony export */   wq: () => (/* binding */ keepsAlive),
/* harmony export */   z$: () => (/* binding */ hasMember),
/* harmony export */   zg: () => (/* binding */ isTypings)
/* harmony export */ });
/* harmony import */ var _model_fact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5815);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);
/* harmony import */ var _text_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9431);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(137);
/* harmony import */ var _grammars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6647);





/** Bases that add nothing a doc would name. */
const EMPTY_BASES = /^(object|Object|ABC|Generic|Protocol|(Int|Str)?Enum|TypedDict|NamedTuple|Debug|Clone|Copy|(Partial)?(Eq|Ord)|Hash|Serialize|Deserialize|Send|Sync)$/;
const MAX_DEPTH = 6;
const FEW_FILES = 8;
/** Whether a class, or anything it inherits from, still has the member that `like` was. */
async function hasMember(code, owner, like, depth = 0) {
    const facts = await factsAround(code, owner, like);
    const members = facts.filter((fact) => fact.owner.at(-1)?.replace(/^_/, '') === owner.replace(/^_/, '') && fact.kind !== 'parameter');
    const isHidden = ({ internal, role }) => role === 'method' && internal === true && like.role === 'method' && !like.internal;
    if (members.some((member) => member.name === like.name && !isHidden(member)))
        return 'yes';
    // `module.exports = owner` makes every other export of the file a member of it.
    const exporters = facts.filter(({ name, bases }) => name === 'default' && bases?.includes(owner));
    const isExported = ({ name, owner: holder, internal, path }) => name === like.name && holder.length === 0 && !internal && exporters.some((fact) => fact.path === path);
    if (facts.some(isExported))
        return 'yes';
    const declarations = facts.filter(({ kind, name, role }) => kind === 'symbol' && name === owner && role !== 'import');
    if (members.length === 0 && !declarations.some(({ role }) => role === 'class')) {
        if (depth > 0 && EMPTY_BASES.test(owner))
            return 'no';
        // A foreign base can have `get` or `close`, but hardly a name that we made up.
        const isMadeUp = (0,_text_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isDistinctive */ .jh)(like.name) && !/^(to|get|set|is|on|add|remove|write|read)[A-Z_]/.test(like.name);
        return depth > 0 && declarations.length === 0 && isMadeUp ? 'unlikely' : 'unknown';
    }
    if (declarations.some(({ open, role }) => open && role === 'class') || depth >= MAX_DEPTH)
        return 'unknown';
    const bases = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(declarations.flatMap((fact) => fact.bases ?? [])).filter((base) => base !== owner);
    const answers = [];
    for (const base of bases)
        answers.push(await hasMember(code, base, like, depth + 1));
    return ['yes', 'unknown', 'unlikely'].find((answer) => answers.includes(answer)) ?? 'no';
}
/** Whether a function or a constructor still takes the parameter that `like` was, in any way. */
async function hasParameter(code, like, callee = (0,_model_fact_js__WEBPACK_IMPORTED_MODULE_4__/* .ownerOf */ .b)(like), depth = 0) {
    const facts = await factsAround(code, callee, like);
    const holder = like.owner.at(-2);
    const onSameHolder = (fact, at) => depth > 0 || fact.owner.at(at) === holder;
    const named = facts.filter(({ kind, name, role }) => kind === 'symbol' && name === callee && role !== 'import');
    const declarations = named.filter((fact) => onSameHolder(fact, -1));
    if (declarations.length === 0 || depth >= MAX_DEPTH)
        return 'unknown';
    const inside = facts.filter((fact) => fact.owner.at(-1) === callee && onSameHolder(fact, -2));
    const parameters = inside.filter(({ kind }) => kind === 'parameter');
    const constructors = inside.filter(({ name }) => name === 'constructor');
    if (parameters.some(({ name }) => name === like.name))
        return 'yes';
    // A function that another function now makes has parameters that cannot be seen.
    const isMade = parameters.length === 0 &&
        declarations.every(({ role }) => role === 'variable' || role === 'export' || role === 'field');
    if (isMade || [...declarations, ...constructors].some(({ open }) => open))
        return 'unknown';
    if (declarations.some(({ role }) => role === 'class') && constructors.length === 0) {
        if (inside.some(({ name }) => name === like.name))
            return 'yes';
        const [base] = declarations.flatMap((fact) => fact.bases ?? []).filter((name) => !EMPTY_BASES.test(name));
        return base === undefined ? 'no' : hasParameter(code, like, base, depth + 1);
    }
    // It may have become a key of an options object, read in the body or declared by that object's type.
    const readsIt = ({ kind, name, path, line }) => kind !== 'parameter' &&
        name === like.name &&
        [...declarations, ...constructors].some((fact) => fact.role !== 'class' &&
            fact.path === path &&
            fact.line <= line &&
            line <= fact.endLine &&
            kind === 'config');
    if (facts.some(readsIt) ||
        facts.some(({ name, owner }) => name === like.name && owner.at(-2) === callee && owner.length > like.owner.length))
        return 'yes';
    if (!(0,_grammars_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameLanguage */ .ls)(like.path, 'index.js'))
        return 'no';
    for (const type of parameters.flatMap((fact) => fact.bases ?? [])) {
        const answer = await hasMember(code, type, like);
        if (answer === 'yes' || answer === 'unknown')
            return answer;
    }
    return 'no';
}
/** The facts of every file, in the language of `like`, that names this owner. */
async function factsAround(code, owner, like) {
    const paths = (await code.filesWithWord([owner])).filter((path) => (0,_grammars_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameLanguage */ .ls)(path, like.path) && keepsAlive(path, like.path));
    // A much-used class is named in many files. Only those that may declare it or the member are parsed.
    const declares = new RegExp(`\\b(class|struct|interface|trait|enum|type|impl|module|record|function|def|func|fn|const|let|var|as|for|namespace)\\b[^\\n(=]{0,80}\\b${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(owner)}\\b|\\b${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(like.name)}\\b`);
    const texts = await code.snapshot.read(paths);
    return code.factsIn(paths.filter((path) => paths.length <= FEW_FILES || path === like.path || declares.test(texts.get(path) ?? '')));
}
function isTypings(path) {
    return /\.d\.[cm]?ts$|\.pyi$/.test(path);
}
/** Hand-written typings lag behind the code, so they keep no name alive that the code has lost. */
function keepsAlive(path, removedFrom) {
    return !isTypings(path) || isTypings(removedFrom);
}


/***/ }),

/***/ 104:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DT: () => (/* binding */ packagesOf),
/* harmony export */   O5: () => (/* binding */ offers),
/* harmony export */   a8: () => (/* binding */ dottedFiles),
/* harmony export */   ug: () => (/* binding */ moduleFiles)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _file_roles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2563);
/* harmony import */ var _grammars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6647);




const SCRIPT_ENDINGS = [..._grammars_js__WEBPACK_IMPORTED_MODULE_2__/* .EXTENSIONS */ .Z1.typescript, ..._grammars_js__WEBPACK_IMPORTED_MODULE_2__/* .EXTENSIONS */ .Z1.tsx, ..._grammars_js__WEBPACK_IMPORTED_MODULE_2__/* .EXTENSIONS */ .Z1.javascript];
const BUILD_FOLDER = /^(dist|lib|build|out)(\/(esm?|cjs|types|src))*(?=\/)/;
const packagesByCode = new WeakMap();
/** The source files behind a Python or JavaScript module of this project. Empty for anyone else's. */
async function moduleFiles(code, module, language) {
    const { files } = code.snapshot;
    if (language === 'python')
        return dottedFiles(files, module, ['.py', '/__init__.py']);
    if (module.startsWith('.'))
        return scriptFile(files, '', module);
    const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(module) ?? [];
    const found = (await packagesOf(code)).get(name);
    if (!found)
        return [];
    const { exports, main, module: esm, source } = found.manifest;
    const listed = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'))
        ? exports[subpath ? `./${subpath}` : '.']
        : subpath
            ? undefined
            : exports;
    const entries = [...stringsIn([listed, ...(subpath ? [] : [source, esm, main])]), subpath || 'index'];
    const guesses = entries
        .map((entry) => entry.replace(/^\.\//, ''))
        .flatMap((entry) => [entry, entry.replace(BUILD_FOLDER, 'src'), `src/${entry}`]);
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(guesses.flatMap((guess) => scriptFile(files, found.directory, guess)));
}
/** Whether a name can be imported from any of these files, following their wildcard re-exports. */
async function offers(code, paths, name, seen = new Set()) {
    const { files } = code.snapshot;
    let answer = paths.length > 0 ? 'no' : 'unknown';
    for (const path of paths.filter((candidate) => !seen.has(candidate))) {
        seen.add(path);
        const isPython = path.endsWith('.py');
        const facts = (await code.factsByFile([path])).get(path)?.filter(({ kind }) => kind === 'symbol');
        if (!facts)
            return 'unknown';
        const defaults = facts.flatMap((fact) => fact.name === 'default' ? ['default', ...(fact.bases ?? [])] : []);
        const isOffered = facts.some(({ owner, internal, name: declared }) => declared === name && (owner.length === 0 ? isPython || !internal : defaults.includes(owner.join())));
        const isSubmodule = path.endsWith('/__init__.py') &&
            [name, `${name}.py`].some((child) => files.find(`${(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(path)}/${child}`));
        if (isOffered || isSubmodule)
            return 'yes';
        for (const { value = '' } of facts.filter((fact) => fact.name === '*')) {
            const inner = await offers(code, await importedFiles(code, path, value), name, seen);
            if (inner === 'yes')
                return inner;
            if (inner === 'unknown')
                answer = inner;
        }
    }
    return answer;
}
/** The files that `a.b.c` stands for, under any folder that is not itself a package. */
function dottedFiles(files, module, endings) {
    return endings.flatMap((ending) => {
        const tail = module.replaceAll('.', '/') + ending;
        return files.named((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(tail)).filter((path) => {
            const root = path.slice(0, -tail.length);
            return (path.endsWith(tail) &&
                /(^|\/)$/.test(root) &&
                !files.isFile(`${root}__init__.py`) &&
                (0,_file_roles_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOfPath */ .Xi)(path) === 'source');
        });
    });
}
async function importedFiles(code, from, module) {
    const { files } = code.snapshot;
    const language = from.endsWith('.py') ? 'python' : 'javascript';
    if (!module.startsWith('.'))
        return module ? moduleFiles(code, module, language) : [];
    if (language === 'javascript')
        return scriptFile(files, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(from), module);
    const relative = module.replace(/^\.(\.*)(.*)$/, (_, up, rest) => '../'.repeat(up.length) + rest.replaceAll('.', '/'));
    const stem = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolvePath */ .o1)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(from), relative) ?? '';
    return [`${stem}.py`, `${stem}/__init__.py`].filter((path) => files.isFile(path));
}
function scriptFile(files, directory, specifier) {
    const stem = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolvePath */ .o1)(directory, specifier.replace(/(\.d)?\.[cm]?[jt]sx?$/, '')) ?? '';
    const candidates = [stem, `${stem}/index`].flatMap((base) => SCRIPT_ENDINGS.map((ending) => `${base}.${ending}`));
    return candidates.filter((path) => files.isFile(path) && (0,_file_roles_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOfPath */ .Xi)(path) === 'source').slice(0, 1);
}
/** The project's npm packages, by name. */
function packagesOf(code) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(packagesByCode, code, async () => {
        const paths = code.snapshot.files.named('package.json').filter((path) => (0,_file_roles_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOfPath */ .Xi)(path) === 'source');
        const packages = new Map();
        for (const [path, text] of await code.snapshot.read(paths)) {
            const manifest = parseOrNothing(text);
            if (isRecord(manifest) && typeof manifest.name === 'string')
                packages.set(manifest.name, { directory: (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(path), manifest });
        }
        return packages;
    });
}
/** A manifest that does not parse is reported where its scripts are read. */
function parseOrNothing(json) {
    try {
        return JSON.parse(json);
    }
    catch {
        return undefined;
    }
}
function isRecord(value) {
    return typeof value === 'object' && value !== null;
}
function stringsIn(value) {
    if (typeof value === 'string')
        return [value];
    return isRecord(value) ? Object.values(value).flatMap(stringsIn) : [];
}


/***/ }),

/***/ 4092:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MN: () => (/* binding */ isCommonProgram),
/* harmony export */   WM: () => (/* binding */ isDeclaredBySample),
/* harmony export */   fd: () => (/* binding */ commandBefore)
/* harmony export */ });
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);
/* harmony import */ var _paths_claims_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1487);


/** Programs that nearly every guide uses, and that have options and subcommands of their own. */
const COMMON_PROGRAMS = new Set(`apk apt apt-get aws az bash brew bun bundle cargo cat cd chmod choco cmake composer conda cp curl deno dnf docker docker-compose dotnet
  echo eslint find flux gcc gcloud gem gh git go gradle grep helm java jest jq kubectl ln ls make mise mkdir mv mvn nix node npm npx openssl
  pacman pip pip3 pipx pnpm podman poetry prettier pytest python python3 rg rm rsync ruby rustc rustup scoop sed sh ssh systemctl tar
  terraform tofu tsc uv uvx vitest wget winget xargs yarn yum`.split(/\s+/));
function isCommonProgram(word) {
    return COMMON_PROGRAMS.has(word);
}
/**
 * The words of the command before a mention, without prompts, variables and options. Empty when the
 * mention starts its line, and undefined when it is not in anything like a command.
 */
function commandBefore(mention) {
    const { sample, passage, page, start } = mention;
    if (passage.kind === 'heading')
        return wordsOfCommand(page.text.slice(passage.start, start).replaceAll('`', ''));
    if (!sample || mention.inComment)
        return undefined;
    const text = page.text.slice(sample.start, start).replace(/[\\^`]\r?\n/g, ' ');
    let line = text.slice(text.lastIndexOf('\n') + 1);
    // Elsewhere a command is a string, as in a package script, or a value, as in a workflow step.
    if (mention.place === 'block' && !(0,_paths_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .isShellBlock */ .u)(passage)) {
        const embedded = /(?:["'`]|^[\s-]*\w+: |^\s*(?:[$>]|RUN) )([^"'`]*)$/.exec(line)?.[1];
        if (embedded === undefined)
            return undefined;
        line = embedded;
    }
    return wordsOfCommand(line);
}
function wordsOfCommand(line) {
    const unquoted = line.replace(/"[^"]*"|'[^']*'/g, '_');
    const words = (unquoted.split(/\s\|\s|&&|\|\||;|\$\(/).at(-1) ?? '').trim().split(/\s+/);
    if (/^[[<]?-/.test(words[0] ?? ''))
        return [];
    return words.filter((word) => /^[\w.@/~]/.test(word) && !/^(\w+=|sudo$|usage:$|time$)/i.test(word));
}
/** A sample on the page declares this option, so the page is about the reader's program. */
function isDeclaredBySample(page, flag) {
    const name = (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt)(flag.replace(/^-+/, ''));
    const declaration = new RegExp(`(option|flag|argument|arg|long|short)\\w*\\b.*["'](-\\w[, ]+)?-{0,2}${name}["' ,]`, 'i');
    return page.outline.passages.some((passage) => passage.kind === 'code' && !(0,_paths_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .isShellBlock */ .u)(passage) && declaration.test(page.slice(passage)));
}


/***/ }),

/***/ 5735:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ anchorsOf),
/* harmony export */   o3: () => (/* binding */ fragmentFor)
/* harmony export */ });
/* unused harmony export Anchors */
/* harmony import */ var github_slugger__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2710);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);


const EXPLICIT_ID = /\s*\{(?::|\/\*)?\s*#([^\s{}*]+)[^{}]*\}\s*$/;
const OTHER_IDS = [
    /<[a-z][^<>]*?\s(?:id|name)\s*=\s*["']?((?<=["'])[^"'<>]+|[^\s"'<>]+)/gi,
    /\{(?::|\/\*)?\s*#([^\s{}*]+)/g,
    /^\(([^\s()]+)\)=\s*$/gm,
];
const HTML_HEADING = /<h([1-6])\b[^<>]*>([^]{0,500}?)<\/h\1>/gi;
/** Includes, templates, API generators and components, any of which may add headings at build time. */
const GENERATED = /^:::\s+([\w-]+\.[\w.]+\s*$|[\w-]+\n\s+(:\w+|options|handler):)|--8<--|\{[%!]|\{\{\s*[<%#\w]|\{(include|eval-rst|auto\w+)\}|<!--\s*@include|^import\s.+\sfrom\s|^\s*<[A-Z]\w+[\s/>]|^\s*<script setup/m;
const anchorsByPage = new WeakMap();
function anchorsOf(page) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(anchorsByPage, page, () => new Anchors(page));
}
/** The places on a page that a `#fragment` can name. */
class Anchors {
    page;
    headings;
    ids = new Set();
    loose;
    constructor(page) {
        this.page = page;
        const slugger = new github_slugger__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A();
        const passages = page.outline.passages.filter(({ kind }) => kind === 'heading');
        page.prepare(passages);
        this.headings = passages.map((passage) => {
            const rendered = withoutReferences(page.inline(passage).plain, page.text);
            const explicit = EXPLICIT_ID.exec(page.slice(passage))?.[1];
            const title = explicit ? rendered.replace(/\s*\{[^{}]*\}\s*$/, '') : rendered;
            const slug = slugger.slug(title);
            // GitHub knows no explicit ids and takes them as part of the title; other renderers trim it.
            for (const id of [slug, (0,github_slugger__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .y)(rendered), (0,github_slugger__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .y)(title.trim())])
                this.ids.add(normalize(id));
            return { passage, title: title.trim(), slug: explicit ?? slug };
        });
        for (const pattern of OTHER_IDS) {
            for (const [, id = ''] of page.text.matchAll(pattern))
                this.ids.add(normalize(id));
        }
        for (const [, , html = ''] of page.text.matchAll(HTML_HEADING)) {
            const title = html.replace(/<[^<>]*>/g, '');
            for (const text of [title, title.trim()])
                this.ids.add(normalize((0,github_slugger__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .y)(text)));
        }
    }
    /** How many places on the page may add headings when it is built. */
    get generators() {
        const { page } = this;
        const written = page.outline.passages.map((passage) => passage.kind === 'code' ? (passage.info ?? '') : page.slice(passage));
        return [...written, ...(page.text.match(/<!--\s*@include|^<script setup/gm) ?? [])].filter((text) => GENERATED.test(text)).length;
    }
    has(fragment, publisher) {
        const id = normalize(fragment);
        if (this.ids.has(id) || /^(|top|readme|l\d+(c\d+)?(-l\d+(c\d+)?)?|(fn|:~:).*)$/.test(id))
            return true;
        if (publisher === 'github')
            return false;
        if (id === '_top')
            return true;
        // Generators differ in how they treat punctuation and accents, and agree on the rest.
        this.loose ??= new Set([...this.ids, ...this.nestedTitles].map(lettersAndDigits));
        return this.loose.has(lettersAndDigits(id));
    }
    heading(fragment) {
        const exact = this.headings.find(({ slug }) => normalize(slug) === normalize(fragment));
        return exact ?? this.headings.find(({ slug }) => lettersAndDigits(slug) === lettersAndDigits(fragment));
    }
    /** Some sites name a heading by the one above it as well. */
    get nestedTitles() {
        const titles = new Map(this.headings.map(({ passage, title }) => [passage, title]));
        return this.headings.map(({ passage: { heading }, title }) => `${(heading && titles.get(heading)) ?? ''} ${title}`);
    }
}
/** The fragment that reaches a heading where its page is published. */
function fragmentFor({ title, slug }, publisher) {
    if (slug !== (0,github_slugger__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .y)(title))
        return slug;
    const unaccented = title.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
    if (publisher === 'mkdocs')
        return unaccented
            .replace(/[^\w\s-]/g, '')
            .trim()
            .replace(/[\s-]+/g, '-');
    if (publisher !== 'vitepress')
        return slug;
    const words = unaccented.split(/[\s!-/:-@[-`{-~“”‘’]+/).filter(Boolean);
    return words.join('-').replace(/^\d/, '_$&');
}
function normalize(fragment) {
    return fragment
        .normalize('NFC')
        .toLowerCase()
        .replaceAll('\uFE0F', '')
        .replace(/^user-content-/, '');
}
function lettersAndDigits(id) {
    return id
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, '');
}
/** Passages are parsed without the page's link definitions, so `[label][name]` arrives as written. */
function withoutReferences(title, pageText) {
    return title.replace(/(!?)\[([^[\]]*)\]\[([^[\]]+)\]/g, (whole, image, label, name) => {
        if (!pageText.toLowerCase().includes(`[${name.toLowerCase()}]:`))
            return whole;
        return image ? '' : label;
    });
}


/***/ }),

/***/ 209:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ publisherOf)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);


const MARKERS = [
    [/^(mkdocs[\w.-]*\.ya?ml|zensical\.toml)$/, 'mkdocs'],
    [/^\.v(ite|ue)press$/, 'vitepress'],
    [/^(docusaurus|astro|rspress|\.?eleventy|vocs|source|theme)\.config\.\w+$|^\.eleventy\.js$/, 'other-site'],
    [
        /^(book\.toml|conf\.py|_config\.yml|hugo\.\w+|(mint|docs|docfx)\.json|_sidebar\.md|\.gitbook\.yaml|_quarto\.yml)$/,
        'other-site',
    ],
];
const SITE_FOLDERS = ['website', 'site', 'www'];
const markersByTree = new WeakMap();
function publisherOf(page, files) {
    const known = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(markersByTree, files, () => new Map());
    const markerIn = (directory) => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(known, directory, () => {
        const names = files.children(directory);
        return MARKERS.find(([marker]) => names.some((name) => marker.test(name)))?.[1];
    });
    // A site's config often sits in the root or in a folder beside the docs, which are then in a docs folder.
    const isInDocsFolder = /(^|\/)(docs?|documentation|site|website|content|pages|book|guides?)[\w-]*\//i.test(page.path);
    const above = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(page.path).slice(0, -1);
    const marker = [...above, ...(isInDocsFolder ? ['', ...SITE_FOLDERS] : [])].map(markerIn).find(Boolean);
    const isSitePage = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(page.path) === 'mdx' ||
        /^(title|layout|slug|permalink|id|weight)\s*[:=]/m.test(page.frontMatter);
    return marker ?? (isSitePage ? 'other-site' : 'github');
}


/***/ }),

/***/ 5294:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PC: () => (/* binding */ labelsOf),
/* harmony export */   dp: () => (/* binding */ namesLeading),
/* harmony export */   y0: () => (/* binding */ labelAt)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7434);

const DECORATION = /^(?:<\/?\w[^<>]*>|\[[ x]\] |[\s|*`'"[]|_(?=[`*])|(?:async|def|class|static|new|func|function|fn|get|set|export) (?=[\w.]))*/;
const ROUTE = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)[\s|`*]+\/[^\s`|*]*|^\/[\w{:][^\s`|*]*/;
const FLAGS = /^(?:--?[A-Za-z][\w-]*(?:[ =]<?[A-Z_]+>?|[ =]<[\w-]+>)?[`*]*(?:\s*[,/|]\s*| )?[`*]*)+/;
const NAME = /^(?:[\w$]*(?:\.|::|#))*([A-Za-z_$][\w$]*(?:[-:][A-Za-z][\w$]*)*)/;
/** What may follow a name that is an entry's subject, and not merely its sentence's first word. */
const AFTER_NAME = /^(?:\??[`*'"\]]|\??\s*[(:=|<,;]|\s+[-–—]\s|\s{2}|\s*$)/;
const labelsByPage = new WeakMap();
/**
 * The subjects of a page's listings: a table's rows, a list's items, the headings under one heading,
 * and the lines of help output or of a settings sample.
 */
function labelsOf(page) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .cached */ .PO)(labelsByPage, page, () => {
        const entries = page.passages.flatMap((passage) => entriesOf(page, passage).flatMap(({ span, listing }) => namesLeading(page, span).map((name) => ({ ...name, passage, key: listing }))));
        return [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(entries, ({ key }) => key).values()].flatMap((group) => {
            const listing = [];
            for (const { start, end, name, passage } of group)
                listing.push({ start, end, name, passage, listing });
            return listing;
        });
    });
}
const labelsByStart = new WeakMap();
function labelAt(page, start) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .cached */ .PO)(labelsByStart, page, () => new Map(labelsOf(page).map((label) => [label.start, label]))).get(start);
}
/** The names that a heading, an item, a row or a line starts with. */
function namesLeading(page, { start, end }) {
    const source = page.text.slice(start, Math.min(end, start + 300));
    const lead = DECORATION.exec(source)?.[0].length ?? 0;
    const text = source.slice(lead).split('\n')[0]?.trimEnd() ?? '';
    const at = (index, name) => ({
        start: start + lead + index,
        end: start + lead + index + name.length,
        name,
    });
    const flags = FLAGS.exec(text)?.[0];
    if (flags)
        return Array.from(flags.matchAll(/(?<![\w<-])--?[A-Za-z][\w-]*/g), ({ 0: name, index }) => at(index, name));
    const route = ROUTE.exec(text)?.[0];
    if (route)
        return [at(route.indexOf('/'), route.slice(route.indexOf('/')))];
    const [whole = '', name] = NAME.exec(text) ?? [];
    return name !== undefined && AFTER_NAME.test(text.slice(whole.length))
        ? [at(whole.length - name.length, name)]
        : [];
}
function entriesOf(page, passage) {
    const { kind, heading, parent } = passage;
    if (kind === 'row' && !parent)
        return [];
    // Reference pages often give each entry a paragraph of its own that starts with the name.
    if (kind === 'paragraph' && !/^[*_]*`/.test(page.text.slice(passage.start, passage.start + 4)))
        return [];
    if (kind !== 'code')
        return [{ span: passage, listing: [kind, heading?.index, parent?.index].join() }];
    const above = [];
    return Array.from(page.slice(passage).matchAll(/^([ \t]*)(?:# ?(?=\w+[:=]))?(\S.*)/gm), ({ 0: line, 1: margin = '', 2: text = '', index }) => {
        // Help output indents an option that has no short form further than its neighbours.
        const indent = text.startsWith('-') ? Infinity : margin.length;
        while ((above.at(-1)?.indent ?? -1) >= indent)
            above.pop();
        const listing = [passage.index, text.startsWith('-') ? 'flags' : above.at(-1)?.at].join();
        above.push({ indent, at: index });
        const end = passage.start + index + line.length;
        return { span: { start: end - text.length, end }, listing };
    });
}


/***/ }),

/***/ 9777:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PX: () => (/* binding */ Mention),
  jO: () => (/* binding */ mentionsOf),
  _u: () => (/* binding */ namePattern)
});

// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/docs/listings.ts
var listings = __webpack_require__(5294);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/docs/samples/sample.ts
var sample = __webpack_require__(2541);
;// CONCATENATED MODULE: ./src/docs/samples/enclosing.ts
// What stands around an offset of a sample. Offsets here count from the start of the sample.

const LOOK_BACK = 6000;
const SEPARATOR = /(\??\.|::|->|#|\\)$/;
const KEYWORDS = /^(if|for|while|switch|catch|return|function|import|await|async|in|of|with|else|do|try|match)$/;
/** The names in a chain before an offset: `['a', 'b']` for `a.b().`, and `['']` for a leading dot. */
function qualifiersBefore({ masked }, offset) {
    const names = [];
    let before = masked.slice(Math.max(0, offset - 500), offset);
    for (let separator = SEPARATOR.exec(before); separator && !before.endsWith('..'); separator = SEPARATOR.exec(before)) {
        before = before.slice(0, separator.index);
        // A chain may go on at the start of the next line.
        if (/\n\s*$/.test(before))
            before = before.replaceAll(sample/* COMMENT */.YK, ' ').trimEnd();
        if (/[)\]]$/.test(before))
            before = before.slice(0, Math.max(0, openers(before, before.length - 1)[0] ?? 0));
        const name = trailingName(before);
        if (name !== 'prototype')
            names.unshift(name.replace(/^\$(?=.)/, ''));
        if (name === '')
            break;
        before = before.slice(0, -name.length);
    }
    return names;
}
/** The function, constructor or component that a name at this offset is a direct argument of. */
function calleeAround(sample, offset) {
    const { masked } = sample;
    const brackets = openers(masked, offset).filter((at) => masked[at] !== '[');
    const [inner, outer] = brackets;
    const tag = /<([A-Z][\w.]*)\s(?:[^<>{}]|\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\})*$/.exec(masked.slice(Math.max(0, offset - 1000), offset));
    if (tag?.[1])
        return { name: tag[1].split('.').at(-1) ?? '', qualifiers: tag[1].split('.').slice(0, -1) };
    if (inner === undefined)
        return undefined;
    if (masked[inner] === '(')
        return calleeAt(sample, inner);
    // A struct literal names its type. An object literal is the options of the call that it is passed to.
    const type = calleeAt(sample, inner);
    if (type && /^[A-Z]/.test(type.name))
        return type;
    return outer !== undefined && masked[outer] === '(' && /[(,]\s*$/.test(masked.slice(outer, inner))
        ? calleeAt(sample, outer)
        : undefined;
}
/** The keys above a key, outermost first, in an object literal, JSON, YAML or TOML. */
function keysAbove(sample, offset) {
    const { masked, text } = sample;
    const braces = openers(masked, offset).reverse();
    const inLiteral = braces.flatMap((at) => /([\w$.-]+)["']?\s*[:=]\s*$/.exec(text.slice(Math.max(0, at - 100), at))?.[1] ?? []);
    if (braces.length > 0)
        return inLiteral;
    const lines = text.slice(0, offset).split('\n');
    let indent = (lines.pop() ?? '').search(/[^\s-]|$/);
    const keys = [];
    for (const line of lines.reverse()) {
        const table = /^\s*\[+([\w."-]+)\]/.exec(line)?.[1];
        if (table)
            return [...table.replaceAll('"', '').split('.'), ...keys];
        const [, margin = '', key] = /^([\s-]*)["']?([\w$.-]+)["']?:(?:\s|$)/.exec(line) ?? [];
        if (key === undefined || margin.length >= indent)
            continue;
        keys.unshift(key);
        indent = margin.length;
    }
    return keys;
}
function calleeAt(sample, bracket) {
    const before = sample.masked.slice(0, bracket).replace(/<[\w\s,.[\]]{1,60}>$| $/, '');
    const name = trailingName(before);
    if (name === '' || KEYWORDS.test(name))
        return undefined;
    return { name, qualifiers: qualifiersBefore(sample, before.length - name.length) };
}
function trailingName(text) {
    return /[\w$]*$/.exec(text.slice(-100))?.[0] ?? '';
}
/** Where the brackets that are still open at an offset were opened, innermost first. */
function openers(masked, offset) {
    const open = [];
    let depth = 0;
    for (let at = offset - 1; at >= Math.max(0, offset - LOOK_BACK); at--) {
        const character = masked.charAt(at);
        if (')]}'.includes(character))
            depth++;
        else if ('([{'.includes(character) && --depth < 0) {
            open.push(at);
            depth = 0;
        }
    }
    return open;
}

// EXTERNAL MODULE: ./src/docs/tense.ts
var tense = __webpack_require__(9756);
;// CONCATENATED MODULE: ./src/docs/mentions.ts








/** One occurrence of a name in a doc, and what the text around it says about which thing is meant. */
class Mention {
    page;
    passage;
    start;
    name;
    end;
    /** The code block or code span that it is in. A heading that is written like code counts as one. */
    sample;
    constructor(page, passage, start, name) {
        this.page = page;
        this.passage = passage;
        this.start = start;
        this.name = name;
        this.end = start + name.length;
        if (passage.kind === 'code')
            this.sample = (0,sample/* blockSample */.cX)(page, passage);
        else {
            const span = page.inline(passage).code.find((code) => (0,lines/* contains */.gR)(code, start));
            const isCodeLike = passage.kind === 'heading' && /\w\(|^\S*\.\w/.test(page.slice(passage));
            if (span ?? isCodeLike)
                this.sample = (0,sample/* sampleOf */.uV)(page, span ?? passage);
        }
    }
    get place() {
        return this.passage.kind === 'code' ? 'block' : this.sample ? 'span' : 'prose';
    }
    /** The text from the start of its line or code span. */
    get before() {
        const text = this.page.text.slice(Math.max((this.sample ?? this.passage).start, this.start - 500), this.start);
        return text.slice(text.lastIndexOf('\n') + 1);
    }
    /** The text to the end of its line or code span. */
    get after() {
        const text = this.page.text.slice(this.end, Math.min((this.sample ?? this.passage).end, this.end + 500));
        return text.split(/[\r\n]/)[0] ?? '';
    }
    get inComment() {
        return this.sample?.masked[this.offset] === sample/* COMMENT */.YK;
    }
    get inString() {
        return this.sample?.masked[this.offset] === sample/* STRING */.An;
    }
    /** It is all of a string. */
    get isQuoted() {
        return /["'`]$/.test(this.before) && /^["'`]/.test(this.after);
    }
    get isCalled() {
        return /^(<[^<>]*>)?!?\(/.test(this.after);
    }
    /** It is a keyword argument, a prop, or the key of a setting. */
    get isKey() {
        if (!this.sample || this.inComment || (this.inString && !this.isQuoted))
            return false;
        return (/^["']?\??\s*(=(?![=~])|:(?![:/]))/.test(this.after) && !/(\?|\bcase|\.)\s*["']?$/.test(this.before));
    }
    /** Its code span is about it and nothing else: `name`, `owner.name()` or `name: value`. */
    get leadsSpan() {
        return this.place === 'span' && /^(\w+ )?["'<@$&*]*([\w$]*(\(\))?(\.|::|#|->))*$/.test(this.before);
    }
    /** The names before it in a chain, such as `client` in `client.get`. */
    get qualifiers() {
        if (this.sample && !this.inComment && !this.inString)
            return qualifiersBefore(this.sample, this.offset);
        return /(?:\w+(?:\.|::|#))+$/.exec(this.before)?.[0].split(/\W+/).slice(0, -1) ?? [];
    }
    /** The last of its qualifiers. Empty after a leading dot, as in `.close()`. */
    get receiver() {
        return this.qualifiers.at(-1);
    }
    /** What it is a named argument of. In a signature, every parameter is named. */
    get callee() {
        if (!this.sample)
            return undefined;
        const isListed = /(^|[(,{[])\s*$/.test(this.before) && /^\??\s*([,)}\]]|\[,|$)/.test(this.after);
        const isNamed = this.isKey ||
            (isListed &&
                (this.place === 'span' ||
                    this.isInSignature ||
                    /\{[^{}()]*$/.test(this.sample.masked.slice(0, this.offset))));
        return isNamed ? calleeAround(this.sample, this.offset) : undefined;
    }
    /** The call around it is shown as a declaration, not as a use. */
    get isInSignature() {
        if (!this.sample)
            return false;
        const { masked, start } = this.sample;
        const lead = masked.slice(Math.max(0, this.offset - 1000), this.offset);
        if (/\b(def|fn|func|function|class|constructor)\b[^()\n]*\((?:[^()]|\([^()]*\))*$/.test(lead))
            return true;
        if (this.place !== 'span')
            return false;
        return (this.passage.kind === 'heading' ||
            (/^[*_[\s|]*`+$/.test(this.page.text.slice(this.passage.start, start)) &&
                this.passage.kind !== 'paragraph'));
    }
    /** The keys above it in a settings sample, or before it in `a.b.name`. */
    get parentKeys() {
        const above = this.sample && this.isKey ? keysAbove(this.sample, this.offset) : [];
        return [...above, ...this.qualifiers];
    }
    get label() {
        return (0,listings/* labelAt */.y0)(this.page, this.start);
    }
    /** The texts that say what its part of the page is about, nearest first: list items above it, then headings. */
    get topics() {
        const { page, passage } = this;
        const items = [];
        for (let item = passage.parent; item?.kind === 'item'; item = item.parent)
            items.push(item);
        const intro = this.label && passage.kind !== 'heading' ? (0,tense/* leadIn */.Ow)(page, passage) : undefined;
        const intros = intro?.kind === 'paragraph' && items.length === 0 ? [intro] : [];
        return [...items, ...intros, ...page.headingsOver(passage)].map((topic) => page.slice(topic));
    }
    get offset() {
        return this.start - (this.sample?.start ?? 0);
    }
}
/** Matches a name where it is not part of a longer name, a flag or a path. */
function namePattern(name) {
    return new RegExp(`(?<![\\w-])${(0,strings/* escapeRegExp */.Nt)(name)}(?![\\w$]|-\\w)`, 'g');
}
/** Where a reader sees this name in a passage. */
function mentionsOf(page, passage, name) {
    const source = page.slice(passage);
    if (!source.includes(name))
        return [];
    const starts = Array.from(source.matchAll(namePattern(name)), ({ index }) => passage.start + index);
    if (starts.length > limits/* LIMITS */.b.mentions)
        page.abandon((0,errors/* pastLimit */.k3)('one of its blocks repeats a name', limits/* LIMITS */.b.mentions, 'times'));
    const hidden = starts.length > 0 ? page.inline(passage).hidden : [];
    if (page.isUnreadable)
        return [];
    return starts
        .filter((start) => !hidden.some((span) => (0,lines/* contains */.gR)(span, start)))
        .map((start) => new Mention(page, passage, start, name));
}


/***/ }),

/***/ 4674:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ mayBeReadersFile),
/* harmony export */   J: () => (/* binding */ isTutorial)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(137);
/* harmony import */ var _tense_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9756);



const anyOf = (...patterns) => new RegExp(`^(${patterns.map(({ source }) => source).join('|')})$`, 'i');
/** Files that a tool looks for by name, and that a guide tells its readers to have too. */
const TOOL_FILE = anyOf(/\.[\w.-]+|\w+file|(readme|license|changelog|agents|claude)\.md|__\w+__\.py|node_modules|vendor|dist|build|out|tmp/, /[\w.-]+\.config\.\w+|tsconfig[\w.]*|package(-lock)?\.json|yarn\.lock|pnpm-[\w.]+|composer\.json|pom\.xml|build\.(rs|gradle[\w.]*)/, /setup\.(py|cfg)|pyproject\.toml|requirements[\w.-]*|tox\.ini|manifest\.in|cargo\.(toml|lock)|go\.(mod|sum)|(docker-)?compose\.ya?ml|mkdocs\.yml/);
/** Names that any project has, so a guide that uses one may well mean the reader's. */
const COMMON_NAME = anyOf(TOOL_FILE, /(index|main|app|server|client|mod|lib|test|setup|script|styles?|file|input|output|data|example|foo|bar|hello|config|settings|conf|values|schema|routes|models|plugin)(\.\w+)+/, /src|lib|app|bin|public|static|assets|docs?|tests?|scripts|templates|config|components|pages|utils|api|cmd|pkg|packages|examples?|workflows|etc|usr|var/);
const ADDRESSES_READER = /\b(your( own)?|create|creates|creating|named|called|save (it|this|the \w+) (as|to|in)|e\.g\.|such as|for example|generates?|will (have|create|write))\W+(\w+\W+){0,3}$/i;
const OWN_PROJECT = /\byour (own |new )?(project|app|application|code|repo|repository|crate|package|files)\b|\b(cargo|npm|pnpm|yarn|go mod) (new|init|create)\b|\bmkdir\b/i;
const PROMPT = /^[ \t]*[$❯] /m;
/** A path that matches one of ours may still be a file in the reader's project. */
function mayBeReadersFile(page, claim, { isInsider, isPartial, isAuxiliary }) {
    const segments = claim.path.split('/').filter((segment) => segment !== '' && segment !== '..');
    const isCommon = segments.every((segment) => COMMON_NAME.test(segment));
    const isSpecific = !isCommon && (segments.length > 1 || (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(claim.path)).length > 1);
    const lead = page.text.slice((0,_tense_js__WEBPACK_IMPORTED_MODULE_2__/* .sentenceAround */ .P9)(page, claim.passage, claim.start).start, claim.start);
    if (claim.passage.kind === 'code' && (isOutput(page, claim) || namesTheSample(page, claim)))
        return true;
    if (claim.place === 'sample')
        return !isSpecific || segments.length === 1 || (!isInsider && !/\/\/|#/.test(lead));
    if (claim.place === 'prose' &&
        !claim.path.includes('.') &&
        !page.slice(claim).endsWith('/') &&
        segments.length < 3)
        return !isInsider;
    // Alone on its line, a path is a program's output or an entry of a drawn tree, unless it can be run.
    const isRunnable = /^\.\/|^(scripts?|bin|tools|hack)\/|\.(sh|ps1|bat)$/.test(page.slice(claim));
    if (claim.passage.kind === 'code' && !/[\w$>#]/.test(lead) && !(isRunnable && claim.hasDirectory))
        return true;
    if (segments.length === 1 && isListedInFull(page, claim.path))
        return true;
    if (isAuxiliary && !claim.path.includes('.'))
        return true;
    const isSaidToBeTheirs = ADDRESSES_READER.test(lead.replace(/[`*]+$/, ''));
    if (isInsider)
        return isCommon && (isAuxiliary || (isSaidToBeTheirs && segments.length === 1));
    const isFrontPage = /^readme\./i.test(page.path);
    if (isCommon && segments.length === 1 && (!isFrontPage || TOOL_FILE.test(claim.path)))
        return true;
    if (isCommon)
        return isSaidToBeTheirs || isPartial || isTutorial(page, claim.start) || isListedInFull(page, claim.path);
    return isAuxiliary || (isSaidToBeTheirs && (segments.length === 1 || isPartial));
}
/** In a block that shows prompts, what is not typed at one was printed, perhaps by some other version. */
function isOutput(page, { passage, start }) {
    const above = page.text.slice(passage.start, start).replaceAll('\\\n', ' ');
    const line = above.slice(above.lastIndexOf('\n') + 1);
    return PROMPT.test(above) && !PROMPT.test(line) && !/^\s*[#>]/.test(line);
}
/** Tools that compile samples take a comment such as `// file: src/a.ts` to start a file of the sample's own. */
function namesTheSample(page, { start }) {
    return /^\s*(\/\/|#) *@?file(name)?: *$/.test(page.text.slice(page.text.lastIndexOf('\n', start) + 1, start));
}
/** The section walks the reader through a project of their own. */
function isTutorial(page, offset) {
    const [passage] = page.passagesAt([offset]);
    return OWN_PROJECT.test(page.text.slice(passage?.heading?.start ?? 0, passage?.end));
}
/** The page shows a sample under this name, for the reader to copy. */
function isListedInFull(page, name) {
    const title = `(?:^(?://|#|/\\*|<!--)\\s*(?:\\./)?|^\\s*(?:\`{3}|~{3}).*["=[:])${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(name)}\\W*$`;
    return page.outline.passages.some((passage) => passage.kind === 'code' &&
        new RegExp(title, 'm').test(`\`\`\`${passage.info ?? ''}\n${page.slice(passage)}`));
}


/***/ }),

/***/ 2541:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   An: () => (/* binding */ STRING),
/* harmony export */   YK: () => (/* binding */ COMMENT),
/* harmony export */   ZL: () => (/* binding */ isDataLanguage),
/* harmony export */   cX: () => (/* binding */ blockSample),
/* harmony export */   dK: () => (/* binding */ mask),
/* harmony export */   fx: () => (/* binding */ withoutComments),
/* harmony export */   uV: () => (/* binding */ sampleOf)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9593);


const COMMENT = '\u0001';
const STRING = '\u0002';
const HASH_COMMENTS = /^(|py\w*|ruby|rb|ya?ml|toml|ini|sh|bash|zsh|shell\w*|console|r|perl|elixir|make\w*|just\w*|docker\w*|hcl|terraform|env|dotenv|properties|php)$/;
const STRINGS = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|(?<!\w\w)'(?:[^'\\\n]|\\.)*'|`[^`]*`/.source;
const SLASH_COMMENTS = /(?<![:\w])\/\/.*|(?<![\w*/])\/\*[^]*?(?:\*\/|$)/.source;
const WITH_HASH = new RegExp(`${STRINGS}|${SLASH_COMMENTS}|(?<!\\S)#(?![[\\w]).*`, 'g');
const WITHOUT_HASH = new RegExp(`${STRINGS}|${SLASH_COMMENTS}`, 'g');
const samples = new WeakMap();
function blockSample(page, block) {
    return sampleOf(page, block, (0,_page_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .e)(block));
}
function sampleOf(page, span, language = '') {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(samples, span, () => {
        const text = page.slice(span);
        return {
            start: span.start,
            end: span.end,
            language,
            text,
            masked: mask(text, HASH_COMMENTS.test(language)),
        };
    });
}
function mask(code, hasHashComments) {
    return code.replace(hasHashComments ? WITH_HASH : WITHOUT_HASH, (match) => {
        if (!/^["'`]/.test(match))
            return match.replace(/[^\n]/g, COMMENT);
        return match.charAt(0) + match.slice(1, -1).replace(/[^\n]/g, STRING) + match.slice(-1);
    });
}
function withoutComments(code, hasHashComments) {
    return code.replace(hasHashComments ? WITH_HASH : WITHOUT_HASH, (match) => /^["'`]/.test(match) ? match : '');
}
function isDataLanguage(language) {
    return /^(ya?ml|toml|json\w*|ini|cfg|conf|properties|hcl|env|dotenv)$/.test(language);
}


/***/ }),

/***/ 6627:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ scopeOf)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);
/* harmony import */ var _sample_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2541);


/** Each has the groups `module` and, if it picks names from it, `names`; else perhaps `alias`. */
const IMPORTS = [
    /\bfrom (?<module>[\w.]+) import (?<names>\([^()]*\)|.+)/dg,
    /^[> \t]*import (?:static )?(?<module>[a-z][\w.]*?)(?:\.(?<names>[A-Z]\w*);| as (?<alias>\w+))?[ \t\r]*$/dgm,
    /\bimport\s+(?:type\s+)?(?:(?:\* as )?(?<alias>[\w$]+)\s*,?\s*)?(?<names>\{[^{}]*\})?\s*from\s*["'](?<module>[^"']+)/dg,
    /\b(?:const|let|var)\s+(?:(?<alias>[\w$]+)|(?<names>\{[^{}]*\}))\s*=\s*(?:require|await import)\(["'](?<module>[^"']+)["']\)(?![(.])/dg,
    /^[ \t]*use (?<module>\w+(?:(?:::|\\)\w+)*)(?:::|\\)(?<names>\w+|\{[^{}]*\});/dgm,
    /^[ \t]*(?:import )?(?:(?<alias>\w+) )?"(?<module>[\w.-]+(?:\/[\w.-]+)*)"[ \t\r]*$/dgm,
];
const DECLARATION = /\b(?:def|class|function\*?|func|fn|const|let|var|val|type|interface|struct|enum)\s+(?:mut\s+)?([\w$]+)|^[> \t]*([\w$]+)\s*:?=(?![=>])/gm;
const TYPED = /([\w$]+)(?:, *\w+)?\s*(?::?=|:)\s*(?:await\s+|new\s+|[&*])*(?:\w+(?:\.|::))*?([A-Za-z]\w*)(?:(?:\.|::)(?:new|default|builder|create|from\w*))?\s*[({<;=,)]/g;
const TYPED_LAST = /([A-Z]\w*)\(.*\) as (\w+)/g;
const scopes = new WeakMap();
function scopeOf(page) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(scopes, page, () => {
        const scope = { imports: [], declared: new Set(), types: new Map(), members: new Map() };
        const note = (map, key, value) => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(map, key, () => new Set()).add(value);
        for (const passage of page.outline.passages) {
            if (passage.kind !== 'code')
                continue;
            const { text, masked, language, start } = (0,_sample_js__WEBPACK_IMPORTED_MODULE_0__/* .blockSample */ .cX)(page, passage);
            if ((0,_sample_js__WEBPACK_IMPORTED_MODULE_0__/* .isDataLanguage */ .ZL)(language))
                continue;
            scope.imports.push(...importsIn(text, start));
            for (const [, keyworded, assigned] of masked.matchAll(DECLARATION))
                scope.declared.add(keyworded ?? assigned ?? '');
            for (const [, variable = '', type = ''] of masked.matchAll(TYPED))
                note(scope.types, variable.replace(/^\$/, ''), type.replace(/^New(?=[A-Z])/, ''));
            for (const [, type = '', variable = ''] of masked.matchAll(TYPED_LAST))
                note(scope.types, variable, type);
        }
        for (const [, receiver = '', member = ''] of page.text.matchAll(/(?<![\w$])([A-Za-z_]\w*)(?:\(\))?(?:\.|->)(?=([A-Za-z_]\w*))/g)) {
            note(scope.members, receiver, member);
        }
        return scope;
    });
}
function importsIn(code, start) {
    if (!/\b(import|require|use)\b/.test(code))
        return [];
    return IMPORTS.flatMap((pattern) => [...code.matchAll(pattern)]).flatMap(({ groups = {}, indices }) => {
        const { module = '', names = '', alias } = groups;
        const [from = 0, to = 0] = indices?.groups?.module ?? [];
        const source = { module, start: start + from, end: start + to };
        const picked = names.replace(/(#|\/\/).*|\btype /g, '').matchAll(/([\w$]+)(?:(?: as |: ?)([\w$]+))?/g);
        const imports = Array.from(picked, ([, name = '', local = name]) => ({
            ...source,
            name,
            local,
        }));
        const whole = alias ??
            (module.includes('/')
                ? module
                    .replace(/\/v\d+$/, '')
                    .split('/')
                    .at(-1)
                : module.split('.')[0]);
        return alias !== undefined || names === '' ? [...imports, { ...source, local: whole ?? '' }] : imports;
    });
}


/***/ }),

/***/ 8836:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ runsElsewhere)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(137);
/* harmony import */ var _doc_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7739);
/* harmony import */ var _tense_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9756);




const SCAFFOLDS = /\b(?:(?:npm|pnpm|yarn|bun|deno) (?:init|create)\b|(?:npx|dlx|bunx) \S*create-|npx \S+ (?:init|new|create)\b|degit )/;
const CLONES = /\bgit clone .*?([\w.-]+?)(?:\.git)?\/?(?:\s|`|$)(?<=\/\S+\s?)/g;
const THEIRS = /\byour (own |new )?(project|app|application|site|package\.json|makefile|justfile|taskfile)\b/i;
const WORKING_ON_IT = /contribut|from source|hacking|this (repo|project)|(run(ning)?|unit) (the )?tests|^\W*(local )?develop(ment|ing)\W*$/i;
const ANY_PROJECT_HAS = /^(build|dev|start|test|lint|serve|preview|deploy|install|clean|format|watch|all)$/;
/**
 * The command is for a project of the reader's, or someone else's, though a script of ours has that name.
 * `addresses` are the repository's own.
 */
function runsElsewhere(page, claim, manifest, addresses) {
    const { passage, name, start } = claim;
    const section = page.text.slice(passage.heading?.start ?? 0, start);
    const cloned = [...section.matchAll(CLONES)].at(-1)?.[1]?.toLowerCase();
    if (cloned !== undefined && addresses.length > 0)
        return !addresses.some((address) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(address) === cloned);
    if (SCAFFOLDS.test(section))
        return true;
    if ((0,_doc_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isForContributors */ .a3)(page.path))
        return false;
    if (page.headingsOver(passage).some((heading) => WORKING_ON_IT.test(page.slice(heading))))
        return false;
    const introduction = passage.kind === 'code' ? (0,_tense_js__WEBPACK_IMPORTED_MODULE_3__/* .leadIn */ .Ow)(page, passage) : (0,_tense_js__WEBPACK_IMPORTED_MODULE_3__/* .sentenceAround */ .P9)(page, passage, start);
    if (introduction && THEIRS.test(page.slice(introduction)))
        return true;
    if (SCAFFOLDS.test(page.text.slice(0, start)) || showsDefinition(page, claim))
        return true;
    const isFrontPage = /^(readme|install|build|setup|test)/i.test((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(page.path));
    const isBesideIt = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(page.path) === (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(manifest);
    return ANY_PROJECT_HAS.test(name) && !isFrontPage && !isBesideIt && !page.text.includes('git clone');
}
function showsDefinition(page, { name, tool }) {
    const written = (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(name);
    const patterns = {
        nox: `\\bdef ${written}\\(`,
        tox: `testenv:${written}\\]`,
        npm: `"${written}"\\s*:\\s*"|scripts\\.${written}=`,
        deno: `"${written}"\\s*:`,
    };
    const definition = new RegExp(patterns[tool] ?? `^ *@?${written}( [^:\\n]*)?:(?!\\S)`, 'm');
    return page.outline.passages.some((passage) => passage.kind === 'code' && definition.test(page.slice(passage)));
}


/***/ }),

/***/ 2247:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ scriptClaims)
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(816);
/* harmony import */ var _paths_claims_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1487);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3020);
/* harmony import */ var _tense_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9756);




const RUNNER = new RegExp(`\\b(${_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .RUNNER_NAMES */ .kx.join('|')}) `);
const COMMAND = /(?:\\\r?\n|\$\([^()\n]*\)|"[^"\n]*"|[^\n;&|()#]|(?<=\S)#)+|#.*/g;
const WORD = /(?:\$\([^()\n]*\)|"[^"\n]*"|[^\s\\]|\\(?=\S))+/g;
const PREAMBLE = /^(\S*[$>%❯]|\w+=.*|sudo|time|env|corepack|npx|uvx?|pipx|poetry|run|python3?|-m|xvfb-run)$/;
const IN_PROSE = /\b(?:npm|pnpm|yarn|bun) run [\w:-]*\w/g;
const HINT = /\bcd +([\w./-]+)|`([\w./-]+)`|(?<![\w/])([\w-]+\/[\w./-]*)/g;
const HINT_REACH = 1500;
function scriptClaims(page, passages) {
    const likely = passages.filter((passage) => RUNNER.test(page.slice(passage)));
    page.prepare(likely);
    return likely.flatMap((passage) => sessionsIn(page, passage).flatMap((session) => claimsIn(page, passage, session)));
}
/** The stretches of a passage that are typed into a shell. */
function sessionsIn(page, passage) {
    if (passage.kind === 'code')
        return (0,_paths_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .isShellBlock */ .u)(passage) ? [passage] : [];
    const { code, hidden } = page.inline(passage);
    const cells = passage.kind === 'row' ? (0,_tense_js__WEBPACK_IMPORTED_MODULE_2__/* .cellsOf */ .nc)(page, passage) : [];
    const plainCells = cells.filter((cell) => /^[a-z]+( [\w:-]+){1,2}$/.test(page.slice(cell)));
    const marked = [...code, ...plainCells];
    const prose = (0,_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)({ text: page.slice(passage), start: passage.start }, IN_PROSE).filter(({ start }) => !marked.some((span) => (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .gR)(span, start)));
    return [...marked, ...prose].filter(({ start }) => !hidden.some((span) => (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .gR)(span, start)));
}
function claimsIn(page, passage, session) {
    let moves = [];
    let hasCloned = false;
    return (0,_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)({ text: page.slice(session), start: session.start }, COMMAND).flatMap((command) => {
        const words = withoutPreamble((0,_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(command, WORD));
        const [program, operand = '~'] = words.map(({ text }) => text);
        if (program === 'cd' || program === 'pushd') {
            moves = [...moves, hasCloned ? operand.replace(/^(\.\/)?[^/]*\/?/, '/') : operand];
            hasCloned = false;
        }
        else
            hasCloned ||= /\b(git|gh repo) clone /.test(command.text);
        const invocation = (0,_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .invocationOf */ .QC)(words);
        if (!invocation)
            return [];
        const { scripts, directory, ...rest } = invocation;
        return scripts.map(({ text: name, start, end }) => ({
            ...rest,
            passage,
            name,
            start,
            end,
            moves: directory === undefined ? moves : [...moves, directory],
            hints: hintsAround(page, passage, start),
        }));
    });
}
function withoutPreamble(words) {
    return words.slice(Math.max(0, words.findIndex(({ text }) => !PREAMBLE.test(text))));
}
function hintsAround(page, passage, offset) {
    const start = Math.max(passage.heading?.start ?? 0, offset - HINT_REACH);
    const text = page.text.slice(start, passage.kind === 'code' ? offset : passage.end);
    return Array.from(text.matchAll(HINT), (match) => match[1] ?? match[2] ?? match[3] ?? '').reverse();
}


/***/ }),

/***/ 3020:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   QC: () => (/* binding */ invocationOf),
/* harmony export */   kx: () => (/* binding */ RUNNER_NAMES)
/* harmony export */ });
const PACKAGE_MANAGER = {
    tool: 'npm',
    valued: /^(?:(?<directory>-C|--(?:prefix|dir|cwd))|(?<workspace>-[wF]|--(?:workspace|filter)))$/,
    opaque: /^(--if-present|-g|--global)$/,
};
const MAKE = {
    tool: 'make',
    valued: /^(?:(?<directory>-C|--directory)|-[IoW])$/,
    opaque: /^(-f|--(make)?file)/,
};
const RUNNERS = new Map([
    ...['npm', 'pnpm', 'yarn', 'bun'].map((name) => [name, PACKAGE_MANAGER]),
    [
        'deno',
        { tool: 'deno', valued: /^(?<directory>--cwd)$/, opaque: /^(-[cfr]|--(config|filter|recursive|eval))$/ },
    ],
    ['make', MAKE],
    ['gmake', MAKE],
    [
        'just',
        {
            tool: 'just',
            valued: /^--(shell|color)$/,
            opaque: /^(-[fgl]|--(justfile|global|list|set|completions))/,
        },
    ],
    [
        'task',
        {
            tool: 'task',
            valued: /^(?:(?<directory>-d|--dir)|-o|--output)$/,
            opaque: /^(-[tg]|--(taskfile|global))/,
        },
    ],
    ['nox', { tool: 'nox', valued: /^(-[pkt]|--(python|keywords|tags))$/, opaque: /^(-f|--noxfile)$/ }],
    ['tox', { tool: 'tox', valued: /^-[mfx]$/, opaque: /^(-c|--conf)$/ }],
]);
const RUNNER_NAMES = [...RUNNERS.keys()];
const EVERY_PACKAGE = /^(-r|--recursive|-ws|--workspaces)$/;
const SELECTS_SESSIONS = /^(-[rR]?[se]|--sessions?|--env)$/;
const BUILT_IN = /^(add|audit|bin|cache|ci|config|create|dedupe|dlx|exec|i|import|info|init|install|link|list|login|ls|outdated|pack|patch|prune|publish|rebuild|remove|set|up|update|upgrade|version|why|workspaces|x)$/;
const ALSO_BUILT_IN = {
    pnpm: /^(deploy|env|fetch|setup|store)$/,
    bun: /^(build|test)$/,
};
const NAME = /^[\w@][\w:./@+-]*$/;
/** `make`, `just` and `task` are English words too. */
const ENGLISH = /^(a|an|the|sure|it|this|that|your?|to|of|is|and|for|in)$/;
function invocationOf([program, ...words]) {
    const runner = RUNNERS.get(program?.text ?? '');
    if (!program || !runner)
        return undefined;
    const invocation = { runner: program.text, tool: runner.tool, scripts: [] };
    const operands = [];
    let selecting = false;
    for (let word; (word = words.shift()) && word.text !== '--';) {
        const [option = '', attached] = word.text.split('=');
        if (runner.opaque.test(option))
            return undefined;
        const valued = runner.valued.exec(option);
        if (!option.startsWith('-')) {
            if (selecting || !/^[nt]ox$/.test(runner.tool))
                operands.push(word);
            // Only npm reads options that follow the name of the script.
            const isLast = runner.tool === 'npm' && program.text !== 'npm' && scriptOf(invocation, operands);
            if (isLast)
                break;
        }
        else if (program.text === 'pnpm' && /^(-w|--workspace-root)$/.test(option))
            invocation.directory = '/';
        else if (valued) {
            const value = (attached ?? words.shift()?.text)?.replace(/["']/g, '');
            if (valued.groups?.directory)
                invocation.directory = value;
            if (valued.groups?.workspace)
                invocation.workspace = value;
        }
        else if (runner.tool === 'npm' && EVERY_PACKAGE.test(option))
            invocation.workspace ??= '*';
        if (option.startsWith('-'))
            selecting = SELECTS_SESSIONS.test(option);
    }
    const found = { ...invocation, ...scriptsOf(invocation, operands) };
    return { ...found, scripts: found.scripts.filter(({ text }) => NAME.test(text)) };
}
function scriptsOf(invocation, operands) {
    const [first, second] = operands;
    switch (invocation.tool) {
        case 'npm':
            return scriptOf(invocation, operands);
        case 'deno':
            return { scripts: first?.text === 'task' && second ? [second] : [] };
        case 'nox':
            return { scripts: operands.flatMap((word) => partsOf(word, /(?<=^["']?)[\w-]+?(?=-\d|[("']|$)/g)) };
        case 'tox':
            // Any `py` environment runs, listed or not.
            return {
                scripts: (first ? partsOf(first, /[^,"']+/g) : []).filter(({ text }) => !/^(py(py)?|\d)[\d.]*$/.test(text)),
            };
        default: {
            if (operands.some(({ text }) => ENGLISH.test(text)))
                return undefined;
            const targets = operands.filter(({ text }) => !text.includes('='));
            // What follows a recipe is its arguments.
            return { scripts: invocation.tool === 'just' ? targets.slice(0, 1) : targets };
        }
    }
}
function scriptOf({ runner }, operands) {
    const workspace = runner === 'yarn' && operands[0]?.text === 'workspace' ? { workspace: operands[1]?.text } : undefined;
    const [first, second] = operands.slice(workspace ? 2 : 0);
    if (!first)
        return undefined;
    if (/^run(-script)?$/.test(first.text))
        return second && { ...workspace, scripts: [second] };
    const isScript = runner === 'npm'
        ? /^(test|start|stop)$/.test(first.text)
        : !BUILT_IN.test(first.text) && !ALSO_BUILT_IN[runner]?.test(first.text);
    return { ...workspace, scripts: isScript ? [first] : [], isShorthand: true };
}
/** The matches of a global pattern in a word or a line. */
function partsOf({ text, start }, pattern) {
    return Array.from(text.matchAll(pattern), ({ 0: part, index }) => ({
        text: part,
        start: start + index,
        end: start + index + part.length,
    }));
}


/***/ }),

/***/ 2415:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _j: () => (/* binding */ indentOf),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   oZ: () => (/* binding */ filledLines),
/* harmony export */   u1: () => (/* binding */ NOT_LITERAL)
/* harmony export */ });
/** A template's tags, a shell or REPL prompt, an included file, or the marks of a diff. */
const NOT_LITERAL = /\{%|<%|^[ \t]*(\{\{|\{!|--8<--|[$>] |>>>|\+[ \t]|@@|<<<)|\[!code /m;
/** The line around an offset. */
function lineAt(text, offset) {
    const start = text.slice(0, offset).lastIndexOf('\n') + 1;
    const end = text.indexOf('\n', offset);
    return text.slice(start, end < 0 ? undefined : end).trimEnd();
}
function indentOf(line) {
    return line.search(/\S|$/);
}
/** The lines that are not blank. */
function filledLines(text) {
    return text.match(/^.*\S.*$/gm) ?? [];
}


/***/ }),

/***/ 9756:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HY: () => (/* binding */ columnTitle),
/* harmony export */   Ow: () => (/* binding */ leadIn),
/* harmony export */   P9: () => (/* binding */ sentenceAround),
/* harmony export */   nc: () => (/* binding */ cellsOf),
/* harmony export */   t5: () => (/* binding */ speaksOfPast)
/* harmony export */ });
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9593);

const PAST_STATEMENT = new RegExp([
    /(was|were|ha(s|ve|d) (now |since )?been|got|is now|are now) (\w+ly )?(removed|renamed|replaced|dropped|deleted|moved|retired|superseded|merged|split|called|named|known as)/,
    /(renamed|moved|migrat(e|ed|ing)|upgrad(e|ed|ing)|switched|changed|coming) from/,
    /(removed|dropped|deleted|retired) (in|since|as of) (v|version |release )?\d/,
    /(we|it|this|release|version \S+|v\d\S*) (removed|renamed|dropped|deleted|replaced)/,
    /renamed (to|in|as)|(replaced|superseded) by|replaces|supersedes|in place of the/,
    /formerly|previously|originally|historically|no longer|not? any ?more|(?<!(is|are|be|been|being|and|,|-|:) )used to (be|live|have|take|return|accept)/,
    /the (old|former|previous|removed|obsolete)|old name|(older|earlier|previous|prior) (versions?|releases?)/,
    /(before|prior to|until|up to) (v|version |release )\d|(before|prior to|until) \d+\.\d/,
    /(does not|doesn't|do not|don't) exist|there is no|is gone|are gone/,
]
    .map(({ source }) => `\\b(?:${source})`)
    .join('|') + /|\((removed|was|old)\b|\bremoved[:)]|[*_]removed[*_]/.source, 'i');
const PAST_HEADING = /\b(migrat(e|ing) (from|to)|migration( guide| from| notes|$)|upgrad(e|ing) (from|to|guide|notes)|upgrading$|breaking changes?|change ?log|release notes|(version|revision) history|what's new|removed|renamed|changes (in|from|since))|^\W*(before|old|history)\W*$|^\W*v?\d+\.\d+\.\d+\b/i;
const PAGE_IS_PAST = /\bthis (page|document|guide|rule|feature|api|module|package) (was|has been|is) (now )?(removed|archived|superseded|obsolete|kept for)|^status: *["']?(superseded|archived|rejected)/im;
const BEFORE_LABEL = /^\W*(before|old|previously|was|instead of)\b[^.\n]{0,40}$|^\W*v?\d+(\.[\dx]+)*( and (earlier|below))?\W*$/i;
const OLD_COLUMN = /^\W*(old|before|previous(ly)?|former(ly)?|was|removed|legacy|v\d)\b/i;
/** What follows is named as the thing not to use. */
const CONTRAST = /\b(instead of|rather than|unlike|as opposed to|equivalent (of|to))\s+(the |using )?[`*]*[\w.]*$/i;
const SENTENCE_END = /[.!?](?=\s+[\p{Lu}`*[(])/gu;
/** The sentence around an offset. In code and in tables, the line. */
function sentenceAround(page, passage, offset) {
    if (passage.kind === 'code')
        return page.lines.span(page.lines.position(offset).line);
    if (passage.kind === 'row')
        return passage;
    let { start } = passage;
    for (const { index } of page.slice(passage).matchAll(SENTENCE_END)) {
        const end = passage.start + index + 1;
        if (end > offset)
            return { start, end };
        start = end;
    }
    return { start, end: passage.end };
}
/** The text at this offset is spoken of as past, so it claims nothing about today's code. */
function speaksOfPast(page, passage, offset) {
    if (PAGE_IS_PAST.test(page.text.slice(0, 1000)))
        return true;
    const headings = page.headingsOver(passage);
    if (passage.kind === 'heading')
        headings.push(passage);
    if (headings.some((heading) => PAST_HEADING.test(page.slice(heading))))
        return true;
    const sentence = page.slice(sentenceAround(page, passage, offset));
    if (PAST_STATEMENT.test(sentence.replace(/\s+/g, ' ')))
        return true;
    if (CONTRAST.test(page.text.slice(Math.max(passage.start, offset - 60), offset)))
        return true;
    if (passage.kind === 'row')
        return OLD_COLUMN.test(columnTitle(page, passage, offset));
    if (passage.kind === 'code')
        return isBeforeHalf(page, passage, offset, sentence);
    return passage.kind === 'item' && isPastLeadIn(page, leadIn(page, passage));
}
/** The cells of a table row, without the pipes and the space around them. */
function cellsOf(page, row) {
    const source = page.slice(row);
    const cells = Array.from(source.matchAll(/(?<=^|(?<!\\)\|)(?:\\\||[^|])*/g), ({ 0: cell, index }) => {
        const start = row.start + index + cell.length - cell.trimStart().length;
        return { start, end: start + cell.trim().length };
    });
    return cells.slice(source.trimStart().startsWith('|') ? 1 : 0, /(?<!\\)\|$/.test(source) ? -1 : undefined);
}
/** The header of the table column that holds an offset. */
function columnTitle(page, row, offset) {
    const column = cellsOf(page, row).findIndex(({ end }) => offset < end);
    const title = row.parent && cellsOf(page, row.parent)[column];
    return title ? page.slice(title) : '';
}
/** The paragraph or heading that introduces a code block, a list or a table. */
function leadIn(page, passage) {
    const { passages } = page.outline;
    let index = passage.index - 1;
    if (passage.kind !== 'code')
        while (passages[index]?.kind === passage.kind || passages[index]?.parent)
            index--;
    return passages[index]?.kind === 'code' ? undefined : passages[index];
}
function isPastLeadIn(page, passage) {
    if (passage?.kind !== 'paragraph')
        return false;
    const last = page.slice(sentenceAround(page, passage, passage.end - 1)).replace(/\s+/g, ' ');
    return (BEFORE_LABEL.test(last) ||
        (/:\W*$/.test(last) && PAST_STATEMENT.test(last) && !/\b(now|instead)\b/.test(last)));
}
function isBeforeHalf(page, block, offset, line) {
    if ((0,_page_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .e)(block).startsWith('diff') && /^\s*-/.test(line))
        return true;
    if (/\b(before|old)\b/i.test(block.info ?? '') || /\[!code --\]/.test(line))
        return true;
    const end = page.lines.span(page.lines.position(offset).line).end;
    const labels = page.text
        .slice(block.start, end)
        .match(/(?:\/\/|#|\/\*)\W*(before|old|after|new|now)\b[^\n]{0,30}$/gim);
    const label = labels?.at(-1);
    return label ? /^\W*(before|old)/i.test(label) : isPastLeadIn(page, leadIn(page, block));
}


/***/ }),

/***/ 8906:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ valueClaimAt)
/* harmony export */ });
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(816);
/* harmony import */ var _listings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5294);
/* harmony import */ var _mentions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9777);
/* harmony import */ var _tense_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9756);




const DEFAULT_BEFORE = /\bdefault(?:s|ing|ed)?\b(?:[^.;,()\d]{0,60}?(?:\b(?:is|to|of|are|be|uses?|using|at)\b|[:=])|[\s*_`,]*(?:value)?)[\s*_`'"(:=[]*(?:an? |the |about |<code>)?[\s*_`'"]*$/i;
const DEFAULT_AFTER = /^[*_`'"]*\s*(?:[\w-]+\s){0,3}(?:[([]\s*(?:the )?[*_]*default[*_]*\s*[)\],]|by default|is the default)/i;
const BY_DEFAULT = /\bby default\b[^.;]{0,80}$/i;
const ASSIGNED = /([\w$-]+)["']?\??(?:\s*:\s*[\w[\]|. ]+?(?=\s*=))?\s*[:=]\s*["']?$/;
/** What the doc says of the value at this span; undefined where a reader does not see it. */
function valueClaimAt(page, passage, span) {
    if (page.inline(passage).hidden.some((hidden) => (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .gR)(hidden, span.start)))
        return undefined;
    const value = new _mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .Mention */ .PX(page, passage, span.start, page.slice(span));
    const sentence = (0,_tense_js__WEBPACK_IMPORTED_MODULE_2__/* .sentenceAround */ .P9)(page, passage, span.start);
    const before = page.text.slice(sentence.start, span.start).replace(/\s+/g, ' ');
    const after = page.text.slice(span.end, sentence.end).replace(/\s+/g, ' ');
    const claim = { ...span, passage, sentence: page.slice(sentence), topics: value.topics };
    const assigned = value.sample && !/default\W*$/i.test(value.before) ? ASSIGNED.exec(value.before) : null;
    if (assigned?.[1]) {
        const key = new _mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .Mention */ .PX(page, passage, span.start - assigned[0].length, assigned[1]);
        const isListed = key.isInSignature ||
            /\b(const|final|static|define)\s+(\w+\s+)?$/.test(key.before) ||
            (passage.kind === 'code'
                ? showsDefaults(page, passage, claim.sentence)
                : DEFAULT_BEFORE.test(before.slice(0, -assigned[0].length)) || DEFAULT_AFTER.test(after));
        return { ...claim, form: isListed ? 'listed' : 'sample', subjects: [key.name], key };
    }
    const inDefaultColumn = passage.kind === 'row' &&
        /default|^\W*value\W*$/i.test((0,_tense_js__WEBPACK_IMPORTED_MODULE_2__/* .columnTitle */ .HY)(page, passage, span.start)) &&
        fillsCell(page, passage, span);
    const isDefault = inDefaultColumn ||
        DEFAULT_BEFORE.test(before) ||
        DEFAULT_AFTER.test(after) ||
        (BY_DEFAULT.test(before) &&
            !/\b(but|unless|if|set|pass|change)\b/.test(BY_DEFAULT.exec(before)?.[0] ?? ''));
    return {
        ...claim,
        form: isDefault ? 'default' : 'stated',
        subjects: subjectsOf(page, passage, span, sentence),
    };
}
function fillsCell(page, row, span) {
    const cell = (0,_tense_js__WEBPACK_IMPORTED_MODULE_2__/* .cellsOf */ .nc)(page, row).find((candidate) => (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .gR)(candidate, span.start));
    return cell !== undefined && !/\w/.test(page.text.slice(cell.start, span.start).replace(/<\w+>/g, ''));
}
/** The block is introduced as the defaults, or the line says so itself. */
function showsDefaults(page, block, line) {
    const intro = (0,_tense_js__WEBPACK_IMPORTED_MODULE_2__/* .leadIn */ .Ow)(page, block);
    const lastSentence = intro && page.slice((0,_tense_js__WEBPACK_IMPORTED_MODULE_2__/* .sentenceAround */ .P9)(page, intro, intro.end - 1));
    const isOverride = /overrid|overwrit|instead|chang|custom|disabl|\bto (set|use|make)\b|example/i;
    const titles = [
        lastSentence,
        block.heading && page.slice(block.heading),
        /^\s*(?:#|\/\/).*/.exec(page.slice(block))?.[0],
    ];
    return (/(#|\/\/)\W*(the )?default\W*$/i.test(line) ||
        titles.some((title) => title &&
            /\bdefaults?\b/i.test(title) &&
            !/by default/i.test(title) &&
            !isOverride.test(title) &&
            !isOverride.test(lastSentence ?? '')));
}
/** The nearest names: of its entry, else in its sentence, else of the entry or heading that it is under. */
function subjectsOf(page, passage, value, sentence) {
    const leading = (span) => (0,_listings_js__WEBPACK_IMPORTED_MODULE_0__/* .namesLeading */ .dp)(page, span).flatMap(({ name, start }) => start === value.start || (/^default/i.test(name) && !/^default./i.test(name.replace(/s$/, '')))
        ? []
        : [name]);
    if (passage.kind === 'code') {
        // Help output wraps a description over several lines, and a comment stands above its setting.
        const { line } = page.lines.position(value.start);
        const isComment = /^\s*(#|\/\/|\/?\*)/.test(page.lines.line(line));
        const nearby = [0, 1, 2, 3]
            .map((distance) => page.lines.span(isComment ? line + distance : line - distance))
            .filter((span) => (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .gR)(passage, span.start));
        const flagLine = nearby.find((span) => /^\s*-/.test(page.slice(span)));
        return ((flagLine && !isComment ? [flagLine] : nearby)
            .filter((span) => !isComment || !/^\s*(#|\/\/|\/?\*)/.test(page.slice(span)))
            .map(leading)
            .find((names) => names.length > 0) ?? []);
    }
    const spans = page.inline(passage).code.filter((span) => !(0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .gR)(span, value.start));
    const namesIn = (candidates) => candidates.flatMap((span) => page
        .slice(span)
        .match(/^[\w$./, -]+(?=$|[(= ])/)?.[0]
        .match(/[\w$-]+(?![\w$.-])/g) ?? []);
    const inSentence = spans.filter((span) => (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .gR)(sentence, span.start));
    const nearest = inSentence.findLast(({ start }) => start < value.start) ?? inSentence[0];
    const own = passage.kind === 'row' ? (0,_tense_js__WEBPACK_IMPORTED_MODULE_2__/* .cellsOf */ .nc)(page, passage).slice(0, 3).flatMap(leading) : leading(passage);
    if (passage.kind === 'row' ||
        (own.length > 0 && passage.kind === 'item' && !/^(type|note|value)s?$/i.test(own.join())))
        return own;
    const above = [passage.parent, previousEntry(page, passage), passage.heading]
        .flatMap((entry) => (entry ? [leading(entry)] : []))
        .find((names) => names.length > 0) ?? [];
    const named = namesIn(nearest ? [nearest] : spans.filter(({ start }) => start < value.start).slice(-1));
    return nearest &&
        nearest.start < value.start &&
        /^[A-Za-z_-]/.test(page.slice(nearest)) &&
        !/^(true|false|null|none)$/i.test(page.slice(nearest))
        ? named
        : [...named, ...own, ...above];
}
/** A paragraph that is only a name, with this passage as its description. */
function previousEntry(page, passage) {
    const previous = page.outline.passages[passage.index - 1];
    return previous?.kind === 'paragraph' && /^[*_]*`[^`]+`[*_:]*$/.test(page.slice(previous))
        ? previous
        : undefined;
}


/***/ }),

/***/ 1913:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ol: () => (/* binding */ listsRequirements),
/* harmony export */   Pu: () => (/* binding */ isAboutSetup),
/* harmony export */   Zq: () => (/* binding */ addressesContributors)
/* harmony export */ });
/* harmony import */ var _doc_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7739);
/* harmony import */ var _tense_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9756);


const REQUIREMENTS = /requirement|pre-?requisite|dependenc|compatib|supported|\bsupport\W*$|msrv|minimum|\bstack\b|technolog|built with|toolchain|tooling|environment|you('ll| will)? need|\brequires?\b|(have|following).*installed|before you (begin|start)/i;
const SETUP = /install|set(ting)? ?up|getting.started|quick.?start|from source|^\W*build(ing)?\b|develop/i;
const WORKING_ON_IT = /contribut|develop|from source|\bbuild(ing)?\b|\bstack\b|built with|locally/i;
/** The text that introduces a passage: its heading, and what leads in to its list or table. */
function introductions(page, passage) {
    const lead = passage.kind === 'paragraph' || passage.kind === 'heading' ? undefined : (0,_tense_js__WEBPACK_IMPORTED_MODULE_1__/* .leadIn */ .Ow)(page, passage);
    return [passage.heading, passage.parent, lead].flatMap((other) => (other ? [page.slice(other)] : []));
}
/** The passage is part of a list of what the project needs or is made of. */
function listsRequirements(page, passage) {
    return introductions(page, passage).some((text) => REQUIREMENTS.test(text));
}
/** The passage introduces the project or tells how to set it up, so it is not about one feature. */
function isAboutSetup(page, passage) {
    const { heading } = passage;
    const isOpening = (heading?.depth ?? 1) === 1 && /(^|\/)readme[^/]*$|^[^/]*\/?index\./i.test(page.path);
    return isOpening || SETUP.test(page.path) || introductions(page, passage).some((text) => SETUP.test(text));
}
/** The passage is for people who work on the repository, so the tools that it pins are theirs too. */
function addressesContributors(page, passage) {
    return ((0,_doc_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isForContributors */ .a3)(page.path) ||
        page.headingsOver(passage).some((heading) => WORKING_ON_IT.test(page.slice(heading))));
}


/***/ }),

/***/ 8492:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MT: () => (/* binding */ VERSION_MANAGERS),
/* harmony export */   r6: () => (/* binding */ subjectPattern),
/* harmony export */   rd: () => (/* binding */ searchTermsOf)
/* harmony export */ });
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);

/** The other names that docs give to what manifests call by the key. */
const SPELLINGS = new Map([
    ['node', ['node.js', 'nodejs', 'node js']],
    ['python', ['cpython']],
    ['go', ['golang']],
    ['rust', ['rustc', 'msrv', 'rust-version', 'cargo']],
    ['java', ['jdk', 'openjdk', 'jre', 'jvm']],
    ['dotnet', ['.net core', '.net']],
    ['kubernetes', ['k8s']],
    ['next', ['next.js']],
    ['vue', ['vue.js']],
    ['vscode', ['vs code', 'visual studio code']],
    ['tailwindcss', ['tailwind css', 'tailwind']],
    ['@angular/core', ['angular']],
    ['laravel/framework', ['laravel']],
    ['react-native', ['react native']],
]);
const VERSION_MANAGERS = new Map([
    ['node', ['nvm', 'fnm']],
    ['python', ['pyenv']],
    ['ruby', ['rbenv', 'rvm']],
]);
function spellingsOf(name) {
    return [...(SPELLINGS.get(name) ?? []), name];
}
/** What to search the docs for. A number may be joined to the name, as in `go1.21` and `python3.9`. */
function searchTermsOf(name) {
    return [...spellingsOf(name), `${name}1`, `${name}3`, ...(VERSION_MANAGERS.get(name) ?? [])];
}
/** Matches any spelling of a name, but not a numbered variable such as `node1`. */
function subjectPattern(name) {
    return `(?<![\\w@./-])(?:${spellingsOf(name).map(_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt).join('|')})(?![a-z_/-]|\\d+(?![\\d.]))`;
}


/***/ }),

/***/ 4368:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  changeContext: () => (/* binding */ changeContext),
  judgeChange: () => (/* binding */ judgeChange)
});

// EXTERNAL MODULE: ./src/checks/claim-checks.ts + 9 modules
var claim_checks = __webpack_require__(8803);
// EXTERNAL MODULE: ./src/checks/content/index.ts + 18 modules
var content = __webpack_require__(8450);
// EXTERNAL MODULE: ./src/docs/mentions.ts + 1 modules
var mentions = __webpack_require__(9777);
// EXTERNAL MODULE: ./src/text/lines.ts
var text_lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/docs/tense.ts
var tense = __webpack_require__(9756);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/names.ts
var names = __webpack_require__(9431);
// EXTERNAL MODULE: ./src/checks/drafts.ts
var checks_drafts = __webpack_require__(5485);
// EXTERNAL MODULE: ./src/checks/new-text.ts
var new_text = __webpack_require__(7535);
// EXTERNAL MODULE: ./src/checks/removals/anywhere.ts
var anywhere = __webpack_require__(1114);
;// CONCATENATED MODULE: ./src/checks/dependency.ts








/** The sentence says that the project is built with something, and not that the reader may use it too. */
const RELIES = /\b(uses|using|used|built (on|with|upon)|based on|depends?|dependenc\w+|requires?d?|powered|backed|relies|wraps?|wrapper|under the hood|internally|passed (on |directly )?to|installed|bundled?s?|standard|underlying|exposes|we\b.{0,20}\buse)\b/i;
const ADVISES = /\b(you|your|recommend\w*|alternativ\w+|such as|like|e\.g\.|for example|instead|compared?|than)\b/i;
/** A doc still says that the project is built with a package that it no longer depends on. */
async function checkDependencies(context) {
    const { facts, code, docs, change } = context;
    const isDependency = ({ kind, owner }) => kind === 'version' && owner[0] === 'dependency';
    const dropped = (0,collections/* uniqueBy */.pD)(facts.removed.filter(isDependency), ({ name }) => name);
    const drafts = [];
    for (const { page, passages } of await docs.mentioning(dropped.map(({ name }) => name))) {
        for (const fact of dropped) {
            for (const mention of passages
                .flatMap((passage) => (0,mentions/* mentionsOf */.jO)(page, passage, fact.name))
                .filter(saysItIsUsed)) {
                context.ledger.count(true);
                if (await code.find([fact.name], (other) => isDependency(other) && other.name === fact.name))
                    break;
                if (await (0,new_text/* isNewLine */.z)(page, mention.start, context))
                    continue;
                const evidence = [await (0,checks_drafts/* declarationOf */.MI)(fact, change.base)];
                const message = `\`${fact.name}\` is no longer a dependency`;
                drafts.push({
                    check: 'dependency',
                    severity: 'low',
                    message,
                    doc: (0,checks_drafts/* locate */.x5)(page, mention),
                    evidence,
                    fix: null,
                });
            }
        }
    }
    return drafts;
}
function saysItIsUsed(mention) {
    const { page, passage, start, name, place } = mention;
    const isLinked = page.inline(passage).links.some(({ label }) => (0,text_lines/* contains */.gR)(label, start));
    const isNamed = place === 'span'
        ? mention.before === '' && mention.after === ''
        : place === 'prose' && (isLinked || (0,names/* isDistinctive */.jh)(name));
    if (!isNamed || (0,anywhere/* isInPath */.nJ)(mention) || (0,tense/* speaksOfPast */.t5)(page, passage, start))
        return false;
    const sentence = page.slice((0,tense/* sentenceAround */.P9)(page, passage, start));
    const isListedAsOne = mention.label !== undefined &&
        mention.topics.slice(0, 2).some((topic) => /dependenc|requirements|built with/i.test(topic));
    return (isListedAsOne ||
        (RELIES.test(sentence) && !ADVISES.test(page.text.slice(Math.max(passage.start, start - 40), start))));
}

// EXTERNAL MODULE: ./src/checks/layout/index.ts + 22 modules
var layout = __webpack_require__(481);
// EXTERNAL MODULE: ./src/config/globs.ts
var globs = __webpack_require__(6053);
// EXTERNAL MODULE: ./src/config/written-patterns.ts
var written_patterns = __webpack_require__(4401);
// EXTERNAL MODULE: ./src/docs/areas.ts
var areas = __webpack_require__(6849);
// EXTERNAL MODULE: ./src/checks/areas/changed-files.ts
var changed_files = __webpack_require__(1934);
;// CONCATENATED MODULE: ./src/checks/mapping-file.ts






const MAX_MOVES_SHOWN = 5;
/** Finds the patterns of the config that matched files before the change and match none after it. */
async function checkMappingFile({ change, config, docs, ledger }) {
    const gone = change.files.filter(({ status }) => status === 'deleted' || status === 'renamed');
    if (gone.length === 0)
        return [];
    const drafts = [];
    // The head's text, and not the parsed config, so that a second look sees a fix.
    for (const page of await docs.pages([config.file, config.rulesFile].filter((file) => file !== null))) {
        const style = (0,written_patterns/* isYaml */.uj)(page.path) ? 'fnmatch' : config.glob_style;
        const patterns = (0,written_patterns/* writtenPatterns */.$Y)(page.path, page.text);
        for (const written of patterns) {
            const lost = lostBy(written, patterns, gone, change, style);
            if (lost.length === 0)
                continue;
            ledger.count(true);
            drafts.push(await draftFor(page, written, lost, change));
        }
    }
    return drafts;
}
/** The files that a pattern lost, if it lost them all and that matters. */
function lostBy({ pattern, key, list }, all, gone, change, style) {
    const glob = pattern.replace(/^!/, '');
    // These describe a kind of file, wherever one may come to be. They name no place that could move.
    if ((0,areas/* fixedStart */.Do)(glob) === '')
        return [];
    const matches = (0,globs/* matcher */.jN)([glob], style);
    const lost = gone.filter(({ oldPath }) => matches(oldPath));
    if (lost.length === 0 || (0,areas/* filesMatching */.NP)(change.head.files, [glob], style).length > 0)
        return [];
    const moved = lost.filter(({ status }) => status === 'renamed');
    if (moved.length === 0)
        return written_patterns/* SELECTING_KEYS */.w$.includes(key) && !(0,globs/* isNegated */.bX)(pattern) ? lost : [];
    const siblings = all.filter((other) => other.list === list && (0,globs/* isNegated */.bX)(other.pattern) === (0,globs/* isNegated */.bX)(pattern));
    const isCovered = (0,globs/* matcher */.jN)(siblings.map((other) => other.pattern.replace(/^!/, '')), style);
    return moved.every(({ path }) => isCovered(path)) ? [] : lost;
}
async function draftFor(page, written, lost, change) {
    const { pattern, key } = written;
    const start = (0,areas/* fixedStart */.Do)(pattern.replace(/^!/, ''));
    const fate = change.head.files.find(start) === undefined ? (0,checks_drafts/* fateOf */._L)(change, start) : undefined;
    const moved = lost.filter(({ status }) => status === 'renamed');
    const text = page.slice(written);
    const rewritten = fate?.path === undefined
        ? (0,collections/* only */.j6)(moved)?.path.replace(/^/, (0,globs/* isNegated */.bX)(pattern) ? '!' : '')
        : (text.includes(start) ? text : pattern).replace(start, () => fate.path ?? '');
    // Such a name would need escaping, both as a glob and as a string.
    const isPlain = !/["'\\*?{}\n]/.test(fate?.path ?? (0,collections/* only */.j6)(moved)?.path ?? '') && !pattern.includes('\\');
    const cause = fate && (fate.path !== undefined || moved.length === 0) ? `${fate.summary}, so ` : '';
    return {
        check: 'mapping',
        severity: moved.length > 0 ? 'high' : 'medium',
        message: `${cause}\`${pattern}\` in \`${key}\` no longer matches any file`,
        doc: (0,checks_drafts/* locate */.x5)(page, written),
        evidence: await (0,changed_files/* describeChanges */.DT)(change, lost.slice(0, MAX_MOVES_SHOWN)),
        fix: isPlain
            ? (0,checks_drafts/* replace */.HC)(page, written, rewritten, (fate?.isCertain ?? false) && keepsAll(rewritten, moved))
            : null,
    };
}
/** The new pattern matches every file that moved. */
function keepsAll(pattern, moved) {
    const matches = (0,globs/* matcher */.jN)([pattern?.replace(/^!/, '') ?? ''], 'fnmatch');
    return moved.every(({ path }) => matches(path));
}

// EXTERNAL MODULE: ./src/checks/mapping.ts + 1 modules
var mapping = __webpack_require__(640);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/checks/areas/expected-docs.ts
var expected_docs = __webpack_require__(8272);
// EXTERNAL MODULE: ./src/text/hunks.ts
var text_hunks = __webpack_require__(7914);
// EXTERNAL MODULE: ./src/code/file-roles.ts
var file_roles = __webpack_require__(2563);
// EXTERNAL MODULE: ./src/git/file-tree.ts
var file_tree = __webpack_require__(4525);
// EXTERNAL MODULE: ./src/config/python-regex.ts
var python_regex = __webpack_require__(6876);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/text/time-limit.ts
var time_limit = __webpack_require__(2048);
;// CONCATENATED MODULE: ./src/checks/rules/scan.ts





/** Each rule's patterns. One that ran away is taken out, or it would cost the time limit on every file. */
const compiled = new WeakMap();
/** The matches of a rule's patterns in the wanted lines of a file. */
function scan(rule, path, lines, ledger, isWanted = () => true) {
    const patterns = (0,collections/* cached */.PO)(compiled, rule, () => new Map(rule.content_patterns.map((pattern) => [pattern, (0,python_regex/* compilePattern */.E)(pattern)])));
    let running = '';
    try {
        return (0,time_limit/* withinTimeLimit */.A)('it', () => [...patterns].flatMap(([pattern, expression]) => {
            running = pattern;
            return lines.flatMap((_, index) => matchesAt(expression, lines, index + 1, isWanted));
        })).sort((a, b) => a.line - b.line);
    }
    catch (error) {
        if (!(error instanceof errors/* UnreadableError */.Gy) || !patterns.delete(running))
            throw error;
        ledger.gap(path, `the pattern ${(0,strings/* shorten */.ml)(running, 80)} of the rule "${rule.id}" was stopped and not tried again: ${error.message}`);
        return scan(rule, path, lines, ledger, isWanted);
    }
}
function matchesAt(expression, lines, line, isWanted) {
    const source = lines[line - 1] ?? '';
    // Formatters move a long call's first argument, which is often the name, to the next line.
    const isOpen = source.endsWith('(');
    if (!isWanted(line) && !(isOpen && isWanted(line + 1)))
        return [];
    const whole = isOpen ? source + (lines[line] ?? '').trim() : source;
    const alone = [...source.matchAll(expression)];
    const joined = isOpen && alone.length === 0 ? [...whole.matchAll(expression)] : [];
    const found = [...(isWanted(line) ? alone : []), ...joined.filter((match) => match.index < source.length)];
    return found.map(({ 0: text, index, groups = {} }) => ({
        line,
        source: alone.length > 0 ? source : whole,
        text,
        rest: whole.slice(index),
        groups: Object.fromEntries(Object.entries(groups).filter(([, value]) => value)),
    }));
}

;// CONCATENATED MODULE: ./src/checks/rules/hits.ts








const MAX_FILES_SEARCHED = 500;
/** Gives the placeholders of a path that the rule watches. */
function watcher(rule, { isIgnored, config }) {
    const capture = (0,globs/* capturer */.TL)(rule.file_patterns, rule.globStyle);
    const isLeftOut = (0,globs/* matcher */.jN)(rule.ignore, 'fnmatch');
    return (path) => {
        const values = capture(path);
        if (!values || isIgnored(path) || isLeftOut(path))
            return undefined;
        // A rule's own text would match its patterns.
        if (path === config.file || path === config.rulesFile)
            return undefined;
        if (rule.isPreset && (0,file_roles/* roleOfPath */.Xi)(path) !== 'source')
            return undefined;
        return { path, dir: (0,paths/* directoryOf */.jt)(path), file: (0,paths/* stemOf */.Vc)(path), ...values };
    };
}
async function hitsOf(rule, context) {
    const { change } = context;
    const watch = watcher(rule, context);
    const files = change.files.flatMap((file) => {
        const values = watch(file.path) ?? watch(file.oldPath);
        return values && (!rule.new_file_only || file.status === 'added') ? [{ file, values }] : [];
    });
    if (rule.content_patterns.length === 0)
        return files;
    const valuesOf = new Map(files.map(({ file, values }) => [file, values]));
    const texts = await change.texts([...valuesOf.keys()].filter((file) => file.after && isText(file)));
    return texts.flatMap(({ file, before, after }) => {
        const matches = writtenMatches(rule, file.path, before, after, change.head.ledger);
        return matches.map((match) => ({ file, match, values: { ...valuesOf.get(file), ...match.groups } }));
    });
}
function isText({ path, before, after }) {
    return (0,file_tree/* isRegularFile */.Z)(after ?? before) && !(0,paths/* isBinaryName */.Xw)(path);
}
/** The matches in lines that the change wrote, and did not only move or indent. */
function writtenMatches(rule, path, before, after, ledger) {
    const lines = (0,text_lines/* splitLines */.uz)(after);
    const gained = new Map();
    const count = (line, step) => gained.set(line.trim(), (gained.get(line.trim()) ?? 0) + step);
    for (const line of lines)
        count(line, 1);
    for (const line of (0,text_lines/* splitLines */.uz)(before))
        count(line, -1);
    const isGained = (line) => (gained.get(lines[line - 1]?.trim() ?? '') ?? 0) > 0;
    // A diff is costly, and is needed only to tell which of several equal lines is the new one.
    if (scan(rule, path, lines, ledger, isGained).length === 0)
        return [];
    const added = new Set((0,text_hunks/* hunksBetween */.Y)(before, after).flatMap((hunk) => hunk.added.map((_, offset) => hunk.newLine + offset)));
    return scan(rule, path, lines, ledger, (line) => added.has(line) && isGained(line));
}
/** Leaves out what a watched file already had before the change, and repeats. */
async function onlyNew(hits, rule, context) {
    const { base } = context.change;
    const matches = hits.flatMap(({ match }) => match ?? []);
    if (!rule.new_names_only || matches.length === 0)
        return [...hits];
    const watch = watcher(rule, context);
    const changed = context.change.files.filter((file) => file.before).map(({ oldPath }) => oldPath);
    const names = (0,collections/* unique */.Am)(matches.map(({ groups, text }) => groups.name ?? Object.values(groups)[0] ?? text));
    const others = (await base.search(names)).filter(watch).slice(0, MAX_FILES_SEARCHED);
    const known = new Set();
    for (const [path, text] of await base.read((0,collections/* unique */.Am)([...changed.filter(watch), ...others]).filter((path) => !(0,paths/* isBinaryName */.Xw)(path)))) {
        for (const match of scan(rule, path, (0,text_lines/* splitLines */.uz)(text), base.ledger))
            known.add(identityOf(match));
    }
    const fresh = hits.filter(({ match }) => match && !known.has(identityOf(match)));
    return (0,collections/* uniqueBy */.pD)(fresh, ({ match }) => match && identityOf(match));
}
function identityOf({ groups, text }) {
    const values = Object.values(groups);
    return values.length > 0 ? values.sort().join('\0') : text;
}

;// CONCATENATED MODULE: ./src/checks/rules/excerpt.ts




const MAX_FILES = 5;
const MAX_LINES = 40;
const LINES_AFTER_MATCH = 3;
const LINES_PER_HUNK = 8;
/** The changes around the hits, as a unified diff for reading. */
async function diffExcerpt(hits, change) {
    const byFile = (0,collections/* groupBy */.$z)(hits, ({ file }) => file);
    const texts = await change.texts([...byFile.keys()].filter(isText).slice(0, MAX_FILES));
    const lines = texts.flatMap(({ file, before, after }) => {
        const matched = (byFile.get(file) ?? []).flatMap(({ match }) => match?.line ?? []);
        const hunks = (0,text_hunks/* hunksBetween */.Y)(before, after).flatMap((hunk) => matched.length > 0 ? around(hunk, matched) : [hunk]);
        const [from, to] = [
            file.before ? `a/${file.oldPath}` : '/dev/null',
            file.after ? `b/${file.path}` : '/dev/null',
        ];
        return [`--- ${from}`, `+++ ${to}`, ...hunks.flatMap(render)];
    });
    return lines
        .slice(0, MAX_LINES)
        .map((line) => (0,strings/* shorten */.ml)(line, 200))
        .join('\n');
}
/** The parts of a hunk that start at a matched line. */
function around({ oldLine, newLine, removed, added }, matched) {
    const parts = [];
    let next = 0;
    // A match may start on the line before the one that changed.
    for (const line of matched.filter((line) => line >= newLine - 1 && line < newLine + added.length)) {
        const start = Math.max(line - newLine, next);
        next = line - newLine + 1 + LINES_AFTER_MATCH;
        const shown = added.slice(start, next);
        if (shown.length > 0)
            parts.push({
                oldLine,
                newLine: newLine + start,
                removed: parts.length > 0 ? [] : removed,
                added: shown,
            });
    }
    return parts;
}
function render({ oldLine, newLine, removed, added }) {
    const [minus, plus] = [removed.slice(0, LINES_PER_HUNK), added.slice(0, LINES_PER_HUNK)];
    const range = (line, { length }) => `${length > 0 ? line : line - 1},${length}`;
    return [
        `@@ -${range(oldLine, minus)} +${range(newLine, plus)} @@`,
        ...minus.map((line) => `-${line}`),
        ...plus.map((line) => `+${line}`),
    ];
}

;// CONCATENATED MODULE: ./src/checks/rules/names.ts



const VERB = /^(get|post|put|patch|delete|head|options|route|class|def|function|const)$/i;
const STANDS_FOR_FOLDER = /^(index|main|mod|lib|route|page|__init__)$/;
const ROUTE_PARAMETER = String.raw `(?:\{[^}/]*\}|<[^>/]*>|\[[^\]/]*\]|:\w+)`;
/** What a doc would call the thing that a hit is about. Empty when the hit does not tell. */
function namesOf({ file, match }) {
    if (!match) {
        const [stem = ''] = (0,paths/* baseName */.Fl)(file.path).split(/(?<=.)\./);
        const name = STANDS_FOR_FOLDER.test(stem) ? (0,paths/* baseName */.Fl)((0,paths/* directoryOf */.jt)(file.path)) : stem;
        return file.status === 'added' && name ? [name] : [];
    }
    const { groups, rest } = match;
    if (groups.name)
        return [groups.name];
    const named = Object.values(groups).filter((value) => !VERB.test(value));
    if (named.length > 0)
        return named;
    const quoted = /(["'`])([^"'`\s]{2,})\1/.exec(rest)?.[2];
    const last = match.text.match(/\w+/g)?.at(-1) ?? '';
    const guess = quoted ?? ((0,names/* isDistinctive */.jh)(last) && /[=\s.]/.test(match.text) ? last : undefined);
    return guess === undefined ? [] : [guess];
}
/** One of the texts has all the names of the hit. */
function isNamedIn(hit, texts) {
    const expressions = namesOf(hit).map((name) => expressionFor(hit.match ? [name] : (0,names/* spellingsOf */.Hz)(name)));
    return expressions.length > 0 && texts.some((text) => expressions.every((name) => name.test(text)));
}
function expressionFor(spellings) {
    const forms = spellings.map((name) => {
        // `/users/{id}` and `/users/:userId` are one route, and `/users` is another.
        const parts = name.replace(/(?<=.)\/$/, '').split(new RegExp(ROUTE_PARAMETER));
        const end = name.includes('/') ? String.raw `(?![\w-]|/[\w{:<[])` : String.raw `(?!\w)`;
        return ((/^\w/.test(name) ? String.raw `(?<!\w)` : '') + parts.map(strings/* escapeRegExp */.Nt).join(ROUTE_PARAMETER) + end);
    });
    // The variable `PORT` is not the word "port".
    return new RegExp(forms.join('|'), spellings.some((name) => /[a-z]/.test(name)) ? 'i' : '');
}

;// CONCATENATED MODULE: ./src/checks/rule.ts











/** Where a finding points when the rule names no docs. */
const USUAL_DOCS = ['{nearest}/ai-docs/', '{nearest}/README.md', '{nearest}/AGENTS.md'];
const MAX_SUGGESTIONS = 5;
async function checkRules(context) {
    if (context.config.checks.rule === 'off')
        return [];
    const drafts = [];
    for (const rule of context.config.rules)
        drafts.push(...(await checkRule(rule, context)));
    return drafts;
}
/** One finding for each set of docs that the rule's hits call for. */
async function checkRule(rule, context) {
    const { change, docs, ledger } = context;
    const takesAnyDoc = (0,globs/* positive */.yj)(rule.required_docs).length === 0;
    const all = await hitsOf(rule, context);
    if (all.length === 0)
        return [];
    ledger.count(true);
    if (takesAnyDoc &&
        (await (0,changed_files/* anyUpdated */.UN)(change, change.files.filter(({ path }) => docs.includes(path)))))
        return [];
    const resolve = (0,areas/* docResolver */.TY)(takesAnyDoc ? USUAL_DOCS : rule.required_docs, (patterns) => (0,areas/* filesMatching */.NP)(change.head.files, patterns, rule.globStyle));
    const drafts = [];
    const byDocs = (0,collections/* groupBy */.$z)(await onlyNew(all, rule, context), ({ file, values }) => resolve(file.path, values).join('\0'));
    for (const [key, hits] of byDocs) {
        const required = key ? key.split('\0') : takesAnyDoc ? ['README.md'] : [];
        const unmet = await (0,expected_docs/* unmetDocs */.t)(required, rule.globStyle, context);
        if (!unmet)
            continue;
        const readable = takesAnyDoc ? docs.paths : unmet.existing.filter((path) => !(0,paths/* isBinaryName */.Xw)(path));
        const texts = [...(await change.head.read(readable)).values()];
        const isDoc = (0,globs/* matcher */.jN)(required, rule.globStyle);
        const open = hits.filter((hit) => !isDoc(hit.file.path) && !isNamedIn(hit, texts));
        if (open.length > 0)
            drafts.push({
                ...(await rule_draftFor(rule, open, unmet, context)),
                subject: `${rule.id} ${required.join(' ')}`,
            });
    }
    return drafts;
}
async function rule_draftFor(rule, hits, unmet, context) {
    const { first, existing, missing } = unmet;
    const suggestions = (0,collections/* unique */.Am)(hits.map((hit) => suggestionFor(rule, hit))).filter(Boolean);
    const more = suggestions.length > MAX_SUGGESTIONS ? [`and ${suggestions.length - MAX_SUGGESTIONS} more`] : [];
    const suggestion = [...suggestions.slice(0, MAX_SUGGESTIONS), ...more].map(asClause).join('; ');
    const faults = [
        existing.length > 0 && `${(0,expected_docs/* namesList */.h)(existing)} ${existing.length === 1 ? 'was' : 'were'} not updated`,
        missing.length > 0 && `${(0,expected_docs/* namesList */.h)(missing)} ${missing.length === 1 ? 'is' : 'are'} missing`,
    ].filter(Boolean);
    const trigger = rule.description
        ? `${asClause(rule.description)} (rule \`${rule.id}\`)`
        : `The rule \`${rule.id}\` fired`;
    return {
        check: 'rule',
        severity: rule.priority,
        message: `${trigger}, and ${faults.join(' and ')}${suggestion && `: ${suggestion}`}`,
        doc: (0,checks_drafts/* wholePage */.PM)(first),
        evidence: await evidenceOf(hits, context),
        fix: null,
        rule: {
            id: rule.id,
            priority: rule.priority,
            diff: await diffExcerpt(hits, context.change),
            missing_docs: missing,
            stale_docs: existing,
            suggestion: suggestions.join('\n') || null,
        },
    };
}
/** As Python's `format` fills it, except that an unknown name stays as written. */
function suggestionFor({ suggestion_template: template }, { values }) {
    const known = new Map(Object.entries(values));
    return template
        .replace(/\{\{|\}\}|\{(\w+)\}/g, (whole, name) => name === undefined ? whole.charAt(0) : (known.get(name) ?? whole))
        .trim();
}
function asClause(text) {
    return (0,strings/* shorten */.ml)(text.replace(/\s+/g, ' ').trim().replace(/\.$/, ''), 200);
}
async function evidenceOf(hits, { change }) {
    const shown = (0,collections/* uniqueBy */.pD)(hits, ({ file, match }) => `${file.path}:${match?.line ?? 0}`).slice(0, changed_files/* MAX_EVIDENCE */.Zz);
    const lines = shown.flatMap(({ file, match }) => match
        ? [
            {
                path: file.path,
                line: match.line,
                commit: change.head.commit,
                text: (0,strings/* shorten */.ml)(match.source.trim(), 200),
            },
        ]
        : []);
    return lines.length > 0
        ? lines
        : (0,changed_files/* describeChanges */.DT)(change, shown.map(({ file }) => file));
}

// EXTERNAL MODULE: ./src/checks/undocumented.ts
var undocumented = __webpack_require__(7514);
;// CONCATENATED MODULE: ./src/checks/index.ts








const CHANGE_CHECKS = [
    mapping/* checkMapping */.T,
    checkRules,
    checkMappingFile,
    ...claim_checks/* CLAIM_CHECKS */.B,
    checkDependencies,
    undocumented/* checkUndocumented */.u,
    ...layout/* LAYOUT_CHANGE_CHECKS */.k,
    ...content/* CONTENT_CHANGE_CHECKS */.R,
];

// EXTERNAL MODULE: ./src/code/fact-change.ts + 2 modules
var fact_change = __webpack_require__(7060);
// EXTERNAL MODULE: ./src/code/read.ts + 1 modules
var read = __webpack_require__(559);
// EXTERNAL MODULE: ./src/model/ledger.ts
var ledger = __webpack_require__(4920);
// EXTERNAL MODULE: ./src/engine/run.ts
var engine_run = __webpack_require__(2515);
;// CONCATENATED MODULE: ./src/engine/judge-change.ts





async function judgeChange(change, request, run) {
    const head = (0,engine_run/* snapshotContext */.OE)(change.head, request);
    // The docs will be searched for whatever changed in the code, so git reads them while the parser starts.
    const changesCode = change.files.some(({ path }) => (0,read/* mayHaveFacts */.Xo)(path) && !head.isIgnored(path));
    const [context] = await Promise.all([changeContext(change, head), changesCode && head.docs.all()]);
    const recheck = (texts) => {
        const edited = change.withTexts(texts);
        // A second look at the same claims is not counted again.
        return (0,engine_run/* runChecks */.JT)(CHANGE_CHECKS, {
            ...context,
            ledger: new ledger/* Ledger */.O(),
            change: edited,
            docs: context.docs.at(edited.head),
        });
    };
    const findings = await (0,engine_run/* runChecks */.JT)(CHANGE_CHECKS, context);
    return (0,engine_run/* conclude */.Ep)({ snapshot: change.head, findings, recheck, change: context }, request, run);
}
/** `context` is the head's. */
async function changeContext(change, context) {
    const [oldDocs, oldCode] = [context.docs.at(change.base), context.code.at(change.base)];
    return {
        ...context,
        change,
        oldDocs,
        oldCode,
        facts: await fact_change/* FactChange */.J.of(change, oldCode, context.code, context.isIgnored),
    };
}


/***/ }),

/***/ 5074:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ ignoredAmong)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);



/** Which of these paths the snapshot's `.gitignore` files cover: a build or the reader makes those. */
async function ignoredAmong(snapshot, paths) {
    const directories = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(paths.flatMap(_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestorsOf */ .Gw));
    const files = await snapshot.read(directories.map((at) => (at ? `${at}/.gitignore` : '.gitignore')));
    const lists = [...files].map(([file, text]) => ({
        directory: (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .directoryOf */ .jt)(file),
        rules: ignore__WEBPACK_IMPORTED_MODULE_0___default()({ allowRelativePaths: true, ignorecase: false }).add(text),
    }));
    return new Set(paths.filter((path) => lists.some(({ directory, rules }) => {
        if (path === '' || !(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(path, directory))
            return false;
        const relative = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(directory, path);
        // The path is gone, so nothing tells whether it is meant as a directory.
        return rules.ignores(relative) || rules.ignores(`${relative}/`);
    })));
}


/***/ }),

/***/ 5815:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ holdsValue),
/* harmony export */   b: () => (/* binding */ ownerOf)
/* harmony export */ });
/** The `value` of an import or an export is no value, but the module that it comes from. */
function holdsValue({ value, role }) {
    return value !== undefined && role !== 'import' && role !== 'export';
}
/** The nearest thing that a fact belongs to; empty at the top level. */
function ownerOf({ owner }) {
    return owner.at(-1) ?? '';
}


/***/ })

};
