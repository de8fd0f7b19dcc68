// Takes the tour, and notes which of our addons it loaded.
import { basename } from 'node:path';
import { surveyAndTour } from '../../apps/tour.js';

/** @type {Set<string>} */
const addons = new Set();
const dlopen = process.dlopen.bind(process);
process.dlopen = (module, file, ...flags) => {
  if (basename(file).startsWith('kernel-')) addons.add(basename(file));
  dlopen(module, file, ...flags);
};

console.log(JSON.stringify({ ...(await surveyAndTour()), addons: [...addons] }));
