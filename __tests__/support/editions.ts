import fc from 'fast-check';

export const editionsUpTo = (max: number) => {
  const number = fc.integer({ min: 1, max });
  return fc.record(
    { edition: number, update: number, correction: number, draft: number },
    { requiredKeys: ['edition'], noNullPrototype: true },
  );
};

/** Small numbers, so that pairs often share some. */
export const closeEditions = editionsUpTo(3);
export const anyEditions = fc.oneof(closeEditions, editionsUpTo(2000), editionsUpTo(Number.MAX_SAFE_INTEGER));
