// Installs Debian's packages for the commands that work across platforms.
import { execFileSync, spawnSync } from 'node:child_process';

/** @type {(name: string) => boolean} */
const isInstalled = (name) =>
  spawnSync('dpkg-query', ['-W', '-f=${db:Status-Status}', name], { encoding: 'utf8' }).stdout === 'installed';

/** @type {(...command: string[]) => void} */
function asRoot(...command) {
  const args = ['DEBIAN_FRONTEND=noninteractive', ...command];
  if (process.getuid?.() === 0) execFileSync('env', args, { stdio: ['ignore', 2, 2] });
  else execFileSync('sudo', ['env', ...args], { stdio: ['inherit', 2, 2] });
}

/**
 * Installs those that are missing, through sudo unless run as root.
 *
 * @param {string[]} packages Each may end in `:arm64`.
 */
export function installDebianPackages(packages) {
  if (process.arch !== 'x64' || spawnSync('apt-get', ['--version']).status !== 0) {
    throw new Error('This command needs Debian on x64. Run it in a container, such as node:20-bookworm.');
  }
  const missing = packages.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  console.error(`Installing Debian's ${missing.join(', ')}.`);
  if (missing.some((name) => name.endsWith(':arm64'))) asRoot('dpkg', '--add-architecture', 'arm64');
  const aptGet = ['apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=300'];
  asRoot(...aptGet, 'update');
  asRoot(...aptGet, 'install', '--no-install-recommends', ...missing);
}
