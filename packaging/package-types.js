// The tsdown configuration of every workspace package's `types` script.
import { DECLARATIONS, packageBuild } from './package-build.js';

export default { ...packageBuild(), ...DECLARATIONS };
