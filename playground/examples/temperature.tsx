import { Form, NumberInput } from "imtsx/widgets";

// An empty field is `undefined`. A text that is no number never reaches `onChange`.
let celsius: number | undefined;
let fahrenheit: number | undefined;

const round = (degrees: number) => Number(degrees.toFixed(2));

function setCelsius(degrees: number | undefined) {
  celsius = degrees;
  if (degrees !== undefined) fahrenheit = round((degrees * 9) / 5 + 32);
}

function setFahrenheit(degrees: number | undefined) {
  fahrenheit = degrees;
  if (degrees !== undefined) celsius = round(((degrees - 32) * 5) / 9);
}

export default function TemperatureConverter() {
  return (
    <Form width={320} pad={20}>
      <NumberInput
        label="Celsius"
        optional
        value={celsius}
        onChange={setCelsius}
      />
      <NumberInput
        label="Fahrenheit"
        optional
        value={fahrenheit}
        onChange={setFahrenheit}
      />
    </Form>
  );
}
