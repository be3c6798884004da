import type { ListContent } from '../core/model';

/** A list on this player's screen: the server's, their own or a phone's. Each change makes a new one. */
export interface HeldList extends ListContent {
  /** Unique on one screen, which `id` need not be. */
  key: string;
}
