import { resolve } from 'node:path';
import { EXIT } from '../../../shared/errors.js';
import type { Terminal } from '../../terminal.js';

export interface LspFlags {
  config?: string | false;
  allowCode?: boolean;
}

/**
 * Starts the language server. It runs until the editor stops it, and then sets the exit code that the protocol
 * requires.
 */
export async function runLspCommand({ config, allowCode }: LspFlags, terminal: Terminal): Promise<number> {
  if (terminal.interactive) {
    terminal.err('This command is for an editor to start, and now waits for one. Press Ctrl+C to end it.\n');
  }
  const { serve } = await import('../../lsp/server.js');
  serve(terminal.takeOver(), { config: config && resolve(terminal.cwd, config), allowCode });
  return EXIT.passed;
}
