// Connects the server's events to the engine.

import { onCommand, onLocal, onRemote, onResource } from '../cfx/events';
import { isRunning, ownName } from '../cfx/resources';
import { sendToAll } from '../cfx/server/network';
import { connectedPlayers, eventSource, isConnected } from '../cfx/server/players';
import type { Log } from '../core/log';
import { type Inspected, type Installation, runCommand } from '../engine/admin/command';
import type { Engine } from '../engine/engine';
import type { ServerEvents } from '../engine/events';
import { plain } from '../shared/console-text';
import { REQUEST_EVENT, STEP_EVENT } from '../shared/wire';

export function followPlayers({ roster, requests, inbox }: Pick<Engine, 'roster' | 'requests' | 'inbox'>): void {
  for (const source of connectedPlayers()) roster.joined(source);
  onLocal('playerJoining', () => {
    const source = eventSource();
    if (isConnected(source)) roster.joined(source);
  });
  onLocal('playerDropped', () => roster.dropped(eventSource()));
  onRemote(REQUEST_EVENT, (request) => {
    const connection = roster.find(eventSource());
    if (connection) requests.receive(connection, request);
  });
  onRemote(STEP_EVENT, (...step) => {
    const connection = roster.find(eventSource());
    if (connection) inbox.receive(connection, step);
  });
}

export function followResources(tell: ServerEvents): void {
  onResource('onResourceStart', (resource) => tell.resourceStarted(resource));
  onResource('onResourceStop', (resource) => {
    if (resource !== ownName()) tell.resourceStopped(resource);
  });
  // A resource's own stop handler may run after ours and create a list. These two are the next chances to end it.
  onResource('onResourceStarting', (resource) => tell.resourceStopped(resource));
  onResource('onServerResourceStop', (resource) => {
    if (!isRunning(resource)) tell.resourceStopped(resource);
  });
}

export function answerCommand(engine: Inspected, log: Log, installation: Installation): void {
  onCommand('taskui', true, (source, args) => {
    for (const line of runCommand(engine, installation, source, args)) {
      // Not both: most servers forward what a player's command prints to their chat, but not those for Enhanced.
      if (source > 0) sendToAll('chat:addMessage', [{ args: ['taskui', plain(line)] }], [{ source }]);
      else log.say(line);
    }
  });
}
