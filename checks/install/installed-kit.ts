import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { entryPoints } from '../support/app.js';
import { ALL_PROVIDERS, EVERYTHING } from '../support/expected.js';
import { run, runJson } from '../support/run.js';
import { checkConsumer, CONSUMERS } from './types.js';

/** Declares the checks that `secp-kit` must pass in an app, however it was installed. */
export function checkInstalledKit(app: () => string): void {
  it.each(['import.js', 'require.cjs'])('signs on all three providers, with the native kernel: %s', async (file) => {
    expect(await runJson(app(), ['node', file])).toMatchObject(ALL_PROVIDERS);
  });

  it('puts every entry point to work', async () => {
    expect(await runJson(app(), ['node', 'print-tour.js'])).toMatchObject(EVERYTHING);
  });

  it('loads every entry point, as one copy for import and require', async () => {
    const names = entryPoints(join(app(), 'node_modules/secp-kit'));
    expect(await runJson(app(), ['node', 'entry-points.js', ...names])).toEqual(names);
  });

  it('installs a command that lists the providers, signs and verifies', async () => {
    const command = join(app(), 'node_modules/.bin/secp-kit');
    const secpKit = async (line: string): Promise<string> => (await run(app(), [command, ...line.split(' ')])).stdout;
    const listed = Object.values(EVERYTHING.providers).map(({ description }): unknown =>
      expect.objectContaining(description),
    );
    expect(JSON.parse(await secpKit('providers --json'))).toHaveProperty('providers', expect.arrayContaining(listed));

    await secpKit('keygen --out key.pem');
    writeFileSync(join(app(), 'public.pem'), await secpKit('pubkey key.pem'));
    writeFileSync(join(app(), 'signature'), await secpKit('sign --key key.pem --format der-hex import.js'));
    const verify = 'verify --key public.pem --signature signature';
    await secpKit(`${verify} import.js`);
    await expect(secpKit(`${verify} survey.js`)).rejects.toMatchObject({ cause: { code: 1 } });
    expect(await secpKit('conformance --suite pitfalls')).toContain('pitfalls');
  });

  it('has strict types', async () => {
    await checkConsumer(app(), CONSUMERS.nodenext);
  });
}
