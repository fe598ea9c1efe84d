import { nearby } from '../readers/passage.js';
import { valueOf, type Stretch } from './lines.js';
import { BODY, type Entry } from './model.js';
import { tidyTitle, titleKey } from './title.js';

const MAX_ENTRY = 150;

/** Takes out the tables of contents: runs of numbered lines that only name parts which come later. */
export function withoutContents(stretches: readonly Stretch[]): { text: Stretch[]; contents: Entry[] } {
  const lastHeaded = new Map(stretches.map(({ opens }, index) => [titleKey(opens?.title), index]));
  const comesLater = (title: string, index: number): boolean =>
    titleKey(title) !== '' && (lastHeaded.get(titleKey(title)) ?? 0) > index + 1;
  const listed = new Set<Stretch>();
  let awaited = NaN;
  let run: { stretch: Stretch; leads: boolean; described?: boolean }[] = [];
  const endRun = (): void => {
    // The first section of the text may follow at once, and has no words on its own line either.
    const entries = run.slice(0, run.findLastIndex(({ leads, described }) => leads || described) + 1);
    const leading = entries.filter(({ leads }) => leads).length;
    if (leading >= 2 && leading >= 0.6 * entries.length) {
      for (const { stretch } of entries) listed.add(stretch);
    }
    run = [];
  };

  for (const [index, stretch] of stretches.entries()) {
    const { opens, level, words, block } = stretch;
    // Under the word "Contents", an entry may go on to say what its section is about.
    const described = level >= BODY && opens?.readings.some((label) => valueOf(label) === awaited) === true;
    const ending = block.passage.text.slice(Math.max(words.start, words.end - 20), words.end);
    awaited = described ? awaited + 1 : /\bcontents\W*$/i.test(ending) ? 1 : NaN;
    if (block.zone === 'navigation') listed.add(stretch);
    else if (described && block.links.length === 0) {
      run.push({ stretch, described, leads: comesLater(opens.title ?? entryTitle(stretch), index) });
    } else if (!opens || level < BODY || words.end - words.start > MAX_ENTRY) endRun();
    else {
      const linked = nearby(block.links, words.start).some(
        (link) => link.target.text.startsWith('#') && link.start <= words.start && link.end >= words.end - 1,
      );
      run.push({ stretch, leads: linked || comesLater(entryTitle(stretch), index) });
    }
  }
  endRun();

  const contents = [...listed].flatMap((stretch): Entry[] => {
    const { readings: [label] = [], automatic, at = stretch.span } = stretch.opens ?? {};
    // One that is a link is checked as a link.
    return label && !automatic && stretch.block.links.length === 0
      ? [{ label, title: entryTitle(stretch), at, line: stretch.span }]
      : [];
  });
  return { text: stretches.filter((stretch) => !listed.has(stretch)), contents };
}

function entryTitle({ block, words }: Stretch): string {
  return tidyTitle(block.passage.text.slice(words.start, words.end).replace(/\s\d{1,3}\s*$/, ''));
}
