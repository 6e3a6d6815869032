import { Command } from 'commander';
import { deployCommand, validateCommand } from './metadata-deploy.js';
import { retrieveCommand } from './metadata-retrieve.js';

export function metadataCommand(): Command {
  return new Command('metadata')
    .description('Keep roles, rules and all other metadata as files')
    .addCommand(validateCommand())
    .addCommand(deployCommand())
    .addCommand(retrieveCommand());
}
