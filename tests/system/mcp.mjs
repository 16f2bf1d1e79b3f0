// Starts a server with the protocol's own client, makes the calls in a JSON file, and prints the tools and the results.
// A call named "swap" is no tool: it changes a file's text, and sets its time.
import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';

const [calls, command, ...args] = process.argv.slice(2);
const client = new Client({ name: 'test', version: '1' });
const problems = [];
client.onerror = (error) => problems.push(String(error));
await client.connect(new StdioClientTransport({ command, args, env: process.env }));
const { tools } = await client.listTools();
const results = [];
for (const call of JSON.parse(readFileSync(calls, 'utf8'))) {
  if (call.name === 'swap') {
    writeFileSync(call.file, readFileSync(call.file, 'utf8').replace(call.from, call.to));
    utimesSync(call.file, call.seconds, call.seconds);
  } else {
    results.push(await client.callTool(call).catch((error) => ({ isError: true, content: [{ text: String(error) }] })));
  }
}
await client.close();
console.log(JSON.stringify({ tools, results, problems }));
