// Lays out the samples of docs/testing.md as a reader would, and runs the tests among them.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const page = readFileSync(new URL('../../docs/testing.md', import.meta.url), 'utf8');
const samples = (language: string) =>
  Array.from(page.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')), ([, code]) => code).join('\n');

const folder = mkdtempSync(join(tmpdir(), 'taskui-manual-'));
afterAll(() => rmSync(folder, { recursive: true }));

const kit = JSON.stringify(fileURLToPath(new URL('../../js/sim/index.ts', import.meta.url)));
mkdirSync(join(folder, 'van_job'));
writeFileSync(join(folder, 'van_job', 'fxmanifest.lua'), samples('text'));
writeFileSync(join(folder, 'van_job', 'server.lua'), samples('lua'));
writeFileSync(join(folder, 'van_job.test.ts'), samples('ts').replace("'taskui-bridge/testing'", kit));

await import(join(folder, 'van_job.test.ts'));
