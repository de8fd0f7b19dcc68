/** The options `signal` and `onProgress` of every async call. */
import type { AbortSignalLike } from '../api/bulk.js';
import { attempt, callForeign, refuse } from '../base/refusal.js';
import type { Err } from '../base/result.js';
import { isRecord, refuseType } from '../guards/describe.js';
import { type Callback, type RawOptions, readCallback, readOptions } from '../guards/options.js';

/** Those options, checked. */
export interface Control {
  readonly signal: AbortSignalLike | undefined;
  readonly onProgress: Callback | undefined;
}

export function readControl(options: unknown): Control {
  return controlFrom(readOptions(options, CONTROL_OPTIONS));
}

export const CONTROL_OPTIONS = ['signal', 'onProgress'] as const;

/** For a call that has other options too. */
export function controlFrom({ signal, onProgress }: RawOptions<'signal' | 'onProgress'>): Control {
  if (signal !== undefined && !callForeign('Reading signal', () => isSignal(signal))) {
    refuseType('signal', 'an AbortSignal', signal);
  }
  return { signal: signal as AbortSignalLike | undefined, onProgress: readCallback(onProgress, 'onProgress') };
}

export function refuseIfAborted({ signal }: Control): void {
  if (callForeign('signal', () => signal?.aborted)) refuse('aborted', 'The work was aborted by its signal.');
}

function isSignal(value: unknown): boolean {
  if (!isRecord(value) || typeof value.aborted !== 'boolean') return false;
  return typeof value.addEventListener === 'function' && typeof value.removeEventListener === 'function';
}

interface Watch {
  readonly callbacks: Set<(reason: Err) => void>;
  readonly listener: () => void;
}

/** Calls that share a signal share one listener. Node warns of a leak from the eleventh, and adds each more slowly. */
const watches = new WeakMap<AbortSignalLike, Watch>();

/** Calls `onAbort` when the signal is aborted. Returns the function that stops watching. */
export function watchSignal(control: Control, onAbort: (reason: Err) => void): () => void {
  const { signal } = control;
  if (!signal) return () => undefined;
  const { callbacks, listener } = watches.get(signal) ?? startWatch(signal, control);
  callbacks.add(onAbort);
  return () => {
    if (!callbacks.delete(onAbort) || callbacks.size > 0) return;
    watches.delete(signal);
    callForeign('signal', () => signal.removeEventListener('abort', listener));
  };
}

function startWatch(signal: AbortSignalLike, control: Control): Watch {
  const callbacks: Watch['callbacks'] = new Set();
  const listener = (): void => {
    const state = attempt(() => refuseIfAborted(control)); // Anyone can dispatch the event without aborting.
    if (!state.ok) for (const callback of callbacks) callback(state as Err);
  };
  callForeign('signal', () => signal.addEventListener('abort', listener));
  const watch = { callbacks, listener };
  watches.set(signal, watch);
  return watch;
}
