// Turbo restores cached files without removing older ones, which would then be packed. So every build starts with this.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const folders = ['.', ...readdirSync('packages').map((name) => join('packages', name))];
for (const folder of folders) rmSync(join(folder, 'dist'), { recursive: true, force: true });
