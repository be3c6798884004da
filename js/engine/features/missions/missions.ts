import * as z from 'zod';
import type { Id } from '../../../shared/api/values';
import type { Feature, Host, Messages } from '../../feature';
import type { Connection } from '../../model';
import type { GoodsService } from '../goods/service';
import type { Earns } from '../rewards/rewards';
import { Activity } from './activity';
import { type MissionCalls, missionCalls } from './calls';
import { missionCommands } from './commands';
import { lacksItems, type Mission } from './definition';
import { Eligibility } from './eligibility';
import { Endings } from './endings';
import { GivingSteps } from './giving-steps';
import { LoginRuns } from './login-runs';
import { LoginStarts } from './login-starts';
import { OldRuns } from './old-runs';
import { createParts, type MissionParts } from './parts';
import { type Quit, quitter } from './quitting';
import type { RunOptions } from './runs';
import { Slips } from './slips';
import { StrandedRuns } from './stranded-runs';

type WayIn = Feature & { calls: MissionCalls } & Messages<'quit'>;

export interface Missions extends MissionParts {
  features: readonly [WayIn, ...Feature[]];
  earns: Earns;
  quit: Quit;
  /** It names an item that this server does not have. */
  lacksItems(mission: Mission): boolean;
  /** For the key at a start place. */
  startByItself(mission: Mission, players: Connection[], options: Omit<RunOptions, 'began'>): Id | undefined;
}

export function createMissions(host: Host, goods: GoodsService): Missions {
  const parts = createParts(host, goods);
  const { catalogue, runs, starts } = parts;
  const logins = new LoginStarts(host, parts);
  const endings = new Endings(host, parts, logins);
  const quit = quitter(host, runs, logins);
  catalogue.listen(() => host.roster.setFollowsAll(catalogue.size > 0));

  const wayIn: WayIn = {
    calls: missionCalls(host, parts, new Slips(host, parts)),
    messages: { quit: { schema: z.tuple([z.string().optional()]), handle: quit } },
    commands: missionCommands(parts, host.roster, logins),
    handover: {
      name: 'missions',
      give: () => catalogue.handOver(),
      take: (text, kept) => catalogue.takeOver(text, kept),
    },
    resourceStopped: (resource) => catalogue.resourceStopped(resource),
  };
  const [eligibility, activity] = [new Eligibility(host), new Activity(host, parts)];
  const rules = [
    // First, since the others read what it fills in.
    new OldRuns(host, parts, [eligibility, activity]),
    new StrandedRuns(host, parts),
    eligibility,
    new GivingSteps(host, parts),
    parts.deposits,
    activity,
    new LoginRuns(host, runs),
  ];
  return {
    ...{ ...parts, quit, features: [wayIn, logins, endings, ...rules] },
    lacksItems: (mission) => lacksItems(mission, goods),
    earns: (list, person) => endings.earns(list, person),
    startByItself: (mission, players, options) =>
      starts.attemptByItself(mission, players, { ...options, began: 'key' }).id,
  };
}
