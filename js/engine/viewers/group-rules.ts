import type { Group } from '../../shared/api/parts';
import { Refusal } from '../../shared/api/reading';
import type { Membership } from '../../shared/characters';
import { LIMITS } from '../../shared/limits';
import type { GroupRule } from '../model';

/** The jobs in `police|sheriff`, of which a server need have only one. */
export const choicesOf = (job: string): string[] => job.split('|').map((name) => name.trim());

export function rulesOf({ job, type, gang, onDuty, minGrade }: Group, field = 'group'): GroupRule[] {
  if (!job?.length && !gang?.length && !type?.length) {
    throw new Refusal(`${field}.job, ${field}.gang or ${field}.type is required`);
  }
  const orAny = (names: string[] | undefined): (string | undefined)[] => (names?.length ? names : [undefined]);
  const jobs = job?.flatMap((name) => (name.includes('|') ? choicesOf(name) : name));
  if (jobs && jobs.length > LIMITS.namesPerGroup)
    throw new Refusal(`${field}.job must have at most ${LIMITS.namesPerGroup} names (got ${jobs.length})`);
  return orAny(jobs).flatMap((job) =>
    orAny(type).flatMap((type) => orAny(gang).map((gang) => ({ job, type, gang, onDuty, minGrade }))),
  );
}

const isAboutJob = ({ job, type }: GroupRule): boolean => job !== undefined || type !== undefined;

/** Rules and players are indexed by these names. */
export function nameOfRule({ job, type, gang }: GroupRule): string {
  const name = job !== undefined ? `job:${job}` : type !== undefined ? `type:${type}` : `gang:${gang}`;
  return name.toLowerCase();
}

export function namesOfMemberships(memberships: readonly Membership[]): string[] {
  const names: string[] = [];
  for (const { kind, name, type } of memberships) {
    names.push(`${kind}:${name.toLowerCase()}`);
    if (type !== undefined && kind === 'job') names.push(`type:${type.toLowerCase()}`);
  }
  return names;
}

/** A mission's names are in lower case, however the server spells them. */
const isNamed = (wanted: string | undefined, name: string | undefined): boolean =>
  wanted === name || wanted === name?.toLowerCase();

/** Grade and duty are those of the job, or of the gang in a rule that names only that. */
export function admits(rule: GroupRule, memberships: readonly Membership[]): boolean {
  const gang = memberships.find(({ kind, name }) => kind === 'gang' && isNamed(rule.gang, name));
  const isJob = ({ kind, name, type }: Membership): boolean =>
    kind === 'job' && isNamed(rule.job ?? name, name) && isNamed(rule.type ?? type, type);
  const main = isAboutJob(rule) ? memberships.find(isJob) : gang;
  if (!main || (rule.gang !== undefined && !gang)) return false;
  return (main.onDuty || !rule.onDuty) && main.grade >= (rule.minGrade ?? main.grade);
}

export const isInGroup = (group: Group, memberships: readonly Membership[]): boolean =>
  rulesOf(group).some((rule) => admits(rule, memberships));

/** Whether everyone whom `narrow` admits is admitted by `wide`. */
export function covers(wide: GroupRule, narrow: GroupRule): boolean {
  const sameMembership = isAboutJob(wide) === isAboutJob(narrow);
  return (
    (['job', 'type', 'gang'] as const).every((name) => wide[name] === undefined || wide[name] === narrow[name]) &&
    (!wide.onDuty || (sameMembership && Boolean(narrow.onDuty))) &&
    (wide.minGrade === undefined || (sameMembership && (narrow.minGrade ?? 0) >= wide.minGrade))
  );
}
