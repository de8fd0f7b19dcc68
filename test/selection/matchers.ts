import { expect } from 'vitest';

/** Matches a string that fits `pattern`. */
export const text = (pattern: RegExp): unknown => expect.stringMatching(pattern);

/** Matches a SecpError, or the error of a Result. */
export const error = (code: string, pattern: RegExp): unknown =>
  expect.objectContaining({ code, message: text(pattern) });
