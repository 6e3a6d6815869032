import { Command } from 'commander';

export function metadataCommand(): Command {
  return new Command('metadata');
}
