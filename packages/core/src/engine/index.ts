export { defineProvider, type EngineProvider, type ProviderDefinition } from '../provider/define.js';
export { unlessThrown, withoutPrefix, withPrefix } from './adapters.js';
export type { Delegation, Engine, Point, RecoveryId, Term } from './engine.js';
export * from './kernel.js';
