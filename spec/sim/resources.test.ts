import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bare } from './bare';

describe('exports', () => {
  const provider = {
    manifest: "provide 'alias'",
    serverLua: `exports('Ping', function() return 'real' end)
      AddEventHandler('__cfx_export_alias_Ping', function(give) give(function() return 'alias' end) end)
      exports('Plain', function() end)`,
  };
  const callers = {
    lua: (name: string) => `return exports.${name}:Ping()`,
    js: (name: string) => `return exports.${name}.Ping()`,
  };

  describe.each(['lua', 'js'] as const)('from %s', (language) => {
    test('the cache is stale until the tick after a restart', async () => {
      const sim = await bare({ lib: provider, user: {} });
      const call = () => sim[language]('user', callers[language]('lib'));
      expect(call()).toBe('real');
      sim.restart('lib');
      expect(call).toThrow('error occurred while calling export');
      sim.advance(50);
      expect(call()).toBe('real');
    });

    test('the cache of a provided name is stale until its stop is raised', async () => {
      const sim = await bare({ lib: provider, user: {} });
      const call = () => sim[language]('user', callers[language]('alias'));
      expect(call()).toBe('alias');
      sim.restart('lib');
      sim.advance(1000);
      expect(call).toThrow('error occurred while calling export');
      sim.emit('onServerResourceStop', 'alias');
      expect(call()).toBe('alias');
    });
  });

  test('provide satisfies a dependency but redirects no export', async () => {
    const sim = await bare({ lib: provider, user: { manifest: "dependency 'alias'" } });
    expect(sim.lua('user', "return GetResourceState('alias')")).toBe('started');
    expect(() => sim.lua('user', 'exports.alias:Plain()')).toThrow('code:1: No such export Plain in resource alias');
  });

  test('a running provider hides a stopped resource of that name, which is still listed', async () => {
    const sim = await bare({ lib: provider });
    sim.add('alias', { serverLua: "print('the real one')" });
    sim.start('alias');
    expect(sim.console).toEqual([]);
    expect(sim.lua('lib', 'return GetResourceByFindIndex(GetNumResources() - 1)')).toBe('alias');
    sim.stop('lib');
    sim.start('alias');
    expect(sim.console).toEqual(['the real one']);
  });

  test("a client's cache is dropped by onClientResourceStop", async () => {
    const sim = await bare({ lib: { clientJs: "exports('Ping', () => 1);" }, user: {} });
    const player = sim.join();
    const call = () => player.lua('user', callers.lua('lib'));
    call();
    sim.restart('lib');
    expect(call).toThrow();
    sim.advance(50);
    expect(call()).toBe(1);
  });
});

describe('starting and stopping', () => {
  const WATCHER = `for _, name in ipairs({ 'onResourceStarting', 'onResourceStart', 'onServerResourceStart', 'onResourceStop', 'onServerResourceStop' }) do
    AddEventHandler(name, function(resource) if resource ~= 'watcher' then print(name .. ' ' .. resource .. ' ' .. GetResourceState(resource)) end end)
  end`;

  test('events come in order, the Server ones a tick late, and none at shutdown', async () => {
    const sim = await bare({ watcher: { serverLua: WATCHER }, a: {} });
    expect(sim.takeConsole()).toEqual(['onResourceStarting a starting', 'onResourceStart a starting']);
    sim.advance(50);
    sim.stop('a');
    expect(sim.takeConsole()).toEqual(['onServerResourceStart a started', 'onResourceStop a started']);
    sim.advance(50);
    expect(sim.takeConsole()).toEqual(['onServerResourceStop a stopped']);
    sim.start('a');
    sim.takeConsole();
    sim.close();
    expect(sim.takeConsole()).toEqual([]);
  });

  test('dependencies start first; dependants stop and stay stopped', async () => {
    const sim = await bare();
    sim.add('base', { serverLua: "print('base')" });
    sim.start('top', { manifest: "dependencies { '/onesync', 'base' }", serverLua: "print('top')" });
    expect(sim.console).toEqual(['base', 'top']);
    sim.command('restart base');
    expect([sim.state('base'), sim.state('top'), sim.state('other')]).toEqual(['started', 'stopped', 'missing']);
  });

  test('a missing dependency or manifest is named', async () => {
    const sim = await bare();
    expect(() => sim.start('a', { manifest: "dependency 'oxmysql'" })).toThrow('a depends on oxmysql');
    expect(sim.state('a')).toBe('stopped');
    expect(() => sim.start('b', { files: {} })).toThrow('b has no fxmanifest.lua');
    expect(() => sim.start('c', { manifest: '\nfiles {{' })).toThrow('@c/fxmanifest.lua:2:');
  });

  test('a resource may be stopped from inside its own call', async () => {
    const sim = await bare({ a: { serverLua: "exports('Run', function(fn) fn() return 'done' end)" }, b: {} });
    expect(sim.lua('b', 'return exports.a:Run(...)', () => sim.stop('a'))).toBe('done');
    expect(sim.state('a')).toBe('stopped');
  });
});

describe('manifests', () => {
  const files = {
    'fxmanifest.lua': `shared_scripts { '@lib/init.lua', './shared.lua' }
      server_script 'server/**/*.lua'
      client_scripts { 'client/*.lua' }
      data_file 'KIND' 'data.meta'
      files { 'ui/*' }`,
    'shared.lua': "print('shared')",
    'server/b.lua': "print('b')",
    'server/a/deep.lua': "print('deep')",
    'client/main.lua': "print(LoadResourceFile('a', 'ui/page.html'), LoadResourceFile('a', 'server/b.lua'))",
    'client/nested/skipped.lua': "print('skipped')",
    'ui/page.html': 'page',
  };
  const lib = (manifest: string) => ({
    files: { 'fxmanifest.lua': manifest, 'init.lua': 'print(GetCurrentResourceName())' },
  });

  test('globs and includes run in order, and a client has only its downloads', async () => {
    const sim = await bare();
    sim.start('lib', lib("file 'init.lua'"));
    sim.start('a', { files });
    expect(sim.console).toEqual(['a', 'shared', 'deep', 'b']);
    expect(sim.join().console).toEqual(['a', 'shared', 'page\tnil']);
    expect([...sim.manifest('a').downloads]).toEqual(['shared.lua', 'client/main.lua', 'ui/page.html']);
  });

  test('an include that is not downloaded fails on the client', async () => {
    const sim = await bare();
    sim.start('lib', lib(''));
    sim.start('a', { files });
    sim.join();
    expect(sim.errors).toEqual(['[a, player 1] @lib/init.lua: there is no such file on the client']);
  });

  test('a folder is read again on restart, and nothing outside it can be loaded', async () => {
    const parent = mkdtempSync(join(tmpdir(), 'taskui-sim-'));
    onTestFinished(() => rmSync(parent, { recursive: true }));
    const folder = join(parent, 'a');
    mkdirSync(folder);
    writeFileSync(join(parent, 'outside.txt'), 'outside');
    writeFileSync(join(folder, 'fxmanifest.lua'), "server_script '*.server.lua'");
    writeFileSync(join(folder, 'one.server.lua'), 'print(1)');
    const sim = await bare();
    sim.start('a', folder);
    writeFileSync(join(folder, 'one.server.lua'), 'print(2)');
    writeFileSync(join(folder, 'two.server.lua'), 'print(3)');
    sim.restart('a');
    expect(sim.console).toEqual(['1', '2', '3']);
    expect(sim.lua('a', "return LoadResourceFile('a', '../outside.txt')")).toBeNull();
  });
});
