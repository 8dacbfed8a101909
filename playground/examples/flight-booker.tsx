import { ref } from "imtsx";
import {
  Button,
  DatePicker,
  Form,
  Labelled,
  Select,
  useToast,
} from "imtsx/widgets";

// A date is a string such as "2030-04-27", so dates compare with `<`. It is "" while its field holds no usable date.
const trip = { kind: "One-way flight", out: "2030-04-27", back: "2030-04-27" };

export default function FlightBooker() {
  const toast = useToast();
  // The rules are worked out on each frame, so no handler has to keep them true.
  const isReturn = trip.kind === "Return flight";
  const canBook = trip.out !== "" && (!isReturn || trip.back >= trip.out);
  const booking = isReturn
    ? `a flight on ${trip.out}, back on ${trip.back}`
    : `a one-way flight on ${trip.out}`;

  return (
    <Form width={340} pad={20}>
      <Select
        label="Trip"
        options={["One-way flight", "Return flight"]}
        bind={ref(trip, "kind")}
      />
      <DatePicker label="Departure" bind={ref(trip, "out")} />
      <DatePicker
        label="Return"
        bind={ref(trip, "back")}
        min={trip.out}
        disabled={!isReturn}
      />
      <Labelled label="">
        <Button
          variant="primary"
          disabled={!canBook}
          onClick={() => toast(`You have booked ${booking}.`)}
        >
          Book
        </Button>
      </Labelled>
    </Form>
  );
}
