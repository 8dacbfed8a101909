// Tags and calls
export { createElement, Fragment, isTag } from "./build/element.ts";
export type { Children, Component, FunctionChild, Key, SourceLocation, Tag, View } from "./build/element.ts";
export { box, drawAtRoot, emit, ErrorBoundary, modAttrs, text } from "./build/calls.ts";
export type { ErrorBoundaryProps } from "./build/calls.ts";

// Props
export type {
  BoxProps,
  CanvasProps,
  CommonProps,
  Cursor,
  DecorationProps,
  Dimension,
  Edges,
  FlowProps,
  FocusRing,
  FontProps,
  GradientStop,
  ImageFit,
  ImageProps,
  Insets,
  InteractionProps,
  LinearGradient,
  PaintProps,
  ParagraphProps,
  PlacementProps,
  RadialGradient,
  Shadow,
  SpanProps,
  TextProps,
  Transition,
  TypographyProps,
} from "./style/props.ts";
export type { FieldState, Role, SemanticProps } from "./semantics/props.ts";
export type { SemanticNode, SemanticStates } from "./semantics/tree.ts";
export type { CrossAlign, LineAlign, MainAlign } from "./layout/layout-style.ts";
export { mixColors, toHsla, toRgba } from "./style/color-math.ts";
export type { Color, Hsla } from "./style/color.ts";
export type { FileSource, ImageSource, RgbaImage } from "./backend.ts";
export type { Matrix, Point, Rect, Size } from "./geometry.ts";

// State
export { use, useAsync, useData, useId } from "./state/hooks.ts";
export type { AsyncState } from "./state/hooks.ts";
export { useAnimated } from "./animate/use-animated.ts";
export { createContext, useContext } from "./state/context.ts";
export type { Context } from "./state/context.ts";
export { binding, ref } from "./state/binding.ts";
export type { BindProps, Ref } from "./state/binding.ts";

// Input
export {
  dragAction,
  droppedFiles,
  input,
  isActive,
  isClicked,
  isClickedOutside,
  isHovered,
  isHoveredDirectly,
  pinchAction,
  pressAction,
  wheelAction,
} from "./input/pointer-queries.ts";
export { isUnderPointer, scrollNearEdges } from "./input/drag-queries.ts";
export type { Drag } from "./input/pointer-queries.ts";
export {
  blur,
  focus,
  hasFocus,
  hasFocusWithin,
  isFocusVisible,
  isKey,
  ownEvent,
  shortcut,
  takeKey,
} from "./input/keyboard-queries.ts";
export { callHandler } from "./input/handlers.ts";
export type { ButtonChange, Contact, Input, Pinch, PointerState } from "./input/input-state.ts";
export type { KeyPress } from "./input/keys.ts";
export type { AppEvent, Modifiers, PointerKind, UserFile } from "./input/events.ts";

// Geometry
export { clamp } from "./geometry.ts";
export { getRect, lastId, requestPass } from "./geometry-queries.ts";
export { getScroll, scrollIntoView, scrollTo } from "./scroll/scroll-queries.ts";
export type { ScrollAlign, ScrollIntoViewOptions } from "./scroll/reveal.ts";
export type { ScrollState } from "./scroll/scroll-queries.ts";
export { measureText, textContext } from "./text/text-queries.ts";
export type { TextLayout, TextLine, TextPosition } from "./text/shaper.ts";

// Drawing
export type { Painter } from "./draw/painter.ts";
export { Shape } from "./draw/shape.ts";
export type { ShapeSegment } from "./draw/shape.ts";
export { decodePng } from "./image/png-decode.ts";
export type { PngImage } from "./image/png-decode.ts";
export { checkImage } from "./image/pixels.ts";
export { parseSvgPath } from "./draw/svg-path.ts";
export type {
  DrawGradient,
  DrawImageOptions,
  DrawPoint,
  DrawRectStyle,
  DrawStyle,
  DrawTextOptions,
  DrawTransform,
  TextMeasure,
} from "./draw/draw-options.ts";

// The app and its surroundings
export { requestFrame } from "./scheduler.ts";
export { environment, gamepads, pickFiles, warn, writeClipboard } from "./platform.ts";
export type { Environment, GamepadState, PickFilesOptions } from "./host.ts";

// Editing
export { applyEdit, createEditState } from "./editing/model.ts";
export { editCommandFor } from "./editing/keymap.ts";
export type { TextLines } from "./editing/text-lines.ts";
export type { EditCommand, EditMotion, EditOptions, EditState, TextSelection } from "./editing/types.ts";

// Debugging
export { debugApp, debugVar } from "./debug/debug-queries.ts";
export type { AppDebugger } from "./debug/debug-queries.ts";
export type { FrameRecord } from "./debug/debug-state.ts";
export { inspectBox } from "./debug/inspect.ts";
export type { BoxInfo } from "./debug/inspect.ts";
export type { CacheStats } from "./lru-cache.ts";
export type { StageTimes } from "./stats.ts";
