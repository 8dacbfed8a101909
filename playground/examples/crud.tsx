import { ref } from "imtsx";
import { Button, Form, ListBox, TextInput } from "imtsx/widgets";

type Person = { name: string; surname: string };

let people: Person[] = [
  { name: "Ada", surname: "Lovelace" },
  { name: "Grace", surname: "Hopper" },
  { name: "Barbara", surname: "Liskov" },
];
let selected: Person | undefined;
const draft: Person = { name: "", surname: "" };
const filter = { value: "" };

function select(person: Person | undefined) {
  selected = person;
  Object.assign(draft, person);
}

function create() {
  selected = { ...draft };
  people.push(selected);
  filter.value = "";
}

const update = () => Object.assign(selected!, draft);
const remove = () => (people = people.filter((person) => person !== selected));

export default function Crud() {
  const shown = people.filter(({ surname }) =>
    surname.toLowerCase().startsWith(filter.value.toLowerCase()),
  );
  const options = shown.map((person) => ({
    value: person,
    label: `${person.surname}, ${person.name}`,
  }));
  const hasSelection = shown.some((person) => person === selected);
  const hasName = (draft.name + draft.surname).trim() !== "";

  return (
    <box grow expand pad={20} gap={12} crossAlign="stretch">
      <Form labels="above" row grow gap={16} crossAlign="stretch">
        <box basis={0} grow gap={8} crossAlign="stretch">
          <TextInput label="Surname starts with" bind={filter} />
          <ListBox
            label="People"
            hideLabel
            rows={3}
            grow
            options={options}
            value={selected}
            onChange={select}
          />
        </box>
        <box basis={0} grow gap={8} crossAlign="stretch">
          <TextInput label="Name" bind={ref(draft, "name")} />
          <TextInput label="Surname" bind={ref(draft, "surname")} />
        </box>
      </Form>
      <box row gap={8}>
        <Button variant="primary" disabled={!hasName} onClick={create}>
          Create
        </Button>
        <Button disabled={!hasSelection || !hasName} onClick={update}>
          Update
        </Button>
        <Button disabled={!hasSelection} onClick={remove}>
          Delete
        </Button>
      </box>
    </box>
  );
}
