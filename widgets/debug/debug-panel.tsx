import { debugApp, type CacheStats, type FrameRecord, type Painter, type Size, type Tag } from "imtsx";
import { Button } from "../controls/button.tsx";
import { darkTheme } from "../theme.ts";
import type { WidgetProps } from "../widget-props.ts";
import { DebugCard, Entry, Heading } from "./debug-card.tsx";
import { formatValue } from "./format-value.ts";

/** The props of `DebugPanel`. */
export type DebugPanelProps = Pick<WidgetProps, "id">;

const STAGES = ["build", "layout", "record", "paint"] as const;
const STAGE_COLORS = {
  build: darkTheme.accent,
  layout: darkTheme.success,
  record: darkTheme.warning,
  paint: darkTheme.danger,
};
const FRAME_BUDGET_MS = 1000 / 60;
const BAR_WIDTH = 4;

/** A bar for each frame, newest on the right. The full height is the budget of a frame at 60 a second. */
function drawHistory(g: Painter, { width, height }: Size, frames: readonly FrameRecord[]): void {
  frames.forEach(({ times }, index) => {
    let top = height;
    for (const stage of STAGES) {
      const length = (times[stage] / FRAME_BUDGET_MS) * height;
      g.rect(width - (frames.length - index) * BAR_WIDTH, (top -= length), BAR_WIDTH - 1, length, {
        fill: STAGE_COLORS[stage],
      });
    }
  });
}

function describeCache({ size, capacity, hits, misses, hitRate }: CacheStats): string {
  const megabytes = (bytes: number): number => Number((bytes / 2 ** 20).toFixed(1));
  return `${megabytes(size)} of ${megabytes(capacity)} MB${hits + misses > 0 ? `, ${Math.round(hitRate * 100)}% hits` : ""}`;
}

/**
 * A floating panel with the values given to `debugVar`, the last frame's time by stage and why it ran, the use of the
 * caches, and buttons that pause and step the app's clock. It asks for no frames itself.
 *
 * @example
 * <><App /><DebugPanel /></>
 */
export function DebugPanel({ id }: DebugPanelProps): Tag {
  const app = debugApp();
  const last = app.frames.at(-1);
  const actions = [
    app.paused && <Button onClick={() => app.step()}>Step</Button>,
    <Button onClick={() => (app.paused ? app.resume() : app.pause())}>{app.paused ? "Resume" : "Pause"}</Button>,
  ];
  return (
    <DebugCard id={id} title="Debug" corner="top" actions={actions}>
      <canvas height={36} radius={4} bg={darkTheme.surface} draw={(g, size) => drawHistory(g, size, app.frames)} />
      {app.vars.size > 0 && <Heading>Values</Heading>}
      {[...app.vars].map(([name, value]) => (
        <Entry key={name} name={name}>
          {formatValue(value)}
        </Entry>
      ))}
      <Heading>Last frame</Heading>
      <Entry name="ran for">{last?.reason ?? "none yet"}</Entry>
      <Entry name="passes, boxes">{`${last?.passes ?? 0}, ${last?.boxes ?? 0}`}</Entry>
      {STAGES.map((stage) => (
        <box row crossAlign="center" gap={6}>
          <box width={8} height={8} radius={2} bg={STAGE_COLORS[stage]} />
          <box grow crossAlign="stretch">
            <Entry name={stage}>{`${(last?.times[stage] ?? 0).toFixed(2)} ms`}</Entry>
          </box>
        </box>
      ))}
      <Heading>Caches</Heading>
      {Object.entries(app.caches).map(([name, stats]) => (
        <Entry key={name} name={name}>
          {describeCache(stats)}
        </Entry>
      ))}
      <Entry name="Wasm objects">{app.wasmObjects}</Entry>
    </DebugCard>
  );
}
