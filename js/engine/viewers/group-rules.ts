import { Refusal } from '../../shared/api/reading';
import type { Group } from '../../shared/api/records';
import type { Membership } from '../../shared/characters';
import type { GroupRule } from '../model';

export function rulesOf({ job, gang, onDuty, minGrade }: Group): GroupRule[] {
  if (!job?.length && !gang?.length) throw new Refusal('group.job or group.gang is required');
  const orAny = (names: string[] | undefined): (string | undefined)[] => (names?.length ? names : [undefined]);
  return orAny(job).flatMap((job) => orAny(gang).map((gang) => ({ job, gang, onDuty, minGrade })));
}

/** The membership that a rule's grade and duty are about. Rules and members are indexed by it. */
export function nameOfRule(rule: GroupRule): string {
  return rule.job === undefined ? `gang:${rule.gang}` : `job:${rule.job}`;
}

export function nameOfMembership({ kind, name }: Membership): string {
  return `${kind}:${name}`;
}

export function admits(rule: GroupRule, memberships: readonly Membership[]): boolean {
  const held = (kind: Membership['kind'], name: string | undefined): Membership | undefined =>
    memberships.find((membership) => membership.kind === kind && membership.name === name);
  const gang = held('gang', rule.gang);
  const main = rule.job === undefined ? gang : held('job', rule.job);
  if (!main || (rule.gang !== undefined && !gang)) return false;
  return (main.onDuty || !rule.onDuty) && main.grade >= (rule.minGrade ?? main.grade);
}

/** Whether everyone whom `narrow` admits is admitted by `wide`. */
export function covers(wide: GroupRule, narrow: GroupRule): boolean {
  const sameMembership = nameOfRule(wide) === nameOfRule(narrow);
  return (
    (wide.job === undefined || wide.job === narrow.job) &&
    (wide.gang === undefined || wide.gang === narrow.gang) &&
    (!wide.onDuty || (sameMembership && Boolean(narrow.onDuty))) &&
    (wide.minGrade === undefined || (sameMembership && (narrow.minGrade ?? 0) >= wide.minGrade))
  );
}
