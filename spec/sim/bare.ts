import { onTestFinished } from 'vitest';
import { createSim, type InlineSource, type Sim, type SimOptions } from '../../js/sim/index';

/** A server without taskui, running the given resources. It is closed when the test ends. */
export async function bare(resources: Record<string, InlineSource> = {}, options: SimOptions = {}): Promise<Sim> {
  const sim = await createSim({ taskui: false, ...options });
  onTestFinished(() => sim.close());
  for (const [name, source] of Object.entries(resources)) sim.start(name, source);
  return sim;
}
