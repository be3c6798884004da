import { expect, test } from 'vitest';
import { heist, OX_LIB } from './heist';

test("QBCore's style fills in values, and falls back", async () => {
  const { player } = await heist('qbox', {
    includes: ['@qb-core/shared/locale.lua'],
    client: `local english = Locale:new({ phrases = { info = { cops = 'Needs %{count} police', run = 'Run' } } })
      Lang = Locale:new({ phrases = { info = { run = 'Lauf' } }, fallbackLang = english })`,
  });
  const texts = "return { Lang:t('info.run'), Lang:t('info.cops', { count = '100%' }), Lang:t('info.absent') }";
  expect(player.lua('heist', texts)).toEqual(['Lauf', 'Needs 100% police', 'info.absent']);
});

test("ESX's style follows Config.Locale, from a script or from a file that returns its phrases", async () => {
  const { sim } = await heist('esx', {
    includes: ['@es_extended/locale.lua'],
    server: "Config = { Locale = 'fr' } Locales.fr = { paid = 'payé %s $' }",
    files: { 'locales/en.lua': "return { paid = 'paid $%s' }" },
  });
  expect(sim.lua('heist', "return { _('paid', 5), _U('paid', 5) }")).toEqual(['payé 5 $', 'Payé 5 $']);
  expect(sim.lua('heist', "Config.Locale = 'xx' return TranslateCap('paid', 6)")).toBe('Paid $6');
});

test("ox_lib's style reads JSON, in the server's language over English", async () => {
  const { sim, player } = await heist('qbox', {
    includes: [OX_LIB],
    manifest: "ox_lib 'locale' files { 'locales/*.json', 'config/shared.lua' }",
    files: {
      'locales/en.json': JSON.stringify({ van: 'van', job: { stop: `Stop the \${van} in %s s`, run: 'Run' } }),
      'locales/de.json': JSON.stringify({ job: { run: 'Lauf' } }),
      'config/shared.lua': 'return { seconds = 30 }',
    },
  });
  const texts = "return { locale('job.stop', require('config.shared').seconds), locale('job.run') }";
  expect(player.lua('heist', texts)).toEqual(['Stop the van in 30 s', 'Run']);
  sim.setConvar('ox:locale', 'de', true);
  sim.restart('heist');
  expect(sim.lua('heist', texts)).toEqual(['Stop the van in 30 s', 'Lauf']);
  expect(() => sim.lua('heist', "require 'config.typo'")).toThrow('there is no file @heist/config/typo.lua');
});
