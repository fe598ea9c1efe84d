import type { ImportKeyPath } from '../translation.js';

export interface AlintItem {
  /** The item's settings, merged from every file that defines its id. */
  keys: Record<string, unknown>;
  keyPath: ImportKeyPath;
  /** The folder of the nested config that defines the item, with a trailing slash. */
  folder?: string;
}

export interface AlintConfig {
  /** The top-level settings of the main file, overridden by those of the drop-in files. */
  top: Record<string, unknown>;
  ignore: string[];
  vars: Record<string, unknown>;
  facts: Map<string, AlintItem>;
  templates: Map<string, AlintItem>;
  rules: Map<string, AlintItem>;
}
