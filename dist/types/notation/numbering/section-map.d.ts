export interface MappedSection {
    ref: string;
    start: number;
    end: number;
}
/**
 * A section is written `{ ref, start, end }` or `"1-2#5#6"`, and `"sync#1#50"` makes one section for each page. Only
 * the last section needs its end.
 */
type SectionEntry = string | {
    ref: string | number;
    start: number;
    end?: number;
};
export interface SectionMapSource {
    title: string;
    /** The slug is made from the title by default. */
    slug?: string;
    sections: readonly SectionEntry[];
}
export interface Selection {
    /** The refs of the selected sections, in order. */
    sections: string[];
    /** The selected pages, in order and without duplicates. */
    pages: number[];
}
export interface SectionMap {
    title: string;
    slug: string;
    sections: MappedSection[];
    /** Selects sections with a selection such as `1-1`, `1-1,2-3` or `1-1...2-3`. */
    select(selection: string): Selection;
}
export interface SectionLibrary {
    docs: SectionMap[];
    titles: string[];
    slugs: string[];
    /** Selects a document with `slug`, or some of its sections with `slug@selection`. */
    select(query: string): {
        doc: SectionMap;
        selection?: Selection;
    };
}
/** Creates a section map. Any other properties of the source are kept. */
export declare function createSectionMap<Source extends SectionMapSource>(source: Source): Omit<Source, keyof SectionMap> & SectionMap;
export declare function createSectionLibrary(sources: readonly SectionMapSource[]): SectionLibrary;
export {};
