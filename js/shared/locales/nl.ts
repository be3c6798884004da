import type { Messages } from './en';

export const nl: Messages = {
  more: '+{count} meer',
  optional: 'Optioneel',
  paused: 'Gepauzeerd',
  collapse: 'Inklappen',
  expand: 'Uitklappen',
  currentJob: 'Huidige klus',
  toggleLabel: 'Doelen in- of uitklappen',
  hudHelp: 'Verplaats, schaal of demp je doelenlijst',
  hudUsage: 'Gebruik: /taskhud position <anchor> | scale <0.5-2> | sounds on|off | reset. Posities: {anchors}',
  hudSaved: 'Instellingen van de doelenlijst opgeslagen.',
  hudReset: 'Instellingen van de doelenlijst hersteld.',
  demoTitle: 'De havenklus',
  demoDescription: 'Erin en eruit voordat de nachtploeg komt.',
  demoStep1: 'Druk op [E] om het alarm uit te schakelen',
  demoStep2: 'Laad de kratten in',
  demoStep3: 'Kraak de kluis',
  demoStep4: 'Ontsnap en schud de ~b~politie~s~ af',
  demoBonus: 'Neem het kasboek mee',
};
