// This module finds the headers and footers that are shown. Word keeps those of first and even pages even when they
// are hidden.

import type { WordPart } from './package.js';
import { isOn, listXmlChildren, type XmlElement } from './xml.js';

const REFERENCES = ['headerReference', 'footerReference'];
const PAGES = ['first', 'default', 'even'];

export function listHeadersAndFooters(
  main: WordPart,
  sections: readonly XmlElement[],
  legacy: boolean,
): WordPart[] {
  const even = isOn(main.ofType('settings')?.parse(), 'evenAndOddHeaders');
  const isShown = (section: XmlElement, type: string | undefined): boolean | undefined =>
    type === 'first' ? isOn(section, 'titlePg') : type !== 'even' || even;

  const listAsStored = (): (string | undefined)[] =>
    sections.flatMap((section) =>
      section.children
        .filter(({ name, attributes }) => REFERENCES.includes(name) && isShown(section, attributes.type))
        .map(({ attributes }) => attributes.id),
    );
  // Each program stores them in its own order. A section that names none has those of the section before it.
  const listByKind = (): (string | undefined)[] =>
    REFERENCES.flatMap((name) =>
      PAGES.flatMap((page) => {
        let id: string | undefined;
        return sections.flatMap((section) => {
          const own = listXmlChildren(section, name).find(
            ({ attributes }) => (attributes.type ?? 'default') === page,
          );
          id = own?.attributes.id ?? id;
          return id !== undefined && isShown(section, page) ? id : [];
        });
      }),
    );
  return [...new Set(legacy ? listAsStored() : listByKind())].flatMap((id) => main.byId(id) ?? []);
}
