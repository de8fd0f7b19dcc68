/** Whether one compiled file may still answer. Its paths share a compiler, so one wrong answer condemns them all. */
export class Trust {
  readonly #name: string;
  readonly #remedy: string;
  #fault: string | undefined;

  constructor(name: string, remedy: string) {
    this.#name = name;
    this.#remedy = remedy;
  }

  /** Why it is not trusted, if it is not. */
  get fault(): string | undefined {
    return this.#fault;
  }

  /** Throws if it ever gave a wrong answer. */
  check(): void {
    if (this.#fault !== undefined) throw new Error(this.#fault);
  }

  /**
   * Ends the trust for good, and throws.
   *
   * @param test What it failed, such as "the ifma self-test of recovery".
   */
  fail(test: string): never {
    throw new Error((this.#fault ??= `${this.#name} failed ${test}, so none of it is used. ${this.#remedy}`));
  }
}

/** For every path of the addon, and for its secret layer. */
export const addonTrust = /* @__PURE__ */ new Trust(
  'The kernel addon',
  'Reinstall, with another C compiler named in CC if it was compiled here, and report it.',
);

/** For one WebAssembly module. */
export function moduleTrust(): Trust {
  return new Trust("The kernel's WebAssembly", 'Update this runtime and reinstall; if it fails again, report it.');
}
