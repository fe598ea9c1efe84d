/** A word for a month, with all twelve months as its language writes them in the same place. */
export interface MonthName {
    language: string;
    /** The month's number, from 1. */
    month: number;
    names: readonly string[];
    isAbbreviated: boolean;
}
/** Looks a word up as a month of a language, or of any language if that is unknown. English is always understood. */
export declare function findMonth(word: string, language?: string): MonthName | undefined;
/** Lists the names of the weekdays from Sunday, in the form that a word has, or undefined if it is no weekday. */
export declare function findWeekdays(word: string, language: string): string[] | undefined;
