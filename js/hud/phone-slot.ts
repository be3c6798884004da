import { List, type Task } from '../core/model';
import { newTask } from '../core/objectives';
import type { PhoneJob, PhoneStage } from '../shared/phone-job';
import type { Display } from './board';
import type { HeldList } from './list';

const PHONE_KEY = 'phone';

/** Stages are known by their place, because scripts repeat or omit their ids. */
function taskOf({ text, done, count = 0, max }: PhoneStage, index: number): Task {
  const counter = { current: count, total: max, style: max === undefined ? 'value' : 'fraction' } as const;
  return newTask({ id: index + 1, text, status: done ? 'complete' : 'pending', counter }, index, undefined);
}

function phoneList({ title, stages }: PhoneJob, untitled: string): HeldList {
  return {
    ...new List('phone-job', Number.MAX_SAFE_INTEGER, ''),
    key: PHONE_KEY,
    title: title ?? untitled,
    tasks: stages.map(taskOf),
  };
}

/** Keeps a phone's job on the screen, if the server wants it there. Scripts never hear of this list. */
export class PhoneSlot {
  /** False until the server has said so. */
  isWanted = false;
  private untitled = '';
  private job: PhoneJob | undefined;

  constructor(private readonly display: Display) {}

  configure(isWanted: boolean, untitled: string): void {
    this.isWanted = isWanted;
    this.untitled = untitled;
    this.show(this.job);
  }

  show(job: PhoneJob | undefined): void {
    this.job = job;
    if (job && this.isWanted) this.display.put(phoneList(job, this.untitled), {});
    else this.display.remove(PHONE_KEY);
  }
}
