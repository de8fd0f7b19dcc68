/** Seeding an engine's side-channel blinding, which all handles of a provider share. */
import { platformRandom } from '../base/platform.js';
import { attempt } from '../base/refusal.js';
import { wiping } from '../base/wiping.js';
import type { Context } from '../context/context.js';
import type { Engine } from '../engine/engine.js';

const seededByPlatform = new WeakSet<Engine>();

function randomize(engine: Engine, seed: Uint8Array): void {
  wiping(seed, () => engine.randomize?.(seed));
}

/** Seeds the blinding from the platform, where that has random bytes. Gives the engine's fault, if there is one. */
export function blind(engine: Engine): string | undefined {
  const seed = platformRandom();
  if (!seed) return undefined;
  if (!attempt(() => randomize(engine, seed)).ok) return 'randomize threw an error';
  seededByPlatform.add(engine);
  return undefined;
}

/**
 * Where the platform gave no seed, each new handle brings one from its `randomBytes`, or from a polyfill that came late.
 * Elsewhere `randomBytes` is not asked, so a test's fixed bytes never weaken the blinding of other handles.
 */
export function renewIfUnseeded({ engine, random }: Context): void {
  if (!engine.randomize || seededByPlatform.has(engine)) return;
  // A handle without random bytes still verifies and signs by RFC 6979. The calls that need them report the fault.
  attempt(() => randomize(engine, random()));
}
