// Stands in for Code Scanning while workflows run under act. It prints its port, and logs each upload to a file.
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { codeScanning } from '../__tests__/support/code-scanning.js';

const { api, uploads } = codeScanning();
const server = createServer(async (request, response) => {
  const sent = await text(request);
  const path = request.url.replace(/^\/repos\/[^/]+\/[^/]+/, '');
  const answer = api(path, undefined, { method: request.method, body: sent && JSON.parse(sent) }) ?? {
    status: 404,
    body: {},
  };
  const { status, body } = answer.status ? answer : { status: 200, body: answer };
  writeFileSync(
    process.argv[2],
    uploads.map(({ ref, run }) => `${ref} ${run.results.map(({ ruleId }) => ruleId)}\n`).join(''),
  );
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
