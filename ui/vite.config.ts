import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

const folder = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  plugins: [svelte()],
  resolve: { alias: { $: folder('src'), $locales: folder('../crates/engine/locales') } },
  server: { fs: { allow: ['..'] } },
  build: {
    target: ['safari16', 'chrome110'],
    // The content security policy allows no font or script from a data: address.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // Compiles only the parts of bits-ui that are imported.
    rolldownOptions: { experimental: { lazyBarrel: true } },
  },
  test: { include: ['src/**/*.test.ts'] },
});
