import type { Point } from './wire';

export function metresBetween([ax, ay, az]: Point, [bx, by, bz]: Point): number {
  return Math.hypot(ax - bx, ay - by, az - bz);
}

export function isWithin(position: Point, place: Point, metres: number): boolean {
  return metresBetween(position, place) <= metres;
}
