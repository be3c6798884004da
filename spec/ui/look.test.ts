import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LOCALES } from '../../js/shared/locales';
import { list, message, numbered, running, steps, task } from '../../ui/gallery/samples';
import { SCENES } from '../../ui/gallery/scenes';
import { luminance, parseColour } from '../../ui/model/accent';
import { type Hud, ROOT } from './harness';
import { onlyList, styleOf, usePages } from './screen';

const { open } = usePages();
const job = (extras = {}) => list('Job', steps(['One', 'Two'], 0), extras);
const withTheme = (css: string) =>
  open(undefined, (page) =>
    page.route('**/theme.css', (route) => route.fulfill({ body: css, contentType: 'text/css' })),
  );

/** Each drawn text's colour, and its backings laid over white. */
function coloursOn({ page }: Hud) {
  return page.$$eval('.lane *, .journal *', (elements) => {
    const channels = (colour: string) => (colour.match(/[\d.]+/g) ?? []).map(Number);
    function backingOf(element: Element | null): number[] {
      if (!element) return [255, 255, 255];
      const colour = channels(getComputedStyle(element).backgroundColor);
      const alpha = colour[3] ?? 1;
      return backingOf(element.parentElement).map(
        (below, index) => below * (1 - alpha) + Number(colour[index]) * alpha,
      );
    }
    return elements
      .filter((element) => element.getClientRects().length)
      .filter((element) => Array.from(element.childNodes).some((node) => node instanceof Text && node.data.trim()))
      .map((element) => ({
        text: element.textContent,
        colour: channels(getComputedStyle(element).color),
        backing: backingOf(element),
      }));
  });
}

describe('legibility', () => {
  it('gives every letter of every scene 4.5:1 over white', async () => {
    const hud = await open();
    const colours = '~r~r~g~g~b~b~y~y~o~o~p~p~w~w';
    const coloured = message([list(colours, steps([colours, colours], 0, { description: colours }))]);
    for (const frame of [coloured, ...SCENES.flatMap(({ frames }) => frames)].filter(
      ({ order, hud, journal }) => order.length || hud.prompt || journal,
    )) {
      await hud.send(frame);
      const texts = await coloursOn(hud);
      const faint = texts.filter(({ colour, backing }) => {
        const [a, b] = [luminance(colour) + 0.05, luminance(backing) + 0.05];
        return Math.max(a / b, b / a) < 4.5;
      });
      expect([texts.length > 0, faint]).toEqual([true, []]);
    }
  });

  it('gives each status its own shape', async () => {
    const hud = await open();
    const statuses = ['pending', 'active', 'complete', 'failed'] as const;
    await hud.send(
      message([
        list(
          'Job',
          statuses.map((status) => task(status, status)),
        ),
      ]),
    );
    const shapes = await Promise.all(
      statuses.map((status) => styleOf(hud, `[data-status="${status}"] .mark`, 'clip-path')),
    );
    expect(new Set(shapes).size).toBe(4);
  });

  it('draws every locale of Latin script in the bundled font', async () => {
    const hud = await open();
    const { ru, ar, ...latin } = LOCALES;
    const words = Object.values(latin).flatMap((messages) => Object.values(messages));
    const text = [...new Set(`${words.join('')}ąćęłńóśźżäöüßàâæçéèêëîïôœùûÿáíñúãõìò¿¡€`.replace(/[~[]/g, ''))].join('');
    await hud.send(message([list('Job', steps([text, text.toUpperCase()], 0))]));
    const session = await hud.page.context().newCDPSession(hud.page);
    const { root } = await session.send('DOM.getDocument');
    await session.send('CSS.enable');
    const { nodeIds } = await session.send('DOM.querySelectorAll', {
      nodeId: root.nodeId,
      selector: '[data-part="text"]',
    });
    expect(nodeIds).toHaveLength(2);
    for (const nodeId of nodeIds) {
      const { fonts } = await session.send('CSS.getPlatformFontsForNode', { nodeId });
      expect(new Set(fonts.map(({ isCustomFont }) => isCustomFont))).toEqual(new Set([true]));
    }
  });

  it('has digits of one width', async () => {
    const hud = await open();
    await hud.send(message([job({ id: 'ones', clock: running(671) }), job({ id: 'noughts', clock: running(600) })]));
    const [ones, noughts] = await hud.page.$$eval('[data-part="clock"]', (all) =>
      all.map((clock) => clock.clientWidth),
    );
    expect(ones).toBe(noughts);
  });

  it('draws nothing with no list', async () => {
    const hud = await open();
    const shoot = () => hud.page.screenshot({ omitBackground: true });
    await hud.send(message([job()]));
    const withList = await shoot();
    await hud.send(message([]));
    const without = await shoot();
    await hud.page.goto('about:blank');
    const blank = await shoot();
    expect([withList.equals(blank), without.equals(blank)]).toEqual([false, true]);
  });
});

describe('the theme', () => {
  const accentOf = async (hud: Hud) => parseColour(await styleOf(hud, '.steps > i', 'background-color')) ?? [];

  it('gives way to the server’s accent, and that to a list’s', async () => {
    const hud = await withTheme(':root { --accent: lime }');
    await hud.send(message([job()]));
    expect(await accentOf(hud)).toEqual([0, 255, 0]);
    await hud.send(message([job({ accent: '#ffff00' })], { accent: '#00ffff' }));
    expect(await accentOf(hud)).toEqual([255, 255, 0]);
    await hud.send(message([job()], { accent: '#00ffff' }));
    expect(await accentOf(hud)).toEqual([0, 255, 255]);
  });

  it('may be the one of 1.0.0, which lacks the newer variables', async () => {
    const hud = await withTheme(readFileSync(new URL('spec/fixtures/theme-1.0.0.css', ROOT), 'utf8'));
    await hud.send(message([list('~q~Job', [])]));
    expect(await styleOf(hud, '[data-colour="pink"]', 'color')).toBe('rgb(255, 155, 210)');
  });

  it.each(['1.0.0', '1.2.0'])('of %s draws what came later as today’s does', async (version) => {
    const old = readFileSync(new URL(`spec/fixtures/theme-${version}.css`, ROOT), 'utf8');
    const [current, older] = [await open(), await withTheme(old)];
    for (const { page } of [current, older]) await page.emulateMedia({ reducedMotion: 'reduce' });
    for (const name of ['A crew heist', 'A summary with items', 'A crew of four', 'The journal']) {
      const frame = SCENES.find((scene) => scene.name === name)?.frames[0];
      for (const hud of [current, older]) await hud.send(frame);
      expect((await older.page.screenshot()).equals(await current.page.screenshot()), name).toBe(true);
    }
  });

  it('colours the offer and the journal by the variables that it had before them', async () => {
    const colours = ['accent', 'backing', 'header-backing', 'active-backing', 'chip-backing', 'text', 'text-pending'];
    colours.push('text-muted', 'ink', 'red', 'green', 'blue', 'yellow', 'orange');
    const hud = await withTheme(`:root { ${colours.map((name) => `--${name}: rgb(0, 255, 1);`).join(' ')} }`);
    for (const name of ['A crew of four', 'The journal']) {
      await hud.send(SCENES.find((scene) => scene.name === name)?.frames[0]);
      const used = await hud.page.$$eval(':is(.dock, .backdrop) *', (all) =>
        all.flatMap((element) => {
          const { color, backgroundColor, backgroundImage, boxShadow } = getComputedStyle(element);
          return [color, backgroundColor, backgroundImage, boxShadow].join().match(/rgba?\(.+?\)/g) ?? [];
        }),
      );
      expect(new Set(used), name).toEqual(new Set(['rgb(0, 255, 1)', 'rgba(0, 0, 0, 0)']));
    }
  });

  it('is obeyed, has a dark accent lightened, and keeps the defaults that it leaves out', async () => {
    const hud = await withTheme(':root { --accent: navy; --max-rows: 4 } [data-part="title"] { color: gold }');
    await hud.send(message([list('Job', steps(numbered(9), 0))]));
    const { box, more } = await onlyList(hud);
    expect([Math.round(box.width), more]).toEqual([328, '+5 more']);
    expect(luminance(await accentOf(hud))).toBeGreaterThanOrEqual(0.3);
    expect(await styleOf(hud, '[data-part="title"]', 'color')).toBe('rgb(255, 215, 0)');
  });
});

describe('motion', () => {
  const counted = (current: number) => steps(['One', 'Two'], 0, { counter: { current, total: 4, style: 'bar' } });
  const CHANGES = {
    entering: [job({ tasks: counted(1) })],
    counting: [job({ tasks: counted(2) })],
    completing: [job({ tasks: steps(['One', 'Two'], 1) })],
    failing: [job({ tasks: [task('One', 'complete', { id: '0' }), task('Two', 'failed', { id: '1' })] })],
    'a bubble': [job({ clock: running(60), bubble: 5 })],
    'a summary': [job({ tasks: [], outcome: { kind: 'complete' }, summary: [], payment: { cash: 5, bank: 0 } })],
    leaving: [],
  };

  async function motionOf(hud: Hud, lists: ReturnType<typeof job>[]) {
    await hud.send(message(lists), { settle: false });
    return hud.page.evaluate(() =>
      document.getAnimations().map((animation) => {
        const effect = animation.effect as KeyframeEffect;
        const { offset, computedOffset, easing, composite, ...properties } = effect.getKeyframes()[0] ?? {};
        animation.finish();
        return { properties: Object.keys(properties).join(), ms: Number(effect.getComputedTiming().activeDuration) };
      }),
    );
  }

  it('marks each change once, briefly, by transform and opacity alone', async () => {
    const hud = await open();
    for (const [change, lists] of Object.entries(CHANGES)) {
      const motions = await motionOf(hud, lists);
      expect(motions.length, change).toBeGreaterThan(0);
      for (const { properties, ms } of motions) {
        expect(properties, change).toMatch(/^(opacity|transform|,)+$/);
        expect(ms >= 150 && ms <= 300, change).toBe(true);
      }
    }
  });

  it('plays nothing when a list is sent again unchanged', async () => {
    const hud = await open();
    await hud.send(message(CHANGES.entering));
    expect(await motionOf(hud, CHANGES.entering)).toEqual([]);
  });

  it('plays nothing for a player who prefers reduced motion', async () => {
    const hud = await open(undefined, (page) => page.emulateMedia({ reducedMotion: 'reduce' }));
    for (const lists of Object.values(CHANGES)) expect(await motionOf(hud, lists)).toEqual([]);
  });
});
