import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { manifests } from '../../packaging/conditions.js';

it('has package.json files that follow packaging/conditions.js, as `npm run manifests` leaves them', () => {
  for (const { path, text } of manifests()) expect(readFileSync(path, 'utf8'), path).toBe(text);
});
