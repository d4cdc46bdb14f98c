const ADVICE: Record<string, string> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in it, then try again.",
  AccessDenied: "The workbook or the sheet is protected or read-only. Unprotect it, then try again.",
  InvalidSelection: "Select one block of cells, then try again.",
  ItemNotFound: "A sheet or range that was needed has been deleted. Try again.",
};

/** Runs a batch once any cell edit has ended, and says what to do about the errors that users can mend. */
export async function runInExcel<Result>(
  batch: (context: Excel.RequestContext) => Promise<Result>,
): Promise<Result> {
  try {
    return await Excel.run({ delayForCellEdit: true }, batch);
  } catch (error) {
    const advice = error instanceof OfficeExtension.Error ? ADVICE[error.code] : undefined;
    throw advice ? new Error(advice, { cause: error }) : error;
  }
}
