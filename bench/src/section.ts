import type { Secp256k1 } from 'secp-kit';
import type { Path } from './paths.js';

/** The paths that were asked for and that run here, each with a handle. */
export type Handles = ReadonlyMap<Path, Secp256k1>;

/** What a part of the benchmark found. */
export interface Findings {
  readonly markdown: string;
  /** SVG. */
  readonly chart?: string;
}

export type Section = (handles: Handles) => Promise<Findings>;
