export interface Stop {
  id: string;
  name: string;
  coords: { x: number; y: number; z: number };
}

export const ROUTE: Stop[] = [
  { id: 'florist', name: 'the florist', coords: { x: -1203.5, y: -1308.1, z: 4.9 } },
  { id: 'studio', name: 'the film studio', coords: { x: -1051.8, y: -474.2, z: 36.8 } },
  { id: 'observatory', name: 'the observatory', coords: { x: -411.6, y: 1173.2, z: 325.6 } },
];
