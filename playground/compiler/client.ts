import type { Methods } from "./worker.ts";

interface Answer {
  result?: unknown;
  error?: string;
}

/** TypeScript in a worker of its own. It answers in the order of the calls. */
export class TypeScriptWorker {
  private readonly worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  private readonly waiting: ((answer: Answer) => void)[] = [];
  private failure: Answer | undefined = undefined;

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<Answer>) => this.waiting.shift()?.(data);
    this.worker.onerror = () => {
      this.failure = { error: "TypeScript could not be loaded. Check the connection, and reload the page." };
      for (const answer of this.waiting.splice(0)) answer(this.failure);
    };
  }

  async call<Name extends keyof Methods>(
    name: Name,
    ...args: Parameters<Methods[Name]>
  ): Promise<ReturnType<Methods[Name]>> {
    this.worker.postMessage({ name, args });
    const { result, error } = this.failure ?? (await new Promise<Answer>((answer) => this.waiting.push(answer)));
    if (error !== undefined) throw new Error(error);
    return result as ReturnType<Methods[Name]>;
  }
}
