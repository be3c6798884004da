/** What each folder may import besides its own files. Any other import fails `npm run imports`. */
const MAY_IMPORT = {
  'js/shared': [],
  'js/core': ['js/shared'],
  'js/engine': ['js/shared', 'js/core'],
  'js/hud': ['js/shared', 'js/core'],
  'js/cfx': ['js/shared'],
  bridge: ['js/shared', 'js/cfx'],
  'js/server': ['js/shared', 'js/core', 'js/engine', 'js/cfx', 'bridge'],
  'js/client': ['js/shared', 'js/core', 'js/hud', 'js/cfx', 'bridge'],
  'lua-shims': ['js/shared', 'package', 'node'],
  ui: ['js/shared'],
  'js/sdk': ['js/shared'],
  'js/sim/host': ['node'],
  'js/sim/runtimes': ['js/sim/host', 'node'],
  'js/sim/stand-ins': ['js/sim/host', 'js/sim/runtimes', 'node'],
  'js/sim/kit': ['js/sim/host', 'js/sim/runtimes', 'js/sim/stand-ins', 'js/shared/page', 'node'],
  'js/sim/index': ['js/sim', 'js/shared/page', 'node'],
  'js/playground': ['js/sim/index', 'js/shared/page', 'node'],
  'js/cli': ['js/playground', 'js/shared/upgrade', 'package', 'node'],
  'js/build': ['js/shared', 'lua-shims', 'package', 'node'],
};

const rulesOf = ([folder, others]) =>
  [folder, ...others].map((other) => ({
    from: { path: `^${folder}[/.]` },
    to: other === 'node' ? { dependencyTypes: ['core'] } : { path: `^${other}[/.]` },
  }));

module.exports = {
  allowed: [...Object.entries(MAY_IMPORT).flatMap(rulesOf), { from: {}, to: { path: 'node_modules/' } }],
  allowedSeverity: 'error',
  forbidden: [
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'the-engine-knows-no-feature',
      severity: 'error',
      from: { path: '^js/engine/', pathNot: '^js/engine/features/' },
      to: { path: '^js/engine/features/' },
    },
    {
      name: 'features-use-only-their-host',
      severity: 'error',
      from: { path: '^js/engine/features/' },
      to: { path: '^js/engine/(engine|copies|sync/outbox)\\.ts$' },
    },
    {
      name: 'players-download-no-zod',
      severity: 'error',
      from: { path: '^(js/client|ui)/main' },
      to: { path: 'node_modules/zod/', reachable: true },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
