// A field has a code, and mostly a stored result. This module tells from the code what readers see.

import type { ObjectDraft, ParagraphDraft } from '../transcript.js';
import { createObject } from './objects.js';
import { readSymbolCode } from './symbols.js';

export interface WordField {
  code: string;
  /** Word does not refresh the result. */
  locked?: boolean;
  /** The position at which the field's displayed result begins. It is absent while the field's code is being read. */
  shown?: { draft: ParagraphDraft; start: number };
}

export interface FieldCode {
  /** The name is in capitals, since Word accepts it in any case. */
  name: string;
  operands: string[];
  /** The first argument of each switch, by its letter in lower case. */
  switches: Map<string, string>;
}

const LEGACY_PAGE_NUMBER = /^\s*(?:PAGE|NUMPAGES|SECTIONPAGES|PAGEREF)\b/;
const REFRESHED = /^\s*(?:PAGE|NUMPAGES|SECTIONPAGES|PAGEREF|DATE|TIME|PRINTDATE|SAVEDATE)\b/i;
const NUMBER = /^\s*(?:LISTNUM|AUTONUM(?:LGL|OUT)?)\b/i;
const LINK = /^\s*(?:HYPERLINK\s+(\\l\s+)?"([^"]*)"|REF\s+"?([^\s"]+))/;
const BUTTON = /^\s*(?:MACRO|GOTO)BUTTON\s+\S+\s(.*)/is;

/** Tells whether a field's current content is left out: its code, or a result that Word replaces when it shows it. */
export function isFieldHidden({ code, shown, locked }: WordField, legacy: boolean): boolean {
  if (!shown) return true;
  return legacy ? LEGACY_PAGE_NUMBER.test(code) : isNumberField(code) || (!locked && REFRESHED.test(code));
}

export function isNumberField(code: string): boolean {
  return NUMBER.test(code);
}

/** Returns the address or bookmark that a field links to. */
export function findFieldTarget(code: string, legacy: boolean): string | undefined {
  if (legacy) {
    const [, local, address, bookmark] = LINK.exec(code) ?? [];
    return bookmark ? `#${bookmark}` : local ? `#${address ?? ''}` : address;
  }
  const { name, operands, switches } = parseFieldCode(code);
  const [operand = '', anchor] = [operands[0], switches.get('l')];
  if (name === 'REF') return operand && `#${operand}`;
  return name === 'HYPERLINK' ? operand + (anchor ? `#${anchor}` : '') : undefined;
}

/** Returns what a field shows that has no stored result, since Word draws it from the code. */
export function readResultOfCode(code: string): string | ObjectDraft {
  const { name, operands, switches } = parseFieldCode(code);
  if (name === 'SYMBOL') return readSymbolCode(Number(operands[0]), switches.get('f'));
  if (name === 'EQ') return createObject('equation', code.trim());
  if (name.endsWith('BARCODE')) return createObject('barcode', operands);
  if (name === 'INCLUDEPICTURE') return createObject('picture', operands);
  return BUTTON.exec(code)?.[1]?.trim() ?? '';
}

export function parseFieldCode(code: string): FieldCode {
  const words: string[] = [];
  const switches = new Map<string, string>();
  let open: string | undefined;
  for (const [token, letter, quoted] of code.matchAll(/\\([a-z*@#!])|"([^"]*)"|[^\s"\\][^\s"]*/gi)) {
    const isRepeated = letter !== undefined && switches.has(letter.toLowerCase());
    if (letter === undefined && open === undefined) words.push(quoted ?? token);
    else if (letter === undefined) switches.set(open ?? '', quoted ?? token);
    else if (!isRepeated) switches.set(letter.toLowerCase(), '');
    open = isRepeated ? '' : letter?.toLowerCase();
  }
  const [name = '', ...operands] = words;
  return { name: name.toUpperCase(), operands, switches };
}
