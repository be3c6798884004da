import type { LocaleName } from './locales';

/** What a client needs of the server's convars. It comes with every full answer. */
export interface ClientSettings {
  toggleCommand: string;
  key: string;
  locale: LocaleName;
  accent: string | null;
  scale: number;
  sounds: boolean;
  mirrorStages: boolean;
}
