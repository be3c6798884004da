import { type Request, type StepMessage, Update, type UpdateMessage } from '../../shared/wire';
import { type HeldList, isRunOf } from '../list';
import type { GameSettings } from '../screen/game-settings';
import type { Game } from '../screen/ports';
import { Journal } from './journal';
import { OfferWatch } from './offer-watch';
import { type NearPlace, StartPlaces } from './start-places';

/** The offer is asked for this far outside a place's reach, so that it is there when the prompt shows. */
const EARLY_METRES = 5;

export interface Server {
  ask(request: Request): void;
  send(step: StepMessage): void;
}

/** How this player finds missions: start places, the offer at one of them, and the journal. */
export class Missions {
  readonly places: StartPlaces;
  readonly offers: OfferWatch;
  readonly journal: Journal;
  private isAskingForPlaces = false;

  constructor(
    game: Game,
    settings: GameSettings,
    private readonly server: Server,
    private readonly changed: () => void,
  ) {
    const { send } = server;
    this.places = new StartPlaces(game);
    this.offers = new OfferWatch(send);
    this.journal = new Journal({ game, settings, places: this.places, send, changed });
  }

  receive(message: UpdateMessage): void {
    switch (message[0]) {
      case Update.startPlaces: {
        const [, added, removed, sum] = message;
        if (!removed) this.isAskingForPlaces = false;
        if (this.places.change(added, removed) !== sum && !this.isAskingForPlaces) {
          this.isAskingForPlaces = true;
          this.server.ask('places');
        }
        this.changed();
        break;
      }
      case Update.offer:
        this.offers.heard(message[1], message[2]);
        this.changed();
        break;
      case Update.journal:
        this.journal.heard(message[1]);
        break;
      case Update.sync:
        this.isAskingForPlaces = false;
        break;
      case Update.characterLeft:
        this.journal.close();
    }
  }

  /** The places in reach whose mission the player is not on, nearest first. */
  inReach(lists: readonly HeldList[]): NearPlace[] {
    const close = this.places.near.filter(
      ({ start, metres }) =>
        metres <= start.reach + EARLY_METRES && !lists.some((list) => isRunOf(list, start.mission)),
    );
    const inReach = close.filter(({ start, metres }) => metres <= start.reach);
    this.offers.watch((inReach[0] ?? close[0])?.start);
    return inReach;
  }
}
