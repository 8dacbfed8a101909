import { render } from "imtsx/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import Snake from "../../../playground/examples/snake.tsx";

const TICK_MS = 125;

test("the snake waits, eats, makes a U-turn, hits the wall and starts again", async () => {
  const random = vi.spyOn(Math, "random").mockReturnValue(0.8);
  onTestFinished(() => random.mockRestore());
  const ui = await render(<Snake />, { width: 410, height: 360 });
  const status = () => ui.getByRole("status").textContent;
  ui.advance(5000);
  await expect(ui).toMatchScreenshot("waiting");

  await ui.user.click(ui.getByRole("application", { name: "Snake" }));
  ui.advance(6 * TICK_MS);
  expect(status()).toBe("0 eaten");
  ui.advance(TICK_MS);
  expect(status()).toBe("1 eaten");

  await ui.user.keyboard("{ArrowLeft}{ArrowUp}{ArrowLeft}");
  ui.advance(2 * TICK_MS);
  await expect(ui).toMatchScreenshot("turned");
  ui.advance(11 * TICK_MS);
  expect(status()).toBe("1 eaten");
  ui.advance(TICK_MS);
  expect(status()).toBe("Game over, with 1 eaten");

  ui.gamepads = [{ index: 0, buttons: [1], axes: [] }];
  ui.advance(TICK_MS);
  expect(status()).toBe("0 eaten");

  // A tap near the top turns it up, where the wall is nearer than the food.
  ui.advance(TICK_MS);
  await ui.user.click({ x: 200, y: 70 });
  ui.advance(8 * TICK_MS);
  expect(status()).toBe("Game over, with 0 eaten");
  expect(ui.warnings).toEqual([]);
});
