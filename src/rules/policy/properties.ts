import { createHash } from 'node:crypto';
import * as v from 'valibot';
import type { FileAttributes } from '../../repository/repository.js';
import { formatByteSize, formatCount, formatInteger, joinList } from '../../shared/strings/phrases.js';
import type { OpenFile } from '../api/files.js';
import { describeRange } from '../api/kind/description.js';
import { OptionError } from '../api/kind/errors.js';
import { defineKind, type KindProblem } from '../api/kind/kind.js';
import {
  byteSize,
  choice,
  describeConfigValue,
  flag,
  optional,
  someOf,
  text,
  wholeNumber,
} from '../api/option-schemas.js';
import { fixSetting } from './fixes.js';

type PropertyViolation = [message: string, help: string];

/** The length of a digest in hex identifies its algorithm. */
const ALGORITHMS: Partial<Record<number, string>> = {
  32: 'md5',
  40: 'sha1',
  56: 'sha224',
  64: 'sha256',
  96: 'sha384',
  128: 'sha512',
};
const MAKE_EXECUTABLE = 'run "chmod +x" on it, or "git update-index --chmod=+x" on Windows';
const MAKE_PLAIN = 'run "chmod -x" on it, or "git update-index --chmod=-x" on Windows';

const TYPE_LABELS = { empty: 'empty', symlink: 'a symbolic link', submodule: 'a submodule' };

const hashes = someOf(
  v.pipe(
    text(),
    v.transform((written) => written.replace(/^\w+[:-]/, '').toLowerCase()),
    v.check(
      (hex) => /^[\da-f]+$/.test(hex) && hex.length in ALGORITHMS,
      ({ input }) => `Expected a hash here as "sha256sum" prints it, not ${describeConfigValue(input)}.`,
    ),
  ),
);

const SETTINGS = {
  forbid: optional(
    'Sorts of file that are not allowed.',
    someOf(choice('sort of file that can be forbidden', ['empty', 'symlink', 'submodule'])),
  ),
  minSize: optional('The least size: in bytes, or as "500 KB".', byteSize()),
  maxSize: optional('The greatest size: in bytes, or as "500 KB".', byteSize()),
  minLines: optional('The fewest lines in a text file.', wholeNumber(1)),
  maxLines: optional('The most lines in a text file.', wholeNumber(0)),
  maxDepth: optional('How many names a path may have: 1 for a file in the root.', wholeNumber(1)),
  executable: optional('Whether a file must have the executable bit, or must not.', flag()),
  shebang: optional(
    'Whether "#!" needs the executable bit, the bit needs "#!", or both.',
    someOf(choice('value of "shebang"', ['needs-executable', 'needed-by-executable'])),
  ),
  hash: optional('The file must have one of these hashes, as "sha256sum" prints them.', hashes),
  forbidHash: optional('The file must have none of these hashes.', hashes),
};

type PropertyOptions = v.InferOutput<v.ObjectSchema<typeof SETTINGS, undefined>>;

export const properties = defineKind({
  id: 'properties',
  summary: 'A file is too large, too small, too deep, or of a sort that is not allowed.',
  description:
    'A huge file burdens every clone, an empty one stands for work that was never done, and a link or a lost ' +
    'executable bit works on one computer and not on the next. A hash pins a file to its very bytes.',
  remedy: 'Do what the finding says, or take the file out of the rule with "except".',
  targetType: 'files',
  options: (builders) => ({ ...SETTINGS, fix: fixSetting(builders, 'remove') }),
  describe(
    { forbid, minLines, maxLines, maxDepth, executable, shebang, hash, forbidHash },
    { written, code },
  ) {
    const describeSize = (key: 'minSize' | 'maxSize'): string | undefined =>
      written.texts(key).map((each) => (/^\d+$/.test(each) ? formatByteSize(Number(each)) : each))[0];
    const sizes = describeRange(describeSize('minSize'), describeSize('maxSize'));
    const lines = describeRange(minLines, maxLines);
    return {
      requirements: [
        forbid &&
          `not be ${joinList(
            forbid.map((sort) => TYPE_LABELS[sort]),
            'or',
          )}`,
        sizes && `be ${sizes} in size`,
        lines && `have ${lines} lines`,
        maxDepth !== undefined && `lie at most ${formatCount(maxDepth, 'level')} deep`,
        executable !== undefined && `${executable ? '' : 'not '}be marked as executable`,
        shebang?.includes('needs-executable') && `be marked as executable if it begins with ${code('#!')}`,
        shebang?.includes('needed-by-executable') && `begin with ${code('#!')} if it is marked as executable`,
        hash && 'stay exactly as the rule pins it by its hash',
        forbidHash && 'not be one of the files that the rule forbids by their hash',
      ],
    };
  },
  prepare(limits, targets) {
    const { minLines, maxLines, shebang, hash, forbidHash, fix } = limits;
    if (!Object.keys(SETTINGS).some((key) => key in limits)) {
      throw new OptionError(
        'This rule asks for nothing. Give it a setting such as "maxSize: 1 MB" or "forbid: empty".',
      );
    }
    const needsContent = [minLines, maxLines, shebang, hash, forbidHash].some((each) => each !== undefined);
    return {
      async check(subjects, files) {
        const problems: KindProblem[] = [];
        const report = (path: string, violations: (PropertyViolation | false)[]): void => {
          for (const [message, help] of violations.filter((each) => each !== false)) {
            problems.push({
              at: { path },
              message: `${path} ${message}.`,
              help,
              fix: fix.remove && { remove: [path] },
            });
          }
        };
        const due = targets.listPathsToCheck(subjects, files);
        for (const path of due) report(path, checkAttributes(path, files.attributes(path), limits));
        await files.inspect(
          needsContent ? due : [],
          (batch) => {
            for (const file of batch) {
              if (file.cut && (hash ?? forbidHash)) files.skip({ at: { path: file.path }, ...file.cut });
              else {
                report(file.path, [
                  ...checkContent(file, limits),
                  checkShebang(file, files.attributes(file.path), limits),
                ]);
              }
            }
          },
          hash === undefined,
        );
        return problems;
      },
    };
  },
});

function checkAttributes(
  path: string,
  { type, size: bytes, executable }: FileAttributes,
  limits: PropertyOptions,
): (PropertyViolation | false)[] {
  const { forbid = [], minSize = 0, maxSize = Infinity, maxDepth = Infinity } = limits;
  const depth = path.split('/').length;
  const sizePhrase = `is ${formatByteSize(bytes ?? 0)}`;
  return [
    forbid.includes('symlink') && type === 'link' && ['is a symbolic link', 'put a real file in its place'],
    forbid.includes('submodule') &&
      type === 'submodule' && ['is a submodule', 'copy its files in, or depend on a released package'],
    forbid.includes('empty') && bytes === 0 && ['is empty', 'fill it, or delete it'],
    limits.executable === false && executable && ['is marked as executable', MAKE_PLAIN],
    limits.executable === true &&
      type === 'file' &&
      !executable && ['is not marked as executable', MAKE_EXECUTABLE],
    bytes !== undefined &&
      bytes < minSize && [`${sizePhrase}, and must be at least ${formatByteSize(minSize)}`, 'fill it in'],
    bytes !== undefined &&
      bytes > maxSize && [
        `${sizePhrase}, and may be at most ${formatByteSize(maxSize)}`,
        'make it smaller, or keep it elsewhere',
      ],
    depth > maxDepth && [
      `lies ${formatInteger(depth)} levels deep, and may lie at most ${formatInteger(maxDepth)}`,
      'move it up',
    ],
  ];
}

function checkContent(
  file: OpenFile,
  { minLines, maxLines, hash, forbidHash }: PropertyOptions,
): (PropertyViolation | false)[] {
  const content = (minLines ?? maxLines) === undefined ? undefined : file.text();
  const lines =
    content === undefined
      ? undefined
      : content.split('\n').length - Number(/(?:^|\n)$/.test(content.slice(-1)));
  const length = `has ${formatCount(lines ?? 0, 'line')}`;
  const digest = (like: string): string =>
    createHash(ALGORITHMS[like.length] ?? '')
      .update(file.bytes)
      .digest('hex');
  const hasOne = (some: readonly string[]): boolean => some.some((each) => digest(each) === each);
  return [
    lines !== undefined &&
      lines < (minLines ?? 0) && [
        `${length}, and must have at least ${formatInteger(minLines ?? 0)}`,
        'fill it in',
      ],
    lines !== undefined &&
      lines > (maxLines ?? lines) && [
        `${length}, and may have at most ${formatInteger(maxLines ?? 0)}`,
        'split it, or shorten it',
      ],
    hash !== undefined &&
      !hasOne(hash) && [
        'is not the file that the rule pins',
        `restore it or, if the change is meant, put ${digest(hash[0] ?? '')} in the rule`,
      ],
    forbidHash !== undefined &&
      hasOne(forbidHash) && [
        'is a file that the rule forbids by its hash',
        'delete it, or put another version in its place',
      ],
  ];
}

function checkShebang(
  { bytes }: OpenFile,
  { type, executable }: FileAttributes,
  { shebang = [] }: PropertyOptions,
): PropertyViolation | false {
  // In Rust, "#![" begins an attribute.
  const isScript = /^#!(?!\[)/.test(Buffer.from(bytes.subarray(0, 3)).toString());
  if (type !== 'file' || isScript === executable) return false;
  return isScript
    ? shebang.includes('needs-executable') && [
        'begins with "#!", but is not marked as executable',
        MAKE_EXECUTABLE,
      ]
    : shebang.includes('needed-by-executable') && [
        'is marked as executable, but does not begin with "#!"',
        `add such a line, or ${MAKE_PLAIN}`,
      ];
}
