const NAMES = [
  ...['readme', 'licen[cs]e', 'copying', 'notice', 'authors', 'maintainers', 'contributors', 'thanks'],
  ...['changelog', 'changes', 'history', 'news', 'release[-_]?notes', 'todo', 'checklist'],
  ...['contributing', 'code[-_]of[-_]conduct', 'security', 'support', '(?:issue|pull_request)_template'],
  ...['robots', 'requirements', 'cmakelists'],
];
const HOUSEKEEPING = new RegExp(`(?:^|/)(?:\\.[^/]+/|(?:${NAMES.join('|')})(?:\\.[^/]*)?$)`, 'i');

/** Tells whether a file serves the upkeep of a repository, as a README does, and is not a text that it publishes. */
export function isHousekeeping(path: string): boolean {
  return HOUSEKEEPING.test(path);
}
