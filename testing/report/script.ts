/** The report's controls. Without it the page still shows every failure side by side. */
export const SCRIPT = `
const { body } = document;
const all = (selector) => [...document.querySelectorAll(selector)];
const articles = all("article");
const links = all("nav a");
const filter = document.getElementById("filter");
const pause = document.getElementById("pause");
const isPaused = () => pause.getAttribute("aria-pressed") === "true";
const setPaused = (paused) => pause.setAttribute("aria-pressed", paused);
const flip = () => body.classList.toggle("show-want");

function applyChoices() {
  for (const { name, value } of all("[type=radio]:checked")) body.dataset[name] = value;
  body.style.setProperty("--zoom", Number(body.dataset.zoom) || 1);
}

function choose(name, index) {
  const radios = all("[name=" + name + "]");
  radios[index ?? (radios.findIndex((radio) => radio.checked) + 1) % radios.length].checked = true;
  applyChoices();
}

function applyFilter() {
  const words = filter.value.toLowerCase().split(/\\s+/);
  articles.forEach((article, index) => {
    const text = JSON.parse(article.dataset.entry).join(" ").toLowerCase();
    article.hidden = links[index].hidden = !words.every((word) => text.includes(word));
  });
  if (articles.length === 0) return;
  document.getElementById("none").textContent = articles.every(({ hidden }) => hidden) ? "Nothing matches the filter." : "";
}

let current;
function step(by) {
  const shown = articles.filter(({ hidden }) => !hidden);
  const next = shown[Math.max(0, Math.min(shown.length - 1, shown.indexOf(current) + by))];
  next?.scrollIntoView();
  // In the wipe view the slider takes the focus, so that the arrow keys work at once.
  (body.dataset.view === "wipe" && next?.querySelector(".wipe") || next)?.focus({ preventScroll: true });
}

addEventListener("focusin", ({ target }) => {
  current = target.closest?.("article") ?? current;
  links.forEach((link, index) => link.setAttribute("aria-current", articles[index] === current));
});

addEventListener("input", ({ target }) => {
  if (target === filter) applyFilter();
  else if (target.type === "range") target.parentElement.style.setProperty("--wipe", target.value + "%");
  else applyChoices();
});

const shortcuts = new Map([
  ["1", () => choose("view", 0)],
  ["2", () => choose("view", 1)],
  ["3", () => choose("view", 2)],
  ["z", () => choose("zoom")],
  ["j", () => step(1)],
  ["k", () => step(-1)],
  ["b", () => { choose("view", 2); setPaused(true); flip(); }],
  ["/", () => filter.focus()],
]);

addEventListener("keydown", (event) => {
  if (event.target === filter) return event.key === "Enter" ? step(0) : undefined;
  const action = shortcuts.get(event.key.toLowerCase());
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});

pause.addEventListener("click", () => setPaused(!isPaused()));
setPaused(matchMedia("(prefers-reduced-motion: reduce)").matches);
setInterval(() => body.dataset.view === "blink" && !isPaused() && flip(), 600);
applyChoices();
`;
