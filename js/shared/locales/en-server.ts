import type { Messages } from './en';

/** The words that only the server needs. Units of time are abbreviated, so that they need no plural. */
export const enServer = {
  demoDescription: 'In and out before the night shift arrives.',
  demoStep1: 'Press [E] to disable the alarm',
  demoBonus: 'Take the ledger',
  gateRunning: 'You are already on this mission.',
  gateDone: 'You have already completed this mission.',
  gateDoneWait: 'You have already completed this mission. Come back in {time}.',
  gateAfter: 'Complete {mission} first.',
  gateOnly: 'This mission is not open to you.',
  gateBusy: 'Someone else is on this mission.',
  gateCooldown: 'Available again in {time}.',
  gateOnline: 'Not enough of the required players are online ({count} needed).',
  timeDays: '{count} d',
  timeHours: '{count} h',
  timeMinutes: '{count} min',
  timeSeconds: '{count} s',
  quitDone: 'You left {mission}.',
  quitNothing: 'You have no mission to leave.',
  alert: 'Alert',
  alertText: 'Suspicious activity',
  workTaken: 'Someone else is already working on this.',
  goodsNeeded: 'You need: {goods}',
  goodsNoRoom: 'You have no room for: {goods}',
  goodsUnavailable: 'This cannot be done right now.',
  goodsOwed: 'Still owed to you: {goods}',
  goodsOwedNoRoom: 'Make room to receive: {goods}',
  rewardTooFast: 'No reward: finished in under {time}.',
  crewOpen: 'Form a crew: {mission}',
  crewJoin: 'Join the crew: {mission}',
  crewLeave: 'Leave the crew',
  crewStart: 'Start: {mission}',
  crewWaiting: 'Waiting for players: {count} more needed',
  crewLeft: 'You are no longer in the crew.',
  partyLeftOut: '{mission} started without you.',
  partyDown: 'You cannot take part while you are down.',
  gateRecent: 'This mission was played recently.',
  gateCharacter: 'Choose a character first.',
  otherRunning: '{name} is already on this mission.',
  otherCharacter: '{name} has not chosen a character.',
  otherDone: '{name} has already completed this mission.',
  otherAfter: '{name} must complete {mission} first.',
  otherOnly: 'This mission is not open to {name}.',
  otherWait: '{name} must wait {time}.',
  quitWhich: 'Say which mission: {command}',
};

export type ServerMessages = typeof enServer;

/** English sets the keys that every other language must have. */
export type AllMessages = Messages & ServerMessages;
