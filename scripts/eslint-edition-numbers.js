// The ESLint rule that keeps the numbers of an edition private to its scheme.
// It asks the type checker, since `draft`, `update` and `edition` are also the names of other things.

export const editionNumbers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { getTypeAtLocation } = context.sourceCode.parserServices;
    const check = (owner, key) => {
      if (!/^(?:edition|update|correction|draft)$/.test(key.name)) return;
      const { declarations = [] } = getTypeAtLocation(owner).getNonNullableType().getProperty(key.name) ?? {};
      if (declarations.some(({ parent }) => parent.name?.text === 'Edition')) {
        context.report({ node: key, message: "Ask the document's scheme (src/notation/scheme.ts)." });
      }
    };
    return {
      MemberExpression: ({ object, property }) => check(object, property),
      'ObjectPattern > Property': ({ parent, key }) => check(parent, key),
    };
  },
};
