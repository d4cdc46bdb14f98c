import { DECLARATIONS } from "../../functions/declarations";
import type { Calculator, CellOutcome } from "../common/calculator";

function toExcel(outcome: CellOutcome): unknown {
  if ("value" in outcome) return outcome.value;
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  throw new CustomFunctions.Error(
    outcome.error.code === "#N/A" ? notAvailable : invalidValue,
    outcome.error.message,
  );
}

export function registerFunctions(calculator: Calculator): void {
  for (const declaration of DECLARATIONS) {
    CustomFunctions.associate(declaration.id, (...values: unknown[]) => {
      const invocation = values[declaration.parameters.length] as
        CustomFunctions.CancelableInvocation | undefined;
      const controller =
        declaration.options.cancelable && typeof AbortController !== "undefined"
          ? new AbortController()
          : undefined;
      if (invocation && controller) invocation.onCanceled = () => controller.abort();
      const given = values.slice(0, declaration.parameters.length);
      const outcome = calculator.calculate(declaration, given, invocation?.address ?? "", controller?.signal);
      return outcome instanceof Promise ? outcome.then(toExcel) : toExcel(outcome);
    });
  }
}
