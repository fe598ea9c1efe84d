export const id = 805;
export const ids = [805];
export const modules = {

/***/ 4805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 12 modules
var core = __webpack_require__(143);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/report/human.ts + 5 modules
var human = __webpack_require__(5232);
// EXTERNAL MODULE: ./src/report/sarif.ts + 1 modules
var sarif = __webpack_require__(4106);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
// EXTERNAL MODULE: ./src/repository/disk.ts
var disk = __webpack_require__(47);
// EXTERNAL MODULE: ./src/repository/root.ts
var root = __webpack_require__(9842);
// EXTERNAL MODULE: ./src/rules/index.ts + 7 modules
var rules = __webpack_require__(136);
// EXTERNAL MODULE: ./src/run.ts + 37 modules
var run = __webpack_require__(6913);
// EXTERNAL MODULE: ./src/text/printable.ts
var printable = __webpack_require__(8572);
// EXTERNAL MODULE: ./src/finding.ts
var src_finding = __webpack_require__(2018);
// EXTERNAL MODULE: ./src/report/github.ts
var github = __webpack_require__(7611);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(6925);
;// CONCATENATED MODULE: ./src/github/annotations.ts





/** GitHub shows this many annotations of each level for a step. */
const SHOWN = 10;
const MAX_NOTICES = 3;
/** Annotates the files with as many findings as GitHub will show, after what it should know of the run. */
function annotate({ result, prefix }, { files, failing }) {
    const room = { error: SHOWN - Number(failing), warning: SHOWN, note: SHOWN };
    for (const { level, message } of result.notices) {
        if (room[level] <= SHOWN - MAX_NOTICES)
            core.info(`${level}: ${(0,printable/* printable */.g$)(message)}`);
        else {
            room[level]--;
            core[github/* COMMANDS */.Lo[level]]((0,printable/* printable */.g$)(message));
        }
    }
    if (!files)
        return;
    const chosen = src_finding/* LEVELS */.A_.flatMap((level) => spread(result.findings.filter((finding) => finding.level === level)).slice(0, room[level]));
    for (const finding of chosen) {
        const { command, message, properties } = (0,github/* toAnnotation */.$v)(finding, prefix);
        core[command](message, properties);
    }
    const left = result.findings.length - chosen.length;
    if (left > 0) {
        core.info(`GitHub shows ten annotations of each level. The job summary has ${(0,phrases/* count */.U9)(left, 'more finding')}.`);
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
    return ranked.sort((a, b) => a.rank - b.rank).map(({ finding }) => finding);
}

// EXTERNAL MODULE: ./src/repository/git.ts
var repository_git = __webpack_require__(2740);
// EXTERNAL MODULE: ./src/repository/history.ts
var repository_history = __webpack_require__(3488);
;// CONCATENATED MODULE: ./src/repository/origin.ts


const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc'];
const DEEPENINGS = [16, 128, 1024];
function isCommitId(text) {
    return /^(?:[\da-f]{40}|[\da-f]{64})$/.test(text) && !/^0+$/.test(text);
}
/** The names of the origin's tags. Nothing is fetched. */
async function originTags(git) {
    const lines = (0,repository_git/* records */.V0)(await git(['ls-remote', '--tags', '--refs', 'origin']), '\n');
    return lines.map((line) => line.replace(/^\w+\trefs\/tags\//, ''));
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
/** Fetches one commit, unless it is here already. A full clone stays full. */
async function fetchCommit(git, commit) {
    if (!isCommitId(commit))
        throw new repository_git/* GitError */.XS(`"${commit}" is not a commit`);
    // Asked in any other way, a partial clone would fetch the commit with all its history.
    if ((await (0,repository_git/* ask */.kA)(git, ['rev-list', '--missing=allow-any', '--no-walk', commit, '--'])) !== undefined)
        return;
    await git([...FETCH, ...((await isShallow(git)) ? ['--depth=1'] : []), 'origin', commit]);
}
/** The merge base of a commit and HEAD. A shallow clone is deepened only until that is certain. */
async function fetchMergeBase(git, commit) {
    await fetchCommit(git, commit);
    const head = (await (0,repository_history/* resolveCommit */.WL)(git, 'HEAD')) ?? commit;
    let common = await (0,repository_history/* mergeBase */.wu)(git, commit);
    for (const depth of DEEPENINGS) {
        // While some line of history is cut off above it, a nearer common commit may lie behind the cut.
        const cuts = common && (await (0,repository_git/* ask */.kA)(git, ['rev-list', '--max-parents=0', commit, head, `^${common}`, '--']));
        if (cuts === '' || !(await isShallow(git)))
            break;
        await git([...FETCH, `--deepen=${depth}`, 'origin', commit, head]);
        common = await (0,repository_history/* mergeBase */.wu)(git, commit);
    }
    if (common === undefined)
        throw new repository_git/* GitError */.XS('no commit in common with the base was found');
    return common;
}
async function isShallow(git) {
    return (await (0,repository_git/* ask */.kA)(git, ['rev-parse', '--is-shallow-repository'])) === 'true';
}

;// CONCATENATED MODULE: ./src/github/event.ts



function readEvent(env) {
    const name = env.GITHUB_EVENT_NAME ?? 'workflow_dispatch';
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const { pull_request: request, merge_group: group } = payload;
    const before = name === 'push' ? payload.before : group?.base_sha;
    return {
        name,
        sha: env.GITHUB_SHA,
        pullRequest: request?.base && request.head ? request : undefined,
        // A new branch or tag has zeros here.
        before: before !== undefined && isCommitId(before) ? before : undefined,
        deleted: name === 'push' && payload.deleted === true,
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

;// CONCATENATED MODULE: ./src/github/api.ts

/** GitHub's API could not give what was asked. */
class ApiError extends Error {
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}
const TIMEOUT_MS = 30_000;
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
            return tags.map(({ name }) => name);
        },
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
/** The client is large, and is loaded only if it is called. */
function caller(env, token) {
    const [owner, repo] = env.GITHUB_REPOSITORY?.split('/') ?? [];
    return async (request) => {
        if (!token)
            throw new ApiError('there is no token for the API');
        if (!owner || !repo)
            throw new ApiError('GITHUB_REPOSITORY is not set');
        const octokit = (await __webpack_require__.e(/* import() */ 413).then(__webpack_require__.bind(__webpack_require__, 2413))).getOctokit(token, { baseUrl: env.GITHUB_API_URL });
        octokit.hook.before('request', (options) => {
            options.request = { ...options.request, signal: AbortSignal.timeout(TIMEOUT_MS) };
        });
        try {
            return await request(octokit, { owner, repo });
        }
        catch (error) {
            const { status, response } = error;
            const what = response ? `answered ${String(status)}` : 'could not be reached';
            throw new ApiError(`the API ${what}: ${(0,errors/* messageOf */.bD)(error).replaceAll(token, '***').slice(0, 200)}`, response ? status : undefined);
        }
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
function waysToChange(event, base) {
    // What an earlier step has built is no part of the event's change.
    const since = (find) => async (git) => (0,repository_history/* changeSince */.Js)(git, await find(git), []);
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
    const commit = git && (await (0,repository_history/* resolveCommit */.WL)(git, 'HEAD'));
    return (git !== undefined &&
        commit !== undefined &&
        [commit, ...(await (0,repository_history/* parentsOf */.fY)(git, commit))].includes(head.sha));
}
async function pullRequestBase(git, { base, head, state }, eventCommit) {
    const commit = await (0,repository_history/* resolveCommit */.WL)(git, 'HEAD');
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
        : ((await (0,repository_history/* resolveCommit */.WL)(git, base)) ??
            (await (0,repository_history/* resolveCommit */.WL)(git, `origin/${base}`)) ??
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

;// CONCATENATED MODULE: ./src/github/host.ts






const NOT_CHECKED_OUT = 'On pull_request_target the checkout is the default branch, so this pull request was not checked. ' +
    'Run editionlint on pull_request, or check out the pull request’s merge or head.';
/** The past of a checkout on a runner: one commit and no tags, with the rest to be had from GitHub. */
function githubHost(inputs, event, env, workspace) {
    return {
        top: workspace,
        git: (folder) => authorisedGit(folder, inputs.token, env.GITHUB_SERVER_URL),
        async history(checkout, prefix, notices) {
            const api = githubApi(env, inputs.token, prefix);
            const { change, ...rest } = await findChange(inputs, event, checkout, api, notices);
            return {
                ...rest,
                change: change ?? (await (0,repository_history/* uncommittedChange */.SA)(checkout)),
                tags: await findTags(checkout.git, api, notices),
            };
        },
    };
}
async function authorisedGit(folder, token, server) {
    // In a container job the workspace belongs to another user.
    const settings = [['safe.directory', '*']];
    const git = (0,repository_git/* gitIn */.uM)(folder, settings);
    if (!token || !server)
        return git;
    // GitHub refuses a second Authorization header, and actions/checkout usually leaves one in place.
    const url = server.replace(/\/*$/, '/');
    if (await (0,repository_git/* ask */.kA)(git, ['config', '--get-urlmatch', 'http.extraheader', url]))
        return git;
    const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
    return (0,repository_git/* gitIn */.uM)(folder, [...settings, [`http.${url}.extraheader`, `AUTHORIZATION: basic ${credentials}`]]);
}
async function findChange({ scope, base }, event, checkout, api, notices) {
    const warn = (message) => notices.push({ level: 'warning', message });
    if (event.name === 'pull_request_target' &&
        !(event.pullRequest && (await holdsChange(checkout.git, event.pullRequest)))) {
        if (scope !== 'all')
            throw new errors/* SetupError */.w3(NOT_CHECKED_OUT);
        warn(NOT_CHECKED_OUT);
        return { changedOnly: false };
    }
    const changedOnly = scope === 'changed' || (scope === 'auto' && event.proposal);
    const ways = waysToChange(event, base);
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
async function findTags(git, api, notices) {
    const local = git ? await (0,repository_history/* localTags */.hs)(git) : [];
    const found = await tryWays({ byGit: originTags, byApi: () => api.tags() }, git, api);
    if ('value' in found)
        return [...new Set([...local, ...found.value])];
    const message = `The repository’s tags could not be listed (${found.problem}), so editions that are only tagged may be missed.`;
    notices.push({ level: 'warning', message });
    return local;
}

// EXTERNAL MODULE: ./src/about.ts
var about = __webpack_require__(9618);
;// CONCATENATED MODULE: ./src/github/inputs.ts





/** Where the SARIF goes. No value is wrong for these, so even a run that cannot start can write it. */
function readSarifInputs() {
    return { file: inputs_text('sarif-file') ?? `${about/* NAME */.o_}.sarif`, category: inputs_text('category') ?? about/* NAME */.o_ };
}
function readInputs() {
    return {
        path: inputs_text('path') ?? '.',
        config: inputs_text('config'),
        scope: choice('scope', ['auto', 'changed', 'all']),
        base: inputs_text('base'),
        failOn: choice('fail-on', verdict/* FAIL_ON */.d$),
        annotations: choice('annotations', ['true', 'false']) === 'true',
        token: inputs_text('token'),
    };
}
function inputs_text(name) {
    return core.getInput(name) || undefined;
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

// EXTERNAL MODULE: ./src/rules/phrases.ts
var rules_phrases = __webpack_require__(7289);
;// CONCATENATED MODULE: ./src/github/summary.ts






/** GitHub discards a summary of more than 1 MiB. */
const MAX_BYTES = 1_000_000;
const MAX_ITEMS = 200;
/**
 * The job summary. It is HTML without blank lines, in which Markdown is not read, so that no name or text
 * from a file can become a link, an image or a mention. `blobUrl` is where the checked commit's files are shown.
 */
function formatSummary({ result, prefix }, blobUrl) {
    const notices = result.notices.slice(0, MAX_ITEMS).map(({ level, message }) => paragraph(message, level));
    const editions = result.newEditions.slice(0, MAX_ITEMS).map(editionRow);
    const head = [
        '<h2>editionlint</h2>',
        paragraph((0,verdict/* tally */.N4)(result)),
        ...notices,
        ...table('New editions', ['Document', 'Edition', 'Follows', 'Asks readers for'], editions),
    ];
    const rows = [];
    let bytes = Buffer.byteLength(head.join('\n'));
    for (const finding of (0,src_finding/* bySeverity */.Np)(result.findings)) {
        const row = findingRow(finding, prefix, blobUrl);
        bytes += Buffer.byteLength(row) + 1;
        if (bytes > MAX_BYTES)
            break;
        rows.push(row);
    }
    const left = result.findings.length - rows.length;
    const rest = left > 0 ? [paragraph(`${(0,phrases/* count */.U9)(left, 'more finding')} did not fit here; the log has them all.`)] : [];
    return `${[...head, ...table('Findings', ['Level', 'Where', 'Problem', 'Rule'], rows), ...rest].join('\n')}\n`;
}
/** The summary of a run that checked nothing. */
function formatAbortedSummary(reasons) {
    return `<h2>editionlint</h2>\n${reasons.map((reason) => paragraph(reason, 'Nothing was checked')).join('\n')}\n`;
}
function findingRow(finding, prefix, blobUrl) {
    const { level, rule, message, help, location } = finding;
    const label = code(prefix + (0,src_finding/* formatLocation */.j$)(location));
    const path = (0,src_finding/* encodePath */.O0)(prefix + location.path);
    const line = location.region ? `?plain=1#L${location.region.line}` : '';
    const others = (0,src_finding/* relatedFiles */.ZZ)(finding).map((other) => `<br>See ${code(prefix + (0,src_finding/* formatLocation */.j$)(other.location))} (${summary_escape(other.message)}).`);
    return row([
        level,
        blobUrl ? `<a href="${summary_escape(`${blobUrl}/${path}${line}`)}">${label}</a>` : label,
        `${summary_escape(message)}<br><em>${summary_escape((0,phrases/* capitalise */.sK)(help))}.</em>${others.join('')}`,
        `<a href="${(0,about/* rulePage */.gd)(rule)}">${rule}</a>`,
    ]);
}
function editionRow({ document, edition, previous, review }) {
    return row([code(document), edition, previous ?? 'none', rules_phrases/* REVIEW_ASKED */.GZ[review]]);
}
function table(title, headings, rows) {
    return rows.length === 0 ? [] : [`<h3>${title}</h3>`, '<table>', row(headings, 'th'), ...rows, '</table>'];
}
function row(cells, tag = 'td') {
    return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
}
function paragraph(text, label) {
    return `<p>${label ? `<strong>${(0,phrases/* capitalise */.sK)(label)}:</strong> ` : ''}${summary_escape(text)}</p>`;
}
function code(text) {
    return `<code>${summary_escape(text)}</code>`;
}
function summary_escape(text) {
    return (0,printable/* printable */.g$)(text).replace(/[&<>"[\]|`*]/g, (character) => `&#${character.charCodeAt(0)};`);
}

;// CONCATENATED MODULE: ./src/github/step.ts
















/** Runs the workflow step and gives its exit code. */
async function runAction(env) {
    try {
        return await checkAndReport(env);
    }
    catch (error) {
        const { lines, exitCode } = fail(error);
        // The first error is the one to tell.
        await reportNothingChecked(lines, env).catch(() => undefined);
        return exitCode;
    }
}
async function checkAndReport(env) {
    const inputs = readInputs();
    const event = readEvent(env);
    if (event.deleted) {
        const reason = 'This push deleted a branch or tag, so there is nothing to check.';
        core.notice(reason);
        await reportNothingChecked([reason], env);
        return errors/* EXIT */.dc.passed;
    }
    const workspace = workspaceOf(env);
    const { path, folder } = (0,root/* existingPath */.Jf)(workspace, inputs.path);
    const options = { cwd: folder, paths: [path], config: inputs.config && (0,external_node_path_.resolve)(workspace, inputs.config) };
    const report = await (0,run/* run */.e)(options, githubHost(inputs, event, env, workspace));
    const { result, prefix } = report;
    const failing = (0,verdict/* fails */.c6)(result, inputs.failOn);
    core.info((0,human/* formatHuman */.L)(report, { colour: false, showPath: (each) => prefix + each }) + (0,verdict/* tally */.N4)(result));
    annotate(report, { files: inputs.annotations, failing });
    setOutputs(result);
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = env;
    await writeSummary(formatSummary(report, server && repository && event.sha && `${server}/${repository}/blob/${event.sha}`), env);
    const { file, category } = readSarifInputs();
    try {
        await (0,disk/* writeReportIn */.Tj)(workspace, file, (0,sarif/* formatSarif */.z)(report, category));
    }
    catch (error) {
        return fail(error).exitCode;
    }
    core.setOutput('sarif-file', file);
    if (failing)
        core.error(`${(0,verdict/* tally */.N4)(result)} The job summary lists the findings.`);
    return failing ? errors/* EXIT */.dc.findings : errors/* EXIT */.dc.passed;
}
function fail(error) {
    const failure = (0,errors/* explainFailure */.SP)(error);
    for (const line of failure.lines)
        core.error((0,printable/* printable */.g$)(line));
    return failure;
}
/** The `sarif-file` output stays empty: an upload of no results would close every alert as fixed. */
async function reportNothingChecked(reasons, env) {
    await writeSummary(formatAbortedSummary(reasons), env);
    setOutputs({ counts: { errors: 0, warnings: 0, notes: 0 }, newEditions: [] });
    const { file, category } = readSarifInputs();
    await (0,disk/* writeReportIn */.Tj)(workspaceOf(env), file, (0,sarif/* formatAbortedSarif */.C)(rules/* RULES */.y, category, reasons.join(' ')));
}
function setOutputs({ counts, newEditions, }) {
    for (const name of ['errors', 'warnings', 'notes'])
        core.setOutput(name, counts[name]);
    core.setOutput('editions', newEditions);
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
