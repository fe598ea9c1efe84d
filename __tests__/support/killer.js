// Loaded before the command line, it sends the process a signal in the middle of its writing.
import files from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';

const [signal, method, turn] = process.env.KILL.split(' ');
const real = files[method];
let calls = 0;
files[method] = async (path, second, ...rest) => {
  if (++calls !== Number(turn)) return real(path, second, ...rest);
  if (method === 'writeFile') await real(path, second.slice(0, 3), ...rest);
  process.kill(process.pid, signal);
  return real(path, second, ...rest);
};
syncBuiltinESMExports();
