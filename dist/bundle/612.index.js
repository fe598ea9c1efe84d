export const id = 612;
export const ids = [612];
export const modules = {

/***/ 94096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ checkRepository)
});

// EXTERNAL MODULE: ./src/config/config.ts
var config_config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/scope.ts
var src_scope = __webpack_require__(87311);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
;// CONCATENATED MODULE: ./src/coverage.ts
// What the configured rules looked at, so that one whose paths are mistyped does not pass for content.


function coverage({ rules }, files, scope) {
    const policies = new Set();
    const [names, policyFiles] = [new Set(), new Set()];
    const idle = [];
    for (const { rule, fromPreset } of rules) {
        const { isPolicy, mayBeIdle } = rule.configured ?? {};
        const subjects = rule.configured?.subjects(files) ?? [];
        const heldBack = rule.configured?.heldBack(files);
        if (isPolicy && heldBack !== 'code')
            policies.add(rule.id);
        if (subjects.length > 0)
            (isPolicy ? policyFiles : names).add(subjects);
        if (mayBeIdle === false && !fromPreset && !heldBack && subjects.length === 0)
            idle.push(rule);
    }
    const notices = idle.length > 0 ? [idleNotice(idle)] : [];
    for (const { rule, brings } of rules) {
        if (brings && !files.entries('files').some(({ path }) => brings(path))) {
            notices.push({ level: 'warning', message: `The "paths" of ${rule.id} match no file.` });
        }
    }
    if (scope.against?.length && !rules.some(({ rule }) => rule.configured?.kind === 'sequence')) {
        notices.push({ level: 'warning', message: '"against" has no effect, since the config has no sequence.' });
    }
    const counts = {
        names: countOf(names, ({ path }) => (0,src_scope/* isChosen */.l)(path, scope)),
        policies: policies.size,
        policyFiles: countOf(policyFiles, ({ path, isFolder }) => !isFolder && files.isInScope(path)),
    };
    return { counts, notices };
}
/** A path counts once, in however many of the lists it is. */
function countOf(lists, counts) {
    const [only, other] = lists;
    if (!other)
        return only?.filter(counts).length ?? 0;
    const paths = new Set();
    for (const entries of lists)
        for (const entry of entries)
            if (counts(entry))
                paths.add(entry.path);
    return paths.size;
}
/** The files that have findings only because the config says so, in which comments could switch those off. */
function configuredAt(findings, { known }, proofs) {
    const proofread = new Set(proofs.map(({ path }) => path));
    const ids = new Set(known.flatMap(({ id, configured }) => (configured ? [id] : [])));
    return [
        ...new Set(findings.flatMap(({ rule, location }) => ids.has(rule) || proofread.has(location.path) ? [location.path] : [])),
    ];
}
function idleNotice(idle) {
    const rootOnly = idle
        .flatMap(({ configured }) => configured?.settings.paths)
        .find((each) => /^\*[^*/]*$/.test(String(each)));
    const advice = typeof rootOnly === 'string'
        ? ` "${rootOnly}" means the top folder alone; "**/${rootOnly}" means every folder.`
        : '';
    const subject = `${idle.length > 1 ? 'rules' : 'rule'} ${(0,phrases/* list */.p_)(idle.map(({ id }) => id))}`;
    return { level: 'warning', message: `The ${subject} found nothing to check.${advice}` };
}

// EXTERNAL MODULE: ./src/documents/catalog.ts + 9 modules
var documents_catalog = __webpack_require__(96808);
// EXTERNAL MODULE: ./src/documents/release.ts
var documents_release = __webpack_require__(92859);
// EXTERNAL MODULE: ./src/documents/standing.ts
var standing = __webpack_require__(82992);
// EXTERNAL MODULE: ./src/edition/write.ts
var write = __webpack_require__(61829);
;// CONCATENATED MODULE: ./src/documents/summaries.ts

const EVIDENCE = {
    config: 'the config names it',
    name: 'a file or folder is named for an edition',
    siblings: 'several editions share its name or its folders',
    key: 'its front matter declares an edition',
    tags: 'the repository is tagged in editions',
    base: 'it was a document before this change',
};
function summariseDocument({ name, evidence, editions, tags, copies }) {
    return {
        name,
        evidence: EVIDENCE[evidence],
        editions: editions.map((edition) => (0,write/* stringify */.As)(edition)),
        tags: tags.map((tag) => tag.name),
        copies: copies.map(({ path, edition, working, read, placeholder, declarations }) => ({
            path,
            edition: edition ? (0,write/* stringify */.As)(edition) : null,
            working,
            read,
            placeholder,
            declarations: declarations.map(({ place, text, at }) => ({ place, text, line: at.region?.line })),
        })),
    };
}
function summariseNewEdition({ document, edition, previous, review }) {
    return {
        document: document.name,
        edition: (0,write/* stringify */.As)(edition),
        previous: previous ? (0,write/* stringify */.As)(previous) : null,
        review,
    };
}
function countAll(documents, findings) {
    const atLevel = (level) => findings.filter((finding) => finding.level === level).length;
    return {
        documents: documents.length,
        editions: documents.reduce((sum, { editions }) => sum + editions.length, 0),
        copies: documents.reduce((sum, { copies }) => sum + copies.length, 0),
        errors: atLevel('error'),
        warnings: atLevel('warning'),
        notes: atLevel('note'),
    };
}

// EXTERNAL MODULE: ./src/files/open.ts + 3 modules
var files_open = __webpack_require__(65628);
// EXTERNAL MODULE: ./src/documents/names.ts
var names = __webpack_require__(9042);
// EXTERNAL MODULE: ./src/documents/tagged.ts
var tagged = __webpack_require__(25288);
// EXTERNAL MODULE: ./src/edition/mentions.ts
var mentions = __webpack_require__(92867);
// EXTERNAL MODULE: ./src/edition/order.ts
var order = __webpack_require__(60710);
// EXTERNAL MODULE: ./src/history/filing.ts
var filing = __webpack_require__(35539);
// EXTERNAL MODULE: ./src/history/version.ts + 4 modules
var version = __webpack_require__(98483);
;// CONCATENATED MODULE: ./src/gate.ts
// What a run says of the tag that it was asked to judge.








function releasedEditions({ release }) {
    const { reading, documents = [] } = release ?? {};
    return reading?.valid ? documents.map((document) => (0,standing/* asNewEdition */.DB)(document, reading.edition, true)) : [];
}
function summariseRelease({ tag, prerelease }, catalog) {
    const { release } = catalog;
    const edition = release?.reading.valid ? release.reading.edition : firstOfItsLine(tag, catalog);
    const previous = (0,order/* distinct */.dM)(releasedEditions(catalog).map((each) => each.previous)).at(-1);
    return {
        tag,
        passedOver: !release && !edition,
        edition: edition ? (0,write/* stringify */.As)(edition) : null,
        spelled: edition ? (0,write/* spell */.lO)(edition) : null,
        dotted: edition ? (0,write/* stringify */.As)(edition, 'dotted') : null,
        previous: previous ? (0,write/* stringify */.As)(previous) : null,
        prerelease: prerelease === true || edition?.draft !== undefined,
        documents: release?.documents.map(({ name }) => name) ?? [],
    };
}
function gateNotices({ tag }, proposal, catalog) {
    if (catalog.release)
        return [];
    if (firstOfItsLine(tag, catalog)) {
        const message = `No document was found, so only the tag ${tag} itself was judged. From the second such tag on, the prose files are taken for documents.`;
        return [{ level: 'note', message }];
    }
    // `trems/2e1u` is far more likely a slip than somebody else's tag.
    const meant = proposal?.reading.notation === 'code' && (proposal.reading.valid || (0,mentions/* isDistinctive */.jh)(proposal.text));
    return meant && catalog.documents.length > 0
        ? [
            {
                level: 'warning',
                message: `The tag ${tag} belongs to no document here, so the release gate passed it over.`,
            },
        ]
        : [{ level: 'note', message: `The tag ${tag} is no edition's tag, so the release gate passed it over.` }];
}
/** Tags alone are evidence only from the second on, but the first is a release all the same. */
function firstOfItsLine(tag, { documents }) {
    return documents.length === 0 ? (0,tagged/* sharedTags */.R)([tag]).find(({ dotted }) => !dotted)?.edition : undefined;
}
/** The exceptions that a release's readers should hear of: for its very text, or for an edition since withdrawn. */
async function exceptionsOnRecord({ release, config, shelf }) {
    if (!release?.reading.valid)
        return [];
    const { edition } = release.reading;
    const bears = async ({ path, text }) => {
        const copy = release.copies.find((each) => each.path === path);
        const now = copy && (await shelf.now(copy));
        if (now)
            return text === (await (0,version/* fingerprintOf */.ax)(now, edition));
        return (0,filing/* filingsOf */.kf)(path, config).some(({ name, copy: { edition: other } }) => {
            const document = release.documents.find((each) => (0,names/* documentKey */.XC)(each.name) === (0,names/* documentKey */.XC)(name));
            const previous = document && (0,standing/* previousOf */.te)(document, edition, true);
            return document && other && (0,order/* compare */.UD)(other, edition) < 0 && (!previous || (0,order/* compare */.UD)(other, previous) >= 0);
        });
    };
    const verdicts = await Promise.all(config.exceptions.map(bears));
    return config.exceptions.filter((_, index) => verdicts[index]);
}

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
;// CONCATENATED MODULE: ./src/history/blind-spots.ts


/** What could not be compared, and why. A release is not judged on a past that is partly unknown. */
function blindSpots({ catalog, baseProblem }, { repository, config, shelf, release }, comparisons) {
    const { base = baseProblem, tags } = shelf.problems;
    const needed = release?.documents
        .flatMap((document) => document.tags)
        .find(({ name }) => tags.has(name))?.name;
    const obstacle = repository.tagProblem ?? (needed && `the tag ${needed} could not be read (${tags.get(needed) ?? ''})`);
    if (release && obstacle) {
        throw new errors/* SetupError */.w3(`The release ${release.tag} could not be judged: ${obstacle}.`);
    }
    const warnings = [];
    const rules = config.rules.filter(({ rule }) => rule.needs?.includes('base')).map(({ rule }) => rule.id);
    if (base !== undefined && rules.length > 0 && catalog.documents.length > 0) {
        warnings.push(`The text at the base could not be read (${base}), so ${(0,phrases/* list */.p_)(rules)} did not run against it.`);
    }
    const [first] = tags;
    if (first) {
        const names = (0,phrases/* list */.p_)([...tags.keys()].sort().slice(0, 5));
        warnings.push(`The text at ${names}${tags.size > 5 ? ' and other tags' : ''} could not be read (${first[1]}), so nothing was compared with it.`);
    }
    for (const [path, reason] of [...shelf.problems.copies].sort()) {
        warnings.push(`${path} was not compared with the other copies of its edition: ${reason}.`);
    }
    return [
        ...warnings.map((message) => ({ level: 'warning', message })),
        ...comparisons.flatMap(unjudged).map((message) => ({ level: 'note', message })),
    ];
}
/** A correction that gets no finding must not seem to have been found true where it was not fully judged. */
function unjudged({ path, from, to, review, obstacle, assessment }) {
    if (review !== 'nothing' && !(to.edition?.correction && !from))
        return [];
    if (obstacle)
        return [`Whether ${to.name} of ${path} is only a correction was not judged: ${obstacle}.`];
    const partly = assessment?.english === false && assessment.shifts.length === 0;
    return partly ? [`${path} is not in English, so only its numbers and sentences could be judged.`] : [];
}

// EXTERNAL MODULE: ./src/history/batching.ts
var batching = __webpack_require__(18446);
;// CONCATENATED MODULE: ./src/history/deletions.ts





/** The published copies that are gone: since the base or, where all is reported, since a tag. */
async function findDeletions(documents, inquiry) {
    let arrivals;
    let paths;
    const exists = (path) => (paths ??= new Set(inquiry.repository.paths)).has(path);
    const newcomers = documents.flatMap(({ copies }) => copies.filter(({ path }) => inquiry.repository.change?.files.get(path) === 'added'));
    return (0,batching/* mapInBatches */.o)(documents, async (document) => {
        const absences = [
            ...sinceBase(document, inquiry, newcomers),
            ...(await sinceTags(document, inquiry, exists)),
        ];
        const deletions = new Map();
        for (const { copy, edition, tag } of absences) {
            const was = await (tag === undefined ? inquiry.shelf.atBase(copy) : inquiry.shelf.atTag(tag, copy));
            if (!was)
                continue;
            if (tag !== undefined && (await livesOn(was, edition, document, inquiry)))
                continue;
            if ((await (arrivals ??= addedTexts(documents, inquiry))).has(await (0,version/* fingerprintOf */.ax)(was, edition))) {
                continue;
            }
            const fingerprint = await (0,version/* fingerprintOf */.ax)(was, edition, true);
            deletions.set(copy.path, {
                document,
                copy,
                edition,
                tag,
                how: 'deleted',
                step: 'edition',
                fingerprint,
            });
        }
        return [...deletions.values()];
    });
}
function sinceBase(document, { repository: { change } }, newcomers) {
    return document.former.flatMap((copy) => {
        const { path, edition, working } = copy;
        if (!edition || change?.files.get(path) !== 'deleted' || !(0,standing/* isPublished */.HF)(document, edition))
            return [];
        // A working file's editions live on in their tags, and it may give way to a file for each edition.
        // But a new working file that declares the same edition is this one renamed, and must have its words.
        const outlived = !newcomers.some((each) => each.working && (0,order/* same */.YY)(each.edition, edition)) &&
            ((0,standing/* tagOf */.cO)(document, edition) !== undefined ||
                document.copies.some((each) => each.edition && (0,order/* compare */.UD)(each.edition, edition) > 0));
        return (working && outlived) || isReplaced(copy, document) ? [] : [{ copy, edition }];
    });
}
async function sinceTags(document, inquiry, exists) {
    const { shelf, config, changedOnly, repository } = inquiry;
    const held = document.copies.flatMap(({ working, edition }) => (working || !edition ? [] : [edition]));
    const latest = held.at(-1);
    if (changedOnly || !latest)
        return [];
    // The last tag holds every copy that was there until then. An edition that has none needs a look at its own.
    const last = document.tags.findLast(({ edition }) => (0,order/* compare */.UD)(edition, latest) <= 0);
    const tags = document.tags.filter((tag) => tag === last || !(0,order/* isAmong */.FB)(tag.edition, held));
    const absences = await Promise.all(tags.map(async ({ name: tag }) => {
        const gone = (await shelf.copiesAt(tag, document)).flatMap((copy) => {
            const { path, edition } = copy;
            const known = exists(path) || config.ignores(path) || repository.change?.files.has(path);
            return !edition || known || !(0,standing/* isPublished */.HF)(document, edition) || isReplaced(copy, document)
                ? []
                : [{ copy, edition, tag }];
        });
        const place = gone.length > 0 ? await shelf.placeOf(tag) : undefined;
        // A branch that is behind has deleted nothing. Without the history, a later edition here shows that it is not.
        return gone.filter(({ edition }) => (place ? place === 'before' : (0,order/* compare */.UD)(edition, latest) <= 0));
    }));
    return absences.flat();
}
/** A copy that was renamed is compared under its new name. */
function isReplaced({ edition, format }, { copies }) {
    return copies.some((copy) => (0,order/* same */.YY)(copy.edition, edition) && copy.format === format);
}
/** Whether the same words are still there in another format. */
async function livesOn(was, edition, { copies }, { shelf }) {
    for (const copy of copies.filter((each) => (0,order/* same */.YY)(each.edition, edition))) {
        const now = await shelf.now(copy);
        if (now && (await (0,version/* isSameText */.cZ)(was, now)))
            return true;
    }
    return false;
}
/** The fingerprints of the copies that the change adds, to any document or to none. */
async function addedTexts(documents, { repository, config, shelf }) {
    const copies = new Map(documents.flatMap((document) => document.copies.map((copy) => [copy.path, copy])));
    const added = [...(repository.change?.files ?? [])].flatMap(([path, how]) => how === 'added' && !config.ignores(path)
        ? (copies.get(path) ?? (0,filing/* filingsOf */.kf)(path, config)[0]?.copy ?? [])
        : []);
    return new Set(await (0,batching/* mapInBatches */.o)(added, async (copy) => {
        const now = copy.edition && (await shelf.now(copy));
        return now && copy.edition ? [await (0,version/* fingerprintOf */.ax)(now, copy.edition)] : [];
    }));
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/digest.ts
var digest = __webpack_require__(12187);
// EXTERNAL MODULE: ./src/readers/formats.ts
var formats = __webpack_require__(93000);
// EXTERNAL MODULE: ./src/readers/parse.ts + 1 modules
var parse = __webpack_require__(484);
;// CONCATENATED MODULE: ./src/history/divergences.ts








/** What a name may add without making another text of it, as a language or "summary" would. */
const SAME_TEXT = /[-_. ](?:cf|commonform|print|web|a4|letter|final|clean|signed|executed)(?![a-z\d])/gi;
/** Compares each copy of a current edition with the most legible one in its language. */
async function findDivergences(document, inquiry) {
    const { repository, release, changedOnly } = inquiry;
    const changed = repository.change?.files;
    const readable = document.copies.filter(({ path, read }) => read && ((0,formats/* fileType */.$A)(path).kind === 'prose' || (0,formats/* fileType */.$A)(path).syntax === 'json'));
    const groups = (0,collections/* groupBy */.$z)(readable, (copy) => `${copy.edition ? (0,write/* stringify */.As)(copy.edition) : ''} ${(0,filing/* variantOf */.Bp)(copy).replace(SAME_TEXT, '')}`);
    const divergences = [];
    for (const copies of groups.values()) {
        const edition = copies[0]?.edition ??
            (release?.reading.valid && copies.every((copy) => release.copies.includes(copy))
                ? release.reading.edition
                : undefined);
        const matters = (copy) => changedOnly ? changed?.has(copy.path) === true : (0,standing/* isCurrent */.Oz)(document, copy, changed, release);
        if (!edition || copies.length < 2 || !copies.some(matters))
            continue;
        const { differences } = await __webpack_require__.e(/* import() */ 8).then(__webpack_require__.bind(__webpack_require__, 66008));
        let first;
        for (const copy of copies.toSorted(filing/* byLegibility */.oc)) {
            if (first && (areDuplicates(first.copy, copy) || !(matters(first.copy) || matters(copy))))
                continue;
            const rendition = await renditionOf(copy, inquiry);
            if (!rendition)
                continue;
            const shifts = first ? differences(first.rendition, rendition, edition) : [];
            if (first && shifts.length > 0) {
                divergences.push({
                    document,
                    edition,
                    copy,
                    source: first.copy,
                    shifts,
                    fingerprint: fingerprintOf(shifts, edition),
                });
            }
            first ??= { copy, rendition };
        }
    }
    return divergences;
}
/** Two files of one format and notation have their own finding. */
function areDuplicates(a, b) {
    return (a.format === b.format &&
        a.working === b.working &&
        a.primary?.reading.notation === b.primary?.reading.notation);
}
async function renditionOf(copy, { shelf, config }) {
    const result = await (await shelf.now(copy))?.parsed();
    const parsed = result && 'content' in result ? await (0,parse/* asDocument */._)(result) : undefined;
    const { prose, excess } = parsed ? (0,version/* saidIn */.$g)(parsed, copy, config) : {};
    if (excess)
        shelf.problems.copies.set(copy.path, excess);
    return parsed && prose && { path: copy.path, parsed, prose };
}
/** An exception holds for these very differences. */
function fingerprintOf(shifts, edition) {
    return (0,version/* asFingerprint */.vM)((0,digest/* sha256 */.s)(JSON.stringify([(0,write/* stringify */.As)(edition), shifts.map(({ removed, added }) => [removed, added])])));
}

// EXTERNAL MODULE: ./src/documents/housekeeping.ts
var housekeeping = __webpack_require__(15331);
;// CONCATENATED MODULE: ./src/history/membership.ts
// Where several documents share their tags, a correction can also change which documents there are.







/** Adds to a correction that is being released the working files that it brings or drops. */
async function noteMembership({ revisions, comparisons }, inquiry) {
    const { release, repository, config, shelf } = inquiry;
    if (!release?.reading.valid || (0,tagged/* sharedTags */.R)([release.tag]).length === 0)
        return;
    const { edition } = release.reading;
    const owned = release.documents.flatMap((document) => document.copies
        .filter((copy) => copy.working && release.copies.includes(copy))
        .map((copy) => ({ document, copy })));
    const [first] = owned;
    const previous = first && (0,standing/* previousOf */.te)(first.document, edition, true);
    const tag = previous && (0,order/* review */.NQ)(previous, edition) === 'nothing' ? (0,standing/* tagOf */.cO)(first.document, previous)?.name : undefined;
    const paths = tag === undefined ? undefined : await shelf.pathsAt(tag);
    if (!first || !previous || tag === undefined || !paths)
        return;
    const here = new Set(repository.paths);
    const gone = new Map();
    for (const path of paths) {
        if (here.has(path) ||
            (0,formats/* fileType */.$A)(path).kind !== 'prose' ||
            (0,housekeeping/* isHousekeeping */.W)(path) ||
            (0,names/* editionInPath */.dy)(path) ||
            config.ignores(path)) {
            continue;
        }
        const was = await shelf.atTag(tag, { path, format: '', working: true });
        const belonged = was && (first.document.evidence === 'tags' || (0,order/* same */.YY)((await was.says()).edition, previous));
        if (belonged)
            gone.set(await (0,version/* fingerprintOf */.ax)(was, edition), path);
    }
    const note = async ({ document, copy }, shift) => {
        const now = await shelf.now(copy);
        if (!now)
            return;
        const assessment = { shifts: [shift], english: true };
        revisions.push({
            document,
            copy,
            edition,
            previous,
            fingerprint: await (0,version/* fingerprintOf */.ax)(now, edition),
            ...assessment,
        });
        const comparison = comparisons.find((each) => each.document === document.name);
        const { shifts = [], ...rest } = comparison?.assessment ?? {};
        if (comparison)
            comparison.assessment = { ...assessment, ...rest, shifts: [...shifts, shift] };
    };
    for (const each of owned) {
        const there = await shelf.copiesAt(tag, each.document);
        // A document that was only moved, or given another format, is still there.
        for (const [key, path] of gone)
            if (there.some((copy) => copy.path === path))
                gone.delete(key);
        const now = there.length === 0 ? await shelf.now(each.copy) : undefined;
        if (now && !gone.delete(await (0,version/* fingerprintOf */.ax)(now, edition))) {
            await note(each, { kind: 'document', removed: '', added: each.copy.path });
        }
    }
    for (const path of gone.values())
        await note(first, { kind: 'document', removed: path, added: '' });
}

;// CONCATENATED MODULE: ./src/history/regressions.ts



async function findRegression(document, copy, inquiry) {
    const { edition, working, path } = copy;
    if (!edition || !inquiry.repository.change?.files.has(path))
        return [];
    const was = document.former.find((each) => each.path === path);
    // What it declared at the base is not known.
    if (was && !was.read && working)
        return [];
    const earlier = working && was?.edition && (0,order/* compare */.UD)(edition, was.edition) < 0 ? was.edition : undefined;
    const final = draftedFinal(document, copy, edition, inquiry);
    const later = earlier ?? final;
    const now = later && (await inquiry.shelf.now(copy));
    if (!later || !now)
        return [];
    const cause = (0,order/* same */.YY)(later, final) ? 'final' : 'earlier';
    return [{ document, copy, edition, later, cause, fingerprint: await (0,version/* fingerprintOf */.ax)(now, edition) }];
}
/** The published edition that a copy is a new draft of, if it is one. */
function draftedFinal(document, { working }, edition, { repository, release }) {
    if (!edition.draft)
        return undefined;
    const before = (0,standing/* editionsAtBase */.a3)(document, (path) => repository.change?.files.get(path));
    // The copy of a draft that was tagged in its day is no new draft.
    if ((0,order/* isAmong */.FB)(edition, before) || (!working && (0,standing/* tagOf */.cO)(document, edition)))
        return undefined;
    const final = (0,order/* next */.K2)(edition, 'final');
    const tag = (0,standing/* tagOf */.cO)(document, final);
    const tagged = tag !== undefined && tag.name !== release?.tag;
    return tagged || (document.published === 'merged' && (0,order/* isAmong */.FB)(final, before)) ? final : undefined;
}

// EXTERNAL MODULE: ./src/history/comparison.ts + 2 modules
var comparison = __webpack_require__(55051);
// EXTERNAL MODULE: ./src/history/predecessor.ts
var predecessor = __webpack_require__(10381);
;// CONCATENATED MODULE: ./src/history/revisions.ts









/** Compares a document's current copies with the edition before theirs. Redlines are drawn if `drawing`. */
async function revise(document, inquiry, drawing) {
    const revised = { revisions: [], comparisons: [] };
    const released = inquiry.release?.documents.includes(document);
    for (const { edition, copies, fresh } of await subjectsOf(document, inquiry)) {
        const previous = (0,standing/* previousOf */.te)(document, edition, released);
        const asked = previous ? (0,order/* review */.NQ)(previous, edition) : 'everything';
        const drawn = fresh && drawing;
        const judged = asked !== 'everything';
        const { outcomes, obstacle } = previous && (judged || drawn)
            ? await compareCopies(document, copies, [previous, edition], inquiry, judged)
            : {
                outcomes: [],
                obstacle: edition.correction && !previous ? 'the edition that it corrects is not known here' : undefined,
            };
        for (const { copy, assessment, fingerprint } of outcomes) {
            if (previous && judged) {
                revised.revisions.push({ document, copy, edition, previous, fingerprint, ...assessment });
            }
        }
        if (!fresh)
            continue;
        const [best] = outcomes;
        revised.comparisons.push({
            document: document.name,
            path: (best?.copy ?? copies[0])?.path ?? '',
            from: previous && { name: (0,write/* stringify */.As)(previous), edition: previous },
            to: { name: (0,write/* stringify */.As)(edition), edition },
            review: asked,
            assessment: best?.assessment,
            redline: drawn ? best?.redline() : undefined,
            obstacle: best ? undefined : obstacle,
        });
    }
    return revised;
}
/** Compares `all` the copies that can be, or only the first. The obstacle is the first that any met. */
async function compareCopies(document, copies, [previous, edition], { shelf, release }, all) {
    const outcomes = [];
    let obstacle;
    for (const copy of copies) {
        // Data says the same as the text that it stands beside, only in pieces.
        if (outcomes.length > 0 && (!all || (0,formats/* fileType */.$A)(copy.path).kind === 'data'))
            continue;
        // Texts in two formats differ in more than their authors meant, so those are compared only as a last resort.
        const options = {
            tagFirst: copy.working || release !== undefined,
            exact: outcomes.length > 0,
        };
        const before = await (0,predecessor/* textOfEdition */.T)(document, previous, copy, shelf, options);
        const now = before && (await shelf.now(copy));
        const compared = before && now && (await (0,comparison/* compareVersions */.Zy)(before, now, [previous, edition]));
        if (now && compared)
            outcomes.push({ ...compared, copy, fingerprint: await (0,version/* fingerprintOf */.ax)(now, edition) });
        else if (before && now) {
            obstacle ??= await (0,version/* whyUnread */.Ms)((await now.says()).prose ? before : now);
        }
        else
            obstacle ??= `the text of ${(0,write/* stringify */.As)(previous)} was not found`;
    }
    return { outcomes, obstacle };
}
async function subjectsOf(document, inquiry) {
    const { repository, release, changedOnly } = inquiry;
    const changeOf = (path) => repository.change?.files.get(path);
    const wasThere = (0,order/* among */.no)((0,standing/* editionsAtBase */.a3)(document, changeOf));
    const released = release?.reading.valid && release.documents.includes(document) ? release.reading.edition : undefined;
    const current = await Promise.all(document.copies.toSorted(filing/* byLegibility */.oc).map(async (copy) => {
        if (released && release?.copies.includes(copy)) {
            // A file that contradicts the tag has its own finding.
            const agrees = !copy.edition || (0,order/* same */.YY)((0,order/* next */.K2)(copy.edition, 'final'), (0,order/* next */.K2)(released, 'final'));
            return agrees ? [{ copy, edition: released, fresh: true }] : [];
        }
        const changed = changeOf(copy.path) !== undefined;
        if (changedOnly && !changed)
            return [];
        const edition = copy.edition ?? (await taggedCorrection(document, copy, inquiry));
        if (!edition || !(changed || (0,order/* same */.YY)(edition, document.editions.at(-1))))
            return [];
        return [{ copy, edition, fresh: changed && copy.edition !== undefined && !wasThere(edition) }];
    }));
    const groups = (0,collections/* groupBy */.$z)(current.flat(), ({ copy, edition }) => `${(0,write/* stringify */.As)(edition)} ${(0,filing/* variantOf */.Bp)(copy)}`);
    return [...groups.values()].flatMap((group) => group[0] ? [{ ...group[0], copies: group.map(({ copy }) => copy) }] : []);
}
/** A file that declares nothing holds the latest edition for as long as it has the words of that tag. */
async function taggedCorrection({ tags }, copy, { shelf }) {
    const tag = tags.at(-1);
    if (!copy.working || !tag?.edition.correction)
        return undefined;
    const [tagged, now] = await Promise.all([shelf.atTag(tag.name, copy), shelf.now(copy)]);
    return tagged && now && (await (0,version/* isSameText */.cZ)(tagged, now)) ? tag.edition : undefined;
}

// EXTERNAL MODULE: ./src/history/rewordings.ts
var history_rewordings = __webpack_require__(66662);
;// CONCATENATED MODULE: ./src/history/examine.ts









/** Compares the documents with their past, as far as is wanted. No text outlives the look at its document. */
async function examine(documents, inquiry, wants) {
    const inCopies = (what, find) => (0,batching/* mapInBatches */.o)(wants(what) ? documents : [], async (document) => (await Promise.all(document.copies.map((copy) => find(document, copy, inquiry)))).flat());
    const rewordings = await inCopies('rewordings', history_rewordings/* findRewording */.N);
    const deletions = wants('rewordings') ? await findDeletions(documents, inquiry) : [];
    const revised = await (0,batching/* mapInBatches */.o)(wants('revisions') || wants('redlines') ? documents : [], async (document) => [await revise(document, inquiry, wants('redlines'))]);
    const all = {
        revisions: revised.flatMap(({ revisions }) => revisions),
        comparisons: revised.flatMap(({ comparisons }) => comparisons),
    };
    if (wants('revisions'))
        await noteMembership(all, inquiry);
    return {
        rewordings: [...rewordings, ...deletions],
        regressions: await inCopies('regressions', findRegression),
        divergences: await (0,batching/* mapInBatches */.o)(wants('divergences') ? documents : [], (document) => findDivergences(document, inquiry)),
        ...all,
        release: inquiry.release && (await withItsPast(inquiry.release, inquiry)),
    };
}
async function withItsPast(release, { repository, shelf }) {
    const { tag, reading, copies } = release;
    if (!repository.tags.includes(tag) || !reading.valid)
        return release;
    const differing = await (0,batching/* mapInBatches */.o)(copies, async (copy) => {
        const [tagged, now] = await Promise.all([shelf.atTag(tag, copy), shelf.now(copy)]);
        // A file that was built after the checkout is in no tag.
        if (!tagged)
            return shelf.problems.tags.has(tag) || repository.change?.files.has(copy.path) ? [] : [copy];
        return now && 'bytes' in now.file && !(await (0,version/* isSameText */.cZ)(tagged, now)) ? [copy] : [];
    });
    // An old draft that is checked again is not at fault for the final edition that came after it.
    const final = reading.edition.draft ? (0,order/* next */.K2)(reading.edition, 'final') : undefined;
    const otherTags = await (0,batching/* mapInBatches */.o)(release.otherTags, async (other) => (0,order/* same */.YY)(other.edition, final) && /after|apart/.test((await shelf.placeOf(other.name)) ?? '') ? [] : [other]);
    return { ...release, differing, otherTags };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/documents/scan.ts + 3 modules
var scan = __webpack_require__(44308);
// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(30432);
// EXTERNAL MODULE: ./src/proof/model.ts
var model = __webpack_require__(70263);
;// CONCATENATED MODULE: ./src/history/subjects.ts
// Which files are proofread, and for what.





/** The current copies, and the files that a rule's `paths` bring in. The notices name those that are passed over. */
function subjects_subjectsOf(documents, { repository, config, release }) {
    const rules = config.rules.flatMap(({ rule, appliesTo, brings }) => {
        const checks = model/* PROOF_CHECKS */.P.filter((check) => rule.needs?.includes(check));
        return checks.map((check) => ({ check, appliesTo, brings }));
    });
    const copies = new Map(documents.flatMap((document) => document.copies.map((copy) => [copy.path, { document, copy }])));
    const paths = rules.some(({ brings }) => brings) ? repository.paths : [...copies.keys()];
    const asked = paths.flatMap((path) => {
        const held = copies.get(path);
        const { kind, syntax } = (0,formats/* fileType */.$A)(path);
        const isText = kind === 'prose' || syntax === 'json' || (syntax === 'text' && held !== undefined);
        const matters = held
            ? (0,standing/* isCurrent */.Oz)(held.document, held.copy, repository.change?.files, release) && !(0,filing/* isRedline */.Uc)(held.copy)
            : !config.ignores(path) && !(0,formats/* isWordLock */.y5)(path);
        const checks = (isText && matters ? rules : []).flatMap(({ check, appliesTo, brings }) => (held ? appliesTo : brings)?.(path) ? check : []);
        return checks.length > 0 ? [{ path, checks, held }] : [];
    });
    const subjects = asked
        .map((subject) => ({
        ...subject,
        checks: subject.checks.filter((check) => suits(check, (0,formats/* fileType */.$A)(subject.path).syntax)),
    }))
        .filter(({ checks }) => checks.length > 0);
    const brought = (syntax) => asked.filter(({ path, held }) => !held && (0,formats/* fileType */.$A)(path).syntax === syntax);
    const pdfs = brought('pdf').filter(({ checks }) => checks.some((check) => check !== 'blanks' && check !== 'markup'));
    return {
        subjects,
        notices: [
            ...noteOn(brought(undefined), (names, them) => `editionlint has no reader for ${names}, so it did not proofread ${them}.`),
            ...noteOn(pdfs, (names) => `Sections and terms cannot be told from the layout of a PDF, so those of ${names} were not checked.`),
        ],
    };
}
/** The paragraphs and numbers of a PDF are guessed from its layout, which is too little to find fault with. */
function suits(check, syntax) {
    return check === 'markup'
        ? syntax === 'docx'
        : syntax !== undefined && (check === 'blanks' || syntax !== 'pdf');
}
function noteOn(subjects, say) {
    const more = subjects.length > 3 ? [(0,phrases/* count */.U9)(subjects.length - 3, 'more file')] : [];
    const names = (0,phrases/* list */.p_)([...subjects.slice(0, 3).map(({ path }) => path), ...more]);
    return subjects.length > 0
        ? [{ level: 'note', message: say(names, subjects.length > 1 ? 'them' : 'it') }]
        : [];
}

// EXTERNAL MODULE: ./src/naming/parts.ts
var parts = __webpack_require__(27562);
;// CONCATENATED MODULE: ./src/history/surroundings.ts
// The files that links lead to.





const PAGES = ['.md', '.mdx', '.markdown', '.html', '/index.md', '/index.html', '/README.md'];
function surroundingsOf({ repository, shelf }, anchorsIn) {
    const index = (0,collections/* memoised */.QC)(() => new Map([...repository.paths, ...(0,parts/* foldersOf */.pd)(repository.paths), '.'].map((path) => [path.normalize(), path])));
    const stems = (0,collections/* memoised */.QC)(() => new Set(repository.paths.map((path) => path.slice(0, path.length - external_node_path_.posix.extname(path).length).normalize())));
    return {
        find(path) {
            const extension = external_node_path_.posix.extname(path);
            const stem = path.slice(0, path.length - extension.length);
            const pages = PAGES.map((ending) => (extension === '.html' ? stem : path) + ending);
            const found = [path, ...pages].map((each) => index(0).get(each)).find(Boolean);
            // A build may make the Word or PDF file from the source beside it.
            return (found ?? (/^\.(?:pdf|docx?|odt|rtf|html)$/.test(extension) && stems(0).has(stem) ? path : undefined));
        },
        anchorsOf: (0,collections/* memoised */.QC)(async (path) => {
            const readable = /^(?:markdown|mdx|html)$/.test((0,formats/* fileType */.$A)(path).syntax ?? '') && index(0).has(path.normalize());
            const parsed = readable
                ? await (await shelf.now({ path, format: '', working: true }))?.parsed()
                : undefined;
            return parsed && 'content' in parsed ? anchorsIn(parsed) : undefined;
        }),
    };
}
/** A quick test of whether a file may link to one of these paths, which spares parsing the others. */
function linksTo(paths) {
    const words = (text) => text.toLowerCase().match(/[a-z\d]+/g) ?? [];
    const stems = new Set(paths.flatMap((path) => words(path.replace(/\.\w+$/, '')).slice(-2)));
    return ({ file }) => {
        if ('unread' in file || (0,formats/* isOffice */.BC)((0,formats/* fileType */.$A)(file.path).syntax))
            return false;
        const targets = (0,decode/* decode */.D4)(file.bytes)?.match(/(?:\]\(|\]:|href\s*=)\s*(?!["']?(?:https?:|#))[^\n)]{1,300}/gi) ?? [];
        return targets.some((target) => /[^ -~]|%/.test(target) || words(target).some((word) => stems.has(word)));
    };
}

;// CONCATENATED MODULE: ./src/history/proofs.ts










/** Proofreads the current copies, and the files that a rule's `paths` bring in. */
async function findProofs(documents, inquiry) {
    const { repository, shelf, changedOnly, release } = inquiry;
    const { subjects, notices } = subjects_subjectsOf(documents, inquiry);
    const proofed = { proofs: [], texts: [], unchecked: [], notices };
    if (subjects.length === 0)
        return proofed;
    const { proofread, anchorsIn } = await __webpack_require__.e(/* import() */ 8).then(__webpack_require__.bind(__webpack_require__, 66008));
    const around = surroundingsOf(inquiry, anchorsIn);
    const changed = repository.change?.files ?? new Map();
    const mayLinkToChange = linksTo([...changed.keys()]);
    proofed.proofs = await (0,batching/* mapInBatches */.o)(subjects, async (subject) => {
        const { path, held } = subject;
        // An untouched file can still be at fault for a link to what the change has moved or renamed.
        const untouched = changedOnly && !changed.has(path);
        const checks = subject.checks.filter((check) => !untouched || check === 'references');
        const version = checks.length > 0
            ? await shelf.now({ path, format: '', working: held?.copy.working ?? true })
            : undefined;
        if (!version || (untouched && !mayLinkToChange(version)) || (!held && !mayBeText(version)))
            return [];
        const result = await version.parsed();
        const unchecked = 'cause' in result ? { at: { path }, ...result } : (0,scan/* uncheckedIn */.kD)(path, result);
        // Broken front matter leaves the text as it is, and a copy has had its finding.
        if (unchecked && !held && (unchecked.cause !== 'syntax' || (0,formats/* fileType */.$A)(path).kind === 'data')) {
            proofed.unchecked.push(unchecked);
        }
        const parsed = 'cause' in result ? undefined : await (0,parse/* asDocument */._)(result);
        if (!parsed)
            return [];
        if (!held)
            proofed.texts.push(path);
        const released = held && release?.copies.includes(held.copy) && release.reading.valid
            ? release.reading.edition
            : undefined;
        const final = released ? !released.draft : !held?.copy.edition?.draft && !held?.copy.draftMark;
        return [
            await proofread(parsed, { path, final, checks, earlier: () => earlierText(subject, released !== undefined, inquiry) }, around),
        ];
    });
    return proofed;
}
/** Of the JSON files that a pattern takes in, few are Common Form, and the rest are not worth parsing. */
function mayBeText({ file }) {
    return ((0,formats/* fileType */.$A)(file.path).syntax !== 'json' ||
        ('bytes' in file && /"content"\s*:\s*\[/.test((0,decode/* decode */.D4)(file.bytes) ?? '')));
}
async function earlierText({ path, held }, released, { repository, shelf }) {
    const change = repository.change?.files.get(path);
    const { document, copy } = held ?? {};
    const renamed = change === 'added' && !held && repository.change ? formerPath(path, repository.change) : undefined;
    const was = change === 'modified' && !released ? path : renamed;
    let version = was === undefined ? undefined : await shelf.atBase({ path: was, format: '', working: true });
    if (!version && document && copy && (change ?? released)) {
        const editions = (0,order/* distinct */.dM)([...document.editions, ...document.former.map(({ edition }) => edition)]);
        const { edition } = copy;
        const previous = editions
            .filter((each) => !edition || (0,order/* compare */.UD)(each, edition) < 0)
            .at(edition || !released ? -1 : -2);
        version =
            previous &&
                (await (0,predecessor/* textOfEdition */.T)(document, previous, copy, shelf, { tagFirst: copy.working, exact: true }));
    }
    const parsed = await version?.parsed();
    return parsed && 'content' in parsed ? (0,parse/* asDocument */._)(parsed) : undefined;
}
/** The deleted file that an added one may have been: of its name, or else the only one of its type in its folder. */
function formerPath(path, { files }) {
    const { dir, base, ext } = external_node_path_.posix.parse(path);
    const gone = [...files].flatMap(([each, change]) => change === 'deleted' && each.endsWith(ext) ? each : []);
    const [beside, rival] = gone.filter((each) => external_node_path_.posix.parse(each).dir === dir);
    return gone.find((each) => external_node_path_.posix.basename(each) === base) ?? (rival ? undefined : beside);
}

// EXTERNAL MODULE: ./src/history/shelf.ts
var shelf = __webpack_require__(28272);
// EXTERNAL MODULE: ./src/rules/disable.ts
var disable = __webpack_require__(48671);
// EXTERNAL MODULE: ./src/rules/exceptions.ts
var exceptions = __webpack_require__(80269);
// EXTERNAL MODULE: ./src/finding.ts
var src_finding = __webpack_require__(52018);
;// CONCATENATED MODULE: ./src/rules/run.ts


/** Runs the rules and gives their findings in order of file and position, each once. */
async function runRules(rules, catalog, releasing) {
    const findings = new Map();
    const released = new Set(catalog.release?.copies.map(({ path }) => path));
    // Rules of policy run together and first: they share their reading, and leave file-unchecked what they could not read.
    const early = await Promise.all(rules.map(async ({ rule }) => (rule.configured?.isPolicy ? (0,collections/* gathered */.Pm)(rule.check(catalog)) : undefined)));
    for (const [index, { rule, appliesTo, definedIn, entry, ...levels }] of rules.entries()) {
        for await (const problem of early[index] ?? rule.check(catalog)) {
            const { at, message, help, related = [], atMost = 'error', text, fix, ofChange } = problem;
            if (!appliesTo(at.path))
                continue;
            // A policy is about the repository that is released, and not about one text in it.
            const inRelease = released.has(at.path) ||
                rule.needs?.includes('release') === true ||
                (catalog.release !== undefined && rule.configured?.isPolicy === true);
            const level = inRelease ? levels.releaseLevel : levels.level;
            const finding = {
                rule: rule.id,
                level: (0,src_finding/* atLeast */.jZ)(level, atMost) ? atMost : level,
                message,
                help,
                location: at,
                related,
                ...(text === undefined ? {} : { exception: { rule: rule.id, path: at.path, text } }),
                ...(ofChange && { ofChange }),
                ...(definedIn !== undefined && { definedIn }),
                ...(entry?.policy !== undefined && { policy: entry.policy }),
                ...(fix && { fix }),
                ...(releasing && !inRelease ? { outsideRelease: true } : {}),
            };
            findings.set([rule.id, (0,src_finding/* formatLocation */.j$)(at), message, rule.configured && help].join('\0'), finding);
        }
    }
    return [...findings.values()].sort(({ location: a }, { location: b }) => (0,collections/* compareText */.n6)(a.path, b.path) ||
        (a.region?.line ?? 0) - (b.region?.line ?? 0) ||
        (a.region?.column ?? 0) - (b.region?.column ?? 0));
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/weakening.ts
// A change can edit what checks it. That is allowed, but its reviewers are told.




/** Each way in which a change weakens the checks, as a sentence. `earlier` is the config at the base. */
function weakenings(change, catalogued, config, earlier) {
    const ofConfig = earlier === 'unreadable'
        ? ['The config is edited, and the earlier one could not be read to see how.']
        : earlier
            ? [
                ...looserRules(earlier, config),
                ...narrowerView(earlier, config),
                ...newExceptions(earlier, config),
            ]
            : [];
    return [...ofConfig, ...newComments(change, catalogued), ...lostDeclarations(catalogued)];
}
function looserRules(before, after) {
    return pairs(before, after).flatMap(([{ rule, level, releaseLevel, paths = [], brought = [] }, now, folder]) => {
        const id = folder === '' ? rule.id : `${rule.id} in ${folder.slice(0, -1)}`;
        if (!now)
            return [`The config switches ${id} off.`];
        const lowered = !(0,src_finding/* atLeast */.jZ)(now.level, level)
            ? `from ${level} to ${now.level}`
            : !(0,src_finding/* atLeast */.jZ)(now.releaseLevel, releaseLevel) &&
                `from ${releaseLevel} to ${now.releaseLevel} in a release`;
        const narrowed = now.paths && (paths.length === 0 || excludesMore(paths, now.paths));
        return [
            ...(lowered ? [`The config lowers ${id} ${lowered}.`] : []),
            ...(narrowed ? [`The config limits ${id} to ${(0,phrases/* list */.p_)((now.paths ?? []).map(phrases/* quote */.hD))}.`] : []),
            ...(0,collections/* without */.FF)(brought, now.brought ?? []).map((each) => `The config no longer runs ${id} on ${(0,phrases/* quote */.hD)(each)}.`),
            ...otherSettings(id, rule, now.rule),
        ];
    });
}
/** Each rule that was on in some folder, with what holds there now. */
function pairs(before, after) {
    const places = new Map([...before.placements, ...after.placements].map(({ rule: { id }, folder }) => [
        `${folder} ${id}`,
        { id, folder },
    ]));
    return [...places.values()].flatMap(({ id, folder }) => {
        const [was, is] = [before, after].map(({ rules }) => rules.find((each) => each.rule.id === id && each.answersFor(folder.slice(0, -1))));
        return was ? [[was, is, folder]] : [];
    });
}
/** Whether another pattern or style asks for less is for a reviewer to say. */
function otherSettings(id, { configured: before }, { configured: after }) {
    const [was, is] = [before?.settings ?? {}, after?.settings ?? {}];
    const keys = Object.keys({ ...was, ...is }).filter((key) => !(0,external_node_util_.isDeepStrictEqual)(was[key], is[key]));
    return keys.length > 0 ? [`The config changes ${(0,phrases/* list */.p_)(keys.map(phrases/* quote */.hD))} of ${id}.`] : [];
}
/** Whether a list of patterns has lost one, or gained one that takes paths out. */
function excludesMore(before, after) {
    const negated = (pattern) => pattern.startsWith('!');
    return (0,collections/* without */.FF)(before, after).some((pattern) => !negated(pattern)) || (0,collections/* without */.FF)(after, before).some(negated);
}
function narrowerView(before, after) {
    const ignored = [
        ...(0,collections/* without */.FF)(after.ignored, before.ignored).filter((pattern) => !pattern.startsWith('!')),
        ...(0,collections/* without */.FF)(before.ignored, after.ignored).flatMap((pattern) => pattern.startsWith('!') ? [pattern.slice(1)] : []),
    ];
    const entries = ({ documents }) => new Map(documents.flatMap((entry) => entry.files.map(({ source }) => [source, entry])));
    const [was, is] = [entries(before), entries(after)];
    return [
        ...ignored.map((pattern) => `The config now ignores ${(0,phrases/* quote */.hD)(pattern)}.`),
        ...[...was].flatMap(([files, { tag }]) => {
            if (!is.has(files))
                return [`The config no longer lists ${(0,phrases/* quote */.hD)(files)} as a document.`];
            return tag && tag.source !== is.get(files)?.tag?.source
                ? [`The config no longer counts the tags ${(0,phrases/* quote */.hD)(tag.source)}.`]
                : [];
        }),
        ...[...is]
            .filter(([files, { published }]) => published === 'tagged' && was.get(files)?.published !== 'tagged')
            .map(([files]) => `The config now takes ${(0,phrases/* quote */.hD)(files)} as published only once it is tagged.`),
    ];
}
function newExceptions(before, after) {
    const key = ({ rule, path, text }) => [rule, path, text].join('\0');
    const known = new Set(before.exceptions.map(key));
    return after.exceptions
        .filter((exception) => !known.has(key(exception)))
        .map(({ rule, path }) => `The config has a new exception to ${rule} for ${path}.`);
}
function newComments({ files }, { scans, earlierScans }) {
    const disabled = (scan) => scan?.directives.flatMap(({ rules, line }) => (rules.length > 0 ? rules : ['every rule']).map((rule) => `${rule} ${line === undefined ? 'in' : 'for a line of'}`)) ?? [];
    // A file that was only renamed brings its comments along.
    const moved = [...earlierScans].flatMap(([path, scan]) => files.get(path) === 'deleted' ? disabled(scan) : []);
    return [...scans].flatMap(([path, scan]) => {
        if (!files.has(path))
            return [];
        const added = (0,collections/* without */.FF)(disabled(scan), files.get(path) === 'added' ? moved : disabled(earlierScans.get(path)));
        return [...new Set(added)].map((what) => `A new comment switches off ${what} ${path}.`);
    });
}
function lostDeclarations({ catalog }) {
    return catalog.documents.flatMap(({ copies, former }) => former.flatMap(({ path, declarations, working }) => {
        const now = copies.find((copy) => copy.path === path);
        // "Development Draft" is how a working file says that it is between releases.
        if (!now?.read || now.draftMark?.placeholder)
            return [];
        if (working && declarations.length > 0 && now.declarations.length === 0) {
            return [`${path} no longer declares an edition, so its words can change unnoticed.`];
        }
        const lost = new Set((0,collections/* without */.FF)(declarations.map(({ place }) => place), now.declarations.map(({ place }) => place)));
        const fewer = now.declarations.length < declarations.length;
        return fewer ? [`${path} no longer declares its edition in its ${(0,phrases/* list */.p_)([...lost])}.`] : [];
    }));
}

;// CONCATENATED MODULE: ./src/check.ts

















/** The pipeline: repository → documents → their past → rules → findings in scope. */
async function checkRepository(repository, config, scope) {
    await (0,config_config/* verifyConfig */.wW)(config);
    const { release: gate, changed } = scope;
    const needs = (need) => config.rules.some(({ rule }) => rule.needs?.includes(need));
    const proposal = gate && (0,documents_release/* readProposal */.V)(gate.tag, config);
    const catalogued = await (0,documents_catalog/* catalogue */.s)(repository, config, { citations: needs('citations'), proposal });
    const { catalog: found, scans } = catalogued;
    const release = found.release && { ...found.release, prerelease: gate?.prerelease };
    const inquiry = { repository, config, shelf: (0,shelf/* openShelf */.n)(repository, config), changedOnly: changed, release };
    const { comparisons, ...past } = await examine(found.documents, inquiry, (what) => what === 'redlines' ? scope.redlines === true : needs(what));
    const { files, notices: fileNotices } = (0,files_open/* openFiles */.K)(repository, config, scope);
    const { proofs, ...proofed } = await findProofs(found.documents, inquiry);
    const catalog = { ...found, ...past, proofs, files, unchecked: [...found.unchecked, ...proofed.unchecked] };
    const raised = await runRules(config.rules, catalog, gate !== undefined);
    await (0,documents_catalog/* scanForComments */.x)(repository, configuredAt(raised, config, proofs), catalogued);
    const { findings, allowed, outOfScope } = (0,src_scope/* select */.L)(raised, scope, config, catalogued, repository.change);
    const covered = coverage(config, files, scope);
    const present = catalog.documents.filter(({ copies }) => copies.some(({ path }) => (0,src_scope/* isChosen */.l)(path, scope)));
    const brought = release
        ? releasedEditions(catalog)
        : (0,standing/* newEditions */.a9)({ ...catalog, documents: repository.change ? present : [] });
    const result = {
        findings,
        notices: [
            ...catalogued.notices,
            ...covered.notices,
            ...fileNotices,
            ...proofed.notices,
            ...(0,disable/* futileComments */.c)(scans, config.known),
            ...(0,exceptions/* unexplained */.EJ)(config.exceptions),
            ...blindSpots(catalogued, inquiry, comparisons),
            ...(gate ? gateNotices(gate, proposal, catalog) : []),
        ],
        documents: present.map(summariseDocument),
        newEditions: brought.map(summariseNewEdition),
        exceptions: [...new Set([...allowed, ...(await exceptionsOnRecord(inquiry))])],
        weakened: repository.change ? weakenings(repository.change, catalogued, config, scope.earlierConfig) : [],
        ...(gate && { release: summariseRelease(gate, catalog) }),
        scope: changed ? 'changed' : 'all',
        counts: {
            ...countAll(present, findings),
            ...covered.counts,
            texts: proofed.texts.filter((path) => (0,src_scope/* isChosen */.l)(path, scope)).length,
            outOfScope,
        },
    };
    return {
        result,
        catalog,
        comparisons: comparisons.filter(({ path }) => gate !== undefined || (0,src_scope/* isChosen */.l)(path, scope)),
        incomplete: repository.tagProblem !== undefined || inquiry.shelf.problems.tags.size > 0,
    };
}


/***/ }),

/***/ 99373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ againstClock),
/* harmony export */   f: () => (/* binding */ OutOfTime)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52122);


class OutOfTime extends Error {
}
const clock = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => ({ script: new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('work()'), context: (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)() }));
/** Stops work that takes too long with an OutOfTime. Nothing else can break into a regular expression. */
function againstClock(seconds, work) {
    const { script, context } = clock();
    try {
        return script.runInContext(Object.assign(context, { work }), { timeout: seconds * 1000 });
    }
    catch (error) {
        throw error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new OutOfTime() : error;
    }
    finally {
        // It would keep its texts alive.
        context.work = undefined;
    }
}


/***/ }),

/***/ 81122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ NO_SOURCES),
/* harmony export */   lb: () => (/* binding */ RELEASE_NOTES_FILE),
/* harmony export */   pE: () => (/* binding */ resolveConfig),
/* harmony export */   sb: () => (/* binding */ defaultConfig),
/* harmony export */   wW: () => (/* binding */ verifyConfig),
/* harmony export */   xy: () => (/* binding */ REDLINE_FILE)
/* harmony export */ });
/* harmony import */ var _naming_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58984);
/* harmony import */ var _proof_model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70263);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31563);



/** The files that the Action leaves in the workspace, which a second run must not take for documents. */
const REDLINE_FILE = 'editionlint-redline.html';
const RELEASE_NOTES_FILE = 'editionlint-release-notes.md';
const NO_SOURCES = { files: [], scripts: new Map(), notices: [] };
/** With no config, the recommended rules are on. */
function defaultConfig(rules) {
    return resolveConfig([], rules.map((rule) => ({ rule, folder: '', answersFor: () => true })), NO_SOURCES);
}
/** Merges layers of settings, the later over the earlier. The paths in each count from its `folder`. */
function resolveConfig(layers, placements, sources) {
    const top = layers.filter(({ folder }) => folder === '').map(({ settings }) => settings);
    const recommended = top.length === 0 || top.some((settings) => settings.extends.includes('recommended'));
    const ignored = layers.flatMap(({ settings, folder }) => settings.ignore.map((each) => (0,_naming_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .rebased */ .RD)(each, folder)));
    return {
        ...sources,
        placements,
        known: [...new Map(placements.toReversed().map(({ rule }) => [rule.id, rule])).values()].reverse(),
        ignored,
        ignores: ignoring(['node_modules', REDLINE_FILE, RELEASE_NOTES_FILE], ignored),
        hides: ignoring([REDLINE_FILE, RELEASE_NOTES_FILE], ignored),
        maxFixSize: top.findLast(({ maxFixSize }) => maxFixSize !== undefined)?.maxFixSize,
        exceptions: layers.flatMap(({ settings, folder }) => settings.exceptions.map((each) => ({ ...each, path: folder + each.path }))),
        documents: layers.toReversed().flatMap(({ settings, folder }) => settings.documents.map(({ files, tag, notation, published }) => ({
            files: files.map((each) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .documentPattern */ .S)((0,_naming_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .rebased */ .RD)(each, folder))),
            tag: tag === undefined ? undefined : (0,_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .documentPattern */ .S)(tag),
            notation,
            published,
        }))),
        rules: placements.flatMap((placement) => {
            const { rule, entry } = placement;
            const level = entry?.level ?? (recommended || entry ? rule.level : 'off');
            if (level === 'off')
                return [];
            const releaseLevel = entry?.level ? level : (rule.releaseLevel ?? level);
            return [{ ...placement, level, releaseLevel, ...narrowing(placement) }];
        }),
    };
}
/** Names in any folder, and then the user's patterns, which may take those back. Every path is put to this test. */
function ignoring(names, patterns) {
    const test = (0,_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .C)([`**/{${names.join(',')}}`, ...patterns]);
    const clue = new RegExp(names.join('|'));
    return patterns.length > 0 ? test : (path) => clue.test(path) && test(path);
}
function narrowing({ rule, entry, answersFor, }) {
    // A configured rule has taken its paths in already.
    const paths = rule.configured ? undefined : entry?.paths;
    const within = (sources) => {
        const test = (0,_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .C)(sources);
        return (path) => answersFor(path) && test(path);
    };
    if (!paths)
        return { appliesTo: answersFor };
    if (!_proof_model_js__WEBPACK_IMPORTED_MODULE_2__/* .PROOF_CHECKS */ .P.some((check) => rule.needs?.includes(check)))
        return { paths, appliesTo: within(paths) };
    const [brought, excluded] = [
        paths.filter((each) => !each.startsWith('!')),
        paths.filter((each) => each.startsWith('!')),
    ];
    return {
        paths: excluded.length > 0 ? ['**', ...excluded] : undefined,
        appliesTo: within(['**', ...paths]),
        ...(brought.length > 0 && { brought, brings: within(paths) }),
    };
}
/** Throws a SetupError if a query or a schema is not valid, which only its parser can tell. */
async function verifyConfig({ rules }) {
    for (const { rule } of rules)
        await rule.configured?.verify?.();
}


/***/ }),

/***/ 31563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ pathList),
/* harmony export */   S: () => (/* binding */ documentPattern)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68118);
/* harmony import */ var _naming_field_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70756);
/* harmony import */ var _naming_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58984);
/* harmony import */ var _naming_pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25110);




/** Wide enough for malformed editions too, so that they are reported rather than passed over. */
const NEAR_EDITION = /^[vV]?\d+(?:(?:[.,][\dO]+)+(?:-(?:\d+|(?:rc|pre|alpha|beta|draft|dev)(?:[-.]?\d+)?))?|(?:[A-Za-z][\dA-Za-z]*)?(?:[-_. ]\d+[ucd])*)$/;
/** Outside the rules about names, a field is any text unless it is given a type. */
const STATED_TYPES = new Map([..._fields_js__WEBPACK_IMPORTED_MODULE_0__/* .FIELD_TYPES */ .b].map(([name, type]) => [name, { ...type, implied: false }]));
const DOCUMENT_TYPES = new Map(STATED_TYPES).set('edition', (0,_naming_field_types_js__WEBPACK_IMPORTED_MODULE_1__/* .functionType */ .Fg)('edition', (text) => NEAR_EDITION.test(text)));
/** Compiles a pattern of files or tags, in which `{edition}` is an edition. */
function documentPattern(written) {
    const source = written.replace(/\/$/, '/**');
    return { ...(0,_naming_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .compilePattern */ .E)((0,_naming_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .fromRoot */ .tc)(source), { types: DOCUMENT_TYPES }), source };
}
/** Compiles `ignore`, or the `paths` of a built-in rule. */
function pathList(sources) {
    return (0,_naming_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .compilePathList */ .x6)(sources, { types: STATED_TYPES });
}


/***/ }),

/***/ 12187:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

function sha256(data) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(data).digest('hex');
}


/***/ }),

/***/ 4174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EM: () => (/* binding */ spanOfEdition),
/* harmony export */   WX: () => (/* binding */ findAddresses),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   wm: () => (/* binding */ MAX_ADDRESS)
/* harmony export */ });
/* harmony import */ var _text_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59059);

const MAX_ADDRESS = 2000;
/** How site generators write a link: `{{ '/a' | relative_url }}`, `{{< ref "a" >}}`, `{% link a %}`, `{{ site.url }}/a`. */
const TEMPLATED = /^\{\{[<%]?\s*(?:(?:rel)?ref\s+)?["']([^"']+)["'][^{}]*\}\}$|^\{%\s*link\s+(\S+)\s*%\}$|^(?:\{\{[^{}]*\}\})+(\/.*)$/;
const HOST = /^(?:https?:)?\/\/([^/?#]*)|^(www\.[^/?#]+)/i;
const LIKE_ADDRESS = /\/|\.(?<=\w\.)[a-z]{2}/i;
const WORD = /[^\s<>"'`()[\]{}|\u2018\u2019\u201c\u201d\u2014]+/g;
/** Gives undefined for what is no web address or path, such as `mailto:`, an anchor or a pattern. */
function parseAddress(written) {
    const [, quoted, linked, rest] = TEMPLATED.exec(written) ?? [];
    const target = quoted ?? linked ?? rest ?? written;
    if (/[{}<>$*]/.test(target))
        return undefined;
    const [origin = '', withScheme, bare] = HOST.exec(target) ?? [];
    if (origin === '' && /^(?:[a-z][a-z\d+]+:|[#?]|$)/i.test(target))
        return undefined;
    const path = target.slice(origin.length).replace(/[?#].*/s, '');
    return {
        host: (withScheme ?? bare)?.toLowerCase().replace(/^www\./, ''),
        path: (0,_text_address_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeAddress */ .B)(path)
            .normalize()
            .replace(/^\/+|\/$/g, ''),
        relative: origin === '' && !path.startsWith('/') && target === written,
    };
}
/** The words in running text that could be an address or a path, without the punctuation after them. */
function findAddresses(text) {
    if (!LIKE_ADDRESS.test(text))
        return [];
    return [...text.matchAll(WORD)].flatMap(({ 0: word, index: start }) => {
        if (word.length > MAX_ADDRESS || !LIKE_ADDRESS.test(word))
            return [];
        const glued = Math.max(0, word.search(/https?:\/\//i));
        return [{ start: start + glued, end: start + word.replace(/[.,;:!?*_]+$/, '').length }];
    });
}
/** Where in a target the edition `text` stands: the last time before any query or fragment. */
function spanOfEdition(target, text) {
    const start = target.replace(/[?#].*/s, '').lastIndexOf(text);
    return start < 0 ? { start: 0, end: target.length } : { start, end: start + text.length };
}


/***/ }),

/***/ 96808:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ catalogue),
  x: () => (/* binding */ scanForComments)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/edition/mentions.ts
var mentions = __webpack_require__(92867);
// EXTERNAL MODULE: ./src/readers/formats.ts
var formats = __webpack_require__(93000);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/edition/order.ts
var edition_order = __webpack_require__(60710);
// EXTERNAL MODULE: ./src/edition/read.ts
var read = __webpack_require__(98324);
// EXTERNAL MODULE: ./src/documents/copies.ts
var documents_copies = __webpack_require__(99293);
// EXTERNAL MODULE: ./src/documents/tags.ts
var documents_tags = __webpack_require__(49037);
;// CONCATENATED MODULE: ./src/documents/assemble.ts





/** Makes documents of groups whose files have been scanned. */
function assemble(groups, { config, scanOf }, tagNames) {
    const filled = [...groups.values()].map((group) => {
        const copies = group.members.map((member) => (0,documents_copies/* toCopy */.p)(member, ownScan(scanOf(member.path), group), group.entry));
        return { group, copies: copies.sort(byEdition) };
    });
    const sharing = (0,collections/* groupBy */.$z)(filled, ({ group }) => group.tags);
    const outOfStep = new Set([...sharing].flatMap(([line, sharers]) => (0,edition_order/* distinct */.dM)(sharers.map(({ copies }) => copies.at(-1)?.edition)).length > 1 ? [line] : []));
    const documents = filled.map(({ group, copies }) => {
        const { name, evidence, members, entry, former = [] } = group;
        // Where documents that share their tags have gone separate ways, a tag beyond one's edition is another's.
        const ceiling = outOfStep.has(group.tags) && !entry?.tag ? copies.at(-1)?.edition : undefined;
        const tags = tagsOf(group, copies, tagNames).filter(({ edition }) => !ceiling || (0,edition_order/* compare */.UD)(edition, ceiling) <= 0);
        const addresses = members.flatMap(({ path }) => scanOf(path)?.statements.flatMap(({ address }) => address ?? []) ?? []);
        return {
            name,
            evidence,
            copies: copies.filter(({ path }) => !config.ignores(path)),
            tags,
            editions: (0,edition_order/* distinct */.dM)([...copies, ...tags].map(({ edition }) => edition)),
            former,
            addresses: [...new Set(addresses)],
            published: entry?.published ?? 'merged',
        };
    });
    return documents
        .filter(({ copies, former }) => copies.length + former.length > 0)
        .sort((a, b) => (0,collections/* compareText */.n6)(a.name, b.name));
}
/** In a file that only tags make a document, a dotted number is its edition only if it fits the tags. */
function ownScan(scan, { evidence, tags = [] }) {
    if (!scan || evidence !== 'tags')
        return scan;
    const statements = scan.statements.filter(({ text }) => {
        const reading = (0,read/* read */.L)(text);
        if (reading.notation !== 'dotted')
            return true;
        return (reading.valid &&
            (0,documents_tags/* countingTags */.Zo)(tags, []).some(({ edition }) => (0,edition_order/* same */.YY)(edition, reading.edition) || (0,edition_order/* follows */.pk)(reading.edition, edition)));
    });
    return { ...scan, statements };
}
function tagsOf({ entry, field, tags = [] }, copies, names) {
    if (entry?.tag)
        return (0,documents_tags/* tagsByPattern */.Tz)(names, entry.tag, field).sort((a, b) => (0,edition_order/* compare */.UD)(a.edition, b.edition));
    return (0,documents_tags/* countingTags */.Zo)(tags, (0,edition_order/* distinct */.dM)(copies.map(({ edition }) => edition)));
}
function byEdition(a, b) {
    const order = a.edition && b.edition ? (0,edition_order/* compare */.UD)(a.edition, b.edition) : Number(!a.edition) - Number(!b.edition);
    return order || Number(a.working) - Number(b.working) || (0,collections/* compareText */.n6)(a.path, b.path);
}

// EXTERNAL MODULE: ./src/edition/reading.ts
var edition_reading = __webpack_require__(97594);
// EXTERNAL MODULE: ./src/documents/addresses.ts
var addresses = __webpack_require__(4174);
// EXTERNAL MODULE: ./src/documents/configured.ts
var documents_configured = __webpack_require__(27880);
// EXTERNAL MODULE: ./src/documents/names.ts
var documents_names = __webpack_require__(9042);
;// CONCATENATED MODULE: ./src/documents/directory.ts



/** Hosts that serve a repository's own files. */
const CODE_HOST = /^(?:github\.com|raw\.githubusercontent\.com|gitlab\.com|codeberg\.org)$/;
function directoryOf(documents) {
    const names = documents.flatMap((document) => aliasesOf(document).map((key) => ({ key, document })));
    const byKey = (0,collections/* groupBy */.$z)(names, ({ key }) => key);
    const byLastPart = (0,collections/* groupBy */.$z)(names, ({ key }) => external_node_path_.posix.basename(key));
    const byAddress = (0,collections/* groupBy */.$z)(documents.flatMap((document) => document.addresses.map((address) => ({ key: (0,documents_names/* documentKey */.XC)(address), document }))), ({ key }) => key);
    const owners = (entries = []) => [
        ...new Set(entries.map(({ document }) => document)),
    ];
    return {
        at: (named) => owners(keysOf(named).flatMap((key) => byKey.get(key) ?? [])),
        meantBy({ host, path }, named) {
            const keys = keysOf(named);
            const exact = owners(keys.flatMap((key) => byAddress.get(`${host ?? ''}/${key}`) ?? []));
            if (exact.length > 0)
                return exact;
            // An address that is pinned to a commit leads into the past, whatever has happened since.
            if (/(?:^|\/)[\da-f]{40}\//.test(path))
                return [];
            const alike = keys.flatMap((key) => (key === '.' ? [] : (byLastPart.get(external_node_path_.posix.basename(key)) ?? [])).filter((name) => `/${key}`.endsWith(`/${name.key}`) || `/${name.key}`.endsWith(`/${key}`)));
            return owners(alike).filter((document) => mayLiveAt(document, host) && mayBeWritten(document, named));
        },
    };
}
function keysOf({ document, alternative }) {
    return [document, ...(alternative === undefined ? [] : [alternative])].map(documents_names/* documentKey */.XC);
}
/** A configured document's name need not be what the paths of its copies suggest. */
function aliasesOf({ name, copies, former, evidence }) {
    const paths = evidence === 'config' ? [...copies, ...former].map(({ path }) => path) : [];
    return [
        ...new Set([name, ...paths.map((path) => ((0,documents_names/* editionInPath */.dy)(path) ?? (0,documents_names/* workingName */.T_)(path)).document)].map(documents_names/* documentKey */.XC)),
    ];
}
/** Once its permalinks name a site, `/terms/5e` on any other site is somebody else's terms. */
function mayLiveAt(document, host) {
    if (host === undefined)
        return true;
    const homes = document.addresses.map((address) => address.slice(0, address.indexOf('/'))).filter(Boolean);
    return homes.length > 0 ? homes.includes(host) || CODE_HOST.test(host) : !isFaint(document);
}
/** A lone `rules/5e.md` that says nothing of itself gives no standing to judge links to other sites. */
function isFaint({ evidence, editions, former, copies: [copy, other] }) {
    if (evidence !== 'name' || editions.length !== 1 || former.length > 0 || other)
        return false;
    return copy?.declarations.length === 1 && /^(?!1e)\d+e$/.test(copy.primary?.text ?? '');
}
/** `/api/2.1.0` and `/terms/4e0b` are no citations of a document that is not numbered like that. */
function mayBeWritten({ copies, former, tags }, { reading, text }) {
    if (reading.notation === 'code')
        return reading.valid || !/[abf]/i.test(text);
    const dotted = [...copies, ...former].flatMap(({ declarations }) => declarations.filter((each) => each.reading.notation === 'dotted'));
    const written = [
        ...dotted.map((each) => each.text),
        ...tags.flatMap(({ name }) => /\d+(?:\.\d+)+/.exec(name) ?? []),
    ];
    return written.some((each) => reading.valid || each.split('.').length === text.split('.').length);
}

;// CONCATENATED MODULE: ./src/documents/citations.ts










/** Follows every reference, and keeps those that lead to a document. */
function findCitations(scans, documents, paths, config) {
    const places = {
        config,
        documents,
        directory: directoryOf(documents),
        files: (0,collections/* lazy */.RZ)(() => new Set(paths.map((path) => path.normalize()))),
        copyAt: indexCopies(documents, 'copies'),
        formerAt: indexCopies(documents, 'former'),
    };
    return [...scans].flatMap(([path, { references }]) => {
        const owner = places.copyAt(path.normalize());
        const source = owner?.copy.path === path ? owner : undefined;
        return references.flatMap((reference) => {
            // Outside a copy, a path that is set as code is most often an example.
            const destination = reference.kind === 'code' && !source ? undefined : follow(reference, places);
            if (!destination)
                return [];
            const { at, target } = reference;
            const { edition: text, ...rest } = destination;
            const short = destination.document.evidence === 'config';
            const words = reference.words.map((word) => ({ ...word, reading: (0,read/* read */.L)(word.text, { short }) }));
            const linked = text === undefined ? undefined : { text, at, reading: (0,read/* read */.L)(text, { short }) };
            return [{ ...rest, at, target, source, linked, words }];
        });
    });
}
function indexCopies(documents, which) {
    const owned = documents.flatMap((document) => document[which].map((copy) => ({ document, copy })));
    const files = new Map(owned.map((entry) => [entry.copy.path.normalize(), entry]));
    const pages = new Map([...files].flatMap(([path, entry]) => ((0,formats/* isProseText */.hx)(path) ? [[(0,documents_names/* pageOf */.ZZ)(path), entry]] : [])));
    return (path) => files.get(path) ?? (isPage(path) ? pages.get((0,documents_names/* pageOf */.ZZ)(path)) : undefined);
}
function follow({ target, kind, at }, places) {
    const address = (0,addresses/* parseAddress */.or)(target);
    if (!address)
        return undefined;
    const folder = external_node_path_.posix.dirname(at.path);
    if (address.host !== undefined)
        return byName(address, folder, places);
    // A site's own way of linking may count from either place.
    const near = external_node_path_.posix.join(folder, address.path).normalize();
    const far = external_node_path_.posix.join('.', address.path).normalize();
    const path = address.relative || (!target.startsWith('/') && places.copyAt(near)) ? near : far;
    const found = places.copyAt(path);
    if (found)
        return { ...found, edition: editionInName(found.copy) };
    if (isOccupied(path, places))
        return undefined;
    const former = places.formerAt(path);
    const destination = former
        ? { document: former.document, edition: editionInName(former.copy) }
        : (byPath(path, places) ?? byName(address, folder, places));
    if (!destination || kind !== 'link' || !address.relative || path.startsWith('../'))
        return destination;
    // A site may serve a page from any folder, so a page is missed only where a file for it used to be.
    return former || !isPage(path)
        ? { ...destination, missingFile: path, formerCopy: former?.copy }
        : destination;
}
function editionInName({ working, declarations }) {
    return working ? undefined : declarations[0]?.text;
}
/** The document that a file would belong to, were it there. */
function byPath(path, { config, documents, directory }) {
    const configured = (0,documents_configured/* configuredAs */.R)(path, config.documents);
    const document = configured && documents.find(({ name }) => name === configured.name);
    if (document)
        return { document, edition: configured.member.named?.text };
    const named = (0,documents_names/* editionInPath */.dy)(path);
    // A picture or a program in an edition's folder is not that edition.
    if (!named || (named.place === 'folder name' && !isPage(path) && (0,formats/* fileType */.$A)(path).kind === 'other')) {
        return undefined;
    }
    const [owner] = directory.at(named);
    return owner && { document: owner, edition: named.text };
}
function byName(address, folder, { directory }) {
    const named = (0,documents_names/* editionInPath */.dy)(address.path);
    if (!named)
        return undefined;
    const edition = (0,edition_reading/* likelyEdition */.N6)(named.reading);
    const choices = directory.meantBy(address, named);
    const document = choices.find(({ editions }) => (0,edition_order/* isAmong */.FB)(edition, editions)) ??
        choices.find(({ name }) => `${folder}/`.startsWith(`${external_node_path_.posix.dirname(name)}/`)) ??
        choices[0];
    return document && { document, edition: named.text };
}
/** Whether a path is some other file, or lies in a submodule or behind a symbolic link. */
function isOccupied(path, { files }) {
    const segments = path.split('/');
    return segments.some((_, index) => files().has(segments.slice(0, index + 1).join('/')));
}
/** Whether a path is one that a web site would make from a source file: `terms/2e`, `terms/2e.html`. */
function isPage(path) {
    return /^(?:\.html?)?$/i.test((0,documents_names/* splitFormat */.Go)(path)[1]);
}

// EXTERNAL MODULE: ./src/documents/directives.ts
var directives = __webpack_require__(85270);
;// CONCATENATED MODULE: ./src/documents/evidence.ts




const MANIFEST = /(?:^|\/)(?:package(?:-lock)?|composer|manifest|module|system|tsconfig|cargo|pyproject|chart)\.\w+$/i;
/** What the names of files that would be one document show, if they show that it is one. */
function evidenceInNames(candidates, neighbours) {
    const codes = candidates.filter(({ reading, kind }) => reading.notation === 'code' && kind !== 'other');
    const witness = codes.find(speaksAlone);
    const [sibling] = witness ? [] : siblingEditions(codes.filter(({ path }) => !MANIFEST.test(path)));
    const first = witness ?? sibling;
    if (!first)
        return undefined;
    const couldBeHex = !codes.some(({ text }) => (0,mentions/* isDistinctive */.jh)(text) && /u/i.test(text));
    const editions = (0,edition_order/* distinct */.dM)(codes.filter(isModest).map(({ reading }) => (reading.valid ? reading.edition : undefined)));
    const outnumbered = couldBeHex
        ? neighbours(first, /^[\da-f]+$/i) >= Math.max(1, editions.length)
        : neighbours(first, /^\d/) >= Math.max(2, editions.length);
    if (outnumbered)
        return undefined;
    return witness ? 'name' : 'siblings';
}
/** Those of the candidates that belong to their document, once it is known to be one. */
function belonging(candidates) {
    const siblings = new Set(siblingEditions(candidates));
    const formats = new Set(candidates.filter(({ reading }) => reading.valid).map(({ format }) => format));
    const sure = (candidate) => {
        const { kind, text, after, reading, place, format } = candidate;
        if (candidate.keyed)
            return true;
        if ((0,mentions/* isDistinctive */.jh)(text) && /u/i.test(text))
            return kind !== 'other' || place === 'file name';
        if (kind === 'other' || /^(?=.*[abf])[\da-f]+$/i.test(text))
            return false;
        if (reading.notation === 'dotted' && !reading.valid)
            return formats.has(format);
        // `5e-notes.md` is not a copy merely because `1e.md` lies beside it.
        return (place === 'folder name' ||
            !/\p{L}/u.test(after) ||
            (0,mentions/* isDistinctive */.jh)(text) ||
            siblings.has(candidate) ||
            candidate.document === candidate.alternative);
    };
    const core = candidates.filter(sure);
    const editions = (0,edition_order/* distinct */.dM)(core.map(({ reading }) => (0,edition_reading/* likelyEdition */.N6)(reading)));
    const accompanies = ({ reading, place }) => place === 'file name' && reading.valid && (0,edition_order/* isAmong */.FB)(reading.edition, editions);
    return candidates.filter((candidate) => sure(candidate) || accompanies(candidate));
}
function speaksAlone(candidate) {
    const { kind, text, place, before, after, reading } = candidate;
    if (kind !== 'prose')
        return false;
    return ((0,mentions/* isDistinctive */.jh)(text) ||
        (place === 'file name' && before + after === '' && reading.valid && isModest(candidate)));
}
/** `260e` is a character's number, not a 260th edition. */
function isModest({ text }) {
    return /^0?[1-9]\d?e$/i.test(text) || (0,mentions/* isDistinctive */.jh)(text);
}
/** The candidates that share all of their name but the edition with one of another edition. */
function siblingEditions(candidates) {
    return [...(0,collections/* groupBy */.$z)(candidates.filter(isModest), ({ after }) => after).values()]
        .filter((set) => formSeries((0,edition_order/* distinct */.dM)(set.map(({ reading }) => (0,edition_reading/* likelyEdition */.N6)(reading)))))
        .filter((set) => set.some(({ reading, kind, text }) => reading.valid && (kind === 'prose' || (0,mentions/* isDistinctive */.jh)(text))))
        .flat();
}
/** A game's `3e` and `5e` are no series: one starts at the first edition, has a step in it, or has lower numbers. */
function formSeries(editions) {
    const telling = ({ edition, ...lower }, index) => edition === 1 || Object.keys(lower).length > 0 || editions[index + 1]?.edition === edition + 1;
    return editions.length > 1 && editions.some(telling);
}

;// CONCATENATED MODULE: ./src/documents/neighbours.ts


/**
 * Counts the ids beside a name that looks like a code, such as `4e0b` beside `4e1c` or `2f` beside `2e`:
 * of one alphabet, of the same length, in the same place, and no edition.
 */
function idNeighbours(paths) {
    const ordered = (0,collections/* lazy */.RZ)(() => paths.toSorted());
    const namesAt = (0,collections/* memoised */.QC)((folder) => namesIn(folder, ordered()));
    return ({ parent, before, text }, alphabet) => {
        const tokens = [...namesAt(parent)]
            .filter((name) => name.startsWith(before))
            .map((name) => /^[\da-z]*/i.exec(name.slice(before.length))?.[0] ?? '')
            .filter((token) => token.length === text.length && /^(?=.*\d)(?=.*[a-z])/i.test(token) && alphabet.test(token))
            .filter((token) => !/^\d+e$/i.test(token) && !(0,mentions/* isDistinctive */.jh)(token));
        return new Set(tokens).size;
    };
}
/** The names with a digit in a folder, which has its slash. */
function namesIn(folder, ordered) {
    const names = new Set();
    const after = (start) => (0,collections/* lastAtMost */.fk)(ordered, 0, (path) => Number(path >= start)) + 1;
    for (let at = after(folder), path; (path = ordered[at])?.startsWith(folder);) {
        const end = path.indexOf('/', folder.length);
        const name = path.slice(folder.length, end < 0 ? undefined : end);
        if (/\d/.test(name))
            names.add(name);
        // What lies in a subfolder is leapt over: "0" comes next after "/".
        at = end < 0 ? at + 1 : after(`${folder}${name}0`);
    }
    return names;
}

;// CONCATENATED MODULE: ./src/documents/families.ts




function familiesOf(candidates, { paths, config }) {
    const neighbours = idNeighbours(paths);
    const families = [...(0,collections/* groupBy */.$z)(withNames(candidates), ({ document }) => (0,documents_names/* documentKey */.XC)(document)).values()].map((members) => {
        const seen = members.filter(({ path }) => !config.ignores(path));
        return { name: members[0]?.document ?? '.', members, evidence: evidenceInNames(seen, neighbours) };
    });
    // Once `1e/` and `2e/` are known to hold editions, a text that is new in `2e/` is a document too.
    const editionFolders = new Set(families.flatMap(({ members, evidence }) => (evidence ? members.flatMap(folderSeries) : [])));
    for (const family of families) {
        const { members } = family;
        if (members.some(({ keyed }) => keyed))
            family.evidence ??= 'key';
        const prose = members.filter(({ kind, reading }) => kind === 'prose' && reading.notation === 'code');
        if (prose.flatMap(folderSeries).some((series) => editionFolders.has(series))) {
            family.evidence ??= 'siblings';
        }
    }
    return families;
}
/** In `2e1u-terms.md` the words name the document, unless `2e1u.md` shows them to be a format. */
function withNames(candidates) {
    const bare = new Set(candidates.filter(({ alternative }) => !alternative).map(({ document }) => document));
    return candidates.map((candidate) => {
        const { alternative, document, format, after } = candidate;
        if (alternative === undefined || bare.has(document))
            return candidate;
        return { ...candidate, document: alternative, format: format.slice(after.length) };
    });
}
function folderSeries({ place, parent, before, after }) {
    return place === 'folder name' ? [`${parent}${before}\0${after}`] : [];
}

// EXTERNAL MODULE: ./src/documents/group.ts
var group = __webpack_require__(23641);
;// CONCATENATED MODULE: ./src/documents/discover.ts









/** Sorts files into documents by the config, their names and their keys. `former` ones need no evidence. */
function discover(survey, former = new Map()) {
    const { paths, config, scanOf } = survey;
    const groups = new Map();
    const wasWorking = new Set([...former.values()].flatMap(({ members }) => members.filter(({ named }) => !named).map(({ path }) => path)));
    const candidates = [];
    const unsettled = [];
    for (const path of paths) {
        const configured = (0,documents_configured/* configuredAs */.R)(path, config.documents);
        if (configured) {
            const { name, member, entry, field } = configured;
            Object.assign((0,group/* join */.f)(groups, name, 'config', [member]), { evidence: 'config', entry, field });
            continue;
        }
        const scan = scanOf(path);
        const named = (0,documents_names/* editionInPath */.dy)(path);
        const candidate = named && { ...named, path, kind: (0,formats/* fileType */.$A)(path).kind, keyed: scan?.evidence ?? false };
        if (candidate && !numberedOtherwise(candidate, scan))
            candidates.push(candidate);
        else if (scan?.evidence)
            (0,group/* joinWorking */.I)(groups, path, 'key');
        else if (wasWorking.has(path))
            (0,group/* joinWorking */.I)(groups, path, 'base');
        else if (scan?.hint)
            unsettled.push(path);
    }
    for (const { name, members, evidence } of familiesOf(candidates, survey)) {
        const key = (0,documents_names/* documentKey */.XC)(name);
        const found = evidence ?? groups.get(key)?.evidence ?? (former.has(key) ? 'base' : undefined);
        const copies = found
            ? belonging(members).map(({ path, format, ...named }) => ({ path, format, named }))
            : [];
        if (found && copies.length > 0)
            (0,group/* join */.f)(groups, name, found, copies);
    }
    // "Development Draft" or "3E" is no evidence by itself, but beside published copies it marks their working file.
    for (const path of unsettled) {
        if (groups.has((0,documents_names/* documentKey */.XC)((0,documents_names/* workingName */.T_)(path).document)))
            (0,group/* joinWorking */.I)(groups, path, 'key');
    }
    return groups;
}
/** `chapter-1.2.md` and `docs/4.1.0/terms.md` are working files if their keys name another edition. */
function numberedOtherwise({ reading, place, keyed }, scan) {
    if (!keyed || reading.notation !== 'dotted' || (reading.valid && place === 'file name'))
        return false;
    return !scan?.statements.some(({ text }) => (0,edition_order/* same */.YY)((0,edition_reading/* likelyEdition */.N6)((0,read/* read */.L)(text)), (0,edition_reading/* likelyEdition */.N6)(reading)));
}

// EXTERNAL MODULE: ./src/documents/keys.ts
var keys = __webpack_require__(88344);
// EXTERNAL MODULE: ./src/documents/scan.ts + 3 modules
var scan = __webpack_require__(44308);
;// CONCATENATED MODULE: ./src/documents/scanner.ts



/** Scans the prose files whose heads suggest that they declare an edition, and those that cannot be opened. */
async function scanDeclaring(tree, paths, scans) {
    const wanted = [];
    for await (const file of tree.read(paths.filter(formats/* isProseText */.hx), keys/* HEAD_BYTES */.Lq)) {
        if ('unread' in file || (0,keys/* mayDeclare */.ol)(file.bytes))
            wanted.push(file.path);
    }
    await scanAll(tree, wanted, scans);
}
/** Scans each of the files that has a reader and has not been scanned yet. */
async function scanAll(tree, paths, scans, worthParsing) {
    const readable = paths.filter((path) => (0,formats/* fileType */.$A)(path).syntax);
    await scanEach(tree, readable, scans, worthParsing);
}
/** Scans each file that has not been scanned yet. One of no known format, such as program code, is read as plain text. */
async function scanEach(tree, paths, scans, worthParsing) {
    const wanted = paths.filter((path) => !scans.has(path));
    for await (const file of tree.read(wanted))
        scans.set(file.path, await (0,scan/* scanFile */.WN)(file, worthParsing));
}

// EXTERNAL MODULE: ./src/documents/tagged.ts
var tagged = __webpack_require__(25288);
;// CONCATENATED MODULE: ./src/documents/past.ts









/** Runs discovery on the base. Only the files that changed are read from it; `scans` serves for the rest. */
async function lookBack(repository, config, scans) {
    const { change, tags } = repository;
    const touched = [...(change?.files ?? [])].flatMap(([path, how]) => how === 'added' || config.ignores(path) ? [] : [path]);
    const wanted = touched.filter((path) => (0,formats/* isProseText */.hx)(path) || (0,documents_configured/* configuredAs */.R)(path, config.documents));
    const mayBeCopy = (path) => (0,documents_names/* editionInPath */.dy)(path) ?? (0,formats/* isOffice */.BC)((0,formats/* fileType */.$A)(path).syntax);
    if (!change || (wanted.length === 0 && !touched.some(mayBeCopy))) {
        return { groups: new Map(), touched: new Map(), scans: new Map() };
    }
    const earlier = new Map();
    await scanAll(change.before, wanted, earlier);
    const survey = {
        config,
        paths: [...repository.paths.filter((path) => !change.files.has(path)), ...touched],
        scanOf: (path) => (change.files.has(path) ? earlier : scans).get(path),
    };
    const groups = discover(survey);
    const withTags = new Map(groups);
    (0,tagged/* attachTags */.r)(withTags, tags, survey);
    // Word and PDF files are worth reading only now that they are known to be copies.
    const members = [...withTags.values()].flatMap((group) => group.members.map(({ path }) => path));
    await scanAll(change.before, members.filter((path) => change.files.has(path) && (0,formats/* isOffice */.BC)((0,formats/* fileType */.$A)(path).syntax)), earlier);
    const past = { groups, touched: new Map(), scans: earlier };
    for (const [key, group] of withTags) {
        const changed = group.members.filter(({ path }) => change.files.has(path));
        const copies = changed.map((member) => (0,documents_copies/* toCopy */.p)(member, earlier.get(member.path), group.entry));
        if (copies.length > 0)
            past.touched.set(key, { group, copies });
    }
    past.problem = [...earlier.values()].find(({ unchecked }) => unchecked?.cause === 'access')?.unchecked
        ?.reason;
    return past;
}
/** Gives each document its former copies. One whose copies are all gone stays, so that what cites it is followed. */
function remember(groups, past) {
    const arrivals = (0,collections/* groupBy */.$z)([...groups].filter(([key]) => !past.groups.has(key) && !past.touched.has(key)), ([key]) => external_node_path_.posix.basename(key));
    for (const [key, { group, copies }] of past.touched) {
        const [moved, rival] = arrivals.get(external_node_path_.posix.basename(key)) ?? [];
        const heir = groups.get(key) ?? (rival ? undefined : moved?.[1]);
        if (heir)
            heir.former = [...(heir.former ?? []), ...copies];
        else
            groups.set(key, { ...group, members: [], former: copies });
    }
}

// EXTERNAL MODULE: ./src/documents/references.ts
var references = __webpack_require__(12414);
// EXTERNAL MODULE: ./src/documents/release.ts
var documents_release = __webpack_require__(92859);
;// CONCATENATED MODULE: ./src/documents/catalog.ts













/** Finds a repository's documents and, if asked, what cites them. Each file is parsed at most once. */
async function catalogue(repository, config, { citations: withCitations = false, proposal } = {}) {
    const { paths, change } = repository;
    // A tag that is being released is evidence like any other, even before it exists.
    const tags = [...new Set([...repository.tags, ...(proposal ? [proposal.standIn] : [])])];
    const seen = (path) => !config.ignores(path);
    // A PDF takes long to read, so one that is no copy is not searched.
    const prose = paths.filter((path) => {
        const { kind, syntax } = (0,formats/* fileType */.$A)(path);
        return kind === 'prose' && ((0,formats/* isProseText */.hx)(path) || (syntax === 'docx' && !(0,formats/* isWordLock */.y5)(path))) && seen(path);
    });
    const scans = new Map();
    await scanDeclaring(repository, prose, scans);
    const past = await lookBack(repository, config, scans);
    const survey = { paths, config, scanOf: (path) => scans.get(path) };
    const groups = discover(survey, past.groups);
    (0,tagged/* attachTags */.r)(groups, tags, survey);
    remember(groups, past);
    const copies = new Set([...groups.values()].flatMap(({ members }) => members.map(({ path }) => path)).filter(seen));
    await scanAll(repository, [...copies], scans);
    const documents = assemble(groups, survey, tags);
    const release = proposal && (0,documents_release/* findRelease */.d)(proposal, documents, groups, tags);
    if (proposal && !proposal.reading.valid && !repository.tags.includes(proposal.standIn)) {
        for (const document of documents) {
            document.tags = document.tags.filter(({ name }) => name !== proposal.standIn);
        }
    }
    const cited = withCitations && documents.length > 0;
    if (cited)
        await scanAll(repository, prose, scans, mayMatter(documents, change));
    const problems = [...scans.values()].flatMap(({ unchecked }) => unchecked ?? []);
    const needed = ({ at }) => copies.has(at.path);
    return {
        catalog: {
            documents,
            citations: cited ? findCitations(scans, documents, paths, config) : [],
            unchecked: problems.filter(needed),
            release,
            changeOf: (path) => (change ? change.files.get(path) : 'added'),
        },
        scans,
        earlierScans: past.scans,
        notices: [
            ...unmatchedPatterns(config, paths),
            ...problems.filter((each) => !needed(each)).flatMap(passedOver),
        ],
        baseProblem: repository.baseProblem ?? past.problem,
    };
}
/** Reads the disable comments of files that were not read for their editions, as they are and as they were. */
async function scanForComments(repository, paths, { scans, earlierScans }) {
    const { change } = repository;
    const hasComment = (text) => text.includes(directives/* DIRECTIVE */.E);
    const sieves = [{ forbid: [new RegExp(directives/* DIRECTIVE */.E)], require: [], lines: {} }];
    const [suspects = paths] = (await repository.sift?.([{ paths, sieves }])) ?? [];
    await scanEach(repository, suspects, scans, hasComment);
    const edited = paths.filter((path) => change?.files.get(path) === 'modified' && scans.get(path)?.directives.length);
    if (change)
        await scanEach(change.before, edited, earlierScans, hasComment);
}
/** A quick test of whether a file that is no copy could hold a citation or a disable comment. */
function mayMatter(documents, change) {
    // A link to a working file that has just gone need name no edition.
    const gone = documents.flatMap(({ former }) => former.filter(({ working, path }) => working && change?.files.get(path) === 'deleted'));
    const clues = [directives/* DIRECTIVE */.E, ...gone.map(({ path }) => external_node_path_.posix.basename((0,documents_names/* pageOf */.ZZ)(path)))];
    // Where every copy is named for its edition, so is every address that leads to one.
    const allNamed = documents
        .flatMap(({ copies, former }) => [...copies, ...former])
        .every(({ working, path }) => !working && mentions/* MAY_HOLD_TOKEN */.wH.test(path) && !/\s/.test(path));
    const mayCite = allNamed ? references/* MAY_ADDRESS_EDITION */.u6 : references/* MAY_CITE */.Sg;
    return (text) => mayCite.test(text) || clues.some((clue) => text.includes(clue));
}
function unmatchedPatterns({ documents }, paths) {
    return documents
        .flatMap(({ files }) => files)
        .filter((pattern) => !paths.some((path) => pattern.match(path)))
        .map(({ source }) => ({
        level: 'warning',
        message: `The config's pattern "${source}" matches no file.`,
    }));
}
/** A file that is no copy must not fail the run, but that it went unread is worth a word. */
function passedOver({ at, cause, reason }) {
    // The text of a link is read where it lies, and a file with broken front matter is searched all the same.
    if (cause === 'link' || cause === 'syntax')
        return [];
    return [
        {
            level: 'note',
            message: `${at.path} was not ${cause === 'part' ? 'wholly ' : ''}searched for editions: ${reason}.`,
        },
    ];
}


/***/ }),

/***/ 27880:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ configuredAs)
/* harmony export */ });
/* harmony import */ var _naming_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27562);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9042);


/** Which document a path belongs to by the config's `documents`, if any. The first entry to match decides. */
function configuredAs(path, entries) {
    for (const entry of entries) {
        for (const pattern of entry.files) {
            const fields = pattern.match(path);
            if (!fields)
                continue;
            const { name: field, edition, ...others } = fields;
            const { name, member } = edition === undefined
                ? byOwnName(path)
                : byField(path, edition, pattern.offsetOf('edition', path), entry);
            // Other fields, such as {language}, tell copies of one edition apart.
            member.format += Object.values(others).join('/');
            return {
                name: field === undefined ? name : (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .documentName */ .B7)(folderOf(entry.files[0] ?? pattern), field),
                member,
                entry,
                field,
            };
        }
    }
    return undefined;
}
function byField(path, text, start, { files: [first] }) {
    const rest = path.slice(start + text.length);
    const inFolder = rest.includes('/');
    return {
        name: nameInPattern(first?.source ?? ''),
        member: {
            path,
            format: inFolder ? (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .workingName */ .T_)(path).format : rest,
            named: { text, start, place: inFolder ? 'folder name' : 'file name' },
        },
    };
}
/** A pattern without {edition} only says that its files are documents; their names say the rest. */
function byOwnName(path) {
    const named = (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .editionInPath */ .dy)(path);
    const { document: name, format } = named ?? (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .workingName */ .T_)(path);
    return { name, member: { path, format, named } };
}
/** What a pattern spells out, apart from its format: `legal/terms` for `legal/terms-v{edition}.{md,pdf}`. */
function nameInPattern(source) {
    const literal = source.replace(/(?<![a-z])v(?=\{edition)/, '').replace(/\{[^{}]*\}|[*?]/g, '');
    return (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .documentName */ .B7)(literal.replace(/\.[^/]*$/, '').replace(/\/index$/, ''));
}
function folderOf({ literalStart }) {
    return (0,_naming_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .folderPrefix */ .Z4)(literalStart);
}


/***/ }),

/***/ 99293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ toCopy)
/* harmony export */ });
/* harmony import */ var _edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92867);
/* harmony import */ var _edition_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60710);
/* harmony import */ var _edition_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98324);
/* harmony import */ var _edition_reading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97594);




/** Puts together what a file's name and its text declare. */
function toCopy(member, scan, entry) {
    const { path, format, named } = member;
    const inNames = nameDeclarations(member, entry);
    const dottedName = inNames[0]?.reading.notation === 'dotted';
    const inText = (scan?.statements ?? []).flatMap(({ place, key, text, at, tentative }) => {
        const reading = readFor(text, entry);
        const expected = entry !== undefined || (dottedName && reading.valid && place !== 'permalink');
        return !tentative || expected ? [{ place, key, text, at, reading }] : [];
    });
    const all = [...inNames, ...inText];
    const primary = primaryOf(all);
    const edition = primary && (0,_edition_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .likelyEdition */ .N6)(primary.reading);
    // Search engines are often sent from an old edition to the newest.
    const pointsOnward = ({ place, reading }) => place === 'canonical link' && (!reading.valid || !edition || (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(reading.edition, edition) > 0);
    return {
        path,
        format,
        working: !named,
        read: scan !== undefined && ['syntax', 'part'].includes(scan.unchecked?.cause ?? 'syntax'),
        declarations: all.filter((declaration) => !pointsOnward(declaration)),
        primary,
        edition,
        placeholder: scan?.placeholder,
        draftMark: scan?.draftMark,
    };
}
/** Reads an edition as a document's settings would have it. */
function readFor(text, entry) {
    const reading = (0,_edition_read_js__WEBPACK_IMPORTED_MODULE_2__/* .read */ .L)(text, { short: entry !== undefined });
    const wanted = entry?.notation;
    if (!wanted || !reading.valid || reading.notation === wanted || reading.notation === 'spelled') {
        return reading;
    }
    const reason = `the config says that this document uses the ${wanted} notation`;
    return { valid: false, notation: wanted, faults: ['notation'], reason, meant: reading.edition };
}
function nameDeclarations({ path, named }, entry) {
    if (!named)
        return [];
    const declare = ({ text, start, place }) => ({
        place,
        text,
        reading: readFor(text, entry),
        at: { path },
        renamed: (edition) => path.slice(0, start) + edition + path.slice(start + text.length),
    });
    // The folder of `2e1u/terms-2e.md` declares too, but that of `2e/2e1u.md` only files it.
    const [, folder = '', file = ''] = /([^/]+)\/([^/]+)$/.exec(path) ?? [];
    const alsoFolder = named.place === 'file name' && (0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDistinctive */ .jh)(folder) && !named.text.startsWith(folder);
    const start = path.length - file.length - folder.length - 1;
    return [declare(named), ...(alsoFolder ? [declare({ text: folder, start, place: 'folder name' })] : [])];
}
/** The first sound declaration, unless it is a title that only shortens a later one. */
function primaryOf(declarations) {
    const [first, ...others] = declarations.flatMap((declaration) => declaration.reading.valid && declaration.place !== 'canonical link'
        ? [{ declaration, edition: declaration.reading.edition }]
        : []);
    const fuller = first?.declaration.place === 'title' && others.find(({ edition }) => (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .abbreviates */ .$7)(first.edition, edition));
    return (fuller || first)?.declaration;
}


/***/ }),

/***/ 85270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ DIRECTIVE),
/* harmony export */   i: () => (/* binding */ findDirectives)
/* harmony export */ });
/* harmony import */ var _readers_front_matter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42261);
/* harmony import */ var _readers_passage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71892);


const DIRECTIVE = 'editionlint-disable';
const KEYWORD = /editionlint-disable(-next-line)?(?!-?\w)/g;
const REACH = 1000;
const STYLES = [
    { opens: /<!--\s*$/, closes: /-->/ },
    { opens: /\/\*+\s*$/, closes: /\*\/\}?/ },
    { opens: /\]: *(?:#|<>) *[("]$/, closes: /[)"]? *$/m },
    { opens: /(?:(?:^|\s)(?:#|\/\/)|^|\n)[ \t]*$/, closes: /$/m, outsideMarkup: true },
];
function findDirectives(source, syntax, examples) {
    if (!source.includes(DIRECTIVE))
        return [];
    const hasMarkup = syntax === 'markdown' || syntax === 'mdx' || syntax === 'html';
    const markupStart = hasMarkup ? ((0,_readers_front_matter_js__WEBPACK_IMPORTED_MODULE_0__/* .findFrontMatter */ .u)(source)?.bodyStart ?? 0) : Infinity;
    return [...source.matchAll(KEYWORD)].flatMap(({ 0: keyword, 1: nextLine, index: start }) => {
        const span = { start, end: start + keyword.length };
        const before = source.slice(Math.max(0, start - 80), start);
        const style = STYLES.find(({ opens, outsideMarkup }) => opens.test(before) && (!outsideMarkup || start < markupStart));
        const closing = style?.closes.exec(source.slice(span.end, span.end + REACH));
        if (!closing || examples.some((example) => (0,_readers_passage_js__WEBPACK_IMPORTED_MODULE_1__/* .overlaps */ .$f)(example, span)))
            return [];
        // A reason may follow "--".
        const [names = ''] = source.slice(span.end, span.end + closing.index).split('--');
        const end = span.end + closing.index + closing[0].length;
        const target = nextLine ? end + source.slice(end).search(/\S|$/) : undefined;
        return [{ span, rules: names.split(/[\s,:"'`]+/).filter(Boolean), target }];
    });
}


/***/ }),

/***/ 23641:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ joinWorking),
/* harmony export */   f: () => (/* binding */ join)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9042);

/** Adds files to the document of a name, which begins with `evidence` if it is new. */
function join(groups, name, evidence, members) {
    const key = (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .documentKey */ .XC)(name);
    const group = groups.get(key) ?? { name, evidence, members: [] };
    groups.set(key, group);
    for (const member of members)
        group.members.push(member);
    return group;
}
function joinWorking(groups, path, evidence) {
    const { document, format } = (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .workingName */ .T_)(path);
    return join(groups, document, evidence, [{ path, format }]);
}


/***/ }),

/***/ 15331:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ isHousekeeping)
/* harmony export */ });
const NAMES = [
    ...['readme', 'licen[cs]e', 'copying', 'notice', 'authors', 'maintainers', 'contributors', 'thanks'],
    ...['changelog', 'changes', 'history', 'news', 'release[-_]?notes', 'todo', 'checklist'],
    ...['contributing', 'code[-_]of[-_]conduct', 'security', 'support', '(?:issue|pull_request)_template'],
    ...['robots', 'requirements', 'cmakelists'],
];
const HOUSEKEEPING = new RegExp(`(?:^|/)(?:\\.[^/]+/|(?:${NAMES.join('|')})(?:\\.[^/]*)?$)`, 'i');
/** Whether a file belongs to the running of a repository rather than to what it publishes. */
function isHousekeeping(path) {
    return HOUSEKEEPING.test(path);
}


/***/ }),

/***/ 88344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lq: () => (/* binding */ HEAD_BYTES),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   _U: () => (/* binding */ isHint),
/* harmony export */   em: () => (/* binding */ isEvidence),
/* harmony export */   ol: () => (/* binding */ mayDeclare)
/* harmony export */ });
/* harmony import */ var _edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92867);
/* harmony import */ var _readers_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30432);
/* harmony import */ var _readers_front_matter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42261);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28246);
// What the `edition` and `version` keys of front matter show of a file that is not yet known to be a copy.




/** The bytes of each prose file that discovery looks at. */
const HEAD_BYTES = 4096;
const KEY_LINE = /^["']?(edition|version)["']?[^\S\n]*[:=]\s*(?:[|>][-+]?\s*)?["'[]?(.*)/gim;
/** Whether the head of a file calls for reading the rest, to see if it declares an edition. */
function mayDeclare(head) {
    const source = (0,_readers_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(head) ?? (0,_readers_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(head.filter(Boolean)) ?? '';
    const matter = (0,_readers_front_matter_js__WEBPACK_IMPORTED_MODULE_3__/* .findFrontMatter */ .u)(source);
    if (!matter)
        return false;
    if (matter.bodyStart === undefined && head.length >= HEAD_BYTES)
        return true;
    return keyLines(source).some(([key, value]) => isHint(key, value) || isEvidence(key, value));
}
/** Whether the value of a key shows, by itself, that its file is numbered in editions. */
function isEvidence(key, value) {
    const mention = (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .mentionInValue */ .lZ)(value);
    if (!mention || mention.reading.notation === 'dotted')
        return false;
    const { reading, text, start } = mention;
    if ((0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDistinctive */ .jh)(text))
        return true;
    // "Deluxe Second Edition" and "D&D 5e" are products.
    if (!reading.valid || !/^v?$/i.test(value.slice(0, start)))
        return false;
    const { edition, ...lower } = reading.edition;
    return Object.keys(lower).length > 0 ? reading.notation === 'spelled' : key === 'edition' && edition < 100;
}
/** Whether a key marks its file as one that is given editions, though its value shows none. */
function isHint(key, value) {
    return key === 'edition' || /draft|[{}]/i.test(value);
}
/** Broken front matter is still searched line by line, or it would hide the very file that needs a finding. */
function keysOf({ fields, broken }, source) {
    if (broken)
        return keyLines(source);
    return fields.flatMap(({ key, origin, value }) => origin === 'front matter' && (key === 'edition' || key === 'version') ? [[key, value.text]] : []);
}
function keyLines(source) {
    const { start = 0, end = 0 } = (0,_readers_front_matter_js__WEBPACK_IMPORTED_MODULE_3__/* .findFrontMatter */ .u)(source)?.inside ?? {};
    return [...source.slice(start, end).matchAll(KEY_LINE)].map(([, key = '', value = '']) => [
        key.toLowerCase(),
        value,
    ]);
}


/***/ }),

/***/ 9042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B7: () => (/* binding */ documentName),
/* harmony export */   Go: () => (/* binding */ splitFormat),
/* harmony export */   T_: () => (/* binding */ workingName),
/* harmony export */   XC: () => (/* binding */ documentKey),
/* harmony export */   ZZ: () => (/* binding */ pageOf),
/* harmony export */   dy: () => (/* binding */ editionInPath)
/* harmony export */ });
/* harmony import */ var _edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92867);

const EXTENSIONS = /(?<=[^/])(?:\.[a-z][a-z\d]{0,9}(?:[-_][a-z]{2,4})?){1,4}$/i;
const INDEX = /^(?:_?index|readme)$/i;
/** The edition in a path: a code before a dotted one, and of those the one nearest to the file. */
function editionInPath(path) {
    if (!_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .MAY_HOLD_TOKEN */ .wH.test(path))
        return undefined;
    const segments = path.split('/');
    let dotted;
    let offset = path.length + 1;
    for (const segment of segments.toReversed()) {
        offset -= segment.length + 1;
        const tokens = (0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .findTokens */ .GY)(segment);
        const [code, secondCode] = tokens.filter(({ reading }) => reading.notation === 'code');
        // A name with two editions is a comparison, not a copy.
        if (secondCode)
            return undefined;
        if (code)
            return named(path, offset, segment, code);
        if (tokens.length === 1)
            dotted ??= tokens[0] && named(path, offset, segment, tokens[0]);
    }
    return dotted;
}
/** The document and format of a file whose name holds no edition. */
function workingName(path) {
    const slash = path.lastIndexOf('/') + 1;
    const [stem, format] = splitFormat(path.slice(slash));
    // An index page stands for its folder, and `index.md` is not a second `README.md`.
    return INDEX.test(stem)
        ? { document: documentName(path.slice(0, slash)), format: stem + format }
        : { document: documentName(path.slice(0, slash), stem), format };
}
/** Joins parts of a path into a document's name, without the separators that stood next to the edition. */
function documentName(...parts) {
    const segments = parts.flatMap((part) => part.split('/')).map(trimSeparators);
    return segments.filter(Boolean).join('/').normalize() || '.';
}
/** The same for names that differ only in capitals and separators, or in the "_" of a site's source folder. */
function documentKey(name) {
    return name
        .toLowerCase()
        .replace(/(?<=^|\/)_/g, '')
        .replace(/[-_ ]+/g, '-');
}
/** The address under which a web site would serve a file: `terms/2e` for `terms/2e.md` or `terms/2e/index.html`. */
function pageOf(path) {
    const slash = path.lastIndexOf('/');
    const [stem] = splitFormat(path.slice(slash + 1));
    return slash > 0 && INDEX.test(stem) ? path.slice(0, slash) : path.slice(0, slash + 1) + stem;
}
function splitFormat(name) {
    const at = EXTENSIONS.exec(name)?.index ?? name.length;
    return [name.slice(0, at), name.slice(at)];
}
function trimSeparators(text) {
    return text.replace(/^[-\s,)\]]+|[-_\s.,@([\u2013\u2014]+$/g, '');
}
function named(path, offset, segment, token) {
    const parent = path.slice(0, offset);
    const before = segment.slice(0, token.start).replace(/(?<![a-z])v$/i, '');
    const rest = segment.slice(token.end);
    const common = { ...token, start: offset + token.start, end: offset + token.end, parent, before };
    if (offset + segment.length < path.length) {
        const inner = workingName(path.slice(offset + segment.length + 1));
        const document = documentName(parent, trimSeparators(before) + rest, inner.document);
        return { ...common, place: 'folder name', after: rest, document, format: inner.format };
    }
    const after = splitFormat(`x${rest}`)[0].slice(1);
    // `terms/2e/2e1u.md` is filed under its edition, and is still the document `terms`.
    const folder = parent.replace(/(?<=^|\/)(\d+e(?:\d+u)?(?:\d+c)?)\/$/, (whole, code) => token.text.startsWith(code) ? '' : whole);
    return {
        ...common,
        place: 'file name',
        after,
        document: documentName(folder, before),
        alternative: before === '' && /\p{L}/u.test(after) ? documentName(folder, after.replace(/^_+/, '')) : undefined,
        format: rest,
    };
}


/***/ }),

/***/ 12414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sg: () => (/* binding */ MAY_CITE),
/* harmony export */   u6: () => (/* binding */ MAY_ADDRESS_EDITION),
/* harmony export */   yU: () => (/* binding */ findReferences)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52122);
/* harmony import */ var _edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92867);
/* harmony import */ var _readers_passage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71892);
/* harmony import */ var _addresses_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4174);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28246);





/** Passes every text that could name an edition. */
const MAY_CITE = new RegExp(`${_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .MAY_HOLD_TOKEN */ .wH.source}|edition`, 'i');
/** Passes every text with an address that could hold an edition. The number in "since version 2.1, it" is in none. */
const MAY_ADDRESS_EDITION = /\d[eu]|\.(?<=\d\.)(?=\d)(?!(?<=[a-z] v?[\d.]{2,20})[\d.]{1,20},?\s)/i;
/** Link text that names no edition of its own, so that the words before it speak for it. */
const NEUTRAL = /^\W*(?:(?:click |read it )?here|link|permalink|read|view|download|pdf|word|docx|html|markdown)?\W*$|^\S+[/.]\S+$/i;
const LEADS_TO = /^([\s,;:(<"'\u201d\u2013\u2014-]*)(?:(?:(?:which is )?(?:available|published|found|posted|online|located) )?(?:at|see)[\s:]+)?[(<]?$/i;
const TRAILS = /^[\s,:()>"\u201d\u2013\u2014-]*(?:(?:version|edition):? )?$/i;
function findReferences({ fields, blocks }) {
    const values = fields.filter(({ origin, key }) => origin !== 'head' && key !== 'permalink' && !/^(?:alias|redirect)/.test(key ?? ''));
    return [...values.map(({ value }) => ({ passage: value, links: [], marks: [] })), ...blocks].flatMap(inBlock);
}
function inBlock(block) {
    const { passage, links } = block;
    if (links.length === 0 && !_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .MAY_HOLD_TOKEN */ .wH.test(passage.text))
        return [];
    const anchors = anchorsOf(block);
    if (anchors.length === 0)
        return [];
    if (MAY_CITE.test(passage.text))
        assignWords(passage.text, anchors);
    return anchors
        .map(({ target, within, kind, words }) => ({
        target: target.text.slice(within.start, within.end),
        span: (0,_readers_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceSpan */ .eg)(target, within),
        kind,
        words: words.map((mention) => ({ text: mention.text, span: (0,_readers_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceSpan */ .eg)(passage, mention) })),
    }))
        .filter(({ target }) => target.length <= _addresses_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_ADDRESS */ .wm && (_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .MAY_HOLD_TOKEN */ .wH.test(target) || !/^(?:https?:|#)/.test(target)));
}
function anchorsOf({ passage, links, marks }) {
    const whole = ({ text }) => ({ start: 0, end: text.length });
    const wordsOf = ({ start, end }) => (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .statedMentions */ .$9)(passage.text.slice(start, end)).map((each) => ({
        ...each,
        start: start + each.start,
        end: start + each.end,
    }));
    const linked = links.map((link) => ({
        ...link,
        kind: 'link',
        within: whole(link.target),
        words: wordsOf(link),
    }));
    const linkSpans = inOrder(links);
    const codeSpans = inOrder(marks.filter(({ name }) => name === 'code'));
    const bare = (0,_addresses_js__WEBPACK_IMPORTED_MODULE_3__/* .findAddresses */ .WX)(passage.text)
        .filter((span) => _edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .MAY_HOLD_TOKEN */ .wH.test(passage.text.slice(span.start, span.end)))
        .filter((span) => !touches(linkSpans, span))
        .map((span) => {
        return {
            ...span,
            target: passage,
            kind: touches(codeSpans, span) ? 'code' : 'text',
            within: span,
            words: [],
        };
    });
    return inOrder([...linked, ...bare]);
}
function inOrder(spans) {
    return spans.toSorted((a, b) => a.start - b.start);
}
function touches(ordered, span) {
    const last = ordered[(0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lastAtMost */ .fk)(ordered, span.end - 1, ({ start }) => start)];
    return last !== undefined && (0,_readers_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .overlaps */ .$f)(last, span);
}
function isNeutral(text, { start, end }) {
    return NEUTRAL.test(text.slice(start, Math.min(end, start + 200)));
}
/** Gives each edition outside the links to the link that it stands closest to, if it stands beside one. */
function assignWords(text, anchors) {
    const beside = new Map();
    let following = 0;
    for (const mention of (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .citedMentions */ .Pt)(text)) {
        while ((anchors[following]?.end ?? Infinity) <= mention.start)
            following++;
        const [previous, next] = [anchors[following - 1], anchors[following]];
        if (next && (0,_readers_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .overlaps */ .$f)(next, mention))
            continue;
        const [back, forth] = [distanceBack(text, previous, mention), distanceForth(text, mention, next)];
        const owner = back < forth ? previous : forth < back ? next : undefined;
        if (owner)
            beside.set(owner, [...(beside.get(owner) ?? []), mention]);
    }
    for (const [anchor, mentions] of beside) {
        // A link that shows its address agrees with itself, so the words beside it decide.
        if (anchor.words.length === 0 || isNeutral(text, anchor))
            anchor.words = mentions;
    }
}
function distanceForth(text, mention, anchor) {
    if (!anchor || anchor.start - mention.end > 40 || !isNeutral(text, anchor))
        return Infinity;
    const gap = LEADS_TO.exec(text.slice(mention.end, anchor.start));
    return gap ? looseness(gap[1] ?? '') : Infinity;
}
function distanceBack(text, anchor, mention) {
    if (!anchor || mention.start - anchor.end > 16)
        return Infinity;
    const gap = text.slice(anchor.end, mention.start);
    // Words after a link belong to it only if they end there, and do not begin something new.
    const closed = /^\s*(?:$|[.,;()])|^[^\S\n]*\n/.test(text.slice(mention.end, mention.end + 8));
    return closed && TRAILS.test(gap) && !/\)\s*,/.test(gap) ? looseness(gap) : Infinity;
}
function looseness(gap) {
    return gap.includes('\n') ? 2 : Number(/[,;]/.test(gap));
}


/***/ }),

/***/ 92859:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ readProposal),
/* harmony export */   d: () => (/* binding */ findRelease)
/* harmony export */ });
/* harmony import */ var _edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92867);
/* harmony import */ var _edition_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60710);
/* harmony import */ var _edition_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98324);
/* harmony import */ var _edition_reading_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97594);
/* harmony import */ var _edition_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61829);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9042);
/* harmony import */ var _tagged_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25288);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49037);
// Which documents a tag releases, and as which edition.








/** What people add to a tag in place of a draft's or a correction's number. */
const AFTERTHOUGHT = /^[-_.+](?:rc|pre|alpha|beta|draft|dev|final|fix|v?\d)/i;
function readProposal(tag, { documents }) {
    const pattern = documents.find((entry) => entry.tag?.match(tag))?.tag;
    const configured = pattern?.match(tag)?.edition;
    if (pattern && configured !== undefined) {
        return proposal(tag, pattern.offsetOf('edition', tag), configured, (0,_edition_read_js__WEBPACK_IMPORTED_MODULE_2__/* .read */ .L)(configured, { short: true }));
    }
    const tokens = (0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .findTokens */ .GY)(tag);
    const token = tokens.findLast(({ reading }) => reading.notation === 'code') ?? tokens.at(-1);
    if (!token)
        return undefined;
    const { start, end, text, reading } = token;
    const rest = tag.slice(end);
    if (rest === '')
        return misspelt(tag, token, documents) ?? proposal(tag, start, text, reading);
    if (!AFTERTHOUGHT.test(rest) && !(0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDistinctive */ .jh)(text))
        return undefined;
    const [edition, draft] = [(0,_edition_reading_js__WEBPACK_IMPORTED_MODULE_7__/* .likelyEdition */ .N6)(reading), Number(/\d*$/.exec(rest)?.[0]) || 1];
    return proposal(tag, start, text + rest, {
        valid: false,
        notation: reading.notation,
        faults: ['label'],
        reason: `nothing may follow the edition, but "${rest}" does`,
        meant: edition && /rc|pre|alpha|beta|draft|dev/i.test(rest) ? { ...edition, draft } : edition,
    });
}
/** A tag that would match a document's pattern but for its separator or its "v". */
function misspelt(tag, { start, text }, entries) {
    const name = tag.slice(0, start).replace(/[-_/@]v?$/, '');
    const candidates = name === ''
        ? []
        : ['/', '-', '@', '_'].flatMap((separator) => ['', 'v'].map((v) => name + separator + v + text.replace(/^v/, '')));
    const meant = candidates.find((candidate) => entries.some((entry) => entry.tag?.match(candidate)));
    const proposed = meant === undefined ? undefined : readProposal(meant, { documents: entries });
    if (!proposed)
        return undefined;
    const reason = 'it does not follow the pattern in the config';
    const { edition, reading } = proposed;
    return {
        ...proposed,
        tag,
        reading: { valid: false, notation: reading.notation, faults: ['notation'], reason, meant: edition },
    };
}
function proposal(tag, start, text, reading) {
    const renamed = (edition) => tag.slice(0, start + Number(/^v/i.test(text))) + edition + tag.slice(start + text.length);
    const edition = (0,_edition_reading_js__WEBPACK_IMPORTED_MODULE_7__/* .likelyEdition */ .N6)(reading) ?? { edition: Math.min(Number(/\d+/.exec(text)?.[0]) || 1, 99) };
    const standIn = reading.valid ? tag : renamed((0,_edition_write_js__WEBPACK_IMPORTED_MODULE_3__/* .stringify */ .As)(edition, reading.notation));
    return { tag, text, reading, renamed, edition, standIn };
}
/** The release that a tag makes, or undefined if it is no document's. `names` has all tags, with the stand-in. */
function findRelease(proposed, all, groups, names) {
    const { tag, reading, renamed, standIn, edition } = proposed;
    const shared = (0,_tagged_js__WEBPACK_IMPORTED_MODULE_5__/* .sharedTags */ .R)(names);
    const lines = new Map(all.map((document) => [document, lineOf(document, groups, names, shared, reading)]));
    const claiming = all.filter((document) => lines.get(document)?.some(({ name }) => name === standIn));
    // A tag that many documents share is about those that have its edition, if there is a file for it.
    const holds = ({ copies }, working) => copies.some((copy) => copy.working === working && (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .same */ .YY)(copy.edition, edition));
    const filed = claiming.filter((document) => holds(document, false));
    const moving = claiming.filter((document) => !filed.includes(document) && document.copies.some((copy) => copy.working));
    const others = filed.length === 0 || moving.some((document) => holds(document, true)) ? moving : [];
    const found = [...filed, ...others];
    const documents = found.length > 0 ? found : claiming.filter(({ copies }) => copies.length > 0);
    if (documents.length === 0)
        return undefined;
    const copies = documents.flatMap((document) => document.copies.filter((copy) => (filed.includes(document) ? (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .same */ .YY)(copy.edition, edition) : copy.working)));
    const tags = new Map(documents.flatMap((document) => lines.get(document) ?? []).map((each) => [each.name, each]));
    const otherTags = [...tags.values()].filter(({ name }) => name !== standIn);
    return { tag, reading, renamed, documents, copies, otherTags, differing: [] };
}
/** The tags that count for a document. One that has none of its own may be meant by a bare tag. */
function lineOf({ name, copies }, groups, names, shared, reading) {
    const { entry, field, tags = shared } = groups.get((0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .documentKey */ .XC)(name)) ?? {};
    if (entry?.tag)
        return (0,_tags_js__WEBPACK_IMPORTED_MODULE_6__/* .tagsByPattern */ .Tz)(names, entry.tag, field);
    // A program's `v1.0` or `v2.0.0-rc.1` is no malformed edition, unless its tags have been editions.
    if (!reading.valid && reading.notation === 'dotted' && (0,_tags_js__WEBPACK_IMPORTED_MODULE_6__/* .codeEditions */ .bk)(tags).length === 0)
        return [];
    return (0,_tags_js__WEBPACK_IMPORTED_MODULE_6__/* .countingTags */ .Zo)(tags, (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .distinct */ .dM)(copies.map(({ edition }) => edition)));
}


/***/ }),

/***/ 44308:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nx: () => (/* binding */ scanContent),
  WN: () => (/* binding */ scanFile),
  kD: () => (/* binding */ uncheckedIn)
});

// EXTERNAL MODULE: ./src/readers/parse.ts + 1 modules
var parse = __webpack_require__(484);
// EXTERNAL MODULE: ./src/readers/passage.ts
var readers_passage = __webpack_require__(71892);
// EXTERNAL MODULE: ./src/documents/directives.ts
var directives = __webpack_require__(85270);
;// CONCATENATED MODULE: ./src/documents/opening.ts
const OPENING_BLOCKS = 8;
/** The blocks at the top of a text, and of a page's main part, as far as the first sentence. */
function openingOf(blocks) {
    const shown = blocks.filter(({ area, passage }) => area !== 'aside' && /\S/.test(passage.text));
    const from = (start) => {
        const top = shown.slice(start, start + OPENING_BLOCKS);
        const sentence = top.findIndex(({ level, passage }) => !level && /\p{Ll}{2}[.:]\s*$/u.test(passage.text.slice(-20)));
        return sentence < 0 ? top : top.slice(0, sentence + 1);
    };
    const main = shown.findIndex(({ area }) => area === 'main');
    return [...new Set([...from(0), ...(main < 0 ? [] : from(main))])];
}
/** Which of the opening blocks are titles: a page may have one for its site and one for its text. */
function titlesIn(opening) {
    const headings = opening.filter(({ level }) => level === 1);
    const main = headings.find(({ area }) => area === 'main');
    if (headings.length > 0)
        return headings.filter((heading, index) => index === 0 || heading === main);
    return opening.slice(0, 1).filter(({ level, passage }) => {
        const line = passage.text.slice(0, firstLine(passage).end);
        // A first line that runs on into a sentence is no title.
        return (level !== undefined ||
            (line.length < 120 &&
                !/[.:,]\s*$|^\s*this\b/i.test(line) &&
                !/^\s*\p{Ll}/u.test(passage.text.slice(line.length))));
    });
}
function firstLine({ text }) {
    return { start: 0, end: text.includes('\n') ? text.indexOf('\n') : text.length };
}

// EXTERNAL MODULE: ./src/documents/wording.ts
var wording = __webpack_require__(28246);
;// CONCATENATED MODULE: ./src/documents/draft.ts



const KINDS = '(?:(?:working|development|discussion|final|confidential|preliminary) )?';
const EDGE = String.raw `[()[\]:,|\u00b7\u2013\u2014]|\s-\s`;
/** "Draft Beer Supply Terms" are no draft, so the word must stand by itself. */
const LABEL = new RegExp(String.raw `(?<=(?:^|${EDGE})\s{0,4})${KINDS}(?:this is an? )?draft(?: for (?:discussion|review|comment)| (?:of|dated) [\w ,]{0,12}\d{4})?(?=\.?\s{0,4}(?:$|${EDGE}))`, 'im');
const PLACEHOLDER = /(?:\p{L}+ )?(?:draft|wip)\b/iu;
function findDraftMark({ fields, blocks }) {
    for (const { key, origin, value } of fields) {
        const placeholder = key === 'edition' || key === 'version';
        const says = placeholder || key === 'status' ? /\b(?:draft|wip)\b/i.test(value.text) : false;
        const flagged = key === 'draft' && /^(?:true|yes)$/i.test(value.text);
        if (origin === 'head' ||
            !(flagged || (says && !(0,wording/* mentionInValue */.lZ)(value.text) && !/[{%]/.test(value.text)))) {
            continue;
        }
        // A date may follow the placeholder, and must stay when an edition takes its place.
        const words = placeholder ? PLACEHOLDER.exec(value.text) : undefined;
        const span = (0,readers_passage/* sourceSpan */.eg)(value, words
            ? { start: words.index, end: words.index + words[0].length }
            : { start: 0, end: value.text.length });
        return { text: words ? words[0] : `${key ?? ''}: ${value.text}`, span, placeholder };
    }
    const opening = openingOf(blocks);
    const titles = titlesIn(opening);
    const lines = [
        ...fields.filter(({ key }) => key === 'title').map(({ value }) => value),
        ...opening
            .filter((block) => titles.includes(block) || block.passage.text.length < 100)
            .map(({ passage }) => passage),
    ];
    for (const passage of lines) {
        const found = LABEL.exec(passage.text.slice(0, 400));
        if (!found)
            continue;
        const span = (0,readers_passage/* sourceSpan */.eg)(passage, { start: found.index, end: found.index + found[0].length });
        return { text: found[0], span, placeholder: false };
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/documents/keys.ts
var documents_keys = __webpack_require__(88344);
// EXTERNAL MODULE: ./src/documents/references.ts
var documents_references = __webpack_require__(12414);
// EXTERNAL MODULE: ./src/edition/mentions.ts
var mentions = __webpack_require__(92867);
// EXTERNAL MODULE: ./src/documents/addresses.ts
var addresses = __webpack_require__(4174);
// EXTERNAL MODULE: ./src/documents/names.ts
var names = __webpack_require__(9042);
;// CONCATENATED MODULE: ./src/documents/statements.ts






const TITLE_TAGS = /^(?:meta:|og:|twitter:|dc\.|dcterms\.|citation_)title$/;
function findStatements({ fields, blocks }) {
    const keyed = (...keys) => keys.flatMap((key) => fields.filter((field) => field.key === key));
    const keys = keyed('edition', 'version');
    const opening = openingOf(blocks);
    const titles = titlesIn(opening);
    const statements = [
        ...keys.flatMap(fromKey),
        ...keyed('title').flatMap(({ value }) => fromTitle(value, 'title')),
        ...titles.flatMap(({ passage, level }) => fromTitle(passage, 'title', level ? undefined : firstLine(passage).end)),
        ...editionLines(opening, titles),
        ...markedLine(blocks),
        ...fields.flatMap(({ key = '', value }) => (TITLE_TAGS.test(key) ? fromTitle(value, 'meta tag') : [])),
        ...blocks.flatMap(({ zone, passage }) => (zone === 'running' ? fromRunning(passage, titles) : [])),
        ...keyed('permalink').flatMap(({ value }) => fromAddress(value, 'permalink')),
        ...permalinkLines(blocks, opening),
        ...keyed('canonical').flatMap(({ value }) => fromAddress(value, 'canonical link')),
    ];
    // A line that is both the first of its file and an edition line counts once, as the latter.
    const once = statements.filter(({ span }, index) => !statements.slice(index + 1).some((other) => (0,readers_passage/* overlaps */.$f)(span, other.span)));
    const unsettled = keys.find(({ value }) => value.text !== '' && !(0,wording/* mentionInValue */.lZ)(value.text) && (0,wording/* isPlaceholder */.wK)(value.text));
    return { statements: once, placeholder: unsettled?.value.text };
}
function stated(passage, mention, place, tentative) {
    return [{ place, text: mention.text, span: (0,readers_passage/* sourceSpan */.eg)(passage, mention), tentative }];
}
function isShort({ text, reading }) {
    return reading.notation === 'dotted' && !/\d\.\d+\.\d/.test(text);
}
function fromKey({ key, origin, value }) {
    const place = origin === 'head' ? 'meta tag' : origin;
    const mention = (0,wording/* mentionInValue */.lZ)(value.text);
    // The version in a page's head is as often that of the program that made it.
    const doubtful = key === 'version' &&
        (!mention || isShort(mention) || (origin === 'head' && mention.reading.notation === 'dotted'));
    if (!mention && ((0,wording/* isPlaceholder */.wK)(value.text) || (0,wording/* isForeign */.jq)(value.text)))
        return [];
    const whole = { text: value.text, start: 0, end: value.text.length };
    return stated(value, mention ?? whole, place, doubtful).map((statement) => ({ ...statement, key }));
}
function fromTitle(passage, place, length = 400) {
    // The edition in an address is that of what the address leads to.
    const text = passage.text
        .slice(0, length)
        .replace(/\S*[a-z]\/\S+/gi, (address) => ' '.repeat(address.length));
    const mentions = (0,wording/* titleMentions */.uf)(text).filter((mention) => !isShort(mention) || (0,wording/* isLabelled */.ul)(text, mention));
    const mention = mentions.find(({ reading }) => reading.notation !== 'dotted') ?? mentions[0];
    if (!mention)
        return [];
    const doubtful = mention.reading.notation === 'dotted' && (isShort(mention) || !(0,wording/* isLabelled */.ul)(text, mention));
    return stated(passage, mention, place, doubtful);
}
/** A footer also gives the versions of products and of files: "Acme Cloud v4.2.0". */
function fromRunning(passage, titles) {
    const words = (text) => text
        .slice(0, 400)
        .toLowerCase()
        .match(/\p{L}{2,}/gu) ?? [];
    const own = new Set(['version', 'edition', ...titles.flatMap((title) => words(title.passage.text))]);
    return fromTitle(passage, 'header or footer').filter(({ text }) => {
        const name = passage.text
            .slice(0, passage.text.indexOf(text))
            .split(/[|\u00b7\u2022\n]/)
            .at(-1) ?? '';
        return !/^v?\d+\./i.test(text) || words(name).every((word) => own.has(word));
    });
}
function fromAddress(passage, place, within = { start: 0, end: passage.text.length }) {
    const target = passage.text.slice(within.start, within.end);
    const { host, path = '' } = (0,addresses/* parseAddress */.or)(target) ?? {};
    const named = (0,names/* editionInPath */.dy)(path);
    if (!named)
        return [];
    const { notation, valid } = named.reading;
    const whole = named.before === '' && named.after === '';
    if (!valid && !whole && !(0,mentions/* isDistinctive */.jh)(named.text))
        return [];
    const { start, end } = (0,addresses/* spanOfEdition */.EM)(target, named.text);
    const span = (0,readers_passage/* sourceSpan */.eg)(passage, { start: within.start + start, end: within.start + end });
    const tentative = isShort(named) || (notation === 'dotted' && named.place === 'folder name');
    return [{ place, text: named.text, span, tentative, address: `${host ?? ''}/${named.document}` }];
}
function lineStarts({ level, passage }) {
    const breaks = level ? [] : [...passage.text.slice(0, 1000).matchAll(/\n/g)];
    return [0, ...breaks.map(({ index }) => index + 1)];
}
/** The line under each title, or the first line where the title is in the front matter. Dates may come between. */
function editionLines(opening, titles) {
    const lines = opening.flatMap((block) => lineStarts(block).map((start) => ({ block, start })));
    const tops = titles.map((title) => lines.findIndex(({ block }) => block === title) + 1);
    return [...new Set([0, ...tops])].flatMap((top) => {
        for (const { block, start } of lines.slice(top)) {
            const found = block.level && titles.includes(block) ? [] : fromLine(block, { start, end: start + 400 });
            if (found.length > 0)
                return found;
            if (!/^\s*(?:effective|published|dated?|(?:last )?updated|permalink)\b/i.test(block.passage.text.slice(start))) {
                break;
            }
        }
        return [];
    });
}
function fromLine({ passage, links }, { start, end }) {
    const mention = (0,wording/* mentionInLine */.u8)(passage.text.slice(start, end));
    if (!mention)
        return [];
    const span = { text: mention.text, start: start + mention.start, end: start + mention.end };
    // An edition that is a link belongs to a list of other editions.
    return links.some((link) => (0,readers_passage/* overlaps */.$f)(link, span))
        ? []
        : stated(passage, span, 'edition line', isShort(mention));
}
/** The first element that a page labels as its edition or version. */
function markedLine(blocks) {
    for (const block of blocks) {
        const mark = block.area !== 'aside' && block.marks.find(({ name }) => name === 'edition' || name === 'version');
        if (mark)
            return fromLine(block, mark);
    }
    return [];
}
function permalinkLines(blocks, opening) {
    const marked = blocks.find(({ area, marks }) => area !== 'aside' && marks.some(({ name }) => name === 'permalink'));
    return [...new Set([...opening, ...(marked ? [marked] : [])])].flatMap((block) => {
        const { passage, links, marks } = block;
        const label = /^[^\S\n\u2028\u2029]*perma(?:nent )?link\b:?\s*.*/im.exec(passage.text);
        const span = label
            ? { start: label.index, end: label.index + label[0].length }
            : marks.find(({ name }) => name === 'permalink');
        if (!span)
            return [];
        const link = links.find((each) => (0,readers_passage/* overlaps */.$f)(each, span));
        const shown = (0,addresses/* findAddresses */.WX)(passage.text).find((each) => (0,readers_passage/* overlaps */.$f)(each, span));
        const [linked] = link ? fromAddress(link.target, 'permalink') : [];
        const [written] = shown ? fromAddress(passage, 'permalink', shown) : [];
        return [linked, written?.text === linked?.text ? undefined : written].filter((each) => each !== undefined);
    });
}

;// CONCATENATED MODULE: ./src/documents/scan.ts







async function scanFile(file, worthParsing) {
    const parsed = await (0,parse/* parseFile */.C)(file, worthParsing);
    if (!('cause' in parsed))
        return scanContent(file.path, parsed);
    const unchecked = { at: { path: file.path }, ...parsed };
    return { statements: [], evidence: false, hint: false, references: [], directives: [], unchecked };
}
function scanContent(path, { source, syntax, content }) {
    const region = (0,readers_passage/* locator */.fl)(source);
    const locate = ({ span, ...rest }) => ({
        ...rest,
        at: { path, region: region(span) },
    });
    const { statements, placeholder } = findStatements(content);
    const references = (0,documents_references/* findReferences */.yU)(content).filter(({ span }) => !statements.some((own) => own.place === 'permalink' && (0,readers_passage/* overlaps */.$f)(own.span, span)));
    const keys = (0,documents_keys/* keysOf */.YD)(content, source);
    const draftMark = findDraftMark(content);
    return {
        statements: statements.map(locate),
        placeholder,
        draftMark: draftMark && locate(draftMark),
        evidence: keys.some(([key, value]) => (0,documents_keys/* isEvidence */.em)(key, value)),
        hint: keys.some(([key, value]) => (0,documents_keys/* isHint */._U)(key, value)),
        references: references.map((reference) => ({ ...locate(reference), words: reference.words.map(locate) })),
        directives: (0,directives/* findDirectives */.i)(source, syntax, content.examples).map(({ target, ...directive }) => ({
            ...locate(directive),
            line: target === undefined ? undefined : region({ start: target, end: target }).line,
        })),
        unchecked: uncheckedIn(path, { source, syntax, content }),
    };
}
/** What is wrong with a file that could be read in part. */
function uncheckedIn(path, { source, content: { broken, unread } }) {
    if (unread)
        return { at: { path }, cause: 'part', reason: unread };
    if (!broken)
        return undefined;
    const start = Math.max(0, Math.min(broken.offset, source.trimEnd().length - 1));
    return {
        at: { path, region: (0,readers_passage/* locator */.fl)(source)({ start, end: start + Number(source[start] !== '\n') }) },
        cause: 'syntax',
        remedy: broken.remedy,
        reason: `${broken.what} (${broken.detail.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())})`,
    };
}


/***/ }),

/***/ 82992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DB: () => (/* binding */ asNewEdition),
/* harmony export */   HF: () => (/* binding */ isPublished),
/* harmony export */   Oz: () => (/* binding */ isCurrent),
/* harmony export */   WZ: () => (/* binding */ nextFree),
/* harmony export */   Y7: () => (/* binding */ isOldPublished),
/* harmony export */   a3: () => (/* binding */ editionsAtBase),
/* harmony export */   a9: () => (/* binding */ newEditions),
/* harmony export */   cO: () => (/* binding */ tagOf),
/* harmony export */   hG: () => (/* binding */ successor),
/* harmony export */   te: () => (/* binding */ previousOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52122);
/* harmony import */ var _edition_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60710);


/** The edition that has taken the place of another: the latest final one, or for a draft a later draft. */
function successor(document, edition) {
    const later = document.editions.filter((each) => (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(each, edition) > 0);
    return later.findLast(({ draft }) => !draft) ?? (edition.draft ? later.at(-1) : undefined);
}
function tagOf({ tags }, edition) {
    return tags.find((tag) => (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .same */ .YY)(tag.edition, edition));
}
/** Whether an edition that was there at the base had been published. A draft is free until it is tagged. */
function isPublished(document, edition) {
    return (document.published === 'merged' && !edition.draft) || tagOf(document, edition) !== undefined;
}
const finalsOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .weaklyMemoised */ .$j)(({ editions, former }) => (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .distinct */ .dM)([...editions, ...former.map(({ edition }) => edition)]).filter(({ draft }) => !draft));
/** The editions that its files held at the base. */
function editionsAtBase({ copies, former }, changeOf) {
    return (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .distinct */ .dM)([...former, ...copies.filter(({ path }) => !changeOf(path))].map(({ edition }) => edition));
}
/**
 * The final edition that the readers of an edition come from. Those of a `release` that follows a tag have not seen
 * a correction that was merged in between: it may be the very one that the gate refused.
 */
function previousOf(document, edition, release = false) {
    const finals = finalsOf(document);
    const last = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lastAtMost */ .fk)(finals, -1, (each) => Math.sign((0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(each, edition)));
    if (!release)
        return finals[last];
    const earlier = finals.slice(0, last + 1);
    const tagged = earlier.some((each) => tagOf(document, each));
    return earlier.findLast((each) => !tagged || !each.correction || tagOf(document, each));
}
/** The first edition that a step leads to and that was not taken before the change. */
function nextFree(document, from, step, changeOf) {
    const taken = [...editionsAtBase(document, changeOf), ...document.tags.map((tag) => tag.edition)];
    let edition = (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .next */ .K2)(from, step);
    while ((0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .isAmong */ .FB)(edition, taken))
        edition = (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .next */ .K2)(edition, step);
    return edition;
}
/** Whether a copy is published, superseded and untouched, so that nobody may mend it any more. */
function isOldPublished(document, copy, { changeOf }) {
    const { edition, working, path } = copy;
    if (!edition || edition.draft || working || changeOf(path) || !successor(document, edition))
        return false;
    return isPublished(document, edition);
}
/** Whether a copy can still be mended, or holds the latest edition. Rules about the wording look at no others. */
function isCurrent({ editions }, copy, changed, release) {
    if (copy.working || changed?.has(copy.path) || release?.copies.includes(copy))
        return true;
    return (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .same */ .YY)(copy.edition, editions.at(-1));
}
/** The editions that the change brings. */
function newEditions({ documents, changeOf }) {
    return documents.flatMap((document) => {
        const { copies, former } = document;
        const wasThere = (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .among */ .no)(editionsAtBase(document, changeOf));
        const unknown = new Set(former.filter(({ working, read }) => working && !read).map(({ path }) => path));
        const brought = (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .distinct */ .dM)(copies.filter(({ path }) => !unknown.has(path)).map(({ edition }) => edition));
        return brought.filter((edition) => !wasThere(edition)).map((edition) => asNewEdition(document, edition));
    });
}
function asNewEdition(document, edition, release = false) {
    const previous = previousOf(document, edition, release);
    return { document, edition, previous, review: previous ? (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .review */ .NQ)(previous, edition) : 'everything' };
}


/***/ }),

/***/ 25288:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ sharedTags),
/* harmony export */   r: () => (/* binding */ attachTags)
/* harmony export */ });
/* harmony import */ var _readers_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93000);
/* harmony import */ var _group_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23641);
/* harmony import */ var _housekeeping_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15331);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9042);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49037);





/** Lines of tags that speak of the whole repository: `2e1u`, `release/2e1u`, `edition-2e1u`. */
const SHARED = /^(?:\.|releases?|editions?|versions?|published)$/;
function sharedTags(names) {
    return [...(0,_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .tagLines */ .oA)(names)].flatMap(([line, tags]) => (SHARED.test(line) ? tags : []));
}
/** Gives each document its line of tags, and adds the documents that only tags show. */
function attachTags(groups, names, survey) {
    const lines = [...(0,_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .tagLines */ .oA)(names)];
    for (const [line, tags] of lines.filter(([each]) => !SHARED.test(each))) {
        const bearsName = (key) => `/${key}/`.includes(`/${line}/`);
        const owners = [...groups].filter(([key]) => bearsName(key));
        for (const [, group] of owners)
            group.tags ??= tags;
        adopt(groups, tags, survey, { within: bearsName, allProse: owners.length === 0 });
    }
    const shared = sharedTags(names);
    const untagged = [...groups.values()].filter(({ tags }) => !tags);
    for (const group of untagged) {
        // With a file per edition, a bare tag can be told to mean a document only if there is no other.
        if (groups.size === 1 || group.members.some(({ named }) => !named))
            group.tags = shared;
    }
    adopt(groups, shared, survey, { within: () => true, allProse: untagged.length === 0 });
}
/** Takes in the files that wait for an edition and, where two code tags are unaccounted for, all prose. */
function adopt(groups, tags, { paths, config, scanOf }, { within, allProse }) {
    const codes = (0,_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .codeEditions */ .bk)(tags).length;
    if (codes === 0)
        return;
    const tagsAlone = allProse && codes > 1 && config.documents.length === 0;
    const taken = new Set([...groups.values()].flatMap(({ members }) => members.map(({ path }) => path)));
    for (const path of paths) {
        if ((0,_readers_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .fileType */ .$A)(path).kind !== 'prose' || taken.has(path) || config.ignores(path))
            continue;
        const { hint, placeholder } = scanOf(path) ?? {};
        const wanted = (hint === true && placeholder !== undefined) || (tagsAlone && !(0,_housekeeping_js__WEBPACK_IMPORTED_MODULE_2__/* .isHousekeeping */ .W)(path));
        if (wanted && within((0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .documentKey */ .XC)((0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .workingName */ .T_)(path).document))) {
            (0,_group_js__WEBPACK_IMPORTED_MODULE_1__/* .joinWorking */ .I)(groups, path, 'tags').tags ??= tags;
        }
    }
}


/***/ }),

/***/ 49037:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tz: () => (/* binding */ tagsByPattern),
/* harmony export */   Zo: () => (/* binding */ countingTags),
/* harmony export */   bk: () => (/* binding */ codeEditions),
/* harmony export */   oA: () => (/* binding */ tagLines)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52122);
/* harmony import */ var _edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92867);
/* harmony import */ var _edition_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60710);
/* harmony import */ var _edition_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98324);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9042);





/** The tags that end in an edition, by what stands before it: "terms" for `terms/2e1u`, "." for `2e1u`. */
function tagLines(names) {
    const tags = names.flatMap((name) => {
        const { start = 0, end, reading } = (0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .findTokens */ .GY)(name).at(-1) ?? {};
        if (!reading?.valid || end !== name.length)
            return [];
        const line = (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .documentKey */ .XC)((0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .documentName */ .B7)(name.slice(0, start).replace(/(?<![a-z])v$/i, '')));
        const dotted = reading.notation === 'dotted';
        const modest = dotted || reading.edition.edition < 100 || (0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDistinctive */ .jh)(name.slice(start));
        return modest ? [{ line, name, edition: reading.edition, dotted }] : [];
    });
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(tags, ({ line }) => line);
}
/** The tags that a config's pattern names. Being named, they count in any notation. */
function tagsByPattern(names, pattern, field) {
    return names.flatMap((name) => {
        const fields = pattern.match(name);
        if (fields?.edition === undefined || (fields.name !== undefined && fields.name !== field))
            return [];
        const reading = (0,_edition_read_js__WEBPACK_IMPORTED_MODULE_2__/* .read */ .L)(fields.edition, { short: true });
        return reading.valid ? [{ name, edition: reading.edition }] : [];
    });
}
function codeEditions(tags) {
    return (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .distinct */ .dM)(tags.map(({ dotted, edition }) => (dotted ? undefined : edition)));
}
/**
 * The tags that are editions of a document, in order. A dotted one looks like any software version,
 * so it counts only if code tags lead up to it or a copy declares it.
 */
function countingTags(tags, declared) {
    const lastCode = codeEditions(tags).at(-1);
    const counted = [];
    for (const { name, edition, dotted } of tags.toSorted((a, b) => (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(a.edition, b.edition))) {
        const previous = counted.at(-1)?.edition;
        const ledUpTo = lastCode &&
            previous &&
            (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(edition, lastCode) >= 0 &&
            ((0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .same */ .YY)(edition, previous) || (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .follows */ .pk)(edition, previous));
        if (!dotted || ledUpTo || (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .isAmong */ .FB)(edition, declared))
            counted.push({ name, edition });
    }
    return counted;
}


/***/ }),

/***/ 28246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $9: () => (/* binding */ statedMentions),
/* harmony export */   Pt: () => (/* binding */ citedMentions),
/* harmony export */   jq: () => (/* binding */ isForeign),
/* harmony export */   lZ: () => (/* binding */ mentionInValue),
/* harmony export */   u8: () => (/* binding */ mentionInLine),
/* harmony export */   uf: () => (/* binding */ titleMentions),
/* harmony export */   ul: () => (/* binding */ isLabelled),
/* harmony export */   wK: () => (/* binding */ isPlaceholder)
/* harmony export */ });
/* harmony import */ var _edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92867);
/* harmony import */ var _readers_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5726);
// How editions are stated in English: which mention in a value, a title or a line is the text's own.


const LABEL = /(?:^|[^a-z])(?:edition|version|ver\.|rev\.|revision)(?: (?:no\.|number))?[\s:#]*v?$/i;
const ABOUT_ANOTHER = /\b(?:from|to|for|of|in|with|since|than|against|before|after|under|and|vs\.?|versus|latex|(?:replac|supersed|amend|correct)(?:es|ing|s)?|updat(?:es|ing)|formerly|previous(?:ly)?|was):?\s+(?:the\s+|version\s+|edition\s+)?v?$/i;
const OTHER_TEXT = /\b(?:to|for|under)\s.*\b(?:agreement|terms|service|use|conditions|contract|policy|licen[cs]e|notice|form)[\s,(:\u2013\u2014-]*(?:version\s*)?$/i;
const OTHER_THING = /\b(?:to|for|with)\s|\b(?:schedule|exhibit|annex|appendix|section|part|chapter|form)\s*$/i;
const COMPARED_WITH = /\b(?:from|since|than|before|after|latex)\s+(?:the\s+|version\s+)?v?$/i;
const PHRASE_ENDS = /^\s*(?:$|[)\],;:|(\u00b7\u2013\u2014]|- |at\b|\.(?:\s|$|[a-z]{2}))/;
const UNNUMBERED_DRAFT = /^[\s,;:(\u2013\u2014-]+(?:(?:working|development|final)\s+)?draft\b/i;
const PLACEHOLDER = /\b(?:draft|development|dev|unreleased|unpublished|working|wip|tb[acd]|todo|next|latest|current|none|null|n\/a)\b|^[~?_.x\u2013\u2014-]*$|^[[<{$%@].*/i;
const CONSTANT = /^[A-Z_ ]*(?:EDITION|VERSION|PUBLICATION|_)[A-Z_ ]*$/;
const DATE_FIRST = /^(?:(?:effective|published|dated|date|updated|last updated|as of)[a-z ]{0,8}:?\s*)?(?:[a-z]{3,9}\.? \d{1,2}(?:st|nd|rd|th)?,? \d{4}|(?:\d{1,2} )?[a-z]{3,9} \d{4}|\d{4}-\d\d-\d\d)\s*[,;.|\u00b7\u2022\u2013\u2014(-]\s*/i;
const LINE_LABEL = /^[\s(*_[]*((?:edition|version|revision)(?: (?:no\.|number))?[\s:#*_]*)?v?$/i;
const LINE_ENDS = /^[^\S\n]*(?:$|[^\p{L}\d\s'\u2019]|(?:effective|dated|published|as of)\b)/iu;
/** Whether a value stands in for an edition that is not settled: "Development Draft", `{{version}}`. */
function isPlaceholder(value) {
    return PLACEHOLDER.test(value) || CONSTANT.test(value) || value.search(_readers_data_js__WEBPACK_IMPORTED_MODULE_1__/* .TEMPLATE_TAG */ .Q) >= 0;
}
/** The edition in the value of a key, as in "First Edition, January 8, 2021". */
function mentionInValue(value) {
    const mentions = (0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .findMentions */ .d6)(value).filter((mention) => isSettled(value, mention));
    // In "8.1.2021, First Edition" the dotted number is a date.
    return mentions.find(({ start, reading }) => start <= 1 || reading.notation !== 'dotted') ?? mentions[0];
}
/** The editions that a link's words or a title name outright: not "Changes since the First Edition". */
function statedMentions(text) {
    return plainMentions(text, ABOUT_ANOTHER);
}
/** The editions that a title may be naming as its own: not that of "Addendum to Master Agreement, Third Edition". */
function titleMentions(title) {
    return statedMentions(title).filter(({ start, text, reading }) => {
        const before = title.slice(0, start);
        // In "Schedule 4e" and "Licence for Server v4.2.0" the number is no edition at all.
        const common = reading.notation !== 'spelled' && !(0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDistinctive */ .jh)(text);
        return !OTHER_TEXT.test(before) && !(common && OTHER_THING.test(before));
    });
}
/** Whether a value is a phrase with no English word for an edition, such as "Zweite Ausgabe". */
function isForeign(value) {
    return (/^[\p{L}\d.]+(?:,? [\p{L}\d.]+)+$/u.test(value) &&
        /\p{L}{4}/u.test(value) &&
        !/(?<!\p{L})(?:edit|updat|correct|version)/iu.test(value));
}
/** The editions that a sentence names, where "you agree to the First Edition" is as good as any. */
function citedMentions(text) {
    return plainMentions(text, COMPARED_WITH);
}
function plainMentions(text, disqualifying) {
    return (0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .findMentions */ .d6)(text).filter((mention) => {
        const before = text.slice(Math.max(0, mention.start - 40), mention.start);
        if (disqualifying.test(before) || !isSettled(text, mention))
            return false;
        const { reading } = mention;
        if (reading.notation === 'spelled' || isLabelled(text, mention) || (0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDistinctive */ .jh)(mention.text)) {
            return true;
        }
        // A bare `2e` or `1.2.3` in the middle of a phrase is some other number.
        const last = PHRASE_ENDS.test(text.slice(mention.end, mention.end + 20));
        return reading.valid && last && (reading.notation === 'dotted' || reading.edition.edition < 100);
    });
}
/** Whether "Version", "Edition" or a "v" introduces a mention. */
function isLabelled(text, mention) {
    return /^v/i.test(mention.text) || LABEL.test(text.slice(Math.max(0, mention.start - 24), mention.start));
}
/** The edition that a line states by itself, perhaps with a label or a date; not one in a sentence. */
function mentionInLine(text) {
    const skipped = DATE_FIRST.exec(text)?.[0].length ?? 0;
    const mention = (0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .findMentions */ .d6)(text.slice(0, 400)).find(({ start }) => start >= skipped);
    const lead = mention && LINE_LABEL.exec(text.slice(skipped, mention.start));
    if (!mention || !lead || !isSettled(text, mention))
        return undefined;
    const rest = text.slice(mention.end, mention.end + 80);
    const { notation, valid } = mention.reading;
    const plain = notation === 'spelled' || lead[1] !== undefined || /^v/i.test(mention.text);
    if (plain || (0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDistinctive */ .jh)(mention.text))
        return endsLine(rest) ? mention : undefined;
    // Otherwise it may be the number of the first section.
    return valid && /^[^\S\n]*(?:$|\n|,)/.test(rest) ? mention : undefined;
}
function endsLine(rest) {
    // A next line in lower case is the same sentence, wrapped.
    return /^[^\S\n]*\n(?!\s*\p{Ll})/u.test(rest) || LINE_ENDS.test(rest);
}
/** "Second Edition (Draft)" does not say which draft, so it states no edition. */
function isSettled(text, { end }) {
    return !UNNUMBERED_DRAFT.test(text.slice(end, end + 30));
}


/***/ }),

/***/ 92867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GY: () => (/* binding */ findTokens),
/* harmony export */   d6: () => (/* binding */ findMentions),
/* harmony export */   jh: () => (/* binding */ isDistinctive),
/* harmony export */   wH: () => (/* binding */ MAY_HOLD_TOKEN)
/* harmony export */ });
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98324);
/* harmony import */ var _spelled_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1449);


const BEFORE = String.raw `(?<![\p{Script=Latin}\d#%]|\d[.,])`;
const AFTER = String.raw `(?![\p{Script=Latin}\d])`;
const CODE = String.raw `\d+[eucd](?:\d+[a-z]|[-_. ]\d+[ucd]){0,8}(?:\d+|[ucd])?`;
const DOTTED = String.raw `\d+(?:\.\d+){1,5}(?:-\d{1,3}(?!-\d)|-(?:rc|pre|alpha|beta|draft|dev)(?:[-.]?\d+)?)?`;
const TOKEN = new RegExp(`${BEFORE}(?:v?(${CODE})|(v?${DOTTED})(?!\\.\\d))${AFTER}`, 'giu');
const UUID = /(?<![\da-f])[\da-f]{4,64}(?:[-_][\da-f]{4,64}){2,8}/gi;
/** A quick test that passes every text in which `findTokens` could find something. */
const MAY_HOLD_TOKEN = /\d[eu]|\d\.\d/i;
/** Finds codes and dotted editions, and near misses of them, but not hashes, exponents or dates. */
function findTokens(text) {
    const withoutIds = text.replace(UUID, (id) => /^[-_\d]+[-_][^-_]+$/.test(id) ? id : 'x'.repeat(id.length));
    return [...withoutIds.matchAll(TOKEN)].flatMap((match) => {
        const [whole, code, dotted = ''] = match;
        const end = match.index + whole.length;
        const token = code ?? dotted;
        const impostor = code
            ? isOtherNumber(code, text.slice(end, end + 5))
            : /^v?\d{4}|\.\d{4}\b/i.test(dotted);
        return impostor ? [] : [{ text: token, start: end - token.length, end, reading: (0,_read_js__WEBPACK_IMPORTED_MODULE_0__/* .read */ .L)(token) }];
    });
}
/** Finds what looks like an edition in any notation, in order. */
function findMentions(text) {
    const mentions = MAY_HOLD_TOKEN.test(text) ? findTokens(text) : [];
    let covered = 0;
    for (const { index: start } of text.matchAll(/(?<![\p{L}\d])[a-z\d]/giu)) {
        const spelled = start >= covered && (0,_spelled_js__WEBPACK_IMPORTED_MODULE_1__/* .spelledAt */ .l)(text, start);
        if (!spelled)
            continue;
        mentions.push({ ...spelled, start, text: text.slice(start, spelled.end) });
        covered = spelled.end;
    }
    return mentions.sort((a, b) => a.start - b.start);
}
/**
 * Whether a token is a code of two or more parts, or a near miss of one, and unlikely to be anything else.
 * Without a "u" a code is also a hexadecimal number, so then its numbers must be small and in order.
 */
function isDistinctive(token) {
    if (/\du/i.test(token))
        return /\de/i.test(token) && /^[-_. \deucd]+$/i.test(token);
    return /^[1-9]\d?e(?=.)(?:\d\d?c)?(?:\d\d?d)?$/i.test(token);
}
function isOtherNumber(code, following) {
    if (!/\d[eu]/i.test(code))
        return true;
    const exponent = /^\d+e$/i.test(code) && /^[-+\u2212]\d\d?(?![-\d])/.test(following);
    const hash = /^[\da-f]{7,}$/i.test(code) && !/^\d+e(?:\d+c)?(?:\d+d)?$/i.test(code);
    return exponent || hash;
}


/***/ }),

/***/ 45612:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkCommand: () => (/* reexport */ checkCommand),
  diffCommand: () => (/* reexport */ diffCommand),
  explainCommand: () => (/* reexport */ explainCommand),
  importCommand: () => (/* reexport */ importCommand),
  listCommand: () => (/* reexport */ listCommand),
  loadAction: () => (/* binding */ loadAction),
  nextCommand: () => (/* reexport */ nextCommand),
  outlineCommand: () => (/* reexport */ outlineCommand),
  readSectionMap: () => (/* reexport */ readSectionMap),
  rulesCommand: () => (/* reexport */ rulesCommand),
  run: () => (/* reexport */ run/* run */.eF),
  sequencesCommand: () => (/* reexport */ sequencesCommand)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/report/github.ts
var github = __webpack_require__(97611);
// EXTERNAL MODULE: ./src/report/human.ts + 1 modules
var human = __webpack_require__(34040);
// EXTERNAL MODULE: ./src/text/printable.ts
var printable = __webpack_require__(38572);
;// CONCATENATED MODULE: ./src/report/json.ts

function formatJson({ result }) {
    return (0,printable/* printableJson */.et)(result);
}

// EXTERNAL MODULE: ./src/report/release-notes.ts
var release_notes = __webpack_require__(29791);
// EXTERNAL MODULE: ./src/report/sarif.ts + 1 modules
var sarif = __webpack_require__(74106);
// EXTERNAL MODULE: ./src/report/verdict.ts
var report_verdict = __webpack_require__(90687);
// EXTERNAL MODULE: ./src/repository/disk.ts
var disk = __webpack_require__(30047);
// EXTERNAL MODULE: ./src/run.ts + 4 modules
var run = __webpack_require__(66266);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(85725);
// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(30432);
// EXTERNAL MODULE: ./src/text/bytes.ts
var text_bytes = __webpack_require__(1080);
;// CONCATENATED MODULE: ./src/fix/patch.ts





/** What a draft changes, as git would show it. `prefix` leads from the top of the git repository to the root. */
async function formatPatch(real, draft, prefix) {
    const before = new Map();
    for await (const file of real.read([
        ...draft.edited.keys(),
        ...real.paths.filter((path) => draft.removed.has(path)),
    ])) {
        if ('bytes' in file)
            before.set(file.path, file.bytes);
    }
    const lines = real.paths.flatMap((path) => {
        const [from, to] = [prefix + path, prefix + draft.presentPath(path)];
        const [was, is] = [before.get(path), draft.edited.get(path)];
        if (draft.removed.has(path))
            return wholeFile(from, 'deleted', was, real.attributes(path));
        if (from === to && !is)
            return [];
        return [
            `diff --git ${quoted(`a/${from}`)} ${quoted(`b/${to}`)}`,
            ...(from === to ? [] : [`rename from ${quoted(from)}`, `rename to ${quoted(to)}`]),
            ...(was && is
                ? [`--- ${quoted(`a/${from}`)}${end(from)}`, `+++ ${quoted(`b/${to}`)}${end(to)}`, ...hunks(was, is)]
                : []),
        ];
    });
    const created = [...draft.created].flatMap(([path, bytes]) => wholeFile(prefix + draft.presentPath(path), 'new', bytes, { type: 'file', executable: false }));
    return [...lines, ...created].map((line) => `${line}\n`).join('');
}
function wholeFile(name, how, bytes, { type, executable }) {
    const [a, b, nothing] = [quoted(`a/${name}`), quoted(`b/${name}`), new Uint8Array()];
    const head = [
        `diff --git ${a} ${b}`,
        `${how} file mode ${type === 'link' ? 120000 : executable ? 100755 : 100644}`,
    ];
    if (!bytes?.length || bytes.includes(0))
        return head;
    return how === 'new'
        ? [...head, '--- /dev/null', `+++ ${b}${end(name)}`, ...hunks(nothing, bytes)]
        : [...head, `--- ${a}${end(name)}`, '+++ /dev/null', ...hunks(bytes, nothing)];
}
/** Git ends a name that has spaces with a tab. */
function end(name) {
    return name.includes(' ') ? '\t' : '';
}
function hunks(was, is) {
    const text = (bytes) => (0,external_node_buffer_.isUtf8)(bytes) && !bytes.includes(0) ? Buffer.from(bytes).toString() : ((0,decode/* decode */.D4)(bytes) ?? '');
    return (0,create/* structuredPatch */.YB)('', '', text(was), text(is), '', '', { context: 3 }).hunks.flatMap((hunk) => [
        `@@ -${hunk.oldLines && hunk.oldStart},${hunk.oldLines} +${hunk.newLines && hunk.newStart},${hunk.newLines} @@`,
        ...hunk.lines.map(inert),
    ]);
}
/** Tabs and line ends stay, so that the patch applies. */
function inert(line) {
    return line.replace(/[^\t]+?(?=\t|\r?$)/gs, (part) => (part === '\r' ? part : (0,printable/* printable */.g$)(part)));
}
function quoted(name) {
    if ((0,printable/* printable */.g$)(name) === name && !/["\\]/.test(name))
        return name;
    const octal = (byte) => `\\${byte.toString(8).padStart(3, '0')}`;
    return `"${name.replace(/[^\w ./-]/gu, (character) => [...(0,text_bytes/* bytesOfName */.qZ)(character)].map(octal).join(''))}"`;
}

// EXTERNAL MODULE: ./src/check.ts + 15 modules
var check = __webpack_require__(94096);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/naming/parts.ts
var parts = __webpack_require__(27562);
;// CONCATENATED MODULE: ./src/repository/pins.ts





/** The files and folders whose names a symbolic link, a submodule or a sparse checkout depends on, each with a clause that says so. */
function pinnedPaths(root, { paths, attributes }) {
    const pins = new Map();
    for (const path of paths) {
        let at = external_node_path_.posix.dirname(path);
        for (const name of linkText((0,external_node_path_.join)(root, path))?.split(/[/\\]/) ?? []) {
            at = external_node_path_.posix.join(at, name);
            if (!/^\.{0,2}$/.test(name))
                pins.set(at, `the symbolic link ${path} leads there`);
        }
        const reason = attributes(path).type === 'submodule' ? `${path} is a repository of its own` : absence(root, path);
        if (reason)
            for (const each of [path, ...(0,parts/* foldersOf */.pd)([path])])
                pins.set(each, reason);
    }
    return pins;
}
/** A clause for a listed file that is not on the disk, as in a sparse checkout. */
function absence(root, path) {
    return (0,disk/* isOnDisk */.L7)((0,external_node_path_.join)(root, path)) ? undefined : `${path} is not checked out`;
}
function linkText(file) {
    try {
        return (0,text_bytes/* nameFrom */.Ov)((0,external_node_fs_.readlinkSync)((0,text_bytes/* exact */.e0)(file), 'buffer'));
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/digest.ts
var src_digest = __webpack_require__(12187);
;// CONCATENATED MODULE: ./src/fix/disputes.ts
// Fixes that undo each other, or that make work for themselves, would go on for ever.


const MAX_RENAMINGS = 8;
const MAX_REWRITINGS = 24;
/** A new file may need a partner of its own, and that another. */
const MAX_GENERATIONS = 6;
/** A replacement that matches itself twice doubles its file in each round. */
const MAX_GROWTH = { times: 4, bytes: 256 * 1024 };
function disputeWatch() {
    const [names, texts] = [new Set(), new Set()];
    const pastNames = new Map();
    const pastTexts = new Map();
    let generations = 0;
    return {
        overName: (path) => (names.has(path) ? 'the rules ask for different names' : undefined),
        overText: (path) => texts.has(path) ? `the fixes to ${path} undo each other, or never come to an end` : undefined,
        arise(draft, changes) {
            const known = names.size + texts.size;
            for (const { from, to } of changes.renames) {
                const path = draft.firstPath(from);
                const past = [...(pastNames.get(path) ?? []), (0,parts/* baseName */.Fl)(from)];
                pastNames.set(path, past);
                if (past.includes((0,parts/* baseName */.Fl)(to)) || past.length > MAX_RENAMINGS)
                    names.add(path);
            }
            for (const [present, bytes] of changes.texts) {
                const [path, digest] = [draft.firstPath(present), (0,src_digest/* sha256 */.s)(bytes)];
                const { digests, firstSize } = pastTexts.get(path) ?? { digests: [], firstSize: bytes.length };
                const swollen = bytes.length > firstSize * MAX_GROWTH.times + MAX_GROWTH.bytes;
                if (swollen || digests.includes(digest) || digests.length >= MAX_REWRITINGS)
                    texts.add(path);
                pastTexts.set(path, { digests: [...digests, digest], firstSize });
            }
            const isCreating = [...changes.texts.keys()].some((path) => !draft.isReal(path) && !draft.created.has(draft.firstPath(path)));
            if (isCreating && ++generations > MAX_GENERATIONS) {
                for (const path of draft.created.keys())
                    texts.add(path);
            }
            if (names.size + texts.size === known)
                return false;
            generations = 0;
            pastNames.clear();
            pastTexts.clear();
            return true;
        },
    };
}

;// CONCATENATED MODULE: ./src/fix/draft.ts


const realPaths = (0,collections/* weaklyMemoised */.$j)(({ paths }) => new Set([...paths, ...(0,parts/* foldersOf */.pd)(paths)]));
function blankDraft(real) {
    const nothing = { renames: [], edited: new Map(), created: new Map(), removed: new Set() };
    return {
        ...real,
        ...nothing,
        presentPath: String,
        firstPath: String,
        isReal: (path) => realPaths(real).has(path),
    };
}
function redraft(real, draft, { renames, texts, removals }) {
    const forth = mover(renames);
    const back = mover(renames.map(({ from }) => ({ from: forth(from), to: from })));
    const presentPath = (path) => forth(draft.presentPath(path));
    const firstPath = (path) => draft.firstPath(back(path));
    const [edited, created, removed] = [new Map(draft.edited), new Map(draft.created), new Set(draft.removed)];
    for (const [path, bytes] of texts) {
        (draft.isReal(path) ? edited : created).set(draft.firstPath(path), bytes);
    }
    for (const path of removals.map(draft.firstPath)) {
        edited.delete(path);
        if (!created.delete(path))
            removed.add(path);
    }
    const bytesAt = (first) => edited.get(first) ?? created.get(first);
    const depth = ({ from }) => from.split('/').length;
    return {
        ...real,
        // It would read the disk, which has none of this.
        sift: undefined,
        paths: [...real.paths.filter((path) => !removed.has(path)), ...created.keys()].map(presentPath).sort(),
        isReal: (path) => realPaths(real).has(firstPath(path)),
        // A new file counts as committed, or a rule about what git holds would ask for it again.
        isTracked: (path) => created.has(firstPath(path)) || real.isTracked(firstPath(path)),
        attributes(path) {
            const bytes = bytesAt(firstPath(path));
            return { ...real.attributes(firstPath(path)), ...(bytes && { size: bytes.length }) };
        },
        async *read(paths, head) {
            const firsts = paths.map(firstPath);
            for (const path of firsts) {
                const bytes = bytesAt(path);
                if (bytes)
                    yield { path: presentPath(path), bytes };
            }
            for await (const file of real.read(firsts.filter((path) => !bytesAt(path)), head)) {
                yield { ...file, path: presentPath(file.path) };
            }
        },
        change: real.change && widened(real, real.change, presentPath, { edited, created, removed }),
        // What is in a folder is renamed before the folder is.
        renames: [
            ...draft.renames,
            ...renames.filter(({ from }) => draft.isReal(from)).toSorted((a, b) => depth(b) - depth(a)),
        ],
        edited,
        created,
        removed,
        presentPath,
        firstPath,
    };
}
/** Gives each name on a path its new one. */
function mover(renames) {
    const names = new Map(renames.map(({ from, to }) => [from, (0,parts/* baseName */.Fl)(to)]));
    return (path) => path.replace(/[^/]+/g, (name, start) => names.get(path.slice(0, start + name.length)) ?? name);
}
/** The change as git will see it once the draft is on the disk. */
function widened(real, change, presentPath, { edited, created, removed }) {
    const files = new Map(change.files);
    const moved = real.paths.filter((path) => presentPath(path) !== path || removed.has(path));
    for (const path of edited.keys())
        files.set(path, files.get(path) ?? 'modified');
    for (const path of moved) {
        if (files.get(path) === 'added')
            files.delete(path);
        else
            files.set(path, 'deleted');
    }
    for (const path of [...moved.filter((each) => !removed.has(each)), ...created.keys()].map(presentPath)) {
        files.set(path, files.has(path) ? 'modified' : 'added');
    }
    const before = {
        async *read(paths) {
            yield* change.before.read(paths.filter((path) => change.files.has(path)));
            yield* real.read(paths.filter((path) => !change.files.has(path) && files.get(path) !== 'added'));
        },
    };
    return { ...change, files, before };
}

// EXTERNAL MODULE: ./src/documents/standing.ts
var standing = __webpack_require__(82992);
// EXTERNAL MODULE: ./src/edition/order.ts
var order = __webpack_require__(60710);
;// CONCATENATED MODULE: ./src/fix/guard.ts




/** Settings, the files that Word and the desktop leave about, and what build tools look for. */
const FIXED_NAMES = [
    /(?:^|\/)(?:\.|~\$)[^/]*$/,
    /(?:^|\/)\.github\/(?:[^/]*|ISSUE_TEMPLATE\/config\.yml)$/,
    /(?:^|\/)(?:package\.json|CODEOWNERS|CNAME|(?:Make|Docker|Gem)file|Thumbs\.db|desktop\.ini|__\w+__\.py)$/,
];
/** For a rename, which other programs may mind where they do not mind an edit. */
function fixedName(path) {
    if ((0,text_bytes/* hasStrayBytes */.Nl)((0,parts/* baseName */.Fl)(path)))
        return 'the name is not UTF-8, so its letters are not known';
    return FIXED_NAMES.some((name) => name.test(path)) ? 'other programs look for it by that name' : undefined;
}
/** A folder must stay with any file in it that is published or frozen. */
function guardOf({ documents, changeOf, files }, config, { paths, change }) {
    const reasons = new Map(config.files.map((path) => [path, `${path} is the config`]));
    for (const document of documents) {
        const merged = (0,standing/* editionsAtBase */.a3)(document, changeOf);
        for (const { path, edition } of document.copies) {
            // With no history, any edition may be out.
            const out = edition &&
                ((0,standing/* tagOf */.cO)(document, edition) ?? (!change || ((0,order/* isAmong */.FB)(edition, merged) && changeOf(path) !== 'added')));
            if (out && (0,standing/* isPublished */.HF)(document, edition))
                reasons.set(path, `${path} is a published edition`);
        }
    }
    for (const { rule } of config.rules) {
        const isFrozen = rule.configured?.freezes?.(files);
        for (const path of isFrozen ? paths.filter(isFrozen) : [])
            reasons.set(path, `${path} is frozen`);
    }
    for (const [path, reason] of [...reasons]) {
        for (const folder of (0,parts/* foldersOf */.pd)([path]))
            reasons.set(folder, reason);
    }
    return (path) => reasons.get(path);
}

// EXTERNAL MODULE: ./src/readers/formats.ts
var formats = __webpack_require__(93000);
// EXTERNAL MODULE: ./src/readers/parse.ts + 1 modules
var parse = __webpack_require__(484);
// EXTERNAL MODULE: ./src/readers/passage.ts
var passage = __webpack_require__(71892);
// EXTERNAL MODULE: ./src/text/address.ts
var address = __webpack_require__(59059);
;// CONCATENATED MODULE: ./src/fix/links.ts
// Where Markdown files name other files and folders in their links.






const MAY_LINK = /\]\(|\]:|<(?:a|img)\b/i;
const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/|\{)/i;
/** `prefix` leads from the top of the git repository, where a link that starts with "/" begins, to the root. */
async function findLinks(repository, paths, prefix) {
    const existing = new Set([...repository.paths, ...(0,parts/* foldersOf */.pd)(repository.paths)].map((path) => path.normalize()));
    const mentions = [];
    const notices = [];
    for await (const file of repository.read(paths.filter((path) => /^(?:markdown|mdx)$/.test((0,formats/* fileType */.$A)(path).syntax ?? '')))) {
        const { path } = file;
        const parsed = await (0,parse/* parseFile */.C)(file, (source) => MAY_LINK.test(source));
        if ('cause' in parsed) {
            // The text behind a symbolic link is mended where it lies.
            if (parsed.cause !== 'link') {
                notices.push({
                    level: 'warning',
                    message: `Any links in ${path} were not updated: ${parsed.reason}.`,
                });
            }
            continue;
        }
        const { source, content } = parsed;
        const region = (0,passage/* locator */.fl)(source);
        const targets = content.blocks
            .flatMap(({ links, images = [] }) => [...links, ...images])
            .map(({ target }) => target);
        // Many links may share the address of one definition.
        const spans = new Map(targets
            .map((target) => (0,passage/* sourceSpan */.eg)(target, { start: 0, end: target.text.length }))
            .map((span) => [span.start, span]));
        for (const { start, end } of spans.values()) {
            for (const { offset, ...mention } of namesIn(source.slice(start, end), prefix + (0,parts/* folderPrefix */.Z4)(path), prefix, existing)) {
                const span = { start: start + offset, end: start + offset + mention.was.length };
                mentions.push({ ...mention, location: { path, region: region(span) } });
            }
        }
    }
    const byTarget = (0,collections/* groupBy */.$z)(mentions, ({ target }) => target);
    const relink = (path, name) => (byTarget.get(path.normalize()) ?? []).map(({ location, was, ending }) => ({
        location,
        was,
        text: encoded(ending === undefined ? name : (0,parts/* stemOf */.Vc)(name) + ending, was),
    }));
    return { relink, notices };
}
function* namesIn(address, folder, prefix, existing) {
    if (ELSEWHERE.test(address))
        return;
    const trail = address.startsWith('/') ? [] : folder.split('/').slice(0, -1);
    for (const { 0: was, index: offset } of address.replace(/(?:\?|(?<!&)#).*/s, '').matchAll(/[^/]+/g)) {
        if (was === '.')
            continue;
        if (was === '..') {
            if (trail.pop() === undefined)
                return;
            continue;
        }
        trail.push(decoded(was));
        const fromTop = trail.join('/').normalize();
        if (!fromTop.startsWith(prefix))
            continue;
        const target = fromTop.slice(prefix.length);
        if (existing.has(target)) {
            yield { target, was, offset };
            continue;
        }
        const ending = (0,parts/* extensionOf */.je)(target) === '.html' ? '.html' : '';
        const page = ['.md', '.mdx']
            .map((own) => target.slice(0, target.length - ending.length) + own)
            .find((path) => existing.has(path));
        if (page)
            yield { target: page, was, offset, ending };
    }
}
/** The name that a part of an address stands for. */
function decoded(written) {
    return (0,address/* unescapeAddress */.B)(written.replace(/\\([^\w\s])/g, '$1').replaceAll('&amp;', '&'));
}
/** A name as part of an address. Letters beyond ASCII stay as they are if the link had such before. */
function encoded(name, was) {
    const unsafe = /[^ -~]/.test(was) ? /[^\p{L}\p{M}\p{N}_.~+,=@!-]/gu : /[^\w.~+,=@!-]/gu;
    return name.replace(unsafe, (character) => Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'));
}

;// CONCATENATED MODULE: ./src/fix/leftovers.ts





const NAME = /[^\s/"'`()<>[\]#?,:;|=*]+/g;
/** A note for each document or data file that still has the old name of a file, in a place that is no link. */
async function leftovers(draft, ignores) {
    const nameOf = (path) => (0,parts/* baseName */.Fl)(path).normalize();
    const present = new Set(draft.paths.map(nameOf));
    const gone = new Set(draft.paths
        .map((path) => nameOf(draft.firstPath(path)))
        .filter((name) => !present.has(name) && (0,parts/* extensionOf */.je)(name) !== ''));
    if (gone.size === 0)
        return [];
    const isText = (path) => (0,formats/* isProseText */.hx)(path) || (0,formats/* fileType */.$A)(path).kind === 'data';
    const notices = [];
    for await (const file of draft.read(draft.paths.filter((path) => isText(path) && !ignores(path)))) {
        const words = ('bytes' in file ? (0,decode/* decode */.D4)(file.bytes) : '')?.match(NAME) ?? [];
        const names = words.map((word) => decoded(word.replace(/\.$/, '')).normalize());
        const left = [...new Set(names.filter((name) => gone.has(name)))];
        if (left.length > 0) {
            notices.push({
                level: 'note',
                message: `${file.path} still mentions ${(0,phrases/* list */.p_)(left)}. Update it by hand.`,
            });
        }
    }
    return notices;
}

;// CONCATENATED MODULE: ./src/fix/edit.ts



function editorOf(bytes) {
    let source = '';
    (0,decode/* rewrite */.v8)(bytes, (text) => (source = text));
    const spanOf = (0,passage/* spanFinder */.pQ)(source);
    const lineEnd = /\r\n?|\n/.exec(source)?.[0] ?? '\n';
    const claimed = (0,collections/* lazy */.RZ)(() => new Uint8Array(source.length + 1));
    const taken = new Map();
    // The readers and the file need not agree on what lies beyond ASCII.
    const outline = (text) => text.replace(/\r\n|[^!-~]/g, ' ');
    const textOf = ({ text }) => (0,decode/* storable */.hN)(text.replace(/\r?\n/g, lineEnd), bytes);
    return {
        refuses(edit) {
            const { start, end } = spanOf(edit.location.region);
            if (end > source.length || outline(source.slice(start, end)) !== outline(edit.was)) {
                return 'cannot be rewritten safely';
            }
            return textOf(edit) === undefined
                ? 'must be saved as UTF-8 first, for the sake of the new text'
                : undefined;
        },
        collides({ location }) {
            const { start, end } = spanOf(location.region);
            return claimed()
                .subarray(start, Math.max(end, start + 1))
                .includes(1);
        },
        take(edit) {
            const { start, end } = spanOf(edit.location.region);
            claimed().fill(1, start, Math.max(end, start + 1));
            taken.set(start, { start, end, text: textOf(edit) ?? '' });
        },
        result() {
            const edits = [...taken.values()].sort((a, b) => a.start - b.start);
            const pieces = edits.map(({ start, text }, index) => source.slice(edits[index - 1]?.end ?? 0, start) + text);
            return (0,decode/* rewrite */.v8)(bytes, () => pieces.join('') + source.slice(edits.at(-1)?.end ?? 0));
        },
    };
}
function resaved(bytes, { lineEnds, bom }) {
    const ended = lineEnds
        ? (0,decode/* rewrite */.v8)(bytes, (text) => text.replace(/\r\n?|\n/g, lineEnds === 'lf' ? '\n' : '\r\n'))
        : bytes;
    let start = 0;
    while (bom === false && (0,decode/* hasUtf8Mark */.TB)(ended.subarray(start)))
        start += 3;
    return ended.subarray(start);
}

;// CONCATENATED MODULE: ./src/fix/register.ts
// Which names are free for a rename or a new file.


/** `namesOnDisk` gives those in one of the real repository's folders, with those that git ignores. */
function nameRegister(draft, namesOnDisk) {
    const listed = (0,collections/* groupBy */.$z)([...draft.paths, ...(0,parts/* foldersOf */.pd)(draft.paths)], parts/* folderPrefix */.Z4);
    const folderOf = (0,collections/* memoised */.QC)((folder) => {
        const firsts = new Map((listed.get(folder) ?? []).map((path) => [(0,parts/* baseName */.Fl)(draft.firstPath(path)).normalize(), (0,parts/* baseName */.Fl)(path)]));
        const names = namesOnDisk(draft.firstPath(folder)).map((name) => firsts.get(name.normalize()) ?? name);
        // On Windows and macOS, a name that differs only in case is the same file.
        return {
            onDisk: new Set(names),
            taken: (0,collections/* groupBy */.$z)(new Set([...names, ...(listed.get(folder) ?? []).map(parts/* baseName */.Fl)]), parts/* folded */.TM),
        };
    });
    const rename = (renames) => {
        const [freed, booked] = [new Set(), new Set()];
        for (const { from, to } of renames) {
            const folder = (0,parts/* folderPrefix */.Z4)(from);
            const { onDisk, taken } = folderOf(folder);
            if (!onDisk.has((0,parts/* baseName */.Fl)(from)) && draft.isReal(from))
                return 'it is not checked out';
            freed.add(from);
            const holder = taken.get((0,parts/* folded */.TM)((0,parts/* baseName */.Fl)(to)))?.find((name) => !freed.has(folder + name));
            if (holder !== undefined || booked.has(to))
                return `${folder}${holder ?? (0,parts/* baseName */.Fl)(to)} exists already`;
            booked.add(to);
        }
        for (const { from, to } of renames) {
            const { taken } = folderOf((0,parts/* folderPrefix */.Z4)(from));
            const [was, is] = [(0,parts/* baseName */.Fl)(from), (0,parts/* baseName */.Fl)(to)];
            taken.set((0,parts/* folded */.TM)(was), taken.get((0,parts/* folded */.TM)(was))?.filter((name) => name !== was) ?? []);
            taken.set((0,parts/* folded */.TM)(is), [is]);
        }
        return undefined;
    };
    const create = (path) => {
        const { taken } = folderOf((0,parts/* folderPrefix */.Z4)(path));
        const [holder] = taken.get((0,parts/* folded */.TM)((0,parts/* baseName */.Fl)(path))) ?? [];
        if (holder !== undefined)
            return `${(0,parts/* folderPrefix */.Z4)(path)}${holder} exists already`;
        const above = [...(0,parts/* foldersOf */.pd)([path])].find((folder) => listed.get((0,parts/* folderPrefix */.Z4)(folder))?.includes(folder) && !listed.has(`${folder}/`));
        if (above !== undefined)
            return `${above} is not a folder`;
        if (draft.isReal(path))
            return 'another fix has just freed that name';
        taken.set((0,parts/* folded */.TM)((0,parts/* baseName */.Fl)(path)), [(0,parts/* baseName */.Fl)(path)]);
        return undefined;
    };
    return { rename, create };
}

;// CONCATENATED MODULE: ./src/fix/round.ts
// One round of fixes: those that can be made together, and why the others cannot.






async function planRound(findings, draft, around) {
    const all = findings.flatMap(({ fix }) => fix ?? []);
    if (all.length === 0)
        return { renames: [], texts: new Map(), removals: [], notices: [], cautions: [] };
    const readable = all.some(({ renames }) => renames)
        ? draft.paths.filter((path) => !around.ignores(path))
        : [];
    const { relink, notices } = await findLinks(draft, readable, around.prefix);
    const wanted = all
        .map(({ renames = [], edits = [], ...rest }) => ({
        ...rest,
        renames,
        edits: [...edits, ...renames.flatMap(({ from, to }) => relink(from, (0,parts/* baseName */.Fl)(to)))],
    }))
        // What is to go need not be mended first.
        .sort((a, b) => Number(!a.remove) - Number(!b.remove));
    const files = new Map();
    const written = ({ edits, resave }) => [
        ...new Set([...edits.map(pathOf), ...(resave ? [resave.path] : [])]),
    ];
    const present = new Set(draft.paths);
    for await (const file of draft.read([...new Set(wanted.flatMap(written))].filter((path) => present.has(path)))) {
        if ('bytes' in file) {
            files.set(file.path, { bytes: file.bytes, editor: editorOf(file.bytes), resavings: [] });
        }
    }
    const register = nameRegister(draft, around.namesOnDisk);
    const first = (path) => draft.firstPath(path);
    const writeProblem = (path, fix) => {
        const [file, reason] = [files.get(path), around.guard(first(path))];
        if (reason)
            return fix.renames.length > 0 ? `${reason}, and its link would break` : reason;
        if (draft.attributes(path).type === 'link')
            return `${path} is a symbolic link`;
        if (file && file.bytes.length > (around.maxBytes ?? Infinity)) {
            return `${path} is larger than "maxFixSize", ${(0,phrases/* bytesInWords */.ob)(around.maxBytes ?? 0)}`;
        }
        const refusal = !file || (0,decode/* isDamaged */.sR)(file.bytes)
            ? 'cannot be rewritten safely'
            : fix.edits.map((edit) => pathOf(edit) === path && file.editor.refuses(edit)).find(Boolean);
        return around.placeGuard(first(path)) ?? (refusal ? `${path} ${refusal}` : undefined);
    };
    const removalProblem = (path) => around.guard(first(path)) ??
        (around.excepted.has(first(path)) ? `the config has an exception for ${path}` : undefined) ??
        around.placeGuard(first(path)) ??
        (present.has(path) && draft.attributes(path).type === 'submodule'
            ? `${path} is a repository of its own`
            : undefined);
    const problemOf = (fix) => fix.renames.map(({ from }) => around.guard(first(from)) ?? around.nameGuard(first(from))).find(Boolean) ??
        written(fix)
            .map((path) => writeProblem(path, fix))
            .find(Boolean) ??
        fix.remove?.map(removalProblem).find(Boolean) ??
        (fix.remove?.some((path) => present.has(path)) === false
            ? 'the rule spares all that is left in it'
            : undefined) ??
        (fix.create && (around.placeGuard(first(fix.create.path)) ?? register.create(fix.create.path))) ??
        register.rename(fix.renames);
    const [renames, removals, texts] = [
        new Map(),
        new Set(),
        new Map(),
    ];
    const [touched, cautions] = [new Set(), []];
    for (const fix of wanted) {
        // What another fix has just changed is judged anew in the next round.
        if (fix.renames.some(({ from }) => renames.has(from)) ||
            [...fix.renames.map(({ from }) => from), ...written(fix), ...(fix.remove?.slice(0, 1) ?? [])].some((path) => removals.has(path)) ||
            (fix.create && [fix.create.path, ...(0,parts/* foldersOf */.pd)([fix.create.path])].some((path) => texts.has(path))) ||
            fix.edits.some((edit) => files.get(pathOf(edit))?.editor.collides(edit))) {
            continue;
        }
        const problem = problemOf(fix);
        if (problem) {
            notices.push({ level: 'note', message: `${undone(fix)}: ${problem}.` });
            continue;
        }
        for (const rename of fix.renames)
            renames.set(rename.from, rename);
        for (const edit of fix.edits)
            files.get(pathOf(edit))?.editor.take(edit);
        for (const path of written(fix))
            touched.add(path);
        for (const path of fix.remove ?? [])
            removals.add(path);
        if (fix.resave)
            files.get(fix.resave.path)?.resavings.push(fix.resave);
        if (fix.create)
            texts.set(fix.create.path, Buffer.from(fix.create.text));
        if (fix.caution)
            cautions.push({ level: 'note', message: fix.caution });
    }
    for (const [path, { editor, resavings }] of files) {
        if (touched.has(path))
            texts.set(path, resavings.reduce(resaved, editor.result()));
    }
    const once = new Map(notices.map((notice) => [notice.message, notice]));
    return {
        renames: [...renames.values()],
        texts,
        removals: [...removals],
        notices: [...once.values()],
        cautions,
    };
}
function undone({ renames: [rename], edits: [edit], create, remove, resave }) {
    if (rename)
        return `${rename.from} was not renamed to ${(0,parts/* baseName */.Fl)(rename.to)}`;
    if (create)
        return `${create.path} was not created`;
    if (remove)
        return `${remove[0] ?? ''} was not deleted`;
    return edit && /\w/.test(edit.was) && edit.text !== ''
        ? `${(0,phrases/* quote */.hD)(edit.was)} was not changed to ${(0,phrases/* quote */.hD)(edit.text)}`
        : `${resave?.path ?? edit?.location.path ?? ''} was not edited`;
}
function pathOf({ location }) {
    return location.path;
}

;// CONCATENATED MODULE: ./src/fix/plan.ts










const MAX_ROUNDS = 100;
/** Makes the fixes in memory, and checks again, until nothing is left that a second run would change. */
async function planFixes({ repository, config, root, prefix }, scope) {
    const first = await (0,check/* checkRepository */.n)(repository, config, scope);
    const disputes = disputeWatch();
    const pinned = (0,collections/* lazy */.RZ)(() => pinnedPaths(root.folder, repository));
    const listed = (0,collections/* lazy */.RZ)(() => new Set(repository.paths));
    const around = {
        guard: guardOf(first.catalog, config, repository),
        nameGuard: (path) => disputes.overName(path) ?? fixedName(path) ?? pinned().get(path),
        placeGuard: (path) => disputes.overText(path) ??
            (0,disk/* obstacleTo */.zv)(root.folder, path) ??
            (listed().has(path) ? absence(root.folder, path) : undefined),
        prefix,
        excepted: new Set(config.exceptions.map(({ path }) => path)),
        maxBytes: config.maxFixSize,
        ignores: config.ignores,
        namesOnDisk: (folder) => (0,disk/* namesIn */.wX)((0,external_node_path_.join)(root.folder, folder)),
    };
    let [draft, { findings }] = [blankDraft(repository), first.result];
    let cautions = [];
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const made = await planRound(findings, draft, around);
        if (made.renames.length + made.texts.size + made.removals.length === 0) {
            return { draft, notices: [...made.notices, ...cautions, ...(await leftovers(draft, config.ignores))] };
        }
        if (disputes.arise(draft, made)) {
            // What the rules cannot agree on stays as it is, and the rest is worked out again without it.
            [draft, { findings }, cautions] = [blankDraft(repository), first.result, []];
        }
        else {
            cautions.push(...made.cautions);
            draft = redraft(repository, draft, made);
            ({ findings } = (await (0,check/* checkRepository */.n)(draft, config, { ...scope, paths: scope.paths.map(draft.presentPath) })).result);
        }
    }
    return {
        draft: blankDraft(repository),
        notices: [
            {
                level: 'warning',
                message: `The fixes had not settled after ${MAX_ROUNDS} rounds, so none was made.`,
            },
        ],
    };
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/repository/git.ts + 1 modules
var repository_git = __webpack_require__(29510);
// EXTERNAL MODULE: ./src/repository/repository.ts
var repository = __webpack_require__(87346);
;// CONCATENATED MODULE: ./src/repository/rename.ts








/** Carries out renames in order, and never over another file. If one fails, those before it are undone. */
async function renameAll(root, git, renames) {
    const caseBlind = git && renames.some(onlyCase) && (await (0,repository_git/* ask */.kA)(git, ['config', '--bool', 'core.ignorecase'])) === 'true';
    const done = [];
    let doing = '';
    try {
        for (const { from, to } of renames) {
            doing = `${from} could not be renamed to ${to}`;
            await (onlyCase({ from, to }) ? recase : move)((0,external_node_path_.join)(root, from), (0,external_node_path_.join)(root, to));
            done.unshift({ from: to, to: from });
        }
        doing = 'git could not be told of the new capitals';
        if (caseBlind)
            await tell(git, renames);
    }
    catch (error) {
        for (const each of done) {
            await (onlyCase(each) ? recase : move)((0,external_node_path_.join)(root, each.from), (0,external_node_path_.join)(root, each.to)).catch(() => {
                throw new errors/* SetupError */.w3(`${doing}: ${(0,disk/* diskProblem */.Nd)(error)}.`, `${each.to} is still called ${each.from}.`);
            });
        }
        throw new errors/* SetupError */.w3(`${doing}, so nothing was changed: ${(0,disk/* diskProblem */.Nd)(error)}.`);
    }
}
function onlyCase({ from, to }) {
    return (0,parts/* folded */.TM)(from) === (0,parts/* folded */.TM)(to);
}
async function move(from, to) {
    if ((0,disk/* isOnDisk */.L7)(to))
        throw new Error('something has that name already');
    await (0,promises_.rename)((0,text_bytes/* exact */.e0)(from), (0,text_bytes/* exact */.e0)(to));
}
/** To a disk that ignores case the new name seems taken, and only the folder's list tells whether it is. */
async function recase(from, to) {
    const isListed = () => (0,disk/* namesIn */.wX)((0,external_node_path_.dirname)(to)).includes((0,external_node_path_.basename)(to));
    if (!(0,disk/* isOnDisk */.L7)(to) || isListed())
        return move(from, to);
    await (0,promises_.rename)((0,text_bytes/* exact */.e0)(from), (0,text_bytes/* exact */.e0)(to));
    if (isListed())
        return;
    // Windows and macOS are done by now. Linux takes the two names on such a disk for one, and does nothing.
    const between = `${from}.${process.pid}.tmp`;
    await move(from, between);
    await move(between, to).catch(async (error) => {
        await move(between, from);
        throw error;
    });
}
/** To a git that ignores case, nothing has changed unless its index is given the new names. */
async function tell(git, renames) {
    const prefix = (0,repository_git/* records */.V0)(await git(['rev-parse', '--show-prefix']), '\n').join('\n');
    const entries = (0,repository_git/* records */.V0)(await git(['ls-files', '-z', '--stage']), '\0');
    const recased = renames.filter(onlyCase);
    const [gone, come] = [[], []];
    for (const entry of entries) {
        const start = entry.indexOf('\t') + 1;
        const [details, was] = [entry.slice(0, start), entry.slice(start)];
        const is = recased.reduce((path, { from, to }) => ((0,repository/* isWithin */.UO)(path, from) ? to + path.slice(from.length) : path), was);
        if (is === was)
            continue;
        gone.push(`${details.replace(/^\d+/, '0')}${prefix}${was}\0`);
        come.push(`${details}${prefix}${is}\0`);
    }
    await git(['update-index', '-z', '--index-info'], (0,text_bytes/* bytesOfName */.qZ)([...gone, ...come].join('')));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/repository/write.ts
// Changes to the user's files. Whenever the process ends, each file is whole: as it was, or as it is meant to be.








const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Puts a document in place, with the permissions of the one that it is made from. */
function writeDocument(root, path, bytes, from) {
    return uninterrupted(() => writeAll(root, [{ path, bytes, like: from }]));
}
/**
 * Rewrites documents and then runs `move`, or else leaves them as they were. In this order a killed run leaves its
 * renames for the next to find; in the other it would leave links to names that nothing remembers.
 */
async function writeDocuments(root, edited, move) {
    const replaced = [];
    try {
        const texts = [...edited].map(([path, bytes]) => ({ path, bytes, like: path }));
        await writeAll(root, texts, replaced);
        await move();
    }
    catch (error) {
        await writeAll(root, replaced).catch((second) => {
            throw new errors/* SetupError */.w3((0,errors/* messageOf */.bD)(error), `Not all edits could be undone. ${(0,errors/* messageOf */.bD)(second)}`);
        });
        throw error;
    }
}
/** Makes a file, and never over another. */
async function createFile(root, path, bytes) {
    const obstacle = (0,disk/* obstacleTo */.zv)(root, path) ?? ((0,disk/* isOnDisk */.L7)((0,external_node_path_.join)(root, path)) ? 'something has that name already' : undefined);
    if (obstacle)
        throw new errors/* SetupError */.w3(`${path} could not be written: ${obstacle}.`);
    await writeAll(root, [{ path, bytes }]);
}
/** Deletes files, and of the folders among the paths those that are then empty. A link goes, not what it leads to. */
async function removeAll(root, paths) {
    for (const path of paths.toSorted().reverse()) {
        const file = (0,external_node_path_.join)(root, path);
        try {
            if ((0,external_node_fs_.lstatSync)((0,text_bytes/* exact */.e0)(file), { throwIfNoEntry: false })?.isDirectory()) {
                if ((0,disk/* namesIn */.wX)(file).length === 0)
                    await (0,promises_.rmdir)((0,text_bytes/* exact */.e0)(file));
            }
            else
                await (0,promises_.rm)((0,text_bytes/* exact */.e0)(file), { force: true });
        }
        catch (error) {
            throw new errors/* SetupError */.w3(`${path} could not be deleted: ${(0,disk/* diskProblem */.Nd)(error)}.`);
        }
    }
}
/** Makes Ctrl-C and its like wait until the work is done. */
async function uninterrupted(work) {
    let held;
    const hold = (signal) => void (held ??= signal);
    for (const signal of SIGNALS)
        process.on(signal, hold);
    try {
        await work();
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, hold);
        if (held)
            process.kill(process.pid, held);
    }
}
/**
 * Writes all the texts aside before any takes its place, so that a full disk stops it before anything has changed.
 * What they replace is added to `replaced`.
 */
async function writeAll(root, texts, replaced) {
    const name = repository/* UNFINISHED */.yA + (0,external_node_crypto_.randomBytes)(4).toString('hex');
    const asideOf = (path) => (0,external_node_path_.join)(root, (0,external_node_path_.dirname)(path), name);
    const opened = new Set();
    const forEach = async (step) => {
        for (const [index, text] of texts.entries()) {
            await step(text, (0,text_bytes/* exact */.e0)((0,external_node_path_.join)(asideOf(text.path), String(index)))).catch((error) => {
                throw new errors/* SetupError */.w3(`${text.path} could not be written: ${(0,disk/* diskProblem */.Nd)(error)}.`);
            });
        }
    };
    try {
        await forEach(async ({ path, bytes, like }, staged) => {
            if (!opened.has(asideOf(path))) {
                opened.add(asideOf(path));
                await openAside(asideOf(path));
            }
            await (0,promises_.writeFile)(staged, bytes, { flag: 'wx' });
            if (like === undefined)
                return;
            const { mode, uid, gid } = await (0,promises_.stat)((0,text_bytes/* exact */.e0)((0,external_node_path_.join)(root, like)));
            // Root, as in a container, would otherwise take the file from its owner. Others may not give it away.
            await (0,promises_.chown)(staged, uid, gid).catch(() => undefined);
            await (0,promises_.chmod)(staged, mode | (like === path ? 0 : 0o200));
        });
        await forEach(async (text, staged) => {
            const file = (0,text_bytes/* exact */.e0)((0,external_node_path_.join)(root, text.path));
            const bytes = replaced && (await (0,promises_.readFile)(file));
            await (0,promises_.rename)(staged, file);
            if (bytes)
                replaced.push({ ...text, bytes });
        });
    }
    finally {
        for (const aside of opened)
            await discard(aside);
    }
}
/** It lies beside the files, so on their disk, and hides itself from git in case the run is killed. */
async function openAside(aside) {
    const folder = (0,external_node_path_.dirname)(aside);
    for (const left of (0,disk/* namesIn */.wX)(folder).filter(repository/* isUnfinished */.ui)) {
        // Anyone can give a folder such a name.
        if ((0,disk/* namesIn */.wX)((0,external_node_path_.join)(folder, left)).every((name) => /^(?:\.gitignore|\d+)$/.test(name))) {
            await discard((0,external_node_path_.join)(folder, left));
        }
    }
    await (0,promises_.mkdir)((0,text_bytes/* exact */.e0)(aside), { recursive: true });
    await (0,promises_.writeFile)((0,text_bytes/* exact */.e0)((0,external_node_path_.join)(aside, '.gitignore')), '*\n');
}
async function discard(aside) {
    await (0,promises_.rm)((0,text_bytes/* exact */.e0)(aside), { recursive: true, force: true }).catch(() => undefined);
}

// EXTERNAL MODULE: ./src/commands/terminal.ts
var commands_terminal = __webpack_require__(49808);
;// CONCATENATED MODULE: ./src/commands/fix.ts











/** Makes the fixes, or prints them as a diff. Gives the options that check the same files afterwards. */
async function fixFiles(options, dryRun, terminal) {
    const opened = await (0,run/* open */.ho)(options);
    const { root, repository, prefix, paths } = opened;
    const { draft, notices } = await planFixes(opened, (0,run/* scopeOf */.Od)(options, opened));
    const renamed = renamedIn(draft);
    const done = [
        ['edit', 'edited', [...draft.edited.keys()].map(draft.presentPath)],
        ['create', 'created', [...draft.created.keys()].map(draft.presentPath)],
        ['delete', 'deleted', repository.paths.filter((path) => draft.removed.has(path))],
    ];
    const amounts = [
        ...(renamed.length > 0
            ? [`${dryRun ? 'rename' : 'renamed'} ${(0,phrases/* count */.U9)(renamed.length, 'file or folder', 'files and folders')}`]
            : []),
        ...done.flatMap(([will, did, files]) => files.length > 0 ? `${dryRun ? will : did} ${(0,phrases/* count */.U9)(files.length, 'file')}` : []),
    ];
    if (dryRun)
        terminal.out(await formatPatch(repository, draft, prefix));
    else {
        await uninterrupted(() => carryOut(draft, opened));
        const lines = [
            ...renamed.map((path) => `renamed: ${path} to ${(0,parts/* baseName */.Fl)(draft.presentPath(path))}`),
            ...done.flatMap(([, did, files]) => files.map((path) => `${did}: ${path}`)),
        ];
        for (const line of lines)
            terminal.err(`${(0,printable/* printable */.g$)(line)}\n`);
    }
    (0,commands_terminal/* showNotices */.x)(notices, terminal);
    terminal.err(`--fix ${dryRun ? 'would ' : ''}${(0,phrases/* list */.p_)(amounts) || (dryRun ? 'change nothing' : 'changed nothing')}.\n`);
    if (dryRun)
        return options;
    // The folder that the command was run in may have been renamed too.
    return {
        ...options,
        cwd: root.folder,
        config: typeof options.config === 'string' ? (0,external_node_path_.resolve)(terminal.cwd, options.config) : options.config,
        paths: paths.map((path) => stillThere((0,external_node_path_.join)(root.folder, draft.presentPath(path)))),
    };
}
async function carryOut(draft, { root: { folder }, git }) {
    await writeDocuments(folder, draft.edited, () => renameAll(folder, git, draft.renames));
    await removeAll(folder, [...draft.removed].map(draft.presentPath));
    for (const [path, bytes] of draft.created)
        await createFile(folder, draft.presentPath(path), bytes);
}
/** A path that the user named may have been deleted. */
function stillThere(path) {
    return (0,disk/* isOnDisk */.L7)(path) ? path : stillThere((0,external_node_path_.dirname)(path));
}
/** The files and folders whose own names change, by their first paths. */
function renamedIn({ paths, firstPath, isReal }) {
    return [...paths, ...(0,parts/* foldersOf */.pd)(paths)]
        .filter((path) => isReal(path) && (0,parts/* baseName */.Fl)(firstPath(path)) !== (0,parts/* baseName */.Fl)(path))
        .map(firstPath)
        .sort();
}

;// CONCATENATED MODULE: ./src/commands/progress.ts

const [QUIET_MS, PAUSE_MS] = [1000, 100];
const WIPE = '\r\x1b[K';
/**
 * Runs some work, and on a terminal keeps a count of the files that it has read once it has taken a second.
 * It looks at the clock when it is told of a file, since a busy thread runs no timers.
 */
async function withProgress({ err, interactive }, work) {
    if (!interactive)
        return work();
    const state = { read: 0, due: Date.now() + QUIET_MS, shown: false };
    try {
        return await work((files) => {
            state.read += files;
            if (Date.now() < state.due)
                return;
            Object.assign(state, { due: Date.now() + PAUSE_MS, shown: true });
            err(`${WIPE}Checking: ${(0,phrases/* count */.U9)(state.read, 'file')} read`);
        });
    }
    finally {
        if (state.shown)
            err(WIPE);
    }
}

;// CONCATENATED MODULE: ./src/commands/check.ts















const NO_BASE = 'Without --base, all that is committed counts as published. On a branch, add --base main.';
async function checkCommand(paths, flags, terminal, opening) {
    const { base, all, config, format, output, failOn, maxWarnings = Infinity, quiet } = flags;
    const { release, releaseNotes, against, allowCode, fix = false, dryRun = false } = flags;
    if (releaseNotes !== undefined && release === undefined) {
        throw new errors/* SetupError */.w3('--release-notes needs --release.');
    }
    const redlines = releaseNotes !== undefined;
    if (dryRun && format !== 'human' && output === undefined) {
        throw new errors/* SetupError */.w3(`--dry-run prints a diff, so the ${format} report needs --output.`);
    }
    const options = { cwd: terminal.cwd, paths, base, all, config, release, redlines, against, allowCode };
    const mended = fix || dryRun ? await fixFiles(options, dryRun, terminal) : { ...options, opening };
    const report = await withProgress(terminal, (progress) => (0,run/* run */.eF)({ ...mended, progress }));
    const { result } = report;
    (0,commands_terminal/* showNotices */.x)(result.notices, terminal);
    const configured = new Set(report.rules.flatMap((rule) => (rule.configured ? [rule.id] : [])));
    if (base === undefined &&
        result.findings.some(({ rule, exception }) => rule === 'edition-frozen' || (exception && configured.has(rule))) &&
        format === 'human') {
        (0,commands_terminal/* showNotices */.x)([{ level: 'note', message: NO_BASE }], terminal);
    }
    const findings = result.findings.filter(({ level }) => !quiet || level === 'error');
    const text = render({ ...report, result: { ...result, findings } }, flags, terminal);
    const shown = output === undefined && !dryRun;
    if (shown)
        terminal.out(text);
    else if (output !== undefined)
        await (0,disk/* writeReport */.u5)((0,external_node_path_.resolve)(terminal.cwd, output), text);
    if (format !== 'human' || !shown)
        terminal.err(`${(0,report_verdict/* tally */.N4)(result)}\n`);
    const tooMany = (0,report_verdict/* decisive */.l9)(result).filter(({ level }) => level === 'warning').length > maxWarnings;
    if (tooMany) {
        terminal.err(`That is more than the ${(0,phrases/* count */.U9)(maxWarnings, 'warning')} that --max-warnings allows.\n`);
    }
    const failing = tooMany || (0,report_verdict/* fails */.c6)(result, failOn);
    const verdict = (0,report_verdict/* gateVerdict */.lr)(result, failing);
    if (verdict) {
        (format === 'human' && shown ? terminal.out : terminal.err)(`${(0,printable/* printable */.g$)(verdict)}\n`);
    }
    if (releaseNotes !== undefined && result.release?.edition) {
        await (0,disk/* writeReport */.u5)((0,external_node_path_.resolve)(terminal.cwd, releaseNotes), (0,release_notes/* formatReleaseNotes */.S)(report));
    }
    return failing ? errors/* EXIT */.dc.findings : errors/* EXIT */.dc.passed;
}
function render(report, { format, color, output }, terminal) {
    if (format !== 'human') {
        return { json: formatJson, github: github/* formatGithub */.vX, sarif: sarif/* formatSarif */.zK }[format](report);
    }
    const showPath = (path) => (0,external_node_path_.relative)(terminal.cwd, (0,external_node_path_.join)(report.root, path)).split(external_node_path_.sep).join('/') || '.';
    const colour = color ?? (terminal.colour && output === undefined);
    return `${(0,human/* formatHuman */.L)(report, { colour, showPath })}${(0,report_verdict/* tally */.N4)(report.result)}\n`;
}

// EXTERNAL MODULE: ./src/history/comparison.ts + 2 modules
var comparison = __webpack_require__(55051);
// EXTERNAL MODULE: ./src/history/filing.ts
var filing = __webpack_require__(35539);
// EXTERNAL MODULE: ./src/history/version.ts + 4 modules
var history_version = __webpack_require__(98483);
// EXTERNAL MODULE: ./src/report/redline/markdown.ts
var markdown = __webpack_require__(37367);
// EXTERNAL MODULE: ./src/report/redline/page.ts + 1 modules
var page = __webpack_require__(46702);
// EXTERNAL MODULE: ./src/report/redline/outline.ts
var outline = __webpack_require__(74398);
;// CONCATENATED MODULE: ./src/report/redline/terminal.ts


const MARKS = { same: ['', ''], removed: ['[-', '-]'], added: ['{+', '+}'] };
const COLOURS = { same: undefined, removed: '31', added: '32' };
/** The marks are those of `git diff --word-diff`, and stay in colour too, for those who cannot tell red from green. */
function formatRedlineText(comparisons, colour) {
    const paint = (code, text) => colour && code ? `\x1b[${code}m${text}\x1b[0m` : text;
    const mark = ({ status, text }) => paint(COLOURS[status], MARKS[status][0] + (0,printable/* printable */.g$)(text) + MARKS[status][1]);
    // Each paragraph stays on one line behind a bar, so that no word of it can start a line of a log.
    const line = (paragraph) => `  | ${paragraph.movedFrom === undefined ? '' : paint('36', (0,printable/* printable */.g$)(`(${(0,outline/* movedNote */.m8)(paragraph)}) `))}${(0,outline/* lineOf */.cA)(paragraph, mark)}`;
    const blocks = comparisons.flatMap((comparison) => {
        const { lead = '', items = [] } = (0,outline/* cautionOf */.v4)(comparison) ?? {};
        const summary = [(0,outline/* adviceOf */.wr)(comparison), (0,outline/* extentOf */.OY)(comparison), lead, ...items.map((item) => `  - ${item}`)];
        return [
            [paint('1', (0,printable/* printable */.g$)((0,outline/* titleOf */.Gg)(comparison))), ...summary.filter(Boolean).map(printable/* printable */.g$)].join('\n'),
            ...(0,outline/* changedSections */.nS)(comparison).map((section) => [
                `${paint('1', (0,printable/* printable */.g$)((0,outline/* nameOf */.Vb)(section)))} ${paint('36', (0,printable/* printable */.g$)(`(${(0,outline/* statusOf */.c2)(section)})`))}`,
                ...(0,outline/* excerpts */.Nv)(section).map(line),
            ].join('\n')),
        ];
    });
    return `${blocks.join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./src/repository/root.ts
var repository_root = __webpack_require__(49842);
// EXTERNAL MODULE: ./src/documents/catalog.ts + 9 modules
var catalog = __webpack_require__(96808);
// EXTERNAL MODULE: ./src/documents/names.ts
var names = __webpack_require__(9042);
// EXTERNAL MODULE: ./src/history/shelf.ts
var shelf = __webpack_require__(28272);
;// CONCATENATED MODULE: ./src/commands/documents.ts










const MAX_LISTED = 8;
async function openLibrary(options, terminal) {
    const { root, config, repository, notices } = await (0,run/* open */.ho)({
        cwd: terminal.cwd,
        config: options.config,
        base: options.base,
    });
    const catalogued = await (0,catalog/* catalogue */.s)(repository, config);
    (0,commands_terminal/* showNotices */.x)([...notices, ...catalogued.notices], terminal);
    const documents = catalogued.catalog.documents.filter(({ copies }) => copies.length > 0);
    const fromRoot = (typed) => (0,disk/* pathWithin */.RY)(root.folder, (0,external_node_path_.resolve)((0,repository_root/* realPath */.Ye)(terminal.cwd), typed));
    const copyAt = (typed) => {
        const path = fromRoot(typed);
        return documents.flatMap((document) => document.copies.filter((copy) => copy.path === path).map((copy) => ({ document, copy })))[0];
    };
    const named = (typed) => {
        const key = (0,names/* documentKey */.XC)(typed.replace(/\/$/, ''));
        const exact = documents.find(({ name }) => [key, (0,names/* documentKey */.XC)(fromRoot(typed) ?? '')].includes((0,names/* documentKey */.XC)(name)));
        const [ending, rival] = documents.filter(({ name }) => (0,names/* documentKey */.XC)(name).endsWith(`/${key}`));
        const found = copyAt(typed)?.document ?? exact ?? (rival ? undefined : ending);
        if (found)
            return found;
        if (ending && rival) {
            throw new errors/* SetupError */.w3(`${(0,phrases/* quote */.hD)(typed)} could be ${ending.name} or ${rival.name}. Give its whole name.`);
        }
        const near = (0,phrases/* nearest */.pA)(typed, documents.map(({ name }) => name));
        throw new errors/* SetupError */.w3(`There is no document ${(0,phrases/* quote */.hD)(typed)}. ${near ? `Did you mean "${near}"?` : choices(documents)}`);
    };
    return {
        root: root.folder,
        gitTop: root.gitTop,
        config,
        repository,
        shelf: (0,shelf/* openShelf */.n)(repository, config),
        changedOnly: false,
        documents,
        copyAt,
        named,
    };
}
function choices(documents) {
    if (documents.length === 0) {
        return 'No edition-numbered documents were found here; "editionlint list" says what it looks for.';
    }
    const names = documents.slice(0, MAX_LISTED).map(({ name }) => name);
    return `Choose ${(0,phrases/* list */.p_)(documents.length > MAX_LISTED ? [...names, 'another from "editionlint list"'] : names, 'or')}.`;
}

// EXTERNAL MODULE: ./src/edition/read.ts
var read = __webpack_require__(98324);
// EXTERNAL MODULE: ./src/edition/write.ts
var write = __webpack_require__(61829);
;// CONCATENATED MODULE: ./src/commands/operands.ts
// What the FROM and TO of `diff` stand for.












function readOperand(typed, library, cwd) {
    const file = (0,external_node_path_.resolve)(cwd, typed);
    const found = (0,disk/* isOnDisk */.L7)(file) ? (0,repository_root/* existingPath */.Jf)(cwd, typed) : undefined;
    // A folder may be named for an edition.
    if (found && found.path !== found.folder) {
        const [{ gitTop }, real] = [library, (0,repository_root/* realPath */.Ye)(file)];
        if (gitTop !== undefined && real !== file)
            (0,repository_root/* refuseLinkOut */.rS)(gitTop, file, real);
        return ofFile(typed, real, library);
    }
    const at = library.repository.tags.includes(typed) ? -1 : typed.lastIndexOf('@');
    const [document, text] = at > 0 ? [library.named(typed.slice(0, at)), typed.slice(at + 1)] : [undefined, typed];
    const operand = { typed: text, isFile: false, document };
    const reading = (0,read/* read */.L)(text, { short: true });
    if (library.repository.tags.includes(text)) {
        const tagged = (each) => atTag(text, each, library);
        // Where each edition has its file, a document need not be in the tag's line to have that edition.
        const either = async (each) => reading.valid && !each.tags.some(({ name }) => name === text)
            ? ofEdition(reading.edition, each, library)
            : tagged(each);
        return { ...operand, within: (each) => (each ? either(each) : Promise.resolve([])) };
    }
    if (reading.valid) {
        return {
            ...operand,
            within: (each) => (each ? ofEdition(reading.edition, each, library) : Promise.resolve([])),
        };
    }
    const reason = reading.meant ? ` As an edition, ${reading.reason}.` : '';
    throw new errors/* SetupError */.w3(`${(0,phrases/* quote */.hD)(text)} is not a file, an edition or a tag here.${reason}`);
}
function ofFile(typed, file, library) {
    const { document, copy } = library.copyAt(typed) ?? {};
    const read = (0,disk/* readFromDisk */.m)((0,external_node_path_.dirname)(file), (0,external_node_path_.basename)(file));
    if ('unread' in read)
        throw new errors/* SetupError */.w3(`${typed} could not be read: ${read.unread.reason}.`);
    const { reading } = (0,names/* editionInPath */.dy)((0,external_node_path_.basename)(file)) ?? {};
    const filed = copy ?? {
        path: typed,
        format: '',
        working: !reading,
        edition: reading?.valid ? reading.edition : undefined,
    };
    const version = (0,history_version/* versionOf */.E4)({ ...read, path: filed.path }, filed.working, library.config);
    return {
        typed,
        isFile: true,
        document,
        within: () => Promise.resolve([{ ...filed, load: () => Promise.resolve(version) }]),
    };
}
async function ofEdition(edition, document, library) {
    const { shelf } = library;
    const held = (copies, load) => copies
        .filter((copy) => (0,order/* same */.YY)(copy.edition, edition))
        .map((copy) => ({ ...copy, load: () => load(copy) }))
        .sort(filing/* byLegibility */.oc);
    const present = held(document.copies, (copy) => shelf.now(copy));
    // A working file may have been edited since it was published.
    const tag = present.some(({ working }) => !working) ? undefined : (0,standing/* tagOf */.cO)(document, edition);
    const tagged = tag ? await atTag(tag.name, document, library) : [];
    return ([tagged, present, held(document.former, (copy) => shelf.atBase(copy))].find(({ length }) => length > 0) ??
        []);
}
/** A document's files at a tag: those of the tag's edition or, for any other tag, of the latest there. */
async function atTag(name, document, { shelf }) {
    const copies = await shelf.copiesAt(name, document);
    const problem = shelf.problems.tags.get(name);
    if (problem)
        throw new errors/* SetupError */.w3(`The tag ${name} could not be read: ${problem}.`);
    const tagged = document.tags.find((tag) => tag.name === name)?.edition;
    const edition = tagged ?? (0,order/* distinct */.dM)(copies.map((copy) => copy.edition)).at(-1);
    const named = copies.filter((copy) => (0,order/* same */.YY)(copy.edition, edition));
    return (named.length > 0 ? named : copies.filter(({ working }) => working))
        .map((copy) => ({ ...copy, edition: copy.edition ?? tagged, load: () => shelf.atTag(name, copy) }))
        .sort(filing/* byLegibility */.oc);
}
/** Why two operands lead to nothing, with the editions that there are. */
function operands_absence(operand, documents) {
    const known = (0,order/* distinct */.dM)(documents.flatMap(({ editions }) => editions))
        .slice(-8)
        .map((each) => (0,write/* stringify */.As)(each));
    const [only, other] = documents;
    const where = only && !other ? (only.name === '.' ? 'the document' : only.name) : 'any document';
    const advice = known.length > 0
        ? `Known editions: ${known.join(', ')}.`
        : 'No editions were found here, so give two files.';
    return new errors/* SetupError */.w3(`No file or tag has the text of ${operand.typed} of ${where}. ${advice}`);
}

;// CONCATENATED MODULE: ./src/commands/diff.ts















async function diffCommand(typed, name, flags, terminal) {
    const library = await openLibrary(flags, terminal);
    const [from, to] = [
        readOperand(typed[0], library, terminal.cwd),
        readOperand(typed[1], library, terminal.cwd),
    ];
    const chosen = name === undefined ? (to.document ?? from.document) : library.named(name);
    const documents = chosen ? [chosen] : library.documents;
    if (flags.output !== undefined) {
        const target = (0,repository_root/* realPath */.Ye)((0,external_node_path_.resolve)(terminal.cwd, flags.output));
        if (library.copyAt(flags.output) ||
            typed.some((each) => (0,repository_root/* realPath */.Ye)((0,external_node_path_.resolve)(terminal.cwd, each)) === target)) {
            throw new errors/* SetupError */.w3(`${flags.output} is one of your documents, so the redline was not written over it.`);
        }
    }
    const comparisons = [];
    let missing = from;
    for (const document of from.isFile && to.isFile ? [chosen] : documents) {
        const [earlier, later] = [
            await from.within(from.document ?? document),
            await to.within(to.document ?? document),
        ];
        if (earlier.length > 0)
            missing = to;
        for (const pair of pairsOf(earlier, later, from.isFile || to.isFile)) {
            comparisons.push(...(await compared(document, [from, to], pair)));
        }
    }
    if (comparisons.length === 0)
        throw operands_absence(missing, missing.document ? [missing.document] : documents);
    if (comparisons.every(({ redline }) => !redline)) {
        throw new errors/* SetupError */.w3(...comparisons.map(({ obstacle }) => `There is no redline, since ${obstacle ?? ''}.`));
    }
    const { output, color = terminal.colour && output === undefined, format = formatFor(output) } = flags;
    const formats = { markdown: markdown/* formatRedlineMarkdown */.w, html: page/* formatRedlinePage */.s, json: printable/* printableJson */.et };
    const text = format === 'human' ? formatRedlineText(comparisons, color) : formats[format](comparisons);
    if (output === undefined)
        terminal.out(text);
    else
        await (0,disk/* writeReport */.u5)((0,external_node_path_.resolve)(terminal.cwd, output), text);
    return errors/* EXIT */.dc.passed;
}
function formatFor(output = '') {
    if (/\.html?$/i.test(output))
        return 'html';
    return /\.md$/i.test(output) ? 'markdown' : /\.json$/i.test(output) ? 'json' : 'human';
}
/** One pair for each language, in one format if possible. A file that the user named is paired come what may. */
function pairsOf(earlier, later, single) {
    const pairs = [...(0,collections/* groupBy */.$z)(later, filing/* variantOf */.Bp)].flatMap(([variant, copies]) => {
        const all = copies.flatMap((b) => earlier.filter((a) => (0,filing/* variantOf */.Bp)(a) === variant).map((a) => [a, b]));
        return [all.find(([a, b]) => a.format === b.format) ?? all[0]].filter((pair) => pair !== undefined);
    });
    const [[a], [b]] = [earlier, later];
    if (pairs.length === 0 && a && b)
        return [[a, b]];
    return single ? pairs.slice(0, 1) : pairs;
}
async function compared(document, operands, [earlier, later]) {
    const [before, after] = [await earlier.load(), await later.load()];
    if (!before || !after)
        return [];
    const [was, is] = [await before.says(), await after.says()];
    const [from, to] = [earlier.edition ?? was.edition, later.edition ?? is.edition];
    const result = await (0,comparison/* compareVersions */.Zy)(before, after, [from, to].filter((edition) => edition !== undefined));
    // The numbers of two different documents promise nothing to each other.
    const [one, other] = [operands[0].document, operands[1].document];
    const comparable = from && to && !(0,order/* same */.YY)(from, to) && (!one || !other || one === other);
    const bytes = result || (await (0,history_version/* isSameText */.cZ)(before, after)) ? '' : '; the files are not the same';
    return [
        {
            document: operands.every(({ isFile }) => isFile) ? '' : (document?.name ?? ''),
            path: later.path,
            from: { name: operands[0].typed, edition: from },
            to: { name: operands[1].typed, edition: to },
            review: comparable ? (0,order/* review */.NQ)(from, to) : undefined,
            assessment: result?.assessment,
            redline: result?.redline(),
            obstacle: result ? undefined : (await (0,history_version/* whyUnread */.Ms)(is.prose ? before : after)) + bytes,
        },
    ];
}

// EXTERNAL MODULE: ./src/about.ts
var about = __webpack_require__(9618);
// EXTERNAL MODULE: ./src/config/config.ts
var config_config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/files/open.ts + 3 modules
var files_open = __webpack_require__(65628);
// EXTERNAL MODULE: ./src/rules/index.ts + 19 modules
var rules = __webpack_require__(99564);
;// CONCATENATED MODULE: ./src/commands/explain.ts









async function explainCommand(id, flags, terminal) {
    const general = await inGeneral(id);
    // What holds for every repository can be explained beside a config that is broken.
    const opened = await (0,run/* open */.ho)({ ...flags, cwd: terminal.cwd }).catch((error) => {
        if (!general || !(error instanceof errors/* SetupError */.w3))
            throw error;
        (0,commands_terminal/* showNotices */.x)(error.problems.map((message) => ({ level: 'warning', message })), terminal);
        return undefined;
    });
    const placements = opened?.config.placements.filter(({ rule }) => rule.id === id) ?? [];
    const [first] = placements;
    const rule = first?.rule.configured && first.rule;
    if (!general && !rule) {
        const { KINDS, PRESET_NAMES } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(934), __webpack_require__.e(85)]).then(__webpack_require__.bind(__webpack_require__, 42085));
        const ids = new Set([...(opened?.config.known ?? []), ...KINDS].map((each) => each.id));
        throw new errors/* SetupError */.w3(`There is no rule called ${(0,phrases/* quote */.hD)(id)}. ${(0,phrases/* suggest */.ZA)(id, [...ids, ...PRESET_NAMES])}`);
    }
    const paragraphs = rule
        ? [`${id} (${levelOf(first, opened)} ${whereabouts(placements)})`, ...account(rule)]
        : (general ?? []);
    const last = rule ? `Examples: ${(0,about/* rulePage */.gd)(rule)}` : paragraphs.pop();
    if (opened) {
        for (const placement of placements.filter(({ entry }) => entry)) {
            paragraphs.push(await asResolved(placement, opened, terminal));
        }
    }
    terminal.out(`${[...paragraphs, last].join('\n\n')}\n`);
    return errors/* EXIT */.dc.passed;
}
/** A built-in rule, a kind or a preset. The last paragraph says where to read on. */
async function inGeneral(id) {
    const rule = rules/* RULES */.y.find((each) => each.id === id);
    if (rule) {
        return [
            `${id} (${rule.level} by default)`,
            ...account(rule),
            wrap('If a file is not numbered in editions at all, list it under "ignore:" in .editionlint.yml.'),
            [
                ...(rule.binding ? [] : [`To switch the rule off in one file: <!-- editionlint-disable ${id} -->`]),
                `Examples: ${(0,about/* rulePage */.gd)(rule)}`,
            ].join('\n'),
        ];
    }
    const { KINDS, presetNamed } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(934), __webpack_require__.e(85)]).then(__webpack_require__.bind(__webpack_require__, 42085));
    const [kind, preset] = [KINDS.find((each) => each.id === id), presetNamed(id)];
    if (kind) {
        return [
            `${id} (a kind of rule, for the config)`,
            ...account(kind),
            `Settings and examples: ${(0,about/* rulePage */.gd)(kind)}`,
        ];
    }
    return (preset && [
        `${preset.name} (a preset, for "extends")`,
        preset.text.trimEnd(),
        `All presets: ${about/* HOMEPAGE */.py}/blob/main/docs/presets.md`,
    ]);
}
/** Each setting with the place that it comes from, and whether the rule's condition holds. */
async function asResolved(placement, opened, terminal) {
    const { rule, folder, entry, places, definedIn } = placement;
    const types = Object.entries(rule.configured?.settings ?? {}).filter(([key]) => key.startsWith('types.'));
    const rows = [...Object.entries({ ...entry }), ...types].map(([key, value]) => [
        `  ${key}: ${JSON.stringify(value)}`,
        places?.get(key)?.replace(/^(.*):\d+$/s, '# $1') ?? '',
    ]);
    await (0,config_config/* verifyConfig */.wW)({ ...opened.config, rules: opened.config.rules.filter((each) => each.rule === rule) });
    const { files, notices } = (0,files_open/* openFiles */.K)(opened.repository, opened.config, { changed: false, paths: [] });
    const standing = await rule.configured?.standing?.(files);
    (0,commands_terminal/* showNotices */.x)(notices, terminal);
    return [
        ...(definedIn === undefined ? [] : [(0,printable/* printable */.g$)(`It is defined in ${definedIn}.`)]),
        (0,printable/* printable */.g$)(folder === ''
            ? 'Its settings:'
            : `Its settings in ${folder.slice(0, -1)} (${levelOf(placement, opened)} there):`),
        ...rows.map((row) => (0,printable/* printable */.g$)(row.join('  ').trimEnd())),
        ...(standing === undefined ? [] : [standing]),
    ].join('\n');
}
/** Where the first of a rule's placements holds. */
function whereabouts([first, other]) {
    if (first?.folder)
        return `in ${(0,printable/* printable */.g$)(first.folder.slice(0, -1))}`;
    return other ? 'in the top folder' : 'here';
}
function levelOf({ rule, folder }, opened) {
    return opened?.config.rules.find((each) => each.rule === rule && each.folder === folder)?.level ?? 'off';
}
function account({ summary, description, remedy }) {
    return [summary, description, `What to do: ${remedy}`].map((text) => wrap((0,printable/* printable */.g$)(text.replace(/\s+/g, ' '))));
}
function wrap(text) {
    return text.replace(/(.{1,80})(?: |$)/g, '$1\n').trimEnd();
}

// EXTERNAL MODULE: ./src/repository/checkout.ts + 1 modules
var checkout = __webpack_require__(53203);
;// CONCATENATED MODULE: ./src/commands/import.ts










async function importCommand(given, terminal) {
    // lintropy's folder of rules stands for its config, which it need not have.
    const isRules = (0,external_node_path_.basename)(given) === '.lintropy' && (0,disk/* isOnDisk */.L7)((0,external_node_path_.resolve)(terminal.cwd, given));
    const typed = isRules ? (0,external_node_path_.join)((0,external_node_path_.dirname)(given), 'lintropy.yaml') : given;
    const file = (0,external_node_path_.resolve)(terminal.cwd, typed);
    const read = isRules && !(0,disk/* isOnDisk */.L7)(file) ? Buffer.from('{}') : (0,disk/* readSettingsFile */.ur)(file);
    const source = typeof read === 'string' ? undefined : (0,decode/* decode */.D4)(read);
    if (source === undefined) {
        throw new errors/* SetupError */.w3(`${typed} could not be read: ${typeof read === 'string' ? read : 'it is not text'}.`);
    }
    const folder = (0,external_node_path_.dirname)(file);
    const { gitTop } = (0,repository_root/* locate */.x5)(folder, []).root;
    const { importConfig } = await (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(934), __webpack_require__.e(85)]).then(__webpack_require__.bind(__webpack_require__, 42085))).loadImporters();
    const { config, notices } = await importConfig(typed.split(external_node_path_.sep).join('/'), source, {
        read(path) {
            const other = (0,disk/* readSettingsFile */.ur)((0,external_node_path_.resolve)(folder, path), [folder, gitTop ?? terminal.cwd]);
            return typeof other === 'string' ? undefined : (0,decode/* decode */.D4)(other);
        },
        paths: (0,collections/* lazy */.RZ)(async () => (await (0,checkout/* openCheckout */.H)({ folder, gitTop, configFiles: [] }, (0,repository_git/* gitIn */.uM)(folder), [])).paths),
    });
    terminal.out(config);
    (0,commands_terminal/* showNotices */.x)(notices, terminal);
    const lost = notices.filter(({ level }) => level === 'warning').length;
    if (lost > 0)
        terminal.err(`The config is incomplete: ${(0,phrases/* count */.U9)(lost, 'thing')} could not be translated.\n`);
    return lost > 0 ? errors/* EXIT */.dc.findings : errors/* EXIT */.dc.passed;
}

;// CONCATENATED MODULE: ./src/commands/list.ts





async function listCommand(paths, { config, format }, terminal) {
    const { result } = await (0,run/* run */.eF)({ cwd: terminal.cwd, paths, config });
    (0,commands_terminal/* showNotices */.x)(result.notices, terminal);
    terminal.out(format === 'json'
        ? (0,printable/* printableJson */.et)(result.documents)
        : `${result.documents.map(describe).join('')}${(0,report_verdict/* inventory */.pf)(result)}\n`);
    return errors/* EXIT */.dc.passed;
}
function describe({ name, evidence, tags, copies }) {
    const rows = copies.map(({ path, edition, working, read, placeholder, declarations }) => {
        const places = [...new Set(declarations.map(({ place }) => place))].join(', ');
        const remarks = [
            places && `declared in: ${places}`,
            working && 'working file',
            placeholder && `says "${placeholder}"`,
            !read && 'checked by name only',
        ];
        return [edition ?? '-', path, remarks.filter(Boolean).join('; ')];
    });
    const heading = (0,printable/* printable */.g$)(`${name === '.' ? '(top folder)' : name}: ${evidence}`);
    return `${heading}\n${(0,commands_terminal/* table */.t)(rows, '  ')}${tags.length > 0 ? `  ${(0,printable/* printable */.g$)(`tags: ${tags.join(', ')}`)}\n` : ''}\n`;
}

// EXTERNAL MODULE: ./src/history/predecessor.ts
var predecessor = __webpack_require__(10381);
// EXTERNAL MODULE: ./src/history/rewordings.ts
var rewordings = __webpack_require__(66662);
;// CONCATENATED MODULE: ./src/history/smallest.ts






/** Gives undefined where the copy has the very words that were published. */
async function departureOf(document, copy, inquiry) {
    const { repository, shelf } = inquiry;
    const { edition } = copy;
    const measured = async (from, before, now) => ({
        copy,
        from,
        assessment: before && now && (await (0,comparison/* compareVersions */.Zy)(before, now, [from, edition ?? from]))?.assessment,
    });
    const atBase = (0,standing/* editionsAtBase */.a3)(document, (path) => !repository.change || repository.change.files.has(path));
    const settled = edition &&
        !edition.draft &&
        ((0,standing/* tagOf */.cO)(document, edition) ?? ((0,order/* isAmong */.FB)(edition, atBase) && (0,standing/* isPublished */.HF)(document, edition)));
    if (settled) {
        const difference = await (0,rewordings/* publishedText */.s)(document, copy, inquiry);
        return difference && measured(edition, difference.published, difference.now);
    }
    const from = (0,standing/* previousOf */.te)(document, edition ?? { edition: Number.MAX_SAFE_INTEGER });
    if (!from)
        return { copy };
    const before = await (0,predecessor/* textOfEdition */.T)(document, from, copy, shelf, { tagFirst: copy.working, exact: false });
    const now = await shelf.now(copy);
    return !edition && before && now && (await (0,history_version/* isSameText */.cZ)(before, now))
        ? undefined
        : measured(from, before, now);
}

// EXTERNAL MODULE: ./src/rules/phrases.ts
var rules_phrases = __webpack_require__(67289);
// EXTERNAL MODULE: ./src/finding.ts
var finding = __webpack_require__(52018);
;// CONCATENATED MODULE: ./src/fix/restate.ts






const REACH = 200;
/** The path that a copy would have as another edition. */
function restatedPath({ path, declarations }, edition) {
    // Each name has its own part of the path, so the parts can be taken one by one.
    const variants = declarations.flatMap((each) => each.renamed?.(restated(each, edition)).split('/') ?? []);
    const parts = path.split('/');
    return parts
        .map((part, index) => variants.find((other, at) => at % parts.length === index && other !== part) ?? part)
        .join('/');
}
/** A copy's bytes with every declaration, and any "Development Draft", changed to another edition. */
function restatedText({ declarations, draftMark }, bytes, edition) {
    return (0,decode/* rewrite */.v8)(bytes, (source) => {
        const edits = new Map();
        const replace = ({ at, text: old }, text) => {
            const span = at.region && (0,passage/* spanOfRegion */.aS)(source, at.region);
            if (!span)
                return;
            // Markup within it would be cut in two, and in a file of mixed encodings the place may be off.
            const plain = (typed) => typed.replace(/&nbsp;|\s/g, '');
            if (plain(source.slice(span.start, span.end)) !== plain(old)) {
                throw new errors/* SetupError */.w3(`${(0,finding/* formatLocation */.j$)(at)}: ${(0,phrases/* quote */.hD)(old)} cannot be rewritten safely here, so nothing was written. Take out any markup within it, and save the file as UTF-8.`);
            }
            edits.set(span.start, { ...span, text });
        };
        if (draftMark?.placeholder)
            replace(draftMark, (0,write/* display */.Vy)(edition, 'spelled'));
        for (const declaration of declarations) {
            const { region } = declaration.at;
            replace(declaration, restated(declaration, edition));
            // A permalink is often a link that shows its own address.
            if (region && declaration.place === 'permalink') {
                for (const span of echoes(source, (0,passage/* spanOfRegion */.aS)(source, region))) {
                    edits.set(span.start, { ...span, text: restated(declaration, edition) });
                }
            }
        }
        return [...edits.values()]
            .sort((a, b) => b.start - a.start)
            .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
    });
}
/** An edition in the notation and style of a declaration: its "v", its two numbers, its capitals. */
function restated({ text, reading }, edition) {
    const written = (0,write/* display */.Vy)(edition, reading.notation);
    if (reading.notation === 'spelled') {
        return text === text.toUpperCase()
            ? written.toUpperCase()
            : text === text.toLowerCase()
                ? written.toLowerCase()
                : written;
    }
    const short = /^v?\d+\.\d+(?:-|$)/i.test(text) && !edition.correction;
    return (/^v/i.exec(text)?.[0] ?? '') + (short ? written.replace(/\.0(?=-|$)/, '') : written);
}
/** Where the same edition ends another address close by. */
function echoes(source, { start, end }) {
    const [from, text] = [Math.max(0, start - REACH), source.slice(start, end)];
    const lead = /[^\s"'<>()[\]/]*\/[^\s"'<>()[\]/]*$/.exec(source.slice(from, start))?.[0];
    const near = source.slice(from, end + REACH);
    const spans = [];
    for (let at = lead ? near.indexOf(lead + text) : -1; lead && at >= 0; at = near.indexOf(lead + text, at + 1)) {
        const offset = from + at + lead.length;
        const ends = !/^(?:\w|[.-]\d)/.test(source.slice(offset + text.length, offset + text.length + 2));
        const between = source.slice(Math.min(offset, start), Math.max(offset, start));
        if (ends && !/<\/a>|\n\s*\n|\)\s/i.test(between)) {
            spans.push({ start: offset, end: offset + text.length });
        }
    }
    return spans;
}

;// CONCATENATED MODULE: ./src/commands/start.ts












/** Makes the files of a new edition from those of the last, and says what it did. It writes all or, at a fault, none. */
async function startEdition(sources, edition, library) {
    const notices = [];
    const writings = [];
    for (const { document, copy } of sources) {
        const planned = await plan(copy, edition, library);
        if (typeof planned === 'string')
            notices.push({ level: 'note', message: planned });
        else
            writings.push({ document, copy, ...planned });
    }
    if (writings.length === 0 && sources.some(({ copy }) => !copy.working && !(0,order/* same */.YY)(copy.edition, edition))) {
        throw new errors/* SetupError */.w3(...notices.map(({ message }) => message));
    }
    const reports = [];
    for (const writing of writings)
        reports.push(...(await reportOn(writing, edition, library)));
    for (const { copy, path, bytes } of writings)
        await writeDocument(library.root, path, bytes, copy.path);
    return [...reports, ...notices, ...leftBehind(sources, library)];
}
/** An edition's folder may hold pictures and the like, which the new text still links to. */
function leftBehind(sources, { repository, documents }) {
    const copies = new Set(documents.flatMap((document) => document.copies.map(({ path }) => path)));
    const folders = sources.flatMap(({ copy: { path, primary } }) => primary?.place === 'folder name'
        ? [path.slice(0, path.indexOf('/', primary.renamed?.('\0').indexOf('\0')) + 1)]
        : []);
    return [...new Set(folders)].flatMap((folder) => {
        const others = repository.paths.filter((path) => path.startsWith(folder) && !copies.has(path));
        const message = `${(0,phrases/* count */.U9)(others.length, 'other file')} in ${folder}, such as ${others[0] ?? ''}, may need copying too.`;
        return others.length > 0 ? [{ level: 'note', message }] : [];
    });
}
/** The file to write, or why there is none. */
async function plan(copy, edition, { shelf, config, root }) {
    const code = (0,write/* stringify */.As)(edition);
    const path = restatedPath(copy, edition);
    if ((0,order/* same */.YY)(copy.edition, edition))
        return `${copy.path} is ${code} already.`;
    if (copy.working && copy.declarations.length === 0 && !copy.draftMark?.placeholder) {
        return `${copy.path} declares no edition, so it takes ${code} when you tag it.`;
    }
    const now = await shelf.now(copy);
    const said = await now?.says();
    // Its own declarations could not be changed, so a copy of it would state the wrong edition.
    if (!now || !copy.read || !said?.prose || !('bytes' in now.file) || (0,formats/* isOffice */.BC)((0,formats/* fileType */.$A)(copy.path).syntax)) {
        return `${copy.path} cannot be rewritten, so ${path === copy.path ? `put ${code} in it` : `make ${path}`} yourself.`;
    }
    if (said.broken) {
        throw new errors/* SetupError */.w3(`The front matter of ${copy.path} is broken. Mend it first; "editionlint check" shows where.`);
    }
    if (path !== copy.path && (0,disk/* isOnDisk */.L7)((0,external_node_path_.join)(root, path))) {
        throw new errors/* SetupError */.w3(`${path} exists already, so nothing was written.`);
    }
    const bytes = restatedText(copy, now.file.bytes, edition);
    const written = await (0,history_version/* versionOf */.E4)({ path, bytes }, copy.working, config).says();
    if (!written.prose || written.broken || !(0,order/* same */.YY)(written.edition, edition)) {
        throw new errors/* SetupError */.w3(`${copy.path} would not be valid with ${code} in it, so nothing was written. Put its edition in quotation marks.`);
    }
    return { path, bytes, prose: written.prose };
}
async function reportOn({ document, copy, path, prose }, edition, library) {
    const old = copy.edition && (0,write/* stringify */.As)(copy.edition);
    const lineOf = (test) => {
        const word = prose.paragraphs.flatMap(({ words }) => words).find(test);
        return word && prose.locate(word).line;
    };
    const mention = lineOf(({ key, role }) => role === 'edition' && key === old);
    const date = lineOf(({ key, role }) => role === 'masthead' && /^\d{4}$/.test(key));
    const edited = !copy.working && (await (0,rewordings/* publishedText */.s)(document, copy, library)) !== undefined;
    const mark = copy.draftMark;
    const unpublished = !copy.working && !copy.edition?.draft && library.repository.change?.files.get(copy.path) === 'added';
    const notes = [
        copy.working
            ? `${path} now declares ${(0,rules_phrases/* inNotationOf */.zh)(document, edition)}.`
            : `Made ${path} from ${copy.path}.`,
        ...(mention ? [`Line ${mention} of ${path} still mentions ${old ?? ''}. See whether it should.`] : []),
        ...(date ? [`Line ${date} of ${path} still has the date of the earlier edition.`] : []),
        ...(mark && !mark.placeholder && !edition.draft
            ? [`${path} still says ${(0,phrases/* quote */.hD)(mark.text)}, which a final edition must not.`]
            : []),
        ...(unpublished ? [`${copy.path} is not yet published. Delete it if ${path} takes its place.`] : []),
    ].map((message) => ({ level: 'note', message }));
    const restore = `${copy.path} is published, and you have edited it. Your words are now in ${path}, so restore ${copy.path}.`;
    return edited ? [...notes, { level: 'warning', message: restore }] : notes;
}

;// CONCATENATED MODULE: ./src/commands/next.ts










async function nextCommand(kind, typed, flags, terminal) {
    const library = await openLibrary(flags, terminal);
    const reading = (0,read/* read */.L)(typed ?? '');
    if (reading.valid &&
        kind !== 'auto' &&
        !flags.write &&
        !library.documents.some(({ name }) => name === typed)) {
        terminal.out(`${(0,write/* stringify */.As)(stepped(reading.edition, kind, []), reading.notation)}\n`);
        return errors/* EXIT */.dc.passed;
    }
    const subject = subjectOf(typed, library);
    const taken = subject.documents.flatMap(({ editions }) => editions);
    const notices = [];
    const edition = kind === 'auto' ? await smallest(subject, taken, library, notices) : stepped(subject.from, kind, taken);
    // A late correction is made from the one before it, or it would undo that one.
    const sources = kind === 'auto' ? inHand(subject) : sourcesOf(subject, (each) => (0,order/* compare */.UD)(each, edition) < 0);
    if (flags.write)
        notices.push(...(await startEdition(sources, edition, library)));
    terminal.out(`${(0,rules_phrases/* inNotationOf */.zh)(subject.documents[0], edition)}\n`);
    (0,commands_terminal/* showNotices */.x)(notices, terminal);
    return errors/* EXIT */.dc.passed;
}
function subjectOf(typed, library) {
    const [first, ...others] = typed === undefined ? library.documents : [library.named(typed)];
    if (!first || !inStep(first, others)) {
        throw new errors/* SetupError */.w3(`${first ? 'Which document is meant? ' : ''}${choices(library.documents)}`);
    }
    const documents = [first, ...others];
    // Naming the copy of an old edition is how a late correction is started.
    const chosen = typed === undefined ? undefined : library.copyAt(typed)?.copy;
    const from = chosen?.edition ?? latestOf(first);
    return { documents, from, chosen };
}
/** The working files, or else the copies of the last edition that `fits`. */
function sourcesOf({ documents, chosen }, fits) {
    return documents.flatMap((document) => {
        const working = chosen?.working === false ? [] : document.copies.filter((copy) => copy.working);
        const named = document.copies.filter((copy) => !copy.working);
        const last = named.findLast(({ edition }) => edition && fits(edition))?.edition;
        return (working.length > 0 ? working : named.filter((copy) => (0,order/* same */.YY)(copy.edition, last))).map((copy) => ({
            document,
            copy,
        }));
    });
}
/** The copies that hold the text in hand. */
function inHand(subject) {
    return sourcesOf(subject, (edition) => !subject.chosen || (0,order/* same */.YY)(edition, subject.from));
}
/** On a branch for late corrections, the working file is behind the latest tag on purpose. */
function latestOf({ copies, editions }) {
    return copies.findLast(({ working, edition }) => working && edition)?.edition ?? editions.at(-1);
}
/** Documents that share their tags, or their folders, are at one edition and move on together. */
function inStep(first, others) {
    const bond = ({ tags, copies }) => tags.at(-1)?.name ?? (copies.every(({ primary }) => primary?.place === 'folder name') ? '' : undefined);
    return others.every((other) => bond(other) !== undefined &&
        bond(other) === bond(first) &&
        (0,order/* distinct */.dM)([latestOf(first), latestOf(other)]).length < 2);
}
function stepped(from, step, taken) {
    if (!from)
        return step === 'draft' ? { edition: 1, draft: 1 } : { edition: 1 };
    if (step === 'final' && !from.draft) {
        throw new errors/* SetupError */.w3(`${(0,write/* stringify */.As)(from)} is already final. Ask for the next edition, update, correction or draft.`);
    }
    let edition = (0,order/* next */.K2)(from, step);
    if (step === 'final' && (0,order/* isAmong */.FB)(edition, taken)) {
        throw new errors/* SetupError */.w3(`${(0,write/* stringify */.As)(edition)} exists already.`);
    }
    while ((0,order/* isAmong */.FB)(edition, taken) || (0,order/* isAmong */.FB)((0,order/* next */.K2)(edition, 'final'), taken)) {
        edition = (0,order/* next */.K2)((0,order/* isAmong */.FB)((0,order/* next */.K2)(edition, 'final'), taken) ? (0,order/* next */.K2)(edition, 'final') : edition, step);
    }
    return edition;
}
async function smallest(subject, taken, library, notices) {
    const { documents, from } = subject;
    const departures = [];
    for (const { document, copy } of inHand(subject)) {
        departures.push(...[await departureOf(document, copy, library)].filter((each) => each !== undefined));
    }
    // A PDF that was made from a changed source says no more than the source does.
    const judged = departures.some(({ assessment }) => assessment)
        ? departures.filter(({ assessment }) => assessment)
        : departures;
    // An edition that is not yet published is not taken: it is the one in question.
    const others = taken.filter((edition) => !judged.some(({ copy, from: last }) => (0,order/* same */.YY)(copy.edition, edition) && !(0,order/* same */.YY)(last, edition)));
    const options = judged.map((departure) => ({
        departure,
        edition: stepped(departure.from, (0,comparison/* stepFor */.y5)(departure.assessment), others),
    }));
    const most = options.sort((a, b) => (0,order/* compare */.UD)(a.edition, b.edition)).at(-1);
    if (!most) {
        throw new errors/* SetupError */.w3(`The words of ${(0,rules_phrases/* nameOf */.Vb)(documents[0])} have not changed${from ? ` since ${(0,write/* stringify */.As)(from)}` : ''}. ` +
            'Edit it first; if your change is committed, name the branch that it began from with --base.');
    }
    // A draft already holds its number, and editions do not go back.
    const held = from?.draft ? (0,order/* next */.K2)(from, 'final') : undefined;
    if (held && (0,order/* compare */.UD)(held, most.edition) > 0)
        return held;
    notices.push({ level: 'note', message: reasonFor(most.departure) });
    return most.edition;
}
function reasonFor({ copy: { path }, from, assessment }) {
    if (!from)
        return 'Nothing has been published yet.';
    const since = `Since ${(0,write/* stringify */.As)(from)}, ${path}`;
    if (!assessment) {
        return `${path} could not be compared with ${(0,write/* stringify */.As)(from)}, so it cannot be shown to be a correction.`;
    }
    const [shift] = assessment.shifts;
    if (assessment.rewritten) {
        return `${since} has been rewritten: ${assessment.rewritten}% of its words are new.`;
    }
    if (shift)
        return `${since} ${(0,rules_phrases/* asChange */.t6)(shift)}, which is more than a correction.`;
    return `${since} shows no change of meaning that can be detected. Read its redline to be sure.${assessment.english ? '' : ` ${rules_phrases/* NOT_ENGLISH */.X1}`}`;
}

// EXTERNAL MODULE: ./src/numbering/selection.ts
var selection = __webpack_require__(80069);
;// CONCATENATED MODULE: ./src/commands/outline.ts






async function outlineCommand(typed, flags, terminal) {
    const version = await versionNamed(typed, await openLibrary(flags, terminal), terminal.cwd);
    const { path } = version.file;
    const result = await version.parsed();
    if ('cause' in result)
        throw new errors/* SetupError */.w3(`${path} has no outline to show: ${result.reason}.`);
    const parsed = await (0,parse/* asDocument */._)(result);
    if (!parsed) {
        throw new errors/* SetupError */.w3(`${path} has no outline to show: ${result.content.broken?.what ?? 'it is data, and not Common Form'}.`);
    }
    const { outlineOf, selectParts, formatOutline, formatOutlineJson, formatSections } = await __webpack_require__.e(/* import() */ 8).then(__webpack_require__.bind(__webpack_require__, 66008));
    const outline = outlineOf(path, parsed);
    const note = (message) => {
        (0,commands_terminal/* showNotices */.x)([{ level: 'note', message }], terminal);
    };
    if (outline.parts.length === 0)
        note(`${path} has no headings or numbered sections.`);
    else if (parsed.syntax === 'pdf')
        note('The outline of a PDF is guessed from its layout.');
    try {
        const selected = flags.select === undefined ? undefined : selectParts(outline, flags.select);
        const format = flags.format === 'json' ? formatOutlineJson : selected ? formatSections : formatOutline;
        terminal.out(format({ ...parsed, path, outline, selected, style: flags.style }));
    }
    catch (error) {
        throw error instanceof selection/* SelectionError */.zp ? new errors/* SetupError */.w3(`${typed}: ${error.message}`) : error;
    }
    return errors/* EXIT */.dc.passed;
}
/** Of an edition, the copy that is most legible. */
async function versionNamed(typed, library, cwd) {
    const operand = readOperand(typed, library, cwd);
    const documents = operand.document ? [operand.document] : library.documents;
    const holders = [];
    for (const document of operand.isFile ? [undefined] : documents) {
        const [candidate] = await operand.within(document);
        if (candidate)
            holders.push({ document, candidate });
    }
    if (holders.length > 1) {
        const names = choices(holders.flatMap(({ document }) => document ?? []));
        throw new errors/* SetupError */.w3(`Several documents have ${typed}, so write DOCUMENT@${typed}. ${names}`);
    }
    const version = await holders[0]?.candidate.load();
    if (!version)
        throw operands_absence(operand, documents);
    return version;
}

;// CONCATENATED MODULE: ./src/commands/rules.ts





/** Lists the rules with the levels that they have here. */
async function rulesCommand({ config, format }, { cwd, out }) {
    const opened = await (0,run/* open */.ho)({ cwd, config });
    await (0,config_config/* verifyConfig */.wW)(opened.config);
    const { rules: active, known, placements } = opened.config;
    const rules = known.map((rule) => ({
        id: rule.id,
        level: active.find((each) => each.rule === rule)?.level ?? 'off',
        summary: rule.summary,
        kind: rule.configured?.kind,
        definedIn: placements.find((each) => each.rule === rule)?.definedIn,
    }));
    out(format === 'json'
        ? (0,printable/* printableJson */.et)(rules)
        : (0,commands_terminal/* table */.t)(rules.map(({ id, level, summary }) => [id, level, summary])));
    return errors/* EXIT */.dc.passed;
}

// EXTERNAL MODULE: ./src/numbering/sequences.ts
var numbering_sequences = __webpack_require__(22121);
;// CONCATENATED MODULE: ./src/commands/sequences.ts











/** Prints the sequences among the files and folders. No config is read. */
async function sequencesCommand(typed, { format, ...options }, terminal) {
    const { root, paths: places } = (0,repository_root/* locate */.x5)(terminal.cwd, typed.length > 0 ? typed : ['.']);
    const notices = [];
    const { paths } = await (0,checkout/* openCheckout */.H)(root, (0,repository_git/* gitIn */.uM)(root.folder), notices);
    for (const [index, place] of places.entries()) {
        if (paths.some((path) => (0,repository/* isWithin */.UO)(path, place)))
            continue;
        notices.push({
            level: 'warning',
            message: `${typed[index] ?? 'This folder'} is empty, or git ignores it.`,
        });
    }
    (0,commands_terminal/* showNotices */.x)(notices, terminal);
    const named = new Set(places);
    const chosen = (path) => named.has('') || named.has(path) || [...(0,parts/* foldersOf */.pd)([path])].some((folder) => named.has(folder));
    const files = paths.filter(chosen);
    const folders = options.asOne ? [] : [...(0,parts/* foldersOf */.pd)(files)].filter(chosen);
    const shown = (path) => (0,external_node_path_.relative)(terminal.cwd, (0,external_node_path_.join)(root.folder, path)).split(external_node_path_.sep).join('/');
    const sequences = (0,numbering_sequences/* findSequences */.y)([...files.map(shown), ...folders.map((path) => `${shown(path)}/`)], options);
    const tally = `Found ${(0,phrases/* count */.U9)(sequences.length, 'sequence')} among ${(0,phrases/* count */.U9)(files.length, 'file')}.\n`;
    terminal.out(format === 'json' ? (0,printable/* printableJson */.et)(sequences) : [...sequences.map(sequences_describe), tally].join('\n'));
    return errors/* EXIT */.dc.passed;
}
function sequences_describe({ template, counting, members, ranges, missing, doubled }) {
    // A date has hyphens of its own.
    const dash = counting === 'date' || counting === 'timestamp' ? ' to ' : '-';
    const spell = (some) => some.map(({ first, last }) => (first === last ? first : `${first}${dash}${last}`)).join(', ');
    const twice = new Set(doubled);
    const rows = [
        ['has', spell(ranges)],
        ...(missing.length > 0 ? [['missing', spell(missing)]] : []),
        ...members
            .filter(({ number }) => twice.has(number))
            .map(({ number, names }) => ['doubled', `${number}: ${names.join(', ')}`]),
    ];
    return `${(0,printable/* printable */.g$)(template)}\n${(0,commands_terminal/* table */.t)(rows, '  ')}`;
}

// EXTERNAL MODULE: ./src/numbering/section-map.ts
var section_map = __webpack_require__(67663);
;// CONCATENATED MODULE: ./src/config/section-map.ts





async function readSectionMap(file) {
    const read = (0,disk/* readSettingsFile */.ur)(file);
    if (typeof read === 'string')
        throw new errors/* SetupError */.w3(`${file} could not be read: ${read}.`);
    const { parseData } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(934), __webpack_require__.e(85)]).then(__webpack_require__.bind(__webpack_require__, 42085));
    try {
        return (0,section_map/* createSectionMap */.e)(parseData(file, (0,decode/* decode */.D4)(read) ?? '').data);
    }
    catch (error) {
        throw error instanceof selection/* SelectionError */.zp ? new errors/* SetupError */.w3(`${file}: ${error.message}`) : error;
    }
}

;// CONCATENATED MODULE: ./src/engine.ts
// All that needs the rules. It loads as one piece and only on demand, so that `parse` stays quick.











/** Loaded from here, the Action shares this piece of the bundle instead of getting a copy of it. */
const loadAction = () => Promise.all(/* import() */[__webpack_require__.e(143), __webpack_require__.e(438)]).then(__webpack_require__.bind(__webpack_require__, 4438));


/***/ }),

/***/ 65628:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ openFiles)
});

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/digest.ts
var digest = __webpack_require__(12187);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/naming/parts.ts
var parts = __webpack_require__(27562);
// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(30432);
// EXTERNAL MODULE: ./src/repository/repository.ts
var repository_repository = __webpack_require__(87346);
// EXTERNAL MODULE: ./src/repository/root.ts
var root = __webpack_require__(49842);
// EXTERNAL MODULE: ./src/scope.ts
var src_scope = __webpack_require__(87311);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
// EXTERNAL MODULE: ./src/readers/passage.ts
var readers_passage = __webpack_require__(71892);
;// CONCATENATED MODULE: ./src/files/contents.ts
// What rules read of files. Those that ask at the same time share one reading of each file.



/** So much is held in memory at once. */
const BATCH = { files: 1000, bytes: 4 * 1024 * 1024 };
const HEAD_BYTES = 8192;
function openContents(repository) {
    const unchecked = new Map();
    const skip = (problem) => {
        if ((unchecked.get(problem.at.path)?.cause ?? 'link') === 'link')
            unchecked.set(problem.at.path, problem);
    };
    const read = reader(repository);
    const serve = async (requests) => {
        const askers = await askersOf(requests, repository);
        let [batch, bytes] = [[], 0];
        for await (const file of read([...askers.keys()])) {
            if ('unread' in file) {
                const { cause, reason } = file.unread;
                const spared = repository.attributes(file.path).type === 'link' &&
                    askers.get(file.path)?.every(({ optional }) => optional);
                skip({
                    at: { path: file.path },
                    cause: spared ? 'link' : cause === 'link' ? 'access' : cause,
                    reason,
                });
                continue;
            }
            bytes += file.bytes.length;
            if (batch.push(file) < BATCH.files && bytes < BATCH.bytes)
                continue;
            await show(batch, askers);
            [batch, bytes] = [[], 0];
        }
        await show(batch, askers);
    };
    let next;
    return {
        skip,
        unchecked: () => [...unchecked.values()],
        async inspect(paths, look, optional = false, sieve) {
            if (paths.length === 0)
                return;
            if (!next) {
                const requests = [];
                const served = new Promise((resolve) => setImmediate(resolve)).then(() => {
                    next = undefined;
                    return serve(requests);
                });
                next = { requests, served };
            }
            const request = { paths, look, optional, sieve };
            next.requests.push(request);
            await next.served;
            if (request.failure)
                throw request.failure.error;
        },
        async open(path) {
            for await (const file of read([path], true))
                return 'unread' in file ? file.unread.reason : file;
            return 'there is no such file in the repository';
        },
    };
}
/** Who wants to see each file, but for the files that all their sieves clear. */
async function askersOf(requests, { sift }) {
    const lots = lotsOf(requests);
    const sifted = [...lots].filter(([askers]) => askers.every(({ sieve }) => sieve));
    if (sift && sifted.length > 0) {
        const left = await sift(sifted.map(([askers, paths]) => ({ paths, sieves: askers.flatMap(({ sieve }) => sieve ?? []) })));
        sifted.forEach(([askers, paths], index) => lots.set(askers, left[index] ?? paths));
    }
    const askersByPath = new Map();
    for (const [askers, paths] of lots)
        for (const path of paths)
            askersByPath.set(path, askers);
    return askersByPath;
}
/** Sorts the files by the requests that name them. */
function lotsOf(requests) {
    const alike = [...(0,collections/* groupBy */.$z)(requests, ({ paths }) => paths)];
    if (alike.length === 1)
        return new Map(alike.map(([paths, askers]) => [askers, paths]));
    const askers = new Map();
    for (const [paths, further] of alike) {
        const joined = (0,collections/* memoised */.QC)((earlier) => [...(earlier ?? []), ...further]);
        for (const path of paths)
            askers.set(path, joined(askers.get(path)));
    }
    return (0,collections/* groupBy */.$z)(askers.keys(), (path) => askers.get(path) ?? []);
}
async function show(batch, askers) {
    const shares = new Map();
    for (const file of batch) {
        for (const request of askers.get(file.path) ?? []) {
            if (!shares.get(request)?.push(file))
                shares.set(request, [file]);
        }
    }
    for (const [request, files] of shares) {
        try {
            if (!request.failure)
                await request.look(files);
        }
        catch (error) {
            request.failure = { error };
        }
    }
    for (const { releases } of batch)
        for (const release of releases)
            release();
}
/**
 * Reads files, and passes over submodules and links to folders. A link is followed, and a name that is `unproven`
 * is read, only to a file that the repository lists: `.git/config` and what git ignores may hold secrets.
 */
function reader(repository) {
    const listed = (0,collections/* lazy */.RZ)(() => new Set(repository.paths));
    const readOne = async (path, head) => {
        for await (const file of repository.read([path], head))
            return file;
        return undefined;
    };
    const retry = async (file) => {
        const { path, unread } = file;
        if (unread.cause === 'size') {
            const head = await readOne(path, HEAD_BYTES);
            return head && 'bytes' in head && (0,decode/* characters */.hg)(head.bytes) === undefined
                ? { ...opened(head), cut: unread }
                : file;
        }
        const { type, target } = repository.attributes(path);
        if (type === 'submodule')
            return undefined;
        if (target === undefined)
            return file;
        if (!listed().has(target)) {
            // A folder that stands where a file is asked about counts as a submodule.
            const isFolder = target === '' || repository.attributes(target).type === 'submodule';
            return isFolder
                ? undefined
                : {
                    path,
                    unread: { cause: 'link', reason: 'it is a symbolic link to a file that git does not hold' },
                };
        }
        const real = (await readOne(target)) ?? file;
        return 'bytes' in real ? opened({ ...real, path }) : { ...real, path };
    };
    return async function* (paths, unproven = false) {
        for await (const file of repository.read(unproven ? paths.filter((path) => listed().has(path)) : paths)) {
            const result = 'bytes' in file ? opened(file) : await retry(file);
            if (result)
                yield result;
        }
    };
}
function opened({ path, bytes }) {
    const saved = (0,collections/* lazy */.RZ)(() => (0,decode/* characters */.hg)(bytes));
    const text = (0,collections/* lazy */.RZ)(() => {
        const all = saved();
        return all && (0,decode/* plainLines */.y1)(all);
    });
    const regionOf = (0,collections/* lazy */.RZ)(() => (0,readers_passage/* locator */.fl)(text() ?? ''));
    const releases = [];
    return {
        path,
        bytes,
        saved,
        text,
        releases,
        onClose: (release) => releases.push(release),
        at: (start, end) => ({ path, region: regionOf()({ start, end }) }),
    };
}

// EXTERNAL MODULE: ./src/readers/parse.ts + 1 modules
var parse = __webpack_require__(484);
;// CONCATENATED MODULE: ./src/files/head.ts


/** A file's head, or a clause that says why it could not be read. */
async function readHead(file) {
    const parsed = await (0,parse/* parseFile */.C)(file);
    if ('cause' in parsed)
        return parsed.reason;
    const { source, content } = parsed;
    if (content.broken)
        return content.broken.what;
    const region = (0,readers_passage/* locator */.fl)(source);
    const place = (passage) => ({
        text: passage.text,
        at: (start = 0, end = passage.text.length) => ({
            path: file.path,
            region: region((0,readers_passage/* sourceSpan */.eg)(passage, { start, end })),
        }),
    });
    const values = new Map(content.fields.map(({ key, trail, value }) => [key ?? trail.join('.').toLowerCase(), place(value)]));
    // Several main headings are those of sections, and so is a lesser one that opens the text and has peers.
    const [first, ...others] = content.blocks.filter(({ level }) => level !== undefined);
    const alone = first && !others.some(({ level = 0 }) => level <= (first.level ?? 0));
    const isTitle = alone && (first.level === 1 || (first === content.blocks[0] && !values.has('title')));
    return { values, titles: [values.get('title') ?? [], isTitle ? place(first.passage) : []].flat() };
}

;// CONCATENATED MODULE: ./src/files/listing.ts
// A rule that is made anew for each of thousands of folders must not look at every path.


const VENDORED = /(?:^|\/)node_modules(?:\/|$)/;
function listing({ paths, bareFolders = [] }, isHidden) {
    const indexes = (0,collections/* memoised */.QC)((key) => {
        const [which, ignoredToo, vendoredToo] = JSON.parse(key);
        const folders = which === 'files' ? [] : (0,parts/* foldersOf */.pd)([...paths, ...bareFolders.map((path) => `${path}/`)]);
        const all = [
            ...(which === 'folders' ? [] : paths.map((path) => ({ path, isFolder: false }))),
            ...[...folders].map((path) => ({ path, isFolder: true })),
        ].filter((entry) => (vendoredToo || !VENDORED.test(entry.path)) && (ignoredToo || !isHidden(entry)));
        return {
            all,
            ordered: (0,collections/* lazy */.RZ)(() => all.map((entry) => ({ entry, key: keyOf(entry.path) })).sort((a, b) => (0,collections/* compareText */.n6)(a.key, b.key))),
            byName: (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(all, ({ path }) => keyOf((0,parts/* baseName */.Fl)(path)))),
        };
    });
    const indexOf = ({ which, ignoredToo = false, vendoredToo = false }) => indexes(JSON.stringify([which, ignoredToo, vendoredToo]));
    return {
        named: (name, view) => indexOf(view).byName().get(keyOf(name)) ?? [],
        startingWith(start, view) {
            if (start === '')
                return indexOf(view).all;
            const ordered = indexOf(view).ordered();
            const before = (limit) => (0,collections/* lastAtMost */.fk)(ordered, 0, ({ key }) => Number(key >= limit)) + 1;
            return ordered.slice(before(keyOf(start)), before(`${keyOf(start)}\uffff`)).map(({ entry }) => entry);
        },
    };
}
function keyOf(text) {
    return text.normalize().toUpperCase();
}

;// CONCATENATED MODULE: ./src/files/open.ts












/** `notices` fills as the rules ask for things. */
function openFiles(repository, config, scope) {
    const { paths, change, base, log } = repository;
    const { against = [] } = scope;
    const notices = [];
    const tell = (level, message) => {
        if (!notices.some((each) => each.message === message))
            notices.push({ level, message });
    };
    const changed = (...ways) => [...(change?.files ?? [])].flatMap(([path, how]) => (ways.includes(how) ? [path] : []));
    // A rule would find its own words in the file that defines it. A package.json is more than a config, though.
    const ownFiles = new Set(config.files.filter((path) => (0,parts/* baseName */.Fl)(path) !== 'package.json'));
    // Our own config can have no other name.
    const isIgnored = (path) => config.ignores(path) || (0,root/* isConfigName */.KS)(path) || (ownFiles.has(path) && (0,root/* isOwnFile */.Z4)(path));
    const all = (0,collections/* memoised */.QC)((which) => entriesOf(paths, which));
    // Whoever ignores "vendor/**" means the folder too.
    const seen = (0,collections/* memoised */.QC)((which) => all(which).filter(({ path, isFolder }) => !isIgnored(path) && !(isFolder && isIgnored(`${path}/`))));
    const folders = (0,collections/* memoised */.QC)((when) => (0,parts/* foldersOf */.pd)(when === 'now'
        ? paths
        : [...paths.filter((path) => !change?.files.has(path)), ...changed('modified', 'deleted')]));
    const isNew = (path) => change?.files.get(path) === 'added' ||
        (change !== undefined && folders('now').has(path) && !folders('before').has(path));
    const heads = new Map();
    const branches = (0,collections/* memoised */.QC)((name) => openBranches(repository, name, against.includes(name), tell));
    const trackedFolders = (0,collections/* lazy */.RZ)(() => (0,parts/* foldersOf */.pd)(paths.filter((path) => repository.isTracked(path))));
    // An edit to the config can cause findings anywhere, and its author is told of them.
    const narrowed = scope.changed && !config.files.some((path) => change?.files.has(path));
    const files = {
        ...openContents(repository),
        ...listing(repository, ({ path, isFolder }) => config.hides(path) ||
            ownFiles.has(path) ||
            (0,root/* isConfigName */.KS)(path) ||
            (isFolder && config.hides(`${path}/`))),
        isTracked: (path) => repository.isTracked(path) || trackedFolders().has(path),
        attributes: (path) => repository.attributes(path),
        isInScope: (path) => (0,src_scope/* isChosen */.l)(path, scope) && (!narrowed || (change?.files.has(path) ?? true)),
        changed: (0,collections/* lazy */.RZ)(() => changed('added', 'modified', 'deleted')),
        branch: (0,collections/* lazy */.RZ)(() => repository.branch()),
        run: repository.run,
        async recall(loss, question) {
            try {
                if (!log)
                    throw new repository_repository/* HistoryError */.tx('this folder is not in a git repository');
                return await question(log);
            }
            catch (error) {
                if (!(error instanceof repository_repository/* HistoryError */.tx))
                    throw error;
                tell('warning', `${loss}: ${error.message}.`);
                return undefined;
            }
        },
        entries: (which, ignoredToo = false) => (ignoredToo ? all : seen)(which),
        isIgnored,
        gone: (0,collections/* lazy */.RZ)(() => entriesOf(changed('deleted'), 'both').filter(({ path, isFolder }) => !isFolder || !folders('now').has(path))),
        isNew,
        hasBase: base !== undefined,
        touched: () => changed('modified', 'deleted'),
        alterations: (wanted) => alterations(repository, wanted),
        async heads(wanted) {
            for await (const file of repository.read(wanted.filter((path) => !heads.has(path)))) {
                heads.set(file.path, await readHead(file));
            }
            return heads;
        },
        async byAge(wanted) {
            const old = wanted.filter((path) => !isNew(path));
            const arrivals = old.length > 1 ? await repository.arrivals?.(old) : undefined;
            const age = (path) => isNew(path) ? Number.MAX_SAFE_INTEGER : (arrivals?.get(path) ?? 0);
            return (a, b) => age(a) - age(b);
        },
        async elsewhere(named) {
            const found = [];
            for (const name of new Set([base?.branch ?? [], against, named].flat())) {
                found.push(...(await branches(name)));
            }
            return found;
        },
        note(message, level = 'note') {
            tell(level, message);
        },
    };
    return { files, notices };
}
function entriesOf(paths, which) {
    const files = which === 'folders' ? [] : paths.map((path) => ({ path, isFolder: false }));
    if (which === 'files')
        return files;
    const folders = [...(0,parts/* foldersOf */.pd)(paths)].map((path) => ({ path, isFolder: true }));
    return [...files, ...folders].sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
}
/** A branch that the config names may be missing from one clone, which must not stop its other checks. */
async function openBranches(repository, name, required, tell) {
    const isBase = name === repository.base?.branch;
    let problem = 'there is no such branch here. Check its spelling, or fetch it first';
    try {
        const found = await repository.openBranches?.(name);
        if (found) {
            return found.map(({ name: branch, paths }) => ({ branch, isBase, entries: entriesOf(paths, 'both') }));
        }
        if (isBase)
            return [];
        if (required && !/[*?{[]/.test(name)) {
            throw new errors/* SetupError */.w3(`Numbers cannot be compared with ${(0,phrases/* quote */.hD)(name)}: ${problem}.`);
        }
    }
    catch (error) {
        if (!(error instanceof repository_repository/* HistoryError */.tx))
            throw error;
        problem = error.message;
    }
    tell('warning', `Numbers were not compared with ${(0,phrases/* quote */.hD)(name)}: ${problem}.`);
    return [];
}
async function alterations(repository, paths) {
    const { change } = repository;
    const [before, altered] = [new Map(), new Map()];
    for await (const file of change?.before.read(paths) ?? [])
        before.set(file.path, digestOf(file));
    for (const path of paths) {
        if (change?.files.get(path) === 'deleted') {
            altered.set(path, fingerprint(`deleted ${before.get(path) ?? ''}`));
        }
    }
    for await (const file of repository.read(paths.filter((path) => !altered.has(path)))) {
        const digest = digestOf(file);
        if ('unread' in file || digest !== before.get(file.path))
            altered.set(file.path, fingerprint(digest));
    }
    return altered;
}
function digestOf(file) {
    return 'unread' in file ? '' : (0,digest/* sha256 */.s)((0,decode/* decode */.D4)(file.bytes) ?? file.bytes);
}
/** It begins with a letter, since YAML would take digits for a number. */
function fingerprint(text) {
    return `f${(0,digest/* sha256 */.s)(text).slice(0, 7)}`;
}


/***/ }),

/***/ 18446:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ batched),
/* harmony export */   o: () => (/* binding */ mapInBatches)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52122);

/** Turns a look-up of many keys into one of a single key. Those asked for together go in one call, one call at a time. */
function batched(lookUp) {
    let running = Promise.resolve();
    let next;
    return async (key) => {
        if (!next) {
            const keys = new Set();
            const values = running
                .then(() => new Promise((resolve) => setImmediate(resolve)))
                .then(() => {
                next = undefined;
                return lookUp([...keys]);
            });
            running = values.catch(() => undefined);
            next = { keys, values };
        }
        next.keys.add(key);
        return (await next.values).get(key);
    };
}
/** This many documents share a call to git, and no more of them are held in memory at once. */
const AT_ONCE = 12;
function mapInBatches(items, map) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .flatMapAtOnce */ .An)(items, AT_ONCE, map);
}


/***/ }),

/***/ 55051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Zy: () => (/* binding */ compareVersions),
  xc: () => (/* binding */ firstChange),
  y5: () => (/* binding */ stepFor)
});

// EXTERNAL MODULE: ./src/meaning/assess.ts + 2 modules
var assess = __webpack_require__(54013);
// EXTERNAL MODULE: ./src/prose/model.ts
var model = __webpack_require__(72254);
// EXTERNAL MODULE: ./src/prose/wording.ts
var wording = __webpack_require__(89835);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/redline/edits.ts
var edits = __webpack_require__(30872);
// EXTERNAL MODULE: ./src/redline/sequences.ts
var sequences = __webpack_require__(17919);
;// CONCATENATED MODULE: ./src/redline/pairing.ts
// Which paragraph of the earlier text became which of the later.



/** A pair of words that more paragraphs share than this tells none of them apart. */
const COMMON = 30;
const ALIKE_ANYWHERE = 0.55;
const ALIKE_IN_PLACE = 0.35;
const MIN_MOVED = 4;
const REACH = 6;
const SHORT = 8;
function gistOf(paragraph) {
    const words = paragraph.words.filter((word) => (0,model/* isWord */.Jg)(word) && word.role !== 'label');
    return { paragraph, words: words.map(({ key }) => key.toLowerCase()) };
}
/** The pairs that keep their order, and those that have moved. */
function pairUp(before, after) {
    const signature = ({ words, paragraph: { kind, label } }) => (kind === 'field' ? [label, ...words] : words).join(' ');
    const same = (0,sequences/* inCommon */.$)(before.map(signature), after.map(signature), 1);
    const found = [...same, ...alikeAnywhere(before, after, same)];
    const chain = (0,sequences/* heaviestChain */.f)(found, ([a]) => 1 + (before[a]?.words.length ?? 0));
    const inChain = new Set(chain);
    const moved = found.filter((pair) => !inChain.has(pair));
    const taken = takenBy(moved);
    const between = (from, to, side) => Array.from({ length: to - from - 1 }, (_, step) => from + 1 + step).filter((at) => !taken[side].has(at));
    const kept = [...chain, [before.length, after.length]].flatMap((pair, index) => {
        const [a, b] = chain[index - 1] ?? [-1, -1];
        const alike = alikeInPlace(between(a, pair[0], 0), between(b, pair[1], 1), before, after);
        return index < chain.length ? [...alike, pair] : alike;
    });
    return { kept, moved };
}
/** How many of the words in `part` are also in `whole`, each counted as often as it is there. */
function shared(part, whole) {
    return part.length - (0,collections/* without */.FF)(part, whole).length;
}
function takenBy(pairs) {
    return [new Set(pairs.map(([a]) => a)), new Set(pairs.map(([, b]) => b))];
}
/** Matches the paragraphs that are left by the pairs of words that they share, through an index of those. */
function alikeAnywhere(before, after, paired) {
    const taken = takenBy(paired);
    const free = (gists, side) => gists.flatMap((gist, at) => (taken[side].has(at) ? [] : [{ at, phrases: phrasesOf(gist) }]));
    const index = (0,collections/* groupBy */.$z)(free(after, 1).flatMap((entry) => [...entry.phrases].map((phrase) => ({ phrase, entry }))), ({ phrase }) => phrase);
    const scored = free(before, 0).flatMap(({ at, phrases }) => {
        const hits = [...phrases]
            .map((phrase) => index.get(phrase) ?? [])
            .filter(({ length }) => length <= COMMON);
        return [...(0,collections/* groupBy */.$z)(hits.flat(), ({ entry }) => entry)]
            .sort(([, a], [, b]) => b.length - a.length)
            .slice(0, REACH)
            .map(([other]) => {
            const both = [...phrases].filter((phrase) => other.phrases.has(phrase)).length;
            return [at, other.at, (2 * both) / (phrases.size + other.phrases.size)];
        })
            .filter(([, , score]) => score >= ALIKE_ANYWHERE);
    });
    return scored
        .sort((x, y) => y[2] - x[2] || Math.abs(x[0] - x[1]) - Math.abs(y[0] - y[1]))
        .flatMap(([a, b]) => {
        if (taken[0].has(a) || taken[1].has(b))
            return [];
        taken[0].add(a);
        taken[1].add(b);
        return [[a, b]];
    });
}
function phrasesOf({ words, paragraph: { kind } }) {
    // A heading or a few words could be like many others, so they match only as a whole.
    if (kind === 'heading' || words.length < MIN_MOVED) {
        return new Set(words.length > 0 ? [words.join(' ')] : []);
    }
    return new Set(words.slice(1).map((word, at) => `${words[at] ?? ''} ${word}`));
}
/** Between two pairs, less likeness will do. */
function alikeInPlace(earlier, later, before, after) {
    const scored = earlier.flatMap((a, place) => {
        const expected = Math.floor((place * later.length) / earlier.length);
        return later.slice(Math.max(0, expected - REACH), expected + REACH).flatMap((b) => {
            const [x, y] = [before[a], after[b]];
            const facing = earlier.length === later.length && later[place] === b;
            const score = x && y ? likeness(x, y, facing) : 0;
            return score >= ALIKE_IN_PLACE ? [[a, b, score]] : [];
        });
    });
    return (0,sequences/* heaviestChain */.f)(scored, ([, , score]) => score).map(([a, b]) => [a, b]);
}
function likeness(x, y, facing) {
    const [short, long] = x.words.length < y.words.length ? [x.words, y.words] : [y.words, x.words];
    const both = shared(short, long);
    const sameKind = x.paragraph.kind === y.paragraph.kind;
    if (x.paragraph.kind === 'field' && sameKind && x.paragraph.label === y.paragraph.label)
        return 1;
    const least = facing && sameKind && long.length <= SHORT ? ALIKE_IN_PLACE : 0;
    // A paragraph that was split holds all of each of its parts.
    const part = both >= MIN_MOVED - 1 && both >= 0.9 * short.length ? ALIKE_IN_PLACE : 0;
    const overall = (2 * both) / Math.max(1, short.length + long.length);
    // Any two long paragraphs share a third of their words.
    return Math.max(least, part, long.length > 5 * SHORT && overall < 0.5 ? 0 : overall);
}

;// CONCATENATED MODULE: ./src/redline/alignment.ts



/** Lays two texts side by side, in the order of the later. What was removed stands where it used to be. */
function align(before, after) {
    const gists = [before.map(gistOf), after.map(gistOf)];
    const { kept, moved } = pairUp(...gists);
    const groups = [...kept, ...moved].map(([a, b], at) => ({
        sides: [[a], [b]],
        moved: at >= kept.length,
    }));
    const owners = [0, 1].map((side) => absorb(groups, gists, side));
    const [sideBefore, sideAfter] = [sides(before), sides(after)];
    return inOrder(before, after, owners).map(({ sides: [a, b], moved }) => {
        const [earlier, later] = [sideBefore(a), sideAfter(b)];
        return { before: earlier, after: later, moved, edits: (0,edits/* editsBetween */.yx)(earlier.words, later.words) };
    });
}
/** Adds to each group the neighbours on one side that were split from it or joined to it. Gives their owners. */
function absorb(groups, gists, side) {
    const other = side === 0 ? 1 : 0;
    const owners = new Map(groups.flatMap((group) => group.sides[side].map((at) => [at, group])));
    for (const group of groups) {
        const own = group.sides[side];
        const wordsOf = (which) => group.sides[which].flatMap((at) => gists[which][at]?.words ?? []);
        let surplus;
        for (const step of [1, -1]) {
            for (let at = (own.at(step > 0 ? -1 : 0) ?? 0) + step; !owners.has(at); at += step) {
                const words = gists[side][at]?.words ?? [];
                surplus ??= (0,collections/* without */.FF)(wordsOf(other), wordsOf(side));
                if (words.length === 0 || shared(words, surplus) < 0.8 * words.length)
                    break;
                surplus = (0,collections/* without */.FF)(surplus, words);
                owners.set(at, group);
                own.splice(step > 0 ? own.length : 0, 0, at);
            }
        }
    }
    return owners;
}
function inOrder(before, after, [earlier, later]) {
    // A removed paragraph follows the one before it, wherever that went. A removed section stays in its place.
    const paragraphs = new Map();
    const sections = new Map();
    let [anchor, unmoved, into] = [
        undefined,
        undefined,
        paragraphs,
    ];
    for (const [at, { kind }] of before.entries()) {
        const owner = earlier?.get(at);
        if (owner)
            [anchor, unmoved, into] = [owner, owner.moved ? unmoved : owner, paragraphs];
        else {
            if (kind === 'heading')
                [anchor, into] = [unmoved, sections];
            const waiting = into.get(anchor) ?? [];
            into.set(anchor, waiting);
            waiting.push({ sides: [[at], []], moved: false });
        }
    }
    const order = [paragraphs.get(undefined) ?? []];
    let waiting = sections.get(undefined) ?? [];
    for (const [at, { kind }] of after.entries()) {
        const owner = later?.get(at);
        if (owner && owner.sides[1][0] !== at)
            continue;
        if (owner || kind === 'heading')
            order.push(waiting.splice(0));
        order.push(owner ? [owner, ...(paragraphs.get(owner) ?? [])] : [{ sides: [[], [at]], moved: false }]);
        if (owner)
            waiting = sections.get(owner) ?? [];
    }
    return [...order, waiting].flat();
}
function sides(all) {
    let place = {};
    let lead;
    const places = all.map((paragraph) => {
        if (paragraph.kind === 'heading')
            place = { heading: paragraph, earlierHeading: place.heading };
        if (paragraph.kind === 'item')
            return { ...place, lead };
        lead = paragraph.words.at(-1)?.key === ':' ? paragraph : undefined;
        return place;
    });
    return (indexes) => {
        const paragraphs = indexes.flatMap((at) => all[at] ?? []);
        return { paragraphs, words: (0,collections/* flatMapped */.Zo)(paragraphs, ({ words }) => words), ...places[indexes[0] ?? -1] };
    };
}

// EXTERNAL MODULE: ./src/redline/redline.ts
var redline = __webpack_require__(29160);
;// CONCATENATED MODULE: ./src/history/comparison.ts






/** Compares two versions, if the words of both can be read. The redline is drawn only when it is asked for. */
async function compareVersions(before, after, editions) {
    const [{ prose: earlier }, { prose: later }] = [await before.says(), await after.says()];
    if (!earlier || !later)
        return undefined;
    const steps = align(earlier.paragraphs, later.paragraphs);
    return { assessment: (0,assess/* assess */.n)(steps, earlier, later, editions), redline: () => (0,redline/* toRedline */.F)(steps) };
}
/** The least that an edition with these changes must be. What cannot be read cannot be shown to be a correction. */
function stepFor(assessment) {
    if (assessment?.rewritten)
        return 'edition';
    return assessment?.shifts.length === 0 ? 'correction' : 'update';
}
/** The first words that differ between two texts. */
function firstChange(before, after) {
    const [earlier, later] = [(0,wording/* wordingOf */.O)(before.paragraphs), (0,wording/* wordingOf */.O)(after.paragraphs)];
    const [edit] = (0,edits/* editsBetween */.yx)(earlier, later);
    if (!edit)
        return undefined;
    const [gone, come] = [(0,edits/* wordsIn */.Hn)(earlier, edit.removed), (0,edits/* wordsIn */.Hn)(later, edit.added)];
    const [previous, next] = [later[edit.added.start - 1], later[edit.added.end]];
    const first = come[0] ?? previous ?? next;
    const last = come.findLast((word) => first && word.end > first.start && word.role !== 'target') ?? first;
    const region = first && last && after.locate({ start: first.start, end: last.end });
    const changed = (0,model/* visible */.RK)([...gone, ...come]);
    if (changed.length === 0)
        return { kind: 'link', removed: (0,model/* textOf */.b6)(gone), added: (0,model/* textOf */.b6)(come), region };
    // A number, a sign or a single new word says little without the words beside it.
    const slight = changed.length === 1 || !changed.some(({ text }) => /\p{L}/u.test(text));
    const opens = (word) => after.paragraphs.some(({ words }) => words[0] === word);
    const trail = slight && next && (0,model/* isWord */.Jg)(next) && !opens(next) ? [next] : [];
    const counted = trail.length > 0 && gone.length > 0 && come.length > 0 && changed.every(model/* isWord */.Jg);
    const lead = slight && previous && (0,model/* isWord */.Jg)(previous) && !counted && !opens(come[0]) ? [previous] : [];
    const quoted = (words) => (0,model/* textOf */.b6)([...lead, ...(0,model/* visible */.RK)(words), ...trail]);
    return { kind: 'wording', removed: quoted(gone), added: quoted(come), region };
}


/***/ }),

/***/ 35539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bp: () => (/* binding */ variantOf),
/* harmony export */   UO: () => (/* binding */ fileCopies),
/* harmony export */   Uc: () => (/* binding */ isRedline),
/* harmony export */   kf: () => (/* binding */ filingsOf),
/* harmony export */   oc: () => (/* binding */ byLegibility)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52122);
/* harmony import */ var _documents_configured_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27880);
/* harmony import */ var _documents_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9042);
/* harmony import */ var _edition_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98324);
/* harmony import */ var _readers_formats_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93000);
// Which files of another time are copies of a document, going by their paths alone.






const LESS_LEGIBLE = ['html', 'docx', 'pdf', 'data'];
/** Gives a function from a document's name to its copies among `paths`. */
function fileCopies(paths, config) {
    const entries = paths.flatMap((path) => filingsOf(path, config));
    const byName = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(entries, ({ name }) => (0,_documents_names_js__WEBPACK_IMPORTED_MODULE_2__/* .documentKey */ .XC)(name));
    const byLastPart = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(byName.keys(), (key) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(key));
    return (name) => {
        const key = (0,_documents_names_js__WEBPACK_IMPORTED_MODULE_2__/* .documentKey */ .XC)(name);
        // A document may have been moved to another folder since.
        const [moved = key, rival] = byLastPart.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(key)) ?? [];
        return (byName.get(key) ?? (rival ? undefined : byName.get(moved)) ?? []).map(({ copy }) => copy);
    };
}
/** The documents that a path could belong to, and which copy it would be. */
function filingsOf(path, config) {
    const filed = (name, format, text, short = false) => {
        const reading = text === undefined ? undefined : (0,_edition_read_js__WEBPACK_IMPORTED_MODULE_3__/* .read */ .L)(text, { short });
        if (reading && !reading.valid)
            return [];
        return [{ name, copy: { path, format, working: !reading, edition: reading?.edition } }];
    };
    const configured = (0,_documents_configured_js__WEBPACK_IMPORTED_MODULE_1__/* .configuredAs */ .R)(path, config.documents);
    if (configured) {
        return filed(configured.name, configured.member.format, configured.member.named?.text, true);
    }
    if ((0,_readers_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .fileType */ .$A)(path).kind === 'other')
        return [];
    const named = (0,_documents_names_js__WEBPACK_IMPORTED_MODULE_2__/* .editionInPath */ .dy)(path);
    if (!named) {
        const { document, format } = (0,_documents_names_js__WEBPACK_IMPORTED_MODULE_2__/* .workingName */ .T_)(path);
        return filed(document, format);
    }
    const { document, alternative, format, after, text } = named;
    return alternative === undefined
        ? filed(document, format, text)
        : [...filed(document, format, text), ...filed(alternative, format.slice(after.length), text)];
}
/** A copy's format without its type of file: the same for `.de.md` and `.de.pdf`, and other for `.md`. */
function variantOf({ path, format }) {
    const { name, ext } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path);
    const template = (0,_readers_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .fileType */ .$A)(`x${ext}`).kind === 'other' ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(name) : '';
    return format.replace(template + ext, '').replace(/^(?:_?index|readme)/i, '');
}
/** Whether a copy is named as one that shows changes, and not the text itself. */
function isRedline({ format }) {
    return /(?<![a-z])(?:(?:red|black)-?line[ds]?|compar(?:ed?|ison)|tracked|changes|diff)(?![a-z])/i.test(format);
}
/** Orders copies by how well their words can be read: a source before the page that is made of it. */
function byLegibility(a, b) {
    const rank = ({ path }) => {
        const { kind, syntax, typed } = (0,_readers_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .fileType */ .$A)(path);
        if (!syntax && !typed)
            return LESS_LEGIBLE.length;
        return LESS_LEGIBLE.indexOf(kind === 'data' ? kind : (syntax ?? ''));
    };
    return rank(a) - rank(b);
}


/***/ }),

/***/ 10381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ textOfEdition)
/* harmony export */ });
/* harmony import */ var _documents_standing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82992);
/* harmony import */ var _edition_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60710);
/* harmony import */ var _filing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35539);
/* harmony import */ var _shelf_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28272);




/**
 * The text of an edition, in the same format as a copy or, failing that, in the same language.
 * `tagFirst` trusts the edition's tag over the files, which may have been changed since.
 */
async function textOfEdition(document, edition, like, shelf, { tagFirst, exact }) {
    const tag = (0,_documents_standing_js__WEBPACK_IMPORTED_MODULE_0__/* .tagOf */ .cO)(document, edition);
    const sameFormat = ({ format }) => format === like.format;
    const sameLanguage = (copy) => !sameFormat(copy) && (0,_filing_js__WEBPACK_IMPORTED_MODULE_2__/* .variantOf */ .Bp)(copy) === (0,_filing_js__WEBPACK_IMPORTED_MODULE_2__/* .variantOf */ .Bp)(like);
    for (const fits of exact ? [sameFormat] : [sameFormat, sameLanguage]) {
        const among = (copies) => copies
            .filter((copy) => (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .same */ .YY)(copy.edition, edition) && fits(copy))
            .sort((a, b) => (0,_filing_js__WEBPACK_IMPORTED_MODULE_2__/* .byLegibility */ .oc)(a, b) ||
            Number(isDotted(a) !== isDotted(like)) - Number(isDotted(b) !== isDotted(like)))[0];
        const [former, sibling] = [among(document.former), among(document.copies)];
        const inFiles = async () => (former && (await shelf.atBase(former))) ?? (sibling && shelf.now(sibling));
        const inTag = async () => tag && (0,_shelf_js__WEBPACK_IMPORTED_MODULE_3__/* .taggedText */ .M)(shelf, tag, document, sibling ?? like, fits);
        const found = tagFirst ? ((await inTag()) ?? (await inFiles())) : ((await inFiles()) ?? (await inTag()));
        if (found)
            return found;
    }
    return undefined;
}
/** Where an edition has a copy in each notation, those of one notation are the most alike. */
function isDotted({ path }) {
    return /\d\.\d/.test(path);
}


/***/ }),

/***/ 66662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ findRewording),
/* harmony export */   s: () => (/* binding */ publishedText)
/* harmony export */ });
/* harmony import */ var _documents_standing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82992);
/* harmony import */ var _edition_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60710);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55051);
/* harmony import */ var _shelf_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28272);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98483);





/** Compares a copy with what was published as its edition. */
async function findRewording(document, copy, inquiry) {
    const published = await publishedText(document, copy, inquiry);
    return published ? [await describe(document, copy, published)] : [];
}
/** What was published as a copy's edition, if that is another text than the copy now has. */
async function publishedText(document, copy, inquiry) {
    const { repository, shelf, changedOnly } = inquiry;
    const { edition, path } = copy;
    const change = repository.change?.files;
    if (!edition || (changedOnly && !change?.has(path)))
        return undefined;
    const held = document.former.filter((each) => (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .same */ .YY)(each.edition, edition) && (0,_documents_standing_js__WEBPACK_IMPORTED_MODULE_0__/* .isPublished */ .HF)(document, edition));
    // A new file may be a copy renamed, or the working file put in the archive.
    const added = change?.get(path) === 'added';
    const forebear = (each) => each.format === copy.format && (each.working || change?.get(each.path) === 'deleted');
    const former = added ? held.find(forebear) : held.find((each) => each.path === path);
    const tag = witness(document, copy, edition, inquiry);
    if (!former && tag === undefined)
        return undefined;
    const [now, before] = await Promise.all([shelf.now(copy), former && shelf.atBase(former)]);
    if (!now)
        return undefined;
    // What had drifted from its tag before this change is not this change's doing.
    if (before && changedOnly && (await (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameText */ .cZ)(before, now)))
        return undefined;
    const tagged = tag === undefined ? undefined : await atTag(document, copy, { name: tag, edition }, now, inquiry);
    const published = tagged ?? before;
    const unknown = published && 'unread' in published.file && 'unread' in now.file && !change?.has(path);
    return !published || unknown || (await (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameText */ .cZ)(published, now))
        ? undefined
        : { edition, published, now };
}
async function atTag(document, copy, tag, now, { shelf, repository }) {
    const inPlace = await shelf.atTag(tag.name, copy);
    if (inPlace && (await (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameText */ .cZ)(inPlace, now)))
        return inPlace;
    const like = (working) => (0,_shelf_js__WEBPACK_IMPORTED_MODULE_3__/* .taggedText */ .M)(shelf, tag, document, copy, (each) => each.format === copy.format && each.working === working);
    const found = await like(copy.working);
    if (found || copy.working || repository.change?.files.get(copy.path) !== 'added')
        return found;
    // A working file that declared nothing may have been a template, which the build filled in.
    const source = await like(true);
    return (await source?.says())?.edition && source;
}
/** The tag that shows what was published: the edition's own or, for a file that was merged, the next after it. */
function witness(document, copy, edition, { release }) {
    const tags = document.tags.filter(({ name }) => name !== release?.tag);
    const own = (0,_documents_standing_js__WEBPACK_IMPORTED_MODULE_0__/* .tagOf */ .cO)({ ...document, tags }, edition);
    if (own || copy.working || !(0,_documents_standing_js__WEBPACK_IMPORTED_MODULE_0__/* .isPublished */ .HF)(document, edition))
        return own?.name;
    return tags.find((tag) => (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(tag.edition, edition) > 0 && !tag.edition.draft)?.name;
}
async function describe(document, copy, { edition, published, now }) {
    const [was, is] = [await published.says(), await now.says()];
    const first = was.prose && is.prose && (0,_comparison_js__WEBPACK_IMPORTED_MODULE_2__/* .firstChange */ .xc)(was.prose, is.prose);
    const legible = [was, is].every(({ prose, partial }) => prose && !partial);
    return {
        document,
        copy,
        edition,
        tag: published.tag,
        how: first || legible ? 'words' : 'bytes',
        first,
        step: (0,_comparison_js__WEBPACK_IMPORTED_MODULE_2__/* .stepFor */ .y5)((await (0,_comparison_js__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(published, now, [edition]))?.assessment),
        fingerprint: await (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .fingerprintOf */ .ax)(now, edition),
    };
}


/***/ }),

/***/ 28272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ taggedText),
/* harmony export */   n: () => (/* binding */ openShelf)
/* harmony export */ });
/* harmony import */ var _edition_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60710);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87346);
/* harmony import */ var _batching_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18446);
/* harmony import */ var _filing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35539);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98483);





function openShelf(repository, config) {
    const problems = { tags: new Map(), copies: new Map() };
    const [readNow, readBase] = [reader(repository), repository.change && reader(repository.change.before)];
    const existing = new Set(repository.tags);
    const snapshotOf = (0,_batching_js__WEBPACK_IMPORTED_MODULE_4__/* .batched */ .Q)((names) => repository.openTags(names));
    const opened = new Map();
    const withTag = async (name, use) => {
        if (!existing.has(name))
            return undefined;
        const opening = opened.get(name) ??
            snapshotOf(name).then((snapshot) => snapshot && { snapshot, read: reader(snapshot) });
        opened.set(name, opening);
        try {
            const tag = await opening;
            return tag && (await use(tag));
        }
        catch (error) {
            if (!(error instanceof _repository_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .HistoryError */ .tx))
                throw error;
            problems.tags.set(name, error.message);
            return undefined;
        }
    };
    return {
        problems,
        async now({ path, working }) {
            const file = await readNow(path);
            // A file that cannot be opened has its own finding.
            return file && !failure(file) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .versionOf */ .E4)(file, working, config) : undefined;
        },
        async atBase({ path, working }) {
            const file = await readBase?.(path);
            problems.base ??= file && failure(file);
            return file && !failure(file) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .versionOf */ .E4)(file, working, config) : undefined;
        },
        atTag: (name, { path, working }) => withTag(name, async ({ read }) => {
            const file = await read(path);
            const reason = file && failure(file);
            if (reason)
                throw new _repository_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .HistoryError */ .tx(reason);
            return file && (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .versionOf */ .E4)(file, working, config, name);
        }),
        async copiesAt(name, document) {
            const index = await withTag(name, (tag) => (tag.copies ??= tag.snapshot.paths().then((paths) => (0,_filing_js__WEBPACK_IMPORTED_MODULE_2__/* .fileCopies */ .UO)(paths, config))));
            return index?.(document.name) ?? [];
        },
        pathsAt: (name) => withTag(name, ({ snapshot }) => snapshot.paths()),
        placeOf: (name) => withTag(name, ({ snapshot }) => snapshot.place()),
    };
}
/** The text that a tag gives to its edition, in the first of a document's copies there that `fits`. */
async function taggedText(shelf, { name, edition }, document, like, fits) {
    const holding = async (copy) => {
        if (!copy.working && !(0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .same */ .YY)(copy.edition, edition))
            return undefined;
        const version = await shelf.atTag(name, copy);
        // A working file that declares nothing takes the edition of its tag.
        const declared = copy.working ? (await version?.says())?.edition : undefined;
        return !declared || (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .same */ .YY)(declared, edition) ? version : undefined;
    };
    let found = fits(like) ? await holding(like) : undefined;
    for (const copy of found ? [] : (await shelf.copiesAt(name, document)).filter(fits)) {
        found ??= await holding(copy);
    }
    return found;
}
function failure(file) {
    return 'unread' in file && file.unread.cause === 'access' ? file.unread.reason : undefined;
}
function reader(tree) {
    return (0,_batching_js__WEBPACK_IMPORTED_MODULE_4__/* .batched */ .Q)(async (paths) => {
        const files = new Map();
        for await (const file of tree.read(paths))
            files.set(file.path, file);
        return files;
    });
}


/***/ }),

/***/ 98483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  vM: () => (/* binding */ asFingerprint),
  ax: () => (/* binding */ fingerprintOf),
  cZ: () => (/* binding */ isSameText),
  $g: () => (/* binding */ saidIn),
  E4: () => (/* binding */ versionOf),
  Ms: () => (/* binding */ whyUnread)
});

// EXTERNAL MODULE: ./src/digest.ts
var digest = __webpack_require__(12187);
// EXTERNAL MODULE: ./src/documents/configured.ts
var configured = __webpack_require__(27880);
// EXTERNAL MODULE: ./src/documents/copies.ts
var copies = __webpack_require__(99293);
// EXTERNAL MODULE: ./src/documents/names.ts
var names = __webpack_require__(9042);
// EXTERNAL MODULE: ./src/documents/scan.ts + 3 modules
var scan = __webpack_require__(44308);
// EXTERNAL MODULE: ./src/edition/write.ts
var write = __webpack_require__(61829);
// EXTERNAL MODULE: ./src/readers/content.ts
var readers_content = __webpack_require__(45305);
// EXTERNAL MODULE: ./src/readers/passage.ts
var readers_passage = __webpack_require__(71892);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/readers/data.ts
var data = __webpack_require__(5726);
;// CONCATENATED MODULE: ./src/prose/metadata.ts
// Which values of front matter and data belong to the text, and which only to the running of its site.


/** A site's front matter may hold anything, so only keys that are known to reach the readers count. */
const OPERATIVE = new RegExp(`^(?:(?:sub)?title|edition|version|terms?|defaults)$|(?:^| )(?:${[
    'effective|force|valid|expir[a-z]+|commencement|(?:start|end) date',
    'blanks?|signatures?|party|parties|law|jurisdiction|venue|forum|incorporates',
    'fees?|prices?|rates?|deadline|period|days',
].join('|')})(?: |$)`);
/** A data copy is all text, but for these. */
const HOUSEKEEPING = /^(?:schema|digest|hash|checksum|permalink|url|slug|layout|notes|published|created|generated(?: \w+)?|(?:last )?(?:updated|modified)(?: \w+)?)$/;
/** The fields that count, the title first and the rest by key, so that their order in the file does not. */
function operativeFields(fields, body) {
    const shown = new Set(body.match(data/* TEMPLATE_TAG */.Q)?.flatMap((tag) => tag.match(/[\w-]+/g) ?? []));
    const counts = ({ origin, trail: [top = ''], value }) => {
        if (origin === 'head' || value.text === '')
            return false;
        return origin === 'data' ? !HOUSEKEEPING.test(plain(top)) : OPERATIVE.test(plain(top)) || shown.has(top);
    };
    const rank = (top) => (top === 'title' ? '' : top);
    return [...(0,collections/* groupBy */.$z)(fields.filter(counts), ({ trail: [top = ''] }) => plain(top))]
        .sort(([a], [b]) => (0,collections/* compareText */.n6)(rank(a), rank(b)))
        .flatMap(([, group]) => inOrder(group));
}
function inOrder(group) {
    // YAML gives a list or a set of keys as a whole too, before its values.
    const whole = ({ key, value }) => key !== undefined && (group.length > 1 || /^(?:\[\s*\]|\{\s*\})$/.test(value.text));
    const values = group.filter((field) => !whole(field));
    const name = ({ trail }) => trail.join('\0');
    // Where keys repeat there is a list, whose order does count.
    const listed = new Set(values.map(name)).size < values.length;
    return listed ? values : values.sort((a, b) => (0,collections/* compareText */.n6)(name(a), name(b)));
}
/** `effectiveDate` and `effective_date` as "effective date". */
function plain(key) {
    return key
        .replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z\d]+/g, ' ')
        .trim()
        .toLowerCase();
}

// EXTERNAL MODULE: ./src/prose/model.ts
var model = __webpack_require__(72254);
// EXTERNAL MODULE: ./src/prose/words.ts
var prose_words = __webpack_require__(46814);
;// CONCATENATED MODULE: ./src/prose/navigation.ts

const WAY_BACK = /^(?:[\u2190\u2191\u00ab\u2039].*|\W*(?:home|top|next|previous|index|contents|back(?: to .*)?|(?:all|other|latest|current|previous|next) (?:edition|version)s?)\W*)$/is;
const CONTENTS = /^\W*(?:(?:table of )?contents|on this page)\W*$/i;
/** The blocks that are a text, in order. `page` is set for a web page, whose <main> part then is all of it. */
function withoutNavigation(blocks, page) {
    const main = page && blocks.some(({ zone }) => zone === 'main');
    let place = 'top';
    return blocks.filter((block) => {
        const { zone, passage, links, level } = block;
        if (zone === 'navigation' || (page && (main ? zone !== 'main' : zone === 'margin')))
            return false;
        if (CONTENTS.test(passage.text)) {
            place = 'contents';
            return false;
        }
        if (!isOnlyLinks(block)) {
            // A table of contents stands under the title, before the first sentence.
            const opening = place !== 'text' && !/[.:]\s*$/.test(passage.text.slice(-5));
            if (zone !== 'header' || level)
                place = opening ? 'contents' : 'text';
            return true;
        }
        const leadsAway = (link) => (place !== 'text' && (0,prose_words/* isInternal */.iu)(link)) ||
            WAY_BACK.test(passage.text.slice(link.start, link.end).trim() || 'top');
        return !(zone === 'header' || (place === 'top' && links.length > 1) || links.every(leadsAway));
    });
}
function isOnlyLinks({ passage: { text }, links, level, images, cell }) {
    if (links.length === 0 || level !== undefined || images || cell)
        return false;
    const between = links.map((link, at) => text.slice(links[at - 1]?.end ?? 0, link.start)).join('');
    return (!/\p{L}/u.test(between) && !/[\p{L}\p{N}]/u.test(text.slice(links.at(-1)?.end)) && !/\p{Sc}/u.test(text));
}

;// CONCATENATED MODULE: ./src/prose/roles.ts
// The words that say which edition a text is and where one is in it, and not what it provides.


const MAX_LINE = 200;
const EDITION_LABEL = /^(?:edition|version|revision)$/i;
const DATE = String.raw `(?:\p{L}{3,9}\.? \d{1,2}(?:st|nd|rd|th)?,? |(?:\d{1,2}\.? )?\p{L}{3,9},? )\d{4}|\d{1,4}[-/.]\d\d?[-/.]\d{1,4}`;
const DATELINE = new RegExp(String.raw `^\W*(?:(?:last )?(?:updated|modified|revised|reviewed|corrected)|published|released|dated?)(?: on)?\W{1,3}(?:${DATE})\W*$|^(?:copyright )?(?:\u00a9|\(c\)|copyright) \d{4}[^.]{0,60}\.?(?: all rights reserved\.?)?$`, 'iu');
const BARE_DATE = new RegExp(`^(?:${DATE})$`, 'u');
const WHERE_KEPT = /^(?:permalink|archives?)$/i;
const NUMBERED = /^(?:\d{1,3}(?:\.\d{1,3})*|[a-z]|[ivxl]{2,6})$/i;
/** Marks the lines of a block that belong to its masthead. Spans are in `text`; `declares` tests a line's. */
function markMasthead(words, text, opening, declares) {
    if (text.length > 10 * MAX_LINE)
        return;
    for (const { 0: line, index: start } of text.matchAll(/.+/g)) {
        const span = { start, end: start + line.length };
        const dated = DATELINE.test(line.trim()) || (opening && BARE_DATE.test(line.trim()) && line === text);
        if (line.length > MAX_LINE || !(dated || declares(span)))
            continue;
        for (const word of words)
            if ((0,readers_passage/* overlaps */.$f)(word, span))
                word.role = 'masthead';
    }
}
/** Marks "Permalink:" or "Archives:" and the links after it. They can only be added once the text is published. */
function markPermalinks(words, links) {
    let within = false;
    for (const [index, word] of words.entries()) {
        const label = words[index + 1]?.key === ':' && WHERE_KEPT.test(word.key);
        within =
            label ||
                (within &&
                    (!(0,model/* isWord */.Jg)(word) || /^(?:https?:|www\.)/.test(word.key) || links.some((link) => (0,readers_passage/* overlaps */.$f)(link, word))));
        if (within)
            word.role = 'declaration';
    }
}
/** Marks the words in `declared`, with the label and the signs around them: ", (Version 1.0.0)". */
function markDeclarations(words, declared) {
    const permalinks = words.some(({ role }) => role === 'declaration');
    for (const [index, word] of words.entries()) {
        if (word.role === 'target' && words[index - 1]?.role === 'declaration' && permalinks) {
            word.role = 'declaration';
        }
        if (!declared.some((span) => (0,readers_passage/* overlaps */.$f)(span, word)))
            continue;
        const goesWith = (other, before) => other !== undefined &&
            other.role !== 'target' &&
            (!(0,model/* isWord */.Jg)(other) || (before && EDITION_LABEL.test(other.text)));
        word.role = 'declaration';
        for (const step of [-1, 1]) {
            for (let at = index + step, other = words[at]; goesWith(other, step < 0); other = words[(at += step)]) {
                other.role = 'declaration';
            }
        }
    }
}
/** Marks the number that a paragraph begins with: "4.", "4.2", "(a)", "b)". */
function markLabel(words, heading) {
    const length = labelLength(words, heading);
    if (length < words.length)
        for (const word of words.slice(0, length))
            word.role ??= 'label';
}
function labelLength([first, second, third], heading) {
    if (!first || !second)
        return 0;
    if (first.key === '(')
        return NUMBERED.test(second.key) && third?.key === ')' ? 3 : 0;
    if (!NUMBERED.test(first.key))
        return 0;
    if (/^[.)]$/.test(second.key))
        return third?.spaced || /^\d/.test(first.key) ? 2 : 0;
    // In "1.5 GB" and "30 days" the number is a quantity.
    const tiered = first.key.includes('.') && /^\W*(?:\p{Lu}\p{Ll}|\p{Lu}{4}|A\b)/u.test((0,model/* textOf */.b6)([second, third ?? second]));
    return Number(tiered || (heading && /^\d/.test(first.key) && !/^(?:-|\p{Ll})/u.test(second.key)));
}

;// CONCATENATED MODULE: ./src/prose/prose.ts







const ITEM = /^(?:[-*\u2022]|\(?(?:\d{1,3}|[a-z]|[ivx]{2,5})[.)]|\d{1,3}(?:\.\d{1,3})+\.?)\s/i;
const MAX_HEADING = 10;
const OPENING = 3;
/** Reduces a file to what it says. `own` is the code of its edition. */
function toProse(content, source, syntax, declared, own) {
    const body = withoutNavigation((0,readers_content/* inOrder */.a)([...content.blocks, ...content.listings]), syntax === 'html');
    const fields = content.broken ? [] : operativeFields(content.fields, source);
    const paragraphs = fields.flatMap((field) => fromField(field, declared));
    const bodyStart = paragraphs.length;
    let last;
    for (const [index, block] of body.entries()) {
        const parts = fromBlock(block, declared, index < OPENING ? { own } : undefined);
        const { cell } = block;
        const first = parts[0]?.words[0];
        if (!cell || !first) {
            for (const part of parts)
                paragraphs.push(part);
            if (first)
                last = undefined;
            continue;
        }
        // A row is one paragraph. An empty cell counts, or a tick could change columns unseen.
        const continued = last?.row === cell.row ? last : undefined;
        if (!continued)
            paragraphs.push({ kind: 'row', depth: 0, words: [] });
        const row = paragraphs.at(-1)?.words ?? [];
        const sign = (text, key) => ({
            ...first,
            text,
            key,
            spaced: true,
            role: undefined,
        });
        if (continued && continued.column < cell.column)
            row.push(sign('|', ''));
        for (let column = (continued?.column ?? -1) + 1; column < cell.column; column++) {
            row.push(sign(model/* EMPTY_CELL */.bQ, model/* EMPTY_CELL */.bQ), sign('|', ''));
        }
        first.spaced = true;
        for (const word of parts.flatMap(({ words }) => words))
            row.push(word);
        last = cell;
    }
    for (const { words } of paragraphs)
        if (words[0])
            words[0].spaced = true;
    return { paragraphs, bodyStart, locate: (0,readers_passage/* locator */.fl)(source) };
}
function fromField({ key, trail, value }, declared) {
    const block = { passage: value, links: [], marks: [] };
    const words = (0,prose_words/* placeWords */.fp)((0,prose_words/* wordsOf */.Z9)(block), block);
    if (key === 'edition' || key === 'version') {
        // With no declaration it is a placeholder. What follows a declaration is most often a date.
        if (!declared.some((span) => words.some((word) => (0,readers_passage/* overlaps */.$f)(word, span))))
            return [];
        for (const word of words)
            word.role = 'masthead';
    }
    markDeclarations(words, declared);
    if (words.every(({ role }) => role === 'declaration'))
        return [];
    return [
        key === 'title'
            ? { kind: 'heading', depth: 0, words }
            : { kind: 'field', depth: 0, label: [...new Set(trail)].join(' / '), words },
    ];
}
function fromBlock(block, declared, opening) {
    const { passage, level, label, cell, depth = 0 } = block;
    const all = (0,prose_words/* wordsOf */.Z9)(block);
    const lines = declared.filter(({ line }) => line);
    // Wrapping decides whether a line at the top reads as a declaration, so its own edition there always does.
    const named = all.filter(({ role, key }) => role === 'edition' && key === opening?.own);
    markMasthead(all, passage.text, opening !== undefined, (line) => lines.some((span) => (0,readers_passage/* overlaps */.$f)(span, (0,readers_passage/* sourceSpan */.eg)(passage, line))));
    const starts = new Set(level || cell || !passage.text.includes('\n') ? [] : typedItems(all, passage.text));
    markPermalinks(all, block.links);
    const placed = (0,prose_words/* placeWords */.fp)(all, block);
    markDeclarations(placed, [...declared, ...named]);
    return cutAt(placed, starts).map((words, index) => {
        if (cell)
            return { kind: 'row', depth, words };
        markLabel(words, level !== undefined);
        if (level !== undefined)
            return { kind: 'heading', depth: level, words };
        const own = index === 0 ? label : undefined;
        if (looksLikeHeading(words, own, depth))
            return { kind: 'heading', depth: 7, label: own, words };
        const item = own !== undefined || words[0]?.role === 'label' || words[0]?.key === '';
        return { kind: item ? 'item' : 'text', depth, label: own, words };
    });
}
function cutAt(words, starts) {
    if (starts.size === 0)
        return words.length > 0 ? [words] : [];
    const parts = [];
    for (const word of words) {
        if (parts.length === 0 || starts.has(word))
            parts.push([]);
        parts.at(-1)?.push(word);
    }
    return parts;
}
/** The first words of the items that are typed line by line, in a list that no markup knows of. */
function typedItems(words, text) {
    return words.filter(({ start }, index) => {
        const previous = words[index - 1];
        if (!previous || !text.slice(previous.end, start).includes('\n'))
            return false;
        const { role } = previous;
        if ((role === 'masthead') !== (words[index]?.role === 'masthead'))
            return true;
        // A line that was merely wrapped may begin with a number too, but seldom after a stop.
        const bullet = /^[-*\u2022]/.test(text.charAt(start));
        return ITEM.test(text.slice(start, start + 24)) && (bullet || /^(?:[.:;,]|and|or)$/.test(previous.key));
    });
}
/** Contracts often number or embolden a line in place of a heading. */
function looksLikeHeading(words, label, depth) {
    if (words.length > MAX_HEADING || label === readers_content/* BULLET */.z || depth > 1)
        return false;
    const own = words.filter(({ role }) => role !== 'label');
    const [first, last] = [own[0], own.at(-1)];
    if (!first || !last || !(0,model/* isWord */.Jg)(last) || !/^\p{Lu}/u.test(first.text))
        return false;
    const titled = own.every(({ text }) => !/^\p{Ll}{5}|^\d/u.test(text));
    const numbered = label !== undefined || /^\d/.test(own.length < words.length ? (words[0]?.key ?? '') : '');
    return titled && (numbered || own.every(({ role, text }) => role === 'emphasis' || !/\p{Ll}/u.test(text)));
}

// EXTERNAL MODULE: ./src/prose/wording.ts
var wording = __webpack_require__(89835);
// EXTERNAL MODULE: ./src/readers/density.ts
var density = __webpack_require__(88312);
// EXTERNAL MODULE: ./src/readers/formats.ts
var formats = __webpack_require__(93000);
// EXTERNAL MODULE: ./src/readers/parse.ts + 1 modules
var parse = __webpack_require__(484);
;// CONCATENATED MODULE: ./src/history/version.ts












const LINES = ['edition line', 'permalink', 'header or footer'];
const LFS_POINTER = /^version https:\/\/git-lfs\.\S+\r?\noid sha256:([\da-f]{64})/;
function versionOf(file, working, config, tag) {
    let said;
    let parsing;
    const parsed = () => (parsing ??= version_parse(file));
    const say = (result) => 'cause' in result ? {} : saidIn(result, { path: file.path, working }, config);
    return { file, tag, parsed, says: () => (said ??= parsed().then(say)) };
}
/** Whether two versions have the same words or, where those cannot all be read, the same bytes. */
async function isSameText(a, b) {
    if ('bytes' in a.file && 'bytes' in b.file && Buffer.compare(a.file.bytes, b.file.bytes) === 0)
        return true;
    const [x, y] = [await a.says(), await b.says()];
    if (!x.prose || !y.prose || x.partial || y.partial) {
        return 'bytes' in a.file && 'bytes' in b.file && digestOf(a.file) === digestOf(b.file);
    }
    // Mending front matter brings its values to light, and changes none of them.
    const bodyOnly = x.broken === true || y.broken === true;
    return keysOf(x.prose, bodyOnly) === keysOf(y.prose, bodyOnly);
}
/** For a version that says no words. */
async function whyUnread(version) {
    const { excess } = await version.says();
    return `the words of ${version.file.path} cannot be read${excess ? ` (${excess})` : ''}`;
}
/** Names a text as one edition, or its deletion, whatever its layout, in eight hexadecimal digits. */
async function fingerprintOf(version, edition, deleted = false) {
    const { prose, partial } = await version.says();
    const hash = (0,digest/* sha256 */.s)([(0,write/* stringify */.As)(edition), deleted, prose && !partial ? keysOf(prose, false) : digestOf(version.file)].join('\0'));
    return asFingerprint(hash);
}
/** YAML would take one that is all digits, or looks like 12e34567, for a number. */
function asFingerprint(hash) {
    return (/[a-f][\da-f]{7}/.exec(hash)?.[0] ?? `a${hash}`).slice(0, 8);
}
function keysOf({ paragraphs, bodyStart }, bodyOnly) {
    return (0,wording/* wordingOf */.O)(bodyOnly ? paragraphs.slice(bodyStart) : paragraphs)
        .map(({ key }) => key)
        .join('\0');
}
/** Git holds a pointer for a file in LFS, and may change the line ends of any text on checkout. */
function digestOf(file) {
    if ('unread' in file)
        return file.unread.reason;
    const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
    const pointer = LFS_POINTER.exec(bytes.toString('latin1', 0, 200))?.[1];
    const text = !bytes.includes(0) && bytes.toString('latin1', 0, 4) !== '%PDF';
    return (pointer ?? (0,digest/* sha256 */.s)(text ? Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1') : bytes));
}
async function version_parse(file) {
    const { syntax, typed } = (0,formats/* fileType */.$A)(file.path);
    return (syntax ?? typed)
        ? (0,parse/* parseFile */.C)(file)
        : { cause: 'illegible', reason: 'editionlint has no reader for its format' };
}
/** What a parsed file says. */
function saidIn(parsed, { path, working }, config) {
    const { source, syntax, content } = parsed;
    if (content.broken && (0,formats/* fileType */.$A)(path).kind === 'data')
        return {};
    const { member, entry } = (0,configured/* configuredAs */.R)(path, config.documents) ?? {};
    const named = working ? undefined : (0,names/* editionInPath */.dy)(path);
    const copy = (0,copies/* toCopy */.p)(member ?? { path, format: '', named }, (0,scan/* scanContent */.nx)(path, parsed), entry);
    const excess = (0,density/* tooLongToCompare */.z$)(content, source.length);
    if (excess)
        return { excess, edition: copy.edition };
    const declared = copy.declarations.flatMap(({ at, place }) => at.region ? [{ ...(0,readers_passage/* spanOfRegion */.aS)(source, at.region), line: LINES.includes(place) }] : []);
    const prose = toProse(content, source, syntax, declared, copy.edition && (0,write/* stringify */.As)(copy.edition));
    return {
        prose,
        edition: copy.edition,
        broken: content.broken !== undefined,
        partial: content.unread !== undefined,
    };
}


/***/ }),

/***/ 54013:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ assess),
  y: () => (/* binding */ settingOf)
});

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/edition/write.ts
var write = __webpack_require__(61829);
// EXTERNAL MODULE: ./src/prose/model.ts
var model = __webpack_require__(72254);
// EXTERNAL MODULE: ./src/redline/edits.ts
var redline_edits = __webpack_require__(30872);
// EXTERNAL MODULE: ./src/meaning/phrasing.ts
var phrasing = __webpack_require__(35825);
// EXTERNAL MODULE: ./src/meaning/vocabulary.ts
var vocabulary = __webpack_require__(34891);
;// CONCATENATED MODULE: ./src/meaning/excuses.ts





const MIN_MOVED = 3;
const MAX_HISTORY = 30;
/** The edits that add or remove words and still change nothing. `isOwn` knows the two editions by sight. */
function excusedEdits(steps, isOwn) {
    const excused = new Set();
    // A phrase may move within its sentence, and a sentence within its section.
    const waiting = new Map();
    let sentence = 0;
    for (const { before, after, edits } of steps) {
        let seen = 0;
        sentence++;
        for (const edit of edits) {
            sentence += (0,redline_edits/* wordsIn */.Hn)(before.words, { start: seen, end: edit.removed.start }).filter(model/* endsSentence */._J).length;
            seen = edit.removed.start;
            const [removed, added] = [(0,redline_edits/* wordsIn */.Hn)(before.words, edit.removed), (0,redline_edits/* wordsIn */.Hn)(after.words, edit.added)];
            const [gone, come] = [
                (0,collections/* without */.FF)((0,phrasing/* substance */.jr)(removed), (0,phrasing/* substance */.jr)(added)),
                (0,collections/* without */.FF)((0,phrasing/* substance */.jr)(added), (0,phrasing/* substance */.jr)(removed)),
            ];
            if (gone.length > 0 === come.length > 0)
                continue;
            const adds = come.length > 0;
            if (tellsItsHistory(adds ? added : removed, isOwn))
                excused.add(edit);
            if (gone.length + come.length < MIN_MOVED)
                continue;
            const whole = (adds ? added : removed).some(model/* endsSentence */._J) || before.words.length * after.words.length === 0;
            const place = whole ? (0,phrasing/* nameOf */.Vb)((adds ? after : before).heading) : sentence;
            const key = (direction) => [direction, place, ...gone, ...come].join(' ');
            const counterpart = waiting.get(key(!adds))?.pop();
            if (counterpart)
                excused.add(counterpart).add(edit);
            else
                waiting.set(key(adds), [edit]);
        }
    }
    return excused;
}
/** "This correction supersedes the First Edition" is one more way for a text to say which edition it is. */
function tellsItsHistory(words, isOwn) {
    return (words.length <= MAX_HISTORY &&
        words.some(isOwn) &&
        /\b(?:correct|supersed|replac|fix)\w*|^this is\b/i.test((0,model/* textOf */.b6)(words)) &&
        !words.some(({ key }) => vocabulary/* MODALS */.lx.has(key) || vocabulary/* UNITS */.QN.has(key)) &&
        !words.slice(0, -1).some(model/* endsSentence */._J));
}

// EXTERNAL MODULE: ./src/meaning/language.ts
var language = __webpack_require__(27249);
;// CONCATENATED MODULE: ./src/meaning/paragraphs.ts
// The shifts that are a whole paragraph: one that is added, removed or moved.

const KINDS = { item: 'item', text: 'sentence' };
/** Gives a judge of the steps that have only one side, to be asked in order. It tells a whole section once. */
function judgeOfWholes() {
    const headings = new Map();
    return ({ before, after }) => {
        const adds = before.words.length === 0;
        const { paragraphs: [paragraph], heading, } = adds ? after : before;
        // A heading with nothing new under it only arranges the text.
        if (paragraph?.kind === 'heading')
            headings.set(paragraph, 'untold');
        if (!paragraph || paragraph.kind === 'heading' || (0,phrasing/* substance */.jr)(paragraph.words).length === 0)
            return [];
        if (headings.get(heading) === 'told')
            return [];
        const section = headings.has(heading) ? heading : undefined;
        if (section)
            headings.set(section, 'told');
        const kind = section ? 'section' : (KINDS[paragraph.kind] ?? 'wording');
        const text = section
            ? (0,phrasing/* nameOf */.Vb)(section)
            : `${paragraph.kind === 'field' ? `${paragraph.label ?? ''}: ` : ''}${(0,phrasing/* shown */.SP)(paragraph.words)}`;
        return [
            adds
                ? { kind, removed: '', added: text, at: (section ?? paragraph).words }
                : { kind, removed: text, added: '', at: [] },
        ];
    };
}
/** Gives a judge of paired steps: an item means one thing under "You may:" and another under "You may not:". */
function judgeOfMoves(steps) {
    const paired = steps.filter(({ before, after }) => before.paragraphs[0]?.kind === after.paragraphs[0]?.kind);
    const stepOf = new Map(paired.flatMap((step) => [...step.before.paragraphs, ...step.after.paragraphs].map((each) => [each, step])));
    // What is new or gone has its own finding, and a heading that was only put in moves nothing.
    const differ = (a, b) => a !== undefined &&
        b !== undefined &&
        stepOf.has(a) &&
        stepOf.has(b) &&
        stepOf.get(a) !== stepOf.get(b) &&
        (0,phrasing/* nameOf */.Vb)(a) !== (0,phrasing/* nameOf */.Vb)(b);
    return ({ before, after }) => {
        const under = differ(before.heading, after.heading)
            ? after.heading
            : differ(before.lead, after.lead)
                ? after.lead
                : undefined;
        if (!under || (0,phrasing/* substance */.jr)(after.words).length === 0)
            return [];
        const text = (0,phrasing/* shown */.SP)(after.words);
        return [{ kind: 'move', removed: text, added: text, under: (0,phrasing/* nameOf */.Vb)(under), at: after.words }];
    };
}

// EXTERNAL MODULE: ./src/meaning/passages.ts + 3 modules
var passages = __webpack_require__(50300);
// EXTERNAL MODULE: ./src/meaning/terms.ts
var meaning_terms = __webpack_require__(87080);
;// CONCATENATED MODULE: ./src/meaning/assess.ts










/** Below this many new words, no text counts as rewritten. */
const MIN_REWRITE = 20;
/** Judges the steps from one text to another. `editions` are theirs, and may be named in them freely. */
function assess(steps, before, after, editions) {
    const setting = settingOf(before, after, editions);
    const excused = excusedEdits(steps, setting.isOwnEdition);
    const [ofWhole, ofMove] = [judgeOfWholes(), judgeOfMoves(steps)];
    const shifts = [];
    let place = after.paragraphs[0]?.words.slice(0, 1) ?? [];
    for (const step of steps) {
        const edits = step.edits.filter((edit) => !excused.has(edit));
        const paired = step.before.words.length > 0 && step.after.words.length > 0;
        const found = paired
            ? [...ofMove(step), ...(0,passages/* ofEdits */.d)(step, edits, setting)]
            : edits.flatMap(() => ofWhole(step));
        for (const { at, ...shift } of found) {
            // What was removed is shown at the end of what came before it.
            const words = (0,model/* visible */.RK)(at.length > 0 ? at : place);
            const [first, last] = [words[0], words.at(-1)];
            shifts.push({ ...shift, region: first && last && after.locate({ start: first.start, end: last.end }) });
        }
        if (step.after.words.length > 0)
            place = step.after.words.filter(model/* isWord */.Jg).slice(-1);
    }
    return { shifts, english: setting.english, rewritten: rewrittenShare(steps) };
}
function settingOf(before, after, editions) {
    const names = new Set(editions.flatMap((edition) => [(0,write/* stringify */.As)(edition), (0,write/* stringify */.As)(edition, 'dotted')]));
    const terms = (0,collections/* lazy */.RZ)(() => [(0,meaning_terms/* termsOf */.f)(before.paragraphs), (0,meaning_terms/* termsOf */.f)(after.paragraphs)]);
    return {
        english: (0,language/* isEnglish */.L)((0,collections/* flatMapped */.Zo)(after.paragraphs, ({ words }) => (0,phrasing/* substance */.jr)(words))),
        get terms() {
            return terms();
        },
        isOwnEdition: ({ key }) => names.has(key.replace(/^v(?=\d)/, '')),
    };
}
/** A text is rewritten if most of its old words are gone and most of its words are new. */
function rewrittenShare(steps) {
    const total = (words) => steps.reduce((sum, step) => sum + (0,phrasing/* substance */.jr)(words(step)).length, 0);
    const changed = (side, part) => total((step) => step.edits.flatMap((edit) => (0,redline_edits/* wordsIn */.Hn)(step[side].words, edit[part])));
    const come = changed('after', 'added');
    if (come < MIN_REWRITE)
        return undefined;
    const [gone, was, is] = [
        changed('before', 'removed'),
        total(({ before }) => before.words),
        total(({ after }) => after.words),
    ];
    return 2 * gone > was && 2 * come > is ? Math.floor((100 * come) / is) : undefined;
}


/***/ }),

/***/ 27249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ isEnglish)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52122);

const ENGLISH = /^(?:the|of|and|to|that|this|with|within|you|your|shall|must|may|not|are|by|any|or|be|from|it|for|if|can|have)$/;
const OTHER = new RegExp(`^(?:${[
    'der|die|das|und|ist|nicht|von|den|mit|sie|wir|sind|innerhalb',
    'le|la|les|des|du|et|est|vous|nous|dans|pas|sont|une',
    'el|los|las|del|que|por|para|con|una|de|en',
    'il|di|che|della|os|não|em|het|een|van|och|att|og|się|nie',
].join('|')})$`);
const TELLING = 40;
/** Whether words, in lower case, are English. A few words that show no language at all are taken to be. */
function isEnglish(words) {
    const uses = [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(words, String)];
    const share = (test) => uses.reduce((sum, [word, { length }]) => sum + (test.test(word) ? length : 0), 0) / words.length;
    const english = share(ENGLISH);
    if (share(OTHER) > english || share(/^(?!\p{sc=Latin})\p{L}/u) > 0.5)
        return false;
    return english > 0.03 || (words.length < TELLING && share(/(?![a-z])\p{L}/u) < 0.1) || words.length === 0;
}


/***/ }),

/***/ 50300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ ofEdits)
});

// EXTERNAL MODULE: ./src/prose/model.ts
var model = __webpack_require__(72254);
// EXTERNAL MODULE: ./src/redline/edits.ts
var redline_edits = __webpack_require__(30872);
// EXTERNAL MODULE: ./src/meaning/phrasing.ts
var phrasing = __webpack_require__(35825);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/edition/ordinals.ts
var ordinals = __webpack_require__(90914);
// EXTERNAL MODULE: ./src/meaning/vocabulary.ts
var vocabulary = __webpack_require__(34891);
;// CONCATENATED MODULE: ./src/meaning/quantities.ts


const MONTH_NAMES = [...new Set(vocabulary/* MONTHS */.KR.values())];
const SCALE = /^(?:hundred|thousand|[mb]illion)$/;
const JOINS = /^(?:[(),/-]|of|per|)$/;
const MAX_PARTS = 12;
const MAX_TITLE = 12;
/** Finds the quantities among words in lower case, but not the numbers of sections and items. */
function findQuantities(words, english) {
    const quantities = [];
    for (let start = 0; start < words.length;) {
        const skipped = referenceEnd(words, start);
        const parts = [];
        for (let at = start; skipped === start && parts.length < MAX_PARTS;) {
            const part = english ? partAt(words, at, parts.length > 0) : figureAt(words, at, false);
            if (part)
                parts.push(part);
            else if (parts.length === 0 || at > (parts.at(-1)?.end ?? 0) + 1 || !JOINS.test(words[at] ?? '.')) {
                break;
            }
            at = part?.end ?? at + 1;
        }
        const end = parts.at(-1)?.end;
        if (end !== undefined) {
            // "Thirty (30) days" says its number twice.
            const numbers = parts.flatMap((part) => part.numbers).filter((each, at, all) => each !== all[at - 1]);
            const units = [...new Set(parts.flatMap((part) => part.units))].sort();
            quantities.push({ start, end, value: [...numbers, ...units].join(' ') });
        }
        start = end ?? Math.max(skipped, start + 1);
    }
    return quantities;
}
/** Where a reference such as "Sections 4.2(a) and 5", or an item's "(3)", ends; `start` if none begins there. */
function referenceEnd(words, start) {
    const isPlace = (word = '') => /^(?:\d[\d.,]*[a-z]?|[a-z]|[ivxl]+)$/.test(word);
    const bracket = (at) => words[at] === '(' && isPlace(words[at + 1]) && (words[at + 1]?.length ?? 0) < 5 && words[at + 2] === ')'
        ? 3
        : 0;
    if (!vocabulary/* PLACES */.ls.test(words[start] ?? '')) {
        return start + (/^\d{3}/.test(words[start + 1] ?? '') ? 0 : bracket(start));
    }
    const plural = /s$|^\u00a7/.test(words[start] ?? '');
    let end = start;
    for (let at = start + 1; at <= Math.max(end, start + 1) + 2 && at < words.length;) {
        const [word = '', next = ''] = words.slice(at, at + 2);
        // In "Section 4 and 30 users" and "per page 10 cents" the last number counts something.
        const noun = at > end && end > start && !plural && /^\p{L}/u.test(next) && !vocabulary/* SMALL */.o5.has(next) && !vocabulary/* MODALS */.lx.has(next);
        const counts = (noun && !/^(?:survive|apply|govern)/.test(next)) || vocabulary/* UNITS */.QN.has(next) || vocabulary/* QUALIFIERS */.Gk.has(next);
        // In "Section 4, a notice" the letter is a word.
        const article = word === 'a' && end > start && words[at - 1] !== '.';
        const length = bracket(at) || Number(isPlace(word) && !counts && !article);
        if (length > 0)
            end = at += length;
        else if (/^(?:[,.\u00a7-]|and|or|to|through|und|et|y)$/.test(word))
            at++;
        else
            break;
    }
    // The title in "Section 4 (Fees and Taxes)" goes with its number.
    const title = end > start && words[end] === '(' ? words.slice(end, end + MAX_TITLE).indexOf(')') : -1;
    return words
        .slice(end, end + title + 1)
        .some((word) => /\d/.test(word) || vocabulary/* MODALS */.lx.has(word) || vocabulary/* NEGATIONS */.lP.has(word))
        ? end
        : end + title + 1;
}
function partAt(words, at, beside) {
    const [word = '', next = '', third] = words.slice(at, at + 3);
    if (word === 'per' && next === 'cent')
        return { end: at + 2, numbers: [], units: ['%'] };
    const meridian = /^[ap]$/.test(word) && next === '.' && third === 'm';
    if (beside && meridian)
        return { end: at + 3, numbers: [], units: [`${word}m`] };
    // "May" and "March" are verbs too, and "Jan" a name.
    const dated = beside ||
        /^\d/.test(next) ||
        (next === '.' && /^\d/.test(third ?? '')) ||
        /^(?:in|of|until|by|from|each)$/.test(words[at - 1] ?? '');
    const month = word.length > 3 && word !== 'march' ? vocabulary/* MONTHS */.KR.get(word) : dated && monthAt(words, at, beside);
    const qualifies = beside || vocabulary/* UNITS */.QN.has(next) || (/^[<>+\u2212]$/.test(word) && /^[\d\p{Sc}]/u.test(next));
    const unit = month || (vocabulary/* UNITS */.QN.get(word) ?? (qualifies ? vocabulary/* QUALIFIERS */.Gk.get(word) : undefined));
    if (unit) {
        return {
            end: at + 1 + (month && month !== word && next === '.' ? 1 : 0),
            numbers: [],
            units: [unit],
        };
    }
    return isoDateAt(words, at) ?? figureAt(words, at, true) ?? spelledAt(words, at);
}
/** After a number, as in "within 30 days may cancel", "may" is a month only if the date ends or goes on. */
function monthAt(words, at, beside) {
    const verb = words[at] === 'may' &&
        beside &&
        /^\p{L}/u.test(words[at + 1] ?? '') &&
        !/^\d{1,2}(?:st|nd|rd|th)?$/.test(words[at - 1] ?? '');
    return verb ? undefined : vocabulary/* MONTHS */.KR.get(words[at] ?? '');
}
function isoDateAt(words, at) {
    if (words[at + 1] !== '-')
        return undefined;
    const [, year = '', month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(words.slice(at, at + 5).join('')) ?? [];
    const name = MONTH_NAMES[Number(month) - 1];
    return name ? { end: at + 5, numbers: [String(Number(day)), year], units: [name] } : undefined;
}
function figureAt(words, at, english) {
    let [figure = '', end] = [words[at], at + 1];
    if (/^[\p{Sc}%]$/u.test(figure))
        return { end, numbers: [], units: [figure] };
    if (!/\p{N}/u.test(figure))
        return undefined;
    // Thousands may be set apart by a space.
    while (/^\d{1,3}(?:,\d{3})*$/.test(figure) && /^\d{3}(?:[.,]\d+)?$/.test(words[end] ?? '')) {
        figure += `,${words[end++] ?? ''}`;
    }
    const [, digits, suffix = ''] = /^(\d[\d.,]*)(?::00)?(?:st|nd|rd|th)?(\p{L}*)$/u.exec(figure) ?? [];
    if (digits === undefined)
        return { end, numbers: [figure], units: [] };
    const plain = english
        ? digits.replace(/,(?=\d{3}(?!\d))/g, '')
        : digits.replace(/[.,](?=\d{3}(?!\d))/g, '').replace(',', '.');
    const scale = english && SCALE.test(words[end] ?? '') ? Number((0,ordinals/* ordinalDigits */.yo)(words[end++] ?? '')) : 1;
    // A long number, such as that of an account, would lose its last digits.
    const value = /^\d{1,12}(?:\.\d{1,3})?$/.test(plain)
        ? String(Math.round(Number(plain) * scale * 1000) / 1000)
        : `${plain}*${scale}`;
    return { end, numbers: [value], units: suffix ? [vocabulary/* UNITS */.QN.get(suffix) ?? suffix] : [] };
}
function spelledAt(words, at) {
    if (!(0,ordinals/* isNumberWord */.Qz)(words[at] ?? ''))
        return undefined;
    let end = at + 1;
    for (; end < at + MAX_PARTS; end++) {
        const [last = '', word = '', next = ''] = words.slice(end - 1, end + 2);
        const joins = word === '-' || (word === 'and' && SCALE.test(last));
        if (!(0,ordinals/* isNumberWord */.Qz)(word) && !(joins && (0,ordinals/* isNumberWord */.Qz)(next)))
            break;
    }
    const value = Number((0,ordinals/* ordinalDigits */.yo)(words.slice(at, end).join(' ')));
    const half = /^and (?:a|one(?: -)?) half\b/.exec(words.slice(end, end + 4).join(' '))?.[0];
    return {
        end: end + (half?.split(' ').length ?? 0),
        numbers: [String(value + (half ? 0.5 : 0))],
        units: [],
    };
}

// EXTERNAL MODULE: ./src/meaning/spelling.ts
var spelling = __webpack_require__(61357);
// EXTERNAL MODULE: ./src/meaning/terms.ts
var terms = __webpack_require__(87080);
;// CONCATENATED MODULE: ./src/meaning/reading.ts
// Both sides of an edited paragraph, reduced to what could change its meaning.








/** An edit with more pairs of words than this is a rewrite, and is not searched for misspellings. */
const MAX_PAIRS = 2500;
/** Gives a function that reads the two sides of any of the edits. */
function readEdits(before, after, edits, setting) {
    const sides = [before, after].map((words) => words.map((word) => plainOf(word, setting)));
    const [earlier = [], later = []] = sides;
    for (const edit of edits) {
        for (const [a, b] of respellings(edit, [before, after], [earlier, later], setting)) {
            earlier[a] = later[b] = ((0,spelling/* isOperative */.yx)(earlier[a] ?? '') ? earlier[a] : later[b]) ?? '';
        }
    }
    const [was, is] = [reader(before, earlier, setting), reader(after, later, setting)];
    return ({ removed, added }) => [was(removed), is(added)];
}
function plainOf(word, { isOwnEdition }) {
    const template = word.key.startsWith('{{') && /edition|version/i.test(word.key);
    return (0,phrasing/* isSubstance */.rD)(word) && !template && !isOwnEdition(word) ? word.key.toLowerCase() : '';
}
function respellings({ removed, added }, words, [earlier, later], { terms }) {
    if ((removed.end - removed.start) * (added.end - added.start) > MAX_PAIRS)
        return [];
    const own = (plain, span, others) => (0,redline_edits/* wordsIn */.Hn)(plain, span)
        .map((word, index) => ({ word, at: span.start + index }))
        .filter(({ word }) => /\p{L}/u.test(word) && !others.includes(word));
    const candidates = own(later, added, (0,redline_edits/* wordsIn */.Hn)(earlier, removed));
    return own(earlier, removed, (0,redline_edits/* wordsIn */.Hn)(later, added)).flatMap((old) => {
        const index = candidates.findIndex(({ word, at }) => {
            // "Class A" and "Class B" are as near as "US" and "UK", and two terms that both texts use are both meant.
            const initials = [words[0][old.at], words[1][at]].every((each) => /^\p{Lu}{1,3}$/u.test(each?.text ?? ''));
            const established = terms[1].has((0,spelling/* stemOf */.Vc)(old.word)) && terms[0].has((0,spelling/* stemOf */.Vc)(word));
            return !initials && !established && (0,spelling/* isRespelling */.iF)(old.word, word);
        });
        return index < 0 ? [] : candidates.splice(index, 1).map(({ at }) => [old.at, at]);
    });
}
function reader(words, plain, setting) {
    const all = findQuantities(plain, setting.english);
    const rest = [...plain];
    for (const { start, end } of all)
        rest.fill('', start, end);
    const referring = plain.map(() => false);
    for (let at = 0; at < rest.length; at++) {
        const end = rest[at] ? referenceEnd(plain, at) : at;
        rest.fill('', at, end);
        referring.fill(true, at, end);
    }
    const isTerm = (stem) => setting.terms.some((terms) => terms.has(stem));
    return (span) => {
        const around = { start: Math.max(0, span.start - 1), end: span.end + 1 };
        const upTo = (offset) => (0,collections/* lastAtMost */.fk)(all, offset, ({ start }) => start);
        const parts = (0,redline_edits/* wordsIn */.Hn)(rest, around).flatMap((word, index) => /[\p{L}\p{N}&]/u.test(word) ? (0,vocabulary/* expand */.fT)(word).map((part) => ({ part, at: around.start + index })) : []);
        return {
            letters: lettersOf((0,redline_edits/* wordsIn */.Hn)(plain, around)),
            quantities: all
                .slice(Math.max(0, upTo(around.start)), upTo(span.end) + 1)
                .filter(({ end }) => end > around.start),
            words: parts.map(({ part }) => part),
            terms: parts.map(({ part, at }) => (0,terms/* termAt */.Q)(words, at, part, isTerm)),
            places: (0,redline_edits/* wordsIn */.Hn)(plain, span).filter((word, at) => /^\d/.test(word) && referring[span.start + at])
                .length,
            stops: (0,redline_edits/* wordsIn */.Hn)(words, span).filter((word) => (0,phrasing/* isSubstance */.rD)(word) && (0,model/* endsSentence */._J)(word)).length,
            commas: (0,redline_edits/* wordsIn */.Hn)(plain, span).filter((word) => word === ',' || word === ';').length,
        };
    };
}
/** "Non-exclusive" and "nonexclusive" have the same letters, but "1-5" is not "15". */
function lettersOf(plain) {
    return plain
        .filter((word) => !/^(?![%&])\p{P}*$/u.test(word))
        .join(' ')
        .replace(/(?<!\d) | (?!\d)/g, '');
}

;// CONCATENATED MODULE: ./src/meaning/verdict.ts



/** One word of substance may have been left out or mischosen by mistake. Two are a rewording. */
const MIN_REWORDING = 2;
/** Where small words cannot be told from others, it takes this many. */
const MIN_FOREIGN = 6;
/** How an edit changes the meaning, if it does. A heading may be reworded, since it only names its section. */
function verdictOn(a, b, english, heading) {
    if (a.letters === b.letters)
        return undefined;
    const [lost, gained] = [(0,collections/* without */.FF)(a.words, b.words), (0,collections/* without */.FF)(b.words, a.words)];
    const [gone, come] = [lost.filter(isWeighty), gained.filter(isWeighty)];
    const growth = (gained.length - lost.length) * Math.sign(b.stops - a.stops);
    if (growth >= 2 && gone.length + come.length > 0 && !heading)
        return 'sentence';
    if (differ(quantitiesOf(a, b), quantitiesOf(b, a)))
        return 'quantity';
    if (!english) {
        return Math.max(lost.length, gained.length) >= MIN_FOREIGN && !heading ? 'wording' : undefined;
    }
    const changes = (sense) => differ(sensesOf(a.words, sense), sensesOf(b.words, sense));
    if (changes((word) => vocabulary/* NEGATIONS */.lP.get(word)))
        return 'negation';
    if (changes((word) => (vocabulary/* MODALS */.lx.has(word) ? word : undefined)))
        return 'obligation';
    if (changesChoice(a, b))
        return 'choice';
    if (heading)
        return undefined;
    if (lost.slice(0, 20).some((old) => gained.slice(0, 20).some((word) => (0,vocabulary/* areOpposites */.PZ)(old, word)))) {
        return 'opposite';
    }
    if (changesTerm(a, b, gone, come))
        return 'term';
    // One word is enough where it joins a list or leaves it: "copy, [sell,] or lend".
    const marks = ({ commas, words }) => commas + words.filter((word) => vocabulary/* CONJUNCTIONS */.Ej.has(word)).length;
    const listed = (gone.length === 0 || come.length === 0) && (come.length - gone.length) * (marks(b) - marks(a)) > 0;
    const qualified = (gone.length === 0 || come.length === 0) &&
        [...gone, ...come].some((word) => vocabulary/* QUALIFYING */.YL.has(word) && a.words.includes(word) !== b.words.includes(word));
    const dropped = (b.places - a.places) * (marks(b) - marks(a)) > 0;
    return listed || qualified || dropped || Math.max(gone.length, come.length) >= MIN_REWORDING
        ? 'wording'
        : undefined;
}
function isWeighty(word) {
    return !vocabulary/* SMALL */.o5.has(word) && word !== '&';
}
function differ(a, b) {
    return a.join('\0') !== b.join('\0');
}
/** A word that was typed twice says its sense once. */
function sensesOf(words, sense) {
    return words.flatMap((word, at) => (word === words[at - 1] ? [] : (sense(word, at) ?? [])));
}
/** "One year" for "a year" and "any one" for "any" count nothing. */
function quantitiesOf({ quantities, letters }, other) {
    const values = quantities.map(({ value }) => value);
    const article = letters.includes('one') && !other.quantities.some(({ value }) => /\d/.test(value));
    return article ? values.map((value) => value.replace(/^1(?: |$)/, '')).filter(Boolean) : values;
}
/** An "and" that a list lacked is a missing word. It takes one on each side to change the choice. */
function changesChoice(a, b) {
    const [x = [], y = []] = [a, b].map(({ words }) => sensesOf(words, (word) => vocabulary/* CONJUNCTIONS */.Ej.get(word)));
    const kinds = (senses) => [...new Set(senses)].sort();
    return x.length > 0 && y.length > 0 && (x.length === y.length ? differ(x, y) : differ(kinds(x), kinds(y)));
}
function changesTerm(a, b, gone, come) {
    // A word that only gained or lost its capital is the same term.
    const known = new Set([...a.terms, ...b.terms]);
    const [x = [], y = []] = [a, b].map(({ words, terms }) => sensesOf(words, (word, at) => terms[at] ?? (known.has((0,spelling/* stemOf */.Vc)(word)) ? (0,spelling/* stemOf */.Vc)(word) : undefined)));
    if (!differ(x, y))
        return false;
    const [lost, gained] = [(0,collections/* without */.FF)(x, y), (0,collections/* without */.FF)(y, x)];
    // One term for another, or the same ones in another order.
    if (lost.length > 0 === gained.length > 0)
        return true;
    // A term for some other word, or "Confidential Information" for "Information".
    const [extra, others, shorter] = lost.length > 0 ? [lost, come, y] : [gained, gone, x];
    const named = (terms) => terms.some((term) => !vocabulary/* PARTIES */.FL.has(term));
    return others.length > 0 || (named(extra) && named(shorter));
}

;// CONCATENATED MODULE: ./src/meaning/passages.ts
// The shifts within a paragraph, each with the words to quote.





function ofEdits({ before, after }, edits, setting) {
    if (edits.length === 0)
        return [];
    const excerpts = readEdits(before.words, after.words, edits, setting);
    const heading = after.paragraphs.every(({ kind }) => kind === 'heading');
    return withNeighbours(edits).flatMap((edit) => {
        const [a, b] = excerpts(edit);
        const kind = verdictOn(a, b, setting.english, heading);
        if (!kind)
            return [];
        const beside = (0,redline_edits/* wordsIn */.Hn)(after.words, { start: edit.added.start - 1, end: Math.max(1, edit.added.start) });
        if (kind === 'sentence') {
            const words = b.stops > a.stops ? sentencesIn(after.words, edit.added) : sentencesIn(before.words, edit.removed);
            return [
                b.stops > a.stops
                    ? { kind, removed: '', added: (0,phrasing/* shown */.SP)(words), at: words }
                    : { kind, removed: (0,phrasing/* shown */.SP)(words), added: '', at: beside },
            ];
        }
        const { removed, added } = quotation(edit, kind, a, b, after.words);
        const own = (0,redline_edits/* wordsIn */.Hn)(after.words, edit.added);
        const texts = {
            removed: (0,phrasing/* shown */.SP)((0,redline_edits/* wordsIn */.Hn)(before.words, removed)),
            added: (0,phrasing/* shown */.SP)((0,redline_edits/* wordsIn */.Hn)(after.words, added)),
        };
        return [{ kind, ...texts, at: own.length > 0 ? own : beside }];
    });
}
/** The whole sentences in an edit, which may begin with the stop of the one before, or end in the next. */
function sentencesIn(words, { start, end }) {
    const stops = (0,redline_edits/* wordsIn */.Hn)(words, { start, end }).flatMap((word, at) => (0,model/* endsSentence */._J)(word) ? [start + at + 1] : []);
    if (start === 0 || (0,model/* endsSentence */._J)(words[start - 1]))
        return words.slice(start, stops.at(-1));
    const [first = start] = stops;
    return first < end ? words.slice(first, end + Number((0,model/* endsSentence */._J)(words[end]))) : words.slice(start, end);
}
/** Edits that are one word apart are judged together, so that "A pays B" can be seen to become "B pays A". */
function withNeighbours(edits) {
    const groups = [];
    for (const edit of edits) {
        const last = groups.at(-1);
        if (last && edit.removed.start - last.removed.end <= 1)
            groups[groups.length - 1] = (0,redline_edits/* joined */.oR)(last, edit);
        else
            groups.push(edit);
    }
    return groups;
}
/** An edit with as much around it as a reader needs: the whole of "30 days", or the words beside a new "not". */
function quotation(edit, kind, a, b, after) {
    const { removed, added } = edit;
    if (kind === 'wording')
        return edit;
    const reach = (span, { quantities }) => kind === 'quantity'
        ? [span.start - (quantities[0]?.start ?? span.start), (quantities.at(-1)?.end ?? span.end) - span.end]
        : [0, 0];
    const [x, y] = [reach(removed, a), reach(added, b)];
    const bare = removed.start === removed.end || added.start === added.end || kind === 'choice';
    const context = (word) => Number(bare && word !== undefined && ((0,model/* isWord */.Jg)(word) || word.key === '-'));
    const back = Math.max(x[0], y[0], context(after[added.start - 1]));
    const forth = Math.max(x[1], y[1], context(after[added.end]));
    const widened = ({ start, end }) => ({ start: start - back, end: end + forth });
    return { removed: widened(removed), added: widened(added) };
}


/***/ }),

/***/ 35825:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   jr: () => (/* binding */ substance),
/* harmony export */   rD: () => (/* binding */ isSubstance)
/* harmony export */ });
/* harmony import */ var _prose_model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72254);

/** Whether a word provides something, as a declaration, an address or the number of a section does not. */
function isSubstance({ role }) {
    return role === undefined || role === 'emphasis';
}
/** The words that provide something, in lower case. */
function substance(words) {
    return words.filter((word) => isSubstance(word) && (0,_prose_model_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .Jg)(word)).map(({ key }) => key.toLowerCase());
}
function shown(words) {
    return (0,_prose_model_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_prose_model_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(words));
}
function nameOf(heading) {
    return shown(heading?.words.filter(({ role }) => role !== 'label' && role !== 'declaration') ?? []);
}


/***/ }),

/***/ 61357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   iF: () => (/* binding */ isRespelling),
/* harmony export */   yx: () => (/* binding */ isOperative)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _edition_ordinals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90914);
/* harmony import */ var _edition_spelled_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1449);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34891);




/** A word without its plural or possessive ending. */
function stemOf(word) {
    return word.length > 3
        ? word
            .replace(/'s$/, '')
            .replace(/ies$/, 'y')
            .replace(/(?<!s)s$/, '')
        : word;
}
/** Whether the meaning of a sentence can turn on this word alone. */
function isOperative(word) {
    return ([_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .NEGATIONS */ .lP, _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .MODALS */ .lx, _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .CONJUNCTIONS */ .Ej, _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .MONTHS */ .KR, _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .UNITS */ .QN, _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .PARTIES */ .FL].some((words) => words.has(word)) ||
        (0,_edition_ordinals_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumberWord */ .Qz)(word) ||
        (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .expand */ .fT)(word).length > 1);
}
/** Whether one word, in lower case, is likely to be the other misspelt or in another form. */
function isRespelling(a, b) {
    if (/\p{N}/u.test(a + b) || (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .areOpposites */ .PZ)(a, b) || (isOperative(a) && isOperative(b)))
        return false;
    // "Now" for "not" may well be a slip, but readers took it at its word.
    const negates = (word) => _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .NEGATIONS */ .lP.get(word) === 'not' || (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .expand */ .fT)(word).includes('not');
    if ((negates(a) && (_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .SMALL */ .o5.has(b) || b === 'note')) || (negates(b) && (_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .SMALL */ .o5.has(a) || a === 'note'))) {
        return false;
    }
    const length = Math.min(a.length, b.length);
    if (length === 1)
        return false;
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(a, b);
    const root = (word) => stemOf(word).replace(/(?:ing|ed|ly|e)$/, '');
    return (edits <= (length < 5 ? 1 : length < 9 ? 2 : 3) ||
        (edits === 2 && (0,_edition_spelled_js__WEBPACK_IMPORTED_MODULE_2__/* .haveSameLetters */ .W)(a, b)) ||
        (length > 2 && root(a) === root(b)));
}


/***/ }),

/***/ 87080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ termAt),
/* harmony export */   f: () => (/* binding */ termsOf)
/* harmony export */ });
/* harmony import */ var _prose_model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72254);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61357);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34891);



/** The names and defined terms of a text: the words that it sets apart, or capitalises more than grammar asks. */
function termsOf(paragraphs) {
    const [apart, opening, others] = [new Set(), new Set(), new Set()];
    for (const { kind, words } of paragraphs) {
        if (kind === 'heading')
            continue;
        words.forEach(({ role, key }, at) => {
            const capitalised = isCapitalised(words, at);
            const named = role === 'emphasis' || (capitalised && !opensSentence(words, at));
            (named ? apart : capitalised ? opening : others).add(key);
        });
    }
    const stems = (keys) => new Set(Array.from(keys, (key) => (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(key.toLowerCase())));
    const [terms, openers, common] = [stems(apart), stems(opening), stems(others)];
    // In "Delaware law governs", a first word that is never in lower case is a name.
    for (const word of openers)
        if (!common.has(word) && !word.endsWith('ly'))
            terms.add(word);
    return terms;
}
/** The party or term that the word at an index is, if it is one. `plain` is that word in lower case. */
function termAt(words, at, plain, isTerm) {
    const stem = (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(plain.replace(/'(?:re|ve|d)$/, ''));
    const party = _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .PARTIES */ .FL.get(plain) ?? _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .PARTIES */ .FL.get(stem);
    if (party)
        return party;
    const letter = plain.length === 1 && isCapitalised(words, at) && isCapitalised(words, at - 1);
    if ((_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .SMALL */ .o5.has(plain) && !letter) || _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .MODALS */ .lx.has(plain) || _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .NEGATIONS */ .lP.has(plain) || _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACES */ .ls.test(plain)) {
        return undefined;
    }
    const apart = words[at]?.role === 'emphasis' || isCapitalised(words, at);
    return apart && isTerm(stem) && /^\p{L}/u.test(plain) ? stem : undefined;
}
/** A word in capitals counts only if its neighbours are not: disclaimers are set all in capitals. */
function isCapitalised(words, at) {
    const shouts = (index) => /^\p{Lu}{2,}$/u.test(words[index]?.text ?? '');
    const text = words[at]?.text ?? '';
    return /^\p{Lu}/u.test(text) && (/\p{Ll}/u.test(text) || ![-2, -1, 1, 2].some((step) => shouts(at + step)));
}
function opensSentence(words, at) {
    // Quotation marks, brackets and bullets may come first.
    const previous = words
        .slice(Math.max(0, at - 4), at)
        .findLast((word) => (0,_prose_model_js__WEBPACK_IMPORTED_MODULE_2__/* .isWord */ .Jg)(word) || /^[.!?:,]$/.test(word.key));
    return !previous || previous.role === 'label' || !((0,_prose_model_js__WEBPACK_IMPORTED_MODULE_2__/* .isWord */ .Jg)(previous) || previous.key === ',');
}


/***/ }),

/***/ 34891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ CONJUNCTIONS),
/* harmony export */   FL: () => (/* binding */ PARTIES),
/* harmony export */   Gk: () => (/* binding */ QUALIFIERS),
/* harmony export */   KR: () => (/* binding */ MONTHS),
/* harmony export */   PZ: () => (/* binding */ areOpposites),
/* harmony export */   QN: () => (/* binding */ UNITS),
/* harmony export */   YL: () => (/* binding */ QUALIFYING),
/* harmony export */   fT: () => (/* binding */ expand),
/* harmony export */   lP: () => (/* binding */ NEGATIONS),
/* harmony export */   ls: () => (/* binding */ PLACES),
/* harmony export */   lx: () => (/* binding */ MODALS),
/* harmony export */   o5: () => (/* binding */ SMALL)
/* harmony export */ });
// The English words on which the meaning of a legal text most often turns.
const set = (words) => new Set(words.split(' '));
/** Maps each word to the first of those that mean the same, which "/" joins. */
const senses = (groups) => new Map(groups.split(' ').flatMap((group) => group.split('/').map((word, _, [first = word]) => [word, first])));
const NEGATIONS = senses('not/no/never/neither/none/nothing/nobody/non without unless except only/solely');
const MODALS = set('shall must may will should can might could would');
const CONJUNCTIONS = senses('and/& or/nor');
const CONTRACTED = senses('can/ca will/wo shall/sha');
/** The words that a contraction stands for, as far as they matter: "won't" is "will not". */
function expand(word) {
    if (word === 'cannot')
        return ['can', 'not'];
    if (word.endsWith("'ll"))
        return [word.slice(0, -3), 'will'];
    const verb = /^(ca|wo|sha|do|does|did|is|are|was|were|has|have|had|must|need|[cw]ould|should)n'?t$/.exec(word)?.[1];
    return verb ? [CONTRACTED.get(verb) ?? verb, 'not'] : [word];
}
const MONTHS = senses('january/jan february/feb march/mar april/apr may june/jun july/jul august/aug september/sep/sept october/oct ' +
    'november/nov december/dec');
const UNITS = senses('seconds minute/minutes hour/hours day/days week/weeks month/months quarter/quarters year/years ' +
    'hourly daily weekly monthly quarterly annual/annually/yearly perpetual/perpetually ' +
    'monday tuesday wednesday thursday friday saturday sunday noon midnight half twice/double triple ' +
    '$/dollar/dollars/usd \u20ac/euro/euros/eur \u00a3/pound/pounds/gbp \u00a5/yen/jpy cad aud chf cent/cents %/percent ' +
    '\u2264 \u2265 \u2713/\u2714/\u2705/\u2611 \u2717/\u2718/\u274c/\u2610 \u2205');
/** These are part of a quantity only beside one. */
const QUALIFIERS = senses('business/working calendar am pm < > + \u2212 kb mb gb tb km kg mile/miles metre/metres/meter/meters');
/** A number after one of these points to a place in a text. */
const PLACES = new RegExp(`^(?:${[
    '\u00a7|\u00b6|sec|art|para|(?:sub)?(?:section|clause|paragraph)s?|annex(?:es?)?|appendi(?:x|ces)',
    '(?:article|exhibit|schedule|part|item|chapter|page|table|figure|attachment)s?',
    'abschnitt|absatz|abs|artikel|ziffer|anlage|artículo|sección|cláusula|articolo|artigo|第',
].join('|')})$`);
/** Parties that texts name without a capital. */
const PARTIES = senses('you/your/yours/yourself we/us/our/ours company customer client operator provider vendor supplier contractor ' +
    'consultant developer employer employee licensor licensee buyer purchaser seller landlord tenant lessor lessee ' +
    'lender borrower controller processor discloser disclosing recipient receiving user member owner');
/** The words on one side of a "|" are the opposite of those on the other. */
const OPPOSITES = [
    'before prior earlier preceding within|after later subsequent following',
    'more greater higher maximum most longer exceeding|less lesser fewer lower minimum least shorter',
    'include includes included including inclusive|exclude excludes excluded excluding exclusive',
    'increase increases increased|decrease decreases decreased reduce reduces reduced',
    'allow allows allowed permit permits permitted|prohibit prohibits prohibited forbid forbids forbidden',
    'accept accepts accepted grant grants granted|reject rejects rejected refuse refuses deny denies denied',
    'required mandatory obliged obligated agree agrees|optional permitted entitled allowed intend intends',
    'over older|under younger',
    'if when|until',
    'sent|received',
    'all any each every|some',
    'either each both|one',
    'buy buys purchase|sell sells',
    'pay pays|receive receives',
    'inside within|outside',
    'public|private confidential',
    'written|oral verbal',
    'gross|net',
    'best|reasonable',
].map((pair) => pair.split('|').map(set));
function areOpposites(a, b) {
    const negates = (word, plain) => plain.length > 3 &&
        word.endsWith(plain) &&
        (/^(?:un|non|dis)$/.test(word.slice(0, -plain.length)) ||
            (/^i[lmnr]$/.test(word.slice(0, -plain.length)) &&
                /(?:ble|ive|ent|al|ate|ect|ly|id|ary|ite|er|ete)$/.test(plain)));
    const party = (word) => word.replace(/[eo]r(s?)$/, 'ee$1');
    return (negates(a, b) ||
        negates(b, a) ||
        (a.length > 4 && a !== b && (party(a) === b || party(b) === a)) ||
        OPPOSITES.some(([one, other]) => (one?.has(a) && other?.has(b)) || (one?.has(b) && other?.has(a))));
}
/** To add or drop one of these is more than to mend a slip. */
const QUALIFYING = set('gross material materially wilful willful written prior sole reasonable reasonably express expressly exclusive ' +
    'exclusively direct indirect irrevocable worldwide promptly immediately knowingly substantially');
/** Words that are often left out, doubled or mistaken for each other, and that say little by themselves. */
const SMALL = set('a an the this that these those such said any each every all some other another same own one either both ' +
    'of to in on at by for from with within into onto upon as about under over above below through between ' +
    'and or nor but if then than so also too however otherwise therefore further ever now less there here ' +
    'is are was were be been being am has have had having do does did it its they them their he she his her i ' +
    'you your we us our which who whom whose what when where while how please hereby herein hereof thereof s e g etc');


/***/ }),

/***/ 27562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AX: () => (/* binding */ sharedFolder),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   Z4: () => (/* binding */ folderPrefix),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   pd: () => (/* binding */ foldersOf)
/* harmony export */ });
// The parts of a path and of a name. A dot at the start of a name begins no extension.
function baseName(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** With its slash; "" at the root. */
function folderPrefix(path) {
    return path.slice(0, path.lastIndexOf('/') + 1);
}
/** The last extension with its dot, or "". */
function extensionOf(name) {
    const dot = name.lastIndexOf('.');
    return dot > 0 ? name.slice(dot) : '';
}
/** A name without its last extension. */
function stemOf(name) {
    return name.slice(0, name.length - extensionOf(name).length);
}
/** The folders that hold these paths, at any depth. */
function foldersOf(paths) {
    const folders = new Set();
    for (const path of paths) {
        for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
            if (folders.size === folders.add(path.slice(0, end)).size)
                break;
        }
    }
    return folders;
}
/** What is left of a name on a disk that ignores case and the form of accents. */
function folded(name) {
    return Array.from(name.normalize(), (letter) => {
        const capital = letter.toUpperCase();
        // "ß" and "ss" are different names on Windows.
        return capital.length === letter.length ? capital : letter;
    }).join('');
}
/** The deepest folder that holds both paths, with its slash. */
function sharedFolder(a, b) {
    let folder = folderPrefix(a);
    while (!b.startsWith(folder))
        folder = folderPrefix(folder.slice(0, -1));
    return folder;
}


/***/ }),

/***/ 58984:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ compileExactList),
/* harmony export */   KX: () => (/* binding */ endsPlainly),
/* harmony export */   RD: () => (/* binding */ rebased),
/* harmony export */   k9: () => (/* binding */ literalStart),
/* harmony export */   l1: () => (/* binding */ literalPath),
/* harmony export */   tc: () => (/* binding */ fromRoot),
/* harmony export */   x6: () => (/* binding */ compilePathList),
/* harmony export */   xo: () => (/* binding */ compileNameList),
/* harmony export */   yk: () => (/* binding */ escapeGlob)
/* harmony export */ });
/* harmony import */ var _field_types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70756);
/* harmony import */ var _recognise_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52909);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27241);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33509);




const CONTENTS = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lq)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .row */ .nM)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)('/'), (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .many */ ._d)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .ANYTHING */ .n0)));
/** A pattern of paths without its leading "./". Throws a PatternError if it cannot be one. */
function fromRoot(source) {
    const glob = source.replace(/^\.?\//, '');
    if (/(?:^|\/)\.\.\//.test(glob))
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .PatternError */ .JM('it leads out of the folder with ".."');
    if (/\\[\p{L}\d]/u.test(glob.replaceAll('\\\\', ''))) {
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .PatternError */ .JM('folders are separated by "/", not by a backslash');
    }
    return glob;
}
/**
 * Compiles a list of patterns into a test of paths. A pattern that matches a folder matches all within it,
 * one that starts with "!" takes paths out again, and the last to match decides.
 */
function compilePathList(sources, settings = {}) {
    return compileList(sources, settings, () => true);
}
/**
 * The same for rules about names, to which `*.js` must not bring the contents of a folder `chart.js`:
 * a pattern takes those in only if it spells the folder's name out, or ends in "/".
 */
function compileNameList(sources, settings = {}) {
    return compileList(sources, settings, (pieces, source) => source.endsWith('/') || endsPlainly(pieces));
}
/** The same where the files and folders themselves are counted: only "!" reaches into a folder. */
function compileExactList(sources, settings = {}) {
    return compileList(sources, settings, (_, source) => source.startsWith('!'));
}
/** A text as a pattern that matches just that text. */
function escapeGlob(text) {
    return text.replace(/[\\*?[{},]|^!/g, '\\$&');
}
/** What every path that a pattern matches begins with. */
function literalStart(source) {
    const start = /^(?:\\.|[^\\*?[{}])*/s.exec(source.replace(/^\.(?:\/|$)|^\/|\/$/g, ''))?.[0] ?? '';
    return start.replace(/\\(.)/gs, '$1').normalize();
}
/** The one path that a pattern stands for, if it has no wildcard, field or choice. */
function literalPath(source) {
    const isPlain = /^(?:\\[^\p{L}\d]|[^\\*?[{}])+$/su.test(source) && !/^!|(?:^|\/)\.\.\//.test(source);
    return (isPlain && literalStart(source)) || undefined;
}
/** A pattern that counts from a folder, as it counts from the root. The folder has its slash. */
function rebased(source, folder) {
    if (folder === '')
        return source;
    const [, sign = '', rest = ''] = /^(!?)(?:\.?\/|\.$)?(.*)$/s.exec(source) ?? [];
    return sign + escapeGlob(folder) + (rest || '**');
}
/** Whether the last name in a pattern has no wildcard and no field. */
function endsPlainly(pieces) {
    for (const piece of pieces.toReversed()) {
        if (piece.kind === 'wildcard')
            return piece.source === '**/';
        if (piece.kind === 'text' && piece.text.includes('/'))
            return true;
        if (piece.kind === 'field' || (piece.kind === 'choice' && !piece.options.every(endsPlainly))) {
            return false;
        }
    }
    return true;
}
function compileList(sources, { types = _field_types_js__WEBPACK_IMPORTED_MODULE_0__/* .BASIC_TYPES */ .ni, ignoreCase = false }, withContents) {
    // Neighbours of one sign are tested in one pass over the path.
    const runs = [];
    for (const source of sources) {
        const includes = !source.startsWith('!');
        const glob = /^!?\.\/?$/.test(source) ? '**' : fromRoot(source.replace(/^!/, '').replace(/\/$/, ''));
        const pieces = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePattern */ .EY)(glob, types, ignoreCase);
        const shape = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .row */ .nM)((0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .shapeOf */ .F5)(pieces, ignoreCase), ...(withContents(pieces, source) ? [CONTENTS] : []));
        if (runs[0]?.includes === includes)
            runs[0].shapes.push(shape);
        else
            runs.unshift({ includes, shapes: [shape] });
    }
    const tests = runs.map(({ includes, shapes }) => ({ includes, matches: (0,_recognise_js__WEBPACK_IMPORTED_MODULE_3__/* .recogniser */ .S)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)(...shapes)) }));
    const otherwise = runs.length === 1 && runs[0]?.includes === false;
    return (path) => {
        const composed = path.normalize();
        return tests.find(({ matches }) => matches(composed))?.includes ?? otherwise;
    };
}


/***/ }),

/***/ 70263:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ PROOF_CHECKS)
/* harmony export */ });
const PROOF_CHECKS = ['numbers', 'references', 'terms', 'blanks', 'markup'];


/***/ }),

/***/ 72254:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jg: () => (/* binding */ isWord),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   _J: () => (/* binding */ endsSentence),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   bQ: () => (/* binding */ EMPTY_CELL)
/* harmony export */ });
const EMPTY_CELL = '\u2205';
/** Words as they stand in the text, on one line. */
function textOf(words) {
    return words.map(({ text, spaced }, index) => (spaced && index > 0 ? ` ${text}` : text)).join('');
}
/** The words that readers see: all but where links and pictures lead. */
function visible(words) {
    return words.filter(({ role }) => role !== 'target');
}
/** Whether it is a word or number that readers see, and not a sign. */
function isWord({ text, role }) {
    const first = text.charCodeAt(0);
    // Most words begin with a to z, which is much sooner told.
    return role !== 'target' && ((first >= 0x61 && first <= 0x7a) || /[\p{L}\p{N}]/u.test(text));
}
function endsSentence(word) {
    return word !== undefined && word.role !== 'label' && /^[.!?\u3002\u0964]$/.test(word.key);
}


/***/ }),

/***/ 89835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ wordingOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52122);
/* harmony import */ var _readers_content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45305);


/**
 * The words by which two texts are the same or not, as one run: where paragraphs break does not count, nor how
 * the text states its edition. The numbers of a list count, since other sections refer to them.
 */
function wordingOf(paragraphs) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .flatMapped */ .Zo)(paragraphs, ({ kind, label, words }) => {
        const own = words.filter(({ key, role }) => key !== '' && role !== 'declaration');
        const [first] = own;
        if (!first || label === undefined || label === _readers_content_js__WEBPACK_IMPORTED_MODULE_1__/* .BULLET */ .z || first.role === 'masthead')
            return own;
        const lead = (text, key = text, spaced = true) => ({
            ...first,
            text,
            key,
            spaced,
            role: 'label',
        });
        const leads = kind === 'field'
            ? [lead(`${label}:`, label.toLowerCase().replace(/[\W_]/g, '') || label)]
            : [lead(label.slice(0, -1)), lead('.', '.', false)];
        return [...leads, ...own];
    });
}


/***/ }),

/***/ 46814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   fp: () => (/* binding */ placeWords),
/* harmony export */   iu: () => (/* binding */ isInternal)
/* harmony export */ });
/* harmony import */ var _edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92867);
/* harmony import */ var _edition_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61829);
/* harmony import */ var _readers_passage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71892);



/** These scripts put no space between words, so a line may break after any character. */
const UNSPACED = String.raw `[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const LETTERS = String.raw `(?:(?!${UNSPACED})[\p{L}\p{N}][\p{M}\p{Cf}]*){1,200}`;
const ADDRESS = String.raw `(?:https?://|www\.)[!#-&*-;=?-Z\\^-z~\p{L}]{0,2000}[\p{L}\p{N}/=]|\w[\w.+-]{0,63}@[\w-]+(?:\.[\w-]+)+`;
/** What a site generator reads as markup: `{% include nav.html %}`, `{: .note}`, `{#anchor}`. */
const MARKUP = String.raw `\{%[^]{0,200}?%\}|\{[:#][^{}]{0,200}\}|\p{Cf}`;
const TOKEN = new RegExp([
    `(${MARKUP})`,
    `(${ADDRESS})`,
    String.raw `\{\{[^{}]{0,200}\}\}`,
    String.raw `${LETTERS}(?:(?:['\u2019](?=\p{L})|(?<=\d)[.,:](?=\d))${LETTERS}){0,20}`,
    String.raw `-{2,}|_{2,}|\.{3}|\S\p{M}*`,
].join('|'), 'gu');
const MAY_MENTION = /\d[eu]|edition/i;
/** Link text such as "30 days" says something itself, wherever it leads. */
const MEASURE = /\d \p{Ll}{4}|[\p{Sc}%]|\b(?:days?|months?|years?|not|must|may|shall)\b/u;
const MAX_TERM = 40;
/** Splits a block into words. Their spans are still those in its passage, until `placeWords` is called. */
function wordsOf({ passage: { text }, links, marks }) {
    const roles = [
        [
            'reference',
            [
                ...marks.filter(({ name }) => name === 'reference'),
                ...links.filter((link) => isInternal(link) && !MEASURE.test(text.slice(link.start, link.end))),
            ],
        ],
        [
            'emphasis',
            marks.filter(({ name, start, end }) => /emphasis|code/.test(name) && end - start <= MAX_TERM),
        ],
    ];
    const finders = roles.map(([role, spans]) => [role, (0,_readers_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .finder */ .nh)(spans)]);
    const struck = (0,_readers_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .finder */ .nh)(marks.filter(({ name }) => name === 'struck'));
    const mentionAt = (0,_readers_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .finder */ .nh)(MAY_MENTION.test(text) ? (0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .findMentions */ .d6)(text).filter(isPlainlyEdition) : []);
    const words = [];
    let last = 0;
    TOKEN.lastIndex = 0;
    for (let match; (match = TOKEN.exec(text));) {
        const { 0: token, 1: markup, 2: address, index: start } = match;
        // Striking words out takes them back, which is more than markup.
        if (markup || start < last || struck(start))
            continue;
        const mention = address ? undefined : mentionAt(start);
        const end = Math.max(start + token.length, mention?.end ?? 0);
        const spaced = start > last && (text[last] === ' ' || /\s/.test(text.slice(last, start)));
        const typed = mention ? text.slice(start, end).replace(/\s+/g, ' ') : token;
        const free = (spaced || start === 0) && typed.length === 1 && /^\s?$/.test(text.charAt(end));
        const key = mention?.reading.valid && end === mention.end ? (0,_edition_write_js__WEBPACK_IMPORTED_MODULE_1__/* .stringify */ .As)(mention.reading.edition) : keyOf(typed, free);
        const role = address ? 'address' : mention ? 'edition' : finders.find(([, find]) => find(start))?.[0];
        const minus = key === '-' && (spaced || start === 0) && /[\d\p{Sc}]/u.test(text.charAt(end));
        words.push({ text: typed, key: minus ? '\u2212' : key, start, end, spaced, role });
        last = end;
    }
    return words;
}
/** Gives the words their spans in the source, and puts each link's target after its words. */
function placeWords(words, { passage, links, images = [] }) {
    const pending = [...links, ...images]
        .filter((link) => !showsItself(passage.text.slice(link.start, link.end), link.target.text))
        .sort((a, b) => b.end - a.end);
    const placed = [];
    const targetsUpTo = (offset) => {
        for (let link = pending.at(-1); link && link.end <= offset; link = pending.at(-1)) {
            pending.pop();
            const { text } = link.target;
            const span = (0,_readers_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceSpan */ .eg)(link.target, { start: 0, end: text.length });
            placed.push({ ...span, text, key: `<${text}>`, spaced: true, role: 'target' });
        }
    };
    for (const word of words) {
        if (pending.length > 0)
            targetsUpTo(word.start);
        ({ start: word.start, end: word.end } = (0,_readers_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceSpan */ .eg)(passage, word));
        placed.push(word);
    }
    targetsUpTo(Infinity);
    return placed;
}
function showsItself(shown, target) {
    return shown.trim() === target.replace(/^mailto:/, '');
}
function isInternal({ target }) {
    return target.text.startsWith('#');
}
/** A dotted number in a sentence is far more often a section or a program's version. */
function isPlainlyEdition({ reading, text }) {
    if (reading.notation === 'dotted')
        return false;
    return reading.valid
        ? reading.edition.edition < 100
        : reading.notation === 'spelled' || (0,_edition_mentions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDistinctive */ .jh)(text);
}
/** `free` says that it has white space on both sides. */
function keyOf(token, free) {
    if (/^[\w!-),./:-@]+$/.test(token))
        return /^__\w*$/.test(token) ? '__' : token;
    if (/^(?:-{2,}|[\u2014\u2015\u2022])$/.test(token) || (free && /^[-*\u2013]$/.test(token)))
        return '';
    return token
        .normalize('NFC')
        .replace(/[\u2026\ufb00-\ufb06\uff01-\uff5e]/g, (form) => form.normalize('NFKC'))
        .replace(/[\p{Cf}\s]/gu, '')
        .replace(/[\u2018-\u201b]/g, "'")
        .replace(/[\u201c-\u201f]/g, '"')
        .replace(/[\u2010-\u2013\u2212]/g, '-');
}


/***/ }),

/***/ 81683:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IJ: () => (/* binding */ PastLimit),
/* harmony export */   K7: () => (/* binding */ meter),
/* harmony export */   Mm: () => (/* binding */ bounded),
/* harmony export */   RE: () => (/* binding */ keyMeter),
/* harmony export */   u9: () => (/* binding */ hasMore)
/* harmony export */ });
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99373);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30351);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16925);
// How the readers keep to the limits.



/** A file goes past a limit. The message is a clause that begins with "it", and names the limit. */
class PastLimit extends Error {
    static amount(most, things) {
        return new PastLimit(`it has more than the limit of ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .figure */ .vP)(most)} ${things}`);
    }
    static depth(most = _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.depth) {
        return new PastLimit(`it is nested deeper than the limit of ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .figure */ .vP)(most)} levels`);
    }
    static size(does, most) {
        return new PastLimit(`it ${does} more than the limit of ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesInWords */ .ob)(most)}`);
    }
    static large(most) {
        return new PastLimit(`it is larger than the limit of ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesInWords */ .ob)(most)}`);
    }
    static text() {
        return new PastLimit(`it has more text than the limit of ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesInWords */ .ob)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.textBytes)}`);
    }
    static marks() {
        return PastLimit.amount(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.marks, 'lines and marks of formatting');
    }
    static matches() {
        return PastLimit.amount(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.matches, 'places that one rule finds');
    }
    static expansion() {
        return new PastLimit(`it comes to more than the limit of ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesInWords */ .ob)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.expandedBytes)} once its keys and aliases are written out`);
    }
    static time(seconds = _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.readingSeconds) {
        return new PastLimit(`it takes longer to read than the limit of ${seconds} seconds`);
    }
}
/** Gives a function that adds to a total, and throws once that is past `most`. */
function meter(most, fault) {
    let total = 0;
    return (amount = 1) => {
        if ((total += amount) > most)
            throw fault();
    };
}
/** Whether a global expression matches more than `most` times. A short text is not even searched. */
function hasMore(text, marks, most) {
    if (text.length <= most)
        return false;
    let found = 0;
    for (marks.lastIndex = 0; found <= most && marks.test(text);)
        found++;
    return found > most;
}
/** Gives a function to call with the keys that lead to each value of some data. Many values may share long keys. */
function keyMeter() {
    const add = meter(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.expandedBytes, () => PastLimit.expansion());
    return (keys) => {
        if (keys.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.depth)
            throw PastLimit.depth();
        for (const key of keys)
            add(String(key).length + '"": '.length);
    };
}
/** Starting the clock costs as much as reading a short text, and none of those takes long. */
const SHORT = 64 * 1024;
/** Runs a parser on a text of some length. Each has inputs on which its time grows with their square. */
function bounded(length, read, seconds = _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.readingSeconds) {
    if (length < SHORT)
        return read();
    try {
        return (0,_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .againstClock */ ._)(seconds, read);
    }
    catch (error) {
        throw error instanceof _clock_js__WEBPACK_IMPORTED_MODULE_0__/* .OutOfTime */ .f ? PastLimit.time(seconds) : error;
    }
}


/***/ }),

/***/ 45305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ inOrder),
/* harmony export */   z: () => (/* binding */ BULLET)
/* harmony export */ });
/** Blocks in the order of their source, less those that have no place in it. */
function inOrder(blocks) {
    const position = ({ marker, passage, images }) => (marker ?? (passage.pieces[0] ?? images?.[0]?.target.pieces[0])?.source)?.start ?? Infinity;
    return blocks.filter((block) => position(block) < Infinity).sort((a, b) => position(a) - position(b));
}
const BULLET = '\u2022';


/***/ }),

/***/ 5726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ TEMPLATE_TAG),
/* harmony export */   v: () => (/* binding */ readData)
/* harmony export */ });
/* harmony import */ var _bounds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81683);

/** What a build replaces: `{{version}}`, `{% if x %}`, `<%= version %>`, `${VERSION}`, `@VERSION@`. */
const TEMPLATE_TAG = /\$?\{\{.{0,200}?\}\}|\{%.{0,200}?%\}|<%.{0,200}?%>|\$\{\w+\}|@\w+@|%[A-Z_]+%/g;
const CONFLICT = {
    detail: 'it holds the marks of a merge conflict',
    remedy: 'keep one side, and delete the marks',
};
/** Reads data, or front matter with the rest of its file blanked out, into fields. */
async function readData(source, syntax, origin) {
    const read = await readerOf(syntax);
    const { values, error } = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_0__/* .bounded */ .Mm)(source.length, () => read(source));
    const conflict = error ? source.search(/^<{7} /m) : -1;
    const fault = conflict < 0 ? error : { ...CONFLICT, offset: conflict };
    const what = `${origin === 'data' ? 'it' : 'its front matter'} is not valid ${syntax.toUpperCase()}`;
    return {
        fields: values.map((value) => ({ ...value, origin })),
        blocks: [],
        listings: [],
        examples: [],
        broken: fault && { ...fault, what },
    };
}
async function readerOf(syntax) {
    if (syntax === 'json')
        return (await Promise.all(/* import() */[__webpack_require__.e(162), __webpack_require__.e(164)]).then(__webpack_require__.bind(__webpack_require__, 48164))).readJson;
    const read = syntax === 'toml' ? (await Promise.all(/* import() */[__webpack_require__.e(605), __webpack_require__.e(650)]).then(__webpack_require__.bind(__webpack_require__, 69650))).readToml : (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(777)]).then(__webpack_require__.bind(__webpack_require__, 43777))).readYaml;
    return (source) => read(source, masked(source));
}
/** Templates are not valid data until they are built, so their tags give way to digits or a comment. */
function masked(source) {
    return source.replace(TEMPLATE_TAG, (tag, at) => {
        const alone = (at === 0 || source[at - 1] === '\n') && (source[at + tag.length] ?? '\n') === '\n';
        return (alone ? '#' : '1').repeat(tag.length);
    });
}


/***/ }),

/***/ 88312:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IJ: () => (/* binding */ limitDensity),
/* harmony export */   db: () => (/* binding */ limitParagraphs),
/* harmony export */   z$: () => (/* binding */ tooLongToCompare)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30351);
/* harmony import */ var _bounds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81683);
// What a text holds once it is read decides how much memory its checks take.



/** Each may be a section, a reference, an edition, a defined term or a blank. */
const SIGNS = /\d[\d.]*|\B\([a-zA-Z]{1,5}\)|^[ \t]{0,40}[a-zA-Z]{1,5}[.)]|\B["\u201c]|\[|_{2,}|\bT(?:B[CD]|ODO)\b/gm;
const WORD = /[\p{L}\p{M}\p{N}]{1,100}|\S/gu;
const SMALL_HEAP = 512 * 1024 * 1024;
/** Throws a PastLimit for a text that is too dense to be checked. `length` is that of its source. */
function limitDensity(content, length) {
    limitParagraphs(content.blocks.length + content.listings.length);
    if (length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.signs && holdsMore(content, SIGNS, _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.signs)) {
        throw _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ.amount(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.signs, 'numbers, quotations and blanks');
    }
}
function limitParagraphs(amount) {
    if (amount > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.paragraphs)
        throw _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ.amount(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.paragraphs, 'paragraphs');
}
/** A clause that says why the words of a text cannot be compared with those of another, if they cannot. */
function tooLongToCompare(content, length) {
    if (length <= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.comparedWords)
        return undefined;
    const heaps = Math.max(1, Math.floor((0,node_v8__WEBPACK_IMPORTED_MODULE_0__.getHeapStatistics)().heap_size_limit / SMALL_HEAP));
    const most = heaps * _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.comparedWords;
    return holdsMore(content, WORD, most) ? _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ.amount(most, 'words to compare').message : undefined;
}
function holdsMore({ fields, blocks, listings }, things, most) {
    let found = 0;
    const passes = (text) => {
        for (things.lastIndex = 0; found <= most && things.test(text);)
            found++;
        return found > most;
    };
    return (fields.some(({ value }) => passes(value.text)) ||
        [blocks, listings].some((all) => all.some(({ passage }) => passes(passage.text))));
}


/***/ }),

/***/ 93000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ fileType),
/* harmony export */   BC: () => (/* binding */ isOffice),
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   hx: () => (/* binding */ isProseText),
/* harmony export */   sl: () => (/* binding */ isMarkdown),
/* harmony export */   y5: () => (/* binding */ isWordLock)
/* harmony export */ });
const GROUPS = [
    ['md markdown mdown mkd', { kind: 'prose', syntax: 'markdown' }],
    ['mdx', { kind: 'prose', syntax: 'mdx' }],
    ['txt text', { kind: 'prose', syntax: 'text' }],
    ['html htm xhtml', { kind: 'prose', syntax: 'html' }],
    ['cform', { kind: 'prose', syntax: 'cform' }],
    ['cftemplate commonform rst adoc asciidoc tex typ', { kind: 'prose', typed: true }],
    ['docx', { kind: 'prose', syntax: 'docx' }],
    ['pdf', { kind: 'prose', syntax: 'pdf' }],
    ['doc odt rtf epub', { kind: 'prose' }],
    ['json jsonc', { kind: 'data', syntax: 'json' }],
    ['yaml yml', { kind: 'data', syntax: 'yaml' }],
    ['toml', { kind: 'data', syntax: 'toml' }],
];
const TYPES = new Map(GROUPS.flatMap(([names, type]) => names.split(' ').map((name) => [name, type])));
const TEMPLATES = new Set([
    'm4',
    'j2',
    'jinja',
    'liquid',
    'njk',
    'hbs',
    'mustache',
    'erb',
    'ejs',
    'tmpl',
    'in',
]);
const OTHER = { kind: 'other' };
const PLAIN = { kind: 'other', syntax: 'text' };
/** What a file holds, by its name. A template such as `terms.html.m4` counts as what it makes. */
function fileType(path) {
    const dot = path.lastIndexOf('.');
    if (dot <= path.lastIndexOf('/'))
        return PLAIN;
    const extension = path.slice(dot + 1).toLowerCase();
    const made = TEMPLATES.has(extension) ? fileType(path.slice(0, dot)) : undefined;
    return TYPES.get(extension) ?? (made?.kind === 'prose' && !isOffice(made.syntax) ? made : OTHER);
}
function isTemplate(path) {
    return TEMPLATES.has(path.slice(path.lastIndexOf('.') + 1).toLowerCase());
}
/** Word leaves a small file beside one that is open, named "~$" and the rest of its name. */
function isWordLock(path) {
    return /(?:^|\/)~\$[^/]*$/.test(path);
}
function isOffice(syntax) {
    return syntax === 'docx' || syntax === 'pdf';
}
/** Whether a file is prose that is saved as text, and has a reader. */
function isProseText(path) {
    const { kind, syntax } = fileType(path);
    return kind === 'prose' && syntax !== undefined && !isOffice(syntax);
}
function isMarkdown(path) {
    const { syntax } = fileType(path);
    return syntax === 'markdown' || syntax === 'mdx';
}


/***/ }),

/***/ 42261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ findFrontMatter)
/* harmony export */ });
const OPENING = /^\s*(?:<!--(?:(?!-->)[^]){0,2000}-->\s*)?(---|\+\+\+)[^\S\n]*\n/;
const FIRST_LINE = /^\s*(?:#.*\n\s*){0,50}(?:\S[^\n:=]{0,80}[:=]|\[|\{|---|\+\+\+)/;
/** Finds a file's front matter, without parsing it. A rule across the top of a page is not front matter. */
function findFrontMatter(source) {
    const [opening, fence] = OPENING.exec(source) ?? [];
    if (!opening)
        return undefined;
    const start = opening.length;
    const rest = source.slice(start);
    if (!FIRST_LINE.test(rest))
        return undefined;
    const syntax = fence === '---' ? 'yaml' : 'toml';
    const closing = (syntax === 'yaml' ? /^(?:---+|\.\.\.)[^\S\n]*$/m : /^\+\+\+[^\S\n]*$/m).exec(rest);
    if (closing) {
        const end = start + closing.index;
        return { syntax, inside: { start, end }, bodyStart: end + closing[0].length };
    }
    return /^\s*[\w-]+ *[:=]/.test(rest) ? { syntax, inside: { start, end: source.length } } : undefined;
}


/***/ }),

/***/ 484:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ asDocument),
  C: () => (/* binding */ parseFile)
});

// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/readers/bounds.ts
var bounds = __webpack_require__(81683);
// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(30432);
// EXTERNAL MODULE: ./src/readers/density.ts
var density = __webpack_require__(88312);
// EXTERNAL MODULE: ./src/readers/formats.ts
var formats = __webpack_require__(93000);
// EXTERNAL MODULE: ./src/readers/read.ts + 2 modules
var read = __webpack_require__(36253);
// EXTERNAL MODULE: ./src/readers/transcript.ts
var transcript = __webpack_require__(62768);
;// CONCATENATED MODULE: ./src/readers/turns.ts
// A dozen documents are worked on at once, and the models of a dozen long ones would fill the heap.
const waiting = [];
/**
 * Waits until whoever had the last turn can get no further. The last to ask goes first, since that is mostly the
 * one who has just had a turn, and needs a second text before it can let go of the first.
 */
function takeTurn() {
    return new Promise((resolve) => {
        if (waiting.push(resolve) === 1)
            setImmediate(serve);
    });
}
function serve() {
    waiting.pop()?.();
    if (waiting.length > 0)
        setImmediate(serve);
}

;// CONCATENATED MODULE: ./src/readers/parse.ts








const POINTER = 'version https://git-lfs.';
const LONG = 100_000;
/** Reads a file as its name says, or else as plain text. A text that is not `worthParsing` counts as empty. */
async function parseFile(file, worthParsing) {
    const { syntax = 'text' } = (0,formats/* fileType */.$A)(file.path);
    if ('unread' in file) {
        const { cause, reason } = file.unread;
        return (0,formats/* isOffice */.BC)(syntax) && cause === 'size' ? tooLarge(reason) : file.unread;
    }
    if ((0,decode/* decode */.D4)(file.bytes.subarray(0, 100))?.startsWith(POINTER)) {
        return { cause: 'pointer', reason: 'it is a Git LFS pointer, not the text' };
    }
    try {
        if (file.bytes.length > LONG || (0,formats/* isOffice */.BC)(syntax))
            await takeTurn();
        if ((0,formats/* isOffice */.BC)(syntax))
            return measured({ ...(await transcribe(file.bytes, syntax)), syntax });
        const source = (0,decode/* decode */.D4)(file.bytes);
        if (source === undefined)
            return { cause: 'binary', reason: 'it does not hold text' };
        if (worthParsing?.(source) === false) {
            return { source: '', syntax, content: { fields: [], blocks: [], listings: [], examples: [] } };
        }
        return measured({ source, syntax, content: await (0,read/* readContent */.c)(source, syntax) });
    }
    catch (error) {
        if (error instanceof transcript/* Illegible */.ch) {
            return { cause: 'illegible', reason: error.message, remedy: error.remedy };
        }
        if (!(error instanceof bounds/* PastLimit */.IJ))
            throw error;
        return (0,formats/* isOffice */.BC)(syntax) ? tooLarge(error.message) : { cause: 'size', reason: error.message };
    }
}
function measured(parsed) {
    (0,density/* limitDensity */.IJ)(parsed.content, parsed.source.length);
    return parsed;
}
async function transcribe(bytes, syntax) {
    if (bytes.length === 0)
        throw transcript/* Illegible */.ch.damaged('it is empty');
    if (syntax === 'pdf')
        return (await Promise.all(/* import() */[__webpack_require__.e(765), __webpack_require__.e(661)]).then(__webpack_require__.bind(__webpack_require__, 15661))).readPdf(bytes);
    const { readWord } = await Promise.all(/* import() */[__webpack_require__.e(664), __webpack_require__.e(118)]).then(__webpack_require__.bind(__webpack_require__, 44118));
    return (0,bounds/* bounded */.Mm)(limits/* LIMITS */.b.unpackedBytes, () => readWord(bytes));
}
function tooLarge(reason) {
    return { cause: 'illegible', reason, remedy: 'make it smaller if its text should be checked too' };
}
/** A file as a text with sections. Data is one only if it is Common Form. */
async function asDocument(parsed) {
    const { source, syntax, content } = parsed;
    if (syntax === 'yaml' || syntax === 'toml')
        return undefined;
    if (syntax !== 'json')
        return parsed;
    const form = content.broken || !source.includes('"content"')
        ? undefined
        : (await Promise.all(/* import() */[__webpack_require__.e(162), __webpack_require__.e(659)]).then(__webpack_require__.bind(__webpack_require__, 36659))).readJsonForm(source);
    return form && { ...parsed, content: form };
}


/***/ }),

/***/ 71892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   E2: () => (/* binding */ passageOf),
/* harmony export */   aS: () => (/* binding */ spanOfRegion),
/* harmony export */   cc: () => (/* binding */ nearby),
/* harmony export */   eg: () => (/* binding */ sourceSpan),
/* harmony export */   fl: () => (/* binding */ locator),
/* harmony export */   gk: () => (/* binding */ emptyPassage),
/* harmony export */   nh: () => (/* binding */ finder),
/* harmony export */   pQ: () => (/* binding */ spanFinder),
/* harmony export */   xm: () => (/* binding */ valueIn)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52122);

const NEARBY = 64;
function emptyPassage() {
    return { text: '', pieces: [] };
}
function passageOf(text, source) {
    return { text, pieces: [{ index: 0, source }] };
}
function append(passage, text, source) {
    if (text === '')
        return;
    passage.pieces.push({ index: passage.text.length, source });
    passage.text += text;
}
/** A value whose source may have quotation marks or escapes around and within it. */
function valueIn(source, span, value) {
    const at = source.slice(span.start, span.end).indexOf(value);
    return passageOf(value, at < 0 ? span : { start: span.start + at, end: span.start + at + value.length });
}
/** Where in the source a stretch of a passage stood. */
function sourceSpan(passage, { start, end }) {
    return {
        start: sourceOffset(passage, start, false),
        end: sourceOffset(passage, Math.max(start, end - 1), true),
    };
}
/** The place before a character of a passage, or `after` it. */
function sourceOffset({ text, pieces }, character, after) {
    const at = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .lastAtMost */ .fk)(pieces, character, indexOf);
    const piece = pieces[at];
    if (!piece)
        return 0;
    const { index, source } = piece;
    const verbatim = (pieces[at + 1]?.index ?? text.length) - index === source.end - source.start;
    if (verbatim)
        return source.start + character - index + Number(after);
    return after ? source.end : source.start;
}
function indexOf({ index }) {
    return index;
}
function overlaps(a, b) {
    return a.start < b.end && b.start < a.end;
}
/**
 * The links or marks of a block that may reach beyond an offset. A block has them in the order of their ends, so one
 * of any length is searched in the time that a short one takes.
 */
function nearby(spans, offset) {
    if (spans.length <= NEARBY)
        return spans;
    const first = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .lastAtMost */ .fk)(spans, offset, ({ end }) => end) + 1;
    return spans.slice(first, first + NEARBY);
}
/** Finds the span that an offset lies in, among spans that do not nest. */
function finder(spans) {
    const ordered = spans.toSorted((a, b) => a.start - b.start);
    const first = ordered[0]?.start ?? Infinity;
    return (offset) => {
        // To look up an index of -1 is far slower than this test.
        if (offset < first)
            return undefined;
        const span = ordered[(0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .lastAtMost */ .fk)(ordered, offset, ({ start }) => start)];
        return span && offset < span.end ? span : undefined;
    };
}
/** The offsets of a region in a source, whatever its line ends. */
function spanOfRegion(source, region) {
    return spanFinder(source)(region);
}
/** The same for many regions. The source is gone through once, and only as far as they reach. */
function spanFinder(source) {
    const [starts, lineEnds] = [[0], source.matchAll(/\r\n?|\n/g)];
    return ({ line, column, endLine, endColumn }) => {
        while (starts.length < endLine) {
            const { value } = lineEnds.next();
            if (!value)
                break;
            starts.push(value.index + value[0].length);
        }
        return { start: (starts[line - 1] ?? 0) + column - 1, end: (starts[endLine - 1] ?? 0) + endColumn - 1 };
    };
}
/** Turns offsets in a source into lines and columns. */
function locator(source) {
    const starts = lineStarts(source);
    const position = (offset) => {
        const index = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .lastAtMost */ .fk)(starts, offset, Number);
        return [index + 1, offset - (starts[index] ?? 0) + 1];
    };
    return ({ start, end }) => {
        const [line, column] = position(start);
        const [endLine, endColumn] = position(end);
        return { line, column, endLine, endColumn };
    };
}
/** Outside the heap, which a list of millions would fill. */
function lineStarts(source) {
    let lines = 1;
    for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1))
        lines++;
    const starts = new Uint32Array(lines);
    for (let line = 1, start = 0; line < lines; line++)
        starts[line] = start = source.indexOf('\n', start) + 1;
    return starts;
}


/***/ }),

/***/ 36253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ readContent)
});

// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/readers/bounds.ts
var bounds = __webpack_require__(81683);
// EXTERNAL MODULE: ./src/readers/content.ts
var content = __webpack_require__(45305);
// EXTERNAL MODULE: ./src/readers/density.ts
var density = __webpack_require__(88312);
// EXTERNAL MODULE: ./src/readers/passage.ts
var readers_passage = __webpack_require__(71892);
;// CONCATENATED MODULE: ./src/readers/cform.ts





/** A part begins with `\Heading\` or `\\`, in which `!!` for the second backslash makes it conspicuous. */
const LINE = /^([^\S\n]*)(?:\\([^\\\n]*?)(?:\\|!!))?(.*)/gm;
const INLINE = /""([^"\n]{1,200})""|<([^<>\n]{1,200})>|\{([^{}\n]{1,200})\}/g;
const INDENT = 4;
/** Common Form's markup: a part to a line, nested by indentation. A line that starts with "#" is a comment. */
function readCform(source) {
    const blocks = [];
    for (const { 0: line, 1: indent = '', 2: heading, 3: text = '', index } of source.matchAll(LINE)) {
        if (heading === undefined && text.startsWith('#'))
            continue;
        const depth = Math.floor(indent.replaceAll('\t', ' '.repeat(INDENT)).length / INDENT);
        if (depth > limits/* LIMITS */.b.depth && heading !== undefined)
            throw bounds/* PastLimit */.IJ.depth();
        (0,density/* limitParagraphs */.db)(blocks.length);
        const start = index + indent.length + 1;
        if (heading?.trim()) {
            // The first level is that of a title, which this markup lacks.
            const block = readLine(source, { start, end: start + heading.length });
            blocks.push({ ...block, level: depth + 2, form: { depth, opens: true } });
        }
        else if (heading !== undefined && text.trim() === '') {
            blocks.push({
                passage: (0,readers_passage/* passageOf */.E2)('', { start, end: start }),
                links: [],
                marks: [],
                form: { depth, opens: true },
            });
        }
        if (text.trim() !== '') {
            const end = index + line.length;
            const opens = heading?.trim() === '';
            const item = opens ? { label: content/* BULLET */.z, depth: 1 } : {};
            blocks.push({
                ...readLine(source, { start: end - text.length, end }),
                ...item,
                form: { depth, opens },
            });
        }
    }
    return { fields: [], blocks, listings: [], examples: [] };
}
/** `""Term""` defines a term, `<Term>` uses one, and `{Heading}` refers to a part. */
function readLine(source, line) {
    const passage = (0,readers_passage/* emptyPassage */.gk)();
    const marks = [];
    const take = (start, end) => {
        (0,readers_passage/* append */.BC)(passage, source.slice(start, end), { start, end });
    };
    let at = line.start;
    for (const { 0: whole, 1: defined, 3: referred, index } of source.slice(at, line.end).matchAll(INLINE)) {
        const [from, inset] = [line.start + index, defined ? 2 : 1];
        take(at, from);
        const start = passage.text.length;
        at = from + whole.length;
        take(from + inset, at - inset);
        marks.push({
            name: referred ? 'reference' : 'emphasis',
            start,
            end: passage.text.length,
            strong: Boolean(defined),
        });
    }
    take(at, line.end);
    return { passage, links: [], marks };
}

// EXTERNAL MODULE: ./src/readers/data.ts
var data = __webpack_require__(5726);
// EXTERNAL MODULE: ./src/readers/front-matter.ts
var front_matter = __webpack_require__(42261);
;// CONCATENATED MODULE: ./src/readers/text.ts

// `^` holds after U+2028 and U+2029 too, so a run of those would be gone through once for each.
const NO_TEXT = /^(?:[^\S\n\u2028\u2029]*[-=*_~#]{3,}[^\S\n]*|[^\w\n\u2028\u2029]*editionlint-disable.*)$/gm;
/** Plain text: paragraphs between blank lines. Underlines and comments are not part of them. */
function readText(source) {
    const text = source.replace(NO_TEXT, (line) => ' '.repeat(line.length));
    const blocks = Array.from(text.matchAll(/\S.*(?:\n[^\S\n]*\S.*)*/g), ({ 0: paragraph, index: start }) => ({
        passage: (0,readers_passage/* passageOf */.E2)(paragraph, { start, end: start + paragraph.length }),
        links: [],
        marks: [],
    }));
    return { fields: [], blocks, listings: [], examples: [] };
}

;// CONCATENATED MODULE: ./src/readers/read.ts







const MARKDOWN_MARKS = /\n+|\*+|_+|`+|~~|[[<>|&\\]|(?<!\S)(?:[-+]|\d{1,9}[.)])[ \t]/g;
/** What may add to the model of a text, and so to the memory that it takes. */
const MARKS = {
    text: /\n+/g,
    cform: /\n+|""|[<{]/g,
    html: /<(?!\/)|&/g,
    markdown: MARKDOWN_MARKS,
    mdx: MARKDOWN_MARKS,
};
/** Reads decoded text into the model. Each parser is loaded when it is first needed. Throws a PastLimit. */
async function readContent(source, syntax) {
    if (source.length > limits/* LIMITS */.b.textBytes)
        throw bounds/* PastLimit */.IJ.text();
    if (syntax === 'json' || syntax === 'yaml' || syntax === 'toml')
        return (0,data/* readData */.v)(source, syntax, 'data');
    if ((0,bounds/* hasMore */.u9)(source, MARKS[syntax], limits/* LIMITS */.b.marks))
        throw bounds/* PastLimit */.IJ.marks();
    const matter = (0,front_matter/* findFrontMatter */.u)(source);
    if (!matter)
        return readBody(source, syntax);
    const { inside, bodyStart } = matter;
    if (bodyStart === undefined) {
        const fence = matter.syntax === 'yaml' ? '---' : '+++';
        const broken = {
            what: 'its front matter never ends',
            detail: `no second "${fence}" line follows`,
            remedy: `add a line "${fence}" after the last key`,
            offset: inside.start - 1,
        };
        return { ...(await readBody(source, syntax)), broken };
    }
    const head = await (0,data/* readData */.v)(from(inside.start, source.slice(0, inside.end)), matter.syntax, 'front matter');
    const body = await readBody(from(bodyStart, source), syntax);
    // Front matter that does not parse is still searched for citations, as plain text.
    const fields = head.broken
        ? [
            {
                origin: 'front matter',
                trail: [],
                value: (0,readers_passage/* passageOf */.E2)(source.slice(inside.start, inside.end), inside),
            },
        ]
        : head.fields;
    return { ...body, fields: [...fields, ...body.fields], broken: head.broken };
}
async function readBody(source, syntax) {
    const read = await readerOf(syntax);
    return (0,bounds/* bounded */.Mm)(source.length, () => read(source));
}
async function readerOf(syntax) {
    if (syntax === 'text')
        return readText;
    if (syntax === 'cform')
        return readCform;
    if (syntax === 'html')
        return (await Promise.all(/* import() */[__webpack_require__.e(664), __webpack_require__.e(635)]).then(__webpack_require__.bind(__webpack_require__, 10635))).readHtml;
    const { readMarkdown } = await Promise.all(/* import() */[__webpack_require__.e(664), __webpack_require__.e(44), __webpack_require__.e(273)]).then(__webpack_require__.bind(__webpack_require__, 39273));
    return (source) => readMarkdown(source, syntax === 'mdx');
}
/** Blanks what comes before `offset`, so that a parser's offsets are those of the whole file. */
function from(offset, source) {
    return '\n'.repeat(offset) + source.slice(offset);
}


/***/ }),

/***/ 62768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QG: () => (/* binding */ transcriptOf),
/* harmony export */   ch: () => (/* binding */ Illegible),
/* harmony export */   fi: () => (/* binding */ textMeter)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30351);
/* harmony import */ var _bounds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81683);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71892);
// Word and PDF files have no lines to point at. So their paragraphs are written out, one to a line, as their source.



/** The words of a file cannot be had. The message is a clause that says why. */
class Illegible extends Error {
    remedy;
    constructor(reason, remedy) {
        super(reason);
        this.remedy = remedy;
    }
    static damaged(reason = 'it is damaged') {
        return new Illegible(reason, 'save or export it again if its text should be checked too');
    }
    static encrypted() {
        return new Illegible('it is encrypted', 'save it without a password if its text should be checked too');
    }
}
/** Gives a function to call with each piece of text as it is read, and with the number of marks in it. */
function textMeter() {
    const addText = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_1__/* .meter */ .K7)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.textBytes, () => _bounds_js__WEBPACK_IMPORTED_MODULE_1__/* .PastLimit */ .IJ.text());
    const addMarks = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_1__/* .meter */ .K7)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.marks, () => _bounds_js__WEBPACK_IMPORTED_MODULE_1__/* .PastLimit */ .IJ.marks());
    return (text, marks = 0) => {
        addText(text.length);
        addMarks(1 + marks);
    };
}
function transcriptOf(drafts, rest) {
    const content = { fields: [], blocks: [], listings: [], examples: [], ...rest };
    const lines = [];
    let offset = 0;
    for (const { text: typed, links, leftovers = [], ...placing } of drafts) {
        const text = typed.replace(/[^\S\n]|(?!\n)\p{Cc}/gu, ' ');
        const placed = ({ start, end }) => ({ start: offset + start, end: offset + end });
        const blank = text.trim() === '';
        for (const leftover of leftovers) {
            // What was in a paragraph that is gone is shown where the next begins.
            (content.leftovers ??= []).push({ ...leftover, ...placed(blank ? { start: 0, end: 0 } : leftover) });
        }
        if (blank)
            continue;
        content.blocks.push({
            ...placing,
            passage: (0,_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .passageOf */ .E2)(text, placed({ start: 0, end: text.length })),
            links: links.map((link) => ({ ...link, target: (0,_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .passageOf */ .E2)(link.target, placed(link)) })),
        });
        lines.push(text.replaceAll('\n', ' '));
        offset += text.length + 1;
    }
    return { source: lines.map((line) => `${line}\n`).join(''), content };
}


/***/ }),

/***/ 30872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   yx: () => (/* binding */ editsBetween)
/* harmony export */ });
/* harmony import */ var _prose_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72254);
/* harmony import */ var _sequences_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17919);


const LANDMARK = 4;
const MAX_STRAY = 3;
/** How one run of words became another, in pieces that a person would mark. */
function editsBetween(before, after) {
    if (before.length === after.length && before.every(({ key }, at) => key === after[at]?.key))
        return [];
    const keys = (words) => words.map(({ key }) => key);
    const ends = [before.length, after.length];
    const edits = [];
    let from = [0, 0];
    for (const [a, b] of [...(0,_sequences_js__WEBPACK_IMPORTED_MODULE_0__/* .inCommon */ .$)(keys(before), keys(after), LANDMARK), ends]) {
        if (a > from[0] || b > from[1]) {
            let edit = { removed: { start: from[0], end: a }, added: { start: from[1], end: b } };
            for (let last = edits.at(-1); last && isStray(last, edit); last = edits.at(-1)) {
                edits.pop();
                edit = joined(last, edit);
            }
            edits.push(edit);
        }
        from = [a + 1, b + 1];
    }
    return edits.map((edit, index) => atSentence(edit, edits[index - 1], before, after));
}
function joined(first, last) {
    return {
        removed: { start: first.removed.start, end: last.removed.end },
        added: { start: first.added.start, end: last.added.end },
    };
}
function wordsIn(words, { start, end }) {
    return words.slice(Math.max(0, start), end);
}
/** A "the" or a comma that two different phrases happen to share is no common ground. */
function isStray(first, second) {
    const size = ({ removed, added }) => Math.max(removed.end - removed.start, added.end - added.start);
    const gap = second.removed.start - first.removed.end;
    return gap <= MAX_STRAY && gap < Math.min(size(first), size(second));
}
/** "You must [pay. You must] leave" is the same insertion as "[You must pay.] You must leave". */
function atSentence(edit, previous, before, after) {
    const { removed, added } = edit;
    if (removed.start < removed.end && added.start < added.end)
        return edit;
    const [words, { start, end }] = added.start < added.end ? [after, added] : [before, removed];
    const room = removed.start - (previous ? previous.removed.end + 1 : 0);
    for (let back = 0; back <= Math.min(room, end - start); back++) {
        if (start === back || (0,_prose_model_js__WEBPACK_IMPORTED_MODULE_1__/* .endsSentence */ ._J)(words[start - back - 1])) {
            const moved = (span) => ({ start: span.start - back, end: span.end - back });
            return { removed: moved(removed), added: moved(added) };
        }
        if (words[start - back - 1]?.key !== words[end - back - 1]?.key)
            break;
    }
    return edit;
}


/***/ }),

/***/ 29160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ toRedline),
/* harmony export */   w: () => (/* binding */ plainText)
/* harmony export */ });
/* harmony import */ var _prose_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72254);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30872);


function toRedline(steps) {
    const sections = [];
    let movedHeading;
    for (const { step, paragraph } of steps.flatMap((step) => marked(step).map((paragraph) => ({ step, paragraph })))) {
        let section = sections.at(-1);
        if (paragraph.kind === 'heading' || !section) {
            section = { status: 'same', paragraphs: [] };
            sections.push(section);
        }
        if (paragraph.kind === 'heading') {
            section.heading = paragraph;
            if (step.moved) {
                section.followed = titleOf(step.before.earlierHeading);
                if (movedHeading && movedHeading === step.before.earlierHeading)
                    section.along = true;
            }
            movedHeading = step.moved ? step.before.heading : undefined;
            continue;
        }
        // A paragraph that went along with its heading has not moved.
        if (step.moved && section.followed === undefined) {
            Object.assign(paragraph, { status: 'moved', movedFrom: titleOf(step.before.heading) });
        }
        section.paragraphs.push(paragraph);
    }
    for (const section of sections)
        section.status = statusOf(section);
    const count = (side, part) => steps.flatMap((step) => step.edits.flatMap((edit) => (0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsIn */ .Hn)(step[side].words, edit[part]).filter(_prose_model_js__WEBPACK_IMPORTED_MODULE_1__/* .isWord */ .Jg))).length;
    return { sections, words: { added: count('after', 'added'), removed: count('before', 'removed') } };
}
/** A heading or paragraph as it now reads, or as it read if it was removed. */
function plainText({ status, label, runs }) {
    const kept = runs.filter((run) => status === 'removed' || run.status !== 'removed');
    return `${label ?? ''} ${kept
        .map(({ text }) => text)
        .join('')
        .trim()}`.trim();
}
function titleOf(heading) {
    return (0,_prose_model_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)((0,_prose_model_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(heading?.words ?? []));
}
function statusOf({ heading, followed, paragraphs }) {
    if (followed !== undefined)
        return 'moved';
    const [status = 'same', other] = new Set([...(heading ? [heading] : []), ...paragraphs].map((each) => each.status));
    return other || status === 'moved' ? 'changed' : status;
}
/** The paragraphs of a step as they now are, each with its share of the edits; or the one that was removed. */
function marked({ before, after, edits }) {
    let [start, index] = [0, 0];
    return (after.paragraphs.length > 0 ? after : before).paragraphs.map(({ kind, depth, label, words }) => {
        const runs = [];
        const take = (status, side, span) => {
            // Where a link leads is shown only if that changed.
            const text = (0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsIn */ .Hn)(side.words, span)
                .map((word) => written(word, status !== 'same'))
                .join('');
            if (text !== '')
                runs.push({ status, text });
        };
        const end = Math.min(start + words.length, after.words.length);
        let at = start;
        for (let edit = edits[index]; edit && (edit.added.start < end || edit.added.end === end); edit = edits[++index]) {
            const { removed, added } = edit;
            take('same', after, { start: at, end: added.start });
            if (added.start >= start)
                take('removed', before, removed);
            at = Math.min(added.end, end);
            take('added', after, { start: Math.max(added.start, start), end: at });
            // What it adds runs on into the next paragraph.
            if (added.end > end)
                break;
        }
        take('same', after, { start: at, end });
        start = end;
        const [only = 'same', other] = new Set(runs.map(({ status }) => status));
        return { kind, depth, label, status: other ? 'changed' : only, runs };
    });
}
function written({ text, spaced, role }, withTargets) {
    if (role === 'target')
        return withTargets ? ` \u27e8${text}\u27e9` : '';
    return `${spaced ? ' ' : ''}${text}`;
}


/***/ }),

/***/ 17919:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ inCommon),
/* harmony export */   f: () => (/* binding */ heaviestChain)
/* harmony export */ });
/* harmony import */ var diff_lib_diff_array_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61318);

/** The shortest edit takes time in the square of its length, so past this the sequences are cut up first. */
const MAX_EDITS = 600;
/** The items that two sequences have in common, in order. `landmark` is how many in a row make a safe cut. */
function inCommon(before, after, landmark) {
    const whole = shortestEdit(before, after, [0, 0], [before.length, after.length]);
    if (whole)
        return whole;
    const pairs = [];
    let from = [0, 0];
    for (const cut of [...landmarks(before, after, landmark), [before.length, after.length]]) {
        for (const pair of shortestEdit(before, after, from, cut) ?? [])
            pairs.push(pair);
        if (cut[0] < before.length)
            pairs.push(cut);
        from = [cut[0] + 1, cut[1] + 1];
    }
    return pairs;
}
/** The heaviest choice of pairs in which both indexes rise. */
function heaviestChain(pairs, weigh) {
    const ranks = new Map([...new Set(pairs.map(([, b]) => b))].sort((a, b) => a - b).map((b, at) => [b, at]));
    // A Fenwick tree of the heaviest chain that ends below each rank.
    const tree = new Array(ranks.size + 1).fill(undefined);
    const heaviestBelow = (rank) => {
        let best;
        for (let at = rank; at > 0; at -= at & -at) {
            if ((tree[at]?.weight ?? 0) > (best?.weight ?? 0))
                best = tree[at];
        }
        return best;
    };
    for (const pair of pairs.toSorted((x, y) => x[0] - y[0] || y[1] - x[1])) {
        const rank = ranks.get(pair[1]) ?? 0;
        const previous = heaviestBelow(rank);
        const link = { pair, previous, weight: weigh(pair) + (previous?.weight ?? 0) };
        for (let at = rank + 1; at < tree.length; at += at & -at) {
            if (link.weight > (tree[at]?.weight ?? 0))
                tree[at] = link;
        }
    }
    const chain = [];
    for (let link = heaviestBelow(ranks.size); link; link = link.previous)
        chain.push(link.pair);
    return chain.reverse();
}
function shortestEdit(before, after, from, to) {
    let [a, b] = from;
    if (a >= to[0] || b >= to[1])
        return [];
    const parts = (0,diff_lib_diff_array_js__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)(before.slice(a, to[0]), after.slice(b, to[1]), { maxEditLength: MAX_EDITS });
    if (!parts)
        return undefined;
    const pairs = [];
    for (const { added, removed, count } of parts) {
        if (!added && !removed)
            for (let step = 0; step < count; step++)
                pairs.push([a + step, b + step]);
        if (!added)
            a += count;
        if (!removed)
            b += count;
    }
    return pairs;
}
/** The starts of the runs that occur once in each sequence, as far as they are in the same order. */
function landmarks(before, after, length) {
    const unique = (items) => {
        const starts = new Map();
        for (let at = 0; at + length <= items.length; at++) {
            const run = items.slice(at, at + length).join('\0');
            starts.set(run, starts.has(run) ? -1 : at);
        }
        return starts;
    };
    const later = unique(after);
    const pairs = [...unique(before)].map(([run, at]) => [at, later.get(run) ?? -1]);
    return heaviestChain(pairs.filter(([a, b]) => a >= 0 && b >= 0), () => 1);
}


/***/ }),

/***/ 14031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ escapeForGithub),
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   ZD: () => (/* binding */ escapeHtml)
/* harmony export */ });
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38572);

/** A user's text in HTML. It stays text even where GitHub reads Markdown around it. */
function escapeHtml(text) {
    return (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(/[&<>"[\]|`*]/g, (character) => `&#${character.charCodeAt(0)};`);
}
/** The same for GitHub, which would notify "@name" and link "#12" even in HTML. A word joiner keeps them apart. */
function escapeForGithub(text) {
    return escapeHtml(unlinked(text));
}
/** A user's text in Markdown, where it becomes neither markup nor a link. */
function escapeMarkdown(text) {
    return (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(unlinked(text))
        .replace(/[\\`*_[\]|~$#!]|:(?=\/\/|\w+:)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/g, '\\$&')
        .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function unlinked(text) {
    return text.replace(/@(?=\w)|#(?=\d)/g, '$&\u2060');
}


/***/ }),

/***/ 43185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _Q: () => (/* binding */ fitting),
/* harmony export */   aO: () => (/* binding */ fittingAs),
/* harmony export */   cz: () => (/* binding */ clipped)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30351);

/** The first of some lines or paragraphs, as many as fit in a number of bytes with the breaks between them. */
function fitting(parts, bytes) {
    return fittingAs(parts, String, bytes);
}
/** The same for things that are yet to be written. Those that do not fit never are. */
function fittingAs(items, write, bytes) {
    const parts = [];
    let left = bytes;
    for (const item of items) {
        const part = write(item);
        if ((left -= Buffer.byteLength(part) + 2) < 0)
            break;
        parts.push(part);
    }
    return parts;
}
/** A text of at most so many UTF-16 units, which shows where it was cut. */
function clipped(text, most = _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .GITHUB_LIMITS */ .f.messageLength) {
    return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}


/***/ }),

/***/ 97611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ toAnnotation),
/* harmony export */   Lo: () => (/* binding */ COMMANDS),
/* harmony export */   vX: () => (/* binding */ formatGithub)
/* harmony export */ });
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52018);
/* harmony import */ var _rules_exceptions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80269);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16925);
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38572);
/* harmony import */ var _fitting_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43185);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88850);






const COMMANDS = {
    error: 'error',
    warning: 'warning',
    note: 'notice',
};
function toAnnotation(finding, report) {
    const { prefix } = report;
    const shown = (0,_report_js__WEBPACK_IMPORTED_MODULE_5__/* .anchored */ .X)(finding, report);
    const { level, rule, message, help, location, exception } = shown;
    const allowing = exception ? [`${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalise */ .sK)(_rules_exceptions_js__WEBPACK_IMPORTED_MODULE_1__/* .HOW_TO_EXCEPT */ .V)}:`, ...(0,_rules_exceptions_js__WEBPACK_IMPORTED_MODULE_1__/* .exceptionLines */ .$Z)(exception)] : [];
    const { path, region } = location;
    const others = (0,_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .relatedFiles */ .ZZ)({ ...shown, location: finding.location }).map((other) => `See ${prefix}${(0,_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(other.location)} (${other.message}).`);
    // GitHub drops columns when an annotation spans lines, and counts the end column in.
    const columns = region?.line === region?.endLine && region
        ? { startColumn: region.column, endColumn: Math.max(region.column, region.endColumn - 1) }
        : {};
    return {
        command: COMMANDS[level],
        message: (0,_fitting_js__WEBPACK_IMPORTED_MODULE_4__/* .clipped */ .cz)([message, `${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalise */ .sK)(help)}.`, ...others, ...(0,_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .provenance */ .aH)(finding), ...allowing]
            .map(_text_printable_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)
            .join('\n')),
        properties: {
            title: rule,
            file: (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutControls */ .DJ)(prefix + path),
            startLine: region?.line ?? 1,
            endLine: region?.endLine,
            ...columns,
        },
    };
}
/** Workflow commands, the most severe first, since GitHub shows only the first ten of a level. */
function formatGithub(report) {
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .bySeverity */ .Np)(report.result.findings)
        .map((finding) => {
        const { command, message, properties } = toAnnotation(finding, report);
        const { title, file, startLine: line, endLine, startColumn: col, endColumn } = properties;
        const pairs = Object.entries({ title, file, line, endLine, col, endColumn })
            .filter(([, value]) => value !== undefined)
            .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
        return `::${command} ${pairs.join(',')}::${message.replace(/[%\n]/g, encodeURIComponent)}\n`;
    })
        .join('');
}


/***/ }),

/***/ 34040:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ formatHuman)
});

// EXTERNAL MODULE: ./src/finding.ts
var src_finding = __webpack_require__(52018);
// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(30432);
// EXTERNAL MODULE: ./src/rules/exceptions.ts
var exceptions = __webpack_require__(80269);
// EXTERNAL MODULE: ./src/text/printable.ts
var printable = __webpack_require__(38572);
// EXTERNAL MODULE: ./node_modules/get-east-asian-width/index.js + 3 modules
var get_east_asian_width = __webpack_require__(55322);
;// CONCATENATED MODULE: ./src/report/excerpt.ts


const WIDTH = 100;
const LEAD = 40;
/** The part of a line around a region, and the carets that go under it. Contracts have very long lines. */
function excerpt(line, region) {
    const start = Math.min(region.column - 1, line.length);
    const end = region.endLine === region.line ? region.endColumn - 1 : line.length;
    const from = line.length > WIDTH && end > WIDTH - 10 ? Math.max(0, start - LEAD) : 0;
    const to = from + WIDTH;
    // A cut may fall within a character that takes two code units.
    const piece = (a, b) => line.slice(a, b).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
    const before = (from > 0 ? '…' : '') + piece(from, start);
    const marked = piece(start, Math.min(end, to));
    const after = piece(Math.min(end, to), to) + (to < line.length ? '…' : '');
    return {
        text: (0,printable/* printable */.g$)(before + marked + after).trimEnd(),
        carets: ' '.repeat(width((0,printable/* printable */.g$)(before))) + '^'.repeat(Math.max(1, width((0,printable/* printable */.g$)(marked)))),
    };
}
function width(text) {
    const visible = Array.from(text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, ''));
    return visible.reduce((sum, character) => sum + (0,get_east_asian_width/* eastAsianWidth */.Q1)(character.codePointAt(0) ?? 0), 0);
}

;// CONCATENATED MODULE: ./src/report/human.ts





const STYLES = { error: '1;31', warning: '1;33', note: '1;36', bold: '1', frame: '34' };
/** Each finding with its source line, a caret and the remedy, followed by a blank line. */
function formatHuman({ result, sources, transcripts }, options) {
    let decoded = { path: '', lineOf: linesIn(undefined) };
    const lineAt = ({ path, region }) => {
        if (!region || !sources.get(path))
            return undefined;
        if (transcripts.has(path))
            return transcripts.get(path)?.[region.line - 1];
        if (decoded.path !== path) {
            decoded = { path, lineOf: linesIn((0,decode/* decode */.D4)(sources.get(path) ?? new Uint8Array())) };
        }
        const text = decoded.lineOf(region.line);
        return text === undefined ? undefined : { text };
    };
    const last = (0,exceptions/* lastOfEach */.Pv)(result.findings);
    const paragraphs = result.findings.map((finding) => [
        describe(finding, lineAt(finding.location), options),
        ...(finding.exception && last.has(finding)
            ? [`  or, ${exceptions/* HOW_TO_EXCEPT */.V}:`, ...(0,exceptions/* exceptionLines */.$Z)(finding.exception).map(printable/* printable */.g$)]
            : []),
    ].join('\n'));
    const allowed = result.exceptions.map(({ rule, path, reason }) => `${rule}, ${options.showPath(path)}: ${reason}`);
    return [
        ...paragraphs,
        ...listing('Allowed by an exception:', allowed),
        ...listing('This change weakens the checks:', result.weakened),
    ]
        .map((paragraph) => `${paragraph}\n\n`)
        .join('');
}
/** Finds lines by their numbers, which mostly rise. Millions of lines would not fit in a list. */
function linesIn(text) {
    let [reached, start] = [1, 0];
    let found;
    return (line) => {
        if (text === undefined || (line === reached && found !== undefined))
            return found;
        if (line < reached)
            [reached, start] = [1, 0];
        const endOfLine = () => text.indexOf('\n', start) + 1 || text.length + 1;
        for (; reached < line; reached++)
            start = endOfLine();
        return (found = start > text.length ? undefined : text.slice(start, endOfLine() - 1));
    };
}
function listing(heading, items) {
    return items.length > 0 ? [[heading, ...items.map((item) => (0,printable/* printable */.g$)(`  - ${item}`))].join('\n')] : [];
}
function describe(finding, source, { colour, showPath }) {
    const { level, rule, message, help, location, related } = finding;
    const paint = (style, text) => colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
    const place = ({ path, region }) => (0,printable/* printable */.g$)((0,src_finding/* formatLocation */.j$)({ path: showPath(path), region }));
    const lines = [
        `${paint(level, `${level}[${rule}]`)}: ${paint('bold', (0,printable/* printable */.g$)(message))}`,
        `  ${paint('frame', '-->')} ${place(location)}${source?.page ? ` (page ${source.page})` : ''}`,
    ];
    if (location.region && source !== undefined) {
        const number = String(location.region.line).padStart(2);
        const gutter = paint('frame', `${' '.repeat(number.length)} |`);
        const { text, carets } = excerpt(source.text, location.region);
        lines.push(gutter, `${paint('frame', `${number} |`)} ${text}`, `${gutter} ${paint(level, carets)}`);
    }
    for (const other of related) {
        // The message has already said what the file is named.
        if (other.location.path === location.path && !other.location.region)
            continue;
        lines.push(`  ${paint('bold', 'see')}: ${place(other.location)} (${(0,printable/* printable */.g$)(other.message)})`);
    }
    if (finding.outsideRelease && level === 'error')
        lines.push('  This is not part of the release.');
    const remarks = Object.entries({ help, rule: finding.definedIn, policy: finding.policy });
    return [
        ...lines,
        ...remarks.flatMap(([label, text]) => text === undefined ? [] : `  ${paint('bold', label)}: ${(0,printable/* printable */.g$)(text)}`),
    ].join('\n');
}


/***/ }),

/***/ 37367:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ markdownBlocks),
/* harmony export */   w: () => (/* binding */ formatRedlineMarkdown)
/* harmony export */ });
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14031);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74398);


function formatRedlineMarkdown(comparisons) {
    return `${comparisons.flatMap(markdownBlocks).join('\n\n')}\n`;
}
/** The paragraphs of a redline in Markdown. They can be cut off after any one. */
function markdownBlocks(comparison) {
    const caution = (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .cautionOf */ .v4)(comparison);
    return [
        `## ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)((0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(comparison))}`,
        `**${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)((0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .adviceOf */ .wr)(comparison))}** ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)((0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .extentOf */ .OY)(comparison))}`.trimEnd(),
        ...(caution
            ? [(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(caution.lead), caution.items.map((item) => `- ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(item)}`).join('\n')]
            : []),
        ...(0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .changedSections */ .nS)(comparison).flatMap((section) => [
            `### ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(`${(0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(section)} (${(0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c2)(section)})`)}`,
            ...(0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .excerpts */ .Nv)(section).map(quoted),
        ]),
    ];
}
function quoted(paragraph) {
    const note = (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .movedNote */ .m8)(paragraph);
    return `> ${note && `*${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(note)}:* `}${(0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .markedUp */ .Mb)(paragraph, _escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)}`;
}


/***/ }),

/***/ 74398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Mb: () => (/* binding */ markedUp),
/* harmony export */   Nv: () => (/* binding */ excerpts),
/* harmony export */   OY: () => (/* binding */ extentOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   m8: () => (/* binding */ movedNote),
/* harmony export */   nS: () => (/* binding */ changedSections),
/* harmony export */   v4: () => (/* binding */ cautionOf),
/* harmony export */   wr: () => (/* binding */ adviceOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52122);
/* harmony import */ var _edition_write_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61829);
/* harmony import */ var _redline_redline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29160);
/* harmony import */ var _rules_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67289);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16925);
// What every form of a redline says, in the same words.





const MAX_SHIFTS = 10;
const CONTEXT_WORDS = 14;
function titleOf({ document, path, from, to }) {
    const name = document === '.' ? path : document;
    return `${name ? `${name}: ` : ''}${from ? `${from.name} to ` : ''}${to.name}`;
}
/** The review that the numbers ask for, in a sentence. */
function adviceOf({ from, to, review }) {
    if (!review)
        return 'Without two editions to go by, review all that is marked.';
    const named = ({ edition, name }) => (edition ? `the ${(0,_edition_write_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(edition)}` : name);
    return from
        ? `Moving from ${named(from)} to ${named(to)} needs ${_rules_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .REVIEW_ASKED */ .GZ[review]}.`
        : `Nothing comes before ${named(to)}, so it needs ${_rules_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .REVIEW_ASKED */ .GZ[review]}.`;
}
/** How much has changed, or why that is not known. Empty for a first edition. */
function extentOf({ redline, obstacle }) {
    if (!redline)
        return obstacle ? `There is no redline, since ${obstacle}.` : '';
    const { sections, words } = redline;
    const counts = ['changed', 'added', 'removed', 'moved'].flatMap((status) => {
        const { length } = sections.filter((section) => section.status === status);
        return length > 0 ? [`${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(length, 'section')} ${status}`] : [];
    });
    if (counts.length === 0)
        return 'The words are the same.';
    return `${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(counts)}; ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(words.added, 'word')} put in and ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .figure */ .vP)(words.removed)} taken out.`;
}
/** Where the numbers promise that nothing need be reviewed: what belies that. */
function cautionOf({ review, assessment }) {
    if (review !== 'nothing' || !assessment || assessment.shifts.length === 0)
        return undefined;
    const { shifts, english } = assessment;
    const clauses = [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(shifts, _rules_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .asChange */ .t6)].map(([clause, { length }]) => `It ${clause}${length > 1 ? `, in ${length} places` : ''}.`);
    const more = clauses.length > MAX_SHIFTS ? ['It makes more such changes.'] : [];
    return {
        lead: `Review it all the same, since its meaning seems to have changed.${english ? '' : ` ${_rules_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .NOT_ENGLISH */ .X1}`}`,
        items: [...clauses.slice(0, MAX_SHIFTS), ...more],
    };
}
function changedSections({ redline }) {
    return redline?.sections.filter(({ status }) => status !== 'same') ?? [];
}
function nameOf({ heading }) {
    return (heading && (0,_redline_redline_js__WEBPACK_IMPORTED_MODULE_4__/* .plainText */ .w)(heading)) || 'Opening';
}
/** "Changed", or "Moved: it used to follow "Fees"". */
function statusOf(section) {
    const { status, followed, along, heading, paragraphs } = section;
    if (followed === undefined)
        return (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalise */ .sK)(status);
    const edited = [heading, ...paragraphs].some((paragraph) => paragraph && paragraph.status !== 'same');
    const was = along
        ? `it still follows ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(followed)}`
        : `it used to ${followed ? `follow ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(followed)}` : 'come first'}`;
    return `Moved${edited ? ' and changed' : ''}; ${was}`;
}
function movedNote({ movedFrom }) {
    return movedFrom === undefined ? '' : `Moved here from ${movedFrom ? (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(movedFrom) : 'the opening'}`;
}
/** What a short redline shows of a section: its marked paragraphs, and of those the words near a mark. */
function excerpts({ heading, paragraphs }) {
    const renamed = heading?.status === 'changed' ? [heading] : [];
    return [...renamed, ...paragraphs.filter(({ status }) => status !== 'same')].map((paragraph) => ({
        ...paragraph,
        runs: paragraph.runs.map((run, index, all) => shortened(run, index === 0, index === all.length - 1)),
    }));
}
function shortened(run, first, last) {
    const words = run.status === 'same' ? run.text.split(/(?= )/) : [];
    const [head, tail] = [first && !last ? 0 : CONTEXT_WORDS, last ? 0 : CONTEXT_WORDS];
    if (words.length <= head + tail + CONTEXT_WORDS)
        return run;
    return { ...run, text: [...words.slice(0, head), ' \u2026', ...words.slice(words.length - tail)].join('') };
}
/** A paragraph on one line. `write` gets each run without the space before it, which stays outside the mark. */
function lineOf({ kind, label, runs }, write) {
    const lead = label === undefined ? [] : [{ status: 'same', text: kind === 'field' ? `${label}:` : label }];
    return [...lead, ...runs]
        .map(({ status, text }) => (text.startsWith(' ') ? ' ' : '') + write({ status, text: text.trimStart() }))
        .join('')
        .trimStart();
}
/** A paragraph with its changes in <ins> and <del>. */
function markedUp(paragraph, escaped) {
    return lineOf(paragraph, ({ status, text }) => {
        const tag = status === 'added' ? 'ins' : 'del';
        return status === 'same' ? escaped(text) : `<${tag}>${escaped(text)}</${tag}>`;
    });
}


/***/ }),

/***/ 46702:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ formatRedlinePage)
});

// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/redline/outline.ts
var outline = __webpack_require__(74398);
;// CONCATENATED MODULE: ./src/report/redline/style.ts
/** Lines under and through the words, and a bar in the margin, carry every change on a printer without colour. */
const STYLE = `
:root { --ink: #1c1b19; --faint: #5f5b54; --rule: #d9d5cc; --out: #a3161a; --in: #0b4fa8; --moved: #1c6b3a; }
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 46rem; padding: 3rem 1.75rem 4rem; background: #fff; color: var(--ink);
  font: 1.0625rem/1.6 Charter, Georgia, 'Times New Roman', serif; overflow-wrap: anywhere; }
header, nav, summary, .status { font-family: system-ui, 'Segoe UI', Helvetica, Arial, sans-serif; }
article + article { margin-top: 5rem; break-before: page; }
header, nav { padding-bottom: .75rem; margin-bottom: 1.5rem; border-bottom: 1px solid var(--rule); font-size: .9375rem; }
h1 { margin: 0 0 1rem; font-size: 1.625rem; line-height: 1.25; }
h2 { margin: 0 0 .5rem; font-size: 1.1875rem; line-height: 1.35; break-after: avoid; }
.level-0, .level-1 { font-size: 1.375rem; } .level-3 { font-size: 1.0625rem; }
p { margin: 0 0 .75rem; orphans: 2; widows: 2; }
.kicker { margin: 0; color: var(--faint); font-size: .8125rem; letter-spacing: .08em; text-transform: uppercase; }
.advice { font-size: 1.0625rem; font-weight: 600; }
.key { color: var(--faint); }
.caution { margin: 1rem 0; padding: .75rem 1rem; border: 1px solid #b98900; background: #fff9e6; }
.caution p { margin: 0; font-weight: 600; }
.caution ul { margin: .5rem 0 0; padding-left: 1.25rem; }
nav ul { margin: 0 0 .75rem; padding: 0; list-style: none; columns: 17rem; column-gap: 2rem; }
nav li { padding: .125rem 0; break-inside: avoid; }
nav a { color: inherit; text-decoration-color: var(--rule); text-underline-offset: .2em; }
section { margin: 1.75rem 0; }
.status { color: var(--faint); font-size: .8125rem; font-weight: 600; white-space: nowrap; }
p.status { margin: 0; white-space: normal; break-after: avoid; }
p > .status { white-space: normal; }
.status.added { color: var(--in); } .status.removed { color: var(--out); } .status.moved { color: var(--moved); }
section > p:not(.status) { position: relative; padding-left: var(--indent, 0); }
section > p:not(.same, .status)::before { content: ''; position: absolute; inset: .25em auto .25em -.875rem;
  border-left: 2px solid var(--ink); }
section > p.moved:not(.status)::before { border-left: 4px double var(--moved); }
.depth-1 { --indent: 1.25rem; } .depth-2 { --indent: 2.5rem; } .depth-3 { --indent: 3.75rem; }
del { color: var(--out); background: #fdeeee; }
ins { color: var(--in); background: #ebf3fe; text-underline-offset: .15em; }
del + ins { margin-left: .15em; }
details { margin: 1.5rem 0; }
summary { color: var(--faint); font-size: .875rem; cursor: pointer; }
@media (max-width: 30rem) {
  body { padding: 1.5rem 1rem 3rem 1.5rem; font-size: 1rem; }
  h1 { font-size: 1.3125rem; }
}
@page { margin: 2cm; @bottom-center { content: counter(page) ' / ' counter(pages); font-size: 9pt; } }
@media print {
  body { max-width: none; padding: 0 0 0 1rem; font-size: 11pt; line-height: 1.45; }
  del, ins, .caution { background: none; }
  nav a { text-decoration: none; }
  summary { list-style: none; font-style: italic; }
}
`;

;// CONCATENATED MODULE: ./src/report/redline/page.ts




const MAX_NAMED = 4;
/** One page that needs nothing else: it has no script, and its policy lets it load nothing. */
function formatRedlinePage(comparisons) {
    const [first] = comparisons;
    const title = first && comparisons.length === 1 ? (0,outline/* titleOf */.Gg)(first) : (0,phrases/* count */.U9)(comparisons.length, 'document');
    return [
        '<!doctype html>',
        '<html lang="en">',
        '<head>',
        '<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
        `<title>Redline of ${(0,report_escape/* escapeHtml */.ZD)(title)}</title>`,
        `<style>${STYLE}</style>`,
        '</head>',
        '<body>',
        ...comparisons.flatMap(article),
        '</body>',
        '</html>\n',
    ].join('\n');
}
function article(comparison, number) {
    const sections = comparison.redline?.sections ?? [];
    const anchor = (index) => `d${number + 1}-s${index + 1}`;
    const contents = sections.flatMap((section, index) => section.status === 'same'
        ? []
        : [
            `<li><a href="#${anchor(index)}">${(0,report_escape/* escapeHtml */.ZD)((0,outline/* nameOf */.Vb)(section))}</a> <span class="status ${section.status}">${section.status}</span></li>`,
        ]);
    const caution = (0,outline/* cautionOf */.v4)(comparison);
    return [
        '<article>',
        `<header><p class="kicker">Redline</p><h1>${(0,report_escape/* escapeHtml */.ZD)((0,outline/* titleOf */.Gg)(comparison))}</h1>`,
        `<p class="advice">${(0,report_escape/* escapeHtml */.ZD)((0,outline/* adviceOf */.wr)(comparison))}</p>`,
        `<p>${(0,report_escape/* escapeHtml */.ZD)((0,outline/* extentOf */.OY)(comparison))}</p>`,
        caution
            ? `<div class="caution"><p>${(0,report_escape/* escapeHtml */.ZD)(caution.lead)}</p><ul>${caution.items.map((item) => `<li>${(0,report_escape/* escapeHtml */.ZD)(item)}</li>`).join('')}</ul></div>`
            : '',
        contents.length > 0
            ? '<p class="key">Words that were <del>taken out</del> are struck through, and words that were <ins>put in</ins> are underlined.</p>'
            : '',
        '</header>',
        contents.length > 1 ? `<nav aria-label="Changed sections"><ul>${contents.join('')}</ul></nav>` : '',
        ...body(sections, anchor, comparison.review === 'everything'),
        '</article>',
    ].filter(Boolean);
}
/** Unchanged sections are folded away, unless the whole text is to be reviewed. */
function body(sections, anchor, whole) {
    const parts = [];
    let folded = [];
    const fold = () => {
        if (folded.length === 0)
            return;
        const names = folded.slice(0, MAX_NAMED).map(outline/* nameOf */.Vb).join('; ') + (folded.length > MAX_NAMED ? '; \u2026' : '');
        const summary = `<summary>${(0,phrases/* count */.U9)(folded.length, 'unchanged section')}: ${(0,report_escape/* escapeHtml */.ZD)(names)}</summary>`;
        parts.push(`<details>${summary}\n${folded.map((section) => sectionOf(section)).join('\n')}\n</details>`);
        folded = [];
    };
    for (const [index, section] of sections.entries()) {
        if (section.status === 'same' && !whole)
            folded.push(section);
        else {
            fold();
            parts.push(sectionOf(section, anchor(index)));
        }
    }
    fold();
    return parts;
}
function sectionOf(section, id) {
    const { heading, status, paragraphs } = section;
    const label = status === 'same' ? '' : `<p class="status ${status}">${(0,report_escape/* escapeHtml */.ZD)((0,outline/* statusOf */.c2)(section))}</p>`;
    const title = heading
        ? `<h2 class="level-${Math.min(heading.depth, 3)}" dir="auto">${(0,outline/* markedUp */.Mb)(heading, report_escape/* escapeHtml */.ZD)}</h2>`
        : '';
    return [
        `<section${id ? ` id="${id}"` : ''} class="${status}">${label}${title}`,
        ...paragraphs.map(paragraphOf),
        '</section>',
    ].join('\n');
}
function paragraphOf(paragraph) {
    const { kind, status, depth } = paragraph;
    const note = (0,outline/* movedNote */.m8)(paragraph);
    const classes = `${kind} ${status}${depth > 0 && kind !== 'heading' ? ` depth-${Math.min(depth, 3)}` : ''}`;
    return `<p class="${classes}" dir="auto">${note && `<span class="status moved">${(0,report_escape/* escapeHtml */.ZD)(note)}</span> `}${(0,outline/* markedUp */.Mb)(paragraph, report_escape/* escapeHtml */.ZD)}</p>`;
}


/***/ }),

/***/ 29791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ formatReleaseNotes)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30351);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16925);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14031);
/* harmony import */ var _fitting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43185);
/* harmony import */ var _redline_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37367);





function formatReleaseNotes({ result: { release, exceptions }, comparisons }) {
    const recorded = exceptions.map(({ rule, path, reason }) => `- ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeMarkdown */ .FV)(`${path} (${rule}): ${reason}`)}`);
    const blocks = [
        `# ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeMarkdown */ .FV)(`${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalise */ .sK)(release?.spelled ?? '')} (${release?.tag ?? ''})`)}`,
        ...(recorded.length > 0 ? ['## Exceptions on record', recorded.join('\n')] : []),
        ...comparisons.flatMap(_redline_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .markdownBlocks */ .K),
    ];
    const kept = (0,_fitting_js__WEBPACK_IMPORTED_MODULE_3__/* .fitting */ ._Q)(blocks, _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .GITHUB_LIMITS */ .f.releaseNotesBytes);
    const rest = kept.length < blocks.length ? ['The rest of the redline does not fit in these notes.'] : [];
    return `${[...kept, ...rest].join('\n\n')}\n`;
}


/***/ }),

/***/ 88850:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ anchored)
/* harmony export */ });
/* harmony import */ var _readers_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93000);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16925);


/** A finding as GitHub can show it, which is only at a file that exists, and at a line only in a text. */
function anchored(finding, { standIns, transcripts }) {
    const { path, region } = finding.location;
    const related = finding.related.map((each) => (0,_readers_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .isOffice */ .BC)((0,_readers_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .fileType */ .$A)(each.location.path).syntax)
        ? { ...each, location: { path: each.location.path } }
        : each);
    const paragraph = region && transcripts.get(path)?.[region.line - 1];
    if (!paragraph) {
        const standIn = standIns.get(path);
        return { ...finding, related, location: standIn === undefined ? finding.location : { path: standIn } };
    }
    const page = paragraph.page === undefined ? '' : `on page ${paragraph.page}, `;
    const message = `${finding.message} It is ${page}in the paragraph ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(paragraph.text)}.`;
    return { ...finding, related, message, location: { path } };
}


/***/ }),

/***/ 74106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Gx: () => (/* binding */ fittedSarif),
  Cd: () => (/* binding */ formatAbortedSarif),
  zK: () => (/* binding */ formatSarif)
});

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/about.ts
var about = __webpack_require__(9618);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/finding.ts
var src_finding = __webpack_require__(52018);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
// EXTERNAL MODULE: ./src/text/printable.ts
var printable = __webpack_require__(38572);
;// CONCATENATED MODULE: ./src/report/fingerprint.ts
const WINDOW = 100;
/**
 * GitHub's `primaryLocationLineHash` for some lines of a file. upload-sarif computes its own and warns of any
 * difference, so this follows it in reading every file as UTF-8 and in keeping a byte order mark.
 */
function lineHashes(bytes, lines) {
    const decoded = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    const text = `${decoded.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '')}\uffff`;
    // Only the lines that are asked for are remembered, since a file may have millions.
    const occurrences = new Map();
    for (const [line, window] of windows(text, lines))
        if (lines.has(line))
            occurrences.set(window, 0);
    const hashes = new Map();
    for (const [line, window] of windows(text, lines)) {
        const before = occurrences.get(window);
        if (before === undefined)
            continue;
        occurrences.set(window, before + 1);
        if (lines.has(line))
            hashes.set(line, `${hash(window.padEnd(WINDOW, '\0'))}:${before + 1}`);
    }
    return hashes;
}
/** The text from the start of each line, up to the last of `lines`. */
function* windows(text, lines) {
    for (let line = 1, start = 0, met = 0; met < lines.size; met += Number(lines.has(line++))) {
        yield [line, text.slice(start, start + WINDOW)];
        // Lines past the end, which a file in UTF-16 can give, stay at the last one.
        start = text.indexOf('\n', start) + 1 || start;
    }
}
function hash(window) {
    let value = 0n;
    for (let at = 0; at < WINDOW; at++)
        value = BigInt.asUintN(64, value * 37n + BigInt(window.charCodeAt(at)));
    return value.toString(16);
}

// EXTERNAL MODULE: ./src/report/fitting.ts
var fitting = __webpack_require__(43185);
// EXTERNAL MODULE: ./src/report/report.ts
var report_report = __webpack_require__(88850);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(90687);
;// CONCATENATED MODULE: ./src/report/sarif.ts











const SEVERITIES = { error: 'error', warning: 'warning', note: 'recommendation' };
const MAX_NOTICES = 100;
/** SARIF 2.1.0 as GitHub Code Scanning wants it. */
function formatSarif(report, category = about/* NAME */.o_) {
    return fittedSarif(report, category).text;
}
/** The log with as many of the most severe findings as GitHub takes, and the number of those left out. */
function fittedSarif(report, category, gzippedBytes = limits/* GITHUB_LIMITS */.f.sarifGzippedBytes) {
    const { findings } = report.result;
    const results = resultsOf((0,src_finding/* bySeverity */.Np)(findings).slice(0, limits/* GITHUB_LIMITS */.f.sarifResults), report);
    const resultOf = new Map(results);
    for (let most = results.length;;) {
        const left = findings.length - most;
        const kept = left > 0
            ? results.slice(0, most).map(([, result]) => result)
            : findings.flatMap((each) => resultOf.get(each) ?? []);
        const text = log(report.rules, category, kept, noticesOf(report, left));
        // Packing takes time, and JSON only shrinks by it.
        const size = Buffer.byteLength(text) > gzippedBytes ? (0,external_node_zlib_.gzipSync)(text).length : 0;
        if (size <= gzippedBytes || most === 0)
            return { text, left };
        most = Math.floor((0.95 * most * gzippedBytes) / size);
    }
}
/** For the first of the findings, as many as a log can hold without filling the heap. */
function resultsOf(findings, report) {
    const { rules, prefix, sources } = report;
    const indexes = new Map(rules.map(({ id }, index) => [id, index]));
    const results = [];
    const places = [];
    let room = limits/* GITHUB_LIMITS */.f.sarifBytes;
    for (const own of findings) {
        const finding = (0,report_report/* anchored */.X)(own, report);
        // GitHub cannot show a place in a deleted file; the message names it.
        const related = finding.related.filter(({ location }) => sources.has(location.path));
        const relatedLocations = related
            .slice(0, limits/* GITHUB_LIMITS */.f.relatedLocations)
            .map(({ location, message }, index) => ({
            id: index + 1,
            ...physical(location, prefix),
            message: plain(message),
        }));
        const more = related.length - relatedLocations.length;
        const sentences = [
            (0,fitting/* clipped */.cz)(finding.message, limits/* GITHUB_LIMITS */.f.messageLength / 2),
            `${(0,phrases/* capitalise */.sK)(finding.help)}.`,
            ...(0,src_finding/* provenance */.aH)(finding),
            ...(more > 0 ? [`Not shown: ${(0,phrases/* count */.U9)(more, 'more related place')}.`] : []),
        ];
        const result = {
            ruleId: finding.rule,
            ruleIndex: indexes.get(finding.rule) ?? -1,
            level: finding.level,
            message: plain(sentences.join(' ')),
            locations: [physical(finding.location, prefix)],
            ...(related.length > 0 ? { relatedLocations } : {}),
        };
        if ((room -= JSON.stringify(result).length) < 0)
            break;
        results.push([own, result]);
        places.push([result, finding.location]);
    }
    addFingerprints(places, sources);
    return results;
}
function noticesOf({ result }, findingsLeft) {
    const cut = (left, noun) => left > 0 ? [{ level: 'warning', message: `${(0,phrases/* count */.U9)(left, noun)} did not fit in this file.` }] : [];
    return [
        { level: 'note', message: (0,verdict/* tally */.N4)(result) },
        ...result.notices.slice(0, MAX_NOTICES),
        ...cut(result.notices.length - MAX_NOTICES, 'more notice'),
        ...cut(findingsLeft, 'lesser finding'),
    ];
}
/** The log of a run that checked nothing. It is marked as failed, so that it cannot pass for a clean one. */
function formatAbortedSarif(rules, category, reason) {
    return log(rules, category, [], [{ level: 'error', message: reason }]);
}
function log(rules, category, results, notices) {
    const run = {
        tool: {
            driver: {
                name: about/* NAME */.o_,
                semanticVersion: about/* VERSION */.xv,
                informationUri: about/* HOMEPAGE */.py,
                rules: rules.map(descriptor),
            },
        },
        // GitHub takes all before the last slash as the category.
        automationDetails: { id: category.replace(/\/?$/, '/') },
        columnKind: 'utf16CodeUnits',
        invocations: [
            {
                executionSuccessful: !notices.some(({ level }) => level === 'error'),
                toolExecutionNotifications: notices.map(({ level, message }) => ({ level, message: plain(message) })),
            },
        ],
        results,
    };
    const $schema = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
    return (0,printable/* printableJson */.et)({ $schema, version: '2.1.0', runs: [run] });
}
function descriptor(rule) {
    const { id, level, summary, description, remedy, configured } = rule;
    return {
        id,
        name: id.split('-').map(phrases/* capitalise */.sK).join(''),
        shortDescription: { text: (0,fitting/* clipped */.cz)(summary, limits/* GITHUB_LIMITS */.f.ruleDescription) },
        fullDescription: { text: (0,fitting/* clipped */.cz)(description, limits/* GITHUB_LIMITS */.f.ruleDescription) },
        help: {
            text: remedy,
            markdown: `${description}\n\n${remedy}\n\n[More about ${configured?.kind ?? id}](${(0,about/* rulePage */.gd)(rule)})`,
        },
        helpUri: (0,about/* rulePage */.gd)(rule),
        defaultConfiguration: { level },
        properties: {
            tags: configured ? [configured.isPolicy ? 'policy' : 'naming'] : ['editions', 'documentation'],
            precision: 'high',
            'problem.severity': SEVERITIES[level],
        },
    };
}
function physical({ path, region }, prefix) {
    const uri = (0,src_finding/* encodePath */.O0)(prefix + path);
    return {
        physicalLocation: {
            artifactLocation: { uri },
            region: region
                ? {
                    startLine: region.line,
                    startColumn: region.column,
                    endLine: region.endLine,
                    endColumn: region.endColumn,
                }
                : { startLine: 1 },
        },
    };
}
/** Keeps text from being read as a link, a placeholder or Markdown. */
function plain(text) {
    return {
        text: (0,printable/* printable */.g$)((0,fitting/* clipped */.cz)(text))
            .replace(/[\\[\]<*`]/g, '\\$&')
            .replace(/[{}]/g, '$&$&'),
    };
}
function addFingerprints(places, sources) {
    const lineOf = ({ region }) => region?.line ?? 1;
    for (const [path, inFile] of (0,collections/* groupBy */.$z)(places, ([, location]) => location.path)) {
        const lines = new Set(inFile.map(([, location]) => lineOf(location)));
        const hashes = lineHashes(sources.get(path) ?? new Uint8Array(), lines);
        for (const [result, location] of inFile) {
            result.partialFingerprints = { primaryLocationLineHash: hashes.get(lineOf(location)) ?? '' };
        }
    }
}


/***/ }),

/***/ 52636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ arrivals)
/* harmony export */ });
/* harmony import */ var _naming_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27562);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1080);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29510);



const TRUNKS = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const ADDITIONS = ['--first-parent', '-m', '--diff-filter=A', '--no-renames', '--relative'];
const NAMES = ['--no-show-signature', '--name-only', '-z', '--format=%x00'];
/**
 * For each of these files and folders that is committed, a number that is higher the later it came.
 * What the main branch has comes first, however lately it was merged into this one.
 */
async function arrivals(git, paths) {
    const folder = paths.reduce(_naming_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .sharedFolder */ .AX, paths[0] ?? '');
    const merged = await (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeBases */ .PC)(git, TRUNKS);
    const found = new Map();
    let age = 0;
    for (const tip of new Set([...merged.filter((commit) => commit !== undefined), 'HEAD'])) {
        if (paths.every((path) => found.has(path)))
            break;
        const log = await git([
            '--literal-pathspecs',
            'log',
            ...ADDITIONS,
            ...NAMES,
            tip,
            '--',
            folder === '' || (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStrayBytes */ .Nl)(folder) ? '.' : folder,
        ]).catch((error) => {
            // There may be no commit yet.
            if (!(error instanceof _git_js__WEBPACK_IMPORTED_MODULE_1__/* .GitError */ .XS))
                throw error;
            return Buffer.of();
        });
        const settled = new Set(found.keys());
        for (const commit of (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .nameFrom */ .Ov)(log)
            .split(/\0\0\n/)
            .reverse()) {
            const added = commit.split('\0');
            age++;
            for (const path of added)
                if (!settled.has(path))
                    found.set(path, age);
            for (const path of (0,_naming_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersOf */ .pd)(added))
                if (!found.has(path))
                    found.set(path, age);
        }
    }
    return found;
}


/***/ }),

/***/ 6038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lr: () => (/* binding */ readBranches),
/* harmony export */   Su: () => (/* binding */ localBranches),
/* harmony export */   s9: () => (/* binding */ matchingRefs)
/* harmony export */ });
/* harmony import */ var _naming_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58984);
/* harmony import */ var _naming_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33509);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29510);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68662);




const MAX_BRANCHES = 500;
/** The branches of this clone that a name or pattern stands for. */
async function localBranches(git, name) {
    const commit = (await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(git, name)) ?? (await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(git, `origin/${name}`));
    if (commit)
        return readBranches(git, new Map([[name, commit]]));
    const lines = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .records */ .V0)(await git(['for-each-ref', '--format=%(refname) %(objectname)']), '\n');
    const refs = lines.map((line) => line.split(' '));
    if (matchingRefs(new Map(refs), name).size === 0)
        return undefined;
    const isOwn = await ownPast(git);
    return readBranches(git, matchingRefs(new Map(refs.filter((ref) => !isOwn(...ref))), name));
}
/** Of refs with their commits, those that a name or pattern stands for, by their short names. */
function matchingRefs(refs, name) {
    const matches = refTest(name.replace(/^origin\//, ''));
    const found = new Map();
    for (const [ref, commit] of refs) {
        const short = ref.replace(/^refs\/(?:heads|remotes|tags)\//, '');
        const spellings = [ref, short, short.replace(/^origin\//, '')];
        // "*" means every branch, and not the tags and pull requests besides.
        const meant = name.startsWith('refs/')
            ? matches(ref)
            : name === short || (/^refs\/(?:heads|remotes)\//.test(ref) && spellings.some(matches));
        if (meant && !ref.endsWith('HEAD'))
            found.set(short, commit);
    }
    if (found.size > MAX_BRANCHES) {
        throw new _git_js__WEBPACK_IMPORTED_MODULE_2__/* .GitError */ .XS(`it stands for ${found.size} branches, and the limit is ${MAX_BRANCHES}`);
    }
    return found;
}
/** The files of each commit that is not part of what is checked out. */
async function readBranches(git, commits) {
    const branches = [];
    const seen = new Set();
    for (const [name, commit] of commits) {
        if (seen.has(commit) || (await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(git, ['merge-base', '--is-ancestor', commit, 'HEAD'])) !== undefined) {
            continue;
        }
        seen.add(commit);
        branches.push({ name, paths: await (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .snapshotAt */ .e)(git, commit).paths() });
    }
    return branches;
}
/** Whether a ref is this very branch as it was pushed, before an amend or a rebase. */
async function ownPast(git) {
    const own = await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(git, ['symbolic-ref', '--quiet', 'HEAD']);
    const past = own && (await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(git, ['rev-list', '--walk-reflogs', own, '--']));
    return (ref, commit) => ref.replace(/^refs\/remotes\/[^/]+/, 'refs/heads') === own && past?.includes(commit) === true;
}
function refTest(pattern) {
    try {
        return (0,_naming_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .compilePathList */ .x6)([pattern]);
    }
    catch (error) {
        if (!(error instanceof _naming_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .PatternError */ .JM))
            throw error;
        throw new _git_js__WEBPACK_IMPORTED_MODULE_2__/* .GitError */ .XS(error.message);
    }
}


/***/ }),

/***/ 43488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Js: () => (/* binding */ changeSince),
/* harmony export */   Kk: () => (/* binding */ localHistory),
/* harmony export */   SA: () => (/* binding */ uncommittedChange),
/* harmony export */   fY: () => (/* binding */ parentsOf),
/* harmony export */   hs: () => (/* binding */ localTags)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _arrivals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52636);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65184);
/* harmony import */ var _branches_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6038);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29510);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56238);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(68662);







/** The history that the clone itself holds: compared with the merge base of `base`, or with the last commit. */
async function localHistory(checkout, base) {
    const { git, gitProblem = 'this folder is not in a git repository' } = checkout;
    if (!git) {
        if (base === undefined)
            return { tags: [], openTags: () => Promise.resolve(new Map()) };
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`There is nothing to compare with "${base}": ${gitProblem}.`);
    }
    const [tags, change] = await Promise.all([
        localTags(git),
        base === undefined
            ? uncommittedChange(checkout)
            : localMergeBase(git, base).then((commit) => changeSince(git, commit, checkout)),
    ]);
    const openTags = (names) => Promise.resolve(new Map(names.map((name) => [name, (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .snapshotAt */ .e)(git, `refs/tags/${name}`)])));
    return {
        tags,
        change,
        openTags,
        base: base === undefined ? undefined : { branch: base },
        openBranches: (name) => (0,_branches_js__WEBPACK_IMPORTED_MODULE_3__/* .localBranches */ .Su)(git, name),
        arrivals: (paths) => (0,_arrivals_js__WEBPACK_IMPORTED_MODULE_1__/* .arrivals */ .n)(git, paths),
        log: (0,_log_js__WEBPACK_IMPORTED_MODULE_5__/* .logOf */ .G)(git, base === undefined ? undefined : change?.since),
    };
}
/** What stands in for the change where there is no base, so that what is committed counts as published. */
async function uncommittedChange(checkout) {
    const { git } = checkout;
    const head = git && (await (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveCommit */ .WL)(git, 'HEAD'));
    if (git && !head && (await (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .ask */ .kA)(git, ['rev-parse', '--verify', '--quiet', 'HEAD']))) {
        throw new _git_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS('the last commit is missing or damaged');
    }
    if (!git || !head)
        return undefined;
    const [change, merging] = await Promise.all([
        changeSince(git, head, checkout),
        (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveCommit */ .WL)(git, 'MERGE_HEAD'),
    ]);
    if (!merging)
        return change;
    // What an unfinished merge brings is committed too, on the other side.
    const theirs = await changeSince(git, merging, checkout);
    return { ...change, files: new Map([...change.files].filter(([path]) => theirs.files.has(path))) };
}
async function localTags(git) {
    return (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .records */ .V0)(await git(['for-each-ref', '--format=%(refname:strip=2)', 'refs/tags']), '\n');
}
/** The parents that a commit names, even where a shallow clone does not have them. */
async function parentsOf(git, commit) {
    const [header = ''] = (await git(['cat-file', 'commit', commit])).toString().split('\n\n');
    return header.split('\n').flatMap((line) => /^parent (\w+)$/.exec(line)?.[1] ?? []);
}
/** How the working tree, with its uncommitted and untracked files, differs from a commit. */
async function changeSince(git, commit, { untracked, isAsStaged }) {
    const options = ['--raw', '-z', '--no-abbrev', '--no-renames', '--relative', '--ignore-submodules'];
    const output = (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .records */ .V0)(await git([
        '-c',
        'diff.autoRefreshIndex=true',
        'diff',
        ...options,
        ...(isAsStaged ? ['--cached'] : []),
        commit,
        '--',
    ]), '\0');
    const files = new Map();
    const stored = new Map();
    for (let at = 0; at < output.length; at += 2) {
        const [details = '', path = ''] = output.slice(at, at + 2);
        const [mode = '', , id = '', , status] = details.slice(1).split(' ');
        files.set(path, status === 'A' ? 'added' : status === 'D' ? 'deleted' : 'modified');
        if (status !== 'A')
            stored.set(path, { path, mode, id });
    }
    for (const path of untracked)
        files.set(path, stored.has(path) ? 'modified' : 'added');
    const storedAt = (path) => [stored.get(path)].filter((file) => file !== undefined);
    return {
        files,
        since: commit,
        before: { read: (paths) => (0,_blobs_js__WEBPACK_IMPORTED_MODULE_2__/* .readBlobs */ .b)(git, commit, paths.flatMap(storedAt)) },
    };
}
async function localMergeBase(git, base) {
    const commit = await (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveCommit */ .WL)(git, base);
    if (commit === undefined) {
        const remote = await (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveCommit */ .WL)(git, `origin/${base}`);
        const advice = remote ? `Did you mean "origin/${base}"?` : 'Check its spelling, or fetch it first.';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`The base "${base}" is not a branch, tag or commit here. ${advice}`);
    }
    const common = await (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .mergeBase */ .wu)(git, commit);
    if (common !== undefined)
        return common;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`The base "${base}" has no commit in common with yours. In a shallow clone, run "git fetch --unshallow" first.`);
}


/***/ }),

/***/ 68662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ snapshotAt)
/* harmony export */ });
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1080);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65184);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29510);



/** More paths than this might not fit on a command line. */
const MAX_NAMED = 50;
/** The files of a commit, given by its id or its full ref. */
function snapshotAt(git, commit) {
    const list = async (paths) => (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .records */ .V0)(await git(['--literal-pathspecs', 'ls-tree', '-r', '-z', commit, '--', ...paths]), '\0').flatMap((record) => {
        const tab = record.indexOf('\t');
        const [mode = '', type, id = ''] = record.slice(0, tab).split(' ');
        return type === 'blob' ? [{ path: record.slice(tab + 1), mode, id }] : [];
    });
    let all;
    return {
        paths: async () => (await (all ??= list([]))).map(({ path }) => path),
        async *read(paths) {
            const wanted = new Set(paths);
            const files = await (all ?? list(paths.length > MAX_NAMED || paths.some(_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStrayBytes */ .Nl) ? [] : paths));
            yield* (0,_blobs_js__WEBPACK_IMPORTED_MODULE_1__/* .readBlobs */ .b)(git, commit, files.filter(({ path }) => wanted.has(path)));
        },
        async place() {
            const leadsTo = async (...commits) => (await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(git, ['merge-base', '--is-ancestor', ...commits])) !== undefined;
            if (await leadsTo(commit, 'HEAD'))
                return 'before';
            if (await leadsTo('HEAD', commit))
                return 'after';
            return (await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .isShallow */ .fE)(git)) ? undefined : 'apart';
        },
    };
}


/***/ }),

/***/ 48671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ futileComments),
/* harmony export */   d: () => (/* binding */ isDisabled)
/* harmony export */ });
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52018);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16925);


/** Whether a comment in the finding's file switches its rule off there. */
function isDisabled({ rule, location, exception }, scans, known) {
    const { binding, configured } = known.find(({ id }) => id === rule) ?? {};
    // An edit to a frozen file could otherwise bring its own excuse.
    if (binding === true || (configured && exception))
        return false;
    return (scans.get(location.path)?.directives ?? []).some(({ rules, line }) => (rules.length === 0 || rules.includes(rule)) && (line === undefined || line === location.region?.line));
}
/** A warning for each name in a disable comment that is no rule's, or that of a rule which comments cannot switch off. */
function futileComments(scans, known) {
    const ids = known.map(({ id }) => id);
    return [...scans.values()]
        .flatMap(({ directives }) => directives)
        .flatMap(({ at, rules }) => rules.flatMap((id) => {
        const rule = known.find((each) => each.id === id);
        if (rule && !rule.binding)
            return [];
        const complaint = rule
            ? `A comment cannot switch off ${id}.${rule.exceptions ? ' Put an exception in the config instead.' : ''}`
            : `There is no rule called ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(id)} to disable. ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(id, ids)}`;
        return [{ level: 'warning', message: `${(0,_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(at)}: ${complaint}` }];
    }));
}


/***/ }),

/***/ 80269:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Z: () => (/* binding */ exceptionLines),
/* harmony export */   EJ: () => (/* binding */ unexplained),
/* harmony export */   Pv: () => (/* binding */ lastOfEach),
/* harmony export */   V: () => (/* binding */ HOW_TO_EXCEPT),
/* harmony export */   ft: () => (/* binding */ exceptionFor)
/* harmony export */ });
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16925);

const HOW_TO_EXCEPT = 'to allow exactly this, put these lines in .editionlint.yml with your reason';
/** What the lines to paste say in place of a reason. */
const NO_REASON = 'Say why here.';
/** The exception that allows a finding, if the config has one for that very text or name. */
function exceptionFor({ rule: id, location, exception: wanted }, exceptions) {
    return exceptions.find(({ rule, path, text }) => rule === id && text === (wanted?.text ?? '') && path.normalize() === location.path.normalize());
}
/** The lines of the config that would allow a finding. */
function exceptionLines({ rule, path, text }) {
    const plain = /^\p{L}[\p{L}\d/._-]*\.\p{L}+$/u.test(path) || /^\d+e[\w/.-]*\.[a-z]+$/.test(path);
    return [
        'exceptions:',
        `  - rule: ${rule}`,
        `    path: ${plain ? path : JSON.stringify(path).replaceAll('##[', '#\\u0023[')}`,
        `    text: ${text}`,
        `    reason: "${NO_REASON}"`,
    ];
}
/** One exception allows all of a rule's findings in a file, so only the last of them need give its lines. */
function lastOfEach(findings) {
    return new Set(new Map(findings.map((each) => [`${each.rule} ${each.location.path}`, each])).values());
}
function unexplained(exceptions) {
    return exceptions
        .filter(({ reason }) => reason === NO_REASON)
        .map(({ path }) => ({
        level: 'warning',
        message: `The exception for ${path} still gives ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(NO_REASON)} as its reason.`,
    }));
}


/***/ }),

/***/ 99564:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ RULES)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/documents/standing.ts
var standing = __webpack_require__(82992);
// EXTERNAL MODULE: ./src/edition/order.ts
var order = __webpack_require__(60710);
// EXTERNAL MODULE: ./src/edition/reading.ts
var edition_reading = __webpack_require__(97594);
// EXTERNAL MODULE: ./src/edition/write.ts
var write = __webpack_require__(61829);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
// EXTERNAL MODULE: ./src/rules/phrases.ts
var rules_phrases = __webpack_require__(67289);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
;// CONCATENATED MODULE: ./src/rules/edition/edition-citation.ts








const editionCitation = (0,rule/* defineRule */.K)({
    id: 'edition-citation',
    level: 'error',
    summary: 'A citation leads to no edition, or to another than its words name.',
    description: 'Terms that incorporate other terms bind the parties to exactly the edition cited. The rule follows links, ' +
        'web addresses and paths that lead to a document in the repository. In a published copy that has been ' +
        'superseded it is a note, since that text cannot change, unless this change removed what it cites.',
    remedy: 'Cite an edition that exists, in the same way in the words and the link, or restore the deleted file.',
    needs: ['citations', 'base'],
    *check(catalog) {
        for (const citation of catalog.citations) {
            const problem = absent(citation) ?? dangling(citation) ?? contradictory(citation);
            if (!problem)
                continue;
            const { source } = citation;
            const frozen = source && !problem.related?.length && (0,standing/* isOldPublished */.Y7)(source.document, source.copy, catalog);
            const help = 'this copy is published and superseded, so leave it, and see that later editions cite rightly';
            yield frozen ? { ...problem, help, atMost: 'note' } : problem;
        }
    },
});
function absent(citation) {
    const { document, copy, linked, words, missingFile } = citation;
    const cited = linked ?? words.find(({ reading }) => reading.valid);
    // A link that reaches a copy is sound even if that copy's name is not.
    if (!cited || (linked && copy))
        return undefined;
    const { reading, text, at } = cited;
    if (!reading.valid) {
        const help = reading.meant ? `cite ${(0,write/* display */.Vy)(reading.meant, reading.notation)}` : choices(document);
        return {
            at,
            message: `This cites ${(0,phrases/* quote */.hD)(text)} of ${(0,rules_phrases/* nameOf */.Vb)(document)}, which is not an edition: ${reading.reason}.`,
            help,
        };
    }
    if (exists(reading.edition, citation))
        return undefined;
    const held = ({ edition, working, path }) => path === missingFile ||
        (0,order/* same */.YY)(edition, reading.edition) ||
        (working && (!edition || (0,order/* compare */.UD)(reading.edition, edition) < 0));
    const gone = (former) => former.edition !== undefined || !document.copies.some(({ path }) => path === former.path);
    const removed = document.former.filter(held).filter(gone);
    const fact = removed.length > 0 ? 'which this change removes' : 'which has no such edition';
    return {
        at,
        message: `This cites ${text} of ${(0,rules_phrases/* nameOf */.Vb)(document)}, ${fact}.`,
        help: removed[0] ? `restore ${removed[0].path}, or ${choices(document)}` : choices(document),
        related: removed.map(({ path }) => ({
            location: { path },
            message: 'held that edition before this change',
        })),
    };
}
function exists(edition, { document, source }) {
    const { editions, copies } = document;
    if ((0,order/* isAmong */.FB)(edition, editions))
        return true;
    // A draft may already speak of itself by its final number.
    if (source?.document === document &&
        source.copy.edition &&
        (0,order/* same */.YY)((0,order/* next */.K2)(source.copy.edition, 'final'), edition)) {
        return true;
    }
    const working = copies.filter((copy) => copy.working);
    const latest = editions.at(-1);
    if (working.length === 0)
        return false;
    // The earlier editions of a working file live in its history, and the next may be on its way.
    if (!latest || (0,order/* compare */.UD)(edition, latest) < 0)
        return true;
    return working.every((copy) => !copy.edition) && source?.copy.working === true && (0,order/* follows */.pk)(edition, latest);
}
function dangling({ at, target, document, linked, missingFile, formerCopy }) {
    if (missingFile === undefined)
        return undefined;
    const edition = linked && (0,edition_reading/* likelyEdition */.N6)(linked.reading);
    const others = document.copies.filter((copy) => linked ? (0,order/* same */.YY)(copy.edition, edition) : copy.working && formerCopy);
    const other = others.find(({ path }) => external_node_path_.posix.extname(path) === external_node_path_.posix.extname(missingFile)) ?? others[0];
    return {
        at,
        message: `The link ${(0,phrases/* quote */.hD)(target)} leads to no file.`,
        help: other
            ? `link to ${external_node_path_.posix.relative(external_node_path_.posix.dirname(`/${at.path}`), `/${other.path}`)}`
            : `add ${missingFile}, or correct the link`,
        related: formerCopy && [{ location: { path: formerCopy.path }, message: 'removed by this change' }],
    };
}
function contradictory({ document, linked, words }) {
    if (!linked?.reading.valid)
        return undefined;
    const { edition } = linked.reading;
    const sound = words.filter(({ reading }) => reading.valid);
    const [first] = sound;
    if (!first?.reading.valid || sound.some(({ reading }) => (0,order/* same */.YY)((0,edition_reading/* likelyEdition */.N6)(reading), edition))) {
        return undefined;
    }
    const shortened = (0,rules_phrases/* leavesOut */.Nt)(first, edition);
    return {
        at: first.at,
        message: `The words say ${shortened ? 'only ' : ''}${(0,rules_phrases/* asWritten */.qm)(first)}, but the link leads to ${linked.text}.`,
        help: `write ${(0,phrases/* quote */.hD)((0,write/* display */.Vy)(edition, first.reading.notation))}, or link to ${(0,rules_phrases/* inNotationOf */.zh)(document, first.reading.edition)}`,
        atMost: shortened ? 'warning' : undefined,
    };
}
function choices(document) {
    const recent = document.editions.slice(-4).map((edition) => (0,rules_phrases/* inNotationOf */.zh)(document, edition));
    return recent.length > 0
        ? `cite an edition that exists, such as ${(0,phrases/* list */.p_)(recent, 'or')}`
        : 'take the citation out';
}

;// CONCATENATED MODULE: ./src/rules/edition/edition-divergence.ts


/** After this many, it is plain that the copy must be made again. */
const MAX_SHOWN = 5;
const editionDivergence = (0,rule/* defineRule */.K)({
    id: 'edition-divergence',
    level: 'warning',
    summary: 'Two copies of one edition differ in meaning.',
    description: 'A PDF or Word file is made once, and the source is edited afterwards. The rule compares the copies of a ' +
        'current edition that are in one language, and reports what edition-understated would: numbers, dates, ' +
        'negations, obligations, parties, and sentences that one of them lacks. Layout, the numbers of sections, ' +
        'title pages and signature blocks do not count.',
    remedy: 'Make the copy again from its source, or record an exception in the config.',
    needs: ['divergences'],
    exceptions: true,
    *check({ divergences }) {
        for (const { copy, source, shifts, fingerprint } of divergences) {
            for (const [index, shift] of shifts.slice(0, MAX_SHOWN).entries()) {
                const left = index === MAX_SHOWN - 1 ? shifts.length - MAX_SHOWN : 0;
                const more = left > 0 ? ` They differ in ${(0,phrases/* count */.U9)(left, 'more place')}.` : '';
                yield {
                    at: { path: copy.path, region: shift.region },
                    message: `${difference(shift, copy.path, source.path)}.${more}`,
                    help: `both are the same edition; make ${copy.path} again from ${source.path}, or correct whichever is wrong`,
                    related: [{ location: { path: source.path, region: shift.origin }, message: 'the other copy' }],
                    text: fingerprint,
                };
            }
        }
    },
});
function difference({ removed, added }, copy, source) {
    if (removed && added)
        return `${copy} says ${(0,phrases/* quote */.hD)(added)} where ${source} says ${(0,phrases/* quote */.hD)(removed)}`;
    return added
        ? `${copy} says ${(0,phrases/* quote */.hD)(added)}, and ${source} does not`
        : `${copy} lacks ${(0,phrases/* quote */.hD)(removed)}, which ${source} says`;
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
;// CONCATENATED MODULE: ./src/rules/edition/edition-duplicate.ts




const editionDuplicate = (0,rule/* defineRule */.K)({
    id: 'edition-duplicate',
    level: 'error',
    summary: 'Two files claim the same edition of a document.',
    description: 'An edition names exactly one text. Copies in different formats, languages or notations may share it, ' +
        'and so may a working file and its published copy; two files that are alike in all these ways may not.',
    remedy: 'Delete one of the files, or give the newer text an edition of its own.',
    *check({ documents, changeOf }) {
        for (const document of documents) {
            const { copies, evidence } = document;
            const otherwise = evidence === 'config' ? '; if they are different documents, put {name} in the pattern' : '';
            for (const [claim, rivals] of (0,collections/* groupBy */.$z)(copies, claimOf)) {
                // The file that was there first keeps its edition.
                const age = ({ path }) => [undefined, 'modified', 'added'].indexOf(changeOf(path));
                const [first, ...later] = rivals.toSorted((a, b) => age(a) - age(b));
                if (claim === undefined || !first?.edition)
                    continue;
                for (const rival of later) {
                    yield {
                        at: (0,rules_phrases/* declaredAt */.kK)(rival),
                        message: `${rival.path} and ${first.path} both claim ${(0,rules_phrases/* inNotationOf */.zh)(document, first.edition)}.`,
                        help: `delete one of them, or give the newer text an edition of its own${otherwise}`,
                        related: [{ location: (0,rules_phrases/* declaredAt */.kK)(first), message: 'also claimed here' }],
                    };
                }
            }
        }
    },
});
function claimOf({ primary, declarations, edition, format, working }) {
    // A malformed name has its own finding.
    if (!primary || !edition || (!working && primary !== declarations[0]))
        return undefined;
    // What a file manager adds to the name of a copy makes no other format.
    const plainFormat = format.toLowerCase().replace(/^(?: - copy| copy(?: \d+)?| ?\(\d+\))+/, '');
    return [(0,write/* stringify */.As)(edition), primary.reading.notation, plainFormat, working].join('\0');
}

;// CONCATENATED MODULE: ./src/rules/edition/edition-frozen.ts




const editionFrozen = (0,rule/* defineRule */.K)({
    id: 'edition-frozen',
    level: 'error',
    summary: 'A published edition is reworded or deleted.',
    description: 'Those who agreed to an edition must find the same words under its number for ever. The rule compares ' +
        'each published copy with the base and with its tag. Wrapping, markup, navigation and housekeeping ' +
        'metadata do not count; link targets and an effective date do. A draft is free until it is tagged.',
    remedy: 'Restore the published text and put the change in a new edition, or record an exception in the config.',
    needs: ['rewordings', 'base'],
    binding: true,
    exceptions: true,
    *check({ rewordings, changeOf }) {
        for (const rewording of rewordings) {
            const { document, copy, edition, tag, how, first, fingerprint } = rewording;
            const name = (0,rules_phrases/* inNotationOf */.zh)(document, edition);
            const published = tag === undefined ? `${name} is published` : `${name} is published (see the tag ${tag})`;
            const fault = {
                deleted: `its copy ${copy.path} has been deleted`,
                bytes: 'this file is no longer the same, and its words cannot be read to see what changed',
                words: first ? `this file ${(0,rules_phrases/* asChange */.t6)(first)}` : 'the words of this file have changed',
            }[how];
            yield {
                at: { path: copy.path, region: first?.region },
                message: `${published}, but ${fault}.`,
                help: how === 'deleted' ? 'restore it, since readers may have agreed to it' : wayOut(rewording, changeOf),
                text: fingerprint,
            };
        }
    },
});
function wayOut({ document, copy, edition, step }, changeOf) {
    const final = edition.draft ? undefined : (0,standing/* nextFree */.WZ)(document, edition, step, changeOf);
    // A draft of an update leaves room for whatever later changes bring.
    const open = final && (step === 'correction' ? (0,standing/* nextFree */.WZ)(document, edition, 'update', changeOf) : final);
    const draft = (0,rules_phrases/* inNotationOf */.zh)(document, open ? { ...open, draft: 1 } : (0,order/* next */.K2)(edition, 'draft'));
    const choices = `${final ? `${(0,rules_phrases/* inNotationOf */.zh)(document, final)}, or as ` : ''}the draft ${draft}`;
    const free = 'which later changes need not renumber';
    return copy.working
        ? `declare this text as ${choices}, ${free}`
        : `restore this file and put the new text in a new one, as ${choices}, ${free}`;
}

// EXTERNAL MODULE: ./src/edition/code.ts
var code = __webpack_require__(36189);
;// CONCATENATED MODULE: ./src/rules/edition/edition-gap.ts







const editionGap = (0,rule/* defineRule */.K)({
    id: 'edition-gap',
    level: 'note',
    summary: 'A number is skipped, or a lower number did not restart.',
    description: 'Readers who see a gap wonder what they missed. Each number rises by one, and the lower numbers restart ' +
        'when a higher one rises. Files, tags and what a working file declared at the base all count. ' +
        'Nothing is expected before the oldest known edition.',
    remedy: 'Renumber the edition if it is not yet published, or add the one that is missing.',
    needs: ['base'],
    *check({ documents, changeOf }) {
        const reportedTags = new Set();
        const folders = (0,collections/* groupBy */.$z)(documents.flatMap(({ copies }) => copies), folderSeries);
        for (const document of documents) {
            const { copies, tags } = document;
            // An exhibit need not be in every edition's folder.
            const series = new Set(copies.map(folderSeries).filter(Boolean));
            const alongside = [...series].flatMap((each) => folders.get(each) ?? []);
            for (const gap of gapsIn(knownEditions(document, alongside))) {
                const related = causes(document, gap, changeOf);
                const copy = copies.find(({ edition }) => (0,order/* same */.YY)(edition, gap.edition));
                const tag = tags.find(({ edition }) => (0,order/* same */.YY)(edition, gap.edition))?.name;
                if (copy) {
                    yield {
                        at: (0,rules_phrases/* declaredAt */.kK)(copy),
                        related,
                        ...describe(document, gap, (0,rules_phrases/* inNotationOf */.zh)(document, gap.edition)),
                    };
                }
                // One line of tags may serve many documents.
                else if (tag !== undefined && copies[0] && !reportedTags.has(tag)) {
                    reportedTags.add(tag);
                    yield { at: { path: copies[0].path }, related, ...describe(document, gap, `The tag ${tag}`) };
                }
            }
        }
    },
});
/** The same for all copies in `terms/1e/`, `terms/2e/` and so on. */
function folderSeries({ declarations: [name] }) {
    return name?.place === 'folder name' ? name.renamed?.('\0').replace(/(?<=\0[^/]*)\/.*/s, '') : undefined;
}
function knownEditions({ editions, copies, former }, alongside) {
    // A malformed name has its own finding, and should not leave a gap as well.
    const meant = copies.map(({ declarations: [first] }) => first && (0,edition_reading/* likelyEdition */.N6)(first.reading));
    const others = [...former.filter(({ working }) => working), ...alongside].map(({ edition }) => edition);
    return (0,order/* distinct */.dM)([...editions, ...meant, ...others]);
}
function* gapsIn(editions) {
    const [oldest] = editions;
    // A number is taken once a draft has it, and a gap that has been reported is not reported again.
    const accounted = new Set(editions.flatMap((edition) => [edition, (0,order/* next */.K2)(edition, 'final')]).map((each) => (0,write/* stringify */.As)(each)));
    for (const [index, edition] of editions.entries()) {
        const previous = editions[index - 1];
        if (!oldest || !previous)
            continue;
        const missing = prerequisites(edition).filter((each) => (0,order/* compare */.UD)(each, oldest) > 0 && !accounted.has((0,write/* stringify */.As)(each)));
        for (const each of missing)
            accounted.add((0,write/* stringify */.As)(each));
        if (missing.length > 0)
            yield { edition, previous };
    }
}
/** The editions that must have come before: one for the lowest number of the final text, one for the draft. */
function prerequisites({ edition, update = 0, correction = 0, draft = 0 }) {
    const final = correction
        ? [edition, update, correction - 1]
        : update
            ? [edition, update - 1]
            : [edition - 1];
    const earlier = [
        ...(final[0] ? [final] : []),
        ...(draft > 1 ? [[edition, update, correction, draft - 1]] : []),
    ];
    return earlier.map(code/* fromValues */.fA);
}
function describe(document, { previous, edition }, subject) {
    const write = (each) => (0,rules_phrases/* inNotationOf */.zh)(document, each);
    const part = (0,order/* firstDifference */.at)(edition, previous) ?? 'draft';
    const step = part === 'draft' ? (0,order/* next */.K2)(previous, 'draft') : (0,order/* next */.K2)((0,order/* next */.K2)(previous, 'final'), part);
    const expected = edition.draft ? { draft: 1, ...step } : step;
    const kept = code/* numbers */.nL.slice(code/* numbers */.nL.indexOf(part) + 1).find((lower) => edition[lower] !== expected[lower]);
    const fault = step[part] === edition[part] && kept
        ? `but its ${kept} number did not restart: ${write(expected)} is missing`
        : `which skips ${write(step)}`;
    return {
        message: `${subject} follows ${write(previous)}, ${fault}.`,
        help: `number it ${write(expected)} if it is not yet published, or add what is missing`,
    };
}
/** The files by which this change opened the gap, other than the later edition's own. */
function causes({ copies, former }, { previous, edition }, changeOf) {
    const deleted = former.filter((copy) => copy.edition && (0,order/* compare */.UD)(previous, copy.edition) < 0 && (0,order/* compare */.UD)(copy.edition, edition) < 0);
    const earlier = copies.filter((copy) => (0,order/* same */.YY)(copy.edition, previous));
    const added = earlier.every(({ path }) => changeOf(path) === 'added') ? earlier.slice(0, 1) : [];
    return [
        ...deleted.map(({ path }) => ({ location: { path }, message: 'deleted by this change' })),
        ...added.map((copy) => ({ location: (0,rules_phrases/* declaredAt */.kK)(copy), message: 'the edition before the gap' })),
    ];
}

;// CONCATENATED MODULE: ./src/rules/edition/edition-mismatch.ts





const SHORTENABLE = ['title', 'meta tag', 'header or footer'];
const editionMismatch = (0,rule/* defineRule */.K)({
    id: 'edition-mismatch',
    level: 'error',
    summary: 'A file states different editions in different places.',
    description: 'A new edition often begins as a copy of the last, and keeps the old number somewhere. ' +
        'The rule compares the name, front matter, title, edition line, header, footer and permalink of each copy, in any notation. ' +
        'A title, header or meta tag that only leaves out the update or correction is a warning.',
    remedy: 'Decide which edition the file holds, and make every place say so.',
    *check({ documents }) {
        for (const { declarations, primary, edition } of documents.flatMap(({ copies }) => copies)) {
            if (!primary || !edition)
                continue;
            for (const declaration of declarations) {
                const { reading, place, at, renamed } = declaration;
                if (!reading.valid || (0,order/* same */.YY)(reading.edition, edition))
                    continue;
                const shortened = SHORTENABLE.includes(place) && (0,rules_phrases/* leavesOut */.Nt)(declaration, edition);
                // Two keys of one front matter are told apart by name.
                const byKey = declaration.key !== undefined && primary.key !== undefined;
                const noun = (each) => (byKey ? `"${each.key ?? ''}" key` : placeName(each));
                const says = (each, only = '') => each.renamed
                    ? `the ${owner(each)} is named ${each.text}`
                    : `its ${noun(each)} says ${only}${(0,rules_phrases/* asWritten */.qm)(each)}`;
                const right = (0,write/* display */.Vy)(edition, reading.notation);
                const mend = renamed
                    ? `move it to ${renamed(right)}`
                    : `change the ${noun(declaration)} to say ${(0,phrases/* quote */.hD)(right)}`;
                const otherwise = primary.renamed ? `rename the ${owner(primary)}` : `correct the ${noun(primary)}`;
                yield {
                    at,
                    message: `${(0,phrases/* capitalise */.sK)(says(primary))}, but ${says(declaration, shortened ? 'only ' : '')}.`,
                    help: shortened ? mend : `${mend}, or ${otherwise}`,
                    related: [{ location: primary.at, message: `the ${noun(primary)} says ${primary.text}` }],
                    atMost: shortened ? 'warning' : undefined,
                };
            }
        }
    },
});
function placeName({ place }) {
    return place === 'data' ? 'content' : place;
}
function owner({ place }) {
    return place === 'folder name' ? 'folder' : 'file';
}

;// CONCATENATED MODULE: ./src/rules/edition/edition-regression.ts



const editionRegression = (0,rule/* defineRule */.K)({
    id: 'edition-regression',
    level: 'error',
    summary: 'A file goes back to an earlier edition, or drafts one that is already final.',
    description: 'Editions only move forward. A working file must not declare an earlier edition than it did at the base, ' +
        'which a wrong merge often brings about. A draft comes before its edition, so a new draft of a published ' +
        'edition would count as older than the text that it changes.',
    remedy: 'Give the text an edition that comes after the latest one, or record an exception in the config.',
    needs: ['regressions', 'base'],
    exceptions: true,
    *check({ regressions, changeOf }) {
        for (const { document, copy, edition, later, cause, fingerprint } of regressions) {
            const [now, then] = [(0,rules_phrases/* inNotationOf */.zh)(document, edition), (0,rules_phrases/* inNotationOf */.zh)(document, later)];
            const draft = (0,rules_phrases/* inNotationOf */.zh)(document, { ...(0,standing/* nextFree */.WZ)(document, later, 'update', changeOf), draft: 1 });
            yield {
                at: (0,rules_phrases/* declaredAt */.kK)(copy),
                text: fingerprint,
                ...(cause === 'final'
                    ? {
                        message: `${now} is a new draft of ${then}, which is already final.`,
                        help: `number it as a draft of what comes next, such as ${draft}`,
                    }
                    : {
                        message: `This file declared ${then} before this change, and now declares the earlier ${now}.`,
                        help: `keep ${then}, or give it a later edition`,
                    }),
            };
        }
    },
});

;// CONCATENATED MODULE: ./src/rules/edition/edition-stale.ts




const editionStale = (0,rule/* defineRule */.K)({
    id: 'edition-stale',
    level: 'note',
    summary: 'A working file or draft cites an edition that has been superseded.',
    description: 'A text that can still change can still move up to the newest edition of what it cites. The finding says ' +
        'how much review that takes. Final copies, superseded drafts and citations of a text’s own earlier ' +
        'editions are left alone.',
    remedy: 'Review the newer edition as far as its number asks and cite it, or keep the older one on purpose.',
    needs: ['citations'],
    *check({ citations }) {
        for (const { source, document, linked, words } of citations) {
            if (!source || source.document === document)
                continue;
            const { working, edition: own } = source.copy;
            if (!working && (!own?.draft || (0,standing/* successor */.hG)(source.document, own)))
                continue;
            const cited = linked ?? words[0];
            if (!cited?.reading.valid)
                continue;
            const { edition } = cited.reading;
            const newer = (0,standing/* successor */.hG)(document, edition);
            // An edition that never was is for edition-citation.
            const existed = (0,order/* isAmong */.FB)(edition, document.editions) || document.copies.some((copy) => copy.working);
            if (!newer || !existed)
                continue;
            const name = (0,rules_phrases/* inNotationOf */.zh)(document, newer);
            const holder = document.copies.find((copy) => (0,order/* same */.YY)(copy.edition, newer));
            yield {
                at: cited.at,
                message: `This cites ${cited.text} of ${(0,rules_phrases/* nameOf */.Vb)(document)}, which ${name} has superseded.`,
                help: `cite ${name}; moving up to it needs ${rules_phrases/* REVIEW_ASKED */.GZ[(0,order/* review */.NQ)(edition, newer)]}`,
                related: holder && [{ location: (0,rules_phrases/* declaredAt */.kK)(holder), message: `${name} is here` }],
            };
        }
    },
});

// EXTERNAL MODULE: ./src/naming/parts.ts
var parts = __webpack_require__(27562);
;// CONCATENATED MODULE: ./src/rules/edition/edition-syntax.ts






const editionSyntax = (0,rule/* defineRule */.K)({
    id: 'edition-syntax',
    level: 'error',
    summary: 'An edition is not well formed.',
    description: 'Readers and programs go by the edition to tell how much they must review, so it must be written exactly. ' +
        'The rule reads every place where a copy states its own edition. ' +
        'A placeholder such as "Development Draft" or {{version}} is not a fault.',
    remedy: 'Write the edition as a code (2e1u), dotted (2.1.0) or spelled ("Second Edition, First Update").',
    *check({ documents }) {
        for (const copy of documents.flatMap(({ copies }) => copies)) {
            for (const declaration of copy.declarations) {
                const { reading, text, at } = declaration;
                if (reading.valid)
                    continue;
                // Where the copy's other declarations are sound, they know best what was meant.
                const meant = copy.edition ?? reading.meant;
                const obvious = (0,edition_reading/* obviousEdition */.OA)(reading);
                yield {
                    at,
                    message: `${(0,phrases/* quote */.hD)(text)} is not an edition: ${reading.reason}.`,
                    help: remedy(declaration, meant),
                    fix: obvious && (0,order/* same */.YY)(obvious, meant) ? mend(declaration, obvious) : undefined,
                };
            }
        }
    },
});
function mend({ renamed, reading, text: was, at: { path, region } }, meant) {
    const text = (0,write/* display */.Vy)(meant, reading.notation);
    if (!renamed)
        return region && { edits: [{ location: { path, region }, was, text }] };
    // Only the name that holds the edition changes, be it the file's or a folder's.
    const target = renamed(text);
    const start = (0,parts/* sharedFolder */.AX)(path, target).length;
    const upToName = (whole) => whole.slice(0, `${whole}/`.indexOf('/', start));
    return { renames: [{ from: upToName(path), to: upToName(target) }] };
}
function remedy({ renamed, reading, place }, meant) {
    if (!meant)
        return renamed ? 'rename it with an edition such as 2e1u' : 'write an edition such as 2e1u';
    const text = (0,write/* display */.Vy)(meant, reading.notation);
    if (!renamed)
        return `write ${(0,phrases/* quote */.hD)(text)}`;
    return `${place === 'folder name' ? 'move' : 'rename'} it to ${renamed(text)}`;
}

;// CONCATENATED MODULE: ./src/rules/edition/edition-understated.ts





/** After this many, a writer knows that the text is no correction. */
const edition_understated_MAX_SHOWN = 10;
const editionUnderstated = (0,rule/* defineRule */.K)({
    id: 'edition-understated',
    level: 'warning',
    releaseLevel: 'error',
    summary: 'A correction changes the meaning.',
    description: 'Readers take a correction without reviewing it. The rule compares it with the edition that it corrects, ' +
        'and reports changed numbers, dates, negations, obligations and parties, and whatever was added or removed. ' +
        'It cannot prove that the meaning is the same. An update that rewrites most of the text gets a note. ' +
        'In a release the rule is an error.',
    remedy: 'Publish the text as an update, take the change back, or record an exception in the config.',
    needs: ['revisions', 'base'],
    exceptions: true,
    *check({ revisions, changeOf }) {
        for (const revision of revisions) {
            const { document, edition, previous, rewritten, fingerprint } = revision;
            const free = (0,standing/* nextFree */.WZ)(document, previous, rewritten ? 'edition' : 'update', changeOf);
            const truly = (0,rules_phrases/* inNotationOf */.zh)(document, edition.draft ? { ...free, draft: 1 } : free);
            const problems = (0,order/* review */.NQ)(previous, edition) === 'nothing' ? ofCorrection : ofUpdate;
            for (const problem of problems(revision, truly))
                yield { ...problem, text: fingerprint };
        }
    },
});
function ofCorrection({ document, copy, edition, shifts, english }, truly) {
    const subject = `${(0,rules_phrases/* inNotationOf */.zh)(document, edition)} is ${edition.draft ? 'a draft of ' : ''}a correction`;
    const help = `readers do not review corrections; publish this as ${truly}`;
    return shifts.slice(0, edition_understated_MAX_SHOWN).map((shift, index) => {
        const left = index === edition_understated_MAX_SHOWN - 1 ? shifts.length - edition_understated_MAX_SHOWN : 0;
        const more = left > 0 ? ` It makes ${(0,phrases/* count */.U9)(left, 'more such change')}.` : '';
        return {
            at: { path: copy.path, region: shift.region },
            message: `${subject}, but it ${(0,rules_phrases/* asChange */.t6)(shift)}.${more}${english ? '' : ` ${rules_phrases/* NOT_ENGLISH */.X1}`}`,
            help,
        };
    });
}
function ofUpdate({ document, copy, edition, rewritten }, truly) {
    if (rewritten === undefined)
        return [];
    return [
        {
            at: (0,rules_phrases/* declaredAt */.kK)(copy),
            message: `${(0,rules_phrases/* inNotationOf */.zh)(document, edition)} is an update, but it rewrites most of the text: ${rewritten}% of its words are new.`,
            help: `readers of an update review only the changed parts; consider publishing this as ${truly}`,
            atMost: 'note',
        },
    ];
}

;// CONCATENATED MODULE: ./src/rules/file/file-unchecked.ts

const REMEDIES = {
    syntax: 'look here for a missing or stray quotation mark, bracket or comma',
    binary: 'save it as text, or give it the ending of its real format',
    size: 'make it smaller or simpler, or add it to "ignore" in the config',
    access: 'put a readable file in its place, or add it to "ignore" in the config',
    link: 'put a real file in its place if its text should be checked too',
    illegible: 'save it again if its text should be checked too',
    part: 'make it again from its source if all of its text should be checked',
    pointer: 'check it out with Git LFS if its text should be checked too',
};
/** What became of a file that is sound, and so gets only a note. */
const SOUND = {
    link: 'was checked by name only',
    pointer: 'was checked by name only',
    illegible: 'was checked by name only',
    part: 'was checked only in part',
};
const fileUnchecked = (0,rule/* defineRule */.K)({
    id: 'file-unchecked',
    level: 'error',
    summary: 'A file could not be read, so it was not fully checked.',
    description: 'A file that was passed over must not look like one that passed. The rule reports copies, and files that a configured rule needs, that cannot be ' +
        'opened, hold no text, or have broken front matter or data. A symbolic link within the repository, ' +
        'a Git LFS pointer, and a Word or PDF file that is encrypted, scanned, damaged or too large get a note that ' +
        'only their names were checked.',
    remedy: 'Repair the file, or add it to "ignore" in the config.',
    *check({ unchecked, files }) {
        const known = new Set(unchecked.map(({ at }) => at.path));
        const others = files.unchecked().filter(({ at }) => !known.has(at.path));
        for (const { at, cause, reason, remedy = REMEDIES[cause] } of [...unchecked, ...others]) {
            const outcome = SOUND[cause];
            yield {
                at,
                message: `${at.path} ${outcome ?? 'could not be checked'}: ${reason}.`,
                help: remedy,
                atMost: outcome ? 'note' : undefined,
            };
        }
    },
});

;// CONCATENATED MODULE: ./src/rules/release/tagging.ts

/** The tag that an edition would have in this release's line and notation. */
function tagFor({ renamed, reading }, edition) {
    return renamed((0,write/* stringify */.As)(edition, reading.notation));
}
/** A tag is in no file, so its findings stand at what it releases, or else at the latest copy. */
function placeOf({ copies, documents }) {
    return { path: (copies[0] ?? documents[0]?.copies.at(-1))?.path ?? '' };
}

;// CONCATENATED MODULE: ./src/rules/release/release-draft.ts






const releaseDraft = (0,rule/* defineRule */.K)({
    id: 'release-draft',
    level: 'error',
    summary: 'A draft is released as if it were final.',
    description: 'Readers rely on a final edition, and must be able to tell a draft from one. The rule reports a final tag ' +
        'on a text that still calls itself a draft, and a draft edition in a GitHub release that is not marked as ' +
        'a prerelease. It runs only in a release.',
    remedy: 'Take the draft mark out of the text, or release it as a draft and mark the release as a prerelease.',
    needs: ['release'],
    *check({ release }) {
        if (!release?.reading.valid)
            return;
        const { tag, copies, prerelease } = release;
        const { edition } = release.reading;
        if (edition.draft) {
            if (prerelease !== false)
                return;
            yield {
                at: placeOf(release),
                message: `The tag ${tag} is a draft, but its release is not marked as a prerelease.`,
                help: 'edit the release on GitHub, and tick "Set as a pre-release"',
            };
            return;
        }
        for (const { primary, edition: declared, draftMark } of copies) {
            const says = `The tag ${tag} is final, but this file still says`;
            if (primary && declared?.draft && (0,order/* same */.YY)((0,order/* next */.K2)(declared, 'final'), edition)) {
                const help = `write ${(0,phrases/* quote */.hD)((0,write/* display */.Vy)(edition, primary.reading.notation))} and tag that commit, or tag it ${tagFor(release, declared)}`;
                yield { at: primary.at, message: `${says} ${(0,rules_phrases/* asWritten */.qm)(primary)}.`, help };
            }
            else if (draftMark) {
                const mend = draftMark.placeholder ? `write ${(0,phrases/* quote */.hD)((0,write/* display */.Vy)(edition, 'spelled'))}` : 'take that out';
                yield {
                    at: draftMark.at,
                    message: `${says} ${(0,phrases/* quote */.hD)(draftMark.text)}.`,
                    help: `${mend} and tag that commit, or tag it as a draft`,
                };
            }
        }
    },
});

;// CONCATENATED MODULE: ./src/rules/release/release-tag.ts






const releaseTag = (0,rule/* defineRule */.K)({
    id: 'release-tag',
    level: 'error',
    summary: 'The tag of a release is malformed, taken, out of order, or not what the files say.',
    description: 'A tag publishes an edition for good. It must be well formed, name an edition that no other tag has, ' +
        'follow directly from a published edition, and agree with the files: a working file declares that edition ' +
        'or none, and a document with a file per edition has one for it. The rule runs only in a release.',
    remedy: 'Delete the tag and its release, mend the tag or the files, and tag again.',
    needs: ['release'],
    binding: true,
    *check({ release }) {
        if (!release)
            return;
        const { tag, reading } = release;
        const at = placeOf(release);
        if (!reading.valid) {
            const help = `tag it ${reading.meant ? tagFor(release, reading.meant) : 'with an edition such as 2e1u'}`;
            yield { at, message: `The tag ${tag} is not an edition: ${reading.reason}.`, help };
            return;
        }
        const { edition } = reading;
        const own = taken(release, edition, at) ?? outOfOrder(release, edition, at);
        if (own)
            yield own;
        if (release.copies.length === 0)
            yield withoutCopy(release, edition, at);
        const contradictions = release.copies.flatMap((copy) => contradiction(release, edition, copy));
        yield* contradictions;
        const [other] = release.differing;
        if (other) {
            yield {
                at: { path: other.path },
                message: `The tag ${tag} already exists, and its ${other.path} is not the text that is here.`,
                help: 'check out the tag to judge what it holds, or delete it if this text is to take its place',
            };
        }
    },
});
function taken(release, edition, at) {
    const { tag, otherTags } = release;
    const rival = otherTags.find((other) => (0,order/* same */.YY)(other.edition, edition));
    if (rival) {
        const message = `The tag ${tag} names ${(0,write/* stringify */.As)(edition)}, which was already released as ${rival.name}.`;
        return {
            at,
            message,
            help: 'an edition is released once; delete this tag, and give new text a new edition',
        };
    }
    const final = edition.draft
        ? otherTags.find((other) => (0,order/* same */.YY)(other.edition, (0,order/* next */.K2)(edition, 'final')))
        : undefined;
    return (final && {
        at,
        message: `The tag ${tag} is a draft of an edition that was already released as ${final.name}.`,
        help: `tag a draft of what comes next, such as ${tagFor(release, (0,order/* next */.K2)(final.edition, 'draft'))}`,
    });
}
function outOfOrder(release, edition, at) {
    const merged = release.documents
        .filter(({ published }) => published === 'merged')
        .flatMap(({ editions, former }) => [...editions, ...former.map((copy) => copy.edition)]);
    const published = (0,order/* distinct */.dM)([
        ...release.otherTags.map((tag) => tag.edition),
        ...merged.filter((each) => !each?.draft),
    ]);
    const earlier = published.filter((each) => (0,order/* compare */.UD)(each, edition) < 0);
    const final = (0,order/* next */.K2)(edition, 'final');
    // A draft leads only to its own edition.
    if (earlier.some((each) => (0,order/* follows */.pk)(edition, each) && (!each.draft || (0,order/* same */.YY)((0,order/* next */.K2)(each, 'final'), final)))) {
        return undefined;
    }
    // Nothing is expected before the oldest known edition.
    const last = earlier.at(-1) ??
        ((final.update ?? final.correction) ? published.findLast((each) => (0,order/* compare */.UD)(each, final) > 0) : undefined);
    if (!last)
        return undefined;
    const steps = last.draft ? ['final', 'draft'] : ['correction', 'update', 'edition'];
    const choices = (0,phrases/* list */.p_)(steps.map((step) => tagFor(release, (0,order/* next */.K2)(last, step))), 'or');
    return {
        at,
        message: `The tag ${release.tag} does not follow from any published edition.`,
        help: `after ${(0,write/* stringify */.As)(last)} comes ${choices}; if an edition in between was published, tag that one first`,
    };
}
function withoutCopy({ tag, documents }, edition, at) {
    const [document, other] = documents;
    const name = document?.copies.findLast(({ primary }) => primary?.renamed)?.primary;
    const path = name?.renamed?.((0,write/* stringify */.As)(edition, name.reading.notation));
    return {
        at,
        message: `The tag ${tag} releases ${(0,write/* stringify */.As)(edition)}, but ${document && !other ? `${(0,rules_phrases/* nameOf */.Vb)(document)} has no` : 'no document has a'} file for that edition.`,
        help: `add ${path && !other ? path : 'the file'} and tag that commit, or tag an edition that has a file`,
    };
}
function contradiction(release, edition, copy) {
    const { primary, edition: declared } = copy;
    if (!primary || !declared || (0,order/* same */.YY)(declared, edition))
        return [];
    // The last draft of the very edition is for release-draft.
    if (!edition.draft && (0,order/* same */.YY)((0,order/* next */.K2)(declared, 'final'), edition))
        return [];
    const apart = release.copies.some((other) => (0,order/* same */.YY)(other.edition, edition));
    const otherwise = apart
        ? 'give this document its own tags in the config'
        : `tag it ${tagFor(release, declared)} if that is not taken`;
    return [
        {
            at: (0,rules_phrases/* declaredAt */.kK)(copy),
            message: `The tag is ${release.tag}, but this file declares ${(0,rules_phrases/* asWritten */.qm)(primary)}.`,
            help: `write ${(0,phrases/* quote */.hD)((0,write/* display */.Vy)(edition, primary.reading.notation))} and tag that commit, or ${otherwise}`,
        },
    ];
}

;// CONCATENATED MODULE: ./src/rules/text/section-number.ts

const sectionNumber = (0,rule/* defineRule */.K)({
    id: 'section-number',
    level: 'warning',
    summary: 'A section has a number that is taken twice, skipped or out of place.',
    description: 'Readers and other documents cite sections by their numbers. The rule checks the numbers of headings, ' +
        'clauses and lettered items as readers see them. They may begin again in a schedule, under another ' +
        'heading, and in each new list.',
    remedy: 'Renumber the sections, and then the references to them. Keep a dropped number as "[Reserved]".',
    needs: ['numbers'],
    *check({ proofs }) {
        for (const fault of proofs.flatMap(({ numbers }) => numbers))
            yield { at: fault.at, ...explain(fault) };
    },
});
function explain(fault) {
    const { name } = fault;
    switch (fault.kind) {
        case 'duplicate':
            return {
                message: `${name} is there twice.`,
                help: `number this one ${fault.expected}, and check the numbers after it`,
                related: [{ location: fault.first.at, message: 'the first of that number' }],
            };
        case 'gap': {
            const [first, last] = fault.missing;
            const missing = last
                ? `${first.replace(/(ix|x)? /, (_, ending) => (ending === 'ix' ? 'ices ' : ending ? 'xes ' : 's '))} to ${last} are`
                : `${first} is`;
            return {
                message: `${missing} missing: ${name} ${fault.previous ? `follows ${fault.previous}` : 'comes first'}.`,
                help: `number this one ${fault.expected}, or put in "${fault.expected} [Reserved]" if the gap is meant`,
            };
        }
        case 'order':
            return {
                message: `${name} is out of order: it follows ${fault.previous}.`,
                help: fault.expected
                    ? `number it ${fault.expected}`
                    : 'move it to its place, or renumber the sections',
            };
        case 'parent':
            return {
                message: `${name} stands under ${fault.parent}, so it should be ${fault.expected}.`,
                help: `number it ${fault.expected}, or move it to the section whose number it bears`,
            };
        case 'typed':
            return {
                message: `${name} is typed with the number ${fault.typed}, but readers see ${fault.shown}.`,
                help: `Markdown counts the items of a list itself; type ${fault.shown} here, or put in the item that is missing`,
            };
    }
}

;// CONCATENATED MODULE: ./src/rules/text/section-reference.ts


const sectionReference = (0,rule/* defineRule */.K)({
    id: 'section-reference',
    level: 'warning',
    releaseLevel: 'error',
    summary: 'A reference or link leads nowhere, or to another section than it says.',
    description: 'Put in one section, and every reference to those after it is wrong. The rule follows references such as ' +
        '"Section 5 (Fees)", links to headings and to other files, and the references of Common Form. It also ' +
        'reports a reference that a change left as it was while it renumbered the section. References to statutes ' +
        'and other documents are left alone. In a release the rule is an error.',
    remedy: 'Correct the reference. "--fix" does so where there is no doubt what is meant.',
    needs: ['references'],
    *check({ proofs, citations }) {
        // A link to an edition that is not there is for edition-citation to report.
        const cited = new Set(citations.flatMap(({ at, missingFile }) => (missingFile ? `${at.path}\0${missingFile}` : [])));
        for (const fault of proofs.flatMap(({ references }) => references)) {
            if (fault.kind === 'file' && cited.has(`${fault.at.path}\0${fault.file}`))
                continue;
            yield { at: fault.at, ...section_reference_explain(fault), fix: fault.edit && { edits: [fault.edit] } };
        }
    },
});
function section_reference_explain(fault) {
    const { text } = fault;
    switch (fault.kind) {
        case 'missing':
            return {
                message: `There is no ${text} in this document.${fault.within ? ` ${fault.within} has no such part.` : ''}`,
                help: 'correct the number, or name the other document if one is meant',
            };
        case 'many':
            return {
                message: `${(0,phrases/* count */.U9)(fault.count, 'reference')} do not match the numbers of the sections. The first is to ${text}.`,
                help: 'the sections may have lost their numbers; "editionlint outline" shows those that were found',
            };
        case 'ambiguous':
            return {
                message: `${(0,phrases/* quote */.hD)(text)} could mean ${fault.targets.length > 2 ? `any of ${fault.targets.length}` : 'either of two'} sections.`,
                help: 'give each of them a number and a title of its own',
                related: fault.targets.map(({ at }) => ({ location: at, message: 'it could mean this one' })),
            };
        case 'title': {
            const { quoted, target, meant } = fault;
            const actual = target?.title ? ` ${target.name} is ${(0,phrases/* quote */.hD)(target.title)}.` : '';
            return meant
                ? {
                    message: `The reference says ${text}, but ${(0,phrases/* quote */.hD)(meant.title ?? quoted)} is ${meant.name}.${actual}`,
                    ...pointTo(meant),
                }
                : {
                    message: `The reference calls ${text} ${(0,phrases/* quote */.hD)(quoted)}, but its title is ${(0,phrases/* quote */.hD)(target?.title ?? '')}.`,
                    help: 'no section has that title; correct the title or the number',
                    related: see(target, 'the section that it leads to'),
                };
        }
        case 'link':
            return {
                message: `The link says ${(0,phrases/* quote */.hD)(text)}, but it leads to ${section_reference_describe(fault.meant)}.`,
                help: 'make its words and its address agree',
                related: see(fault.meant, 'where it leads'),
            };
        case 'self':
            return {
                message: `The text says "this ${text}", but it stands in ${section_reference_describe(fault.meant)}.`,
                ...pointTo(fault.meant),
            };
        case 'renumbered': {
            const { was, meant, changed } = fault;
            const now = `${(0,phrases/* quote */.hD)(was)}, which ${meant ? `is now ${meant.name}` : 'is gone'}`;
            const message = changed
                ? `This reference led to ${now}, but it says ${text}.`
                : `${text} was ${now}, but this reference was not changed.`;
            return meant
                ? { message, ...pointTo(meant) }
                : { message, help: 'take the reference out, or point it to another section' };
        }
        case 'heading':
            return {
                message: `No section has the heading ${(0,phrases/* quote */.hD)(text)}.`,
                help: fault.near
                    ? `write ${(0,phrases/* quote */.hD)(fault.near)} if that is the one`
                    : 'write the heading exactly as it stands',
            };
        case 'anchor':
            return {
                message: `The link ${(0,phrases/* quote */.hD)(text)} leads to no heading or anchor in ${fault.file ?? 'this document'}.`,
                help: fault.near
                    ? `write ${(0,phrases/* quote */.hD)(fault.near)} if that is the one`
                    : 'link to a heading that is there',
                related: fault.file ? [{ location: { path: fault.file }, message: 'the file that it leads to' }] : [],
            };
        case 'file':
            return {
                message: `The link ${(0,phrases/* quote */.hD)(text)} leads to no file.`,
                help: 'correct its address, or add the file',
                related: [{ location: { path: fault.file }, message: 'not there' }],
            };
        case 'field':
            return {
                message: `A cross-reference shows ${(0,phrases/* quote */.hD)(text)}, since its target was deleted.`,
                help: 'insert the cross-reference again in Word',
            };
    }
}
function section_reference_describe({ name, title }) {
    return name && title ? `${name} (${title})` : name || (0,phrases/* quote */.hD)(title ?? '');
}
function pointTo(meant) {
    return { help: `refer to ${meant.name}`, related: see(meant, 'the section that is meant') };
}
function see(part, message) {
    return part ? [{ location: part.at, message }] : [];
}

;// CONCATENATED MODULE: ./src/rules/text/term-definition.ts


const termDefinition = (0,rule/* defineRule */.K)({
    id: 'term-definition',
    level: 'warning',
    summary: 'A term is used but not defined, defined twice, or never used.',
    description: 'A defined term means one thing, and the reader must be able to find out what. The rule knows the ' +
        'definitions (the "Term") and "Term" means, and the markup of Common Form. Ordinary bold and italics are ' +
        'not terms. Outside Common Form it finds only the plainest undefined terms, since names have capitals too.',
    remedy: 'Define each term once, and take out the definitions that nothing uses.',
    needs: ['terms'],
    *check({ proofs }) {
        for (const fault of proofs.flatMap(({ terms }) => terms))
            yield { at: fault.at, ...term_definition_explain(fault) };
    },
});
function term_definition_explain(fault) {
    const term = (0,phrases/* quote */.hD)(fault.term);
    switch (fault.kind) {
        case 'undefined':
            return {
                message: `${term} is used as a defined term, but is not defined.`,
                help: fault.near
                    ? `write ${(0,phrases/* quote */.hD)(fault.near)} if that is meant, or define it`
                    : 'define it, or write it as ordinary words',
            };
        case 'twice':
            return {
                message: `${term} is defined twice.`,
                help: 'keep one definition, or give the two things different names',
                related: [{ location: fault.first, message: 'first defined here' }],
            };
        case 'unused':
            return fault.inLowerCase
                ? {
                    message: `${term} is defined, but used only in lower case.`,
                    help: 'give it its capital where the definition is meant, or take the definition out',
                }
                : {
                    message: `${term} is defined, but never used.`,
                    help: 'take the definition out, or use the term where it is meant',
                };
    }
}

;// CONCATENATED MODULE: ./src/rules/text/tracked-changes.ts


const DOES = {
    insertion: 'puts in',
    deletion: 'takes out',
    formatting: 'changes the look of',
    comment: 'says',
};
const trackedChanges = (0,rule/* defineRule */.K)({
    id: 'tracked-changes',
    level: 'warning',
    summary: 'A final Word file still holds tracked changes or comments.',
    description: 'Whoever opens the file can read what was struck out and what was said about it, and cannot tell which ' +
        'text is the agreed one. Drafts, and files that are named as a redline, may hold both.',
    remedy: "Accept or reject every change and delete every comment, on Word's Review tab.",
    needs: ['markup'],
    *check({ proofs }) {
        for (const { kind, count: amount, first } of proofs.flatMap(({ markup, final }) => final ? markup : [])) {
            const example = first.text
                ? ` ${amount > 1 ? 'One' : 'It'} ${DOES[first.kind]} ${(0,phrases/* quote */.hD)(first.text)}.`
                : '';
            yield {
                at: first.at,
                message: `The file still holds ${(0,phrases/* count */.U9)(amount, kind === 'changes' ? 'tracked change' : 'comment')}.${example}`,
                help: `on Word's Review tab, ${kind === 'changes' ? 'accept or reject every change' : 'delete every comment'}`,
            };
        }
    },
});

;// CONCATENATED MODULE: ./src/rules/text/unfilled-blank.ts


const unfilledBlank = (0,rule/* defineRule */.K)({
    id: 'unfilled-blank',
    level: 'warning',
    releaseLevel: 'error',
    summary: 'A final edition still holds a placeholder, or gives a value for a blank that it does not have.',
    description: 'A published edition cannot be changed, so "[INSERT DATE]" or "TBD" would stay in it. Drafts may hold ' +
        'placeholders, a form may have blanks for its users, and the build may fill in the edition itself. In a ' +
        'release the rule is an error.',
    remedy: 'Fill in the placeholder, or keep the edition a draft until you can.',
    needs: ['blanks'],
    *check({ proofs }) {
        for (const { blanks, final } of proofs) {
            for (const fault of blanks) {
                const { at, text } = fault;
                if (fault.kind === 'value') {
                    const help = fault.near
                        ? `name it ${(0,phrases/* quote */.hD)(fault.near)} if that is the one`
                        : 'take the value out, or put the blank in';
                    yield { at, message: `A value is given for ${(0,phrases/* quote */.hD)(text)}, but the text has no such blank.`, help };
                }
                else if (final) {
                    yield {
                        at,
                        message: `The placeholder ${(0,phrases/* quote */.hD)(text)} has not been filled in.`,
                        help: 'fill it in before the text is published',
                    };
                }
            }
        }
    },
});

;// CONCATENATED MODULE: ./src/rules/index.ts


















const RULES = [
    editionSyntax,
    editionMismatch,
    editionDuplicate,
    editionGap,
    editionCitation,
    editionStale,
    editionFrozen,
    editionRegression,
    editionUnderstated,
    editionDivergence,
    releaseTag,
    releaseDraft,
    sectionNumber,
    sectionReference,
    termDefinition,
    unfilledBlank,
    trackedChanges,
    fileUnchecked,
];


/***/ }),

/***/ 66266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ho: () => (/* binding */ run_open),
  eF: () => (/* binding */ run),
  Od: () => (/* binding */ scopeOf)
});

// UNUSED EXPORTS: filesOf

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/repository/repository.ts
var repository_repository = __webpack_require__(87346);
;// CONCATENATED MODULE: ./src/caveats.ts

/** The ways in which a run saw less than its user may think. `paths` are those that the user named. */
function caveats(result, repository, config, paths, configFiles) {
    const warnings = [];
    if (repository.paths.length === 0) {
        warnings.push('There are no files here. Has the repository been checked out?');
    }
    if (config.rules.length === 0)
        warnings.push('The config switches every rule off.');
    for (const path of paths.filter(Boolean)) {
        const seen = repository.paths.some((file) => (0,repository_repository/* isWithin */.UO)(file, path) && !config.ignores(file));
        const holder = repository.paths.find((file) => (0,repository_repository/* isWithin */.UO)(path, file));
        if (holder !== undefined && repository.attributes(holder).type === 'submodule') {
            warnings.push(`${path} was not checked: ${holder} is a repository of its own. Run editionlint inside it.`);
        }
        else if (!seen)
            warnings.push(`${path} was not checked: it is empty, or git or the config ignores it.`);
    }
    if (result.counts.outOfScope > 0 && configFiles.some((path) => repository.change?.files.has(path))) {
        warnings.push('This change edits the config, which may be the cause of findings that are not shown. Check everything before you merge it.');
    }
    return warnings.map((message) => ({ level: 'warning', message }));
}

// EXTERNAL MODULE: ./src/check.ts + 15 modules
var check = __webpack_require__(94096);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/repository/root.ts
var repository_root = __webpack_require__(49842);
// EXTERNAL MODULE: ./src/config/config.ts
var config_config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/naming/parts.ts
var parts = __webpack_require__(27562);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
;// CONCATENATED MODULE: ./src/config/load.ts






/** Loads a config. `paths` are the repository's files, among which are nested configs and files of one rule. */
async function loadConfig(root, choice, rules, paths, earlier) {
    if (choice.config === false)
        return (0,config_config/* defaultConfig */.sb)(rules);
    const named = choice.config === undefined ? undefined : (0,external_node_path_.resolve)(choice.cwd, choice.config);
    const main = named ?? configOf(root);
    const own = paths.filter(repository_root/* isOwnFile */.Z4);
    if (main === undefined && !own.some((path) => path.startsWith(`${repository_root/* RULES_FOLDER */.F4}/`))) {
        const config = (0,config_config/* defaultConfig */.sb)(rules);
        return { ...config, notices: unread(own, config) };
    }
    const { readConfig } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(934), __webpack_require__.e(85)]).then(__webpack_require__.bind(__webpack_require__, 42085));
    const { config, nested } = await readConfig({
        root,
        main,
        named,
        paths,
        rules,
        earlier,
        allowCode: choice.allowCode,
    });
    return nested === undefined ? { ...config, notices: [...config.notices, ...unread(own, config)] } : config;
}
function configOf({ folder, configFiles }) {
    const [name, rival] = configFiles;
    if (rival)
        throw new errors/* SetupError */.w3(`There is more than one config: ${(0,phrases/* list */.p_)(configFiles)}. Keep one of them.`);
    return name && (0,external_node_path_.join)(folder, name);
}
/** A word on the configs further down, for a root that does not say whether it wants them. */
function unread(own, { files, ignores }) {
    const [first, ...others] = own.filter((path) => path.includes('/.editionlint') &&
        ((0,repository_root/* isYaml */.uj)(path) || (0,repository_root/* isConfigName */.KS)((0,parts/* baseName */.Fl)(path))) &&
        !files.includes(path) &&
        !ignores(path));
    if (first === undefined)
        return [];
    const subject = others.length > 0 ? `${first} and the other configs in folders were` : `${first} was`;
    return [
        {
            level: 'note',
            message: `${subject} not read. Put "nested: true" or "nested: false" in the config of the top folder.`,
        },
    ];
}

;// CONCATENATED MODULE: ./src/config/earlier.ts




/** The config as it was at the base, if the change may have edited it. */
async function earlierConfig(root, choice, config, { change, paths }) {
    if (!change || choice.config === false)
        return undefined;
    const found = (path) => choice.config === undefined && ((0,repository_root/* isConfigName */.KS)(path) || path === 'package.json');
    const changed = [...change.files].filter(([path]) => config.files.includes(path) || found(path) || (0,repository_root/* isOwnFile */.Z4)(path));
    if (changed.length === 0)
        return undefined;
    // A file that it used to extend may have been deleted.
    const wanted = [...change.files].filter(([path, how]) => how !== 'added' &&
        (changed.some(([each]) => each === path) ||
            (how === 'deleted' && /\.(?:ya?ml|json)$/.test(path) && config.files.length > 0)));
    const before = new Map();
    for await (const file of change.before.read(wanted.map(([path]) => path))) {
        if ('bytes' in file)
            before.set(file.path, file.bytes);
    }
    const main = config.files.at(-1);
    const held = ([path, how]) => how !== 'added' && found(path) && (path !== 'package.json' || (0,repository_root/* holdsConfig */.r8)(before.get(path)));
    const configFiles = [
        ...root.configFiles.filter((name) => !change.files.has(name)),
        ...changed.filter(held).map(([path]) => path),
    ];
    if (changed.some(([path, how]) => how !== 'added' && !before.has(path))) {
        return main === undefined ? undefined : 'unreadable';
    }
    const given = config.known.filter(({ configured }) => !configured);
    if (choice.config !== undefined && change.files.get(main ?? '') === 'added') {
        return (0,config_config/* defaultConfig */.sb)(given);
    }
    try {
        const earlier = [
            ...paths.filter((path) => !change.files.has(path)),
            ...[...change.files].flatMap(([path, how]) => (how === 'added' ? [] : path)),
        ];
        return await loadConfig({ ...root, configFiles }, choice, given, earlier.sort(), {
            bytes: before,
            scripts: config.scripts,
        });
    }
    catch (error) {
        if (!(error instanceof errors/* SetupError */.w3))
            throw error;
        return 'unreadable';
    }
}

// EXTERNAL MODULE: ./src/finding.ts
var finding = __webpack_require__(52018);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/readers/formats.ts
var formats = __webpack_require__(93000);
// EXTERNAL MODULE: ./src/readers/parse.ts + 1 modules
var parse = __webpack_require__(484);
// EXTERNAL MODULE: ./src/repository/disk.ts
var disk = __webpack_require__(30047);
// EXTERNAL MODULE: ./src/repository/git.ts + 1 modules
var git = __webpack_require__(29510);
// EXTERNAL MODULE: ./src/repository/history.ts
var repository_history = __webpack_require__(43488);
// EXTERNAL MODULE: ./src/repository/opening.ts
var repository_opening = __webpack_require__(47780);
;// CONCATENATED MODULE: ./src/repository/watched.ts
/** The same repository, which tells how many more files it has read. One that is read twice counts once. */
function watched(repository, tell) {
    const { sift } = repository;
    const seen = new Set();
    const unseen = (path) => seen.size < seen.add(path).size;
    return {
        ...repository,
        sift: sift &&
            ((lots) => {
                let left = lots.reduce((sum, { paths }) => sum + paths.filter(unseen).length, 0);
                return sift(lots, (files) => {
                    tell(Math.min(files, left));
                    left = Math.max(0, left - files);
                });
            }),
        async *read(paths, head) {
            for await (const file of repository.read(paths, head)) {
                tell(Number(unseen(file.path)));
                yield file;
            }
        },
    };
}

// EXTERNAL MODULE: ./src/rules/index.ts + 19 modules
var rules = __webpack_require__(99564);
;// CONCATENATED MODULE: ./src/run.ts


















/** Finds the root, and opens its config, its files and their past. */
async function run_open(options, host = localHost(options)) {
    const cwd = (0,external_node_path_.resolve)(options.cwd ?? '.');
    const { root, paths, ...opening } = options.opening ?? (await (0,repository_opening.beginOpening)(options, host.git));
    const within = (0,disk/* pathWithin */.RY)(root.gitTop ?? host.top ?? root.folder, root.folder);
    const prefix = within ? `${within}/` : '';
    const checkout = await opening.checkout;
    const notices = [...(options.config === undefined ? (0,repository_root/* misnamedConfigs */.sd)(root) : []), ...opening.notices];
    const config = await loadConfig(root, { ...options, cwd }, [...rules/* RULES */.y, ...(options.rules ?? [])], checkout.paths);
    notices.push(...config.notices);
    const run = options.allowCode
        ? (await __webpack_require__.e(/* import() */ 183).then(__webpack_require__.bind(__webpack_require__, 82183))).runnerIn(root.folder)
        : undefined;
    const { changedOnly, ...history } = await host
        .history(checkout, prefix, notices)
        .catch((error) => {
        throw error instanceof git/* GitError */.XS
            ? new errors/* SetupError */.w3(`git could not read the history: ${error.message}.`)
            : error;
    });
    return {
        root,
        paths,
        prefix,
        config,
        repository: { ...checkout, ...history, run },
        git: checkout.git,
        changedOnly,
        notices,
    };
}
/** Checks the files on disk, and gathers what the report formats need. */
async function run(options, host) {
    const opened = await run_open(options, host);
    const { root, paths, prefix, config, repository, notices } = opened;
    const { cwd = '.', redlines, progress } = options;
    const { comparisons, incomplete, result } = await (0,check/* checkRepository */.n)(progress ? watched(repository, progress) : repository, config, {
        ...scopeOf(options, opened),
        redlines,
        earlierConfig: await earlierConfig(root, { cwd: (0,external_node_path_.resolve)(cwd), config: options.config }, config, repository),
    });
    result.notices.unshift(...notices, ...caveats(result, repository, config, paths, config.files));
    return {
        result,
        comparisons,
        incomplete,
        rules: config.known,
        root: root.folder,
        prefix,
        ...(await filesOf(result, repository, config)),
    };
}
function scopeOf({ release, prerelease, against }, { paths, changedOnly }) {
    const tag = release?.replace(/^refs\/tags\//, '');
    if (tag?.trim() === '')
        throw new errors/* SetupError */.w3('The release needs the name of a tag, such as 2e1u.');
    return {
        // What a release publishes need not have changed since any base.
        changed: changedOnly && tag === undefined,
        paths,
        against,
        release: tag === undefined ? undefined : { tag, prerelease },
    };
}
function localHost({ base, all = false, release }) {
    return {
        git: git/* gitIn */.uM,
        async history(checkout, _prefix, notices) {
            if (release !== undefined && checkout.git && (await (0,git/* isShallow */.fE)(checkout.git))) {
                const message = 'This clone is shallow, and may lack earlier tags. Run "git fetch --tags" before you judge a release.';
                notices.push({ level: 'warning', message });
            }
            return { ...(await (0,repository_history/* localHistory */.Kk)(checkout, base)), changedOnly: base !== undefined && !all };
        },
    };
}
/** What the report formats need to know of the files in which findings lie. */
async function filesOf({ findings }, repository, config) {
    const { paths } = repository;
    const exists = (path) => paths[(0,collections/* lastAtMost */.fk)(paths, 0, (each) => Number(each > path))] === path;
    const own = new Set(findings.map(({ location }) => location.path));
    const standIn = (path) => (path === finding/* ROOT */.Dl ? config.files.findLast(exists) : undefined) ?? nearest(path, paths);
    const standIns = new Map([...own].filter((path) => !exists(path)).map((path) => [path, standIn(path)]));
    const related = findings.flatMap((finding) => finding.related.map(({ location }) => location.path));
    const sources = new Map(related.filter(exists).map((path) => [path, undefined]));
    const placed = new Set(findings.flatMap(({ location: { path, region } }) => (region ? [path] : [])));
    const transcripts = new Map();
    // A finding without a place needs its file only for the fingerprint in SARIF, which holds so many and no more.
    const inSarif = (0,finding/* bySeverity */.Np)(findings)
        .slice(0, limits/* GITHUB_LIMITS */.f.sarifResults)
        .map(({ location }) => location.path);
    for await (const file of repository.read([...new Set([...placed, ...inSarif, ...standIns.values()])].filter(exists))) {
        sources.set(file.path, 'bytes' in file ? file.bytes : undefined);
        const parsed = placed.has(file.path) && (0,formats/* isOffice */.BC)((0,formats/* fileType */.$A)(file.path).syntax) && (await (0,parse/* parseFile */.C)(file));
        if (parsed && 'content' in parsed) {
            const lines = parsed.content.blocks.map(({ passage, page }) => ({
                text: passage.text.replaceAll('\n', ' '),
                page,
            }));
            transcripts.set(file.path, lines);
        }
    }
    return { sources, transcripts, standIns };
}
/** Of paths in order: the first in a folder, or the one that begins most like a path that is gone. */
function nearest(gone, paths) {
    const within = paths[(0,collections/* lastAtMost */.fk)(paths, 0, (path) => Number(path > `${gone}/`)) + 1];
    if (within?.startsWith(`${gone}/`))
        return within;
    const at = (0,collections/* lastAtMost */.fk)(paths, 0, (path) => Number(path > gone));
    const common = (path) => gone.split('').findIndex((letter, index) => letter !== path[index]);
    const [before, after] = [paths[at], paths[at + 1]];
    return before !== undefined && (after === undefined || common(before) > common(after))
        ? before
        : (after ?? gone);
}


/***/ }),

/***/ 87311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ select),
/* harmony export */   l: () => (/* binding */ isChosen)
/* harmony export */ });
/* harmony import */ var _naming_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27562);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87346);
/* harmony import */ var _rules_disable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48671);
/* harmony import */ var _rules_exceptions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80269);




function isChosen(path, { paths }) {
    return paths.length === 0 || paths.some((each) => (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, each));
}
/** The findings to report, the exceptions that allowed others, and how many lie outside the change. */
function select(raised, scope, { known, exceptions }, { scans, catalog }, change) {
    // A folder is chosen, and changed, with any file in it.
    const [aboveChosen, aboveChanged] = [(0,_naming_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersOf */ .pd)(scope.paths), (0,_naming_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersOf */ .pd)(change?.files.keys() ?? [])];
    // Paths do not narrow the gate.
    const chosen = (finding) => finding.ofChange === true ||
        (scope.release !== undefined && !finding.outsideRelease) ||
        touches(finding, (path) => isChosen(path, scope) || aboveChosen.has(path));
    const inChange = (finding) => !scope.changed ||
        finding.ofChange === true ||
        touches(finding, (path) => catalog.changeOf(path) ?? aboveChanged.has(path));
    const wanted = raised.filter((finding) => chosen(finding) && !(0,_rules_disable_js__WEBPACK_IMPORTED_MODULE_1__/* .isDisabled */ .d)(finding, scans, known));
    const standing = wanted.filter((finding) => !(0,_rules_exceptions_js__WEBPACK_IMPORTED_MODULE_2__/* .exceptionFor */ .ft)(finding, exceptions));
    const findings = standing.filter(inChange);
    return {
        findings,
        allowed: wanted.filter(inChange).flatMap((finding) => (0,_rules_exceptions_js__WEBPACK_IMPORTED_MODULE_2__/* .exceptionFor */ .ft)(finding, exceptions) ?? []),
        outOfScope: standing.length - findings.length,
    };
}
function touches({ location, related }, test) {
    return [location, ...related.map((each) => each.location)].some(({ path }) => test(path));
}


/***/ }),

/***/ 59059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ unescapeAddress)
/* harmony export */ });
/** An address with each `%20` and the like as its character. One with a stray `%` stays as it is. */
function unescapeAddress(address) {
    try {
        return decodeURIComponent(address);
    }
    catch {
        return address;
    }
}


/***/ })

};
