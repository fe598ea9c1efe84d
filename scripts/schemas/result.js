// The JSON Schema of "--format json", from the type Result and its comments. Every object may have further keys.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ENTRY = fileURLToPath(new URL('../../src/linter/result.ts', import.meta.url));
const { TypeFlags } = ts;

export function resultSchema() {
  const program = ts.createProgram([ENTRY], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es5.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const definitions = {};

  const commentOf = (symbol) => {
    const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    return comment ? { description: comment.replace(/\s+/g, ' ') } : {};
  };
  const isOptional = ({ flags }) => (flags & ts.SymbolFlags.Optional) !== 0;

  function objectOf(type) {
    const members = type.getProperties();
    const required = members.filter((member) => !isOptional(member)).map(({ name }) => name);
    const properties = members.map((member) => {
      const [comment, schema] = [commentOf(member), schemaOf(checker.getTypeOfSymbol(member))];
      // Draft 7 passes over whatever stands beside a reference.
      return [
        member.name,
        { ...comment, ...(schema.$ref && comment.description ? { allOf: [schema] } : schema) },
      ];
    });
    return {
      type: 'object',
      properties: Object.fromEntries(properties),
      ...(required.length > 0 && { required }),
    };
  }

  function schemaOf(type) {
    if (type.isUnion()) return unionOf(type.types.filter(({ flags }) => !(flags & TypeFlags.Undefined)));
    if (type.flags & TypeFlags.String) return { type: 'string' };
    // All that a result has are counts and positions.
    if (type.flags & TypeFlags.Number) return { type: 'integer' };
    if (type.flags & TypeFlags.Null) return { type: 'null' };
    if (type.isStringLiteral()) return { const: type.value };
    if (type.flags & TypeFlags.BooleanLiteral) return { const: type === checker.getTrueType() };
    if (checker.isArrayType(type))
      return { type: 'array', items: schemaOf(checker.getTypeArguments(type)[0]) };
    if (!(type.flags & TypeFlags.Object) || type.getProperties().length === 0) {
      throw new Error(`There is no schema for the type ${checker.typeToString(type)}.`);
    }
    if (!type.isClassOrInterface()) return objectOf(type);
    const { name } = type.symbol;
    definitions[name] ??= { ...commentOf(type.symbol), ...objectOf(type) };
    return { $ref: `#/definitions/${name}` };
  }

  function unionOf(types) {
    const schemas = types.map(schemaOf);
    if (schemas.length === 1) return schemas[0];
    if (schemas.every((each) => typeof each.const === 'boolean')) return { type: 'boolean' };
    if (schemas.every((each) => 'const' in each)) return { enum: schemas.map((each) => each.const).sort() };
    return { anyOf: schemas };
  }

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)));
  const result = exported.find(({ name }) => name === 'Result');
  return {
    title: 'The result of editionlint',
    ...commentOf(result),
    ...objectOf(checker.getDeclaredTypeOfSymbol(result)),
    definitions,
  };
}
