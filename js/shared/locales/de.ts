import type { Messages } from './en';

export const de: Messages = {
  more: '+{count} weitere',
  optional: 'Optional',
  paused: 'Pausiert',
  collapse: 'Einklappen',
  expand: 'Ausklappen',
  currentJob: 'Aktueller Auftrag',
  toggleLabel: 'Ziele ein- oder ausklappen',
  hudHelp: 'Zielliste verschieben, skalieren oder stummschalten',
  hudUsage: 'Verwendung: /taskhud position <anchor> | scale <0.5-2> | sounds on|off | reset. Positionen: {anchors}',
  hudSaved: 'Einstellungen der Zielliste gespeichert.',
  hudReset: 'Einstellungen der Zielliste zurückgesetzt.',
  demoTitle: 'Der Hafen-Coup',
  demoDescription: 'Rein und raus, bevor die Nachtschicht kommt.',
  demoStep1: 'Drücke [E], um den Alarm abzuschalten',
  demoStep2: 'Verlade die Kisten',
  demoStep3: 'Knacke den Tresor',
  demoStep4: 'Flieh und häng die ~b~Polizei~s~ ab',
  demoBonus: 'Nimm das Kassenbuch mit',
};
