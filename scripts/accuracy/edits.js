// Edits of both kinds, made to one paragraph of a real document. Each gives undefined where it does not apply.
// Nothing here knows how editionlint judges.

const NUMBERS = 'two three four five six seven eight nine ten twelve fourteen thirty sixty ninety'.split(' ');
const PLACE =
  /(?:sections?|rules?|articles?|exhibits?|§|\bpart)\s*(?:[\d.()a-z]{1,9}(?:,|, and| and| or| through)\s+)*$/i;
const SENTENCE = /(?<=[a-z)]\. +)[A-Z][^.]{30,300}[a-z]\. +(?=[A-Z])/g;

/** Replaces one match, chosen at random among those that `fits`. */
const swap =
  (pattern, replace, fits = () => true) =>
  (text, { pick, ...context }) => {
    // Addresses and tags are markup, not words.
    const visible = text.replace(/\]\([^)]*\)|https?:\S+|<\/?(?:span|a)\b[^>]*>/g, (markup) =>
      '\0'.repeat(markup.length),
    );
    const match = pick(
      [...visible.matchAll(pattern)].filter(
        (each) => !each[0].includes('\0') && fits(visible.slice(0, each.index)),
      ),
    );
    const replacement = match && replace(match[0], { pick, ...context });
    return replacement === undefined
      ? undefined
      : text.slice(0, match.index) + replacement + text.slice(match.index + match[0].length);
  };
const other =
  (choices) =>
  (old, { pick }) =>
    pick(choices.filter((each) => each !== old));
const among = (words) => swap(new RegExp(`\\b(?:${words.join('|')})\\b`, 'g'), other(words));

export const MEANINGFUL = {
  'A figure': swap(
    /(?<=[a-z] \(?\$?)\d+(?=[%)]| [a-z])/g,
    (old) => String(Number(old) * 2 + 1),
    (before) => !PLACE.test(before.replace(/\($/, '')) && !before.endsWith('('),
  ),
  'A number in words': among(NUMBERS),
  'A unit of time': among(['days', 'weeks', 'months', 'years']),
  '"not" put in': swap(/\b(?:shall|must|may|will|is|are) (?!not)(?=[a-z])/g, (old) => `${old}not `),
  '"not" taken out': swap(/(?<= )(?:not|never) /g, () => ''),
  'A modal': among(['shall', 'must', 'may', 'will']),
  '"and" or "or"': swap(/(?<= )(?:and|or)(?= )/g, other(['and', 'or'])),
  'One term for another': (text, context) =>
    context.terms.length > 1
      ? swap(new RegExp(`\\b(?:${context.terms.join('|')})\\b`, 'g'), other(context.terms))(text, context)
      : undefined,
  'A sentence taken out': swap(SENTENCE, () => ''),
  'A sentence put in': swap(SENTENCE, (old, { pick, sentences }) => old + pick(sentences)),
  'A list item taken out': (text) => (/^\s*(?:[-*]|\d+\.|\\\\) +\S+ \S+/.test(text) ? '' : undefined),
};

/** These change the meaning too, but are of no kind that the rule claims to find. */
export const UNCLAIMED = {
  'One ordinary word for another': swap(/(?<= )[a-z]{6,}(?= )/g, (old, context) =>
    other(context.words)(old, context),
  ),
};

const slip = (change) =>
  swap(/(?<= )[A-Za-z]{4,}(?=[ ,.])/g, (word, { pick }) => {
    const at = pick([...word].map((_, index) => index).slice(1, -1));
    const slipped = change(word, at);
    return slipped === word ? undefined : slipped;
  });

/** These are made to the earlier text, so that the real one is their correction. */
export const HARMLESS = {
  'Two letters swapped': slip((word, at) => word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2)),
  'A letter left out': slip((word, at) => word.slice(0, at) + word.slice(at + 1)),
  'A letter doubled': slip((word, at) => word.slice(0, at + 1) + word.slice(at)),
  'A small word left out': swap(/(?<= )(?:the|a|an|of|to|in|for|that|be|by) /g, () => ''),
  'A word doubled': swap(/(?<= )[a-z]+ /g, (word) => word + word),
  'A comma left out': swap(/(?<=[a-z]),(?= )/g, () => ''),
  'A full stop left out': swap(/(?<=[a-z]{3})\.(?= +[A-Z]|$)/g, () => ''),
  'A capital left out': swap(/(?<=[a-z] )[A-Z][a-z]{3,}/g, (word) => word.toLowerCase()),
  'A reference misnumbered': swap(/(?<=Sections? )\d+/g, (old) => String(Number(old) + 1)),
  'A paragraph split': swap(/(?<=[a-z]{3}\.) +(?=[A-Z])/g, () => '\n\n'),
};

/** Writes the paragraph's markup otherwise. Only Markdown has the choice. */
export const REFORMATTED = {
  'Rewrapped and emphasised': (text, context) =>
    context.markdown
      ? swap(/(?<= )[a-z]{5,} (?=[a-z])/g, (word) => `**${word.trim()}**\n`)(text, context)
      : undefined,
};
