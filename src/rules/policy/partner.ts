import { OptionError } from '../api/kind/errors.js';
import { requireFields } from '../api/kind/fields.js';
import { defineKind } from '../api/kind/kind.js';
import { listDeletedLocations, describeWantedPaths } from '../api/kind/missing.js';
import { fillText } from '../api/kind/templates.js';
import { described } from '../api/option-schemas.js';
import { fixSetting, readFixTemplate } from './fixes.js';

export const partner = defineKind({
  id: 'partner',
  summary: 'A file lacks the file that must go with it.',
  description:
    'A form may need its PDF, a migration its way back, a module its test. The rule works out the path of the ' +
    'partner from that of each file, and looks for it.',
  remedy: 'Add the partner.',
  targetType: 'entries',
  options: (builders) => ({
    partner: described(
      'A pattern with fields, such as "{folder}/{stem}.pdf", or several of which one must match.',
      builders.lookup,
    ),
    fix: fixSetting(builders, 'create'),
  }),
  describe: (_, { written, selection }) => ({
    requirements: [`come with ${selection(written.paths('partner'))}`],
  }),
  prepare({ partner: lookup, fix }, targets) {
    if (!targets.paths) throw new OptionError('This rule needs "paths".');
    if (fix.path !== undefined) {
      throw new OptionError('The fix makes the partner, so it takes no "path".', ['fix', 'path']);
    }
    requireFields(lookup.fields, targets, 'partner');
    return {
      async *check(subjects, files) {
        const template = await readFixTemplate(fix.create, files);
        for (const { path } of subjects) {
          const fields = targets.getFields(path);
          const partners = lookup.resolve(fields);
          const { literal } = partners;
          if (partners.find(files, { which: 'both', ignoredToo: true }).some((each) => each.path !== path)) {
            continue;
          }
          const isOwn = partners.test(path) && literal !== undefined;
          yield {
            at: { path },
            message: isOwn
              ? `${path} would be its own partner.`
              : `${path} lacks its partner, ${literal ?? describeWantedPaths(partners)}.`,
            help: isOwn ? 'take it out of the rule with "except"' : `add ${literal ?? 'one'}`,
            related: listDeletedLocations(files, partners.test),
            fields: { partner: literal ?? partners.sources.join(' or ') },
            fix:
              template === undefined || literal === undefined || isOwn
                ? undefined
                : { create: { path: literal, text: fillText(template, fields) } },
          };
        }
      },
    };
  },
});
