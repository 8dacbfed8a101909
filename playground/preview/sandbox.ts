import type { Boot, FromFrame, ToFrame } from "../protocol.ts";
import { element } from "../ui/dom.ts";
import { readForFrame } from "./boot.ts";
import { FRAME_DOCUMENT } from "./frame-document.ts";
import { readMessage } from "./messages.ts";

const PING_MS = 500;
/** Missed pings are counted, and time is not, so that a sleeping machine or a busy page is not held against the frame. */
const MAX_MISSED_PINGS = 16;
const HUNG = `The preview was stopped: the code kept it busy for ${(PING_MS * MAX_MISSED_PINGS) / 1000} seconds.`;
const NAVIGATED = "The preview was stopped: the code tried to go to another page.";

export interface SandboxListener {
  onMessage(message: FromFrame): void;
  /** The frame is gone, and this sandbox is of no more use. */
  onStop(reason: string): void;
}

/** A frame with no origin, the line to it, and a watch on whether it still answers. */
export class Sandbox {
  private readonly frame = element("iframe", { title: "Preview", srcdoc: FRAME_DOCUMENT });
  private readonly port: MessagePort;
  private readonly watchdog = setInterval(() => this.check(), PING_MS);
  private missedPings = 0;
  private readonly listener: SandboxListener;

  constructor(container: HTMLElement, boot: Boot, listener: SandboxListener) {
    const { port1, port2 } = new MessageChannel();
    const { frame } = this;
    this.listener = listener;
    this.port = port1;
    port1.onmessage = ({ data }) => this.receive(readMessage(data));
    frame.setAttribute("sandbox", "allow-scripts");
    frame.onload = () => {
      frame.onload = () => this.stop(NAVIGATED);
      frame.contentWindow!.postMessage(boot, "*", [port2]);
    };
    container.append(frame);
  }

  /** The frame gets messages in order, also those sent before it has started. */
  send(message: ToFrame): void {
    this.port.postMessage(message);
  }

  close(): void {
    clearInterval(this.watchdog);
    this.port.close();
    this.frame.remove();
  }

  private receive(message: FromFrame | undefined): void {
    if (message?.type === "pong") this.missedPings = 0;
    else if (message?.type === "file") {
      void readForFrame(message.path).then((bytes) => this.send({ type: "file", path: message.path, bytes }));
    } else if (message) this.listener.onMessage(message);
  }

  private check(): void {
    if (++this.missedPings > MAX_MISSED_PINGS) this.stop(HUNG);
    else this.send({ type: "ping" });
  }

  private stop(reason: string): void {
    this.close();
    this.listener.onStop(reason);
  }
}
