import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { copyAssets } from "./copy-assets.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const tsc = join(createRequire(import.meta.url).resolve("typescript-7/package.json"), "../bin/tsc");

rmSync(join(root, "dist"), { recursive: true, force: true });
copyAssets(join(root, "dist/canvaskit-backend/assets"));
// The native compiler, with types left to `npm run typecheck`, keeps an install from git quick.
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json", "--noCheck"], { cwd: root, stdio: "inherit" });
