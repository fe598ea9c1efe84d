import { type WrittenDate } from './find.js';
export type DateOrder = 'day first' | 'month first';
/** What is known about how a text writes its dates. */
export interface DateConventions {
    /** The language, without a region. If it is absent, the months of all languages are understood. */
    language?: string;
    order?: DateOrder;
    /** This is true if the order shows elsewhere than in the dates that a new edition replaces. */
    keepsOrder?: boolean;
}
/** A day (`2024-03-01`) or a month (`2024-03`), or the reason why a text names neither. */
export type DateReading = {
    iso: string;
    problem?: undefined;
} | {
    iso?: undefined;
    problem: 'impossible';
} | {
    iso?: undefined;
    problem: 'unclear';
    choices: [dayFirst: string, monthFirst: string];
};
/** Finds the date that makes up a whole text. */
export declare function matchDate(text: string, language?: string): WrittenDate | undefined;
/** Reads a date. If both 3 April and 4 March are possible, only a known `order` decides between them. */
export declare function readWrittenDate(date: WrittenDate, order?: DateOrder): DateReading;
/** Returns the order that dates such as 25/03/2024 prove, unless some prove the other. */
export declare function inferDateOrder(dates: readonly WrittenDate[]): DateOrder | undefined;
/** Tells whether two dates agree, as a month does with each of its days. */
export declare function datesAgree(a: string, b: string): boolean;
export declare function listPossibleDays(reading: DateReading): string[];
/** Tells whether a date is before another, however either is read. */
export declare function isSurelyBefore(a: DateReading, b: DateReading): boolean;
/** Returns the day that a moment falls on in this computer's time zone. */
export declare function toLocalDay(moment: Date): string;
