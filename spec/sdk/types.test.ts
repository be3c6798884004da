// Compiles snippets against the package's built declarations.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const TYPES = Array.from(
  readFileSync('js/sdk/api.generated.ts', 'utf8').matchAll(/^export (?:type|interface) (\w+)/gm),
  ([, name]) => name,
);

const CASES: [snippet: string, error?: RegExp][] = [
  [`import type { ${TYPES.join(', ')} } from 'taskui-bridge';`],
  ["const id = TaskUI.Create({ objectives: [{ id: 1, status: 'active' }] }); if (id) TaskUI.Show(id, [1, '2']);"],
  ["const left: number = TaskUI.AddTime('a', 1); TaskUI.Update('a', { title: false }); left.toFixed();"],
  ["const stop: () => void = TaskUI.on('statusChange', (_id, _task, status) => status === 'failed'); stop();"],
  ["TaskUI.Show('own'); TaskUI.SetHidden(true); TaskUI.on('activeTask', (_id, task) => task === undefined);"],
  ["TaskUI.SetStatus('a', 'b', 'done');", /'"done"' is not assignable to parameter of type 'Status'/],
  ["TaskUI.AddTask('a', { text: 'No id' });", /'id' is missing/],
  ['TaskUI.Destroy();', /Expected 1 arguments/],
  ['TaskUI.Create({ maxtime: 5 });', /Did you mean to write 'maxTime'/],
  ["TaskUI.Get('a').title;", /possibly 'undefined'/],
  ["TaskUI.on('finished', () => {});", /'"finished"' is not assignable/],
  ["TaskUI.on('complete', (_id: unknown, _task: unknown) => {});", /too few arguments/],
  [readFileSync('spec/fixtures/1.1.0/program.ts.txt', 'utf8')],
  [readFileSync('spec/fixtures/1.2.0/program.ts.txt', 'utf8')],
  [
    `import type { Mission } from 'taskui-bridge';
    const mine: Mission = { oncePer: 600, except: { job: 'police' }, crew: { min: 2, roles: ['driver'] }, takes: 'permit',
      sites: { north: { start: [1, 2, 3, 90] } }, startOn: { ped: 'a_m_m_farmer_01' }, canStart: (player) => player > 0,
      reward: { dirty: { min: 1, max: 9, chance: 50 }, items: { gem: { chance: 5 } } },
      onStep: (_id, _task, _player, { items }) => items?.ore, canStep: () => 'Not now',
      objectives: [
        { id: 'rock', interact: { seconds: 6, anim: 'mine', minigame: { export: 'a:b', args: [['easy']] } }, gives: 'ore' },
        { id: 'either', oneOf: [{ id: 'car', entity: { vehicle: 'sultan', at: 'start' }, alert: { job: 'police' } }] }] };
    TaskUI.Define('mine', mine);
    TaskUI.GetTask('a', 'rock')?.interact?.seconds?.toFixed();
    TaskUI.Start('mine', TaskUI.GetGroup({ job: 'miner' }), { objectives: mine.objectives });
    TaskUI.on('step', (_id, _task, player, goods) => player + goods.cash);
    TaskUI.on('spawn', (_id, _task, entity) => entity.toFixed());`,
  ],
  ["TaskUI.AddTask('a', { id: 1, interact: { anim: 'dance' } });", /'"dance"' is not assignable/],
  [
    `import type { AnyCounter, Objective } from 'taskui-bridge';
    const stage: Objective<AnyCounter>[] = [{ id: 'bags', counter: { goal: 5 }, need: 'all', critical: 'Seen' }];
    TaskUI.Create({ id: 'a', objectives: [...stage, { id: 2, counter: { goal: 1 }, hidden: true, blip: false }],
      autoComplete: false, data: { stage: 1 }, onTaskStart: (id, task) => TaskUI.RemoveTask(id, task),
      onStatusChange: (id, _task, status) => status === 'complete' && TaskUI.SetTasks(id, stage) });
    TaskUI.AddTask('a', { id: 3, counter: { goal: 2 } }, { before: 2 });
    TaskUI.Show('a', 1, { role: 'driver' });
    TaskUI.UpdateTask('a', 2, { timeLimit: false });
    TaskUI.Complete('a', [['Take', 4], { label: 'Time', value: '2:10' }]);
    TaskUI.Get('a')?.summary?.map(({ label, value }) => label + value.trim());
    TaskUI.on('taskStart', (id, task) => TaskUI.Get(id)?.failCause === 'objective' && task);`,
  ],
  ["TaskUI.AddTask('a', { id: 1, counter: { total: 5 } });", /not assignable to type 'AnyCounter/],
  ["TaskUI.AddTask('a', { id: 1 }, { after: 2 });", /'after' does not exist/],
  ["TaskUI.SetTasks('a', [{ id: 1, need: 'some' }]);", /'"some"' is not assignable/],
  ["TaskUI.Update('a', { data: { crew: [1] } });", /'number\[\]' is not assignable/],
];

const fileOf = (index: number) => fileURLToPath(new URL(`case-${index}.ts`, import.meta.url)).replaceAll('\\', '/');
const sources = new Map(
  CASES.map(([snippet], index) => [fileOf(index), `import { TaskUI } from 'taskui-bridge';\n${snippet}`]),
);
const options = { strict: true, types: [], lib: ['lib.es2021.d.ts'], module: ts.ModuleKind.NodeNext };
const host = ts.createCompilerHost(options);
host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
const program = ts.createProgram([...sources.keys()], options, host);

test.each(CASES.map(([snippet, error], index) => ({ snippet, error, index })))('$snippet', ({ error, index }) => {
  const problems = program.getSemanticDiagnostics(program.getSourceFile(fileOf(index)));
  const messages = problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  expect(messages).toEqual(error ? [expect.stringMatching(error)] : []);
});
