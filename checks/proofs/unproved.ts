/**
 * What is not proved. docs/proofs.md has the same list in words.
 * Arithmetic is listed by routine, so that a new one fails the run until it is proved or added here. Only the hashes and
 * the code without arithmetic may be listed by file, or by a folder that ends in a slash.
 */
export const UNPROVED: readonly { readonly what: string; readonly names: string }[] = [
  {
    what: 'The loops that multiply a point by a secret',
    names: `
      multiply_generator multiply_point prepare_generator read_correction renew_blinding sum_rows tabulate_multiples
      toggle_shift`,
  },
  {
    what: 'The loops that multiply a point by a public scalar',
    names: `
      add_digits add_generator_multiple add_generator_multiples buckets_advance buckets_drop buckets_settle
      buckets_start build_generator_table build_ladder_table digit_bucket double_multiply_many drop_block
      fill_by_pippenger fill_by_strauss fill_multiples find_entries find_row_entries fold_buckets gather_bases
      jacobian_add_point ladder_multiply list_drops msm msm_width multiply_bases multiply_by_convoy
      multiply_by_ladders multiply_generator multiply_item_base multiply_one_item only_adds_tweaks pippenger_width
      place_in_bucket plan_steps prefetch_entry set_up_ladder start_at_bases tabulate_odd_multiples`,
  },
  {
    what: 'The operations on secrets',
    names: `
      choose_z dispatch ecdh ecdsa_sign has_odd_y hash_to_scalar multiply_keys multiply_points nonce_advance
      nonce_start nonce_stir prepare_schnorr prepare_secret read_public_keys run_operation schnorr_sign
      sign_with_nonce tweak_secret`,
  },
  {
    what: 'The operations on public data, and the reading of their inputs',
    names: `
      add_tweaks add_two all_combine all_valid claimed_parity count_combinable divide_scalars exact_add exact_flush
      exact_start find_prefix generator_times_sum hash_record involves_base is_combinable is_hinted is_verifiable
      is_x_only jacobian_satisfies_ecdsa key_owner key_size keys_equal lift_one lone_ecdsa_holds multiply_one_point
      next_weight normalize_few operate point_satisfies prepare prepare_challenges read_claims read_equations
      read_key read_named_point read_nonzero_scalar read_scalars read_unlifted_base recover recover_few sample_fails
      schnorr_challenge settle_equations sides_agree start_walk take_from_whole too_many_bad try_block_slowly
      try_offset verify verify_combined verify_few walk_to_prefix weigh weights_start work_out_few write_key`,
  },
  {
    what: 'The square root, the checks that a point is on the curve, and the reading, writing and copying of points',
    names: `
      affine_broadcast affine_on_curve cell_parity curve_constant curve_y_squared discard_off_curve fe_sqrt_many
      images_of_points jacobian_has_x lift_flush lift_x point_from_bytes point_from_coordinates point_is_infinity
      point_negate point_on_curve point_prefetch point_to_bytes raise_chains same_finite_point scatter_images
      secret_affine_from_bytes secret_export secret_export_one square_overlapped`,
  },
  {
    what: 'The inversion of many scalars at once',
    names: 'scalar_invert_many',
  },
  {
    what: 'The hashes',
    names: `
      hash/ secret/hash.h secret/message.h compress_portable sha256_add sha256_finish sha256_start sha256_start_tagged`,
  },
  {
    what: 'Code without arithmetic',
    names: 'addon/ path/ secret/path/ kernel.h declassify mark_public lane_item has_lane',
  },
];
