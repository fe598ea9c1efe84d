// A runner masks the token in the log, but not in files, outputs, uploads or comments.

import type { Report } from '../../linter/report-model.js';

/** A prefix of this length is enough to recognise a secret, even if a message has cut off the rest. */
const SECRET_PREFIX_LENGTH = 16;
/** A shorter string is not a real token, and would match ordinary words. */
const MIN_TOKEN_LENGTH = 8;

/** Encodes the token as git sends it. */
export function encodeGitCredentials(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

/** Replaces the token in a text with asterisks. The length stays the same, so locations in the text stay valid. */
export function maskToken(text: string, token: string | undefined): string {
  return listTokenForms(token).reduce((each, secret) => {
    const start = secret.slice(0, SECRET_PREFIX_LENGTH);
    const [first = '', ...rest] = each.split(start);
    const starred = rest.map((after) => {
      let length = 0;
      while (length < after.length && after[length] === secret[start.length + length]) length++;
      return '*'.repeat(start.length + length) + after.slice(length);
    });
    return first + starred.join('');
  }, text);
}

/**
 * Masks the token throughout a report. A finding may quote it from a file that an earlier step wrote, or from the
 * output of a command, git or the API.
 */
export function maskTokenInReport(report: Report, token: string | undefined): Report {
  const starts = listTokenForms(token).map((secret) => secret.slice(0, SECRET_PREFIX_LENGTH));
  const containsSecret = (text: string | Buffer): boolean => starts.some((start) => text.includes(start));
  const maskData = <Data>(data: Data): Data =>
    containsSecret(JSON.stringify(data))
      ? (JSON.parse(JSON.stringify(data), (_, value: unknown) =>
          typeof value === 'string' ? maskToken(value, token) : value,
        ) as Data)
      : data;
  const maskBytes = (bytes: Uint8Array): Uint8Array => {
    const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return containsSecret(file) ? Buffer.from(maskToken(file.toString('latin1'), token), 'latin1') : bytes;
  };
  return {
    ...report,
    result: maskData(report.result),
    comparisons: maskData(report.comparisons),
    transcripts: new Map(maskData([...report.transcripts])),
    pages: new Map(maskData([...(report.pages ?? [])])),
    sources: new Map([...report.sources].map(([path, bytes]) => [path, bytes && maskBytes(bytes)])),
  };
}

function listTokenForms(token: string | undefined): string[] {
  if (token === undefined || token.length < MIN_TOKEN_LENGTH) return [];
  return [token, encodeGitCredentials(token), Buffer.from(token).toString('base64')];
}
