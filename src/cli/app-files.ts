import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join } from 'node:path';

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.txt': 'text/plain; charset=utf-8',
};

/** The build's names are plain, and none starts with a dot, so such a path cannot leave the folder. */
const BUILT_PATH = /^(\/[\w-][\w.-]*)+$/;

/**
 * Answers with a file of the built page. Each is read whole when it is asked for, so the folder may be rebuilt under a
 * running server. Ranges are ignored, as HTTP allows.
 */
export async function serveAppFile(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  const path = (request.url ?? '').replace(/\?.*/s, '').replace(/^\/$/, '/index.html');
  const content = BUILT_PATH.test(path) ? await readFile(join(root, path)).catch(() => undefined) : undefined;
  if (!content) return void response.writeHead(404, { 'Cache-Control': 'no-store' }).end('Not found');
  const tag = `"${createHash('sha256').update(content).digest('base64url')}"`;
  const isKnown = request.headers['if-none-match'] === tag;
  response.writeHead(isKnown ? 304 : 200, {
    'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
    'Content-Length': content.length,
    // An asset's name changes with its content. Everything else must be asked for again after an upgrade.
    'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
    ETag: tag,
    'X-Content-Type-Options': 'nosniff',
    'Content-Security-Policy': "frame-ancestors 'self'",
  });
  response.end(isKnown ? undefined : content);
}
