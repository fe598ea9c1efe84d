// A pull request's files and reviews, as strict as GitHub's OpenAPI description of them and as its check of the lines.
import { execFileSync } from 'node:child_process';
import { parser } from '@lezer/markdown';
import Ajv from 'ajv';
import { ENV, git } from './sandbox.js';

const SIDE = { enum: ['LEFT', 'RIGHT'] };

/** The description allows other properties, but a misspelled one would then go unnoticed. */
const validate = new Ajv().compile({
  type: 'object',
  additionalProperties: false,
  properties: {
    commit_id: { type: 'string' },
    body: { type: 'string', maxLength: 65_536 },
    event: { enum: ['APPROVE', 'REQUEST_CHANGES', 'COMMENT'] },
    comments: {
      type: 'array',
      items: {
        type: 'object',
        required: ['path', 'body'],
        additionalProperties: false,
        properties: {
          path: { type: 'string' },
          position: { type: 'integer' },
          body: { type: 'string', maxLength: 65_536 },
          line: { type: 'integer' },
          side: SIDE,
          start_line: { type: 'integer' },
          start_side: SIDE,
        },
      },
    },
  },
});

export const BOT = { login: 'github-actions[bot]', type: 'Bot' };

/** Serves pull request 2, from the branch `topic` of a repository. `user` is the owner of the token. */
export function pullRequestReviews(origin: string, { user = BOT, withoutPatch = [] } = {}) {
  const [reviews, comments] = [[], []];
  const diff = (...args: string[]) =>
    execFileSync('git', ['diff', '--no-renames', 'main...topic', ...args], {
      cwd: origin,
      env: ENV,
    }).toString();
  const patchOf = (path: string) =>
    withoutPatch.includes(path) ? undefined : /^@@[^]*/m.exec(diff('--', path))?.[0];
  const listFiles = () =>
    diff('--name-status', '-z')
      .match(/[^\0]+\0[^\0]+/g)
      .map((entry) => entry.split('\0'))
      .map(([letter, filename]) => ({
        filename,
        status: { A: 'added', D: 'removed' }[letter] ?? 'modified',
        patch: patchOf(filename),
      }));

  /** Returns the header of the hunk that shows a line of the head. */
  const findHunk = (path: string, wanted: number) => {
    let [header, line] = [undefined, 0];
    for (const row of patchOf(path)?.split('\n') ?? []) {
      if (row.startsWith('@@')) [header, line] = [row, Number(/\+(\d+)/.exec(row)[1])];
      else if (/^[ +]/.test(row) && line++ === wanted) return header;
    }
    return undefined;
  };
  const findFault = ({ path, line, side, start_line: start, start_side: startSide }) => {
    if (side !== 'RIGHT' || !findHunk(path, line)) return 'The line is outside the diff.';
    if (start === undefined) return undefined;
    if (startSide !== 'RIGHT' || start >= line) return 'The range does not start before its end.';
    return findHunk(path, start) === findHunk(path, line) ? undefined : 'The range leaves its hunk.';
  };

  const api = (path, url, { method, body }) => {
    if (method === 'GET' && path === '/pulls/2/files') return paginate(listFiles(), url);
    if (method === 'GET' && path === '/pulls/2/comments') return paginate(comments, url);
    if (method === 'GET' && path === '/user') return user === BOT ? { status: 403 } : user;
    if (method !== 'POST' || path !== '/pulls/2/reviews') return undefined;
    const errors = [
      !validate(structuredClone(body)) && JSON.stringify(validate.errors),
      body.event === 'COMMENT' && !body.body && 'A review that comments needs a body.',
      body.commit_id !== git(origin, 'rev-parse', 'topic') && 'The commit is not the head.',
      ...(body.comments ?? []).map(findFault),
    ].filter(Boolean);
    if (errors.length > 0) return { status: 422, body: { message: 'Unprocessable Entity', errors } };
    reviews.push(body);
    for (const comment of body.comments ?? []) comments.push({ id: comments.length + 1, user, ...comment });
    return { id: reviews.length };
  };
  return { api, reviews, comments };
}

function paginate(items: object[], url: URL) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const page = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(page + 1));
  const headers = page * size < items.length ? { link: `<${next.href}>; rel="next"` } : {};
  return { status: 200, headers, body: items.slice((page - 1) * size, page * size) };
}

/** Returns the lines that a comment suggests, as a Markdown parser reads them. */
export function readSuggestion(body: string): string[] {
  const blocks = parser.parse(body).topNode.getChildren('FencedCode');
  expect(blocks).toHaveLength(1);
  const [opening, ...rest] = body.slice(blocks[0].from, blocks[0].to).split('\n');
  expect([opening, blocks[0].getChildren('CodeMark').length, blocks[0].to]).toEqual([
    expect.stringMatching(/^`+suggestion$/),
    2,
    body.length,
  ]);
  return rest.slice(0, -1);
}

/** Returns a file's text once the suggestions for it are accepted. */
export function acceptSuggestions(text: string, comments) {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const lines = text.split(lineEnd);
  for (const { line, start_line: start = line, body } of comments.toSorted((a, b) => b.line - a.line)) {
    lines.splice(start - 1, line - start + 1, ...readSuggestion(body));
  }
  return lines.join(lineEnd);
}
