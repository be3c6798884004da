import type { Messages } from './en';

export const es: Messages = {
  more: '+{count} más',
  optional: 'Opcional',
  paused: 'En pausa',
  collapse: 'Contraer',
  expand: 'Expandir',
  currentJob: 'Trabajo actual',
  toggleLabel: 'Contraer o expandir los objetivos',
  hudHelp: 'Mueve, redimensiona o silencia tu lista de objetivos',
  hudUsage: 'Uso: /taskhud position <anchor> | scale <0.5-2> | sounds on|off | reset. Posiciones: {anchors}',
  hudSaved: 'Ajustes de la lista de objetivos guardados.',
  hudReset: 'Ajustes de la lista de objetivos restablecidos.',
  demoTitle: 'El golpe del puerto',
  demoDescription: 'Entra y sal antes de que llegue el turno de noche.',
  demoStep1: 'Pulsa [E] para desactivar la alarma',
  demoStep2: 'Carga las cajas',
  demoStep3: 'Abre la caja fuerte',
  demoStep4: 'Escapa y despista a la ~b~policía~s~',
  demoBonus: 'Llévate el libro de cuentas',
};
