import type { Client } from '../host/client';
import type { Machine } from '../host/machine';
import type { Side } from '../host/manifest';
import type { Resource } from '../host/resource';
import type { GameEvent } from '../host/runtime';
import { text } from '../host/text';
import type { Caller, Extension, World } from '../host/world';
import { DECLARED } from '../runtimes/natives/declared';
import { type Native, playerOf } from '../runtimes/natives/native';
import { Callbacks } from './callbacks';
import { GameUi } from './game-ui';
import { Missing } from './missing';
import { fromStandIn, Mistakes } from './mistakes';
import { MODULES, readModule } from './modules';
import { aimNatives } from './natives/aim';
import { controlNatives } from './natives/controls';
import { displayNatives } from './natives/display';
import { GAME, HAS_LOADED } from './natives/game';
import { ownNatives } from './natives/own';
import { PLAYERS } from './natives/players';
import type { Stock } from './stock';

/** With this, taskui's lines name the script's own line however it was called. FiveM cannot tell it that. */
const FOR_TASKUI = Buffer.from('__callerPosition = StandInCallerPosition');

/** What `standIns: true` adds to a simulator: natives, Lua for every script, and answers for whatever is missing. */
export class StandIns implements Extension {
  readonly callbacks: Callbacks;
  readonly missing: Missing;
  readonly #mistakes: Mistakes;
  readonly #uis = new WeakMap<Client, GameUi>();
  readonly #natives: ReadonlyMap<string, Native>;
  readonly #prelude = Buffer.concat([readModule('base'), readModule('prelude')]);

  /** taskui, which runs as `folder`, gets no help: it has to find things as they are. */
  constructor(
    private readonly world: World,
    private readonly folder: string,
    stock: Stock,
  ) {
    const uiOf = (caller: Caller): GameUi => this.uiOf(playerOf(caller));
    this.callbacks = new Callbacks(world.server);
    this.#mistakes = new Mistakes(world, (name) => this.missing.serves(name));
    this.missing = new Missing(world, folder, this.#mistakes);
    this.#natives = new Map(
      Object.entries<Native>({
        ...MODULES,
        ...stock.natives,
        ...this.#mistakes.natives,
        ...GAME,
        ...PLAYERS,
        ...controlNatives(uiOf),
        ...aimNatives(uiOf),
        ...displayNatives(uiOf),
        ...ownNatives(uiOf),
        StandInIdle: ({ machine }, what) => this.missing.report(machine, text(what)),
        StandInDialog: (caller, ...texts) =>
          uiOf(caller).showDialog(texts.flatMap((one) => (one == null ? [] : text(one)))),
        StandInCallerPosition: ({ machine }) => machine.callerPosition,
        StandInCovers: (_, name) => this.missing.covers(text(name)),
        StandInCallback: (_, name, reference, own) => this.callbacks.declare(text(name), text(reference), Number(own)),
      }),
    );
  }

  uiOf(player: Client): GameUi {
    const ui = this.#uis.get(player) ?? new GameUi();
    this.#uis.set(player, ui);
    return ui;
  }

  native(side: Side, name: string): Native | undefined {
    // A native that one side lacks must stay nil there.
    if (!DECLARED[side].has(name) && !name.startsWith('StandIn')) return undefined;
    return this.#natives.get(name) ?? (HAS_LOADED.test(name) ? (): number => 1 : undefined);
  }

  unknownNative({ machine, resource }: Caller, name: string): void {
    if (resource.name !== this.folder) this.missing.say(machine, name);
  }

  luaPrelude({ name }: Resource): Buffer | undefined {
    return name === this.folder ? FOR_TASKUI : this.#prelude;
  }

  unheard(machine: Machine, event: GameEvent): void {
    this.missing.answer(machine, event);
  }

  errorForCaller({ machine, resource }: Caller, message: string): string | undefined {
    const { invoker } = machine;
    const isLua = invoker?.runtimes.every(({ language }) => language === 'lua');
    const isFromScript = invoker && isLua && this.missing.serves(invoker.name);
    return isFromScript && this.missing.isStandIn(resource.name) ? fromStandIn(resource.name, message) : undefined;
  }

  isRepeat(resource: string, message: string): boolean {
    return this.#mistakes.isRepeat(resource, message, this.missing.isStandIn(resource));
  }

  skipsMissing(machine: Machine, owner: string, file: string): boolean {
    return this.missing.skipsInclude(machine, owner, file);
  }

  tick(): void {
    for (const player of this.world.players.values()) this.#uis.get(player)?.beginFrame(this.world.time.now);
  }
}
