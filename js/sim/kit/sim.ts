import { ENTITY_TYPES, type Entity, type EntityType } from '../host/entity';
import type { ResourceSource } from '../host/files';
import type { Manifest } from '../host/manifest';
import { Server } from '../host/server';
import { checkedPoint, type Vector3 } from '../host/space';
import type { World } from '../host/world';
import { isHostile } from '../runtimes/natives/combat';
import { hash } from '../runtimes/natives/native';
import { CALLBACK, type Callback } from '../stand-ins/callbacks';
import { Cores } from '../stand-ins/cores';
import { Framework, type FrameworkName } from '../stand-ins/frameworks';
import { codeOf, FRAMEWORK_RESOURCES, frameworkOf } from '../stand-ins/needs';
import { itemsNamedIn } from '../stand-ins/own-items';
import { PARTIES } from '../stand-ins/sources';
import { StandIns } from '../stand-ins/stand-ins';
import { Stock } from '../stand-ins/stock';
import { type JoinOptions, Player } from './player';

const PARTY_RESOURCE = 'ps-playergroups';

export interface SpawnOptions {
  /** A name or a hash. */
  model?: string | number;
  bucket?: number;
  /** How long its handle is dead before it exists. */
  spawnMs?: number;
  /** How long after that the server still reads its health as 0. */
  syncMs?: number;
}

/** A FiveM server on a virtual clock, with taskui and players. Time passes only in `advance`. */
export class Sim extends Server {
  /** The stand-in framework that was started last. */
  framework: Framework | undefined;
  /** @internal */
  readonly stock: Stock;
  readonly #standIns: StandIns | undefined;
  readonly #cores: Cores;
  readonly #choosesFramework: boolean;
  #lastPlayerId = 0;

  /** @internal */
  constructor(
    world: World,
    /** The name under which taskui runs. */
    readonly folder: string,
    options: { standIns?: boolean; framework?: FrameworkName | false },
  ) {
    super(world);
    this.stock = new Stock(world, folder);
    this.#standIns = options.standIns ? new StandIns(world, folder, this.stock) : undefined;
    this.#cores = new Cores(this.stock);
    this.#choosesFramework = options.framework === undefined;
    world.extension = this.#standIns ?? this.#cores;
  }

  get players(): Player[] {
    return [...this.world.players.values()].filter((client) => client instanceof Player);
  }

  /** The peds, vehicles and objects that exist, oldest first, without the players' peds. */
  get entities(): Entity[] {
    return this.world.entities.all().filter(({ playerId }) => playerId === undefined);
  }

  /** Yours to change: `spawnMs` and `syncMs` for what server scripts create, and whether health and plates wait for a player. */
  get entityDelays(): { spawnMs: number; syncMs: number; syncNeedsPlayer: boolean } {
    return this.world.entities.delays;
  }

  /** Yours to add to: the names of models and animation dictionaries that never load. */
  get missingAssets(): Set<string> {
    return this.world.missingAssets;
  }

  /** The player whose game runs an entity: one who has it in scope, and the same for as long as they do. */
  ownerOf(entity: Entity): Player | undefined {
    const owner = this.world.owners.of(entity);
    return owner instanceof Player ? owner : undefined;
  }

  /** Whether a ped would attack a player, as the game that runs it has it. */
  isHostile(ped: Entity): boolean {
    return isHostile(ped, this.world.owners.of(ped)?.relationships);
  }

  /** Makes a networked entity. A server script knows it by its `handle`. */
  spawn(type: EntityType, coords: Vector3, options: SpawnOptions = {}): Entity {
    if (!ENTITY_TYPES.includes(type)) throw new Error(`The type is one of ${ENTITY_TYPES.join(', ')}, not ${type}`);
    const fields = { coords: checkedPoint(coords), model: hash(options.model ?? 0), bucket: options.bucket ?? 0 };
    return Object.assign(this.world.entities.create(type, true, options), fields);
  }

  /** The resources that are stood in for, besides the framework and its parts that no script names. */
  get standIns(): string[] {
    const { framework } = this;
    const missing = this.#standIns?.missing;
    const isImplied = (name: string): boolean =>
      name === framework?.resource ||
      ([framework?.inventory, framework?.keyScript].includes(name) && !missing?.isNamed(name));
    return missing?.standIns.filter((name) => !isImplied(name)) ?? [];
  }

  /** Items that scripts or the test have used, and that the framework does not have as it is installed. */
  get unknownItems(): string[] {
    return [...this.stock.unknownItems];
  }

  /** The exports, functions, includes, callbacks and events that scripts have used and that do nothing here. */
  get doesNothing(): string[] {
    return [...(this.#standIns?.missing.doesNothing ?? [])];
  }

  override add(name: string, source: ResourceSource): Manifest {
    const manifest = super.add(name, source);
    this.#standIns?.missing.note(name, false);
    this.#cores.names.delete(name);
    return manifest;
  }

  /** @internal */
  startStandIn(name: string, source: ResourceSource): void {
    this.add(name, source);
    this.#standIns?.missing.note(name, true);
    this.#cores.names.add(name);
    this.start(name);
  }

  /** @internal */
  protected override prepare(manifest: Manifest, visited = new Set<string>()): void {
    const missing = this.#standIns?.missing;
    if (!missing?.serves(manifest.name) || visited.has(manifest.name)) return;
    visited.add(manifest.name);
    const hasFramework = [...FRAMEWORK_RESOURCES.keys()].some((name) => this.state(name) !== 'missing');
    const framework = this.#choosesFramework && !hasFramework && frameworkOf(manifest);
    if (framework) this.startFramework(framework);
    missing.provide(manifest, this);
    if (this.framework) this.stock.addOwnItems(manifest.name, itemsNamedIn(codeOf(manifest)));
    for (const name of manifest.dependencies)
      if (this.state(name) === 'stopped') this.prepare(this.manifest(name), visited);
    // A game that joins starts resources in this order, and must start the stand-ins first.
    const { all } = this.world.server.resources;
    const resource = all.get(manifest.name);
    if (resource && all.delete(manifest.name)) all.set(manifest.name, resource);
  }

  startFramework(name: FrameworkName): Framework {
    this.framework = new Framework(this, name, this.#standIns !== undefined);
    return this.framework;
  }

  /** @internal The framework that an installed resource is written for. */
  frameworkOf(name: string): FrameworkName | undefined {
    return frameworkOf(this.manifest(name));
  }

  /** @internal The scripts of an installed resource, as one text. */
  codeOf(name: string): string {
    return codeOf(this.manifest(name));
  }

  /** The server callbacks that a resource has registered with ox_lib, QBCore or ESX. Empty without `standIns`. */
  callbacks(resource: string): Callback[] {
    const found = this.world.server.resources.find(this.manifest(resource).name);
    return (found && this.#standIns?.callbacks.of(found)) ?? [];
  }

  override netEvents(resource: string): string[] {
    return super.netEvents(resource).filter((name) => !(this.#standIns && name.startsWith(CALLBACK)));
  }

  /** Makes these players one party, in a stand-in for ps-playergroups. Each leaves the party that they were in. */
  formParty(...players: Player[]): void {
    if (this.state(PARTY_RESOURCE) === 'missing') this.startStandIn(PARTY_RESOURCE, PARTIES);
    this.lua(
      PARTY_RESOURCE,
      'Kit.formParty(...)',
      players.map(({ id }) => id),
    );
  }

  /** The name of a model or a weapon, if a script has spelt it out. */
  nameOf(hashed: number): string | undefined {
    return this.world.hashedNames.get(hashed | 0);
  }

  join(options: JoinOptions = {}): Player {
    const player = new Player(this, this.#standIns, ++this.#lastPlayerId, this.folder, options);
    player.connect();
    return player;
  }
}
