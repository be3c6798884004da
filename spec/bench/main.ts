// `npm run bench [-- section ...]` prints Markdown tables, and exits with 1 if a target is missed.
// BENCH_ONLY is a pattern that picks rows of slowest-tick. BENCH_AGAINST is a folder with 1.0.0, for job-change.
// BENCH_SLOWNESS=1 holds this machine to the targets of time as they are stated, without measuring its speed.
import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { calls } from './calls';
import { client } from './client';
import { crew } from './crew';
import { evening } from './evening';
import { jobChange } from './job-change';
import { leak } from './leak';
import { measureSlowness } from './machine';
import { missions } from './missions';
import { places } from './places';
import { figure, markdown, type Table } from './report';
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

const WITH_TARGETS_OF_TIME = ['start-places', 'store', 'slowest-tick'];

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
  const { BENCH_SLOWNESS } = process.env;
  if (BENCH_SLOWNESS) console.log(`Targets of time are multiplied by ${figure(Number(BENCH_SLOWNESS))}.\n`);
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
const names = asked.length > 0 ? asked : [...SECTIONS.keys()];
const needsSlowness = !process.env.BENCH_SLOWNESS && names.some((name) => WITH_TARGETS_OF_TIME.includes(name));
if (needsSlowness) process.env.BENCH_SLOWNESS = `${await measureSlowness()}`;
const only = names.length === 1 && !needsSlowness ? SECTIONS.get(names[0] ?? '') : undefined;
const isMet = only ? await runHere(only) : runApart(names);
process.exitCode = isMet ? 0 : 1;
