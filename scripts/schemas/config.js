// The JSON Schema of the config. It sees one file, and a rule may get its kind or any setting from another.
// So no setting of a rule is required, and each may be empty, which takes it back.
import * as v from 'valibot';
import { getRuleDocsUrl } from '../../src/shared/package-info.js';
import { PRESET_NAMES } from '../../src/config/presets/index.js';
import { createSettingsSchema } from '../../src/config/schema.js';
import { RULES } from '../../src/rules/index.js';
import { buildCommonSettings } from '../../src/rules/api/kind/entry.js';
import { createOptionBuilders } from '../../src/rules/api/kind/option-builders.js';
import { RULE_KINDS } from '../../src/rules/kinds.js';
import { convert, mapValues, reference } from './convert.js';

const EMPTY = { type: 'null' };
/** Editors show `errorMessage` in the place of 'Expected "null"'. It is no part of the standard. */
const FOREIGN = { ...EMPTY, errorMessage: 'This setting belongs to another kind of rule.' };
const ANY_KIND = { type: 'object', properties: { kind: { type: 'string' } }, required: ['kind'] };

const PRESET = {
  anyOf: [
    { type: 'string', enum: ['recommended', ...PRESET_NAMES] },
    // The other ways to write them pass, but are not offered.
    {
      type: 'string',
      pattern: anyOfNames(PRESET_NAMES.map((name) => name.replace('@', '@v?').replace(/@v\?1$/, '(?:$&)?'))),
    },
  ],
};
const PATH_OR_ADDRESS = { type: 'string', pattern: '^\\.|\\.(?:ya?ml|json)(?:#|$)|://' };

export function configSchema() {
  const definitions = {};
  const file = convert(createSettingsSchema(['']), definitions);
  const { rules, extends: bases } = file.properties;
  const [level, builtIn] = rules.anyOf[0].additionalProperties.anyOf;
  const [, pinned] = bases.anyOf[0].anyOf;
  const kinds = byId(RULE_KINDS, (kind) => settingsOf(kind, definitions));
  Object.assign(definitions, {
    preset: PRESET,
    base: { anyOf: [reference('preset'), PATH_OR_ADDRESS, pinned] },
    'built-in-rule': { anyOf: [level, builtIn] },
    rule: { anyOf: [level, EMPTY, reference('settings')] },
    ...kindDefinitions(kinds),
  });

  // Where the id is that of a kind, its settings are offered, and are held to it unless another file may name another.
  const unlessKind = (schema) => ({ if: { anyOf: [ANY_KIND, { not: { type: 'object' } }] }, else: schema });
  const withRules = (properties) => ({ type: ['object', 'null'], properties });
  const named = {
    ...byId(RULES, (rule) => ({
      description: about(rule, `Level: ${rule.level}.`),
      allOf: [reference('built-in-rule')],
    })),
    ...byId(RULE_KINDS, (kind) => ({
      description: about(kind, 'A kind of rule.'),
      allOf: [reference('rule'), unlessKind({ anyOf: [reference(kind.id), {}] })],
    })),
  };
  return {
    title: 'The config of editionlint',
    ...file,
    type: ['object', 'null'],
    properties: {
      ...file.properties,
      extends: { ...bases, ...listOf(reference('base')) },
      rules: { description: rules.description, ...withRules(named), additionalProperties: reference('rule') },
    },
    if: { properties: { extends: listOf(reference('preset')) } },
    then: { properties: { rules: withRules(byId(RULE_KINDS, ({ id }) => unlessKind(reference(id)))) } },
    definitions,
  };
}

function settingsOf({ targetType, options }, definitions) {
  const tools = createOptionBuilders({ types: {}, scripts: new Map(), timer: {} }, '', {});
  const entries = { ...buildCommonSettings(targetType, tools, {}), ...options(tools) };
  const { properties } = convert(v.object(entries), definitions);
  if (properties.rules) {
    properties.rules = { ...properties.rules, ...listOf({ allOf: [ANY_KIND, reference('settings')] }) };
  }
  properties.kind = { ...properties.kind, enum: RULE_KINDS.map(({ id }) => id) };
  return properties;
}

/** `settings` is for a rule of any kind, and each kind has a definition under its own name. */
function kindDefinitions(kinds) {
  const all = Object.values(kinds);
  const keys = [...new Set(all.flatMap(Object.keys))];
  const formsOf = (key) => distinct(all.flatMap((each) => each[key] ?? []));
  // What several kinds have alike stands once.
  const shared = keys.filter(
    (key) => formsOf(key).length === 1 && all.filter((each) => each[key]).length > 1,
  );
  const common = shared.filter((key) => key === 'paths' || all.every((each) => each[key]));
  const settingOf = (schema, key) =>
    shared.includes(key) ? reference(`setting.${key}`) : emptiable(schema, key);
  const placesOf = (key) =>
    shared.includes(key)
      ? [reference(`setting.${key}`)]
      : Object.keys(kinds).flatMap((id) => (kinds[id][key] ? reference(`${id}/properties/${key}`) : []));
  return {
    settings: {
      type: 'object',
      // Keys under "patternProperties" are judged, but are not offered.
      properties: Object.fromEntries(common.map((key) => [key, reference(`setting.${key}`)])),
      patternProperties: Object.fromEntries(
        keys
          .filter((key) => !common.includes(key))
          .map((key) => [anyOfNames([key]), { anyOf: placesOf(key) }]),
      ),
      additionalProperties: false,
      allOf: Object.keys(kinds).map((id) => ({
        if: { properties: { kind: { const: id } }, required: ['kind'] },
        then: reference(id),
      })),
    },
    ...Object.fromEntries(shared.map((key) => [`setting.${key}`, emptiable(formsOf(key)[0], key)])),
    ...mapValues(kinds, (properties) => ({
      type: 'object',
      properties: mapValues(properties, settingOf),
      // A rule that is given another kind must take the settings of the old one back.
      patternProperties: { [anyOfNames(keys.filter((key) => !properties[key]))]: FOREIGN },
    })),
  };
}

function emptiable(schema, key) {
  const { description, default: usual, ...form } = schema;
  return key === 'level'
    ? schema
    : { description, default: usual, anyOf: [...(form.anyOf ?? [form]), EMPTY] };
}

function about(rule, remark) {
  return `${rule.summary} ${remark}\n\n${rule.description}\n\n${getRuleDocsUrl(rule)}`;
}

function listOf(item) {
  return { anyOf: [item, { type: 'array', items: item }] };
}

function anyOfNames(names) {
  return `^(?:${names.join('|')})$`;
}

function byId(items, map) {
  return Object.fromEntries(items.map((item) => [item.id, map(item)]));
}

function distinct(schemas) {
  return [...new Map(schemas.map((each) => [JSON.stringify(each), each])).values()];
}
