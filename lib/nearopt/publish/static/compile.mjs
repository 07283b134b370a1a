// Run by bytecode.py under Node, in a folder that holds Pyodide, compiling.py and its input.

import createPyodideModule from "./pyodide.asm.js";
import { loadPyodide } from "./pyodide.js";

try {
  const pyodide = await loadPyodide({ indexURL: `${process.cwd()}/`, createPyodideModule });
  pyodide.mountNodeFS("/work", process.cwd());
  pyodide.runPython("import runpy; runpy.run_path('/work/compiling.py')['compile_all']('/work')");
} catch (error) {
  console.error(String(error?.message ?? error).trim().split("\n").pop());
  process.exitCode = 1;
}
