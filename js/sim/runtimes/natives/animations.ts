import type { Animation } from '../../host/entity';
import { text } from '../../host/text';
import type { Caller } from '../../host/world';
import { controlling, reading } from './handles';
import { each, flag, hash, type Native, type Natives, playerOf } from './native';

const LOOPS = 1;

function exists({ world }: Caller, asset: unknown): 1 | false {
  return flag(![...world.missingAssets].some((name) => hash(name) === hash(asset)));
}

/** A clip that neither loops nor was given a time is over at once. */
function clipOf({ world }: Caller, [dict, clip, , , ms, flags]: unknown[]): Animation {
  const lasts = Number(ms) > 0 ? Number(ms) : Number(flags) & LOOPS ? Number.POSITIVE_INFINITY : 0;
  return { dict: text(dict), clip: text(clip), flag: Number(flags ?? 0), until: world.time.now + lasts };
}

function playing(matches: (animation: Animation, ...args: unknown[]) => boolean): Native {
  return reading(false, ({ animation }, { world }, ...args) =>
    flag(animation && animation.until > world.time.now && matches(animation, ...args)),
  );
}

/** Loading models and dictionaries, and what a ped plays. An asset has loaded unless the test has named it as missing. */
export const ANIMATIONS: Natives = {
  ...each('IsModelValid IsModelInCdimage HasModelLoaded DoesAnimDictExist HasAnimDictLoaded', exists),
  ...each('RequestModel RequestAnimDict', (caller, asset) => void playerOf(caller).assets.add(hash(asset))),
  ...each('SetModelAsNoLongerNeeded RemoveAnimDict', (caller, asset) => {
    playerOf(caller).assets.delete(hash(asset));
  }),

  GetPedBoneIndex: (_, _ped, bone) => Number(bone),
  TaskPlayAnim: controlling((ped, caller, ...args) => {
    if (exists(caller, args[0])) ped.animation = clipOf(caller, args);
  }),
  TaskStartScenarioInPlace: controlling((ped, _, scenario) => {
    ped.animation = { scenario: text(scenario), until: Number.POSITIVE_INFINITY };
  }),
  ...each(
    'ClearPedTasks ClearPedTasksImmediately',
    controlling((ped) => {
      ped.animation = undefined;
    }),
  ),
  ...each(
    'StopAnimTask ClearPedSecondaryTask',
    controlling((ped) => {
      if (!ped.animation?.scenario) ped.animation = undefined;
    }),
  ),
  IsEntityPlayingAnim: playing(({ dict, clip }, ...args) => dict === text(args[0]) && clip === text(args[1])),
  IsPedUsingScenario: playing(({ scenario }, name) => scenario === text(name)),
  ...each(
    'IsPedUsingAnyScenario IsPedActiveInScenario',
    playing(({ scenario }) => scenario !== undefined),
  ),
};
