import { refuse } from '../base/refusal.js';

/** Refuses input that is meant as a known format, but is damaged. */
export function refuseEncoding(message: string): never {
  return refuse('invalid-encoding', message);
}

/** Refuses input that may be sound, but is nothing that we read. */
export function refuseFormat(message: string): never {
  return refuse('unsupported-format', message);
}
