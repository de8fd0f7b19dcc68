/**
 * What is not proved. A name is a routine, a C file, a module, or a folder that ends in a slash. A file or a folder
 * stands for those of its routines that no proof runs. docs/proofs.md has the same list in words.
 */
export const UNPROVED: readonly { readonly what: string; readonly names: readonly string[] }[] = [
  {
    what: 'The loops that multiply a point by a scalar',
    names: ['multiply/', 'secret/generator.h', 'multiply_point', 'tabulate_multiples', 'jacobian_add_point'],
  },
  {
    what: 'The operations built on them, and the reading of their inputs',
    names: ['protocol/', 'secret/ecdh.h', 'secret/ecdsa.h', 'secret/schnorr.h', 'secret/operations.h'],
  },
  {
    what: 'The square root, the checks that a point is on the curve, and the reading, writing and copying of points',
    names: [
      'field/sqrt.h',
      'group/lift.h',
      'group/affine.h',
      'curve_constant',
      'jacobian_has_x',
      'secret_affine_from_bytes',
      'secret_export',
      'secret_export_one',
    ],
  },
  { what: 'The inversion of many scalars at once', names: ['scalar_invert_many'] },
  {
    what: 'The hashes',
    names: [
      'hash/',
      'secret/hash.h',
      'secret/message.h',
      'compress_portable',
      'sha256_add',
      'sha256_finish',
      'sha256_start',
      'sha256_start_tagged',
    ],
  },
  {
    what: 'Code without arithmetic',
    names: ['addon/', 'path/', 'secret/path/', 'kernel.h', 'declassify', 'mark_public', 'lane_item', 'has_lane'],
  },
];
