import { secretsOfMatch } from '../../src/secrets/caught.js';
import { maskedFile } from '../../src/secrets/mask.js';

/** In a sample, each secret stands «so». */
const plain = (sample: string) => sample.replace(/[«»]/g, '');
const starred = (sample: string) => sample.replace(/«([^»]*)»/g, (_, secret) => '*'.repeat(secret.length));

const DASHES = '-----';

test.each([
  ['.env', '# For tests\nexport DB_LOGIN=«swordfish»\n# OLD=«marlin»\n'],
  ['.env.local', 'NAME=«"open sesame"»\r\nOTHER=«x»\r\n'],
  ['.npmrc', '«//registry.example.com/:_authToken=swordfish»'],
  ['.netrc', '«machine example.com login me password swordfish»'],
  ['.pgpass', '«localhost:5432:db:me:swordfish»'],
  ['a.yml', 'db:\n  user: me\n  password: «open sesame # for now»\n  port: 5432\n'],
  ['a.yml', 'password: |\n  «open»\n  «sesame»\nuser: me\n'],
  ['a.yml', 'secrets:\n  db: «swordfish»\n  «- marlin»\nuser: me\n'],
  ['a.yml', '- name: DB_PASSWORD\n  value: «swordfish»\n'],
  ['a.yml', 'token: ${{ secrets.TOKEN }}\nid-token: write\nauthor: Ann\nkeywords: [a]\npassport: yes\n'],
  ['a.json', '{"user":"me","apiKey":"«sword\\"fish»","port":1}'],
  ['a.toml', 'secret = """\n«open sesame»\n"""\nuser = "me"\n'],
  ['a.md', 'Use ghs_«1_notakeynotakeynotakey.second-part.third». So.'],
  ['a.ini', 'dbpass=«swordfish»\nPGPASSWORD = «marlin»\n'],
  ['a.xml', '<password>«swordfish</password>»\n<add key="«Password»" value="«marlin»"/>'],
  ['a.ts', "const password: «string = 'swordfish';»\nconst key = keyOf(entry);\nsetPassword('«marlin»');"],
  ['a.py', 'config["token"] = "«swordfish»"\npwd = «os.getenv("PWD", "marlin")»'],
  ['a.php', "define('DB_PASSWORD', '«swordfish»');\n$a = ['pass' => '«marlin»'];"],
  ['a.sql', "CREATE USER me IDENTIFIED BY «'swordfish'»;\nALTER ROLE me PASSWORD '«marlin»';"],
  ['a.sh', 'curl -u me:«swordfish» x\nmysql -u me -p«marlin» db\nlogin --password «haddock» --user me'],
  ['Dockerfile', 'ENV DB_PASSWORD «swordfish»\n'],
  ['redis.conf', 'requirepass «swordfish»\n'],
  ['a.md', 'Go to https://me:«swordfish»@example.com/a or to https://example.com:8080/@me.'],
  [
    'a.md',
    `${DASHES}BEGIN RSA PRIVATE KEY${DASHES}\n«notakey»\n«atall»\n${DASHES}END RSA PRIVATE KEY${DASHES}\nSo.`,
  ],
  [
    'a.md',
    'Use «AKIAIOSFODNN7EXAMPLE» with «wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY», or Bearer «abc123» too.',
  ],
  ['a.md', '**Password:** «swordfish»\n\npassword: «open sesame»\n\nThe password is «hunter2» today.'],
  ['a.md', 'Your password is personal. Trade Secret: information that is not known. Token: 100 units.'],
  [
    'a.md',
    'Pay $1,000,000 by 2024-03-01 under Section 12.3(a) of 10e12u3c, the key "Terms". Password: [INSERT]',
  ],
  ['a.md', 'See https://example.com/legal/terms-and-conditions/2e1u and db/20240101120000_add_users.rb.'],
  ['a.js', 'const internationalisation = parseUtf8StringFromBuffer(MAX_NUMBER_OF_RETRIES);'],
])('in %s: %j', (path, sample) => {
  expect(maskedFile(path, plain(sample), new Map()).text()).toBe(starred(sample));
});

test.each([
  ['Acme (Ltd|Inc)', 'a.js', 'name = "Acme Ltd";'],
  ['colou?r', 'a.css', 'a { colour }'],
  ['within \\d+ \\w+', 'a.md', 'Pay within 365 days.'],
  ['\\[.*\\]', 'a.md', 'On [2024-03-01, as in 2e1u3c] pay [$1,000,000].'],
  ['TODO.*', 'a.js', '// TODO: make this faster'],
  ['TODO', 'a.js', '// TODO: faster'],
  ['http', 'a.js', 'http://example.com'],
  ['\\d{3}-\\d{2}-\\d{4}', 'a.md', 'Her number is «000-12-3456».'],
  ['acme_\\w+', 'a.md', 'Log in with acme_«swordfish».'],
  ['code \\w+', 'a.md', 'Use the code «notAKeyAtAll».'],
  ['code \\w+', 'a.md', 'Use the code «4testing».'],
  ['\\w+ Ltd', 'a.md', 'This binds McDonald Ltd.'],
  ['acme\\w+', 'a.md', 'Log in with «acme4test».'],
  ['acme_\\w{4}', 'a.js', 'connect(acme_«swordfish»);'],
  ['login=.*', 'a.txt', 'login=«swordfish»'],
  ['login = .*', 'a.ini', 'login = «open» «sesame» «now»'],
  ['login=', 'a.ini', 'login=«swordfish»'],
  ['login', 'a.yml', 'login: "«swordfish»"'],
  ['password is \\w+', 'a.md', 'The password is «swordfish».'],
  ['connect\\(.*\\)', 'a.js', 'connect("«sword(fi)sh»");'],
])('a rule that forbids %s in %s: %j', (pattern, path, sample) => {
  const secrets = secretsOfMatch(new RegExp(pattern).exec(plain(sample)), pattern, path);
  expect(maskedFile(path, plain(sample), new Map([[path, new Set(secrets)]])).text()).toBe(starred(sample));
});

test('a message may cut a secret short, or wrap it anew', () => {
  const text = 'user: me\npassword: open   sesame and more\npin: 1234\n';
  const at = (line: number) =>
    maskedFile('a.yml', text, new Map()).about({
      location: { path: 'a.yml', region: { line, column: 1, endLine: line, endColumn: 2 } },
    });
  for (const sample of ['"«open sesame and more»"', '"x «open sesame a»…"', '"x «ope…»"', 'It is 1234.']) {
    expect(at(2)(plain(sample))).toBe(starred(sample));
  }
  expect(at(3)('It is 1234, not 12345.')).toBe('It is ****, not 12345.');
});

test.each([
  'a',
  ' ',
  'key',
  'key=',
  'key:\n',
  'key="',
  "key('",
  '://a:',
  'mysql ',
  'A1',
  'Bearer ',
  '-eyJ',
  '-sk-',
  '\n',
])('%j over and over takes no long time', (piece) => {
  const text = piece.repeat(200_000 / piece.length);
  const start = process.cpuUsage();
  for (const path of ['a.md', '.env'])
    expect(maskedFile(path, text, new Map()).text()).toHaveLength(text.length);
  expect(process.cpuUsage(start).user / 1e6).toBeLessThan(5);
});
