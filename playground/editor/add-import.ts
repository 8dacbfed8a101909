/** The insertion that imports a name: in the module's braces if the code has them, else on a line at the top. */
export function addImport(source: string, name: string, module: string): { from: number; insert: string } {
  for (const { 1: start, 2: from, index } of source.matchAll(/^(import\s*\{[^}]*?)\s*\}\s*from\s*["']([^"']+)["']/gm)) {
    if (from === module)
      return { from: index + start!.length, insert: /[{,]$/.test(start!) ? ` ${name}` : `, ${name}` };
  }
  return { from: 0, insert: `import { ${name} } from "${module}";\n` };
}
