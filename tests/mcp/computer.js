/** A scratch computer, and the official MCP client talking to `skillporch mcp` on it. */

import { execFileSync } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

const target = process.env.CARGO_TARGET_DIR ?? 'target';
const program = resolve(import.meta.dirname, '../..', target, 'debug/skillporch');
/** Only a failing test waits this long. */
const PATIENCE = 60_000;

/** Paths are relative to a root that holds `home`. Everything ends with the test. */
export function computer(test, mode) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'skillporch-')));
  const clients = [];
  test.after(async () => {
    await Promise.all(clients.map((client) => client.close()));
    rmSync(root, { recursive: true });
  });
  const path = (relative) => join(root, relative);
  const env = { HOME: path('home'), SKILLPORCH_ETC: path('etc') };
  mkdirSync(env.HOME);

  function place(relative) {
    mkdirSync(dirname(path(relative)), { recursive: true });
    return path(relative);
  }
  const write = (relative, content) => writeFileSync(place(relative), content);

  async function connect(...args) {
    const announced = new EventEmitter();
    const on = (list) => ({ autoRefresh: false, onChanged: () => announced.emit(list) });
    const client = new Client(
      { name: 'test', version: '1' },
      { versionNegotiation: { mode }, listChanged: { tools: on('tools'), prompts: on('prompts') } },
    );
    clients.push(client);
    await client.connect(
      new StdioClientTransport({ command: program, args: ['mcp', ...args], env }),
    );

    const call = (name, args = {}) => client.callTool({ name, arguments: args });
    const textOf = ({ content }) => content.map(({ text }) => text).join('\n');
    const expecting = (isError) => async (name, args) => {
      const result = await call(name, args);
      if (Boolean(result.isError) === isError) return textOf(result);
      throw new Error(`${name} ${JSON.stringify(args)} gave: ${textOf(result)}`);
    };
    const tools = async () => (await client.listTools()).tools;
    return {
      client,
      call,
      tools,
      answer: expecting(false),
      refusal: expecting(true),
      prompts: async () => (await client.listPrompts()).prompts.map(({ name }) => name),
      async names() {
        const activate = (await tools()).find(({ name }) => name === 'activate_skill');
        return activate?.inputSchema.properties.name.enum ?? [];
      },
      /** Makes the change and waits until both lists have been announced. */
      async announces(change) {
        const signal = AbortSignal.timeout(PATIENCE);
        const heard = ['tools', 'prompts'].map((list) => once(announced, list, { signal }));
        change();
        await Promise.all(heard);
      },
    };
  }

  return {
    path,
    write,
    connect,
    link: (relative, to) => symlinkSync(to, place(relative)),
    /** A skill named after its folder. `header` holds more of its fields. */
    skill(folder, description, body = 'Do it well.', header = '') {
      const fields = `name: ${basename(folder)}\ndescription: ${description}\n${header}`;
      write(`${folder}/SKILL.md`, `---\n${fields}---\n\n${body}\n`);
    },
    skillporch: (...args) => execFileSync(program, [...args, '--yes'], { env, encoding: 'utf8' }),
  };
}
