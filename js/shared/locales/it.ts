import type { Messages } from './en';

export const it: Messages = {
  more: '+{count} in più',
  optional: 'Facoltativo',
  paused: 'In pausa',
  collapse: 'Riduci',
  expand: 'Espandi',
  currentJob: 'Lavoro attuale',
  toggleLabel: 'Riduci o espandi gli obiettivi',
  hudHelp: 'Sposta, ridimensiona o silenzia la lista degli obiettivi',
  hudUsage: 'Uso: /taskhud position <anchor> | scale <0.5-2> | sounds on|off | reset. Posizioni: {anchors}',
  hudSaved: 'Impostazioni della lista degli obiettivi salvate.',
  hudReset: 'Impostazioni della lista degli obiettivi ripristinate.',
  demoTitle: 'Il colpo al porto',
  demoDescription: 'Entra ed esci prima del turno di notte.',
  demoStep1: 'Premi [E] per disattivare l’allarme',
  demoStep2: 'Carica le casse',
  demoStep3: 'Scassina la cassaforte',
  demoStep4: 'Scappa e semina la ~b~polizia~s~',
  demoBonus: 'Prendi il libro mastro',
};
