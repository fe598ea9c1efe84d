// A password may be any word, so it is told by the name that it is given, or by the file that it is in.

import { fileType } from '../readers/formats.js';
import type { Span } from '../readers/passage.js';
import { firstGroups } from './shapes.js';

/** These count anywhere in a name, as in PGPASSWORD. */
const TELLING = /passw|passphrase|passcode|pwd|secret(?!ar)|token(?!i[sz])|credential|api_?key|kennwort/i;
/** These count only as a word of a name: "passport" and "author" are no secrets. */
const SHORT = /^(?:(?:db)?pass|pw|key|auth|authorization|pin|salt|dsn|cookie)$/i;
const CANDIDATE =
  /(?<![\w.-])(?=[\w.-]{0,60}?(?:pass|pw|secret|token|cred|ke[yn]|auth|pin|salt|dsn|cookie))[\w.-]{2,80}/gi;

/** The ways in which a value follows its name. The last ones are those of calls, of markup and of SQL. */
const GIVEN = new RegExp(
  [
    String.raw`["']?,?\s{1,80}"?value"?[ \t]*[:=][ \t]*`,
    String.raw`["'\]*]{0,2}[ \t]*(?:[:?+]?=[=>]{0,2}|:(?!:)\*{0,2}(?=\s)|:(?![:/]))[ \t]*`,
    String.raw`["']?[ \t]{0,80}[(, ][ \t]{0,80}(?=["'][^\s"',)])`,
    String.raw`["']?>(?=[^<\s])`,
  ].join('|'),
  'y',
);
const QUOTED = /("""|'''|`)[^]{0,20000}?\1|"(?:\\.|[^"\\\n]){0,5000}"|'(?:''|\\.|[^'\\\n]){0,5000}'/y;
const REST_OF_LINE = /[^\n]*/y;
/** It says where the secret comes from, or that there is none. */
const NO_VALUE =
  /^["']?(?:\$\{\{[^}]*\}\}|\$\{\w+\}|\$[A-Z_]+|\[[A-Z ]+\]|true|false|null|none|read|write|(?:await |new )?[\w$.]+\([^"'`]*\))["']?[;,]?$/;
const OPENS_BLOCK = /^(?:[|>][+\d-]{0,2}|[[{(\\])?$/;

/** Where white space alone stands between a name and its value. Each has the value as its first group. */
const IN_COMMANDS = [
  /(?:\b(?:Bearer|Basic)[ \t]+(?=\S{0,50}[\d=_]|\S{1,50}[A-Z])|\s(?:-u|--user)[ =]["']?[^\s:]{1,80}:)([^\s"']{4,})/dg,
  /(?:--[\w-]{0,40}(?:password|secret|token|key)|\bsshpass -p|\blogin \S{1,80} password)[ \t]+(?!-)(\S+)/dg,
  /\bmysql\w{0,10} [^\n]{0,200}?(?<= )-p(\S+)/dg,
  /\bidentified by ('[^'\n]+')/dgi,
];
const IN_SETTINGS =
  /^[ \t]*(?:(?:ENV|ARG|set|setenv) )?[\w.-]{0,60}(?:passw(?:or)?d|pass|secret|token|_key)[ \t]+(?![\s:=])([^\n]+)/dgim;
/** A plain word after "is" would be the rest of a sentence, as in "Your password is personal". */
const IN_SENTENCES =
  /\b(?:password|passphrase|passcode|PIN) is:? (["'`“][^\n"'`”]{1,200}|\p{L}{0,50}[\d_@#$%&*+]\S*)/dgiu;

/** All in such a file is secret but the names of its settings, and its comments. */
const SECRET_FILE =
  /(?:^|\/)(?:\.env(?:\.[\w.-]+|rc)?|[^/]*\.(?:env|pem|key|tfvars)|[._]netrc|\.(?:npmrc|pypirc|pgpass|htpasswd|git-credentials)|id_(?:rsa|dsa|ecdsa|ed25519)|\.?(?:credentials|secrets?|passwords?)(?:\.(?:json|ya?ml|toml|ini|txt))?)$/i;
const NOT_VALUE =
  /^[ \t]*(?:(?:#[ \t]*)?(?:export )?["']?[\w.@/-]{1,200}["']?[ \t]*(?:=|:(?=\s))[ \t]*|-----.*|[#;[].*)?/;

/** Stands for the path of a text that is in no file, such as the message of a commit. */
export const AS_PROSE = 'message.txt';

export function isSecretName(name: string): boolean {
  return (
    TELLING.test(name) || (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).some((word) => SHORT.test(word))
  );
}

/** LICENSE and its like have no ending. */
export function holdsSentences(path: string): boolean {
  return fileType(path).kind === 'prose' || /(?:^|\/)[A-Z-]+$/.test(path);
}

export function passwordsIn(text: string, path: string): Span[] {
  const isProse = holdsSentences(path);
  return [
    namedValues(text, isProse),
    ...[...IN_COMMANDS, IN_SENTENCES, ...(isProse ? [] : [IN_SETTINGS])].map((form) =>
      firstGroups(text, form),
    ),
    SECRET_FILE.test(path) ? allValues(text) : [],
  ].flat();
}

function namedValues(text: string, isProse: boolean): Span[] {
  const spans: Span[] = [];
  let reached = 0;
  for (const { 0: name, index } of text.matchAll(CANDIDATE)) {
    const between =
      index >= reached && isSecretName(name) ? textAt(GIVEN, text, index + name.length) : undefined;
    if (!between) continue;
    const start = index + name.length + between.length;
    const quoted = textAt(QUOTED, text, start);
    const value = quoted ?? textAt(REST_OF_LINE, text, start)?.trimEnd() ?? '';
    const beginsSetting =
      /[a-z]/.test(name.charAt(0)) && /(?:^|\n)[ \t]*$/.test(text.slice(Math.max(0, index - 20), index));
    const inSentence = isProse && !between.includes('=') && !beginsSetting && /^\p{L}+$/u.test(name);
    let end = start + value.length;
    if (
      inSentence &&
      (!between.includes(':') || /^["“$€£(]?(?:\p{L}+|[\d.,]+)["”),]? \S/u.test(value.slice(0, 100)))
    ) {
      continue;
    }
    if (NO_VALUE.test(value.slice(0, 200))) continue;
    if (OPENS_BLOCK.test(value) && !inSentence) {
      const block = blockBelow(text, index, end);
      spans.push(...allValues(text, block));
      ({ end } = block);
    } else {
      const marks = quoted === undefined ? 0 : /^(?:"""|''')./s.test(quoted) ? 3 : 1;
      spans.push({ start: start + marks, end: end - marks });
    }
    // A short string may be the real name, as in key="password" value="…".
    reached = quoted !== undefined && quoted.length < 80 ? start : end;
  }
  return spans;
}

/** The lines that are indented further than that of a name, or are the items of its list. */
function blockBelow(text: string, name: number, start: number): Span {
  const indent = textAt(/[ \t]*/y, text, text.lastIndexOf('\n', name) + 1) ?? '';
  const lines = new RegExp(String.raw`[ \t]*(?:\n+${indent}(?:[ \t]|- )[^\n]*){0,200}`, 'y');
  return { start, end: start + (textAt(lines, text, start)?.length ?? 0) };
}

function allValues(text: string, { start, end }: Span = { start: 0, end: text.length }): Span[] {
  return Array.from(text.slice(start, end).matchAll(/[^\n]+/g), ({ 0: line, index }) => ({
    start: start + index + (NOT_VALUE.exec(line)?.[0].length ?? 0),
    end: start + index + line.length,
  }));
}

function textAt(sticky: RegExp, text: string, offset: number): string | undefined {
  sticky.lastIndex = offset;
  return sticky.exec(text)?.[0];
}
