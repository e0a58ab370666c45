import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { manual } from '../site/build/plugin.mjs';
import { flakyApi } from './build/flaky-api.mjs';
import { languageWorker } from './build/language-worker.mjs';
import { previewPage } from './build/preview-page.mjs';

// Browsers refuse module scripts on file://, and the built site should open from a folder too.
const classicScript = {
  name: 'classic-script',
  apply: 'build',
  transformIndexHtml: (html) => html.replace('type="module"', 'defer').replaceAll(' crossorigin', ''),
};

export default defineConfig({
  base: './',
  appType: 'mpa',
  clearScreen: false,
  plugins: [react(), previewPage(), languageWorker(), flakyApi(), manual(), classicScript],
  // Only for a person at a terminal.
  server: { open: Boolean(process.stdout.isTTY) && !process.env.CI && '/docs/' },
  build: {
    modulePreload: false,
    cssCodeSplit: false,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      output: { format: 'iife' },
      // Only Vite's preload helper reads `import.meta`, and one script has nothing to preload.
      checks: { emptyImportMeta: false, bundlerTimings: false },
    },
  },
});
