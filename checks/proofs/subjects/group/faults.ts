/** Faults in the formulas, in their cases and in their bounds, each of which the prover must refuse. */

// prettier-ignore
export const GROUP_FAULTS = [
  { kind: 'a term of a doubling left out', subject: 'secret/portable:secret_double', file: 'secret/point.h', from: 'secret_add(&t, &xyy, &xyy);', to: 't = xyy;' },
  { kind: 'opposite points taken for equal ones', subject: 'secret/portable:secret_add_any', file: 'secret/point.h', from: 'mask_and(same_x, secret_is_zero(&chord.rise, 0))', to: 'same_x' },
  { kind: 'a sum of infinity that is added to', subject: 'secret/portable:secret_add_last_two', file: 'secret/point.h', from: 'secret_jacobian_select(a, cancelled, &c_alone);', to: '' },
  { kind: 'equal points sent to the chord', subject: 'public/portable:jacobian_add', file: 'group/jacobian.h', from: 'UNLIKELY(same_x)', to: 'false' },
  { kind: 'infinity left unmarked', subject: 'public/portable:jacobian_add', file: 'group/jacobian.h', from: 'a->infinite |= opposite;', to: '' },
  { kind: 'a zero divisor', subject: 'public/portable:add_pairs', file: 'group/pairs.h', from: 'fe_select(run, same_x, &tangent_run);', to: '' },
  { kind: "one lane's case applied to the others", subject: 'public/ifma:jacobian_add', file: 'group/jacobian.h', from: 'chosen &= ~same_x;', to: 'chosen = 0;' },
  { kind: 'a wrong lane in a subtraction', subject: 'public/ifma:projective_add', file: 'group/projective.h', from: 'PICKS(ADD_MINUS_Y)', to: 'PICKS(ADD_MINUS_W)' },
  { kind: 'a column that may go below zero', subject: 'public/ifma:projective_double', file: 'field/unreduced.h', from: 'splat(32 * (', to: 'splat(16 * (' },
  { kind: 'a column that may pass its bound', subject: 'public/ifma:projective_add', file: 'field/unreduced.h', from: 'splat(32 * (', to: 'splat(48 * (' },
  { kind: 'a ripple that one limb does not start', subject: 'public/ifma:fe_reduce', file: 'field/unreduced.h', from: 'limbs[1] | limbs[2] | limbs[3]', to: 'limbs[1] | limbs[3]' },
  { kind: "a root's chain with two steps exchanged", subject: 'public/ifma:climb_item_ladder', file: 'multiply/one_item.h', from: /\{1, THREES_1\},\s+\{1, POWER_2\}/, to: '{1, POWER_2}, {1, THREES_1}' },
];
