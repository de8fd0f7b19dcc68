/** The `WebAssembly.Module` of the variable-time kernel. Each call may compile it, and throws where the host will not. */
export function publicModule(): object;

/** The same for the secret layer. */
export function secretModule(): object;
