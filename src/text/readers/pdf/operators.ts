// This module splits the content of a page into its drawing instructions.

export interface Instruction {
  operator: string;
  /** The operands by their type. Those in an array or a dictionary are among them. */
  numbers: number[];
  names: string[];
  /** The number of bytes in the string operands. */
  stringBytes: number;
  /** The description and the data of an inline picture. */
  picture?: string;
}

const TOKEN = /%[^\r\n]*|<<|<[^<>]*>|\(|\/?[^\0\t\n\f\r ()<>[\]{}/%]+/g;
const STRING_PART = /\\(?:[0-7]{1,3}|[^])|[^]/g;
/** The data of a picture has no stated length, so its end is an EI that is followed by text. */
const PICTURE_END = /[\0\t\n\f\r >]EI(?=\s[\t\n\r -~]{8}|(?:\s[\t\n\r -~]{0,8})?$)/g;

/** Yields the instructions of a content stream, which is given as Latin-1. */
export function* readInstructions(content: string): Generator<Instruction> {
  let next: Instruction = { operator: '', numbers: [], names: [], stringBytes: 0 };
  for (let offset = 0; ;) {
    TOKEN.lastIndex = offset;
    const token = TOKEN.exec(content)?.[0];
    if (token === undefined) return;
    offset = TOKEN.lastIndex;
    const first = token.charAt(0);
    if ('0123456789+-.'.includes(first)) next.numbers.push(Number.parseFloat(token) || 0);
    else if (first === '/') next.names.push(decodeName(token));
    else if (first === '<') next.stringBytes += Math.floor((token.length - 1) / 2);
    else if (first === '(') {
      const { end, bytes } = measureString(content, offset);
      next.stringBytes += bytes;
      offset = end;
    } else if (first !== '%') {
      if (token === 'BI') {
        PICTURE_END.lastIndex = offset;
        const end = PICTURE_END.exec(content)?.index ?? content.length;
        next.picture = content.slice(offset, end);
        offset = end;
      }
      next.operator = token;
      yield next;
      next = { operator: '', numbers: [], names: [], stringBytes: 0 };
    }
  }
}

function decodeName(token: string): string {
  return token
    .slice(1)
    .replace(/#([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

function measureString(content: string, start: number): { end: number; bytes: number } {
  STRING_PART.lastIndex = start;
  for (let depth = 1, bytes = 0; ; bytes++) {
    const part = STRING_PART.exec(content)?.[0];
    if (part === undefined) return { end: content.length, bytes };
    if (part === '(') depth++;
    else if (part === ')' && --depth === 0) return { end: STRING_PART.lastIndex, bytes };
  }
}
