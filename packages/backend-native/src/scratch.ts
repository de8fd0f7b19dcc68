/**
 * Every argument is copied here before the addon sees it. The addon overwrites some of its inputs, and V8 must move a
 * small array off its heap before an addon can read it, which costs more than a copy and leaves the old bytes behind.
 */
const memory = new Uint8Array(512);
let used = 0;

function allot(length: number): Uint8Array {
  return memory.subarray(used, (used += length));
}

/** Reserves a place, and gives the function that copies bytes into it. */
function slot(length: number): (bytes: Uint8Array) => Uint8Array {
  const place = allot(length);
  return (bytes) => {
    place.set(bytes);
    return place;
  };
}

/** As `slot`, for a SEC1 key. */
function keySlot(length: number): (prefix: number, coordinates: Uint8Array) => Uint8Array {
  const place = allot(length);
  return (prefix, coordinates) => {
    place[0] = prefix;
    place.set(coordinates, 1);
    return place;
  };
}

export const asSecret = slot(32);
export const asTweak = slot(32);
export const asDigest = slot(32);
export const asSignature = slot(64);
export const asCompressed = keySlot(33);
export const asKey = keySlot(65);
export const asOtherKey = keySlot(65);

export const keyOutput = allot(65);
export const pairOutput = allot(64);

/** Runs `work`, then wipes all scratch memory, whether it returns or throws. */
export function wipingScratch<T>(work: () => T): T {
  try {
    return work();
  } finally {
    memory.fill(0);
  }
}
