import type { Trail } from '../translation.js';

export interface Item {
  /** The item's settings, merged from every file that defines its id. */
  keys: Record<string, unknown>;
  keyPath: Trail;
  /** The folder of the nested config that defines the item, with a trailing slash. */
  folder?: string;
}

export interface Merged {
  /** The top-level settings of the main file, overridden by those of the drop-in files. */
  top: Record<string, unknown>;
  ignore: string[];
  vars: Record<string, unknown>;
  facts: Map<string, Item>;
  templates: Map<string, Item>;
  rules: Map<string, Item>;
}
