// What can be counted exactly: bytes, wake-ups and writes.
import assert from 'node:assert/strict';
import type { Player, Sim } from '../../js/sim/index';
import { sum } from './measure';
import { type Table, type Target, targetTable } from './report';
import { finish, MINUTE, stage, TICK } from './stage';

type Count = (sim: Sim, viewer: Player) => Target[];

function show(sim: Sim, viewer: Player, fields = '{}'): void {
  sim.lua('heist', `id = NewList(${fields}) T.Show(id, 1)`);
  sim.advance(1000);
  assert.equal(viewer.sees().length, 1);
}

const runningClock: Count = (sim, viewer) => {
  show(sim, viewer);
  sim.lua('heist', "T.SetTaskTimer(id, 'cut_fence', 900)");
  sim.advance(1000);
  const [bytes, messages] = [viewer.bytes, viewer.pageMessages];
  sim.advance(10 * MINUTE);
  assert.equal(viewer.sees()[0]?.timeLeft, 1800 - 602);
  return [
    { measure: 'Bytes in 10 minutes of a running clock', value: viewer.bytes - bytes, limit: 0 },
    { measure: 'Page messages in the same', value: viewer.pageMessages - messages, limit: 0 },
  ];
};

const wholeHeist: Count = (sim, viewer) => {
  for (let seat = 1; seat < 4; seat++) sim.join({ client: false });
  const before = viewer.bytes;
  const steps = sim.lua<number>('heist', 'job = { index = 1, players = 4 } return #STEPS');
  for (let step = 1; step <= steps; step++) {
    sim.lua('heist', `STEPS[${step}](job)`);
    sim.advance((30 * MINUTE) / steps);
  }
  assert.equal(sim.lua('heist', 'return payouts'), 1);
  return [{ measure: 'A whole 30 minute heist, per viewer', value: viewer.bytes - before, limit: 500, unit: 'bytes' }];
};

const burst: Count = (sim, viewer) => {
  show(sim, viewer);
  sim.lua('heist', "T.SetStatus(id, 'cut_fence', 'complete')");
  sim.advance(1000);
  const [events, bytes] = [viewer.events, viewer.bytes];
  sim.lua('heist', "for _ = 1, 1000 do T.IncrementCounter(id, 'loop_cameras', 1) end");
  sim.advance(1000);
  assert.equal(viewer.sees()[0]?.tasks[1]?.counter?.current, 1004);
  return [
    { measure: 'Events for 1,000 changes in one tick', value: viewer.events - events, limit: 1 },
    { measure: 'The size of that event', value: viewer.bytes - bytes, limit: 32, unit: 'bytes' },
  ];
};

const idle: Count = (sim, viewer) => {
  show(sim, viewer);
  sim.lua('heist', 'T.Destroy(id)');
  sim.advance(20_000);
  const activity = (side: Sim | Player): number => sum(Object.values(side.usage('taskui')));
  const [server, client] = [activity(sim), activity(viewer)];
  sim.advance(10 * MINUTE);
  return [
    { measure: 'Server wake-ups in 10 minutes with no list', value: activity(sim) - server, limit: 0 },
    { measure: 'Client wake-ups in the same', value: activity(viewer) - client, limit: 0 },
  ];
};

const storage: Count = (sim, viewer) => {
  const play = (fields: string): void => {
    show(sim, viewer, fields);
    for (let change = 0; change < 200; change++) {
      sim.lua('heist', "T.IncrementCounter(id, 'loop_cameras', 1)");
      sim.advance(TICK);
    }
    sim.lua('heist', 'T.Destroy(id)');
    sim.advance(2000);
  };
  play('{}');
  const plain = sum(Object.values(sim.kvpWrites));
  play("{ id = 'kept', persist = true }");
  const { sync, buffered } = sim.kvpWrites;
  assert.ok(sync + buffered > plain);
  return [
    { measure: 'Storage writes for a list that does not persist', value: plain, limit: 0 },
    {
      measure: 'Blocking writes for 200 changes to one that does',
      value: sync,
      limit: 0,
      detail: `${buffered} buffered`,
    },
  ];
};

const download: Count = (sim) => {
  const { downloads, files } = sim.manifest('taskui');
  const sizes = [...downloads].map((file) => files.read(file)?.length ?? assert.fail(`${file} is missing`));
  return [{ measure: 'What a player downloads', value: sum(sizes) / 1000, limit: 230, unit: 'KB' }];
};

export async function traffic(): Promise<Table[]> {
  const targets: Target[] = [];
  for (const count of [runningClock, wholeHeist, burst, idle, storage, download]) {
    const sim = await stage();
    const viewer = sim.join();
    sim.advance(1000);
    targets.push(...count(sim, viewer));
    finish(sim);
  }
  return [targetTable('Traffic, wake-ups and storage', targets)];
}
