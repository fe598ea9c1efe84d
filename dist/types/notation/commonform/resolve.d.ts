/** A Common Form, as data. */
export interface Form {
    content: FormElement[];
    conspicuous?: string;
}
/** An element is text, or one of `use`, `definition`, `blank`, `reference`, a child `form` or a `component`. */
type FormElement = string | {
    heading?: string;
    form?: Form;
    [key: string]: unknown;
};
/** The value for the blank at a path such as `['content', 1]`. */
export interface BlankValue {
    blank: readonly (string | number)[];
    value?: string;
}
/** Returns a copy of the form with a numbering on each part, values in its blanks, and targets on its references. */
export declare function resolve(form: Form, values?: readonly BlankValue[] | Record<string, never>): Form;
export {};
