// One of our valibot schemas as JSON Schema. What only code can judge, such as a pattern, is left to editionlint.
import { toJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';

/** A schema that holds itself is put among `definitions`. */
export function convert(schema, definitions) {
  /** The same schema, with the Remarks of src/rules/api/option-schemas.ts in terms that the converter knows. */
  function plain(each) {
    const { pipe, form, meaning } = each;
    // The converter stops at a transformation, so the description must come before any.
    const inner = (first) => plain({ ...first, ...(meaning && { meaning }) });
    if (pipe) return v.pipe(inner(pipe[0]), ...pipe.slice(1));
    if (form) return inner(form());
    return meaning ? v.pipe(unremarked(each), v.description(meaning)) : unremarked(each);
  }

  function unremarked(each) {
    const { definition, wrapped, item, value, options, entries } = each;
    if (definition) {
      if (!(definition in definitions)) {
        definitions[definition] = {};
        definitions[definition] = convert(each.getter(), definitions);
      }
      return v.pipe(v.unknown(), v.metadata({ allOf: [reference(definition)] }));
    }
    if (each.type === 'lazy')
      throw new Error('A lazy schema cannot be converted. Use writtenAs or recursive.');
    if (each.type === 'custom') return v.unknown();
    return {
      ...each,
      ...(wrapped && { wrapped: plain(wrapped) }),
      ...(item && { item: plain(item) }),
      ...(value && { value: plain(value) }),
      ...(each.type === 'union' && { options: options.map(plain) }),
      ...(entries && { entries: mapValues(entries, plain) }),
    };
  }

  const converted = toJsonSchema(plain(schema), {
    typeMode: 'input',
    ignoreActions: ['check', 'trim'],
    overrideAction,
    overrideSchema,
  });
  delete converted.$schema;
  return converted;
}

function overrideAction({ valibotAction: { type, requirement }, jsonSchema }) {
  if (type === 'safe_integer') return { ...jsonSchema, type: 'integer' };
  if (type === 'regex' && requirement.ignoreCase) return { ...jsonSchema, pattern: caseless(requirement) };
  if (type !== 'min_length' || !jsonSchema.anyOf) return undefined;
  // A single item stands for a list of one.
  return {
    ...jsonSchema,
    anyOf: jsonSchema.anyOf.map((each) => (each.items ? { ...each, minItems: requirement } : each)),
  };
}

/** Leaves out what says nothing. */
function overrideSchema({ jsonSchema, errors }) {
  if (errors) return undefined;
  const isIdle = ([key, value]) =>
    key === 'propertyNames' ||
    (['default', 'required'].includes(key) && /^(?:\[\]|\{\})$/.test(JSON.stringify(value)));
  return Object.fromEntries(Object.entries(jsonSchema).filter((entry) => !isIdle(entry)));
}

/** JSON Schema has no flags. */
function caseless({ source }) {
  return source.replace(/\\.|\[([a-z]+)\]|[a-z]/g, (piece, letters = piece) =>
    piece.startsWith('\\') ? piece : `[${letters}${letters.toUpperCase()}]`,
  );
}

export const reference = (name) => ({ $ref: `#/definitions/${name}` });

export const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
