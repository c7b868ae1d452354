import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { courseIndex } from './scripts/course-index.js';
import { notices } from './scripts/notices.js';
import { openings } from './scripts/openings.js';
import { screenFont } from './scripts/screen-font.js';
import { workerUrl } from './scripts/worker-url.js';

const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'worker', 'connect', 'manifest'].map((kind) => `${kind}-src 'self'`),
  "img-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any host. The dev server needs inline scripts and goes without. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
  ],
};

const offline = VitePWA({
  // ui/app/UpdateOffer.tsx registers the service worker, and asks before a new one takes over.
  registerType: 'prompt',
  injectRegister: false,
  manifest: {
    name: 'Trenažér JOP',
    short_name: 'JOP',
    description: 'Jednotné obslužné pracoviště pro výcvik',
    lang: 'cs',
    theme_color: '#000080',
    background_color: '#000000',
    icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
  },
  workbox: {
    globPatterns: ['**/*.{js,css,html,svg,json,txt}'],
    // The classroom's own server caches nothing, and the static app has no use for its code.
    globIgnores: ['assets/classroom-*'],
    ignoreURLParametersMatching: [/./],
    // Other pages in the same folder are not ours to answer.
    navigateFallback: null,
    clientsClaim: true,
  },
});

const CLASSROOM = /[\\/](ui[\\/]classroom|colyseus\.js)[\\/]|classroom-api/;
const WORKBOX = ['core', 'precaching', 'routing', 'strategies'].map((part) => `workbox-${part}`);

export default defineConfig({
  // Relative addresses let the build run from any folder of any static host.
  base: './',
  logLevel: 'warn',
  plugins: [
    react(),
    screenFont(),
    workerUrl(),
    courseIndex(),
    openings(),
    securityPolicy,
    notices(['@fontsource/unifontex', ...WORKBOX]),
    offline,
  ],

  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      output: {
        chunkFileNames: ({ moduleIds }) =>
          `assets/${moduleIds.some((id) => CLASSROOM.test(id)) ? 'classroom-' : ''}[name]-[hash].js`,
      },
    },
  },
});
