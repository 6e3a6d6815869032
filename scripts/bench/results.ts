import type { Workbench } from './workbench.js';

export type Target = { atLeast: number } | { atMost: number };

export interface Row {
  work: string;
  measured: string;
  baseline?: string;
  /** What the target is set on: a ratio, unless `unit` says otherwise. */
  figure?: number;
  unit?: string;
  target?: Target;
}

export type Benchmark = (bench: Workbench) => AsyncIterable<Row>;

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

export const show = (value: number, unit: string): string => `${digits.format(value)} ${unit}`;
export const showTime = (ms: number): string => (ms < 1000 ? show(ms, 'ms') : show(ms / 1000, 's'));

/** A row that holds Fileward's time to at most `atMost` times its own on an easier case. */
export function costRow(
  work: string,
  ms: number,
  [name, baseMs]: [string, number],
  atMost: number,
): Row {
  return {
    work,
    measured: showTime(ms),
    baseline: `${name}: ${showTime(baseMs)}`,
    figure: ms / baseMs,
    unit: '× the cost',
    target: { atMost },
  };
}

/** A row that asks Fileward to be at least `atLeast` times as fast as something else. */
export function speedRow(
  work: string,
  ms: number,
  [name, baseMs]: [string, number],
  atLeast: number,
): Row {
  return {
    work,
    measured: showTime(ms),
    baseline: `${name}: ${showTime(baseMs)}`,
    figure: baseMs / ms,
    unit: '× the speed',
    target: { atLeast },
  };
}

function verdict(figure: number, target: Target): string {
  const [goal, isMet] =
    'atLeast' in target
      ? [`≥ ${target.atLeast}`, figure >= target.atLeast]
      : [`≤ ${target.atMost}`, figure <= target.atMost];
  return `${goal}: ${isMet ? 'met' : '**missed**'}`;
}

const printCells = (cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

export function printHeading(): void {
  const headings = ['Work', 'Fileward', 'Baseline', 'Result', 'Target'];
  printCells(headings);
  printCells(headings.map(() => '---'));
}

export function printRow({ work, measured, baseline = '', figure, unit = '', target }: Row): void {
  const hasFigure = figure !== undefined;
  printCells([
    work,
    measured,
    baseline,
    hasFigure ? show(figure, unit) : '',
    hasFigure && target ? verdict(figure, target) : '',
  ]);
}
