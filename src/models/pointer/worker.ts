import { expose } from "comlink";
import { evaluateScenario } from "./check-scenario.ts";

expose(evaluateScenario);
