import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { type Browser, chromium } from 'playwright-core';

// With hinting, headless Linux spaces small letters unevenly.
const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-gpu',
  '--font-render-hinting=none',
];
const CHANNELS = ['chrome', 'msedge'];
const COMMANDS = ['chromium', 'chromium-browser'];
const MAC_CHROMIUM = '/Applications/Chromium.app/Contents/MacOS/Chromium';

/** Unpacks Chromium 103 once, beside its archive. */
function bundledChromium(): string {
  const folder = path.dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium/package.json'));
  const executable = path.join(folder, 'unpacked', 'chromium');
  if (existsSync(executable)) return executable;

  // Test files run in parallel: none may start a half-written copy, or replace one that is running.
  const partial = `${executable}.${process.pid}`;
  mkdirSync(path.dirname(executable), { recursive: true });
  writeFileSync(partial, brotliDecompressSync(readFileSync(path.join(folder, 'bin', 'chromium.br'))), { mode: 0o755 });
  try {
    linkSync(partial, executable);
  } catch (error) {
    if (!existsSync(executable)) throw error;
  } finally {
    rmSync(partial);
  }
  return executable;
}

async function launchBundled(): Promise<Browser> {
  try {
    return await chromium.launch({ executablePath: bundledChromium(), args: ARGS });
  } catch (error) {
    if (!/libnss|libnspr/.test(String(error))) throw error;
    throw new Error('Chromium 103 needs the system library libnss3. On Debian or Ubuntu: apt-get install libnss3');
  }
}

function installedChromiums(): string[] {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return [
    ...folders.flatMap((folder) => COMMANDS.map((command) => path.join(folder, command))),
    path.join(process.env.LOCALAPPDATA ?? '', 'Chromium', 'Application', 'chrome.exe'),
    MAC_CHROMIUM,
  ].filter((file) => existsSync(file));
}

async function launchInstalled(): Promise<Browser> {
  const candidates = [
    ...CHANNELS.map((channel) => ({ channel })),
    ...installedChromiums().map((executablePath) => ({ executablePath })),
  ];
  const failures: string[] = [];
  for (const candidate of candidates) {
    try {
      return await chromium.launch({ ...candidate, args: ARGS });
    } catch (error) {
      failures.push(String(error).split('\n')[0] ?? '');
    }
  }
  const advice = 'No browser could be started. Install Chrome, Edge or Chromium, or set TASKUI_BROWSER to its path.';
  throw new Error([advice, ...failures].join('\n  '));
}

/** Chromium 103, which the game embeds, on Linux x64; elsewhere an installed browser. TASKUI_BROWSER overrides both. */
export function launchBrowser(): Promise<Browser> {
  const chosen = process.env.TASKUI_BROWSER;
  if (chosen) return chromium.launch({ executablePath: chosen, args: ARGS });
  return process.platform === 'linux' && process.arch === 'x64' ? launchBundled() : launchInstalled();
}
