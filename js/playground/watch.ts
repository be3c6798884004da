import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 250;
const SCRIPT_OR_DATA = /\.(lua|[cm]?js|json)$/i;
const SKIPPED = /^(\..*|node_modules|stream)$/;

async function fingerprint(folder: string): Promise<string> {
  // A file or folder may vanish at any moment: editors save by renaming, and bundlers empty their output.
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const parts = entries.map(async (entry): Promise<string> => {
    const path = join(folder, entry.name);
    if (SKIPPED.test(entry.name)) return '';
    if (entry.isDirectory()) return fingerprint(path);
    const file = SCRIPT_OR_DATA.test(entry.name) ? await stat(path).catch(() => undefined) : undefined;
    return file ? `${path} ${file.mtimeMs} ${file.size}\n` : '';
  });
  return (await Promise.all(parts)).join('');
}

async function poll(folder: string, initial: string, onSave: () => Promise<void>): Promise<never> {
  let [loaded, previous] = [initial, initial];
  for (;;) {
    await sleep(POLL_MS);
    const current = await fingerprint(folder);
    if (current === previous && current !== loaded) {
      loaded = current;
      await onSave();
    }
    previous = current;
  }
}

/** Calls back once a save has settled. It polls, because Node 20's recursive watcher loses a file that is replaced. */
export async function watchFolder(folder: string, onSave: () => Promise<void>): Promise<void> {
  void poll(folder, await fingerprint(folder), onSave);
}
