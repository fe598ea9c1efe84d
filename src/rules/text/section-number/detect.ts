// Whether the parts of a text are numbered in order.

import { compareTiers } from '../../../notation/numbering/tiers.js';
import { groupBy, lastAtMost } from '../../../shared/collections.js';
import type { Location } from '../../../shared/finding.js';
import { valueOf } from '../../../text/outline/lines.js';
import { BODY, type Label, type Part, type Tier } from '../../../text/outline/model.js';
import { keyOf, withValue, writeNumber } from '../../../text/outline/tiers.js';
import type { SourceText } from '../../../text/source-text.js';
import { named, nameOf, type Named } from '../text.js';

type Member = Part & { label: Label };

/** A longer jump, as from 104 to 201, begins a new group. */
const MAX_GAP = 20;

export function checkNumbers(text: SourceText): Misnumbering[] {
  const members = text.outline.parts.filter((part): part is Member => Boolean(part.label?.tiers.length));
  if (countsDown(members)) return [];
  const strayed = new Set<Part>(members.filter((part) => !bearsItsParent(part, part.owner?.path ?? [])));
  // A line that only names a schedule may stand in any order, and more than once.
  const counted = members.filter(({ kind, level }) => kind === 'section' || level < BODY);
  const lines = [...groupBy(counted, ({ owner }) => owner).values()].flatMap(linesAmong);

  const rightful = new Map<Part, number>();
  const faults = lines.flatMap((line) =>
    line.some((part) => strayed.has(part)) ? [] : checkLine(line, text, rightful),
  );
  const misplaced = lines.flatMap((line) =>
    line.flatMap((part, index): Misnumbering[] => {
      const { owner, label } = part;
      const top = owner?.path.at(-1);
      if (!strayed.has(part) || !owner || !top) return [];
      // The heading may be what is wrong, and has its own finding then.
      const above = [...owner.path.slice(0, -1), withValue(top, rightful.get(owner) ?? top.value)];
      if (bearsItsParent(part, above)) return [];
      const values = [...above.slice(1 - label.tiers.length).map(({ value }) => value), index + 1];
      const expected = writeNumber(label.tiers.map((tier, at) => withValue(tier, values[at] ?? tier.value)));
      const name = nameOf(part, undefined, writeNumber(label.tiers));
      return [{ kind: 'parent', at: text.at(part.at), name, parent: nameOf(owner), expected }];
    }),
  );
  // A text in two languages has each of its sections twice.
  const twice = faults.filter(({ kind }) => kind === 'duplicate').length;
  const bilingual = twice > 5 && twice > members.length / 5;
  return [...(bilingual ? [] : faults), ...misplaced, ...lines.flatMap((line) => mistyped(line, text))];
}

/** Parts of one owner, sorted by what they count on from. */
function linesAmong(siblings: readonly Member[]): Member[][] {
  const headed = new Set(siblings.flatMap(({ label, level }) => (level < BODY ? label.style : [])));
  // A list under a heading without a number does not go on from the numbered headings.
  const isList = ({ label, level, parent, title }: Member): boolean =>
    level >= BODY && !title && parent?.kind === 'heading' && headed.has(label.style);
  const key = (part: Member): string =>
    `${part.label.style} ${part.kind === 'schedule' ? part.level : isList(part)}`;
  return [...groupBy(siblings, key).values()];
}

/** A changelog has its latest version first. */
function countsDown(members: readonly Member[]): boolean {
  const numbers = members
    .filter(({ level, implied }) => level < BODY && !implied)
    .map(({ path }) => path.map(({ value }) => value));
  const downs = numbers.filter((number, at) => compareTiers(number, numbers[at - 1] ?? []) < 0).length;
  return downs >= 2 && downs > (numbers.length - 1) / 2;
}

function bearsItsParent({ label: { tiers }, kind }: Member, above: readonly Tier[]): boolean {
  return (
    kind !== 'section' ||
    tiers.length === 1 ||
    keyOf(tiers.slice(0, -1)) === keyOf(above.slice(1 - tiers.length))
  );
}

/** Checks parts of one style under one parent. `rightful` gets the number that a misnumbered one should have. */
function checkLine(line: readonly Member[], text: SourceText, rightful: Map<Part, number>): Misnumbering[] {
  const faults: Misnumbering[] = [];
  const lastIndex = new Map(line.map(({ label }, index) => [keyOf(label.tiers.slice(-1)), index]));
  let seen = new Map<string, Member>();
  let [previous, reached, interrupted]: [Member | undefined, number, number] = [undefined, 0, -1];

  for (const [index, part] of line.entries()) {
    const [value, key, expected] = [valueOf(part.label), keyOf(part.label.tiers.slice(-1)), reached + 1];
    const next = line[index + 1] && valueOf((line[index + 1] as Member).label);
    const fault = { at: text.at(part.at), name: nameOf(part) };
    const first = seen.get(key);
    // The number after it goes on as if it had been right.
    const slip = previous !== undefined && next === expected + 1 && value !== expected;
    const inserted = part.label.tiers.at(-1)?.suffix !== '' && !first;
    let counts = part.label.through ?? value;

    if (previous && value <= 1 && value < expected && mayRestart(previous, part, next, slip)) {
      [seen, interrupted] = [new Map<string, Member>(), reached];
    } else if (
      value === expected ||
      value === interrupted + 1 ||
      inserted ||
      (part.implied && value <= expected)
    ) {
      if (inserted || part.implied) counts = Math.max(reached, value);
    } else if (first && !first.implied) {
      faults.push({ ...fault, kind: 'duplicate', first: named(text, first), expected: as(part, expected) });
      counts = slip ? expected : reached;
    } else if (previous && (value < expected || (slip && !lastIndex.has(String(expected))))) {
      const right = slip && value !== reached - 1 ? as(part, expected) : undefined;
      if (!first) faults.push({ ...fault, kind: 'order', previous: nameOf(previous), expected: right });
      counts = right ? expected : reached;
    } else {
      const absent =
        value - expected > MAX_GAP
          ? []
          : range(expected, value).filter((each) => (lastIndex.get(String(each)) ?? -1) < index);
      const [from, to] = [absent[0], absent.at(-1)];
      if (from !== undefined && isGap(part, previous, from, line, text)) {
        const missing = [
          nameOf(part, undefined, as(part, from)),
          ...(to && to > from ? [as(part, to)] : []),
        ] as [string, string?];
        faults.push({
          ...fault,
          kind: 'gap',
          missing,
          previous: previous && nameOf(previous),
          expected: as(part, from),
        });
      }
    }
    if (counts === expected) rightful.set(part, expected);
    if (!seen.has(key)) seen.set(key, part);
    [previous, reached] = [part, counts];
  }
  // Numbers that are mostly out of step were never meant to count.
  const start = line[0] ? valueOf(line[0].label) : 0;
  return faults.length > (start <= 2 ? Math.max(2, line.length / 2) : line.length / 3 + 0.5) ? [] : faults;
}

function range(from: number, before: number): number[] {
  return Array.from({ length: Math.max(0, before - from) }, (_, at) => from + at);
}

/** A part's number with another last tier. */
function as({ path, label, kind }: Member, value: number): string {
  const tiers = kind === 'section' ? path : label.tiers;
  return writeNumber(tiers.map((tier, at) => (at === tiers.length - 1 ? withValue(tier, value) : tier)));
}

function mayRestart(previous: Member, part: Member, next: number | undefined, slip: boolean): boolean {
  if (part.automatic || part.parent !== previous.parent) return true;
  if (part.afterText && !part.title && part.label.tiers.length === 1) return true;
  return !slip && next === 2 && valueOf(previous.label) > 1 && part.label.tiers.length === 1;
}

function isGap(
  part: Member,
  previous: Member | undefined,
  from: number,
  line: readonly Member[],
  { outline }: SourceText,
): boolean {
  const { label, owner, path, automatic, title, level, kind } = part;
  const last = label.tiers.at(-1);
  if (!last || outline.strays.has(keyOf([...label.tiers.slice(0, -1), withValue(last, from)]))) return false;
  // The missing one may stand within a sentence.
  const token = withValue(last, from).text;
  const inline = new RegExp(
    last.system === 'digits' && !last.bracketed
      ? String.raw`(?:^|\s)${as(part, from).replace(/[.()]/g, '\\$&')}\.?\s*[\p{Lu}\p{Lo}]`
      : String.raw`(?:^|[\s(])${token}(?:\)|\.\s)`,
    'u',
  );
  if (inline.test((previous ?? part.parent)?.text ?? '')) return false;
  if (previous) return true;

  // An extract may begin anywhere, and sections may count on from one article to the next.
  if (kind !== 'section' || part.implied) return false;
  if (label.tiers.length > 1) return !owner?.implied;
  const before = outline.parts.slice(
    Math.max(0, indexOf(outline.parts, part) - 500),
    indexOf(outline.parts, part),
  );
  if (
    before.some(
      (other) =>
        other.label?.style === label.style &&
        valueOf(other.label) === last.value - 1 &&
        other.owner !== undefined &&
        last.value > 2,
    )
  ) {
    return false;
  }
  const section = title !== undefined || level < BODY;
  return (
    last.value === 2 &&
    (path.length > 1
      ? !automatic
      : section &&
        line.length > 2 &&
        before.every((other) => other.level > level || other.kind !== 'heading'))
  );
}

function indexOf(parts: readonly Part[], part: Part): number {
  return lastAtMost(parts, part.span.start, ({ span }) => span.start);
}

/** Markdown shows 1, 2, 3 whatever is typed. That misleads only where the numbers were typed with care. */
function mistyped(line: readonly Member[], text: SourceText): Misnumbering[] {
  return line.flatMap((part, index): Misnumbering[] => {
    const [{ typed, label, title }, previous] = [part, line[index - 1]];
    if (typed === undefined || previous?.typed === undefined || !title || typed <= 1) return [];
    const shown = valueOf(label);
    const careful = previous.typed === valueOf(previous.label) && typed !== shown;
    const lazy = typed === previous.typed && (line[index + 1]?.typed ?? typed + 1) === typed;
    return careful && !lazy
      ? [{ kind: 'typed', at: text.at(part.at), name: nameOf(part), typed, shown }]
      : [];
  });
}

export type Misnumbering = { at: Location; name: string } & (
  | { kind: 'duplicate'; first: Named; expected: string }
  | { kind: 'gap'; missing: [first: string, last?: string]; previous?: string; expected: string }
  | { kind: 'order'; previous: string; expected?: string }
  | { kind: 'parent'; parent: string; expected: string }
  /** Markdown counts the items of a list itself. */
  | { kind: 'typed'; typed: number; shown: number }
);
