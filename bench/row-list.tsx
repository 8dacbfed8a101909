import { memo, type Tag } from "imtsx";
import { Button } from "imtsx/widgets";
import type { Row } from "./rows.ts";

function RowView({ row, onOpen }: { row: Row; onOpen: (row: Row) => void }): Tag {
  return (
    <box row expand crossAlign="center" gap={8} pad={4}>
      <box width={16} height={16} radius={4} bg="steelblue" />
      <text grow>{row.name}</text>
      <text color="gray">{row.detail}</text>
      <Button onClick={() => onOpen(row)}>Open</Button>
    </box>
  );
}

const MemoRow = memo(RowView);

export function RowList({ rows, withMemo }: { rows: readonly Row[]; withMemo?: boolean }): Tag {
  const Item = withMemo ? MemoRow : RowView;
  return (
    <box scroll grow expand>
      {rows.map((row) => (
        <Item key={row.id} row={row} onOpen={console.log} />
      ))}
    </box>
  );
}
