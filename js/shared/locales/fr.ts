import type { Messages } from './en';

export const fr: Messages = {
  more: '+{count} de plus',
  optional: 'Facultatif',
  paused: 'En pause',
  collapse: 'Réduire',
  expand: 'Développer',
  currentJob: 'Mission en cours',
  toggleLabel: 'Réduire ou développer les objectifs',
  hudHelp: 'Déplacer, redimensionner ou rendre muette la liste d’objectifs',
  hudUsage: 'Utilisation : /taskhud position <anchor> | scale <0.5-2> | sounds on|off | reset. Positions : {anchors}',
  hudSaved: 'Réglages de la liste d’objectifs enregistrés.',
  hudReset: 'Réglages de la liste d’objectifs réinitialisés.',
  demoTitle: 'Le coup du port',
  demoDescription: 'Entrez et ressortez avant l’équipe de nuit.',
  demoStep1: 'Appuyez sur [E] pour couper l’alarme',
  demoStep2: 'Chargez les caisses',
  demoStep3: 'Forcez le coffre',
  demoStep4: 'Fuyez et semez la ~b~police~s~',
  demoBonus: 'Prenez le registre',
};
