export const en = {
  more: '+{count} more',
  optional: 'Optional',
  paused: 'Paused',
  collapse: 'Collapse',
  expand: 'Expand',
  currentJob: 'Current job',
  toggleLabel: 'Collapse or expand objectives',
  hudHelp: 'Move, resize or mute your objective list',
  hudUsage: 'Usage: /taskhud position <anchor> | scale <0.5-2> | sounds on|off | reset. Anchors: {anchors}',
  hudSaved: 'Objective list settings saved.',
  hudReset: 'Objective list settings reset.',
  demoTitle: 'The Harbour Job',
  demoDescription: 'In and out before the night shift arrives.',
  demoStep1: 'Press [E] to disable the alarm',
  demoStep2: 'Load the crates',
  demoStep3: 'Crack the safe',
  demoStep4: 'Escape and lose the ~b~police~s~',
  demoBonus: 'Take the ledger',
};

/** English sets the keys that every other language must have. */
export type Messages = typeof en;
