import { input, ref, requestFrame } from "imtsx";
import { Button, Form, Labelled, ProgressBar, Slider } from "imtsx/widgets";

const timer = { elapsed: 0, duration: 15 };

const seconds = (time: number) => `${time.toFixed(1)} s`;

export default function Timer() {
  // `dt` is the milliseconds since the last frame. Once nothing asks for another frame, the app rests.
  if (timer.elapsed < timer.duration) {
    timer.elapsed = Math.min(timer.elapsed + input().dt / 1000, timer.duration);
    requestFrame();
  }
  const share =
    timer.elapsed < timer.duration ? timer.elapsed / timer.duration : 1;

  return (
    <Form width={360} pad={20}>
      <ProgressBar
        label="Elapsed"
        value={share}
        format={() => seconds(timer.elapsed)}
      />
      <Slider
        label="Duration"
        bind={ref(timer, "duration")}
        max={30}
        step={0.5}
        format={seconds}
      />
      <Labelled label="">
        <Button onClick={() => (timer.elapsed = 0)}>Reset</Button>
      </Labelled>
    </Form>
  );
}
