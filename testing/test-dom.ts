import type { Box } from "../core/tree/box.ts";
import { windowRect } from "../core/tree/placement.ts";
import { Mirror } from "../host/mirror/mirror.ts";
import type { NodeApp } from "../host/node/node-app.ts";
import { domPeers } from "./peers.ts";
import { registerScreenshotRoot } from "./screenshots/subjects.ts";

/** Each UI has a document, and so a focus, of its own. Making one takes longer than a render, so they are used again. */
const spareDocuments: Document[] = [];

function takeDocument(): Document {
  return spareDocuments.pop() ?? (new (domPeers().happyDom.Window)().document as unknown as Document);
}

function reportRect(element: HTMLElement, box: Box): void {
  element.getBoundingClientRect = () => {
    const { x = 0, y = 0, width = 0, height = 0 } = (element.isConnected && windowRect(box)) || {};
    return new element.ownerDocument.defaultView!.DOMRect(x, y, width, height);
  };
}

/** An app's mirror in happy-dom. Nothing of it is global. */
export class TestDom {
  readonly mirror: Mirror;

  constructor(app: NodeApp) {
    this.mirror = new Mirror(app.runtime, takeDocument().body, {
      layout: false,
      onCreate: reportRect,
      onFocusLost: (element) => element.blur(),
    });
    reportRect(this.mirror.root, app.runtime.tree.root);
    registerScreenshotRoot(this.mirror.root, app);
    this.mirror.sync();
  }

  dispose(): void {
    this.mirror.dispose();
    spareDocuments.push(this.mirror.root.ownerDocument);
  }
}
