import { provider } from '@secp-kit/backend-kernel';
import { expect, it, vi } from 'vitest';
import type { CountingKernel } from '../../src/calls.js';
import { candidate } from '../../src/choice.js';
import { deferredKernel } from '../../src/secret/deferred-kernel.js';
import { loadWasmKernel } from '../../src/wasm.js';

it('signs on wasm with the secret module alone, and compiles the public one to verify', () => {
  const compile = vi.spyOn(WebAssembly, 'Module');
  const secp = provider.get({ kernel: 'wasm' });
  const { privKey, pubKey } = secp.ecKeyPairCreate();
  const signature = secp.ecdsaSignMessage('text', privKey).unwrap();
  expect(compile).toHaveBeenCalledTimes(1);
  expect(['text', 'other'].map((text) => secp.ecdsaVerifyMessage(signature, text, pubKey).ok)).toEqual([true, false]);
  expect(compile).toHaveBeenCalledTimes(2);
  compile.mockRestore();
});

it('gives no answer from a deferred kernel that fails its self-test', () => {
  const sound = loadWasmKernel().kernel as CountingKernel;
  const acceptsAll: CountingKernel = { ...sound, verify: (_records, _seed, verdicts) => verdicts.fill(1).length };
  const option = candidate('wasm', () => deferredKernel(() => acceptsAll));
  const kernel = option.load() as CountingKernel;
  const verdicts = new Uint8Array(1);
  expect(() => kernel.verify(new Uint8Array(163), undefined, verdicts)).toThrow('self-test of one record');
  expect(verdicts[0]).toBe(0);
  expect(option.load()).toHaveProperty('reason');
});
