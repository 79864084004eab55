export interface Toast {
  message: string;
  undo?: () => void;
}

const SHOWN_AT_ONCE = 3;
const LIFETIME = { plain: 6_000, undoable: 20_000 };

let shown = $state.raw<Toast[]>([]);

export const toasts = {
  get shown(): Toast[] {
    return shown;
  },
  dismiss(gone: Toast): void {
    shown = shown.filter((each) => each !== gone);
  },
  undo(chosen: Toast): void {
    chosen.undo?.();
    toasts.dismiss(chosen);
  },
  /** For when what they would undo is no longer open to change. */
  forgetUndo(): void {
    shown = shown.filter((each) => !each.undo);
  },
};

/** Says something in passing, with an Undo button if given a way to undo. */
export function toast(message: string, undo?: () => void): void {
  const added = { message, undo };
  shown = [...shown, added].slice(-SHOWN_AT_ONCE);
  setTimeout(() => toasts.dismiss(added), undo ? LIFETIME.undoable : LIFETIME.plain);
}
