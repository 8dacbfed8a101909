import { describe, expect, test } from "vitest";
import { filled, until } from "./helpers.ts";

export function sandboxTests(site, user) {
  describe("the sandbox", () => {
    test("code can't read the page or its storage", async () => {
      await user.run(`for (const read of [
        () => parent.localStorage.length, () => localStorage.length, () => parent.document.title,
        () => document.cookie, () => indexedDB.open("a"), () => parent.location.href,
      ]) try { console.log("read", read()); } catch (error) { console.log(error.name, String(read)); }
      ${filled("red")}`);
      expect((await user.logs()).map((line) => line.split(" ")[0])).toEqual(Array(6).fill("SecurityError"));
    });

    test("code can make no request, by itself or through the page", async () => {
      const url = `${site.url}forbidden`;
      await user.run(`const outcome = (url) => fetch(url, { mode: "no-cors" }).then(() => "fetched", () => "refused");
        new Image().src = "${url}-image";
        console.error(await outcome("${url}"), await outcome("site:/forbidden"), await outcome("data:,a"));
        ${filled("red")}`);
      expect(await user.logs()).toContain("refused refused fetched");
      await until(() => user.logs()).toContainEqual(expect.stringMatching(/^The preview has no network/));

      await user.write(`location.href = "${url}-page";`);
      await user.page.getByText("tried to go to another page").waitFor();
      expect(site.requests.filter((path) => path.includes("forbidden"))).toEqual([]);
    });

    test("an endless loop is stopped at its line, and the editor stays usable, also after a reload", async () => {
      await user.run(filled("lime"));
      await user.run("\nwhile (true) {}");
      expect(await user.problem()).toMatch(/A loop was stopped.*Line 2$/);
      expect(await user.pixel(50, 50)).toEqual([0, 255, 0]);

      await user.page.reload();
      await until(() => user.problem()).toMatch(/A loop was stopped.*Line 2$/);
      await user.run(filled("blue"));
      await until(() => user.pixel(50, 50)).toEqual([0, 0, 255]);
    });

    test("a loop that logs, awaits and catches is stopped too", async () => {
      await user.run("for (let i = 0; ; i++) try { console.log(i); do await 0; while (i > 5000); } catch {}");
      expect(await user.problem()).toMatch(/A loop was stopped/);
      expect((await user.logs()).length).toBeLessThan(500);
    });

    test("a hang that is no loop ends the frame, and a reload does not run it unasked", async () => {
      const code = "const spin = (n) => (n ? spin(n - 1) + spin(n - 1) : 1);\nspin(99);";
      await user.write(code);
      await user.page.getByText("kept it busy for 8 seconds").waitFor();
      await user.page.reload();
      await user.page.getByText("did not finish the last time").waitFor();
      expect([await user.code(), user.page.frames().length]).toEqual([code, 1]);
      await user.run(filled("blue"));
      await until(() => user.pixel(50, 50)).toEqual([0, 0, 255]);
    });
  });
}
