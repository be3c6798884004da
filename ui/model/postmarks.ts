/** Two clocks that are read one after the other disagree by less than this. */
const SLACK_MS = 50;

/** Turns a message's `sentAt`, by the system clock, into a moment on the page's own clock, which nobody can set. */
export class Postmarks {
  /** How far the system clock was ahead of the page's when they were last compared. */
  private lead: number;
  private lastSent = 0;

  constructor(
    private readonly systemTime: () => number,
    private readonly pageTime: () => number,
  ) {
    this.lead = systemTime() - pageTime();
  }

  read(sentAt: number | undefined): number {
    const now = this.pageTime();
    const leads = [this.lead, this.systemTime() - now];
    // If the system clock was set since the last message, this one was stamped before that or after. It was sent
    // between the last one and now, which rules out the wrong reading unless the step was small.
    const moments = leads
      .map((lead) => Number(sentAt) - lead)
      .filter((moment) => moment >= this.lastSent - SLACK_MS && moment <= now + SLACK_MS);
    this.lead = leads[1] as number;
    if (moments.length === 0) return now;
    this.lastSent = Math.min(now, Math.max(...moments));
    return this.lastSent;
  }
}
