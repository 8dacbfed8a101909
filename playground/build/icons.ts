import { icons } from "lucide";

/** Lucide's icons as data, which the frame asks for only when the code imports them. */
export const iconsJson: string = JSON.stringify(icons);

/** Lucide's own declarations hold a picture of each icon, and are twenty times this size. */
export const iconDeclarations: string = [
  "export type IconNode = [tag: string, attrs: Record<string, string | number | undefined>][];",
  "export declare const icons: Record<string, IconNode>;",
  ...Object.keys(icons).map((name) => `export declare const ${name}: IconNode;`),
].join("\n");
