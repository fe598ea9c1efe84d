// This module follows the instructions of a page, and lists what they paint and where.

import type { PdfObject } from '@libpdf/core';
import { sha256 } from '../../../shared/hash.js';
import { LIMITS } from '../../../shared/limits.js';
import { createLimitCounter, LimitError } from '../bounds.js';
import {
  enclosePoints,
  IDENTITY,
  intersect,
  measure,
  multiply,
  transformPoint,
  transformRectangle,
  containsPoint,
  type Box,
  type Matrix,
  type Point,
} from './geometry.js';
import { readInstructions, type Instruction } from './operators.js';
import type { ObjectStore } from './store.js';

/** A run of text. Without the widths of its glyphs, only the start of its line or its last move is known. */
export interface TextPaint {
  kind: 'text';
  origin: Point;
  font: string;
  bytes: number;
  colour: string;
  /** The text is transparent, or is clipped away. */
  invisible: boolean;
}

export interface PathPaint {
  kind: 'path';
  box: Box;
  /** Each step is a move, a line or a curve, with its points. */
  steps: { operator: 'm' | 'l' | 'c'; points: Point[] }[];
  fill?: string;
  /** The width of the outline, if one is drawn. */
  stroke?: number;
}

export interface PicturePaint {
  kind: 'picture';
  box: Box;
  digest: string;
}

export type Paint = TextPaint | PathPaint | PicturePaint;

export const WHITE = '1,1,1';

interface State {
  matrix: Matrix;
  clip: Box;
  colour: string;
  /** The name of a colour space whose numbers are not amounts of grey, RGB or CMYK. */
  palette?: string;
  opacity: number;
  lineWidth: number;
  font: string;
  leading: number;
  textMode: number;
}

interface Canvas {
  store: ObjectStore;
  paints: Paint[];
  count: () => void;
  /** The forms that are being drawn. Each holds its content in memory. */
  openForms: Set<Resources>;
}

type Resources = PdfObject | undefined;

const INVISIBLE_TEXT_MODES = [3, 7];
const UNIT_SQUARE = [0, 0, 1, 1];

/** Lists what a page paints, in order. `matrix` leads from the page's own coordinates to those of `area`. */
export function listPaints(store: ObjectStore, page: PdfObject, matrix: Matrix, area: Box): Paint[] {
  const count = createLimitCounter(LIMITS.marks, () => LimitError.fromMarks());
  const canvas: Canvas = { store, paints: [], count, openForms: new Set() };
  const content = store.readAll(store.list(page, 'Contents')).map((part) => part.toString('latin1'));
  const state = {
    matrix,
    clip: area,
    colour: '0,0,0',
    opacity: 1,
    lineWidth: 1,
    font: '',
    leading: 0,
    textMode: 0,
  };
  new Painter(canvas, findResources(store, page), state, 0).run(content.join('\n'));
  return canvas.paints;
}

/** A page inherits its resources from the tree of pages. */
function findResources(store: ObjectStore, node: Resources, depth = 0): Resources {
  if (!node || depth > LIMITS.depth) return undefined;
  return store.get(node, 'Resources') ?? findResources(store, store.get(node, 'Parent'), depth + 1);
}

/** Runs one content stream: that of a page, or of a form that the page draws. */
class Painter {
  readonly #saved: State[] = [];
  #steps: PathPaint['steps'] = [];
  #clips = false;
  #textLine = IDENTITY;

  constructor(
    private readonly canvas: Canvas,
    private readonly resources: Resources,
    private state: State,
    private readonly depth: number,
  ) {}

  run(content: string): void {
    if (this.depth > LIMITS.depth) throw LimitError.fromDepth();
    for (const instruction of readInstructions(content)) {
      this.#setState(instruction);
      this.#drawPath(instruction);
      this.#drawText(instruction);
      const { operator, names, picture } = instruction;
      if (picture !== undefined) this.#addPicture(sha256(picture));
      else if (operator === 'Do') this.#drawObject(this.#find('XObject', names));
      else if (operator === 'sh') {
        this.#add({
          kind: 'picture',
          box: this.state.clip,
          digest: this.canvas.store.digest(this.#find('Shading', names)),
        });
      }
    }
  }

  #find(kind: string, [name = '']: readonly string[]): Resources {
    return this.canvas.store.get(this.resources, kind, name);
  }

  #add(paint: Paint): void {
    this.canvas.count();
    this.canvas.paints.push(paint);
  }

  #setState({ operator, numbers, names }: Instruction): void {
    const { state } = this;
    const { store, count } = this.canvas;
    switch (operator) {
      case 'q':
        count();
        this.#saved.push({ ...state });
        break;
      case 'Q':
        this.state = this.#saved.pop() ?? state;
        break;
      case 'cm':
        state.matrix = multiply(state.matrix, numbers);
        break;
      case 'w':
        state.lineWidth = numbers[0] ?? 1;
        break;
      case 'gs':
        state.opacity = store.numbers(this.#find('ExtGState', names), 'ca')[0] ?? state.opacity;
        break;
      case 'cs': {
        const space = store.text(this.#find('ColorSpace', names));
        state.palette = /^(?:Separation|DeviceN|Indexed|Lab)$/.test(space) ? space : undefined;
        break;
      }
      case 'g':
      case 'rg':
      case 'k':
        state.palette = undefined;
        state.colour = toRgb(numbers);
        break;
      case 'sc':
      case 'scn':
        if (names.length > 0) state.colour = store.digest(this.#find('Pattern', names));
        else state.colour = state.palette ? `${state.palette} ${numbers.join()}` : toRgb(numbers);
    }
  }

  #drawPath({ operator, numbers }: Instruction): void {
    switch (operator) {
      case 'm':
      case 'l':
      case 'c':
        this.#addStep(operator, numbers);
        break;
      case 'v':
      case 'y':
        this.#addStep('c', numbers);
        break;
      case 're': {
        const [x = 0, y = 0, width = 0, height = 0] = numbers;
        this.#addStep('m', [x, y]);
        this.#addStep('l', [x + width, y, x + width, y + height, x, y + height]);
        break;
      }
      case 'W':
      case 'W*':
        this.#clips = true;
        break;
      default:
        if (this.#steps.length > 0 && /^(?:[fFbB]\*?|[sSn])$/.test(operator)) this.#endPath(operator);
    }
  }

  #addStep(operator: 'm' | 'l' | 'c', numbers: readonly number[]): void {
    this.canvas.count();
    const points: Point[] = [];
    for (let at = 0; at < numbers.length; at += 2) {
      points.push(transformPoint(this.state.matrix, numbers[at], numbers[at + 1]));
    }
    this.#steps.push({ operator, points });
  }

  #endPath(operator: string): void {
    const { state } = this;
    const steps = this.#steps;
    const box = enclosePoints(steps.flatMap(({ points }) => points));
    const fill = /^[fb]/i.test(operator) && state.opacity > 0 ? state.colour : undefined;
    const scale = Math.hypot(...state.matrix.slice(0, 2));
    const stroke = /^[sb]/i.test(operator) ? state.lineWidth * scale : undefined;
    if (fill !== undefined || stroke !== undefined) {
      this.#add({ kind: 'path', box: intersect(box, state.clip), steps, fill, stroke });
    }
    if (this.#clips) state.clip = intersect(state.clip, box);
    this.#steps = [];
    this.#clips = false;
  }

  #drawText({ operator, numbers, names, stringBytes }: Instruction): void {
    const { state } = this;
    const move = (x = 0, y = 0): void => {
      this.#textLine = multiply(this.#textLine, [1, 0, 0, 1, x, y]);
    };
    if (operator === 'BT') this.#textLine = IDENTITY;
    else if (operator === 'Tm') this.#textLine = numbers;
    else if (operator === 'Tf') state.font = this.canvas.store.text(this.#find('Font', names), 'BaseFont');
    else if (operator === 'Tr') state.textMode = numbers[0] ?? 0;
    else if (operator === 'TL') state.leading = numbers[0] ?? 0;
    else if (operator === 'Td' || operator === 'TD') move(numbers[0], numbers[1]);
    else if (operator === 'T*' || operator === "'" || operator === '"') move(0, -state.leading);
    if (operator === 'TD') state.leading = -(numbers[1] ?? 0);
    if (stringBytes === 0 || !/^(?:T[jJ]|['"])$/.test(operator)) return;
    const origin = transformPoint(state.matrix, ...transformPoint(this.#textLine));
    const invisible =
      INVISIBLE_TEXT_MODES.includes(state.textMode) ||
      state.opacity === 0 ||
      !containsPoint(state.clip, origin, 3);
    this.#add({
      kind: 'text',
      origin,
      font: state.font,
      bytes: stringBytes,
      colour: state.colour,
      invisible,
    });
  }

  #drawObject(object: Resources): void {
    const { store, count, openForms } = this.canvas;
    const subtype = store.text(object, 'Subtype');
    if (subtype === 'Image') this.#addPicture(store.digest(object));
    if (subtype !== 'Form') return;
    if (openForms.has(object)) throw new Error('A form draws itself.');
    openForms.add(object);
    count();
    const matrix = multiply(this.state.matrix, store.numbers(object, 'Matrix'));
    const bounds = store.numbers(object, 'BBox');
    const clip =
      bounds.length === 4 ? intersect(this.state.clip, transformRectangle(matrix, bounds)) : this.state.clip;
    const resources = store.get(object, 'Resources') ?? this.resources;
    const form = new Painter(this.canvas, resources, { ...this.state, matrix, clip }, this.depth + 1);
    form.run(store.read(object).toString('latin1'));
    openForms.delete(object);
  }

  /** Adds a picture. How it is cropped and turned changes what it shows, and its size and place do not. */
  #addPicture(digest: string): void {
    const { matrix, clip, opacity } = this.state;
    const whole = transformRectangle(matrix, UNIT_SQUARE);
    const box = intersect(whole, clip);
    const { width, height } = measure(whole);
    if (opacity === 0 || Math.min(measure(box).width, measure(box).height) <= 0) return;
    const crop = [
      (box.left - whole.left) / width,
      (whole.right - box.right) / width,
      (box.top - whole.top) / height,
      (whole.bottom - box.bottom) / height,
    ].map((part) => Math.round(part * 50));
    const direction = matrix.slice(0, 4).map((number) => Math.sign(Math.round(number)));
    this.#add({ kind: 'picture', box, digest: sha256([digest, ...crop, ...direction].join()) });
  }
}

function toRgb(numbers: readonly number[]): string {
  const [grey = 0, , , black] = numbers;
  const rgb =
    numbers.length === 1
      ? [grey, grey, grey]
      : numbers.slice(0, 3).map((part) => (black === undefined ? part : (1 - part) * (1 - black)));
  return rgb.map((part) => Math.round(part * 50) / 50).join();
}
