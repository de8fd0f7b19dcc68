import type { Subject } from '../subject.js';
import { DOUBLES } from './doubles.js';
import { FIELD } from './field.js';
import { GROUP } from './group/index.js';
import { MASKS } from './masks.js';
import { SCALAR } from './scalar.js';

export const SUBJECTS: readonly Subject[] = [...MASKS, ...FIELD, ...DOUBLES, ...SCALAR, ...GROUP];
