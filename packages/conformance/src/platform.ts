/** Node's `process`, where there is one. Built-ins are reached through it, so that bundlers see no `node:` import. */
export function nodeProcess(): NodeJS.Process | undefined {
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  return typeof process?.getBuiltinModule === 'function' ? (process as NodeJS.Process) : undefined;
}
