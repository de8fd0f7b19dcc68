import { POINT_SIZE } from '../calls.js';
import { checkBytes, countItems } from '../wasm-arguments.js';
import { CallLayout, Operation, Status, type SecretHost } from './host.js';

/** Of the input and of the output, as in c/secret/path/wasm.c. */
const BUFFER_SIZE = 256 * POINT_SIZE;

/** Arithmetic on scalars stays within so much of the stack, and wiping all of it would cost more than the work. */
const SCALAR_STACK = 1024;

const NO_MESSAGE = new Uint8Array(0);

/** The exports of c/secret/path/wasm.c. */
export interface SecretExports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly __stack_pointer: { value: number };
  call(): number;
  blinding(): number;
  input(): number;
  output(): number;
  prepare(): void;
  run(operation: number): number;
  ecdhMany(count: number): number;
}

// TypeScript declares this only together with the DOM.
declare const WebAssembly: { Instance: new (module: object, imports: object) => { exports: SecretExports } };

/** The secret layer over a new instance of a `WebAssembly.Module`. */
export function wasmHost(module: object): SecretHost {
  let message: Uint8Array = NO_MESSAGE;
  /** How much of the buffers holds anything. */
  let used = 0;
  /** Whether the stack was used below its top. */
  let deep = false;
  /** Stays set if a call is cut short, which strands C's stack pointer. */
  let running = false;

  function fillInput(source: Uint8Array, start: number): number {
    const piece = source.length <= BUFFER_SIZE && start === 0 ? source : source.subarray(start, start + BUFFER_SIZE);
    used = Math.max(used, piece.length);
    input.set(piece);
    return piece.length;
  }

  const host = { readMessage: (piece: number): number => fillInput(message, piece * BUFFER_SIZE) };
  const wasm = new WebAssembly.Instance(module, { host }).exports;
  const view = (start: number, size: number): Uint8Array => new Uint8Array(wasm.memory.buffer, start, size);
  const stack = view(0, wasm.__stack_pointer.value);
  const stackTop = stack.subarray(-SCALAR_STACK);
  const call = view(wasm.call(), CallLayout.size);
  const input = view(wasm.input(), BUFFER_SIZE);
  const output = view(wasm.output(), BUFFER_SIZE);
  wasm.prepare();

  return {
    call,
    run(operation, given = NO_MESSAGE) {
      message = given;
      deep ||= operation < Operation.add || operation > Operation.negate;
      running = true;
      const status = wasm.run(operation);
      running = false;
      return status;
    },
    ecdhMany(keys, points) {
      checkBytes('points', points, countItems('keys', keys, POINT_SIZE) * POINT_SIZE);
      deep = true;
      for (let start = 0; start < keys.length; start += BUFFER_SIZE) {
        const size = fillInput(keys, start);
        running = true;
        const status = wasm.ecdhMany(size / POINT_SIZE);
        running = false;
        if (status !== Status.done) return status;
        points.set(output.subarray(0, size), start);
      }
      return Status.done;
    },
    wipe() {
      (deep ? stack : stackTop).fill(0);
      call.fill(0);
      if (used > 0) for (const buffer of [input, output]) buffer.fill(0, 0, used);
      if (running) wasm.__stack_pointer.value = stack.length;
      message = NO_MESSAGE;
      used = 0;
      deep = running = false;
    },
  };
}
