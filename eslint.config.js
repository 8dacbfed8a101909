import js from "@eslint/js";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import { fileURLToPath } from "node:url";
import tseslint from "typescript-eslint";

/** The folders from the bottom up, each with its entry points. A folder imports only from those before it. */
const layers = [
  ["core", []],
  ["jsx-runtime", ["jsx-runtime", "jsx-dev-runtime"]],
  ["widgets", ["widgets"]],
  ["pixel", ["pixel"]],
  ["canvaskit-backend", ["graphics"]],
  ["host", ["browser", "node"]],
  ["testing", ["testing"]],
  ["cli", []],
  ["playground", []],
];
const platformFree = ["core", "jsx-runtime", "widgets", "pixel"];
const publicApiOnly = ["widgets", "pixel"];

/** Folders that have floors of their own, from the bottom up. A floor imports only from those before it, types too. */
const floors = {
  core: [
    ...["base", "contracts", "image", "display", "editing", "layout", "style", "draw", "motion"],
    ...["tree", "schedule"],
    ...["scroll", "input", "build", "animate", "paint", "semantics"],
    ...["runtime", "api"],
  ],
  widgets: [
    ...["locale", "collections", "display", "fields", "controls", "overlays", "lists"],
    ...["pickers", "structure", "table", "plot", "drag-drop", "debug"],
  ],
  testing: ["images", "results", "report", "screenshots", "user"],
};

/** For the files that lie `depth` folders inside a floor. */
function floorPattern(folder, floor, depth) {
  const below = floors[folder].slice(0, floors[folder].indexOf(floor));
  // In core/, the loose files are the top floor. Elsewhere they are shared helpers.
  const allowed = ["\\.\\./", ...below.map((name) => `${name}/`), ...(folder === "core" ? [] : ["[^/]+$"])];
  return {
    regex: `^(\\.\\./){${depth + 1}}(?!${allowed.join("|")})`,
    message: `${folder}/${floor}/ may import only from the floors below it. See docs/architecture.md.`,
  };
}

function importRules([folder], index) {
  const above = layers.slice(index + 1);
  const into = (names) => `^(\\.\\./)+(${names.join("|")})/`;
  const entries = above.flatMap(([, names]) => names);
  const patterns = [
    { regex: into(["tests", "bench", ...above.map(([name]) => name)]), message: "Imports point down only." },
  ];
  if (entries.length > 0)
    patterns.push({ regex: `^imtsx/(${entries.join("|")})$`, message: "Imports point down only." });
  if (folder !== "canvaskit-backend") {
    patterns.push({ regex: "^(canvaskit-wasm|opentype\\.js)(/|$)", message: "Only canvaskit-backend/ may use this." });
  }
  if (publicApiOnly.includes(folder)) {
    patterns.push({ regex: into(["core", "jsx-runtime"]), message: 'Use the public API: import from "imtsx".' });
  }
  const rules = { "no-restricted-imports": ["error", { patterns }] };
  if (platformFree.includes(folder)) {
    patterns.push({ regex: "^node:", message: "This folder runs anywhere; Node belongs to host/node." });
    rules["no-restricted-globals"] = [
      "error",
      "window",
      "document",
      "navigator",
      "process",
      "Buffer",
      "fetch",
      "setTimeout",
      "requestAnimationFrame",
    ];
  }
  const floorRules = (floors[folder] ?? []).flatMap((floor) =>
    [0, 1].map((depth) => ({
      files: [`${folder}/${floor}/${"*/".repeat(depth)}*`],
      rules: { "no-restricted-imports": ["error", { patterns: [...patterns, floorPattern(folder, floor, depth)] }] },
    })),
  );
  return [{ files: [`${folder}/**`], rules }, ...floorRules];
}

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL(".gitignore", import.meta.url))),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    // Type-aware rules run on what tsconfig.json covers; tests carry no annotations.
    files: [...layers.map(([folder]) => folder), "bench"].map((folder) => `${folder}/**/*.{ts,tsx}`),
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "./tsconfig.json", tsconfigRootDir: import.meta.dirname } },
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  { files: ["playground/examples/**"], rules: { "@typescript-eslint/explicit-module-boundary-types": "off" } },
  { files: ["**/*.js"], languageOptions: { globals: { URL: "readonly", console: "readonly", process: "readonly" } } },
  // Naming a prop beside `...rest` is how a widget keeps it from its box.
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }] } },
  layers.flatMap(importRules),
);
