// The one global of FiveM's script runtimes that its type packages leave out.
declare const console: { log(line: string): void };
