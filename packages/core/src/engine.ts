export { defineProvider, type EngineProvider, type ProviderDefinition } from './provider/define.js';
export { unlessThrown, withoutPrefix, withPrefix } from './engine/adapters.js';
export type { BulkEcdh, Delegation, Engine, Point, RecoveryId, Term } from './engine/engine.js';
export * from './engine/kernel.js';
