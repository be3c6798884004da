// Connects the phones' group apps to the screen.
import { PhoneFollower } from '../../bridge/phones/follow';
import { ownServerId } from '../cfx/client/player';
import { print } from '../cfx/console';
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
    complain: (text) => isWanted() && print(`[taskui] ${text}`),
  });
  return { synced: () => undefined, answered: () => follower.groupLeft(), characterLeft: () => follower.end() };
}
