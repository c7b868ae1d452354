import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_PATH = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}`;
}

/** A Vite plugin that ships the licence of every package in the bundle, and of those that get in by another way. */
export function notices(others = []) {
  return {
    name: 'notices',
    generateBundle(_, bundle) {
      const bundled = Object.values(bundle).flatMap(({ moduleIds = [] }) =>
        moduleIds.flatMap((id) => PACKAGE_PATH.exec(id.replaceAll('\\', '/'))?.[1] ?? []),
      );
      const folders = new Set([...bundled, ...others.map((name) => join('node_modules', name))]);
      const source = [...new Set([...folders].map(noticeOf))].sort().join(`\n\n${'-'.repeat(80)}\n\n`);
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source: `${source}\n` });
    },
  };
}
