import type { PlaceAddress, PlaceOffer } from '../../shared/offers';
import type { StepMessage } from '../../shared/wire';
import type { StartPlace } from './start-places';

/** Tells the server which start place the player is at, and keeps what the server says of that place. */
export class OfferWatch {
  private place: StartPlace | undefined;
  private answer: PlaceOffer | undefined;

  constructor(private readonly send: (step: StepMessage) => void) {}

  watch(place: StartPlace | undefined): void {
    if (place === this.place) return;
    this.place = place;
    this.answer = undefined;
    this.send(place ? ['watch', ...place.address] : ['watch']);
  }

  heard(address: PlaceAddress, answer: PlaceOffer): void {
    if (`${address}` === `${this.place?.address}`) this.answer = answer;
  }

  at(place: StartPlace | undefined): PlaceOffer | undefined {
    return place === this.place ? this.answer : undefined;
  }
}
