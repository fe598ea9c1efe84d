/** This matches hidden folders, and folders of third-party, generated or deliberately unusual files. */
const AUXILIARY_FOLDER =
  /(?:^|\/)(?:\.[^/]+|_*(?:vendor(?:s|ed)?|third[-_]?party|node_modules|bower_components|dist|build|_site|generated|(?:test[-_]?)?fixtures?|test[-_]?data|snapshots?|examples?|samples?)_*)\//i;
/** Java's folders spell a package name, such as com/example, so their names do not indicate their purpose. */
const PACKAGE = /(?<=\bsrc\/\w+\/(?:java|kotlin|scala)\/).*/s;
const TESTS = /(?:^|\/)_*(?:tests?|e2e)_*\//i;

/** Tells whether a file, or a folder with a trailing slash, is no evidence of the repository's own conventions. */
export function isAuxiliaryPath(path: string): boolean {
  return AUXILIARY_FOLDER.test(path.replace(PACKAGE, ''));
}

/** Tells whether a path is auxiliary or among the tests, where a sequence or a contract is only test data. */
export function isAuxiliaryOrTestPath(path: string): boolean {
  return isAuxiliaryPath(path) || TESTS.test(path);
}
