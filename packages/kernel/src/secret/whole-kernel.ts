// The module path and names that version 0.2 gave to layers.ts. New code imports that file.
export { layersLoader as wholeKernelLoader, type PathSource } from './layers.js';
