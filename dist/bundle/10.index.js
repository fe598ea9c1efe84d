export const id = 10;
export const ids = [10];
export const modules = {

/***/ 9618:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gd: () => (/* binding */ rulePage),
/* harmony export */   o_: () => (/* binding */ NAME),
/* harmony export */   py: () => (/* binding */ HOMEPAGE),
/* harmony export */   xv: () => (/* binding */ VERSION)
/* harmony export */ });
// A test holds these to package.json.
const NAME = 'editionlint';
const VERSION = '0.1.0';
const HOMEPAGE = 'https://github.com/editionlint/editionlint';
/** A configured rule has the page of its kind. */
function rulePage({ id, configured }) {
    return `${HOMEPAGE}/blob/main/docs/rules/${configured?.kind ?? id}.md`;
}


/***/ }),

/***/ 36010:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runProgram: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179);
/* harmony import */ var _about_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9618);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _numbering_abstract_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89545);
/* harmony import */ var _numbering_sequences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22121);
/* harmony import */ var _report_verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90687);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16925);
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38572);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42277);









const EPILOGUE = `
With no command, editionlint checks. See "editionlint check --help" for its options.

Examples:
  editionlint                      check everything
  editionlint --base origin/main   report what your branch touches
  editionlint list                 show the documents that were found, and why
  editionlint diff 2e 2e1u         show what readers must review
  editionlint outline terms@2e     show the sections of an edition
  editionlint next update --write  start the next update
  editionlint --release 2e1u       judge a release before you tag it

Exit codes: 0 passed, 1 findings, 2 the run could not start, 3 a fault in editionlint.`;
const NEXT_KINDS = ['edition', 'update', 'correction', 'draft', 'final', 'auto'];
const engine = () => Promise.all(/* import() */[__webpack_require__.e(645), __webpack_require__.e(780), __webpack_require__.e(612)]).then(__webpack_require__.bind(__webpack_require__, 45612));
/** Runs the command line and gives its exit code. Commands load on demand, to keep the simple ones quick. */
async function runProgram(args, terminal) {
    let exitCode = _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT */ .dc.passed;
    const program = new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB(_about_js__WEBPACK_IMPORTED_MODULE_8__/* .NAME */ .o_)
        .description('Checks documents that are published in numbered editions, such as 2e1u3c.')
        .version(_about_js__WEBPACK_IMPORTED_MODULE_8__/* .VERSION */ .xv)
        .addHelpText('after', EPILOGUE)
        .configureOutput({ writeOut: terminal.out, writeErr: terminal.err })
        .exitOverride();
    withConfig(program.command('check', { isDefault: true }))
        .description('check the documents')
        .argument('[paths...]', 'report only findings in these files and folders')
        .option('--base <ref>', 'report what has changed since this branch, tag or commit')
        .option('--all', 'with --base, report every finding all the same')
        .option('--against <ref>', 'compare sequences with this branch too; may be repeated', (ref, refs) => [...(refs ?? []), ref])
        .option('--fix', 'mend what has one right answer')
        .option('--dry-run', 'print what --fix would do as a diff, and change nothing')
        .option('--allow-code', 'run the scripts and commands that the config names')
        .option('--release <tag>', 'judge the files as the release of this tag, which need not exist yet')
        .option('--release-notes <file>', 'with --release, write the review advice and the redline as Markdown')
        .addOption(formatOption('json', 'github', 'sarif'))
        .option('--output <file>', 'write the report to a file')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--fail-on <level>', 'the lowest level that fails').choices(_report_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .FAIL_ON */ .d$).default('error'))
        .option('--max-warnings <number>', 'fail if there are more warnings', wholeNumber)
        .option('--quiet', 'show errors only')
        .option('--color', 'use colour even outside a terminal')
        .option('--no-color', 'use no colour')
        .action(async (paths, flags) => {
        const { beginOpening } = await __webpack_require__.e(/* import() */ 780).then(__webpack_require__.bind(__webpack_require__, 47780));
        // Fixes change the files, which are therefore listed later.
        const opening = flags.fix || flags.dryRun ? undefined : await beginOpening({ cwd: terminal.cwd, paths });
        exitCode = await (await engine()).checkCommand(paths, flags, terminal, opening);
    });
    withConfig(program.command('list'))
        .description('show the documents that were found, and on what evidence')
        .argument('[paths...]', 'show only documents in these files and folders')
        .addOption(formatOption('json'))
        .action(async (paths, flags) => {
        exitCode = await (await engine()).listCommand(paths, flags, terminal);
    });
    withConfig(program.command('diff'))
        .description('show what to review between two editions, as a redline')
        .argument('<from>', 'a file, an edition, a tag, or DOCUMENT@EDITION')
        .argument('<to>', 'the same')
        .argument('[document]', 'the document to compare, if several have those editions')
        .addOption(formatOption('markdown', 'html', 'json').default(undefined, 'by the ending of --output, else "human"'))
        .option('--output <file>', 'write the redline to a file')
        .option('--color', 'use colour even outside a terminal')
        .option('--no-color', 'use no colour')
        .action(async (from, to, document, flags) => {
        exitCode = await (await engine()).diffCommand([from, to], document, flags, terminal);
    });
    withConfig(program.command('outline'))
        .description("show a document's sections, or print some of them")
        .argument('<file>', 'a file, an edition, a tag, or DOCUMENT@EDITION')
        .option('--select <sections>', 'print these sections, such as "2.1,3...5" or "Fees"')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--style <style>', 'number the sections by their places, as 1.2, 1(b) or I.B').choices(_numbering_abstract_js__WEBPACK_IMPORTED_MODULE_2__/* .NUMBERING_STYLES */ .jM))
        .addOption(formatOption('json'))
        .action(async (file, flags) => {
        exitCode = await (await engine()).outlineCommand(file, flags, terminal);
    });
    withConfig(program.command('next'))
        .description('print the next edition and, with --write, start it')
        .addArgument(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Argument */ .ef('<kind>', '"auto" is the smallest that is true of your changes').choices(NEXT_KINDS))
        .argument('[document]', 'its name or one of its files, if there is more than one')
        .option('--write', 'make the new copy, or update the working file')
        .option('--base <ref>', 'for "auto": the branch on which the published text is')
        .action(async (kind, document, flags) => {
        exitCode = await (await engine()).nextCommand(kind, document, flags, terminal);
    });
    program
        .command('parse')
        .description('say what an edition means, or why it is malformed')
        .argument('<edition...>', 'such as 2e1u, 2.1.0 or "second edition, first update"')
        .addOption(formatOption('json'))
        .action((words, flags) => {
        exitCode = (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseCommand */ .R)(words.join(' '), flags, terminal);
    });
    program
        .command('sequences')
        .description('find the numbered sequences among files, and what they lack or have twice')
        .argument('[paths...]', 'look only at these files and folders')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--style <style>', 'show the number as %04d, #### or $F4')
        .choices(_numbering_sequences_js__WEBPACK_IMPORTED_MODULE_3__/* .TEMPLATE_STYLES */ .W)
        .default('percent'))
        .option('--as-one', 'take all the files for one sequence, whatever their folders')
        .addOption(formatOption('json'))
        .action(async (paths, flags) => {
        exitCode = await (await engine()).sequencesCommand(paths, flags, terminal);
    });
    program
        .command('import')
        .description("print another tool's config as one for editionlint")
        .argument('<file>', 'the config of Repolinter, alint, lintropy, ls-lint, felino, inflint or unique-filenames-fnc')
        .action(async (file) => {
        exitCode = await (await engine()).importCommand(file, terminal);
    });
    withConfig(program.command('rules'))
        .description('list the rules, with their levels here')
        .addOption(formatOption('json'))
        .action(async (flags) => {
        exitCode = await (await engine()).rulesCommand(flags, terminal);
    });
    withConfig(program.command('explain'))
        .description('say what a rule finds, and what to do about it')
        .argument('<rule>', 'such as edition-mismatch, a rule of your config, a kind of rule, or a preset')
        .option('--allow-code', 'run the scripts and commands that the rule needs')
        .action(async (id, flags) => {
        exitCode = await (await engine()).explainCommand(id, flags, terminal);
    });
    try {
        await program.parseAsync(args, { from: 'user' });
        return exitCode;
    }
    catch (error) {
        if (error instanceof commander__WEBPACK_IMPORTED_MODULE_0__/* .CommanderError */ .b7)
            return error.exitCode === 0 ? _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT */ .dc.passed : _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT */ .dc.setup;
        const failure = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .explainFailure */ .SP)(error);
        for (const line of failure.lines)
            terminal.err(`error: ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$)(line)}\n`);
        terminal.err(mistypedCommand(args[0] ?? '', failure.lines, program));
        return failure.exitCode;
    }
}
function withConfig(command) {
    return command
        .option('--config <file>', 'use this config file')
        .option('--no-config', 'use no config file');
}
function formatOption(...others) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--format <format>', 'the form of the output')
        .choices(['human', ...others])
        .default('human');
}
function wholeNumber(text) {
    if (!/^\d+$/.test(text))
        throw new commander__WEBPACK_IMPORTED_MODULE_0__/* .InvalidArgumentError */ .Di('It must be a whole number, 0 or more.');
    return Number(text);
}
/** Since `check` may be left out, a mistyped command is first taken for a path. */
function mistypedCommand(first, problems, program) {
    const names = program.commands.map((command) => command.name());
    const meant = !names.includes(first) && problems[0]?.includes(`"${first}"`) && (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_5__/* .nearest */ .pA)(first, names);
    return meant ? `Did you mean the command "${meant}"?\n` : '';
}


/***/ }),

/***/ 52018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   Dl: () => (/* binding */ ROOT),
/* harmony export */   Np: () => (/* binding */ bySeverity),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   ZZ: () => (/* binding */ relatedFiles),
/* harmony export */   aH: () => (/* binding */ provenance),
/* harmony export */   j$: () => (/* binding */ formatLocation),
/* harmony export */   jZ: () => (/* binding */ atLeast)
/* harmony export */ });
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1080);

/** From the most severe. */
const LEVELS = ['error', 'warning', 'note'];
/** Where a finding about the whole repository lies. */
const ROOT = '.';
function atLeast(level, threshold) {
    return LEVELS.indexOf(level) <= LEVELS.indexOf(threshold);
}
/** The findings with the most severe first, and otherwise in the order given. */
function bySeverity(findings) {
    return LEVELS.flatMap((level) => findings.filter((finding) => finding.level === level));
}
/** `terms/2e.md:3:10`, or the path alone. */
function formatLocation({ path, region }) {
    return region ? `${path}:${region.line}:${region.column}` : path;
}
/** A finding's related locations in files other than its own. */
function relatedFiles({ location, related }) {
    return related.filter((other) => other.location.path !== location.path);
}
/** Where a finding's rule comes from, as sentences. */
function provenance({ definedIn, policy }) {
    return [
        ...(definedIn === undefined ? [] : [`The rule is defined in ${definedIn}.`]),
        ...(policy === undefined ? [] : [`Policy: ${policy}`]),
    ];
}
/** A path as part of an address. */
function encodePath(path) {
    return path.replace(/[^\w/.!~*'()-]+/g, _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .percentEncoded */ .qE);
}


/***/ }),

/***/ 90687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   l9: () => (/* binding */ decisive),
/* harmony export */   lr: () => (/* binding */ gateVerdict),
/* harmony export */   pf: () => (/* binding */ inventory)
/* harmony export */ });
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52018);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16925);


const FAIL_ON = [..._finding_js__WEBPACK_IMPORTED_MODULE_0__/* .LEVELS */ .A_, 'never'];
const HOW_TO_POINT = 'Name a file for its edition (terms/1e.md), put "edition: 1e" in its front matter, ' +
    'or list your files under "documents:" in .editionlint.yml.';
/** The findings that can fail the run: in a release, only those about what is released. */
function decisive({ findings }) {
    return findings.filter(({ outsideRelease }) => !outsideRelease);
}
function fails(result, failOn) {
    return failOn !== 'never' && decisive(result).some(({ level }) => (0,_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .atLeast */ .jZ)(level, failOn));
}
/** The gate's decision, or "" where there was no release to judge. */
function gateVerdict(result, failing) {
    const { release, findings } = result;
    if (!release || release.passedOver)
        return '';
    const others = findings.length - decisive(result).length;
    const aside = others > 0 ? ` ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(others, 'finding is', 'findings are')} about other files, and did not count.` : '';
    const passing = fails(result, 'error') ? 'has errors, which "fail-on" lets through' : 'passes the gate';
    return `The release ${release.tag} ${failing ? 'is refused' : passing}.${aside}`;
}
/** What was found, for a listing. */
function inventory({ counts }) {
    return `Found ${amounts(counts)}.${counts.documents === 0 ? ` ${HOW_TO_POINT}` : ''}`;
}
/** What was checked and what came of it, so that silence is never mistaken for success. */
function tally({ counts, scope }) {
    const { documents, names, texts, policies, policyFiles, errors, warnings, notes, outOfScope } = counts;
    const levels = [[errors, 'error'], [warnings, 'warning'], [notes, 'note']];
    const found = (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(levels.filter(([amount]) => amount > 0).map(([amount, level]) => (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(amount, level)));
    if (documents + names + texts + policies === 0 && !found) {
        return `Checked ${amounts(counts)}: found no edition-numbered documents. ${HOW_TO_POINT}`;
    }
    const outcome = `${found || 'no problems'}${scope === 'changed' ? ' in this change' : ''}`;
    const elsewhere = outOfScope > 0 ? ` Not shown: ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(outOfScope, 'finding')} in files that it does not touch.` : '';
    const checked = [
        ...(documents > 0 || names + texts + policies === 0 ? [amounts(counts)] : []),
        ...(texts > 0 ? [(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(texts, documents > 0 ? 'other text' : 'text')] : []),
        ...(names > 0 ? [(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(names, 'name')] : []),
        ...(policies > 0
            ? [`${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(policies, 'policy rule')}${policyFiles > 0 ? ` on ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(policyFiles, 'file')}` : ''}`]
            : []),
    ];
    return `Checked ${checked.join(', and ')}: ${outcome}.${elsewhere}`;
}
function amounts({ documents, editions, copies }) {
    const files = copies > 0 ? ` in ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(copies, 'file')}` : '';
    return `${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(documents, 'document')} and ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(editions, 'edition')}${files}`;
}


/***/ }),

/***/ 1080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nl: () => (/* binding */ hasStrayBytes),
/* harmony export */   Ov: () => (/* binding */ nameFrom),
/* harmony export */   e0: () => (/* binding */ exact),
/* harmony export */   qE: () => (/* binding */ percentEncoded),
/* harmony export */   qZ: () => (/* binding */ bytesOfName)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
// On Linux a name is any bytes. One that is no part of a UTF-8 character is kept as a lone surrogate from U+DC80
// to U+DCFF, as Python does, so that the name still leads to its file.

const STRAY = /[\udc80-\udcff]/u;
const STRAYS_APART = /([\udc80-\udcff])/u;
/** In Latin-1: a byte that is not ASCII, with as many of the next as would complete its character. */
const SEQUENCES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** A name, or a list of them, with no byte lost. */
function nameFrom(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    return bytes.toString('latin1').replace(SEQUENCES, (sequence) => {
        const part = Buffer.from(sequence, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(part) ? part.toString() : String.fromCharCode(...Array.from(part, (byte) => 0xdc00 + byte));
    });
}
function bytesOfName(name) {
    const parts = name.split(STRAYS_APART);
    return Buffer.concat(parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - 0xdc00) : Buffer.from(part))));
}
/** Such a name cannot be an argument of another program, since Node passes those as UTF-8. */
function hasStrayBytes(name) {
    return STRAY.test(name);
}
/** A path as `fs` must be given it. */
function exact(path) {
    return hasStrayBytes(path) ? bytesOfName(path) : path;
}
/** Each byte as two hex digits after a percent sign. */
function percentEncoded(name) {
    return bytesOfName(name).toString('hex').toUpperCase().replace(/../g, '%$&');
}


/***/ })

};
