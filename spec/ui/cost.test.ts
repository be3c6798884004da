import { readdirSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { PageMessage } from '../../js/shared/page';
import { journal, list, message, offered, running, steps, stopped } from '../../ui/gallery/samples';
import { ROOT } from './harness';
import { usePages } from './screen';

const { open } = usePages();

const WATCH = `{
  window.work = { wakes: 0, mutations: 0 };
  for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback']) {
    const original = window[name];
    window[name] = (callback, ms) => original(() => { work.wakes++; callback(); }, ms);
  }
  new MutationObserver((records) => { work.mutations += records.length; })
    .observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
}`;

/** What the page does in 20 seconds, from 5 seconds after the last message. */
async function workAfter(...messages: PageMessage[]) {
  const hud = await open(undefined, (page) => page.addInitScript(WATCH));
  for (const each of messages) await hud.send(each);
  await hud.pass(5000);
  await hud.page.evaluate('work = { wakes: 0, mutations: 0 }');
  await hud.pass(20_000);
  return hud.page.evaluate('({ ...work, animations: document.getAnimations().length })');
}

const timed = (clock = running(600), timer = running(90.5)) =>
  list('Job', steps(['Run', 'Hide'], 0, { timer }), { clock });

describe('work', () => {
  it.each<[string, PageMessage[]]>([
    ['before any message', []],
    ['with no clock', [message([list('Job', steps(['Run'], 0), { bubble: 5 })])]],
    ['while paused', [message([timed()]), message([timed(stopped(60), stopped(9))])]],
    ['once time has run out', [message([timed(running(3), running(2))])]],
    ['in the pause menu', [message([timed()]), message([timed()], { hidden: true })]],
    ['for a chip that is collapsed away', [message([timed(stopped(60))], { collapsed: true })]],
    ['for a prompt', [message([], { prompt: { key: 'E', text: 'Open' } })]],
    ['for an offer', [offered({ key: 'E', text: 'Job', offer: { title: 'Job', seconds: 60 } })]],
    ['after the journal has closed', [journal({ missions: [], owed: [] }), journal(null)]],
    ['after the last list has gone', [message([timed()]), message([])]],
  ])('is none %s', async (_, messages) => {
    expect(await workAfter(...messages)).toEqual({ wakes: 0, mutations: 0, animations: 0 });
  });

  it('is one wake-up and one change a second for each visible clock', async () => {
    expect(await workAfter(message([timed()]))).toEqual({ wakes: 40, mutations: 40, animations: 0 });
  });
});

describe('the download', () => {
  it('is at most 109 KB', () => {
    const files = ['ui/theme.css', ...readdirSync(new URL('dist/ui', ROOT)).map((name) => `dist/ui/${name}`)];
    expect(files.reduce((sum, file) => sum + statSync(new URL(file, ROOT)).size, 0)).toBeLessThanOrEqual(109_000);
  });

  it('has no code that writes markup', () => {
    expect(readFileSync(new URL('dist/ui/main.js', ROOT), 'utf8')).not.toMatch(
      /innerHTML|outerHTML|insertAdjacentHTML/,
    );
  });

  it('leaves the font’s licence beside it', () => {
    expect(readFileSync(new URL('dist/licenses/barlow-semi-condensed.txt', ROOT), 'utf8')).toContain(
      'Open Font License',
    );
  });
});
