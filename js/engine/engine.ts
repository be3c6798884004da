// Builds the server's parts, each from those above it, and then installs the features.

import { createCore } from '../core/core';
import type { Handlers } from '../core/handlers';
import type { Log } from '../core/log';
import { Scheduler } from '../core/scheduler';
import type { AllMessages } from '../shared/locales';
import type { SecondStore } from '../shared/second-store';
import type { ClientSettings } from '../shared/settings';
import { Update } from '../shared/wire';
import { type Breakers, createBreakers } from './circuit-breaker';
import { Copies } from './copies';
import { EventBus } from './events';
import type { Feature, FeatureSet, Host, RequestHandlers } from './feature';
import { listMaker, serverHandlers } from './handlers';
import type { ServerList } from './model';
import { Orphans, postpone } from './owners/orphans';
import { owners } from './owners/owners';
import type { Ports } from './ports';
import { positionWarnings } from './position-warnings';
import { Archive } from './storage/archive';
import { Handover } from './storage/handover';
import { Kvp } from './storage/kvp';
import { Restorer } from './storage/restore';
import { SecondCopy } from './storage/second-store/second-copy';
import { Takeover } from './storage/second-store/takeover';
import { createStore } from './storage/store';
import { FullAnswers } from './sync/full-answers';
import { Inbox, StepLimit } from './sync/inbox';
import { Notices } from './sync/notices';
import { Outbox } from './sync/outbox';
import { Publisher } from './sync/publisher';
import { engineRequests, RequestQueue } from './sync/requests';
import { stepMessages } from './sync/step-messages';
import { Audience } from './viewers/audience';
import { Members } from './viewers/members';
import { People } from './viewers/people';
import { Roster } from './viewers/roster';
import { Screens } from './viewers/screens';

export interface Options {
  rejoinSeconds: number;
  idPrefix: string;
  words(): AllMessages;
  clientSettings(): ClientSettings;
  second?: { store: SecondStore; key: string };
  features(host: Host): FeatureSet;
}

/** What the server's wiring connects to FiveM. */
export interface Engine extends Pick<Host, 'core' | 'scheduler' | 'roster'> {
  bus: EventBus;
  features: readonly Feature[];
  handlers: Handlers;
  breakers: Breakers;
  inbox: Inbox;
  requests: RequestQueue;
  handover: Handover;
  secondCopy: SecondCopy | undefined;
}

export function createEngine(ports: Ports, log: Log, options: Options): Engine {
  const { clock, scripts, transport, entities } = ports;
  const { idPrefix, words } = options;
  const scheduler = new Scheduler(clock, (error) => log.internalError(error));
  const breakers = createBreakers(clock, log);
  const bus = new EventBus();
  const { tell } = bus;

  const kvp = new Kvp(ports, log);
  const archive = new Archive(kvp, clock, tell);
  const copies = bus.listen(new Copies(scheduler, breakers, archive, new Publisher(ports, log)));
  const store = createStore(scheduler, breakers.storage, kvp, archive, copies);
  const people = new People(scheduler, tell, options.rejoinSeconds * 1000);
  const screens = new Screens(scheduler, tell);
  const roster = new Roster(ports, people, screens, tell);
  const audience = bus.listen(new Audience(roster, people, screens, tell));
  const members = bus.listen(new Members(roster, ports));
  // After the audience, which takes a list that has gone off every screen.
  const outbox = bus.listen(
    new Outbox(scheduler, transport, new FullAnswers(scheduler, transport, options.clientSettings)),
  );

  const decided = (list: ServerList): void => {
    tell.decided(list);
    copies.storeNow(list);
  };
  const world = { entities, bodies: ports.players, players: members, words };
  const core = createCore({ scheduler, scripts, world, log, listener: { ...tell, decided }, postpone, idPrefix });
  const orphans = bus.listen(new Orphans(core, store));
  bus.listen(positionWarnings(ports, log));
  const restorer = new Restorer(core, { roster, people, screens }, orphans, ports, tell);
  const handover = new Handover({
    core,
    copies,
    outbox,
    roster,
    restorer,
    archive,
    breaker: breakers.storage,
    tell,
    clock,
    log,
  });
  const secondCopy =
    options.second &&
    bus.listen(
      new SecondCopy({
        ...{ ...options.second, run: idPrefix, ports, scheduler, registry: core.registry, archive, log },
        stored: copies.inStorage,
        breaker: breakers.storage,
        takeover: new Takeover(core, restorer, orphans, clock, log, tell),
      }),
    );

  const createList = listMaker(core, tell);
  const calls = serverHandlers({ core, roster, audience, members, screens, createList, tell, players: ports.players });
  core.steps.addHooks({
    stepRefused: ({ player }, text) => transport.send([Update.refusal, text], [{ source: player }]),
  });
  const limit = new StepLimit(scheduler);
  const requests = new RequestQueue(scheduler, tell);
  const notices = new Notices(scheduler, transport, (connection) => requests.receive(connection, 'notice'));
  const { features, ...answers } = options.features({
    ...{ ports, log, scheduler, idPrefix, words, core, tell, calls, createList },
    ...{ roster, members, people, screens, orphans, store, admitsStep: (connection) => limit.admits(connection) },
    request: (connection, kind) => requests.receive(connection, kind),
    notify: (connection, text) => notices.tell(connection, text),
  });
  const requestHandlers: RequestHandlers = {
    ...engineRequests(ports, tell),
    ...answers.requests,
    notice: (connection) => notices.answer(connection),
  };
  bus.listen({ requestGranted: (connection, request) => requestHandlers[request](connection) });
  for (const feature of features) core.steps.addHooks(bus.listen(feature));
  // Last, so that features hear of a resource's stop before its lists end.
  bus.listen(owners(core, orphans));

  return {
    ...{ core, scheduler, roster, bus, features, breakers, handover, secondCopy },
    handlers: { ...calls, ...answers.calls },
    inbox: new Inbox(limit, { ...stepMessages(core), ...answers.messages }),
    requests,
  };
}
