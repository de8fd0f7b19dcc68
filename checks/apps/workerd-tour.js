import { provider } from 'secp-kit/kernel';
import { surveyAndTour } from './tour.js';

// workerd forbids random numbers out here, where most apps will open their handle.
provider.get();

export default {
  async test() {
    console.log(JSON.stringify(await surveyAndTour()));
  },
};
