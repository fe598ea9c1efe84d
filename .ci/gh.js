// Stands in for "gh release". It makes the requests that gh makes, in the same order, of the loopback server.
import { readFileSync } from 'node:fs';

const [, , , command, tag, ...rest] = process.argv;
const files = rest.filter(
  (word, at) => !word.startsWith('-') && !/^--(?:notes-file|json|jq)$/.test(rest[at - 1]),
);
const flag = (name) => rest.includes(`--${name}`) || rest.includes(`--${name}=true`);

async function ask(method, path, body) {
  const { GITHUB_API_URL, GH_REPO } = process.env;
  const response = await fetch(`${GITHUB_API_URL}/repos/${GH_REPO}/releases${path}`, {
    method,
    body: body && JSON.stringify(body),
  });
  if (response.ok) return response.json();
  console.error(`HTTP ${response.status}: ${(await response.json()).message}`);
  process.exit(1);
}
const find = () => ask('GET', `/tags/${encodeURIComponent(tag)}`);
async function upload({ id }) {
  for (const name of files) await ask('POST', `/${id}/assets`, { name, size: readFileSync(name).length });
}

const COMMANDS = {
  view: async () => console.log((await find()).draft),
  upload: async () => upload(await find()),
  edit: async () =>
    ask('PATCH', `/${(await find()).id}`, { draft: flag('draft'), prerelease: flag('prerelease') }),
  async create() {
    if (!flag('verify-tag')) throw new Error('Without --verify-tag, gh would make a tag that is missing.');
    const draft = flag('draft');
    const release = await ask('POST', '', {
      tag_name: tag,
      draft: draft || files.length > 0,
      prerelease: flag('prerelease'),
    });
    await upload(release);
    await ask('PATCH', `/${release.id}`, { draft });
  },
};
await COMMANDS[command]();
