// What each field is for: the reference, and both editors' tooltips. Apart from the table, which players download.
import type { CallbackName, LIST_FIELDS, TASK_FIELDS } from './fields';

export const TASK_SUMMARIES: Record<keyof typeof TASK_FIELDS, string> = {
  text: 'What the player has to do.',
  status: 'Defaults to `pending`. `Get` gives the active objective as `pending` too, unless a script has set `active`.',
  description: 'A second line, shown while the objective is active.',
  optional: 'It is not needed to complete the list, unless all are optional. With no parent, it is in play while open.',
  coords: 'Its place. It gets a blip, and while it is active a GPS route and the distance.',
  arriveWithin:
    'Metres. It completes when a member is this near its place. With an entity and `coords`, when the entity is this near `coords`.',
  trustClient: "Lets a member's game complete, fail or count it. A cheater's game can too.",
  hidden: 'No player gets it until it comes into play. An optional objective stays out of play until `hidden = false`.',
  need: 'On a parent: it completes when this many of its sub-objectives have, and fails when that can no longer happen.',
  timeLimit: 'Seconds from coming into play. Then it fails, unless `onTaskTimerEnd` sets a new timer or status.',
  critical: "When it fails, the list fails. The reason is this text, or else the objective's.",
  blip: "The blip's look, or `false` for no blip.",
  radius:
    'Metres. The map shows a circle and no point. With `arriveWithin` or `interact`, the place is not its middle.',
  marker: 'A cylinder stands at `coords`.',
  entity:
    'The handle of a vehicle, ped or object to follow. `true` waits for `UpdateTask` to give one. If it is deleted, the objective fails.',
  netId: 'The same, by network id.',
  kill: 'It completes when its entity dies, is wrecked or is deleted.',
  stayFor: 'Seconds for which a member must stay within `arriveWithin`. Not with `timeLimit`.',
  within: 'Metres. A step counts only this near its place.',
  interact: 'A prompt shows within `within`, or 2 m, and its key takes a step, or begins the work.',
  whileDown: 'A player who is down can arrive and take steps too.',
  role: 'Only members with this role can take it and its sub-objectives. While none of them is connected, any member can.',
  who: 'With `arriveWithin`: all members who are up and may take it must be there at once.',
  event: "A server event, or several, whose first argument is a player. It takes that player's step.",
  netEvent: "An event that clients send, or several. It takes the sender's step. A cheater's game can send it too.",
  requires: 'What a player must have for a step, and keeps.',
  takes: 'What a player must have for a step, and loses.',
  gives: 'What each step gives. There must be room for it.',
};

export const LIST_SUMMARIES: Record<keyof typeof LIST_FIELDS | CallbackName, string> = {
  title: 'The heading.',
  description: 'A line under the heading.',
  position: 'Where the list is drawn. Defaults to `right`.',
  accent: "A colour in place of the theme's.",
  autoClose: 'Seconds after it completes or fails at which the list destroys itself.',
  failOnTimeout: 'Fails the list when the clock runs out, unless `onTimerEnd` adds time.',
  persist: "Survives its owner's stop and a server restart. In `Create`, it needs an `id`.",
  publish: "Keeps a copy in `GlobalState['taskui:<id>']`, which every client can read.",
  autoComplete: 'With `false`, only `Complete` completes the list.',
  summary: 'Up to 8 rows, drawn in place of the objectives once the list has completed or failed.',
  data: "The script's own values. No client gets them.",
  bucket: 'The routing bucket in which members must be to arrive or take a step.',
  failOnDown: 'Fails the list when `any` member is down, or with `all` when one is down and none is up.',
  failWhenEmpty: 'Seconds. Fails the list when it has had members, and none has been connected for this long.',
  showCrew: 'Draws the first 8 members under the heading.',
  onTimerEnd: 'Runs each time the clock reaches 0.',
  onTaskTimerEnd: "Runs when an objective's timer reaches 0. A timer runs on after its objective is finished.",
  onComplete: "Runs when the list completes, once in a list's life.",
  onFail: 'Runs when the list fails. A list completes or fails, never both.',
  onStatusChange: "Runs when an objective's status changes.",
  onTaskStart:
    'Runs for each objective that comes into play, in `Create` too, after the other callbacks of that change.',
  onMemberChange: 'Runs when a member joins, has a new `state`, or has left for good.',
  canStep: 'Refuses a step with `false`, or with a text for the player. It must not wait.',
  onStep: 'Runs for each step that counted, with what it gave.',
};
