import type { Command } from 'commander';
import type { Package } from 'custom-elements-manifest/schema.js';
import { readFileSync } from 'node:fs';
import { createProgram } from '../../server/cli/program.js';
import * as mainEntry from '../../server/index.js';
import { elementsOf } from '../build/manifest.js';
import { apiNames } from './api-names.js';

export const BASELINE_FILE = 'test/fixtures/public-names.txt';

function* elementNames(manifest: Package): Generator<string> {
  for (const element of elementsOf(manifest)) {
    const { tagName, attributes, members, events, slots, cssParts, cssProperties = [] } = element;
    const kinds = {
      attribute: attributes,
      member: members,
      event: events,
      slot: slots,
      part: cssParts,
    };
    for (const [kind, items = []] of Object.entries(kinds)) {
      for (const { name } of items) yield `element ${tagName} ${kind} ${name}`;
    }
    for (const { name } of cssProperties) yield `css ${name}`;
  }
}

function* commandNames(command: Command, parent = 'command'): Generator<string> {
  const name = `${parent} ${command.name()}`;
  yield name;
  for (const option of command.options) yield `${name} ${option.long}`;
  for (const subcommand of command.commands) yield* commandNames(subcommand, name);
}

/** Every name that a program written against Fileward may rely on. */
export function publicNames(manifest: Package): string[] {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return [
    ...apiNames(),
    ...elementNames(manifest),
    ...commandNames(createProgram()),
    ...Object.keys(exports).map((entry) => `entry ${entry}`),
    ...Object.keys(mainEntry).map((name) => `export ${name}`),
  ];
}

/** The names that earlier releases had. */
export function promisedNames(): string[] {
  return readFileSync(BASELINE_FILE, 'utf8').split('\n').filter(Boolean);
}
