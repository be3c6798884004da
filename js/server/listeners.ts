// Connects the server's events to the engine.
import type { FrameworkWatcher } from '../../bridge/frameworks/watcher';
import { onCommand, onLocal, onRemote, onResource } from '../cfx/events';
import { isRunning, ownName } from '../cfx/resources';
import { sendToAll } from '../cfx/server/network';
import { connectedPlayers, eventSource, isConnected } from '../cfx/server/players';
import { type Installation, runCommand } from '../engine/admin/command';
import { resourceStarted, resourceStopped } from '../engine/owners';
import type { Parts } from '../engine/parts';
import { plain } from '../shared/console-text';
import { REQUEST_EVENT } from '../shared/wire';

export function followPlayers({ roster, requests }: Parts): void {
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
}

export function followResources(parts: Parts, frameworks: FrameworkWatcher): void {
  const detect = (started?: string): void => {
    // The language may change with the framework.
    if (frameworks.detect(started)) for (const connection of parts.roster.all()) parts.changes.outbox.sync(connection);
  };
  onResource('onResourceStart', (resource) => {
    resourceStarted(parts, resource);
    detect(resource);
  });
  onResource('onResourceStop', (resource) => {
    if (resource !== ownName()) resourceStopped(parts, resource);
  });
  // A resource's own stop handler may run after ours and create a list. These two are the next chances to end it.
  onResource('onResourceStarting', (resource) => resourceStopped(parts, resource));
  onResource('onServerResourceStop', (resource) => {
    if (!isRunning(resource)) resourceStopped(parts, resource);
    detect();
  });
}

export function answerCommand(parts: Parts, installation: Installation): void {
  onCommand('taskui', true, (source, args) => {
    for (const line of runCommand(parts, installation, source, args)) {
      parts.log.say(line);
      if (source > 0) sendToAll('chat:addMessage', [{ args: ['taskui', plain(line)] }], [{ source }]);
    }
  });
}
