import { dirname, resolve, sep } from 'node:path';
import { EXIT, SetupError } from '../errors.js';
import { decode } from '../readers/decode.js';
import { readSettingsFile } from '../repository/disk.js';
import { count } from '../text/phrases.js';
import { showNotices, type Terminal } from './terminal.js';

export async function importCommand(typed: string, terminal: Terminal): Promise<number> {
  const file = resolve(terminal.cwd, typed);
  const read = readSettingsFile(file);
  const source = typeof read === 'string' ? undefined : decode(read);
  if (source === undefined) {
    throw new SetupError(
      `${typed} could not be read: ${typeof read === 'string' ? read : 'it is not text'}.`,
    );
  }
  const beside = (name: string): string | undefined => {
    const other = readSettingsFile(resolve(dirname(file), name), [dirname(file)]);
    return typeof other === 'string' ? undefined : decode(other);
  };

  const { importConfig } = await import('../config/reading.js');
  const { config, notices } = importConfig(typed.split(sep).join('/'), source, beside);
  terminal.out(config);
  showNotices(notices, terminal);
  const lost = notices.filter(({ level }) => level === 'warning').length;
  if (lost > 0) terminal.err(`The config is incomplete: ${count(lost, 'thing')} could not be translated.\n`);
  return lost > 0 ? EXIT.findings : EXIT.passed;
}
