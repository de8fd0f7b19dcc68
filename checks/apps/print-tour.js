import { print } from './survey.js';
import { surveyAndTour } from './tour.js';

print(surveyAndTour());
