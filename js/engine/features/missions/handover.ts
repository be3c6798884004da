// The missions that pass from one taskui to the next. Each is read back as a script's `Define` is, so the format is the
// public one, except that an objective is paired with its key and a callback is its reference.
import * as z from 'zod';
import { type MissionData, mission as missionKind } from '../../../shared/api/mission';
import { Reading } from '../../../shared/api/reading';
import { checked, damaged, parseJson } from '../../storage/checked';
import { isIntact, withChecksum } from '../../storage/checksum';
import { MISSION_CALLBACKS, type Mission } from './definition';
import { FORMAT } from './format';

const objectives = z
  .array(
    z.tuple([
      z.number(),
      z.looseObject({
        get oneOf(): z.ZodOptional<z.ZodType> {
          return objectives.optional();
        },
      }),
    ]),
  )
  .transform((entries): object => Object.fromEntries(entries));

const handover = z.object({
  format: z.literal(FORMAT),
  missions: z.array(
    z.object({ name: z.string(), owner: z.string(), file: z.string().optional(), data: z.looseObject({ objectives }) }),
  ),
});

export function writeMissions(missions: Mission[]): string {
  return withChecksum(
    JSON.stringify({
      format: FORMAT,
      missions: missions.map(({ name, owner, file, data }) => ({ name, owner, file, data })),
    }).slice(1),
  );
}

/** Throws an error that says why the text cannot be used. */
export function readMissions(text: string): Mission[] {
  const { missions } = checked(handover, parseJson(text), FORMAT);
  if (!isIntact(text)) damaged('its checksum is wrong');
  return missions.map(({ data, ...mission }) => {
    for (const name of MISSION_CALLBACKS) data[name] &&= { __is: 'function', ref: data[name] };
    return { ...mission, data: new Reading().under(mission.name, missionKind, data) as MissionData };
  });
}
