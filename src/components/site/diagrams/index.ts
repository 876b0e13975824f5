export { Arrow, Box, Column, Diagram } from "./Boxes.tsx";
export { Characters } from "./Bytes.tsx";
