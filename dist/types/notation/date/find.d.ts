import { type MonthName } from './names.js';
export interface DatePart {
    text: string;
    start: number;
    end: number;
}
/** A date as it is written. All offsets refer to the text that was searched. */
export interface WrittenDate extends DatePart {
    year: DatePart;
    month: DatePart;
    day?: DatePart;
    /** The letters after the day, as in "1st" or "1er". */
    ordinal?: DatePart;
    monthName?: MonthName;
    /** This is true for a form such as 03/04/2024, in which `day` and `month` may be the other way round. */
    mayBeSwapped: boolean;
}
/** This prefilter matches every text with a date in it. */
export declare const MAY_HOLD_DATE: RegExp;
/** Finds the dates in a short text, in order, whether or not the calendar has them. */
export declare function findDates(text: string, language?: string): WrittenDate[];
