// One crew heist, written for taskui and in plain Lua, and played alike.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { STEP_EVENT, type TaskAddress } from '../../js/shared/wire';
import { createSim, type Entity, type Player, type Sim, unpack } from '../../js/sim/index';
import { sum } from './measure';
import { countGameNatives, countSent, ownTime } from './probes';
import { figure, type Table, type Target, targetTable } from './report';
import { bytesSent, FULL_SERVER, finish, TICK } from './stage';

/** 60 frames a second. */
const FRAME = 1000 / 60;
const [DRIVING, WALKING] = [20, 3];
const [DEPOT, GUARDS, CRATES, DROP_OFF] = [1000, 1025, 1040, 2540];

const at = (x: number): Entity['coords'] => ({ x, y: 0, z: 0 });

/** `page` and `drawn` are the plain heist, by how it shows the objective and the clock. */
type Version = 'taskui' | 'page' | 'drawn';

/** Only the first crew has games. */
async function server(version: Version, crews: number): Promise<[Sim, Player[][]]> {
  const isPlain = version !== 'taskui';
  const sim = await createSim({ stallMs: 0, convars: { 'heist:text': version }, ...(isPlain && { taskui: false }) });
  sim.start('heist', fileURLToPath(new URL(`crew-heist/${isPlain ? 'plain' : 'taskui'}`, import.meta.url)));
  const players = Array.from({ length: crews }, (_, crew) =>
    Array.from({ length: 4 }, () => sim.join({ client: crew === 0, record: false })),
  );
  sim.advance(1000);
  sim.takeConsole();
  return [sim, players];
}

/** A minute to meet, 40 s to fight, 40 s to load, and 80 s in which one drives the van and the others follow. */
function play(sim: Sim, crews: Player[][], step: number): void {
  const wait = (seconds: number): void => sim.advance(seconds * 1000, step);
  const everyone = crews.flat();
  const heists = crews.map((crew) => {
    const [guards, van] = [crew.map(() => sim.spawn('ped', at(GUARDS))), sim.spawn('vehicle', at(CRATES))];
    sim.lua(
      'heist',
      'StartHeist(...)',
      crew.map(({ id }) => id),
      guards.map(({ handle }) => handle),
      van.handle,
    );
    for (const [seat, player] of crew.entries()) player.moveTo(at(DEPOT), DRIVING - seat);
    return { crew, guards, van };
  });
  wait(60);
  for (let seat = 0; seat < 4; seat++) {
    wait(10);
    for (const { guards } of heists) guards[seat]?.kill();
  }
  for (const player of everyone) player.moveTo(at(CRATES), WALKING);
  wait(20);
  for (let seat = 0; seat < 4; seat++) {
    pressUse(crews[0]?.[seat] ?? assert.fail());
    wait(5);
  }
  for (const { crew, van } of heists) {
    crew[0]?.enterVehicle(van);
    for (const player of crew) player.moveTo(at(DROP_OFF), DRIVING);
  }
  wait(80);
  assert.equal(sim.lua('heist', 'return payouts'), crews.length);
  assert.ok(everyone.every(({ blips }) => blips.size === 0));
}

/** taskui has a key mapping, and the plain heist asks a control native in each frame. */
function pressUse(player: Player): void {
  player.press('E');
  player.natives.set('IsControlJustPressed', () => player.natives.delete('IsControlJustPressed'));
}

/** For each player of one crew. */
async function gameCosts(version: Version): Promise<Record<'natives' | 'bytes', number>> {
  const [sim, crews] = await server(version, 1);
  const players = crews.flat();
  const [counts, sent, before] = [
    players.map((player) => countGameNatives(sim, player)),
    countSent(players),
    bytesSent(players),
  ];
  play(sim, crews, FRAME);
  finish(sim);
  return {
    natives: sum(counts.map(({ calls }) => calls)) / players.length,
    bytes: (bytesSent(players) - before + sent.bytes) / players.length,
  };
}

/** A step names its list by serial, and the crews' lists were made one after another. */
function stepFor(crew: number, [action, about]: unknown[]): unknown[] {
  const moved = ([serial, key]: TaskAddress): TaskAddress => [serial + crew, key];
  return [action, action === 'arrive' ? (about as TaskAddress[]).map(moved) : moved(about as TaskAddress)];
}

/** The crews without games send whatever the first crew's games send. */
function echoFirstCrew([first = [], ...others]: Player[][]): void {
  for (const [seat, player] of first.entries()) {
    const send = player.send.bind(player);
    player.send = (name, payload) => {
      send(name, payload);
      const args = unpack(payload) as unknown[];
      for (const [index, crew] of others.entries())
        crew[seat]?.emitNet(name, ...(name === STEP_EVENT ? stepFor(index + 1, args) : args));
    };
  }
}

/** For each heist, on a full server. */
export async function serverMs(version: Version): Promise<number> {
  const [sim, crews] = await server(version, FULL_SERVER / 4);
  echoFirstCrew(crews);
  const ms = ownTime(sim, 'heist', 'taskui')(() => play(sim, crews, TICK));
  finish(sim);
  return ms / crews.length;
}

export async function crew(): Promise<Table[]> {
  const [ours, page, drawn] = [await gameCosts('taskui'), await gameCosts('page'), await gameCosts('drawn')];
  const fewer = (measure: string, theirs: number): Target => ({
    measure: `Times fewer natives in a game, when plain Lua ${measure}`,
    value: theirs / ours.natives,
    limit: 20,
    atLeast: true,
    unit: 'x',
    detail: `${figure(ours.natives)} against ${figure(theirs)}`,
  });
  const noMore = (measure: string, value: number, theirs: number, unit: string): Target => ({
    measure,
    value: value / theirs,
    limit: 1,
    unit: 'x',
    detail: `${figure(value)} against ${figure(theirs, unit)}`,
  });
  return [
    targetTable('A crew heist of 220 seconds, against the same in plain Lua', [
      fewer('draws its objective and clock as text', drawn.natives),
      {
        ...{ measure: 'Natives in a game', value: ours.natives, limit: 4500 },
        detail: `plain Lua that leaves them to a page calls ${figure(page.natives)}`,
      },
      noMore('Bytes for each player, both ways', ours.bytes, page.bytes, 'bytes'),
      {
        ...noMore('Server time for each of 512 heists', await serverMs('taskui'), await serverMs('page'), 'ms'),
        knownMiss: { why: 'it watches who is down, who is there and whether the van is a wreck', limit: 2.5 },
      },
    ]),
  ];
}
