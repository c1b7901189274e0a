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
import type { FunctionSpec, Result, WorksheetFunction } from "../../functions/define";
import { CallCache } from "../background/cache";
import { FUNCTIONS } from "../catalogue";
import { type CellError, toCellError } from "../cellError";
import { findError, toCells, toValue } from "./values";

export interface CellPosition {
  readonly sheetId: string;
  readonly row: number;
  readonly column: number;
}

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
  private readonly cache = new CallCache();
  private calculation = new AbortController();

  constructor(
    /** Told of each cell's error, and told undefined when the cell is calculated afresh. */
    private readonly onOutcome: (cell: CellPosition, error: CellError | undefined) => void,
  ) {}

  /** Univer stops a calculation when its inputs change, and then waits for the call in hand. */
  attach(univerAPI: FUniver): void {
    univerAPI.addEvent(univerAPI.Event.CommandExecuted, ({ id }) => {
      if (id !== SetFormulaCalculationStopMutation.id) return;
      this.calculation.abort();
      this.calculation = new AbortController();
    });
  }

  private run(compute: WorksheetFunction, values: BaseValueObject[]): Result | Promise<Result> {
    const { name, parameters, slow } = compute.spec;
    if (values.length > parameters.length) {
      throw new InputError(
        name,
        `${name} takes at most ${parameters.length} arguments, not ${values.length}.`,
      );
    }
    const args = values.map((value, i) => toCells(value, parameters[i].blanksMatter));
    return slow ? this.cache.call(name, args, this.calculation.signal) : compute(...args);
  }

  /** Nothing may be thrown from here: one exception stops all of Univer's later calculation. */
  private evaluate(
    compute: WorksheetFunction,
    values: BaseValueObject[],
    cell: CellPosition,
  ): BaseValueObject | AsyncObject {
    const fail = (error: unknown): BaseValueObject => {
      const shown = toCellError(compute.spec.name, error);
      this.onOutcome(cell, shown);
      return ErrorValueObject.create(shown.code as ErrorType);
    };
    try {
      const inherited = findError(values);
      if (inherited) return inherited;
      this.onOutcome(cell, undefined);
      const result = this.run(compute, values);
      return result instanceof Promise ? new AsyncObject(result.then(toValue).catch(fail)) : toValue(result);
    } catch (error) {
      return fail(error);
    }
  }

  /** A subclass, because Univer's simpler `registerFunction` turns blanks and skipped arguments into 0. */
  private toExecutor(compute: WorksheetFunction): typeof BaseFunction {
    const evaluate = this.evaluate.bind(this, compute);
    return class extends BaseFunction {
      override isAsync(): boolean {
        return compute.spec.slow === true;
      }

      override calculate(...values: BaseValueObject[]): BaseValueObject | AsyncObject {
        return evaluate(values, { sheetId: this.subUnitId ?? "", row: this.row, column: this.column });
      }
    };
  }
}
