import type { Point } from '@secp-kit/core/engine';
import { TWEAK_SIZE, type PointCalls } from './calls.js';
import { checkBytes } from './wasm-arguments.js';

/** As in c/kernel.h. */
const Operation = { liftX: 0, pointAdd: 1, pointAddTweak: 2, pointMultiply: 3 } as const;
const COORDINATE_SIZE = 32;
const COORDINATES_SIZE = 64;
export const OPERANDS_SIZE = 128;

/** C's `operate`, and the reused array that it works on: handing C a new array costs more than copying one. */
export interface Operator {
  readonly operands: Uint8Array;
  operate(operation: number): boolean;
}

/** The operations on one point, each in one call of the operator that `current` gives. */
export function pointCalls(current: () => Operator): PointCalls {
  function combine(operation: number, point: Point, name: string, other: Uint8Array, size: number): Point | undefined {
    checkBytes('point', point, COORDINATES_SIZE);
    checkBytes(name, other, size);
    const operator = current();
    operator.operands.set(point);
    operator.operands.set(other, COORDINATES_SIZE);
    return resultOf(operator, operation);
  }
  return {
    liftX(x, parity) {
      checkBytes('x', x, COORDINATE_SIZE);
      const operator = current();
      operator.operands.set(x);
      operator.operands[COORDINATE_SIZE] = parity;
      return resultOf(operator, Operation.liftX);
    },
    pointAdd: (a, b) => combine(Operation.pointAdd, a, 'point', b, COORDINATES_SIZE),
    pointAddTweak: (point, tweak) => combine(Operation.pointAddTweak, point, 'tweak', tweak, TWEAK_SIZE),
    pointMultiply(point, tweak) {
      const product = combine(Operation.pointMultiply, point, 'tweak', tweak, TWEAK_SIZE);
      if (!product)
        throw new Error('The kernel found no product. It needs a point of the curve, and a tweak from 1 to n − 1.');
      return product;
    },
  };
}

function resultOf(operator: Operator, operation: number): Point | undefined {
  return operator.operate(operation) ? operator.operands.slice(0, COORDINATES_SIZE) : undefined;
}
