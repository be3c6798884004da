/** From this size the server warns of an event, at most once in so long. */
export const LARGE_EVENT = { bytes: 1_000_000, quietMs: 5000 };

/** A state bag's value over this size is not sent. */
export const MAX_BAG_BYTES = 128 * 1024;
