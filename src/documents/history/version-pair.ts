import { lazy } from '../../shared/collections.js';
import { cutToChanges } from '../../text/diff/source-excerpts.js';
import { getOwnFormat } from '../../text/formats/lookup.js';
import { compareVersions, type VersionComparison } from '../versions/comparison.js';
import type { ProseResult, Version } from '../versions/version.js';

/** What a text states about itself. */
export type Statements = Pick<ProseResult, 'edition' | 'stated' | 'isWithheld'>;

/** Two versions of a file. Each question is answered from excerpts if those settle it, and otherwise from the whole. */
export interface VersionPair {
  /** Reads what the later version states. `earlier` is what the earlier one does. */
  readStatements(earlier: Statements): Promise<Statements>;
  /** Reads the files that the later version takes in. */
  readParts(): Promise<unknown>;
  /** Compares the two. Unless it `needsVerdict`, the result may be wrong on whether the change is harmless. */
  compare(editionNames: readonly string[], needsVerdict: boolean): Promise<VersionComparison | undefined>;
}

export function pairVersions(before: Version, after: Version): VersionPair {
  const getExcerpts = lazy(() => {
    const [old, current] = [before, after].map((version) =>
      isCuttable(version) ? version.text() : undefined,
    );
    const cut = old === undefined || current === undefined ? undefined : cutToChanges(old, current);
    return cut && { ...cut, before: before.withText(cut.texts[0]), after: after.withText(cut.texts[1]) };
  });
  return {
    async readStatements(earlier) {
      const excerpts = getExcerpts();
      if (!excerpts) return readStatements(after);
      const [old, current] = [await readStatements(excerpts.before), await readStatements(excerpts.after)];
      if (toKey(old) === toKey(current)) return earlier;
      // An excerpt that agreed with the whole text holds the statements that decide, unless those now disagree.
      const isRedated = current.stated?.date?.text !== old.stated?.date?.text || !old.stated?.date;
      const isTelling = toKey(old) === toKey(earlier) && current.edition !== undefined && isRedated;
      return isTelling ? current : readStatements(after);
    },
    readParts: () => (getExcerpts()?.after ?? after).readShown(),
    async compare(editionNames, needsVerdict) {
      const excerpts = getExcerpts();
      const compared =
        excerpts && (await compareVersions(excerpts.before, excerpts.after, editionNames, excerpts.omitted));
      const { shifts = [] } = compared?.assessment ?? {};
      const isSettled =
        !needsVerdict ||
        shifts.some(({ unsure }) => !unsure) ||
        (excerpts?.isWordingOnly === true && shifts.every(({ kind }) => kind !== 'reference'));
      // What has moved past what depends on the text between, and only that text may show a word to be a secret.
      const isQuoted = shifts.length > 0 || !needsVerdict;
      return compared &&
        isSettled &&
        !compared.hasMoves &&
        !(isQuoted && (before.hasSecrets() || after.hasSecrets()))
        ? compared
        : compareVersions(before, after, editionNames);
    },
  };
}

/** Reads what a version states, and keeps no hold on its words. */
export async function readStatements(version: Version): Promise<Statements> {
  const { edition, stated, isWithheld } = await version.readProse();
  return { edition, stated, isWithheld };
}

function isCuttable({ file }: Version): boolean {
  const { syntaxFamily } = getOwnFormat(file.path);
  return syntaxFamily === 'markdown' || syntaxFamily === 'plain';
}

function toKey({ edition, stated, isWithheld }: Statements): string {
  const { date, dates = [], draftMark, placeholder } = stated ?? {};
  const moving = dates.filter(({ kind }) => kind !== 'logged').map(({ text }) => text);
  return JSON.stringify([edition, date?.text, moving, draftMark?.text, placeholder, isWithheld]);
}
