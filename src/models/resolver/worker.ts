import { expose } from "comlink";
import { resolve } from "./resolve.ts";

expose(resolve);
