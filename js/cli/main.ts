#!/usr/bin/env node
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { HELP, parseCommand } from './arguments';
import { install } from './install';
import { upgradeMissions } from './missions';

/** This file runs from js/cli or from dist/node. */
const ROOT = fileURLToPath(new URL('../..', import.meta.url));

async function run(args: string[]): Promise<string> {
  const command = parseCommand(args);
  switch (command.name) {
    case 'help':
      return HELP;
    case 'version':
      return version;
    case 'install':
      return [
        ...install(command.folder, join(ROOT, 'release', 'taskui'), version),
        ...upgradeMissions(command.folder, join(ROOT, 'examples', 'taskui_missions')),
      ].join('\n');
    case 'play': {
      // Loaded on demand: the other commands have no use for a Lua runtime.
      const { startPlayground } = await import('../playground');
      const address = await startPlayground(ROOT, command);
      return `The playground is at ${address}\nPress Ctrl+C to stop it.`;
    }
  }
}

try {
  console.log(await run(process.argv.slice(2)));
} catch (error) {
  console.error(`taskui-bridge: ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}
