import type { Texts } from "../texts.ts";

const KEYS = /* @__PURE__ */ new Map([
  ["Shift", "Mayús"],
  ["Delete", "Supr"],
  ["Home", "Inicio"],
  ["End", "Fin"],
  ["Enter", "Intro"],
  ["Space", "Espacio"],
  ["Backspace", "Retroceso"],
  ["PageUp", "Re Pág"],
  ["PageDown", "Av Pág"],
]);

/** The built-in words in Spanish, for a `Locale`. Model-translated. */
export const spanish: Readonly<Texts> = {
  close: "Cerrar",
  closeNamed: (title) => `Cerrar ${title}`,
  loading: "Cargando",
  loadFailed: "No se pudo cargar",
  noOptions: "No hay opciones",
  contextMenu: "Menú contextual",
  keyName: (name) => KEYS.get(name) ?? name,
  deleteToClose: "Pulse Supr para cerrar",

  notANumber: "Escriba un solo número",
  ambiguousNumber: (asWhole, asFraction) => `¿Es ${asWhole} o ${asFraction}? Escriba uno de los dos`,
  tooManyDigits: "Ese número tiene demasiadas cifras",
  notAColor: "Escriba un color como #1f5bd8",
  notADate: (pattern) => `Escriba una fecha con el formato ${pattern}`,
  tooEarly: (min) => `Elija el ${min} o una fecha posterior`,
  tooLate: (max) => `Elija el ${max} o una fecha anterior`,
  unavailable: "Esa fecha no está disponible",

  yearHint: "aaaa",
  monthHint: "mm",
  dayHint: "dd",
  chooseDate: "Elegir fecha",
  previousYear: "Año anterior",
  previousMonth: "Mes anterior",
  nextMonth: "Mes siguiente",
  nextYear: "Año siguiente",

  minimumOf: (label) => `${label}, mínimo`,
  maximumOf: (label) => `${label}, máximo`,

  hue: "Tono",
  opacity: "Opacidad",
  hex: "Hexadecimal",
  colorArea: "Saturación y brillo",
  colorAreaValue: (saturation, brightness) => `Saturación ${saturation}, brillo ${brightness}`,

  chooseFile: "Elegir un archivo",
  chooseFiles: "Elegir archivos",
  chooseFolder: "Elegir una carpeta",
  clear: (label) => `Borrar ${label}`,
  fileCount: (count) => (count === 1 ? "1 archivo" : `${count} archivos`),
  oneFileOnly: "Elija un solo archivo",
  wrongFileType: (name, accept) => `${name} no es de tipo ${accept}`,
  wrongFileTypes: (count, accept) => `${count} archivos no son de tipo ${accept}`,
  noFilesOfType: (accept) => `La carpeta no tiene archivos de tipo ${accept}`,

  move: (label) => `Mover ${label}`,
  resize: (label) => `Cambiar el tamaño de ${label}`,
  moveWindowHelp: "Las flechas mueven la ventana.",
  resizeWindowHelp: "Mayús con las flechas cambia el tamaño de la ventana.",

  pickUpHelp: "Pulse Espacio para recogerlo",
  pickedUp: (label) => `Ha recogido ${label}. Las flechas eligen un lugar, Espacio suelta y Escape cancela.`,
  isOver: (label, target) => `${label} está sobre ${target}.`,
  droppedOn: (label, target) => `Ha soltado ${label} en ${target}.`,
  notMoved: (label) => `No se ha movido ${label}.`,
  nowhereToDrop: (label) => `No hay dónde soltar ${label}.`,
  pickedUpAt: (label, position, count) =>
    `Ha recogido ${label} en la posición ${position} de ${count}. Las flechas mueven, Espacio suelta y Escape cancela.`,
  isAt: (label, position, count) => `${label} está en la posición ${position} de ${count}.`,
  droppedAt: (label, position, count) => `Ha soltado ${label} en la posición ${position} de ${count}.`,
  isBackAt: (label, position, count) => `${label} ha vuelto a la posición ${position} de ${count}.`,

  noData: "No hay datos",
  noValue: "sin valor",
  series: (position) => `Serie ${position}`,
  plotPoints: (count, first, last) => (count === 1 ? `1 punto en ${first}.` : `${count} puntos de ${first} a ${last}.`),
  plotSeries: (label, type, range) => `${label} (${type === "bar" ? "barras" : "línea"}): ${range}.`,
  plotRange: (lowest, highest) => `mínimo ${lowest}, máximo ${highest}`,
  noValues: "sin valores",
  magnitudes: [" mil", " M", " mil M", " B"],
};
