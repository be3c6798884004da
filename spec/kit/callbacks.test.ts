import { describe, expect, test } from 'vitest';
import { heist, OX_LIB, takePrinted } from './heist';

const QBCORE = "local F = exports['qb-core']:GetCoreObject().Functions\n";

// In each style the server doubles a number, and asks the game to add one to it first.
const STYLES = {
  qbox: {
    includes: [OX_LIB],
    server: `lib.callback.register('double', function(source, number, note)
      return lib.callback.await('plus', source, number) * 2, note
    end)`,
    client: `lib.callback.register('plus', function(number) return number + 1 end)
      function Ask(name) lib.callback(name, false, print, 1, 'called') print(lib.callback.await(name, false, 2, 'awaited')) end`,
  },
  qbcore: {
    server: `${QBCORE} F.CreateCallback('double', function(source, cb, number, note)
      F.TriggerClientCallback('plus', source, function(sum) cb(sum * 2, note) end, number)
    end)`,
    client: `${QBCORE} F.CreateClientCallback('plus', function(cb, number) cb(number + 1) end)
      function Ask(name) F.TriggerCallback(name, print, 1, 'called') print(F.TriggerCallback(name, 2), 'awaited') end`,
  },
  esx: {
    includes: ['@es_extended/imports.lua'],
    server: `ESX.RegisterServerCallback('double', function(source, cb, number, note)
      cb(ESX.AwaitClientCallback(source, 'plus', number) * 2, note)
    end)`,
    client: `ESX.RegisterClientCallback('plus', function(cb, number) cb(number + 1) end)
      function Ask(name) ESX.TriggerServerCallback(name, print, 1, 'called') print(ESX.AwaitServerCallback(name, 2, 'awaited')) end`,
  },
};

describe.each(['qbox', 'qbcore', 'esx'] as const)('in %s', (name) => {
  test('callbacks work both ways, for a script and for the test, and after a restart', async () => {
    const { sim, player } = await heist(name, STYLES[name]);
    sim.restart('heist');
    sim.advance(100);
    player.lua('heist', "Ask('double')");
    sim.advance(500);
    expect(takePrinted(player)).toEqual(['4\tcalled', '6\tawaited']);

    expect(player.callback('double', 10)).toBe(22);
    expect(sim.callbacks('heist')).toEqual([{ name: 'double', parameters: ['number', 'note'] }]);
    expect(sim.netEvents('heist')).toEqual([]);

    player.lua('heist', "Ask('absent')");
    sim.advance(500);
    expect(takePrinted(player)).toHaveLength(1);
    expect(sim.errors.splice(0)).toEqual([expect.stringMatching(/c\.lua:\d: nothing .* the callback absent/)]);
  });
});

test('a callback is given a position as a vector, and `ask` gets every value without passing time', async () => {
  const server = "lib.callback.register('far', function(source, at) return #(at - vec3(0, 4, 0)), source end)";
  const { sim } = await heist('qbox', { includes: [OX_LIB], server });
  const answers: unknown[][] = [];
  sim.join({ client: false }).ask('far', [{ x: 3, y: 0, z: 0 }], (...values) => answers.push(values));
  expect(answers).toEqual([]);
  sim.advance(50);
  expect(answers).toEqual([[5, 2]]);
});

test('a callback that is unknown, throws or never answers says so', async () => {
  const { sim, player } = await heist('qbcore', {
    includes: [OX_LIB],
    server: `${QBCORE} F.CreateCallback('broken', function() error('no vault') end)
      lib.callback.register('throws', function() error('no safe') end)`,
  });
  expect(() => player.callback('typo')).toThrow('No script has registered the callback typo');
  expect(() => player.callback('broken')).toThrow(/gave no answer within 60 s\n.*s\.lua:2: no vault/);
  expect(player.callback('throws')).toBe(false);
  expect(sim.errors.splice(0)).toEqual([expect.stringContaining('no vault'), expect.stringContaining('no safe')]);
});
