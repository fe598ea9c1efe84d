// A password may be any word, so it is told by the name that it is given, or by the file that it is in.

import { getFormat } from '../formats/lookup.js';
import type { Span } from '../readers/passage.js';
import { firstGroups, textAt } from './shapes.js';

/** What sentences call a password. "Key", "token" and "secret" are not among these, since contracts define them. */
export const PASSWORD = String.raw`pass(?:word|phrase|code|wort)|kennwort|wachtwoord|contraseña|mot de passe|(?<!\p{L})(?:PIN|API key)`;

/** These count anywhere in a name, as in PGPASSWORD. */
const TELLING =
  /passw|passphrase|passcode|pwd|secret(?!ar)|token(?!i[sz])|credential|kennwort|(?:api|access|private|signing|encryption|licen[cs]e|master)[_.-]?key/i;
/** These count only as a word of a name: "passport" and "spin" are no secrets. */
const SHORT = /^(?:(?:db)?pass|pw|pin|salt|dsn)$/i;
const CANDIDATE =
  /(?<![\w.-])(?=[\w.-]{0,60}?(?:pass|pw|secret|token|cred|ke[yn]|pin|salt|dsn))[\w.-]{2,80}/gi;

/** The ways in which a value follows its name. The last ones are those of calls, of markup and of SQL. */
const GIVEN = new RegExp(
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
/** It says where the secret comes from, or that there is none. */
const NO_VALUE =
  /^["']?(?:\$\{\{[^}]*\}\}|\$\{\w+\}|\$[A-Z_]+|\[[A-Z ]+\]|true|false|null|none|read|write)["']?[;,]?$/;
const COMPUTED = /(?:await |new )?[\w$.]{1,80}\([^"'`\n]{0,200}\)[;,]?[ \t\r]*$|\{[\w$.]{1,80}\}/my;
const OPENS_BLOCK = /^(?:[|>][+\d-]{0,2}|[[{(\\])?$/;

/** Where white space alone stands between a name and its value. Each has the value as its first group. */
const IN_COMMANDS = [
  /(?:\bBearer[ \t]+(?=\w{0,50}(?:[a-z]\d|\d[a-z]))|\bAuthorization: (?:Basic|Bearer) (?=\S{0,50}[\d=_]|\S{1,50}[A-Z])|\s(?:-u|--user)[ =]["']?[^\s:]{1,80}:)([^\s"']{4,})/dg,
  /(?:(?<!\S)--[\w-]{0,40}(?:password|secret|token|api-key)|\bsshpass -p|\bdocker login [^\n]{0,200}?(?<= )-p|\bredis-cli [^\n]{0,200}?(?<= )-a)[ \t]+(?![-$]|"\$)(\S+)/dg,
  /\bmysql\w{0,10} [^\n]{0,200}?(?<= )-p(\S+)/dg,
];
/** A sentence of a contract could have these forms too. */
const IN_CODE = [
  /^[ \t]*(?:(?:ENV|ARG|set|setenv) )?[\w.-]{0,60}(?:passw(?:or)?d|pass|secret|token|_key)[ \t]+(?![\s:=])([^\n]+)/dgim,
  /\blogin \S{1,80} password[ \t]+(\S+)/dg,
  /\bidentified by ('[^'\n]+')/dgi,
];

const TAGS = String.raw`(?:[*_]{1,2}|<\/?\w{1,10}>){0,3}`;
/** In a sentence or a table: a password, or the name of a setting, with what leads up to its value. */
const NAMED = new RegExp(
  String.raw`(?:(?<password>${PASSWORD})(?: (?:for|of|to) [\p{L} ]{1,40}?)?|(?<![\w.-])(?<setting>\w{1,60}[_.-]\w{1,60}(?=["']?[ \t]?[:=])|\w{3,60}(?==\S)))` +
    String.raw`["']?${TAGS}(?<sign>[ \t\u00a0]?[:=]| is:?(?=\s)|[ \t]{1,40}\||(?<=<\/t[dh]>)\s{0,40}<td>|" value=)`,
  'giu',
);
/** In "the fee for a new PIN is 1500", the password is not what the sentence speaks of. */
const NOT_SUBJECT = /(?:\bfor|\bof|\w{3}ing) (?:an?|the|your|any) (?:\p{L}+ )?$/iu;
const LEAD = new RegExp(String.raw`${TAGS}\s{0,40}${TAGS}`, 'y');
const IN_MARKS = /`[^`\n]{1,200}`|["'“][^\s"'”]{1,200}["'”]/y;
const ONE_WORD = /[^\s<|]{0,200}[^\s<|.,;:*_"')]/y;
/** A setting has its name in lower case at the start of a line, and no sentence after it. */
const FEW_WORDS =
  /(?<=^[ \t]{0,20}pass[a-z]{4,6}: )(?!means )\S{1,80}(?: \S{1,80}){0,2}(?<![.,;:])(?=[ \t\r]*$)/my;
const ENDS_THERE = /[*_]{0,2}[ \t\r]{0,40}(?:$|[<(|])/my;
/** No word or figure has these, save for the names of ciphers, addresses, amounts and dates. */
const UNLIKE_A_WORD =
  /^(?!AES|SHA|RSA|PBKDF|Argon|\d+-\p{L}|https?:|www\.|\[|\p{Sc}[\d,.]+$|[\d,.]{1,3}$|\d{4}-\d\d-\d\d$|[\w.+-]+@[\w-]+\.\p{L}).*(?:\p{L}[\d_@#$%^&*+!]|\d\p{L}|\p{L}[.-]\d|\d{4})/u;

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
  return getFormat(path).kind === 'prose' || /(?:^|\/)[A-Z-]+$/.test(path);
}

export function passwordsIn(text: string, path: string): Span[] {
  const isProse = holdsSentences(path);
  return [
    valuesInSentences(text),
    isProse ? [] : valuesInCode(text),
    ...[...IN_COMMANDS, ...(isProse ? [] : IN_CODE)].map((form) => firstGroups(text, form)),
    SECRET_FILE.test(path) ? allValues(text) : [],
    getFormat(path).isTable ? valuesInColumns(text) : [],
  ].flat();
}

/** Only the value is taken, and only where it cannot be the rest of a clause, as in "Your password is personal". */
function valuesInSentences(text: string): Span[] {
  if (text.search(/pass|pin|key|wort|woord|contras|secret|token|pwd|credential/i) < 0) return [];
  return Array.from(text.matchAll(NAMED)).flatMap(({ 0: named, index, groups = {} }) => {
    const { password, setting = '', sign = '' } = groups;
    if (password === undefined && !isSecretName(setting)) return [];
    if (sign.startsWith(' is') && NOT_SUBJECT.test(text.slice(Math.max(0, index - 40), index))) return [];
    const lead = textAt(LEAD, text, index + named.length) ?? '';
    const start = index + named.length + lead.length;
    const marked = textAt(IN_MARKS, text, start);
    const words = marked ? undefined : textAt(FEW_WORDS, text, start);
    const value = marked ?? words ?? textAt(ONE_WORD, text, start) ?? '';
    const end = start + value.length;
    if (!/[\p{L}\p{N}]/u.test(value) || /^[[{$]/.test(value) || NO_VALUE.test(value)) return [];
    if (marked) return { start: start + 1, end: end - 1 };
    const isAssigned = sign.endsWith('=');
    const isPassword = password !== undefined || /passw/i.test(setting);
    // Any word will do where it is all that follows the sign.
    const isGiven = !lead.includes('\n') && (isAssigned || (isPassword && sign.endsWith(':')));
    const standsAlone = isGiven && (sign === '=' || textAt(ENDS_THERE, text, end) !== undefined);
    return words !== undefined || standsAlone || UNLIKE_A_WORD.test(value) ? { start, end } : [];
  });
}

function valuesInCode(text: string): Span[] {
  const spans: Span[] = [];
  let reached = 0;
  for (const { 0: name, index } of text.matchAll(CANDIDATE)) {
    const between =
      index >= reached && isSecretName(name) ? textAt(GIVEN, text, index + name.length) : undefined;
    if (!between) continue;
    const start = index + name.length + between.length;
    if (between.includes('=') && textAt(COMPUTED, text, start)) continue;
    const quoted = textAt(QUOTED, text, start);
    const value = quoted ?? textAt(REST_OF_LINE, text, start)?.trimEnd() ?? '';
    let end = start + value.length;
    if (OPENS_BLOCK.test(value)) {
      const block = blockBelow(text, index, end);
      spans.push(...allValues(text, block));
      ({ end } = block);
    } else if (!NO_VALUE.test(value) && !(/[;,]$/.test(value) && textAt(COMPUTED, text, start))) {
      const marks = quoted === undefined ? 0 : /^(?:"""|''')./s.test(quoted) ? 3 : 1;
      spans.push({ start: start + marks, end: end - marks });
    }
    // A short string may be the real name, as in key="password" value="…". Nothing longer is read twice.
    reached = quoted !== undefined && quoted.length < 80 ? start : end;
  }
  return spans;
}

/** A quoted cell may hold the separator, so all is taken from the first column that is named for a secret. */
function valuesInColumns(text: string): Span[] {
  const head = textAt(REST_OF_LINE, text, 0) ?? '';
  const column = head.split(/[,;\t]/).findIndex(isSecretName);
  if (column < 0) return [];
  return firstGroups(text, new RegExp(String.raw`\n(?:[^,;\t\n]*[,;\t]){${column}}([^\n]*)`, 'dg'));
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
