import type { Key } from "../base/element.ts";
import { runAgain } from "../tree/last-run.ts";
import type { Scope } from "../tree/scope.ts";
import { building } from "../runtime/current.ts";
import { describeValue, pathOf } from "../base/diagnostics.ts";
import type { Runtime } from "../runtime/runtime.ts";

/** The nearest component or box: lists and function children hold no state of their own. */
function stateOwner({ builder }: Runtime): Scope {
  let { scope } = builder;
  while (typeof scope.type === "symbol") scope = scope.parent!;
  return scope;
}

function checkInit(caller: string, init: unknown): void {
  if (typeof init === "function") return;
  throw new TypeError(
    `${caller}() takes a function that makes the state, such as () => ({ count: 0 }), not ${describeValue(init)}.`,
  );
}

/**
 * State for the current component or box: the same object on each frame. It may be called conditionally. After a
 * frame without the call, the state is dropped and `dispose` runs.
 *
 * @example
 * const counter = use("counter", () => ({ count: 0 }));
 */
export function use<T>(key: Key, init: () => T, dispose?: (state: T) => void): T {
  const runtime = building("use");
  checkInit("use", init);
  return runtime.state.use(stateOwner(runtime), key, init, dispose);
}

/**
 * State that hangs on one of your own objects, for as long as that lives, drawn or not.
 *
 * @example
 * const view = useData(folder, "view", () => ({ open: false }));
 */
export function useData<T>(object: object, key: Key, init: () => T): T {
  const { data } = building("useData").state;
  checkInit("useData", init);
  if (Object(object) !== object)
    throw new TypeError(`useData() hangs state on an object, not on ${describeValue(object)}.`);
  let values = data.get(object);
  if (!values) data.set(object, (values = new Map<unknown, unknown>()));
  if (!values.has(key)) values.set(key, init());
  return values.get(key) as T;
}

/** Where a load stands. */
export interface AsyncState<T> {
  /** The result, once there is one. */
  readonly value: T | undefined;
  /** What the load threw or rejected with. */
  readonly error: unknown;
  readonly loading: boolean;
}

/**
 * Starts a load, once for each key, and runs a frame when it ends. When the key changes or the call goes away,
 * `signal` aborts and the result is ignored. It shares its keys with `use`.
 *
 * @example
 * const user = useAsync(id, (signal) => fetch(`/users/${id}`, { signal }).then((reply) => reply.json()));
 */
export function useAsync<T>(key: Key, load: (signal: AbortSignal) => T | PromiseLike<T>): AsyncState<T> {
  const runtime = building("useAsync");
  const owner = stateOwner(runtime);
  const start = (): { result: AsyncState<T>; abort: AbortController } => {
    const abort = new AbortController();
    const result = { value: undefined as T | undefined, error: undefined as unknown, loading: true };
    const ended = new Promise<void>((end) => {
      abort.signal.addEventListener("abort", () => end());
      void new Promise<T>((resolve) => resolve(load(abort.signal)))
        .then(
          (value) => Object.assign(result, { value, loading: false }),
          (error: unknown) => Object.assign(result, { error, loading: false }),
        )
        .then(() => {
          runAgain(owner);
          end();
        });
    });
    runtime.scheduler.track(ended, `useAsync(${describeValue(key)}) in ${pathOf(owner)}`);
    return { result, abort };
  };
  return runtime.state.use(owner, key, start, ({ abort }) => abort.abort()).result;
}

const ID = Symbol("id");
let lastId = 0;

/** An `id` that is unique in the app and stays with the current component or box. Add suffixes for more. */
export function useId(): string {
  const runtime = building("useId");
  return runtime.state.use(stateOwner(runtime), ID, () => `:${++lastId}`);
}
