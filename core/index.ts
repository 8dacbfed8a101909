// Tags and calls
export { createElement, Fragment, isTag } from "./base/element.ts";
export type { Children, Component, FunctionChild, Key, SourceLocation, Tag, View } from "./base/element.ts";
export { box, drawAtRoot, emit, ErrorBoundary, modAttrs, text } from "./api/calls.ts";
export type { ErrorBoundaryProps } from "./api/calls.ts";
export { Keep } from "./api/keep.ts";
export type { KeepProps } from "./api/keep.ts";
export { bypassMemo, memo } from "./api/memo.ts";

// Props
export type {
  BoxProps,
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
export type { FieldState, Role, SemanticProps } from "./style/semantic-props.ts";
export type { SemanticNode, SemanticStates } from "./semantics/tree.ts";
export type { CrossAlign, LineAlign, MainAlign } from "./layout/layout-style.ts";
export { mixColors, toHsla, toRgba } from "./base/color-math.ts";
export type { Color, Hsla } from "./base/color.ts";
export type { FileSource, ImageSource, RgbaImage } from "./contracts/backend.ts";
export type { Matrix, Point, Rect, Size } from "./base/geometry.ts";

// State
export { use, useAsync, useData, useId } from "./api/hooks.ts";
export type { AsyncState } from "./api/hooks.ts";
export { useAnimated } from "./api/use-animated.ts";
export { createContext, useContext } from "./api/context.ts";
export type { Context } from "./api/context.ts";
export { binding, ref } from "./api/binding.ts";
export type { BindProps, Ref } from "./api/binding.ts";

// Input
export {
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
} from "./api/pointer-queries.ts";
export { dragAction } from "./api/drag-action.ts";
export type { Drag, DragActionOptions } from "./api/drag-action.ts";
export { isUnderPointer, scrollNearEdges } from "./api/drag-queries.ts";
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
} from "./api/keyboard-queries.ts";
export { callHandler } from "./api/calls.ts";
export type { ButtonChange, Contact, Input, Pinch, PointerState } from "./input/input-state.ts";
export type { KeyPress } from "./contracts/keys.ts";
export type { AppEvent, Modifiers, PointerKind, UserFile } from "./contracts/events.ts";

// Geometry
export { clamp } from "./base/geometry.ts";
export { getLocalRect, getRect, isInView, lastId, localPointer, requestPass, toLocal } from "./api/geometry-queries.ts";
export { getScroll, scrollIntoView, scrollTo } from "./api/scroll-queries.ts";
export type { ScrollAlign, ScrollIntoViewOptions } from "./scroll/reveal.ts";
export type { ScrollState } from "./api/scroll-queries.ts";
export { measureText, textContext } from "./api/text-queries.ts";
export type { TextLayout, TextLine, TextPosition } from "./contracts/shaper.ts";

// Drawing
export type { DrawTransform } from "./style/transform.ts";
export type { CanvasProps } from "./draw/canvas-props.ts";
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
  TextMeasure,
} from "./draw/draw-options.ts";

// The app and its surroundings
export { requestFrame } from "./api/request-frame.ts";
export { environment, gamepads, pickFiles, warn, writeClipboard } from "./api/platform.ts";
export type { Environment, GamepadState, PickFilesOptions } from "./contracts/host.ts";

// Editing
export { applyEdit, createEditState } from "./editing/model.ts";
export { editCommandFor } from "./editing/keymap.ts";
export type { TextLines } from "./editing/text-lines.ts";
export type { EditCommand, EditMotion, EditOptions, EditState, TextSelection } from "./editing/types.ts";

// Debugging
export { debugApp, debugVar } from "./api/debug-queries.ts";
export type { AppDebugger } from "./api/debug-queries.ts";
export type { FrameRecord } from "./runtime/debug-state.ts";
export { inspectBox } from "./api/inspect.ts";
export type { BoxInfo } from "./api/inspect.ts";
export type { CacheStats } from "./base/lru-cache.ts";
export type { StageTimes } from "./base/stats.ts";
