import { LOCALES, type LocaleName } from '../../js/shared/locales';
import type { GoodsView, JournalEntry, JournalView, OfferView, PageMessage, PromptView } from '../../js/shared/page';
import { goods, journal, numbered, offered, running, type Scene } from './samples';

const parcels: OfferView = {
  title: 'Parcel round',
  description: 'Three stops across town. Bring the van back in one piece.',
  reward: [goods('bank', 345, 520)],
  seconds: 900,
};
const harbour: OfferView = {
  title: 'The Harbour Job',
  description: 'Six crates of ~y~gold~s~ lie at pier 4 until the night shift arrives.',
  reward: [goods('cash', 48_000), goods('Gold bar', 1, 3)],
  split: true,
  seconds: 1200,
  crew: { min: 2, max: 4 },
  requires: [goods('Drill')],
  takes: [goods('cash', 2500)],
};
const members: OfferView['members'] = [
  { name: 'Red Fox', role: 'hacker', isLeader: true },
  { name: 'Night Owl', role: 'driver' },
  { name: 'Magpie', role: 'lookout' },
  { name: 'Greyhound', role: 'loader' },
];
const store: OfferView = {
  title: 'Corner store',
  description: 'Empty the till and the safe before the ~b~police~s~ get there.',
  reward: [goods('dirty', 1800, 3200), { ...goods('Gold watch'), chance: 15 }],
  seconds: 300,
  requires: [goods('Lockpick', 2)],
};
const quarry: OfferView = {
  title: 'Quarry shift',
  description: 'Mine the rock, wash the ore and sell it at the foundry.',
  reward: [goods('cash', 780)],
  requires: [goods('Pickaxe')],
};

const open = (offer: OfferView, distance: string): JournalEntry => ({
  ...{ name: offer.title, title: offer.title, state: 'open' },
  ...{ offer, distance, canRoute: true },
});
const closed = (title: string, reason: string, wait?: number): JournalEntry => ({
  ...{ name: title, title, state: 'closed', reason },
  wait: wait ? running(wait) : undefined,
});
const underWay = (title: string, objective: string, done: number, total: number, clock?: number): JournalEntry => ({
  ...{ name: title, title, state: 'running', objective, canQuit: true },
  progress: { done, total },
  clock: clock ? running(clock) : undefined,
});

const OWED: GoodsView[] = [goods('bank', 1500), goods('Diamond', 12)];

function full(locale: LocaleName, titles: string[], texts: string[]): JournalView {
  const words = LOCALES[locale];
  const title = (index: number): string => titles[index] ?? '';
  const offers = [harbour, store, quarry].map((offer, index) => ({
    ...offer,
    title: title(index + 2),
    description: texts[index + 2] ?? offer.description,
  }));
  return {
    missions: [
      { ...underWay(title(0), texts[0] ?? '', 2, 5, 512), counter: { current: 1, total: 4, style: 'fraction' } },
      { ...underWay(title(1), texts[1] ?? '', 0, 1), counter: { current: 1, total: 3, style: 'fraction' } },
      ...offers.map((offer, index) => open(offer, ['350 m', '1.2 km', '6.8 km'][index] ?? '')),
      closed(title(5), words.gateOnline.replace('{count}', '4')),
      closed(title(6), words.gateDone, 19_200),
    ],
    owed: OWED,
  };
}

const english = full(
  'en',
  [
    'Parcel round',
    'Weekly challenge',
    'The Harbour Job',
    'Corner store',
    'Quarry shift',
    'Pacific Standard',
    'Daily taxi fares',
  ],
  ['Deliver the parcels to ~y~Mirror Park', 'Win three street races'],
);
const german = full(
  'de',
  [
    'Paketrunde',
    'Wochenaufgabe',
    'Der Hafen-Coup',
    'Ladenüberfall',
    'Schicht im Steinbruch',
    'Pacific Standard',
    'Tägliche Taxifahrten',
  ],
  [
    'Bring die Pakete nach ~y~Mirror Park',
    'Gewinne drei Straßenrennen',
    LOCALES.de.demoDescription,
    'Räume Kasse und Tresor aus, bevor die ~b~Polizei~s~ kommt.',
    'Baue Erz ab und verkaufe es an die Gießerei.',
  ],
);
const arabic = full(
  'ar',
  ['جولة الطرود', 'تحدي الأسبوع', 'سرقة الميناء', 'متجر الحي', 'وردية المحجر', 'Pacific Standard', 'رحلات التاكسي'],
  ['أوصل الطرد إلى ~y~المستودع', 'اربح ثلاثة سباقات', LOCALES.ar.demoDescription, 'أفرغ الخزنة قبل وصول ~b~الشرطة~s~.'],
);

const long = 'Wordy '.repeat(60);
const many = numbered(32, 'A kind of item').map((label) => goods(label, 1, 1e9));
export const LONGEST_OFFER: OfferView = {
  ...{ title: long, description: long, split: true, seconds: 31_536_000, crew: { min: 1, max: 32 } },
  ...{ reward: [goods('cash', 1e8, 1e9), goods('bank', 1e9), ...many], requires: many, takes: many },
  members: numbered(20, 'A member with a long name').map((name) => ({ name, role: long })),
};

const scene = (name: string, ...frames: PageMessage[]): Scene => ({ name, frames, monitors: 1 });
const start = (offer: OfferView): PromptView => ({ key: 'E', text: offer.title, offer });

export const MISSION_SCENES: Scene[] = [
  scene('An offer', offered(start(parcels))),
  scene('An offer that is closed', offered({ text: 'You need: 2× Lockpick', isRefusal: true, offer: store })),
  scene('A crew of four', offered(start({ ...harbour, members }))),
  scene(
    'A crew gathers',
    ...[2, 3, 1].map((count) => offered(start({ ...harbour, members: members.slice(0, count) }))),
  ),
  scene(
    'An offer, right to left',
    offered(start({ ...(arabic.missions[2]?.offer as OfferView), members: members.slice(0, 3) }), 'ar'),
  ),
  scene('The longest offer', offered(start(LONGEST_OFFER))),
  scene('The journal', journal(english)),
  scene('The journal in German', journal(german, 'de')),
  scene('The journal, right to left', journal(arabic, 'ar')),
  scene(
    'A short journal',
    journal({ missions: [parcels, store, quarry].map((offer) => open(offer, '350 m')), owed: [] }),
  ),
  scene(
    'A journal with long texts',
    journal({
      missions: [
        underWay(long, long, 3, 200, 31_536_000),
        open({ ...LONGEST_OFFER, title: 'W'.repeat(99) }, '12.4 km'),
        closed(`${long}!`, long, 500_000),
      ],
      owed: many,
    }),
  ),
  scene(
    'The journal, empty and loading',
    journal({ missions: [], owed: [] }),
    journal({ missions: [], owed: [], isLoading: true }),
  ),
];
