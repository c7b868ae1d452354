import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const KEY = 'a-key-for-the-tests-alone';

/** The built `jop classroom` in a process of its own, on loopback. */
export class Server {
  errors = '';

  constructor({
    bin = 'bin/jop.js',
    args = [],
    key = KEY,
    data = mkdtempSync(join(tmpdir(), 'jop učebna ')),
    port = 0,
  } = {}) {
    Object.assign(this, { bin, args, key, data, port });
  }

  /** Again after a kill, it has the same port and data. */
  async start() {
    const args = [this.bin, 'classroom', '--port', this.port, '--data', this.data, ...this.args];
    this.process = spawn(process.execPath, args, { env: { ...process.env, JOP_CLASSROOM_KEY: this.key } });
    this.process.stderr.on('data', (text) => (this.errors += text));
    this.exited = once(this.process, 'exit');
    const failed = this.exited.then(() => Promise.reject(new Error(this.errors)));
    const [output] = await Promise.race([once(this.process.stdout, 'data'), failed]);
    [this.link] = String(output).split('\n');
    this.port ||= Number(new URL(this.link).port);
    this.base = `http://127.0.0.1:${this.port}/`;
    return this;
  }

  kill(signal = 'SIGKILL') {
    this.process.kill(signal);
    return this.exited;
  }

  async remove() {
    await this.kill();
    rmSync(this.data, { recursive: true, force: true });
  }

  async send(method, path, body, headers = { Authorization: `Bearer ${this.key}` }) {
    const response = await fetch(`${this.base}api/${path}`, {
      method,
      headers: { 'Content-Type': 'application/json', ...headers },
      body: typeof body === 'string' ? body : body && JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = response.headers.get('Content-Type')?.includes('json');
    return { status: response.status, body: isJson ? JSON.parse(text) : text };
  }

  /** As the instructor; anything but a success throws. */
  async ask(method, path, body) {
    const answer = await this.send(method, path, body);
    if (answer.status !== 200) throw new Error(`${answer.status} ${JSON.stringify(answer.body)}`);
    return answer.body;
  }

  async newClass(material, name = 'Class') {
    const { code } = await this.ask('POST', 'classes', { name });
    const lesson = {
      code,
      ask: (method, path, body) => this.ask(method, `classes/${code}${path}`, body),
      assign: async (next) => (lesson.assignment = (await lesson.ask('POST', '/assignments', next)).id),
      results: () => lesson.ask('GET', '/results'),
      wall: () => lesson.ask('POST', '/wall', {}),
      idOf: async (trainee) => (await lesson.wall()).desks.find((desk) => desk.name === trainee).id,
      request: (request, trainee) => lesson.ask('POST', '/requests', { request, trainee }),
    };
    if (material) await lesson.assign(material);
    return lesson;
  }
}
