/** A job from a phone's group app, ready to be drawn as a list. */
export interface PhoneJob {
  /** Undefined when the phone gave only a status. */
  title: string | undefined;
  stages: PhoneStage[];
}

export interface PhoneStage {
  text: string;
  done: boolean;
  count: number | undefined;
  max: number | undefined;
}

/** A job as its app has it, unchecked. */
export type RawJob = [name: unknown, stages: unknown];
