import { spawn } from "node:child_process";
import { once } from "node:events";
import { userEnv } from "../support/package.ts";

/** Starts one of a project's Vite servers for the length of a test, and gives its URL. */
export function serve(project, args, { onTestFinished }) {
  const options = { cwd: project, env: { ...userEnv, NO_COLOR: "1" } };
  const address = ["--host", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, ["node_modules/vite/bin/vite.js", ...args, ...address], options);
  onTestFinished(async () => void (server.kill() && (await once(server, "exit"))));
  let output = "";
  return new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error(`Vite ended: ${output}`)));
    server.stderr.on("data", (chunk) => (output += chunk));
    server.stdout.on("data", (chunk) => {
      const url = /http:\/\/127\.0\.0\.1:\d+\/\S*(?=\s)/.exec((output += chunk));
      if (url) resolve(url[0]);
    });
  });
}
