// The tsdown configuration of each workspace package that has none of its own.
import { packageBuild } from './package-build.js';

export default packageBuild();
