import { LOCALES, type LocaleName } from '../../js/shared/locales';
import { ANCHORS, type ListView, type PageMessage } from '../../js/shared/page';
import { CREW_SCENES } from './crew-scenes';
import { MISSION_SCENES } from './mission-scenes';
import { list, message, numbered, running, type Scene, steps, still, stopped, task, wide } from './samples';
import { WORK_SCENES } from './work-scenes';

const HEIST = [
  'Cut the power to the pier',
  'Slip past the guards',
  'Load the ~y~gold~s~',
  'Lose the ~b~police~s~',
  'Reach the boat',
];
const SHORT = ['Pick up the parcel', 'Deliver it to the ~y~depot~s~', 'Return the van'];

function heist(loaded: number, extras: Partial<ListView> = {}, active = 2): ListView {
  const tasks = steps(HEIST, active, {
    ...(active === 2 && {
      description: 'Hold [E] at a crate to carry it',
      counter: { current: loaded, total: 6, style: 'bar' },
      timer: running(48),
      distance: '85 m',
    }),
  });
  tasks.splice(2, 0, task('Raise no alarm', 'failed', { optional: true }));
  tasks.splice(4, 0, task('Take the ledger', active > 2 ? 'failed' : 'pending', { optional: true }));
  const description = 'In and out before the night shift arrives.';
  return list('The Harbour Job', tasks, { description, clock: running(754), ...extras });
}

function demo(locale: LocaleName): PageMessage {
  const words = LOCALES[locale];
  const tasks = steps([words.demoStep1, words.demoStep2, words.demoStep3, words.demoStep4], 0);
  tasks.push(task(words.demoBonus, 'pending', { optional: true }));
  return message(
    [list(words.demoTitle, tasks, { description: words.demoDescription, clock: running(300) })],
    {},
    locale,
  );
}

const delivery = (extras: Partial<ListView> = {}): ListView =>
  list(extras.title ?? 'Courier run', steps(SHORT, 1), extras);

const statuses = list('Server room', [
  task('Clone the key card', 'complete'),
  task('Avoid the cameras', 'failed'),
  task('Wipe the drives', 'active', { counter: { current: 3, total: 4, style: 'value' } }),
  task('Open the racks', 'complete', { nested: true }),
  task('Pull the cables', 'pending', { nested: true, counter: { current: 1, total: 4, style: 'fraction' } }),
  task('Copy the payroll', 'pending', { optional: true, timer: running(95) }),
  task('Leave by the roof'),
]);

const completed = list('Courier run', steps(SHORT, 3), { clock: stopped(94), outcome: { kind: 'complete' } });
const failed = list(
  'The Harbour Job',
  HEIST.map((text, index) => task(text, index < 2 ? 'complete' : 'pending')),
  { clock: stopped(8), outcome: { kind: 'failed', reason: 'The ~r~guards~s~ raised the alarm' } },
);

const codes = steps(
  [
    'Press [E], then [SHIFT] + [F5]',
    '~r~Red ~g~green ~b~blue ~y~yellow ~o~orange ~p~purple',
    'One line~n~and another',
    'Hold ~INPUT_CONTEXT~ at the ~h~north~h~ ~BLIP_GARAGE~ ~HUD_COLOUR_PINK~garage',
    '[LSPD], ~5 min and <b>markup</b> stay as typed',
  ],
  0,
);

const arabic = steps(['اقطع الكهرباء', 'اضغط [E] لفتح ~y~الخزنة~s~', 'Fleeca هو البنك التالي!'], 1, {
  counter: { current: 2, total: 3, style: 'bar' },
  distance: '350 m',
});

const jewellery = list(
  'Jewellery store',
  steps(['Smash the showcases'], 0, { counter: { current: 12, total: 20, style: 'fraction' }, timer: running(95) }),
  { position: 'top', clock: running(4000) },
);

const crowd = numbered(32, 'Contract').map((title, index) => delivery({ title, clock: running(200 + index * 37) }));
const everywhere = ANCHORS.map((position) => delivery({ title: position, position, clock: running(600) }));
const endless = 'Wordy '.repeat(166);

export const SCENES: Scene[] = [
  still('A heist', heist(4, { bubble: 30 })),
  ...CREW_SCENES,
  ...WORK_SCENES,
  still('Statuses, sub-objectives and chips', statuses),
  {
    name: 'Motion',
    frames: [
      message([heist(4, { bubble: 30, clock: running(784) })]),
      message([heist(5, { clock: running(782) })]),
      message([heist(6, { bubble: -120, clock: running(660) }, 3)]),
      message([heist(6, { clock: running(658) }, 5)]),
      message([]),
    ],
  },
  still(
    'Two jobs at once',
    list('Street race', steps(numbered(3), 1), { accent: '#4fc3f7', clock: running(24) }),
    list('Tow truck', steps(['Hook up the ~o~wreck'], 0, { timer: running(80) }), { accent: '#ff5c93' }),
  ),
  still(
    'The way there',
    delivery({ tasks: steps(SHORT, 1, { distance: '1.2 km' }), accent: '#4fc3f7' }),
    list('Tow truck', steps(['Hook up the ~o~wreck'], 0, { distance: '820 ft', timer: running(80) })),
  ),
  still('Folded', list('Street race', steps(numbered(40), 17), { clock: running(4000), accent: '#4fc3f7' })),
  { name: 'Collapsed', frames: [message([delivery(), heist(4)], { collapsed: true })] },
  still('Paused', delivery({ paused: true, clock: stopped(312) })),
  still(
    'Low, critical and run out',
    ...[25, 8, 0].map((seconds) =>
      list(`${seconds} seconds`, steps(['Get clear of the blast'], 0), { clock: stopped(seconds) }),
    ),
  ),
  still('Complete', completed),
  still('Failed', failed),
  { name: 'Complete and failed, collapsed', frames: [message([completed, failed], { collapsed: true })] },
  still('Untitled and empty', list('', steps(SHORT, 0)), list('Stand by', [])),
  still('Colour codes and key caps', list('Text ~p~codes', codes, { keys: { INPUT_CONTEXT: 'E' } })),
  still(
    'Accents, the dark ones lightened',
    ...['#ff2d78', '#00107a', '#000000'].map((accent) => list(accent, steps(SHORT.slice(0, 2), 1), { accent })),
  ),
  {
    name: 'Right to left',
    frames: [message([list('سرقة الميناء', arabic, { clock: running(420), bubble: 15 })], {}, 'ar')],
  },
  {
    name: 'Turkish and Greek capitals',
    frames: [demo('tr'), message([list('Ληστεία τράπεζας', steps(['Άνοιξε το θησαυροφυλάκιο'], 0))], { locale: 'el' })],
  },
  still(
    'Long text',
    list(endless, steps(['W'.repeat(1000), endless], 1, { description: endless }), { description: endless }),
  ),
  { name: 'Every locale', frames: (Object.keys(LOCALES) as LocaleName[]).reverse().map(demo) },
  wide('Eight anchors', everywhere),
  wide('Eight anchors at scale 2', everywhere, { scale: 2 }),
  wide('Eight anchors in a small safe zone', everywhere, { safeZone: 0.9 }),
  { ...wide('Three monitors', everywhere), monitors: 3 },
  wide('A long word at scale 2', [jewellery], { scale: 2 }),
  wide('Being moved', [heist(4)], { moving: true, place: { x: 0.15, y: 0.3 } }),
  { name: 'Hidden, and back', frames: [false, true].map((hidden) => message([delivery()], { hidden })) },
  wide('32 lists at one anchor', crowd),
  ...MISSION_SCENES,
];
