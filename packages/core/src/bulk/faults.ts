import type { Err } from '../base/result.js';

/** Why each malformed item of a list is malformed. Millions of them share a few Results. */
export class Faults {
  readonly #byIndex: Err[] = [];
  readonly #byMessage = new Map<string, Err>();

  set(index: number, fault: Err): void {
    const shared = this.#byMessage.get(fault.error.message) ?? fault;
    this.#byMessage.set(fault.error.message, shared);
    this.#byIndex[index] = shared;
  }

  get(index: number): Err | undefined {
    return this.#byIndex[index];
  }
}
