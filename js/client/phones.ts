// Connects the phones' group apps to the screen.
import { PhoneFollower } from '../../bridge/phones/follow';
import { ownServerId } from '../cfx/client/player';
import { print } from '../cfx/console';
import { onResource } from '../cfx/events';
import { ownName } from '../cfx/resources';
import { wakeIn } from '../cfx/timing';
import type { PhoneJob } from '../shared/phone-job';

export interface PhoneHost {
  show(job: PhoneJob | undefined): void;
  /** False until the server has said so. */
  isWanted(): boolean;
  askServer(): void;
}

export interface Phones {
  /** The settings have arrived, for the first time or again. */
  synced(): void;
  answered(answer: unknown[]): void;
  characterLeft(): void;
}

export function followPhones({ show, isWanted, askServer }: PhoneHost): Phones {
  const follower = new PhoneFollower({
    show,
    askServer: () => isWanted() && askServer(),
    serverId: ownServerId,
    later: wakeIn,
    complain: (text) => isWanted() && print(`[taskui] ${text}`),
  });
  // After a restart in mid-job, only the server can say what the job was.
  let hasForgotten = false;
  onResource('onResourceStart', (resource) => {
    hasForgotten ||= resource === ownName();
  });
  return {
    synced(): void {
      if (hasForgotten && isWanted()) askServer();
      hasForgotten = false;
    },
    answered: (answer) => follower.answered(answer),
    characterLeft: () => follower.end(),
  };
}
