import { findSecretsInMatch } from '../../../src/text/secrets/rule-matches.js';
import { createMaskedFile } from '../../../src/text/secrets/mask.js';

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
  ['a.xml', '<password>«swordfish</password>»\n<add key="Password" value="«marlin»"/>'],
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
  ['a.md', 'Use «AKIAIOSFODNN7EXAMPLE», or Bearer «abc123» too.'],
  ['a.md', '**Password:** «swordfish»\n\npassword: «open sesame»\n\nThe password is «hunter2» today.'],
  ['a.md', 'Your password is personal. Trade Secret: information that is not known. Token: 100 units.'],
  [
    'a.md',
    'Pay $1,000,000 by 2024-03-01 under Section 12.3(a) of 10e12u3c, the key "Terms". Password: [INSERT]',
  ],
  ['a.md', 'See https://example.com/legal/terms-and-conditions/2e1u and db/20240101120000_add_users.rb.'],
  ['a.go', 'var password string = "«hunter2abc»"'],
  ['a.py', 'password = "«Hunter(2abc)»"'],
  ['a.yml', 'password: «Summer.Time(2024)»'],
  ['a.sh', 'docker login -u me -p «hunter2abc»\nredis-cli -a «hunter2abc»'],
  ['a.yml', 'url: postgres://me:«hun/ter2abc»@db/x'],
  ['a.csv', 'user,password\nme,«hunter2abc»\n'],
  ['a.json', '{"password":\n"«hunter2abc»"}'],
  ['a.xml', '<password>\n  «hunter2abc»\n'],
  ['a.md', '| Password | «hunter2abc» |\n| Password | Required |'],
  ['a.md', 'Password for the data room: «hunter2abc». It expires in 30 days.'],
  ['a.md', 'Mot de passe : «hunter2abc»\n\nPassword:\n\n«hunter2abc»\n\nPassword: «swordfish» (ask Ann)'],
  ['a.md', '**Password**: `«open sesame»`, DB_PASSWORD=«swordfish» and https://example.com/?token=«a1b2c3»'],
  ['a.html', '<td>Password</td><td>«hunter2abc»</td><p><b>Password:</b> «swordfish»</p>'],
  ['a.md', 'Pay to GB29NWBK60161331926819. Our LEI is 5493001KJTIIGC8Y1R12, under 32016R0679EN2024X.'],
  ['a.md', 'SHA-256: 9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08'],
  ['a.md', 'See https://docs.google.com/document/d/1BxiMVs0XRA5nFMdKvBdBZjgmUUqptlbs/edit.'],
  ['a.md', 'Authorization: Board-Resolution-2025/03\n\nCookie: _fbp is shared for 24 months.'],
  ['a.md', '1 Token = 0.10 EUR. We offer Basic SaaS and Bearer Bonds. csrf_token: 24 months'],
  ['a.md', 'Your login and password must be safe. The password is 12 characters long.'],
  ['a.md', 'Password: the string that the Customer chooses. The password is AES-256 encrypted.'],
  ['a.md', 'Your password is "Confidential Information", as identified by \'Schedule 2\'.'],
  [
    'a.yml',
    '- uses: actions/checkout@11bd71901bbe5b1630ceea73d27597364c9af683\n  key: npm-cache\nauth: allowed',
  ],
  ['a.md', 'The fee for a replacement PIN is £1500. Liability for loss of a password is 10000 euros.'],
  ['a.md', 'The deadline for changing the password is 2026-03-01.\n\n| API key | €1000 |'],
  ['a.md', 'Lost password: write to us. | Password | help@example.com |\npassword: means a string'],
  ['a.jsx', '<li key={item.id} token={token}>{item.name}</li>'],
  ['a.js', 'const internationalisation = parseUtf8StringFromBuffer(MAX_NUMBER_OF_RETRIES);'],
])('in %s: %j', (path, sample) => {
  expect(createMaskedFile(path, plain(sample)).text()).toBe(starred(sample));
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
  ['login = .*', 'a.ini', 'login = «open sesame now»'],
  ['login=', 'a.ini', 'login=«swordfish»'],
  ['login', 'a.yml', 'login: "«swordfish»"'],
  ['password is \\w+', 'a.md', 'The password is «swordfish».'],
  ['acme_live_', 'a.js', 'x("acme_live_«k7hunter22»")'],
  ['code \\S+', 'a.md', 'The code «bm90YWtleQ9x/ab+Yg==» and again «bm90YWtleQ9x/ab+Yg==».'],
  ['acme_live_', 'a.md', 'Use acme_live_«swordfish» now.'],
  ['tok-[a-z]{12}', 'a.md', 'Use tok-«kqzvbxtrwplm» now.'],
  ['[Pp]assword is .*', 'a.py', '# the password is «correct horse battery staple»'],
  ['API key \\w+', 'a.md', 'API key «kqzvbxtrwpl»'],
  ['Zugang \\d+', 'a.md', 'Zugang «83920174»'],
  ['licen[cs]e key: .+', 'a.md', 'license key: «ABCDE-FGHIJ-KLMNO-PQRST»'],
  ['password sharing.*', 'a.md', 'We tolerate password sharing and the customer is not liable.'],
  ['[Pp]assword.*', 'a.md', 'Your password must be changed every ninety days.'],
  ['password is \\w+', 'a.md', 'The password is «personal». So is personal data.'],
  ['Token', 'a.md', '1 Token = 0.10 EUR, and is not refundable.'],
  ['colou?r', 'a.md', 'It is colourful.'],
  ['console\\.\\w+', 'a.js', 'console.error("an error in the log");'],
  ['TODO\\(\\w+\\)', 'a.js', '// TODO(alice) fix'],
  ['from .lodash.*', 'a.js', 'import a from "lodash/fp";'],
  ['(secret|token)\\s*[:=]\\s*\\S+', 'a.md', 'Set secret = «correcthorse» and restart.'],
  ['(secret|token)\\s*[:=]\\s*\\S+', 'a.md', 'Set token: «correcthorse» and restart.'],
  ['password\\s*=\\s*\\S+', 'a.md', 'Set password =\n«correcthorse» and restart.'],
  ['Bearer \\S+', 'a.js', 'Bearer «qWxZrTkPmNvBhGfDsLjY»'],
  ['ACME[A-Za-z]+', 'a.js', '«ACMEqWxZrTkPmNvBhGfDsLjY»'],
  ['heroku [0-9a-f-]+', 'a.js', 'heroku «abcdefab-1a2b-4cde-beef-deadbeefcafe»'],
  ['id: [a-z]{24}', 'a.js', 'id: «qwhzkvbnmxplrtdsfgjcyeua»\n// TODO rotate «qwhzkvbnmxplrtdsfgjcyeua»'],
  ['[A-Z ,]{40,}', 'a.md', 'THE SUPPLIER IS NOT LIABLE FOR ANY LOSS OF DATA OR PROFIT.'],
  ['http://\\S+', 'a.md', 'See http://example.com/privacy_policy/«k7hunter22» now.'],
  ['connect\\(.*\\)', 'a.js', 'connect("«sword(fi)sh»");'],
])('a rule that forbids %s in %s: %j', (pattern, path, sample) => {
  const secrets = findSecretsInMatch(new RegExp(pattern).exec(plain(sample)), pattern, path);
  expect(createMaskedFile(path, plain(sample), secrets).text()).toBe(starred(sample));
});

test('a message may cut a secret short, or wrap it anew', () => {
  const text = 'user: me\npassword: open   sesame and more\npin: 1234\n';
  const at = (line: number) =>
    createMaskedFile('a.yml', text).getFindingMask({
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
  '<td>Cookie: session only</td>',
  '<td>Password: a secret word</td>',
  'token={a} ',
  'password=f(x) ',
  'a_',
  'password for ',
])('%j over and over takes no long time', (piece) => {
  const text = piece.repeat(200_000 / piece.length);
  const start = process.cpuUsage();
  for (const path of ['a.md', 'a.html', '.env'])
    expect(createMaskedFile(path, text).text()).toHaveLength(text.length);
  expect(process.cpuUsage(start).user / 1e6).toBeLessThan(5);
});
