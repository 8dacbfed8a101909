// Themes
export { darkTheme, fromTheme, lightTheme, useTheme } from "./theme.ts";
export type { ResolvedTheme, Theme } from "./theme.ts";
export { Themed } from "./themed.tsx";
export type { ThemedProps } from "./themed.tsx";

// Languages
export { Locale, useLocale } from "./locale/locale.tsx";
export type { LocaleProps, ResolvedLocale } from "./locale/locale.tsx";
export { english } from "./locale/texts.ts";
export type { Texts } from "./locale/texts.ts";
export { arabic } from "./locale/languages/arabic.ts";
export { chinese } from "./locale/languages/chinese.ts";
export { french } from "./locale/languages/french.ts";
export { german } from "./locale/languages/german.ts";
export { japanese } from "./locale/languages/japanese.ts";
export { spanish } from "./locale/languages/spanish.ts";

// What widgets share, for writing your own
export type { BehaviorProps, BoxBehavior, CallProps, ControlProps, LabelProps, WidgetProps } from "./widget-props.ts";
export type { Choice, ChoiceItem, ChoiceProps } from "./choices.ts";
export type { FieldProps } from "./fields/framed-field.tsx";

// Forms
export { Form } from "./controls/form.tsx";
export type { FormProps } from "./controls/form.tsx";
export { Labelled } from "./labelled.tsx";
export type { LabelledProps } from "./labelled.tsx";

// Controls
export { Button, button } from "./controls/button.tsx";
export type { ButtonProps } from "./controls/button.tsx";
export { Link } from "./controls/link.tsx";
export type { LinkProps } from "./controls/link.tsx";
export { Checkbox, checkbox, checkboxBehavior } from "./controls/checkbox.tsx";
export type { CheckboxBehaviorProps, CheckboxProps } from "./controls/checkbox.tsx";
export { Toggle, toggle, toggleBehavior } from "./controls/toggle.tsx";
export type { ToggleBehaviorProps, ToggleProps } from "./controls/toggle.tsx";
export { RadioGroup, radioGroup } from "./controls/radio-group.tsx";
export type { RadioGroupProps } from "./controls/radio-group.tsx";
export { SegmentedControl, segmentedControl } from "./controls/segmented-control.tsx";
export type { SegmentedControlProps } from "./controls/segmented-control.tsx";
export { radioGroupBehavior } from "./controls/radio-behavior.ts";
export type { RadioGroupBehavior, RadioGroupBehaviorProps } from "./controls/radio-behavior.ts";
export { Slider, slider } from "./controls/slider.tsx";
export type { SliderProps } from "./controls/slider.tsx";
export { sliderBehavior } from "./controls/slider-behavior.ts";
export type { SliderBehavior, SliderBehaviorProps } from "./controls/slider-behavior.ts";
export { RangeSlider, rangeSlider } from "./controls/range-slider.tsx";
export type { RangeSliderProps } from "./controls/range-slider.tsx";
export { rangeSliderBehavior } from "./controls/range-behavior.ts";
export type { NumberRange, RangeSliderBehavior, RangeSliderBehaviorProps } from "./controls/range-behavior.ts";
export { DragValue, dragValue } from "./controls/drag-value.tsx";
export type { DragValueProps } from "./controls/drag-value.tsx";
export { dragValueBehavior } from "./controls/drag-value-behavior.ts";
export type { DragValueBehaviorProps } from "./controls/drag-value-behavior.ts";
export { ColorPicker, colorPicker } from "./pickers/color-picker.tsx";
export type { ColorPickerProps } from "./pickers/color-picker.tsx";
export { ColorPanel } from "./controls/color-panel.tsx";
export type { ColorPanelProps } from "./controls/color-panel.tsx";
export { DirectoryInput, FileInput, fileInput } from "./controls/file-input.tsx";
export type { DirectoryInputProps, FileInputProps } from "./controls/file-input.tsx";
export { fileInputBehavior } from "./controls/file-behavior.ts";
export type { FileInputBehavior, FileInputBehaviorProps } from "./controls/file-behavior.ts";

// Text fields
export { PasswordInput, passwordInput, TextArea, textArea, TextInput, textInput } from "./fields/text-input.tsx";
export type { TextAreaProps, TextInputProps } from "./fields/text-input.tsx";
export { NumberInput, numberInput } from "./fields/number-input.tsx";
export type { NumberInputProps } from "./fields/number-props.ts";
export type { NumberFormat } from "./locale/write-number.ts";
export { TextEditor } from "./fields/text-editor.tsx";
export type { TextEditorProps } from "./fields/editor-props.ts";

// Lists of options, and dates
export { Select, select, selectBehavior } from "./pickers/select.tsx";
export type { SelectBehavior, SelectProps } from "./pickers/select.tsx";
export { Combobox, combobox, comboboxBehavior } from "./pickers/combobox.tsx";
export type { ComboboxBehavior, ComboboxProps } from "./pickers/combobox.tsx";
export { ListBox, listBox } from "./pickers/list-box.tsx";
export type { ListBoxProps } from "./pickers/list-box.tsx";
export { listBoxBehavior } from "./pickers/list-box-behavior.ts";
export type { ListBoxBehavior, ListBoxBehaviorProps } from "./pickers/list-box-behavior.ts";
export { DatePicker, datePicker } from "./pickers/date-picker.tsx";
export type { DatePickerProps, DatePickerTexts } from "./pickers/date-picker.tsx";
export { Calendar } from "./pickers/calendar.tsx";
export type { CalendarProps, CalendarTexts } from "./pickers/calendar.tsx";
export { calendarBehavior } from "./pickers/calendar-behavior.ts";
export type { CalendarBehavior, CalendarBehaviorProps, CalendarDay } from "./pickers/calendar-behavior.ts";

// Display
export { Icon } from "./display/icon.tsx";
export type { IconData, IconProps } from "./display/icon.tsx";
export { ProgressBar } from "./display/progress-bar.tsx";
export type { ProgressBarProps } from "./display/progress-bar.tsx";
export { Spinner } from "./display/spinner.tsx";
export type { SpinnerProps } from "./display/spinner.tsx";
export { Separator } from "./display/separator.tsx";
export type { SeparatorProps } from "./display/separator.tsx";

// Overlays
export { Popup, popupBehavior } from "./overlays/popup.tsx";
export type { PopupBehaviorProps, PopupProps } from "./overlays/popup.tsx";
export type { PopupAlign, PopupSide } from "./overlays/placement.ts";
export { Tooltip, tooltip, tooltipBehavior } from "./overlays/tooltip.tsx";
export type { TooltipBehavior, TooltipBehaviorProps, TooltipProps } from "./overlays/tooltip.tsx";
export { Menu, menu } from "./overlays/menu.tsx";
export type { MenuProps } from "./overlays/menu.tsx";
export { MenuBar, menuBar } from "./overlays/menu-bar.tsx";
export type { MenuBarProps } from "./overlays/menu-bar.tsx";
export { ContextMenu, contextMenu } from "./overlays/context-menu.tsx";
export type { ContextMenuProps } from "./overlays/context-menu.tsx";
export {
  MenuCheckbox,
  menuCheckbox,
  MenuItem,
  menuItem,
  menuItemBehavior,
  MenuRadioGroup,
  menuRadioGroup,
  MenuSeparator,
  menuSeparator,
} from "./overlays/menu-item.tsx";
export type {
  MenuCheckboxProps,
  MenuItemBehaviorProps,
  MenuItemProps,
  MenuRadioGroupProps,
} from "./overlays/menu-item.tsx";
export { Modal, modalBehavior } from "./overlays/modal.tsx";
export type { ModalBehavior, ModalBehaviorProps, ModalProps } from "./overlays/modal.tsx";
export { useToast } from "./overlays/toast.tsx";
export type { ShowToast, ToastOptions } from "./overlays/toast.tsx";

// Structure
export { Tabs, tabs } from "./structure/tabs.tsx";
export type { TabsProps } from "./structure/tabs.tsx";
export { tabsBehavior } from "./structure/tabs-behavior.ts";
export type { TabsBehavior, TabsBehaviorProps } from "./structure/tabs-behavior.ts";
export { Collapsible, collapsible, collapsibleBehavior } from "./structure/collapsible.tsx";
export type { CollapsibleBehavior, CollapsibleBehaviorProps, CollapsibleProps } from "./structure/collapsible.tsx";
export { Tree } from "./structure/tree.tsx";
export type { TreeProps } from "./structure/tree.tsx";
export { treeBehavior } from "./structure/tree-behavior.ts";
export type { TreeBehavior, TreeRow } from "./structure/tree-behavior.ts";
export type { TreeBehaviorProps } from "./structure/tree-props.ts";
export type { TreeChildren } from "./structure/tree-rows.ts";
export { Splitter, splitterBehavior } from "./structure/splitter.tsx";
export type { SplitterBehavior, SplitterBehaviorProps, SplitterProps } from "./structure/splitter.tsx";
export { Window } from "./structure/window.tsx";
export type { WindowProps } from "./structure/window.tsx";
export { windowBehavior } from "./structure/window-behavior.ts";
export type { WindowBehavior, WindowBehaviorProps } from "./structure/window-behavior.ts";

// Long lists
export { VirtualList } from "./lists/virtual-list.tsx";
export type { VirtualListProps } from "./lists/virtual-list.tsx";
export { scrollToRow } from "./collections/scroll-to-row.ts";

// Tables
export { Table } from "./table/table.tsx";
export type { CellValue, TableColumn, TableProps, TableSort } from "./table/table-props.ts";

// Plots
export { Plot, plot } from "./plot/plot.tsx";
export type { PlotProps, PlotSeries } from "./plot/plot-props.ts";
export type { PlotValues } from "./plot/samples.ts";
export { plotBehavior } from "./plot/plot-behavior.ts";
export type { PlotBehavior, PlotBehaviorProps } from "./plot/plot-behavior.ts";

// Drag and drop
export { dragType } from "./drag-drop/drag-session.ts";
export type { DragType } from "./drag-drop/drag-session.ts";
export { DragSource, dragSourceBehavior } from "./drag-drop/drag-source.tsx";
export type { DragSourceBehavior, DragSourceBehaviorProps, DragSourceProps } from "./drag-drop/drag-source.tsx";
export { DropTarget, dropTargetBehavior } from "./drag-drop/drop-target.tsx";
export type { DropTargetBehavior, DropTargetBehaviorProps, DropTargetProps } from "./drag-drop/drop-target.tsx";
export { ReorderList, reorderList } from "./drag-drop/reorder-list.tsx";
export type { ReorderListProps } from "./drag-drop/reorder-list.tsx";
export { reorderListBehavior } from "./drag-drop/reorder-behavior.ts";
export type { ReorderListBehavior, ReorderListBehaviorProps, ReorderRow } from "./drag-drop/reorder-behavior.ts";

// Debugging
export { DebugPanel } from "./debug/debug-panel.tsx";
export type { DebugPanelProps } from "./debug/debug-panel.tsx";
export { Inspector } from "./debug/inspector.tsx";
export type { InspectorProps } from "./debug/inspector.tsx";
