import { defineConfig } from "vite";
import { sourceAliases } from "../source-aliases.ts";

export default defineConfig({ base: "./", resolve: { alias: sourceAliases } });
