import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  DoughnutController,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';

Chart.register(ArcElement, BarController, BarElement, CategoryScale, DoughnutController);
Chart.register(Legend, LinearScale, LineController, LineElement, PointElement, Tooltip);

export type ChartType = 'bar' | 'line' | 'doughnut';

export interface ChartSeries {
  label: string;
  /** One for each category. */
  values: readonly (number | null)[];
}

interface Drawing {
  type: ChartType;
  categories: readonly string[];
  series: readonly ChartSeries[];
  language: string;
  theme: { text: string; grid: string; surface: string; fontFamily: string };
}

/** Mid tones, which stand out on light and on dark surfaces. */
const PALETTE = [
  '#1b96ff',
  '#dd7a01',
  '#06a59a',
  '#ad7bee',
  '#e3066a',
  '#8c8c8c',
  '#3ba755',
  '#5867e8',
];

const colorAt = (index: number): string | undefined => PALETTE[index % PALETTE.length];

export function drawChart(canvas: HTMLCanvasElement, drawing: Drawing): Chart {
  const { type, categories, series, language, theme } = drawing;
  const isRound = type === 'doughnut';
  const text = { color: theme.text, font: { family: theme.fontFamily } };
  const wholeNumbers = series.every(({ values }) =>
    values.every((value) => Number.isInteger(value ?? 0)),
  );
  const axis = { ticks: text, grid: { color: theme.grid }, border: { color: theme.grid } };
  const scales = {
    x: { ...axis, grid: { display: false } },
    y: { ...axis, beginAtZero: true, ticks: { ...text, ...(wholeNumbers && { precision: 0 }) } },
  };
  return new Chart(canvas, {
    type,
    data: {
      labels: [...categories],
      datasets: series.map(({ label, values }, index) => ({
        label,
        data: [...values],
        backgroundColor: isRound ? categories.map((_, slice) => colorAt(slice)) : colorAt(index),
        borderColor: isRound ? theme.surface : colorAt(index),
        maxBarThickness: 64,
      })),
    },
    options: {
      locale: language,
      animation: false,
      maintainAspectRatio: false,
      scales: isRound ? {} : scales,
      plugins: {
        legend: {
          display: isRound || series.length > 1,
          position: 'bottom',
          labels: { ...text, boxWidth: 12 },
        },
      },
    },
  });
}
