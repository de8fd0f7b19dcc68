/** The group: each doubling and addition, run on symbolic coordinates, against the law of chord and tangent. */
import type { Subject } from '../../subject.js';
import { AFFINE } from './affine.js';
import { DIVISIONS } from './divisions.js';
import { JACOBIAN } from './jacobian.js';
import { ONE_ITEM } from './one-item.js';
import { SECRET_POINTS } from './secret.js';
import { UNREDUCED } from './unreduced.js';

export const GROUP: Subject[] = [...SECRET_POINTS, ...JACOBIAN, ...AFFINE, ...DIVISIONS, ...UNREDUCED, ...ONE_ITEM];
