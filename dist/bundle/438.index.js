export const id = 438;
export const ids = [438];
export const modules = {

/***/ 4438:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 12 modules
var core = __webpack_require__(90143);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/report/github.ts
var github = __webpack_require__(97611);
// EXTERNAL MODULE: ./src/report/human.ts + 1 modules
var human = __webpack_require__(34040);
// EXTERNAL MODULE: ./src/report/sarif.ts + 1 modules
var sarif = __webpack_require__(74106);
// EXTERNAL MODULE: ./src/report/verdict.ts
var report_verdict = __webpack_require__(90687);
// EXTERNAL MODULE: ./src/repository/disk.ts
var disk = __webpack_require__(30047);
// EXTERNAL MODULE: ./src/repository/root.ts
var root = __webpack_require__(49842);
// EXTERNAL MODULE: ./src/rules/index.ts + 19 modules
var rules = __webpack_require__(99564);
// EXTERNAL MODULE: ./src/run.ts + 4 modules
var run = __webpack_require__(66266);
// EXTERNAL MODULE: ./src/text/printable.ts
var printable = __webpack_require__(38572);
// EXTERNAL MODULE: ./src/finding.ts
var src_finding = __webpack_require__(52018);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/report/fitting.ts
var fitting = __webpack_require__(43185);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
;// CONCATENATED MODULE: ./src/github/annotations.ts







const SHOWN = limits/* GITHUB_LIMITS */.f.annotations;
const MAX_NOTICES = 3;
/** Annotates the files with as many findings as GitHub will show, after what it should know of the run. */
function annotate(report, { files, failing, deliveries }) {
    const { result } = report;
    // What is still to be sent to GitHub needs room to say that it failed.
    const room = {
        error: SHOWN - Number(failing) - Math.min(1, deliveries),
        warning: SHOWN - deliveries,
        note: SHOWN,
    };
    const notices = { warning: 0, note: 0 };
    for (const { level, message } of result.notices) {
        if (++notices[level] > MAX_NOTICES)
            core.info(`${level}: ${(0,printable/* printable */.g$)(message)}`);
        else {
            room[level]--;
            core[github/* COMMANDS */.Lo[level]]((0,fitting/* clipped */.cz)((0,printable/* printable */.g$)(message)));
        }
    }
    if (!files)
        return;
    const chosen = src_finding/* LEVELS */.A_.flatMap((level) => spread(result.findings.filter((finding) => finding.level === level)).slice(0, room[level]));
    for (const finding of chosen) {
        const { command, message, properties } = (0,github/* toAnnotation */.$v)(finding, report);
        core[command](message, properties);
    }
    const left = result.findings.length - chosen.length;
    if (left > 0) {
        core.info(`GitHub shows ten annotations of each level. The log above has ${(0,phrases/* count */.U9)(left, 'more finding')}.`);
    }
}
/** The first finding of each file comes before the second of any, so that one bad file hides no others. */
function spread(findings) {
    const seen = new Map();
    const ranked = findings.map((finding) => {
        const rank = seen.get(finding.location.path) ?? 0;
        seen.set(finding.location.path, rank + 1);
        return { finding, rank };
    });
    // In a release, what fails the gate comes first.
    const outside = ({ outsideRelease = false }) => Number(outsideRelease);
    return ranked
        .sort((a, b) => outside(a.finding) - outside(b.finding) || a.rank - b.rank)
        .map(({ finding }) => finding);
}

// EXTERNAL MODULE: ./src/repository/git.ts + 1 modules
var repository_git = __webpack_require__(29510);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/repository/repository.ts
var repository = __webpack_require__(87346);
;// CONCATENATED MODULE: ./src/github/secrecy.ts
// A runner masks the token in the log, but not in files, outputs, uploads or comments.
/** So much of a secret's start gives it away, where a message has cut off the rest. */
const TELLING = 16;
/** Anything shorter is no token, and would be found in ordinary words. */
const SHORTEST = 8;
/** The token as git sends it. */
function credentialsOf(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
/** A text with stars for the token. Its length stays the same, and so do the places in it. */
function concealed(text, token) {
    return formsOf(token).reduce((each, secret) => {
        const start = secret.slice(0, TELLING);
        const [first = '', ...rest] = each.split(start);
        const starred = rest.map((after) => {
            let length = 0;
            while (length < after.length && after[length] === secret[start.length + length])
                length++;
            return '*'.repeat(start.length + length) + after.slice(length);
        });
        return first + starred.join('');
    }, text);
}
/** A finding may quote the token: from a file that an earlier step wrote, from a command, from git or the API. */
function concealedReport(report, token) {
    const starts = formsOf(token).map((secret) => secret.slice(0, TELLING));
    const holds = (text) => starts.some((start) => text.includes(start));
    const inData = (data) => holds(JSON.stringify(data))
        ? JSON.parse(JSON.stringify(data), (_, value) => typeof value === 'string' ? concealed(value, token) : value)
        : data;
    const inFile = (bytes) => {
        const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
        return holds(file) ? Buffer.from(concealed(file.toString('latin1'), token), 'latin1') : bytes;
    };
    return {
        ...report,
        result: inData(report.result),
        comparisons: inData(report.comparisons),
        transcripts: new Map(inData([...report.transcripts])),
        sources: new Map([...report.sources].map(([path, bytes]) => [path, bytes && inFile(bytes)])),
    };
}
function formsOf(token) {
    if (token === undefined || token.length < SHORTEST)
        return [];
    return [token, credentialsOf(token), Buffer.from(token).toString('base64')];
}

;// CONCATENATED MODULE: ./src/github/client.ts




/** GitHub's API could not give or do what was asked. */
class ApiError extends repository/* HistoryError */.tx {
    status;
    retryAfter;
    constructor(message, 
    /** Absent if there was no answer. */
    status, 
    /** Set if it may pass: the milliseconds that GitHub asks us to wait, or else 0. */
    retryAfter) {
        super(message);
        this.status = status;
        this.retryAfter = retryAfter;
    }
}
const TIMEOUT_MS = 20_000;
const TRIES = 3;
const FIRST_PAUSE_MS = 1000;
/** The client is large, and is loaded only if it is called. */
function caller(env, token) {
    const [owner, repo] = env.GITHUB_REPOSITORY?.split('/') ?? [];
    return async (request, timeout = TIMEOUT_MS) => {
        if (!token)
            throw new ApiError('there is no token for the API');
        if (!owner || !repo)
            throw new ApiError('GITHUB_REPOSITORY is not set');
        const octokit = (await __webpack_require__.e(/* import() */ 413).then(__webpack_require__.bind(__webpack_require__, 92413))).getOctokit(token, { baseUrl: env.GITHUB_API_URL });
        octokit.hook.before('request', (options) => {
            options.request = { ...options.request, signal: AbortSignal.timeout(timeout) };
        });
        try {
            return await request(octokit, { owner, repo });
        }
        catch (error) {
            throw explained(error, token);
        }
    };
}
/** Tries again, a few times and until a deadline, while a failure is one that may pass. */
function persistent(call, deadline) {
    return async (request) => {
        for (let tries = 1;; tries++) {
            try {
                return await call(request, Math.max(1, Math.min(TIMEOUT_MS, deadline - Date.now())));
            }
            catch (error) {
                if (!(error instanceof ApiError) || error.retryAfter === undefined)
                    throw error;
                const wait = Math.max(error.retryAfter, FIRST_PAUSE_MS * tries);
                if (tries === TRIES || Date.now() + wait >= deadline)
                    throw error;
                await (0,promises_.setTimeout)(wait);
            }
        }
    };
}
function explained(error, token) {
    const { status = 0, response } = error;
    const detail = concealed((0,errors/* messageOf */.bD)(error), token).slice(0, 300);
    if (!response) {
        return new ApiError(/timeout|aborted/i.test(detail)
            ? 'the API did not answer in time'
            : `the API could not be reached: ${detail}`, undefined, 0);
    }
    // A rate limit may come as a 403, and then says how long to wait.
    const { 'retry-after': after, 'x-ratelimit-remaining': left, 'x-ratelimit-reset': reset, } = response.headers;
    const asked = left === '0' && after === undefined
        ? Math.max(0, Number(reset ?? 0) * 1000 - Date.now())
        : Number(after) * 1000;
    const passing = status >= 500 || status === 429 || (status === 403 && asked >= 0);
    return new ApiError(`the API answered ${status}${detail && `: ${detail}`}`, status, passing ? asked || 0 : undefined);
}

// EXTERNAL MODULE: ./src/about.ts
var about = __webpack_require__(9618);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/redline/outline.ts
var outline = __webpack_require__(74398);
;// CONCATENATED MODULE: ./src/report/redline/fragment.ts


/** A redline in the HTML that GitHub shows without styles. The lines can be cut off after any one. */
function fragmentLines(comparison) {
    const caution = (0,outline/* cautionOf */.v4)(comparison);
    return [
        `<h4>${(0,report_escape/* escapeForGithub */.AU)((0,outline/* titleOf */.Gg)(comparison))}</h4>`,
        `<p><strong>${(0,report_escape/* escapeForGithub */.AU)((0,outline/* adviceOf */.wr)(comparison))}</strong> ${(0,report_escape/* escapeForGithub */.AU)((0,outline/* extentOf */.OY)(comparison))}</p>`,
        ...(caution
            ? [
                `<p>${(0,report_escape/* escapeForGithub */.AU)(caution.lead)}</p><ul>${caution.items.map((item) => `<li>${(0,report_escape/* escapeForGithub */.AU)(item)}</li>`).join('')}</ul>`,
            ]
            : []),
        ...(0,outline/* changedSections */.nS)(comparison).flatMap((section) => [
            `<p><strong>${(0,report_escape/* escapeForGithub */.AU)((0,outline/* nameOf */.Vb)(section))}</strong> <em>(${(0,report_escape/* escapeForGithub */.AU)((0,outline/* statusOf */.c2)(section))})</em></p>`,
            ...(0,outline/* excerpts */.Nv)(section).map((paragraph) => {
                const note = (0,outline/* movedNote */.m8)(paragraph);
                return `<blockquote>${note && `<em>${(0,report_escape/* escapeForGithub */.AU)(note)}:</em> `}${(0,outline/* markedUp */.Mb)(paragraph, report_escape/* escapeForGithub */.AU)}</blockquote>`;
            }),
        ]),
    ];
}

// EXTERNAL MODULE: ./src/rules/exceptions.ts
var exceptions = __webpack_require__(80269);
// EXTERNAL MODULE: ./src/rules/phrases.ts
var rules_phrases = __webpack_require__(67289);
;// CONCATENATED MODULE: ./src/github/summary.ts










/** Each list above the findings may take this share of the room. */
const LIST_SHARE = 1 / 16;
/** So that one finding cannot take the room of all the others. */
const [MAX_TEXT, MAX_RELATED] = [1500, 10];
/**
 * The job summary. It is HTML without blank lines, in which Markdown is not read, so that no name or text
 * from a file can become a link, an image or a mention. `blobUrl` is where the checked commit's files are shown.
 */
function formatSummary(report, blobUrl, bytes = limits/* GITHUB_LIMITS */.f.summaryBytes, verdict = '') {
    const { result, comparisons, prefix } = report;
    const share = bytes * LIST_SHARE;
    const notices = (0,fitting/* fittingAs */.aO)(result.notices, ({ level, message }) => paragraph(message, level), share);
    const head = [
        '<h2>editionlint</h2>',
        ...(verdict ? [`<p><strong>${summary_escape(verdict)}</strong></p>`] : []),
        paragraph((0,report_verdict/* tally */.N4)(result)),
        ...notices,
        ...leftOut(result.notices.length - notices.length, 'notice'),
        ...table('This change weakens the checks', [], result.weakened, (each) => row([summary_escape(each)]), share),
        ...table('Exceptions on record', ['File', 'Rule', 'Reason'], result.exceptions, ({ path, rule, reason }) => row([code(prefix + path), (0,report_escape/* escapeHtml */.ZD)(rule), summary_escape(reason)]), share),
        ...table(result.release ? 'Released' : 'New editions', ['Document', 'Edition', 'Follows', 'Asks readers for'], result.newEditions, editionRow, share),
    ];
    const room = (lines) => bytes - Buffer.byteLength(lines.join('\n'));
    const sorted = (0,src_finding/* bySeverity */.Np)(result.findings);
    const last = (0,exceptions/* lastOfEach */.Pv)(sorted);
    const findings = table('Findings', ['Level', 'Where', 'Problem', 'Rule'], sorted, (finding) => findingRow(finding, report, blobUrl, last.has(finding)), room(head));
    const redlines = comparisons.filter(({ from }) => from).flatMap(fragmentLines);
    const shown = (0,fitting/* fitting */._Q)(redlines, room([...head, ...findings]));
    const cut = shown.length < redlines.length
        ? [paragraph('The rest does not fit here. The redline file has it all.')]
        : [];
    const review = redlines.length > 0 ? ['<h3>What to review</h3>', ...shown, ...cut] : [];
    return `${[...head, ...findings, ...review].join('\n')}\n`;
}
/** The summary of a run that checked nothing. */
function formatAbortedSummary(reasons) {
    const shown = (0,fitting/* fittingAs */.aO)(reasons, (each) => paragraph(each, 'Nothing was checked'), limits/* GITHUB_LIMITS */.f.summaryBytes);
    return `${['<h2>editionlint</h2>', ...shown, ...leftOut(reasons.length - shown.length, 'reason')].join('\n')}\n`;
}
/** A line to add to the summary. */
function formatRemark(text, label) {
    return `${paragraph(text, label)}\n`;
}
function blobUrlOf({ sha }, env) {
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = env;
    return server && repository && sha && `${server}/${repository}/blob/${sha}`;
}
function findingRow(finding, { prefix, standIns, rules }, blobUrl, excusable) {
    const { level, rule, message, help, location, exception, outsideRelease } = finding;
    const label = code(prefix + (0,src_finding/* formatLocation */.j$)(location));
    const path = (0,src_finding/* encodePath */.O0)(prefix + location.path);
    const line = location.region ? `?plain=1#L${location.region.line}` : '';
    const related = (0,src_finding/* relatedFiles */.ZZ)(finding);
    const others = related
        .slice(0, MAX_RELATED)
        .map(({ location: other, message: why }) => `<br>See ${code(prefix + (0,src_finding/* formatLocation */.j$)(other))} (${summary_escape(why, MAX_TEXT / MAX_RELATED)}).`);
    if (related.length > MAX_RELATED) {
        others.push(`<br>The log has ${(0,phrases/* count */.U9)(related.length - MAX_RELATED, 'more place')}.`);
    }
    const { definedIn, policy } = finding;
    const origin = [
        definedIn === undefined ? '' : `<br>in ${code(definedIn)}`,
        policy === undefined ? '' : `<br><a href="${(0,report_escape/* escapeHtml */.ZD)(policy)}">policy</a>`,
    ].join('');
    const allowing = exception && excusable
        ? `<br>Or, ${exceptions/* HOW_TO_EXCEPT */.V}:<pre>${(0,exceptions/* exceptionLines */.$Z)(exception).map(report_escape/* escapeHtml */.ZD).join('\n')}</pre>`
        : '';
    return row([
        outsideRelease ? `${level} (not in the release)` : level,
        blobUrl && !standIns.has(location.path)
            ? `<a href="${(0,report_escape/* escapeHtml */.ZD)(`${blobUrl}/${path}${line}`)}">${label}</a>`
            : label,
        `${summary_escape(message)}<br><em>${summary_escape((0,phrases/* capitalise */.sK)(help))}.</em>${others.join('')}${allowing}`,
        `<a href="${(0,about/* rulePage */.gd)(rules.find(({ id }) => id === rule) ?? { id: rule })}">${(0,report_escape/* escapeHtml */.ZD)(rule)}</a>${origin}`,
    ]);
}
function editionRow({ document, edition, previous, review }) {
    return row([code(document), edition, previous ?? 'none', rules_phrases/* REVIEW_ASKED */.GZ[review]]);
}
function table(title, headings, items, rowOf, bytes) {
    if (items.length === 0)
        return [];
    const shown = (0,fitting/* fittingAs */.aO)(items, rowOf, bytes);
    return [
        `<h3>${title}</h3>`,
        ...['<table>', ...(headings.length > 0 ? [row(headings, 'th')] : []), ...shown, '</table>'],
        ...leftOut(items.length - shown.length, title === 'Findings' ? 'finding' : 'row'),
    ];
}
function leftOut(amount, noun) {
    return amount > 0
        ? [paragraph(`${(0,phrases/* count */.U9)(amount, `more ${noun}`)} did not fit here; the log has them all.`)]
        : [];
}
function summary_escape(text, most = MAX_TEXT) {
    return (0,report_escape/* escapeForGithub */.AU)((0,fitting/* clipped */.cz)(text, most));
}
function row(cells, tag = 'td') {
    return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
}
function paragraph(text, label) {
    return `<p>${label ? `<strong>${(0,phrases/* capitalise */.sK)(label)}:</strong> ` : ''}${summary_escape(text)}</p>`;
}
function code(text) {
    return `<code>${(0,report_escape/* escapeHtml */.ZD)(text)}</code>`;
}

;// CONCATENATED MODULE: ./src/github/comment.ts




const TIME_MS = 30_000;
/** Keeps one comment on a pull request up to date. None is begun while there is nothing to say. */
async function comment(call, { report, number, category, blobUrl, readOnly }) {
    const marker = `<!-- ${about/* NAME */.o_} ${encodeURIComponent(category).replaceAll('--', '-%2D')} -->`;
    const body = `${marker}\n${formatSummary(report, blobUrl, limits/* GITHUB_LIMITS */.f.commentBytes - marker.length)}`;
    const { findings, newEditions, weakened, exceptions } = report.result;
    const retrying = persistent(call, Date.now() + TIME_MS);
    try {
        const own = await ownComment(retrying, number, marker);
        if (own) {
            if (own.body?.trim() === body.trim())
                return undefined;
            await retrying((octokit, repo) => octokit.rest.issues.updateComment({ ...repo, comment_id: own.id, body }));
        }
        else if ([findings, newEditions, weakened, exceptions].some(({ length }) => length > 0)) {
            // A request that failed may have been carried out, so a second try could make a second comment.
            await call((octokit, repo) => octokit.rest.issues.createComment({ ...repo, issue_number: number, body }));
        }
        return undefined;
    }
    catch (error) {
        if (!(error instanceof ApiError))
            throw error;
        const cause = readOnly
            ? 'The token of a fork or of Dependabot cannot comment.'
            : 'The job needs the permission "pull-requests: write".';
        const advice = error.status === 403 ? ` ${cause}` : '';
        return {
            level: 'warning',
            message: `The comment was not written (${error.message}).${advice} The job summary says the same.`,
        };
    }
}
/** Anyone can write our marker, and could then change what we put under it, so the author counts too. */
async function ownComment(call, number, marker) {
    const all = await call((octokit, repo) => octokit.paginate(octokit.rest.issues.listComments, { ...repo, issue_number: number, per_page: 100 }));
    const marked = all.filter(({ body }) => body?.startsWith(marker));
    const byBot = marked.find(({ user }) => user?.type === 'Bot' || user?.login.endsWith('[bot]'));
    if (byBot !== undefined || marked.length === 0)
        return byBot;
    // Only a personal token has a user.
    const self = await call((octokit) => octokit.rest.users.getAuthenticated()).catch(() => undefined);
    return marked.find(({ user }) => user?.login === self?.data.login);
}

// EXTERNAL MODULE: ./src/repository/history.ts
var repository_history = __webpack_require__(43488);
;// CONCATENATED MODULE: ./src/repository/origin.ts

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc'];
const DEEPENINGS = [16, 128, 1024];
function isCommitId(text) {
    return /^(?:[\da-f]{40}|[\da-f]{64})$/.test(text) && !/^0+$/.test(text);
}
/** The origin's tags, each with its commit. Nothing is fetched. */
async function originTags(git) {
    const lines = (0,repository_git/* records */.V0)(await git(['ls-remote', '--tags', 'origin']), '\n');
    // An annotated tag is listed a second time, with "^{}" and the commit that it stands for.
    const pairs = lines.map((line) => /^(\w+)\trefs\/tags\/(.*?)(?:\^\{\})?$/s.exec(line) ?? []);
    return new Map(pairs.map(([, commit = '', name = '']) => [name, commit]));
}
/** The commit that a branch or tag of the origin stands at, or undefined if it has none of that name. */
async function originCommit(git, name) {
    const branch = `refs/heads/${name}`;
    const refs = [name, branch, branch.replace('/origin/', '/'), `refs/tags/${name}`].flatMap((ref) => [
        `${ref}^{}`,
        ref,
    ]);
    const lines = (0,repository_git/* records */.V0)(await git(['ls-remote', '--end-of-options', 'origin', ...refs]), '\n');
    const commits = new Map(lines.map((line) => line.split('\t').reverse()));
    return refs.map((ref) => commits.get(ref)).find(Boolean);
}
/** All the refs of the origin, each with its commit. Nothing is fetched. */
async function originRefs(git) {
    const lines = (0,repository_git/* records */.V0)(await git(['ls-remote', 'origin']), '\n');
    // An annotated tag is listed a second time, with "^{}" and the commit that it stands for.
    return new Map(lines.map((line) => line
        .replace(/\^\{\}$/, '')
        .split('\t')
        .reverse()));
}
/** Fetches commits without their history, unless they are here already. A full clone stays full. */
async function fetchCommit(git, ...commits) {
    const absent = [];
    for (const commit of new Set(commits)) {
        if (!isCommitId(commit))
            throw new repository_git/* GitError */.XS(`"${commit}" is not a commit`);
        // Asked in any other way, a partial clone would fetch the commit with all its history.
        const here = await (0,repository_git/* ask */.kA)(git, ['rev-list', '--missing=allow-any', '--no-walk', commit, '--']);
        if (here === undefined)
            absent.push(`${commit}\n`);
    }
    if (absent.length === 0)
        return;
    await git([...FETCH, ...((await (0,repository_git/* isShallow */.fE)(git)) ? ['--depth=1'] : []), '--stdin', 'origin'], absent.join(''));
}
/** The merge base of a commit and HEAD. A shallow clone is deepened only until that is certain. */
async function fetchMergeBase(git, commit) {
    await fetchCommit(git, commit);
    const head = (await (0,repository_git/* resolveCommit */.WL)(git, 'HEAD')) ?? commit;
    let common = await (0,repository_git/* mergeBase */.wu)(git, commit);
    for (const depth of DEEPENINGS) {
        // While some line of history is cut off above it, a nearer common commit may lie behind the cut.
        const cuts = common && (await (0,repository_git/* ask */.kA)(git, ['rev-list', '--max-parents=0', commit, head, `^${common}`, '--']));
        if (cuts === '' || !(await (0,repository_git/* isShallow */.fE)(git)))
            break;
        await git([...FETCH, `--deepen=${depth}`, 'origin', commit, head]);
        common = await (0,repository_git/* mergeBase */.wu)(git, commit);
    }
    if (common === undefined)
        throw new repository_git/* GitError */.XS('no commit in common with the base was found');
    return common;
}

;// CONCATENATED MODULE: ./src/github/base.ts





/** The answer, or why neither way gave one. */
async function tryWays(ways, git, api) {
    let gitProblem = 'the checkout is not a git repository';
    try {
        if (git)
            return { value: await ways.byGit(git) };
    }
    catch (error) {
        if (!(error instanceof repository_git/* GitError */.XS))
            throw error;
        gitProblem = `git: ${error.message}`;
    }
    try {
        return { value: await ways.byApi(api) };
    }
    catch (error) {
        if (!(error instanceof ApiError))
            throw error;
        return { problem: `${gitProblem}; ${error.message}` };
    }
}
/** How to find the change that an event brings; undefined if it has no base. */
function waysToChange(event, base, isAsStaged) {
    // What an earlier step has built is no part of the event's change.
    const since = (find) => async (git) => (0,repository_history/* changeSince */.Js)(git, await find(git), { untracked: [], isAsStaged });
    const { pullRequest, before, sha = 'HEAD' } = event;
    if (base !== undefined) {
        return {
            byGit: since((git) => namedBase(git, base)),
            byApi: (api) => api.change(base, sha).catch((error) => {
                throw error instanceof ApiError && error.status === 404 ? unknownBase(base) : error;
            }),
        };
    }
    if (pullRequest) {
        return {
            byGit: since((git) => pullRequestBase(git, pullRequest, sha)),
            byApi: (api) => api.pullRequestChange(pullRequest, pullRequest.base.sha),
        };
    }
    if (before === undefined)
        return undefined;
    return {
        byGit: since((git) => fetchCommit(git, before).then(() => before)),
        byApi: (api) => api.change(before, sha),
    };
}
/** Whether what is checked out holds a pull request's change, as its head or merged. */
async function holdsChange(git, { head }) {
    const commit = git && (await (0,repository_git/* resolveCommit */.WL)(git, 'HEAD'));
    return (git !== undefined &&
        commit !== undefined &&
        [commit, ...(await (0,repository_history/* parentsOf */.fY)(git, commit))].includes(head.sha));
}
async function pullRequestBase(git, { base, head, state }, eventCommit) {
    const commit = await (0,repository_git/* resolveCommit */.WL)(git, 'HEAD');
    const [first, second] = await (0,repository_history/* parentsOf */.fY)(git, 'HEAD');
    // The payload's base can be stale, but the test merge names the very commit that it was made on.
    const testMerge = commit !== head.sha && second !== undefined && (second === head.sha || commit === eventCommit);
    if (first !== undefined && testMerge)
        return fetchCommit(git, first).then(() => first);
    if (state === 'closed' && commit !== head.sha) {
        throw new repository_git/* GitError */.XS('the pull request was squashed or rebased');
    }
    // Once a pull request is merged, its branch's tip holds the change too.
    const tip = state === 'closed' ? undefined : await originCommit(git, `refs/heads/${base.ref}`).catch(() => undefined);
    return fetchMergeBase(git, tip ?? base.sha);
}
async function namedBase(git, base) {
    const commit = isCommitId(base)
        ? base
        : ((await (0,repository_git/* resolveCommit */.WL)(git, base)) ??
            (await (0,repository_git/* resolveCommit */.WL)(git, `origin/${base}`)) ??
            (await originCommit(git, base)));
    if (commit === undefined)
        throw unknownBase(base);
    await fetchCommit(git, commit).catch((error) => {
        throw error instanceof repository_git/* GitError */.XS && /not our ref|no such remote ref/.test(error.message)
            ? unknownBase(base)
            : error;
    });
    return fetchMergeBase(git, commit);
}
function unknownBase(base) {
    return new errors/* SetupError */.w3(`The input "base" is "${base}", which is not a branch, tag or full commit id in this repository.`);
}

;// CONCATENATED MODULE: ./src/github/destination.ts


/** Where the results belong, or why they belong nowhere. An upload closes every alert on its ref that it lacks. */
async function destinationOf(event, git, { result: { scope }, incomplete }) {
    const { name, ref = '', sha, pullRequest } = event;
    if (name === 'merge_group' || ref.startsWith('refs/heads/gh-readonly-queue/')) {
        return 'a merge queue’s branch may be gone before they are processed';
    }
    const commit = (await (0,repository_git/* resolveCommit */.WL)(git, 'HEAD')) ?? sha;
    if (commit === undefined)
        return 'the commit is not known';
    if (pullRequest) {
        const { number, head, state } = pullRequest;
        if (state === 'closed')
            return 'the pull request is closed';
        if (commit === head.sha)
            return { ref: `refs/pull/${number}/head`, commit };
        const merged = (commit === sha && name !== 'pull_request_target') || (await holdsChange(git, pullRequest));
        return merged
            ? { ref: `refs/pull/${number}/merge`, commit }
            : 'the checkout does not hold this pull request’s change';
    }
    if (!/^refs\/(?:heads|tags)\//.test(ref))
        return 'this event has no branch or tag';
    if (commit !== sha && commit !== (await (0,repository_git/* resolveCommit */.WL)(git, ref))) {
        return `what is checked out is not ${ref}`;
    }
    if (incomplete)
        return 'some tags could not be read, and alerts that depend on them would be closed';
    return scope === 'changed'
        ? 'only the changed files are reported, which would close the other alerts'
        : { ref, commit };
}

// EXTERNAL MODULE: ./src/repository/arrivals.ts
var arrivals = __webpack_require__(52636);
// EXTERNAL MODULE: ./src/repository/log.ts
var log = __webpack_require__(56238);
;// CONCATENATED MODULE: ./src/github/api.ts

const MAX_PULL_REQUEST_FILES = 3000;
const MAX_COMPARED_FILES = 300;
/** `prefix` leads from the top of the repository to the root. */
function githubApi(env, token, prefix) {
    const call = caller(env, token);
    const changeOf = (files, base) => ({
        files: statuses(files, prefix),
        before: { read: (paths) => readAt(call, base, prefix, paths) },
    });
    return {
        async tags() {
            const tags = await call((octokit, repo) => octokit.paginate(octokit.rest.repos.listTags, { ...repo, per_page: 100 }));
            return new Map(tags.map(({ name, commit }) => [name, commit.sha]));
        },
        snapshot: (commit) => snapshotOf(call, commit, prefix),
        async pullRequestChange({ number, changed_files: expected }, base) {
            const tooMany = new ApiError('the pull request has more files than the API lists');
            if (expected !== undefined && expected > MAX_PULL_REQUEST_FILES)
                throw tooMany;
            const files = await call((octokit, repo) => octokit.paginate(octokit.rest.pulls.listFiles, { ...repo, pull_number: number, per_page: 100 }));
            if (expected === undefined ? files.length >= MAX_PULL_REQUEST_FILES : files.length < expected) {
                throw tooMany;
            }
            return changeOf(files, base);
        },
        async change(base, head) {
            const { data } = await call((octokit, repo) => octokit.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}` }));
            const { files, merge_base_commit: common } = data;
            if (!files || files.length >= MAX_COMPARED_FILES) {
                throw new ApiError('the change has more files than the API lists');
            }
            return changeOf(files, common?.sha ?? base);
        },
    };
}
function snapshotOf(call, commit, prefix) {
    const list = async () => {
        const { data } = await call((octokit, repo) => octokit.rest.git.getTree({ ...repo, tree_sha: commit, recursive: '1' }));
        if (data.truncated)
            throw new ApiError('the commit has more files than the API lists');
        return data.tree.flatMap(({ type, path }) => type === 'blob' && path.startsWith(prefix) ? [path.slice(prefix.length)] : []);
    };
    let paths;
    return {
        paths: () => (paths ??= list()),
        async *read(wanted) {
            const there = new Set(await (paths ??= list()));
            yield* readAt(call, commit, prefix, wanted.filter((path) => there.has(path)));
        },
        place: () => Promise.resolve(undefined),
    };
}
function statuses(files, prefix) {
    const changed = new Map();
    const note = (path, how) => {
        if (!path?.startsWith(prefix))
            return;
        // One file may be renamed to where another was renamed from.
        const relative = path.slice(prefix.length);
        changed.set(relative, changed.has(relative) ? 'modified' : how);
    };
    for (const { filename, status, previous_filename: previous } of files) {
        if (status === 'renamed')
            note(previous, 'deleted');
        if (status === 'removed')
            note(filename, 'deleted');
        else if (status !== 'unchanged') {
            note(filename, ['added', 'renamed', 'copied'].includes(status) ? 'added' : 'modified');
        }
    }
    return changed;
}
async function* readAt(call, ref, prefix, paths) {
    // After a refusal or a time-out, the other files would only meet the same.
    let failure;
    for (const path of paths) {
        try {
            if (failure)
                throw failure;
            const { data } = await call((octokit, repo) => octokit.rest.repos.getContent({ ...repo, path: prefix + path, ref }));
            if (!('content' in data) || data.encoding !== 'base64') {
                throw new ApiError(`the API did not give the text of ${path}`, 404);
            }
            yield { path, bytes: Buffer.from(data.content, 'base64') };
        }
        catch (error) {
            if (!(error instanceof ApiError))
                throw error;
            if (error.status !== 404)
                failure = error;
            yield { path, unread: { cause: 'access', reason: error.message } };
        }
    }
}

// EXTERNAL MODULE: ./src/repository/branches.ts
var branches = __webpack_require__(6038);
;// CONCATENATED MODULE: ./src/github/branches.ts





/** Opens branches of the origin, which a checkout on a runner does not hold. Only their last commits are fetched. */
function branchOpener(checkout, api) {
    let listed;
    return async (name) => {
        const opened = await tryWays({
            async byGit(git) {
                const commits = (0,branches/* matchingRefs */.s9)(await (listed ??= originRefs(git)), name);
                if (commits.size === 0)
                    return (0,branches/* localBranches */.Su)(git, name);
                await fetchCommit(git, ...commits.values());
                return (0,branches/* readBranches */.Lr)(git, commits);
            },
            async byApi() {
                if (/[*?{[]/.test(name))
                    throw new ApiError('a pattern of branches needs git');
                return [{ name, paths: await api.snapshot(name.replace(/^origin\//, '')).paths() }];
            },
        }, checkout, api);
        if ('problem' in opened)
            throw new repository/* HistoryError */.tx(opened.problem);
        return opened.value;
    };
}

// EXTERNAL MODULE: ./src/repository/snapshot.ts
var snapshot = __webpack_require__(68662);
;// CONCATENATED MODULE: ./src/github/tags.ts






/** The tags of the origin and of the checkout. The commit of one is fetched only when its files are wanted. */
async function findTags(git, api, notices) {
    const local = git ? await (0,repository_history/* localTags */.hs)(git) : [];
    const listed = await tryWays({ byGit: originTags, byApi: () => api.tags() }, git, api);
    const commits = 'value' in listed ? listed.value : new Map();
    const problem = 'problem' in listed ? `tags could not be listed (${listed.problem})` : undefined;
    if (problem) {
        notices.push({
            level: 'warning',
            message: `The repository’s ${problem}, so editions that are only tagged may be missed.`,
        });
    }
    const openTags = async (names) => {
        const each = (open) => new Map(names.map((name) => [name, open(commits.get(name) ?? `refs/tags/${name}`)]));
        const opened = await tryWays({
            async byGit(git) {
                await fetchCommit(git, ...names.flatMap((name) => commits.get(name) ?? []));
                return each((commit) => (0,snapshot/* snapshotAt */.e)(git, commit));
            },
            byApi: () => Promise.resolve(each((commit) => api.snapshot(commit))),
        }, git, api);
        if ('problem' in opened)
            throw new repository/* HistoryError */.tx(opened.problem);
        return opened.value;
    };
    // A full clone has brought its tags along.
    const blind = problem && (!git || (await (0,repository_git/* isShallow */.fE)(git)));
    return {
        tags: [...new Set([...local, ...commits.keys()])],
        openTags,
        tagProblem: blind ? `the repository’s ${problem}` : undefined,
    };
}

;// CONCATENATED MODULE: ./src/github/host.ts












/** In a container job the workspace belongs to another user. */
const ANY_OWNER = [['safe.directory', '*']];
const NOT_CHECKED_OUT = 'On pull_request_target the checkout is the default branch, so this pull request was not checked. ' +
    'Run editionlint on pull_request, or check out the pull request’s merge or head.';
/** The past of a checkout on a runner: one commit and no tags, with the rest to be had from GitHub. */
function githubHost(inputs, event, env, workspace) {
    return {
        top: workspace,
        git: (folder) => authorisedGit(folder, inputs.token, env.GITHUB_SERVER_URL),
        async history(checkout, prefix, notices) {
            const { git } = checkout;
            const api = githubApi(env, inputs.token, prefix);
            const { change, ...rest } = await findChange(inputs, event, checkout, api, notices);
            return {
                ...rest,
                change: change ?? (await (0,repository_history/* uncommittedChange */.SA)(checkout)),
                base: change && {
                    branch: inputs.base ?? (event.pullRequest?.state === 'closed' ? undefined : event.pullRequest?.base.ref),
                },
                openBranches: branchOpener(git, api),
                arrivals: git && ((paths) => (0,arrivals/* arrivals */.n)(git, paths)),
                log: git &&
                    (change && change.since === undefined
                        ? withoutChange((0,log/* logOf */.G)(git))
                        : (0,log/* logOf */.G)(git, change?.since, (commit) => fetchMergeBase(git, commit))),
                ...(event.branch !== undefined && { branch: () => Promise.resolve(event.branch) }),
                ...(await findTags(git, api, notices)),
            };
        },
    };
}
/** Where the change is known from the API alone, its commits cannot be told from the others. */
function withoutChange(log) {
    const unknown = () => Promise.reject(new repository/* HistoryError */.tx('git could not fetch the base'));
    return { ...log, commits: (which) => (which === 'all' ? log.commits(which) : unknown()) };
}
async function authorisedGit(folder, token, server) {
    const git = (0,repository_git/* gitIn */.uM)(folder, ANY_OWNER);
    if (!token || !server)
        return git;
    // GitHub refuses a second Authorization header, and actions/checkout usually leaves one in place.
    const url = server.replace(/\/*$/, '/');
    if (await (0,repository_git/* ask */.kA)(git, ['config', '--get-urlmatch', 'http.extraheader', url]))
        return git;
    return (0,repository_git/* gitIn */.uM)(folder, [
        ...ANY_OWNER,
        [`http.${url}.extraheader`, `AUTHORIZATION: basic ${credentialsOf(token)}`],
    ]);
}
async function findChange({ scope, base, release }, event, checkout, api, notices) {
    const warn = (message) => notices.push({ level: 'warning', message });
    if (event.name === 'pull_request_target' &&
        !(event.pullRequest && (await holdsChange(checkout.git, event.pullRequest)))) {
        if (scope !== 'all')
            throw new errors/* SetupError */.w3(NOT_CHECKED_OUT);
        warn(NOT_CHECKED_OUT);
        return { changedOnly: false };
    }
    if (event.moved) {
        warn(`The tag ${event.tag ?? ''} was moved. If it had been published, readers have seen another text under it.`);
    }
    const gated = (release ?? event.tag) !== undefined;
    const changedOnly = !gated && (scope === 'changed' || (scope === 'auto' && event.proposal));
    const ways = waysToChange(event, base, checkout.isAsStaged);
    const found = ways && (await tryWays(ways, checkout.git, api));
    if (found && 'value' in found) {
        const { pullRequest } = event;
        if (pullRequest &&
            checkout.git &&
            found.value.files.size === 0 &&
            !(await holdsChange(checkout.git, pullRequest))) {
            warn('The checkout does not hold this pull request’s change, so the files as checked out were checked instead.');
            return { changedOnly: false };
        }
        // On these events, an upload goes to a branch that outlives the change.
        if (changedOnly && (!event.proposal || event.name === 'pull_request_target')) {
            const message = 'Only the changed files are reported. Uploading this SARIF would close the branch’s other alerts.';
            notices.push({ level: 'note', message });
        }
        return { change: found.value, changedOnly };
    }
    const reason = found?.problem ?? `this ${event.name} event has no base`;
    if (changedOnly)
        warn(`The changed files could not be found (${reason}), so everything was checked.`);
    return { changedOnly: false, baseProblem: found?.problem };
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./src/github/upload.ts






const FIRST_POLL_MS = 500;
const SLOWEST_POLL_MS = 5000;
/** Sends the results to Code Scanning, and waits to hear whether it took them. */
async function upload(call, request) {
    const { report, category, ref, commit, seconds } = request;
    const { sarif, left } = pack(report, category);
    const deadline = Date.now() + seconds * 1000;
    let id;
    try {
        const body = { commit_sha: commit, ref, sarif, tool_name: about/* NAME */.o_ };
        ({ id } = (await persistent(call, deadline)((octokit, repo) => octokit.rest.codeScanning.uploadSarif({ ...repo, ...body }))).data);
    }
    catch (error) {
        if (!(error instanceof ApiError))
            throw error;
        return refusal(error, request);
    }
    const outcome = id ? await processing(call, id, deadline) : { unknown: 'GitHub gave no id to ask by' };
    if ('errors' in outcome) {
        return {
            level: 'error',
            message: `Code Scanning could not process the results: ${outcome.errors.join('; ') || 'it gave no reason'}.`,
        };
    }
    if ('unknown' in outcome) {
        return {
            level: 'warning',
            message: `The results were uploaded, but whether Code Scanning took them is not known: ${outcome.unknown}.`,
        };
    }
    return left > 0
        ? {
            level: 'warning',
            message: `Code Scanning has the results for ${ref}, but ${(0,phrases/* count */.U9)(left, 'lesser finding')} did not fit.`,
        }
        : { level: 'note', message: `Code Scanning has the results for ${ref}.` };
}
/** The log as GitHub takes it, with as many of the most severe findings as fit. */
function pack(report, category, limit) {
    const { text, left } = (0,sarif/* fittedSarif */.Gx)(report, category, limit);
    return { sarif: (0,external_node_zlib_.gzipSync)(text).toString('base64'), left };
}
async function processing(call, id, deadline) {
    let unknown = 'it was still at work when the time ran out';
    for (let wait = FIRST_POLL_MS; Date.now() + wait < deadline; wait = Math.min(2 * wait, SLOWEST_POLL_MS)) {
        await (0,promises_.setTimeout)(wait);
        try {
            const { data } = await persistent(call, deadline)((octokit, repo) => octokit.rest.codeScanning.getSarif({ ...repo, sarif_id: id }));
            if (data.processing_status === 'complete')
                return { done: true };
            if (data.processing_status === 'failed')
                return { errors: data.errors ?? [] };
        }
        catch (error) {
            if (!(error instanceof ApiError))
                throw error;
            unknown = error.message;
            // An upload may not be listed at once.
            if (error.status !== 404)
                break;
        }
    }
    return { unknown };
}
function refusal({ status, retryAfter, message }, { readOnly }) {
    const refused = `The results were not uploaded to Code Scanning (${message}).`;
    if (status !== 403 || retryAfter !== undefined) {
        return {
            level: 'error',
            message: `${refused} The findings are in the job summary and the SARIF file.`,
        };
    }
    const advice = readOnly
        ? 'The token of a fork or of Dependabot cannot upload; github/codeql-action/upload-sarif can, given the "sarif-file" output.'
        : 'The job needs the permission "security-events: write", and a private repository needs GitHub Code Security; without it, leave out "upload: true".';
    return { level: 'warning', message: `${refused} ${advice}` };
}

;// CONCATENATED MODULE: ./src/github/deliver.ts








/** Sends to GitHub what the inputs ask for, and says what came of each. It never throws: the findings stand. */
async function* deliver(report, inputs, event, env) {
    const call = caller(env, inputs.token);
    const { pullRequest, readOnly } = event;
    const { category, uploadTimeout: seconds } = inputs;
    try {
        if (inputs.comment && pullRequest) {
            const said = await comment(call, {
                report,
                number: pullRequest.number,
                category,
                readOnly,
                blobUrl: blobUrlOf(event, env),
            });
            if (said)
                yield said;
        }
        if (!inputs.upload)
            return;
        const destination = await destinationOf(event, (0,repository_git/* gitIn */.uM)(report.root, ANY_OWNER), report);
        yield typeof destination === 'string'
            ? { level: 'note', message: `The results were not uploaded to Code Scanning, since ${destination}.` }
            : await upload(call, { ...destination, report, category, seconds, readOnly });
    }
    catch (error) {
        yield { level: 'error', message: `The results could not be sent to GitHub: ${(0,errors/* messageOf */.bD)(error)}.` };
    }
}

;// CONCATENATED MODULE: ./src/github/event.ts



function readEvent(env) {
    const name = env.GITHUB_EVENT_NAME ?? 'workflow_dispatch';
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const { pull_request: request, merge_group: group } = payload;
    const ref = env.GITHUB_REF ?? (name === 'push' ? payload.ref : undefined);
    const release = name === 'release' ? payload.release : undefined;
    const tag = name === 'push' ? /^refs\/tags\/(.+)/s.exec(ref ?? '')?.[1] : release?.tag_name;
    // Where a tag is moved, the commit that it stood at is no base.
    const before = name === 'push' ? (tag ? undefined : payload.before) : group?.base_sha;
    const forked = request?.head && request.head.repo?.full_name !== request.base?.repo?.full_name;
    return {
        name,
        sha: env.GITHUB_SHA,
        ref,
        branch: request?.head?.ref ?? /^refs\/heads\/(.+)/s.exec(ref ?? '')?.[1],
        tag,
        moved: name === 'push' && tag !== undefined && isCommitId(payload.before ?? ''),
        prerelease: release?.prerelease,
        readOnly: forked === true || env.GITHUB_ACTOR === 'dependabot[bot]',
        pullRequest: request?.base && request.head ? request : undefined,
        // A new branch has zeros here.
        before: before !== undefined && isCommitId(before) ? before : undefined,
        deleted: name === 'push' ? payload.deleted === true : name === 'release' && payload.action === 'deleted',
        proposal: name.startsWith('pull_request') || name === 'merge_group',
    };
}
function readPayload(file) {
    if (!file)
        return {};
    try {
        const bytes = (0,disk/* readSettingsFile */.ur)(file);
        if (typeof bytes === 'string')
            throw new Error(bytes);
        return JSON.parse(new TextDecoder().decode(bytes)) ?? {};
    }
    catch (error) {
        throw new errors/* SetupError */.w3(`The event in ${file} could not be read: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
}

;// CONCATENATED MODULE: ./src/github/inputs.ts





/** Where the SARIF goes. No value is wrong for these, so even a run that cannot start can write it. */
function readSarifInputs() {
    return { file: path('sarif-file') ?? `${about/* NAME */.o_}.sarif`, category: inputs_text('category') ?? about/* NAME */.o_ };
}
/** Takes the token out of the environment, where git's hooks and a config's scripts would find it. */
function takeToken(env) {
    const token = inputs_text('token');
    delete env.INPUT_TOKEN;
    return token;
}
function readInputs() {
    return {
        path: path('path') ?? '.',
        config: path('config'),
        scope: choice('scope', ['auto', 'changed', 'all']),
        base: inputs_text('base'),
        against: inputs_text('against')
            ?.split(/\s+|,(?![^{]*\})/)
            .filter(Boolean) ?? [],
        release: inputs_text('release'),
        failOn: choice('fail-on', report_verdict/* FAIL_ON */.d$),
        upload: choice('upload', ['false', 'true']) === 'true',
        uploadTimeout: seconds('upload-timeout', 60),
        annotations: choice('annotations', ['true', 'false']) === 'true',
        comment: choice('comment', ['false', 'true']) === 'true',
        allowCode: choice('allow-code', ['false', 'true']) === 'true',
    };
}
function inputs_text(name) {
    return core.getInput(name) || undefined;
}
/** One workflow may run on Windows and elsewhere, with either sort of slash. */
function path(name) {
    return core.toPosixPath(core.getInput(name)) || undefined;
}
function seconds(name, otherwise) {
    const typed = inputs_text(name) ?? String(otherwise);
    if (!/^[1-9]\d{0,4}$/.test(typed)) {
        throw new errors/* SetupError */.w3(`The input "${name}" cannot be ${(0,phrases/* quote */.hD)(typed)}. Give a number of seconds.`);
    }
    return Number(typed);
}
/** The first option is the default. */
function choice(name, options) {
    const typed = inputs_text(name) ?? options[0];
    const chosen = options.find((option) => option === typed.toLowerCase());
    if (!chosen) {
        throw new errors/* SetupError */.w3(`The input "${name}" cannot be ${(0,phrases/* quote */.hD)(typed)}. ${(0,phrases/* suggest */.ZA)(typed, options)}`);
    }
    return chosen;
}

// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/report/redline/page.ts + 1 modules
var page = __webpack_require__(46702);
// EXTERNAL MODULE: ./src/report/release-notes.ts
var release_notes = __webpack_require__(29791);
;// CONCATENATED MODULE: ./src/github/outputs.ts








function setOutputs({ counts, newEditions, release }) {
    for (const name of ['errors', 'warnings', 'notes'])
        core.setOutput(name, counts[name]);
    const editions = (0,fitting/* fittingAs */.aO)(newEditions, (each) => JSON.stringify(each), limits/* GITHUB_LIMITS */.f.outputBytes);
    core.setOutput('editions', `[${editions.join(',')}]`);
    const left = newEditions.length - editions.length;
    if (left > 0)
        core.warning(`${(0,phrases/* count */.U9)(left, 'more edition')} did not fit in the output "editions".`);
    if (!release?.edition)
        return;
    for (const name of ['edition', 'spelled', 'dotted', 'previous', 'prerelease']) {
        core.setOutput(name, release[name] ?? '');
    }
}
/** Writes a file in the workspace, and only then names it in an output. */
async function outputFile(name, workspace, path, text) {
    await (0,disk/* writeReportIn */.Tj)(workspace, path, text);
    core.setOutput(name, path);
}
/** The redline and the release notes, where there is something to put in them. */
async function outputReviewFiles(report, workspace) {
    const { comparisons, result } = report;
    if (comparisons.length > 0) {
        await outputFile('redline-file', workspace, config/* REDLINE_FILE */.xy, (0,page/* formatRedlinePage */.s)(comparisons));
    }
    if (result.release?.edition) {
        await outputFile('release-notes', workspace, config/* RELEASE_NOTES_FILE */.lb, (0,release_notes/* formatReleaseNotes */.S)(report));
    }
}

;// CONCATENATED MODULE: ./src/github/step.ts




















/** Runs the workflow step and gives its exit code. */
async function runAction(env) {
    const token = takeToken(env);
    try {
        const [inputs, event] = [{ ...readInputs(), token }, readEvent(env)];
        if (!event.deleted) {
            return await publish(concealedReport(await check(inputs, event, env), token), inputs, event, env);
        }
        const reason = 'This event deleted a branch, tag or release, so there is nothing to check.';
        core.notice(reason);
        await reportNothingChecked([reason], env);
        return errors/* EXIT */.dc.passed;
    }
    catch (error) {
        const { lines, exitCode } = fail(error, token);
        // The first error is the one to tell.
        await reportNothingChecked(lines, env).catch(() => undefined);
        return exitCode;
    }
}
function check(inputs, event, env) {
    const workspace = workspaceOf(env);
    const { path, folder } = (0,root/* existingPath */.Jf)(workspace, inputs.path);
    (0,root/* refuseLinkOut */.rS)(workspace, (0,external_node_path_.resolve)(workspace, inputs.path));
    const release = inputs.release ?? event.tag;
    const options = {
        cwd: folder,
        paths: [path],
        config: inputs.config && (0,external_node_path_.resolve)(workspace, inputs.config),
        against: inputs.against,
        allowCode: inputs.allowCode,
        release,
        prerelease: release === event.tag ? event.prerelease : undefined,
        redlines: true,
    };
    return (0,run/* run */.eF)(options, githubHost(inputs, event, env, workspace));
}
/** The findings are out before anything is sent to GitHub, so that no refusal or delay there can hide them. */
async function publish(report, inputs, event, env) {
    const { result, prefix } = report;
    const failing = (0,report_verdict/* fails */.c6)(result, inputs.failOn);
    const verdict = (0,report_verdict/* gateVerdict */.lr)(result, failing);
    const outcome = (0,printable/* printable */.g$)(`${(0,report_verdict/* tally */.N4)(result)} ${verdict}`.trim());
    core.info((0,human/* formatHuman */.L)(report, { colour: false, showPath: (each) => prefix + each }) + outcome);
    annotate(report, {
        files: inputs.annotations,
        failing,
        deliveries: Number(inputs.upload) + Number(inputs.comment),
    });
    setOutputs(result);
    await writeSummary(formatSummary(report, blobUrlOf(event, env), undefined, verdict), env);
    const workspace = workspaceOf(env);
    const { file, category } = readSarifInputs();
    try {
        await outputFile('sarif-file', workspace, file, (0,sarif/* formatSarif */.zK)(report, category));
        await outputReviewFiles(report, workspace);
    }
    catch (error) {
        return fail(error, inputs.token).exitCode;
    }
    if (failing)
        core.error(`${outcome} The job summary lists the findings.`);
    let undelivered = false;
    for await (const delivery of deliver(report, { ...inputs, category }, event, env)) {
        // Only findings about what is released fail the gate.
        const level = delivery.level === 'error' && (result.release !== undefined || inputs.failOn === 'never')
            ? 'warning'
            : delivery.level;
        undelivered ||= level === 'error';
        const message = concealed(delivery.message, inputs.token);
        if (level === 'note')
            core.info((0,printable/* printable */.g$)(message));
        else
            core[github/* COMMANDS */.Lo[level]]((0,printable/* printable */.g$)(message));
        await writeSummary(formatRemark(message, level), env);
    }
    return failing ? errors/* EXIT */.dc.findings : undelivered ? errors/* EXIT */.dc.setup : errors/* EXIT */.dc.passed;
}
function fail(error, token) {
    const failure = (0,errors/* explainFailure */.SP)(error);
    const lines = failure.lines.map((line) => concealed(line, token));
    for (const line of lines)
        core.error((0,printable/* printable */.g$)(line));
    return { ...failure, lines };
}
/** The `sarif-file` output stays empty: an upload of no results would close every alert as fixed. */
async function reportNothingChecked(reasons, env) {
    await writeSummary(formatAbortedSummary(reasons), env);
    setOutputs({ counts: { errors: 0, warnings: 0, notes: 0 }, newEditions: [] });
    const { file, category } = readSarifInputs();
    await (0,disk/* writeReportIn */.Tj)(workspaceOf(env), file, (0,sarif/* formatAbortedSarif */.Cd)(rules/* RULES */.y, category, reasons.join(' ')));
}
async function writeSummary(html, env) {
    if (!env.GITHUB_STEP_SUMMARY)
        return;
    try {
        await core.summary.addRaw(html).write();
    }
    catch (error) {
        core.warning((0,printable/* printable */.g$)(`The job summary could not be written: ${(0,errors/* messageOf */.bD)(error)}`));
    }
}
function workspaceOf(env) {
    return (0,root/* existingPath */.Jf)('.', env.GITHUB_WORKSPACE ?? '.').folder;
}

;// CONCATENATED MODULE: ./src/action.ts

async function main() {
    process.exitCode = await runAction(process.env);
}


/***/ })

};
