/** @jsxImportSource react */
import { memo, type FunctionComponent, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { time } from "../measure.ts";
import type { Row } from "../rows.ts";
import { addStage, flushLayout, type Contender } from "./contender.ts";

const CSS = `
  .list { height: 100%; overflow: auto; font: 14px/20px sans-serif }
  .row { display: flex; align-items: center; gap: 8px; padding: 4px }
  .icon { width: 16px; height: 16px; border-radius: 4px; background: steelblue }
  .name { flex-grow: 1 }
  .detail { color: gray }
  .button { min-height: 32px; padding: 4px 12px; border: 1px solid silver; border-radius: 6px; background: white; font: inherit }`;

interface RowProps {
  row: Row;
  onOpen: (row: Row) => void;
}

function Button({ onClick, children }: { onClick: () => void; children: ReactNode }): ReactNode {
  return (
    <button className="button" onClick={onClick}>
      {children}
    </button>
  );
}

function PlainRow({ row, onOpen }: RowProps): ReactNode {
  return (
    <div className="row">
      <div className="icon" />
      <span className="name">{row.name}</span>
      <span className="detail">{row.detail}</span>
      <Button onClick={() => onOpen(row)}>Open</Button>
    </div>
  );
}

export function reactRows(withMemo: boolean): Contender {
  if (Object.isFrozen(<i />)) throw new Error("This is React's development build, which is many times slower.");
  const RowView: FunctionComponent<RowProps> = withMemo ? memo(PlainRow) : PlainRow;
  const RowList = ({ rows }: { rows: readonly Row[] }): ReactNode => (
    <div className="list">
      {rows.map((row) => (
        <RowView key={row.id} row={row} onOpen={console.log} />
      ))}
    </div>
  );
  document.head.appendChild(document.createElement("style")).textContent = CSS;
  const stage = addStage();
  const root = createRoot(stage);
  return (rows) =>
    time(() => {
      flushSync(() => root.render(<RowList rows={rows} />));
      flushLayout(stage);
    });
}
