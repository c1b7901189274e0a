import {
  AsyncObject,
  BaseFunction,
  type BaseValueObject,
  type ErrorType,
  ErrorValueObject,
  FunctionType,
  type IFunctionInfo,
  SetFormulaCalculationStopMutation,
} from "@univerjs/preset-sheets-core";
import { BooleanNumber, type FUniver } from "@univerjs/presets";
import { InputError } from "../../core/errors";
import type { FunctionSpec, WorksheetFunction } from "../../functions/define";
import type { CellError } from "../../taskpane/workbook/workbook";
import { Calculator } from "../background/calculator";
import type { Outcome } from "../background/messages";
import { FUNCTIONS } from "../catalogue";
import { inheritedError, toCellError } from "../cellError";
import type { CellPosition, SheetErrors } from "./errors";
import { DECIMAL_MARK, findError, toCells, toValue } from "./values";

function describe({ name, description, parameters }: FunctionSpec): IFunctionInfo {
  return {
    functionName: name,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: parameter.name,
      require: parameter.optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}

/** The worksheet functions as Univer's formula engine wants them. */
export class UniverFunctions {
  readonly descriptions: IFunctionInfo[] = FUNCTIONS.map(({ spec }) => describe(spec));
  readonly executors = FUNCTIONS.map((compute): [typeof BaseFunction, string] => [
    this.toExecutor(compute),
    compute.spec.name,
  ]);
  private readonly calculator = new Calculator();
  private calculation = new AbortController();

  constructor(private readonly errors: SheetErrors) {}

  /** Univer stops a calculation when its inputs change, and then waits for the call in hand. */
  attach(univerAPI: FUniver): void {
    univerAPI.addEvent(univerAPI.Event.CommandExecuted, ({ id }) => {
      if (id !== SetFormulaCalculationStopMutation.id) return;
      this.calculation.abort();
      this.calculation = new AbortController();
    });
  }

  /** Nothing may be thrown from here: one exception stops all of Univer's later calculation. */
  private evaluate(
    compute: WorksheetFunction,
    values: BaseValueObject[],
    cell: CellPosition,
  ): BaseValueObject | AsyncObject {
    const { name, parameters } = compute.spec;
    const fail = (error: CellError): BaseValueObject => {
      this.errors.note(cell, name, error);
      return ErrorValueObject.create(error.code as ErrorType);
    };
    const crash = (error: unknown): BaseValueObject => fail(toCellError(name, error));
    const deliver = (outcome: Outcome): BaseValueObject =>
      "error" in outcome ? crash(outcome.error) : toValue(outcome.result);
    try {
      if (values.length > parameters.length)
        throw new InputError(
          name,
          `${name} takes at most ${parameters.length} arguments, not ${values.length}.`,
        );
      for (const [i, value] of values.entries()) {
        const code = findError(value, parameters[i]);
        if (code) return fail(inheritedError(name, parameters[i], code));
      }
      this.errors.note(cell, name);
      const args = values.map((value, i) => toCells(value, parameters[i].blanksMatter));
      const request = { name, args, decimalMark: DECIMAL_MARK } as const;
      const outcome = this.calculator.call(compute, request, () => this.calculation.signal);
      return outcome instanceof Promise
        ? new AsyncObject(outcome.then(deliver).catch(crash))
        : deliver(outcome);
    } catch (error) {
      return crash(error);
    }
  }

  /** A subclass, because Univer's simpler `registerFunction` turns blanks and skipped arguments into 0. */
  private toExecutor(compute: WorksheetFunction): typeof BaseFunction {
    const evaluate = this.evaluate.bind(this, compute);
    return class extends BaseFunction {
      override isAsync(): boolean {
        return true;
      }

      override calculate(...values: BaseValueObject[]): BaseValueObject | AsyncObject {
        return evaluate(values, { sheetId: this.subUnitId ?? "", row: this.row, column: this.column });
      }
    };
  }
}
