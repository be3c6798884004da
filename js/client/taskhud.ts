// The ways by which a player and scripts change the screen: /taskhud, the end of a drag, the journal, and SetHidden.
import { onPageCall } from '../cfx/client/page';
import { savedSlot, sessionSlot } from '../cfx/client/player';
import { emitLocal, onCommand, onLocal, onResource } from '../cfx/events';
import { invokingResource, isRunning, ownName } from '../cfx/resources';
import type { Log } from '../core/log';
import { Choices } from '../hud/screen/choices';
import type { Hiders } from '../hud/screen/hiders';
import type { Screen } from '../hud/screen/screen';
import { PAGE_JOURNAL, PAGE_MOVED } from '../shared/page';
import type { StepMessage } from '../shared/wire';

/** Natives give 1 for true, and scripts pass their answers on. */
const FLAGS: unknown[] = [true, false, 1, 0, null, undefined];

function offerSetHidden(hiders: Hiders, log: Log): void {
  function setHidden(hidden: unknown): void {
    const caller = invokingResource() || ownName();
    if (FLAGS.includes(hidden)) hiders.set(caller, Boolean(hidden));
    else log.refuse(`${caller}: SetHidden: hidden must be true or false`);
  }
  // `provide` does not redirect exports, so the event is answered under each name.
  for (const name of new Set(['taskui', ownName()])) {
    onLocal(`__cfx_export_${name}_SetHidden`, (receive) => typeof receive === 'function' && receive(setHidden));
  }
  onResource('onResourceStop', (resource) => hiders.set(resource, false));
  // A tick later, for a resource that hid the lists while it was stopping.
  onResource('onClientResourceStop', (resource) => isRunning(resource) || hiders.set(resource, false));
}

export function followChoices(screen: Screen, log: Log, send: (step: StepMessage) => void): void {
  const choices = new Choices(screen, {
    saved: savedSlot('preferences'),
    session: sessionSlot('taskui:hiders'),
    collapsed: sessionSlot('taskui:collapsed'),
    isRunning,
    send,
    say: (text) => emitLocal('chat:addMessage', { args: ['taskui', text] }),
  });
  onCommand('taskhud', false, (_source, args) => choices.command(args));
  onPageCall(PAGE_MOVED, (body) => choices.moved(body));
  onPageCall(PAGE_JOURNAL, (body) => screen.missions.journal.act(body));
  offerSetHidden(choices.hiders, log);
}

export function suggestCommand(screen: Screen): void {
  emitLocal('chat:addSuggestion', '/taskhud', screen.words.hudHelp);
}
