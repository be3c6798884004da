import type { Messages } from './en';

export const pt: Messages = {
  more: '+{count} mais',
  optional: 'Opcional',
  paused: 'Em pausa',
  collapse: 'Recolher',
  expand: 'Expandir',
  currentJob: 'Trabalho atual',
  toggleLabel: 'Recolher ou expandir os objetivos',
  hudHelp: 'Mova, redimensione ou silencie a sua lista de objetivos',
  hudUsage: 'Uso: /taskhud position <anchor> | scale <0.5-2> | sounds on|off | reset. Posições: {anchors}',
  hudSaved: 'Configurações da lista de objetivos salvas.',
  hudReset: 'Configurações da lista de objetivos redefinidas.',
  demoTitle: 'O golpe do porto',
  demoDescription: 'Entre e saia antes do turno da noite.',
  demoStep1: 'Pressione [E] para desativar o alarme',
  demoStep2: 'Carregue as caixas',
  demoStep3: 'Arrombe o cofre',
  demoStep4: 'Fuja e despiste a ~b~polícia~s~',
  demoBonus: 'Pegue o livro-caixa',
};
