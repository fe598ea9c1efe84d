// A runner masks the token in the log, but not in files, outputs, uploads or comments.

import type { Report } from '../../linter/report-model.js';

/** So much of a secret's start gives it away, where a message has cut off the rest. */
const TELLING = 16;
/** Anything shorter is no token, and would be found in ordinary words. */
const SHORTEST = 8;

/** The token as git sends it. */
export function credentialsOf(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

/** A text with stars for the token. Its length stays the same, and so do the places in it. */
export function concealed(text: string, token: string | undefined): string {
  return formsOf(token).reduce((each, secret) => {
    const start = secret.slice(0, TELLING);
    const [first = '', ...rest] = each.split(start);
    const starred = rest.map((after) => {
      let length = 0;
      while (length < after.length && after[length] === secret[start.length + length]) length++;
      return '*'.repeat(start.length + length) + after.slice(length);
    });
    return first + starred.join('');
  }, text);
}

/** A finding may quote the token: from a file that an earlier step wrote, from a command, from git or the API. */
export function concealedReport(report: Report, token: string | undefined): Report {
  const starts = formsOf(token).map((secret) => secret.slice(0, TELLING));
  const holds = (text: string | Buffer): boolean => starts.some((start) => text.includes(start));
  const inData = <Data>(data: Data): Data =>
    holds(JSON.stringify(data))
      ? (JSON.parse(JSON.stringify(data), (_, value: unknown) =>
          typeof value === 'string' ? concealed(value, token) : value,
        ) as Data)
      : data;
  const inFile = (bytes: Uint8Array): Uint8Array => {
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

function formsOf(token: string | undefined): string[] {
  if (token === undefined || token.length < SHORTEST) return [];
  return [token, credentialsOf(token), Buffer.from(token).toString('base64')];
}
