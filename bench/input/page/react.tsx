/** @jsxImportSource react */
import { memo, useCallback, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { TABLE_BUTTONS } from "../geometry.ts";
import type { AppName } from "../setup.ts";
import { newChannels, TABLE_ACTIONS, type Channel, type Row } from "./data.ts";

interface RowProps {
  row: Row;
  isSelected: boolean;
  onSelect: (id: number) => void;
  onRemove: (id: number) => void;
}

const TableRow = memo(({ row, isSelected, onSelect, onRemove }: RowProps) => (
  <div className={isSelected ? "row selected" : "row"}>
    <span className="id">{row.id}</span>
    <a className="label" aria-current={isSelected || undefined} onClick={() => onSelect(row.id)}>
      {row.label}
    </a>
    <a className="remove" onClick={() => onRemove(row.id)}>
      ×
    </a>
  </div>
));

/** It holds its own text, so that typing renders nothing else. */
function Note(): ReactNode {
  const [note, setNote] = useState("");
  return <input type="text" aria-label="Note" value={note} onChange={(event) => setNote(event.target.value)} />;
}

function Table(): ReactNode {
  const [rows, setRows] = useState<readonly Row[]>([]);
  const [selected, setSelected] = useState(0);
  const remove = useCallback((id: number) => setRows((rows) => rows.filter((row) => row.id !== id)), []);
  return (
    <>
      <div className="bar">
        {TABLE_BUTTONS.map((name) => (
          <button key={name} onClick={() => setRows(TABLE_ACTIONS[name](rows))}>
            {name}
          </button>
        ))}
        <Note />
      </div>
      <div className="list" data-testid="list">
        {rows.map((row) => (
          <TableRow key={row.id} row={row} isSelected={row.id === selected} onSelect={setSelected} onRemove={remove} />
        ))}
      </div>
    </>
  );
}

/** It holds its own values, so that an edit renders nothing else. */
const ChannelRow = memo(({ channel }: { channel: Channel }) => {
  const [name, setName] = useState(channel.name);
  const [level, setLevel] = useState(channel.level);
  return (
    <div className="channel">
      <label>
        <span>{`Name ${channel.id}`}</span>
        <input type="text" value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      <label>
        <span>{`Level ${channel.id}`}</span>
        <input type="range" value={level} onChange={(event) => setLevel(event.target.valueAsNumber)} />
        <output>{level}</output>
      </label>
    </div>
  );
});

function Form(): ReactNode {
  const [channels, setChannels] = useState<readonly Channel[]>([]);
  return (
    <>
      <div className="bar">
        <button onClick={() => setChannels(newChannels())}>Open</button>
        <button onClick={() => setChannels([])}>Close</button>
      </div>
      <div className="list" data-testid="list">
        {channels.map((channel) => (
          <ChannelRow key={channel.id} channel={channel} />
        ))}
      </div>
    </>
  );
}

export function startReact(app: AppName): void {
  if (Object.isFrozen(<i />)) throw new Error("This is React's development build, which is many times slower.");
  const root = createRoot(document.body.appendChild(document.createElement("div")));
  flushSync(() => root.render(app === "table" ? <Table /> : <Form />));
}
