import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { SAMPLES } from '../../js/playground/page/samples';
import { folderWith, ROOT } from '../cli/folders';
import { play } from '../cli/run';
import { launchBrowser } from '../support/browser';
import { eventually } from './watcher';

const browser = await launchBrowser();
afterAll(() => browser.close());

/** Drives the page by script: Playwright's own clicks need a newer browser than Chromium 103. */
async function openPage(...folder: string[]) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const pageErrors: Error[] = [];
  page.on('pageerror', (error) => pageErrors.push(error));
  await page.goto(await play([...folder, '--port', '0']));
  onTestFinished(async () => {
    await page.close();
    expect(pageErrors).toEqual([]);
  });
  await page.waitForFunction(() => document.querySelector('iframe'));

  const onScreen = (seat: number, selector: string) =>
    page.$eval(
      `[data-seat="${seat}"] iframe`,
      (frame: HTMLIFrameElement, wanted) =>
        [...(frame.contentDocument?.querySelectorAll(wanted) ?? [])].map((element) => element.textContent),
      selector,
    );
  const log = () => page.$eval('[role="log"]', (element) => element.textContent);
  return {
    page,
    log,
    shows: (seat: number, selector: string, texts: string[]) =>
      eventually(async () => expect(await onScreen(seat, selector)).toEqual(texts)),
    prints: (text: string) => eventually(async () => expect(await log()).toContain(text)),
    async click(label: string, within = 'body') {
      const answered = page.waitForResponse(
        (response) => !response.request().postData()?.includes('"ready"') && response.url().endsWith('/actions'),
      );
      await page.waitForFunction(
        ([selector, text]) => {
          const buttons = [...document.querySelectorAll<HTMLElement>(selector)];
          const button = buttons.find((one) => (one.ariaLabel ?? one.textContent)?.startsWith(text));
          button?.click();
          return button;
        },
        [`${within} button`, label],
      );
      await answered;
    },
    set: (selector: string, value: string) =>
      page.$eval(
        selector,
        (field: HTMLInputElement, text) => {
          field.value = text;
          for (const type of ['input', 'change']) field.dispatchEvent(new Event(type));
        },
        value,
      ),
  };
}

/** Without a folder, it goes on to the legacy example. */
async function open(...folder: string[]) {
  const driver = await openPage(...folder);
  if (folder.length === 0) await driver.click('harbour_heist');
  return driver;
}

const TITLES = '[data-part="title"]';
const ACTIVE = '[data-status="active"] [data-part="text"]';
const FIRST = '[data-seat="0"]';

test('it opens on the crew heist, which plays to its payout while an officer watches', async () => {
  const { page, shows, log } = await openPage();
  await shows(1, TITLES, ['The wind farm job']);
  await shows(2, TITLES, []);
  await vi.waitFor(async () => expect(await log()).toContain('[player 2, money] cash +'), { timeout: 240_000 });
  await shows(2, TITLES, ['The wind farm job']);
  const summaries = await page.$$eval('iframe', (frames) =>
    frames.map(({ contentDocument }) => contentDocument?.querySelector('[data-part="summary"]')?.textContent ?? ''),
  );
  expect(summaries).toEqual([expect.stringContaining('$6,000'), expect.stringContaining('$6,000'), '']);
}, 300_000);

test('the crew heist can go back a step, to a server whose screens have not loaded yet', async () => {
  const { shows, click } = await openPage();
  await click('They take out the guards');
  await shows(0, ACTIVE, ['Grab the bags']);
  await click('They meet');
  await shows(0, ACTIVE, ['Find the stash']);
});

test('the legacy example plays to its end by itself on both screens, and again on request', async () => {
  const { shows, log, click } = await open();
  await shows(1, ACTIVE, ['Blind the cameras']);
  await vi.waitFor(async () => expect(await log()).toContain('The crew of 2 got away'), { timeout: 150_000 });
  await shows(0, '[data-task]:not([data-status="complete"])', []);
  await click('Replay');
  await shows(0, ACTIVE, ['Cut through the fence']);
});

test('steps go forward and back, and the list outlives a restart, a respawn and a reconnection', async () => {
  const { shows, click, set, prints } = await open();
  await click('Load crate 1');
  await shows(0, '[data-status="active"] [data-chip="counter"]', ['3']);
  await click('Cut the fence');
  await shows(1, ACTIVE, ['Blind the cameras']);

  await click('Restart taskui');
  for (const label of ['Down', 'Revive']) await click(label, FIRST);
  await set('[aria-label="Who acts"]', '1');
  await click('Reconnect');
  await click('Blind camera 3');
  for (const seat of [0, 1]) await shows(seat, ACTIVE, ['Force the container']);

  await click('Toggle', FIRST);
  await shows(0, `[data-collapsed="true"] ${TITLES}`, ['Night Shift']);
  await shows(1, `[data-collapsed="false"] ${TITLES}`, ['Night Shift']);
  await click('Reach the lock-up');
  await prints('The crew of 2 got away');
});

test.each(['ESX', 'QBCore', 'Qbox', 'ox_core'])(
  'on %s, lists follow the character and the police job',
  async (name) => {
    const { shows, click, set } = await open();
    await click(name);
    await click('Cut the fence');
    await set('[aria-label="Who acts"]', '1');
    await set('[aria-label="Job"]', 'police');
    await click('Set job');
    await shows(1, `[data-position="left"] ${TITLES}`, ['Dispatch']);
    await shows(0, TITLES, ['Night Shift']);
    await click('Log out');
    await shows(1, TITLES, []);
    await click('Log in');
    await shows(1, `[data-position="left"] ${TITLES}`, ['Dispatch']);
    await shows(1, `[data-position="right"] ${TITLES}`, ['Night Shift']);
  },
);

test('the Lua box runs each sample, and the console shows markup as text', async () => {
  const { shows, click, set, prints, log } = await open();
  for (const name of Object.keys(SAMPLES)) {
    await set('[aria-label="Samples"]', name);
    await click('Run', '[data-panel="lua"]');
  }
  await shows(0, `[data-list="legacy"] ${TITLES}`, ['Old habits']);
  await shows(0, `[data-list="own"] ${TITLES}`, ['Doorbell']);
  await shows(1, '[data-list="own"]', []);
  await prints('objectives[1].id is required');
  await set('textarea', "print('<b>bold</b>')");
  await click('Run', '[data-panel="lua"]');
  await prints('<b>bold</b>');
  expect((await log())?.match(/Lua ran/g)).toHaveLength(Object.keys(SAMPLES).length + 1);
});

test("an author's command is a button, for either player", async () => {
  const { shows, click, set } = await open(`${ROOT}examples/qb-roadside`);
  await set('[aria-label="Who acts"]', '1');
  await click('/breakdown');
  await shows(1, TITLES, ['Roadside assistance']);
  await shows(0, TITLES, []);
});

test('/taskhud move gives a screen the mouse and the keys, until Enter keeps the place', async () => {
  const { page, shows, click, set, prints } = await open();
  // A screen that loads anew ends a move. Updates come in order, so after this line the old screen has gone.
  async function clickAndLoad(label: string) {
    await click(label);
    await set('textarea', `print('after', ('${label}'):upper())`);
    await click('Run', '[data-panel="lua"]');
    await prints(label.toUpperCase());
    await shows(0, TITLES, ['Night Shift']);
  }
  await clickAndLoad('Cut the fence');
  const middleOfList = () =>
    page.$eval(`${FIRST} iframe`, (frame: HTMLIFrameElement) => {
      const outer = frame.getBoundingClientRect();
      const list = frame.contentDocument?.querySelector('[data-list]')?.getBoundingClientRect() as DOMRect;
      return { x: outer.x + list.x + list.width / 2, y: outer.y + list.y + list.height / 2 };
    });
  const hasCursor = (wanted: boolean) =>
    eventually(async () => expect(await page.$$('[data-cursor="true"]')).toHaveLength(Number(wanted)));

  await click('move');
  await hasCursor(true);
  const from = await middleOfList();
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x - 150, from.y + 40, { steps: 3 });
  await page.mouse.up();
  await page.keyboard.press('Enter');
  await hasCursor(false);
  await clickAndLoad('Reconnect');
  await eventually(async () => expect((await middleOfList()).x).toBeCloseTo(from.x - 150, -1));

  await click('move');
  await hasCursor(true);
  await page.keyboard.press('Escape');
  await hasCursor(false);
});

test('one click brings up another example with its framework, and up to four players have a screen', async () => {
  const { page, shows, click, set } = await open();
  await click('qb-roadside');
  await set('[aria-label="Players"]', '4');
  await page.waitForFunction(() => document.querySelectorAll('[aria-label="Who acts"] option').length === 4);
  await set('[aria-label="Who acts"]', '3');
  await click('/breakdown');
  await shows(3, TITLES, ['Roadside assistance']);
  await set('[aria-label="Players"]', '1');
  await eventually(async () => expect(await page.$$('iframe')).toHaveLength(1));
});

test('a click on the map drives there, and an entity can be wrecked and deleted', async () => {
  const folder = folderWith({
    'fxmanifest.lua': "server_script 'server.lua'",
    'server.lua': `van = CreateVehicle(1, 0, 0, 0)
      local objectives = { { id = 'go', text = 'Pier', coords = vec3(0, 20, 40), arriveWithin = 3 } }
      exports.taskui:Show(exports.taskui:Create({ objectives = objectives,
        onComplete = function() print('The van came', GetEntityCoords(van).y > 15) end }), -1)`,
  });
  const { page, click, prints } = await open(folder);
  const count = (selector: string, wanted: number) =>
    eventually(async () => expect(await page.$$(selector)).toHaveLength(wanted));
  await count(`${FIRST} .map [data-kind="blip"][title="Pier"]`, 1);
  await page.$$eval('.tabs button', (tabs: HTMLElement[]) => tabs.find((tab) => tab.textContent === 'Map')?.click());
  await click('Get in');
  // The map is 60 m wide, and its middle is halfway to the blip. This is 2 m beside the blip, and 1 m beyond.
  const box = await page.$eval('.side .map', (map) => map.getBoundingClientRect().toJSON());
  await page.mouse.click(box.x + box.width * (0.5 + 2 / 60), box.y + box.height * (0.5 - 11 / 40));
  await prints('The van came\ttrue');
  await count('.side .map [data-kind="blip"]', 0);
  await click('Wreck');
  await count('.side .map [data-kind="vehicle"][data-dead="true"]', 1);
  await click('Delete');
  await count('[data-kind="vehicle"]', 0);
});

test('an error is in view at 1280x800, and a stopped taskui leaves no list', async () => {
  const { page, shows, click, set, prints } = await open();
  await click('Cut the fence');
  await shows(0, TITLES, ['Night Shift']);
  await set('textarea', "error('my own')");
  await click('Run', '[data-panel="lua"]');
  await prints('my own');
  const box = await page.$eval('[role="log"] .error', (line) => line.getBoundingClientRect().toJSON());
  expect([box.height > 0, box.bottom <= 800, box.right <= 1280]).toEqual([true, true, true]);
  await set('[aria-label="Console command"]', 'stop taskui');
  await page.$eval('[data-panel="console"] form', (form: HTMLFormElement) => form.requestSubmit());
  await shows(0, TITLES, []);
});

test('the journal takes the keyboard and the mouse, and its waypoint can be followed', async () => {
  const { page, shows, click, set } = await open(`${ROOT}examples/paper_round`);
  const hasJournal = (wanted: boolean) =>
    eventually(async () => expect(await page.$$('[data-journal="true"]')).toHaveLength(Number(wanted)));
  const openJournal = async () => {
    await click('Journal', FIRST);
    await hasJournal(true);
    await shows(0, '[data-mission="parcel"] [data-action="route"]', ['Set waypoint']);
  };
  await set('[aria-label="Samples"]', 'A daily mission');
  await click('Run', '[data-panel="lua"]');
  await openJournal();
  await page.keyboard.press('Escape');
  await hasJournal(false);

  await openJournal();
  await eventually(async () => {
    const { x, y } = await page.$eval(`${FIRST} iframe`, (frame: HTMLIFrameElement) => {
      const outer = frame.getBoundingClientRect();
      const button = frame.contentDocument?.querySelector('[data-action="route"]')?.getBoundingClientRect() ?? outer;
      return { x: outer.x + button.x + button.width / 2, y: outer.y + button.y + button.height / 2 };
    });
    await page.mouse.click(x, y);
    expect(await page.$$(`${FIRST} .map [title="Waypoint"]`)).toHaveLength(1);
  });
  await page.keyboard.press('Escape');
  await click('Follow the waypoint', FIRST);
  await eventually(async () =>
    expect(
      await page.$eval(
        `${FIRST} iframe`,
        (frame: HTMLIFrameElement) => frame.contentDocument?.querySelector('[data-part="offer"]')?.textContent,
      ),
    ).toContain('$250'),
  );
});

test("the Job field does not keep another player's job", async () => {
  const { page, click, set } = await open(`${ROOT}examples/qb-roadside`);
  await set('[aria-label="Job"]', 'police');
  await click('Set job');
  await set('[aria-label="Who acts"]', '1');
  const field = () => page.$eval('[aria-label="Job"]', (input: HTMLInputElement) => [input.value, input.placeholder]);
  await eventually(async () => expect(await field()).toEqual(['', 'unemployed']));
});

test('a mission is listed with its gate, and can be started and reset', async () => {
  const { page, shows, click, set, prints } = await open(`${ROOT}examples/paper_round`);
  await set('[aria-label="Samples"]', 'A daily mission');
  await click('Run', '[data-panel="lua"]');
  await click('Start', '[data-mission="parcel"][data-gate="open"]');
  await shows(0, TITLES, ['Lost parcel']);
  await page.waitForFunction(() => document.querySelector('[data-mission="parcel"][data-gate="running"]'));
  await click('Reset', '[data-mission="parcel"]');
  await prints('player 1 has not completed parcel');
});
