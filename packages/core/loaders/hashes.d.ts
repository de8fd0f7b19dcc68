/** The fastest SHA-2 that the platform has. The result is a new array. */
export function digest(algorithm: 'sha256' | 'sha384' | 'sha512', data: Uint8Array): ReturnType<Uint8Array['slice']>;

/** The hex SHA-256 of public text as UTF-8, where the platform can give it without making a buffer. */
export const sha256OfText: ((text: string) => string) | undefined;
