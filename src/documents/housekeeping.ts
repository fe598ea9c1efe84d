const NAMES = [
  ...['readme', 'licen[cs]e', 'copying', 'notice', 'authors', 'maintainers', 'contributors', 'thanks'],
  ...['changelog', 'changes', 'history', 'news', 'release[-_]?notes', 'todo', 'checklist'],
  ...['contributing', 'code[-_]of[-_]conduct', 'security', 'support', '(?:issue|pull_request)_template'],
  ...['robots', 'requirements', 'cmakelists'],
];
const HOUSEKEEPING = new RegExp(`(?:^|/)(?:\\.[^/]+/|(?:${NAMES.join('|')})(?:\\.[^/]*)?$)`, 'i');

/** Whether a file belongs to the running of a repository rather than to what it publishes. */
export function isHousekeeping(path: string): boolean {
  return HOUSEKEEPING.test(path);
}
