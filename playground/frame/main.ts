import type { ToFrame } from "../protocol.ts";
import { confine } from "./confine.ts";
import { forwardConsole } from "./console.ts";
import { trackEffects } from "./effects.ts";
import { receiveFile, routeFetch } from "./files.ts";
import { shareFocusWithEditor } from "./focus.ts";
import { port, tellPage } from "./page.ts";
import { Run } from "./run.ts";
import { applySettings, takePng } from "./screen.tsx";

let run: Run | undefined;

function receive(message: ToFrame): void {
  switch (message.type) {
    case "run":
      run?.end();
      run = new Run(message.id, message.program, message.keepState);
      return void run.start();
    case "settings":
      return applySettings(message.settings);
    case "file":
      return receiveFile(message.path, message.bytes);
    case "png":
      return tellPage({ type: "png", bytes: takePng() });
    case "ping":
      return tellPage({ type: "pong" });
  }
}

// An error from deep in the library must still have the user's line in its stack.
Error.stackTraceLimit = 40;
confine();
shareFocusWithEditor();
routeFetch();
trackEffects();
forwardConsole((error) => run?.locate(error));
addEventListener("error", ({ error, message, filename, lineno, colno }) =>
  run?.fail(error ?? message, { url: filename, line: lineno, column: colno }),
);
addEventListener("unhandledrejection", ({ reason }) => run?.fail(reason));
port.onmessage = ({ data }: MessageEvent<ToFrame>) => receive(data);
