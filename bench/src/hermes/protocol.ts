/** What the section `hermes` and its program on Hermes tell each other. */

/** `first` times one provider's load and first signature, which needs a new process. */
export type Task = { readonly first: 'pure' | 'hermes' } | { readonly rounds: number };

/** The time of one item on each provider, in ms. */
export interface Row {
  readonly title: string;
  readonly isBulk: boolean;
  readonly pure: number;
  readonly hermes: number;
}
