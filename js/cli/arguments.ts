import { parseArgs } from 'node:util';

export const HELP = `taskui-bridge: the on-screen objective list for FiveM

Usage
  taskui-bridge install <resources folder>   Put taskui on a server, or upgrade it there
  taskui-bridge play [resource folder]       Try your heist in a browser, or else the example

Options
  --port <number>   The port for play. 0 takes any free one. Default: the first free from 30180
  -h, --help        Show this text
  -v, --version     Show the version`;

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  port: { type: 'string' },
} as const;

export type Command =
  | { name: 'help' }
  | { name: 'version' }
  | { name: 'install'; folder: string }
  | { name: 'play'; folder?: string; port?: number };

const misuse = (problem: string): Error => new Error(`${problem} See "taskui-bridge --help".`);

function parsePort(text: string | boolean): number {
  if (!/^\d+$/.test(String(text)) || Number(text) > 65535) throw misuse('--port needs a number from 0 to 65535.');
  return Number(text);
}

export function parseCommand(args: string[]): Command {
  // Not strict, because Node's own complaints are written for programmers.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === 'option' && !Object.hasOwn(OPTIONS, token.name))
      throw misuse(`Unknown option ${token.rawName}.`);
  }
  const [name = 'help', folder, ...extra] = positionals;
  if (values.version) return { name: 'version' };
  if (values.help || name === 'help') return { name: 'help' };
  if (name !== 'install' && name !== 'play') throw misuse(`Unknown command "${name}".`);
  if (extra.length > 0) throw misuse(`${name} takes one folder. Put a path that has spaces in quotes.`);

  if (name === 'play') return { name, folder, port: values.port === undefined ? undefined : parsePort(values.port) };
  if (values.port !== undefined) throw misuse('--port belongs to play.');
  if (!folder) throw misuse("install needs your server's resources folder.");
  return { name, folder };
}
