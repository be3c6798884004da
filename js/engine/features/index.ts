import { type FeatureSet, type Host, joined } from '../feature';
import { createAlerts } from './alerts/alerts';
import { Crews } from './crews/crews';
import { createEntities } from './entities/entities';
import { EventSteps } from './event-steps/event-steps';
import { createGoods } from './goods/feature';
import { createMissions } from './missions/missions';
import { ObstacleWatch } from './obstacles/obstacles';
import { createOffers } from './offers/offers';
import { createRewards } from './rewards/feature';
import { createScriptSteps } from './script-steps/script-steps';
import { createSpawns } from './spawns/spawns';
import { createWork } from './work/work';

/** Each is built from the host and from earlier features. */
export function createFeatures(host: Host): FeatureSet {
  const goods = createGoods(host);
  const missions = createMissions(host, goods.service);
  const obstacles = new ObstacleWatch(host);
  // The order in which they hear of a change, and have their say in a step.
  const features = [
    createSpawns(host),
    new Crews(host),
    new EventSteps(host),
    createEntities(host),
    createAlerts(host),
    // Before goods: they say when a step is free, and store a completion before its goods move.
    ...missions.features,
    createWork(host, goods.takeOnLoss),
    goods.feature,
    // After all that can refuse a step or give something for it.
    createScriptSteps(host),
    createRewards(host, goods.debts, missions.earns),
    obstacles,
    createOffers(host, missions, goods.service, obstacles),
  ] as const;
  const [calls, messages] = [joined(features, 'calls'), joined(features, 'messages')];
  return { features, calls, messages, requests: joined(features, 'requests') };
}
