import type { Program } from '../machines/machine.js';
import type { Subject } from '../subject.js';
import type { Target } from '../targets.js';
import { DIGITS } from './digits.js';
import { DIVISION_STEPS } from './division-steps.js';
import { DOUBLES } from './doubles.js';
import { FIELD } from './field.js';
import { GROUP } from './group/index.js';
import { INVERSION } from './inversion.js';
import { MASKS } from './masks.js';
import { SCALAR } from './scalar.js';
import { SPLIT } from './split.js';
import { VARIABLE_STEPS } from './variable-steps.js';

export const SUBJECTS: readonly Subject[] = [
  ...MASKS,
  ...FIELD,
  ...DOUBLES,
  ...SCALAR,
  ...SPLIT,
  ...DIGITS,
  ...DIVISION_STEPS,
  VARIABLE_STEPS,
  ...INVERSION,
  ...GROUP,
];

export const subjectsOf = (target: Target, program: Program): Subject[] =>
  SUBJECTS.filter(({ routine, appliesTo }) => program.routines.has(routine) && appliesTo?.(target) !== false);
