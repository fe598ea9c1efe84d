import type { Numbering } from '../../notation/numbering/abstract.js';
import type { Block } from '../readers/content.js';
import type { Span } from '../readers/passage.js';

export type System = 'digits' | 'letters' | 'LETTERS' | 'roman' | 'ROMAN';

/** One step of a number: the 3, the 2 or the (a) of 3.2(a). */
export interface Tier {
  value: number;
  system: System;
  /** What marks one that was slipped in, as in "5A". */
  suffix: string;
  /** As typed, without brackets. */
  text: string;
  bracketed: boolean;
}

/** The number at the head of a part. */
export interface Label {
  /** In lower case: "section", "article", "schedule". */
  word?: string;
  tiers: Tier[];
  /** The same for labels that could follow each other in one list. */
  style: string;
  /** The last number that it stands for, as in "4-6. [Reserved]". */
  through?: number;
}

/** A section, a heading that has no number, or a schedule. */
export interface Part {
  kind: 'section' | 'heading' | 'schedule';
  label?: Label;
  title?: string;
  /** From 1 to 9 for a heading. Running text is at `BODY`, and each list around it adds one. */
  level: number;
  /** A list or Common Form gives it its number, which may be shown in any style. */
  automatic: boolean;
  /** For a Markdown list item: the number that is typed before it. */
  typed?: number;
  /** It has no line of its own, as 2 where "2.1" follows "1.4". */
  implied?: boolean;
  /** Text of its parent stands between it and the part before it. */
  afterText: boolean;
  /** In the source: its number, or else its title. */
  at: Span;
  /** In the source: all of it, with the parts within it. */
  span: Span;
  /** Its own words, without its number and the parts within it. */
  text: string;
  parent?: Part;
  parts: Part[];
  /** The nearest section or schedule around it. */
  owner?: Part;
  schedule?: Part;
  /** The tiers of its whole number. Empty unless it is a section. */
  path: Tier[];
  /** As readers would cite it: "8.1(a)", "Schedule 2". Empty for a heading in a document that has numbers. */
  number: string;
  numbering?: Numbering;
}

export const BODY = 10;

/** A line of a table of contents that has its number typed. */
export interface Entry {
  label: Label;
  title: string;
  /** In the source: its number, and all of it. */
  at: Span;
  line: Span;
}

export interface Outline {
  /** The document's own. */
  title?: string;
  /** In order. */
  parts: Part[];
  /** Its text shows numbers for its sections. Otherwise every part is numbered by its place. */
  numbered: boolean;
  /** It is Common Form, as JSON, as markup or as Markdown. */
  commonForm: boolean;
  /** The text, in order. */
  blocks: Block[];
  contents: Entry[];
  /** Where labels stand in the source, so that "Section 5" at the head of that section is not taken for a reference. */
  labels: Span[];
  /** Numbers that begin a line or a table cell, though they were not taken for a section's. */
  strays: Set<string>;
}
