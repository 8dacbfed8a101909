/** What the command line asks of the suite `input`. Undefined means all, or the usual number. */
export interface Options {
  scenes: string[] | undefined;
  contenders: string[] | undefined;
  turns: number | undefined;
  profile: boolean;
}

export function checkNames(kind: string, given: readonly string[] | undefined, known: readonly string[]): void {
  const unknown = given?.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no ${kind} "${unknown}". The ${kind}s are ${known.join(", ")}.`);
}
