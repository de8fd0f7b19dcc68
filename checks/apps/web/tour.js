import { surveyAndTour } from '../tour.js';
import { send } from './send.js';

send(surveyAndTour);
