// What a fake game does for work: animations, the busy flag and minigames.
import type { Game } from '../../js/hud/screen/ports';
import type { WorkGame } from '../../js/hud/work/ports';
import type { Anim } from '../../js/shared/api/work';

interface Played {
  name: string;
  args: unknown[];
  answer(result: unknown): void;
  fail(error: unknown): void;
}

export function fakeWorker(base: Game, running: string[]) {
  const state = { inVehicle: false, busy: 0, animations: [] as Anim[], minigames: [] as Played[] };
  const game: WorkGame = {
    ...base,
    isInVehicle: () => state.inVehicle,
    isRunning: (resource) => running.includes(resource),
    playAnimation(anim) {
      state.animations.push(anim);
      return () => void state.animations.splice(state.animations.indexOf(anim), 1);
    },
    markBusy() {
      state.busy++;
      return () => void state.busy--;
    },
    playMinigame: (name, args, answer, fail) => void state.minigames.push({ name, args, answer, fail }),
  };
  return { game, state };
}
