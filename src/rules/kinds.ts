import type { Kind } from './api/kind/kind.js';
import { nameCase } from './name/name-case.js';
import { nameForbidden } from './name/name-forbidden.js';
import { namePattern } from './name/name-pattern.js';
import { namePortable } from './name/name-portable.js';
import { nameUnique } from './name/name-unique.js';
import { changedTogether } from './policy/changed-together.js';
import { command } from './policy/command.js';
import { commentedCode } from './policy/commented-code.js';
import { commitMessage } from './policy/commit-message.js';
import { content } from './policy/content/index.js';
import { data } from './policy/data/index.js';
import { forEach } from './policy/for-each.js';
import { hygiene } from './policy/hygiene/index.js';
import { markdownPaths } from './policy/markdown-paths.js';
import { partner } from './policy/partner.js';
import { presence } from './policy/presence.js';
import { properties } from './policy/properties.js';
import { script } from './policy/script.js';
import { syntax } from './policy/syntax/index.js';
import { sequence } from './sequence/index.js';

export const RULE_KINDS: readonly Kind[] = [
  nameCase,
  namePattern,
  nameForbidden,
  nameUnique,
  namePortable,
  sequence,
  presence,
  properties,
  content,
  hygiene,
  commentedCode,
  markdownPaths,
  data,
  syntax,
  forEach,
  partner,
  changedTogether,
  commitMessage,
  command,
  script,
];
