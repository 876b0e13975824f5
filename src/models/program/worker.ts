import { expose, proxy } from "comlink";
import { debug, type Prepared } from "./prepared.ts";

const open = async (prepared: Prepared) => proxy(await debug(prepared));

export type OpenProgram = typeof open;

expose(open);
