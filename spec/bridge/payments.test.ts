import { describe, expect, test } from 'vitest';
import type { FrameworkName } from '../../js/sim';
import { esx } from './old-cores';
import { startProbe } from './probe';

const adding = (good: string, amount: number, id = '7') =>
  `services.goods.of(1, '${id}')?.add({ good: '${good}', amount: ${amount} }, 'taskui: run')`;

async function loggedIn(name: FrameworkName, standIns = false) {
  const probe = await startProbe({ framework: name, standIns });
  const framework = probe.sim.framework as NonNullable<typeof probe.sim.framework>;
  framework.login(probe.player, 7);
  return {
    ...probe,
    framework,
    pay: (account: string, amount: number, id = '7') =>
      probe.ask(`(${adding(account, amount, id)} ?? { problem: 'that character is not logged in' }).problem`),
    inCore: (lua: string) => probe.sim.lua(framework.resource, lua),
  };
}

describe.each(['esx', 'qbcore', 'qbox'] as const)('%s', (name) => {
  const cash = name === 'esx' ? 'money' : 'cash';

  test.each([false, true])(
    'each payment is one call, with its reason and a whole amount (standIns: %s)',
    async (standIns) => {
      const { sim, framework, player, pay, inCore } = await loggedIn(name, standIns);
      expect([pay('cash', 50), pay('bank', 1_000_000_000), pay('bank', 0)]).toEqual([undefined, undefined, undefined]);
      sim.advance(1000);
      expect(framework.payments()).toEqual([
        { character: '7', account: cash, amount: 50, reason: 'taskui: run' },
        { character: '7', account: 'bank', amount: 1_000_000_000, reason: 'taskui: run' },
      ]);
      expect(framework.money(player)).toMatchObject({ [cash]: 50, bank: 1_000_000_000 });
      expect(inCore('return math.type(Kit.payments()[2].amount)')).toBe('integer');
    },
  );

  test('what is no amount never reaches the framework', async () => {
    const { framework, pay } = await loggedIn(name);
    for (const amount of [0.5, 2 ** 31, Number.NaN])
      expect(pay('bank', amount)).toBe(`${amount} is no amount of money`);
    expect(framework.payments()).toEqual([]);
  });

  test('nobody is paid for another character, nor between a logout and the end of it', async () => {
    const { sim, framework, player, pay } = await loggedIn(name);
    const answers = [pay('bank', 5, '8')];
    framework.logout(player);
    answers.push(pay('bank', 5));
    sim.advance(300);
    framework.login(player, 8);
    answers.push(pay('bank', 5));
    expect([answers, framework.payments()]).toEqual([Array(3).fill('that character is not logged in'), []]);
  });

  test('a refusal and a missing account are told', async () => {
    const { sim, framework, player, pay, inCore } = await loggedIn(name);
    framework.refuseMoney(player);
    expect(pay('cash', 5)).toBe(
      name === 'esx' ? 'the framework raised an error' : 'the framework, or a hook in it, refused',
    );
    inCore(name === 'esx' ? 'table.remove(Loaded(1).accounts, 2)' : 'Loaded(1).PlayerData.money.bank = nil');
    expect([pay('bank', 5), framework.payments()]).toEqual(['the character has no bank account', []]);
    sim.errors.length = 0;
  });

  test('money is stopped with the framework, and paid through the one that starts again', async () => {
    const { sim, ask, framework, player, pay } = await loggedIn(name);
    sim.stop(framework.resource);
    sim.advance(500);
    expect([ask('services.money()'), pay('bank', 5)]).toEqual(['stopped', 'that character is not logged in']);
    sim.start(framework.resource);
    framework.login(player, 7);
    expect([ask('services.money()'), pay('bank', 5), framework.money(player).bank]).toEqual(['ready', undefined, 5]);
  });
});

test('ox_core has no money', async () => {
  const { ask } = await loggedIn('ox');
  expect(ask('services.money()')).toBe('none');
});

describe('where the answer does not tell, the balance does', () => {
  test.each([
    ['does nothing', '', 'the balance did not change'],
    ['throws after the money has moved', "add(...) error('a log failed')", undefined],
  ])('an addAccountMoney that %s', async (_, body, answer) => {
    const { sim, pay, inCore } = await loggedIn('esx');
    inCore(`local add = Loaded(1).addAccountMoney Loaded(1).addAccountMoney = function(...) ${body} end`);
    expect(pay('bank', 5)).toBe(answer);
    sim.errors.length = 0;
  });
});

describe('an AddMoney that waits', () => {
  async function waiting(result: string) {
    const server = await loggedIn('qbox');
    server.inCore(
      `local own = Loaded(1).Functions local add = own.AddMoney function own.AddMoney(...) Wait(100) return ${result} end`,
    );
    server.ask(`void ${adding('bank', 5)}.then(({ problem }) => logins.push({ problem }))`);
    return server;
  }

  test.each([
    ['add(...)', 'paid'],
    ['false', 'the framework, or a hook in it, refused'],
  ])('and then gives %s is answered for later', async (result, answer) => {
    const { sim, ask } = await waiting(result);
    sim.advance(500);
    await new Promise(setImmediate);
    expect(ask("logins.slice(1).map(({ problem }) => problem ?? 'paid')")).toEqual([answer]);
  });
});

test('ESX 1.1 is paid cash outside its accounts', async () => {
  const { sim, ask } = await startProbe({ before: (sim) => sim.start('es_extended', esx('1.1')) });
  sim.lua(
    'es_extended',
    `Login(1, '7')
    local own = Players[1]
    Cash, own.player = 0, { source = 1 }
    function own.getAccount() end
    function own.getMoney() return Cash end
    function own.addMoney(amount) Cash = Cash + amount end`,
  );
  expect([ask(adding('cash', 5)), sim.lua('es_extended', 'return Cash')]).toEqual([{ moved: 5 }, 5]);
});
