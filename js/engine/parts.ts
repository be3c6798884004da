// Builds the engine's parts and connects them.
import { reasonOf } from '../shared/console-text';
import { type ClientSettings, Update } from '../shared/wire';
import { Alarms } from './alarms';
import { Boundary, type PartName } from './boundary';
import { Callbacks } from './callbacks';
import { Changes } from './changes';
import { describePublicly } from './describe';
import { Expiries } from './expiries';
import type { Log } from './log';
import { Objectives } from './objectives';
import { Outbox } from './outbox';
import type { Ports } from './ports';
import { Progress } from './progress';
import { Registry } from './registry';
import { Archive } from './storage/archive';
import { Timers } from './timers';
import { Audience } from './viewers/audience';
import { People } from './viewers/people';
import { hasLeftPhoneGroup, Requests } from './viewers/requests';
import { Roster } from './viewers/roster';
import { Screens } from './viewers/screens';
import { WriteBehind } from './write-behind';

/** With a tick on top, storage is still within a second. */
const STORE_DELAY_MS = 900;

export interface Options {
  rejoinSeconds: number;
  /** Starts every automatic id, and differs from one start to the next. */
  idPrefix: string;
  clientSettings: () => ClientSettings;
}

export interface Parts {
  ports: Ports;
  log: Log;
  alarms: Alarms;
  boundaries: Record<PartName, Boundary>;
  archive: Archive;
  stored: WriteBehind;
  published: WriteBehind;
  changes: Changes;
  callbacks: Callbacks;
  expiries: Expiries;
  timers: Timers;
  objectives: Objectives;
  people: People;
  screens: Screens;
  roster: Roster;
  audience: Audience;
  requests: Requests;
  registry: Registry;
  progress: Progress;
  nextId: () => string;
}

export function createParts(ports: Ports, log: Log, options: Options): Parts {
  const { clock, transport } = ports;
  const alarms = new Alarms(clock, (error) => log.complain(`internal error: ${reasonOf(error)}`));
  const boundary = (name: PartName): Boundary => new Boundary(name, clock, log);
  const boundaries = {
    framework: boundary('framework'),
    storage: boundary('storage'),
    publishing: boundary('publishing'),
  };

  const archive = new Archive(ports, log);
  const stored = new WriteBehind(alarms, boundaries.storage, STORE_DELAY_MS, (id, list) => archive.write(id, list));
  const published = new WriteBehind(alarms, boundaries.publishing, 0, (id, list) =>
    ports.publish(`taskui:${id}`, list && describePublicly(list, clock)),
  );
  const outbox = new Outbox(alarms, transport, options.clientSettings);
  const changes = new Changes(outbox, stored, published);

  const people = new People(alarms, changes, options.rejoinSeconds * 1000);
  const screens = new Screens(alarms, outbox);
  const roster = new Roster(ports, people, screens);
  const audience = new Audience(roster, people, screens, changes);
  const requests = new Requests(alarms, (connection, request) => {
    if (request === 'sync') outbox.sync(connection);
    else if (hasLeftPhoneGroup(ports, log, connection.source)) transport.send([Update.groupLeft], [connection]);
  });

  const callbacks = new Callbacks(ports.scripts, log);
  const expiries = new Expiries(alarms, callbacks, changes);
  const timers = new Timers(alarms, changes, expiries);
  const objectives = new Objectives(changes, timers);
  const registry = new Registry(alarms, changes, callbacks, audience);
  const progress = new Progress(alarms, changes, callbacks, registry);

  let idsMade = 0;
  const nextId = (): string => {
    const id = `${options.idPrefix}-${(++idsMade).toString(36)}`;
    return registry.find(id) ? nextId() : id;
  };

  return {
    ports,
    log,
    alarms,
    boundaries,
    archive,
    stored,
    published,
    changes,
    people,
    screens,
    roster,
    audience,
    requests,
    callbacks,
    expiries,
    timers,
    objectives,
    registry,
    progress,
    nextId,
  };
}
