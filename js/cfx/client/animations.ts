// What a player's ped does and holds during work.
import type { Anim, AnimClip, AnimName } from '../../shared/api/work';
import type { Point } from '../../shared/distance';
import { forEachSurely } from '../../shared/each';

import { loadDictionary, loadModel } from './models';

const LOOP = 1;
const LOOP_UPPER_BODY = 49;
const RIGHT_HAND = 57005;
const ORIGIN: Point = [0, 0, 0];

type Animation = Exclude<Anim, AnimName>;

const scenario = (name: string): Animation => ({ scenario: `WORLD_HUMAN_${name}` });

const NAMED: Record<AnimName, Animation> = {
  mine: {
    dict: 'melee@large_wpn@streamed_core',
    clip: 'ground_attack_on_spot',
    prop: 'prop_tool_pickaxe',
    offset: [0.09, 0.03, -0.02],
    rotation: [-78, 13, 28],
  },
  drill: {
    dict: 'anim@heists@fleeca_bank@drilling',
    clip: 'drill_straight_idle',
    prop: 'prop_tool_drill',
    offset: [0.14, 0, -0.01],
    rotation: [90, -90, 180],
  },
  search: { dict: 'anim@gangops@facility@servers@bodysearch@', clip: 'player_search', flag: LOOP_UPPER_BODY },
  hack: { dict: 'anim@gangops@facility@servers@', clip: 'hotwire', flag: LOOP_UPPER_BODY },
  repair: { dict: 'mini@repair', clip: 'fixing_a_player' },
  weld: scenario('WELDING'),
  hammer: scenario('HAMMERING'),
  plant: scenario('GARDENER_PLANT'),
  phone: scenario('STAND_MOBILE'),
};

/** The prop is this game's own, because `sv_entityLockdown` would stop a networked one. */
function attachProp(
  ped: number,
  hash: number,
  { bone = RIGHT_HAND, offset = ORIGIN, rotation = ORIGIN }: AnimClip,
): number {
  const prop = CreateObject(hash, ...(GetEntityCoords(ped, true) as Point), false, false, false);
  AttachEntityToEntity(prop, ped, GetPedBoneIndex(ped, bone), ...offset, ...rotation, true, true, false, true, 0, true);
  return prop;
}

/** Gives a function that ends it, and whatever is still loading. `missing` hears of what did not load. */
export function playAnimation(wanted: Anim, missing: (what: string) => void): () => void {
  const animation = typeof wanted === 'string' ? NAMED[wanted] : wanted;
  const ped = PlayerPedId();
  if ('scenario' in animation) {
    TaskStartScenarioInPlace(ped, animation.scenario, 0, true);
    return () => ClearPedTasks(ped);
  }
  const { dict, clip, flag = LOOP, prop } = animation;
  const undo: (() => void)[] = [];
  const hold = (hash: number | undefined): void => {
    const handle = hash && attachProp(ped, hash, animation);
    if (handle) undo.push(() => DeleteEntity(handle));
    else missing(`prop "${prop}"`);
  };
  const play = (): void => {
    TaskPlayAnim(ped, dict, clip, 3, 1, -1, flag, 0, false, false, false);
    undo.push(() => StopAnimTask(ped, dict, clip, 1));
    if (prop) undo.push(loadModel(prop, hold));
  };
  undo.push(loadDictionary(dict, (isLoaded) => (isLoaded ? play() : missing(`animation "${dict}"`))));
  return () => forEachSurely(undo.splice(0), (one) => one());
}

export function isInVehicle(): boolean {
  return Boolean(IsPedInAnyVehicle(PlayerPedId(), false));
}
