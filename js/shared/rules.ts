import type { Status } from './page';

export interface Step {
  status: Status;
  optional: boolean;
  /** The index of the objective that this one sits under. */
  parent: number | undefined;
}

/** The first objective set to `active`, or else the first pending one that may be promoted. */
export function activeStep<T extends Step>(steps: readonly T[]): T | undefined {
  return (
    steps.find((step) => step.status === 'active') ??
    steps.find((step) => step.status === 'pending' && !step.optional && step.parent === undefined)
  );
}

/** The objectives that complete a list: the required ones, or all of them when none is required. */
export function neededSteps<T extends Step>(steps: readonly T[]): readonly T[] {
  const required = steps.filter((step) => !step.optional);
  return required.length > 0 ? required : steps;
}

export function isComplete(steps: readonly Step[]): boolean {
  return steps.length > 0 && neededSteps(steps).every((step) => step.status === 'complete');
}
