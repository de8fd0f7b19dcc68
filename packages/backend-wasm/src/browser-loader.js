// The source of build/tiny.mjs, which is `#tiny` in browsers. Bundled through require(), tiny still starts on first use.
export { requireTiny } from '../loaders/tiny.cjs';
