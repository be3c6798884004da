// Builds the core, puts the server's parts on top, and connects them.
import { type Core, createCore } from '../core/core';
import type { Log } from '../core/log';
import type { Registry } from '../core/registry';
import { Scheduler } from '../core/scheduler';
import type { SecondStore } from '../shared/second-store';
import type { ClientSettings } from '../shared/settings';
import { Update } from '../shared/wire';
import { type Breakers, createBreakers } from './circuit-breaker';
import { Copies } from './copies';
import { Crews } from './crews/crews';
import { Members } from './crews/members';
import { type HandlerParts, type ListHandlers, serverHandlers } from './handlers';
import { serverListener } from './listener';
import type { ServerList } from './model';
import type { Observer } from './observer';
import { Orphans } from './owners/orphans';
import { Owners } from './owners/owners';
import type { Ports } from './ports';
import { Ledger } from './rewards/ledger';
import { Payments } from './rewards/payments';
import { Rewards } from './rewards/rewards';
import { StoredClaims } from './rewards/stored-claims';
import { EventSteps } from './steps/event-steps';
import { PlayerSteps } from './steps/player-steps';
import { Archive } from './storage/archive';
import { Handover } from './storage/handover';
import { Restorer } from './storage/restore';
import { SecondCopy } from './storage/second-store/second-copy';
import { Takeover } from './storage/second-store/takeover';
import { FullAnswers } from './sync/full-answers';
import { Outbox } from './sync/outbox';
import { Publisher } from './sync/publisher';
import { Requests } from './sync/requests';
import { Audience } from './viewers/audience';
import { People } from './viewers/people';
import { Roster } from './viewers/roster';
import { Screens } from './viewers/screens';
import { WriteBehind } from './write-behind';

/** With a tick on top, storage is still within a second. */
const STORE_DELAY_MS = 900;

export interface Options {
  rejoinSeconds: number;
  idPrefix: string;
  clientSettings: () => ClientSettings;
  second?: { store: SecondStore; key: string };
}

/** What the server's wiring connects to FiveM, and what missions stand on. */
export interface Engine extends HandlerParts {
  handlers: ListHandlers;
  scheduler: Scheduler;
  registry: Registry<ServerList>;
  /** Add to it before lists are restored. */
  observers: Observer[];
  breakers: Breakers;
  screens: Screens;
  owners: Owners;
  orphans: Orphans;
  outbox: Outbox;
  requests: Requests;
  steps: PlayerSteps;
  handover: Handover;
  ledger: Ledger;
  secondCopy: SecondCopy | undefined;
}

export function createEngine(ports: Ports, log: Log, options: Options): Engine {
  const { clock, scripts, transport, players, entities } = ports;
  const { idPrefix } = options;
  const scheduler = new Scheduler(clock, (error) => log.internalError(error));
  const breakers = createBreakers(clock, log);
  const observers: Observer[] = [];

  const archive = new Archive(ports, log);
  const publisher = new Publisher(ports, log);
  const copies = new Copies(
    new WriteBehind(scheduler, breakers.storage, STORE_DELAY_MS, (id, list) => {
      archive.write(id, list);
      secondCopy?.stored(id, list);
    }),
    new WriteBehind(scheduler, breakers.publishing, 0, (id, list) => publisher.write(id, list)),
  );
  const outbox = new Outbox(scheduler, transport, new FullAnswers(scheduler, transport, options.clientSettings));
  const requests = new Requests(scheduler);
  requests.answer('sync', (connection) => {
    outbox.sync(connection);
    for (const observer of observers) observer.resynced?.(connection);
  });
  requests.answer('clock', (connection) => transport.send([Update.clock, scheduler.now()], [connection]));

  const people = new People(
    scheduler,
    (list) => {
      copies.internal(list);
      crews.changed(list);
    },
    options.rejoinSeconds * 1000,
  );
  const screens = new Screens(scheduler, outbox, (list) => crews.changed(list));
  const roster = new Roster(ports, people, screens, observers);
  const audience = new Audience(roster, people, screens, copies);
  const members = new Members(roster, ports);
  const checkDown = ({ owner }: ServerList): void => {
    if (ports.hasOneSync() || ports.characters().hasCharacters()) return;
    log.warnOnce('failOnDown', `${owner}: failOnDown needs OneSync or a framework: without them, nobody is ever down`);
  };
  const crews: Crews = new Crews(scheduler, members, outbox, copies, () => core, checkDown);

  const ledger = new Ledger(ports.storage, breakers.storage, log);
  const storedClaims: StoredClaims = new StoredClaims(archive, copies, breakers.storage, (id) => registry.find(id));
  const payments = new Payments(scheduler, ledger, roster, ports, log, (debt) => storedClaims.isSettled(debt));
  const rewards = new Rewards({
    scheduler,
    ledger,
    payments,
    storedClaims,
    roster,
    copies,
    outbox,
    ports,
    log,
    idPrefix,
  });
  observers.push(rewards, payments);

  const orphans = new Orphans(scheduler, copies, () => core);
  const eventSteps = new EventSteps(
    ports.events,
    roster,
    () => core.steps,
    (connection) => steps.admits(connection),
  );
  const needsPositions = ({ owner }: ServerList, field: string): void => {
    const problem = `${field} needs OneSync: without it, the server knows no positions and nobody arrives`;
    if (!ports.hasOneSync()) log.warnOnce(field, `${owner}: ${problem}`);
  };
  const listener = serverListener({ outbox, copies, audience, orphans, crews, eventSteps, observers, needsPositions });
  const world = { entities, bodies: players, players: members };
  const core: Core<ServerList> = createCore({ scheduler, scripts, world, log, listener, idPrefix });
  const { registry } = core;
  const steps: PlayerSteps = new PlayerSteps(core);

  const restorer = new Restorer(core, { roster, people, screens, crews }, orphans, ports);
  const loadStored = (): ReturnType<Archive['load']> => {
    ledger.load();
    payments.payAllSoon();
    return breakers.storage.attempt(() => archive.load()) ?? [];
  };
  const secondCopy: SecondCopy | undefined =
    options.second &&
    new SecondCopy({
      ...{ ...options.second, run: idPrefix, ports, scheduler, registry, archive, log },
      stored: copies.stored,
      breaker: breakers.storage,
      takeover: new Takeover(core, restorer, orphans, clock, log),
    });
  const parts = { core, roster, audience, members, crews, rewards, players };
  return {
    ...parts,
    handlers: serverHandlers(parts),
    owners: new Owners(registry, core.callbacks, orphans, observers),
    handover: new Handover({ core, copies, outbox, roster, restorer, loadStored, clock, log }),
    ...{ scheduler, registry, observers, breakers, screens, orphans, outbox, requests, steps, ledger, secondCopy },
  };
}
