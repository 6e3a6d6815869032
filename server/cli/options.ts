import { InvalidArgumentError, Option } from 'commander';

export const DATA_DIR = 'data';
export const DEMO_DATA_DIR = 'demo-data';

export function dataOption(): Option {
  return new Option('--data <dir>', `the data folder (default: ${DATA_DIR})`).env('FILEWARD_DATA');
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}
