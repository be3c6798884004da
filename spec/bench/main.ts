// `npm run bench [-- section ...]` prints Markdown tables, and exits with 1 if a target is missed.
// BENCH_ONLY is a pattern that picks rows of slowest-tick. BENCH_AGAINST is a folder with 1.0.0, for job-change.
import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { calls } from './calls';
import { client } from './client';
import { crew } from './crew';
import { evening } from './evening';
import { jobChange } from './job-change';
import { leak } from './leak';
import { missions } from './missions';
import { places } from './places';
import { markdown, type Table } from './report';
import { restart } from './restart';
import { scale } from './scale';
import { slowestTick } from './slowest-tick';
import { startPlaces } from './start-places';
import { store } from './store';
import { storm } from './storm';
import { traffic } from './traffic';
import { work } from './work';

const SECTIONS = new Map<string, () => Promise<Table[]>>(
  Object.entries({
    traffic,
    calls,
    client,
    places,
    work,
    crew,
    missions,
    'start-places': startPlaces,
    scale,
    leak,
    evening,
    storm,
    restart,
    store,
    'job-change': jobChange,
    'slowest-tick': slowestTick,
  }),
);

async function runHere(section: () => Promise<Table[]>): Promise<boolean> {
  const tables = await section();
  for (const table of tables) console.log(markdown(table));
  const missed = tables.flatMap((table) => table.missed);
  for (const measure of missed) console.error(`Missed: ${measure}`);
  return missed.length === 0;
}

/** Each section gets a process, so that none inherits another's heap or compiled code. */
function runApart(names: string[]): boolean {
  const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  console.log(`Measured on: ${machine}; Node ${process.versions.node} on ${process.platform}.\n`);
  const command = [...process.execArgv, fileURLToPath(import.meta.url)];
  const runs = names.map((name) => spawnSync(process.execPath, [...command, name], { stdio: 'inherit' }));
  return runs.every(({ status }) => status === 0);
}

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !SECTIONS.has(name));
if (unknown !== undefined) {
  console.error(`There is no section ${unknown}. The sections are ${[...SECTIONS.keys()].join(', ')}.`);
  process.exit(2);
}
const only = asked.length === 1 ? SECTIONS.get(asked[0] ?? '') : undefined;
const isMet = only ? await runHere(only) : runApart(asked.length > 0 ? asked : [...SECTIONS.keys()]);
process.exitCode = isMet ? 0 : 1;
