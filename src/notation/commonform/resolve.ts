import { assignNumberingComponents, type Numbering } from '../numbering/abstract.js';

/** A Common Form, as data. */
export interface Form {
  content: FormElement[];
  conspicuous?: string;
}

/** An element is text, or one of `use`, `definition`, `blank`, `reference`, a child `form` or a `component`. */
type FormElement = string | { heading?: string; form?: Form; [key: string]: unknown };

/** The value for the blank at a path such as `['content', 1]`. */
export interface BlankValue {
  blank: readonly (string | number)[];
  value?: string;
}

/** Returns a copy of the form with a numbering on each part, values in its blanks, and targets on its references. */
export function resolve(form: Form, values: readonly BlankValue[] | Record<string, never> = []): Form {
  const listed = Object.values(values) as Partial<BlankValue>[];
  if (!listed.every(({ blank }) => Array.isArray(blank))) {
    throw new TypeError('Each value needs the path of its "blank".');
  }
  const valuesByPath = new Map(listed.toReversed().map(({ blank, value }) => [JSON.stringify(blank), value]));
  const headings = new Map<string, Numbering[]>();
  const references: Record<string, unknown>[] = [];

  const resolveForm = (each: Form, path: BlankValue['blank'], parentNumbering: Numbering): Form => {
    if (!Array.isArray((each as Partial<Form> | null)?.content)) {
      throw new TypeError(`The form at ${JSON.stringify(path)} has no list of "content".`);
    }
    const components = new Map(assignNumberingComponents(groupIntoSeries(each.content)));
    const content = each.content.map((element, index): FormElement => {
      if (typeof element === 'string') return element;
      const [elementPath, component] = [[...path, 'content', index], components.get(index)];
      if (!component) {
        if ('blank' in element) return { blank: valuesByPath.get(JSON.stringify(elementPath)) };
        const copy = { ...element };
        if ('reference' in copy) references.push(copy);
        return copy;
      }
      const numbering = [...parentNumbering, component];
      if (element.heading !== undefined) {
        const sameHeading = headings.get(element.heading) ?? [];
        headings.set(element.heading, sameHeading);
        sameHeading.push(numbering);
      }
      return element.form
        ? { ...element, form: resolveForm(element.form, [...elementPath, 'form'], numbering), numbering }
        : { ...element, numbering };
    });
    return { ...each, content: mergeAdjacentText(content) };
  };

  const resolved = resolveForm(form, [], []);
  for (const element of references) {
    const heading = String(element.reference);
    delete element.reference;
    Object.assign(element, { heading }, describeTarget(headings.get(heading) ?? []));
  }
  return resolved;
}

/** Groups the indexes of the parts into series. Any text between two parts begins a new series. */
function groupIntoSeries(content: readonly FormElement[]): number[][] {
  const series: number[][] = [];
  for (const [index, element] of content.entries()) {
    if (typeof element === 'string' || !('form' in element || 'component' in element)) continue;
    const last = series.at(-1);
    if (last?.at(-1) === index - 1) last.push(index);
    else series.push([index]);
  }
  return series;
}

/** Merges adjacent strings into one. */
function mergeAdjacentText(content: readonly FormElement[]): FormElement[] {
  const elements: FormElement[] = [];
  for (const element of content) {
    const last = elements.at(-1);
    if (typeof element === 'string' && typeof last === 'string') {
      elements[elements.length - 1] = last + element;
    } else elements.push(element);
  }
  return elements;
}

function describeTarget(numberings: Numbering[]): Record<string, unknown> {
  if (numberings.length === 0) return { broken: true };
  return numberings.length === 1 ? { numbering: numberings[0] } : { ambiguous: true, numberings };
}
