import { expose } from "comlink";
import { decodeScenario } from "./scenario.ts";

expose(decodeScenario);
