import type { Discovery } from '../../../documents/discovery.js';
import type { Scan } from '../../../documents/scan.js';
import type { Change } from '../../../repository/repository.js';
import { subtractItems } from '../../../shared/collections.js';
import { joinList } from '../../../shared/strings/phrases.js';
import type { Weakening } from '../../api/meta-rule.js';
import type { IsGuessedComment } from '../guessed-comments.js';

export function findNewDisableComments(
  { files }: Change,
  { scans, earlierScans }: Discovery,
  isGuessed: IsGuessedComment,
): Weakening[] {
  const describeDirective = ({ rules, line }: Scan['directives'][number]): string[] =>
    (rules.length > 0 ? rules : ['every rule']).map(
      (rule) => `${rule} ${line === undefined ? 'in' : 'for a line of'}`,
    );
  const listDisabled = (scan: Scan | undefined): string[] =>
    scan?.directives.flatMap(describeDirective) ?? [];
  // A file that was only renamed brings its comments along.
  const moved = [...earlierScans].flatMap(([path, scan]) =>
    files.get(path) === 'deleted' ? listDisabled(scan) : [],
  );
  return [...scans].flatMap(([path, scan]) => {
    if (!files.has(path)) return [];
    const earlier = earlierScans.get(path);
    const added = subtractItems(
      listDisabled(scan),
      files.get(path) === 'added' ? moved : listDisabled(earlier),
    );
    const oldLines = new Set(earlier?.directives.map(({ at }) => at.region?.line));
    return [...new Set(added)].map((description) => {
      const matching = scan.directives.filter((directive) =>
        describeDirective(directive).includes(description),
      );
      const { at = { path }, rules = [] } =
        matching.find((each) => !oldLines.has(each.at.region?.line)) ?? matching[0] ?? {};
      return {
        at,
        message: `A new comment switches off ${description} ${path}.`,
        guessed: isGuessed(path, rules),
      };
    });
  });
}

export function findLostDeclarations({ catalog }: Discovery): Weakening[] {
  return catalog.documents.flatMap(({ scheme, evidence, copies, former }) =>
    former.flatMap(({ path, declarations, working, isTranslation }) => {
      const now = copies.find((copy) => copy.path === path);
      // A working file uses "Development Draft" to show that it is between releases.
      if (!now?.read || now.draftMark?.placeholder || now.declarations.length >= declarations.length) {
        return [];
      }
      // A plain version or date may be stated anywhere, so only the loss of the last statement counts.
      const isStillHeld =
        evidence === 'guess' ||
        isTranslation === true ||
        now.draftMark !== undefined ||
        now.declarations.length + Number(scheme.name === 'dated' && now.date !== undefined) > 0;
      if (!scheme.promisesReview && isStillHeld) return [];
      const getPlace = ({ place }: { place: string }): string => place;
      const lost = new Set(subtractItems(declarations.map(getPlace), now.declarations.map(getPlace)));
      const message =
        working && now.declarations.length === 0
          ? `${path} no longer declares ${scheme.promisesReview ? 'an edition' : `a ${scheme.noun}`}, so its words can change unnoticed.`
          : `${path} no longer declares its edition in its ${joinList([...lost])}.`;
      // The finding points at the line that held the declaration, since its replacement is there now.
      const line = declarations.find(({ place }) => lost.has(place))?.at.region?.line;
      return [
        {
          at: { path, region: line ? { line, column: 1, endLine: line, endColumn: 1 } : undefined },
          message,
        },
      ];
    }),
  );
}
