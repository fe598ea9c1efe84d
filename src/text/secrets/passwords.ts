// A password may be any word, so it is recognised by the name that it is assigned to, or by the file that it is in.

import { getFormat } from '../formats/lookup.js';
import type { Span } from '../readers/passage.js';
import { findFirstGroups, matchStickyText } from './key-formats.js';

/**
 * These are the words for a password in prose. "Key", "token" and "secret" are left out, since contracts define them.
 */
export const PASSWORD = String.raw`pass(?:word|phrase|code|wort)|kennwort|wachtwoord|contraseña|mot de passe|(?<!\p{L})(?:PIN|API key)`;

/** These keywords count anywhere in a name, as in PGPASSWORD. */
const SECRET_KEYWORD =
  /passw|passphrase|passcode|pwd|secret(?!ar)|token(?!i[sz])|credential|kennwort|(?:api|access|private|signing|encryption|licen[cs]e|master)[_.-]?key/i;
/** These keywords count only as a whole word of a name: "passport" and "spin" are not secrets. */
const SHORT_KEYWORD = /^(?:(?:db)?pass|pw|pin|salt|dsn)$/i;
const CANDIDATE =
  /(?<![\w.-])(?=[\w.-]{0,60}?(?:pass|pw|secret|token|cred|ke[yn]|pin|salt|dsn))[\w.-]{2,80}/gi;

/** This matches what can separate a name from its value. The last two forms cover calls, SQL and markup. */
const NAME_VALUE_SEPARATOR = new RegExp(
  [
    String.raw`["']?,?\s{1,80}"?value"?[ \t]*[:=][ \t]*`,
    String.raw`(?:["'\]*]{0,2}| \w{1,20}(?= :?= ["']))[ \t]*(?:[:?+]?=[=>]{0,2}|:(?!:)\*{0,2}(?=\s)|:(?![:/]))(?:\s{1,80}(?=["'][^\n:]*\n?$)|[ \t]*)`,
    String.raw`["']?[ \t]{0,80}[(, ][ \t]{0,80}(?=["'][^\s"',)])`,
    String.raw`["']?>\s{0,80}(?=[^<\s])`,
  ].join('|'),
  'y',
);
const QUOTED = /("""|'''|`)[^]{0,20000}?\1|"(?:\\.|[^"\\\n]){0,5000}"|'(?:''|\\.|[^'\\\n]){0,5000}'/y;
const REST_OF_LINE = /[^\n]*/y;
/** This matches a value that only says where the secret comes from, or that there is none. */
const NON_SECRET_VALUE =
  /^["']?(?:\$\{\{[^}]*\}\}|\$\{\w+\}|\$[A-Z_]+|\[[A-Z ]+\]|true|false|null|none|read|write)["']?[;,]?$/;
const COMPUTED = /(?:await |new )?[\w$.]{1,80}\([^"'`\n]{0,200}\)[;,]?[ \t\r]*$|\{[\w$.]{1,80}\}/my;
const OPENS_BLOCK = /^(?:[|>][+\d-]{0,2}|[[{(\\])?$/;

/**
 * These match secrets in commands and HTTP headers, which have no assignment operator. The first group is the value.
 */
const IN_COMMANDS = [
  /(?:\bBearer[ \t]+(?=\w{0,50}(?:[a-z]\d|\d[a-z]))|\bAuthorization: (?:Basic|Bearer) (?=\S{0,50}[\d=_]|\S{1,50}[A-Z])|\s(?:-u|--user)[ =]["']?[^\s:]{1,80}:)([^\s"']{4,})/dg,
  /(?:(?<!\S)--[\w-]{0,40}(?:password|secret|token|api-key)|\bsshpass -p|\bdocker login [^\n]{0,200}?(?<= )-p|\bredis-cli [^\n]{0,200}?(?<= )-a)[ \t]+(?![-$]|"\$)(\S+)/dg,
  /\bmysql\w{0,10} [^\n]{0,200}?(?<= )-p(\S+)/dg,
];
/** These forms apply only to code, since a sentence of a contract could match them too. */
const IN_CODE = [
  /^[ \t]*(?:(?:ENV|ARG|set|setenv) )?[\w.-]{0,60}(?:passw(?:or)?d|pass|secret|token|_key)[ \t]+(?![\s:=])([^\n]+)/dgim,
  /\blogin \S{1,80} password[ \t]+(\S+)/dg,
  /\bidentified by ('[^'\n]+')/dgi,
];

const TAGS = String.raw`(?:[*_]{1,2}|<\/?\w{1,10}>){0,3}`;
/** This matches a word for a password, or the name of a setting, in a sentence or a table, up to its value. */
const SECRET_LABEL = new RegExp(
  String.raw`(?:(?<password>${PASSWORD})(?: (?:for|of|to) [\p{L} ]{1,40}?)?|(?<![\w.-])(?<setting>\w{1,60}[_.-]\w{1,60}(?=["']?[ \t]?[:=])|\w{3,60}(?==\S)))` +
    String.raw`["']?${TAGS}(?<sign>[ \t\u00a0]?[:=]| is:?(?=\s)|[ \t]{1,40}\||(?<=<\/t[dh]>)\s{0,40}<td>|" value=)`,
  'giu',
);
/** In "the fee for a new PIN is 1500", the password is not the subject of the sentence. */
const NOT_SUBJECT = /(?:\bfor|\bof|\w{3}ing) (?:an?|the|your|any) (?:\p{L}+ )?$/iu;
const BEFORE_VALUE = new RegExp(String.raw`${TAGS}\s{0,40}${TAGS}`, 'y');
const QUOTED_WORD = /`[^`\n]{1,200}`|["'“][^\s"'”]{1,200}["'”]/y;
const BARE_WORD = /[^\s<|]{0,200}[^\s<|.,;:*_"')]/y;
/** A setting has its name in lower case at the start of a line, and no sentence after it. */
const FEW_WORDS =
  /(?<=^[ \t]{0,20}pass[a-z]{4,6}: )(?!means )\S{1,80}(?: \S{1,80}){0,2}(?<![.,;:])(?=[ \t\r]*$)/my;
const VALUE_END = /[*_]{0,2}[ \t\r]{0,40}(?:$|[<(|])/my;
/**
 * This matches character sequences that no word or figure has. Cipher names, addresses, amounts and dates are exempt.
 */
const UNLIKE_A_WORD =
  /^(?!AES|SHA|RSA|PBKDF|Argon|\d+-\p{L}|https?:|www\.|\[|\p{Sc}[\d,.]+$|[\d,.]{1,3}$|\d{4}-\d\d-\d\d$|[\w.+-]+@[\w-]+\.\p{L}).*(?:\p{L}[\d_@#$%^&*+!]|\d\p{L}|\p{L}[.-]\d|\d{4})/u;

/** Everything in these files is secret except the names of settings and the comments. */
const SECRET_FILE =
  /(?:^|\/)(?:\.env(?:\.[\w.-]+|rc)?|[^/]*\.(?:env|pem|key|tfvars)|[._]netrc|\.(?:npmrc|pypirc|pgpass|htpasswd|git-credentials)|id_(?:rsa|dsa|ecdsa|ed25519)|\.?(?:credentials|secrets?|passwords?)(?:\.(?:json|ya?ml|toml|ini|txt))?)$/i;
const NON_VALUE_PREFIX =
  /^[ \t]*(?:(?:#[ \t]*)?(?:export )?["']?[\w.@/-]{1,200}["']?[ \t]*(?:=|:(?=\s))[ \t]*|-----.*|[#;[].*)?/;

/** This placeholder is the path of a text that is not in a file, such as a commit message. */
export const PROSE_PLACEHOLDER_PATH = 'message.txt';

export function isSecretName(name: string): boolean {
  return (
    SECRET_KEYWORD.test(name) ||
    (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).some((word) => SHORT_KEYWORD.test(word))
  );
}

/** Tells whether a file holds prose. That includes files such as LICENSE, which have no extension. */
export function isProseFile(path: string): boolean {
  return getFormat(path).kind === 'prose' || /(?:^|\/)[A-Z-]+$/.test(path);
}

export function findPasswords(text: string, path: string): Span[] {
  const isProse = isProseFile(path);
  return [
    findValuesInProse(text),
    isProse ? [] : findValuesInCode(text),
    ...[...IN_COMMANDS, ...(isProse ? [] : IN_CODE)].map((form) => findFirstGroups(text, form)),
    SECRET_FILE.test(path) ? findAllValues(text) : [],
    getFormat(path).isTable ? findValuesInColumns(text) : [],
  ].flat();
}

/** Finds passwords in prose, but not words that may be the rest of a clause, as in "Your password is personal". */
function findValuesInProse(text: string): Span[] {
  if (text.search(/pass|pin|key|wort|woord|contras|secret|token|pwd|credential/i) < 0) return [];
  return Array.from(text.matchAll(SECRET_LABEL)).flatMap(({ 0: named, index, groups = {} }) => {
    const { password, setting = '', sign = '' } = groups;
    if (password === undefined && !isSecretName(setting)) return [];
    if (sign.startsWith(' is') && NOT_SUBJECT.test(text.slice(Math.max(0, index - 40), index))) return [];
    const lead = matchStickyText(BEFORE_VALUE, text, index + named.length) ?? '';
    const start = index + named.length + lead.length;
    const marked = matchStickyText(QUOTED_WORD, text, start);
    const words = marked ? undefined : matchStickyText(FEW_WORDS, text, start);
    const value = marked ?? words ?? matchStickyText(BARE_WORD, text, start) ?? '';
    const end = start + value.length;
    if (!/[\p{L}\p{N}]/u.test(value) || /^[[{$]/.test(value) || NON_SECRET_VALUE.test(value)) return [];
    if (marked) return { start: start + 1, end: end - 1 };
    const isAssigned = sign.endsWith('=');
    const isPassword = password !== undefined || /passw/i.test(setting);
    // Any word counts as a password if it is all that follows the operator.
    const isGiven = !lead.includes('\n') && (isAssigned || (isPassword && sign.endsWith(':')));
    const standsAlone = isGiven && (sign === '=' || matchStickyText(VALUE_END, text, end) !== undefined);
    return words !== undefined || standsAlone || UNLIKE_A_WORD.test(value) ? { start, end } : [];
  });
}

function findValuesInCode(text: string): Span[] {
  const spans: Span[] = [];
  let reached = 0;
  for (const { 0: name, index } of text.matchAll(CANDIDATE)) {
    const between =
      index >= reached && isSecretName(name)
        ? matchStickyText(NAME_VALUE_SEPARATOR, text, index + name.length)
        : undefined;
    if (!between) continue;
    const start = index + name.length + between.length;
    if (between.includes('=') && matchStickyText(COMPUTED, text, start)) continue;
    const quoted = matchStickyText(QUOTED, text, start);
    const value = quoted ?? matchStickyText(REST_OF_LINE, text, start)?.trimEnd() ?? '';
    let end = start + value.length;
    if (OPENS_BLOCK.test(value)) {
      const block = findIndentedBlock(text, index, end);
      spans.push(...findAllValues(text, block));
      ({ end } = block);
    } else if (
      !NON_SECRET_VALUE.test(value) &&
      !(/[;,]$/.test(value) && matchStickyText(COMPUTED, text, start))
    ) {
      const marks = quoted === undefined ? 0 : /^(?:"""|''')./s.test(quoted) ? 3 : 1;
      spans.push({ start: start + marks, end: end - marks });
    }
    // A short string may be the real name, as in key="password" value="…". A longer value is not scanned again.
    reached = quoted !== undefined && quoted.length < 80 ? start : end;
  }
  return spans;
}

/**
 * Finds secrets in a table. A quoted cell may contain the separator, so each row is taken to its end from the first
 * column that has the name of a secret.
 */
function findValuesInColumns(text: string): Span[] {
  const head = matchStickyText(REST_OF_LINE, text, 0) ?? '';
  const column = head.split(/[,;\t]/).findIndex(isSecretName);
  if (column < 0) return [];
  return findFirstGroups(text, new RegExp(String.raw`\n(?:[^,;\t\n]*[,;\t]){${column}}([^\n]*)`, 'dg'));
}

/** Returns the span of the following lines that are indented further than a name, or are the items of its list. */
function findIndentedBlock(text: string, name: number, start: number): Span {
  const indent = matchStickyText(/[ \t]*/y, text, text.lastIndexOf('\n', name) + 1) ?? '';
  const lines = new RegExp(String.raw`[ \t]*(?:\n+${indent}(?:[ \t]|- )[^\n]*){0,200}`, 'y');
  return { start, end: start + (matchStickyText(lines, text, start)?.length ?? 0) };
}

function findAllValues(text: string, { start, end }: Span = { start: 0, end: text.length }): Span[] {
  return Array.from(text.slice(start, end).matchAll(/[^\n]+/g), ({ 0: line, index }) => ({
    start: start + index + (NON_VALUE_PREFIX.exec(line)?.[0].length ?? 0),
    end: start + index + line.length,
  }));
}
