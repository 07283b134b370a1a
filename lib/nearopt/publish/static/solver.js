// HiGHS in the worker. core/doors/highs.py asks, and both speak of the same arrays.

const FEASIBLE = 2; // a value of HiGHS's primal_solution_status

// The script has been changed by runtime.py, so that it is ready when it returns.
function startHighs([script, wasm]) {
  const module = new WebAssembly.Module(wasm);
  const highs = { instantiate: (imports) => new WebAssembly.Instance(module, imports) };
  new Function(`${new TextDecoder().decode(script)}\nreturn Module;`)()(highs);
  if (!highs.createModel) throw new Error("HiGHS did not start");
  return highs;
}

function modelOf(arrays) {
  const [colCost, colLower, colUpper, rowLower, rowUpper, values, whole, starts, indices] = arrays;
  const shape = { numCols: colCost.length, numRows: rowLower.length };
  const matrix = { format: "csc", ...shape, starts, indices, values };
  const integrality = whole.includes(1) ? whole : undefined;
  return { ...shape, colCost, colLower, colUpper, rowLower, rowUpper, matrix, integrality };
}

// `poll` is called all along. If it throws, the search ends and the error is passed on.
function runModel(highs, model, poll) {
  let stopped = null;
  function listen(event) {
    try {
      if (!stopped) poll();
    } catch (error) {
      stopped = error;
    }
    if (stopped) event.interrupt();
  }
  const { simplexInterrupt, ipmInterrupt, mipInterrupt } = highs.constants.callbackType;
  model.run({ [simplexInterrupt]: listen, [ipmInterrupt]: listen, [mipInterrupt]: listen });
  if (stopped) throw stopped;
}

function outcomeOf(highs, model, isInteger) {
  const statuses = highs.constants.modelStatus;
  const status = Object.keys(statuses).find((key) => statuses[key] === model.getModelStatus());
  const wasCutShort = isInteger && status === "timeLimit";
  const hasPoint =
    status === "optimal" || (wasCutShort && model.info.get("primal_solution_status") === FEASIBLE);
  return {
    status,
    point: hasPoint ? [...model.getSolution().colValue] : null,
    value: hasPoint ? model.getObjectiveValue() : null,
    bound: wasCutShort && hasPoint ? model.info.get("mip_dual_bound") : null,
  };
}

// Returns {status, point, value, bound}, with null for what is not known.
function solveWithHighs(highs, options, arrays, poll) {
  const data = modelOf(arrays);
  let model = null;
  try {
    model = highs.createModel();
    model.options.set({ output_flag: false, ...options });
    model.passModel(data);
    runModel(highs, model, poll);
    return outcomeOf(highs, model, Boolean(data.integrality));
  } catch (error) {
    if (!(error instanceof highs.errors.HighsError)) throw error;
    return { status: `error (${error.message})`, point: null, value: null, bound: null };
  } finally {
    model?.dispose();
  }
}
