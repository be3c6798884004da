import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** Plain names in three flat folders, and the theme. Nothing is decoded, so no path can lead elsewhere. */
const PUBLIC_PATH = /^\/(dist\/(ui|gallery|playground)\/[\w-][\w.-]*|ui\/theme\.css)$/;

export async function publicFile(root: string, urlPath: string): Promise<{ type: string; body: Buffer } | undefined> {
  const path = urlPath === '/' ? '/dist/playground/index.html' : urlPath;
  if (!PUBLIC_PATH.test(path)) return undefined;
  const body = await readFile(join(root, path)).catch(() => undefined);
  return body && { type: CONTENT_TYPES[extname(path)] ?? 'application/octet-stream', body };
}
