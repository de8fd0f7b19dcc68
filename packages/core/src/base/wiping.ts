/** Wiping the secrets that one call makes along the way, whether it returns or throws. */

/** Bytes, numbers, or a value that holds a secret. */
export type Wipeable = Uint8Array | number[] | { destroy(): void };

function wipe(secret: Wipeable): void {
  if ('destroy' in secret) secret.destroy();
  else if (secret.length > 0) secret.fill(0); // A callback may have detached it, and then `fill` throws.
}

/** Lends a secret to `use`, and then wipes it. */
export function wiping<Secret extends Wipeable, T>(secret: Secret, use: (secret: Secret) => T): T {
  try {
    return use(secret);
  } finally {
    wipe(secret);
  }
}

/** Gives `secret` back, and wipes it when the work ends. */
export type Keep = <Secret extends Wipeable>(secret: Secret) => Secret;

/** Runs `work`, and then wipes all that it passed to `keep`. */
export function withSecrets<T>(work: (keep: Keep) => T): T {
  const kept: Wipeable[] = [];
  try {
    return work((secret) => {
      kept.push(secret);
      return secret;
    });
  } finally {
    for (const secret of kept) wipe(secret);
  }
}
