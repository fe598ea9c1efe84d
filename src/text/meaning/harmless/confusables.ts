// One real word for another is harmless only if it is a known slip, which readers see through.

import { distance } from 'fastest-levenshtein';
import { replacingWord } from './model.js';

/** The words of a group are forms of one word, or are so often mistaken for each other that readers see through it. */
const INTERCHANGEABLE = [
  'a/an is/are was/were has/have do/does this/these/the that/those/the it/they it/them its/their who/whom',
  "its/it's/it their/there/they're your/you're/you whose/who's then/than to/too the/they then/the that/than",
  'affect/effect affects/effects affected/effected principal/principle principals/principles discreet/discrete',
  'advice/advise lose/loose stationary/stationery form/from were/where though/through chose/choose lead/led',
  'there/these an/and that/which be/being be/been',
]
  .flatMap((line) => line.split(' '))
  .map((group) => group.split('/'));
/** The first word of each pair is seldom meant in such a text, and is a slip for the second. */
const SLIPS = new Set(
  [
    'tenant/tenet out/our weather/whether breech/breach wave/waive waver/waiver statue/statute polices/policies',
    'trail/trial manger/manager posses/possess cite/site withing/within forgoing/foregoing no/not',
  ].flatMap((line) => line.split(' ')),
);
/** A sentence that is sound with a word of one of these classes is broken with one of another. "Or" could replace many. */
const WORD_CLASSES = [
  'in on of at to by as for from with',
  'and if so but',
  'it its you your our us we he his her they them their',
  'is be are am has was do',
  'a an any the this that',
].map((words) => words.split(' '));

export const isConfusable = replacingWord(({ key: before }, { key: after }, { english }) => {
  const [a, b] = [before(0), after(0)];
  if (!english) return false;
  const [x, y] = [a, b].map((word) => WORD_CLASSES.find((words) => words.includes(word)));
  return (
    SLIPS.has(`${a}/${b}`) ||
    INTERCHANGEABLE.some((group) => group.includes(a) && group.includes(b)) ||
    (x !== undefined && y !== undefined && x !== y && distance(a, b) === 1) ||
    (a !== b && a.replace(/(?<=.{4}[ae]n)(?:t|ce)$/, '') === b.replace(/(?<=.{4}[ae]n)(?:t|ce)$/, ''))
  );
});
