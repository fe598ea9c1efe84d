// This module recognises the language codes in the names of files and folders.

/** People often type the country for the language. */
const COUNTRY_CODES = 'cn cz dk gr jp kr pr tw ua';

const CODES = [
  'af am an ar as az be bg bn br bs ca cs cy da de el en eo es et eu fa ff fi fr fy ga gd gl gn gu ha he hi hr hu hy ia',
  'id ig is it ja jv ka kk km kn ko ku ky lb lo lt lv mg mk ml mn mr ms mt my nb ne nl nn no oc or pa pl ps pt rm ro ru',
  'rw si sk sl so sq sr sv sw ta te tg th tk tl tr tt ug uk ur uz vi xh yo zh zu',
  'ast ceb dsb fil haw hin hsb kab yue glg iw',
  COUNTRY_CODES,
]
  .join(' ')
  .replaceAll(' ', '|');

/** The source of an expression that matches a code such as `de`, `pt_BR` or `zh-Hant-TW`, in either case. */
export const LANGUAGE_CODE = `(?:${CODES})(?:[-_](?:han[st]|latn|cyrl))?(?:[-_](?:[a-z]{2}|419))?`;

const WHOLE_CODE = new RegExp(`^${LANGUAGE_CODE}$`, 'i');

export function isLanguageCode(text: string): boolean {
  return WHOLE_CODE.test(text);
}

/** Returns a code without its region or script: `pt` for `pt_BR`. */
export function getBaseLanguage(code: string): string {
  return code.toLowerCase().replace(/[-_].*/s, '');
}

export function isSameLanguageCode(a: string, b: string): boolean {
  return a.toLowerCase().replaceAll('_', '-') === b.toLowerCase().replaceAll('_', '-');
}

/** Tells whether a text is the code of any language, however rare. Many short words are, so this is no evidence. */
export function mayBeLanguageCode(text: string): boolean {
  return findLanguageName(getBaseLanguage(text)) !== undefined;
}

/** Writes a language for people: "German" for `de`, and "Portuguese (pt_BR)" where the code says more. */
export function describeLanguage(code: string): string {
  const base = getBaseLanguage(code);
  const name = COUNTRY_CODES.split(' ').includes(base) ? undefined : findLanguageName(base);
  if (name === undefined) return code;
  return base === code.toLowerCase() ? name : `${name} (${code})`;
}

function findLanguageName(base: string): string | undefined {
  return /^[a-z]{2,3}$/.test(base)
    ? new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(base)
    : undefined;
}
