// Loads models and animation dictionaries, which the game streams in and announces by no event.
import { wakeIn } from '../timing';

const LOOK_MS = 100;
const MOST_LOOKS = 50;

/** Runs once, perhaps before the load returns. What was loaded is held only while it runs. */
type Loaded = (isLoaded: boolean) => void;

function waitFor(isReady: () => unknown, release: () => void, loaded: Loaded): () => void {
  let cancel: (() => void) | undefined;
  function look(looksLeft: number): void {
    const isLoaded = Boolean(isReady());
    cancel = !isLoaded && looksLeft ? wakeIn(LOOK_MS, () => look(looksLeft - 1)) : undefined;
    if (cancel) return;
    try {
      loaded(isLoaded);
    } finally {
      release();
    }
  }
  look(MOST_LOOKS);
  return () => {
    if (!cancel) return;
    cancel();
    cancel = undefined;
    release();
  };
}

function giveUp(loaded: Loaded): () => void {
  loaded(false);
  return () => undefined;
}

/** `loaded` gets the model's hash, or undefined after 5 s or for an unknown model. Gives a function that cancels it. */
export function loadModel(model: string | number, loaded: (hash: number | undefined) => void): () => void {
  const hash = typeof model === 'number' ? model : GetHashKey(model);
  if (!IsModelInCdimage(hash)) return giveUp(() => loaded(undefined));
  RequestModel(hash);
  return waitFor(
    () => HasModelLoaded(hash),
    () => SetModelAsNoLongerNeeded(hash),
    (isLoaded) => loaded(isLoaded ? hash : undefined),
  );
}

/** As `loadModel`. */
export function loadDictionary(name: string, loaded: Loaded): () => void {
  if (!DoesAnimDictExist(name)) return giveUp(loaded);
  RequestAnimDict(name);
  return waitFor(
    () => HasAnimDictLoaded(name),
    () => RemoveAnimDict(name),
    loaded,
  );
}
