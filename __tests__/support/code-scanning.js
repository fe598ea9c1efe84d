// Code Scanning's upload endpoints, as strict as GitHub's OpenAPI description of them. Plain JavaScript, since
// the workflows under act use it too.
import { gunzipSync } from 'node:zlib';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';

const validate = addFormats(new Ajv()).compile({
  type: 'object',
  required: ['commit_sha', 'ref', 'sarif'],
  additionalProperties: false,
  properties: {
    commit_sha: { type: 'string', pattern: '^(?:[0-9a-fA-F]{40}|[0-9a-fA-F]{64})$' },
    ref: { type: 'string', pattern: '^refs/(?:heads|tags|pull)/' },
    sarif: { type: 'string', format: 'byte' },
    checkout_uri: { type: 'string', format: 'uri' },
    started_at: { type: 'string', format: 'date-time' },
    tool_name: { type: 'string' },
    validate: { type: 'boolean' },
  },
});

/** `posts` are answers to give before an upload is accepted; `polls` those about it, of which the last stays. */
export function codeScanning({ posts = [], polls = [{ processing_status: 'complete' }] } = {}) {
  const uploads = [];
  const api = (path, _url, { method, body }) => {
    if (method === 'GET' && path === '/code-scanning/sarifs/7' && uploads.length > 0) {
      return polls.length > 1 ? polls.shift() : polls[0];
    }
    if (method !== 'POST' || path !== '/code-scanning/sarifs') return undefined;
    if (!validate(body)) return { status: 422, body: { message: JSON.stringify(validate.errors) } };
    if (posts.length > 0) return posts.shift();

    const zipped = Buffer.from(body.sarif, 'base64');
    if (zipped.length > 10_000_000) return { status: 413, body: { message: 'Too large' } };
    try {
      const { runs } = JSON.parse(gunzipSync(zipped));
      if (runs.length > 20 || runs.some(({ results }) => results.length > 25_000))
        throw new Error('Too many');
      uploads.push({ ref: body.ref, commit: body.commit_sha, run: runs[0] });
    } catch (error) {
      return { status: 400, body: { message: error.message } };
    }
    return { status: 202, body: { id: '7' } };
  };
  return { api, uploads };
}
