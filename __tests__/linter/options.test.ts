import { check, SetupError } from '../../src/index.js';

test.each([
  [{ paths: 'terms' }, 'The option "paths" must be a list of strings.'],
  [{ against: [1] }, 'The option "against" must be a list of strings.'],
  [{ config: true }, 'The option "config" must be a string or false.'],
  [{ allowCode: 'false' }, 'The option "allowCode" must be true or false.'],
  [{ path: ['terms'] }, 'check has no option "path". Did you mean "paths"?'],
  ['terms', 'check takes an object of options, such as { cwd: "legal" }.'],
])('check refuses %j', async (options, message) => {
  await expect(check(options)).rejects.toStrictEqual(new SetupError(message));
});
