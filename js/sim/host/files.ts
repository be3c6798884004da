import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';

export interface InlineSource {
  serverLua?: string;
  clientLua?: string;
  serverJs?: string;
  clientJs?: string;
  /** Lines for fxmanifest.lua, which come before those that name the scripts above. */
  manifest?: string;
}

export interface FileSource {
  files: Record<string, string | Uint8Array>;
  /** A folder that holds the files that `files` does not. */
  folder?: string;
}

/** A resource: the path of its folder, its files by name, or just its scripts. */
export type ResourceSource = string | FileSource | InlineSource;

const INLINE_FILES = [
  ['serverJs', 'server_script', 'server.js'],
  ['serverLua', 'server_script', 'server.lua'],
  ['clientJs', 'client_script', 'client.js'],
  ['clientLua', 'client_script', 'client.lua'],
] as const;

function inlineFiles(source: InlineSource): FileSource {
  const present = INLINE_FILES.filter(([key]) => source[key] !== undefined);
  const manifest = [source.manifest ?? '', ...present.map(([, directive, file]) => `${directive} '${file}'`)];
  const scripts = Object.fromEntries(present.map(([key, , file]) => [file, source[key] ?? '']));
  return { files: { ...scripts, 'fxmanifest.lua': manifest.join('\n') } };
}

function walk(folder: string, prefix = ''): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name === '.git') return [];
    return entry.isDirectory() ? walk(join(folder, entry.name), `${prefix}${entry.name}/`) : [prefix + entry.name];
  });
}

export function normalise(file: string): string {
  return posix.normalize(file.replaceAll('\\', '/')).replace(/^\/+/, '');
}

const WILDCARDS: Record<string, string> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' };

/** A resource's files, each read once. What a script saves stays in memory. */
export class Files {
  readonly folder: string | undefined;
  readonly #known = new Map<string, Buffer>();
  #names: string[] | undefined;

  constructor(source: ResourceSource) {
    const given = typeof source === 'string' ? { files: {}, folder: source } : source;
    const { files, folder } = 'files' in given ? given : inlineFiles(given);
    this.folder = folder && resolve(folder);
    for (const [file, content] of Object.entries(files)) this.write(file, content);
  }

  write(file: string, content: string | Uint8Array): void {
    this.#known.set(normalise(file), Buffer.from(content));
  }

  read(file: string): Buffer | undefined {
    const name = normalise(file);
    if (!this.#known.has(name) && this.folder && !name.startsWith('../')) {
      const path = join(this.folder, name);
      if (statSync(path, { throwIfNoEntry: false })?.isFile()) this.#known.set(name, readFileSync(path));
    }
    return this.#known.get(name);
  }

  /** The files that a manifest's entry names. A plain name stands for itself, present or not. */
  match(entry: string): string[] {
    const pattern = normalise(entry);
    if (!pattern.includes('*') || pattern.startsWith('@')) return [pattern];
    const regex = new RegExp(
      `^${pattern.replace(/\*\*\/|\*\*|\*|[^\w/]/g, (part) => WILDCARDS[part] ?? `\\${part}`)}$`,
    );
    return this.#all.filter((name) => regex.test(name));
  }

  get #all(): string[] {
    this.#names ??= [...new Set([...this.#known.keys(), ...(this.folder ? walk(this.folder) : [])])].sort();
    return this.#names;
  }

  /** Whether an entry is a pattern inside a folder that is not there. */
  lacksFolderOf(entry: string): boolean {
    const folder = /^([^*@]+\/)[^/]*\*/.exec(normalise(entry))?.[1];
    if (!folder || (this.folder && existsSync(join(this.folder, folder)))) return false;
    return !this.#all.some((name) => name.startsWith(folder));
  }
}

/** A script without its byte-order mark. */
export function scriptBytes(content: Buffer, name: string): Buffer {
  if (content.subarray(0, 4).includes(0) || /^(fffe|feff)/.test(content.toString('hex', 0, 2))) {
    throw new Error(`${name}:1: the file is UTF-16 or binary, which FiveM cannot load: save it as UTF-8`);
  }
  return content.toString('hex', 0, 3) === 'efbbbf' ? content.subarray(3) : content;
}
