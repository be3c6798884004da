import { describe, expect, test } from 'vitest';
import type { FrameworkName } from '../../js/sim';
import { esx, type OldCore, qbCore } from './old-cores';
import { startProbe } from './probe';

async function loggedIn(name: FrameworkName, standIns = false) {
  const probe = await startProbe({ framework: name, standIns });
  const framework = probe.sim.framework as NonNullable<typeof probe.sim.framework>;
  framework.login(probe.player, 7, { name: 'Zoë de Wit' });
  probe.sim.advance(100);
  return { ...probe, framework };
}

async function onOld({ folder, serverLua }: OldCore) {
  const probe = await startProbe({ before: (sim) => sim.start(folder, { serverLua }) });
  probe.sim.lua(folder, "Login(1, '7')");
  return { ...probe, inCore: (lua: string) => probe.sim.lua(folder, lua) };
}

test('with no framework there are no characters, names, money or metadata', async () => {
  const { ask } = await startProbe();
  expect(ask('[services.hasCharacters(), services.isDown(1), services.money()]')).toEqual([false, false, 'none']);
  expect(ask('services.writeMetadata(1, "x") ?? services.readMetadata(1) ?? services.nameOf(1)')).toBeUndefined();
  expect(ask("['cash', 'dirty'].map((good) => services.goods.of(1).support(good))")).toEqual(['none', 'none']);
});

describe.each([false, true])('with standIns %s', (standIns) => {
  describe.each(['esx', 'qbcore', 'qbox', 'ox'] as const)('%s', (name) => {
    test('a login names the character, and so does nameOf', async () => {
      const { ask } = await loggedIn(name, standIns);
      expect(ask('logins')).toEqual([{ id: '7', name: 'Zoë de Wit', isNew: false }]);
      expect(ask('[services.hasCharacters(), services.nameOf(1), services.nameOf(2) ?? 0]')).toEqual([
        true,
        'Zoë de Wit',
        0,
      ]);
    });

    test('being down is known at once, and does not pass to the next character', async () => {
      const { sim, ask, framework, player } = await loggedIn(name, standIns);
      const after = (change: () => void) => [change(), ask('services.isDown(1)')][1];
      const answers = [false, true, false, true].map((down) => after(() => framework.setDown(player, down)));
      framework.logout(player);
      sim.advance(300);
      expect([...answers, after(() => framework.login(player, 8))]).toEqual([false, true, false, true, false]);
    });
  });
});

describe.each(['esx', 'qbcore', 'qbox'] as const)('%s', (name) => {
  test("metadata is one text under taskui's key, and stays with its character", async () => {
    const { sim, ask, framework, player } = await loggedIn(name);
    expect(ask('services.readMetadata(1)')).toBeUndefined();
    ask('services.writeMetadata(1, "a.b é")');
    expect([ask('services.readMetadata(1)'), framework.metadata(player).taskui]).toEqual(['a.b é', 'a.b é']);
    framework.logout(player);
    sim.advance(300);
    framework.login(player, 8);
    expect([ask('services.readMetadata(1)'), ask('complaints')]).toEqual([undefined, []]);
  });

  test('a job has its type, and a gang none', async () => {
    const { ask, framework, player } = await loggedIn(name);
    framework.setJob(player, 'police');
    if (name !== 'esx') framework.setGang(player, 'mechanic');
    expect(ask('groups[1].map((held) => held.type).filter(Boolean)')).toEqual(['leo']);
  });
});

describe.each(['qbcore', 'qbox'] as const)('%s', (name) => {
  test('a change of the type alone is a change, and `none` is no type', async () => {
    const { sim, ask, framework } = await loggedIn(name);
    expect(ask('groups[1][0].type')).toBeUndefined();
    sim.lua(framework.resource, "local data = Loaded(1).PlayerData data.job.type = 'tow' Announce.job(data, data.job)");
    expect(ask('groups[1][0].type')).toBe('tow');
  });

  test('last stand is down', async () => {
    const { sim, ask, framework } = await loggedIn(name);
    expect(ask('services.isDown(1)')).toBe(false);
    sim.lua(framework.resource, "Loaded(1).Functions.SetMetaData('inlaststand', true)");
    expect(ask('services.isDown(1)')).toBe(true);
  });
});

test.each([
  [202107, 10],
  [202202, 10],
  [202212, 1],
  [202304, 1],
])('asking ten times who is down, the qb-core of %i is read %i times', async (month, reads) => {
  const { ask, inCore } = await onOld(qbCore(month));
  inCore('Reads = 0');
  for (let count = 0; count < 10; count++) expect(ask('services.isDown(1)')).toBe(false);
  expect(inCore('return Reads')).toBe(reads);
  inCore("SetData(1, 'metadata', { isdead = true })");
  expect(ask('services.isDown(1)')).toBe(true);
});

test('an esx_ambulancejob that sets no state bag is heard, for the sender alone', async () => {
  const { sim, ask, player, inCore } = await onOld(esx('1.2'));
  const after = (...sent: unknown[]) => {
    player.emitNet('esx_ambulancejob:setDeathStatus', ...sent);
    sim.advance(200);
    return ask('[services.isDown(1), services.isDown(2)]');
  };
  expect([after(true), after(false), after('yes', true), after(), after(true)].flat().map(Number).join('')).toBe(
    '1000000010',
  );
  inCore('Logout(1)');
  expect(ask('services.isDown(1)')).toBe(false);
});

test('a core that throws costs a console line, and no function throws', async () => {
  const { sim, ask, inCore } = await onOld(qbCore(202304));
  inCore("Players = setmetatable({}, { __index = function() error('broken') end })");
  expect(
    ask(
      '[services.isDown(1), services.nameOf(1), services.readMetadata(1), services.writeMetadata(1, "x")].some(Boolean)',
    ),
  ).toBe(false);
  expect(ask('complaints')).toEqual(Array(4).fill(expect.stringMatching(/^qbcore: could not /)));
  sim.errors.length = 0;
});

describe('a new ESX character', () => {
  test.each(['before', 'after'])(
    'is told as new when a script that started %s changes its job at login',
    async (order) => {
      const other = {
        serverLua: "AddEventHandler('esx:playerLoaded', function(_, player) player.setJob('police', 0) end)",
      };
      const { sim, ask, player } = await startProbe({
        framework: 'esx',
        before: (sim) => order === 'before' && sim.start('other', other),
      });
      if (order === 'after') sim.start('other', other);
      sim.framework?.login(player, 'char1');
      sim.framework?.logout(player);
      sim.advance(6000);
      ask('logins.length = 0');
      sim.framework?.login(player, 'char1', { isNew: true });
      expect(ask('[logins.filter((login) => login.isNew).length, logins.at(-1).isNew, groups[1][0].name]')).toEqual([
        1,
        true,
        'police',
      ]);
    },
  );
});

test.each(['qbcore', 'qbox'] as const)('on %s, handcuffs are known at once', async (name) => {
  const { sim, ask, framework } = await loggedIn(name);
  const answers = [false, true, false].map((isCuffed) => {
    sim.lua(framework.resource, `Loaded(1).Functions.SetMetaData('ishandcuffed', ${isCuffed})`);
    return ask('services.isCuffed(1)');
  });
  expect(answers).toEqual([false, true, false]);
});

test('jobs are unknown until ESX has loaded them', async () => {
  const { sim, ask, inCore } = await onOld(esx('1.1'));
  expect(ask('services.knownGroups()')).toBeUndefined();
  inCore("Jobs.police = { label = 'Police' }");
  sim.advance(1000);
  expect(ask('services.knownGroups()')).toEqual({ job: ['police'], gang: ['police'] });
});
