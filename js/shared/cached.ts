/** Gives a function that calls `read` again only once its last answer is `ms` old, or is one that `keeps` rejects. */
export function cached<T>(now: () => number, ms: number, read: () => T, keeps?: (value: T) => boolean): () => T {
  let value: T;
  let until = Number.NEGATIVE_INFINITY;
  return () => {
    if (now() < until) return value;
    value = read();
    if (keeps?.(value) ?? true) until = now() + ms;
    return value;
  };
}
