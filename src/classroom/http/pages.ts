/** Serves the built app, without whatever would give an exercise away. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join, relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { getMimeType } from 'hono/utils/mime';

/** An exercise's play or answer, as JSON inside a script's string, however often it has been escaped. */
const GIVES_AWAY = /"(solution|mistake)\\*":\s*\[|"answer\\*":\s*\d/;
/** In place of the app's, whose cache would ask for every file, and answer in the server's place after an upgrade. */
const IDLE_SERVICE_WORKER = Buffer.from('self.skipWaiting();\n');

interface Asset {
  body: Buffer;
  zipped?: Buffer;
  tag: string;
}

/** All is read at the start, so no request becomes a path, and a rebuild under the server changes nothing. */
function readAssets(root: string): Map<string, Asset> {
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return new Map(
    files.flatMap(({ parentPath, name }) => {
      const body = name === 'sw.js' ? IDLE_SERVICE_WORKER : readFileSync(join(parentPath, name));
      if (GIVES_AWAY.test(body.toString('latin1'))) return [];
      const tag = `W/"${createHash('sha256').update(body).digest('base64url')}"`;
      return [[`/${relative(root, join(parentPath, name)).replaceAll(sep, '/')}`, { body, tag }]];
    }),
  );
}

export function servePages(root: string): RequestListener {
  const assets = readAssets(root);
  return ({ url = '', method, headers }, response) => {
    const [path = '', query = ''] = url.split('?');
    const name = path === '/' ? '/index.html' : path;
    const asset = method === 'GET' || method === 'HEAD' ? assets.get(name) : undefined;
    if (!asset) return void response.writeHead(404).end('Not found');
    const keys = new URLSearchParams(query);
    if (name === '/index.html' && [...keys.keys()].every((key) => key === 'lang')) {
      keys.set('page', 'join');
      return void response.writeHead(302, { Location: `./?${keys.toString()}` }).end();
    }
    const zips = /\bgzip\b/.test(headers['accept-encoding'] ?? '');
    const isFresh = headers['if-none-match'] === asset.tag;
    response.writeHead(isFresh ? 304 : 200, {
      'Content-Type': getMimeType(name) ?? 'application/octet-stream',
      'Cache-Control': name.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
      'Content-Security-Policy': "frame-ancestors 'self'",
      'X-Content-Type-Options': 'nosniff',
      ETag: asset.tag,
      Vary: 'Accept-Encoding',
      ...(zips && { 'Content-Encoding': 'gzip' }),
    });
    response.end(isFresh ? undefined : zips ? (asset.zipped ??= gzipSync(asset.body)) : asset.body);
  };
}
