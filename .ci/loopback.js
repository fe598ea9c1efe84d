// Stands in for Code Scanning and for immutable releases while workflows run under act. It prints its port, and keeps
// the uploads and the releases in two files.
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { codeScanning } from '../__tests__/support/code-scanning.js';

const [, , uploadsFile, releasesFile] = process.argv;
const { api, uploads } = codeScanning();
const releases = [];
const refusal = (message) => ({ status: 422, body: { message } });

function releasesApi(path, { method, body }) {
  const [, id, rest] = /^\/releases(?:\/([^/]+))?(?:\/(.+))?$/.exec(path) ?? [];
  const tagged = (tag) => releases.find(({ tag_name }) => tag_name === tag);
  if (id === 'tags') return tagged(decodeURIComponent(rest));
  if (path === '/releases') {
    if (tagged(body.tag_name)) return refusal('The tag has a release already.');
    return releases[releases.push({ ...body, id: releases.length, assets: [] }) - 1];
  }
  const release = releases[id];
  if (!release || method === 'PATCH') return release && Object.assign(release, body);
  if (!release.draft) return refusal('Cannot upload assets to an immutable release.');
  release.assets.push(body.name);
  return body;
}

const server = createServer(async (request, response) => {
  const sent = await text(request);
  const path = request.url.replace(/^\/repos\/[^/]+\/[^/]+/, '');
  const asked = { method: request.method, body: sent && JSON.parse(sent) };
  const answer = releasesApi(path, asked) ??
    api(path, undefined, asked) ?? { status: 404, body: { message: 'Not Found' } };
  const { status, body } = answer.status ? answer : { status: 200, body: answer };
  writeFileSync(
    uploadsFile,
    uploads.map(({ ref, run }) => `${ref} ${run.results.map(({ ruleId }) => ruleId)}\n`).join(''),
  );
  writeFileSync(
    releasesFile,
    releases
      .map(
        ({ tag_name, draft, prerelease, assets }) =>
          `${tag_name} ${draft ? 'draft' : prerelease ? 'prerelease' : 'published'} ${assets}\n`,
      )
      .join(''),
  );
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
