import { fingerprint } from '../../shared/fingerprint';
import { CONTROL_FINGERPRINTS } from './controls.generated';

/** A mapped command is a control too, whose number is its hash with the top bit set. */
export const controlOfHash = (hash: number): number => hash | 0x80000000;

/** The number of `INPUT_CONTEXT`, or of a mapped command written as `INPUT_` and its hash. */
export function controlOf(code: string): number | undefined {
  if (/^INPUT_[\dA-F]{8}$/.test(code)) return controlOfHash(Number.parseInt(code.slice(-8), 16));
  const index = CONTROL_FINGERPRINTS.indexOf(fingerprint(code));
  return index < 0 ? undefined : index;
}
