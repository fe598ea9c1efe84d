// The small parsers: of editions, patterns, numbers and selections.
import fc from 'fast-check';
import { findMentions, findTokens, MAY_HOLD_TOKEN } from '../../src/notation/edition/mentions.js';
import { displayEdition } from '../../src/notation/edition/write.js';
import { FIELD_TYPES } from '../../src/notation/field-types.js';
import {
  compilePattern,
  createSectionMap,
  findSequences,
  isNumbering,
  parseNumbering,
  read,
  renderNumbering,
  tieredNumbering,
} from '../../src/index.js';
import {
  compilePathList,
  escapeGlob,
  getLiteralPath,
  getLiteralPrefix,
} from '../../src/notation/pattern/paths.js';
import {
  parseLetterNumeral,
  parseRomanNumeral,
  toLetters,
  toRoman,
} from '../../src/notation/numbering/numerals.js';
import { editionsUpTo } from '../support/editions.js';
import { holds } from '../support/properties.js';
import { ODD_PATH, PATTERN } from './arbitraries/names.js';
import { joined, listOf, mostly, oneOf, row, soup, spoilt } from './arbitraries/text.js';
import { unlessRefused } from './invariants.js';

describe('editions', () => {
  const piece = oneOf(
    '0¦1¦2¦12¦e¦u¦c¦d¦E¦v¦.¦-¦_¦ ¦, ¦rc¦2e¦1u¦1.0.1',
    'first ¦Twenty-¦second ¦one hundred ¦thousandth ¦and ¦3rd ¦edition¦update¦correction¦draft of ¦the ',
  );
  const notations = fc.constantFrom('code', 'dotted', 'spelled');
  const written = fc
    .tuple(editionsUpTo(999), notations)
    .map(([edition, notation]) => displayEdition(edition, notation));

  test('any text is read, and its mentions are where they are said to be', async () => {
    let found = 0;
    const property = fc.property(fc.oneof(soup(piece, 12), spoilt(written, piece)), (text) => {
      const mentions = findMentions(text);
      for (const mention of mentions) expect(text.slice(mention.start, mention.end)).toBe(mention.text);
      if (!MAY_HOLD_TOKEN.test(text)) expect(findTokens(text)).toEqual([]);
      for (const reading of [
        read(text),
        read(text, { short: true }),
        ...mentions.map((each) => each.reading),
      ]) {
        const edition = reading.valid ? reading.edition : reading.meant;
        if (edition) expect(read(displayEdition(edition, 'code')).edition).toEqual(edition);
        if (!reading.valid) expect(reading.reason).toMatch(/\w/);
      }
      found += mentions.length;
    });
    await holds(property, 500);
    expect(found).toBeGreaterThan(100);
  });

  test('one that stands in a sentence is found, in every notation', () => {
    const property = fc.property(
      editionsUpTo(99),
      notations,
      oneOf('.¦ of these terms¦)¦'),
      (edition, notation, end) => {
        const readings = findMentions(`See (${displayEdition(edition, notation)}${end}`).map(
          ({ reading }) => reading,
        );
        expect(readings).toEqual([{ valid: true, notation, edition }]);
      },
    );
    return holds(property, 200);
  });
});

describe('patterns', () => {
  const paths = listOf(fc.oneof(joined(oneOf('a¦a¦b¦A¦1¦01¦-¦.md¦/¦2e¦2024-02-29¦IV'), 4), ODD_PATH), 12, 12);

  test('any is refused, or else matches a name or says why not', async () => {
    let matched = 0;
    const property = fc.asyncProperty(PATTERN, paths, fc.boolean(), async (source, names, ignoreCase) => {
      const extract = await unlessRefused('PatternError', () => compilePattern(source, { ignoreCase }));
      for (const name of extract ? names : []) {
        const fields = extract.text(name);
        expect([extract(name) !== undefined, extract.explain(name) === undefined]).toEqual([
          !!fields,
          !!fields,
        ]);
        for (const value of Object.values(fields ?? {}))
          expect(name.normalize()).toContain(value.normalize());
        matched += Number(fields !== undefined);
      }
    });
    await holds(property, 200);
    expect(matched).toBeGreaterThan(30);
  });

  test('what a list of paths takes begins as its pattern does', async () => {
    let taken = 0;
    const property = fc.asyncProperty(PATTERN, paths, async (source, names) => {
      const takes = await unlessRefused('PatternError', () =>
        compilePathList([source], { types: FIELD_TYPES }),
      );
      if (!takes || source.startsWith('!')) return;
      for (const name of [...names, getLiteralPath(source) ?? ''].filter(takes)) {
        expect(`${name}/`.normalize().startsWith(getLiteralPrefix(source).normalize())).toBe(true);
        taken++;
      }
    });
    await holds(property, 200);
    expect(taken).toBeGreaterThan(30);
  });

  test('an escaped path stands for itself alone', () => {
    const property = fc.property(ODD_PATH, (path) => {
      const takes = compilePathList([escapeGlob(path)]);
      expect([takes(path), takes(`${path}x`)]).toEqual([true, false]);
    });
    return holds(property, 200);
  });
});

describe('numbers', () => {
  test('numerals and letters read back, and nothing else is read', () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 3999 }),
      soup(oneOf('i¦v¦x¦c¦m¦I¦X¦a¦z'), 5),
      (number, text) => {
        expect([parseRomanNumeral(toRoman(number)), parseLetterNumeral(toLetters(number))]).toEqual([
          number,
          number,
        ]);
        for (const [from, to] of [
          [parseRomanNumeral, toRoman],
          [parseLetterNumeral, toLetters],
        ] as const) {
          if (from(text) !== undefined) expect(to(from(text)).toLowerCase()).toBe(text.toLowerCase());
        }
      },
    );
    return holds(property, 300);
  });

  test('any text is a tiered number or is refused', () => {
    const property = fc.asyncProperty(soup(oneOf('1¦1¦20¦007¦.¦.¦-¦ '), 6), async (text) => {
      let number;
      try {
        number = tieredNumbering(text);
      } catch (error) {
        return expect(error.message).toContain('is not a tiered number');
      }
      expect(tieredNumbering(number.string).array).toEqual(number.array);
      expect(number.increment().compare(text)).toBe(1);
      expect(number.decrement().compare(text)).toBe(0);
    });
    return holds(property, 300);
  });

  test('any text that is read as a numbering is a sound one', async () => {
    let found = 0;
    const texts = soup(oneOf('1¦2¦.1¦(a)¦(ii)¦(B)¦IV¦A-¦-¦(¦)¦.¦(aa)'), 4);
    const property = fc.property(texts, fc.constantFrom('decimal', 'outline', 'roman'), (text, style) => {
      const numbering = parseNumbering(text, style);
      if (!numbering) return;
      found++;
      expect(isNumbering(numbering)).toBe(true);
      expect(parseNumbering(renderNumbering(numbering, style), style)).toEqual(numbering);
    });
    await holds(property, 500);
    expect(found).toBeGreaterThan(10);
  });

  test('any section map and selection is refused, or gives each page once and in order', async () => {
    let selected = 0;
    const [ref, page] = [oneOf('1¦2¦3¦1-1¦a¦sync'), mostly(oneOf('1¦2¦5'), oneOf('0¦-1¦1.5¦1e9¦x¦'))];
    const entry = mostly(row(ref, '#', page, oneOf('#5¦#9¦#9¦')), fc.jsonValue({ maxDepth: 1 }));
    const selection = mostly(joined(joined(ref, 2, '...'), 2, ','), soup(oneOf('1¦,¦...¦…¦ '), 5));
    const property = fc.asyncProperty(listOf(entry, 4, 1), selection, async (sections, wanted) => {
      const chosen = await unlessRefused('SelectionError', () =>
        createSectionMap({ title: 'T', sections }).select(wanted),
      );
      if (!chosen) return;
      selected++;
      expect(chosen.pages).toEqual([...new Set(chosen.pages)].sort((a, b) => a - b));
      expect(chosen.pages).not.toEqual([]);
    });
    await holds(property, 500);
    expect(selected).toBeGreaterThan(5);
  });

  test('the sequences among any names hold only those, in whatever order they come', async () => {
    let found = 0;
    const number = oneOf(
      '1¦2¦3¦007¦008¦1.2¦1.10¦2_1¦a¦b¦IV¦V¦5a¦2024-02-29¦20240301120000¦99999999999999999999',
    );
    const name = mostly(
      row(oneOf('¦¦shot.¦V¦a/'), number, oneOf('.md¦.md¦-a.md¦__b.up.sql¦/¦-2.png')),
      ODD_PATH,
    );
    const property = fc.property(listOf(name, 12), fc.boolean(), (names, asOne) => {
      const sequences = findSequences(names, { asOne });
      const members = (all) => all.flatMap((each) => each.members.flatMap((member) => member.names)).sort();
      expect(names.map((each) => each.replace(/\/$/, ''))).toEqual(
        expect.arrayContaining(members(sequences).map((each) => each.replace(/\/$/, ''))),
      );
      expect(members(findSequences(names.toReversed(), { asOne }))).toEqual(members(sequences));
      expect(JSON.stringify(sequences)).not.toMatch(/NaN|undefined|null/);
      found += sequences.length;
    });
    await holds(property, 200);
    expect(found).toBeGreaterThan(30);
  });
});
