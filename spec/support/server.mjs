// A small language server. Its one argument is JSON: `capabilities`, and `replies` by method.
// A reply has a `result` or an `error`; one with neither is never sent. Parameters are appended to the file `log`.
import { Buffer } from "node:buffer";
import { appendFileSync } from "node:fs";

const { capabilities = {}, replies = {}, log } = JSON.parse(process.argv[2]);
const usual = { initialize: { result: { capabilities } }, shutdown: { result: null } };

function receive({ id, method, params }) {
  if (method === "exit") process.exit(0);
  if (method in replies) appendFileSync(log, `${JSON.stringify(params)}\n`);
  const reply = usual[method] ?? replies[method] ?? {};
  if (id === undefined || !("result" in reply || "error" in reply)) return;
  const body = JSON.stringify({ jsonrpc: "2.0", id, ...reply });
  process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
}

let pending = Buffer.alloc(0);
process.stdin.on("data", (chunk) => {
  pending = Buffer.concat([pending, chunk]);
  for (;;) {
    const header = /^Content-Length: (\d+)\r\n\r\n/.exec(pending.toString("latin1"));
    const end = header === null ? Infinity : header[0].length + Number(header[1]);
    if (pending.length < end) return;
    receive(JSON.parse(pending.subarray(header[0].length, end).toString()));
    pending = pending.subarray(end);
  }
});
